package record

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"

	"github.com/taishin-fem/taishin/loadpattern/internal/xlsx"
)

// grid is the numbers of a plain table, parted from the text around them.
type grid struct {
	dialect
	file   []string // every line
	header []string // the lines above the numbers
	titles []string // one for each column, or none
	// rows have NaN below the end of a column that is shorter than the others.
	rows  [][]float64
	lines []int // of each row
	// listedStep is the step on a line of numbers above the table, or zero.
	listedStep float64
	notes      []note
}

var errNoTable = errors.New("it holds no table of numbers, and is in no known record format")

// readGrid finds the table in a file. Every number that it leaves out of a row
// or of the table, or reads in one of two possible ways, is covered by a note.
// The step is the one that the user gives, or zero.
func readGrid(lines []string, step float64) (*grid, error) {
	g := &grid{dialect: dialectOf(lines), file: lines}
	var remarkable []int
	for i, line := range lines {
		if isBlank(line) || isComment(line) {
			continue
		}
		r := g.row(line)
		if r.values != nil {
			g.rows, g.lines = append(g.rows, r.values), append(g.lines, i)
		}
		if r.aside != "" || r.grouped != "" || len(r.after) > 0 {
			remarkable = append(remarkable, i)
		}
	}
	g.dropHeadings(step)
	g.dropClosingRows()
	if len(g.rows) == 0 {
		for i, line := range headOf(lines) {
			if bad := g.row(line).bad; dressedNumber.MatchString(bad) || bad == xlsx.NoValue {
				return nil, notANumber(i, bad)
			}
		}
		return nil, errNoTable
	}
	g.header = lines[:g.lines[0]]
	steps := []func() error{
		g.findTitles, g.checkBetweenRows, g.checkFooter, func() error { return g.checkCells(remarkable) }, g.checkWidths, g.checkFirstValue,
	}
	for _, step := range steps {
		if err := step(); err != nil {
			return nil, err
		}
	}
	return g, nil
}

func (g *grid) note(line int, format string, values ...any) {
	g.notes = append(g.notes, note{line, fmt.Sprintf(format, values...)})
}

// usualWidth returns the number of values that most rows have; the larger of two such.
func (g *grid) usualWidth() int {
	counts, usual := map[int]int{}, 0
	for _, values := range g.rows {
		width := len(values)
		counts[width]++
		if counts[width] > counts[usual] || counts[width] == counts[usual] && width > usual {
			usual = width
		}
	}
	return usual
}

// checkBetweenRows refuses text among the rows. Where nothing else would show
// that a value is missing, it notes an empty line.
func (g *grid) checkBetweenRows() error {
	var empty []int
	for k := 1; k < len(g.lines); k++ {
		for i := g.lines[k-1] + 1; i < g.lines[k]; i++ {
			switch line := strings.TrimSpace(g.file[i]); {
			case isBlank(line):
				empty = append(empty, i)
			case len(line) > 2 && strings.Trim(line, "#") == "":
				// A spreadsheet shows a number so if its column is too narrow.
				return notANumber(i, line)
			case !isComment(line):
				return notANumber(i, g.row(g.file[i]).bad)
			}
		}
	}
	doubleSpaced := len(empty) >= len(g.rows)-1
	if len(empty) > 0 && !doubleSpaced && len(g.rows[0]) == 1 {
		g.note(empty[0], "this empty line%s is passed over; if a value is missing there, the later ones come too early",
			andOthers(len(empty)))
	}
	return nil
}

func andOthers(count int) string {
	if count < 2 {
		return ""
	}
	return fmt.Sprintf(" (and %d more)", count-1)
}

var closingWords = regexp.MustCompile(`(?i)^\W*(?:the )?(?:end|eof|finish(?:ed)?|done)\b\D*$|^\W*(?:以上|終|结束)\D*$|^[-=_~/&\x60\s]{2,}$`)

// checkFooter tells a footer from a last row with a slip in it.
func (g *grid) checkFooter() error {
	var footer []int
	for i := g.lines[len(g.lines)-1] + 1; i < len(g.file); i++ {
		line := g.file[i]
		switch {
		case isBlank(line) || isComment(line) || closingWords.MatchString(line):
		case footer == nil && g.looksLikeData(line) && !g.isLabelled(g.row(line)):
			return g.badRow(i)
		default:
			footer = append(footer, i)
		}
	}
	if footer != nil {
		g.note(footer[0], "the table ends above this line%s, which is left out: %s", andOthers(len(footer)), excerpt(g.file[footer[0]]))
	}
	return nil
}

