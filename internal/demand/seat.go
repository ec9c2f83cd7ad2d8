package demand

import (
	"slices"

	"github.com/taishin-fem/taishin/internal/demand/gauge"
	"github.com/taishin-fem/taishin/internal/sheet"
)

// Seating holds a girder's end on its support. The seat must cover the end's travel and
// the ground's own strain over the length of the girder.
type Seating struct {
	Title
	// Travel is along the girder, relative to the support.
	Travel gauge.Signal
	// Reach is the distance to the furthest support that holds the girder.
	Reach float64
	// GroundStrain is zero if the ground type is unknown.
	GroundStrain Constant
	// Seat is zero if the deck gives none, and Least is the code's least length.
	Seat  float64
	Least Constant
}

// Gauges implements [Demand].
func (d Seating) Gauges() []gauge.Gauge { return []gauge.Gauge{gauge.Resultant(d.Travel)} }

// Judge implements [Demand].
func (d Seating) Judge(s *sheet.Sheet, records []Record) Finding {
	travel := quantity{"uR", sheet.Length, sheet.Text{"travel of the girder's end, square to the support", "桁端の最大相対変位（支承線に直角な方向）"}}
	furthest := slices.Max(peaks(records, 0))
	travel.show(s, records, peaks(records, 0), false)
	d.GroundStrain.Show(s, "εG", "strain of the ground", "地震時地盤ひずみ")
	s.Given("L", d.Reach, sheet.Length, "distance to the furthest support that holds the girder", "桁を支持する最も遠い下部構造までの距離")
	s.Given("umax", furthest, sheet.Length, "travel in the worst record", "最も厳しい波形での相対変位")
	needed := max(s.Work("SER = max(uR + εG·L, umax)", sheet.Length, "seating length needed for it", "必要桁かかり長").Result, d.Least.Value)
	remark := sheet.Textf("it needs %s", "必要桁かかり長は %s", amount(s, needed, sheet.Length))
	if d.Seat == 0 {
		return Lacking(remark, needed, "seat")
	}
	s.Given("SE", d.Seat, sheet.Length, "seating length", "桁かかり長")
	f := Checked(require(s, "SER ≤ SE", sheet.Length, d.Title), d.GroundStrain.Sources...)
	if f.Outcome == Passes && d.GroundStrain.Value == 0 {
		return Lacking(remark, needed, "site.ground")
	}
	return f
}

// LeastSeat holds a seat to the code's least length, which needs no history.
func LeastSeat(title Title, seat float64, least Constant) Demand {
	return Known{title, func(s *sheet.Sheet) Finding {
		s.Given("SEM", least.Value, sheet.Length, "least seating length", "桁かかり長の最小値")
		if seat == 0 {
			return Lacking(sheet.Textf("it needs %s", "必要桁かかり長は %s", amount(s, least.Value, sheet.Length)), least.Value, "seat")
		}
		s.Given("SE", seat, sheet.Length, "seating length", "桁かかり長")
		return Checked(require(s, "SEM ≤ SE", sheet.Length, title), least.Sources...)
	}}
}
