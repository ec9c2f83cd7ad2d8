package element

import (
	"cmp"
	"errors"
	"math"

	"gonum.org/v1/gonum/spatial/r3"
)

// Geometry says how a beam's displacements enter its equilibrium.
type Geometry int

// The geometries of a beam.
const (
	Linear Geometry = iota // not at all
	PDelta                 // the axial force at mid-length acts on the chord's sway
)

// Beam is an elastic Euler-Bernoulli beam.
type Beam struct {
	Section  Section
	Geometry Geometry
	// YAxis, made perpendicular to the member, is its local y in space. If zero
	// it is global y, or global -x for a member within 1e-3 rad of vertical.
	// In a plane, local y is local x turned by +90°.
	YAxis r3.Vec
}

// Place implements [Element].
func (b Beam) Place(dimension int, at []r3.Vec) (Parts, error) {
	x, length, err := chord(at)
	s := b.Section
	if err = cmp.Or(err, s.check(len(Freedoms(dimension)))); err != nil {
		return Parts{}, err
	}
	y, err := b.localY(dimension, x)
	if err != nil {
		return Parts{}, err
	}
	frame := &Frame{
		planar: dimension == 2, x: x, y: y, z: r3.Cross(x, y), length: length, inverse: 1 / length, weight: s.Weight,
		axial: s.E * s.A / length, torsion: s.G * s.J / length, bendZ: newBending(s.E * s.Iz / length), bendY: newBending(s.E * s.Iy / length),
	}
	parts := Parts{Frame: frame, Weight: s.Weight * length}
	if b.Geometry == PDelta {
		parts.Sway = &Sway{Axial: relative(0, 1, UX, x), Stiffness: frame.axial, Length: length}
		for _, axis := range []r3.Vec{frame.y, frame.z}[:dimension-1] {
			parts.Sway.Across = append(parts.Sway.Across, relative(0, 1, UX, axis))
		}
	}
	return parts, nil
}

func (b Beam) localY(dimension int, x r3.Vec) (r3.Vec, error) {
	given := b.YAxis != r3.Vec{}
	hint := r3.Vec{Y: 1}
	switch {
	case dimension == 2 && given:
		return r3.Vec{}, errors.New("y_axis has no meaning in a 2D model")
	case dimension == 2:
		return r3.Vec{X: -x.Y, Y: x.X}, nil
	case given:
		hint = r3.Unit(b.YAxis)
	case math.Hypot(x.X, x.Z) < math.Sin(1e-3):
		hint = r3.Vec{X: -1}
	}
	y := r3.Sub(hint, r3.Scale(r3.Dot(hint, x), x))
	if !(r3.Norm(y) > 1e-6) {
		return r3.Vec{}, errors.New("its y_axis lies along the member; give a direction across it")
	}
	return r3.Unit(y), nil
}

func newBending(k float64) bending { return bending{4 * k, 2 * k, 4 * k} }
