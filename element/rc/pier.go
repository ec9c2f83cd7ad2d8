package rc

import (
	"errors"
	"math"

	"github.com/taishin-fem/taishin/hysteresis"
)

// Pier is a cantilever of one section under a force at its Height.
type Pier struct {
	Bending
	Height, HingeLength float64
	// Capacity is displacement and force. It is the design curve: straight through
	// first yield to the ultimate force, and flat from there.
	Capacity hysteresis.Skeleton
}

// Pier applies the hand method.
func (c Column) Pier() (Pier, error) {
	if !(c.Height > 0) {
		return Pier{}, errors.New("a pier needs its height")
	}
	b, err := c.Bend()
	if err != nil {
		return Pier{}, err
	}
	p := Pier{Bending: b, Height: c.Height, HingeLength: c.HingeLength()}
	if p.HingeLength >= p.Height {
		return Pier{}, errors.New("the pier is shorter than its hinge")
	}
	shaft, force := b.Shaft(), b.Ultimate.Force/c.Height
	yield := p.Displacement(b.FirstYield) * b.Ultimate.Force / b.FirstYield.Force
	plastic := (shaft.Ultimate.Deformation - shaft.Yield.Deformation) * p.HingeLength * (c.Height - p.HingeLength/2)
	p.Capacity = hysteresis.Skeleton{
		Crack:    hysteresis.Point{Deformation: p.Displacement(b.Crack), Force: b.Crack.Force / c.Height},
		Yield:    hysteresis.Point{Deformation: yield, Force: force},
		Ultimate: hysteresis.Point{Deformation: yield + plastic, Force: force},
	}
	return p, nil
}

// Displacement returns ∫φ·y dy over the height when the foot is at a point of the
// Curve, each section above it being where the curve first has its moment.
func (p Pier) Displacement(foot hysteresis.Point) float64 {
	sum, last := 0.0, hysteresis.Point{}
	for _, next := range p.Curve[1:] {
		if next.Force >= foot.Force {
			next.Deformation = last.Deformation + (next.Deformation-last.Deformation)*(foot.Force-last.Force)/(next.Force-last.Force)
			next.Force = foot.Force
		}
		if next.Force > last.Force {
			// Both φ and y are straight between two points.
			a, b := last.Force/foot.Force, next.Force/foot.Force
			sum += (b - a) * (last.Deformation*(2*a+b) + next.Deformation*(a+2*b)) / 6
			if last = next; next.Force == foot.Force {
				break
			}
		}
	}
	return sum * p.Height * p.Height
}

// Shaft returns the moment-curvature skeleton: from the crack to the ultimate
// moment on the secant through first yield, and flat from there.
func (b Bending) Shaft() hysteresis.Skeleton {
	yield := hysteresis.Point{Deformation: b.FirstYield.Deformation * b.Ultimate.Force / b.FirstYield.Force, Force: b.Ultimate.Force}
	return hysteresis.Skeleton{Crack: b.Crack, Yield: yield, Ultimate: b.Ultimate}
}

// YieldStiffness is the EI of an elastic cantilever that yields where the pier does.
func (p Pier) YieldStiffness() float64 {
	return p.Capacity.Yield.Force * math.Pow(p.Height, 3) / (3 * p.Capacity.Yield.Deformation)
}

// Hinge returns the moment-rotation skeleton of a spring at the middle of a rigid
// hinge zone, under a shaft of the YieldStiffness. That model follows Capacity
// through yield and the ultimate point.
func (p Pier) Hinge() hysteresis.Skeleton {
	arm := p.Height - p.HingeLength/2
	shaft := p.Capacity.Yield.Deformation * math.Pow(1-p.HingeLength/p.Height, 3)
	turned := func(at hysteresis.Point) hysteresis.Point {
		return hysteresis.Point{Deformation: (at.Deformation - shaft) / arm, Force: at.Force * arm}
	}
	return hysteresis.Skeleton{Yield: turned(p.Capacity.Yield), Ultimate: turned(p.Capacity.Ultimate)}
}
