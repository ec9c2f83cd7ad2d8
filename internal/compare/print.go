package compare

import (
	"fmt"
	"math"
	"slices"

	"github.com/taishin-fem/taishin/internal/results"
	"github.com/taishin-fem/taishin/models"
)

// mostRows is how many rows of a table the terminal shows.
const mostRows = 24

// Lines returns the comparison for the terminal.
func (c *Comparison) Lines(units models.Units) []string {
	var lines []string
	for _, pairs := range c.pairs {
		lines = slices.Concat(lines, c.hingeLines(pairs, units), c.peakLines(pairs, units))
	}
	return lines
}

// withRatio writes a static value and its ratio to the dynamic one.
func withRatio(value, ratio results.Cell) string {
	if r, ok := ratio.Float(); ok {
		return fmt.Sprintf("%s (%.2f)", value.Short(), r)
	}
	return value.Short()
}

func shortened(rows [][]string, file string) [][]string {
	if len(rows) <= mostRows+1 {
		return rows
	}
	return append(rows[:mostRows:mostRows], []string{fmt.Sprintf("(%d more in %s)", len(rows)-mostRows, file)})
}

func (c *Comparison) hingeLines(pairs []pair, units models.Units) []string {
	history, laws := pairs[0].history, c.structure.Nonlinearities()
	var limits []limit
	for _, p := range pairs {
		for _, h := range p.hinges {
			if !slices.Contains(limits, h.limit) {
				limits = append(limits, h.limit)
			}
		}
	}
	if limits == nil {
		return []string{"", fmt.Sprintf("Nothing yields in %s or in the pushovers.", history.Name)}
	}
	rows, ranges := [][]string{{"hinge", "event", "order", "time (s)", history.Name}}, []string{"ratios at yield", "", "", "", ""}
	for _, l := range limits {
		label := l.label(c.structure, laws)
		rows = append(rows, []string{label[0].Short() + " " + label[1].Short(), l.name(), "-", "-", "-"})
	}
	opposite := false
	for _, p := range pairs {
		rows[0] = append(rows[0], "order", p.pushover.Name)
		low, high := math.Inf(1), 0.0
		for i := range limits {
			rows[i+1] = append(rows[i+1], "-", "-")
		}
		for _, h := range p.hinges {
			row := rows[1+slices.Index(limits, h.limit)]
			for k, cell := range h.dynamic.cells(float64(h.dynamic.order), h.dynamic.At, h.dynamic.Displacement) {
				row[2+k] = cell.Short()
			}
			static := h.static.cells(float64(h.static.order), h.static.Displacement)
			row[len(row)-2], row[len(row)-1] = static[0].Short(), withRatio(static[1], h.ratio())
			if h.inBoth() && h.dynamic.Negative != h.static.Negative {
				opposite, row[len(row)-1] = true, "*"+row[len(row)-1]
			}
			if r, ok := h.ratio().Float(); ok && !h.ultimate {
				low, high = min(low, r), max(high, r)
			}
		}
		if ranges = append(ranges, "", "-"); high > 0 {
			ranges[len(ranges)-1] = fmt.Sprintf("%.0f-%.0f%%", 100*low, 100*high)
		}
	}
	title := fmt.Sprintf("Control displacement (%s) at each hinge event, with the ratio of static to dynamic:", units.Length)
	lines := append([]string{"", title}, results.Align(append(shortened(rows, "hinges.csv"), ranges), 2)...)
	if opposite {
		lines = append(lines, "* The history first reached this on the other side than the pushover.")
	}
	return lines
}

func (c *Comparison) peakLines(pairs []pair, units models.Units) []string {
	history := pairs[0].history
	rows := [][]string{{"", history.Name}}
	for _, p := range pairs {
		rows[0] = append(rows[0], p.pushover.Name)
	}
	add := func(label, unit string, dynamic float64, static func(pair) (value, ratio results.Cell)) {
		row := []string{label + " (" + unit + ")", results.Short(dynamic)}
		for _, p := range pairs {
			row = append(row, withRatio(static(p)))
		}
		rows = append(rows, row)
	}
	peak := math.Abs(history.Peak.Displacement)
	add("peak by equal displacement", units.Length, peak, func(p pair) (_, _ results.Cell) {
		return p.estimate.elastic, p.overPeak(p.estimate.elastic)
	})
	add("peak by equal energy", units.Length, peak, func(p pair) (_, _ results.Cell) {
		return p.estimate.equalEnergy, p.overPeak(p.estimate.equalEnergy)
	})
	add("base shear", units.Force, history.Peak.BaseShear, func(p pair) (_, _ results.Cell) {
		if shear, ok := p.staticShear().Float(); ok {
			return p.staticShear(), results.Ratio(shear, history.Peak.BaseShear)
		}
		return results.Cell{}, results.Cell{}
	})
	for _, st := range feet(c.stations) {
		for k, dynamic := range st.forces(history.atPeak) {
			label := fmt.Sprintf("%s, %s at foot", c.structure.Model().Members[st.member].Name, [...]string{"shear", "moment"}[k])
			add(label, [...]string{units.Force, units.Force + " " + units.Length}[k], dynamic, func(p pair) (_, _ results.Cell) {
				return p.staticForce(st, k, dynamic)
			})
		}
	}
	title := fmt.Sprintf("At the dynamic peak of %s %s (t = %s s):", results.Short(history.Peak.Displacement), units.Length, results.Short(history.Peak.At))
	return append([]string{"", title}, results.Align(shortened(rows, "piers.csv"), 1)...)
}
