package record

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"
)

// Lines above and below a table may hold numbers that are no samples: a count, a
// step, a year, a peak. These are how many such lines may stand at the top.
const (
	mostHeadings      = 40
	mostPlainHeadings = 3
)

// label matches the name of a number that describes a record.
var label = regexp.MustCompile(`(?i)^\W*(?:(?:d_?t|Δt|n|npts?|nstep|steps?|time ?step|interval|count|points?|samples|values|number|` +
	`duration|scale|factor|s|secs?|seconds?|hz|max(?:imum)?|min(?:imum)?|peak|pga|mean|average|sum|total|rms)\b|` +
	`最大|最小|平均|合計|合计|データ数|点数|時間刻み|刻み|時間間隔|步长|秒)`)

// remarkMark starts a remark on the value before it.
var remarkMark = regexp.MustCompile(`^(?:<|←|#|%|!|//|※)`)

// usualSteps are those of recorders and of processed records, in seconds.
var usualSteps = []float64{0.0005, 0.001, 0.002, 0.0025, 0.004, 0.005, 0.008, 0.01, 0.02, 0.025, 0.04, 0.05}

// isLabelled reports whether a word beside a row's numbers says that they describe the record.
func (d dialect) isLabelled(r row) bool {
	if label.MatchString(r.before) {
		return true
	}
	remark := strings.Join(r.after, " ")
	return len(r.after) > 0 && r.after[0] != "" && label.MatchString(remark) && !slices.ContainsFunc(r.after, isNumeral)
}

// isSentence reports whether the row at an end of the table is a line of text that
// starts with a number. Rows are counted from that end in steps of inward.
func (g *grid) isSentence(end, inward int) bool {
	read := func(k int) row {
		if at := end + k*inward; at >= 0 && at < len(g.lines) {
			return g.row(g.file[g.lines[at]])
		}
		return row{}
	}
	r := read(0)
	switch {
	case r.before == "" && len(r.after) == 0, g.keepsTime(end, inward), r.before == "" && g.keepsOrder(end):
		return false
	case g.isLabelled(r):
		return true
	case len(r.after) == 0 || r.after[0] == "" || remarkMark.MatchString(r.after[0]):
		return false
	case g.separator != blanks:
		return isYear(r.values[0]) && len(read(1).after) == 0
	}
	remarksGoOn := len(read(1).after) > 0 && len(read(2).after) > 0
	return r.values[0] != 0 && !remarksGoOn
}

func isYear(v float64) bool { return v >= 1900 && v < 2100 && v == math.Trunc(v) }

// keepsTime reports whether a row has its place in a column of times or row numbers.
func (g *grid) keepsTime(at, inward int) bool {
	if far := at + 2*inward; far < 0 || far >= len(g.rows) {
		return false
	}
	this, next, third := g.rows[at], g.rows[at+inward], g.rows[at+2*inward]
	for k := 0; len(next) > 1 && k < min(len(this), len(next), len(third)); k++ {
		step := (third[k] - next[k]) * float64(inward)
		if step > 0 && math.Abs(2*next[k]-third[k]-this[k]) < step/5 && rises(g.columnFrom(min(at, at+2*inward), k)) {
			return true
		}
	}
	return false
}

// keepsOrder reports whether a row has its place among pairs whose first numbers rise in
// uneven steps, as the periods of a spectrum do.
func (g *grid) keepsOrder(at int) bool {
	const leastRows = 4
	if len(g.rows) < leastRows || slices.ContainsFunc(g.rows, func(row []float64) bool { return len(row) != 2 }) {
		return false
	}
	firsts := g.column(0)
	if len(firsts) < len(g.rows) || !slices.IsSorted(firsts) || isYear(firsts[at]) {
		return false
	}
	return firsts[at] == 0 && firsts[1] > 0 || !risesEvenly(slices.Delete(firsts, at, at+1))
}

// columnFrom returns some values of a column, from a row on.
func (g *grid) columnFrom(first, k int) []float64 {
	part := grid{rows: g.rows[first:min(first+30, len(g.rows))]}
	return part.column(k)
}

// dropRows makes the first rows a part of the header.
func (g *grid) dropRows(count int) { g.rows, g.lines = g.rows[count:], g.lines[count:] }

// dropHeadings takes from the top of the table the lines of numbers that describe it.
func (g *grid) dropHeadings(step float64) {
	var dropped []int
	drop := func(count int) {
		dropped = append(dropped, g.lines[:count]...)
		g.dropRows(count)
	}
	drop(g.rowsAboveTitles())
	for n := 0; n < mostHeadings && len(g.rows) > 0 && g.isSentence(0, 1); n++ {
		if isYear(g.rows[0][0]) && !g.isLabelled(g.row(g.file[g.lines[0]])) {
			g.dropRows(1)
		} else {
			drop(1)
		}
	}
	if count := g.countedHeadings(step); count > 0 {
		drop(count)
	}
	for n := 0; n < mostPlainHeadings && g.isStepLine(step); n++ {
		drop(1)
	}
	if dropped != nil {
		g.note(dropped[0], "this line of numbers%s is taken as a heading, and left out of the table: %s",
			andOthers(len(dropped)), excerpt(g.file[dropped[0]]))
	}
}

