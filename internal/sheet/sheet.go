// Package sheet holds calculation sheets.
//
// A sheet evaluates the formulas that it prints, so a row's formula, the values
// put in and its result cannot disagree. It is data: [Sheet.Markdown] is one
// rendering, and every text is in English and in Japanese.
package sheet

import (
	"fmt"
	"math"
	"slices"
	"strings"
)

// Language selects one side of a [Text].
type Language int

// The languages.
const (
	English Language = iota
	Japanese
)

// Text is a wording in each [Language].
type Text [2]string

// Same returns a text that needs no translation, such as a name or a number.
func Same(s string) Text { return Text{s, s} }

// Unit is written with {F} and {L} for the sheet's units of force and length.
type Unit string

// The common units.
const (
	Plain        Unit = ""
	Seconds      Unit = "s"
	Force        Unit = "{F}"
	Length       Unit = "{L}"
	Area         Unit = "{L}²"
	Inertia      Unit = "{L}⁴"
	Moment       Unit = "{F}·{L}"
	Stress       Unit = "{F}/{L}²"
	Density      Unit = "{F}/{L}³"
	Stiffness    Unit = "{F}/{L}"
	Rigidity     Unit = "{F}·{L}²"
	Curvature    Unit = "1/{L}"
	Mass         Unit = "{F}·s²/{L}"
	Velocity     Unit = "{L}/s"
	Acceleration Unit = "{L}/s²"
)

// Sheet is a calculation. Build one with [New].
type Sheet struct {
	Title Text
	// Source names the publication.
	Source   Text
	Sections []*Section
	// Warnings are about this calculation's inputs, and Notes about the method.
	Warnings, Notes []Text

	units   *strings.Replacer
	symbols map[string]float64
	err     error
}

// Section is a step of a calculation. Its table comes before its rows.
type Section struct {
	Title Text
	// Key, unless empty, groups the section's figures in summary.json.
	Key   string
	Table *Table
	Rows  []*Row
	// Remarks follow the rows.
	Remarks []Text
}

// Table lists like things, such as soil layers.
type Table struct {
	Columns []Text
	Rows    [][]Text
}

// Row is a value that is given, worked out or checked.
type Row struct {
	Label Text
	// Symbol is empty in a check, and Formula and Values in a given value.
	// Values is the formula with the numbers put in.
	Symbol, Formula, Values string
	Result                  float64
	Unit                    string
	// Word, unless empty, is the result in place of a number.
	Word Text
	// Check is nil unless the row has a limit.
	Check *Check
	// Key, unless empty, names the result in summary.json.
	Key string
}

// Check is a row's limit and verdict.
type Check struct {
	// Relation is ≤ or ≥: how the result must stand to the limit.
	Relation string
	Limit    float64
	Passed   bool
}

// Verdict words the outcome.
func (c Check) Verdict() Text {
	if c.Passed {
		return Same("OK")
	}
	return Text{"FAIL", "NG"}
}

// As makes the row's result a figure of summary.json.
func (r *Row) As(key string) *Row {
	r.Key = key
	return r
}

// New returns an empty sheet in the named units.
func New(force, length string) *Sheet {
	return &Sheet{units: strings.NewReplacer("{F}", force, "{L}", length), symbols: map[string]float64{}}
}

// Err returns the first formula that had no finite value.
func (s *Sheet) Err() error { return s.err }

func (s *Sheet) fail(err error) {
	if s.err == nil {
		s.err = err
	}
}

// Step starts a section. A sheet needs one before its first row.
func (s *Sheet) Step(english, japanese string) *Section {
	s.Sections = append(s.Sections, &Section{Title: Text{english, japanese}})
	return s.Sections[len(s.Sections)-1]
}

// Unit writes a unit in the sheet's own.
func (s *Sheet) Unit(unit Unit) string { return s.units.Replace(string(unit)) }

// Column returns the heading of a table's column, with its unit.
func (s *Sheet) Column(english, japanese string, unit Unit) Text {
	if unit == Plain {
		return Text{english, japanese}
	}
	suffix := " (" + s.Unit(unit) + ")"
	return Text{english + suffix, japanese + suffix}
}

