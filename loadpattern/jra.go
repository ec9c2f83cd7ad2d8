package loadpattern

import (
	"fmt"
	"math"
	"slices"

	"github.com/taishin-fem/taishin/internal/code/jra"
)

// JRAMotion is a design motion of the Japan Road Association's specifications
// for highway bridges, part V.
type JRAMotion int

// The design motions.
const (
	JRALevel1 JRAMotion = iota
	JRATypeI            // Level 2, at a plate boundary
	JRATypeII           // Level 2, inland
)

func (m JRAMotion) exists() bool { return m >= JRALevel1 && m <= JRATypeII }

// JRACurve is the shape of the specifications' spectra and seismic coefficients.
type JRACurve struct {
	// Before From it is Rise·T^RisePower, but at least Floor.
	Rise, RisePower, Floor float64
	// From From to To it is Plateau.
	Plateau, From, To float64
	// After To it is Fall/T^FallPower.
	Fall, FallPower float64
}

// At returns the curve's value at a period.
func (c JRACurve) At(period float64) float64 {
	switch {
	case period < c.From:
		return max(c.Rise*math.Pow(period, c.RisePower), c.Floor)
	case period > c.To:
		return c.Fall / math.Pow(period, c.FallPower)
	}
	return c.Plateau
}

// JRASpectrum returns the standard spectrum, in m/s² at 5% damping, for the
// ground type 1, 2 or 3 in the edition of 1996, 2002, 2012 or 2017.
func JRASpectrum(motion JRAMotion, ground, edition int) (JRACurve, error) {
	switch {
	case !motion.exists() || ground < 1 || ground > 3:
		return JRACurve{}, fmt.Errorf("there is no motion %d on ground type %d", motion, ground)
	case !slices.Contains(jra.Editions, edition):
		return JRACurve{}, fmt.Errorf("the edition must be 1996, 2002, 2012 or 2017, not %d", edition)
	}
	curves := jra.Spectra(jra.Motions[motion], edition).Value
	return JRACurve(curves.On(ground)), nil
}

// JRAZoneFactor returns the factor of a zone: A, B or C, or from 2012 also A1,
// A2, B1 or B2, between which Type I differs.
func JRAZoneFactor(motion JRAMotion, zone string, edition int) (float64, error) {
	kind := jra.Level1
	if motion.exists() {
		kind = jra.Motions[motion]
	}
	if factor, ok := jra.ZoneFactor(kind, zone, edition); ok {
		return factor, nil
	}
	return 0, fmt.Errorf("zone %q has no factor for this motion and edition; use A1, A2, B1, B2 or C", zone)
}

// JRADampingFactor is cD, which corrects a spectrum from 5% damping to another ratio.
func JRADampingFactor(damping float64) float64 { return jra.DampingFactor(damping) }
