package loadpattern

import (
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

// Trimmed returns the samples between two times, the first of them now at t = 0.
func (m Motion) Trimmed(from, to float64) (Motion, error) {
	first := math.Ceil(from/m.Step - 1e-6)
	last := min(math.Floor(to/m.Step+1e-6), float64(len(m.Acceleration)-1))
	if !(first >= 0 && last > first) {
		return Motion{}, fmt.Errorf("the record has fewer than two samples from %g to %g s; it lasts %g s", from, to, m.Duration())
	}
	return Motion{m.Step, slices.Clone(m.Acceleration[int(first) : int(last)+1])}, nil
}

// WithoutMean returns the motion less its mean.
func (m Motion) WithoutMean() Motion {
	m = m.Scaled(1)
	floats.AddConst(-floats.Sum(m.Acceleration)/float64(len(m.Acceleration)), m.Acceleration)
	return m
}

// Integrate returns the ground's velocity and displacement at the samples, from rest.
func (m Motion) Integrate() (velocity, displacement []float64) {
	a, dt := m.Acceleration, m.Step
	velocity, displacement = make([]float64, len(a)), make([]float64, len(a))
	for i := 1; i < len(a); i++ {
		velocity[i] = velocity[i-1] + dt*(a[i-1]+a[i])/2
		displacement[i] = displacement[i-1] + dt*velocity[i-1] + dt*dt*(2*a[i-1]+a[i])/6
	}
	return velocity, displacement
}

// WithoutDrift subtracts the cubic in time that leaves the ground at rest, where
// it started, and makes the sum of its squared displacements least.
func (m Motion) WithoutDrift() Motion {
	const terms = 4
	n := len(m.Acceleration)
	if n < 4*terms {
		return m.WithoutMean()
	}
	// With time running from 0 to 1, the equations do not depend on the duration.
	unit := Motion{1 / float64(n-1), m.Acceleration}
	var shapes, moves [terms][]float64
	system, known := mat.NewDense(terms+2, terms+2, nil), mat.NewVecDense(terms+2, nil)
	velocity, displacement := unit.Integrate()
	known.SetVec(terms, velocity[n-1])
	known.SetVec(terms+1, displacement[n-1])
	for k := range terms {
		shapes[k] = make([]float64, n)
		for i := range n {
			shapes[k][i] = math.Cos(float64(k) * math.Acos(min(2*float64(i)*unit.Step-1, 1)))
		}
		velocity, moves[k] = Motion{unit.Step, shapes[k]}.Integrate()
		for j, value := range []float64{velocity[n-1], moves[k][n-1]} {
			system.Set(terms+j, k, value)
			system.Set(k, terms+j, value)
		}
		for j := range k + 1 {
			system.Set(j, k, floats.Dot(moves[j], moves[k])*unit.Step)
			system.Set(k, j, system.At(j, k))
		}
		known.SetVec(k, floats.Dot(moves[k], displacement)*unit.Step)
	}
	var amounts mat.VecDense
	_ = amounts.SolveVec(system, known) // The matrix is regular, and the same for every record.
	m = m.Scaled(1)
	for k, shape := range shapes {
		floats.AddScaled(m.Acceleration, -amounts.AtVec(k), shape)
	}
	return m
}
