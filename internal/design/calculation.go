package design

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/internal/code"
	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/input/methods"
	"github.com/taishin-fem/taishin/internal/input/shaking"
	"github.com/taishin-fem/taishin/internal/results"
	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/models"
)

// calculation is a method at work.
type calculation struct {
	*sheet.Sheet
	units     models.Units
	structure *fem.Structure
	earlier   map[string]Result
	// sources are the tables of constants that it rests on.
	sources []code.Source
}

func (c *calculation) gravity() {
	c.Given("g", c.units.Gravity(), sheet.Acceleration, "gravity", "重力加速度")
}

// figure puts on the sheet a number of the deck, or the result under a key of the calculation that the deck names.
func (c *calculation) figure(symbol string, f methods.Figure, key string, unit sheet.Unit, english, japanese string) *sheet.Row {
	if f.From == "" {
		return c.Given(symbol, f.Number, unit, english, japanese)
	}
	return c.Given(symbol, c.earlier[f.From].Sheet.Figure("", key).Result, unit, english+", from "+f.From, japanese+"（"+f.From+"）")
}

// period puts T on the sheet, and reports whether the deck gives it.
func (c *calculation) period(p methods.Period) bool {
	switch from := c.earlier[p.From]; {
	case from.Modes != nil:
		at := dominant(from.Modes, p.Direction)
		c.Given("T", from.Modes[at].Period, sheet.Seconds, fmt.Sprintf("natural period, from %s, mode %d", from.Name, at+1),
			fmt.Sprintf("固有周期（%s、%d次）", from.Name, at+1)).As("period")
		c.Given("me", results.MassShare(c.structure, from.Modes[at], p.Direction), sheet.Plain, "its share of the mass", "その有効質量比")
		c.Within("me", 0.5, 1, "a one-mode method", "1自由度系への置換")
	case p.Given():
		c.figure("T", p.Figure, "period", sheet.Seconds, "natural period", "固有周期").As("period")
	default:
		return false
	}
	return true
}

// withinTable warns of a period beyond the ends of the deck's table.
func (c *calculation) withinTable(s methods.Spectrum, period string) {
	if s.Periods != nil {
		c.Within(period, s.Periods.Low, s.Periods.High, "the deck's table", "入力した表")
	}
}

// spectral puts the spectrum's acceleration S on the sheet, at the symbols T and h.
func (c *calculation) spectral(s methods.Spectrum) *sheet.Row {
	c.Given("S0", s.At(shaking.StandardDamping)(c.Value("T")), sheet.Acceleration,
		"spectrum at 5%: "+s.Description, "加速度応答スペクトル（5%）："+s.Description)
	c.Work(string(jra.DampingRule.Value), sheet.Plain, "damping correction", "減衰定数別補正係数")
	return c.Work("S = cD·S0", sheet.Acceleration, "spectral acceleration", "応答加速度")
}

// spectralDisplacement is that of a spectrum that takes any damping ratio.
func spectralDisplacement(s methods.Spectrum, period, damping float64) float64 {
	return s.At(damping)(period) * math.Pow(period/(2*math.Pi), 2)
}

// stress converts megapascals to the deck's units.
func (c *calculation) stress(megapascals float64) float64 {
	return c.units.FromMillimetres(megapascals, 1, -2)
}

// length converts millimetres to the deck's units.
func (c *calculation) length(millimetres float64) float64 {
	return c.units.FromMillimetres(millimetres, 0, 1)
}

// uses records tables that the sheet rests on.
func (c *calculation) uses(sources ...code.Source) {
	for _, source := range sources {
		if !slices.Contains(c.sources, source) {
			c.sources = append(c.sources, source)
		}
	}
}

// noteUnconfirmed names those that were not read in their publication, each under its status.
func (c *calculation) noteUnconfirmed() {
	var english, japanese string
	for _, status := range []code.Status{code.SecondHand, code.Recalled} {
		var names, japaneseNames []string
		for _, source := range c.sources {
			if source.Status == status {
				names = append(names, source.Name.English)
				japaneseNames = append(japaneseNames, source.Name.Japanese)
			}
		}
		if names != nil {
			english += "Unconfirmed, being " + status.Words().English + ": " + strings.Join(names, "; ") + ". "
			japanese += "原典で未確認の値（" + status.Words().Japanese + "）：" + strings.Join(japaneseNames, "；") + "。"
		}
	}
	if english != "" {
		c.Note(english+"No compliance with any code is claimed.", japanese+"基準への適合を保証するものではない。")
	}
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

// dominant returns the index of the mode with the most effective mass in a direction.
func dominant(modes []fem.Mode, f element.Freedom) int {
	masses := make([]float64, len(modes))
	for i, mode := range modes {
		masses[i] = mode.Participation[f] * mode.Participation[f]
	}
	return slices.Index(masses, slices.Max(masses))
}
