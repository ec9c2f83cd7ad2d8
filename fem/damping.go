package fem

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
)

// Damping is a damping matrix:
//
//	C = Mass·M + Σ Stiffness[e]·K0(e) + Σ 2hω·Mφ·(Mφ)ᵀ
//
// K0(e) is member e's initial material stiffness, and the last sum is over Modes. It
// also has the cross terms of close modes: see [Mixture].
type Damping struct {
	Mass      float64
	Stiffness []float64 // by member; nil for none
	Modes     []Mode
	// Tangent marks, by member, those whose term has in place of K0 the tangent at the
	// end of the step before, less any negative part of it. It is nil for none, and
	// the matrix is then constant.
	Tangent []bool
}

func (d Damping) factor(member int) float64 {
	if d.Stiffness == nil {
		return 0
	}
	return d.Stiffness[member]
}

// follows reports whether a member has damping that follows its tangent.
func (d Damping) follows(member int) bool {
	return d.Tangent != nil && d.Tangent[member] && d.factor(member) != 0
}

// initial returns the damping of the unloaded structure, as a constant one.
func (d Damping) initial() Damping {
	d.Tangent = nil
	return d
}

// FitRayleigh returns the a0 and a1 with which a0·M + a1·K has the given ratios
// at the given periods. It refuses a negative a1, which would feed energy into
// the high modes. The a0 may be negative: see [Structure.CheckDamping].
func FitRayleigh(periods, ratios [2]float64) (a0, a1 float64, err error) {
	if !isAmount(periods[0], periods[1], 1/periods[0], 1/periods[1], ratios[0], ratios[1]) {
		return 0, 0, errors.New("the periods must be positive, and the ratios zero or positive")
	}
	if periods[0] < periods[1] {
		periods, ratios = [2]float64{periods[1], periods[0]}, [2]float64{ratios[1], ratios[0]}
	}
	if periods[1] > periods[0]*(1-1e-6) {
		return 0, 0, fmt.Errorf("both periods are %.4g s; Rayleigh damping needs two different ones", periods[0])
	}
	w1, w2, h1, h2 := 2*math.Pi/periods[0], 2*math.Pi/periods[1], ratios[0], ratios[1]
	difference := func(a, b float64) float64 {
		if math.Abs(a-b) < 1e-9*a {
			return 0
		}
		return 2 * (a - b) / (w2*w2 - w1*w1)
	}
	a0, a1 = w1*w2*difference(h1*w2, h2*w1), difference(h2*w2, h1*w1)
	if a1 < 0 {
		return 0, 0, fmt.Errorf(
			"a Rayleigh damping of %.3g%% at %.4g s and %.3g%% at %.4g s is negative above %.3g Hz, where it would feed energy in; "+
				"raise the ratio at %.4g s to %.3g%% or more, choose other modes, or use {type: strain-energy}",
			100*h1, periods[0], 100*h2, periods[1], math.Sqrt(-a0/a1)/(2*math.Pi), periods[1], 100*h1*w1/w2)
	}
	return a0, a1, nil
}

// CheckDamping reports a damping matrix that does not fit the structure, or
// that would feed energy into some movement.
func (s *Structure) CheckDamping(d Damping) error {
	if d.Stiffness != nil && len(d.Stiffness) != len(s.members) {
		return fmt.Errorf("the damping has %d stiffness factors for %d members", len(d.Stiffness), len(s.members))
	}
	if d.Tangent != nil && len(d.Tangent) != len(s.members) {
		return fmt.Errorf("the damping has %d marks of the tangent for %d members", len(d.Tangent), len(s.members))
	}
	if !isAmount(d.Stiffness...) || !isAmount(math.Abs(d.Mass)) {
		return errors.New("the damping's factors must be finite, and those of stiffness zero or positive")
	}
	for _, m := range d.Modes {
		if len(m.shape) != s.size || !isAmount(m.Damping) {
			return errors.New("the damping's modes must be this structure's, with ratios of zero or more")
		}
	}
	if d.Mass >= 0 {
		return nil
	}
	if slices.Contains(d.Tangent, true) {
		return fmt.Errorf("the damping has a negative mass factor (%.4g), which would feed energy in once the tangent has fallen; "+
			"lower the ratio at the shorter period, or keep the initial stiffness", d.Mass)
	}
	// A trace of all stiffness keeps the matrix regular where members are left out.
	k, trace := s.actingStiffness(), 1e-9*floats.Max(append([]float64{1e-9}, d.Stiffness...))
	floats.Scale(trace, k)
	t := s.newTangent(0)
	t.factorise(k, scaled{s.stiffnessMatrix, trace}, scaled{s.massMatrix, d.Mass}, scaled{s.newDampingMatrix(d).all.matrix(), 1})
	if i := s.unstable(t); i >= 0 {
		return fmt.Errorf("the damping has a negative mass factor (%.4g) that would feed energy into the long-period movement of %s; "+
			"lower the ratio at the shorter period, exclude fewer elements, or use {type: strain-energy}", d.Mass, s.describe(i))
	}
	return nil
}

// DampingRatio returns the ratio that d gives a vibration of the given period
// in the shape of the displacements among values, at the initial stiffness.
func (s *Structure) DampingRatio(d Damping, values []float64, period float64) float64 {
	u, force := values[s.layout.displacement:][:s.size], make([]float64, s.size)
	s.newDampingMatrix(d.initial()).apply(force, u)
	return floats.Dot(u, force) * period / (4 * math.Pi * s.massProduct(u, u))
}
