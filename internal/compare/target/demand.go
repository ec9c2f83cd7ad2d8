package target

import (
	"math"

	"github.com/taishin-fem/taishin/loadpattern"
)

// Demand is an earthquake as the rules see it.
type Demand struct {
	// Displacement is the peak of a linear oscillator.
	Displacement func(period, damping float64) float64
	// Corner is the period Tc at which constant acceleration gives way to constant
	// velocity: 2π times the largest pseudo-velocity over the largest pseudo-acceleration.
	Corner float64
	// Peak is that largest pseudo-acceleration, at 5% damping.
	Peak float64
}

// Acceleration is the pseudo-acceleration of a linear oscillator.
func (d Demand) Acceleration(period, damping float64) float64 {
	return d.Displacement(period, damping) * math.Pow(2*math.Pi/period, 2)
}

// standardDamping is the ratio at which the corner is found.
const standardDamping = 0.05

// OfMotion returns a record's demand.
func OfMotion(m loadpattern.Motion) Demand {
	d := Demand{Displacement: func(period, damping float64) float64 { return m.Response(period, damping).Displacement }}
	d.findCorner(24)
	return d
}

// OfSpectrum returns a design spectrum's demand. One that is the same for every damping ratio
// counts as given for the ratio own, and is corrected from there by the specifications' cD.
func OfSpectrum(at func(damping float64) loadpattern.Spectrum, own float64) Demand {
	fixed := at(0.05)(1) == at(0.2)(1)
	d := Demand{Displacement: func(period, damping float64) float64 {
		acceleration := at(damping)(period)
		if fixed {
			acceleration *= loadpattern.JRADampingFactor(damping) / loadpattern.JRADampingFactor(own)
		}
		return acceleration * math.Pow(period/(2*math.Pi), 2)
	}}
	d.findCorner(1000)
	return d
}

func (d *Demand) findCorner(points int) {
	const shortest, longest = 0.1, 4.0
	var acceleration, velocity float64
	for i := range points {
		period := shortest * math.Pow(longest/shortest, float64(i)/float64(points-1))
		a := d.Acceleration(period, standardDamping)
		acceleration, velocity = max(acceleration, a), max(velocity, a*period/(2*math.Pi))
	}
	d.Peak = acceleration
	if acceleration > 0 {
		d.Corner = 2 * math.Pi * velocity / acceleration
	}
}
