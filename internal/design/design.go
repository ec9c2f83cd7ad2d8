// Package design carries out the design methods, each as a calculation sheet.
//
// Sheets are in the deck's units. An empirical formula shows its conversion.
package design

import (
	"fmt"
	"math"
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
	headworks      = sheet.Text{"Design standard for headworks, section 12.6.", "頭首工の設計基準 12.6 耐震設計に用いる諸係数及び設定事項"}
	erection       = sheet.Text{"Guide to the erection of steel structures, appendix II.", "鋼構造架設設計指針 付録II 架設時の地震の影響"}
	specifications = sheet.Text{"After the Japan Road Association's specifications for highway bridges, part V.", "道路橋示方書 V 耐震設計編に準じる"}
	hagiwara       = sheet.Text{"Hagiwara and Koyama, Public Works Research Institute.", "萩原・小山：2自由度系モデルによる橋脚の地震時変形性能の照査"}
	yoneda         = sheet.Text{"Yoneda and Nishizawa: a simplified method for long-span steel cable-stayed bridges.", "米田・西澤：長大鋼斜張橋の橋軸方向地震応答に対する簡易照査法"}
	committee      = sheet.Text{
		"Hoshikuma, Matsuda, Yabe and Unjoh: committee report on the ductility design of bridges, chapter 2.",
		"星隈・松田・矢部・運上：構造部材の非線形応答を考慮した静的耐震設計法（委員会報告 第2章）",
	}
)

type method struct {
	title, source sheet.Text
	work          func(*calculation) error
}

var methods = map[string]method{
	"site":                {sheet.Text{"Site and foundation", "地盤条件と基礎のばね定数"}, headworks, (*calculation).site},
	"column-period":       {sheet.Text{"Natural period of a pier", "橋脚の固有周期"}, headworks, (*calculation).columnPeriod},
	"frame-period":        {sheet.Text{"Natural period of a frame", "骨組モデルの固有周期"}, headworks, (*calculation).framePeriod},
	"bearing-restraints":  {sheet.Text{"Restraints of bearings", "支承部の拘束条件"}, headworks, (*calculation).bearingRestraints},
	"seismic-coefficient": {sheet.Text{"Seismic coefficient of 1972", "設計水平震度（道路橋耐震設計指針）"}, erection, (*calculation).seismicCoefficient},
	"honshu-shikoku":      {sheet.Text{"Honshu-Shikoku seismic coefficient", "応答を考慮した設計震度（本州四国連絡橋）"}, erection, (*calculation).honshuShikoku},
	"erection":            {sheet.Text{"Seismic coefficients during erection", "架設時設計震度"}, erection, (*calculation).erection},
	"added-mass":          {sheet.Text{"Added mass of water", "水の付加質量"}, erection, (*calculation).addedMass},
	"force-based":         {sheet.Text{"Force-based design", "荷重ベース設計法"}, committee, (*calculation).forceBased},
	"ductility-method":    {sheet.Text{"Ductility method", "地震時保有水平耐力法"}, specifications, (*calculation).ductilityMethod},
	"displacement-based":  {sheet.Text{"Displacement-based design", "変位ベース設計法"}, committee, (*calculation).displacementBased},
	"energy-based":        {sheet.Text{"Energy-based estimate", "エネルギーの釣り合いによる応答推定"}, committee, (*calculation).energyBased},
	"energy-isolated":     {sheet.Text{"Energy-based estimate for an isolated pier", "免震橋脚のエネルギーの釣り合いによる応答推定"}, committee, (*calculation).energyIsolated},
	"capacity-design":     {sheet.Text{"Capacity design", "キャパシティデザイン"}, committee, (*calculation).capacityDesign},
	"two-level-pier":      {sheet.Text{"Deformation check of a two-level pier", "2自由度系モデルによる地震時変形性能の照査"}, hagiwara, (*calculation).twoLevelPier},
	"cable-stayed":        {sheet.Text{"Longitudinal response of a cable-stayed bridge", "斜張橋の橋軸方向地震応答の簡易照査"}, yoneda, (*calculation).cableStayed},
	"verification":        {sheet.Text{"Performance verification", "耐震性能の照査"}, committee, (*calculation).verification},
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

// inputOrResult is input for a key that may name the calculation whose figure it is.
func (c *calculation) inputOrResult(symbol, key string, unit sheet.Unit, english, japanese string) *sheet.Row {
	name := c.Words[key]
	if name == "" {
		return c.input(symbol, key, unit, english, japanese)
	}
	return c.Given(symbol, c.earlier[name].Sheet.Figure("", key).Result, unit, english+", from "+name, japanese+"（"+name+"）")
}

// period puts T on the sheet, and reports whether the deck gives it.
func (c *calculation) period() bool {
	switch from := c.earlier[c.Words["period"]]; {
	case from.Modes != nil:
		at := dominant(from.Modes, direction(c.Inputs))
		c.Given("T", from.Modes[at].Period, sheet.Seconds, fmt.Sprintf("natural period, from %s, mode %d", from.Name, at+1),
			fmt.Sprintf("固有周期（%s、%d次）", from.Name, at+1)).As("period")
		c.Given("me", results.MassShare(c.structure, from.Modes[at], direction(c.Inputs)), sheet.Plain, "its share of the mass", "その有効質量比")
		c.Within("me", 0.5, 1, "a one-mode method", "1自由度系への置換")
	case from.Sheet != nil || has(c.Inputs, "period"):
		c.inputOrResult("T", "period", sheet.Seconds, "natural period", "固有周期").As("period")
	default:
		return false
	}
	return true
}

// withinTable warns of a period beyond the ends of the deck's table.
func (c *calculation) withinTable(period string) {
	if ends := c.Lists["periods_covered"]; ends != nil {
		c.Within(period, ends[0], ends[1], "the deck's table", "入力した表")
	}
}

// spectral puts the spectrum's acceleration S on the sheet, at the symbols T and h.
func (c *calculation) spectral() *sheet.Row {
	c.Given("S0", c.Spectrum.At(0.05)(c.Value("T")), sheet.Acceleration, "spectrum at 5%: "+c.Spectrum.Description, "加速度応答スペクトル（5%）："+c.Spectrum.Description)
	c.Work("cD = 1.5/(40·h + 1) + 0.5", sheet.Plain, "damping correction", "減衰定数別補正係数")
	return c.Work("S = cD·S0", sheet.Acceleration, "spectral acceleration", "応答加速度")
}

// spectralDisplacement is that of a spectrum that takes any damping ratio.
func (c *calculation) spectralDisplacement(period, damping float64) float64 {
	return c.Spectrum.At(damping)(period) * math.Pow(period/(2*math.Pi), 2)
}

// stress converts megapascals to the deck's units.
func (c *calculation) stress(megapascals float64) float64 {
	return c.units.FromMillimetres(megapascals, 1, -2)
}

// length converts millimetres to the deck's units.
func (c *calculation) length(millimetres float64) float64 {
	return c.units.FromMillimetres(millimetres, 0, 1)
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
