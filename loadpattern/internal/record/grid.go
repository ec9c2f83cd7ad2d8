package record

import (
	"encoding/csv"
	"errors"
	"regexp"
	"slices"
	"strings"

	"github.com/taishin-fem/taishin/loadpattern/text"
)

// grid is the numbers of a plain table, under whatever text precedes them.
type grid struct {
	header []string // the lines above the numbers
	titles []string // one for each column, or none
	rows   [][]float64
	lines  []int // of each row
}

// dialect is how a table writes its lines.
type dialect struct {
	separator    rune // a space stands for any run of blanks
	decimalComma bool
	// notes marks the columns that hold text, or nothing, and are passed over.
	notes []bool
}

var (
	commaNumber  = regexp.MustCompile(`^"?[-+]?\d*,\d+(?:[eEdD][-+]?\d+)?"?$`)
	quotedComma  = regexp.MustCompile(`(?m)(?:^|,)"[-+]?\d*,\d+(?:[eE][-+]?\d+)?"`)
	commaDigit   = regexp.MustCompile(`\d,\d`)
	startsNumber = regexp.MustCompile(`^[\s",;]*[-+]?[.,]?\d`)
)

var errNoTable = errors.New("it holds no table of numbers, and is in no known record format")

func isBlank(line string) bool { return strings.Trim(line, " \t,;\"|") == "" }

func isComment(line string) bool {
	line = strings.TrimSpace(line)
	// A spreadsheet's errors, such as #N/A, are missing values and no comments.
	if len(line) > 1 && line[0] == '#' && line == strings.ToUpper(line) && strings.ContainsAny(line, "/!?") {
		return false
	}
	return strings.HasPrefix(line, "#") || strings.HasPrefix(line, "//") || strings.HasPrefix(line, "%")
}

// lastRows returns some of the last lines, which are sure to be no header.
func lastRows(lines []string) []string {
	var sample []string
	for _, line := range slices.Backward(lines) {
		if len(sample) < 200 && strings.ContainsAny(line, "0123456789") && !isComment(line) {
			sample = append(sample, line[:min(len(line), 1000)])
		}
	}
	return sample[:(len(sample)+1)/2]
}

// findNotes marks the columns in which no row of the sample has a number.
func (d dialect) findNotes(sample []string) []bool {
	var notes []bool
	for _, line := range sample {
		for k, field := range d.split(line) {
			if k == len(notes) {
				notes = append(notes, len(sample) > 2)
			}
			if _, _, ok := d.numbers([]string{field}); ok || d.separator == ' ' && k > 0 && notes[k-1] {
				notes[k] = false
			}
		}
	}
	return notes
}

func dialectOf(sample []string) dialect {
	all := strings.Join(sample, "\n")
	d := dialect{separator: ' '}
	for _, separator := range ";\t|" {
		if strings.ContainsRune(all, separator) {
			return dialect{separator: separator, decimalComma: commaDigit.MatchString(all)}
		}
	}
	if !strings.Contains(all, ",") {
		return d
	}
	if quoted := quotedComma.MatchString(all); quoted || strings.Contains(all, ".") {
		return dialect{separator: ',', decimalComma: quoted}
	}
	// With commas and no points, the commas are decimal if blanks set
	// the numbers apart.
	for _, line := range sample {
		if fields := strings.Fields(line); len(fields) > 1 && commaNumber.MatchString(fields[0]) && commaNumber.MatchString(fields[1]) {
			return dialect{separator: ' ', decimalComma: true}
		}
	}
	return dialect{separator: ','}
}

func (d dialect) split(line string) []string {
	var fields []string
	switch {
	case strings.Contains(line, `"`):
		reader := csv.NewReader(strings.NewReader(strings.TrimSpace(line)))
		reader.Comma, reader.LazyQuotes, reader.TrimLeadingSpace = d.separator, true, d.separator != '\t'
		fields, _ = reader.Read() // With lazy quotes, every line can be read.
	case d.separator == ' ':
		fields = strings.Fields(line)
	default:
		fields = strings.Split(line, string(d.separator))
	}
	kept := fields[:0]
	for k, field := range fields {
		if k >= len(d.notes) || !d.notes[k] {
			kept = append(kept, strings.TrimSpace(field))
		}
	}
	fields = kept
	for len(fields) > 0 && fields[len(fields)-1] == "" {
		fields = fields[:len(fields)-1]
	}
	return fields
}

// numbers reads a line's fields, or returns the first that is no number.
func (d dialect) numbers(fields []string) (row []float64, bad string, ok bool) {
	row = make([]float64, 0, len(fields))
	for _, field := range fields {
		number := field
		if d.decimalComma && !strings.Contains(field, ".") {
			number = strings.Replace(field, ",", ".", 1)
		}
		if row, ok = appendNumbers(row, number); !ok {
			return nil, field, false
		}
	}
	return row, "", len(row) > 0
}

