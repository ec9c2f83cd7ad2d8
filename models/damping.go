package models

import (
	"fmt"
	"math"
	"slices"

	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/internal/input/syntax"
)

// Damping is a history's damping as a deck describes it. The zero value is none.
type Damping struct {
	// modes is how many of the lowest modes make needs.
	modes int
	make  func(s *fem.Structure, modes []fem.Mode) (fem.Damping, error)
}

// Matrix works out the damping, from the unloaded structure's modes if need be.
func (d Damping) Matrix(s *fem.Structure) (fem.Damping, error) {
	if d.make == nil {
		return fem.Damping{}, nil
	}
	var modes []fem.Mode
	if d.modes > 0 {
		var err error
		modes, err = s.NewState().Modes(d.modes)
		if err != nil {
			return fem.Damping{}, err
		}
	}
	return d.make(s, modes)
}

var dampingKinds = []kind[Damping]{
	{Name: "rayleigh", Read: (*reader).readRayleigh},
	{Name: "strain-energy", Read: func(r *reader, f *syntax.Fields) Damping {
		r.needRatios(f.Value)
		return Damping{r.modeCount(f.Required("count")), func(_ *fem.Structure, modes []fem.Mode) (fem.Damping, error) {
			return fem.Damping{Modes: modes}, nil
		}}
	}},
	{Name: "element", Read: (*reader).readElementDamping},
	{Name: "none", Read: func(*reader, *syntax.Fields) Damping { return Damping{} }},
}

func (r *reader) readDamping(v syntax.Value) Damping {
	d, _ := syntax.ReadKind(r, v.Fields(), dampingKinds)
	return d
}

// needRatios warns of damping that is taken from ratios that are all zero.
func (r *reader) needRatios(v syntax.Value) {
	if !slices.ContainsFunc(r.model.Members, func(m fem.Member) bool { return m.Damping > 0 }) {
		v.Warn("no element has a damping ratio, so this gives no damping; give the elements a damping key")
	}
}

// stiffnessFactors gives each member its factor, and zero to the excluded ones.
func stiffnessFactors(s *fem.Structure, excluded []int, factor func(fem.Member) float64) []float64 {
	members := s.Model().Members
	factors := make([]float64, len(members))
	for i, m := range members {
		factors[i] = factor(m)
	}
	for _, i := range excluded {
		factors[i] = 0
	}
	return factors
}

func tooFewModes(wanted, found int) error {
	return fmt.Errorf("the damping refers to mode %d, but the masses give only %d; use a lower mode, or periods", wanted, found)
}

func (r *reader) readRayleigh(f *syntax.Fields) Damping {
	before, excluded := r.Failures, r.members.Match(f.Optional("exclude"), "element")
	matrix := func(s *fem.Structure, a0, a1 float64) fem.Damping {
		return fem.Damping{Mass: a0, Stiffness: stiffnessFactors(s, excluded, func(fem.Member) float64 { return a1 })}
	}
	which, fit := f.OneOf("periods", "modes")
	mass, stiffness, given := f.Optional("mass"), f.Optional("stiffness"), f.Optional("ratios")
	a0, a1, ratios := mass.NonNegative(), stiffness.NonNegative(), [2]float64(given.Tuple(2, "two ratios, [h1, h2]", syntax.Value.Ratio))
	switch direct := mass.Present() || stiffness.Present(); {
	case direct && (which >= 0 || given.Present()):
		f.Fail("give either mass and stiffness, or periods or modes to fit them to, not both")
	case !direct && which < 0:
		f.Missing = append(f.Missing, "modes or periods or mass or stiffness")
	case which == 0 && !given.Present():
		f.Missing = append(f.Missing, "ratios")
	case which == 0:
		if periods := fit.Tuple(2, "two periods, [T1, T2]", syntax.Value.Positive); r.Failures == before {
			var err error
			a0, a1, err = fem.FitRayleigh([2]float64(periods), ratios)
			f.Check(err)
		}
	case which == 1:
		numbers := fit.Tuple(2, "two mode numbers, such as [1, 3]", func(v syntax.Value) float64 { return float64(r.modeCount(v)) })
		if numbers[0] == numbers[1] && r.Failures == before {
			fit.Fail("the two modes must differ")
		}
		if !given.Present() {
			r.needRatios(f.Value)
		}
		highest := int(max(numbers[0], numbers[1]))
		return Damping{highest, func(s *fem.Structure, modes []fem.Mode) (fem.Damping, error) {
			if len(modes) < highest {
				return fem.Damping{}, tooFewModes(highest, len(modes))
			}
			a, b := modes[int(numbers[0])-1], modes[int(numbers[1])-1]
			fitted := ratios
			if !given.Present() {
				fitted = [2]float64{a.Damping, b.Damping}
			}
			a0, a1, err := fem.FitRayleigh([2]float64{a.Period, b.Period}, fitted)
			return matrix(s, a0, a1), err
		}}
	}
	return Damping{make: func(s *fem.Structure, _ []fem.Mode) (fem.Damping, error) { return matrix(s, a0, a1), nil }}
}

// readElementDamping gives each element (2h/ω)·K0, so that a mode of that
// frequency has its strain-energy ratio.
func (r *reader) readElementDamping(f *syntax.Fields) Damping {
	r.needRatios(f.Value)
	excluded := r.members.Match(f.Optional("exclude"), "element")
	mode, period := 1, 0.0
	switch which, v := f.OneOf("mode", "period"); which {
	case 0:
		mode = r.modeCount(v)
	case 1:
		mode, period = 0, v.Positive()
	}
	return Damping{mode, func(s *fem.Structure, modes []fem.Mode) (fem.Damping, error) {
		if len(modes) < mode {
			return fem.Damping{}, tooFewModes(mode, len(modes))
		}
		at := period
		if mode > 0 {
			at = modes[mode-1].Period
		}
		return fem.Damping{Stiffness: stiffnessFactors(s, excluded, func(m fem.Member) float64 { return m.Damping * at / math.Pi })}, nil
	}}
}
