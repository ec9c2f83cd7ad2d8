package loadpattern

import (
	"fmt"
	"math"

	"github.com/taishin-fem/taishin/loadpattern/internal/matching"
)

// Synthesise returns a motion that matches the target, and its misfit as in
// [Motion.Matched]. It is seeded noise under an envelope that rises for a tenth
// of the duration, stays until four tenths, and has fallen to 2% at the end. It
// is no record, and no standard waveform.
func Synthesise(seed uint64, duration, step float64, target Target) (Motion, float64, error) {
	steps, err := SyntheticSteps(duration, step, target)
	if err != nil {
		return Motion{}, 0, err
	}
	return Motion{step, matching.Noise(seed, steps+1, step, target.plain())}.Matched(target)
}

// SyntheticSteps returns the number of steps of the motion that [Synthesise] would
// make, or why it would refuse. It does none of the work.
func SyntheticSteps(duration, step float64, target Target) (int, error) {
	const mostSteps = 200_000
	steps := duration / step
	if !(step > 0 && steps >= 1 && steps <= mostSteps) {
		return 0, fmt.Errorf("%g s at a step of %g s is not between 1 and %d steps", duration, step, mostSteps)
	}
	// A duration that ends midway between two steps takes the later, whatever the rounding.
	steps = math.Round(steps + 1e-7)
	return int(steps), target.check(steps*step, step)
}
