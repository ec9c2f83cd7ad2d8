package matching

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"
)

// A sudden load p that stays gives the peak p·(1 + exp(-πh/√(1 - h²))).
func TestBankFindsPeaksBetweenSamples(t *testing.T) {
	periods := floats.LogSpan(make([]float64, 45), 0.03, 3)
	b, want := newBank(periods, 0.1, 0.01, 16), 2*(1+math.Exp(-0.1*math.Pi/math.Sqrt(0.99)))
	b.read(0)
	count := 0
	b.shake(slices.Repeat([]float64{2}, 4000), within(0.025), func(k int, r response) {
		if k != count || math.Abs(r.peak/want-1) > 6e-4 {
			t.Errorf("oscillator %d, at %.3g s, has the peak %g, want %g", k, periods[k], r.peak, want)
		}
		count++
	})
	if count != len(periods) {
		t.Errorf("%d responses, want %d", count, len(periods))
	}
}

// The rows are worked out on coarse grids, so they are right to about a tenth.
func TestRowsAreTheSlopesOfThePeaks(t *testing.T) {
	target := Target{func(period float64) float64 { return min(1, 0.5/period) }, 0.05, 0.1, 3}
	x := matcher{Target: target, step: 0.01, periods: target.spaced(12)}
	x.wanted, x.bank = slices.Repeat([]float64{1}, len(x.periods)), newBank(x.periods, 0.05, x.step, 64)
	x.bank.read(0, 1)
	motion := Noise(1, 1500, x.step, target)
	w := x.newWavelets(motion)
	before := make([]float64, len(x.periods))
	x.bank.shake(motion, within(1e-6), func(k int, r response) {
		before[k] = r.peak
		w.follow(k, r)
	})
	for k, row := range w.rows[ends:] {
		const wanted = 1e-6
		amounts := make([]float64, len(w.rows))
		amounts[ends+k] = wanted / floats.Dot(row, row)
		changed := floats.AddTo(make([]float64, len(motion)), motion, w.sum(amounts)[:len(motion)])
		x.bank.shake(changed, within(1e-6), func(j int, r response) {
			if got := math.Log(r.peak / before[k]); j == k && math.Abs(got/wanted-1) > 0.15 {
				t.Errorf("the wavelet of %.3g s changes its peak by %g, want %g", x.periods[k], got, wanted)
			}
		})
	}
}

func TestSummitIsContinuous(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 1000 {
		at := 1 + random.Float64()
		// The vertex is at the limit of half a step when a neighbour is as high.
		before := at * random.Float64()
		if below, above := summit(before, at, at-1e-12), summit(before, at, at+1e-12); math.Abs(above-below) > 1e-11 {
			t.Fatalf("it jumps from %g to %g", below, above)
		}
	}
	if got := summit(-(5 - 1.3*1.3), -(5 - 0.3*0.3), -(5 - 0.7*0.7)); math.Abs(got-5) > 1e-14 {
		t.Errorf("the parabola's summit is %g, want 5", got)
	}
}
