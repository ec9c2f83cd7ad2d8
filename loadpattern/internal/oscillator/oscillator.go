// Package oscillator steps a linear oscillator exactly.
package oscillator

import (
	"math"

	"gonum.org/v1/gonum/mat"
)

// Linear steps ü + 2hωu̇ + ω²u = -g exactly, for a g that is linear over the
// step (Nigam and Jennings, 1969).
type Linear struct {
	// U and V weigh u, u̇, g and the next g, in the next u and the next u̇.
	U, V [4]float64
	// Stiffness is ω², and Damping 2hω.
	Stiffness, Damping float64
}

// New takes the weights from a matrix exponential. Unlike the closed form, that
// holds for any damping and loses no digits at long periods.
func New(period, ratio, dt float64) Linear {
	omega := 2 * math.Pi / period
	w := omega * dt
	s := max(w, 1)
	var e mat.Dense
	// The state is s·u/dt², u̇/dt, g and the change of g, over the time t/dt.
	e.Exp(mat.NewDense(4, 4, []float64{0, s, 0, 0, -w * w / s, -2 * ratio * w, -1, 0, 0, 0, 0, 1, 0, 0, 0, 0}))
	row := func(i int, size float64) [4]float64 {
		r := e.RawRowView(i)
		return [4]float64{size * r[0] * s / (dt * dt), size * r[1] / dt, size * (r[2] - r[3]), size * r[3]}
	}
	return Linear{U: row(0, dt*dt/s), V: row(1, dt), Stiffness: omega * omega, Damping: 2 * ratio * omega}
}

// Step returns u and u̇ after a step in which the ground's acceleration goes from g0 to g1.
func (o *Linear) Step(u, v, g0, g1 float64) (float64, float64) {
	return (o.U[0]*u + o.U[1]*v) + (o.U[2]*g0 + o.U[3]*g1), (o.V[0]*u + o.V[1]*v) + (o.V[2]*g0 + o.V[3]*g1)
}

// Force returns that of the spring and the dashpot, over the mass: the absolute
// acceleration, but for its sign.
func (o *Linear) Force(u, v float64) float64 { return o.Stiffness*u + o.Damping*v }

// FreePeak returns the largest magnitude in free vibration from a value and its rate.
// It serves u and each of its derivatives, which all obey the same equation:
//
//	y = exp(-σt)·(y0·cos βt + (ẏ0 + σ·y0)·sin βt/β),   σ = hω,   β² = ω² - σ²
//
// No later turn is as large as the first, which comes where tan βt/β = ẏ0/(ω²·y0 + σ·ẏ0).
// Beyond critical damping the functions are hyperbolic, and there may be no turn.
func (o *Linear) FreePeak(value, rate float64) float64 {
	sigma := o.Damping / 2
	square, pull := o.Stiffness-sigma*sigma, o.Stiffness*value+sigma*rate
	beta, ratio := math.Sqrt(math.Abs(square)), rate/pull
	var t, cos, sinOverBeta float64
	switch {
	case square > 0:
		angle := math.Atan2(beta*math.Abs(rate), math.Copysign(1, rate)*pull)
		t, cos, sinOverBeta = angle/beta, math.Cos(angle), math.Sin(angle)/beta
	case !(ratio > 0 && beta*ratio < 1):
		return math.Abs(value)
	case square == 0:
		t, cos, sinOverBeta = ratio, 1, ratio
	default:
		angle := math.Atanh(beta * ratio)
		t, cos, sinOverBeta = angle/beta, math.Cosh(angle), math.Sinh(angle)/beta
	}
	turn := math.Exp(-sigma*t) * (value*cos + (rate+sigma*value)*sinOverBeta)
	return max(math.Abs(value), math.Abs(turn))
}
