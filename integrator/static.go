package integrator

import (
	"fmt"

	"github.com/taishin-fem/taishin/fem"
)

// Static adds a load in equal steps. With a seismic pattern it is a pushover
// under load control, which cannot pass the structure's strength.
type Static struct {
	// Load may be zero: the state then comes to rest under the loads it has.
	Load fem.Load
	// Steps is 1 if zero.
	Steps int
	// UntilUltimate ends the analysis with the step in which a law first
	// reaches its ultimate point.
	UntilUltimate bool
}

// Run carries the state through the analysis.
func (a Static) Run(state *fem.State, options Options) (Result, error) {
	if a.Steps == 0 {
		a.Steps = 1
	}
	steps := float64(a.Steps)
	if err := checkSteps(steps); err != nil {
		return Result{}, err
	}
	system, err := state.Statics(fem.Loading{Pattern: a.Load}, options.Plain)
	if err != nil {
		return Result{}, err
	}
	return course{
		steps: a.Steps, untilUltimate: a.UntilUltimate,
		step: func(from, to float64) fem.Step {
			step := fem.Step{Level: to / steps}
			if to < 1 {
				// A history leaves its inertia forces unbalanced. Where the first step is divided, so is their release.
				step.Withheld = (1 - to) / (1 - from)
			}
			return step
		},
		where: func(at float64) string { return fmt.Sprintf("at %.4g%% of the load", 100*at/steps) },
		turns: func(step int) bool { return step == 0 },
	}.run(state, system, options)
}
