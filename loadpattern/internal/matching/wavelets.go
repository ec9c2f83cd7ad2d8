package matching

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/dsp/fourier"
	"gonum.org/v1/gonum/floats"

	"github.com/taishin-fem/taishin/loadpattern/internal/oscillator"
)

// ends is the number of conditions at the end of a motion: no velocity, and no displacement.
const ends = 2

// wavelets are the changes that may be made to a motion. Each has the form
//
//	δa(t) = envelope(t) · Σ Re(colour(f)·z(f)·exp(2πift))
//
// so that it is large only at the times and frequencies at which the motion is.
// A quantity that changes by ∫ g·δa dt then changes by row·z, where the row holds the
// colour times the Fourier transform of envelope·g. The least z that changes it is a
// multiple of the row, and that is the quantity's wavelet.
type wavelets struct {
	step     float64
	fft      *fourier.FFT
	envelope []float64 // by sample, and zero from the motion's last
	colour   []tint    // by Fourier line
	// rows hold real and imaginary parts by turns: first those of the ends, then those of the
	// oscillators. An oscillator's stops at a few times its frequency, so that none is longer
	// than the one before.
	rows  [][]float64
	grids []grid // by oscillator

	// The rest is workspace.
	series, impulses []float64
	lines, pair      []complex128
}

// grid holds the few times at which an oscillator's g is worked out: a power of two over the transform's span.
type grid struct {
	step       float64
	envelope   []float64
	oscillator oscillator.Linear
	// gain makes up for what the oscillator's own frequency loses when impulses are spread over the grid.
	gain float64
}

func (x *matcher) newWavelets(motion []float64) *wavelets {
	size := quickSize(len(motion))
	w := &wavelets{step: x.step, fft: fourier.NewFFT(size), series: make([]float64, size), lines: make([]complex128, size/2+1)}
	w.envelope, w.colour = x.envelopeOf(motion, size), x.colourOf(motion, w.fft)

	const pointsPerPeriod, fewestPoints = 4, 64
	span := float64(size) * x.step
	var envelope []float64
	for pair := range slices.Chunk(x.periods, 2) {
		points := fewestPoints
		for points < atLeast(pointsPerPeriod*span/pair[0]) {
			points *= 2
		}
		if points != len(envelope) {
			envelope = make([]float64, points)
			for i := range envelope {
				envelope[i] = interpolate(w.envelope, float64(i)*float64(size)/float64(points))
			}
		}
		for _, period := range pair {
			step := span / float64(points)
			angle := math.Pi * step / period
			gain := math.Pow(angle/math.Sin(angle), 2)
			w.grids = append(w.grids, grid{step, envelope, oscillator.New(period, x.Damping, step), gain})
			w.rows = append(w.rows, make([]float64, min(points, size)))
		}
	}
	w.pair = make([]complex128, len(w.grids[0].envelope))

	end := float64(len(motion)-1) * x.step
	velocity := w.rowOf(func(float64) float64 { return 1 })
	displacement := w.rowOf(func(t float64) float64 { return end - t })
	w.rows = slices.Insert(w.rows, 0, velocity, displacement)
	return w
}

// envelopeOf returns the square root of the motion's running root mean square. The root leaves
// some room in the coda, where long periods may have their peaks.
func (x *matcher) envelopeOf(motion []float64, size int) []float64 {
	envelope := make([]float64, size+1)
	squares := floats.MulTo(envelope[:len(motion)], motion, motion)
	reach := 0.2 * x.To / x.step
	smooth(squares, func(int) float64 { return reach })
	largest := floats.Max(squares)
	for i, square := range squares {
		envelope[i] = math.Sqrt(math.Sqrt(square / largest))
	}
	taper(envelope[:len(motion)], x.step)
	return envelope
}

// rowOf returns the row of a g that is given at every sample.
func (w *wavelets) rowOf(g func(t float64) float64) []float64 {
	for i := range w.series {
		w.series[i] = w.envelope[i] * g(float64(i)*w.step) * w.step
	}
	row := make([]float64, len(w.rows[0]))
	for i, line := range w.fft.Coefficients(w.lines, w.series)[:len(row)/2] {
		row[2*i], row[2*i+1] = w.colour[i].of(real(line), imag(line))
	}
	return row
}

// follow sets the k-th oscillator's row from its response. It must be called for each in order.
//
// The quantity is the logarithm of the mean magnitude of the crests, each weighed by the square of
// its excess. Unlike the peak, that passes smoothly from one swing to another as the motion changes.
// Its g is the sum of the impulse responses that lead up to the crests, which the oscillator's
// transposed step gives, going back in time.
func (w *wavelets) follow(k int, r response) {
	grid := &w.grids[k]
	impulses, total := w.spread(r.crests, grid.step)
	// One complex transform serves two oscillators: each pushes the one before into the real part.
	pair := w.pair[:len(grid.envelope)]
	for i := len(impulses); i < len(pair); i++ {
		pair[i] = complex(imag(pair[i]), 0)
	}
	o, scale := &grid.oscillator, -grid.gain*grid.step/total
	var u, v float64
	for i, impulse := range slices.Backward(impulses) {
		u, v = o.U[0]*u+o.V[0]*v+impulse, o.U[1]*u+o.V[1]*v+r.lead*impulse
		if i < len(pair) {
			// At an impulse g jumps, and takes the mean of its two sides.
			pair[i] = complex(imag(pair[i]), (v-r.lead*impulse/2)*scale*grid.envelope[i])
		}
	}
	if k%2 == 0 {
		return
	}
	fourier.CoefficientsRadix2(pair)
	first, second := w.rows[ends+k-1], w.rows[ends+k]
	for i := 1; i < len(first)/2; i++ {
		a, b := pair[i], pair[len(pair)-i]
		first[2*i], first[2*i+1] = w.colour[i].of((real(a)+real(b))/2, (imag(a)-imag(b))/2)
		second[2*i], second[2*i+1] = w.colour[i].of((imag(a)+imag(b))/2, (real(b)-real(a))/2)
	}
}

// spread shares each crest's signed weight between the two nearest points of a grid. It also
// returns the weighed sum of the crests' magnitudes.
func (w *wavelets) spread(crests []crest, step float64) (impulses []float64, total float64) {
	if len(crests) == 0 {
		return nil, 0
	}
	points := int(crests[len(crests)-1].time/step) + 2
	w.impulses = slices.Grow(w.impulses[:0], points)[:points]
	clear(w.impulses)
	for _, c := range crests {
		weight, position := math.Copysign(c.excess*c.excess, c.reading), c.time/step
		i := int(position)
		later := weight * (position - float64(i))
		w.impulses[i] += weight - later
		w.impulses[i+1] += later
		total += weight * c.reading
	}
	return w.impulses, total
}

// sum returns the change that so much of each of the first wavelets makes. It lasts until the next call.
func (w *wavelets) sum(amounts []float64) []float64 {
	z := w.series
	clear(z)
	for k, amount := range amounts {
		floats.AddScaled(z[:len(w.rows[k])], amount, w.rows[k])
	}
	clear(w.lines)
	for i, colour := range w.colour {
		w.lines[i] = complex(colour.of(z[2*i]/2, z[2*i+1]/2))
	}
	change := w.fft.Sequence(w.series, w.lines)
	floats.Mul(change, w.envelope[:len(change)])
	return change
}
