package fem

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/taishin-fem/taishin/fem/internal/kernel"
)

// resist computes the linear members' forces from x.u. This is the step's one
// product with the stiffness: it goes member by member, which gives their forces
// too and checks the assembled matrix independently.
func (s *Structure) resist(x *snapshot) {
	clear(x.static)
	s.batch.Resist(x.u, x.load.fixed, x.static, x.ends)
	copy(x.deformation[s.ports:], x.load.shift[s.ports:])
	s.op.linear.Add(x.deformation, x.u)
	floats.MulTo(x.force[s.ports:], s.op.stiffness[s.ports:], x.deformation[s.ports:])
	s.op.linear.AddTransposed(x.static, 1, x.force)
}

// balance writes the unbalanced forces into r, folded, and sets the absolute
// accelerations, base shears and reactions. It returns the largest inertia force.
func (s *Structure) balance(x *snapshot, r []float64) float64 {
	var largest float64
	x.shear[0], x.shear[1], x.shear[2], largest = kernel.Balance(s.size, r, x.absolute, x.load.forces, x.static, x.viscous,
		s.mass, x.a, s.op.movable, s.op.axis, x.ground[0], x.ground[1], x.ground[2])
	s.op.ports.AddTransposed(r, -1, x.force)
	s.fold(r)
	floats.ScaleTo(x.reaction, -1, r[s.equations:s.tied])
	return largest
}

// finish completes the forces of the beams, once after resist, report and balance.
func (s *Structure) finish(x *snapshot) {
	s.addInertiaForces(x)
	s.reportInside(x)
}

// largestForce returns the largest of the forces and moments, each moment over
// the mean length of the members. It is NaN if any is.
func (s *Structure) largestForce(r []float64, first, end int) float64 {
	largest, sum := kernel.Largest(end-first, r[first:], s.weight[first:])
	if math.IsNaN(sum) {
		return sum
	}
	return largest
}

// strainEnergy passes uᵀku of each frame and link to add, k being the ports'
// stiffness. The P-delta terms come with the member -1.
func (s *Structure) strainEnergy(u, k []float64, add func(member int, energy float64)) {
	unused := make([]float64, s.size)
	for _, f := range s.frames {
		add(f.member, f.Resist(u, f.at, 1, unused))
	}
	deformation, force := make([]float64, len(s.links)), make([]float64, s.ports)
	for i, l := range s.links {
		member, stiffness, d := l.member, l.traits.Initial, l.row.dot(u)
		deformation[i] = d
		if i < s.ports {
			stiffness = k[i]
		}
		if i >= s.laws && i < s.ports {
			member = -1
		}
		add(member, stiffness*d*d)
	}
	for i := range s.cores {
		c := &s.cores[i]
		c.addProduct(force, 1, k, deformation)
		add(c.member, floats.Dot(c.ports(force), c.ports(deformation)))
	}
}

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
