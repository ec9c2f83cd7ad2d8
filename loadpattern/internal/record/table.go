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
	timeTitle    = regexp.MustCompile(`(?i)^(?:t|times?|secs?|seconds?)(?:$|[^a-z])|時間|時刻|秒\W*$|[(\[](?:s|sec|ms|msec)[)\]]`)
	milliseconds = regexp.MustCompile(`(?i)[(\[_ ](?:ms|msec)\b`)
	headerStep   = regexp.MustCompile(`(?i)(?:\bdt|Δt|time ?step|時間刻み|時間間隔)\s*(?:\((?:s|sec)\))?\s*[:=,]\s*([0-9.]+(?:e-?\d+)?)\s*(ms)?`)
	bracketed    = regexp.MustCompile(`\s*[(\[].*`)
)

// readTable reads columns of numbers, or one series that runs on from line to line.
func readTable(lines []string, options Options) (File, error) {
	if !slices.Contains([]string{"", "series", "columns"}, options.Layout) {
		return File{}, fmt.Errorf("the layout must be series or columns, not %q", options.Layout)
	}
	g, err := readGrid(lines)
	if err != nil {
		return File{}, err
	}
	width := len(g.rows[0])
	for i, row := range g.rows {
		if len(row) > width || len(row) < width && i < len(g.rows)-1 {
			return File{}, atLine(g.lines[i], fmt.Sprintf("this line has %d values, but line %d has %d", len(row), g.lines[0]+1, width))
		}
	}
	g.timeFirst()
	first := g.leadingColumns()
	series, err := g.isSeries(first, options.Layout)
	if err != nil {
		return File{}, err
	}
	if series {
		c := Channel{Name: "1", Step: g.statedStep(), Values: slices.Concat(g.rows...)}
		c.unit, err = g.headerUnit()
		return File{fmt.Sprintf("table, one series with %d values a line", width), []Channel{c}}, err
	}
	if last := len(g.rows) - 1; len(g.rows[last]) < width {
		return File{}, atLine(g.lines[last], "a value is missing; the file may have been cut short")
	}
	step, err := g.step(first)
	if err != nil {
		return File{}, err
	}
	channels, err := g.channels(first, step)
	return File{"table", channels}, err
}

func (g grid) title(column int) string {
	if g.titles == nil {
		return ""
	}
	return g.titles[column]
}

// timeFirst moves a column whose title says that it is the time to the left.
func (g grid) timeFirst() {
	if k := slices.IndexFunc(g.titles, timeTitle.MatchString); k > 0 && !g.counts(0) && len(g.rows[len(g.rows)-1]) > k {
		for _, row := range g.rows {
			time := row[k]
			copy(row[1:], row[:k])
			row[0] = time
		}
		copy(g.titles, slices.Concat(g.titles[k:k+1], g.titles[:k]))
	}
}

// leadingColumns counts the columns of row numbers and times on the left.
func (g grid) leadingColumns() int {
	k := 0
	for k < min(2, len(g.rows[0])-1) {
		if timeTitle.MatchString(g.title(k)) {
			return k + 1
		}
		if !g.rises(k) || len(unitsIn(g.title(k))) > 0 {
			break
		}
		if k++; !g.counts(k - 1) {
			break
		}
	}
	return k
}

// counts reports whether a column numbers the rows.
func (g grid) counts(column int) bool {
	return !timeTitle.MatchString(g.title(column)) && len(g.rows) > 2 && len(g.rows[1]) > column && g.rows[1][column]-g.rows[0][column] == 1
}

// isSeries tells the values of one series, several a line, from components side
// by side. A record changes little from one sample to the next, so where nothing
// else decides, the much smoother reading is the right one.
func (g grid) isSeries(leading int, layout string) (bool, error) {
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

// step returns the step of the time column, or else the one that the header states.
func (g grid) step(leading int) (float64, error) {
	if leading == 0 || len(g.rows) < 2 {
		return g.statedStep(), nil
	}
	times := g.column(leading - 1)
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
		return 0, atLine(g.lines[worst], fmt.Sprintf("the time steps are uneven: the first column goes from %g to %g here, "+
			"but by %.4g on average; look for a missing or repeated line, or resample the record", times[worst-1], times[worst], step))
	case g.counts(leading - 1):
		return g.statedStep(), nil
	case milliseconds.MatchString(g.title(leading - 1)):
		step /= 1000
	}
	step, _ = text.Number(strconv.FormatFloat(step, 'g', 12, 64))
	return step, nil
}

func (g grid) statedStep() float64 {
	for _, line := range g.header {
		if match := headerStep.FindStringSubmatch(line); match != nil {
			step, _ := text.Number(match[1])
			if match[2] != "" {
				step /= 1000
			}
			return step
		}
	}
	return 0
}

// headerUnit returns the one unit of acceleration that the header names, if it
// names just one. It refuses a header that speaks only of velocity or displacement.
func (g grid) headerUnit() (unit, error) {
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
func (g grid) channels(first int, step float64) ([]Channel, error) {
	var channels []Channel
	var refusal error
	for k := first; k < len(g.rows[0]); k++ {
		title := g.title(k)
		c := Channel{Name: cmp.Or(strings.TrimSpace(bracketed.ReplaceAllString(title, "")), strconv.Itoa(k-first+1)), Step: step}
		if units := unitsIn(title); len(units) > 0 {
			c.unit = units[0]
		}
		if o := cmp.Or(c.unit.order, orderNamed(title)); o != 0 && o != acceleration {
			refusal = notAcceleration(len(g.header)-1, o)
			continue
		}
		if c.unit == (unit{}) {
			var err error
			if c.unit, err = g.headerUnit(); err != nil {
				return nil, err
			}
		}
		c.Values = g.column(k)
		channels = append(channels, c)
	}
	if channels == nil {
		return nil, cmp.Or(refusal, errors.New("it has no column of accelerations"))
	}
	return channels, nil
}
