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

func matchHinges(history, pushover *Trace) []hinge {
	var hinges []hinge
	index := map[limit]int{}
	for i, e := range history.Firsts() {
		index[e.limit()], hinges = i, append(hinges, hinge{limit: e.limit(), dynamic: arrival{i + 1, e}})
	}
	for i, e := range pushover.Firsts() {
		at, known := index[e.limit()]
		if !known {
			at, hinges = len(hinges), append(hinges, hinge{limit: e.limit()})
		}
		hinges[at].static = arrival{i + 1, e}
	}
	return hinges
}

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
	"element", "freedom", "event", "dynamic_order", "time", "dynamic_displacement", "static_order", "static_displacement", "ratio", "same_side",
}

func (c *Comparison) hingeRows(p pair) [][]results.Cell {
	var rows [][]results.Cell
	laws := c.structure.Nonlinearities()
	for _, h := range p.hinges {
		var same results.Cell
		if h.inBoth() {
			same = results.Bool(h.dynamic.Negative == h.static.Negative)
		}
		rows = append(rows, slices.Concat(h.label(c.structure, laws),
			h.dynamic.cells(float64(h.dynamic.order), h.dynamic.At, h.dynamic.Displacement),
			h.static.cells(float64(h.static.order), h.static.Displacement), []results.Cell{h.ratio(), same}))
	}
	return rows
}
