package loadpattern

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/taishin-fem/taishin/loadpattern/internal/oscillator"
)

// gravity is in m/s².
const gravity = 9.80665

// Intensity holds the usual measures of a motion that is in m/s². All are in m/s.
type Intensity struct {
	// PeakVelocity is that of the motion without its drift.
	PeakVelocity float64
	// Arias is π/2g times the integral of the squared acceleration.
	Arias float64
	// SI is the mean, over periods from 0.1 to 2.5 s, of the peak relative
	// velocity at 20% damping: Housner's intensity as used in Japan.
	SI float64
}

// Intensity measures the motion.
func (m Motion) Intensity() Intensity {
	velocity, _ := m.WithoutDrift().Integrate()
	in := Intensity{PeakVelocity: floats.Norm(velocity, math.Inf(1))}
	if a := m.Acceleration; len(a) > 1 {
		in.Arias = math.Pi / (2 * gravity) * m.Step * (floats.Dot(a, a) - (a[0]*a[0]+a[len(a)-1]*a[len(a)-1])/2)
	}
	const intervals = 120
	for i := range intervals {
		in.SI += m.Response(0.1+2.4*(float64(i)+0.5)/intervals, 0.2).Velocity / intervals
	}
	return in
}

// EnergyVelocity returns √(2E/m), E being the work that the whole motion does on
// a linear oscillator of mass m in its movement relative to the ground.
func (m Motion) EnergyVelocity(period, damping float64) float64 {
	if period < m.Step*1e-3 {
		return 0
	}
	// By parts, -∫g·du = -[g·u] + ġ·∫u dt, and the equation of motion gives ∫u dt.
	o := oscillator.New(period, damping, m.Step)
	var u, v, energy float64
	for i := 1; i < len(m.Acceleration); i++ {
		g0, g1 := m.Acceleration[i-1], m.Acceleration[i]
		nextU, nextV := o.Step(u, v, g0, g1)
		area := -((g0+g1)/2*m.Step + nextV - v + o.Damping*(nextU-u)) / o.Stiffness
		energy += (g1-g0)/m.Step*area - (g1*nextU - g0*u)
		u, v = nextU, nextV
	}
	return math.Sqrt(2 * max(energy, 0))
}
