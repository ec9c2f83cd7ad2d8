package matching

import (
	"math"
	"math/rand/v2"

	"gonum.org/v1/gonum/dsp/fourier"
)

// Noise returns n samples from which a synthetic motion starts. Their phases are random, and
// their power is about that of the target, Sa²·T. Their envelope rises for a tenth of the
// duration, stays until four tenths, and has fallen to 2% at the end.
func Noise(seed uint64, n int, step float64, target Target) []float64 {
	random := rand.New(rand.NewPCG(seed, 0x7a15))
	size := quickSize(n)
	// Towards the period zero a target is the peak of the longer waves, and asks for no power of
	// its own. Rolling off there leaves the peak ground acceleration near that of the target.
	corner, unit := 1.5*max(10, 1/target.From), target.Spectrum(target.From*(1+aside))
	lines := make([]complex128, size/2+1)
	for i := 1; i < size/2; i++ {
		frequency := float64(i) / (float64(size) * step)
		sin, cos := math.Sincos(2 * math.Pi * random.Float64())
		sa := target.Spectrum(min(1/frequency, target.To)*(1-aside)) / unit
		if sa > 0 && !math.IsInf(sa, 0) { // Below its range the target may be anything.
			amplitude := sa / math.Sqrt(frequency*(1+math.Pow(frequency/corner, 4)))
			lines[i] = complex(amplitude*cos, amplitude*sin)
		}
	}
	noise := fourier.NewFFT(size).Sequence(nil, lines)[:n]
	for i := range noise {
		t := float64(i) / float64(n-1)
		noise[i] *= min(100*t*t, 1, math.Exp(math.Log(0.02)*(t-0.4)/0.6))
	}
	return noise
}
