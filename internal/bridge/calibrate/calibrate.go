// Package calibrate fits a hinge spring and a shaft to the hand method for an RC pier.
package calibrate

import (
	"github.com/taishin-fem/taishin/element/rc"
	"github.com/taishin-fem/taishin/hysteresis"
)

// Hinge returns the moment-rotation skeleton of a spring at the middle of a
// rigid zone, and the moment-curvature skeleton of a shaft that is flexible from
// that zone up to a height; all in N and mm.
//
// The spring is the shaft's curve times the zone, cut flat at the moment that it
// has when the foot has Mu. The curvature of yield is then the one unknown, and
// the displacement is linear in it: it is chosen so that the model yields at the
// hand method's δy. The spring's plastic rotation makes up δu - δy.
func Hinge(p rc.Pier, zone, flexible float64, cracks bool) (hinge, shaft hysteresis.Skeleton) {
	shaft = p.Shaft()
	h, mu, crack := p.Height, shaft.Yield.Force, shaft.Crack
	arm := h - zone/2
	if !cracks || crack.Force > 0.9*mu*arm/h {
		crack = hysteresis.Point{}
	}
	// curvature is that at a distance y below the force.
	curvature := func(y, yield float64) float64 {
		m := mu * y / h
		if m < crack.Force {
			return crack.Deformation * m / crack.Force
		}
		return crack.Deformation + (yield-crack.Deformation)*(m-crack.Force)/(mu-crack.Force)
	}
	// between is ∫φ·y dy over a length in which the curvature is straight.
	between := func(a, b, yield float64) float64 {
		return (b - a) * (curvature(a, yield)*(2*a+b) + curvature(b, yield)*(a+2*b)) / 6
	}
	from, to := max(h-flexible, 0), h-zone
	kink := min(max(crack.Force/mu*h, from), to)
	displacement := func(yield float64) float64 {
		return curvature(arm, yield)*zone*arm + between(from, kink, yield) + between(kink, to, yield)
	}
	trial := shaft.Yield.Deformation
	yield := trial * (p.Capacity.Yield.Deformation - displacement(0)) / (displacement(trial) - displacement(0))
	if crack.Force > 0 && yield < 1.05*crack.Deformation*mu/crack.Force {
		return Hinge(p, zone, flexible, false) // It would hardly soften at the crack.
	}
	shaft.Crack = crack
	shaft.Yield.Deformation = yield
	shaft.Ultimate.Deformation = shaft.Ultimate.Deformation + yield - trial
	hinge.Crack = hysteresis.Point{Deformation: crack.Deformation * zone, Force: crack.Force}
	hinge.Yield = hysteresis.Point{Deformation: curvature(arm, yield) * zone, Force: mu * arm / h}
	hinge.Ultimate = hinge.Yield
	hinge.Ultimate.Deformation += (p.Capacity.Ultimate.Deformation - p.Capacity.Yield.Deformation) / arm
	return hinge, shaft
}
