// Package target finds how far an earthquake takes a structure, from the capacity curve
// of the one oscillator that stands for it. D is that oscillator's displacement, and A
// its force over its mass.
package target

import (
	"cmp"
	"math"
	"slices"
)

// Point is a state on a capacity curve.
type Point struct {
	D, A float64
	// Work is the area under the curve up to here.
	Work float64
	// Isolation is the damping ratio that the isolators' loops would give in cycles of this size.
	Isolation float64
}

// Period is that of the secant to the point.
func (p Point) Period() float64 { return 2 * math.Pi * math.Sqrt(p.D/p.A) }

// IsIsolated reports whether isolators do a good part of the yielding up to the point.
func (p Point) IsIsolated() bool {
	const leastDamping, leastShare = 0.02, 0.25
	return p.Isolation > leastDamping && p.Isolation > leastShare*p.fullLoop()
}

// fullLoop is the damping ratio of a loop that unloads as it first loaded (Masing's rule).
func (p Point) fullLoop() float64 { return (8*p.Work - 4*p.A*p.D) / (2 * math.Pi * p.A * p.D) }

// Curve is a capacity curve from the origin, in rising D.
type Curve []Point

// Add appends a point, and works out the area up to it.
func (c *Curve) Add(p Point) {
	if n := len(*c); n > 0 {
		last := (*c)[n-1]
		p.Work = last.Work + (last.A+p.A)/2*(p.D-last.D)
	}
	*c = append(*c, p)
}

// At interpolates. It reports false beyond the curve's end, and where no strength is left.
func (c Curve) At(d float64) (Point, bool) {
	i, _ := slices.BinarySearchFunc(c, d, func(p Point, d float64) int { return cmp.Compare(p.D, d) })
	if i == 0 || i == len(c) {
		return Point{}, false
	}
	a, b := c[i-1], c[i]
	share := (d - a.D) / (b.D - a.D)
	p := Point{D: d, A: a.A + share*(b.A-a.A), Isolation: a.Isolation + share*(b.Isolation-a.Isolation)}
	p.Work = a.Work + (a.A+p.A)/2*(d-a.D)
	return p, p.A > 0
}

// Oscillator stands for a structure that is pushed one way.
type Oscillator struct {
	// Reach returns its curve, as far as d if it can get there.
	Reach func(d float64) Curve
	// Knee is its first yield or, without one, any later point.
	Knee Point
	// Damping is its viscous ratio at the knee's period. Mass is the part of it that is
	// proportional to the mass, as a factor a0: that part grows with the period.
	Damping, Mass float64
}

func (o Oscillator) viscous(period float64) float64 {
	return max(o.Damping+o.Mass*(period-o.Knee.Period())/(4*math.Pi), 0)
}

// At is [Curve.At].
func (o Oscillator) At(d float64) (Point, bool) { return o.Reach(d).At(d) }

// Rule is a way from an elastic spectrum to the peak of a structure that yields.
type Rule int

// The rules.
const (
	EqualDisplacement Rule = iota
	EqualEnergy
	N2
	// EquivalentLinear is the capacity spectrum method.
	EquivalentLinear
)

// Rules lists them.
var Rules = []Rule{EqualDisplacement, EqualEnergy, N2, EquivalentLinear}

// Estimate is the peak by a rule.
type Estimate struct {
	Rule Rule
	Point
	// Period and Damping are those at which the rule read the spectrum.
	Period, Damping float64
}

// Estimate reports false if the curve ends, or loses all its strength, short of the demand.
func (o Oscillator) Estimate(rule Rule, demand Demand) (Estimate, bool) {
	e := Estimate{Rule: rule, Period: o.Knee.Period(), Damping: o.Damping}
	elastic := demand.Displacement(e.Period, e.Damping)
	if !(elastic > 0) {
		return e, elastic == 0
	}
	// lack is positive as long as the demand asks for more than the point.
	lack := func(p Point) float64 { return elastic - p.D }
	switch rule {
	case EqualDisplacement:
	case EqualEnergy:
		lack = func(p Point) float64 { return elastic - o.elasticOfSameEnergy(p) }
	case N2:
		lack = func(p Point) float64 {
			yield := o.Idealised(p)
			e.Period, e.Damping = yield.Period(), o.viscous(yield.Period())
			return inelastic(demand, yield, e.Damping) - p.D
		}
	case EquivalentLinear:
		lack = func(p Point) float64 {
			e.Period, e.Damping = p.Period(), min(o.viscous(p.Period())+o.hysteretic(p), mostDamping)
			return demand.Displacement(e.Period, e.Damping) - p.D
		}
	}
	var found bool
	e.Point, found = o.firstRoot(lack, min(elastic, o.Knee.D)/2)
	return e, found
}

