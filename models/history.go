package models

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
)

// History shakes the structure.
type History struct {
	plan
	// Motions act along x, y and z; nil for none.
	Motions        [3]*Motion
	Step, Duration float64
	Beta, Gamma    float64
	Damping        Damping
}

func (r *reader) readHistory(f *fields) Plan {
	step, motions, damping := f.optional("dt"), f.required("motion"), f.optional("damping")
	p := History{
		Step: step.positive(), Duration: f.optional("duration").positive(), Beta: f.optional("beta").or(0.25, value.positive),
		Gamma: f.optional("gamma").or(0.5, func(v value) float64 {
			return v.numberThat("0.5 or more (less feeds energy in)", func(n float64) bool { return n >= 0.5 })
		}),
		Damping: r.readDamping(damping),
	}
	before, directions := r.failures, motions.fields()
	var finest *Motion
	longest := 0.0
	for axis := range element.Freedom(r.model.Dimension) {
		v := directions.optional(axis.String())
		if m, ok := r.motions.find(v, "motion"); ok {
			r.needMass(v, axis)
			if p.Motions[axis], longest = m, max(longest, m.Duration()); finest == nil || m.Step < finest.Step {
				finest = m
			}
		}
	}
	directions.done()
	if finest == nil {
		if r.failures == before {
			motions.expect("a direction with its motion, such as {ux: kobe}")
		}
		return p
	}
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
