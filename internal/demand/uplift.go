package demand

import (
	"math"
	"slices"

	"github.com/taishin-fem/taishin/internal/demand/gauge"
	"github.com/taishin-fem/taishin/internal/sheet"
)

// Uplift keeps a line of bearings on its support, or within the strength of its tie-downs.
// Under a moment of roll the outermost bearing lifts first.
type Uplift struct {
	Title
	// Reaction is of the whole line, positive in compression, and Dead is its value under the dead load.
	Reaction, Roll gauge.Signal
	Dead           float64
	// Count is that of the bearings, evenly spaced over the Width. Both are zero if unknown.
	Count, Width float64
	// TieDown is the strength in tension of the whole line.
	TieDown float64
	// LiftsOff is set if nothing in the model holds it down, so that a Reaction below zero is no force.
	LiftsOff bool
}

// arm is the distance from the middle at which the reaction unloads the outermost bearing.
func (u Uplift) arm() float64 { return u.Width * (u.Count + 1) / (6 * (u.Count - 1)) }

// Gauges implements [Demand].
func (u Uplift) Gauges() []gauge.Gauge {
	lift := func(x []float64) float64 {
		lift := max(u.Dead, 0) - x[0]
		if u.Width > 0 {
			lift += math.Abs(x[1]) / u.arm()
		}
		return max(lift, 0)
	}
	return []gauge.Gauge{{Signals: []gauge.Signal{u.Reaction, u.Roll}, Score: lift}, gauge.Resultant(u.Roll)}
}

// Judge implements [Demand].
func (u Uplift) Judge(s *sheet.Sheet, records []Record) Finding {
	if u.Dead < 0 && !u.LiftsOff {
		s.Given("Td", -u.Dead, sheet.Force, "pull under the dead load alone", "死荷重時の負反力")
	}
	dead := s.Given("Rd", max(u.Dead, 0), sheet.Force, "weight on it under the dead load", "死荷重反力（圧縮）").Result
	if u.LiftsOff && slices.ContainsFunc(records, func(r Record) bool { return r.Readings[0].At[0] < 0 }) {
		return Finding{Outcome: Fails, Remark: sheet.Text{"it lifts off its plates, so it needs a tie_down", "支承が浮き上がるため tie_down が必要"}}
	}
	lift := quantity{"U", sheet.Force, sheet.Text{"loss of reaction", "反力の減少量"}}
	formula := " = max(Rd − R, 0)"
	if u.Width > 0 {
		s.Given("n", u.Count, sheet.Plain, "bearings on the line", "支承の個数")
		s.Given("B", u.Width, sheet.Length, "distance between the outermost", "両外側の支承の間隔")
		s.Work("e = B·(n + 1)/(6·(n − 1))", sheet.Length, "arm that unloads the outermost", "外側の支承の反力が0となる偏心量")
		formula = " = max(Rd − R + M/e, 0)"
	}
	for i, r := range records {
		english, japanese := quantity{label: sheet.Text{"reaction at the worst instant", "最も厳しい時刻の反力"}}.in(r)
		s.Given("R", r.Readings[0].At[0], sheet.Force, english, japanese)
		if u.Width > 0 {
			s.Given("M", math.Abs(r.Readings[0].At[1]), sheet.Moment, "moment of roll then", "同時刻の橋軸回りモーメント")
		}
		english, japanese = lift.in(r)
		s.Work(lift.term(i, len(records))+formula, sheet.Force, english, japanese)
	}
	lost := lift.combine(s, len(records), false)
	if roll := mean(peaks(records, 1)); u.Width == 0 && roll > 1e-6*dead && lost <= dead+u.TieDown {
		remark := sheet.Textf("the moment of roll is %s", "橋軸回りのモーメントは %s", amount(s, roll, sheet.Moment))
		return Lacking(remark, roll, "connection.count, connection.width")
	}
	s.Given("T", u.TieDown, sheet.Force, "strength of the tie-downs", "上揚力に対する耐力")
	f := Checked(require(s, "U ≤ Rd + T", sheet.Force, u.Title))
	if f.Outcome == Fails {
		f.Remark = sheet.Textf("the line needs %s of tie_down", "tie_down として %s が必要", amount(s, lost-dead, sheet.Force))
	}
	return f
}
