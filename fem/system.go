package fem

import (
	"errors"
	"math"
	"slices"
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

	held, pattern loadParts
	control       *control
	arc           *arc
	skew          *skewSolver
	tilts         []tiltMatrix
	// indirect is set if a step moves supports or loads cores, whose forces only
	// an evaluation can tell.
	indirect bool
	motion   *motion
	dashpots *tangentDashpots

	step    Step
	tangent *tangent
	terms   []scaled // the tangent's constant part; nil before the first step
	// unbalance is over all variables. scale is the size of force that it is
	// measured against, and reached the largest force of the committed steps.
	unbalance      []float64
	scale, reached float64
	trialReached   float64
	firstScale     float64 // at the start of the step
	withheld       []float64
	// increment is the step's displacement so far, over all variables.
	increment []float64
	moved     bool // whether the trial holds this step's increment
	commits   int
	condensed
}

// Step is where a step is to lead.
type Step struct {
	// Level is the control displacement if there is a control, and otherwise the
	// factor of the pattern.
	Level float64
	// Arc, if positive, is a length along the equilibrium path that takes the place
	// of a control's level. The path goes on as it went or, if Towards is not zero,
	// so that the control sets out in that direction.
	Arc, Towards float64
	// Ground is the ground's acceleration, and Supports that of each shaken
	// support relative to it.
	Ground   [3]float64
	Supports []float64
	// Loads vary in time: each acts times its one of Factors, beside the held loads.
	// Every step has those with which the dynamics started.
	Loads   []Load
	Factors []float64
	Rule    Rule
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

// Loading is how a static analysis adds to the loads of its state.
type Loading struct {
	Pattern Load
	// Control, unless [None], is a displacement: the multiple of the pattern is
	// then whatever gives it the step's level.
	Control Quantity
	// ByWork, in place of a control, makes the level the pattern's own displacement
	// from here on: its work over the sum of its forces. It takes no arc.
	ByWork bool
}

// Statics brings the state to rest and returns its equations. A plain system does
// without every shortcut: each iteration assembles and factorises the whole tangent.
func (st *State) Statics(l Loading, plain bool) (*System, error) {
	s := st.structure
	if l.Pattern.all == nil {
		l.Pattern.all = s.noLoad().all
	}
	if len(l.Pattern.all) != s.loadSize() {
		return nil, errors.New("the load belongs to another structure")
	}
	y := st.newSystem(plain, 0)
	y.pattern, y.held = s.parts(l.Pattern.all), s.parts(slices.Clone(st.now.load.all))
	var err error
	if l.ByWork {
		y.control, err = s.newWorkControl(y.pattern, st.now.u)
		return y, err
	}
	if l.Control == None {
		y.indirect = y.indirect || y.pattern.isIndirect()
		return y, nil
	}
	y.control, err = s.newControl(l.Control, y.pattern)
	if err != nil {
		return nil, err
	}
	y.arc = s.newArc(y.control)
	return y, nil
}

func (st *State) newSystem(plain bool, border int) *System {
	s, x := st.structure, st.now
	y := &System{
		structure: s, state: st, plain: plain, tangent: s.newTangent(border),
		unbalance: make([]float64, s.size), withheld: make([]float64, s.equations), increment: make([]float64, s.size),
		condensed: newCondensed(s, border), tilts: make([]tiltMatrix, len(s.tilts)),
	}
	clear(x.v)
	clear(x.a)
	clear(x.viscous)
	clear(x.rate)
	x.ground, x.factor = [3]float64{}, 0
	y.reached = s.largestForce(x.load.forces, 0, s.size)
	y.dropLoadsInTime()
	for i, l := range s.links[:s.laws] {
		if l.isDamper() {
			r := st.laws[i].Trial(x.deformation[i], 0)
			x.force[i], x.tangent[i], y.dampers = r.Force, r.Stiffness, append(y.dampers, i)
		} else if len(l.row) > 0 {
			y.reached = max(y.reached, math.Abs(x.force[i])*s.weight[l.row[0].Variable])
		}
	}
	for _, c := range s.cores {
		y.reached = max(y.reached, math.Abs(x.force[c.first]))
	}
	if s.skew {
		y.skew = newSkewSolver(s, s.equations+border)
	}
	s.resist(x)
	st.report(x)
	s.balance(x, y.unbalance)
	s.finish(x)
	y.trial = s.cloneSnapshot(x)
	return y
}

// Values returns the results of the trial, as Expand left them.
func (y *System) Values() []float64 { return y.trial.values }

// Factor returns the trial's multiple of the pattern.
func (y *System) Factor() float64 { return y.trial.factor }

// Work returns what has been done so far.
func (y *System) Work() Work { return y.tangent.work }
