package suite

import (
	"cmp"
	"slices"
	"strings"
)

// cause is a reason for which runs did not complete.
type cause struct {
	outcome outcome
	text    string
	// first is the number in the table of the first such run.
	runs, first int
}

// causes lists those that gave no answer before the collapses, and the most
// frequent first.
func (f *findings) causes() []cause {
	var list []cause
	places, number := map[cause]int{}, 0
	for i, runs := range f.runs {
		for _, r := range runs {
			if number++; r.Outcome == completed {
				continue
			}
			c := cause{outcome: r.Outcome, text: r.Cause}
			if name := f.Records[f.task(i).record].Name; r.Outcome == badRecord && !strings.HasPrefix(c.text, name) {
				c.text = name + ": " + c.text
			}
			if _, seen := places[c]; !seen {
				places[c], list = len(list), append(list, cause{c.outcome, c.text, 0, number})
			}
			list[places[c]].runs++
		}
	}
	slices.SortStableFunc(list, func(a, b cause) int {
		return cmp.Or(slices.Index(outcomes[:], b.outcome)-slices.Index(outcomes[:], a.outcome), b.runs-a.runs)
	})
	return list
}