// rowsAboveTitles counts the rows that a line of text cuts off from the table, if
// they are unlike its rows, or are few and the text is plainly a caption.
func (g *grid) rowsAboveTitles() int {
	width := g.usualWidth()
	for count := min(mostHeadings, (len(g.rows)-1)/2); count > 0; count-- {
		between := g.file[g.lines[count-1]+1 : g.lines[count]]
		if !slices.ContainsFunc(between, func(line string) bool { return !isBlank(line) && !isComment(line) }) {
			continue
		}
		alike := 0
		for i, values := range g.rows[:count] {
			if len(values) == width && len(g.row(g.file[g.lines[i]]).after) == 0 {
				alike++
			}
		}
		if alike == 0 || alike <= mostPlainHeadings && slices.ContainsFunc(between, g.isCaption) {
			return count
		}
	}
	return 0
}

// countedHeadings returns how many of the first rows hold the count of what follows
// them, with its step or duration; zero if none does.
func (g *grid) countedHeadings(step float64) int {
	if len(g.rows) == 0 || g.keepsTime(0, 1) {
		return 0
	}
	values := 0
	for _, row := range g.rows {
		values += len(row)
	}
	var listed []float64
	for count := 1; count <= mostPlainHeadings && count < len(g.rows)-1; count++ {
		listed, values = append(listed, g.rows[count-1]...), values-len(g.rows[count-1])
		rows := len(g.rows) - count
		at := slices.IndexFunc(listed, func(v float64) bool { return v == float64(values) || v == float64(rows) })
		if at < 0 {
			continue
		}
		others := slices.Delete(slices.Clone(listed), at, at+1)
		stepAt := slices.IndexFunc(others, func(v float64) bool { return v == step && v > 0 || slices.Contains(usualSteps, v) })
		if stepAt >= 0 {
			g.listedStep = others[stepAt]
			return count
		}
		if count == 1 && (len(others) == 0 || len(listed) != g.usualWidth() || standsOut(listed[at], g.rows[1:])) {
			return count
		}
	}
	return 0
}

// standsOut reports whether a value is far above those of the first rows.
func standsOut(v float64, rows [][]float64) bool {
	for _, row := range rows[:min(len(rows), 3)] {
		if slices.ContainsFunc(row, func(other float64) bool { return 3*math.Abs(other) > v }) {
			return false
		}
	}
	return true
}

// isStepLine reports whether the first row is unlike the others, and holds the
// step or only whole numbers; or holds the step above a column of times.
func (g *grid) isStepLine(step float64) bool {
	if len(g.rows) < 3 || g.keepsTime(0, 1) {
		return false
	}
	first, below := g.rows[0], g.rows[1:]
	hasStep := slices.ContainsFunc(first, func(v float64) bool { return v == step && v > 0 || slices.Contains(usualSteps, v) })
	if len(first) == 1 && g.usualWidth() == 1 {
		return first[0] == step && step > 0 && g.isWrittenApart(0, 1)
	}
	if len(first) == g.usualWidth() {
		return hasStep && g.keepsTime(1, 1) && first[0] > below[0][0]
	}
	if len(first) == len(below[0]) && len(first) > g.usualWidth() {
		return false // These are the rows of a column that ends early.
	}
	return hasStep || !slices.ContainsFunc(first, func(v float64) bool { return v < 1 || v != math.Trunc(v) })
}

// isWrittenApart reports whether the row at an end of a single column has another
// number of decimals than the next ones, which all have the same.
func (g *grid) isWrittenApart(end, inward int) bool {
	const neighbours = 8
	if len(g.rows) <= neighbours {
		return false
	}
	decimals := func(k int) int {
		cell := g.tableCells(g.file[g.lines[end+k*inward]])[0]
		return len(cell) - strings.IndexAny(cell+".", ".,")
	}
	for k := 2; k <= neighbours; k++ {
		if decimals(k) != decimals(1) {
			return false
		}
	}
	return decimals(0) != decimals(1)
}

// dropClosingRows leaves to the footer the last rows, if they describe the table.
func (g *grid) dropClosingRows() {
	for n := 0; n < mostHeadings && len(g.rows) > 0 && g.isSentence(len(g.rows)-1, -1); n++ {
		g.rows, g.lines = g.rows[:len(g.rows)-1], g.lines[:len(g.lines)-1]
	}
	last := len(g.rows) - 1
	if last > 0 && slices.Equal(g.rows[last], []float64{float64(last)}) && len(g.rows[0]) == 1 && g.isWrittenApart(last, -1) {
		g.note(g.lines[last], "%d is taken as the count of the values above it, and left out", last)
		g.file = slices.Clone(g.file)
		g.file[g.lines[last]] = "" // It is no footer.
		g.rows, g.lines = g.rows[:last], g.lines[:last]
	}
}

// checkFirstValue looks for a count that is not that of the values under it.
func (g *grid) checkFirstValue() error {
	first, following := g.rows[0][0], float64(len(g.rows)-1)
	if len(g.rows[0]) > 1 || first < 10 || !wholeNumber.MatchString(g.tableCells(g.file[g.lines[0]])[0]) {
		return nil
	}
	if !standsOut(first, g.rows[1:]) && !g.isWrittenApart(0, 1) {
		return nil
	}
	if first > following/2 && first < following*2 {
		return atLine(g.lines[0], fmt.Sprintf("%g looks like the count of the values, but %g follow; "+
			"correct or delete this line, or write %.1f if it is a sample", first, following, first))
	}
	g.note(g.lines[0], "%g is read as the first sample, though it is unlike the next ones; if it is a count, delete this line", first)
	return nil
}
