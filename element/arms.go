package element

// armedBody is a second-order beam with rigid ends. Those turn with their nodes, so the
// member is a broken line and not its chord. With the lengths a, b and f of the arms and
// of the flexible part, and the ends' rotations φ against the chord, that line is longer by
//
//	(a·φi² + b·φj² + (a·φi + b·φj)²/f)/2 = φᵀ·G·φ/2
//
// and the axial force N adds the end moments N·G·φ to those of the flexible part.
type armedBody struct {
	body
	g basicMatrix
	// shortens is set if the chord's length follows the broken line, as under large
	// displacements. P-delta leaves that out, and the change of N from its tangent.
	shortens bool
	// Of the last trial: G·φ, the deformations of the flexible part, and the tangent.
	lever, own basicVector
	k          basicMatrix
}

// armMatrix returns G, which is zero without arms. An arm does not turn with a node that it is released from.
func (s *Span) armMatrix() (g basicMatrix) {
	for i := momentZi; i < min(s.count(), torque); i += 2 {
		j, a, b := i+1, s.from*s.length, (1-s.to)*s.length
		if s.released[i] {
			a = 0
		}
		if s.released[j] {
			b = 0
		}
		f := s.length - a - b
		g[i][i], g[i][j], g[j][i], g[j][j] = a+a*a/f, a*b/f, a*b/f, b+b*b/f
	}
	return g
}

// hasArms reports whether the beam's rigid ends have a second-order effect of their own.
func (b Beam) hasArms(span *Span) bool {
	return b.Geometry != Linear && span.armMatrix() != basicMatrix{}
}

func (b Beam) withArms(span *Span, flexible body) body {
	if !b.hasArms(span) {
		return flexible
	}
	return &armedBody{body: flexible, g: span.armMatrix(), shortens: b.Geometry == Corotational}
}

func (b *armedBody) respond(v *basicVector, load []float64, settle bool) (basicVector, *basicMatrix, float64) {
	b.lever = b.g.times(v)
	b.own = *v
	if b.shortens {
		b.own[axial] += b.lever.dot(v) / 2
	}
	q, k, slack := b.body.respond(&b.own, load, settle)
	b.k = *k
	if b.shortens {
		for i := range b.k {
			b.k[i].add(b.k[i][axial], &b.lever)
		}
		for i, lever := range b.lever {
			b.k[i].add(lever, &b.k[axial])
		}
	}
	for i := range b.k {
		b.k[i].add(q[axial], &b.g[i])
	}
	q.add(q[axial], &b.lever)
	return q, &b.k, slack
}

func (b *armedBody) loadSlope(load []float64) basicVector {
	q := b.body.loadSlope(load)
	q.add(q[axial], &b.lever)
	return q
}

func (b *armedBody) clone() body {
	copied := *b
	copied.body = b.body.clone()
	return &copied
}

func (v *basicVector) add(scale float64, w *basicVector) {
	for i := range v {
		v[i] += scale * w[i]
	}
}
