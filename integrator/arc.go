package integrator

import (
	"errors"
	"fmt"
	"math"

	"github.com/taishin-fem/taishin/fem"
)

// ArcLength follows the equilibrium path under a scaled load, through
// snap-through and snap-back, until a displacement has passed its target.
type ArcLength struct {
	Load fem.Load
	// Control is the displacement of a node, and Target is measured from where it starts.
	Control fem.Quantity
	Target  float64
	// Length is each step's: the norm of the change in the control and in all
	// nonlinear deformations, rotations times the mean length of the members.
	Length float64
	// UntilUltimate ends the analysis with the step in which a law first
	// reaches its ultimate point.
	UntilUltimate bool
}

// Run carries the state through the analysis.
func (a ArcLength) Run(state *fem.State, options Options) (Result, error) {
	if a.Control == fem.None || !(a.Length > 0) || a.Target == 0 {
		return Result{}, errors.New("arc-length control needs a control displacement, a target that is not zero, and a positive length")
	}
	// The path may be this much longer than the control's way.
	steps := math.Ceil(100*math.Abs(a.Target)/a.Length + 1000)
	if err := checkSteps(steps); err != nil {
		return Result{}, err
	}
	system, err := state.Statics(fem.Loading{Pattern: a.Load, Control: a.Control}, options.Plain)
	if err != nil {
		return Result{}, err
	}
	start := state.Values()[a.Control]
	moved := func() float64 { return state.Values()[a.Control] - start }
	result, err := course{
		steps: int(steps), untilUltimate: a.UntilUltimate, arrived: func() bool { return moved()/a.Target >= 1-1e-9 },
		step: func(from, to float64) fem.Step {
			if from == 0 {
				return fem.Step{Arc: to * a.Length, Towards: a.Target}
			}
			return fem.Step{Arc: (to - from) * a.Length}
		},
		where: func(float64) string { return fmt.Sprintf("at a control displacement of %.6g", moved()) },
		turns: func(step int) bool { return step == 0 },
	}.run(state, system, options)
	if err == nil && result.Steps == int(steps) {
		err = fmt.Errorf("after %d steps the control is at %.6g, short of its target; at a bifurcation, give the model an imperfection",
			result.Steps, moved())
	}
	return result, err
}
