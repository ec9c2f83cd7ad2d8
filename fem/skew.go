package fem

import (
	"math"

	"gonum.org/v1/gonum/floats"
)

// mostSkewSteps bounds the search. The skew part of a tangent has a rank of two
// or so for each bearing that slides or node that a moment turns.
const mostSkewSteps = 16

// skewSolver corrects a move for the part of the cores' tangents that the
// symmetric factors do not hold, by generalised conjugate residuals. Without it,
// Newton's method diverges where that part is large.
type skewSolver struct {
	error, solution, strides, forces []float64
	steps, effects                   [mostSkewSteps][]float64
}

func newSkewSolver(s *Structure, size int) *skewSolver {
	k := &skewSolver{
		error: make([]float64, size), solution: make([]float64, size),
		strides: make([]float64, s.ports), forces: make([]float64, s.ports),
	}
	for i := range k.steps {
		k.steps[i], k.effects[i] = make([]float64, size-s.symbolic.Interior), make([]float64, size)
	}
	return k
}

// addMissing adds to dst scale times the force of a move that the factors miss.
func (y *System) addMissing(dst []float64, scale float64, move []float64) {
	s, k := y.structure, y.skew
	clear(k.strides)
	clear(k.forces)
	s.op.strides.Add(k.strides, move)
	for i := range s.cores {
		if c := &s.cores[i]; c.Skew {
			c.addProduct(k.forces, 1, y.trial.tangent, k.strides)
			c.addProduct(k.forces, -1, y.tangent.used, k.strides)
			if y.dashpots != nil {
				c.addProduct(k.forces, y.step.Rule.VU, y.dashpots.size, k.strides)
			}
		}
	}
	s.op.strides.AddTransposed(dst, scale, k.forces)
}

// correctForSkew changes the applied forces so that their move balances the
// true tangent. It reports whether it has changed them.
func (y *System) correctForSkew() bool {
	k, applied := y.skew, y.applied[y.interior:]
	left := k.error[y.interior:]
	clear(left)
	y.addMissing(k.error, -1, y.move)
	enough, n := 1e-4*floats.Norm(applied, 2), 0
	for ; n < mostSkewSteps && floats.Norm(left, 2) > enough; n++ {
		step, effect := k.steps[n], k.effects[n][y.interior:]
		copy(step, left)
		copy(effect, left)
		y.solveTail(k.solution, left, 0)
		y.addMissing(k.effects[n], 1, k.solution)
		for m := range n {
			along := floats.Dot(effect, k.effects[m][y.interior:])
			floats.AddScaled(effect, -along, k.effects[m][y.interior:])
			floats.AddScaled(step, -along, k.steps[m])
		}
		scale := 1 / floats.Norm(effect, 2)
		if math.IsInf(scale, 0) {
			break
		}
		floats.Scale(scale, effect)
		floats.Scale(scale, step)
		along := floats.Dot(left, effect)
		floats.AddScaled(applied, along, step)
		floats.AddScaled(left, -along, effect)
	}
	return n > 0
}
