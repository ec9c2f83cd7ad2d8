package loadpattern

import (
	"math"
	"math/bits"
	"math/cmplx"

	"gonum.org/v1/gonum/dsp/fourier"
	"gonum.org/v1/gonum/floats"
)

const knotsPerDecade = 100

// filter changes a motion's Fourier amplitudes by gains that are given at knots
// and linear between them. It shifts no phase.
type filter struct {
	motion Motion
	fft    *fourier.FFT
	knots  []float64 // frequencies
	lines  []line
}

// line is a Fourier coefficient between the knots knot and knot+1.
type line struct {
	value complex128
	knot  int
	upper float64 // the share of knot+1
}

// newFilter has knots a little beyond the periods from and to. It fades out the
// periods well beyond to, which would only add ground displacement.
func newFilter(m Motion, from, to float64) *filter {
	// Padding keeps the filter's ringing from wrapping round.
	padded := make([]float64, 1<<bits.Len(uint(len(m.Acceleration)+int(4*to/m.Step))))
	copy(padded, m.WithoutMean().Acceleration)
	low, high := 0.6/to, 2.5/from
	f := &filter{motion: m, fft: fourier.NewFFT(len(padded))}
	f.knots = floats.LogSpan(make([]float64, int(knotsPerDecade*math.Log10(high/low))), low, high)
	for i, value := range f.fft.Coefficients(nil, padded) {
		frequency, last := f.fft.Freq(i)/m.Step, float64(len(f.knots)-1)
		at := min(max(math.Log(frequency/low)/math.Log(high/low), 0), 1) * last
		knot, fade := min(at, last-1), 1/(1+math.Pow(low/frequency, 6))
		f.lines = append(f.lines, line{value * complex(fade/float64(len(padded)), 0), int(knot), at - math.Floor(knot)})
	}
	return f
}

func exponentials(logs []float64) []float64 {
	values := make([]float64, len(logs))
	for j, v := range logs {
		values[j] = math.Exp(v)
	}
	return values
}

// apply filters by the logarithmic gains. The result starts and ends at zero,
// without drift.
func (f *filter) apply(gains []float64) Motion {
	factors, coefficients := exponentials(gains), make([]complex128, len(f.lines))
	for i, l := range f.lines {
		coefficients[i] = l.value * complex((1-l.upper)*factors[l.knot]+l.upper*factors[l.knot+1], 0)
	}
	n := len(f.motion.Acceleration)
	m := Motion{f.motion.Step, f.fft.Sequence(nil, coefficients)[:n]}
	taper := min(int(0.5/m.Step), n/20)
	for i := range taper {
		weight := (1 - math.Cos(math.Pi*float64(i)/float64(taper))) / 2
		m.Acceleration[i] *= weight
		m.Acceleration[n-1-i] *= weight
	}
	return m.WithoutDrift()
}

// shares returns each knot's share in an oscillator's displacement at a time:
// how that changes, in proportion, with the knot's factor.
func (f *filter) shares(factors []float64, period, damping, time float64) []float64 {
	dst := make([]float64, len(factors))
	spacing := 2 * math.Pi * f.fft.Freq(1) / f.motion.Step
	phase, turn, own := complex(1, 0), cmplx.Rect(1, spacing*time), 2*math.Pi/period
	// Far above its own frequency, the oscillator hardly moves.
	for i, l := range f.lines[:min(len(f.lines), int(8*own/spacing))] {
		omega := float64(i) * spacing
		a, b, z := own*own-omega*omega, 2*damping*own*omega, l.value*phase
		part := (real(z)*a + imag(z)*b) / (a*a + b*b)
		dst[l.knot] += (1 - l.upper) * part
		dst[l.knot+1] += l.upper * part
		phase *= turn
	}
	floats.Mul(dst, factors)
	floats.Scale(1/floats.Sum(dst), dst)
	return dst
}
