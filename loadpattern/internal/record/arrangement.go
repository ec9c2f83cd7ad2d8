package record

import (
	"math"
	"slices"
)

// Most tables have a line for each instant. These are the other arrangements, which
// would otherwise give times as samples, or one record as several with too long a step.

// risesEvenly reports whether values are three or more times, or numbers of rows.
func risesEvenly(values []float64) bool {
	if len(values) < 3 {
		return false
	}
	step := (values[len(values)-1] - values[0]) / float64(len(values)-1)
	for i, v := range values {
		if !(step > 0 && math.Abs(v-values[0]-float64(i)*step) <= step/10) {
			return false
		}
	}
	return true
}

// turnRows makes columns of a few long lines, if the first holds the times.
func (g *grid) turnRows() {
	const leastWidth = 20
	width := len(g.rows[0])
	if len(g.rows) < 2 || width < max(leastWidth, 2*len(g.rows)) || len(g.rows[len(g.rows)-1]) != width {
		return
	}
	if !risesEvenly(g.rows[0]) || risesEvenly(g.rows[1]) || slices.ContainsFunc(slices.Concat(g.rows...), math.IsNaN) {
		return
	}
	turned := make([][]float64, width)
	g.titles = nil
	for i, row := range g.rows {
		g.titles = append(g.titles, g.row(g.file[g.lines[i]]).before)
		for k, v := range row {
			turned[k] = append(turned[k], v)
		}
	}
	g.note(g.lines[0], "this line is taken as the times, and each line below it as a component")
	g.rows, g.lines = turned, slices.Repeat(g.lines[:1], width)
}

// unwrapPairs gives each pair of a time and a value a row, if the times run on along the lines.
func (g *grid) unwrapPairs() {
	width := len(g.rows[0])
	if width < 4 || width%2 != 0 || len(g.rows) < 2 || !rises(g.column(0)) || !rises(g.column(2)) && len(g.rows) > 2 {
		return
	}
	var pairs grid
	for i, row := range g.rows {
		for pair := range slices.Chunk(row, 2) {
			pairs.rows, pairs.lines = append(pairs.rows, pair), append(pairs.lines, g.lines[i])
		}
	}
	if times := pairs.column(0); len(times) < len(pairs.rows) || !risesEvenly(times) || risesEvenly(pairs.column(1)) {
		return
	}
	g.note(g.lines[0], "the lines are read as one record, in %d pairs of a time and a value each", width/2)
	g.rows, g.lines = pairs.rows, pairs.lines
	if g.titles != nil {
		g.titles = g.titles[:2]
	}
}

// unwrapTimedLines gives each value a row, if each line has the time of its first value and
// then several that follow each other. It reports whether that was so.
func (g *grid) unwrapTimedLines(layout string) bool {
	each, starts := len(g.rows[0])-1, g.column(0)
	if each < 2 || layout == "columns" || !risesEvenly(starts) || risesEvenly(g.column(1)) {
		return false
	}
	if layout == "" && (g.titles != nil || !g.runsOnAlongLines()) {
		return false
	}
	step := (starts[len(starts)-1] - starts[0]) / float64((len(starts)-1)*each)
	if g.counts(0) {
		step = 1 // They number the lines.
	}
	var values grid
	for i, row := range g.rows {
		for _, v := range row[1:] {
			values.rows = append(values.rows, []float64{starts[0] + float64(len(values.rows))*step, v})
			values.lines = append(values.lines, g.lines[i])
		}
	}
	g.note(g.lines[0], "each line is read as its time or number and %d values that follow each other; "+
		"if they are components, give the layout columns", each)
	g.rows, g.lines, g.titles = values.rows, values.lines, []string{g.title(0), ""}
	return true
}

// runsOnAlongLines reports whether the values right of the first column change as little from
// the end of a line to the next as within one, and much less than down a column.
func (g *grid) runsOnAlongLines() bool {
	const leastLines = 10
	each := len(g.rows[0]) - 1
	var within, between, down float64
	for i := 1; i < len(g.rows)-1; i++ {
		above, row := g.rows[i-1][1:], g.rows[i][1:]
		between += math.Pow(row[0]-above[each-1], 2)
		down += math.Pow(row[0]-above[0], 2)
		for k := 1; k < each; k++ {
			within += math.Pow(row[k]-row[k-1], 2) / float64(each-1)
		}
	}
	return len(g.rows) >= leastLines && within < 2*between && between < 2*within && 2*max(within, between) < down
}
