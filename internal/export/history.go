package export

import (
	"fmt"
	"maps"
	"math"
	"slices"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/hysteresis"
	"github.com/taishin-fem/taishin/loadpattern"
	"github.com/taishin-fem/taishin/models"
)

func (x *exporter) writeHistory(plan models.History, refuse func(string)) {
	steps := int(math.Ceil(plan.Duration/plan.Step - 1e-7))
	var start fem.Step
	var shaken []int
	for axis, m := range plan.Motions {
		if m != nil {
			x.line("# %s", quote(m.Name))
			x.writeMotion(axis+1, m.Motion, plan.Step, steps)
			start.Ground[axis], shaken = m.At(0), append(shaken, axis+1)
		}
	}
	damping, err := plan.Damping.Matrix(x.structure)
	if err == nil {
		err = x.structure.CheckDamping(damping)
	}
	if err == nil {
		err = x.writeStart(start)
	}
	if err != nil {
		refuse("a history that cannot run (" + err.Error() + ")")
	}
	if otherFields(damping, "Mass", "Stiffness", "Tangent") != nil {
		refuse("strain-energy damping (modalDamping differs where there are constraints)")
	}
	x.writeDamping(damping)
	x.line("history %d %s {%s}", steps, numbers(plan.Step, plan.Gamma, plan.Beta), integers(shaken))
}

// writeMotion gives series and pattern the tag of their direction. A Path drops
// to zero at its last sample, not after it, so a record that ends within the
// analysis is written as its values at the steps.
func (x *exporter) writeMotion(dof int, m loadpattern.Motion, dt float64, steps int) {
	var values []string
	if needed := int(float64(steps)*dt/m.Step) + 3; needed <= len(m.Acceleration) {
		dt = m.Step
		for _, a := range m.Acceleration[:needed] {
			values = append(values, numbers(a))
		}
	} else {
		for step := range min(steps, int(m.Duration()/dt)) + 3 {
			values = append(values, numbers(m.At(float64(step)*dt)))
		}
	}
	x.list(fmt.Sprintf("timeSeries Path %d -dt %s -values", dof, numbers(dt)), values)
	x.line("pattern UniformExcitation %d %[1]d -accel %[1]d", dof)
}

// writeStart puts the first acceleration in equilibrium with the ground's, where
// OpenSees would start from zero.
func (x *exporter) writeStart(start fem.Step) error {
	state := x.structure.NewState()
	if _, err := state.Dynamics(fem.Damping{}, start, nil, false); err != nil {
		return err
	}
	rounding := 1e-9 * (math.Abs(start.Ground[0]) + math.Abs(start.Ground[1]) + math.Abs(start.Ground[2]))
	for _, f := range x.freedoms {
		nodes := map[string][]string{}
		for n := range x.model.Nodes {
			a := state.Values()[x.structure.Acceleration(n, f)]
			if f <= element.UZ {
				a -= start.Ground[f]
			}
			if value := fmt.Sprintf("%.10g", a); math.Abs(a) > rounding {
				nodes[value] = append(nodes[value], fmt.Sprint(n+1))
			}
		}
		for _, value := range slices.Sorted(maps.Keys(nodes)) {
			x.list(fmt.Sprintf("accelerate %d %s", x.dof(f), value), nodes[value])
		}
	}
	return nil
}

func (x *exporter) writeDamping(d fem.Damping) {
	x.line("rayleigh %s 0 0 0", numbers(d.Mass))
	initial, committed := map[float64][]string{}, map[float64][]string{}
	for m, factor := range d.Stiffness {
		switch {
		case !x.damped[m] || factor == 0:
		case d.Tangent != nil && d.Tangent[m] && x.needsCommittedTangent(m):
			committed[factor] = append(committed[factor], fmt.Sprint(m+1))
		default:
			initial[factor] = append(initial[factor], fmt.Sprint(m+1))
		}
	}
	for _, factor := range slices.Sorted(maps.Keys(initial)) {
		x.list("damp "+numbers(factor), initial[factor])
	}
	for _, factor := range slices.Sorted(maps.Keys(committed)) {
		x.list("dampCommitted "+numbers(factor), committed[factor])
	}
}

// needsCommittedTangent reports whether a member's tangent can change. It refuses a member for
// which OpenSees would take another: one that is negative, above the initial, or geometric.
func (x *exporter) needsCommittedTangent(m int) bool {
	var laws []hysteresis.Law
	switch e := x.model.Members[m].Element.(type) {
	case element.Spring:
		laws = slices.Collect(maps.Values(e.Laws))
	case element.Beam:
		laws = []hysteresis.Law{e.Section.BendingZ, e.Section.BendingY}
		for _, f := range e.Section.Fibres {
			laws = append(laws, f.Law)
		}
	case element.Truss:
		laws = []hysteresis.Law{e.Law}
	}
	laws = slices.DeleteFunc(laws, func(l hysteresis.Law) bool { return l == nil || l.Traits().Kind == hysteresis.Linear })
	beam, _ := x.model.Members[m].Element.(element.Beam)
	if beam.Geometry == element.Corotational || len(laws) > 0 && x.structure.IsSecondOrder(m) {
		x.refuseMember("damping on the tangent of a corotational or a nonlinear P-delta member (OpenSees damps its geometric stiffness)", m)
	}
	if slices.ContainsFunc(laws, leavesInitialRange) {
		x.refuseMember("damping on the tangent of a law that can fall or stiffen (OpenSees does not bound it)", m)
	}
	return len(laws) > 0
}

// leavesInitialRange reports whether a law's tangent may be negative, or above its initial one.
// A gap that stands alone takes no damping in either program.
func leavesInitialRange(law hysteresis.Law) bool {
	parts := inParallel(law)
	return slices.ContainsFunc(parts, func(part hysteresis.Law) bool {
		switch part.(type) {
		case hysteresis.KentPark, hysteresis.Multilinear:
			return true
		case hysteresis.Gap, hysteresis.Hook:
			return law.Traits().Initial > 0
		case hysteresis.Elastic:
			return part.Traits().Initial < 0
		}
		return part.Traits().Hardening < 0
	})
}
