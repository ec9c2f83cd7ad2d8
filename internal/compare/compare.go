package compare

import (
	"fmt"
	"slices"

	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/internal/results"
	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/loadpattern"
)

// Pushover is a finished pushover.
type Pushover struct {
	*Trace
	Load fem.Load
	// Repeat pushes again, from the same state and with the same load, straight
	// to a control displacement. After a failure it returns what it has too.
	Repeat func(target float64) (*Trace, error)
}

// History is a finished time history.
type History struct {
	*Trace
	// Motion is the one in the direction of the pushovers, as far as it was run.
	Motion  loadpattern.Motion
	Damping fem.Damping
}

// Comparison is the pairs of a history and a pushover.
type Comparison struct {
	structure *fem.Structure
	pushovers []Pushover
	histories []History
	// pairs is by history, then by pushover.
	pairs    [][]pair
	stations []station
	// Warnings say what could not be compared.
	Warnings []sheet.Text
}

type pair struct {
	history  History
	pushover Pushover
	// hinges is in the history's order, then in the pushover's.
	hinges []hinge
	// atPeak is the pushover at the history's peak; nil if it cannot get there.
	atPeak   *Trace
	estimate estimate
}

// New compares every history with every pushover. Piers are beams.
func New(pushovers []Pushover, histories []History, piers []int) *Comparison {
	first := pushovers[0]
	c := &Comparison{structure: first.structure, pushovers: pushovers, histories: histories}
	c.stations = newStations(first.structure, first.direction, piers)
	for _, h := range histories {
		var row []pair
		for _, p := range pushovers {
			row = append(row, c.newPair(h, p))
		}
		c.pairs = append(c.pairs, row)
	}
	return c
}

func (c *Comparison) newPair(h History, p Pushover) pair {
	made := pair{history: h, pushover: p, hinges: matchHinges(h.Trace, p.Trace)}
	if h.Peak.Displacement == 0 {
		c.Warnings = append(c.Warnings, sheet.Textf("%q does not move the control, so %q cannot be set beside it",
			"%q では着目点が動かないため、%q と比較できない", h.Name, p.Name))
		return made
	}
	var err error
	if made.atPeak, err = p.Repeat(h.Peak.Displacement); err != nil {
		made.atPeak = nil
		c.Warnings = append(c.Warnings, sheet.Textf("%q cannot be pushed to the peak of %q, so their forces are not compared: %v",
			"%q は %q の最大応答変位まで載荷できないため、断面力を比較していない：%v", p.Name, h.Name, err))
	}
	var lack sheet.Text
	if made.estimate, lack = newEstimate(h, p); lack != (sheet.Text{}) {
		c.Warnings = append(c.Warnings, sheet.Text{
			fmt.Sprintf("%q on %q: %s", p.Name, h.Name, lack[sheet.English]), fmt.Sprintf("%q と %q：%s", p.Name, h.Name, lack[sheet.Japanese]),
		})
	}
	return made
}

// Tables returns the results. The last, the curves, has a row for every step.
func (c *Comparison) Tables() []results.Table {
	var traces []*Trace
	for _, h := range c.histories {
		traces = append(traces, h.Trace)
	}
	for _, p := range c.pushovers {
		traces = append(traces, p.Trace)
	}
	return []results.Table{
		EventTable(traces...),
		c.table("hinges", hingeColumns, c.hingeRows),
		c.table("piers", pierColumns, c.pierRows),
		c.table("estimates", estimateColumns, estimateRows),
		CurveTable("curves", traces...),
	}
}

// table puts the names of each pair before its rows.
func (c *Comparison) table(name string, columns []string, rowsOf func(pair) [][]results.Cell) results.Table {
	var rows [][]results.Cell
	for _, p := range slices.Concat(c.pairs...) {
		for _, row := range rowsOf(p) {
			rows = append(rows, append([]results.Cell{results.Text(p.history.Name), results.Text(p.pushover.Name)}, row...))
		}
	}
	return results.NewTable(name, append([]string{"history", "pushover"}, columns...), rows)
}
