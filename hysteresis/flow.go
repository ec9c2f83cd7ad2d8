package hysteresis

import "math"

// An [Ellipse] can hold a path below its own yield force while the deformation grows. Were that flow kept apart from
// the path, the loops would be those of an elastic-plastic law, and too fat. So the path takes it as yielding: the points
// of the side that flows move outwards with it, the other side's stay, and the unloading slope falls.

// rounding is the share of a yield force or deformation below which a difference means nothing.
const rounding = 1e-12

// walkToForce moves to a force, which must not lie above a flat skeleton.
func (p *path) walkToForce(force float64) {
	margin := rounding * p.rules.sides[0].Yield.Force
	for {
		wanted := p.sign * force
		switch {
		case p.slope == 0 && math.IsInf(p.end, 1), wanted < p.force(p.begin)-margin:
			p.slide(p.begin)
			p.passBegin()
		case p.slope == 0, wanted > p.force(p.end)+margin:
			p.slide(p.end)
			p.passEnd()
		default:
			p.slide(min(max(p.reaches(wanted), p.begin), p.end))
			return
		}
	}
}

// deformation is the inverse of local.
func (p *path) deformation() float64 { return p.sign * (p.x + p.sides[p.side].shift) }

// flowTo moves on to a deformation without a change of force.
func (p *path) flowTo(deformation float64) {
	own, far, yield := &p.sides[p.side], &p.sides[1-p.side], p.rules.sides[p.side].Yield
	flow, force := p.local(deformation)-p.x, p.force(p.x)
	plateau := p.rules.sides[p.side].Ultimate.Force == yield.Force && force >= (1-1e3*rounding)*yield.Force
	if plateau || math.Abs(flow) <= 1e3*rounding*yield.Deformation {
		p.walk(deformation)
		return
	}
	if flow < 0 {
		// Unequal laws can flow against a small force. The far side then moves, and takes this one along.
		own.shift, far.shift = own.shift+flow, far.shift-flow
		return
	}
	own.shift, own.flowed = own.shift+flow, own.flowed+flow
	own.age, far.age = 0, 0
	if p.branch == onSkeleton {
		own.peak = p.here()
	}
	// A side has yielded once it has gone as far, at whatever force.
	yields := p.x+own.flowed >= yield.Deformation || p.branch == continuing && p.yielded(1-p.side)
	if yields && !p.yielded(p.side) {
		own.peak, p.branch = yield, toPeak
	}
	p.setPeak(p.side, own.peak)
	if p.branch == onSkeleton {
		return
	}
	// The rest of the way to the peak is no steeper than the unloading from it, or a loop on it would gain energy.
	slope := own.unload
	if left := own.peak.Deformation - p.x; left > 0 && own.peak.Force > force {
		slope = min(slope, (own.peak.Force-force)/left)
	}
	p.stretch = stretch{line{through: own.peak, slope: slope, end: own.peak.Deformation}, toPeak}
	x := min(p.reaches(force), p.end)
	own.shift += p.x - x
	p.slide(x)
}

// unloadingFrom returns the unloading slope that goes with a side's peak. The side's flow adds to its ductility.
func (p *path) unloadingFrom(side int, peak Point) float64 {
	slope, flowed := p.rules.unloadingSlope(side, peak), p.sides[side].flowed
	if flowed == 0 {
		return slope
	}
	return slope * math.Pow(1+flowed/max(peak.Deformation, p.rules.sides[side].Yield.Deformation), -p.rules.alpha)
}

// reversing returns the slope of a reversal from the current stretch. Flow can lower a side's unloading slope below that
// of a line which it had drawn before; the path then goes back along that line.
func (p *path) reversing(unload float64) float64 {
	if p.sides[0].flowed == 0 && p.sides[1].flowed == 0 {
		return unload
	}
	return max(unload, p.slope)
}
