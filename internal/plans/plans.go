// Package plans turns a deck's plans into what the integrator runs, alike for a
// single run, a suite and a benchmark.
package plans

import (
	"fmt"

	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/integrator"
	"github.com/taishin-fem/taishin/loadpattern"
	"github.com/taishin-fem/taishin/models"
)

// History returns a plan's analysis, with a damping that has been worked out.
func History(plan models.History, damping fem.Damping) integrator.History {
	analysis := integrator.History{Damping: damping, Step: plan.Step, Duration: plan.Duration, Beta: plan.Beta, Gamma: plan.Gamma}
	for axis, m := range plan.Motions {
		if m != nil {
			analysis.Motions[axis] = m.Motion
		}
	}
	for _, s := range plan.Supports {
		analysis.Supports = append(analysis.Supports, integrator.SupportMotion{Node: s.Node, Direction: s.Direction, Motion: s.Motion.Motion})
	}
	return analysis
}

// PushoverLoad returns the pattern of a pushover that starts from a state.
func PushoverLoad(state *fem.State, plan models.Pushover) (fem.Load, error) {
	if plan.Mode == 0 {
		return plan.Load, nil
	}
	modes, err := state.Modes(plan.Mode)
	if err != nil {
		return fem.Load{}, err
	}
	if len(modes) < plan.Mode {
		return fem.Load{}, fmt.Errorf("it asks for mode %d, but the masses give only %d", plan.Mode, len(modes))
	}
	return loadpattern.Modal(state, modes[plan.Mode-1], plan.Direction)
}
