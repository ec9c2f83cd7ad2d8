package matching

import (
	"math"
	"math/cmplx"

	"gonum.org/v1/gonum/dsp/fourier"
)

// tint is the colour of the wavelets at one Fourier line. It is a symmetric matrix, since a
// change that would turn the motion's phase is held to a share of one that would not.
type tint struct{ xx, xy, yy float64 }

// of returns a line's real and imaginary parts, coloured.
func (t tint) of(x, y float64) (float64, float64) { return t.xx*x + t.xy*y, t.xy*x + t.yy*y }

// colourOf returns a tint for each line. Its size is a geometric mean of the motion's smoothed
// Fourier amplitude and that which the target implies, Sa·√T. Outside the range it fades.
func (x *matcher) colourOf(motion []float64, fft *fourier.FFT) []tint {
	const turning = 0.45
	padded := make([]float64, fft.Len())
	copy(padded, motion)
	lines := fft.Coefficients(nil, padded)
	power := make([]float64, fft.Len()/2)
	for i := range power {
		power[i] = real(lines[i] * cmplx.Conj(lines[i]))
	}
	smooth(power, func(i int) float64 { return 0.15 * float64(i) })
	colour := make([]tint, len(power))
	for i := 1; i < len(colour); i++ {
		frequency := fft.Freq(i) / x.step
		implied := interpolate(x.wanted, x.position(frequency)) / math.Sqrt(frequency)
		beyond := frequency * x.From / 3
		size := math.Sqrt(implied*math.Sqrt(power[i])) * x.fade(frequency) / (1 + beyond*beyond*beyond*beyond)

		// What lies across the line's own phase is cut down. A line that is far weaker than its
		// neighbours has hardly a phase to keep.
		re, im := real(lines[i]), imag(lines[i])
		cut := (1 - turning) / (re*re + im*im + 0.05*power[i])
		colour[i] = tint{size * (1 - cut*im*im), size * cut * re * im, size * (1 - cut*re*re)}
	}
	return colour
}
