package integrator

import (
	"errors"
	"fmt"

	"github.com/taishin-fem/taishin/fem"
)

// lastSwing is the size of the vibration that Rest ends with, as a share of the forces
// that it releases. It is well above the tolerance, and too small to move a result.
const lastSwing = 1e-7

// Rest takes the state in which a history has ended to equilibrium under its held loads,
// so that another analysis can start from it. The inertia and damping forces and those of
// [History.Forces] are released statically, and the residual deformations stay.
//
// A law may be yielding as the release ends, whereas a vibration that dies away leaves
// every law on an unloading branch. So the release goes a little too far, and comes back.
func Rest(state *fem.State, plain bool) error {
	system, err := state.Statics(fem.Loading{}, plain)
	if err != nil {
		return err
	}
	left := func(at float64) float64 { return 1 - at*(1+lastSwing) }
	_, err = course{
		steps: 2,
		step: func(from, to float64) fem.Step {
			if from >= 1 {
				return fem.Step{}
			}
			return fem.Step{Withheld: left(to) / left(from)}
		},
		where: func(float64) string { return "" },
		turns: func(int) bool { return true },
	}.run(state, system, Options{Plain: plain})
	if failure, stuck := errors.AsType[*Failure](err); stuck {
		return fmt.Errorf("it cannot stand still: %w", failure.cause)
	}
	return err
}
