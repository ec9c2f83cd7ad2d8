package fem

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem/internal/quintic"
	"github.com/taishin-fem/taishin/fem/internal/tie"
)

// Mass returns the mass on a node's freedom, with half of each member's.
func (s *Structure) Mass(node int, f element.Freedom) float64 {
	if v := s.variable(node, f); v >= 0 {
		return s.lumped[v]
	}
	return 0
}

// MovableMass returns the mass that can move along UX, UY or UZ.
func (s *Structure) MovableMass(direction element.Freedom) float64 {
	sum := 0.0
	if direction >= element.UX && direction <= element.UZ {
		for _, i := range s.movable[direction] {
			sum += s.mass[i]
		}
	}
	return sum
}

// factorMass writes the mass matrix as the sum of r·rᵀ over independent roots r,
// one for each mode. They are the columns of its Cholesky factor, pivots first.
func (s *Structure) factorMass() {
	pivots, coupled := diagonal(s.massMatrix), false
	s.massMatrix.DoNonZero(func(i, j int, _ float64) { coupled = coupled || i != j })
	var t *tangent
	if coupled {
		t = s.newTangent(0)
		t.Semidefinite = true
		t.factorise(t.used, scaled{s.massMatrix, 1})
		pivots = t.Pivots()
	}
	for i, pivot := range pivots {
		if !(pivot > 0) {
			continue
		}
		root := row{{Variable: i, Factor: math.Sqrt(pivot)}}
		if coupled {
			t.Column(i, func(j int, v float64) {
				if v != 0 {
					root = append(root, tie.Term{Variable: j, Factor: v * root[0].Factor})
				}
			})
		}
		s.roots = append(s.roots, root)
	}
}

// accelerate adds to a what the forces give the masses. It spoils the forces.
func (s *Structure) accelerate(a, forces []float64) {
	for _, root := range s.roots {
		forces[root[0].Variable] /= root[0].Factor
		root[1:].addTo(forces, -forces[root[0].Variable])
	}
	change := make([]float64, s.equations)
	for _, root := range slices.Backward(s.roots) {
		change[root[0].Variable] = (forces[root[0].Variable] - root[1:].dot(change)) / root[0].Factor
	}
	floats.Add(a[:s.equations], change)
}

// HasInertia reports whether mass, or the ground, decides the acceleration of a
// node's freedom. Otherwise it is only what the integration rule makes of the
// displacements, which can swing from step to step.
func (s *Structure) HasInertia(node int, f element.Freedom) bool {
	v := s.variable(node, f)
	if v < 0 {
		return false
	}
	massless := func(t tie.Term) bool { return s.massMatrix.At(t.Variable, t.Variable) == 0 }
	return s.mass[s.index[v]] > 0 || !slices.ContainsFunc(s.free(s.index[v]), massless)
}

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
