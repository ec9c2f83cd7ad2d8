package loadpattern

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
)

// Target is a spectrum that a motion is to match between two periods.
type Target struct {
	Spectrum Spectrum
	Damping  float64
	From, To float64
}

const (
	// The search stops when it is close enough. Each new start settles for a
	// little more, from goodEnough up to tolerable.
	closeEnough, goodEnough, tolerable = 0.04, 0.058, 0.075
	mostStarts                         = 30
	// allowedBeyond is the logarithm of how far longer periods may exceed the target.
	allowedBeyond = 0.35
	// periodsPerDecade is dense enough that nothing hides between two periods.
	periodsPerDecade = 100
)

// Matched returns the motion with its Fourier amplitudes changed so that its
// spectrum follows the target, and its phases kept. The result has no drift. The
// misfit is the largest share by which its absolute or its pseudo-acceleration
// departs from the target; the caller judges whether that will do.
func (m Motion) Matched(target Target) (matched Motion, misfit float64, err error) {
	switch {
	case !(target.From > 0 && target.To > target.From && target.To <= 1000*target.From):
		return Motion{}, 0, fmt.Errorf("the periods %g to %g s are no range to match in", target.From, target.To)
	case m.Peak() == 0:
		return Motion{}, 0, errors.New("a motion that is zero cannot be matched")
	case target.From < 2.5*m.Step:
		return Motion{}, 0, fmt.Errorf("a motion with a step of %g s cannot be matched below %g s; give a narrower range", m.Step, 2.5*m.Step)
	case target.To > m.Duration()/2:
		return Motion{}, 0, fmt.Errorf("a motion of %g s is too short to be matched up to %g s; give a narrower range", m.Duration(), target.To)
	}
	periods := func(density float64) []float64 {
		return floats.LogSpan(make([]float64, 2+int(density*math.Log10(target.To/target.From))), target.From, target.To)
	}
	x := matcher{Target: target, filter: newFilter(m, target.From, target.To), periods: periods(periodsPerDecade)}
	for _, period := range x.periods {
		if !(target.Spectrum(period) > 0) {
			return Motion{}, 0, fmt.Errorf("the target is not positive at %.3g s", period)
		}
	}
	for _, times := range []float64{1.15, 1.3, 1.5, 1.75, 2} {
		if target.Spectrum(times*target.To) > 0 {
			x.periods = append(x.periods, times*target.To)
		}
	}
	matched = x.search()
	for _, period := range periods(2.5 * periodsPerDecade) {
		absolute, pseudo := x.accelerations(matched, period)
		misfit = max(misfit, math.Abs(absolute/target.Spectrum(period)-1), math.Abs(pseudo/target.Spectrum(period)-1))
	}
	if math.IsNaN(misfit) {
		return Motion{}, 0, errors.New("the motion has too little in the range to be matched")
	}
	return matched, misfit, nil
}

type matcher struct {
	Target
	filter *filter
	// periods rise. Those beyond To only keep the response from growing there.
	periods []float64
}

// attempt is a set of logarithmic gains with what they give.
type attempt struct {
	gains  []float64
	motion Motion
	errors []float64 // the logarithm of target over response, by period
}

func (x *matcher) accelerations(m Motion, period float64) (absolute, pseudo float64) {
	peaks := m.Response(period, x.Damping)
	return peaks.Acceleration, peaks.Displacement * math.Pow(2*math.Pi/period, 2)
}

func (x *matcher) beyond(period float64) bool { return period > x.To*1.01 }

func (x *matcher) try(gains []float64) attempt {
	a := attempt{gains, x.filter.apply(gains), make([]float64, len(x.periods))}
	for k, period := range x.periods {
		absolute, pseudo := x.accelerations(a.motion, period)
		a.errors[k] = math.Log(x.Spectrum(period) / math.Sqrt(absolute*pseudo))
		if x.beyond(period) {
			a.errors[k] += allowedBeyond
		}
	}
	return a
}

