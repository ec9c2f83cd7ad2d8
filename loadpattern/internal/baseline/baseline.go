// Package baseline integrates a ground acceleration, and removes its drift.
package baseline

import (
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

// Integrate returns the velocity and displacement at the samples, from rest, of
// an acceleration that is linear between them.
func Integrate(a []float64, dt float64) (velocity, displacement []float64) {
	velocity, displacement = make([]float64, len(a)), make([]float64, len(a))
	for i := 1; i < len(a); i++ {
		velocity[i] = velocity[i-1] + dt*(a[i-1]+a[i])/2
		displacement[i] = displacement[i-1] + dt*velocity[i-1] + dt*dt*(2*a[i-1]+a[i])/6
	}
	return velocity, displacement
}

// terms is the number of a cubic's coefficients.
const terms = 4

// Cubic removes the drift of accelerations of one length. Its time runs from 0
// to 1, so that the equations do not depend on the duration.
type Cubic struct {
	step float64
	// shapes are Chebyshev's polynomials, and moves their displacements.
	shapes, moves [terms][]float64
	system        mat.LU
}

// NewCubic prepares for accelerations of n samples.
func NewCubic(n int) *Cubic {
	c := &Cubic{step: 1 / float64(n-1)}
	if n < 4*terms {
		return c
	}
	for k := range terms {
		c.shapes[k] = make([]float64, n)
	}
	for i := range n {
		x := 2*float64(i)*c.step - 1
		c.shapes[0][i], c.shapes[1][i], c.shapes[2][i], c.shapes[3][i] = 1, x, 2*x*x-1, (4*x*x-3)*x
	}
	// Least squares, with a Lagrange multiplier for each of the two conditions at the end.
	system := mat.NewSymDense(terms+2, nil)
	for k, shape := range c.shapes {
		velocity, displacement := Integrate(shape, c.step)
		c.moves[k] = displacement
		system.SetSym(k, terms, velocity[n-1])
		system.SetSym(k, terms+1, displacement[n-1])
		for j := range k + 1 {
			system.SetSym(j, k, floats.Dot(c.moves[j], displacement)*c.step)
		}
	}
	c.system.Factorize(system)
	return c
}

// Remove subtracts from a the cubic in time that leaves the ground at rest, where
// it started, and makes the sum of its squared displacements least. Of a few
// samples it subtracts the mean.
func (c *Cubic) Remove(a []float64) {
	n := len(a)
	if n < 4*terms {
		floats.AddConst(-floats.Sum(a)/float64(n), a)
		return
	}
	velocity, displacement := Integrate(a, c.step)
	known := mat.NewVecDense(terms+2, nil)
	known.SetVec(terms, velocity[n-1])
	known.SetVec(terms+1, displacement[n-1])
	for k, move := range c.moves {
		known.SetVec(k, floats.Dot(move, displacement)*c.step)
	}
	var amounts mat.VecDense
	_ = c.system.SolveVecTo(&amounts, false, known) // The matrix is regular, and the same for every record.
	for k, shape := range c.shapes {
		floats.AddScaled(a, -amounts.AtVec(k), shape)
	}
}
