package element

import (
	"errors"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"
)

// Tilt is the P-delta effect in a rigid body or a spring: the moment of the forces
// that it carries, once their points have moved.
type Tilt struct {
	// Movements are rotations and slips, each with terms of one kind.
	Movements [][]Term
	Couples   []Couple
}

// Couple resists the movement On with Factor times a carried force times the
// movement By. The force is that of one of the element's ties, or [Vertical].
type Couple struct {
	On, By, Tie int
	Factor      float64
}

// Vertical stands for the force in a spring's UY, in a [Couple].
const Vertical = -1

var errTurnsLittle = errors.New("its geometry must be linear or p-delta")

// addArm adds the force F along one axis, which a tie passes to a rigid body at
// the end of an arm a. Turned by θ, the body resists with
//
//	-(θ × a) × F = (a·F)·θ - (θ·F)·a
func (t *Tilt) addArm(dimension, tie int, axis Freedom, arm r3.Vec) {
	a := [...]float64{arm.X, arm.Y, arm.Z}
	for on, about := range Freedoms(dimension)[dimension:] {
		if about-RX == axis {
			continue
		}
		if a[axis] != 0 {
			t.Couples = append(t.Couples, Couple{On: on, By: on, Tie: tie, Factor: a[axis]})
		}
		if a[about-RX] != 0 {
			t.Couples = append(t.Couples, Couple{On: on, By: int(axis), Tie: tie, Factor: -a[about-RX]})
		}
	}
}

// tilt returns the effect of the vertical force N on the slip δ between the nodes
// i and j. Their plane of contact turns by θ, so the energy is N·δ·(θ × y): the
// moment N·δ acts on that plane, and the share N·θ of the force pushes along it.
func (s Spring) tilt(dimension, i, j int, axes [3]r3.Vec) *Tilt {
	t := &Tilt{}
	for _, f := range []Freedom{UX, UZ}[:dimension-1] {
		if slices.Contains(s.Rigid, f) {
			continue
		}
		about := r3.Cross(axes[UY], axes[f])
		slip, turn := len(t.Movements), len(t.Movements)+1
		t.Movements = append(t.Movements, relative(i, j, UX, axes[f]),
			append(along(i, RX, r3.Scale(1-s.Share, about)), along(j, RX, r3.Scale(s.Share, about))...))
		t.Couples = append(t.Couples, Couple{slip, turn, Vertical, 1}, Couple{turn, slip, Vertical, 1})
	}
	return t
}

func (s Spring) checkGeometry() error {
	switch {
	case s.Geometry != Linear && s.Geometry != PDelta:
		return errTurnsLittle
	case s.Geometry == Linear && s.Share != 0:
		return errors.New("its share is one of the P-delta moment, so it needs the geometry p-delta")
	case !(s.Share >= 0 && s.Share <= 1):
		return errors.New("its share of the P-delta moment must lie from 0 to 1")
	case s.Geometry == PDelta && s.Laws[UY] == nil && !slices.Contains(s.Rigid, UY):
		return errors.New("its P-delta moment is that of its vertical force, so it needs a uy")
	}
	return nil
}
