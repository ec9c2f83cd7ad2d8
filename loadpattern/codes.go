package loadpattern

import (
	"fmt"
	"math"
	"strings"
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
	recommended := [2][5][4]float64{
		{{1, 0.15, 0.4, 2}, {1.2, 0.15, 0.5, 2}, {1.15, 0.2, 0.6, 2}, {1.35, 0.2, 0.8, 2}, {1.4, 0.15, 0.5, 2}},
		{{1, 0.05, 0.25, 1.2}, {1.35, 0.05, 0.25, 1.2}, {1.5, 0.1, 0.25, 1.2}, {1.8, 0.1, 0.3, 1.2}, {1.6, 0.05, 0.25, 1.2}},
	}
	row := strings.Index("ABCDE", ground)
	if len(ground) != 1 || row < 0 || spectrumType != 1 && spectrumType != 2 {
		return Eurocode8{}, fmt.Errorf("there is no spectrum of type %d on ground %q; the types are 1 and 2, and the grounds A to E", spectrumType, ground)
	}
	p := recommended[spectrumType-1][row]
	return Eurocode8{ag, p[0], p[1], p[2], p[3]}, nil
}

// Spectrum returns the spectrum at a damping ratio.
func (e Eurocode8) Spectrum(damping float64) Spectrum {
	plateau := 2.5 * max(math.Sqrt(10/(5+100*damping)), 0.55)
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
	short := [5][5]float64{{0.8, 0.8, 0.8, 0.8, 0.8}, {1, 1, 1, 1, 1}, {1.2, 1.2, 1.1, 1, 1}, {1.6, 1.4, 1.2, 1.1, 1}, {2.5, 1.7, 1.2, 0.9, 0.9}}
	long := [5][5]float64{short[0], short[1], {1.7, 1.6, 1.5, 1.4, 1.3}, {2.4, 2, 1.8, 1.6, 1.5}, {3.5, 3.2, 2.8, 2.4, 2.4}}
	row := strings.Index("ABCDE", site)
	if len(site) != 1 || row < 0 || !(pga >= 0 && ss > 0 && s1 > 0) {
		return AASHTO{}, fmt.Errorf("the mapped values must be positive and the site class one of A to E, not %q", site)
	}
	// A table's five columns are at multiples of its spacing.
	amplified := func(factors [5]float64, value, spacing float64) float64 {
		at := min(max(value/spacing-1, 0), 4)
		i := min(int(at), 3)
		return value * (factors[i] + (factors[i+1]-factors[i])*(at-float64(i)))
	}
	return AASHTO{amplified(short[row], pga, 0.1), amplified(short[row], ss, 0.25), amplified(long[row], s1, 0.1)}, nil
}

// Spectrum returns the spectrum at a damping ratio. It divides by the isolation
// guide's (h/0.05)^0.3, taken at no less than 1% and as no more than 1.7.
func (a AASHTO) Spectrum(damping float64) Spectrum {
	divisor, corner := min(math.Pow(max(damping, 0.01)/0.05, 0.3), 1.7), a.SD1/a.SDS
	return func(period float64) float64 {
		if period < 0.2*corner {
			return a.As + (a.SDS/divisor-a.As)*period/(0.2*corner)
		}
		return a.SDS / divisor * min(1, corner/period)
	}
}
