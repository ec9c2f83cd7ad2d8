// Package footing checks a foundation under the loads at its sole, and assesses its ground for liquefaction.
//
// A check's usage is its demand over its capacity. It is finite under any load, and rises with the horizontal load. Each
// check is prepared once as a [Rule], which gives the usage quickly for every step of a history and works it again on
// a sheet for the step that governs. Numbers are in the deck's units.
package footing

import (
	"math"

	"github.com/taishin-fem/taishin/internal/code"
	"github.com/taishin-fem/taishin/internal/ground"
	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/internal/units"
)

// Foundation is all that is known of one.
type Foundation struct {
	// Base is nil for springs or a fixed base, and Log if there is none.
	Base     ground.Foundation
	Log      *ground.Log
	Strength ground.Strength
	Units    units.System
}

// Load acts at the sole or the piles' heads. Vertical is positive in compression. The others are by [ground.Axis], and
// a positive moment tilts the pier toward the positive shear.
type Load struct {
	Vertical      float64
	Shear, Moment [2]float64
}

// Check is one thing that must be shown.
type Check int

// The checks of a whole foundation, of a spread footing and of piles.
const (
	Shear Check = iota
	Moment
	Eccentricity
	Sliding
	Bearing
	Push
	Pull
	PileBending
	PileShear
	LateralReaction
)

var checks = [...]struct {
	name    sheet.Text
	ductile bool
}{
	Shear:           {sheet.Text{"shear", "水平耐力"}, false},
	Moment:          {sheet.Text{"moment", "抵抗モーメント"}, true},
	Eccentricity:    {sheet.Text{"eccentricity", "転倒（偏心量）"}, true},
	Sliding:         {sheet.Text{"sliding", "滑動"}, false},
	Bearing:         {sheet.Text{"bearing pressure", "鉛直支持力"}, true},
	Push:            {sheet.Text{"push on a pile", "杭の押込み力"}, true},
	Pull:            {sheet.Text{"pull on a pile", "杭の引抜き力"}, true},
	PileBending:     {sheet.Text{"bending of a pile", "杭体の曲げ"}, true},
	PileShear:       {sheet.Text{"shear of a pile", "杭体のせん断"}, false},
	LateralReaction: {sheet.Text{"lateral reaction of the ground", "地盤の水平抵抗"}, true},
}

// Name returns the check's wording.
func (c Check) Name() sheet.Text { return checks[c].name }

// Ductile reports whether a foundation that fails the check under a horizontal load yields, and keeps its strength.
func (c Check) Ductile() bool { return checks[c].ductile }

// Checks returns all that must be shown. Capacities of the whole foundation take the place of those of its parts.
func (f Foundation) Checks() []Check {
	if f.Strength.Whole == (ground.Capacity{}) {
		switch f.Base.(type) {
		case ground.Spread:
			return []Check{Eccentricity, Sliding, Bearing}
		case ground.Piles:
			return []Check{Push, Pull, PileBending, PileShear, LateralReaction}
		}
	}
	return []Check{Shear, Moment}
}

// Rule is a check that is ready for any load. It is safe for concurrent use.
type Rule struct {
	// Usage allocates nothing. Show adds rows to a sheet's current step, the last of which is the usage u. Both are nil
	// if nothing can be said.
	Usage func(Load) float64
	Show  func(*sheet.Sheet, Load)
	// Lacking, unless empty, is the key without which the check cannot pass. Any Usage is then a lower bound.
	Lacking string
	// Sources are the constants that it rests on.
	Sources []code.Source
}

// Rule prepares one of [Foundation.Checks], with the safety factors of Level 1 or with none.
func (f Foundation) Rule(c Check, level1 bool) Rule {
	if c == Shear || c == Moment {
		return f.whole(c, level(level1))
	}
	if f.Log == nil {
		return Rule{Lacking: "boring"}
	}
	if base, ok := f.Base.(ground.Piles); ok {
		return piles{base, *f.Log, f.Strength.Pile, f.Units, level(level1)}.rule(c)
	}
	base, _ := f.Base.(ground.Spread) // No other kind has such checks.
	return spread{base, *f.Log, f.Strength, level(level1)}.rule(c)
}

// level is true for Level 1.
type level bool

// safety returns a safety factor, and notes its source. Under Level 2 it is 1.
func (l level) safety(r *Rule, factor float64, source code.Source) float64 {
	if !l {
		return 1
	}
	r.Sources = append(r.Sources, source)
	return factor
}

// resultant is quicker than math.Hypot, whose care for overflow no load needs.
func resultant(along, across float64) float64 { return math.Sqrt(along*along + across*across) }

func showVertical(s *sheet.Sheet, l Load) {
	s.Given("V", l.Vertical, sheet.Force, "vertical load", "鉛直力")
}

// directions has the endings of symbols and labels, by [ground.Axis].
var directions = [2]struct{ symbol, english, japanese string }{
	{"x", ", along the bridge", "（橋軸方向）"},
	{"z", ", across the bridge", "（橋軸直角方向）"},
}

func showPair(s *sheet.Sheet, symbol string, values [2]float64, unit sheet.Unit, english, japanese string) {
	for axis, d := range directions {
		s.Given(symbol+d.symbol, values[axis], unit, english+d.english, japanese+d.japanese)
	}
}

func showShear(s *sheet.Sheet, l Load) {
	showPair(s, "H", l.Shear, sheet.Force, "horizontal load", "水平力")
}

func showMoment(s *sheet.Sheet, l Load) {
	showPair(s, "M", l.Moment, sheet.Moment, "moment", "モーメント")
}

func showSafety(s *sheet.Sheet, factor float64) {
	s.Given("Fs", factor, sheet.Plain, "safety factor", "安全率")
}

func showUsage(s *sheet.Sheet, formula string, usage float64) {
	s.Confirm("u = "+formula, usage, sheet.Plain, "demand over capacity", "応答値と制限値の比")
}
