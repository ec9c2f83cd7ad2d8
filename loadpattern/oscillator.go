package loadpattern

import (
	"math"

	"github.com/taishin-fem/taishin/loadpattern/internal/oscillator"
)

// Peaks are the largest responses of an oscillator: its displacement and velocity
// relative to the ground, and its absolute acceleration.
type Peaks struct {
	Displacement, Velocity, Acceleration float64
}

// drive steps an oscillator through the samples g, and returns the last state and the peaks.
func drive(o *oscillator.Linear, u, v float64, g []float64) (endU, endV float64, peaks Peaks) {
	// Without their signs, floats compare as integers do, and that needs no branch.
	var pu, pv, pa uint64
	for i := 1; i < len(g); i++ {
		u, v = o.Step(u, v, g[i-1], g[i])
		pu, pv = max(pu, math.Float64bits(u)<<1), max(pv, math.Float64bits(v)<<1)
		pa = max(pa, math.Float64bits(o.Force(u, v))<<1)
	}
	return u, v, Peaks{math.Float64frombits(pu >> 1), math.Float64frombits(pv >> 1), math.Float64frombits(pa >> 1)}
}

// freeVibration returns the peaks of an oscillator that is left to itself.
func freeVibration(o *oscillator.Linear, u, v float64) Peaks {
	a := -o.Force(u, v)
	return Peaks{o.FreePeak(u, v), o.FreePeak(v, a), o.FreePeak(a, -o.Force(v, a))}
}

func (p Peaks) with(q Peaks) Peaks {
	return Peaks{max(p.Displacement, q.Displacement), max(p.Velocity, q.Velocity), max(p.Acceleration, q.Acceleration)}
}

func (p Peaks) reaches(share float64, of Peaks) bool {
	return p.Displacement > share*of.Displacement || p.Velocity > share*of.Velocity || p.Acceleration > share*of.Acceleration
}

// Response returns the peaks of a linear oscillator that starts at rest. They
// include peaks between samples, and those of the free vibration after the motion.
// At the period zero the oscillator moves with the ground.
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
	o, blocks := oscillator.New(period, damping, m.Step), make([]block, 0, len(m.Acceleration)/length+1)
	var u, v float64
	var sampled Peaks
	for g := m.Acceleration; len(g) > 1; g = g[min(length, len(g)):] {
		b := block{u: u, v: v, g: g[:min(length+1, len(g))]}
		u, v, b.peaks = drive(&o, u, v, b.g)
		if math.Abs(u)+math.Abs(v) < 1e-200 {
			u, v = 0, 0 // Subnormal numbers are slow.
		}
		blocks, sampled = append(blocks, b), sampled.with(b.peaks)
	}

	// Look between the samples wherever one comes near a peak.
	near := 0.85 * math.Cos(min(math.Pi*m.Step/period, 0.9))
	parts := min(max(int(200*m.Step/period), 8), 100)
	fine, g := oscillator.New(period, damping, m.Step/float64(parts)), make([]float64, parts+1)
	peaks := sampled.with(freeVibration(&o, u, v))
	for n, b := range blocks {
		before := n > 0 && blocks[n-1].peaks.reaches(near, sampled)
		if !before && !b.peaks.reaches(near, sampled) {
			continue
		}
		for i := 1; i < len(b.g); i++ {
			u, v, after := drive(&o, b.u, b.v, b.g[i-1:i+1])
			if before || after.reaches(near, sampled) {
				for k := range g {
					g[k] = b.g[i-1] + (b.g[i]-b.g[i-1])*float64(k)/float64(parts)
				}
				_, _, between := drive(&fine, b.u, b.v, g)
				peaks = peaks.with(between)
			}
			b.u, b.v, before = u, v, after.reaches(near, sampled)
		}
	}
	return peaks
}
