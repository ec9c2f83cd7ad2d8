package integrator

import (
	"math"
	"slices"

	"github.com/taishin-fem/taishin/fem"
)

// A load in time jumps where its series begins or ends away from zero. Newmark's method
// would spread the jump over a step, which adds or loses half a step's impulse. So a step
// ends at the jump, and three very short parts follow. In the first the load changes, and what
// has no mass leaps. The others, by the backward Euler rule, rid that of the velocity and then
// the acceleration of its leap, which Newmark's method would carry on for ever.
const (
	// jumpPart is the length of such a part, in steps. Jumps lie at its multiples.
	jumpPart  = 1.0 / 128
	jumpParts = 3
)

// timeline holds the loads in time. Its positions count steps, as a course's do.
type timeline struct {
	forces  []TimedLoad
	dt      float64
	loads   []fem.Load
	factors []float64
	// acts holds the positions between which each load acts.
	acts [][2]float64
	// first holds the factors with which the history starts.
	first []float64
	jumps []float64
}

func newTimeline(s *fem.Structure, forces []TimedLoad, dt float64) *timeline {
	t := &timeline{forces: forces, dt: dt, factors: make([]float64, len(forces)), first: make([]float64, len(forces))}
	for n, f := range forces {
		acts := [2]float64{math.Inf(-1), math.Inf(1)}
		for side, point := range [...]int{0, len(f.Series.Times) - 1} {
			if f.Series.Factors[point] == 0 {
				continue
			}
			acts[side] = math.Round(f.Series.Times[point]/dt/jumpPart) * jumpPart
			if side == 0 && acts[side] == 0 && s.ActsOnMasses(f.Load) {
				t.first[n] = f.Series.Factors[point] // The first acceleration balances it.
			} else {
				t.jumps = append(t.jumps, acts[side])
			}
		}
		t.loads, t.acts = append(t.loads, f.Load), append(t.acts, acts)
	}
	return t
}

// cuts returns the positions at which steps must be divided, in order.
func (t *timeline) cuts() []float64 {
	var cuts []float64
	for _, jump := range t.jumps {
		for part := range jumpParts + 1 {
			cuts = append(cuts, jump+float64(part)*jumpPart)
		}
	}
	slices.Sort(cuts)
	return slices.Compact(cuts)
}

// followsJump reports whether a part that ends at a position takes the backward Euler rule.
func (t *timeline) followsJump(position float64) bool {
	for _, jump := range t.jumps {
		if position > jump+jumpPart && position <= jump+jumpParts*jumpPart {
			return true
		}
	}
	return false
}

// factorsAt returns the loads' factors just before a position.
func (t *timeline) factorsAt(position float64) []float64 {
	for n, f := range t.forces {
		t.factors[n] = 0
		if position > t.acts[n][0] && position <= t.acts[n][1] {
			t.factors[n] = f.Series.At(min(max(position*t.dt, f.Series.Times[0]), f.Series.Duration()))
		}
	}
	return t.factors
}

// backwardEuler is the rule v = Δu/dt, a = Δv/dt, which forgets the rates that it starts from.
func backwardEuler(dt float64) fem.Rule {
	return fem.Rule{VU: 1 / dt, AU: 1 / (dt * dt), AV: -1 / dt}
}
