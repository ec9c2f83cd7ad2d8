package record

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/taishin-fem/taishin/loadpattern/text"
)

var (
	milliseconds  = regexp.MustCompile(`(?i)[(\[_ /](?:ms|msec)\b|millisec|毫秒|ミリ秒`)
	spectrumTitle = regexp.MustCompile(`(?i)^(?:(?:natural )?periods?\b|freq|(?:固有)?周期|振動数|周波数|频率)`)
	bracketed     = regexp.MustCompile(`\s*[(\[].*`)
)

// readTable reads columns of numbers, or one series that runs on from line to line.
func readTable(lines []string, options Options) (File, error) {
	if !slices.Contains([]string{"", "series", "columns"}, options.Layout) {
		return File{}, fmt.Errorf("the layout must be series or columns, not %q", options.Layout)
	}
	g, err := readGrid(lines, options.Step)
	if err != nil {
		return File{}, err
	}
	g.noteFactors()
	g.turnRows()
	g.unwrapPairs()
	if g.unwrapTimedLines(options.Layout) {
		options.Layout = "columns"
	}
	g.timeFirst()
	first := g.leadingColumns()
	if title := g.title(0); first > 0 && spectrumTitle.MatchString(title) {
		return File{}, atLine(len(g.header)-1, "the column "+excerpt(title)+" shows that this is a spectrum, not a record")
	}
	if first == 0 {
		g.noteBreaks()
		g.noteClosingPeak()
	}
	if first == 0 || g.counts(first-1) {
		if err := g.checkStatedSteps(options.Step); err != nil {
			return File{}, err
		}
	}
	series, err := g.isSeries(first, options.Layout)
	if err != nil {
		return File{}, err
	}
	file := File{Format: "table"}
	if series {
		file.Format = fmt.Sprintf("table, one series with %d values a line", len(g.rows[0]))
		file.Channels, err = g.series(options.Step)
	} else {
		file.Channels, err = g.channels(first, options.Step)
	}
	if err != nil {
		return File{}, err
	}
	if count, line := g.stated(statedCount); count > 0 && count != float64(len(file.Channels[0].Values)) {
		g.note(line, "the header speaks of %.0f values, but %d are read", count, len(file.Channels[0].Values))
	}
	file.notes = g.notes
	return file, nil
}

func (g *grid) series(given float64) ([]Channel, error) {
	c := Channel{Name: "1", Step: g.headerStep(given), Values: slices.Concat(g.rows...)}
	if at := slices.IndexFunc(c.Values, math.IsNaN); at >= 0 {
		return nil, notANumber(g.lines[at/len(g.rows[0])], "")
	}
	var err error
	c.unit, err = g.headerUnit()
	return []Channel{c}, err
}

func (g *grid) title(column int) string {
	if g.titles == nil {
		return ""
	}
	return g.titles[column]
}

// timeFirst moves a column whose title says that it is the time to the left.
func (g *grid) timeFirst() {
	if k := slices.IndexFunc(g.titles, timeTitle.MatchString); k > 0 && !g.counts(0) && len(g.column(k)) == len(g.rows) {
		for _, row := range g.rows {
			time := row[k]
			copy(row[1:], row[:k])
			row[0] = time
		}
		copy(g.titles, slices.Concat(g.titles[k:k+1], g.titles[:k]))
	}
}

// leadingColumns counts the columns of row numbers and times on the left.
func (g *grid) leadingColumns() int {
	k := 0
	for k < min(2, len(g.rows[0])-1) {
		if timeTitle.MatchString(g.title(k)) {
			return k + 1
		}
		if !rises(g.column(k)) || len(unitsIn(g.title(k))) > 0 {
			break
		}
		k++
		if !g.counts(k - 1) {
			break
		}
	}
	return k
}

// counts reports whether a column numbers the rows.
func (g *grid) counts(column int) bool {
	if timeTitle.MatchString(g.title(column)) || len(g.rows) < 3 || len(g.rows[1]) <= column {
		return false
	}
	return g.rows[1][column]-g.rows[0][column] == 1
}

// isSeries tells the values of one series, several a line, from components side
// by side. A record changes little from one sample to the next, so where nothing
// else decides, the much smoother reading is the right one.
func (g *grid) isSeries(leading int, layout string) (bool, error) {
	width := len(g.rows[0])
	switch {
	case width == 1:
		return false, nil
	case layout != "":
		return layout == "series", nil
	case leading > 0:
		return false, nil
	case len(g.rows) == 1:
		return true, nil
	}
	var across, down float64
	all := slices.Concat(g.rows...)
	for i := width; i < len(all); i++ {
		across, down = across+math.Pow(all[i]-all[i-1], 2), down+math.Pow(all[i]-all[i-width], 2)
	}
	switch series, columns := 1.5*across < down, 1.5*down < across; {
	case g.titles != nil && !series:
		return false, nil
	case series && (g.titles == nil || width > 3):
		return true, nil
	case columns:
		return false, nil
	case len(all)%width != 0:
		return true, nil
	}
	return false, fmt.Errorf("it has %d values a line and no time column; give the layout: series if they follow each other in time, "+
		"or columns if they are components", width)
}

