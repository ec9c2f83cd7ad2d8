package record

import (
	"encoding/csv"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/taishin-fem/taishin/loadpattern/internal/xlsx"
)

// blanks, as a separator, stands for any run of spaces and tabs.
const blanks = ' '

// sampleSize is about how many lines are looked at to learn a table's form.
const sampleSize = 400

// dialect is how a table writes its lines.
type dialect struct {
	separator rune
	// inTable marks the columns of numbers. The others hold text, notes or nothing.
	inTable []bool
	// roomBeside is set if the column just right of the table is known to be no part of it.
	roomBeside bool
	// marks has the decimal mark of each column; nil if all use the point.
	marks []decimalMark
}

var (
	startsNumber = regexp.MustCompile(`^[\s",;|]*[-+]?[.,]?\d`)
	commaAndText = regexp.MustCompile(`,\s*[,\pL]|"|\.\d*,|,\d\d?\.`)
	// No whole number is written with a zero before it, or as -0.
	surelyFraction = regexp.MustCompile(`,0\d|-0,`)
	// dressedNumber matches one with a unit, or with an accountant's sign. It is refused, not taken for text.
	dressedNumber = regexp.MustCompile(`(?i)^(?:\([\d.,]+\)|[\d.,]+-|[-+]?[\d.,]+ ?(?:m?s|sec|m?g|gal|[cm]?m/s\S*))$`)
	// noValue matches what programs write where they have no number.
	noValue = regexp.MustCompile(`(?i)^\s*(?:[-+]?(?:nan|inf|infinity)|n/?a|null|none|#.*|\*+|-)\s*$`)
)

func isBlank(line string) bool { return strings.Trim(line, " \t,;\"|") == "" }

func hasDigit(s string) bool { return strings.ContainsAny(s, "0123456789") }

func isComment(line string) bool {
	line = strings.TrimSpace(line)
	// A spreadsheet's errors, such as #N/A, are missing values and no comments.
	if len(line) > 1 && line[0] == '#' && unicode.IsUpper(rune(line[1])) {
		first := line[:strings.IndexAny(line+",", ",;\t ")]
		return first != strings.ToUpper(first) || !strings.ContainsAny(first, "/!?")
	}
	return strings.HasPrefix(line, "#") || strings.HasPrefix(line, "//") || strings.HasPrefix(line, "%")
}

// sampleOf returns lines from all through a file, most of which are rows of its table.
func sampleOf(lines []string) []string {
	var withDigits, rowLike []string
	for part := range slices.Chunk(lines, len(lines)/sampleSize+1) {
		at := slices.IndexFunc(part, func(line string) bool { return hasDigit(line) && !isComment(line) })
		if at < 0 {
			continue
		}
		line := part[at][:min(len(part[at]), 1<<16)]
		withDigits = append(withDigits, line)
		if startsNumber.MatchString(line) || !word.MatchString(line) {
			rowLike = append(rowLike, line)
		}
	}
	if len(rowLike) > 0 && len(rowLike) >= min(len(withDigits)/4, 3) {
		return rowLike
	}
	return withDigits
}

func dialectOf(lines []string) dialect {
	sample := sampleOf(lines)
	d := dialect{separator: separatorOf(sample, lines)}
	d.inTable = d.findColumns(sample)
	d.roomBeside = d.hasRoomBeside(sample, headOf(lines))
	d.marks = d.findMarks(lines)
	return d
}

// hasRoomBeside reports whether the column right of the table has a title, or an
// empty cell in every row. Where no comma can cut a number in two, it is enough
// that the table's own titles end before it.
func (d dialect) hasRoomBeside(sample, head []string) bool {
	width := len(d.inTable)
	if d.separator == blanks || width == 0 {
		return false
	}
	titled := slices.ContainsFunc(head, func(line string) bool {
		cells := d.split(line)
		return len(cells) >= width && isWords(cells[width-1]) && (d.separator != ',' || len(cells) > width && isWords(cells[width]))
	})
	padded := !slices.ContainsFunc(sample, func(line string) bool { return strings.Count(line, string(d.separator)) < width })
	return titled || padded && len(sample) > 2
}

func isWords(cell string) bool { return cell != "" && !isNumeral(cell) }

