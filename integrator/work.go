package integrator

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
)

// Work control leads a push by the displacement of the load itself, which grows
// wherever a mechanism forms. Each step is sized by the one before, so that no node
// moves much more than the pushover's step. Only a steep fall can turn that displacement
// back; the node that moves most in the mechanism then leads.

const (
	// A control gives up when a node moves this many steps in one, or when the load
	// gains more than its limit over this number.
	overstride = 20
	// workOverstride is the same for work control, which then halves the step.
	workOverstride = 4
	// stepsToLimit is the least number in which work control brings the load to its limit.
	stepsToLimit = 50
	// A step of work control is at most this many times the one before.
	mostGrowth = 2
	// Its first step is the pushover's over this number.
	firstShare = 4
	// mostLeaders is how often the lead may pass to the node of a mechanism.
	mostLeaders = 6
)

var errStride = errors.New("the structure snaps, and its path cannot be followed; try arc-length control")

// stride is the most that a step may move a node and add to the load's multiple.
type stride struct {
	movement, factor float64
	// moved is the sum of the largest movements since it was last cleared.
	moved float64
}

func (m *march) overstrides() bool {
	gained := m.heldFactor + m.system.Factor() - m.factor
	return m.system.Movement() > m.stride.movement || math.Abs(gained) > m.stride.factor
}

// follow pushes to one target: by the control while that leads, and then by work.
func (a Pushover) follow(m *march, target, length float64) error {
	limit := math.Inf(1)
	m.stride = &stride{movement: limit, factor: limit}
	if a.Limit > 0 {
		limit = a.Limit
		m.stride = &stride{movement: overstride * length, factor: limit / overstride}
	}
	m.arrived = func() bool { return math.Abs(m.factor) >= limit }
	w := workControl{march: m, load: a.Load, length: length, limit: limit, way: math.Copysign(1, target), reach: math.Abs(target)}
	if a.ByWork {
		return w.lead()
	}
	start := m.state.Values()[a.Control]
	stalled := m.proceed()
	failed := isFailure(stalled)
	if !failed && !errors.Is(stalled, errStride) {
		return stalled
	}
	// The load goes on with the sign that it had, or that the first step would have given it.
	if m.at > 0 {
		w.way = math.Copysign(1, m.factor)
	} else if !failed {
		w.way = math.Copysign(1, m.system.Factor())
	}
	if err := m.change(fem.Loading{Pattern: a.Load, ByWork: true}); err != nil {
		return errors.Join(stalled, err)
	}
	w.passed = func() bool { return (m.state.Values()[a.Control]-start)/target >= 1 }
	return w.lead()
}

func isFailure(err error) bool {
	_, failed := errors.AsType[*Failure](err)
	return failed
}

// change puts the march under another control.
func (m *march) change(l fem.Loading) error {
	system, err := m.state.Statics(l, m.Plain)
	if err == nil {
		m.system, m.heldFactor, m.heldWork = system, m.factor, m.result.Work
	}
	return err
}

func plus(a, b fem.Work) fem.Work {
	a.Iterations += b.Iterations
	a.Substitutions += b.Substitutions
	a.Factorisations += b.Factorisations
	a.Partial += b.Partial
	a.Updates += b.Updates
	return a
}

// workControl is the course of a march from where it takes over.
type workControl struct {
	*march
	load fem.Load
	// length and limit are the pushover's, reach is how far the structure may move, and way is the load's sign.
	length, limit, reach, way float64
	// passed, unless nil, reports whether the pushover's control is beyond its target.
	passed func() bool
	// The step in hand starts at this position, level and multiple, and adds increment to the level.
	from, level, fromFactor, increment float64
	travel                             float64
}

func (w *workControl) lead() error {
	first := w.result.Steps
	w.snap = nil
	w.steps = first + 4*int(math.Ceil(w.reach/w.length)) + 4*stepsToLimit
	w.stride = &stride{movement: workOverstride * w.length, factor: workOverstride * w.limit / stepsToLimit}
	w.step = func(_, to float64) fem.Step { return fem.Step{Level: w.levelAt(to)} }
	w.where = func(float64) string { return fmt.Sprintf("under work control, at %.6g times the load", w.factor) }
	w.turns = func(step int) bool { return step == first }
	w.arrived = w.nextStep
	err := w.setOut(0, w.way)
	for range mostLeaders {
		if !isFailure(err) {
			break
		}
		node, way := w.mechanism()
		if w.change(fem.Loading{Pattern: w.load, Control: node}) != nil || node == fem.None {
			break
		}
		err = w.setOut(w.state.Values()[node], way)
	}
	w.result.ByWork = w.result.Steps - first
	return err
}

// setOut goes on from a level of the system's control, with a short step.
func (w *workControl) setOut(level, way float64) error {
	w.from, w.fromFactor, w.level, w.increment = w.at, w.factor, level, way*w.length/firstShare
	return w.proceed()
}

// mechanism returns the displacement that gives way most under a little more load, and
// the way that it goes. Of two iterations, the first passes the law's corner and the second shows what then moves.
func (w *workControl) mechanism() (node fem.Quantity, way float64) {
	system, err := w.state.Statics(fem.Loading{Pattern: w.load}, true)
	if err != nil {
		return fem.None, 0
	}
	system.Begin(fem.Step{Level: 0.01 * w.factor})
	var after [2][]float64
	for i := range after {
		system.Condense()
		system.Direction(0)
		system.Try(1)
		system.Accept()
		system.Expand()
		after[i] = slices.Clone(system.Values())
	}
	s, most := w.state.Structure(), 0.0
	for n := range s.Model().Nodes {
		for f := range element.Freedom(s.Model().Dimension) {
			q := s.Displacement(n, f)
			if moved := math.Abs(after[1][q] - after[0][q]); moved > most {
				node, most = q, moved
			}
		}
	}
	return node, math.Copysign(1, after[0][node]-w.state.Values()[node])
}

func (w *workControl) levelAt(at float64) float64 {
	return w.level + w.increment*(at-w.from)/(math.Floor(w.from)+1-w.from)
}

// nextStep sizes the coming step, unless the push is over.
func (w *workControl) nextStep() (over bool) {
	if w.at == w.from {
		return false
	}
	moved, gained := w.stride.moved, math.Abs(w.factor-w.fromFactor)
	w.level, w.travel = w.levelAt(w.at), w.travel+moved
	w.from, w.fromFactor, w.stride.moved = w.at, w.factor, 0
	w.increment *= min(mostGrowth, w.length/moved, w.limit/stepsToLimit/gained, (w.limit*(1+1e-6)-math.Abs(w.factor))/gained)
	// A load that has fallen to nothing leaves a structure that cannot stand.
	fallen := w.factor*w.way <= 0
	return fallen || math.Abs(w.factor) >= w.limit || w.travel >= w.reach || w.passed != nil && w.passed()
}
