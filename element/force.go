package element

import (
	"fmt"
	"math"
	"slices"
)

// forceBeam is a force-based beam (Spacone, Filippou and Taucer, 1996): the
// sections' forces follow from the basic forces by statics, and their
// deformations must sum to the basic ones.
//
// Its own load is the basic deformations from the load's shear, then the
// load's forces at each section.
type forceBeam struct {
	span     *Span
	section  Section
	stations []station
	fixed    basicMatrix // the flexibility in shear and torsion
	slices   []*slice

	committed, trial forceState
	from             []sliceState // where a move starts
	move             []sectionVector
}

type forceState struct {
	q      basicVector
	k      basicMatrix
	slices []sliceState
}

type sliceState struct {
	e, s sectionVector
	f    sectionMatrix
}

func (f *forceState) set(other *forceState) {
	f.q, f.k, f.slices = other.q, other.k, append(f.slices[:0], other.slices...)
}

func (b Beam) forceBased(span *Span, dimension int) (*forceBeam, error) {
	stations, err := b.stations(span)
	if err != nil {
		return nil, err
	}
	end, err := newSlice(b.Section, span.planar)
	interior := end
	if b.Interior != nil && err == nil {
		if err = b.Interior.checkForBeam(dimension); err == nil {
			interior, err = newSlice(*b.Interior, span.planar)
		}
	}
	if err != nil {
		return nil, err
	}
	n := len(stations)
	f := &forceBeam{span: span, section: b.Section, stations: stations, fixed: span.fixedFlexibility(b.Section), move: make([]sectionVector, n)}
	f.trial.slices = make([]sliceState, n)
	for _, s := range stations {
		f.slices = append(f.slices, map[bool]*slice{false: end, true: interior}[s.interior].clone())
	}
	f.evaluate(0)
	f.committed.set(&f.trial)
	return f, nil
}

func (b *forceBeam) ownLoad(l simpleLoad) []float64 {
	shearing := l.shearing(b.span, b.section)
	own := shearing[:]
	for _, s := range b.stations {
		forces := l.sectionForces(s.at)
		own = append(own, forces[:]...)
	}
	return own
}

// evaluate finds the sections' forces and flexibilities, and the beam's stiffness.
// With a positive floor, no section counts as softer than that share of what it was.
func (b *forceBeam) evaluate(floor float64) {
	t := &b.trial
	t.k = b.fixed
	for i, c := range b.slices {
		x := &t.slices[i]
		var k [6]float64
		x.s, k = c.resist(x.e)
		if x.f = invert(k); floor > 0 {
			x.f = c.firmer(k, floor)
		}
		t.k.addFlexibility(&x.f, b.stations[i].at, b.stations[i].weight)
	}
	b.span.stiffness(&t.k)
}

// firmer returns a positive flexibility near that of k.
func (c *slice) firmer(k [6]float64, floor float64) sectionMatrix {
	for ; ; floor *= 4 {
		raised := k
		for i, at := range [...]int{0, 3, 5} {
			raised[at] += floor * c.least[i] / leastShare
		}
		if f := invert(raised); !(floor < 10) || raised[0] > 0 && raised[0]*raised[3] > raised[1]*raised[1] && f[2][2] > 0 {
			return f
		}
	}
}

// unbalance returns what section i lacks of the forces that statics gives it.
func (b *forceBeam) unbalance(i int, q *basicVector, load []float64) sectionVector {
	r, own := sectionForces(q, b.stations[i].at), load[basicCount+3*i:][:3]
	s := &b.trial.slices[i].s
	return sectionVector{r[0] + own[0] - s[0], r[1] + own[1] - s[1], r[2] + own[2] - s[2]}
}

// linearise sets the basic forces, and each section's move, that balance and fit
// v to first order. It returns the largest force of those moves, and of the sections.
func (b *forceBeam) linearise(v *basicVector, load []float64) (slack, size float64) {
	t := &b.trial
	excess := b.fixed.times(&t.q)
	for i, s := range b.stations {
		x := &t.slices[i]
		e := x.f.times(b.unbalance(i, &t.q, load))
		excess.addDeformation(sectionVector{x.e[0] + e[0], x.e[1] + e[1], x.e[2] + e[2]}, s.at, s.weight)
	}
	for k := range excess {
		excess[k] += load[k] - v[k]
	}
	for k, change := range t.k.times(&excess) {
		t.q[k] -= change
	}
	force := func(s sectionVector) float64 { return math.Abs(s[0]) + (math.Abs(s[1])+math.Abs(s[2]))/b.span.length }
	for i := range b.stations {
		x, r := &t.slices[i], b.unbalance(i, &t.q, load)
		b.move[i] = x.f.times(r)
		// A flat section can move far under a tiny unbalance.
		least := &b.slices[i].least
		strained := sectionVector{least[0] * b.move[i][0], least[1] * b.move[i][1], least[2] * b.move[i][2]}
		slack, size = slack+force(r)+1e3*force(strained), size+force(x.s)
	}
	return slack, size
}

