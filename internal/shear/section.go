// Package shear works out the capacity in shear of an RC column, by the Japanese highway bridge specifications.
package shear

import (
	"errors"
	"math"

	"github.com/taishin-fem/taishin/element/rc"
)

// Section is an RC section as the rule for shear sees it, in millimetres and megapascals.
// The tags name its fields in the inputs of a design method.
type Section struct {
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

	Column rc.Column
}

// Of returns a column's, for a shear in the direction of its depth.
func Of(c rc.Column) (Section, error) {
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
		return Section{}, errors.New("it has no bars in its tension quarter")
	}
	legs := 2.0
	if !c.Circular && c.Wall == 0 {
		legs = max(math.Ceil(core/c.Hoops.Length-0.05)+1, 2)
	}
	return Section{
		Width: side * width, EffectiveDepth: side*c.Depth/2 + moment/outer, TensionSteel: tension, Fc: c.Fc,
		Legs: legs, HoopArea: c.Hoops.Area, HoopSpacing: c.Hoops.Spacing, HoopFy: c.Hoops.Fy, Span: c.Height, Column: c,
	}, nil
}