// step returns the step of a column of times, or else the one that the header states.
func (g *grid) step(column int, given float64) (float64, error) {
	if column < 0 || len(g.column(column)) < 2 {
		return g.headerStep(given), nil
	}
	times := g.column(column)
	step := (times[len(times)-1] - times[0]) / float64(len(times)-1)
	// A tenth of a step allows for times that are printed with few digits.
	uneven, worst := !(step > 0), 1
	for i := 1; i < len(times); i++ {
		uneven = uneven || math.Abs(times[i]-times[0]-float64(i)*step) > step/10
		if math.Abs(times[i]-times[i-1]-step) > math.Abs(times[worst]-times[worst-1]-step) {
			worst = i
		}
	}
	switch {
	case uneven:
		return 0, atLine(g.lines[worst], fmt.Sprintf("the time steps are uneven: the time goes from %g to %g here, "+
			"but by %.4g on average; look for a missing or repeated line, or resample the record", times[worst-1], times[worst], step))
	case g.counts(column):
		return g.headerStep(given), nil
	case milliseconds.MatchString(g.title(column)):
		step /= 1000
	}
	step, _ = text.Number(strconv.FormatFloat(step, 'g', 12, 64))
	if stated, line := g.stated(statedStep); stated > 0 && math.Abs(stated/step-1) > 0.01 {
		g.note(line, "the header speaks of a step of %g s, but the column of times has %g s, which is taken", stated, step)
	}
	return step, nil
}

// headerStep returns the step that the header states in words or, unless one is
// given, beside the count of the values; else zero.
func (g *grid) headerStep(given float64) float64 {
	step, _ := g.stated(statedStep)
	if steps := g.statedSteps(); len(steps) > 1 {
		step = given
		g.note(wholeFile, "the header speaks of steps of %g and %g s; the dt given is taken", steps[0], steps[1])
	}
	if step == 0 && g.listedStep > 0 {
		switch {
		case given == 0:
			step = g.listedStep
			g.note(wholeFile, "the time step is taken to be %g s, which stands beside the count above the table", step)
		case given != g.listedStep:
			g.note(wholeFile, "the dt given is %g s, but %g stands beside the count above the table", given, g.listedStep)
		}
	}
	if first := g.rows[0]; len(first) == 1 && first[0] == cmp.Or(step, given) && first[0] > 0 {
		g.note(g.lines[0], "%g is read as the first sample; if it is the time step, delete this line", first[0])
	}
	return step
}

// headerUnit returns the one unit of acceleration that the header names, if it
// names just one. It refuses a header that speaks only of velocity or displacement.
func (g *grid) headerUnit() (unit, error) {
	var found unit
	var other error
	speaksOfAcceleration := false
	for i, line := range g.header {
		if o := orderNamed(line); o == acceleration {
			speaksOfAcceleration = true
		} else if o != 0 {
			other = notAcceleration(i, o)
		}
		for _, u := range unitsIn(line) {
			switch {
			case u.order == velocity:
				other = notAcceleration(i, velocity)
			case u.order != acceleration:
			case found != unit{} && found.size != u.size:
				return unit{}, nil
			default:
				found = u
			}
		}
	}
	if found != (unit{}) || speaksOfAcceleration {
		return found, nil
	}
	return found, other
}

// channels makes a component of each column of acceleration from first on.
func (g *grid) channels(first int, given float64) ([]Channel, error) {
	width, last := len(g.rows[0]), len(g.rows)-1
	if len(g.rows[last]) < width {
		return nil, atLine(g.lines[last], "a value is missing; the file may have been cut short")
	}
	step, err := g.step(first-1, given)
	if err != nil {
		return nil, err
	}
	var channels []Channel
	var refusal error
	longest := 0
	for k := first; k < width; k++ {
		title := g.title(k)
		if g.holdsTimes(k) {
			// Records that stand side by side may each have their own times.
			if step, err = g.step(k, given); err != nil {
				return nil, err
			}
			continue
		}
		c := Channel{Name: cmp.Or(strings.TrimSpace(bracketed.ReplaceAllString(title, "")), strconv.Itoa(k-first+1)), Step: step}
		if units := unitsIn(title); len(units) > 0 {
			c.unit = units[0]
		}
		if o := cmp.Or(c.unit.order, orderNamed(title)); o != 0 && o != acceleration {
			refusal = notAcceleration(len(g.header)-1, o)
			g.note(len(g.header)-1, "the column %s holds %s, and is left out", excerpt(title), o)
			continue
		}
		if c.unit == (unit{}) {
			if c.unit, err = g.headerUnit(); err != nil {
				return nil, err
			}
		}
		c.Values = g.column(k)
		channels, longest = append(channels, c), max(longest, len(c.Values))
	}
	switch {
	case channels == nil:
		return nil, cmp.Or(refusal, errors.New("it has no column of accelerations"))
	case longest <= last:
		return nil, atLine(g.lines[longest], "a value is missing: the accelerations end above this line, but the table goes on")
	}
	return channels, nil
}

func (g *grid) holdsTimes(column int) bool {
	title := g.title(column)
	return timeTitle.MatchString(title) && orderNamed(title) == 0 && len(unitsIn(title)) == 0 && rises(g.column(column))
}
