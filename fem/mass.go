package fem

import (
	"errors"
	"math"
	"slices"

	"gonum.org/v1/gonum/mat"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem/internal/tie"
)

// Mass returns the mass on a node's freedom, with its share of the members'.
func (s *Structure) Mass(node int, f element.Freedom) float64 {
	if v := s.variable(node, f); v >= 0 {
		return s.mass[s.index[v]]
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
// one for each mode. The duals give a generalised inverse in the same form.
// Only rigid bodies couple masses, so the matrix falls into small blocks.
func (s *Structure) factorMass() error {
	leader := make([]int, s.equations)
	for i := range leader {
		leader[i] = i
	}
	find := func(i int) int {
		for leader[i] != i {
			i, leader[i] = leader[i], leader[leader[i]]
		}
		return i
	}
	s.massMatrix.DoNonZero(func(i, j int, _ float64) { leader[find(i)] = find(j) })
	own := diagonal(s.massMatrix)
	blocks := make([][]int, s.equations)
	for i, mass := range own {
		if mass > 0 {
			blocks[find(i)] = append(blocks[find(i)], i)
		}
	}
	for _, block := range blocks {
		switch {
		case len(block) == 1:
			root := math.Sqrt(own[block[0]])
			s.roots = append(s.roots, row{{Variable: block[0], Factor: root}})
			s.duals = append(s.duals, row{{Variable: block[0], Factor: 1 / root}})
		case len(block) > 1 && !s.factorMassBlock(block, own):
			return errors.New("the masses are too large or too small to compute with")
		}
	}
	return nil
}

// factorMassBlock scales the block to a unit diagonal, so that its rank does
// not depend on the units.
func (s *Structure) factorMassBlock(block []int, own []float64) bool {
	scaled := mat.NewSymDense(len(block), nil)
	for a, i := range block {
		s.massMatrix.DoRowNonZero(i, func(_, j int, v float64) {
			if b := slices.Index(block, j); b >= 0 {
				scaled.SetSym(a, b, scaled.At(a, b)+v/math.Sqrt(own[i])/math.Sqrt(own[j]))
			}
		})
	}
	var eigen mat.EigenSym
	if !isAmount(mat.Norm(scaled, 1)) || !eigen.Factorize(scaled, true) {
		return false
	}
	var vectors mat.Dense
	eigen.VectorsTo(&vectors)
	for k, value := range eigen.Values(nil) {
		if value < 1e-13 {
			continue
		}
		var root, dual row
		for a, i := range block {
			size := math.Sqrt(value * own[i])
			root = append(root, tie.Term{Variable: i, Factor: vectors.At(a, k) * size})
			dual = append(dual, tie.Term{Variable: i, Factor: vectors.At(a, k) / size})
		}
		s.roots, s.duals = append(s.roots, root), append(s.duals, dual)
	}
	return true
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
