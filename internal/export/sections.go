package export

import (
	"fmt"
	"strings"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/hysteresis"
)

// section returns the tag of a force-based beam's section, and defines it if it is new.
func (x *exporter) section(m int, s element.Section) int {
	var parts []string
	add := func(response string, law hysteresis.Law, stiffness float64) {
		if law == nil && stiffness > 0 {
			law = hysteresis.Elastic{K: stiffness}
		}
		if law != nil {
			parts = append(parts, fmt.Sprint(x.material(m, law), " ", response))
		}
	}
	inSpace := x.model.Dimension == 3
	if s.Fibres == nil {
		add("P", nil, s.E*s.A)
		if add("Mz", s.BendingZ, s.E*s.Iz); inSpace {
			add("My", s.BendingY, s.E*s.Iy)
			add("T", nil, s.G*s.J)
		}
	}
	if add("Vy", nil, s.G*s.Asy); inSpace {
		add("Vz", nil, s.G*s.Asz)
	}
	if s.Fibres != nil {
		fibres := x.fibreSection(m, s)
		if parts == nil {
			return fibres
		}
		parts = append(parts, fmt.Sprint("-section ", fibres))
	}
	definition := strings.Join(parts, " ")
	return x.defineSection(definition, func(tag int) { x.line("section Aggregator %d %s", tag, definition) })
}

func (x *exporter) defineSection(key string, write func(tag int)) int {
	if x.sections[key] == 0 {
		x.sections[key] = len(x.sections) + 1
		write(len(x.sections))
	}
	return x.sections[key]
}

// fibreSection keeps the member's axis, where OpenSees would move it to the centroid.
//
//nolint:misspell // OpenSees's own commands.
func (x *exporter) fibreSection(m int, s element.Section) int {
	options := "-noCentroid"
	if x.model.Dimension == 3 {
		options += " -GJ " + numbers(s.G*s.J)
	}
	// The beams of one section share its fibres, so their address stands for them.
	key := fmt.Sprintf("%p %s", s.Fibres, options)
	materials := make([]int, len(s.Fibres))
	for i, group := range s.Fibres {
		materials[i] = x.material(m, group.Law)
	}
	return x.defineSection(key, func(tag int) {
		x.block(fmt.Sprintf("section Fiber %d %s", tag, options), func() {
			for i, group := range s.Fibres {
				for _, f := range x.distinct(group.Fibres) {
					x.line("fiber %s %d", numbers(f.Y, f.Z, f.Area), materials[i])
				}
			}
		})
	})
}

// distinct joins the fibres of a plane model that lie at one height, and so have one strain.
func (x *exporter) distinct(fibres []hysteresis.Fibre) (joined []hysteresis.Fibre) {
	if x.model.Dimension == 3 {
		return fibres
	}
	places := map[float64]int{}
	for _, f := range fibres {
		if _, known := places[f.Y]; !known {
			places[f.Y], joined = len(joined), append(joined, hysteresis.Fibre{Y: f.Y})
		}
		joined[places[f.Y]].Area += f.Area
	}
	return joined
}
