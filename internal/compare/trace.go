// Package compare sets pushovers beside time histories, after section 2.6 of the
// committee report on the ductility design of bridges by Hoshikuma, Matsuda,
// Yabe and Unjoh.
package compare

import (
	"cmp"
	"math"
	"slices"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/integrator"
	"github.com/taishin-fem/taishin/internal/results"
	"github.com/taishin-fem/taishin/internal/sheet"
)

// Point is a state of a run. Its displacement and base shear are measured from
// the start of the run.
type Point struct {
	// At is the time in a history, and the step in a pushover.
	At, Displacement, BaseShear float64
}

// Event is a law's first arrival at a limit on one side.
type Event struct {
	Law                int
	Ultimate, Negative bool
	Point
}

// Trace follows one displacement through a pushover or a history.
type Trace struct {
	Name string
	// Curve has every balanced state, and Events are in the order of their happening.
	Curve  []Point
	Events []Event
	// Peak is the point of the largest displacement.
	Peak Point
	// Factor is the latest multiple of the load.
	Factor float64

	structure      *fem.Structure
	node           int
	direction      element.Freedom
	control, shear fem.Quantity
	timed          bool
	// These are all values: at the start, at the peak and at the first yield.
	start, atPeak, atYield []float64
	// yieldFactor is the load factor at the first yield or, without one, at the peak.
	yieldFactor float64
}

// NewTrace follows a node of a state from now on. A timed trace is a history's.
func NewTrace(name string, from *fem.State, node int, direction element.Freedom, timed bool) *Trace {
	s := from.Structure()
	return &Trace{
		Name: name, structure: s, node: node, direction: direction, control: s.Displacement(node, direction), shear: s.BaseShear(direction),
		timed: timed, start: slices.Clone(from.Values()),
	}
}

func (t *Trace) point(step, time float64, values []float64) Point {
	p := Point{step, values[t.control] - t.start[t.control], values[t.shear] - t.start[t.shear]}
	if t.timed {
		p.At = time
	}
	return p
}

// Observe takes a step.
func (t *Trace) Observe(p integrator.Progress) {
	if t.Curve == nil {
		copy(t.start, p.Values)
	}
	point := t.point(p.Step, p.Time, p.Values)
	t.Factor = p.Factor
	if t.Curve = append(t.Curve, point); t.atPeak == nil || math.Abs(point.Displacement) > math.Abs(t.Peak.Displacement) {
		t.Peak, t.atPeak = point, append(t.atPeak[:0], p.Values...)
		if t.atYield == nil {
			t.yieldFactor = p.Factor
		}
	}
}

// Note takes an event.
func (t *Trace) Note(e integrator.Event) {
	t.Events = append(t.Events, Event{e.Law, e.Ultimate, e.Negative, t.point(e.Step, e.Time, e.Values)})
	if t.atYield == nil && e.Step > 0 {
		t.atYield, t.yieldFactor = slices.Clone(e.Values), e.Factor
	}
}

// Firsts returns each law's first yield and first ultimate, on whichever side.
func (t *Trace) Firsts() []Event {
	var firsts []Event
	seen := map[limit]bool{}
	for _, e := range t.Events {
		if !seen[e.limit()] {
			seen[e.limit()], firsts = true, append(firsts, e)
		}
	}
	return firsts
}

// limit is a law's yield or ultimate point, on either side.
type limit struct {
	law      int
	ultimate bool
}

func (e Event) limit() limit { return limit{e.Law, e.Ultimate} }

// Name says which point was reached.
func (e Event) Name() sheet.Text { return e.limit().name() }

func (l limit) name() sheet.Text {
	if l.ultimate {
		return sheet.Text{"ultimate", "終局"}
	}
	return sheet.Text{"yield", "降伏"}
}

// label names a limit in the columns element, freedom and event.
func (l limit) label(s *fem.Structure, laws []fem.Nonlinearity) []results.Cell {
	law := laws[l.law]
	return []results.Cell{results.Text(s.Model().Members[law.Member].Name), results.Text(law.Name), results.Text(l.name()[sheet.English])}
}

// EventTable lists the events of the traces.
func EventTable(traces ...*Trace) results.Table {
	var rows [][]results.Cell
	for _, t := range traces {
		laws := t.structure.Nonlinearities()
		for i, e := range t.Events {
			side, shear := "positive", results.Number(e.BaseShear)
			if e.Negative {
				side = "negative"
			}
			if t.timed {
				shear = results.Number(t.shearAt(e.At))
			}
			rows = append(rows, slices.Concat(
				[]results.Cell{results.Text(t.Name), results.Count(i + 1)}, e.limit().label(t.structure, laws),
				[]results.Cell{results.Text(side), results.Number(e.At), results.Number(e.Displacement), shear}))
		}
	}
	return results.NewTable("events", []string{"analysis", "order", "element", "freedom", "event", "side", "at", "displacement", "base_shear"}, rows)
}

// shearAt interpolates the base shear in time.
func (t *Trace) shearAt(time float64) float64 {
	i, _ := slices.BinarySearchFunc(t.Curve, time, func(p Point, at float64) int { return cmp.Compare(p.At, at) })
	if i == 0 || i == len(t.Curve) {
		return t.Curve[max(i-1, 0)].BaseShear
	}
	a, b := t.Curve[i-1], t.Curve[i]
	return a.BaseShear + (b.BaseShear-a.BaseShear)*(time-a.At)/(b.At-a.At)
}

// CurveTable lists the capacity curves and the loops of the traces.
func CurveTable(name string, traces ...*Trace) results.Table {
	return results.Table{Name: name, Columns: []string{"analysis", "at", "displacement", "base_shear"}, Rows: func(yield func([]results.Cell) bool) {
		row := make([]results.Cell, 4)
		for _, t := range traces {
			for _, p := range t.Curve {
				row[0], row[1], row[2], row[3] = results.Text(t.Name), results.Number(p.At), results.Number(p.Displacement), results.Number(p.BaseShear)
				if !yield(row) {
					return
				}
			}
		}
	}}
}
