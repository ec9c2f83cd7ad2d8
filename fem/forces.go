package fem

import (
	"math"

	"gonum.org/v1/gonum/floats"
)

// resist computes the elements' forces from x.u and the ports' forces. This is
// the step's one product with the stiffness: it goes member by member, which
// gives their forces too and checks the assembled matrix independently.
func (s *Structure) resist(x *snapshot) {
	clear(x.static)
	floats.ScaleTo(x.ends, x.load.selfWeight, s.fixedEnds)
	n := 2 * len(s.freedoms)
	for i := range s.frames {
		f := &s.frames[i]
		f.Resist(x.u, f.at, 1, x.static, x.ends[i*n:])
	}
	for i := range s.links {
		l := &s.links[i]
		if i >= s.ports {
			x.deformation[i] = l.row.dot(x.u)
			x.force[i] = l.traits.Initial * x.deformation[i]
		}
		l.row.addTo(x.static, x.force[i])
	}
	for _, w := range s.sways {
		ends := x.ends[w.frame*n:]
		for k := 1; k < s.model.Dimension; k++ {
			ends[k] -= x.force[w.axial+k]
			ends[n/2+k] += x.force[w.axial+k]
		}
	}
}

// swayForces sets the P-delta forces from the ports' deformations. Their tangent
// leaves out the change of axial force, which keeps the matrix symmetric.
func (s *Structure) swayForces(x *snapshot) {
	for _, w := range s.sways {
		k := w.stiffness * x.deformation[w.axial] / w.length
		for i := w.axial + 1; i < w.axial+s.model.Dimension; i++ {
			x.force[i], x.tangent[i] = k*x.deformation[i], k
		}
	}
}

// balance writes the unbalanced forces into r, folded, and sets the absolute
// accelerations, base shears and reactions. It returns the largest inertia force.
func (s *Structure) balance(x *snapshot, r []float64) float64 {
	load, static, viscous := x.load.forces[:len(r)], x.static[:len(r)], x.viscous[:len(r)]
	for i := range r {
		r[i] = load[i] - static[i] - viscous[i]
	}
	copy(x.absolute, x.a)
	largest := 0.0
	for axis, ground := range x.ground[:s.model.Dimension] {
		for _, i := range s.translations[axis] {
			x.absolute[i] += ground
		}
		shear := 0.0
		for _, i := range s.movable[axis] {
			inertia := s.mass[i] * x.absolute[i]
			shear += load[i] - inertia
			if size := math.Abs(inertia); size > largest {
				largest = size
			}
		}
		x.shear[axis] = shear
	}
	for i, mass := range s.mass[:len(r)] {
		r[i] -= mass * x.absolute[i]
	}
	s.fold(r)
	floats.ScaleTo(x.reaction, -1, r[s.equations:s.tied])
	return largest
}

// largestForce returns the largest of the forces and moments, each moment over
// the mean length of the members. It is NaN if any is.
func (s *Structure) largestForce(r []float64, first, end int) float64 {
	largest, sum := 0.0, 0.0
	weight := s.weight[first:end]
	for i, v := range r[first:end] {
		size := math.Abs(v) * weight[i]
		if sum += size; size > largest {
			largest = size
		}
	}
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
		add(f.member, f.Resist(u, f.at, 1, unused, nil))
	}
	for i, l := range s.links {
		member, stiffness, d := l.member, l.traits.Initial, l.row.dot(u)
		if i < s.ports {
			stiffness = k[i]
		}
		if i >= s.laws && i < s.ports {
			member = -1
		}
		add(member, stiffness*d*d)
	}
}
