package footing

import (
	"math"
	"slices"

	"github.com/taishin-fem/taishin/internal/code"
	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/ground"
	"github.com/taishin-fem/taishin/internal/sheet"
)

// lateral compares the horizontal load with that at which the piles collapse in ground that has reached its limit, after
// Broms. It guards the elastic bed of the other checks, which would give any reaction.
func (p piles) lateral() Rule {
	r := Rule{Sources: []code.Source{jra.LateralFactors.Source, jra.PassiveRule.Source}}
	strength := p.diagram(&r)
	if strength == nil {
		return r
	}
	unloaded, _ := strength.toward(corner{moment: 1})
	moment := unloaded.moment
	along := p.log.Slices(p.Depth, p.Depth+p.Length)
	for _, s := range along {
		_, _, known := p.log.Shearing(s.Layer)
		_, _, weighed := p.log.Overburden(p.log.DesignSurface, s.Bottom)
		switch {
		case !known:
			return Rule{Lacking: "N"}
		case !weighed:
			return Rule{Lacking: "unit_weight"}
		case strengthSources(s.Layer) != nil && !slices.Contains(r.Sources, jra.SoilStrength.Source):
			r.Sources = append(r.Sources, jra.SoilStrength.Source)
		}
	}
	var inRow, front, behind, capacity [2]float64
	for axis := range capacity {
		abreast := slices.Sorted(slices.Values(p.Offsets[1-axis]))
		inSand := jra.LateralFactors.Value.Sand
		for i := 1; i < len(abreast); i++ {
			inSand = min(inSand, (abreast[i]-abreast[i-1])/p.Diameter)
		}
		// A pile counts for 1 kN at least, which keeps the usage finite.
		front[axis] = max(p.collapse(p.reactions(along, inSand), moment), p.log.Kilonewton)
		behind[axis] = max(p.collapse(p.reactions(along, inSand*jra.LateralFactors.Value.BehindFront), moment), p.log.Kilonewton)
		inRow[axis] = float64(len(abreast))
		capacity[axis] = inRow[axis]*front[axis] + (p.Count()-inRow[axis])*behind[axis]
	}
	safety := p.safety(&r, jra.FootingSafety.Value.Sliding, jra.FootingSafety.Source)
	r.Usage = func(l Load) float64 { return safety * ellipse(l.Shear, capacity) }
	r.Show = func(s *sheet.Sheet, l Load) {
		showShear(s, l)
		s.Given("M0", moment, sheet.Moment, "strength of a pile in bending, with no axial force", "軸力を零とした杭体の曲げ耐力")
		s.Given("n", p.Count(), sheet.Plain, "number of piles", "杭の本数")
		showPair(s, "n", inRow, sheet.Plain, "piles in the front row", "最前列の杭の本数")
		showPair(s, "Hf", front, sheet.Force, "collapse load of one of them, with the ground at its limit", "最前列の杭の極限水平抵抗力")
		showPair(s, "Hb", behind, sheet.Force, "collapse load of a pile behind them", "2列目以降の杭の極限水平抵抗力")
		s.Work("Hux = nx·Hfx + (n − nx)·Hbx", sheet.Force, "capacity along the bridge", "極限水平抵抗力（橋軸方向）")
		s.Work("Huz = nz·Hfz + (n − nz)·Hbz", sheet.Force, "capacity across the bridge", "極限水平抵抗力（橋軸直角方向）")
		showSafety(s, safety)
		showUsage(s, "Fs·√((Hx/Hux)² + (Hz/Huz)²)", r.Usage(l))
	}
	return r
}

// reaction is the most that the ground gives a unit length of pile, between two depths below the head.
type reaction struct {
	top, bottom   float64
	atTop, growth float64
}

// reactions takes a factor on the passive pressure of sand.
func (p piles) reactions(along []ground.Slice, inSand float64) (reactions []reaction) {
	for _, s := range along {
		cohesion, angle, _ := p.log.Shearing(s.Layer) // The caller has seen that these are known.
		_, overburden, _ := p.log.Overburden(p.log.DesignSurface, s.Top)
		factor := inSand
		if s.Soil == ground.Clay {
			factor = jra.LateralFactors.Value.Clay
			if s.N <= jra.SoftClayBlows.Value {
				factor = jra.LateralFactors.Value.SoftClay
			}
		}
		passive, width := jra.PassiveCoefficient(angle), factor*p.log.Share(s)*p.Diameter
		reactions = append(reactions, reaction{
			top: s.Top - p.Depth, bottom: s.Bottom - p.Depth,
			atTop: width * (passive*overburden + 2*cohesion*math.Sqrt(passive)), growth: width * passive * p.log.EffectiveWeight(s),
		})
	}
	return reactions
}

// resist returns the force of the reactions down to a depth, and their moment about the head.
func resist(reactions []reaction, depth float64) (force, moment float64) {
	for _, r := range reactions {
		length := max(min(r.bottom, depth)-r.top, 0)
		even, rising := r.atTop*length, r.growth*length*length/2
		force += even + rising
		moment += even*(r.top+length/2) + rising*(r.top+2*length/3)
	}
	return force, moment
}

// collapse returns the least shear on a pile's head that forms a hinge in the ground, turns the pile about its tip, or
// drags it whole. A fixed head has a hinge too.
func (p piles) collapse(reactions []reaction, strength float64) float64 {
	atHead := strength
	if p.Pinned {
		atHead = 0
	}
	above, below := 0.0, p.Length
	for range 60 { // The hinge is where the shear has fallen to zero.
		middle := (above + below) / 2
		_, moment := resist(reactions, middle)
		if moment < atHead+strength {
			above = middle
		} else {
			below = middle
		}
	}
	hinging, _ := resist(reactions, below)
	force, moment := resist(reactions, p.Length)
	return min(hinging, force+(atHead-moment)/p.Length)
}