func (s *Sheet) add(row *Row, unit Unit) *Row {
	if math.IsNaN(row.Result - row.Result) {
		s.fail(fmt.Errorf("%q has no finite value (%s = %s); check the size and the units of the inputs", row.Label[English], row.Formula, row.Values))
	}
	if row.Unit = s.Unit(unit); row.Symbol != "" {
		s.symbols[row.Symbol] = row.Result
	}
	last := s.Sections[len(s.Sections)-1]
	last.Rows = append(last.Rows, row)
	return row
}

// Value returns the value of a formula in the symbols so far.
func (s *Sheet) Value(formula string) float64 {
	value, _ := s.evaluate(formula)
	return value
}

// Given adds a value that comes from outside the sheet.
func (s *Sheet) Given(symbol string, value float64, unit Unit, english, japanese string) *Row {
	return s.add(&Row{Label: Text{english, japanese}, Symbol: symbol, Result: value}, unit)
}

// Work adds an equation such as "T = 2·π·√(M/K)". Its symbol serves later rows,
// until one of them defines it again.
func (s *Sheet) Work(equation string, unit Unit, english, japanese string) *Row {
	row := &Row{Label: Text{english, japanese}}
	row.Symbol, row.Formula, _ = strings.Cut(equation, " = ")
	row.Result, row.Values = s.evaluate(row.Formula)
	return s.add(row, unit)
}

// Confirm is [Sheet.Work] for a result that other code has found. The two must agree.
func (s *Sheet) Confirm(equation string, found float64, unit Unit, english, japanese string) *Row {
	row := s.Work(equation, unit, english, japanese)
	if math.Abs(row.Result-found) > 1e-6*math.Abs(found) {
		s.fail(fmt.Errorf("%s gives %g on the sheet, but %g in the program", equation, row.Result, found))
	}
	return row
}

// Decide adds a result in words, with the condition that led to it.
func (s *Sheet) Decide(word Text, because, english, japanese string) *Row {
	return s.add(&Row{Label: Text{english, japanese}, Formula: because, Values: s.substitute(because), Word: word}, Plain)
}

// Check adds a requirement such as "khc·W ≤ Pa". Its right side is the limit.
func (s *Sheet) Check(requirement string, unit Unit, english, japanese string) *Row {
	relation, sign := "≤", 1.0
	if strings.Contains(requirement, "≥") {
		relation, sign = "≥", -1
	}
	left, right, _ := strings.Cut(requirement, relation)
	result, limit := s.Value(left), s.Value(right)
	if math.IsNaN(limit - limit) {
		result = limit
	}
	return s.add(&Row{
		Label: Text{english, japanese}, Formula: requirement, Values: s.substitute(requirement), Result: result,
		// The margin is for rounding alone.
		Check: &Check{relation, limit, sign*(result-limit) <= 1e-12*math.Abs(limit)},
	}, unit)
}

func once(texts []Text, text Text) []Text {
	if slices.Contains(texts, text) {
		return texts
	}
	return append(texts, text)
}

// Note adds a remark on the method.
func (s *Sheet) Note(english, japanese string) { s.Notes = once(s.Notes, Text{english, japanese}) }

// Warn adds a warning.
func (s *Sheet) Warn(english, japanese string) {
	s.Warnings = once(s.Warnings, Text{english, japanese})
}

// Within warns if a formula's value is outside the range for which a method is stated.
func (s *Sheet) Within(formula string, low, high float64, english, japanese string) {
	if x := s.Value(formula); x < low*(1-1e-9) || x > high*(1+1e-9) {
		s.Warn(fmt.Sprintf("%s = %s is outside the range of %s, %s to %s", formula, Number(x), english, Number(low), Number(high)),
			fmt.Sprintf("%s = %s は%sの適用範囲 %s～%s の外にある", formula, Number(x), japanese, Number(low), Number(high)))
	}
}

// Checks returns the rows that have a limit.
func (s *Sheet) Checks() []*Row {
	var checks []*Row
	for _, section := range s.Sections {
		for _, row := range section.Rows {
			if row.Check != nil {
				checks = append(checks, row)
			}
		}
	}
	return checks
}

// Figure returns the row with a key, among the sections with a key; nil if there is none.
func (s *Sheet) Figure(group, key string) *Row {
	for _, section := range s.Sections {
		for _, row := range section.Rows {
			if section.Key == group && row.Key == key {
				return row
			}
		}
	}
	return nil
}
