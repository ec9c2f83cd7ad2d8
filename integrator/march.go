package integrator

import (
	"fmt"

	"github.com/taishin-fem/taishin/fem"
)

const (
	maxHalvings = 12
	// peakHalvings is how finely a static step finds a law's peak. A coarse step
	// could carry two laws in series past their peaks, where only one can go.
	peakHalvings = 10
	// maxSteps is far beyond any real analysis, and catches a slip in a step size.
	maxSteps = 100_000_000
)

// course is the steps that an analysis asks for. Positions along it count
// steps; halving keeps them exact, so that times never drift.
type course struct {
	steps int
	// step gives the step between two positions.
	step func(from, to float64) fem.Step
	// where describes a position in a message.
	where func(at float64) string
	// turns reports whether the load may reverse at the start of a step.
	turns func(step int) bool
	// applied is the multiple of the load at the start.
	applied float64
	// dt is the length of a step in a history, and otherwise zero.
	dt float64
	// cuts are positions, in order, at which a part of a step must end.
	cuts []float64
	// untilUltimate ends the course with the step in which a law reaches that point.
	untilUltimate bool
	// snap is set under displacement control.
	snap *snapGuard
	// arrived, unless nil, can end it early too.
	arrived func() bool
	// stride, unless nil, bounds a step of a pushover that may change to work control.
	stride *stride
}

// march carries a state along a course.
type march struct {
	course
	Options
	system *fem.System
	state  *fem.State
	limits []limit
	// at is the position of the committed state, and factor its multiple of the
	// load, of which earlier systems have applied heldFactor.
	at, factor, heldFactor float64
	heldWork               fem.Work
	result                 Result
	spent                  bool // whether a law has reached its ultimate point
}

func (c course) run(state *fem.State, system *fem.System, options Options) (Result, error) {
	m, err := c.begin(state, system, options)
	if err == nil {
		err = m.proceed()
	}
	return m.result, err
}

func (c course) begin(state *fem.State, system *fem.System, options Options) (*march, error) {
	m := &march{course: c, Options: options, system: system, state: state, factor: c.applied, heldFactor: c.applied}
	if options.Event != nil || c.untilUltimate {
		m.watchLimits()
	}
	return m, m.observe(0)
}

// proceed goes on to the end of the course.
func (m *march) proceed() (err error) {
	for err == nil && m.result.Steps < m.steps && (!m.spent || !m.untilUltimate) && (m.arrived == nil || !m.arrived()) {
		how := newton
		if m.turns(m.result.Steps) {
			how = afterTurn
		}
		err = m.stepTo(float64(m.result.Steps+1), how)
		if err == nil {
			m.result.Steps++
		}
	}
	m.result.Work = plus(m.heldWork, m.system.Work())
	return err
}

// stepTo takes one step, by way of the cuts within it.
func (m *march) stepTo(end float64, how strategy) error {
	for ; len(m.cuts) > 0 && m.cuts[0] < end; m.cuts = m.cuts[1:] {
		if m.cuts[0] <= m.at {
			continue
		}
		if err := m.advance(m.at, m.cuts[0], how, 0); err != nil {
			return err
		}
	}
	return m.advance(m.at, end, how, 0)
}

func (m *march) solve(step fem.Step, how strategy) error {
	// Under work control flat laws in series can throw Newton's method far out, from where it is slow to come back.
	how.impatient = m.stride != nil && m.snap == nil
	if equilibrate(m.system, step, how, m.Plain) == nil {
		return nil
	}
	return equilibrate(m.system, step, cautious, m.Plain)
}

func (m *march) advance(from, to float64, how strategy, halvings int) error {
	step := m.step(from, to)
	err := m.solve(step, how)
	if err == nil && m.jumps() {
		err = errJump
	}
	if err == nil && m.stride != nil && m.overstrides() {
		err = errStride
		if m.snap != nil {
			return err // No shorter step of this control would do better.
		}
	}
	if err != nil && halvings == maxHalvings && m.snap != nil && m.stride == nil && m.bridge(step) == nil {
		err = nil
	}
	if err == nil && (m.dt > 0 || halvings >= peakHalvings || !m.system.Softens()) {
		err = m.locateEvents(from, to, how)
		if err == nil {
			m.at, m.factor = to, m.heldFactor+m.system.Factor()
			if m.snap != nil {
				m.snap.ratio = m.movement()
			}
			if m.stride != nil {
				m.stride.moved += m.system.Movement()
			}
			m.system.Commit()
			return m.observe(to)
		}
	}
	if halvings == maxHalvings {
		return &Failure{Step: m.result.Steps + 1, where: m.where(from), cause: err}
	}
	m.result.Divisions++
	middle := (from + to) / 2
	if err := m.advance(from, middle, how, halvings+1); err != nil {
		return err
	}
	return m.advance(middle, to, newton, halvings+1)
}

func (m *march) observe(at float64) error {
	if m.Observe == nil {
		return nil
	}
	p := Progress{Step: at, Steps: m.steps, Values: m.state.Values(), Factor: m.factor, Time: at * m.dt}
	if m.dt > 0 {
		p.Energy = m.system.Energy(nil)
	}
	return m.Observe(p)
}

func checkSteps(steps float64) error {
	if !(steps >= 1 && steps <= maxSteps) {
		return fmt.Errorf("it would take %.4g steps; the number must lie between 1 and %d", steps, maxSteps)
	}
	return nil
}
