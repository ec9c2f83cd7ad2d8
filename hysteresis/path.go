package hysteresis

// branch is the rule that a stretch of a path follows. The path can turn
// round on the first three; on the others a reversal starts an unloading line.
type branch uint8

const (
	virgin     branch = iota // before either side has cracked
	unloading                // from a reversal to zero force
	continuing               // the unloading line, on into an uncracked side
	onSkeleton
	toPeak
	toInner
)

type stretch struct {
	line
	branch branch
}

// memory is what one side remembers.
type memory struct {
	peak   Point
	unload float64 // the unloading slope that goes with peak
	inner  Point
	age    int // the order in which inner points were made; 0 without one
	// shift is how far an ellipse's flow has carried this side's points outwards, and flowed
	// the part of that which counts as the side's own yielding. See flow.go.
	shift, flowed float64
}

// path walks the rules of a degrading law from corner to corner, so that one
// large step gives the same force as many small ones. Deformations and forces
// are mirrored onto the side that the force is on.
type path struct {
	stretch
	sign  float64
	x     float64
	side  int
	rules *degrading
	sides [2]memory
	// interrupted is the branch that the latest unloading line left.
	interrupted stretch
	// behind is the unloading line that a continuing stretch prolongs.
	behind stretch
}

func newPath(g *degrading) path {
	p := path{rules: g, sign: 1}
	for side := range p.sides {
		p.setPeak(side, g.sides[side].elasticLimit())
	}
	p.stretch = p.virginStretch()
	return p
}

func (p *path) virginStretch() stretch {
	return stretch{lineBetween(Point{}, p.rules.sides[p.side].elasticLimit()), virgin}
}

func (p *path) setPeak(side int, peak Point) {
	p.sides[side].peak = peak
	p.sides[side].unload = p.unloadingFrom(side, peak)
}

// local returns a deformation as the side of the force measures it.
func (p *path) local(deformation float64) float64 {
	return p.sign*deformation - p.sides[p.side].shift
}

func (p *path) here() Point { return Point{p.x, p.force(p.x)} }

// slide moves to x on the current stretch.
func (p *path) slide(x float64) {
	p.x = x
	if p.branch >= onSkeleton {
		p.begin = x
	}
}

func (p *path) walk(deformation float64) {
	for {
		switch x := p.local(deformation); {
		case x > p.end:
			p.slide(p.end)
			p.passEnd()
		case x < p.begin:
			p.slide(p.begin)
			p.passBegin()
		default:
			p.slide(x)
			return
		}
	}
}

// passEnd takes the stretch that follows when the force's side is loaded further.
func (p *path) passEnd() {
	own, far := &p.sides[p.side], &p.sides[1-p.side]
	skeleton := &p.rules.sides[p.side]
	switch {
	case p.branch == unloading:
		p.stretch = p.interrupted
	case p.branch == toInner:
		if far.age > own.age {
			far.age = 0
		}
		own.age = 0
		p.stretch = stretch{lineBetween(own.inner, own.peak), toPeak}
	case p.branch == continuing && p.yielded(1-p.side):
		p.setPeak(p.side, skeleton.Yield)
		p.stretch = stretch{lineBetween(p.here(), skeleton.Yield), toPeak}
	default:
		own.age, far.age = 0, 0
		p.stretch = stretch{skeleton.stretchFrom(p.x), onSkeleton}
		p.begin = p.x
	}
}

// passBegin takes the stretch that follows when the force's side is unloaded further.
func (p *path) passBegin() {
	switch p.branch {
	case virgin:
		p.mirror()
		p.stretch = p.virginStretch()
	case continuing:
		p.mirror()
		p.stretch = p.behind
	case unloading:
		p.crossZero()
	default:
		if p.branch == onSkeleton {
			p.setPeak(p.side, p.here())
		}
		p.interrupted = p.stretch
		p.stretch = stretch{line{through: p.here(), slope: p.reversing(p.sides[p.side].unload), end: p.x}, unloading}
		p.begin = min(p.reaches(0), p.x)
	}
}

func (p *path) mirror() {
	p.side, p.sign, p.x = 1-p.side, -p.sign, -p.x-p.sides[0].shift-p.sides[1].shift
}

func (p *path) yielded(side int) bool {
	return p.sides[side].peak.Deformation >= p.rules.sides[side].Yield.Deformation
}

// crossZero leaves an unloading line at zero force.
func (p *path) crossZero() {
	left, ahead := &p.sides[p.side], &p.sides[1-p.side]
	if p.interrupted.branch == toPeak && p.rules.family == takedaRules {
		left.inner, left.age = p.through, ahead.age+1
	}
	p.behind = p.stretch
	p.mirror()
	zero := Point{Deformation: p.x}
	fromPeak := p.interrupted.branch == onSkeleton || left.flowed > 0 && p.yielded(1-p.side)
	switch {
	case ahead.age > 0:
		p.stretch = stretch{lineBetween(zero, ahead.inner), toInner}
	case fromPeak && !p.yielded(p.side):
		p.stretch = p.enterUnyielded(zero)
	default:
		p.stretch = stretch{lineBetween(zero, ahead.peak), toPeak}
	}
}

// enterUnyielded chooses the way into a side that has not yielded, after
// unloading from the other side's peak.
func (p *path) enterUnyielded(zero Point) stretch {
	skeleton, peak := &p.rules.sides[p.side], p.sides[p.side].peak
	cracked, leftYielded := peak.Deformation > skeleton.Crack.Deformation, p.yielded(1-p.side)
	switch muto := p.rules.family == mutoRules; {
	case muto && !leftYielded, p.rules.family > mutoRules:
		return stretch{lineBetween(zero, peak), toPeak}
	case muto:
	case !cracked && !leftYielded:
		return stretch{lineBetween(zero, skeleton.Crack), continuing}
	case !cracked:
		// The line from the cracking force to the yield point must be no steeper
		// than the unloading from it, or a loop on it would gain energy.
		corner := Point{zero.Deformation + skeleton.Crack.Force/p.behind.slope, skeleton.Crack.Force}
		steepest := p.rules.unloadingSlope(p.side, skeleton.Yield)
		if skeleton.Yield.Force-corner.Force < steepest*(skeleton.Yield.Deformation-corner.Deformation) {
			return stretch{lineBetween(zero, corner), continuing}
		}
	case !leftYielded && zero.slopeTo(peak) >= zero.slopeTo(skeleton.Yield):
		return stretch{lineBetween(zero, peak), toPeak}
	}
	p.setPeak(p.side, skeleton.Yield)
	return stretch{lineBetween(zero, skeleton.Yield), toPeak}
}

func (p *path) stored() float64 {
	at, slope := p.here(), p.slope
	switch {
	case at.Force == 0:
		return 0
	case p.branch == onSkeleton:
		slope = p.reversing(p.unloadingFrom(p.side, at))
	case p.branch > onSkeleton:
		slope = p.reversing(p.sides[p.side].unload)
	}
	return at.Force * at.Force / (2 * slope)
}
