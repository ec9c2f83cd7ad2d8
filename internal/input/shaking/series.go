package shaking

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"
	"gonum.org/v1/gonum/floats"

	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/units"
	"github.com/taishin-fem/taishin/loadpattern"
	"github.com/taishin-fem/taishin/loadpattern/text"
)

// Series reads a factor that varies in time: a list of points, or a mapping that names a
// file. It reports whether all went well.
func (r *Reader) Series(v syntax.Value) (s loadpattern.Series, sound bool) {
	before := r.Failures
	if v.Is(yaml.MappingNode) {
		s = r.seriesFromFile(v.Fields())
	} else {
		for _, point := range v.List() {
			if !point.Is(yaml.SequenceNode) || len(point.Node.Content) != 2 {
				point.Expect("a point, [time, factor]")
				continue
			}
			items := point.List()
			s.Times = append(s.Times, items[0].As(units.Time).NonNegative())
			s.Factors = append(s.Factors, items[1].As(units.Ratio).Number())
		}
	}
	return s, r.Failures == before && v.Check(s.Check())
}

func (r *Reader) seriesFromFile(f *syntax.Fields) loadpattern.Series {
	before, file := r.Failures, f.Required("file")
	path, step := file.File(), f.Optional("dt").As(units.Time).Positive()
	scale := f.Optional("scale").As(units.Ratio).Or(1, syntax.Value.Number)
	f.Done()
	if r.Failures > before {
		return loadpattern.Series{}
	}
	var s loadpattern.Series
	data, err := r.Load(path)
	if err == nil {
		s, err = parseSeries(data, step)
	}
	if err != nil {
		file.Fail(fmt.Sprintf("%s: %v", file.Text(), err))
	}
	floats.Scale(scale, s.Factors)
	return s
}

// parseSeries reads lines of a time and a factor or, given a step, of a factor alone.
// The first line may hold titles. Anything else is refused, so that no row is lost.
func parseSeries(data []byte, step float64) (s loadpattern.Series, err error) {
	content, err := text.Decode(data)
	if err != nil {
		return s, err
	}
	width, wanted := 2, "a time and a factor, with decimal points (for factors alone, give dt)"
	if step > 0 {
		width, wanted = 1, "one factor, with a decimal point, since dt is given"
	}
	first, empty := true, 0
	for n, line := range strings.Split(content, "\n") {
		cells := strings.FieldsFunc(line, func(c rune) bool { return strings.ContainsRune(",; \t\r", c) })
		if len(cells) == 0 && s.Times != nil {
			empty = cmp.Or(empty, n+1)
		}
		if len(cells) == 0 || strings.HasPrefix(cells[0], "#") && !noValue.MatchString(cells[0]) {
			continue
		}
		numbers := numbersAmong(cells)
		titles := first && numbers == nil && !noValue.MatchString(cells[0])
		first = false
		switch {
		case titles && slices.ContainsFunc(cells, saysMilliseconds):
			return s, fmt.Errorf("line %d speaks of milliseconds, but the times must be in seconds", n+1)
		case titles:
		case len(cells) != width || len(numbers) != width:
			return s, fmt.Errorf("line %d: expected %s, found %.60q", n+1, wanted, strings.TrimSpace(line))
		case step > 0 && empty > 0:
			return s, fmt.Errorf("line %d is empty; give its factor, or delete it", empty)
		case step > 0:
			s.Times, s.Factors = append(s.Times, float64(len(s.Times))*step), append(s.Factors, numbers[0])
		default:
			s.Times, s.Factors = append(s.Times, numbers[0]), append(s.Factors, numbers[1])
		}
	}
	if step > 0 && len(s.Factors) > 3 && s.Factors[0] == float64(len(s.Factors)-1) {
		return s, fmt.Errorf("its first number, %g, is the count of the others; delete it, or give each factor its time", s.Factors[0])
	}
	return s, nil
}

// noValue matches what a program writes where it has no number, which is neither a title nor a comment.
var noValue = regexp.MustCompile(`^(?:#N/A|#[A-Z/0]+[!?]|(?i:nan))$`)

func numbersAmong(cells []string) (numbers []float64) {
	for _, cell := range cells {
		if n, ok := text.Number(strings.Trim(cell, `"`)); ok {
			numbers = append(numbers, n)
		}
	}
	return numbers
}

func saysMilliseconds(title string) bool {
	words := strings.FieldsFunc(strings.ToLower(text.Fold(title)), func(c rune) bool { return c < 'a' || c > 'z' })
	return slices.Contains(words, "ms") || slices.Contains(words, "msec")
}
