package loadpattern

import (
	"math"

	"gonum.org/v1/gonum/mat"
)

// Peaks are the largest responses of an oscillator: its displacement and velocity
// relative to the ground, and its absolute acceleration.
type Peaks struct {
	Displacement, Velocity, Acceleration float64
}

// oscillator steps ü + 2hωu̇ + ω²u = -g exactly, for a g that is linear over the
// step (Nigam and Jennings, 1969). Each row weighs u, u̇, g and the next g.
type oscillator struct {
	u, v               [4]float64
	stiffness, damping float64
}

// newOscillator takes the weights from a matrix exponential. Unlike the closed
// form, that holds for any damping and loses no digits at long periods.
func newOscillator(period, ratio, dt float64) oscillator {
	omega := 2 * math.Pi / period
	w := omega * dt
	s := max(w, 1)
	var e mat.Dense
	// The state is s·u/dt², u̇/dt, g and the change of g, over the time t/dt.
	e.Exp(mat.NewDense(4, 4, []float64{0, s, 0, 0, -w * w / s, -2 * ratio * w, -1, 0, 0, 0, 0, 1, 0, 0, 0, 0}))
	row := func(i int, size float64) [4]float64 {
		return [4]float64{size * e.At(i, 0) * s / (dt * dt), size * e.At(i, 1) / dt, size * (e.At(i, 2) - e.At(i, 3)), size * e.At(i, 3)}
	}
	return oscillator{u: row(0, dt*dt/s), v: row(1, dt), stiffness: omega * omega, damping: 2 * ratio * omega}
}

func (o *oscillator) step(u, v, g0, g1 float64) (float64, float64) {
	return (o.u[0]*u + o.u[1]*v) + (o.u[2]*g0 + o.u[3]*g1), (o.v[0]*u + o.v[1]*v) + (o.v[2]*g0 + o.v[3]*g1)
}

// run steps through the samples g, and returns the last state and the peaks.
func (o *oscillator) run(u, v float64, g []float64) (endU, endV float64, peaks Peaks) {
	// Without their signs, floats compare as integers do, and that needs no branch.
	var pu, pv, pa uint64
	for i := 1; i < len(g); i++ {
		u, v = o.step(u, v, g[i-1], g[i])
		pu, pv = max(pu, math.Float64bits(u)<<1), max(pv, math.Float64bits(v)<<1)
		pa = max(pa, math.Float64bits(o.stiffness*u+o.damping*v)<<1)
	}
	return u, v, Peaks{math.Float64frombits(pu >> 1), math.Float64frombits(pv >> 1), math.Float64frombits(pa >> 1)}
}

func (p Peaks) with(q Peaks) Peaks {
	return Peaks{max(p.Displacement, q.Displacement), max(p.Velocity, q.Velocity), max(p.Acceleration, q.Acceleration)}
}

func (p Peaks) reaches(share float64, of Peaks) bool {
	return p.Displacement > share*of.Displacement || p.Velocity > share*of.Velocity || p.Acceleration > share*of.Acceleration
}

// Response returns the peaks of a linear oscillator that starts at rest, over
// the motion's duration. They include peaks between samples. At the period zero
// the oscillator moves with the ground.
func (m Motion) Response(period, damping float64) Peaks {
	if period < m.Step*1e-3 {
		return Peaks{Displacement: m.Peak() * math.Pow(period/(2*math.Pi), 2), Acceleration: m.Peak()}
	}
	const length = 64
	type block struct {
		u, v  float64
		g     []float64
		peaks Peaks
	}
	o, blocks := newOscillator(period, damping, m.Step), make([]block, 0, len(m.Acceleration)/length+1)
	var u, v float64
	var sampled Peaks
	for g := m.Acceleration; len(g) > 1; g = g[min(length, len(g)):] {
		b := block{u: u, v: v, g: g[:min(length+1, len(g))]}
		u, v, b.peaks = o.run(u, v, b.g)
		if math.Abs(u)+math.Abs(v) < 1e-200 {
			u, v = 0, 0 // Subnormal numbers are slow.
		}
		blocks, sampled = append(blocks, b), sampled.with(b.peaks)
	}

	// Look between the samples wherever one comes near a peak.
	near := 0.85 * math.Cos(min(math.Pi*m.Step/period, 0.9))
	parts := min(max(int(200*m.Step/period), 8), 100)
	fine, g, peaks := newOscillator(period, damping, m.Step/float64(parts)), make([]float64, parts+1), sampled
	for n, b := range blocks {
		before := n > 0 && blocks[n-1].peaks.reaches(near, sampled)
		if !before && !b.peaks.reaches(near, sampled) {
			continue
		}
		for i := 1; i < len(b.g); i++ {
			u, v, after := o.run(b.u, b.v, b.g[i-1:i+1])
			if before || after.reaches(near, sampled) {
				for k := range g {
					g[k] = b.g[i-1] + (b.g[i]-b.g[i-1])*float64(k)/float64(parts)
				}
				_, _, between := fine.run(b.u, b.v, g)
				peaks = peaks.with(between)
			}
			b.u, b.v, before = u, v, after.reaches(near, sampled)
		}
	}
	return peaks
}
