package models

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/integrator"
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
	// Forces are the loads that vary in time.
	Forces []TimedLoad
}

// TimedLoad is one of the deck's loads with its series.
type TimedLoad struct {
	Name string
	integrator.TimedLoad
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
			holds := func(at fem.Support) bool { return at.Node == m.Node && s.Reaction(at, m.Direction) != fem.None }
			samePlace := func(other SupportMotion) bool { return other.Node == m.Node && other.Direction == m.Direction }
			switch name := r.model.Nodes[m.Node].Name; {
			case m.Motion == nil:
			case !slices.ContainsFunc(s.Supports(), holds):
				e.Key.Fail(fmt.Sprintf("node %q has no support in %v and no one-node spring", name, m.Direction))
			case slices.ContainsFunc(list, samePlace):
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
	forces := f.Optional("forces")
	p.Forces = r.readForces(forces)
	if !supports.Present() && !forces.Present() {
		f.Required("motion")
	} else if !supports.Present() && !f.Optional("motion").Present() {
		f.Required("dt")
	}
	p.chooseTimes(step)
	if p.Step == 0 || p.Duration == 0 {
		return p
	}
	checkSteps(f.Value, p.Duration/p.Step)
	if !damping.Present() && slices.ContainsFunc(r.model.Members, func(m fem.Member) bool { return m.Damping > 0 }) {
		f.Warn("it has no damping key, so it runs undamped and the elements' damping ratios are not used; " +
			"add damping, such as {type: rayleigh, modes: [1, 2]}, or {type: none}")
	}
	return p
}

func (r *reader) readForces(v syntax.Value) (forces []TimedLoad) {
	before := r.Failures
	for _, e := range v.Entries(text.Fold) {
		load := r.load(e.Key)
		series, sound := r.shaking.Series(e.Value)
		if sound {
			forces = append(forces, TimedLoad{Name: e.Name, TimedLoad: integrator.TimedLoad{Load: load, Series: series}})
		}
	}
	if forces == nil && r.Failures == before {
		v.Expect("a load with its series, such as {blow: [[0, 0], [0.1, 1], [0.2, 0]]}")
	}
	return forces
}

// chooseTimes fills in the step and the duration, and warns of a step that skips samples.
func (p *History) chooseTimes(step syntax.Value) {
	motions := slices.DeleteFunc(slices.Clone(p.Motions[:]), func(m *Motion) bool { return m == nil })
	for _, s := range p.Supports {
		motions = append(motions, s.Motion)
	}
	longest, finest, owner := 0.0, math.Inf(1), ""
	for _, m := range motions {
		longest = max(longest, m.Duration())
		if m.Step > 0 && m.Step < finest {
			finest, owner = m.Step, fmt.Sprintf("motion %q", m.Name)
		}
	}
	for _, f := range p.Forces {
		longest = max(longest, f.Series.Duration())
		for i, time := range f.Series.Times[1:] {
			// The margin keeps the rounding of a table's times from choosing the step.
			if interval := time - f.Series.Times[i]; interval < finest*(1-1e-6) {
				finest, owner = interval, fmt.Sprintf("the series of load %q", f.Name)
			}
		}
	}
	if owner == "" {
		return
	}
	p.Step, p.Duration = cmp.Or(p.Step, finest), cmp.Or(p.Duration, longest)
	if p.Step > finest*(1+1e-6) {
		step.Warn(fmt.Sprintf("%g s is longer than the step of %s, %.6g s, so samples are skipped and peaks may be missed; "+
			"use %.6g s or less", p.Step, owner, finest, finest))
	}
}
