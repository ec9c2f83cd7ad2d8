package record

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"

	"github.com/taishin-fem/taishin/loadpattern/text"
)

// decimalMark is what parts a number's fraction from it. The other of the two
// marks, a space or an apostrophe may part its thousands.
type decimalMark int

const (
	undecided decimalMark = iota
	point
	comma
)

var (
	groupedWithPoint = regexp.MustCompile(`^[-+]?[1-9]\d{0,2}(?:[, '’]\d{3})+(?:\.\d*)?$`)
	groupedWithComma = regexp.MustCompile(`^[-+]?[1-9]\d{0,2}(?:[. '’]\d{3})+(?:,\d*)?$`)
	ungroupPoint     = strings.NewReplacer(",", "", " ", "", "'", "", "’", "")
	ungroupComma     = strings.NewReplacer(".", "", " ", "", "'", "", "’", "", ",", ".")
)

// read reads a cell that is written with this mark.
func (m decimalMark) read(cell string) (float64, bool) {
	if m == comma {
		if strings.ContainsAny(cell, ". '’") && !groupedWithComma.MatchString(cell) {
			return 0, false
		}
		return text.Number(ungroupComma.Replace(cell))
	}
	v, ok := text.Number(cell)
	if !ok && groupedWithPoint.MatchString(cell) {
		return text.Number(ungroupPoint.Replace(cell))
	}
	return v, ok
}

// isNumeral reports whether a cell is a number with either mark.
func isNumeral(cell string) bool {
	cell = strings.TrimSpace(cell)
	if _, ok := point.read(cell); ok {
		return true
	}
	_, ok := comma.read(cell)
	return ok
}

// holdsNumbers also allows for several in fixed-width fields that touch.
func holdsNumbers(cell string) bool {
	_, touching := appendNumbers(nil, cell)
	return touching || isNumeral(cell)
}

// evidence counts the cells that can be read with only one of the marks.
type evidence struct {
	points, commas int
	// largest is the greatest magnitude that is not in doubt.
	largest float64
}

func (e *evidence) add(cell string) {
	withPoint, pointFits := point.read(cell)
	withComma, commaFits := comma.read(cell)
	switch {
	case pointFits && commaFits && withPoint != withComma:
		return
	case pointFits && !commaFits:
		e.points++
	case commaFits && !pointFits:
		e.commas++
	}
	e.largest = max(e.largest, math.Abs(withPoint), math.Abs(withComma))
}

func (e *evidence) mark() decimalMark {
	switch {
	case e.points > 4*e.commas:
		return point
	case e.commas > 4*e.points:
		return comma
	}
	return undecided
}

// findMarks settles what a cell such as 1,250 means in each column: by that
// column's other cells or, failing those, by the rest of the table.
func (d dialect) findMarks(lines []string) []decimalMark {
	sign := ","
	if d.separator == ',' {
		sign = `"`
	}
	if !slices.ContainsFunc(lines, func(line string) bool { return strings.Contains(line, sign) && startsNumber.MatchString(line) }) &&
		!slices.ContainsFunc(sampleOf(lines), func(line string) bool { return strings.Contains(line, sign) }) {
		return nil
	}
	var columns []evidence
	var table evidence
	first := max(slices.Index(d.inTable, true), 0)
	for _, line := range lines {
		cells := d.split(line)
		if first >= len(cells) || !isNumeral(cells[first]) {
			continue
		}
		columns = append(columns, make([]evidence, max(len(cells)-len(columns), 0))...)
		for k, cell := range cells {
			if d.takes(k) {
				columns[k].add(cell)
			}
		}
	}
	for _, e := range columns {
		table.points, table.commas = table.points+e.points, table.commas+e.commas
	}
	marks := make([]decimalMark, len(columns))
	for k, e := range columns {
		switch {
		case e.points+e.commas > 0:
			marks[k] = e.mark()
		case table.points+table.commas > 0:
			marks[k] = table.mark()
		case e.largest >= 100 && e.largest < 1000:
			// Whole numbers of three digits, and none of four, lead up to the thousands.
			marks[k] = point
		}
		// Among small numbers, 1,250 is as likely a slip of the mark as a thousand.
		if marks[k] == point && e.largest > 0 && e.largest < 10 {
			marks[k] = undecided
		}
	}
	return marks
}

// numeral is a cell that has been read.
type numeral struct {
	value float64
	// doubt is the value that it would have with the other mark, if that is another.
	doubt float64
}

// number reads a cell of a column.
func (d dialect) number(cell string, column int) (n numeral, ok bool) {
	withPoint, pointFits := point.read(cell)
	if column >= len(d.marks) {
		return numeral{value: withPoint}, pointFits
	}
	withComma, commaFits := comma.read(cell)
	switch {
	case !pointFits:
		return numeral{value: withComma}, commaFits
	case !commaFits || withPoint == withComma:
		return numeral{value: withPoint}, true
	case d.marks[column] == comma:
		return numeral{withComma, withPoint}, true
	}
	return numeral{withPoint, withComma}, true
}

// judgeGrouping has a note for a cell that is read as thousands though it could
// be a fraction, and an error if the table does not show which it is.
func (d dialect) judgeGrouping(cell string, column int) (note string, err error) {
	n, _ := d.number(cell, column)
	switch {
	case n.doubt == 0 || math.Abs(n.value) < math.Abs(n.doubt):
		return "", nil
	case d.marks[column] == undecided:
		return "", fmt.Errorf("%q may be %g or %g; write the numbers with a decimal point, and no separator of thousands",
			cell, n.value, n.doubt)
	}
	return fmt.Sprintf("%q is read as %g, with a separator of thousands, and so are others like it", cell, n.value), nil
}
