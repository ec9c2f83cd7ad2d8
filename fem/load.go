package fem

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/taishin-fem/taishin/element"
)

// Load is a set of forces and support movements on the structure that made it.
// The zero Load is none.
type Load struct {
	all []float64
}

// loadParts are the stretches of a load. All of them add up and scale.
type loadParts struct {
	all []float64
	// forces is by variable, fixed is the frames' fixed-end forces, own is the
	// cores' own loads, and imposed is the movement of each held variable.
	forces, fixed, own, imposed []float64
	// shift is each link's deformation while its nodes have not moved, and diagrams
	// describes the forces inside the beams.
	shift, diagrams []float64
}

func (s *Structure) loadSize() int {
	return s.size + s.batch.Size() + s.ownLoads + s.tied - s.equations + len(s.links) + s.diagrams
}

func (s *Structure) parts(all []float64) loadParts {
	rest := all
	take := func(length int) (part []float64) {
		part, rest = rest[:length], rest[length:]
		return part
	}
	return loadParts{
		all: all, forces: take(s.size), fixed: take(s.batch.Size()), own: take(s.ownLoads),
		imposed: take(s.tied - s.equations), shift: take(len(s.links)), diagrams: take(s.diagrams),
	}
}

// isIndirect reports whether the load has a part whose forces only an evaluation can tell.
func (l loadParts) isIndirect() bool {
	return anyNonzero(l.own) || anyNonzero(l.imposed) || anyNonzero(l.shift)
}

func (s *Structure) noLoad() loadParts { return s.parts(make([]float64, s.loadSize())) }

// Plus returns the sum of two loads on one structure.
func (l Load) Plus(other Load) Load {
	if l.all == nil || other.all == nil {
		return Load{slices.Concat(l.all, other.all)}
	}
	return Load{floats.AddTo(make([]float64, len(l.all)), l.all, other.all)}
}

// Times returns a multiple of a load.
func (l Load) Times(factor float64) Load {
	scaled := slices.Clone(l.all)
	floats.Scale(factor, scaled)
	return Load{scaled}
}

// Force is a force or a moment on a node.
type Force struct {
	Node    int
	Freedom element.Freedom
	Value   float64
}

// Movement is a displacement or a rotation of a node's support.
type Movement Force

// MemberLoad is a load along a beam, or a free strain of a truss or a cable.
type MemberLoad struct {
	Member int
	element.SpanLoad
}

// Dead returns the weight of all nodes and members.
func (s *Structure) Dead() Load { return s.dead }

func (s *Structure) weigh(parts []element.Parts) {
	load := s.noLoad()
	for n, node := range s.model.Nodes {
		load.forces[s.index[s.variable(n, element.UY)]] -= node.Weight
	}
	for m, p := range parts {
		nodes := s.model.Members[m].Nodes
		switch {
		case p.Weight == 0:
		case p.Span != nil:
			s.addMemberLoad(load, MemberLoad{m, element.SpanLoad{Force: r3.Vec{Y: -p.Weight / s.model.length(m)}}})
		default:
			for _, n := range nodes {
				load.forces[s.index[s.variable(n, element.UY)]] -= p.Weight / 2
			}
		}
	}
	s.dead = Load{load.all}
}

// NewLoad returns the sum of the forces.
func (s *Structure) NewLoad(forces []Force) (Load, error) {
	load := s.noLoad()
	for _, f := range forces {
		v := s.variable(f.Node, f.Freedom)
		if v < 0 || !isAmount(math.Abs(f.Value)) {
			return Load{}, fmt.Errorf("%+v is no finite force on a freedom of the model", f)
		}
		for _, t := range s.follows(s.index[v]) {
			if s.idle[t.Variable] && f.Value != 0 {
				return Load{}, s.model.nodeFault(f.Node, fmt.Sprintf("it is loaded in %v, but no element or support resists that", f.Freedom))
			}
		}
		load.forces[s.index[v]] += f.Value
	}
	return Load{load.all}, nil
}

