package methods

import (
	"slices"

	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/input/materials"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/shear"
	"github.com/taishin-fem/taishin/internal/units"
)

// ShearResistance has a pier's capacities in shear or, without them, the section that gives them.
type ShearResistance struct {
	Given   *ShearCapacities `view:"shear,list"`
	Section *shear.Section   `view:"section,inline"`
}

// ShearCapacities are Ps under each type of motion, and Ps0, which has no reduction for cycles.
type ShearCapacities struct {
	Cycled   jra.ByType
	Uncycled float64
}

func readShearResistance(f *form) ShearResistance {
	var s ShearResistance
	if v := f.Optional("shear"); v.Present() {
		given := v.As(units.Force).Tuple(3, "[Ps for Type I, Ps for Type II, Ps0]", syntax.Value.Positive)
		s.Given = &ShearCapacities{Cycled: jra.ByType{TypeI: given[0], TypeII: given[1]}, Uncycled: given[2]}
		if slices.Max(given) > s.Given.Uncycled && f.sound() {
			v.Fail("Ps0, the last, has no reduction for cycles, so it cannot be below the others")
		}
	}
	f.refuseIf(f.has("section") && f.has("shear"), "unless a section gives the shear capacity", "legs")
	s.Section = readShearSection(f)
	return s
}

// readShearSection reads the keys section, about and legs. It returns nil without a sound section.
func readShearSection(f *form) *shear.Section {
	section := f.Optional("section")
	f.refuseIf(!section.Present(), "without a section", "about", "legs")
	if !section.Present() {
		return nil
	}
	c, ok := f.deck.Materials.Column(section)
	c = materials.InPlane(f.Fields, c)
	if !ok {
		return nil
	}
	made, err := shear.Of(c)
	if !section.Check(err) {
		return nil
	}
	made.Legs = f.Optional("legs").Or(made.Legs, syntax.Value.Whole)
	return &made
}
