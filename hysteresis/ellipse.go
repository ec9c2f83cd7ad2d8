package hysteresis

import (
	"errors"
	"math"
)

// Ellipse is the Takeda laws of two planes of bending, made to yield together.
//
// When it first cracks, it lays principal axes along its deformation and across that. Each has a Takeda law, blended from
// the two. In series with them it flows, by the normality rule, on the ellipse whose half axes are the two skeletons'
// forces. So loading in one plane follows that plane's law, and with equal laws so does loading along any one line.
//
// Its work is done in scaled coordinates, deformation·√k and force/√k with each plane's initial stiffness k. They keep the
// energy, and the uncracked law is the same in every direction there, so that the axes can be laid without a jump.
type Ellipse [2]Takeda

// scaledLaw is one plane's law in the scaled coordinates.
type scaledLaw struct {
	scale            float64 // √k
	crack            float64 // the end of the elastic stretch, in deformation and in force
	yield            Point
	hardening, alpha float64
}

func newScaledLaw(l Takeda) (scaledLaw, error) {
	if err := l.rules().check(); err != nil {
		return scaledLaw{}, err
	}
	s := l.Skeleton
	k := s.elasticLimit().secant()
	hardening := s.Yield.slopeTo(s.Ultimate) / k
	switch {
	case l.Negative != Skeleton{} && l.Negative != s:
		return scaledLaw{}, errors.New("laws that yield on an ellipse must be the same on both sides")
	case hardening < -rounding:
		return scaledLaw{}, errors.New("laws that yield on an ellipse must not fall after yield")
	case s.Crack.Force == s.Yield.Force:
		return scaledLaw{}, errors.New("laws that yield on an ellipse must crack below their yield force")
	case hardening < rounding:
		hardening = 0
	}
	scale := math.Sqrt(k)
	yield := Point{s.Yield.Deformation * scale, s.Yield.Force / scale}
	return scaledLaw{scale, s.elasticLimit().Force / scale, yield, hardening, l.Alpha}, nil
}

// resembles reports whether the skeletons agree as closely as those of a round column's two planes.
func (l scaledLaw) resembles(other scaledLaw) bool {
	near := func(a, b float64) bool { return math.Abs(a-b) <= 0.01*a }
	return near(l.crack, other.crack) && near(l.yield.Deformation, other.yield.Deformation) &&
		near(l.yield.Force, other.yield.Force) && near(l.hardening, other.hardening)
}

// blend returns the law along a unit direction. Its yield force is the ellipse's reach that way, so it cuts nothing off.
func blend(laws *[2]scaledLaw, direction vector) degrading {
	a, b := &laws[0], &laws[1]
	reach := func(x, y float64) float64 { return math.Hypot(direction[0]*x, direction[1]*y) }
	mean := func(x, y float64) float64 { return x + (y-x)*direction[1]*direction[1] }
	s := Skeleton{Yield: Point{reach(a.yield.Deformation, b.yield.Deformation), reach(a.yield.Force, b.yield.Force)}}
	s.Ultimate = Point{2 * s.Yield.Deformation, s.Yield.Force + mean(a.hardening, b.hardening)*s.Yield.Deformation}
	if crack := reach(a.crack, b.crack); crack < (1-1e3*rounding)*s.Yield.Force {
		s.Crack = Point{crack, crack}
	}
	return degrading{sides: [2]Skeleton{s, s}, alpha: mean(a.alpha, b.alpha), family: takedaRules}
}

// Start returns a new, unloaded state, or says what is wrong with the laws.
func (l Ellipse) Start() (*EllipseState, error) {
	s := &EllipseState{planes: l}
	for i, law := range l {
		var err error
		if s.laws[i], err = newScaledLaw(law); err != nil {
			return nil, err
		}
	}
	return s, nil
}

// EllipseState is the memory of an [Ellipse]. Its methods are those of [State], for two deformations.
type EllipseState struct {
	planes Ellipse
	laws   [2]scaledLaw
	// cracked is set once the axes are laid for good. Until then each trial that cracks lays its own.
	cracked bool
	axes    matrix // a row for each
	rules   [2]degrading
	along   [2]degradingState
	// reached is the largest resultant ductility so far, which sets the size of the ellipse.
	reached          float64
	committed, trial ellipsePoint
	work             vector // in each plane
}

// ellipsePoint is a deformation with its force, both scaled.
type ellipsePoint struct {
	deformation, force vector
	cracks, flows      bool
}

// Trial moves straight from the committed deformations to the given ones. The tangent is by rows. It is not quite
// symmetric where the skeletons harden, or where unequal laws crack in their very first step.
func (s *EllipseState) Trial(deformation [2]float64) (force [2]float64, tangent [2][2]float64) {
	a, b := s.laws[0].scale, s.laws[1].scale
	u := vector{deformation[0] * a, deformation[1] * b}
	s.trial = ellipsePoint{deformation: u, force: u, cracks: s.cracked}
	k := identity
	if s.cracked {
		s.trial.force, k = s.respond(u)
	} else if square(u[0]/s.laws[0].crack)+square(u[1]/s.laws[1].crack) > 1 {
		s.trial.cracks = true
		s.trial.force, k = s.crack(u)
	}
	force = [2]float64{s.trial.force[0] * a, s.trial.force[1] * b}
	return force, [2][2]float64{{k[0][0] * a * a, k[0][1] * a * b}, {k[1][0] * a * b, k[1][1] * b * b}}
}

