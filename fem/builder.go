package fem

import (
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem/internal/tie"
	"github.com/taishin-fem/taishin/hysteresis"
)

// builder fills a structure. Until number has run, variables are in the order
// of their making, the nodes' freedoms first.
type builder struct {
	*Structure
	parts       []element.Parts
	held        []bool
	owner       []string // the node or member that each variable belongs to; "" for the opening of a tie
	constraints []row
	// meanLength and longest are those of the members.
	meanLength, longest float64
}

func newBuilder(s *Structure, parts []element.Parts) *builder {
	b := &builder{Structure: s, parts: parts}
	b.measureMembers()
	for n, node := range s.model.Nodes {
		for _, f := range s.freedoms {
			b.addVariable(n, f, node.Name, slices.Contains(node.Fixed, f))
			b.mass[len(b.mass)-1], b.lumped = node.Mass[f], append(b.lumped, node.Mass[f])
		}
		b.addWeight(n, node.Weight, true)
		if len(node.Fixed) > 0 {
			b.supports = append(b.supports, Support{Node: n, Member: -1, first: n * len(s.freedoms), holds: node.Fixed})
		}
	}
	return b
}

func (b *builder) addVariable(node int, f element.Freedom, owner string, held bool) int {
	b.node, b.kind, b.owner, b.held = append(b.node, node), append(b.kind, f), append(b.owner, owner), append(b.held, held)
	b.mass = append(b.mass, 0)
	return len(b.node) - 1
}

// variable returns a node's freedom in the order of making, or -1 if it has none such.
func (s *Structure) variable(node int, f element.Freedom) int {
	k := slices.Index(s.freedoms, f)
	if k < 0 || node < 0 || node >= len(s.model.Nodes) {
		return -1
	}
	return node*len(s.freedoms) + k
}

// addWeight gives a node the mass of a weight. Unless that is lumped, it counts
// only in the static load patterns.
func (b *builder) addWeight(node int, weight float64, lumped bool) {
	for f := range element.Freedom(b.model.Dimension) {
		b.lumped[b.variable(node, f)] += weight / b.model.Gravity
		if lumped {
			b.mass[b.variable(node, f)] += weight / b.model.Gravity
		}
	}
}

// runs are the kinds of link, in their final order.
type runs struct {
	laws, swaying, cored, linear []link
}

// collect gathers the members' parts.
func (b *builder) collect() {
	var r runs
	for m, parts := range b.parts {
		b.addMember(m, parts, &r)
	}
	b.links, b.laws = slices.Concat(r.laws, r.swaying, r.cored, r.linear), len(r.laws)
	b.ports = len(b.links) - len(r.linear)
	for len(b.held) < wholeLines(len(b.held)) {
		b.addVariable(-1, element.UX, "", true)
	}
	b.placeCores(b.laws + len(r.swaying))
	for i, l := range b.links {
		if i < b.laws || i >= b.ports {
			b.members[l.member].links[l.freedom] = i
		}
	}
	for i := range b.sways {
		w := &b.sways[i]
		w.across += b.laws
		switch member := &b.members[w.member]; {
		case w.stiffness != 0:
			w.axial += b.laws
			member.axial = w.axial
		case member.core >= 0:
			w.axial = b.cores[member.core].first
		default:
			w.axial = member.links[element.UX]
		}
	}
	for i := range b.tilts {
		b.tilts[i].first += b.laws
	}
}

func (b *builder) addMember(m int, parts element.Parts, r *runs) {
	member, toRow, none := b.model.Members[m], b.translator(m), [6]int{-1, -1, -1, -1, -1, -1}
	b.members = append(b.members, memberParts{
		frame: -1, core: -1, axial: -1, links: none, openings: none, spanMoments: none,
		span: parts.Span, load: parts.Load, euler: parts.Euler, expands: parts.Expands,
	})
	for _, node := range member.Nodes {
		b.addWeight(node, parts.Weight/2, parts.Masses == nil)
	}
	if parts.Masses != nil {
		b.addInertia(m, parts, toRow)
	}
	if parts.Span != nil && b.model.SpanForces {
		b.planDiagram(m, parts)
	}
	openings := b.addTies(parts, toRow)
	if parts.Tilt != nil {
		b.addTilt(m, parts.Tilt, openings, toRow, &r.swaying)
	}
	for _, l := range parts.Links {
		if made := b.newLink(m, l, toRow(l.Terms)); made.traits.Kind == hysteresis.Linear {
			r.linear = append(r.linear, made)
		} else {
			r.laws = append(r.laws, made)
		}
	}
	ports := func(run *[]link, all ...[]element.Term) (first int) {
		for _, terms := range all {
			*run = append(*run, link{row: toRow(terms), member: m})
		}
		return len(*run) - len(all)
	}
	if parts.Frame != nil {
		b.addFrame(m, parts.Frame)
	}
	if c := parts.Core; c != nil {
		b.members[m].core, b.cores = len(b.cores), append(b.cores, core{Core: c, member: m, first: ports(&r.cored, c.Ports...)})
	}
	if p := parts.Sway; p != nil {
		w := sway{across: ports(&r.swaying, p.Across...), member: m, stiffness: p.Stiffness, length: p.Length}
		if p.Axial != nil {
			w.axial = ports(&r.swaying, p.Axial)
		}
		b.sways = append(b.sways, w)
	}
}

