package suite

import (
	"math"
	"slices"
	"strings"

	"github.com/taishin-fem/taishin/internal/results"
	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/loadpattern/text"
)

// These stand where a percentile falls on an infinite value.
var (
	collapseWord   = sheet.Text{"collapse", "倒壊"}
	notReachedWord = sheet.Text{"not reached", "到達せず"}
)

var percentileColumns = []string{"p16", "p50", "p84", "max"}

func (f *findings) tables() []results.Table {
	if f.IDA != nil {
		return []results.Table{f.runTable(), f.capacityTable(), f.capacityStatistics(), f.fragilityTable()}
	}
	return []results.Table{f.runTable(), f.demandStatistics(), f.fragilityTable()}
}

// positive leaves a cell blank where a value is zero or infinite, and so stands for none.
func positive(x float64) results.Cell {
	if x == 0 || math.IsInf(x, 0) {
		return results.Cell{}
	}
	return results.Number(x)
}

func parameterCells(row []results.Cell, values []string) []results.Cell {
	for _, v := range values {
		if n, isNumber := text.Number(v); isNumber {
			row = append(row, results.Number(n))
		} else {
			row = append(row, results.Text(v))
		}
	}
	return row
}

func (f *findings) taskColumns() []string {
	columns := []string{"record", "direction"}
	if f.Random != nil {
		columns = append(columns, "sample")
	}
	return append(columns, f.Paths()...)
}

func (f *findings) taskCells(i int) []results.Cell {
	t := f.task(i)
	row := []results.Cell{results.Text(f.Records[t.record].Name), results.Text(f.Directions[t.direction].Name)}
	if f.Random != nil {
		row = append(row, results.Count(t.variant%f.Samples+1))
	}
	return parameterCells(row, f.Values(t.variant))
}

func (f *findings) groupColumns() []string {
	return append([]string{"direction"}, f.Paths()[:len(f.Swept)]...)
}

func (f *findings) groupCells(g *group) []results.Cell {
	return parameterCells([]results.Cell{results.Text(f.Directions[g.direction].Name)}, g.swept)
}

func (f *findings) runTable() results.Table {
	columns := slices.Concat([]string{"run"}, f.taskColumns(), []string{"scale", string(f.Intensity.Kind), "outcome", "time"}, f.Measures, []string{"cause"})
	return results.Table{Name: "runs", Columns: columns, Rows: func(yield func([]results.Cell) bool) {
		var row []results.Cell
		number := 0
		for i, runs := range f.runs {
			label := f.taskCells(i)
			for _, r := range runs {
				number++
				row = append(append(row[:0], results.Count(number)), label...)
				row = append(row, positive(r.scale), positive(r.intensity), results.Text(string(r.Outcome)), results.Number(r.Time))
				for m := range f.Measures {
					row = append(row, r.value(m).cell())
				}
				if !yield(append(row, results.Text(r.Cause))) {
					return
				}
			}
		}
	}}
}

func outcomeColumns() (columns []string) {
	for _, o := range outcomes {
		columns = append(columns, strings.ReplaceAll(string(o), "-", "_"))
	}
	return columns
}

func (t tally) cells() (row []results.Cell) {
	for _, o := range outcomes {
		row = append(row, results.Count(t[o]))
	}
	return row
}

// cells gives the mean, and then the percentileColumns.
func (s sample) cells(infinite string) []results.Cell {
	row := []results.Cell{s.mean().cell()}
	for _, share := range append(shares[:], 1) {
		if p := s.percentile(share); math.IsInf(float64(p), 1) {
			row = append(row, results.Text(infinite))
		} else {
			row = append(row, p.cell())
		}
	}
	return row
}

// stripeSizes returns the name and the values of what tells the stripes apart.
func (f *findings) stripeSizes() (string, []float64) {
	if f.Levels != nil {
		return string(f.Intensity.Kind), f.Levels
	}
	return "scale", f.Scales
}

func (f *findings) demandStatistics() results.Table {
	name, sizes := f.stripeSizes()
	columns := slices.Concat(f.groupColumns(), []string{name, "measure"}, outcomeColumns(), []string{"mean_of_completed"}, percentileColumns)
	return results.Table{Name: "statistics", Columns: columns, Rows: func(yield func([]results.Cell) bool) {
		for _, g := range f.groups {
			for i, runs := range g.stripes {
				counts := tally{}.add(runs).cells()
				for m, measure := range f.Measures {
					label := append(f.groupCells(g), results.Number(sizes[i]), results.Text(measure))
					if !yield(slices.Concat(label, counts, demands(runs, m).cells(collapseWord[sheet.English]))) {
						return
					}
				}
			}
		}
	}}
}

func (f *findings) capacityTable() results.Table {
	var rows [][]results.Cell
	for i, runs := range f.runs {
		for _, limit := range f.Limits {
			b, status := bracketOf(runs, limit), "bracketed"
			capacity := positive(float64(b.capacity()))
			switch {
			case b.open():
				status, capacity = "no-answer", results.Cell{}
			case math.IsInf(b.high, 1):
				status = "not-reached"
			case b.low == 0:
				status = "exceeded-at-once"
			}
			rows = append(rows, append(f.taskCells(i), results.Text(limit.Name), results.Text(status), positive(b.low), positive(b.high), capacity))
		}
	}
	return results.NewTable("capacities", append(f.taskColumns(), "limit", "status", "within", "exceeded", "capacity"), rows)
}

// counts gives how many brackets exceed the limit, stay within it, and are open.
func (f fit) counts() []results.Cell {
	return []results.Cell{results.Count(f.exceeding), results.Count(len(f.brackets) - f.exceeding - f.open), results.Count(f.open)}
}

// limitTable has a row for each group and limit.
func (f *findings) limitTable(name string, columns []string, cells func(fit) []results.Cell) results.Table {
	var rows [][]results.Cell
	for _, g := range f.groups {
		for i, limit := range f.Limits {
			rows = append(rows, slices.Concat(f.groupCells(g), []results.Cell{results.Text(limit.Name)}, g.fits[i].counts(), cells(g.fits[i])))
		}
	}
	return results.NewTable(name, slices.Concat(f.groupColumns(), []string{"limit", "exceeded", "not_exceeded", "no_answer"}, columns), rows)
}

func (f *findings) capacityStatistics() results.Table {
	return f.limitTable("statistics", append([]string{"mean_of_exceeded"}, percentileColumns...), func(c fit) []results.Cell {
		return c.capacities().cells(notReachedWord[sheet.English])
	})
}

func (f *findings) fragilityTable() results.Table {
	return f.limitTable("fragility", []string{"median", "dispersion", "pessimistic_median", "pessimistic_dispersion", "note"}, func(c fit) []results.Cell {
		return []results.Cell{
			positive(c.median), positive(c.dispersion), positive(c.pessimistic.median), positive(c.pessimistic.dispersion), results.Text(c.refusal[sheet.English]),
		}
	})
}
