package fem

import (
	"errors"
	"math"
	"slices"

	"github.com/taishin-fem/taishin/fem/internal/kernel"

	"gonum.org/v1/gonum/floats"
)

// System is the equilibrium equations of a state, for an integrator to solve.
// A step goes:
//
//	Begin
//	repeat: Condense
//	        repeat: Direction, Try (once or more), Accept
//	        Expand
//	Commit, or Begin again to discard the step
//
// The inner loop works on the few equations that nonlinear laws reach. The
// outer one checks all of them, and as a rule runs once.
type System struct {
	structure *Structure
	state     *State
	trial     *snapshot
	plain     bool

	held, pattern Load
	control       *control
	motion        *motion

	step    Step
	tangent *tangent
	terms   []scaled // the tangent's constant part; nil before the first step
	// unbalance is over all variables. scale is the size of force that it is
	// measured against, and reached the largest force of the committed steps.
	unbalance      []float64
	scale, reached float64
	trialReached   float64
	withheld       []float64
	// increment is the step's displacement so far, over all variables.
	increment []float64
	commits   int
	condensed
}

// Step is where a step is to lead.
type Step struct {
	// Level is the control displacement if there is a control, and otherwise
	// the factor of the pattern.
	Level float64
	// Ground is the ground's acceleration.
	Ground [3]float64
	Rule   Rule
	// Withheld is the share of the step's first unbalance that is left standing.
	// From 1 to 0, it leads through the step.
	Withheld float64
}

// Rule gives the velocity and acceleration at the end of a step from the
// displacement increment and from those at its start. It is zero in statics.
//
//	v = VU·Δu + VV·v0 + VA·a0
//	a = AU·Δu + AV·v0 + AA·a0
type Rule struct {
	VU, VV, VA, AU, AV, AA float64
}

// Statics brings the state to rest and returns its equations under its present
// loads plus a multiple of pattern. Unless control is [None], that multiple is
// whatever gives this displacement. A plain system does without every shortcut:
// each iteration assembles and factorises the whole tangent.
func (st *State) Statics(pattern Load, control Quantity, plain bool) (*System, error) {
	s := st.structure
	if pattern.forces == nil {
		pattern.forces = make([]float64, s.size)
	}
	if len(pattern.forces) != s.size {
		return nil, errors.New("the load belongs to another structure")
	}
	y := st.newSystem(plain, 0)
	y.pattern, y.held = pattern, Load{slices.Clone(st.now.load.forces), st.now.load.selfWeight}
	if control != None {
		var err error
		if y.control, err = s.newControl(control, pattern); err != nil {
			return nil, err
		}
	}
	return y, nil
}

func (st *State) newSystem(plain bool, border int) *System {
	s, x := st.structure, st.now
	y := &System{
		structure: s, state: st, plain: plain, tangent: s.newTangent(border),
		unbalance: make([]float64, s.size), withheld: make([]float64, s.equations), increment: make([]float64, s.size),
		condensed: newCondensed(s, border),
	}
	clear(x.v)
	clear(x.a)
	clear(x.viscous)
	clear(x.rate)
	x.ground, x.factor = [3]float64{}, 0
	y.reached = s.largestForce(x.load.forces, 0, s.size)
	for i, l := range s.links[:s.laws] {
		if l.isDamper() {
			x.force[i], x.tangent[i], y.dampers = 0, 0, append(y.dampers, i)
		} else if len(l.row) > 0 {
			y.reached = max(y.reached, math.Abs(x.force[i])*s.weight[l.row[0].Variable])
		}
	}
	s.resist(x)
	s.balance(x, y.unbalance)
	y.trial = s.cloneSnapshot(x)
	return y
}

// Values returns the results of the trial, as Expand left them.
func (y *System) Values() []float64 { return y.trial.values }

// Factor returns the trial's multiple of the pattern.
func (y *System) Factor() float64 { return y.trial.factor }

// Work returns what has been done so far.
func (y *System) Work() Work { return y.tangent.work }

