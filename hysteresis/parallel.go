package hysteresis

import (
	"errors"
	"slices"
)

// Parallel is laws that share a deformation and add their forces. It yields, and
// reaches its ultimate point, when the first of them does.
type Parallel []Law

// Start implements [Law].
func (l Parallel) Start() (State, error) {
	if len(l) == 0 || slices.ContainsFunc(l, func(law Law) bool { return law == nil }) {
		return nil, errors.New("it needs at least one law")
	}
	states := make(parallelState, len(l))
	for i, law := range l {
		var err error
		if states[i], err = law.Start(); err != nil {
			return nil, err
		}
	}
	return states, nil
}

// Traits implements [Law].
func (l Parallel) Traits() Traits {
	var sum Traits
	first := func(a, b float64) float64 {
		if a == 0 || b != 0 && b < a {
			return b
		}
		return a
	}
	for _, law := range l {
		t := law.Traits()
		if t.Kind != Hysteretic {
			t.Hardening = t.Initial
		}
		sum.Kind, sum.Viscous = max(sum.Kind, t.Kind), sum.Viscous || t.Viscous
		sum.Initial, sum.Scale, sum.Hardening = sum.Initial+t.Initial, sum.Scale+t.Scale, sum.Hardening+t.Hardening
		for side := range 2 {
			sum.Yield[side], sum.Ultimate[side] = first(sum.Yield[side], t.Yield[side]), first(sum.Ultimate[side], t.Ultimate[side])
		}
	}
	return sum
}

type parallelState []State

func (s parallelState) Trial(deformation, rate float64) (sum Response) {
	for _, state := range s {
		r := state.Trial(deformation, rate)
		sum = Response{sum.Force + r.Force, sum.Stiffness + r.Stiffness, sum.Damping + r.Damping}
	}
	return sum
}

func (s parallelState) Commit() {
	for _, state := range s {
		state.Commit()
	}
}

func (s parallelState) Stored() (sum float64) {
	for _, state := range s {
		sum += state.Stored()
	}
	return sum
}

func (s parallelState) Clone() State {
	copied := make(parallelState, len(s))
	for i, state := range s {
		copied[i] = state.Clone()
	}
	return copied
}
