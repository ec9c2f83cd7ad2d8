package run

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/integrator"
	"github.com/taishin-fem/taishin/internal/compare"
	"github.com/taishin-fem/taishin/internal/design"
	"github.com/taishin-fem/taishin/internal/plans"
	"github.com/taishin-fem/taishin/internal/results"
	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/models"
)

func (r *runner) static(ctx context.Context, j *job, plan models.Static) error {
	c := &recorder{runner: r, job: j}
	err := c.record(ctx, integrator.Static{Load: plan.Load, Steps: plan.Steps})
	if !c.envelope.Empty() {
		r.sayStatic(j)
	}
	return c.conclude(err)
}

// sayStatic prints the total load and the largest displacement in each loaded direction.
func (r *runner) sayStatic(j *job) {
	s, values, units := r.deck.Structure, j.end.Values(), r.deck.Units
	var totals [3]float64
	for _, support := range s.Supports() {
		for f := range totals {
			totals[f] += values[s.Reaction(support, element.Freedom(f))]
		}
	}
	for axis, total := range totals {
		if f := element.Freedom(axis); math.Abs(total) > 1e-6*(math.Abs(totals[0])+math.Abs(totals[1])+math.Abs(totals[2])) {
			name, node := r.largestNode(func(n int) float64 { return math.Abs(values[s.Displacement(n, f)]) })
			j.say(fmt.Sprintf("%v: largest displacement %s %s (node %s), sum of reactions %s %s",
				f, results.Short(values[s.Displacement(node, f)]), units.Length, name, results.Short(total), units.Force))
		}
	}
}

func (r *runner) pushover(ctx context.Context, j *job, plan models.Pushover) error {
	load, err := plans.PushoverLoad(j.start, plan)
	if err != nil {
		return err
	}
	trace, analysis := compare.NewTrace(j.Name, j.start, plan.Control, plan.Direction), r.pushing(plan, load)
	c := &recorder{runner: r, job: j, traces: []*compare.Trace{trace}}
	err = c.record(ctx, analysis)
	if c.envelope.Empty() {
		return err
	}
	if _, stuck := errors.AsType[*integrator.Failure](err); stuck && plan.Targets == nil {
		err = fmt.Errorf("%w; load control cannot pass the strength of a structure, so give to and step in place of steps", err)
	}
	j.pushover = compare.Pushover{Trace: trace, Load: load, From: j.start, Envelope: &c.envelope}
	if c.result.Snaps > 0 {
		j.warn("it jumped over %[1]s, where the equilibrium path turns back; give arc in place of step to follow the path",
			"スナップバックを %[2]d 回飛び越えた。釣合い経路を追跡するには step の代わりに arc を指定すること", results.Counted(c.result.Snaps, "snap-back"), c.result.Snaps)
	}
	r.sayPushover(j, plan, trace, &c.envelope)
	if err == nil {
		r.sayEnd(j, plan, trace, c.result)
	}
	err = errors.Join(err, r.folder.WriteTable(j.Name, compare.CurveTable("curve", trace)))
	return c.conclude(err, compare.EventTable(trace))
}

// pushing returns the analysis that a plan asks for.
func (r *runner) pushing(plan models.Pushover, load fem.Load) stepper {
	control := r.deck.Structure.Displacement(plan.Control, plan.Direction)
	switch {
	case plan.Targets == nil:
		return integrator.Static{Load: load, Steps: plan.Steps, UntilUltimate: plan.UntilUltimate}
	case plan.Arc:
		return integrator.ArcLength{Load: load, Control: control, Target: plan.Targets[0], Length: plan.Step,
			UntilUltimate: plan.UntilUltimate}
	}
	return integrator.Pushover{
		Load: load, Control: control, Targets: plan.Targets, Step: plan.Step, UntilUltimate: plan.UntilUltimate, Limit: plan.Limit,
	}
}

// reversed pushes as a finished pushover did, but the other way. It writes nothing.
func (r *runner) reversed(ctx context.Context, j *job, plan models.Pushover) (*design.Result, error) {
	load := j.pushover.Load.Times(-1)
	plan.Targets = slices.Clone(plan.Targets)
	floats.Scale(-1, plan.Targets)
	made := &design.Result{
		Analysis: j.Analysis, Start: j.start, Envelope: &results.Envelope{},
		Trace: compare.NewTrace(j.Name, j.start, plan.Control, plan.Direction),
	}
	options := tracing(r.Plain, []*compare.Trace{made.Trace})
	trace := options.Observe
	options.Observe = func(p integrator.Progress) error {
		if ctx.Err() != nil {
			return errInterrupted
		}
		made.Envelope.Add(p.Step, p.Values)
		return trace(p)
	}
	if _, err := r.pushing(plan, load).Run(j.start.Clone(), options); err != nil {
		return nil, fmt.Errorf("an earthquake acts both ways, and %q cannot be pushed the other way: %w", j.Name, err)
	}
	return made, nil
}

// sayEnd says why a push that had more than one way to end has ended, and what led it.
func (r *runner) sayEnd(j *job, plan models.Pushover, trace *compare.Trace, result integrator.Result) {
	if !plan.UntilUltimate && plan.Limit == 0 {
		return
	}
	if result.ByWork > 0 {
		j.remark("the control could not lead the push, so the work of the load led the last %[1]s",
			"着目点の変位では制御できないため、最後の %[2]d ステップは荷重の仕事で制御した", results.Counted(result.ByWork, "step"), result.ByWork)
	}
	end := "ultimate"
	switch {
	case plan.UntilUltimate && slices.ContainsFunc(trace.Events, func(e compare.Event) bool { return e.Ultimate }):
	case plan.Limit > 0 && math.Abs(trace.Factor) >= plan.Limit:
		end = "limit"
		j.remark("it ended at its limit, %g times the pattern", "載荷パターンの %g 倍の上限に達して終了した", plan.Limit)
	default:
		end = "travel"
		j.remark("it ended without reaching an ultimate point", "終局点に達することなく終了した")
	}
	j.figures = j.figures.With("end", results.Text(end)).With("steps_by_work", results.Count(result.ByWork))
}

// remark says something that is no warning, on the terminal and in the report.
func (j *job) remark(english, japanese string, values ...any) {
	text := sheet.Textf(english, japanese, values...)
	j.say(text[sheet.English])
	j.shown.Remarks = append(j.shown.Remarks, text)
}

func (r *runner) sayPushover(j *job, plan models.Pushover, trace *compare.Trace, e *results.Envelope) {
	s, units := r.deck.Structure, r.deck.Units
	at := func(p compare.Point) string {
		if plan.Direction.IsRotation() {
			return results.Short(p.Displacement) + " rad"
		}
		return fmt.Sprintf("%s %s, base shear %s %s", results.Short(p.Displacement), units.Length, results.Short(p.BaseShear),
			units.Force)
	}
	laws := s.Nonlinearities()
	for _, limit := range []string{"yield", "ultimate"} {
		for _, event := range trace.Events {
			if event.Ultimate == (limit == "ultimate") {
				law := laws[event.Law]
				j.say(fmt.Sprintf("first %s at %s (%s %s)", limit, at(event.Point), s.Model().Members[law.Member].Name, law.Name))
				break
			}
		}
	}
	line := "furthest at " + at(trace.Peak)
	if strength, _ := e.Peak(s.BaseShear(plan.Direction)); strength > math.Abs(trace.Peak.BaseShear)*1.001 {
		line += fmt.Sprintf("; peak base shear %s %s", results.Short(strength), units.Force)
	}
	j.say(line)
}
