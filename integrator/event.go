package integrator

import (
	"cmp"
	"math"
	"slices"

	"github.com/taishin-fem/taishin/fem"
)

// Event is a law's first arrival at its yield or ultimate deformation on one side.
type Event struct {
	// Law is the index among the structure's nonlinearities.
	Law      int
	Ultimate bool
	Negative bool
	// Step is the position within the steps, as in [Progress].
	Step, Time, Factor float64
	// Values is indexed by [fem.Quantity], and valid only during the call. In a
	// history it is good for displacements and member forces alone.
	Values []float64
}

// limit is an event that has not happened yet.
type limit struct {
	event       Event
	deformation fem.Quantity
	at          float64 // signed
}

// excess is negative before the limit and positive beyond it.
func (l limit) excess(values []float64) float64 { return values[l.deformation]/l.at - 1 }

// eventTolerance lets a step that ends on a limit reach it.
const eventTolerance = 1e-9

// watchLimits reports the limits that the starting state is already past.
func (m *march) watchLimits() {
	for i, law := range m.state.Structure().Nonlinearities() {
		for kind, points := range [][2]float64{law.Traits.Yield, law.Traits.Ultimate} {
			for side, at := range [...]float64{points[0], -points[1]} {
				l := limit{Event{Law: i, Ultimate: kind == 1, Negative: side == 1}, law.Deformation, at}
				switch {
				case at == 0:
				case l.excess(m.state.Values()) < -eventTolerance:
					m.limits = append(m.limits, l)
				default:
					l.event.Values = m.state.Values()
					m.report(l.event)
				}
			}
		}
	}
}

func (m *march) report(e Event) {
	m.spent = m.spent || e.Ultimate
	if m.Event != nil {
		m.Event(e)
	}
}

// locateEvents reports the limits that the solved step passes, in order. It
// leaves the system with that step solved.
func (m *march) locateEvents(from, to float64, how strategy) error {
	passes := func(l limit) bool { return l.excess(m.system.Values()) >= -eventTolerance }
	if !slices.ContainsFunc(m.limits, passes) {
		return nil
	}
	end := slices.Clone(m.system.Values())
	var events []Event
	var left []limit
	for _, l := range m.limits {
		if l.excess(end) < -eventTolerance {
			left = append(left, l)
			continue
		}
		e, err := m.locate(l, from, to, l.excess(end), how)
		if err != nil {
			return err
		}
		events = append(events, e)
	}
	if err := m.solve(m.step(from, to), how); err != nil {
		return err
	}
	slices.SortStableFunc(events, func(a, b Event) int { return cmp.Compare(a.Step, b.Step) })
	for _, e := range events {
		m.report(e)
	}
	m.limits = left
	return nil
}

// locate solves parts of the step until one ends on the limit. Interpolation
// would not do: the response has a corner at that very point. In a history a
// part of a step is a share of its unbalance, which needs no new factorisation
// and is as accurate as the step itself.
func (m *march) locate(l limit, from, to, atEnd float64, how strategy) (Event, error) {
	b := bracket{high: 1, atLow: min(l.excess(m.state.Values()), -eventTolerance), atHigh: max(atEnd, 0)}
	e := l.event
	for range 60 {
		share := b.next()
		e.Step = from + share*(to-from)
		step := m.step(from, e.Step)
		if m.dt > 0 {
			step = m.step(from, to)
			step.Withheld = 1 - share
		}
		if err := m.solve(step, how); err != nil {
			return e, err
		}
		excess := l.excess(m.system.Values())
		b.narrow(share, excess)
		if math.Abs(excess) <= eventTolerance || b.high-b.low < 1e-9 {
			break
		}
	}
	e.Time, e.Factor, e.Values = e.Step*m.dt, m.heldFactor+m.system.Factor(), slices.Clone(m.system.Values())
	return e, nil
}
