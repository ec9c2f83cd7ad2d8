package element

import (
	"cmp"
	"errors"
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/taishin-fem/taishin/hysteresis"
)

// Truss is a bar under small displacements. Its one link, UX, carries the axial
// force, positive in tension.
type Truss struct {
	// Section needs E and A. With its Iz or Iy, the bar has an Euler load.
	Section Section
	// Law, unless nil, gives stress by strain in place of E.
	Law hysteresis.Law
	// Geometry is Linear or PDelta.
	Geometry Geometry
}

// Place implements [Element].
func (t Truss) Place(dimension int, at []r3.Vec) (Parts, error) {
	axis, length, err := chord(at)
	if err = cmp.Or(err, t.check()); err != nil {
		return Parts{}, err
	}
	s := t.Section
	bar := Link{Freedom: UX, Terms: relative(0, 1, UX, axis), Law: hysteresis.Elastic{K: s.E * s.A / length}}
	if t.Law != nil {
		bar.Law = barLaw{t.Law, s.A, length}
	}
	least := min(cmp.Or(s.Iz, s.Iy), cmp.Or(s.Iy, s.Iz))
	parts := Parts{Links: []Link{bar}, Weight: s.Weight * length, Expands: [2]float64{0, length}, Euler: euler(s.E*least, length)}
	if t.Geometry == PDelta {
		y, _ := Beam{}.localY(dimension, axis) // The default never lies along the member.
		parts.Sway = newSway(dimension, y, r3.Cross(axis, y), length)
		if traits := bar.Law.Traits(); traits.Kind == hysteresis.Linear {
			parts.Sway.Axial, parts.Sway.Stiffness = bar.Terms, traits.Initial
		}
	}
	return parts, nil
}

func (t Truss) check() error {
	switch {
	case t.Geometry != Linear && t.Geometry != PDelta:
		return errTurnsLittle
	case !t.Section.isElastic():
		return errors.New("its section must be elastic; to let it yield, give it a law of stress and strain")
	case t.Law == nil:
		return t.Section.checkForBar()
	}
	_, err := t.Law.Start()
	return cmp.Or(err, t.Section.need(property{"A", t.Section.A}))
}

// euler is the load at which a pinned strut buckles.
func euler(stiffness, length float64) float64 {
	return math.Pi * math.Pi * stiffness / (length * length)
}

// barLaw turns a law of stress and strain into one of force and stretch.
type barLaw struct {
	material     hysteresis.Law
	area, length float64
}

func (b barLaw) Start() (hysteresis.State, error) {
	state, err := b.material.Start()
	return barState{state, b.area, b.length}, err
}

func (b barLaw) Traits() hysteresis.Traits {
	t, k := b.material.Traits(), b.area/b.length
	t.Initial, t.Scale, t.Hardening = k*t.Initial, k*t.Scale, k*t.Hardening
	for side := range t.Yield {
		t.Yield[side] *= b.length
		t.Ultimate[side] *= b.length
	}
	return t
}

type barState struct {
	material     hysteresis.State
	area, length float64
}

func (b barState) Trial(stretch, rate float64) hysteresis.Response {
	r, k := b.material.Trial(stretch/b.length, rate/b.length), b.area/b.length
	return hysteresis.Response{Force: b.area * r.Force, Stiffness: k * r.Stiffness, Damping: k * r.Damping}
}

func (b barState) Commit()                 { b.material.Commit() }
func (b barState) Stored() float64         { return b.area * b.length * b.material.Stored() }
func (b barState) Clone() hysteresis.State { return barState{b.material.Clone(), b.area, b.length} }