// search first scales each frequency by the error at its own period, as is
// usual. That stalls short of the target, since a peak owes much to other
// frequencies; steps on all gains together then close in. Where those are
// caught between two neighbouring periods, it smooths the gains and starts anew.
func (x *matcher) search() Motion {
	within := len(slices.DeleteFunc(slices.Clone(x.periods), x.beyond))
	worst := func(a attempt) float64 { return floats.Norm(a.errors[:within], math.Inf(1)) }
	now := x.try(make([]float64, len(x.filter.knots)))
	best := now
	for start := 0; start < mostStarts && !(worst(best) <= min(goodEnough+0.002*float64(start), tolerable)); start++ {
		now = x.try(smoothed(now.gains, 1+3*(start%7)))
		for range 2 + 2*((start+2)%3) {
			now = x.try(x.rescale(now))
		}
		for least, idle := math.Inf(1), 0; idle < 4 && !(worst(best) <= closeEnough); idle++ {
			if now = x.try(x.step(now)); worst(now) < 0.97*least {
				least, idle = worst(now), 0
			}
			if !(worst(now) >= worst(best)) {
				best = now
			}
		}
	}
	return best.motion
}

func smoothed(gains []float64, passes int) []float64 {
	for range passes {
		before := gains
		gains = slices.Clone(before)
		for j := 1; j < len(gains)-1; j++ {
			gains[j] = (before[j-1] + before[j] + before[j+1]) / 3
		}
	}
	return gains
}

// rescale returns the gains, each changed by the error at its own period.
func (x *matcher) rescale(now attempt) []float64 {
	gains := slices.Clone(now.gains)
	for j, frequency := range x.filter.knots {
		k, _ := slices.BinarySearch(x.periods, 1/frequency)
		if k = min(k, len(x.periods)-1); !x.beyond(x.periods[k]) || now.errors[k] < 0 {
			gains[j] += now.errors[k]
		}
	}
	return gains
}

// bound keeps the linearised change of one swing, slopes·change, within limits.
type bound struct {
	slopes    []float64
	low, high float64
	weight    float64 // its Lagrange multiplier
}

// step returns the gains after the least change that brings each oscillator's
// largest swing near the target and keeps its next largest below it. The
// change comes from Hildreth's method, with a little give in each bound.
func (x *matcher) step(now attempt) []float64 {
	const band, give, sweeps, reach = 0.015, 2e-3, 80, 0.5
	var bounds []bound
	factors := exponentials(now.gains)
	for k, period := range x.periods {
		swings := now.motion.largestSwings(period, x.Damping)
		for n, s := range swings {
			wanted := math.Exp(now.errors[k])*swings[0].size/s.size - 1
			b := bound{x.filter.shares(factors, period, x.Damping, s.time), math.Inf(-1), wanted + band, 0}
			if n == 0 && !x.beyond(period) {
				b.low = wanted - band
			}
			bounds = append(bounds, b)
		}
	}
	change := make([]float64, len(now.gains))
	for range sweeps {
		for i := range bounds {
			b := &bounds[i]
			length := floats.Dot(b.slopes, b.slopes)
			without := floats.Dot(b.slopes, change) - b.weight*length
			weight := (min(max(without, b.low), b.high) - without) / (length + give)
			if weight != b.weight {
				floats.AddScaled(change, weight-b.weight, b.slopes)
				b.weight = weight
			}
		}
	}
	gains := slices.Clone(now.gains)
	for j, c := range change {
		gains[j] += math.Log(1 + min(max(c, -reach), 2*reach))
	}
	return gains
}

// swing is a turning point of an oscillator's displacement.
type swing struct {
	time, size float64
}

// largestSwings returns the few largest, in order, that come near the first.
func (m Motion) largestSwings(period, damping float64) []swing {
	const most, near = 5, 0.8
	o, a := newOscillator(period, damping, m.Step), m.Acceleration
	var swings []swing
	var u, v, largest float64
	for i := 1; i < len(a); i++ {
		nextU, nextV := o.step(u, v, a[i-1], a[i])
		if v*nextV < 0 {
			// The velocity is taken as straight between the samples.
			share := v / (v - nextV)
			if size := math.Abs(u + v*share*m.Step/2); size > near*largest {
				swings, largest = append(swings, swing{(float64(i-1) + share) * m.Step, size}), max(largest, size)
			}
		}
		u, v = nextU, nextV
	}
	swings = slices.DeleteFunc(swings, func(s swing) bool { return s.size < near*largest })
	slices.SortFunc(swings, func(a, b swing) int { return cmp.Compare(b.size, a.size) })
	return swings[:min(len(swings), most)]
}
