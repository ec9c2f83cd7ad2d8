package fem

import (
	"math"

	"gonum.org/v1/gonum/floats"
)

// leastStiffness, times a law's scale, stands in for a tangent of zero, which
// would leave the joint between two flat hinges undetermined. Only the
// iteration sees it: forces always come from the laws.
const leastStiffness = 1e-10

// staleSwayIterations is how long a step goes on with an old P-delta tangent.
// The axial force changes at every step, but rarely enough to matter.
const staleSwayIterations = 3

// harmless is how much unbalance, as a share, an old tangent may be estimated to
// leave. The estimate is high, and it decides only speed: the tolerances still hold.
const harmless = 4e-9

// unsettledIterations is how long cores may put off their own iteration, which
// as a rule ends together with the structure's.
const unsettledIterations = 6

// condensed is the iteration on the tail of the factor.
//
// After a move α·δ, the linear part is in balance by construction. What is left
// is (1-α) of the old unbalance, and each port's departure from the tangent
// that the factors hold. So the iteration needs no matrix product.
type condensed struct {
	interior int
	// solution holds the forward substitution in its interior, and the sum of
	// the moves in its tail.
	solution []float64
	// In their tails: the move is the factors' answer to the applied forces, which
	// are the residual unless a tangent is skew.
	residual, applied, move []float64
	latest                  []float64 // the newest unbalance, of either loop

	dampers []int
	rate    []float64 // of each law's deformation
	// By port: where the move starts, its size, and the force's departure.
	fromDeformation, fromForce, stride, departure []float64
	stiffness                                     []float64

	// slope and drop are the work along the move of the residual and of the applied forces.
	slope, drop, alpha float64
	// left is the unbalance that the last iteration left, as a share.
	left float64
	// slack is what the cores leave unbalanced within them; settle has them leave nothing.
	slack              float64
	settle             bool
	passes, iterations int
}

func newCondensed(s *Structure, border int) condensed {
	c := condensed{interior: s.symbolic.Interior}
	for _, vector := range []*[]float64{&c.solution, &c.residual, &c.applied, &c.move} {
		*vector = make([]float64, s.equations+border)
	}
	for _, vector := range []*[]float64{&c.rate, &c.fromDeformation, &c.fromForce, &c.stride, &c.departure} {
		*vector = make([]float64, s.ports)
	}
	c.stiffness = make([]float64, s.stiffnesses)
	return c
}

// Condense reduces the unbalance to the nonlinear equations.
func (y *System) Condense() {
	s := y.structure
	if y.terms == nil || y.plain {
		y.factorise()
	} else if y.passes > 0 {
		// The last solution was not good enough, so distrust the updates.
		y.tangent.since = math.MaxInt32
	}
	copy(y.solution, y.unbalance[:s.equations])
	clear(y.solution[s.equations:])
	if c := y.control; c.hasSpring() {
		c.row.addTo(y.solution, c.stiffness*y.controlGap())
	}
	y.tangent.Forward(y.solution)
	if c := y.control; y.step.Arc > 0 {
		y.beginArcPass()
	} else if c != nil {
		c.gap, c.gained = y.controlGap()-y.tangent.InteriorProduct(c.probe, y.solution), 0
	}
	copy(y.residual[y.interior:], y.solution[y.interior:])
	clear(y.solution[y.interior:])
	y.tangent.work.Substitutions++
}

func (y *System) factorise() {
	s, rule := y.structure, y.step.Rule
	if y.terms == nil {
		y.terms = []scaled{{s.stiffnessMatrix, 1}, {s.massMatrix, rule.AU}}
		if y.motion != nil {
			y.terms = append(y.terms, y.motion.damping.terms(rule.VU)...)
		}
		if y.control.hasSpring() {
			y.terms = append(y.terms, scaled{y.control.matrix, y.control.stiffness})
		}
	}
	y.chooseStiffness(0, true)
	y.tangent.factorise(y.withDashpots(), y.terms...)
	if y.control != nil {
		y.control.condense(y.tangent)
	}
}

func (y *System) chooseStiffness(floor float64, fresh bool) {
	s, x := y.structure, y.trial
	for i, k := range x.tangent[:s.laws] {
		traits := &s.links[i].traits
		if floor > 0 {
			k = max(k, floor*traits.Initial)
		}
		if least := leastStiffness * traits.Scale; math.Abs(k) < least {
			k = least
		}
		y.stiffness[i] = k
	}
	if fresh {
		copy(y.stiffness[s.laws:s.ports], x.tangent[s.laws:])
	}
	if !fresh && floor == 0 && y.coresHardlyChanged() {
		return
	}
	for i := range s.cores {
		c := &s.cores[i]
		c.symmetrise(y.stiffness, x.tangent)
		if floor > 0 && !c.Turns {
			floats.Scale(1-floor, c.matrix(y.stiffness))
			floats.AddScaled(c.matrix(y.stiffness), floor, c.Acting)
		}
	}
}

