package models

import (
	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/element/rc"
	"github.com/taishin-fem/taishin/hysteresis"
)

// A column has two ends, and bends in two planes.
const (
	foot, head    = 0, 1
	along, across = 0, 1
)

// pierKey lets piers that are alike share their section analysis.
type pierKey struct {
	section       *yaml.Node
	axial, height float64
	plane         int
	limit         rc.Limit
}

// cantilever applies the hand method to an end of a column, up to its point of
// contraflexure. It returns the zero value after a fault.
func (b *bridge) cantilever(s *support, end, plane int, limit rc.Limit) rc.Pier {
	c, units := *s.column, b.r.Units
	c.Axial, c.Height, c.Limit = s.axial[end]*units.Newtons, s.shearSpans[plane]*1000*units.Metres, limit
	key := pierKey{s.section.Node, c.Axial, c.Height, plane, limit}
	if p, known := b.piers[key]; known {
		return p
	}
	if plane == across {
		c.Section = c.Turned()
	}
	p, err := c.Pier()
	s.Check(err)
	b.piers[key] = p
	return p
}

// calibrate returns the moment-rotation skeleton of a spring at the middle of a
// rigid zone, and the moment-curvature skeleton of a shaft that is flexible from
// that zone up to a height; all in N and mm.
//
// The spring is the shaft's curve times the zone, cut flat at the moment that it
// has when the foot has Mu. The curvature of yield is then the one unknown, and
// the displacement is linear in it: it is chosen so that the model yields at the
// hand method's δy. The spring's plastic rotation makes up δu - δy.
func calibrate(p rc.Pier, zone, flexible float64, cracks bool) (hinge, shaft hysteresis.Skeleton) {
	shaft = p.Shaft()
	h, mu, crack := p.Height, shaft.Yield.Force, shaft.Crack
	arm := h - zone/2
	if !cracks || crack.Force > 0.9*mu*arm/h {
		crack = hysteresis.Point{}
	}
	// curvature is that at a distance y below the force.
	curvature := func(y, yield float64) float64 {
		if m := mu * y / h; m < crack.Force {
			return crack.Deformation * m / crack.Force
		}
		return crack.Deformation + (yield-crack.Deformation)*(mu*y/h-crack.Force)/(mu-crack.Force)
	}
	displacement := func(yield float64) float64 {
		sum, from, to := curvature(arm, yield)*zone*arm, max(h-flexible, 0), h-zone
		kink := min(max(crack.Force/mu*h, from), to)
		for _, part := range [][2]float64{{from, kink}, {kink, to}} {
			a, b := part[0], part[1]
			sum += (b - a) * (curvature(a, yield)*(2*a+b) + curvature(b, yield)*(a+2*b)) / 6
		}
		return sum
	}
	trial := shaft.Yield.Deformation
	yield := trial * (p.Capacity.Yield.Deformation - displacement(0)) / (displacement(trial) - displacement(0))
	if crack.Force > 0 && yield < 1.05*crack.Deformation*mu/crack.Force {
		return calibrate(p, zone, flexible, false) // It would hardly soften at the crack.
	}
	shaft.Crack, shaft.Yield.Deformation, shaft.Ultimate.Deformation = crack, yield, shaft.Ultimate.Deformation+yield-trial
	hinge.Crack = hysteresis.Point{Deformation: crack.Deformation * zone, Force: crack.Force}
	hinge.Yield = hysteresis.Point{Deformation: curvature(arm, yield) * zone, Force: mu * arm / h}
	hinge.Ultimate = hinge.Yield
	hinge.Ultimate.Deformation += (p.Capacity.Ultimate.Deformation - p.Capacity.Yield.Deformation) / arm
	return hinge, shaft
}
