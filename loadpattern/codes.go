package loadpattern

import (
	"fmt"

	"github.com/taishin-fem/taishin/internal/code/aashto"
	"github.com/taishin-fem/taishin/internal/code/eurocode8"
)

// Eurocode8 is the horizontal elastic spectrum of EN 1998-1:2004, 3.2.2.2. Its
// last branch is continued beyond the standard's 4 s.
type Eurocode8 struct {
	// Ag is the design ground acceleration on ground type A, importance included.
	Ag            float64
	S, TB, TC, TD float64
}

// NewEurocode8 takes the recommended parameters of the spectrum type 1 or 2 on
// the ground type A to E. A national annex may give others.
func NewEurocode8(ag float64, spectrumType int, ground string) (Eurocode8, error) {
	shape, known := eurocode8.Recommended(spectrumType, ground)
	if !known {
		return Eurocode8{}, fmt.Errorf("there is no spectrum of type %d on ground %q; the types are 1 and 2, and the grounds A to E",
			spectrumType, ground)
	}
	return Eurocode8{Ag: ag, S: shape.S, TB: shape.TB, TC: shape.TC, TD: shape.TD}, nil
}

// Spectrum returns the spectrum at a damping ratio.
func (e Eurocode8) Spectrum(damping float64) Spectrum {
	plateau := eurocode8.Plateau(damping)
	return func(period float64) float64 {
		if period < e.TB {
			return e.Ag * e.S * (1 + (plateau-1)*period/e.TB)
		}
		return e.Ag * e.S * plateau * min(1, e.TC/period) * min(1, e.TD/period)
	}
}

// AASHTO is the three-point spectrum of the LRFD Bridge Design Specifications,
// 3.10.4: the site's peak acceleration, and its values at 0.2 s and at 1 s.
type AASHTO struct {
	As, SDS, SD1 float64
}

// NewAASHTO applies the factors of the site class A to E to mapped values in g.
func NewAASHTO(pga, ss, s1 float64, site string) (AASHTO, error) {
	peak, known := aashto.PeakFactors.Value.Amplify(pga, site)
	if !known || !(pga >= 0 && ss > 0 && s1 > 0) {
		return AASHTO{}, fmt.Errorf("the mapped values must be positive and the site class one of A to E, not %q", site)
	}
	// The three tables have the same classes.
	short, _ := aashto.ShortPeriodFactors.Value.Amplify(ss, site)
	long, _ := aashto.LongPeriodFactors.Value.Amplify(s1, site)
	return AASHTO{As: peak, SDS: short, SD1: long}, nil
}

// Spectrum returns the spectrum at a damping ratio. It divides by the isolation
// guide's (h/0.05)^0.3, taken at no less than 1% and as no more than 1.7.
func (a AASHTO) Spectrum(damping float64) Spectrum {
	divisor, corner := aashto.DampingDivisor(damping), a.SD1/a.SDS
	start := aashto.PlateauStart.Value * corner
	return func(period float64) float64 {
		if period < start {
			return a.As + (a.SDS/divisor-a.As)*period/start
		}
		return a.SDS / divisor * min(1, corner/period)
	}
}
