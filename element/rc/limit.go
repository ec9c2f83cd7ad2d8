package rc

import (
	"errors"
	"math"

	"github.com/taishin-fem/taishin/hysteresis"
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
	return min(4*s.Hoops.Area/(s.Hoops.Spacing*s.Hoops.Length), 0.018)
}

// Concrete returns the law of the confined concrete, up to the column's limit.
func (c Column) Concrete() hysteresis.Hoshikuma {
	fy, drop := c.Hoops.Fy, map[Limit]float64{TypeII: 0.2, State2: 0.5, State3: 0.5}[c.Limit]
	if c.Limit >= State2 {
		fy = min(fy, 345)
	}
	return hysteresis.Hoshikuma{Fc: c.Fc, E: c.Modulus(), HoopRatio: c.HoopRatio(), HoopFy: fy, Circular: c.Circular && c.Wall == 0, Drop: drop}
}

// restraint returns the springs βs and βco by which the hoops and the cover hold
// a bar against buckling.
func (c Column) restraint() (hoops, cover float64) {
	_, bar := c.outermost()
	length, held := c.Hoops.Length, 0.0
	for _, b := range c.Bars {
		if c.Circular && math.Hypot(b.Y, b.Z) > 0.999*math.Hypot(bar.Y, bar.Z) || !c.Circular && b.Y > bar.Y-bar.Diameter/2 {
			held++
		}
	}
	if c.Circular {
		length, held = 0.8*length, 0.3*held
	} else if core := c.Width - (c.Depth - 2*bar.Y); length < core {
		held = math.Floor((held-1)*length/core+1e-9) + 1
	}
	inertia := math.Pi * math.Pow(c.Hoops.Diameter, 4) / 64
	return 384 * SteelModulus * inertia / (held * math.Pow(length, 3) * c.Hoops.Spacing), 0.01 * (c.Depth/2 - bar.Y - bar.Diameter/2)
}

// HingeLength returns Lp by the rule that goes with the limit.
func (c Column) HingeLength() float64 {
	if c.Limit < State2 {
		return min(max(0.2*c.Height-0.1*c.Depth, 0.1*c.Depth), 0.5*c.Depth)
	}
	_, bar := c.outermost()
	hoops, cover := c.restraint()
	return min(9.5*math.Pow(c.Fy, 1./6)/math.Cbrt(hoops+cover)*min(bar.Diameter, 40), 0.15*c.Height)
}

// barLimit returns the tensile strain that ends State2 or State3.
func (c Column) barLimit() (float64, error) {
	if c.Limit < State2 {
		return math.Inf(1), nil
	}
	if !(c.Height > 0) {
		return 0, errors.New("the limit states of 2012 and 2017 depend on the hinge length, so they need the pier's height")
	}
	_, bar := c.outermost()
	hoops, cover := c.restraint()
	factor := map[Limit]float64{State2: 0.025, State3: 0.035}[c.Limit]
	return factor * math.Pow(c.HingeLength()/bar.Diameter, 0.15) * math.Pow(hoops, 0.2) * math.Pow(cover, 0.22), nil
}
