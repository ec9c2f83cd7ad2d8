package verdict

import (
	"cmp"
	"math"
	"slices"

	"github.com/taishin-fem/taishin/internal/bridge"
	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/demand"
	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/models"
)

// list holds rows in the order in which they were first named.
type list struct {
	rows  []*Row
	byKey map[Key]*Row
}

// keep adds a row or, if its key is there, keeps the worse of the two.
func (l *list) keep(row *Row) {
	known := l.byKey[row.Key]
	switch {
	case known == nil:
		if l.byKey == nil {
			l.byKey = map[Key]*Row{}
		}
		known = new(*row)
		l.rows, l.byKey[row.Key] = append(l.rows, known), known
	case row.Exceeds(known.Finding):
		*known = *row
	}
}

func (l *list) keepAll(other *list) {
	for _, row := range other.rows {
		l.keep(row)
	}
}

// undecided returns a row that nothing could check. It outweighs one that only lacks a limit.
func undecided(key Key, remark, remedy sheet.Text) *Row {
	return &Row{Key: key, Finding: demand.Finding{Outcome: demand.Undecided, Remark: remark, Remedy: remedy, Size: math.Inf(1)}}
}

// work returns a row with the finding that some working on a sheet of its own leads to.
func work(key Key, system models.Units, working func(*sheet.Sheet) demand.Finding) *Row {
	s, title := sheet.New(system.Force, system.Length), key.Words()
	s.Step(title[sheet.English], title[sheet.Japanese])
	row := &Row{Key: key, Finding: working(s), Sheet: s}
	if err := s.Err(); err != nil {
		return undecided(key, sheet.Same(err.Error()), demand.ByOtherMeans)
	}
	return row
}

// sortRows puts them support by support and part by part, with those about the whole last.
func sortRows(rows []*Row, supports []*bridge.Support) {
	places := map[string]int{"": len(supports)}
	for i, s := range supports {
		places[s.Name] = i
	}
	checks := map[sheet.Text]int{}
	for _, r := range rows {
		if _, known := checks[r.Check]; !known {
			checks[r.Check] = len(checks)
		}
	}
	directions := []demand.Direction{demand.Along, demand.Across, demand.Both}
	slices.SortStableFunc(rows, func(a, b *Row) int {
		return cmp.Or(
			places[a.Support]-places[b.Support],
			slices.Index(demand.Parts, a.Part)-slices.Index(demand.Parts, b.Part),
			checks[a.Check]-checks[b.Check],
			slices.Index(directions, a.Direction)-slices.Index(directions, b.Direction),
			slices.Index(jra.Motions, a.Motion)-slices.Index(jra.Motions, b.Motion),
		)
	})
}
