package element

import (
	"errors"
	"fmt"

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
	// Span is set for a beam, and Load for a beam or a cable. A beam is a Frame or a Core.
	Span  *Span
	Load  Loader
	Frame *Frame
	Core  *Core
	Sway  *Sway
	Tilt  *Tilt
	Links []Link
	// Ties are deformations that are exactly zero.
	Ties [][]Term
	// Strokes watch a spring's horizontal deformation for an ultimate point: in space, its resultant.
	Strokes []Gauge
	// Weight is the whole weight. Half of its mass goes to each end, unless there are Masses.
	Weight float64
	Masses []MassPoint
	// Breaks are the places along a beam where its loads are to begin and end, in
	// order from 0 to 1; nil if it has named none.
	Breaks []float64
	// Expands is the stretch of a beam or a truss that a strain acts on, in lengths from end i.
	Expands [2]float64
	// Euler is the load at which it would buckle between pins; zero if unknown.
	Euler float64
}

// Loader turns a load along a beam into loads on its nodes' freedoms, and the
// beam's own part: a frame's fixed-end forces, or a core's load. Both add up
// over loads, and the own part has the same length for all.
type Loader func(SpanLoad) (nodal, own []float64)

// Link is one deformation with the law that resists it.
type Link struct {
	Freedom Freedom // in the element's own axes
	Terms   []Term
	Law     hysteresis.Law // nil if free or rigid
	Rigid   bool
}

// Sway is the P-delta effect in a member: its axial force N resists each
// deformation Across with N/Length. N is Stiffness times the Axial deformation or,
// without that, the force of the core's first port or of the link UX.
type Sway struct {
	Axial             []Term
	Across            [][]Term // along local y, then z
	Stiffness, Length float64
}

func newSway(dimension int, y, z r3.Vec, length float64) *Sway {
	sway := &Sway{Length: length, Across: [][]Term{relative(0, 1, UX, y)}}
	if dimension == 3 {
		sway.Across = append(sway.Across, relative(0, 1, UX, z))
	}
	return sway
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
