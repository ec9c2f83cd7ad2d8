package rc

import (
	"errors"
	"math"

	"github.com/taishin-fem/taishin/hysteresis"
	"github.com/taishin-fem/taishin/internal/code/jra"
)

// Limit is the state that counts as ultimate.
type Limit int

// In each, the concrete's strain is taken at the outermost bar in compression.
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
	length, held := c.Hoops.Length, 0.0
	for _, b := range c.Bars {
		if c.Circular && math.Hypot(b.Y, b.Z) > 0.999*math.Hypot(bar.Y, bar.Z) || !c.Circular && b.Y > bar.Y-bar.Diameter/2 {
			held++
		}
	}
	core := c.Width - (c.Depth - 2*bar.Y)
	if c.Circular {
		shares := jra.CircularRestraint.Value
		length, held = shares.Diameter*length, shares.Bars*held
	} else if length < core {
		held = math.Floor((held-1)*length/core+1e-9) + 1
	}
	return jra.HeldBar{
		Diameter: bar.Diameter, Fy: c.Fy, Cover: c.Depth/2 - bar.Y - bar.Diameter/2,
		HoopDiameter: c.Hoops.Diameter, HoopSpacing: c.Hoops.Spacing, HoopLength: length, Count: held,
	}
}

// HingeLength returns Lp by the rule that goes with the limit.
func (c Column) HingeLength() float64 {
	if c.Limit < State2 {
		return jra.HingeLengthBefore2012(c.Height, c.Depth)
	}
	return c.heldBar().HingeLength(c.Height)
}

// barLimit returns the tensile strain that ends State2 or State3.
func (c Column) barLimit() (float64, error) {
	if c.Limit < State2 {
		return math.Inf(1), nil
	}
	if !(c.Height > 0) {
		return 0, errors.New("the limit states of 2012 and 2017 depend on the hinge length, so they need the pier's height")
	}
	return c.heldBar().StrainLimit(jra.LimitState(c.Limit), c.Height), nil
}
