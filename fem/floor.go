package fem

import "slices"

// Floor returns the two operations that no step can do without, for timing: one
// substitution through the whole factor, and one product with the linear
// stiffness. Each may be called any number of times, by one goroutine.
func (s *Structure) Floor() (substitute, multiply func()) {
	factor, x := s.factorised(s.actingStiffness()), s.newSnapshot()
	forces, solution := slices.Repeat([]float64{1}, s.equations), make([]float64, s.equations)
	substitute = func() {
		copy(solution, forces)
		factor.Solve(solution)
	}
	substitute()
	copy(x.u, solution)
	s.expand(x.u)
	return substitute, func() { s.resist(x) }
}
