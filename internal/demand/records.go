package demand

import (
	"fmt"
	"strconv"
	"strings"

	"gonum.org/v1/gonum/floats"

	"github.com/taishin-fem/taishin/internal/sheet"
)

// peaks returns each record's highest score of a gauge.
func peaks(records []Record, gauge int) []float64 {
	scores := make([]float64, len(records))
	for i, r := range records {
		scores[i] = r.Readings[gauge].Peak
	}
	return scores
}

func mean(values []float64) float64 { return floats.Sum(values) / float64(len(values)) }

// quantity is a response as a sheet words it.
type quantity struct {
	symbol string
	unit   sheet.Unit
	label  sheet.Text
}

// in returns the label of its value in a record.
func (q quantity) in(r Record) (english, japanese string) {
	return q.label[sheet.English] + ", under " + r.Name, q.label[sheet.Japanese] + "（" + r.Name + "）"
}

// show adds its value in each record, and then their mean or, if worst is set, their largest.
func (q quantity) show(s *sheet.Sheet, records []Record, values []float64, worst bool) float64 {
	for i, r := range records {
		english, japanese := q.in(r)
		s.Given(q.term(i, len(records)), values[i], q.unit, english, japanese)
	}
	return q.combine(s, len(records), worst)
}

// term is its symbol in one of n records.
func (q quantity) term(record, n int) string {
	if n == 1 {
		return q.symbol
	}
	return q.symbol + strconv.Itoa(record+1)
}

func (q quantity) combine(s *sheet.Sheet, n int, worst bool) float64 {
	terms := make([]string, n)
	for i := range terms {
		terms[i] = q.term(i, n)
	}
	english, japanese := q.label[sheet.English], q.label[sheet.Japanese]
	switch {
	case n == 1:
		return s.Value(q.symbol)
	case worst:
		largest := fmt.Sprintf("%s = max(%s)", q.symbol, strings.Join(terms, ", "))
		return s.Work(largest, q.unit, english+", largest", japanese+"（最大）").Result
	}
	average := fmt.Sprintf("%s = (%s)/%d", q.symbol, strings.Join(terms, " + "), n)
	return s.Work(average, q.unit, english+", mean", japanese+"（平均）").Result
}

// amount writes a demand for a remark, to three digits.
func amount(s *sheet.Sheet, x float64, unit sheet.Unit) string {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'g', 3, 64), 64) // It has just been written.
	return strings.TrimSpace(sheet.Number(rounded) + " " + s.Unit(unit))
}

func require(s *sheet.Sheet, requirement string, unit sheet.Unit, t Title) *sheet.Row {
	return s.Check(requirement, unit, t.Check[sheet.English], t.Check[sheet.Japanese])
}
