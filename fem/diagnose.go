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

// Check says why a trial that is in balance is no state that a structure could
// be in: under a given static load, it must be stable; in motion, no P-delta
// member may have toppled.
func (y *System) Check() error {
	s := y.structure
	if y.motion == nil && y.control == nil {
		y.chooseStiffness(0, true)
		y.tangent.set(y.stiffness)
		if i := s.unstable(y.tangent); i >= 0 {
			return fmt.Errorf("the structure buckles or is past its peak strength, and moves most at %s", s.describe(i))
		}
	}
	if y.motion == nil {
		return nil
	}
	for _, w := range s.sways {
		for _, across := range y.trial.deformation[w.axial+1 : w.axial+s.model.Dimension] {
			if math.Abs(across) > w.length {
				return fmt.Errorf("the structure collapses: element %q sways by more than its length, and it moves most at %s",
					s.model.Members[s.frames[w.frame].member].Name, s.describe(s.movesMost(y.trial.u)))
			}
		}
	}
	return nil
}
