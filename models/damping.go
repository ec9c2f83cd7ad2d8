package models

import (
	"fmt"
	"math"
	"slices"

	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/units"
)

// Damping is a history's damping as a deck describes it. The zero value is none.
type Damping struct {
	// modes is how many of the lowest modes make needs.
	modes int
	// fitted numbers the modes whose strain-energy ratios a Rayleigh damping takes.
	fitted []int
	make   func(unloaded *fem.State, modes []fem.Mode) (fem.Damping, error)
}

// Matrix works out the damping, from the unloaded structure's modes if need be.
func (d Damping) Matrix(s *fem.Structure) (fem.Damping, error) {
	if d.make == nil {
		return fem.Damping{}, nil
	}
	unloaded := s.NewState()
	if d.modes == 0 {
		return d.make(unloaded, nil)
	}
	modes, err := unloaded.ModesToDamp(d.modes)
	if err != nil {
		return fem.Damping{}, err
	}
	return d.make(unloaded, modes)
}

// FittedModes returns the numbers, from 1, of the modes to whose own ratios a Rayleigh
// damping is fitted; nil for any other damping.
func (d Damping) FittedModes() []int { return slices.Clone(d.fitted) }

var dampingKinds = []kind[Damping]{
	{Name: "rayleigh", Read: (*reader).readRayleigh},
	{Name: "strain-energy", Read: (*reader).readModalDamping},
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

func (r *reader) readModalDamping(f *syntax.Fields) Damping {
	r.needRatios(f.Value)
	return Damping{modes: r.modeCount(f.Required("count")), make: func(_ *fem.State, modes []fem.Mode) (fem.Damping, error) {
		return fem.Damping{Modes: modes}, nil
	}}
}

// stiffnessTerm is what a deck says of the term in proportion to stiffness.
type stiffnessTerm struct {
	excluded []int
	tangent  bool
}

func (r *reader) readStiffnessTerm(f *syntax.Fields) stiffnessTerm {
	return stiffnessTerm{excluded: r.members.Match(f.Optional("exclude"), "element"), tangent: f.Optional("tangent").Truth()}
}

// matrix gives each member its factor, and zero to the excluded ones.
func (t stiffnessTerm) matrix(s *fem.Structure, factor func(fem.Member) float64) fem.Damping {
	members := s.Model().Members
	d := fem.Damping{Stiffness: make([]float64, len(members))}
	for i, m := range members {
		d.Stiffness[i] = factor(m)
	}
	for _, i := range t.excluded {
		d.Stiffness[i] = 0
	}
	if t.tangent {
		d.Tangent = slices.Repeat([]bool{true}, len(members))
	}
	return d
}

func tooFewModes(wanted, found int) error {
	return fmt.Errorf("the damping refers to mode %d, but the masses give only %d; use a lower mode, or periods", wanted, found)
}

// tuning is the period at which a dashpot has its ratio: that of a mode or, if mode is 0, a given one.
type tuning struct {
	mode   int
	period float64
}

func (r *reader) readTuning(f *syntax.Fields) tuning {
	switch which, v := f.OneOf("mode", "period"); which {
	case 0:
		return tuning{mode: r.modeCount(v)}
	case 1:
		return tuning{period: v.As(units.Time).Positive()}
	}
	return tuning{mode: 1}
}

// perRatio returns 2/ω, the factor of stiffness for a ratio of 1.
func (t tuning) perRatio(modes []fem.Mode) (float64, error) {
	switch {
	case t.mode == 0:
		return t.period / math.Pi, nil
	case t.mode > len(modes):
		return 0, tooFewModes(t.mode, len(modes))
	}
	return modes[t.mode-1].Period / math.Pi, nil
}

// readElementDamping gives each element (2h/ω)·K0, so that a mode of that
// frequency has its strain-energy ratio.
func (r *reader) readElementDamping(f *syntax.Fields) Damping {
	r.needRatios(f.Value)
	term, tuned := r.readStiffnessTerm(f), r.readTuning(f)
	return Damping{modes: tuned.mode, make: func(unloaded *fem.State, modes []fem.Mode) (fem.Damping, error) {
		perRatio, err := tuned.perRatio(modes)
		return term.matrix(unloaded.Structure(), func(m fem.Member) float64 { return m.Damping * perRatio }), err
	}}
}

// dashpots are elements that stand apart from a Rayleigh damping, each with (2h/ω)·K0.
type dashpots struct {
	tuning
	members []int
	ratios  []float64 // of each of members
}

func (r *reader) readDashpots(v syntax.Value) dashpots {
	if !v.Present() {
		return dashpots{}
	}
	f := v.Fields()
	d := dashpots{members: r.members.Match(f.Required("elements"), "element"), tuning: r.readTuning(f)}
	given := f.Optional("ratio")
	ratio := given.Ratio()
	f.Done()
	for _, m := range d.members {
		if !given.Present() && m < len(r.model.Members) {
			ratio = r.model.Members[m].Damping
		}
		d.ratios = append(d.ratios, ratio)
	}
	if !given.Present() && d.members != nil && slices.Max(d.ratios) == 0 {
		v.Warn("none of these elements has a damping ratio, so they are undamped; give ratio, or give them a damping key")
	}
	return d
}

// rayleigh is a0·M + a1·K. Its factors are given, or else fitted to two modes.
type rayleigh struct {
	stiffnessTerm
	dashpots        dashpots
	mass, stiffness float64
	// modes count from 1, and ratios is nil for the modes' own.
	modes  []int
	ratios *[2]float64
}

func (r *reader) readRayleigh(f *syntax.Fields) Damping {
	before := r.Failures
	d := rayleigh{stiffnessTerm: r.readStiffnessTerm(f), dashpots: r.readDashpots(f.Optional("dashpots"))}
	which, fit := f.OneOf("periods", "modes")
	mass, stiffness, given := f.Optional("mass"), f.Optional("stiffness"), f.Optional("ratios")
	d.mass, d.stiffness = mass.As(units.Rate).NonNegative(), stiffness.As(units.Time).NonNegative()
	ratios := given.Pair("two ratios, [h1, h2]", syntax.Value.Ratio)
	made := Damping{modes: d.dashpots.mode}
	switch direct := mass.Present() || stiffness.Present(); {
	case direct && (which >= 0 || given.Present()):
		f.Fail("give either mass and stiffness, or periods or modes to fit them to, not both")
	case !direct && which < 0:
		f.Missing = append(f.Missing, "modes or periods or mass or stiffness")
	case which == 0 && !given.Present():
		f.Missing = append(f.Missing, "ratios")
	case which == 0:
		periods := fit.As(units.Time).Pair("two periods, [T1, T2]", syntax.Value.Positive)
		if r.Failures == before {
			var err error
			d.mass, d.stiffness, err = fem.FitRayleigh(periods, ratios)
			f.Check(err)
		}
	case which == 1:
		numbers := fit.Pair("two mode numbers, such as [1, 3]", func(v syntax.Value) float64 { return float64(r.modeCount(v)) })
		if numbers[0] == numbers[1] && r.Failures == before {
			fit.Fail("the two modes must differ")
		}
		d.modes = []int{int(numbers[0]), int(numbers[1])}
		made.modes = max(made.modes, slices.Max(d.modes))
		if given.Present() {
			d.ratios = &ratios
			break
		}
		r.needRatios(f.Value)
		if d.dashpots.members == nil {
			made.fitted = d.modes
		}
	}
	made.make = d.make
	return made
}

func (d rayleigh) make(unloaded *fem.State, modes []fem.Mode) (fem.Damping, error) {
	if d.modes != nil {
		var err error
		d.mass, d.stiffness, err = d.fit(unloaded, modes)
		if err != nil {
			return fem.Damping{}, err
		}
	}
	matrix := d.matrix(unloaded.Structure(), func(fem.Member) float64 { return d.stiffness })
	matrix.Mass = d.mass
	perRatio, err := d.dashpots.perRatio(modes)
	for n, m := range d.dashpots.members {
		matrix.Stiffness[m] = d.dashpots.ratios[n] * perRatio
		if d.tangent {
			matrix.Tangent[m] = false
		}
	}
	return matrix, err
}

func (d rayleigh) fit(unloaded *fem.State, modes []fem.Mode) (a0, a1 float64, err error) {
	var periods, ratios [2]float64
	for n, number := range d.modes {
		if number > len(modes) {
			return 0, 0, tooFewModes(number, len(modes))
		}
		periods[n], ratios[n] = modes[number-1].Period, modes[number-1].Damping
		if d.dashpots.members != nil {
			ratios[n] = unloaded.RatioWithout(modes[number-1], d.dashpots.members)
		}
	}
	if d.ratios != nil {
		ratios = *d.ratios
	}
	return fem.FitRayleigh(periods, ratios)
}
