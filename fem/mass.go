package fem

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem/internal/tie"
)

// Mass returns the mass on a node's freedom, with half of each member's.
func (s *Structure) Mass(node int, f element.Freedom) float64 {
	if v := s.variable(node, f); v >= 0 {
		return s.lumped[v]
	}
	return 0
}

// MovableMass returns the mass that can move along UX, UY or UZ.
func (s *Structure) MovableMass(direction element.Freedom) float64 {
	sum := 0.0
	if direction >= element.UX && direction <= element.UZ {
		for _, i := range s.movable[direction] {
			sum += s.mass[i]
		}
	}
	return sum
}

// factorMass writes the mass matrix as the sum of r·rᵀ over independent roots r,
// one for each mode. They are the columns of its Cholesky factor, pivots first.
func (s *Structure) factorMass() {
	pivots, coupled := diagonal(s.massMatrix), false
	s.massMatrix.DoNonZero(func(i, j int, _ float64) { coupled = coupled || i != j })
	var t *tangent
	if coupled {
		t = s.newTangent(0)
		t.Semidefinite = true
		t.factorise(t.used, scaled{s.massMatrix, 1})
		pivots = t.Pivots()
	}
	for i, pivot := range pivots {
		if !(pivot > 0) {
			continue
		}
		root := row{{Variable: i, Factor: math.Sqrt(pivot)}}
		if coupled {
			t.Column(i, func(j int, v float64) {
				if v != 0 {
					root = append(root, tie.Term{Variable: j, Factor: v * root[0].Factor})
				}
			})
		}
		s.roots = append(s.roots, root)
	}
}

// accelerate adds to a what the forces give the masses. It spoils the forces.
func (s *Structure) accelerate(a, forces []float64) {
	for _, root := range s.roots {
		forces[root[0].Variable] /= root[0].Factor
		root[1:].addTo(forces, -forces[root[0].Variable])
	}
	change := make([]float64, s.equations)
	for _, root := range slices.Backward(s.roots) {
		change[root[0].Variable] = (forces[root[0].Variable] - root[1:].dot(change)) / root[0].Factor
	}
	floats.Add(a[:s.equations], change)
}

// HasInertia reports whether mass, or the ground, decides the acceleration of a
// node's freedom. Otherwise it is only what the integration rule makes of the
// displacements, which can swing from step to step.
func (s *Structure) HasInertia(node int, f element.Freedom) bool {
	v := s.variable(node, f)
	if v < 0 {
		return false
	}
	massless := func(t tie.Term) bool { return s.massMatrix.At(t.Variable, t.Variable) == 0 }
	return s.mass[s.index[v]] > 0 || !slices.ContainsFunc(s.free(s.index[v]), massless)
}