// badRow says why a line is no row.
func (g *grid) badRow(line int) error {
	r := g.row(g.file[line])
	if len(r.after) > 0 {
		return notANumber(line, r.after[0])
	}
	return notANumber(line, r.bad)
}

// checkCells looks at the rows that hold more than plain numbers.
func (g *grid) checkCells(lines []int) error {
	var aside []int
	noted, width := false, g.usualWidth()
	for _, i := range lines {
		if i < g.lines[0] || i > g.lines[len(g.lines)-1] {
			continue
		}
		r := g.row(g.file[i])
		if g.separator == blanks && len(r.after) > 0 && (len(r.values) < width || noValue.MatchString(r.after[0]) && r.after[0] != "#") {
			return g.badRow(i)
		}
		if r.aside != "" {
			aside = append(aside, i)
		}
		if r.grouped == "" {
			continue
		}
		said, err := g.judgeGrouping(r.grouped, r.groupedColumn)
		if err != nil {
			return atLine(i, err.Error())
		}
		if !noted {
			g.note(i, "%s", said)
			noted = true
		}
	}
	if aside != nil {
		g.note(aside[0], "numbers beside the table are left out, on this line%s: %s",
			andOthers(len(aside)), excerpt(g.row(g.file[aside[0]]).aside))
	}
	return nil
}

// checkWidths holds every row to the first. The last may be short, as that of a
// series is. A column with a title may end early, and is then filled with NaN.
func (g *grid) checkWidths() error {
	width, last := len(g.rows[0]), len(g.rows)-1
	mayEnd := g.titles != nil && g.separator != blanks
	ended := make([]int, width) // the line of each column's first gap, plus one
	for i, values := range g.rows {
		if len(values) > width || len(values) < width && i < last && !mayEnd {
			return atLine(g.lines[i], fmt.Sprintf("this line has %d values, but line %d has %d%s",
				len(values), g.lines[0]+1, width, g.commaHint(i)))
		}
		for k := range width {
			switch absent := k >= len(values) || math.IsNaN(values[k]); {
			case !absent && ended[k] > 0:
				return notANumber(ended[k]-1, "")
			case absent && k < len(values) && (!mayEnd || i == 0):
				return notANumber(g.lines[i], "")
			case absent && ended[k] == 0:
				ended[k] = g.lines[i] + 1
			}
		}
	}
	for k, line := range ended {
		if line == 0 || line-1 == g.lines[last] && k >= len(g.rows[last]) {
			continue
		}
		g.note(line-1, "the column %s ends above this line, before the others", excerpt(g.titles[k]))
		for i := range g.rows {
			for len(g.rows[i]) <= k {
				g.rows[i] = append(g.rows[i], math.NaN())
			}
		}
	}
	return g.checkHalves()
}

var cutNumber = regexp.MustCompile(`(?:^|,)\s*[-+]?\d{1,3},\d+(?:\.\d*)?\s*(?:$|,)`)

func (g *grid) commaHint(row int) string {
	if g.separator == ',' && (cutNumber.MatchString(g.file[g.lines[row]]) || cutNumber.MatchString(g.file[g.lines[0]])) {
		return "; if a number has a comma in it, put it in quotes or take the comma out"
	}
	return ""
}

// checkHalves refuses a table in which commas part both the numbers and their fractions.
func (g *grid) checkHalves() error {
	if g.separator != ',' || g.titles != nil || len(g.rows[0]) < 3 {
		return nil
	}
	body := g.file[g.lines[0] : g.lines[len(g.lines)-1]+1]
	if slices.ContainsFunc(body, func(line string) bool { return strings.ContainsAny(line, `."`) }) {
		return nil
	}
	if at := slices.IndexFunc(body, surelyFraction.MatchString); at >= 0 {
		return atLine(g.lines[0]+at, "commas seem to part both the columns and the decimals; "+
			"save the table with semicolons or decimal points")
	}
	return nil
}

// rises reports whether values go up at nearly every step, as only times and counts do.
func rises(values []float64) bool {
	up := 0
	for i := 1; i < len(values); i++ {
		if values[i] > values[i-1] {
			up++
		}
	}
	return up > 0 && 10*up >= 9*(len(values)-1)
}

// column returns a column's values, as far as it goes.
func (g *grid) column(k int) []float64 {
	values := make([]float64, 0, len(g.rows))
	for _, row := range g.rows {
		if k >= len(row) || math.IsNaN(row[k]) {
			break
		}
		values = append(values, row[k])
	}
	return values
}
