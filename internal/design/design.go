// Package design carries out the design methods, each as a calculation sheet.
//
// Sheets are in the deck's units. An empirical formula shows its conversion.
package design

import (
	"fmt"
	"slices"
	"strconv"

	"gonum.org/v1/gonum/interp"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/internal/compare"
	"github.com/taishin-fem/taishin/internal/results"
	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/models"
)

// Result is what an earlier analysis has left. What its type does not give is nil.
type Result struct {
	models.Analysis
	Start    *fem.State
	Envelope *results.Envelope
	Modes    []fem.Mode
	Trace    *compare.Trace
	Sheet    *sheet.Sheet
}

var (
	headworks = sheet.Text{"Design standard for headworks, section 12.6.", "頭首工の設計基準 12.6 耐震設計に用いる諸係数及び設定事項"}
	committee = sheet.Text{
		"Hoshikuma, Matsuda, Yabe and Unjoh: committee report on the ductility design of bridges, chapter 2.",
		"星隈・松田・矢部・運上：構造部材の非線形応答を考慮した静的耐震設計法（委員会報告 第2章）",
	}
)

type method struct {
	title, source sheet.Text
	work          func(*calculation) error
}

var methods = map[string]method{
	"site":               {sheet.Text{"Site and foundation", "地盤条件と基礎のばね定数"}, headworks, (*calculation).site},
	"column-period":      {sheet.Text{"Natural period of a pier", "橋脚の固有周期"}, headworks, (*calculation).columnPeriod},
	"frame-period":       {sheet.Text{"Natural period of a frame", "骨組モデルの固有周期"}, headworks, (*calculation).framePeriod},
	"bearing-restraints": {sheet.Text{"Restraints of bearings", "支承部の拘束条件"}, headworks, (*calculation).bearingRestraints},
	"verification":       {sheet.Text{"Performance verification", "耐震性能の照査"}, committee, (*calculation).verification},
}

// calculation is a method at work.
type calculation struct {
	*sheet.Sheet
	models.Inputs
	units     models.Units
	structure *fem.Structure
	earlier   map[string]Result
}

// Calculate carries out the method of an analysis type. Earlier has the analyses
// that the plan needs.
func Calculate(kind string, plan models.Calculation, deck *models.Deck, earlier map[string]Result) (*sheet.Sheet, error) {
	m, known := methods[kind]
	if !known {
		return nil, fmt.Errorf("there is no design method %q", kind)
	}
	c := &calculation{sheet.New(deck.Units.Force, deck.Units.Length), plan.Inputs, deck.Units, deck.Structure, earlier}
	err := m.work(c)
	if err == nil {
		err = c.Err()
	}
	c.Title, c.Source = m.title, m.source
	return c.Sheet, err
}

// input puts a number of the deck on the sheet.
func (c *calculation) input(symbol, key string, unit sheet.Unit, english, japanese string) *sheet.Row {
	return c.Given(symbol, c.Numbers[key], unit, english, japanese)
}

func (c *calculation) gravity() {
	c.Given("g", c.units.Gravity(), sheet.Acceleration, "gravity", "重力加速度")
}

// unconfirmed notes constants that were not read in their specification.
func (c *calculation) unconfirmed(english, japanese string) {
	c.Note("Unconfirmed, being second-hand or recalled: "+english+". No compliance with any code is claimed.",
		"原典で未確認の値："+japanese+"。基準への適合を保証するものではない。")
}

func has(in models.Inputs, key string) bool {
	_, given := in.Numbers[key]
	return given
}

func indices(list []float64) []int {
	whole := make([]int, len(list))
	for i, x := range list {
		whole[i] = int(x)
	}
	return whole
}

func direction(in models.Inputs) element.Freedom {
	if in.Words["direction"] == "uz" {
		return element.UZ
	}
	return element.UX
}

// times writes a factor before a symbol, unless it is 1.
func times(factor float64, symbol string) string {
	if factor == 1 {
		return symbol
	}
	return strconv.FormatFloat(factor, 'g', 10, 64) + "·" + symbol
}

// cells writes numbers as a row of a table.
func cells(numbers ...float64) []sheet.Text {
	row := make([]sheet.Text, len(numbers))
	for i, x := range numbers {
		row[i] = sheet.Same(sheet.Number(x))
	}
	return row
}

// lookUp interpolates a table with rising x, and holds its end values.
func lookUp(at float64, x, y []float64) float64 {
	if len(x) == 1 {
		return y[0]
	}
	var line interp.PiecewiseLinear
	_ = line.Fit(x, y) // It returns no error.
	return line.Predict(at)
}

// dominant returns the index of the mode with the most effective mass in a direction.
func dominant(modes []fem.Mode, f element.Freedom) int {
	masses := make([]float64, len(modes))
	for i, mode := range modes {
		masses[i] = mode.Participation[f] * mode.Participation[f]
	}
	return slices.Index(masses, slices.Max(masses))
}
