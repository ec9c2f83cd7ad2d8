package fem

import (
	"math"

	"gonum.org/v1/gonum/floats"
)

// arc replaces a control's target by a distance along the equilibrium path: the
// norm of the step's change in the control and in all nonlinear deformations,
// rotations times the mean member length.
//
// The control's spring κ stays in the factors. A force μ = κ·(the control's move)
// cancels it, which leaves a line of solutions for each iteration. That meets the
// sphere twice. The path goes on with the load rising while the tangent's
// determinant is positive, and that rule also holds at the sharp corners of laws.
type arc struct {
	*control
	forward float64 // the sign of the load's change while the determinant is positive
	own     float64 // what μ does to the control through the interior alone
	// pull and along are tails: the response to μ, and the line's direction.
	pull, along    []float64
	strides, rates []float64
	lengths        []float64 // each port's weight
	// travel is the control's move in this step, owed what μ lacks, and force the sum of μ.
	travel, owed, force float64
}

func (s *Structure) newArc(c *control) *arc {
	a := &arc{
		control: c, pull: make([]float64, s.equations), along: make([]float64, s.equations),
		strides: make([]float64, s.ports), rates: make([]float64, s.ports), lengths: make([]float64, s.ports),
	}
	for i, l := range s.links[:s.ports] {
		if len(l.row) > 0 {
			a.lengths[i] = s.weight[c.variable] / s.weight[l.row[0].Variable]
		}
	}
	return a
}

func (y *System) beginArcPass() {
	a := y.arc
	pending := y.tangent.InteriorProduct(a.probe, y.solution)
	a.own = y.tangent.InteriorProduct(a.probe, a.probe)
	a.travel, a.owed, a.force, a.gained = y.controlNow()-y.state.now.u[a.variable]+pending, a.stiffness*pending, 0, 0
}

// steerArc turns the tail's move at constant load into one that ends on the sphere.
func (y *System) steerArc() {
	s, a, n := y.structure, y.arc, y.interior
	move, probe, response, pull, along := y.move[n:], a.probe[n:], a.response[n:], a.pull[n:], a.along[n:]
	copy(response, a.acting[n:])
	copy(pull, probe)
	y.tangent.SolveTail(a.response)
	y.tangent.SolveTail(a.pull)
	byLoad, byForce, free := a.direct+floats.Dot(probe, response), a.own+floats.Dot(probe, pull), floats.Dot(probe, move)

	// p·δμ + q·δλ = r; first the solution nearest zero, then the line through it.
	p, q, r, unit := a.stiffness*byForce-1, a.stiffness*byLoad, -a.owed-a.stiffness*free, a.stiffness*a.first
	share := r / (p*p + q*q/(unit*unit))
	force, load, sign := share*p, share*q/(unit*unit), float64(1-2*(y.tangent.negative()%2))
	if y.step.Towards != 0 && y.iterations == 0 {
		a.forward = math.Copysign(1, sign*byLoad*y.step.Towards)
	}
	sign *= a.forward
	floats.AddScaled(move, force, pull)
	floats.AddScaled(move, load, response)
	floats.ScaleTo(along, sign*q, pull)
	floats.AddScaled(along, -sign*p, response)
	start, rate := a.travel+free+force*byForce+load*byLoad, sign*(q*byForce-p*byLoad)

	floats.SubTo(a.strides, y.trial.deformation[:s.ports], y.state.now.deformation[:s.ports])
	clear(a.rates)
	s.op.strides.Add(a.strides, y.move)
	s.op.strides.Add(a.rates, a.along)
	floats.Mul(a.strides, a.lengths)
	floats.Mul(a.rates, a.lengths)
	square, linear := rate*rate+floats.Dot(a.rates, a.rates), start*rate+floats.Dot(a.strides, a.rates)
	constant := start*start + floats.Dot(a.strides, a.strides) - y.step.Arc*y.step.Arc
	t := (math.Sqrt(max(linear*linear-square*constant, 0)) - linear) / square

	floats.AddScaled(move, t, along)
	a.change, a.force, a.travel, a.owed = load-t*sign*p, a.force+force+t*sign*q, start+t*rate, 0
}
