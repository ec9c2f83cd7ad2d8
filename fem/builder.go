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
	owner       []string // the node or member that each variable belongs to
	constraints []row
}

func newBuilder(s *Structure, parts []element.Parts) *builder {
	b := &builder{Structure: s, parts: parts}
	for n, node := range s.model.Nodes {
		for _, f := range s.freedoms {
			b.addVariable(n, f, node.Name, slices.Contains(node.Fixed, f))
			b.mass[len(b.mass)-1] = node.Mass[f]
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
	b.mass, b.dead.forces = append(b.mass, 0), append(b.dead.forces, 0)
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

func (b *builder) addWeight(node int, weight float64, loads bool) {
	for f := range element.Freedom(b.model.Dimension) {
		b.mass[b.variable(node, f)] += weight / b.model.Gravity
	}
	if loads {
		b.dead.forces[b.variable(node, element.UY)] -= weight
	}
}

// collect gathers the members' parts.
func (b *builder) collect() {
	var laws, swaying, linear []link
	b.dead.selfWeight = 1
	for m, parts := range b.parts {
		member := b.model.Members[m]
		none := [6]int{-1, -1, -1, -1, -1, -1}
		b.members = append(b.members, memberParts{frame: -1, links: none, openings: none})
		for _, node := range member.Nodes {
			b.addWeight(node, parts.Weight/2, parts.Frame == nil)
		}
		toRow := b.translator(m)
		for _, terms := range parts.Ties {
			b.constraints = append(b.constraints, toRow(terms))
		}
		for _, l := range parts.Links {
			if made := b.newLink(m, l, toRow(l.Terms)); made.traits.Kind == hysteresis.Linear {
				linear = append(linear, made)
			} else {
				laws = append(laws, made)
			}
		}
		if parts.Frame != nil {
			b.addFrame(m, parts.Frame)
		}
		if p := parts.Sway; p != nil {
			b.sways = append(b.sways, sway{len(swaying), len(b.frames) - 1, p.Stiffness, p.Length})
			for _, terms := range append([][]element.Term{p.Axial}, p.Across...) {
				swaying = append(swaying, link{row: toRow(terms), member: m})
			}
		}
	}
	b.links, b.laws, b.ports = slices.Concat(laws, swaying, linear), len(laws), len(laws)+len(swaying)
	for len(b.held) < wholeLines(len(b.held)) {
		b.addVariable(-1, element.UX, "", true)
	}
	for i := range b.sways {
		b.sways[i].axial += b.laws
	}
	for i, l := range b.links {
		if i < b.laws || i >= b.ports {
			b.members[l.member].links[l.freedom] = i
		}
	}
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
	global, _ := f.SelfWeight()
	for _, node := range b.model.Members[m].Nodes {
		for _, freedom := range b.freedoms {
			v := b.variable(node, freedom)
			b.dead.forces[v] -= global[len(made.at)]
			made.at = append(made.at, int32(v))
		}
	}
	b.members[m].frame = len(b.frames)
	b.frames = append(b.frames, made)
}

// constrain eliminates the constraints, and sets the weights that make moments
// comparable with forces.
func (b *builder) constrain() *tie.Set {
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
	mean, longest := floats.Sum(lengths)/float64(len(lengths)), floats.Max(lengths)
	b.weight = slices.Repeat([]float64{1}, len(b.kind))
	scale := slices.Clone(b.weight)
	for v, f := range b.kind {
		if f.IsRotation() {
			// The small scale has a tie give up a translation rather than a rotation.
			b.weight[v], scale[v] = 1/mean, 0.25/longest
		}
	}
	set, named := tie.NewSet(b.held, scale), map[string]bool{}
	for _, c := range b.constraints {
		for _, t := range set.Add(c) {
			if name := b.owner[t.Variable]; !named[name] {
				named[name], b.indeterminate = true, append(b.indeterminate, name)
			}
		}
	}
	return set
}
