package bridge

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/element/rc"
	"github.com/taishin-fem/taishin/internal/bridge/usual"
	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/ground"
	"github.com/taishin-fem/taishin/internal/input/materials"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/shear"
	"github.com/taishin-fem/taishin/internal/units"
)

// Values that are each of a usual size, but that do not fit together.

// screenSection takes a section's name, or one written in place.
func (b *Bridge) screenSection(given syntax.Value) {
	section := cmp.Or(b.defined("sections", given), given)
	usual.ScreenSection(section)
	if !section.Is(yaml.MappingNode) || b.doc.Survey != nil {
		return
	}
	f := section.Fields()
	modulus, hasModulus := f.Optional("E").As(units.Stress).AsNumber()
	area, hasArea := f.Optional("A").As(units.Area).AsNumber()
	if hasModulus && hasArea {
		screenWeight(f.Optional("weight"), area, isSteel(modulus/b.Units().Megapascal()), b.Units())
	}
}

// screenWeight doubts a member that weighs less than its own material.
func screenWeight(v syntax.Value, area float64, steel bool, system units.System) {
	material := jra.ReinforcedConcrete.Value.UnitWeight
	if steel {
		material = steelWeight
	}
	weight, _ := v.As(units.ForcePerLength).AsNumber()
	// The margin is for lightweight concrete, and for a slab that is counted as steel.
	if own := area * system.FromMillimetres(material, 1, -3); weight > 0 && weight < 0.7*own {
		v.Doubt(fmt.Sprintf("%.4g is too light for its area, whose material alone weighs %.4g %s; is it a mass, in tonnes?",
			weight, own, system.Bare(units.ForcePerLength)))
	}
}

// screenBars doubts what a deck states of a column against what its section gives.
func (p *Pier) screenBars(column rc.Column, section, stated *syntax.Fields) {
	system := p.Support.bridge.Units()
	if p.Support.bridge.doc.Failures > 0 {
		return
	}
	screenWeight(section.Optional("weight"), system.FromMillimetres(column.Area(), 0, 2), false, system)
	for _, plane := range p.Support.bridge.Planes() {
		if plane == Across {
			column.Section = column.Turned()
		}
		bars, err := shear.Of(column)
		if err != nil {
			continue
		}
		if _, uncycled := bars.Capacity(system, 1); p.strength.shear[plane] > 1.5*uncycled {
			stated.Optional("shear").Doubt(fmt.Sprintf("it is of one column, whose concrete and hoops give only %.4g %s %s the bridge",
				uncycled, system.Force, plane))
		}
	}
}

// screenLimit doubts a limit state that is not the site's.
func (h *HingedShaft) screenLimit(given syntax.Value) {
	site := h.pier.Support.bridge.Site
	if own := site.LimitState(jra.TypeII); h.column.Limit != own {
		given.Doubt(fmt.Sprintf("the edition of %d takes %s at performance level %d", site.Edition, materials.LimitNames[own], site.Level))
	}
}

// screenWidth doubts bearings that stand outside the girder.
func (b *Bearing) screenWidth(given syntax.Value) {
	if deck := b.support.statedWidth(); deck > 0 && b.limits.width > 1.001*deck/math.Cos(b.support.skew*math.Pi/180) {
		given.Doubt(fmt.Sprintf("the bearings stand further apart than the girder is wide, which is %.4g", deck))
	}
}

// screenSize doubts a footing that is not that of its foundation.
func (d *Foundation) screenSize(given syntax.Value) {
	for plane, size := range d.size {
		switch base := d.base.(type) {
		case ground.Spread:
			if math.Abs(size-base.Size[plane]) > 0.1*base.Size[plane] {
				given.Doubt(fmt.Sprintf("the spread foundation under it is %.4g by %.4g", base.Size[ground.X], base.Size[ground.Z]))
			}
		case ground.Piles:
			rows := base.Offsets[plane]
			if len(rows) > 0 && slices.Max(rows)-slices.Min(rows) > size {
				given.Doubt(fmt.Sprintf("its piles stand outside it: their rows are %.4g apart %s the bridge",
					slices.Max(rows)-slices.Min(rows), Plane(plane)))
			}
		}
	}
}
