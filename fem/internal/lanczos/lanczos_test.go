package lanczos

import (
	"math"
	"testing"

	"gonum.org/v1/gonum/floats"
)

func TestRepeatedRunsFindRepeatedEigenvalues(t *testing.T) {
	diagonal := make([]float64, 300)
	for i := range diagonal {
		diagonal[i] = 1 / math.Pow(float64(i/3+1), 2)
	}
	s := NewSearch(len(diagonal), func(dst, x []float64) { floats.MulTo(dst, diagonal, x) })
	for range 3 {
		if err := s.Run(12); err != nil {
			t.Fatal(err)
		}
	}
	for i, pair := range s.Found[:12] {
		own := floats.Norm(pair.Vector[i/3*3:][:3], 2)
		if math.Abs(pair.Value/diagonal[i]-1) > 1e-12 || math.Abs(own-1) > 1e-12 {
			t.Errorf("pair %d: value %g with %g of its vector in the eigenspace, want %g", i, pair.Value, own, diagonal[i])
		}
	}
}
