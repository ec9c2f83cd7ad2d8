// Package matching changes a ground acceleration so that its response spectrum
// follows a target.
//
// It first scales the Fourier amplitudes a few times, as is usual (amplitudes.go). That
// stalls some 20% from the target, since a peak owes much to other frequencies. It then
// adds small wavelets, one for each oscillator, by damped Gauss-Newton steps (passes.go).
//
// The same input must give the same motion in any units and on any processor, whose
// last bits differ. So the work is fixed beforehand, and no step chooses by the motion's
// values: there is no best of several, no test of convergence and no time of the peak.
// Every step is continuous in the motion, and damped enough not to magnify a difference.
package matching

import (
	"math"

	"gonum.org/v1/gonum/floats"
)

// Target is a spectrum that is positive between two periods.
type Target struct {
	Spectrum func(period float64) float64
	Damping  float64
	From, To float64
}

// aside is the share by which a period keeps off round numbers. A code's spectrum may have a small
// jump at one, and the last bit must not choose the side.
const aside = 1e-10

// Periods returns those at which the misfit is measured.
func (t Target) Periods() []float64 { return t.spaced(250) }

// spaced returns an even number of periods from end to end of the range, about so many to a decade.
func (t Target) spaced(perDecade float64) []float64 {
	pairs := atLeast((1 + perDecade*math.Log10(t.To/t.From)) / 2)
	return floats.LogSpan(make([]float64, 2*pairs), t.From*(1+aside), t.To*(1-aside/math.Pi))
}

// fade is the share of a frequency that a motion keeps. Periods well beyond
// the range would only add ground displacement.
func (t Target) fade(frequency float64) float64 {
	ratio := 0.6 / (frequency * t.To)
	cube := ratio * ratio * ratio
	return 1 / (1 + cube*cube)
}

// matcher holds what both stages share.
type matcher struct {
	Target
	step    float64
	periods []float64
	// wanted is the target at the periods, over its largest.
	wanted []float64
	bank   *bank
}

// Match returns a record of the given step, changed to follow the target. It starts and
// ends at zero, and leaves the ground at rest where it started. The record must not be
// constant, and the range must lie between 2.5 steps and half the duration.
func Match(record []float64, step float64, target Target) ([]float64, error) {
	// With less damping the spectrum has finer teeth.
	perDecade := 80 * math.Sqrt(0.05/min(max(target.Damping, 0.0125), 0.05))
	x := matcher{Target: target, step: step, periods: target.spaced(perDecade)}
	for _, period := range x.periods {
		x.wanted = append(x.wanted, target.Spectrum(period))
	}
	size := floats.Max(x.wanted)
	floats.Scale(1/size, x.wanted)

	// Both the pseudo and the absolute acceleration are to follow the target. Neighbouring
	// oscillators lean to the one and the other, which draws the two together.
	x.bank = newBank(x.periods, target.Damping, step, 10)
	x.bank.read(0.45, 0.85)

	motion := x.scaleAmplitudes(record)
	if err := x.addWavelets(motion); err != nil {
		return nil, err
	}
	floats.Scale(size, motion)
	return motion, nil
}

// shortfall is the logarithm of the target over the k-th oscillator's peak.
func (x *matcher) shortfall(k int, r response) float64 { return math.Log(x.wanted[k] / r.peak) }

// position returns a frequency's place among the periods, counted from 0.
func (x *matcher) position(frequency float64) float64 {
	share := -math.Log(frequency*x.From) / math.Log(x.To/x.From)
	return min(max(share, 0), 1) * float64(len(x.periods)-1)
}

// Misfit returns the largest share by which the pseudo or the absolute acceleration
// departs from the target.
func Misfit(motion []float64, step float64, target Target) float64 {
	periods, misfit := target.Periods(), 0.0
	// At 16 steps to a period, a sample comes within 2% of a peak, and a parabola within 0.06%.
	b := newBank(periods, target.Damping, step, 16)
	for _, dashpot := range []float64{0, 1} {
		b.read(dashpot)
		b.shake(motion, within(0.025), func(k int, r response) {
			misfit = max(misfit, math.Abs(r.peak/target.Spectrum(periods[k])-1))
		})
	}
	return misfit
}
