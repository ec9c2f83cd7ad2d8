package element

// body is a beam in its basic system.
type body interface {
	// respond is [CoreState.Trial] for the basic deformations.
	respond(v *basicVector, load []float64, settle bool) (q basicVector, k *basicMatrix, slack float64)
	// ownLoad returns what respond needs to know of a load.
	ownLoad(*simpleLoad) []float64
	// loadSlope returns the change of the basic forces by such a load, at the last
	// trial and with the ends held.
	loadSlope(load []float64) basicVector
	// loadWork is [LoadedState.LoadWork], given the change of the basic deformations.
	loadWork(change *basicVector, held, from, to []float64) float64
	gauges() []Gauge
	report(gauges []float64)
	reset()
	commit(lost []float64)
	clone() body
}

// elasticBeam is a body without memory. Its own load is the basic forces that
// hold its ends still.
type elasticBeam struct {
	span    *Span
	section Section
	f       sectionMatrix
	k       basicMatrix
}

func newElasticBeam(span *Span, s Section) *elasticBeam {
	b := &elasticBeam{span: span, section: s, k: span.fixedFlexibility(s), f: sectionMatrix{{0: 1 / (s.E * s.A)}, {1: 1 / (s.E * s.Iz)}}}
	if !span.planar {
		b.f[2][2] = 1 / (s.E * s.Iy)
	}
	gauss(span.from, span.to, func(at, weight float64) { b.k.addFlexibility(&b.f, at, weight*span.length) })
	span.stiffness(&b.k)
	return b
}

func (b *elasticBeam) ownLoad(l *simpleLoad) []float64 {
	v := l.deformations(b.span, b.section, &b.f)
	q := b.k.times(&v)
	for i := range q {
		q[i] = -q[i]
	}
	return q[:]
}

func (b *elasticBeam) respond(v *basicVector, load []float64, _ bool) (basicVector, *basicMatrix, float64) {
	q := b.k.times(v)
	for i := range q {
		q[i] += load[i]
	}
	return q, &b.k, 0
}

func (*elasticBeam) loadSlope(load []float64) basicVector { return basicVector(load) }

// loadWork is that of the equivalent loads on its ends, as a frame's is.
func (*elasticBeam) loadWork(change *basicVector, held, from, to []float64) (work float64) {
	for i, v := range change {
		work -= ((from[i]+to[i])/2 - held[i]) * v
	}
	return work
}

func (*elasticBeam) gauges() []Gauge  { return nil }
func (*elasticBeam) report([]float64) {}
func (*elasticBeam) reset()           {}
func (*elasticBeam) commit([]float64) {}
func (b *elasticBeam) clone() body    { return b }

// frame returns the beam as a linear part, whose own load is its fixed-end forces.
func (b *elasticBeam) frame() (*Frame, Loader) {
	s, k := b.span, &b.k
	bend := func(i int) bending { return bending{k[i][i], k[i][i+1], k[i+1][i+1]} }
	frame := &Frame{Span: *s, inverse: 1 / s.length, axial: k[axial][axial], torsion: k[torque][torque], bendZ: bend(momentZi), bendY: bend(momentYi)}
	return frame, func(load SpanLoad) (nodal, own []float64) {
		l := s.simple(load)
		ends := l.ends()
		ends.addBasic((*basicVector)(b.ownLoad(l)), s.length)
		own = make([]float64, 2*s.count())
		s.pack(own, &ends)
		return s.onNodes(&ends), own
	}
}
