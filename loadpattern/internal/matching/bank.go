package matching

import (
	"math"
	"slices"

	"github.com/taishin-fem/taishin/loadpattern/internal/matching/kernel"
	"github.com/taishin-fem/taishin/loadpattern/internal/oscillator"
)

const (
	// run is the number of steps that the kernel takes at once, and lanes the number of oscillators.
	run, lanes = 16, 8
	// groupSize oscillators share a step, and their states fit in the processor's cache.
	groupSize = 4 * lanes
	// The kernel has these weights for each oscillator, the last being that of the velocity in its reading.
	weightFields = 9
)

// The kernel keeps these of each oscillator, after each run.
const (
	fieldU = iota
	fieldV
	fieldLargest // reading of the run
	fieldLargestSoFar
	stateFields
	stateSize = stateFields * groupSize
)

// bank finds the peaks of many oscillators under one motion. The kernel takes them through
// the whole motion, and only the runs of steps that come near a peak are gone over again.
type bank struct {
	step   float64
	groups []group
	// The rest is workspace.
	ground, states []float64
	crests         []crest
}

type group struct {
	gauges  []gauge
	weights []float64 // as the kernel takes them
	parts   int       // steps to each of the motion
	after   int       // steps of free vibration, which hold its first swing
}

// gauge is an oscillator whose reading is u + lead·u̇. Times ω², that is the
// pseudo-acceleration if lead is 0, and the absolute acceleration if it is 2h/ω.
type gauge struct {
	oscillator.Linear
	lead float64
}

// response is what a motion does to a gauge.
type response struct {
	lead float64
	// peak is that of the reading, times ω².
	peak   float64
	crests []crest
}

// crest is a step at which a reading is near its peak.
type crest struct {
	time, reading float64
	// excess is how far the magnitude is above the least that counts.
	excess float64
}

// newBank takes periods that rise, and the least number of steps to a period.
func newBank(periods []float64, damping, step, stepsPerPeriod float64) *bank {
	b := &bank{step: step}
	for periods := range slices.Chunk(periods, groupSize) {
		g := group{weights: make([]float64, weightFields*groupSize), parts: atLeast(stepsPerPeriod * step / periods[0])}
		dt := step / float64(g.parts)
		g.after = atLeast(0.6 * periods[len(periods)-1] / dt)
		for k, period := range periods {
			o := oscillator.New(period, damping, dt)
			g.gauges = append(g.gauges, gauge{Linear: o})
			for field, weight := range slices.Concat(o.U[:], o.V[:]) {
				g.weights[place(k, field, weightFields)] = weight
			}
		}
		b.groups = append(b.groups, g)
	}
	return b
}

// place returns where the kernel has a field of a group's k-th oscillator.
func place(k, field, fields int) int { return k/lanes*lanes*fields + field*lanes + k%lanes }

// read sets the share of the dashpot's force that the gauges take in, by turns.
func (b *bank) read(shares ...float64) {
	for _, g := range b.groups {
		for k := range g.gauges {
			one := &g.gauges[k]
			one.lead = shares[k%len(shares)] * one.Damping / one.Stiffness
			g.weights[place(k, weightFields-1, weightFields)] = one.lead
		}
	}
}

// within counts the crests that are within a share of the largest.
func within(share float64) func(int, float64) float64 {
	return func(_ int, largest float64) float64 { return (1 - share) * largest }
}

// shake calls each with the response of every gauge, in order. Its crests last only for the
// call. They are the steps above the level that least gives for the largest of them.
func (b *bank) shake(motion []float64, least func(k int, largest float64) float64, each func(k int, r response)) {
	for n, group := range b.groups {
		runs := b.divide(motion, group)
		b.states = slices.Grow(b.states[:0], (runs+1)*stateSize)[:(runs+1)*stateSize]
		clear(b.states[:stateSize])
		filled := (len(group.gauges) + lanes - 1) / lanes * lanes
		for i := range runs {
			g, states := b.ground[i*run:][:run+1], b.states[i*stateSize:]
			kernel.Shake(filled, group.weights, states, states[stateSize:],
				g[0], g[1], g[2], g[3], g[4], g[5], g[6], g[7], g[8], g[9], g[10], g[11], g[12], g[13], g[14], g[15], g[16])
		}
		for k, one := range group.gauges {
			largest := one.Stiffness * b.states[runs*stateSize+place(k, fieldLargestSoFar, stateFields)]
			each(n*groupSize+k, b.review(group, k, least(n*groupSize+k, largest)/one.Stiffness))
		}
	}
}

// divide sets the ground's acceleration at the group's steps, for a whole number of
// runs and one step more. It returns that number.
func (b *bank) divide(motion []float64, g group) int {
	runs := (len(motion)*g.parts+g.after)/run + 1
	b.ground = slices.Grow(b.ground[:0], runs*run+2)[:runs*run+2]
	last := len(motion) - 1
	for part := range g.parts {
		share := float64(part) / float64(g.parts)
		for i := range last {
			b.ground[i*g.parts+part] = motion[i] + share*(motion[i+1]-motion[i])
		}
	}
	b.ground[last*g.parts] = motion[last]
	clear(b.ground[last*g.parts+1:])
	return runs
}

// review goes again over the runs in which the reading of the group's k-th gauge is above the least.
func (b *bank) review(g group, k int, least float64) response {
	one, dt := &g.gauges[k], b.step/float64(g.parts)
	r := response{lead: one.lead, crests: b.crests[:0]}
	states := b.states[place(k, 0, stateFields):]
	for first := 0; len(states) > stateSize; first, states = first+run, states[stateSize:] {
		if states[stateSize+fieldLargest*lanes] <= least {
			continue
		}
		u, v, ground := states[fieldU*lanes], states[fieldV*lanes], b.ground[first:][:run+2]
		var before, at float64
		after := u + one.lead*v
		for i := range run + 1 {
			u, v = one.Step(u, v, ground[i], ground[i+1])
			before, at, after = at, after, u+one.lead*v
			if size := math.Abs(at); size > least && i > 0 {
				r.crests = append(r.crests, crest{float64(first+i) * dt, at, size - least})
				if top := summit(before, at, after); top > r.peak {
					r.peak = top
				}
			}
		}
	}
	b.crests = r.crests
	r.peak *= one.Stiffness
	return r
}

// summit returns the largest magnitude, within half a step of the middle sample, of the
// parabola through three. It is continuous in them, as the vertex of the highest three is not.
func summit(before, at, after float64) float64 {
	if at < 0 {
		before, at, after = -before, -at, -after
	}
	slope, bend := math.Abs(after-before)/2, 2*at-before-after
	if slope < bend/2 {
		return at + slope*slope/(2*bend)
	}
	return at + slope/2 - bend/8
}
