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
// Its own load is the basic deformations that its sections do not account for, then
// the load's forces at each section.
type forceBeam struct {
	span     *Span
	section  Section
	stations []station
	fixed    basicMatrix    // the flexibility in shear and torsion
	inner    *sectionMatrix // the initial flexibility of the sections between its ends
	slices   []*slice

	committed, trial forceState
	// move is each section's next step, from where that starts, and slope the
	// work of the sections' unbalance along it there.
	move, from []sectionVector
	slope      float64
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

func (b Beam) forceBased(span *Span, dimension int, breaks []float64) (*forceBeam, error) {
	stations, err := b.stations(span, breaks)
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
	f := &forceBeam{
		span: span, section: b.Section, stations: stations, fixed: span.fixedFlexibility(b.Section), inner: &interior.initial,
		move: make([]sectionVector, n), from: make([]sectionVector, n),
	}
	f.trial.slices = make([]sliceState, n)
	for _, s := range stations {
		f.slices = append(f.slices, map[bool]*slice{false: end, true: interior}[s.interior].clone())
	}
	f.evaluate(0)
	f.committed.set(&f.trial)
	return f, nil
}

// ownLoad starts from the exact deformations of an elastic simple beam, and takes
// away what the sections will give of those. So it is exact while it is elastic,
// whatever its rule of integration makes of the load.
func (b *forceBeam) ownLoad(l *simpleLoad) []float64 {
	v := l.deformations(b.span, b.section, b.inner)
	own := make([]float64, basicCount, basicCount+3*len(b.stations))
	for _, s := range b.stations {
		forces := l.sectionForces(s.at, s.at+s.lean)
		own = append(own, forces[:]...)
		forces[0], forces[1], forces[2] = b.inner.apply(forces[0], forces[1], forces[2])
		v.addDeformation(forces, s.at, -s.weight)
	}
	copy(own, v[:])
	return own
}

func (b *forceBeam) loadSlope(load []float64) basicVector {
	v := basicVector(load)
	for i, s := range b.stations {
		e := sectionVector(load[basicCount+3*i:])
		e[0], e[1], e[2] = b.trial.slices[i].f.apply(e[0], e[1], e[2])
		v.addDeformation(e, s.at, s.weight)
	}
	for i := range v {
		v[i] = -v[i]
	}
	return b.trial.k.times(&v)
}

// loadWork is that of the load's forces at the sections, and that of the basic forces
// against the deformations that it imposes.
func (b *forceBeam) loadWork(_ *basicVector, held, from, to []float64) (work float64) {
	for k := range basicCount {
		work -= (b.committed.q[k] + b.trial.q[k]) / 2 * (to[k] - from[k])
	}
	for i, s := range b.stations {
		for k, e := range b.trial.slices[i].e {
			at := basicCount + 3*i + k
			work += s.weight * ((from[at]+to[at])/2 - held[at]) * (e - b.committed.slices[i].e[k])
		}
	}
	return work
}

// evaluate finds the sections' forces and flexibilities, and the beam's stiffness.
// With a positive floor, no section counts as softer than that share of what it was.
func (b *forceBeam) evaluate(floor float64) {
	t := &b.trial
	var ni, nj, oi, oj, zii, zij, zjj, cii, cij, cjj, yii, yij, yjj, n float64
	for at, c := range b.slices {
		x, s := &t.slices[at], &b.stations[at]
		c.resist(&x.e)
		x.s = c.sum.Force
		if x.f.invert(&c.sum.Tangent); floor > 0 {
			c.firmer(&x.f, floor)
		}
		f, i, j := &x.f, s.weight*(s.at-1), s.weight*s.at
		ii, ij, jj := i*(s.at-1), i*s.at, j*s.at
		n, ni, nj, oi, oj = n+s.weight*f[0][0], ni+i*f[0][1], nj+j*f[0][1], oi+i*f[0][2], oj+j*f[0][2]
		zii, zij, zjj = zii+ii*f[1][1], zij+ij*f[1][1], zjj+jj*f[1][1]
		cii, cij, cjj = cii+ii*f[1][2], cij+ij*f[1][2], cjj+jj*f[1][2]
		yii, yij, yjj = yii+ii*f[2][2], yij+ij*f[2][2], yjj+jj*f[2][2]
	}
	z, y := b.fixed[momentZi][momentZi], b.fixed[momentYi][momentYi]
	t.k = basicMatrix{
		{n, ni, nj, oi, oj},
		{ni, zii + z, zij + z, cii, cij},
		{nj, zij + z, zjj + z, cij, cjj},
		{oi, cii, cij, yii + y, yij + y},
		{oj, cij, cjj, yij + y, yjj + y},
		{torque: b.fixed[torque][torque]},
	}
	b.span.stiffness(&t.k)
}

// firmer sets f to a positive flexibility near that of the last trial.
func (c *slice) firmer(f *sectionMatrix, floor float64) {
	for ; ; floor *= 4 {
		raised := c.sum.Tangent
		for i, at := range [...]int{0, 3, 5} {
			raised[at] += floor * c.least[i] / leastShare
		}
		if f.invert(&raised); !(floor < 10) || raised[0] > 0 && raised[0]*raised[3] > raised[1]*raised[1] && f[2][2] > 0 {
			return
		}
	}
}

// unbalance returns what section i lacks of the forces that statics gives it.
// Here and below, single numbers stay in registers where arrays would not.
func (b *forceBeam) unbalance(i int, load []float64) (n, z, y float64) {
	q, s, at, own := &b.trial.q, &b.trial.slices[i].s, b.stations[i].at, (*sectionVector)(load[basicCount+3*i:])
	return q[axial] + own[0] - s[0], (at-1)*q[momentZi] + at*q[momentZj] + own[1] - s[1], (at-1)*q[momentYi] + at*q[momentYj] + own[2] - s[2]
}

// linearise sets the basic forces, and each section's move, that balance and fit
// v to first order. It returns the largest force of those moves, and of the sections.
func (b *forceBeam) linearise(v *basicVector, load []float64) (slack, size float64) {
	t, q := &b.trial, &b.trial.q
	z, y := b.fixed[momentZi][momentZi]*(q[momentZi]+q[momentZj]), b.fixed[momentYi][momentYi]*(q[momentYi]+q[momentYj])
	stretch, zi, zj, yi, yj := load[axial]-v[axial], z+load[momentZi]-v[momentZi], z+load[momentZj]-v[momentZj], y+load[momentYi]-v[momentYi], y+load[momentYj]-v[momentYj]
	for k := range b.stations {
		x, s, r := &t.slices[k], &b.stations[k], &b.move[k]
		r[0], r[1], r[2] = b.unbalance(k, load)
		e0, e1, e2 := x.f.apply(r[0], r[1], r[2])
		i, j := s.weight*(s.at-1), s.weight*s.at
		e1, e2 = e1+x.e[1], e2+x.e[2]
		stretch, zi, zj, yi, yj = stretch+s.weight*(e0+x.e[0]), zi+i*e1, zj+j*e1, yi+i*e2, yj+j*e2
	}
	var change [torque]float64
	for k := range change {
		row := &t.k[k]
		change[k] = row[axial]*stretch + (row[momentZi]*zi + row[momentZj]*zj) + (row[momentYi]*yi + row[momentYj]*yj)
		q[k] -= change[k]
	}
	q[torque] = t.k[torque][torque] * (v[torque] - load[torque])
	var forces, moments, slope, sizes float64
	for k := range b.stations {
		x, s, move, least := &t.slices[k], &b.stations[k], &b.move[k], &b.slices[k].least
		r0, r1, r2 := move[0]-change[axial], move[1]-(s.at-1)*change[momentZi]-s.at*change[momentZj], move[2]-(s.at-1)*change[momentYi]-s.at*change[momentYj]
		m0, m1, m2 := x.f.apply(r0, r1, r2)
		move[0], move[1], move[2], slope = m0, m1, m2, slope+s.weight*(r0*m0+r1*m1+r2*m2)
		// A flat section can move far under a tiny unbalance.
		forces += math.Abs(r0) + 1e3*math.Abs(least[0]*m0)
		moments += math.Abs(r1) + math.Abs(r2) + 1e3*(math.Abs(least[1]*m1)+math.Abs(least[2]*m2))
		size, sizes = size+math.Abs(x.s[0]), sizes+math.Abs(x.s[1])+math.Abs(x.s[2])
	}
	b.slope = slope
	return forces + moments/b.span.length, size + sizes/b.span.length
}

// advance goes alpha of the way along the moves, and returns the work of the
// sections' unbalance along them.
func (b *forceBeam) advance(alpha, floor float64, load []float64) (work float64) {
	for i := range b.from {
		e, from, move := &b.trial.slices[i].e, &b.from[i], &b.move[i]
		e[0], e[1], e[2] = from[0]+alpha*move[0], from[1]+alpha*move[1], from[2]+alpha*move[2]
	}
	b.evaluate(floor)
	for i := range b.move {
		n, z, y := b.unbalance(i, load)
		work += b.stations[i].weight * (n*b.move[i][0] + z*b.move[i][1] + y*b.move[i][2])
	}
	return work
}

func (b *forceBeam) respond(v *basicVector, load []float64, settle bool) (basicVector, *basicMatrix, float64) {
	// The first move makes the deformations fit, so it is taken whole.
	b.linearise(v, load)
	for i := range b.move {
		e, move := &b.trial.slices[i].e, &b.move[i]
		e[0], e[1], e[2] = e[0]+move[0], e[1]+move[1], e[2]+move[2]
	}
	b.evaluate(0)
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
		for i := range b.from {
			b.from[i] = b.trial.slices[i].e
		}
		start, low, high := b.slope, 0.0, 1.0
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
		c.report(&b.trial.slices[i], gauges)
		gauges = gauges[2*len(c.meters):]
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
	copied.slices, copied.move, copied.from = slices.Clone(b.slices), slices.Clone(b.move), slices.Clone(b.from)
	copied.committed.slices, copied.trial.slices = slices.Clone(b.committed.slices), slices.Clone(b.trial.slices)
	for i, c := range b.slices {
		copied.slices[i] = c.clone()
	}
	return &copied
}