func readGrid(lines []string) (grid, error) {
	sample := lastRows(lines)
	d := dialectOf(sample)
	d.notes = d.findNotes(sample)
	g, err := d.read(lines)
	if err == nil && d.separator == ',' && !d.decimalComma && g.titles == nil && isOneCommaColumn(lines, g) {
		return dialect{separator: ';', decimalComma: true}.read(lines)
	}
	return g, err
}

// isOneCommaColumn reports whether two columns are the halves of numbers with a
// decimal comma: the second is never negative, and the first is no time or count.
func isOneCommaColumn(lines []string, g grid) bool {
	for _, i := range g.lines {
		line := strings.TrimSpace(lines[i])
		if _, whole := text.Number(line); strings.Contains(line, ".") || !whole && !commaNumber.MatchString(line) {
			return false
		}
	}
	return !g.rises(0)
}

func (d dialect) read(lines []string) (grid, error) {
	var g grid
	for i, line := range lines {
		if isBlank(line) || g.rows != nil && isComment(line) {
			continue
		}
		row, bad, ok := d.numbers(d.split(line))
		switch {
		case ok:
			g.rows, g.lines = append(g.rows, row), append(g.lines, i)
		case g.rows != nil:
			return g, notANumber(i, bad)
		}
	}
	if g.rows == nil {
		return g, errNoTable
	}
	g.header = lines[:g.lines[0]]
	return g, g.findTitles(d)
}

// findTitles takes the lines just above the numbers that have a field for each
// column: the names, and perhaps the units under them.
func (g *grid) findTitles(d dialect) error {
	width := len(g.rows[0])
	for i, line := range slices.Backward(g.header) {
		if isBlank(line) {
			continue
		}
		fields := d.split(strings.TrimLeft(line, "#%/ "))
		if d.separator == ' ' {
			fields = joinBrackets(fields)
		}
		if g.titles == nil && looksLikeData(line, fields, width) {
			_, bad, _ := d.numbers(fields)
			return notANumber(i, bad)
		}
		if len(fields) != width || g.titles != nil && !allUnits(g.titles) {
			break
		}
		for k := range g.titles {
			fields[k] += " (" + strings.Trim(g.titles[k], "()[]") + ")"
		}
		g.titles = fields
	}
	return nil
}

var (
	word    = regexp.MustCompile(`\pL{3}|\p{Han}`)
	noValue = regexp.MustCompile(`(?i)^\s*(?:[-+]?(?:nan|inf|infinity)|n/a|#.*)\s*$`)
)

// looksLikeData tells a first row with a slip in it from a line of titles.
func looksLikeData(line string, fields []string, width int) bool {
	if len(fields) > width || len(unitsIn(line)) > 0 || isComment(line) || slices.ContainsFunc(fields, timeTitle.MatchString) {
		return false
	}
	numeric := slices.ContainsFunc(fields, func(field string) bool {
		_, ok := text.Number(field)
		return ok
	})
	return numeric && len(fields) == width || startsNumber.MatchString(line) && !word.MatchString(line) || width == 1 && noValue.MatchString(line)
}

// joinBrackets puts "(g)" back with the word before it, unless all are such.
func joinBrackets(fields []string) []string {
	var joined []string
	for _, field := range fields {
		if last := len(joined) - 1; last >= 0 && strings.ContainsAny(field[:min(len(field), 1)], "([") && !strings.ContainsAny(joined[last], "([") {
			joined[last] += " " + field
		} else {
			joined = append(joined, field)
		}
	}
	return joined
}

func allUnits(titles []string) bool {
	return !slices.ContainsFunc(titles, func(title string) bool {
		title = strings.ToLower(strings.Trim(title, "()[]"))
		_, ok := parseUnit(title)
		return !ok && !slices.Contains([]string{"", "-", "s", "sec", "ms", "秒"}, title)
	})
}

// rises reports whether a column goes up at nearly every row, as only a time or
// a count does.
func (g grid) rises(column int) bool {
	up := 0
	for i := 1; i < len(g.rows); i++ {
		if column < min(len(g.rows[i]), len(g.rows[i-1])) && g.rows[i][column] > g.rows[i-1][column] {
			up++
		}
	}
	return up > 0 && 10*up >= 9*(len(g.rows)-1)
}

func (g grid) column(k int) []float64 {
	values := make([]float64, len(g.rows))
	for i, row := range g.rows {
		values[i] = row[k]
	}
	return values
}
