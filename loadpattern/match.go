package loadpattern

import (
	"errors"
	"fmt"
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/taishin-fem/taishin/loadpattern/internal/matching"
)

// Target is a spectrum that a motion is to match between two periods.
type Target struct {
	Spectrum Spectrum
	Damping  float64
	From, To float64
}

func (t Target) plain() matching.Target {
	return matching.Target{Spectrum: t.Spectrum, Damping: t.Damping, From: t.From, To: t.To}
}

// check says why no motion of this duration and step can be matched to the target, if none can.
func (t Target) check(duration, step float64) error {
	// The slack keeps a range that ends on a limit within it, whatever the rounding.
	const slack = 1 + 1e-9
	switch {
	case !(t.From > 0 && t.To > t.From*slack && t.To <= 1000*t.From*slack):
		return fmt.Errorf("the periods %g to %g s are no range to match in", t.From, t.To)
	case !(t.Damping >= 0 && t.Damping < 1):
		return fmt.Errorf("a target's damping ratio must be from 0 to less than 1, not %g", t.Damping)
	case !(step > 0) || t.From*slack < 2.5*step:
		return fmt.Errorf("a motion with a step of %g s cannot be matched below %g s; give a narrower range", step, 2.5*step)
	case !(t.To <= duration/2*slack):
		return fmt.Errorf("a motion of %g s is too short to be matched up to %g s; give a narrower range", duration, t.To)
	}
	for _, period := range t.plain().Periods() {
		if sa := t.Spectrum(period); !(sa > 0) || math.IsInf(sa, 0) {
			return fmt.Errorf("the target is not positive at %.3g s", period)
		}
	}
	return nil
}

// CheckMatch returns the error with which [Motion.Matched] would refuse, without doing its work.
func (m Motion) CheckMatch(target Target) error {
	switch peak := m.Peak(); {
	case peak == 0:
		return errors.New("a motion that is zero cannot be matched")
	case math.IsNaN(peak) || math.IsInf(peak, 0):
		return errors.New("a motion that is not finite cannot be matched")
	case floats.Max(m.Acceleration)-floats.Min(m.Acceleration) < 1e-6*peak:
		return errors.New("a motion that is constant cannot be matched")
	}
	return target.check(m.Duration(), m.Step)
}

// Matched returns the motion changed so that its spectrum follows the target. Its
// Fourier amplitudes are scaled, and small wavelets are added where it is strong, so it
// keeps nearly its phases and its envelope. The result has no drift, and is the same in
// any units and on any processor. The misfit is the largest share by which its absolute or
// its pseudo-acceleration departs from the target; the caller judges whether that will do.
func (m Motion) Matched(target Target) (matched Motion, misfit float64, err error) {
	if err := m.CheckMatch(target); err != nil {
		return Motion{}, 0, err
	}
	acceleration, err := matching.Match(m.Acceleration, m.Step, target.plain())
	if err != nil {
		return Motion{}, 0, err
	}
	return Motion{m.Step, acceleration}, matching.Misfit(acceleration, m.Step, target.plain()), nil
}
