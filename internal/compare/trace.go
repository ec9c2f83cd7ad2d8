// Package compare sets pushovers beside time histories, after section 2.6 of the
// committee report on the ductility design of bridges by Hoshikuma, Matsuda,
// Yabe and Unjoh.
//
// A gauge is one response, and a reading has a number for each gauge. A curve is a push one
// way, and a pattern predicts the peaks of the gauges from its curves and a quake's spectrum.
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
	"github.com/taishin-fem/taishin/models"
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
	// start has all values at the start.
	start []float64

	// A history's trace has gauges, with what they are measured from, their envelope and their reading at the peak.
	gauges        *Gauges
	datum, atPeak []float64
	seen          envelope
	latest        []float64
}

// NewTrace follows a node through a pushover that starts from a state.
func NewTrace(name string, from *fem.State, node int, direction element.Freedom) *Trace {
	s := from.Structure()
	return &Trace{
		Name: name, structure: s, node: node, direction: direction,
		control: s.Displacement(node, direction), shear: s.BaseShear(direction),
		start: slices.Clone(from.Values()),
	}
}

// NewHistoryTrace follows a node and the gauges through a history.
func NewHistoryTrace(name string, from *fem.State, push models.Pushover, gauges *Gauges) *Trace {
	t := NewTrace(name, from, push.Control, push.Direction)
	t.gauges, t.latest = gauges, make([]float64, len(gauges.all))
	return t
}

func (t *Trace) isTimed() bool { return t.gauges != nil }

func (t *Trace) point(at float64, values []float64) Point {
	return Point{at, values[t.control] - t.start[t.control], values[t.shear] - t.start[t.shear]}
}

func (t *Trace) position(step, time float64) float64 {
	if t.isTimed() {
		return time
	}
	return step
}

// Observe takes a step.
func (t *Trace) Observe(p integrator.Progress) {
	first := t.Curve == nil
	if first {
		copy(t.start, p.Values)
	}
	point := t.point(t.position(p.Step, p.Time), p.Values)
	t.Curve, t.Factor = append(t.Curve, point), p.Factor
	further := first || math.Abs(point.Displacement) > math.Abs(t.Peak.Displacement)
	if further {
		t.Peak = point
	}
	if !t.isTimed() {
		return
	}
	if first {
		t.datum = t.gauges.datum(p.Values)
	}
	for i := range t.latest {
		t.latest[i] = t.gauges.all[i].of(p.Values) - t.datum[i]
	}
	if first {
		t.seen = newEnvelope(t.latest)
	}
	t.seen.widen(t.latest)
	if further {
		t.atPeak = append(t.atPeak[:0], t.latest...)
	}
}

// Note takes an event.
func (t *Trace) Note(e integrator.Event) {
	t.Events = append(t.Events, Event{e.Law, e.Ultimate, e.Negative, t.point(t.position(e.Step, e.Time), e.Values)})
}

func sideCell(negative bool) results.Cell {
	if negative {
		return results.Text("negative")
	}
	return results.Text("positive")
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
	return []results.Cell{results.Text(s.Model().Members[law.Member].Name), results.Text(law.Name),
		results.Text(l.name()[sheet.English])}
}

// EventTable lists the events of the traces.
func EventTable(traces ...*Trace) results.Table {
	var rows [][]results.Cell
	for _, t := range traces {
		laws := t.structure.Nonlinearities()
		for i, e := range t.Events {
			shear := results.Number(e.BaseShear)
			if t.isTimed() {
				shear = results.Number(t.shearAt(e.At))
			}
			rows = append(rows, slices.Concat(
				[]results.Cell{results.Text(t.Name), results.Count(i + 1)}, e.limit().label(t.structure, laws),
				[]results.Cell{sideCell(e.Negative), results.Number(e.At), results.Number(e.Displacement), shear}))
		}
	}
	columns := []string{"analysis", "order", "element", "freedom", "event", "side", "at", "displacement", "base_shear"}
	return results.NewTable("events", columns, rows)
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
	rows := func(yield func([]results.Cell) bool) {
		row := make([]results.Cell, 4)
		for _, t := range traces {
			row[0] = results.Text(t.Name)
			for _, p := range t.Curve {
				if !yield(results.Numbers(row[:1], p.At, p.Displacement, p.BaseShear)) {
					return
				}
			}
		}
	}
	return results.Table{Name: name, Columns: []string{"analysis", "at", "displacement", "base_shear"}, Rows: rows}
}
