package export

import (
	"fmt"
	"math"
	"slices"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/models"
)

// firstPattern is the tag of the first analysis's load. The ground motions come before it.
const firstPattern = 4

// writeAnalyses writes a procedure for each analysis, and the calls that run
// them. OpenSees holds one state, so an analysis that starts from another than
// the last has the model built again, and its forerunners repeated.
func (x *exporter) writeAnalyses() {
	for i, a := range x.analyses {
		x.line("# %s", quote(a.Name))
		x.block(fmt.Sprintf("proc analysis%d {}", i+1), func() { x.writeAnalysis(i) })
	}
	x.block("main", func() {
		for i, a := range x.analyses {
			x.line("%s {%s}", quote(a.Name), x.lineage(i))
		}
	})
}

// forerunners lists the analyses that lead to the starting state of one, in order.
func (x *exporter) forerunners(i int) []int {
	before := slices.IndexFunc(x.analyses, func(a models.Analysis) bool { return a.Name == x.analyses[i].After })
	if before < 0 {
		return nil
	}
	switch x.analyses[before].Plan.(type) {
	case models.Modal, models.Spectrum:
		return x.forerunners(before)
	}
	return append(x.forerunners(before), before)
}

// lineage names the procedures that take the unloaded model to the end of an analysis.
func (x *exporter) lineage(i int) (procedures string) {
	if _, linear := x.analyses[i].Plan.(models.Spectrum); !linear {
		for _, before := range x.forerunners(i) {
			procedures += fmt.Sprintf("analysis%d ", before+1)
		}
	}
	return fmt.Sprintf("%sanalysis%d", procedures, i+1)
}

func (x *exporter) writeAnalysis(i int) {
	a := x.analyses[i]
	refuse := func(cause string) { x.refuse(cause, "analysis", a.Name) }
	for _, before := range x.forerunners(i) {
		if _, moving := x.analyses[before].Plan.(models.History); moving {
			refuse("an analysis after a history")
		}
	}
	var options []string
	switch plan := a.Plan.(type) {
	case models.Static:
		options = otherFields(plan, "Load", "Steps")
		x.writeLoad(i, plan.Load)
		x.line("static byLoad {%d %s}", plan.Steps, numbers(1/float64(plan.Steps)))
	case models.Pushover:
		options = otherFields(plan, "Direction", "Control", "Targets", "Step", "Steps", "Load")
		x.writeLoad(i, plan.Load)
		x.writePushover(plan)
	case models.History:
		options = otherFields(plan, "Motions", "Step", "Duration", "Beta", "Gamma", "Damping")
		x.writeHistory(plan, refuse)
	case models.Modal:
		options = otherFields(plan, "Count")
		x.line("modal %d", len(x.prepareModes(plan.Count, refuse)))
	case models.Spectrum:
		options = otherFields(plan, "Direction", "Count", "Spectrum", "Damping")
		x.writeSpectrum(plan, refuse)
	default:
		refuse("the analysis type " + a.Type)
	}
	for _, option := range options {
		refuse(fmt.Sprintf("a %s analysis with %s", a.Type, option))
	}
}

func (x *exporter) writePushover(plan models.Pushover) {
	if plan.Targets == nil {
		x.line("static byLoad {%d %s}", plan.Steps, numbers(1/float64(plan.Steps)))
		return
	}
	x.block(fmt.Sprintf("static {byDisplacement %d %d}", plan.Control+1, x.dof(plan.Direction)), func() {
		from := 0.0
		for _, to := range plan.Targets {
			if steps := math.Ceil(math.Abs(to-from)/plan.Step - 1e-9); steps > 0 {
				x.line("%d %s", int(steps), numbers((to-from)/steps))
				from = to
			}
		}
	})
}

// prepareModes writes the masses that can move, and returns the modes of the
// unloaded structure. There may be fewer than were asked for.
func (x *exporter) prepareModes(count int, refuse func(string)) []fem.Mode {
	if x.chained {
		refuse("modes under chained constraints (Lagrange multipliers add false ones)")
	}
	// Arnoldi's method needs spare modes for its basis.
	spare := min(count, 8) + 1
	modes, err := x.structure.NewState().Modes(count + spare)
	if err != nil {
		refuse("modes that the unloaded structure does not have (" + err.Error() + ")")
	}
	if len(modes) < count+spare {
		x.line("set ::eigenSolver -fullGenLapack")
	} else {
		x.line("set ::eigenSolver -genBandArpack")
	}
	var masses []string
	for _, f := range x.freedoms {
		for _, n := range x.movable(f) {
			if mass := x.structure.Mass(n, f); mass > 0 {
				masses = append(masses, fmt.Sprintf("%d %d %s ", n+1, x.dof(f), numbers(mass)))
			}
		}
	}
	x.list("set ::masses", masses)
	return modes[:min(count, len(modes))]
}

// writeSpectrum gives each mode its ordinate, since a spectrum may be a formula.
func (x *exporter) writeSpectrum(plan models.Spectrum, refuse func(string)) {
	bends := func(m fem.Member) bool {
		beam, _ := m.Element.(element.Beam)
		return beam.Geometry != element.Linear
	}
	isLaw := func(n fem.Nonlinearity) bool { return !n.IsStroke() }
	if slices.ContainsFunc(x.structure.Nonlinearities(), isLaw) || slices.ContainsFunc(x.model.Members, bends) {
		refuse("a spectrum analysis of a model with nonlinear laws or geometry")
	}
	var ordinates []string
	for _, mode := range x.prepareModes(plan.Count, refuse) {
		ordinates = append(ordinates, numbers(plan.Spectrum.At(plan.Damping)(mode.Period)))
	}
	x.list(fmt.Sprintf("spectrum %d %s", x.dof(plan.Direction), numbers(plan.Damping)), ordinates)
}
