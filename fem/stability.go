package fem

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/floats"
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
