package fem

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/taishin-fem/taishin/element"
)

// Mobility reports whether a node's freedom can move, and whether it is idle:
// held only because nothing acts on it, like the rotation of a truss joint.
func (s *Structure) Mobility(node int, f element.Freedom) (moves, idle bool) {
	v := s.variable(node, f)
	if v < 0 {
		return false, false
	}
	return s.free(s.index[v]) != nil, s.idle[s.index[v]]
}

// Resolve takes a load apart into forces on nodes, and uniform loads on beams in
// their own axes. It reports false if the load holds anything else.
func (s *Structure) Resolve(load Load) (forces []Force, uniform []MemberLoad, ok bool) {
	if len(load.all) != s.loadSize() {
		return nil, nil, load.all == nil
	}
	whole, spans := s.parts(load.all), s.noLoad()
	if anyNonzero(whole.imposed) || anyNonzero(whole.shift) {
		return nil, nil, false
	}
	for m := range s.members {
		if own := s.ownLoad(whole, m); anyNonzero(own) {
			if s.members[m].span == nil {
				return nil, nil, false
			}
			l, fits := s.fitUniform(m, own)
			if !fits {
				return nil, nil, false
			}
			s.addMemberLoad(spans, l)
			uniform = append(uniform, l)
		}
	}
	rounding := 1e-12 * floats.Norm(spans.forces, math.Inf(1))
	for node := range s.model.Nodes {
		for _, f := range s.freedoms {
			i := s.index[s.variable(node, f)]
			if left := whole.forces[i] - spans.forces[i]; math.Abs(left) > rounding {
				forces = append(forces, Force{node, f, left})
			}
		}
	}
	return forces, uniform, true
}

// ownLoad returns a beam's own part of a load, as its [element.Loader] gives that.
func (s *Structure) ownLoad(load loadParts, member int) (own []float64) {
	switch m := &s.members[member]; {
	case m.load == nil:
	case m.frame < 0:
		own = slices.Clone(s.cores[m.core].load(load))
	default:
		for k := range 2 * len(s.freedoms) {
			own = append(own, load.fixed[s.batch.End(m.frame, k)])
		}
	}
	return own
}

// fitUniform finds the uniform load that comes nearest to having the given own
// part, and reports whether it has it.
func (s *Structure) fitUniform(member int, own []float64) (MemberLoad, bool) {
	units := mat.NewDense(len(own), s.model.Dimension, nil)
	for axis, force := range []r3.Vec{{X: 1}, {Y: 1}, {Z: 1}}[:s.model.Dimension] {
		_, column := s.members[member].load(element.SpanLoad{Force: force, Local: true})
		units.SetCol(axis, column)
	}
	var w [3]float64
	if mat.NewVecDense(s.model.Dimension, w[:s.model.Dimension]).SolveVec(units, mat.NewVecDense(len(own), own)) != nil {
		return MemberLoad{}, false
	}
	for axis := range w {
		if math.Abs(w[axis]) < 1e-13*floats.Norm(w[:], 1) {
			w[axis] = 0
		}
	}
	l := MemberLoad{member, element.SpanLoad{Force: r3.Vec{X: w[0], Y: w[1], Z: w[2]}, Local: true}}
	_, fitted := s.members[member].load(l.SpanLoad)
	return l, floats.Distance(fitted, own, 1) <= 1e-10*floats.Norm(own, 1)
}
