package quintic

import (
	"math"
	"math/rand/v2"
	"testing"
)

func TestTurnsAreTheRootsOfTheSlope(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for trial := range 200 {
		var roots []float64
		for n := range 1 + trial%4 {
			roots = append(roots, (float64(n)+0.1+0.8*random.Float64())/4)
		}
		p := Lagrange(append([]float64{-1}, roots...), 0).Integral()
		places, count := p.Turns(0, 1)
		if count != len(roots) {
			t.Fatalf("found %v, want %v", places[:count], roots)
		}
		for n, root := range roots {
			if math.Abs(places[n]-root) > 1e-7 {
				t.Fatalf("found %v, want %v", places[:count], roots)
			}
		}
	}
}