// Begin starts a step from the committed state.
func (y *System) Begin(step Step) {
	s, x, now := y.structure, y.trial, y.state.now
	if step.Rule != y.step.Rule {
		y.terms = nil
	}
	y.step, y.passes, y.iterations = step, 0, 0
	copy(x.deformation[:s.ports], now.deformation)
	copy(x.force[:s.ports], now.force)
	copy(x.tangent, now.tangent)
	r := y.unbalance
	if y.motion != nil {
		y.predict()
	} else {
		if x.factor = now.factor; y.control == nil {
			x.factor = step.Level
		}
		y.applyPattern()
		floats.SubTo(r, x.load.forces, now.static)
	}
	for _, i := range y.dampers {
		y.rate[i] = step.Rule.VV*s.links[i].row.dot(now.v) + step.Rule.VA*s.links[i].row.dot(now.a)
		y.tryLaw(i, x.deformation[i], y.rate[i])
	}
	s.op.ports.addTransposed(r, -1, x.force)
	s.fold(r)
	if step.Withheld != 0 {
		floats.ScaleTo(y.withheld, step.Withheld, r[:s.equations])
		floats.Sub(r[:s.equations], y.withheld)
	}
	// With no force yet to measure against, the step's own unbalance serves.
	y.scale = max(y.reached, 1e-3*y.largestUnbalance())
}

func (y *System) applyPattern() {
	x := y.trial
	floats.AddScaledTo(x.load.forces, y.held.forces, x.factor, y.pattern.forces)
	x.load.selfWeight = y.held.selfWeight + x.factor*y.pattern.selfWeight
}

func (y *System) largestUnbalance() float64 {
	largest := y.structure.largestForce(y.unbalance, 0, y.structure.equations)
	if c := y.control; c != nil {
		largest = max(largest, math.Abs(c.stiffness*y.controlGap())*y.structure.weight[c.variable])
	}
	return largest
}

func (y *System) relative(force float64) float64 {
	if force == 0 {
		return 0
	}
	return force / y.scale
}

// Expand carries the solution to all freedoms and computes every force anew. It
// returns the largest unbalance as a share of the largest force in play.
func (y *System) Expand() float64 {
	s, x := y.structure, y.trial
	if c := y.control; c != nil {
		floats.AddScaled(y.solution[:y.interior], c.gained, c.pattern[:y.interior])
		x.factor += c.gained
		y.applyPattern()
	}
	y.tangent.Backward(y.solution)
	y.advance()
	clear(x.deformation[:s.ports])
	s.op.ports.add(x.deformation, x.u)
	for i := range s.laws {
		y.tryLaw(i, x.deformation[i], y.rate[i])
	}
	s.swayForces(x)
	s.resist(x)
	largest := 0.0
	if y.motion != nil {
		y.motion.damping.resist(y.state.now, x, y.step.Rule)
	} else {
		largest = s.largestForce(x.load.forces, 0, s.size)
	}
	y.trialReached = max(y.reached, largest, s.balance(x, y.unbalance))
	y.scale = max(y.scale, y.trialReached)
	if y.step.Withheld != 0 {
		floats.Sub(y.unbalance[:s.equations], y.withheld)
	}
	y.passes++
	y.latest = y.unbalance[:s.equations]
	return y.relative(y.largestUnbalance())
}

// resyncSteps is how often tied variables are recomputed from those they follow.
// In between they take the same increments, and only rounding parts them.
const resyncSteps = 64

// advance adds the solution to the step's increment, and that to the committed state.
func (y *System) advance() {
	s, x, now, rule := y.structure, y.trial, y.state.now, y.step.Rule
	if y.passes == 0 {
		copy(y.increment, y.solution[:s.equations])
	} else {
		floats.Add(y.increment[:s.equations], y.solution[:s.equations])
	}
	s.expand(y.increment)
	kernel.Advance(s.size, x.u, x.v, x.a, y.increment, now.u, now.v, now.a, rule.VU, rule.VV, rule.VA, rule.AU, rule.AV, rule.AA)
	if y.motion != nil {
		for _, i := range y.motion.still {
			x.v[i], x.a[i] = 0, 0
		}
	}
	// A rule with VA can magnify the rounding.
	if y.commits%resyncSteps == 0 || rule.VA != 0 {
		s.expand(x.u)
		s.expand(x.v)
		s.expand(x.a)
	}
}

// Correction returns what the last Expand changed, as a share of the largest
// displacement.
func (y *System) Correction() float64 {
	var change, total float64
	for i, w := range y.structure.weight[:y.structure.equations] {
		change, total = max(change, math.Abs(y.solution[i])/w), max(total, math.Abs(y.trial.u[i])/w)
	}
	if change == 0 {
		return 0
	}
	return change / total
}

// Commit makes the trial the state.
func (y *System) Commit() {
	if y.motion != nil {
		y.motion.ledger.add(y.structure, y.state.now, y.trial, y.increment)
	}
	for _, law := range y.state.laws {
		law.Commit()
	}
	y.commits++
	y.state.now, y.trial, y.reached = y.trial, y.state.now, y.trialReached
}
