package models

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/taishin-fem/taishin/loadpattern/text"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
)

// History shakes the structure.
type History struct {
	plan
	// Motions act along x, y and z; nil for none.
	Motions [3]*Motion
	// Supports lists those that move otherwise.
	Supports       []SupportMotion
	Step, Duration float64
	Beta, Gamma    float64
	Damping        Damping
}

// SupportMotion is the motion under one node's supports in one direction.
type SupportMotion struct {
	Node      int
	Direction element.Freedom
	Motion    *Motion
}

// readDirections reads a mapping from directions to motions.
func (r *reader) readDirections(v value) (motions [3]*Motion) {
	before, f := r.failures, v.fields()
	for axis := range element.Freedom(r.model.Dimension) {
		name := f.optional(axis.String())
		motions[axis], _ = r.motions.find(name, "motion")
		r.needMass(name, axis)
	}
	if f.done(); motions == [3]*Motion{} && r.failures == before {
		v.expect("a direction with its motion, such as {ux: kobe}")
	}
	return motions
}

func (r *reader) readSupportMotions(v value) (list []SupportMotion) {
	for _, e := range v.entries(text.Fold) {
		nodes, motions := r.nodes.match(e.key, "node"), r.readDirections(e.value)
		for k := 0; k < 3*len(nodes) && r.deck.Structure != nil; k++ {
			m, s := SupportMotion{nodes[k/3], element.Freedom(k % 3), motions[k%3]}, r.deck.Structure
			switch name := r.model.Nodes[m.Node].Name; {
			case m.Motion == nil:
			case !slices.ContainsFunc(s.Supports(), func(at fem.Support) bool { return at.Node == m.Node && s.Reaction(at, m.Direction) != fem.None }):
				e.key.fail(fmt.Sprintf("node %q has no support in %v and no one-node spring", name, m.Direction))
			case slices.ContainsFunc(list, func(other SupportMotion) bool { return other.Node == m.Node && other.Direction == m.Direction }):
				e.key.fail(fmt.Sprintf("node %q is given two motions in %v", name, m.Direction))
			default:
				list = append(list, m)
			}
		}
	}
	return list
}

func (r *reader) readHistory(f *fields) Plan {
	step, supports, damping := f.optional("dt"), f.optional("supports"), f.optional("damping")
	p := History{
		Step: step.positive(), Duration: f.optional("duration").positive(), Beta: f.optional("beta").or(0.25, value.positive),
		Gamma: f.optional("gamma").or(0.5, func(v value) float64 {
			return v.numberThat("0.5 or more (less feeds energy in)", func(n float64) bool { return n >= 0.5 })
		}),
		Damping: r.readDamping(damping),
	}
	if p.Motions, p.Supports = r.readDirections(f.optional("motion")), r.readSupportMotions(supports); !supports.present() {
		f.required("motion")
	}
	all := slices.DeleteFunc(slices.Clone(p.Motions[:]), func(m *Motion) bool { return m == nil })
	for _, s := range p.Supports {
		all = append(all, s.Motion)
	}
	if len(all) == 0 {
		return p
	}
	finest := slices.MinFunc(all, func(a, b *Motion) int { return cmp.Compare(a.Step, b.Step) })
	longest := slices.MaxFunc(all, func(a, b *Motion) int { return cmp.Compare(a.Duration(), b.Duration()) }).Duration()
	p.Step, p.Duration = cmp.Or(p.Step, finest.Step), cmp.Or(p.Duration, longest)
	if p.Step > 0 {
		f.checkSteps(p.Duration / p.Step)
	}
	if finest.Step > 0 && p.Step > finest.Step*(1+1e-6) {
		step.warn(fmt.Sprintf("%g s is longer than the step of motion %q, %g s, so samples are skipped and peaks may be missed; use %g s or less",
			p.Step, finest.Name, finest.Step, finest.Step))
	}
	if !damping.present() && slices.ContainsFunc(r.model.Members, func(m fem.Member) bool { return m.Damping > 0 }) {
		f.warn("it has no damping key, so it runs undamped and the elements' damping ratios are not used; " +
			"add damping, such as {type: rayleigh, modes: [1, 2]}, or {type: none}")
	}
	return p
}
