package loadpattern

import (
	"math"

	"gonum.org/v1/gonum/floats"
)

// Motion is a ground acceleration. Its first sample is at t = 0; it is linear
// between samples and zero after the last. The zero Motion is still ground.
type Motion struct {
	Step         float64
	Acceleration []float64
}

// At returns the acceleration at time t.
func (m Motion) At(t float64) float64 {
	// The slack keeps a time that rounding has carried past the last sample on it.
	at, last := t/m.Step, len(m.Acceleration)-1
	switch {
	case last < 0 || !(at >= 0) || at > float64(last)+1e-7:
		return 0
	case int(at) >= last:
		return m.Acceleration[last]
	}
	i := int(at)
	return m.Acceleration[i] + (at-float64(i))*(m.Acceleration[i+1]-m.Acceleration[i])
}

// Duration returns the time of the last sample.
func (m Motion) Duration() float64 { return m.Step * float64(max(len(m.Acceleration)-1, 0)) }

// Peak returns the largest magnitude.
func (m Motion) Peak() float64 { return floats.Norm(m.Acceleration, math.Inf(1)) }

// Scaled returns a copy times the factor.
func (m Motion) Scaled(factor float64) Motion {
	m.Acceleration = floats.ScaleTo(make([]float64, len(m.Acceleration)), factor, m.Acceleration)
	return m
}