// addTies gives each tie whose force a tilt needs a held opening, whose reaction
// is that force. It returns those by tie, or nil.
func (b *builder) addTies(parts element.Parts, toRow func([]element.Term) row) (openings []int) {
	needed := make([]bool, len(parts.Ties))
	if parts.Tilt != nil && parts.Ties != nil {
		openings = make([]int, len(parts.Ties))
		for _, c := range parts.Tilt.Couples {
			needed[c.Tie] = true
		}
	}
	for n, terms := range parts.Ties {
		constraint := toRow(terms)
		if needed[n] {
			openings[n] = b.addVariable(-1, terms[0].Freedom, "", true)
			constraint = append(constraint, tie.Term{Variable: openings[n], Factor: 1})
		}
		b.constraints = append(b.constraints, constraint)
	}
	return openings
}

// translator returns the function that turns a member's terms into variables.
// The ground becomes a support of the member's own, which has its own reaction.
func (b *builder) translator(m int) func([]element.Term) row {
	member, ground := b.model.Members[m], -1
	return func(terms []element.Term) row {
		r := make(row, len(terms))
		for i, t := range terms {
			if t.Node != element.Ground {
				r[i] = tie.Term{Variable: b.variable(member.Nodes[t.Node], t.Freedom), Factor: t.Factor}
				continue
			}
			if ground < 0 {
				ground = len(b.node)
				for _, f := range b.freedoms {
					b.addVariable(-1, f, member.Name, true)
				}
				b.supports = append(b.supports, Support{Node: member.Nodes[0], Member: m, first: ground, holds: b.freedoms})
			}
			r[i] = tie.Term{Variable: ground + slices.Index(b.freedoms, t.Freedom), Factor: t.Factor}
		}
		return r
	}
}

// newLink ties a rigid link to a held opening, whose reaction is the link's force.
func (b *builder) newLink(m int, l element.Link, r row) link {
	made := link{row: r, member: m, freedom: l.Freedom, law: l.Law}
	if l.Law != nil {
		made.traits = l.Law.Traits()
	}
	if l.Rigid {
		opening := b.addVariable(-1, l.Freedom, b.model.Members[m].Name, true)
		b.constraints = append(b.constraints, append(r, tie.Term{Variable: opening, Factor: 1}))
		b.members[m].openings[l.Freedom], made.row = opening, nil
	}
	return made
}

func (b *builder) addFrame(m int, f *element.Frame) {
	made := frame{Frame: *f, member: m}
	for _, node := range b.model.Members[m].Nodes {
		for _, freedom := range b.freedoms {
			made.at = append(made.at, int32(b.variable(node, freedom)))
		}
	}
	b.members[m].frame = len(b.frames)
	b.frames = append(b.frames, made)
}

func (b *builder) measureMembers() {
	var lengths []float64
	for _, member := range b.model.Members {
		for _, node := range member.Nodes {
			if l := r3.Norm(r3.Sub(b.model.Nodes[node].At, b.model.Nodes[member.Nodes[0]].At)); l > 0 {
				lengths = append(lengths, l)
			}
		}
	}
	if lengths == nil {
		lengths = []float64{1}
	}
	b.meanLength, b.longest = floats.Sum(lengths)/float64(len(lengths)), floats.Max(lengths)
}

// constrain eliminates the constraints, and sets the weights that make moments
// comparable with forces.
func (b *builder) constrain() *tie.Set {
	b.weight = slices.Repeat([]float64{1}, len(b.kind))
	scale := slices.Clone(b.weight)
	for v, f := range b.kind {
		if f.IsRotation() {
			// The small scale has a tie give up a translation rather than a rotation.
			b.weight[v], scale[v] = 1/b.meanLength, 0.25/b.longest
		}
	}
	set, named := tie.NewSet(b.held, scale), map[string]bool{}
	for _, c := range b.constraints {
		left := slices.DeleteFunc(set.Add(c), func(t tie.Term) bool { return b.node[t.Variable] < 0 && b.owner[t.Variable] == "" })
		if len(left) > 0 {
			b.redundant = append(b.redundant, left)
		}
		for _, t := range left {
			if name := b.owner[t.Variable]; !named[name] {
				named[name], b.indeterminate = true, append(b.indeterminate, name)
			}
		}
	}
	return set
}