// NewMemberLoad returns the sum of loads along members.
func (s *Structure) NewMemberLoad(loads []MemberLoad) (Load, error) {
	load := s.noLoad()
	for _, l := range loads {
		if !s.has(l.Member, element.UX) {
			return Load{}, fmt.Errorf("%+v is no finite load on a member of the model", l)
		}
		member := &s.members[l.Member]
		if member.load == nil && member.expands[1] == 0 {
			return Load{}, s.model.memberFault(l.Member, "only a beam takes a load along its length")
		}
		if err := cmp.Or(l.Check(s.model.Dimension, member.span), member.checkBreaks(l.SpanLoad)); err != nil {
			return Load{}, s.model.memberFault(l.Member, err.Error())
		}
		s.addMemberLoad(load, l)
	}
	return Load{load.all}, nil
}

func (s *Structure) addMemberLoad(load loadParts, l MemberLoad) {
	member := &s.members[l.Member]
	stretch := s.freeStretch(l)
	if member.axial >= 0 {
		load.shift[member.axial] -= stretch
	}
	if member.load == nil {
		load.shift[member.links[element.UX]] -= stretch
		return
	}
	if member.breaks != nil {
		s.addDiagram(load, l)
	}
	nodal, own := member.load(l.SpanLoad)
	for k, force := range nodal {
		n := len(s.freedoms)
		load.forces[s.index[s.variable(s.model.Members[l.Member].Nodes[k/n], s.freedoms[k%n])]] += force
		if member.frame >= 0 {
			load.fixed[s.batch.End(member.frame, k)] += own[k]
		}
	}
	if member.core >= 0 {
		floats.Add(s.cores[member.core].load(load), own)
	}
}

// freeStretch returns what a load's strain would add to the length of a beam or a truss.
func (s *Structure) freeStretch(l MemberLoad) float64 {
	from, to := l.Extent()
	length, expands := s.model.length(l.Member), s.members[l.Member].expands
	return l.Strain * max(min(to*length, expands[1])-max(from*length, expands[0]), 0)
}

// NewMovement returns the load that moves supports. A movement acts on every
// support of its node that holds its freedom, one-node springs included.
func (s *Structure) NewMovement(movements []Movement) (Load, error) {
	load := s.noLoad()
	for _, m := range movements {
		if s.variable(m.Node, m.Freedom) < 0 || !isAmount(math.Abs(m.Value)) {
			return Load{}, fmt.Errorf("%+v is no finite movement of a freedom of the model", m)
		}
		held := false
		for _, support := range s.supports {
			if q := s.Reaction(support, m.Freedom); support.Node == m.Node && q != None {
				load.imposed[int(q)-s.layout.reaction] += m.Value
				held = true
			}
		}
		if !held {
			return Load{}, s.model.nodeFault(m.Node, fmt.Sprintf("it has no support in %v that could move", m.Freedom))
		}
	}
	return Load{load.all}, nil
}

// LoadWork returns the product of a load's forces with the displacements among values.
func (s *Structure) LoadWork(load Load, values []float64) float64 {
	n := min(s.size, len(load.all))
	return floats.Dot(load.all[:n], values[s.layout.displacement:][:n])
}

func anyNonzero(x []float64) bool {
	return slices.ContainsFunc(x, func(v float64) bool { return v != 0 })
}

// Resultant returns the sums along x, y and z of a load's forces on what can move.
func (s *Structure) Resultant(load Load) [3]float64 {
	if len(load.all) != s.loadSize() {
		return [3]float64{}
	}
	return s.resultant(load.all)
}

// resultant sums a vector over the translations that can move, by axis.
func (s *Structure) resultant(x []float64) (sums [3]float64) {
	for axis, movable := range s.movable {
		for _, i := range movable {
			sums[axis] += x[i]
		}
	}
	return sums
}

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
