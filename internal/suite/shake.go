package suite

import (
	"context"
	"errors"
	"math"

	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/integrator"
	"github.com/taishin-fem/taishin/internal/plans"
	"github.com/taishin-fem/taishin/loadpattern"
	"github.com/taishin-fem/taishin/models"
)

// fallingTime is how many seconds a structure that cannot stand still is given to fall.
const fallingTime = 60

// shake runs one history. Its only error is that of a cancelled ctx.
func (s *start) shake(ctx context.Context, plan models.History, motions [3]loadpattern.Motion) (*result, error) {
	history := plans.History(plan, s.damping)
	history.Motions = motions
	state, peaks, done := s.state.Clone(), &peaks{gauges: s.gauges}, ctx.Done()
	var began, time float64
	var shaken integrator.Result
	follow := func(take func(integrator.Progress)) (err error) {
		shaken, err = history.Run(state, integrator.Options{Observe: func(p integrator.Progress) error {
			select {
			case <-done:
				return ctx.Err()
			default:
			}
			time = began + p.Time
			take(p)
			return s.gauges.standing(p.Values)
		}})
		return err
	}
	err, residual, nearPeak := follow(peaks.take), unknown, false
	doubts := plans.DoubtDamping(shaken.Shares, peaks.balance.Energy)
	if err == nil {
		rest := s.atRest(state)
		residual = s.residual(rest)
		longest := max(motions[0].Duration(), motions[1].Duration(), motions[2].Duration())
		if rest != nil && plan.Duration < longest+plan.Step/2 {
			nearPeak = peaks.balance.NearPeak(state.Structure(), state.Values(), rest)
		}
		// A pier may be toppling as the record ends, and not yet be far gone.
		if rest == nil {
			began, history.Motions, history.Duration = time, [3]loadpattern.Motion{}, fallingTime
			if err = follow(func(integrator.Progress) {}); err == nil {
				time, residual = began, s.residual(s.atRest(state))
			}
		}
	}
	if err != nil && ctx.Err() != nil {
		return nil, ctx.Err()
	}
	if _, fell := errors.AsType[collapse](err); fell {
		return &result{Outcome: collapsed, Cause: err.Error(), Time: time}, nil
	}
	if _, stuck := errors.AsType[*integrator.Failure](err); stuck {
		return &result{Outcome: notConverged, Cause: err.Error(), Time: time}, nil
	}
	if err != nil {
		return refused(err), nil
	}
	values := peaks.values(residual)
	for _, v := range values {
		if math.IsInf(float64(v), 0) {
			return &result{Outcome: notConverged, Cause: "a result is too large to compute", Time: time}, nil
		}
	}
	return &result{Outcome: completed, Time: time, Values: values, NearPeak: nearPeak, HeavyDamping: doubts.Any()}, nil
}

// atRest returns the values with which the state comes to rest under its static loads, or nil.
func (s *start) atRest(state *fem.State) []float64 {
	rest := state.Clone()
	if _, err := (integrator.Static{}).Run(rest, integrator.Options{}); err != nil || s.gauges.standing(rest.Values()) != nil {
		return nil
	}
	return rest.Values()
}

func (s *start) residual(rest []float64) amount {
	if rest == nil {
		return unknown
	}
	return amount(s.gauges.displacement(rest))
}
