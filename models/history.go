package models

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/units"
	"github.com/taishin-fem/taishin/loadpattern/text"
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
func (r *reader) readDirections(v syntax.Value) (motions [3]*Motion) {
	before, f := r.Failures, v.Fields()
	for axis := range element.Freedom(r.model.Dimension) {
		name := f.Optional(axis.String())
		motions[axis], _ = r.motions.Find(name, "motion")
		r.needMass(name, axis)
	}
	f.Done()
	if motions == [3]*Motion{} && r.Failures == before {
		v.Expect("a direction with its motion, such as {ux: kobe}")
	}
	return motions
}

func (r *reader) readSupportMotions(v syntax.Value) (list []SupportMotion) {
	for _, e := range v.Entries(text.Fold) {
		nodes, motions := r.nodes.Match(e.Key, "node"), r.readDirections(e.Value)
		for k := 0; k < 3*len(nodes) && r.deck.Structure != nil; k++ {
			m, s := SupportMotion{nodes[k/3], element.Freedom(k % 3), motions[k%3]}, r.deck.Structure
			switch name := r.model.Nodes[m.Node].Name; {
			case m.Motion == nil:
			case !slices.ContainsFunc(s.Supports(), func(at fem.Support) bool { return at.Node == m.Node && s.Reaction(at, m.Direction) != fem.None }):
				e.Key.Fail(fmt.Sprintf("node %q has no support in %v and no one-node spring", name, m.Direction))
			case slices.ContainsFunc(list, func(other SupportMotion) bool { return other.Node == m.Node && other.Direction == m.Direction }):
				e.Key.Fail(fmt.Sprintf("node %q is given two motions in %v", name, m.Direction))
			default:
				list = append(list, m)
			}
		}
	}
	return list
}

func (r *reader) readHistory(f *syntax.Fields) Plan {
	step, supports, damping := f.Optional("dt"), f.Optional("supports"), f.Optional("damping")
	p := History{
		Step: step.As(units.Time).Positive(), Duration: f.Optional("duration").As(units.Time).Positive(),
		Beta: f.Optional("beta").Or(0.25, syntax.Value.Positive),
		Gamma: f.Optional("gamma").Or(0.5, func(v syntax.Value) float64 {
			return v.NumberThat("0.5 or more (less feeds energy in)", func(n float64) bool { return n >= 0.5 })
		}),
		Damping: r.readDamping(damping),
	}
	p.Motions, p.Supports = r.readDirections(f.Optional("motion")), r.readSupportMotions(supports)
	if !supports.Present() {
		f.Required("motion")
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
		checkSteps(f.Value, p.Duration/p.Step)
	}
	if finest.Step > 0 && p.Step > finest.Step*(1+1e-6) {
		step.Warn(fmt.Sprintf("%g s is longer than the step of motion %q, %g s, so samples are skipped and peaks may be missed; use %g s or less",
			p.Step, finest.Name, finest.Step, finest.Step))
	}
	if !damping.Present() && slices.ContainsFunc(r.model.Members, func(m fem.Member) bool { return m.Damping > 0 }) {
		f.Warn("it has no damping key, so it runs undamped and the elements' damping ratios are not used; " +
			"add damping, such as {type: rayleigh, modes: [1, 2]}, or {type: none}")
	}
	return p
}
