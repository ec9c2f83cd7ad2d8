package element

import (
	"errors"
	"fmt"
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/taishin-fem/taishin/hysteresis"
)

// Element describes a member.
type Element interface {
	// Place sets the element between its nodes' positions, or says why it
	// cannot stand there.
	Place(dimension int, at []r3.Vec) (Parts, error)
}

// Ground stands for the fixed ground in a [Term].
const Ground = -1

// Term is a freedom of one of an element's nodes, times a factor. A sum of
// terms is a deformation.
type Term struct {
	Node    int // index among the element's nodes, or Ground
	Freedom Freedom
	Factor  float64
}

// Parts is a placed element.
type Parts struct {
	Frame *Frame
	Sway  *Sway
	Links []Link
	// Ties are deformations that are exactly zero.
	Ties [][]Term
	// Weight is the whole weight. Half of it, and of its mass, goes to each end.
	Weight float64
}

// Link is one deformation with the law that resists it.
type Link struct {
	Freedom Freedom // in the element's own axes
	Terms   []Term
	Law     hysteresis.Law // nil if free or rigid
	Rigid   bool
}

// Sway is the P-delta effect in a member: its axial force N, which is Stiffness
// times the Axial deformation, resists each deformation Across with N/Length.
type Sway struct {
	Axial             []Term
	Across            [][]Term // along local y, then z
	Stiffness, Length float64
}

// Section holds the elastic properties of a beam or truss. Iz resists bending
// in the local x-y plane. Only beams in space need Iy, G and J.
type Section struct {
	E, A, Iz, Iy, G, J float64
	Weight             float64 // per length
}

// check requires the first count of E, A, Iz, Iy, G and J.
func (s Section) check(count int) error {
	names := [...]string{"E", "A", "Iz", "Iy", "G", "J"}
	for i, value := range []float64{s.E, s.A, s.Iz, s.Iy, s.G, s.J}[:count] {
		if !(value > 0) || math.IsInf(value, 0) {
			return fmt.Errorf("its section needs a positive %s", names[i])
		}
	}
	if !(s.Weight >= 0) || math.IsInf(s.Weight, 0) {
		return errors.New("its section's weight must be zero or positive")
	}
	return nil
}

// chord returns the unit vector and the distance from node i to node j.
func chord(at []r3.Vec) (r3.Vec, float64, error) {
	if len(at) != 2 {
		return r3.Vec{}, 0, fmt.Errorf("it needs two nodes, not %d", len(at))
	}
	span := r3.Sub(at[1], at[0])
	length := r3.Norm(span)
	if length <= 1e-12*r3.Norm(at[0]) {
		return r3.Vec{}, 0, errors.New("its two nodes lie at the same point; join such nodes with a spring or a rigid element")
	}
	return r3.Scale(1/length, span), length, nil
}