// Suited estimates by the rule that suits the structure. That is N2 where hinges make a plateau
// at the target, and equivalent linearisation where isolators yield or the curve still rises.
func (o Oscillator) Suited(demand Demand) (Estimate, bool) {
	// plateau is the steepest tangent, over the secant to the knee, that counts as flat.
	const plateau = 0.1
	linear, found := o.Estimate(EquivalentLinear, demand)
	if found && linear.D > 0 {
		before, _ := o.At(0.95 * linear.D)
		tangent := (linear.A - before.A) / (linear.D - before.D)
		if linear.IsIsolated() || tangent > plateau*o.Knee.A/o.Knee.D {
			return linear, true
		}
	}
	return o.Estimate(N2, demand)
}

// Applies reports whether a rule is meant for a structure that is isolated or not, and
// whose period at first yield is given.
func (r Rule) Applies(isolated bool, period float64, demand Demand) bool {
	switch r {
	case EqualDisplacement:
		return !isolated && period >= demand.Corner
	case EqualEnergy:
		return !isolated && period < demand.Corner
	case N2:
		return !isolated
	default:
		return true
	}
}

// elasticOfSameEnergy is where the secant to the knee holds the energy of the curve, taken as straight up to the knee.
func (o Oscillator) elasticOfSameEnergy(p Point) float64 {
	k := o.Knee
	if p.D <= k.D {
		return p.D
	}
	return math.Sqrt(k.D*k.D + 2*(p.Work-k.Work)*k.D/k.A)
}

// Idealised returns the yield point of the elastic and perfectly plastic line that has the
// curve's greatest strength, and its area, up to p.
func (o Oscillator) Idealised(p Point) Point {
	strength := p.A
	for _, before := range o.Reach(p.D) {
		if before.D < p.D {
			strength = max(strength, before.A)
		}
	}
	return Point{D: 2 * (p.D - p.Work/strength), A: strength}
}

// inelastic is the target displacement of EN 1998-1, annex B.
func inelastic(demand Demand, yield Point, damping float64) float64 {
	const mostOverElastic = 3
	period := yield.Period()
	elastic := demand.Displacement(period, damping)
	reduction := elastic / yield.D
	if period >= demand.Corner || reduction <= 1 {
		return elastic
	}
	return elastic * min((1+(reduction-1)*demand.Corner/period)/reduction, mostOverElastic)
}

// Damping beyond these ratios, from yielding and in all, is not counted: no linear oscillator then stands for the structure.
const mostHysteretic, mostDamping = 0.3, 0.9

// hysteretic is the damping ratio of cycles to p: that of the isolators' loops and, for
// the rest of the yielding, that of Takeda's loop (equation 2.3.1 of the committee report).
func (o Oscillator) hysteretic(p Point) float64 {
	others, ductility := 0.0, p.D/o.Knee.D
	if full := p.fullLoop(); ductility > 1 && full > p.Isolation {
		root := math.Sqrt(ductility)
		hardening := (p.A/o.Knee.A - 1) / (ductility - 1)
		takeda := (1 - (1-max(hardening, 0))/root - max(hardening, 0)*root) / math.Pi
		others = max(takeda, 0) * (1 - p.Isolation/full)
	}
	return min(p.Isolation+others, mostHysteretic)
}

// firstRoot goes out along the curve until lack is no longer positive, and closes in by
// false position. Its last call of lack is at the point that it returns.
func (o Oscillator) firstRoot(lack func(Point) float64, first float64) (Point, bool) {
	const growth, tolerance, trials = 1.3, 1e-6, 20
	low, high := 1e-3*first, first
	p, found := o.At(low)
	if !found {
		return p, false
	}
	atLow := lack(p)
	var atHigh float64
	for {
		// The curve may end between two trials, beyond the root.
		curve := o.Reach(high)
		last := curve[len(curve)-1].D
		high = min(high, last)
		p, found = curve.At(high)
		if !found {
			return p, false
		}
		atHigh = lack(p)
		if atHigh <= 0 {
			break
		}
		if high == last && len(o.Reach(growth*high)) == len(curve) {
			return p, false
		}
		low, atLow, high = high, atHigh, growth*high
	}
	for range trials {
		p, found = o.At(low + (high-low)*atLow/(atLow-atHigh))
		left := lack(p)
		if !found || math.Abs(left) <= tolerance*p.D {
			break
		}
		if left > 0 {
			low, atLow = p.D, left
		} else {
			high, atHigh = p.D, left
		}
	}
	return p, found
}
