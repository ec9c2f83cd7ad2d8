package record

import (
	"math"
	"regexp"
	"slices"
)

// row is a line of a table.
type row struct {
	// values has NaN for an empty cell, and ends with the last number.
	values []float64
	// bad is the cell that keeps the line from being a row, if values is nil.
	bad string
	// before is the cell just left of the numbers, and after are the cells right of them.
	before string
	after  []string
	// aside is the first number in a cell outside the table.
	aside string
	// grouped is the first cell that is read as thousands but could be a fraction.
	grouped       string
	groupedColumn int
}

var (
	dateOrClock  = regexp.MustCompile(`\d:\d\d|\d[-/]\d+[-/]\d|\d{4}\.\d\d?\.\d|\d\.\d\d?\.\d{4}`)
	wholeNumber  = regexp.MustCompile(`^[-+]?\d+$`)
	lastThousand = regexp.MustCompile(`^\d{3}(?:\.\d*)?$`)
)

// row reads the numbers of a line.
func (d dialect) row(line string) row {
	cells := d.split(line)
	r := row{values: make([]float64, 0, len(cells))}
	end := 0
	for k, cell := range cells {
		if !d.takes(k) && (k != end || !d.overflows(cells, k)) {
			if len(r.values) == 0 {
				r.before = cell
			}
			r.setAside(cell)
			continue
		}
		if r.take(d, cell, k) {
			end = k + 1
			continue
		}
		if d.separator != blanks || len(r.values) == 0 {
			return row{bad: cell}
		}
		// Between blanks, the first word starts a remark.
		if at := slices.IndexFunc(cells[k:], hasDigit); at >= 0 {
			r.aside = cells[k+at]
		}
		r.after = cells[k:]
		return r
	}
	if d.separator != blanks {
		r.after = cells[end:]
	}
	for len(r.values) > 0 && math.IsNaN(r.values[len(r.values)-1]) {
		r.values = r.values[:len(r.values)-1]
	}
	if len(r.values) == 0 {
		return row{aside: r.aside}
	}
	return r
}

// take appends a cell's numbers, and reports whether it held nothing else.
func (r *row) take(d dialect, cell string, column int) bool {
	n, ok := d.number(cell, column)
	switch {
	case ok:
		r.values = append(r.values, n.value)
		if r.grouped == "" && n.doubt != 0 && math.Abs(n.value) > math.Abs(n.doubt) {
			r.grouped, r.groupedColumn = cell, column
		}
	case d.separator == blanks:
		var values []float64
		if values, ok = appendNumbers(r.values, cell); ok {
			r.values = values
		}
	case cell == "" && len(r.values) > 0:
		r.values, ok = append(r.values, math.NaN()), true
	}
	return ok
}

func (r *row) setAside(cell string) {
	if r.aside == "" && hasDigit(cell) && startsNumber.MatchString(cell) && !dateOrClock.MatchString(cell) {
		r.aside = cell
	}
}

// overflows reports whether a number right of the table is one too many in its
// row, rather than a note. Even where there is room for a note, it
// may be the end of a number that its comma has cut in two.
func (d dialect) overflows(cells []string, k int) bool {
	if k == 0 || k < len(d.inTable) || !isNumeral(cells[k]) {
		return false
	}
	return !d.roomBeside || d.separator == ',' && wholeNumber.MatchString(cells[k-1]) && lastThousand.MatchString(cells[k])
}
