package record

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
)

var (
	word      = regexp.MustCompile(`\pL{3}|\p{Han}|\p{Hangul}`)
	timeTitle = regexp.MustCompile(`(?i)^(?:t|times?|secs?|seconds?)(?:$|[^a-z])|時間|時刻|时间|时刻|시간|秒\W*$|[(\[](?:s|sec|ms|msec)[)\]]`)
)

// findTitles takes the lines just above the numbers that have a cell for each
// column: the names, and perhaps the units under them.
func (g *grid) findTitles() error {
	width := len(g.rows[0])
	for i, line := range slices.Backward(g.header) {
		if isBlank(line) {
			continue
		}
		r := g.row(line)
		if r.values != nil && !isComment(line) {
			break // It is a heading, and has been noted.
		}
		if g.titles == nil && g.looksLikeData(line) {
			return g.badRow(i)
		}
		cells := g.titleCells(line)
		if g.titles == nil && !isComment(line) && !g.isCaption(line) && len(cells) == width && slices.ContainsFunc(cells, isNumeral) {
			g.note(i, "this line is taken as a heading, and left out of the table: %s", excerpt(line))
		}
		if g.titles != nil && !allUnits(g.titles) {
			g.takeGroupTitles(cells)
			break
		}
		if len(cells) != width || statedStep(line) > 0 && slices.ContainsFunc(cells, isNumeral) {
			break
		}
		for k := range g.titles {
			cells[k] += " (" + strings.Trim(g.titles[k], "()[]") + ")"
		}
		g.titles = cells
	}
	return nil
}

// takeGroupTitles adds to the titles a line above them that says what several columns hold.
// A merged cell has its text in its first column.
func (g *grid) takeGroupTitles(cells []string) {
	groups := 0
	for _, cell := range cells {
		if orderNamed(cell) != 0 || len(unitsIn(cell)) > 0 {
			groups++
		}
	}
	if groups < 2 || len(cells) > len(g.titles) || g.separator == blanks {
		return
	}
	group := ""
	for k, title := range g.titles {
		if k < len(cells) && cells[k] != "" {
			group = cells[k]
		}
		switch {
		case title == "":
			g.titles[k] = group
		case group != "" && orderNamed(title) == 0:
			g.titles[k] += " (" + group + ")"
		}
	}
}

func (g *grid) titleCells(line string) []string {
	line = strings.TrimLeft(line, "#%/ ")
	if g.separator != blanks {
		return g.tableCells(line)
	}
	var cells []string
	for k, cell := range joinBrackets(g.split(line)) {
		if g.takes(k) {
			cells = append(cells, cell)
		}
	}
	return cells
}

// isCaption reports whether a line speaks of time, of a unit or of what is measured.
func (g *grid) isCaption(line string) bool {
	return len(unitsIn(line)) > 0 || orderNamed(line) != 0 || statedStep(line) > 0 || statedCount(line) > 0 ||
		slices.ContainsFunc(g.split(line), timeTitle.MatchString)
}

// looksLikeData tells a row with a slip in it from a line of text, at either end of the table.
func (g *grid) looksLikeData(line string) bool {
	cells := g.tableCells(line)
	if len(cells) == 0 || isComment(line) {
		return false
	}
	width, first := len(g.rows[0]), cells[0]
	switch {
	case noValue.MatchString(first):
		return len(cells) <= width && (width == 1 || len(cells) > 1) && !allUnits(cells)
	case dressedNumber.MatchString(first) && len(cells) == width && width > 1:
		return true
	case isNumeral(first) && len(cells) == width && width > 1:
		return !isYear(g.firstNumber(first))
	case len(cells) == width && width > 1 && wordAndNumber.MatchString(first) && isNumeral(cells[width-1]):
		// "Station 12,90" is a title, unless its number is the time that the table lacks here.
		return g.precedesTimes(statedNumber(strings.TrimLeftFunc(first, func(c rune) bool { return !unicode.IsDigit(c) })))
	case g.isCaption(line) || label.MatchString(first) || word.MatchString(strings.Join(cells, " ")) || dateOrClock.MatchString(first):
		return false
	case len(cells) == width && slices.ContainsFunc(cells, isNumeral):
		// A title such as "NS 90" is no row, but "O.0 1.5" is.
		return first == "" || hasDigit(first)
	}
	return len(cells) <= width && (startsNumber.MatchString(first) || misreadDigit.MatchString(first))
}

var (
	// misreadDigit matches a number that starts with a stray sign, or a letter for a digit.
	misreadDigit = regexp.MustCompile(`^\S{1,2}\d*[.,]\d+$`)
	// wordAndNumber matches a number with a word before it, such as "about 0.02".
	wordAndNumber = regexp.MustCompile(`^\D+\d+(?:[.,]\d+)?$`)
)

// precedesTimes reports whether a time is a step before the table's first.
func (g *grid) precedesTimes(time float64) bool {
	if len(g.rows) < 3 {
		return false
	}
	extended := grid{rows: [][]float64{{time}, g.rows[0], g.rows[1], g.rows[2]}}
	return extended.keepsTime(0, 1)
}

func (g *grid) firstNumber(cell string) float64 {
	n, _ := g.number(cell, 0)
	return n.value
}

// joinBrackets puts "(g)" back with the word before it, unless all are such.
func joinBrackets(fields []string) []string {
	var joined []string
	for _, field := range fields {
		last := len(joined) - 1
		if last >= 0 && strings.ContainsAny(field[:min(len(field), 1)], "([") && !strings.ContainsAny(joined[last], "([") {
			joined[last] += " " + field
		} else {
			joined = append(joined, field)
		}
	}
	return joined
}

func allUnits(titles []string) bool {
	if len(titles) == 1 && titles[0] == "-" {
		return false
	}
	return !slices.ContainsFunc(titles, func(title string) bool {
		title = strings.ToLower(strings.Trim(title, "()[]"))
		_, ok := parseUnit(title)
		return !ok && !slices.Contains([]string{"", "-", "s", "sec", "ms", "秒"}, title)
	})
}
