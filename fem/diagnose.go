package fem

import (
	"fmt"
	"math"

	"github.com/taishin-fem/taishin/hysteresis"
)

// Worst names the freedom with the largest unbalance at the latest iteration.
func (y *System) Worst() string {
	s := y.structure
	worst, largest := -1, 0.0
	for i, v := range y.latest {
		size := math.Abs(v) * s.weight[i]
		if math.IsNaN(size) {
			return s.describe(i)
		}
		if size > largest {
			worst, largest = i, size
		}
	}
	switch {
	case worst >= 0:
		return s.describe(worst)
	case y.control != nil:
		return s.describe(y.control.variable)
	}
	return "no freedom"
}

// Softens reports whether a law has passed its peak in this trial.
func (y *System) Softens() bool {
	x, now := y.trial, y.state.now
	for i := range y.structure.laws {
		traits := &y.structure.links[i].traits
		if traits.Kind != hysteresis.Hysteretic || traits.Hardening >= 0 && x.tangent[i] > 0 || now.tangent[i] < 0 {
			continue
		}
		gain := (x.force[i] - now.force[i]) * math.Copysign(1, x.deformation[i]-now.deformation[i])
		if x.tangent[i] < 0 || gain < -1e-9*math.Abs(now.force[i]) {
			return true
		}
	}
	return false
}

// Movement returns the trial's largest translation from the committed state or,
// if that is more, the control's movement.
func (y *System) Movement() float64 {
	largest := 0.0
	if y.control != nil {
		largest = math.Abs(y.increment[y.control.variable])
	}
	for i, movable := range y.structure.op.movable {
		largest = max(largest, movable*math.Abs(y.increment[i]))
	}
	return largest
}

// largestTurn is how far a corotational beam may turn in a step. Further, the
// iteration may have wandered to another branch of equilibrium.
const largestTurn = 0.5

// Check says why a trial that is in balance is no state that a structure could
// be in: under a given static load, it must be stable; in motion, no P-delta
// member may have toppled.
func (y *System) Check() error {
	s := y.structure
	for _, c := range s.cores {
		for k := 0; c.Turns && k < len(c.Ports); k++ {
			if v := s.links[c.first+k].row[0].Variable; s.kind[v].IsRotation() && math.Abs(y.increment[v]) > largestTurn {
				return fmt.Errorf("the structure snaps: %s turns by more than %g rad at once", s.describe(v), largestTurn)
			}
		}
	}
	for _, r := range s.redundant {
		size := 0.0
		for _, t := range r {
			size += math.Abs(t.Factor * y.trial.u[t.Variable])
		}
		if math.Abs(r.dot(y.trial.u)) > 1e-9*size {
			return fmt.Errorf("supports that rigid parts join, among %q, cannot move differently", s.indeterminate)
		}
	}
	if y.motion == nil && y.control == nil {
		y.chooseStiffness(0, true)
		y.tangent.set(y.stiffness)
		if i := s.unstable(y.tangent); i >= 0 && !y.turnedByMoments() {
			return fmt.Errorf("the structure buckles or is past its peak strength, and moves most at %s", s.describe(i))
		}
	}
	if y.motion == nil {
		return nil
	}
	return y.checkUpright()
}

// turnedByMoments reports whether a moment acts on a beam that turns in space.
// Such a load has no potential, so the symmetric tangent says nothing of stability.
func (y *System) turnedByMoments() bool {
	s := y.structure
	for _, c := range s.cores {
		for _, l := range s.links[c.first:][:len(c.Ports)] {
			if v := l.row[0].Variable; c.Skew && c.Turns && s.kind[v].IsRotation() && y.trial.load.forces[v] != 0 {
				return true
			}
		}
	}
	return false
}
