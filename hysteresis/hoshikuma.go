package hysteresis

import (
	"cmp"
	"errors"
	"math"
)

// Hoshikuma is the confined concrete of Hoshikuma, Kawashima, Nagaya and Taylor
// (1997). Past its peak it falls on a line to a fifth of the peak stress. It
// unloads as [KentPark] does.
type Hoshikuma struct {
	// Fc and E are the unconfined strength and the modulus.
	Fc, E float64
	// HoopRatio is volumetric, and HoopFy the hoops' yield stress.
	HoopRatio, HoopFy float64
	Circular          bool
	// Drop is the share of the peak stress that is lost at the ultimate strain.
	Drop float64
}

// Peak returns the strain and the stress at the peak.
func (l Hoshikuma) Peak() Point {
	alpha, beta, pressure := 0.2, 0.4, l.HoopRatio*l.HoopFy
	if l.Circular {
		alpha, beta = 1, 1
	}
	return Point{0.002 + 0.033*beta*pressure/l.Fc, l.Fc + 3.8*alpha*pressure}
}

func (l Hoshikuma) falling() float64 { return 11.2 * l.Fc * l.Fc / (l.HoopRatio * l.HoopFy) }

func (l Hoshikuma) envelope(strain float64) (stress, slope float64) {
	peak := l.Peak()
	if strain < peak.Deformation {
		n := l.E / (l.E - peak.secant())
		power := math.Pow(strain/peak.Deformation, n-1)
		return l.E * strain * (1 - power/n), l.E * (1 - power)
	}
	if stress = peak.Force - l.falling()*(strain-peak.Deformation); stress > peak.Force/5 {
		return stress, -l.falling()
	}
	return peak.Force / 5, 0
}

// Stress returns the stress at a compressive strain under first loading, as magnitudes.
func (l Hoshikuma) Stress(strain float64) float64 {
	stress, _ := l.envelope(strain)
	return stress
}

func (l Hoshikuma) strainAfter(drop float64) float64 {
	return l.Peak().Deformation + drop*l.Peak().Force/l.falling()
}

func (l Hoshikuma) rules() *concrete {
	return &concrete{envelope: l.envelope, initial: l.E, peak: l.Peak().Deformation, last: l.strainAfter(0.8)}
}

// Start implements [Law].
func (l Hoshikuma) Start() (State, error) {
	if err := cmp.Or(positive("fc", l.Fc), positive("E", l.E), positive("the hoop ratio", l.HoopRatio), positive("the hoops' fy", l.HoopFy)); err != nil {
		return nil, err
	}
	if !(l.Drop >= 0 && l.Drop <= 0.8) {
		return nil, errors.New("the drop at the ultimate strain must lie between 0 and 0.8")
	}
	if l.E <= l.Peak().secant() {
		return nil, errors.New("the modulus E must be above the secant to the confined peak; check that E and fc are in the same unit")
	}
	return l.rules().start(), nil
}

// Traits implements [Law].
func (l Hoshikuma) Traits() Traits { return l.rules().traits(l.strainAfter(l.Drop)) }
