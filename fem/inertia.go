package fem

import (
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem/internal/quintic"
)

// inertia is the consistent mass of a beam, as its forces see it.
type inertia struct {
	member, number int
	mass, length   float64
	points         []inertiaPoint
	// ends gives each end force from the absolute accelerations.
	ends []row
}

type inertiaPoint struct {
	variables []int // by global axis
	// force and moment are the departures of the first and the second integral of
	// the cubic that is 1 at this point, and 0 at the others.
	force, moment quintic.Poly
}

// addInertia gives a beam's mass points their variables.
func (b *builder) addInertia(m int, parts element.Parts, toRow func([]element.Term) row) {
	member, axes := b.model.Members[m], parts.Span.Axes()
	made := &inertia{member: m, number: len(b.inertias), mass: parts.Weight / b.model.Gravity, ends: make([]row, 2*len(b.freedoms))}
	made.length = b.model.length(m)
	var places []float64
	for _, point := range parts.Masses {
		places = append(places, point.At)
	}
	for k, point := range parts.Masses {
		p := inertiaPoint{force: quintic.Lagrange(places, k).Integral()}
		p.moment = p.force.Integral()
		p.force[1] -= p.force.At(1)
		p.moment[1] -= p.moment.At(1)
		for axis, terms := range point.Moves {
			v := b.addVariable(member.Nodes[0], element.Freedom(axis), member.Name, false)
			b.mass[v], p.variables = point.Share*made.mass, append(p.variables, v)
			b.constraints = append(b.constraints, row{{Variable: v, Factor: -1}}.plus(1, toRow(terms)))
			made.addToEnds(row{{Variable: v, Factor: b.mass[v]}}, terms, axes, b.freedoms)
		}
		made.points = append(made.points, p)
	}
	b.members[m].inertia, b.inertias = made, append(b.inertias, made)
}

// addToEnds passes a point's force to the beam's ends, by the terms of its movement.
func (in *inertia) addToEnds(force row, terms []element.Term, axes [3]r3.Vec, freedoms []element.Freedom) {
	for _, t := range terms {
		for k, f := range freedoms {
			if f.IsRotation() == t.Freedom.IsRotation() {
				end := &in.ends[t.Node*len(freedoms)+k]
				*end = end.plus(t.Factor*component(axes[f%3], int(t.Freedom%3)), force)
			}
		}
	}
}

func component(v r3.Vec, axis int) float64 {
	all := [...]float64{v.X, v.Y, v.Z}
	return all[axis]
}

func (in *inertia) renumber(index []int) {
	for _, p := range in.points {
		for k, v := range p.variables {
			p.variables[k] = index[v]
		}
	}
	for _, end := range in.ends {
		for k, t := range end {
			end[k].Variable = index[t.Variable]
		}
	}
}

// addDiagram adds the departure from the load -m·a.
func (in *inertia) addDiagram(p *quintic.Poly, x *snapshot, axes [3]r3.Vec, f element.Freedom) {
	direction, scale := axes[f%3], in.mass
	switch f {
	case element.RX:
		return
	case element.RY:
		direction, scale = axes[2], in.mass*in.length
	case element.RZ:
		direction, scale = axes[1], -in.mass*in.length
	}
	for n := range in.points {
		point, acceleration := &in.points[n], 0.0
		for axis, v := range point.variables {
			acceleration += component(direction, axis) * x.absolute[v]
		}
		if f.IsRotation() {
			p.Add(scale*acceleration, point.moment[:])
		} else {
			p.Add(scale*acceleration, point.force[:])
		}
	}
}

// addInertiaForces adds the beams' own inertia to their end forces. It is called
// once after those have been computed, when the absolute accelerations are known.
func (s *Structure) addInertiaForces(x *snapshot) {
	for _, in := range s.inertias {
		for k, end := range in.ends {
			x.values[s.endPlace(in.member, k)] += end.dot(x.absolute)
		}
	}
}
