package results

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/width"
)

// Short writes a number to four significant digits, for people to read.
func Short(x float64) string {
	size := math.Abs(x)
	switch {
	case size == 0:
		return "0"
	case size >= 1e3 && size < 1e9:
		return strconv.FormatFloat(x, 'f', 0, 64)
	}
	return strconv.FormatFloat(x, 'g', 4, 64)
}

// Short writes a cell for people to read.
func (c Cell) Short() string {
	switch c.kind {
	case numberCell:
		return Short(c.number)
	case blankCell:
		return "-"
	default:
		return c.text
	}
}

// Shorts writes a row for people to read.
func Shorts(cells []Cell) []string {
	row := make([]string, len(cells))
	for i, c := range cells {
		row[i] = c.Short()
	}
	return row
}

// Counted writes a number with its noun.
func Counted(n int, thing string) string {
	switch {
	case n == 1:
		return "1 " + thing
	case thing == "analysis":
		return fmt.Sprintf("%d analyses", n)
	}
	return fmt.Sprintf("%d %ss", n, thing)
}

// Printable replaces the characters of a user's text that would drive a terminal.
func Printable(s string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) && r != '\n' {
			return '?'
		}
		return r
	}, s)
}

func displayWidth(s string) int {
	n := 0
	for _, r := range s {
		if kind := width.LookupRune(r).Kind(); kind == width.EastAsianWide || kind == width.EastAsianFullwidth {
			n++
		}
		n++
	}
	return n
}

// Align sets rows in columns: the first few to the left, the others to the right.
func Align(rows [][]string, left int) []string {
	var widths []int
	for _, row := range rows {
		for i, cell := range row {
			if i == len(widths) {
				widths = append(widths, 0)
			}
			widths[i] = max(widths[i], displayWidth(cell))
		}
	}
	lines := make([]string, len(rows))
	for n, row := range rows {
		cells := make([]string, len(row))
		for i, cell := range row {
			if padding := strings.Repeat(" ", widths[i]-displayWidth(cell)); i < left {
				cells[i] = cell + padding
			} else {
				cells[i] = padding + cell
			}
		}
		lines[n] = strings.TrimRight(strings.Join(cells, "  "), " ")
	}
	return lines
}
