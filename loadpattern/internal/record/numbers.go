package record

import (
	"fmt"
	"strings"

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
	if field == "" {
		return atLine(line, "a value is missing")
	}
	if runes := []rune(field[:min(len(field), 200)]); len(runes) > 30 {
		field = string(runes[:30]) + "..."
	}
	return atLine(line, fmt.Sprintf("%q is not a number", field))
}

// readSeries reads every value in lines[from:to], in order.
func readSeries(lines []string, from, to int) ([]float64, error) {
	var values []float64
	for i := from; i < to; i++ {
		for field := range strings.FieldsSeq(lines[i]) {
			var ok bool
			if values, ok = appendNumbers(values, field); !ok {
				return nil, notANumber(i, field)
			}
		}
	}
	return values, nil
}