// coresHardlyChanged reports whether the cores' tangents in the factors will do for
// one more iteration. Their error leaves about its share of the unbalance standing.
// That may stand if it is harmless, or if the step has only begun.
func (y *System) coresHardlyChanged() bool {
	s, allowed := y.structure, 1e-3
	if s.turns {
		return false
	}
	if y.iterations > 0 {
		allowed = min(harmless/y.left, 0.1)
	}
	for i := range s.cores {
		c := &s.cores[i]
		now, used := c.matrix(y.trial.tangent), c.matrix(y.stiffness)
		for k := 0; k < len(now); k += len(c.Ports) + 1 {
			if !(math.Abs(now[k]-used[k]) <= allowed*now[k]) {
				return false
			}
		}
	}
	return true
}

// Direction finds Newton's move. If floor is positive, no law counts as softer
// than that share of its initial stiffness. It returns the work of the
// unbalance along the move, or zero if the move must be taken whole.
func (y *System) Direction(floor float64) float64 {
	s, x := y.structure, y.trial
	y.chooseStiffness(floor, y.iterations >= staleSwayIterations)
	y.tangent.set(y.withDashpots())
	if y.control.slopes() {
		y.findSlope(floor)
	}
	y.settle = y.plain || floor > 0 || y.iterations >= unsettledIterations
	move, applied, gap := y.move[y.interior:], y.applied[y.interior:], 0.0
	copy(applied, y.residual[y.interior:])
	if y.control != nil {
		gap = y.control.gap
	}
	y.solveTail(y.move, applied, gap)
	if y.skew != nil && floor == 0 && y.step.Arc == 0 && y.correctForSkew() {
		y.solveTail(y.move, applied, gap)
	}
	clear(y.stride)
	s.op.strides.Add(y.stride, y.move)
	copy(y.fromDeformation, x.deformation)
	copy(y.fromForce, x.force)
	y.slope, y.drop = floats.Dot(move, y.residual[y.interior:]), floats.Dot(move, applied)
	y.iterations++
	y.tangent.work.Iterations++
	// A member that turns is stretched by a straight move, and the next iteration
	// takes that back. Cutting the move short would only slow it down.
	if y.control != nil && y.iterations == 1 || y.step.Arc > 0 || s.turns && floor == 0 {
		return 0
	}
	return y.slope
}

// solveTail sets the tail of move to the answer to the forces, with the change of
// load that moves the control by gap.
func (y *System) solveTail(move, forces []float64, gap float64) {
	copy(move[y.interior:], forces)
	y.tangent.SolveTail(move)
	if y.step.Arc > 0 {
		y.steerArc()
	} else if y.control != nil {
		y.control.steer(y.tangent, y.interior, move[y.interior:], gap)
	}
}

// Try goes alpha of the way along the move, and returns the work of the
// unbalance there along the whole move.
func (y *System) Try(alpha float64) float64 {
	s, x := y.structure, y.trial
	y.alpha = alpha
	for i, stride := range y.stride {
		x.deformation[i] = y.fromDeformation[i] + alpha*stride
	}
	if y.control.slopes() {
		y.tryLoad(alpha)
	}
	for i, stride := range y.stride[:s.laws] {
		y.tryLaw(i, x.deformation[i], y.rate[i]+y.step.Rule.VU*alpha*stride)
	}
	y.slack = y.state.team.try(x, y.settle || alpha != 1)
	s.swayForces(x)
	y.tiltForces(x.force)
	for i, stride := range y.stride {
		k := y.tangent.used[i]
		departure := x.force[i] - y.fromForce[i] - k*alpha*stride
		if rounding := 1e-15 * (math.Abs(x.force[i]) + math.Abs(k*x.deformation[i])); math.Abs(departure) < rounding {
			departure = 0
		}
		y.departure[i] = departure
	}
	for i := range s.cores {
		s.cores[i].addProduct(y.departure, -alpha, y.tangent.used, y.stride)
	}
	if c := y.control; c.slopes() {
		floats.AddScaled(y.departure, -alpha*c.change, c.slope)
		if y.settle && y.slack > y.scale {
			// The load has overshot what a beam can carry between its own ends. Only a shorter step helps.
			y.slack = math.NaN()
		}
	}
	if y.dashpots != nil {
		y.dashpots.addProduct(y.departure, alpha*y.step.Rule.VU, y.stride)
	}
	return y.slope - alpha*y.drop - floats.Dot(y.stride, y.departure)
}

func (y *System) tryLaw(i int, deformation, rate float64) {
	r := y.state.laws[i].Trial(deformation, rate)
	y.trial.force[i], y.trial.tangent[i] = r.Force, r.Stiffness+y.step.Rule.VU*r.Damping
}

// Accept takes the last Try. It returns the condensed unbalance, measured as
// Expand measures it.
func (y *System) Accept() float64 {
	s := y.structure
	floats.AddScaled(y.solution[y.interior:], y.alpha, y.move[y.interior:])
	floats.AddScaled(y.residual[y.interior:], -y.alpha, y.applied[y.interior:])
	for i, departure := range y.departure {
		if departure != 0 {
			s.links[i].free.addTo(y.residual, -departure)
		}
	}
	for _, i := range y.dampers {
		y.rate[i] += y.step.Rule.VU * y.alpha * y.stride[i]
	}
	if c := y.control; c != nil {
		c.gap, c.gained = c.gap*(1-y.alpha), c.gained+y.alpha*c.change
	}
	y.latest = y.residual[:s.equations]
	y.left = y.relative(max(s.largestForce(y.residual, y.interior, s.equations), y.slack))
	return y.left
}
