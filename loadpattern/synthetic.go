package loadpattern

import (
	"fmt"
	"math"
	"math/rand/v2"
)

// Synthesise returns a motion that matches the target, and its misfit as in
// [Motion.Matched]. It is seeded noise under an envelope that rises for a tenth
// of the duration, stays until four tenths, and has fallen to 2% at the end. It
// is no record, and no standard waveform.
func Synthesise(seed uint64, duration, step float64, target Target) (Motion, float64, error) {
	const draws, acceptable, mostSamples = 4, 0.09, 200_000
	if samples := duration / step; !(step > 0 && samples >= 1 && samples <= mostSamples) {
		return Motion{}, 0, fmt.Errorf("%g s at a step of %g s is not between 1 and %d steps", duration, step, mostSamples)
	}
	random := rand.New(rand.NewPCG(seed, 0x7a15))
	best, least := Motion{}, math.Inf(1)
	for draw := 0; draw < draws && least > acceptable; draw++ {
		noise := Motion{step, make([]float64, int(math.Round(duration/step))+1)}
		for i := range noise.Acceleration {
			t := float64(i) * step / duration
			noise.Acceleration[i] = (2*random.Float64() - 1) * min(100*t*t, 1, math.Pow(0.02, (t-0.4)/0.6))
		}
		m, misfit, err := noise.Matched(target)
		if err != nil {
			return Motion{}, 0, err
		}
		if misfit < least {
			best, least = m, misfit
		}
	}
	return best, least, nil
}
