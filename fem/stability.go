package fem

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/taishin-fem/taishin/hysteresis"
)

// actingStiffness returns the ports' stiffness with every gap closed, and with
// a damper in the place of a spring.
func (s *Structure) actingStiffness() []float64 {
	k := make([]float64, s.stiffnesses)
	for i, l := range s.links[:s.laws] {
		k[i] = l.traits.Scale
	}
	for _, c := range s.cores {
		copy(c.matrix(k), c.Acting)
	}
	return k
}

// factorised returns the factors of the static stiffness.
func (s *Structure) factorised(k []float64) *tangent {
	t := s.newTangent(0)
	t.factorise(k, scaled{s.stiffnessMatrix, 1})
	return t
}

func (s *Structure) checkStability() error {
	if i := s.loose(s.factorised(s.actingStiffness())); i >= 0 {
		return s.model.nodeFault(s.node[i], fmt.Sprintf(
			"nothing holds it in %v: the structure is a mechanism. Add a support or a stiffness; "+
				"if an element is meant to be very stiff, make it rigid", s.kind[i]))
	}
	return nil
}

// loose returns the variable that moves most in a movement that the factorised
// stiffness does not resist, or -1 if there is none.
//
// The size of a pivot cannot tell a mechanism from a stiff member beside a soft
// one. Work can: under a random load, the work done equals the members' strain
// energy unless the solution is mostly a rigid movement.
func (s *Structure) loose(t *tangent) int {
	if i := s.unstable(t); i >= 0 || s.equations == 0 {
		return i
	}
	random := rand.New(rand.NewPCG(1, 2))
	load, u := diagonal(s.stiffnessMatrix), make([]float64, s.size)
	for i, pivot := range t.Pivots() {
		load[i] = math.Sqrt(load[i]+pivot) * random.NormFloat64()
	}
	copy(u, load)
	t.Solve(u)
	s.expand(u)
	energy := 0.0
	s.strainEnergy(u, t.used, func(_ int, e float64) { energy += e })
	if work := floats.Dot(load, u[:s.equations]); math.Abs(energy/work-1) < 0.01 {
		return -1
	}
	return s.movesMost(u)
}

// unstable returns the variable that moves most where the factorised matrix
// has negative stiffness, or -1 if it has none.
func (s *Structure) unstable(t *tangent) int {
	at := slices.IndexFunc(t.Pivots(), func(pivot float64) bool { return !(pivot > 0) })
	if at < 0 {
		return -1
	}
	u := make([]float64, s.size)
	u[at] = 1
	t.Solve(u)
	s.expand(u)
	return s.movesMost(u)
}

// movesMost prefers a translation, which is easier to picture than a rotation.
func (s *Structure) movesMost(u []float64) int {
	most, largest := 0, 0.0
	for i, v := range u {
		size := math.Abs(v) / s.weight[i]
		if s.kind[i].IsRotation() {
			size *= 1e-3
		}
		if size > largest && s.node[i] >= 0 {
			most, largest = i, size
		}
	}
	return most
}

// describe names a variable of a node, as in `node "top", ux`.
func (s *Structure) describe(i int) string {
	return fmt.Sprintf("node %q, %v", s.model.Nodes[s.node[i]].Name, s.kind[i])
}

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
	if y.control.hasSpring() {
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
