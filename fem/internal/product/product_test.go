package product

import (
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/floats"

	"github.com/taishin-fem/taishin/fem/internal/tie"
)

func TestProductsEqualThePlainSums(t *testing.T) {
	const size = 50
	random := rand.New(rand.NewPCG(1, 2))
	rows, x := make([][]tie.Term, size), make([]float64, size)
	for i := range x {
		x[i] = random.NormFloat64()
	}
	straight, transposed := make([]float64, size), make([]float64, size)
	for i := 3; i < size; i++ {
		for _, j := range random.Perm(size)[:random.IntN(10)] {
			factor := random.NormFloat64()
			rows[i] = append(rows[i], tie.Term{Variable: j, Factor: factor})
			straight[i] += factor * x[j]
			transposed[j] -= 2 * factor * x[i]
		}
	}
	m := New(3, size, func(i int) []tie.Term { return rows[i] })
	got, gotTransposed := make([]float64, size), make([]float64, size)
	m.Add(got, x)
	m.AddTransposed(gotTransposed, -2, x)
	if !floats.EqualApprox(got, straight, 1e-12) || !floats.EqualApprox(gotTransposed, transposed, 1e-12) {
		t.Errorf("got %v and %v, want %v and %v", got, gotTransposed, straight, transposed)
	}
}
