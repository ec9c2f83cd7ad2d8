package integrator

import (
	"fmt"
	"math"

	"github.com/taishin-fem/taishin/fem"
)

// Unbalances are shares of the largest force in play.
const (
	tolerance          = 1e-9
	condensedTolerance = 8e-10
	// A very stiff member's forces carry rounding above the tolerance. Such a
	// step has converged when a further iteration no longer moves it.
	roundingTolerance   = 1e-4
	correctionTolerance = 1e-11
)

// strategy is one way to iterate. Its floors are the least share of its initial
// stiffness that a law counts with, at the first iteration and after.
type strategy struct {
	firstFloor, floor float64
	iterations        int
	// impatient gives up as soon as an iteration leaves more unbalance than any force in play.
	impatient bool
}

var (
	newton = strategy{iterations: 40}
	// afterTurn starts elastically: where the load reverses, the committed
	// tangents belong to the branches that are being left.
	afterTurn = strategy{firstFloor: 1, iterations: 40}
	// cautious is slow, but with no negative stiffness it always heads downhill.
	cautious = strategy{firstFloor: 1, floor: 1e-4, iterations: 400}
)

// equilibrate iterates one step to balance.
func equilibrate(system *fem.System, step fem.Step, how strategy, plain bool) error {
	system.Begin(step)
	floor, left := how.firstFloor, how.iterations
	for left > 0 {
		system.Condense()
		unbalance := math.Inf(1)
		for stalled := false; unbalance > condensedTolerance && left > 0 && !stalled; floor, left = how.floor, left-1 {
			searchLine(system, system.Direction(floor))
			before := unbalance
			unbalance = system.Accept()
			if how.impatient && unbalance > 1 {
				left = 0
			}
			// Where only rounding may be left, all equations decide.
			stalled = plain || unbalance <= roundingTolerance && unbalance > 0.9*before
		}
		if math.IsNaN(unbalance) || !plain && unbalance > roundingTolerance {
			break
		}
		unbalance = system.Expand()
		if unbalance <= tolerance || unbalance <= roundingTolerance && system.Correction() <= correctionTolerance {
			return system.Check()
		}
	}
	return fmt.Errorf("no equilibrium was found; the largest unbalance is at %s", system.Worst())
}

// searchLine leaves the system at the whole move unless that overshoots: then at
// a point where the unbalance does little work along it. The work at the start
// is given.
func searchLine(system *fem.System, start float64) {
	const enough, trials = 0.3, 80
	work := system.Try(1)
	if !(start > 0 && work < -enough*start) {
		return
	}
	b := bracket{high: 1, atLow: start, atHigh: work}
	for range trials {
		alpha := b.next()
		work = system.Try(alpha)
		if !(math.Abs(work) > enough*start) {
			return
		}
		b.narrow(alpha, work)
	}
}
