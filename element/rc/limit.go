package rc

import (
	"errors"
	"math"
	"slices"

	"github.com/taishin-fem/taishin/hysteresis"
	"github.com/taishin-fem/taishin/internal/code/jra"
)

// Limit is the state that counts as ultimate.
type Limit int

// In each, the concrete's strain is taken at the outermost bar in compression,
// and the state ends sooner if the bars stretch to [Section.MostBarStrain].
const (
	// TypeI and TypeII are those of 1996 and 2002: the peak of the confined
	// concrete, and its fall to 80% with the cover spalled.
	TypeI Limit = iota
	TypeII
	// State2 and State3 are those of 2012 and 2017: the fall to 50% with the cover
	// spalled, or a tensile strain at which the bars would go on to buckle.
	State2
	State3
)

// Column is a section at the foot of a pier.
type Column struct {
	Section
	Axial float64
	// Height is from the section to the inertia force or the point of
	// contraflexure. A section alone needs it only for State2 and State3.
	Height float64
	Limit  Limit
}

// HoopRatio returns the volumetric ratio ρs, which counts up to 1.8%.
func (s Section) HoopRatio() float64 {
	return min(4*s.Hoops.Area/(s.Hoops.Spacing*s.Hoops.Length), jra.MostHoopRatio.Value)
}

// Concrete returns the law of the confined concrete, up to the column's limit.
func (c Column) Concrete() hysteresis.Hoshikuma {
	fy := c.Hoops.Fy
	if c.Limit >= State2 {
		fy = min(fy, jra.MostConfiningStress.Value)
	}
	return hysteresis.Hoshikuma{
		Fc: c.Fc, E: c.Modulus(), HoopRatio: c.HoopRatio(), HoopFy: fy,
		Circular: c.Circular && c.Wall == 0, Drop: jra.LimitState(c.Limit).StressDrop(),
	}
}

// heldBar returns the outermost bar in compression, with what holds it against buckling.
func (c Column) heldBar() jra.HeldBar {
	_, bar := c.outermost()
	held := jra.HeldBar{Diameter: bar.Diameter, Fy: c.Fy, HoopDiameter: c.Hoops.Diameter, HoopSpacing: c.Hoops.Spacing}
	if c.Circular {
		shares := jra.CircularRestraint.Value
		held.Cover = c.Depth/2 - math.Hypot(bar.Y, bar.Z) - bar.Diameter/2
		held.HoopLength, held.Count = shares.Diameter*c.Hoops.Length, shares.Bars*float64(len(c.Bars))
	} else {
		held.Cover = c.Depth/2 - bar.Y - bar.Diameter/2
		held.HoopLength, held.Count = c.Hoops.Length, c.barsInCell()
	}
	return held
}

// barsInCell returns ns of a rectangle: the bars of every layer on the compressed face that lie within one effective
// length of hoop. It peels the layers off from the outside, each with its side bars, which do not count.
func (s Section) barsInCell() (count float64) {
	bars := slices.Clone(s.Bars)
	for slices.ContainsFunc(bars, func(b Bar) bool { return b.Y > 0 }) {
		top, side := 0.0, 0.0
		for _, b := range bars {
			top, side = max(top, b.Y), max(side, math.Abs(b.Z))
		}
		onFace := func(b Bar) bool { return b.Y > top-b.Diameter/2 }
		before := len(bars)
		bars = slices.DeleteFunc(bars, onFace)
		row := float64(before - len(bars))
		bars = slices.DeleteFunc(bars, func(b Bar) bool { return math.Abs(b.Z) > side-b.Diameter/2 })
		if core := s.Width - (s.Depth - 2*top); s.Hoops.Length < core {
			row = math.Floor((row-1)*s.Hoops.Length/core+1e-9) + 1
		}
		count += row
	}
	return count
}

// HingeLength returns Lp by the rule that goes with the limit.
func (c Column) HingeLength() float64 {
	if c.Limit < State2 {
		return jra.HingeLengthBefore2012(c.Height, c.Depth)
	}
	return c.heldBar().HingeLength(c.Height)
}

// barLimit returns the bars' tensile strain that ends the limit state.
func (c Column) barLimit() (float64, error) {
	if c.Limit < State2 {
		return c.MostBarStrain(), nil
	}
	if !(c.Height > 0) {
		return 0, errors.New("the limit states of 2012 and 2017 depend on the hinge length, so they need the pier's height")
	}
	return min(c.heldBar().StrainLimit(jra.LimitState(c.Limit), c.Height), c.MostBarStrain()), nil
}