// crack responds in the step that lays the axes. Those of unequal laws lie along the committed deformation, if there is
// any: the force on axes that turn with the trial has no potential, and a long step would converge badly.
func (s *EllipseState) crack(u vector) (vector, matrix) {
	const turn, negligible = 1e-6, 1e-6
	before := s.committed.deformation
	if !s.laws[0].resembles(s.laws[1]) && before.dot(before) > square(negligible*s.laws[0].crack) {
		s.layAxes(before)
		return s.respond(u)
	}
	along := func(u vector) (vector, matrix) {
		s.layAxes(u)
		return s.respond(u)
	}
	// The tangent across axes that turn is by differences: few steps need it.
	across := vector{-u[1], u[0]}
	left, _ := along(u.plus(turn, across))
	right, _ := along(u.plus(-turn, across))
	force, k := along(u)
	missing := left.plus(-1, right).times(0.5/turn).plus(-1, k.apply(across))
	return force, k.plusOuter(1/u.dot(u), missing, across)
}

func (s *EllipseState) layAxes(u vector) {
	major := u.times(1 / math.Hypot(u[0], u[1]))
	s.axes = matrix{major, {-major[1], major[0]}}
	for i := range s.along {
		s.rules[i] = blend(&s.laws, s.axes[i])
		s.along[i] = degradingState{committed: newPath(&s.rules[i])}
	}
}

// respond returns the force and the tangent once the axes are laid.
func (s *EllipseState) respond(u vector) (vector, matrix) {
	x := s.axes.apply(u)
	major, minor := s.along[0].Trial(x[0], 0), s.along[1].Trial(x[1], 0)
	force, k := vector{major.Force, minor.Force}, matrix{{major.Stiffness, 0}, {0, minor.Stiffness}}
	back := s.axes.transposed()
	own := back.apply(force)
	// Most trials lie well within the least ellipse, that of first yield.
	s.trial.flows = false
	if square(own[0]/s.laws[0].yield.Force)+square(own[1]/s.laws[1].yield.Force) >= 1-rounding {
		surface := s.surface(u)
		if size := force.dot(surface.form.apply(force)); size >= 1-rounding {
			force, k = s.flow(&surface, x, force.times(1/math.Sqrt(size)))
			own, s.trial.flows = back.apply(force), true
		}
	}
	return own, back.product(k).product(s.axes)
}

func (s *EllipseState) ductility(u vector) float64 {
	return math.Sqrt(square(u[0]/s.laws[0].yield.Deformation) + square(u[1]/s.laws[1].yield.Deformation))
}

// Commit makes the last trial the committed state.
func (s *EllipseState) Commit() {
	from, to := &s.committed, &s.trial
	for i := range s.along {
		s.work[i] += (from.force[i] + to.force[i]) / 2 * (to.deformation[i] - from.deformation[i])
		if to.cracks {
			s.along[i].Commit()
		}
		if law := &s.along[i]; to.flows {
			law.committed.flowTo(s.axes[i].dot(to.deformation))
			law.trial = law.committed
		}
	}
	s.cracked, s.reached, to.flows = to.cracks, max(s.reached, s.ductility(to.deformation)), false
	s.committed = s.trial
}

// Lost is the work done in each plane, less the plane's share of what unloading from the committed state gives back.
func (s *EllipseState) Lost() (lost [2]float64) {
	if !s.cracked {
		return lost
	}
	// Unloading gives back half of force times the deformation that it recovers, in any axes.
	var recovered vector
	for i, axis := range s.axes {
		if p := &s.along[i].committed; p.force(p.x) > 0 {
			recovered = recovered.plus(p.sign*2*p.stored()/p.force(p.x), axis)
		}
	}
	for i := range lost {
		lost[i] = s.work[i] - s.committed.force[i]*recovered[i]/2
	}
	return lost
}

// Clone returns an independent copy.
func (s *EllipseState) Clone() *EllipseState {
	copied := new(*s)
	for i := range copied.along {
		copied.along[i].committed.rules, copied.along[i].trial.rules = &copied.rules[i], &copied.rules[i]
	}
	return copied
}

// Equivalent scales a pair of deformations, and their forces, so that each plane's can be held against that plane's own
// limits. The larger then reaches yield, the ultimate point or any share of the way between them just when the pair
// reaches the ellipse of those points. In one plane nothing changes.
func (s *EllipseState) Equivalent(deformation, force [2]float64) (deformations, forces [2]float64) {
	a, b := &s.planes[0].Skeleton, &s.planes[1].Skeleton
	yield := vector{a.Yield.Deformation, b.Yield.Deformation}
	plastic := vector{a.Ultimate.Deformation, b.Ultimate.Deformation}.plus(-1, yield)
	// Newton's method finds the share of the way at which the ellipse passes through the deformation.
	reach := yield
	for range 50 {
		x, y := square(deformation[0]/reach[0]), square(deformation[1]/reach[1])
		if x+y <= 1+rounding {
			break
		}
		step := (math.Sqrt(x+y) - 1) * (x + y) / (x*plastic[0]/reach[0] + y*plastic[1]/reach[1])
		reach = reach.plus(step, plastic)
	}
	return onSquare(deformation, reach), onSquare(force, vector{a.Yield.Force, b.Yield.Force})
}

// onSquare moves v out from its ellipse, whose half axes are in this proportion, to the rectangle round that.
func onSquare(v, halfAxes vector) vector {
	x, y := square(v[0]/halfAxes[0]), square(v[1]/halfAxes[1])
	if x == 0 || y == 0 {
		return v
	}
	return v.times(math.Sqrt((x + y) / max(x, y)))
}
