package run

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/hysteresis"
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
	c := &recorder{runner: r, job: j, timed: true, traces: r.traceHistory(j, analysis)}
	var directions []element.Freedom
	for axis := range shaken {
		if shaken[axis] {
			directions = append(directions, element.Freedom(axis))
		}
	}
	if r.report != nil {
		j.shown.Recording = r.report.Record(j.Name, directions)
	}
	if err = c.record(ctx, analysis); c.envelope.Empty() {
		return err
	}
	r.reviewDamping(j, damping)
	if err == nil {
		rest := j.end.Clone()
		if _, err := (integrator.Static{}).Run(rest, integrator.Options{Plain: r.Plain}); err == nil {
			c.envelope.Residual = rest.Values()
		} else {
			j.warn("there are no residual values, because the structure cannot stand still in the state in which it ended",
				"最終状態で構造が静止できないため、残留値は求まらない")
		}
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

// traceHistory gives the history a trace for each comparison that it is part of.
func (r *runner) traceHistory(j *job, analysis integrator.History) []*compare.Trace {
	var traces []*compare.Trace
	j.histories = map[string]compare.History{}
	for _, a := range r.deck.Analyses {
		if plan, ok := a.Plan.(models.Compare); ok && slices.Contains(plan.Histories, j.Name) {
			push, _ := r.jobs[plan.Pushovers[0]].Plan.(models.Pushover)
			motion := analysis.Motions[push.Direction]
			motion.Acceleration = motion.Acceleration[:int(min(float64(len(motion.Acceleration)), math.Ceil(analysis.Duration/motion.Step)+1))]
			trace := compare.NewTrace(j.Name, j.start, push.Control, push.Direction, true)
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
		j.say(fmt.Sprintf("energy: input %s %s %s, of which %.0f%% viscous and %.0f%% hysteretic; balance error %.1e", results.Short(b.Input),
			r.deck.Units.Force, r.deck.Units.Length, 100*b.Viscous/b.Input, 100*max(b.Hysteretic, 0)/b.Input, b.Misfit()))
	}
	if b.Misfit() > largeEnergyError {
		cause := sheet.Text{"shorten dt", "dt を小さくすること"}
		if plan.Gamma > 0.5 {
			cause = sheet.Text{"a gamma above 0.5 damps the motion by itself; shorten dt to lessen that", "gamma が 0.5 を超えると数値減衰が生じる。dt を小さくすること"}
		}
		j.warn("the energy balance is out by %.2[1]g%%; %[2]s", "エネルギー収支の誤差が %.2[1]g%% ある。%[3]s", 100*b.Misfit(), cause[sheet.English], cause[sheet.Japanese])
	}
}

// reviewDamping records the damping's factors, and warns of bearings in
// stiffness-proportional damping. Their dashpot keeps its size while their
// stiffness falls, so a ratio h acts as h·√(k1/k2) after yield.
func (r *runner) reviewDamping(j *job, d fem.Damping) {
	s := r.deck.Structure
	figures := results.Object{}.With("mass", results.Number(d.Mass)).
		With("stiffness", results.Number(slices.Max(append([]float64{0}, d.Stiffness...)))).With("modes", results.Count(len(d.Modes)))
	j.figures = j.figures.With("damping", figures)
	if d.Mass < 0 {
		j.warn("the Rayleigh mass factor is negative (%.4g), so damping fades as yielding lengthens the period",
			"レーリー減衰の質量比例係数が負（%.4g）であり、降伏して周期が伸びると減衰が失われる", d.Mass)
	}
	bearings := slices.DeleteFunc(s.Nonlinearities(), func(n fem.Nonlinearity) bool {
		return n.Traits.Kind != hysteresis.Hysteretic || n.Freedom.IsRotation() || d.Stiffness == nil || d.Stiffness[n.Member] == 0
	})
	if len(bearings) == 0 {
		return
	}
	modes, err := s.NewState().Modes(1)
	if err != nil {
		return // Without a period there is no ratio to speak of.
	}
	worst := slices.MinFunc(bearings, func(a, b fem.Nonlinearity) int {
		return cmp.Compare(a.Traits.Hardening/a.Traits.Initial, b.Traits.Hardening/b.Traits.Initial)
	})
	name, ratio, after := s.Model().Members[worst.Member].Name, d.Stiffness[worst.Member]*math.Pi/modes[0].Period, sheet.Text{"far more", "はるかに大きい値"}
	if worst.Traits.Hardening > 0 {
		after = sheet.Same(fmt.Sprintf("%.1f%%", 100*ratio*math.Sqrt(worst.Traits.Initial/worst.Traits.Hardening)))
	}
	j.warn("element %q yields, but has stiffness-proportional damping: its %.1f%% at the first period (%.3g s) acts as %[4]s after yield, "+
		"which understates the movement; list it, and any like it, under exclude in the damping",
		"要素 %q は降伏するが、剛性比例減衰が与えられている。1次固有周期（%.3[3]g s）での %.1[2]f%% は降伏後に %[5]s として働き、変位を過小評価する。"+
			"同様の要素とともに damping の exclude に指定すること", name, 100*ratio, modes[0].Period, after[sheet.English], after[sheet.Japanese])
}
