package tie

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestEveryConstraintHoldsAndRepeatsAreHarmless(t *testing.T) {
	random := rand.New(rand.NewPCG(4, 1))
	for range 200 {
		const n, count = 30, 12
		s := NewSet(make([]bool, n), slices.Repeat([]float64{1}, n))
		var constraints [][]Term
		for i := range count {
			// Variable i is in no earlier constraint, so these are independent.
			constraints = append(constraints, []Term{{n - 1 - random.IntN(n-count), random.NormFloat64()}, {i, 1}, {random.IntN(i + 1), 0.7}})
		}
		for range 5 {
			constraints = append(constraints, slices.Concat(constraints[random.IntN(count)], constraints[random.IntN(count)]))
		}
		random.Shuffle(len(constraints), func(i, j int) { constraints[i], constraints[j] = constraints[j], constraints[i] })
		for _, c := range constraints {
			s.Add(c)
		}
		x, dependent := make([]float64, n), 0
		sum := func(terms []Term) (total float64) {
			for _, term := range terms {
				total += term.Factor * x[term.Variable]
			}
			return total
		}
		for v := range x {
			x[v] = random.NormFloat64()
		}
		for v := range x {
			if s.Row(v) != nil {
				x[v] = sum(s.Row(v))
				dependent++
			}
		}
		if dependent != count {
			t.Fatalf("%d variables were eliminated, want %d", dependent, count)
		}
		for _, c := range constraints {
			if math.Abs(sum(c)) > 1e-10 {
				t.Fatalf("%v sums to %g", c, sum(c))
			}
		}
	}
}

func TestATieBetweenHeldVariablesIsReported(t *testing.T) {
	s := NewSet([]bool{true, false, true}, []float64{1, 1, 1})
	if left := s.Add([]Term{{1, 1}, {0, -1}}); left != nil {
		t.Fatalf("the first tie left %v", left)
	}
	if left := s.Add([]Term{{1, 1}, {2, -1}}); !slices.Equal(left, []Term{{0, 1}, {2, -1}}) {
		t.Errorf("the second tie left %v", left)
	}
}
