package hysteresis

import "math"

// surface is the ellipse F·form·F = 1 that bounds the force F, in the principal axes.
type surface struct {
	form matrix
	// growth is the derivative of form by the ductility, and pace that of the ductility by the deformation.
	growth matrix
	pace   vector
}

// surface returns the ellipse at a deformation. Its half axes are the skeletons' forces at the largest ductility yet.
func (s *EllipseState) surface(u vector) (e surface) {
	now := s.ductility(u)
	ductility := max(now, s.reached, 1)
	for i, axis := range s.axes.transposed() {
		law := &s.laws[i]
		rise := law.hardening * law.yield.Deformation
		half := law.yield.Force + rise*(ductility-1)
		e.form = e.form.plusOuter(1/(half*half), axis, axis)
		if now == ductility {
			e.growth = e.growth.plusOuter(-2*rise/(half*half*half), axis, axis)
			e.pace = e.pace.plus(u[i]/(square(law.yield.Deformation)*now), axis)
		}
	}
	return e
}

// pieces are the straight stretches of the two principal laws at a force.
type pieces struct {
	force, deformation, flexibility vector
}

// piecesAt makes a force the trial of the principal laws.
func (s *EllipseState) piecesAt(force vector) pieces {
	at := pieces{force: force}
	for i := range s.along {
		law := &s.along[i]
		law.trial, law.turned = law.committed, true
		law.trial.walkToForce(force[i])
		at.deformation[i], at.flexibility[i] = law.trial.deformation(), 1/law.trial.slope
	}
	return at
}

// flow returns the force and the tangent at the deformation x, starting from a force on the surface.
//
// That force has the least complementary energy within the surface, which is a convex problem. Each round solves it for
// the stretches that the laws are on, and goes towards that solution for as long as the energy falls.
func (s *EllipseState) flow(e *surface, x, start vector) (vector, matrix) {
	const rounds, halvings = 40, 30
	at := s.piecesAt(start)
	for round := 0; ; round++ {
		force, k := e.nearest(at, x)
		move := force.plus(-1, at.force)
		next := s.piecesAt(force)
		if next.continues(at) || round == rounds {
			return force, k
		}
		overshoots := func(p pieces) bool { return p.deformation.plus(-1, x).dot(move) > 0 }
		if round > 1 && overshoots(next) {
			low, high := 0.0, 1.0
			for range halvings {
				middle := s.piecesAt(at.force.plus((low+high)/2, move))
				if overshoots(middle) {
					high, next = (low+high)/2, middle
				} else {
					low = (low + high) / 2
				}
			}
		}
		at = next
	}
}

// continues reports whether p lies on the same straight lines as before.
func (p pieces) continues(before pieces) bool {
	margin := 10 * rounding * (math.Abs(p.force[0]) + math.Abs(p.force[1]))
	for i, flexibility := range before.flexibility {
		expected := before.force[i] + (p.deformation[i]-before.deformation[i])/flexibility
		if math.Abs(expected-p.force[i]) > margin {
			return false
		}
	}
	return true
}

// nearest returns the force and the tangent at the deformation x, were the pieces endless. With their flexibility D and
// the flow γ·form·F, it solves (D + γ·form)·F = x less the deformation at no force, for the γ that puts F on the surface.
// Newton's method on 1/√(F·form·F) reaches that from below.
func (e *surface) nearest(at pieces, x vector) (vector, matrix) {
	flexibility := matrix{{at.flexibility[0], 0}, {0, at.flexibility[1]}}
	stretch := x.plus(-1, at.deformation).plus(1, flexibility.apply(at.force))
	gamma := 0.0
	for iteration := 0; ; iteration++ {
		stiffness := flexibility.plus(gamma, e.form).inverse()
		force := stiffness.apply(stretch)
		normal := e.form.apply(force)
		size, relief := force.dot(normal), stiffness.apply(normal)
		if gamma == 0 && size <= 1 {
			return force, stiffness
		}
		firmness := normal.dot(relief)
		if size > 1+1e-2*rounding && iteration < 50 {
			gamma += (math.Sqrt(size) - 1) * size / firmness
			continue
		}
		k, turn := stiffness.plusOuter(-1/firmness, relief, relief), e.growth.apply(force)
		byGrowth := k.apply(turn).times(gamma).plus(force.dot(turn)/(2*firmness), relief)
		return force, k.plusOuter(-1, byGrowth, e.pace)
	}
}

// vector and matrix are those of a plane. They are values, so that a trial allocates nothing.
type (
	vector [2]float64
	matrix [2]vector
)

var identity = matrix{{1, 0}, {0, 1}}

func square(x float64) float64 { return x * x }

func (v vector) dot(w vector) float64        { return v[0]*w[0] + v[1]*w[1] }
func (v vector) times(factor float64) vector { return vector{factor * v[0], factor * v[1]} }

// plus returns v + factor·w.
func (v vector) plus(factor float64, w vector) vector {
	return vector{v[0] + factor*w[0], v[1] + factor*w[1]}
}

func (m matrix) apply(v vector) vector { return vector{m[0].dot(v), m[1].dot(v)} }
func (m matrix) transposed() matrix    { return matrix{{m[0][0], m[1][0]}, {m[0][1], m[1][1]}} }

func (m matrix) product(n matrix) matrix {
	return matrix{n[0].times(m[0][0]).plus(m[0][1], n[1]), n[0].times(m[1][0]).plus(m[1][1], n[1])}
}

// plus returns m + factor·n.
func (m matrix) plus(factor float64, n matrix) matrix {
	return matrix{m[0].plus(factor, n[0]), m[1].plus(factor, n[1])}
}

// plusOuter returns m + factor·v·wᵀ.
func (m matrix) plusOuter(factor float64, v, w vector) matrix {
	return matrix{m[0].plus(factor*v[0], w), m[1].plus(factor*v[1], w)}
}

func (m matrix) inverse() matrix {
	over := 1 / (m[0][0]*m[1][1] - m[0][1]*m[1][0])
	return matrix{{over * m[1][1], -over * m[0][1]}, {-over * m[1][0], over * m[0][0]}}
}
