package run

import (
	"context"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/integrator"
	"github.com/taishin-fem/taishin/internal/compare"
	"github.com/taishin-fem/taishin/internal/plans"
	"github.com/taishin-fem/taishin/internal/results"
	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/models"
)

// largeEnergyError is the share above which the energy balance gets a warning.
const largeEnergyError = 0.01

func (r *runner) history(ctx context.Context, j *job, plan models.History) error {
	damping, err := plan.Damping.Matrix(r.deck.Structure)
	if err != nil {
		return err
	}
	analysis := plans.History(plan, damping)
	shaken := [3]bool{plan.Motions[0] != nil, plan.Motions[1] != nil, plan.Motions[2] != nil}
	for _, s := range plan.Supports {
		shaken[s.Direction] = true
	}
	for _, f := range plan.Forces {
		sum := r.deck.Structure.Resultant(f.Load)
		for axis, part := range sum {
			shaken[axis] = shaken[axis] || math.Abs(part) > 1e-9*floats.Norm(sum[:], 2)
		}
	}
	if shaken == [3]bool{} {
		shaken[element.UX] = true // The forces have no resultant.
	}
	c := &recorder{runner: r, job: j, timed: true, traces: r.traceHistory(j, analysis)}
	c.watches = r.watch(j)
	var directions []element.Freedom
	for axis := range shaken {
		if shaken[axis] {
			directions = append(directions, element.Freedom(axis))
		}
	}
	if r.report != nil {
		j.shown.Recording = r.report.Record(j.Name, directions)
	}
	err = c.record(ctx, analysis)
	if c.envelope.Empty() {
		return err
	}
	r.reviewDamping(c, plan, damping)
	if err == nil {
		r.bringToRest(j, &c.envelope)
	}
	r.reviewGround(j, plan, c)
	j.headline = fmt.Sprintf(" of %g s", plan.Step)
	for _, f := range directions {
		r.sayPeaks(j, &c.envelope, f, true)
	}
	j.shown.Damping, j.shown.EnergyError = &damping, c.balance.Misfit()
	r.keepBalance(j, c.balance, plan)
	return c.conclude(err)
}

// bringToRest finds the residual values, and the state that the history hands on.
func (r *runner) bringToRest(j *job, e *results.Envelope) {
	rest := j.end.Clone()
	j.restless = integrator.Rest(rest, r.Plain)
	if j.restless != nil {
		j.warn("there are no residual values, because the structure cannot stand still in the state in which it ended",
			"最終状態で構造が静止できないため、残留値は求まらない")
		return
	}
	e.Residual, j.end = rest.Values(), rest
}

// traceHistory gives the history a trace for each comparison that it is part of.
func (r *runner) traceHistory(j *job, analysis integrator.History) []*compare.Trace {
	var traces []*compare.Trace
	j.histories = map[string]compare.History{}
	for _, a := range r.deck.Analyses {
		if plan, ok := a.Plan.(models.Compare); ok && slices.Contains(plan.Histories, j.Name) {
			push := r.firstPushover(plan)
			motion := analysis.Motions[push.Direction]
			used := min(float64(len(motion.Acceleration)), math.Ceil(analysis.Duration/motion.Step)+1)
			motion.Acceleration = motion.Acceleration[:int(used)]
			trace := compare.NewHistoryTrace(j.Name, j.start, push, r.gaugesOf(plan))
			j.histories[a.Name], traces = compare.History{Trace: trace, Motion: motion, Damping: analysis.Damping}, append(traces, trace)
		}
	}
	return traces
}

func (r *runner) keepBalance(j *job, b results.Balance, plan models.History) {
	var energy results.Object
	for i, value := range appendEnergy(nil, b.Energy) {
		energy = energy.With(energyColumns[i], results.Number(value))
	}
	j.figures = j.figures.With("energy", energy.With("error", results.Number(b.Misfit())))
	if b.Input > 0 {
		j.say(fmt.Sprintf("energy: input %s %s %s, of which %.0f%% viscous and %.0f%% hysteretic; balance error %.1e",
			results.Short(b.Input), r.deck.Units.Force, r.deck.Units.Length,
			100*b.Viscous/b.Input, 100*max(b.Hysteretic, 0)/b.Input, b.Misfit()))
	}
	if b.Misfit() > largeEnergyError {
		cause := sheet.Text{"shorten dt", "dt を小さくすること"}
		if plan.Gamma > 0.5 {
			cause = sheet.Text{
				"a gamma above 0.5 damps the motion by itself; shorten dt to lessen that",
				"gamma が 0.5 を超えると数値減衰が生じる。dt を小さくすること",
			}
		}
		j.warn("the energy balance is out by %.2[1]g%%; %[2]s", "エネルギー収支の誤差が %.2[1]g%% ある。%[3]s",
			100*b.Misfit(), cause[sheet.English], cause[sheet.Japanese])
	}
}