func separatorOf(sample, lines []string) rune {
	most := func(test func(line string) bool) bool {
		count := 0
		for _, line := range sample {
			if test(strings.TrimSpace(line)) {
				count++
			}
		}
		return 2*count > len(sample)
	}
	holds := func(separator rune) func(string) bool {
		return func(line string) bool { return strings.ContainsRune(line, separator) }
	}
	for _, separator := range ";\t|" {
		if most(holds(separator)) {
			return separator
		}
	}
	switch {
	case most(startsWithTwoNumbers), isOneColumnWithCommas(sample, lines):
		return blanks
	case most(holds(',')):
		return ','
	}
	// There is one column, and any separator sets a note apart from it.
	for _, separator := range ";\t|" {
		if slices.ContainsFunc(sample, holds(separator)) {
			return separator
		}
	}
	if slices.ContainsFunc(sample, commaAndText.MatchString) {
		return ','
	}
	return blanks
}

func startsWithTwoNumbers(line string) bool {
	fields := strings.Fields(line)
	return len(fields) > 1 && holdsNumbers(fields[0]) && holdsNumbers(fields[1]) && !strings.HasSuffix(fields[0], ",")
}

// isOneColumnWithCommas tells numbers that have a comma in them from pairs of
// numbers. The first of a pair is a time or a count, or there are two titles.
func isOneColumnWithCommas(sample, lines []string) bool {
	var wholes []float64
	certain := false
	for _, line := range sample {
		line = strings.TrimSpace(line)
		if !isNumeral(line) || strings.HasSuffix(line, ",") || strings.HasPrefix(line, ",") || strings.Contains(line, "\t") {
			return false
		}
		whole, _, hasComma := strings.Cut(line, ",")
		v, _ := point.read(whole)
		wholes = append(wholes, v)
		certain = certain || !hasComma || surelyFraction.MatchString(line)
	}
	first := slices.IndexFunc(lines, isNumeral)
	twoTitles := first > 0 && strings.Contains(lines[first-1], ",")
	hasCommas := slices.ContainsFunc(sample, func(line string) bool { return strings.Contains(line, ",") })
	return hasCommas && !rises(wholes) && (certain || !twoTitles)
}

// findColumns marks the columns in which the sample has numbers throughout.
func (d dialect) findColumns(sample []string) []bool {
	var numbers, gaps, words []int
	for _, line := range sample {
		for k, cell := range d.split(line) {
			if k == len(numbers) {
				numbers, gaps, words = append(numbers, 0), append(gaps, 0), append(words, 0)
			}
			switch {
			case cell == "":
			case holdsNumbers(cell), cell == xlsx.NoValue, dressedNumber.MatchString(cell):
				numbers[k]++
			case noValue.MatchString(cell):
				gaps[k]++
			default:
				words[k]++
			}
		}
	}
	rows := len(sample)
	inTable := make([]bool, len(numbers))
	for k, count := range numbers {
		if count > 0 {
			count += gaps[k]
		}
		switch {
		case d.separator == blanks:
			// Fields may touch, so a column that is often absent is still the table's.
			inTable[k] = rows < 3 || count > 0 || 2*(words[k]+gaps[k]) <= rows
		case k > 0 && inTable[k-1]:
			// A component may be shorter than its neighbour.
			inTable[k] = 2*count >= rows || 10*count >= rows && count >= 8
		case slices.Contains(inTable, true):
			inTable[k] = 10*count >= 9*rows
		default:
			inTable[k] = 2*count > rows
		}
	}
	for d.separator != blanks && len(inTable) > 0 && !inTable[len(inTable)-1] {
		inTable = inTable[:len(inTable)-1]
	}
	return inTable
}

// split returns a line's cells, without the empty ones at its end.
func (d dialect) split(line string) []string {
	var cells []string
	switch {
	case strings.Contains(line, `"`):
		reader := csv.NewReader(strings.NewReader(strings.Trim(line, " ")))
		reader.Comma, reader.LazyQuotes, reader.TrimLeadingSpace = d.separator, true, d.separator != '\t'
		cells, _ = reader.Read() // With lazy quotes, every line can be read.
	case d.separator == blanks:
		return strings.Fields(line)
	default:
		cells = strings.Split(line, string(d.separator))
	}
	for k, cell := range cells {
		cells[k] = strings.TrimSpace(cell)
	}
	for len(cells) > 0 && cells[len(cells)-1] == "" {
		cells = cells[:len(cells)-1]
	}
	return cells
}

// takes reports whether a column is the table's.
func (d dialect) takes(column int) bool {
	if column < len(d.inTable) {
		return d.inTable[column]
	}
	return d.separator == blanks
}

// tableCells returns those of a line's cells that lie in the table's columns.
func (d dialect) tableCells(line string) []string {
	var cells []string
	for k, cell := range d.split(line) {
		if d.takes(k) {
			cells = append(cells, cell)
		}
	}
	for len(cells) > 0 && cells[len(cells)-1] == "" {
		cells = cells[:len(cells)-1]
	}
	return cells
}
