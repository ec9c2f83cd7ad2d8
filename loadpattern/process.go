package loadpattern

import (
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/taishin-fem/taishin/loadpattern/internal/baseline"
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
	return baseline.Integrate(m.Acceleration, m.Step)
}

// WithoutDrift subtracts the cubic in time that leaves the ground at rest, where
// it started, and makes the sum of its squared displacements least.
func (m Motion) WithoutDrift() Motion {
	m = m.Scaled(1)
	baseline.NewCubic(len(m.Acceleration)).Remove(m.Acceleration)
	return m
}
