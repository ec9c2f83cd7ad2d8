package loadpattern

import (
	"fmt"
	"math"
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

// The tables are second-hand or recalled, as the manual says. Their rows are
// the ground types I, II and III, in m/s² at 5% damping.
var (
	jraSpectra = [3][3]JRACurve{
		JRALevel1: {
			{4.31, 1. / 3, 1.6, 2, 0.1, 1.1, 2.2, 1}, {4.27, 1. / 3, 2, 2.5, 0.2, 1.3, 3.25, 1}, {4.3, 1. / 3, 2.4, 3, 0.34, 1.5, 4.5, 1},
		},
		JRATypeI: {
			{25.79, 1. / 3, 0, 14, 0.16, 0.6, 8.4, 1}, {21.53, 1. / 3, 0, 13, 0.22, 0.9, 11.7, 1}, {17.19, 1. / 3, 0, 12, 0.34, 1.4, 16.8, 1},
		},
		JRATypeII: {
			{44.63, 2. / 3, 0, 20, 0.3, 0.7, 11.04, 5. / 3}, {32.24, 2. / 3, 0, 17.5, 0.4, 1.2, 23.71, 5. / 3},
			{23.81, 2. / 3, 0, 15, 0.5, 1.5, 29.48, 5. / 3},
		},
	}
	jraTypeIBefore2012 = [3]JRACurve{
		{0, 0, 0, 7, 0, 1.4, 9.8, 1}, {15.05, 1. / 3, 7, 8.5, 0.18, 1.6, 13.6, 1}, {15.11, 1. / 3, 7, 10, 0.29, 2, 20, 1},
	}
)

// JRASpectrum returns the standard spectrum, in m/s² at 5% damping, for the
// ground type 1, 2 or 3 in the edition of 1996, 2002, 2012 or 2017.
func JRASpectrum(motion JRAMotion, ground, edition int) (JRACurve, error) {
	switch {
	case motion < JRALevel1 || motion > JRATypeII || ground < 1 || ground > 3:
		return JRACurve{}, fmt.Errorf("there is no motion %d on ground type %d", motion, ground)
	case edition != 1996 && edition != 2002 && edition != 2012 && edition != 2017:
		return JRACurve{}, fmt.Errorf("the edition must be 1996, 2002, 2012 or 2017, not %d", edition)
	case motion == JRATypeI && edition < 2012:
		return jraTypeIBefore2012[ground-1], nil
	}
	return jraSpectra[motion][ground-1], nil
}

// JRAZoneFactor returns the factor of a zone: A, B or C, or from 2012 also A1,
// A2, B1 or B2, between which Type I differs.
func JRAZoneFactor(motion JRAMotion, zone string, edition int) (float64, error) {
	factors := map[string]float64{"A": 1, "A1": 1, "A2": 1, "B": 0.85, "B1": 0.85, "B2": 0.85, "C": 0.7}
	if motion == JRATypeI && edition >= 2012 {
		factors = map[string]float64{"A1": 1.2, "A2": 1, "B1": 1.2, "B2": 1, "C": 0.8}
	}
	if factor, ok := factors[zone]; ok {
		return factor, nil
	}
	return 0, fmt.Errorf("zone %q has no factor for this motion and edition; use A1, A2, B1, B2 or C", zone)
}

// JRADampingFactor is cD, which corrects a spectrum from 5% damping to another ratio.
func JRADampingFactor(damping float64) float64 { return 1.5/(40*damping+1) + 0.5 }
