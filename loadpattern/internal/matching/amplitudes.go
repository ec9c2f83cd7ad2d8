package matching

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/dsp/fourier"
	"gonum.org/v1/gonum/floats"

	"github.com/taishin-fem/taishin/loadpattern/internal/baseline"
)

// scaleAmplitudes returns the record after each frequency has been scaled, a few times, by the
// shortfall at its own period. That shifts no phase.
func (x *matcher) scaleAmplitudes(record []float64) []float64 {
	const scalings = 3
	// mostGain bounds the logarithm of one gain over another, lest a gap be filled with rounding.
	const mostGain = 7
	n := len(record)
	// Padding keeps the filter's ringing from wrapping round.
	padded := make([]float64, quickSize(n+atLeast(4*x.To/x.step)))
	floats.ScaleTo(padded[:n], 1/floats.Norm(record, math.Inf(1)), record)
	floats.AddConst(-floats.Sum(padded)/float64(n), padded[:n])
	fft := fourier.NewFFT(len(padded))
	lines := fft.Coefficients(nil, padded)
	positions := make([]float64, len(lines))
	for i := range lines {
		frequency := fft.Freq(i) / x.step
		lines[i] *= complex(x.fade(frequency)/float64(len(padded)), 0)
		positions[i] = x.position(frequency)
	}

	gains, shortfalls := make([]float64, len(x.periods)), make([]float64, len(x.periods))
	scaled := make([]complex128, len(lines))
	drift := baseline.NewCubic(n)
	filtered := func() []float64 {
		for i, line := range lines {
			scaled[i] = line * complex(math.Exp(interpolate(gains, positions[i])), 0)
		}
		motion := fft.Sequence(padded, scaled)[:n]
		drift.Remove(motion)
		taper(motion, x.step)
		return motion
	}
	for range scalings {
		x.bank.shake(filtered(), within(0.06), func(k int, r response) { shortfalls[k] = x.shortfall(k, r) })
		// A gain that is sharp in frequency would smear the motion in time.
		smooth(shortfalls, func(int) float64 { return 2 })
		floats.Add(gains, shortfalls)
		most := floats.Min(gains) + mostGain
		for k, gain := range gains {
			gains[k] = min(gain, most)
		}
	}
	return slices.Clone(filtered())
}
