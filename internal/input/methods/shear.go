package methods

import (
	"math"
	"slices"

	"github.com/taishin-fem/taishin/element/rc"
	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/input/materials"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/units"
)

// ShearResistance has a pier's capacities in shear or, without them, the section that gives them.
type ShearResistance struct {
	Given   *ShearCapacities `view:"shear,list"`
	Section *ShearSection    `view:"section,inline"`
}

// ShearCapacities are Ps under each type of motion, and Ps0, which has no reduction for cycles.
type ShearCapacities struct {
	Cycled   jra.ByType
	Uncycled float64
}

// ShearSection is an RC section as the rule for shear sees it, in millimetres and megapascals.
type ShearSection struct {
	Width          float64 `view:"b"`
	EffectiveDepth float64 `view:"d"`
	// TensionSteel is the area of the bars on the tension side.
	TensionSteel float64 `view:"As"`
	Fc           float64 `view:"fc"`
	// Legs counts those of hoops and ties, each of the HoopArea.
	Legs        float64 `view:"legs"`
	HoopArea    float64 `view:"Ah"`
	HoopSpacing float64 `view:"a"`
	HoopFy      float64 `view:"fyh"`
	// Span is the shear span; zero if unknown.
	Span float64 `view:"span"`

	column rc.Column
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
func readShearSection(f *form) *ShearSection {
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
	// A circle counts as the square of the same area.
	side, width := 1.0, c.Width
	if c.Circular {
		side = math.Sqrt(math.Pi) / 2
	}
	if c.Wall > 0 {
		width = 2 * c.Wall
	}
	// The effective depth reaches the centroid of the outer bars: those in the tension quarter.
	var tension, outer, moment, core float64
	for _, b := range c.Bars {
		core = max(core, 2*math.Abs(b.Z))
		if b.Y < -1e-6 {
			tension += b.Area
		}
		if c.Circular && -b.Y >= math.Abs(b.Z)*(1-1e-9) || !c.Circular && b.Y < -c.Depth/4 {
			outer += b.Area
			moment -= b.Area * b.Y
		}
	}
	if outer == 0 {
		section.Fail("it has no bars in its tension quarter")
		return nil
	}
	legs := 2.0
	if !c.Circular && c.Wall == 0 {
		legs = max(math.Ceil(core/c.Hoops.Length-0.05)+1, 2)
	}
	return &ShearSection{
		Width: side * width, EffectiveDepth: side*c.Depth/2 + moment/outer, TensionSteel: tension, Fc: c.Fc,
		Legs: f.Optional("legs").Or(legs, syntax.Value.Whole), HoopArea: c.Hoops.Area, HoopSpacing: c.Hoops.Spacing, HoopFy: c.Hoops.Fy,
		Span: c.Height, column: c,
	}
}
