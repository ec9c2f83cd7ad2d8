package record

import (
	"math"
	"regexp"
	"slices"
	"strings"

	"gonum.org/v1/gonum/floats"
)

// These note what suggests that a table's numbers are not all plain samples.

var (
	factorStatement = regexp.MustCompile(`(?i)(?:scal(?:e|ing)[ _]?factor|conversion factor|multipl(?:y|ier)(?: by)?|divide by|` +
		`^\W*(?:scale|factor)|倍率|(?:換算|変換)係数)` + connective + statedValue)
	// factorInUnit matches "(0.1 gal)", "(x10^-3 g)", "(gal x 10)" and "(g/1000)".
	factorInUnit = regexp.MustCompile(`(?i)[(\[]\s*(?:[x×*]?\s*\.?\d[-−\d./^e]*\s*` + plainUnits + `|` +
		plainUnits + `\s*[x×*/]\s*\.?\d[-−\d.^e]*)\s*[)\]]`)
)

const plainUnits = `(?:gal|g|[cm]?m/s(?:ec)?(?:\^?2|/s))`

// noteFactors tells of a factor in the header, which may or may not be in the values already.
func (g *grid) noteFactors() {
	for i, line := range headOf(g.header) {
		match := factorStatement.FindStringSubmatch(line)
		if match != nil && statedNumber(match[1]) != 1 {
			g.note(i, "the factor in %s is not applied; if the values still need it, give it as the scale", excerpt(line))
		}
	}
	if at := slices.IndexFunc(g.titles, factorInUnit.MatchString); at >= 0 {
		g.note(wholeFile, "the factor in %s is not applied; if the values still need it, give it as the scale", excerpt(g.titles[at]))
	}
}

// noteBreaks tells of comments among rows that have no times to show what is missing or starts anew.
func (g *grid) noteBreaks() {
	var breaks []int
	for i := g.lines[0]; i < g.lines[len(g.lines)-1]; i++ {
		if isComment(g.file[i]) {
			breaks = append(breaks, i)
		}
	}
	if breaks != nil {
		g.note(breaks[0], "the values are read on past this comment%s, as one record with no gap: %s",
			andOthers(len(breaks)), excerpt(strings.TrimSpace(g.file[breaks[0]])))
	}
}

// noteClosingPeak tells of last rows that look like a spreadsheet's MAX and MIN of those above.
func (g *grid) noteClosingPeak() {
	const leastSamples, mostClosing, lead = 20, 3, 3
	values := g.column(0)
	for at := max(len(values)-mostClosing, leastSamples); at < len(values); at++ {
		above, size := values[:at], math.Abs(values[at])
		repeats := func(extreme float64) bool { return math.Abs(size-math.Abs(extreme)) < 0.005*size }
		if (repeats(floats.Max(above)) || repeats(floats.Min(above))) && standsOut(size, g.rows[at-lead:at]) {
			g.note(g.lines[at], "%g is read as a sample; if it is the peak of the values above it, delete this line", values[at])
			return
		}
	}
}
