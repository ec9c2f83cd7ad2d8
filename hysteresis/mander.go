package hysteresis

import (
	"cmp"
	"errors"
	"math"
)

// Mander is the confined concrete of Mander, Priestley and Park (1988), on
// Popovics's curve. It unloads as [KentPark] does.
type Mander struct {
	// Fc and E are the unconfined strength and the modulus.
	Fc, E float64
	// Pressure is the effective confining stress, equal in both directions.
	Pressure float64
	// Ultimate is the strain at which the hoops break. It only marks the point:
	// the curve goes on.
	Ultimate float64
}

func (l Mander) peak() Point {
	gain := 2.254*math.Sqrt(1+7.94*l.Pressure/l.Fc) - 2*l.Pressure/l.Fc - 1.254
	return Point{0.002 * (1 + 5*(gain-1)), gain * l.Fc}
}

func (l Mander) rules() *concrete {
	peak := l.peak()
	r := l.E / (l.E - peak.secant())
	return &concrete{initial: l.E, peak: peak.Deformation, last: math.Inf(1), envelope: func(strain float64) (float64, float64) {
		x := strain / peak.Deformation
		power := min(math.Pow(x, r), 1e100)
		below := r - 1 + power
		return peak.Force * r * x / below, peak.secant() * r * (r - 1) * (1 - power) / (below * below)
	}}
}

// Start implements [Law].
func (l Mander) Start() (State, error) {
	if err := cmp.Or(positive("fc", l.Fc), positive("E", l.E), nonNegative("the pressure", l.Pressure), nonNegative("ultimate", l.Ultimate)); err != nil {
		return nil, err
	}
	if l.Pressure > l.Fc || l.E <= l.peak().secant() {
		return nil, errors.New("the pressure must be below fc, and E above the secant to the peak; check that they are in the same unit")
	}
	return l.rules().start(), nil
}

// Traits implements [Law].
func (l Mander) Traits() Traits { return l.rules().traits(l.Ultimate) }
