package record

import (
	"strings"

	"github.com/taishin-fem/taishin/loadpattern/internal/xlsx"
	"github.com/taishin-fem/taishin/loadpattern/text"
)

// appendNumbers appends the number in a field, or the several whose fixed-width
// fields touch. It reports whether the field was wholly numbers.
func appendNumbers(values []float64, field string) ([]float64, bool) {
	if v, ok := text.Number(field); ok {
		return append(values, v), true
	}
	// Fields of one format end the same distance after their decimal points.
	points := strings.Count(field, ".")
	tail := len(field) - strings.LastIndexByte(field, '.')
	if points < 2 || tail < 2 {
		return values, false
	}
	// A field touches the one before only if it is full, so all but the first are
	// equally wide. That tells them from a number with a stray point.
	width := 0
	for k := range points {
		end := strings.IndexByte(field, '.') + tail
		if end > len(field) {
			return values, false
		}
		v, ok := text.Number(field[:end])
		signed := field[0] == '-' || field[0] == '+'
		if !ok || k > 0 && !signed && (end < max(width, 6) || k > 1 && end != width) {
			return values, false
		}
		values, field, width = append(values, v), field[end:], end
	}
	return values, true
}

func notANumber(line int, field string) error {
	switch field {
	case "":
		return atLine(line, "a value is missing")
	case xlsx.NoValue:
		return atLine(line, "a formula has no stored value; "+
			"open the workbook in a spreadsheet program and save it again, or paste the values")
	}
	return atLine(line, excerpt(field)+" is not a number")
}

// footerOf returns where the lines of text at the end start. It serves formats whose
// header has the count of the values, which shows if one of those is among them.
func footerOf(lines []string) int {
	end := len(lines)
	for end > 0 && !startsNumber.MatchString(lines[end-1]) && !misreadDigit.MatchString(firstField(lines[end-1])) {
		end--
	}
	return end
}

func firstField(line string) string {
	field, _, _ := strings.Cut(strings.TrimSpace(line), " ")
	return field
}

// readSeries reads every value from a line on, in order, up to any footer.
func readSeries(lines []string, from int) (values []float64, err error) {
	for i, end := from, footerOf(lines); i < end && err == nil; i++ {
		values, err = appendFields(values, lines, i, 0)
	}
	return values, err
}

// readCounted reads as many values as a header promises, and returns the line after them.
func readCounted(lines []string, from int, count float64, width int) (values []float64, next int, err error) {
	for next = from; next < len(lines) && float64(len(values)) < count; next++ {
		if values, err = appendFields(values, lines, next, width); err != nil {
			return nil, 0, err
		}
	}
	return values, next, checkCount(values, count, max(next-1, 0))
}

// appendFields appends the numbers of a line: in fields of the width, if it still
// has those, or else set apart by blanks.
func appendFields(values []float64, lines []string, at, width int) ([]float64, error) {
	if row, ok := fixedFields(strings.TrimRight(lines[at], " "), width); ok {
		return append(values, row...), nil
	}
	for field := range strings.FieldsSeq(lines[at]) {
		var ok bool
		if values, ok = appendNumbers(values, field); !ok {
			return nil, notANumber(at, field)
		}
	}
	return values, nil
}

func fixedFields(line string, width int) (row []float64, ok bool) {
	if width == 0 || len(line)%width != 0 {
		return nil, false
	}
	for ; line != ""; line = line[width:] {
		v, ok := text.Number(line[:width])
		if !ok {
			return nil, false
		}
		row = append(row, v)
	}
	return row, true
}
