package compare

import (
	"math"
	"slices"

	"github.com/taishin-fem/taishin/internal/results"
)

// hinge is a limit's first arrival in a history and in a pushover.
type hinge struct {
	limit
	dynamic, static arrival
}

type arrival struct {
	order int // from 1; 0 if it never came
	Event
}

// find returns the push in which an event of a history comes too, on the same side of its law, and the event there.
// It prefers the push that moves the control the same way, and looks as far as twice the first stretch.
func (s sides) find(dynamic Event) (*curve, Event) {
	same := func(e Event) bool { return e.limit() == dynamic.limit() && e.Negative == dynamic.Negative }
	for _, push := range []*curve{s.towards(dynamic.Displacement), s.towards(-dynamic.Displacement)} {
		if push.doublings == 0 && !slices.ContainsFunc(push.Events, same) {
			push.lengthen()
		}
		if at := slices.IndexFunc(push.Events, same); at >= 0 {
			return push, push.Events[at]
		}
	}
	return nil, Event{}
}

// matchHinges pairs each first event of the history with its own side, and adds those that only the pushover has.
func (p *pair) matchHinges() {
	listed := map[limit]bool{}
	for i, e := range p.history.Firsts() {
		h := hinge{limit: e.limit(), dynamic: arrival{i + 1, e}}
		if push, static := p.find(e); push != nil {
			order := slices.IndexFunc(push.Firsts(), func(first Event) bool { return first.limit() == h.limit })
			h.static = arrival{order + 1, static}
		}
		p.hinges, listed[h.limit] = append(p.hinges, h), true
	}
	for i, e := range p.pushover.Firsts() {
		if !listed[e.limit()] {
			p.hinges = append(p.hinges, hinge{limit: e.limit(), static: arrival{i + 1, e}})
		}
	}
}

// sameSide reports whether both had the control on one side.
func (h hinge) sameSide() bool { return h.dynamic.Displacement*h.static.Displacement >= 0 }

func (h hinge) inBoth() bool { return h.dynamic.order > 0 && h.static.order > 0 }

// ratio is that of the magnitudes of the control displacements, static to dynamic.
func (h hinge) ratio() results.Cell {
	if !h.inBoth() {
		return results.Cell{}
	}
	return results.Ratio(math.Abs(h.static.Displacement), math.Abs(h.dynamic.Displacement))
}

func (a arrival) cells(values ...float64) []results.Cell {
	cells := make([]results.Cell, len(values))
	for i, v := range values {
		if a.order > 0 {
			cells[i] = results.Number(v)
		}
	}
	return cells
}

var hingeColumns = []string{
	"element", "freedom", "event", "dynamic_order", "time", "dynamic_displacement",
	"static_order", "static_displacement", "ratio", "same_side",
}

func (c *Comparison) hingeRows(p pair) [][]results.Cell {
	var rows [][]results.Cell
	laws := c.structure.Nonlinearities()
	for _, h := range p.hinges {
		var same results.Cell
		if h.inBoth() {
			same = results.Bool(h.sameSide())
		}
		rows = append(rows, slices.Concat(h.label(c.structure, laws),
			h.dynamic.cells(float64(h.dynamic.order), h.dynamic.At, h.dynamic.Displacement),
			h.static.cells(float64(h.static.order), h.static.Displacement), []results.Cell{h.ratio(), same}))
	}
	return rows
}
