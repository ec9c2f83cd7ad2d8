package integrator

import (
	"errors"
	"math"

	"github.com/taishin-fem/taishin/fem"
)

// A step under displacement control counts as a jump when the structure moves
// this much more, for each unit of the control, than in the step before.
const jumpRatio = 8

var errJump = errors.New("the structure snaps, and its path cannot be followed; try arc-length control")

// snapGuard keeps displacement control on the equilibrium path. Beyond a
// snap-back no solution is near, and Newton's method may land on any far one.
type snapGuard struct {
	control fem.Quantity
	length  float64 // of a whole step
	ratio   float64 // in the last step; zero before the first
}

func (m *march) movement() (ratio float64) {
	return m.system.Movement() / math.Abs(m.system.Values()[m.snap.control]-m.state.Values()[m.snap.control])
}

// jumps reports whether the solved step has left the path.
func (m *march) jumps() bool {
	return m.snap != nil && m.snap.ratio > 0 && m.movement() > jumpRatio*m.snap.ratio
}

// bridge follows the path by arc length until the control comes to the step's
// level again, and leaves that step solved.
func (m *march) bridge(step fem.Step) error {
	const mostArcs = 20000
	at := func(values []float64) float64 { return values[m.snap.control] }
	way := step.Level - at(m.state.Values())
	arc, reversed := fem.Step{Arc: m.snap.length, Towards: way}, false
	for range mostArcs {
		err := m.solve(arc, newton)
		if err == nil && m.system.Softens() && arc.Arc > m.snap.length/(1<<peakHalvings) {
			err = errJump
		}
		switch reach := m.system.Movement(); {
		case err == nil && (step.Level-at(m.system.Values()))*way > 0:
			reversed = reversed || (at(m.system.Values())-at(m.state.Values()))*way < 0
			m.system.Commit()
			arc = fem.Step{Arc: min(2*arc.Arc, 4*m.snap.length)}
		case err == nil && m.solve(step, newton) == nil && m.system.Movement() < 2*reach:
			if reversed {
				m.result.Snaps++
			}
			return nil
		default:
			arc.Arc /= 2
			if arc.Arc < 1e-9*m.snap.length {
				return errJump
			}
		}
	}
	return errJump
}
