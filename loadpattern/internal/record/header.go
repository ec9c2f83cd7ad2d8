package record

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/taishin-fem/taishin/loadpattern/text"
)

// longestHeader is how many lines are searched for the marks of a format.
const longestHeader = 200

// header is the lines above a file's values.
type header []string

func headOf(lines []string) header { return lines[:min(len(lines), longestHeader)] }

// find returns the first line that the pattern matches, with its groups; -1 if none does.
func (h header) find(pattern *regexp.Regexp) (line int, groups []string) {
	if line = slices.IndexFunc(h, pattern.MatchString); line >= 0 {
		groups = pattern.FindStringSubmatch(h[line])[1:]
	}
	return line, groups
}

func (h header) has(pattern *regexp.Regexp) bool { return slices.ContainsFunc(h, pattern.MatchString) }

// text returns the pattern's first group, or "".
func (h header) text(pattern *regexp.Regexp) string {
	if line, groups := h.find(pattern); line >= 0 {
		return strings.TrimSpace(groups[0])
	}
	return ""
}

// positive returns the pattern's groups as positive numbers, and their line.
func (h header) positive(pattern *regexp.Regexp, what string) (numbers []float64, line int, err error) {
	line, groups := h.find(pattern)
	if line < 0 {
		return nil, 0, fmt.Errorf("the header lacks %s", what)
	}
	for _, group := range groups {
		n, ok := text.Number(group)
		if !ok || n <= 0 {
			return nil, line, atLine(line, what+" must be a positive number")
		}
		numbers = append(numbers, n)
	}
	return numbers, line, nil
}

// accelerationUnit reads the unit that a line gives.
func accelerationUnit(name string, line int) (unit, error) {
	u, ok := parseUnit(name)
	switch {
	case !ok:
		return u, atLine(line, fmt.Sprintf("%.30q is no known unit of acceleration; use the corrected record, in physical units", name))
	case u.order != acceleration:
		return u, notAcceleration(line, u.order)
	}
	return u, nil
}