// advance goes alpha of the way along the moves, and returns the work of the
// sections' unbalance along them.
func (b *forceBeam) advance(alpha, floor float64, load []float64) (work float64) {
	for i, from := range b.from {
		for k := range from.e {
			b.trial.slices[i].e[k] = from.e[k] + alpha*b.move[i][k]
		}
	}
	b.evaluate(floor)
	return b.work(load)
}

func (b *forceBeam) work(load []float64) (work float64) {
	for i, s := range b.stations {
		r, m := b.unbalance(i, &b.trial.q, load), b.move[i]
		work += s.weight * (r[0]*m[0] + r[1]*m[1] + r[2]*m[2])
	}
	return work
}

func (b *forceBeam) respond(v *basicVector, load []float64, settle bool) (basicVector, *basicMatrix, float64) {
	// The first move makes the deformations fit, so it is taken whole.
	b.linearise(v, load)
	b.from = append(b.from[:0], b.trial.slices...)
	b.advance(1, 0, load)
	slack, size := b.linearise(v, load)
	// Laws in bending cost little, and their corners can trap a single step.
	if settle || b.slices[0].fibres == nil {
		slack = b.settle(v, load, slack, size)
	}
	return b.trial.q, &b.trial.k, slack
}

// settle iterates by Newton's method and then, if need be, with every section
// firm, which always heads downhill. Each move is cut back where it overshoots.
func (b *forceBeam) settle(v *basicVector, load []float64, slack, size float64) float64 {
	const newton, most, tolerance = 12, 150, 1e-12
	floor := 0.0
	for iteration := 0; slack > tolerance*size && iteration < most; iteration++ {
		if iteration >= newton {
			floor = 1e-4
		}
		b.from = append(b.from[:0], b.trial.slices...)
		start, low, high := b.work(load), 0.0, 1.0
		work := b.advance(1, floor, load)
		for n := 0; start > 0 && n < 50 && (work < -0.3*start || n > 0 && work > 0.3*start); n++ {
			middle := (low + high) / 2
			if work = b.advance(middle, floor, load); work > 0 {
				low = middle
			} else {
				high = middle
			}
		}
		before := slack
		if slack, size = b.linearise(v, load); slack < 1e-10*size && slack > before/2 {
			break // Only rounding is left.
		}
	}
	if floor > 0 {
		b.evaluate(0)
	}
	return slack
}

func (b *forceBeam) gauges() []Gauge {
	var gauges []Gauge
	for i, c := range b.slices {
		for _, m := range c.meters {
			m.Name = fmt.Sprintf("%s at %d", m.Name, i+1)
			gauges = append(gauges, m.Gauge)
		}
	}
	return gauges
}

func (b *forceBeam) report(gauges []float64) {
	for i, c := range b.slices {
		for m := range c.meters {
			gauges[0], gauges[1] = c.meters[m].read(b.trial.slices[i].e, b.trial.slices[i].s)
			gauges = gauges[2:]
		}
	}
}

func (b *forceBeam) reset() { b.trial.set(&b.committed) }

func (b *forceBeam) commit(lost []float64) {
	for i, c := range b.slices {
		c.commit(&b.committed.slices[i], &b.trial.slices[i], b.stations[i].weight, lost)
		lost = lost[len(c.meters):]
	}
	b.committed.set(&b.trial)
}

func (b *forceBeam) clone() body {
	copied := *b
	copied.slices, copied.move, copied.from = slices.Clone(b.slices), slices.Clone(b.move), slices.Clone(b.committed.slices)
	copied.committed.slices, copied.trial.slices = slices.Clone(b.committed.slices), slices.Clone(b.trial.slices)
	for i, c := range b.slices {
		copied.slices[i] = c.clone()
	}
	return &copied
}
