package models

import (
	"fmt"
	"math"
	"slices"

	"github.com/taishin-fem/taishin/internal/input/plain"
)

// stations returns where a span has its nodes, from its start. It has one at each
// post or stay, and no element much longer than its segments ask for.
func (b *bridge) stations(i int) []float64 {
	s := b.spans[i]
	points := slices.Concat([]float64{0, s.length}, b.postStations(i), b.anchors(i, 0), b.anchors(i, 1))
	slices.Sort(points)
	stations := []float64{0}
	for _, to := range points {
		from := stations[len(stations)-1]
		n := math.Ceil((to-from)/s.length*float64(s.segments) - 1e-6)
		for k := 1.0; k <= n; k++ {
			stations = append(stations, from+(to-from)*k/n)
		}
	}
	return stations
}

// spanNode names the kth of the n+1 nodes of a span.
func (b *bridge) spanNode(i, k, n int) string {
	switch start := b.supports[i]; k {
	case 0:
		return start.girderNode(len(start.connections) - 1)
	case n:
		return b.supports[i+1].girderNode(0)
	}
	return fmt.Sprintf("G%d-%d", i+1, k)
}

// nodeAt names the node of a span at a distance from its start.
func (b *bridge) nodeAt(i int, distance float64) string {
	stations := b.stations(i)
	k, _ := slices.BinarySearch(stations, distance-1e-5*b.spans[i].length)
	return b.spanNode(i, k, len(stations)-1)
}

func (d *draft) addGirder() {
	level := d.level + d.centroid
	if len(d.spans) == 0 {
		s := d.supports[0]
		d.add("weights", d.addNode(s.girderNode(0), "girder", d.onAxis(0, level)), plain.Number(s.carries))
	}
	// A deck of some width has inertia in roll, which a line of point masses lacks.
	var roll float64
	for i, s := range d.spans {
		d.line = s.Node.Line
		section, stations, start := d.addGirderSection(i), d.stations(i), d.supports[i].station
		n := len(stations) - 1
		for k, at := range stations {
			name := d.spanNode(i, k, n)
			if k > 0 || i == 0 || len(d.supports[i].connections) == 2 {
				d.addNode(name, "girder", d.onAxis(start+at, level))
			}
			roll += s.weight / d.r.Units.Gravity() * s.width * s.width / 12 * (stations[min(k+1, n)] - stations[max(k-1, 0)]) / 2
			if goesOn := k == n && i+1 < len(d.spans) && len(d.supports[i+1].connections) == 1; !goesOn {
				d.addRotaryMass(name, d.heading(start+at), roll, roll, 0)
				roll = 0
			}
			if k == 0 {
				continue
			}
			beam := joining("beam", d.spanNode(i, k-1, n), name).Word("section", section).NonZero("damping", d.damping["girder"])
			if d.supports[i].tower != nil || d.supports[i+1].tower != nil {
				beam = d.beam(d.spanNode(i, k-1, n), name, section, "girder")
			}
			d.add("elements", fmt.Sprintf("girder%d-%d", i+1, k), beam)
		}
	}
}

func (d *draft) addGirderSection(i int) string {
	s, name := d.spans[i], "girder"
	if s.hasOwnName {
		name = fmt.Sprint(name, i+1)
	} else if i > 0 {
		return name
	}
	section := plain.Map().Number("E", s.e).Number("A", s.a).Number("Iz", s.iz)
	if d.dimension == 3 {
		section.Number("Iy", s.iy).Number("G", s.g).Number("J", s.j)
	}
	d.add("sections", name, section.Number("weight", s.weight))
	return name
}
