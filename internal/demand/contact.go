package demand

import (
	"github.com/taishin-fem/taishin/internal/demand/gauge"
	"github.com/taishin-fem/taishin/internal/sheet"
)

// Contact is a gap or a restrainer's slack. Either it stays open in every record, or the
// force with which it closes is within a strength.
type Contact struct {
	Title
	// Movement takes up the Clearance, at the place where that happens first.
	Movement, Force gauge.Signal
	Clearance       float64
	// Strength is zero if the deck gives none. Key would give it.
	Strength float64
	Key      string
}

// Gauges implements [Demand].
func (c Contact) Gauges() []gauge.Gauge {
	return []gauge.Gauge{gauge.Resultant(c.Movement.Positive()), gauge.Resultant(c.Force)}
}

// Judge implements [Demand].
func (c Contact) Judge(s *sheet.Sheet, records []Record) Finding {
	movement := quantity{"u", sheet.Length, sheet.Text{"movement that takes up the clearance", "遊間を減らす向きの変位"}}
	moved := movement.show(s, records, peaks(records, 0), true)
	s.Given("SB", c.Clearance, sheet.Length, "clearance", "遊間量")
	if moved <= c.Clearance {
		f := Checked(require(s, "u ≤ SB", sheet.Length, c.Title))
		f.Remark = sheet.Text{"it stays open", "遊間の範囲内に収まる"}
		return f
	}
	blow := quantity{"F", sheet.Force, sheet.Text{"force with which it closes", "衝突力"}}.show(s, records, peaks(records, 1), true)
	remark := sheet.Textf("it closes with %s", "遊間を超え、%s が作用する", amount(s, blow, sheet.Force))
	switch {
	case blow == 0:
		remark = sheet.Textf("the deck's corner moves %s and strikes, which the model does not show",
			"桁の隅角部が %s 動いて衝突するが、モデルはこれを表さない", amount(s, moved, sheet.Length))
		return Lacking(remark, 0, "a wider joint.gap")
	case c.Strength == 0:
		return Lacking(remark, blow, c.Key)
	}
	s.Given("Fa", c.Strength, sheet.Force, "strength", "耐力")
	f := Checked(require(s, "F ≤ Fa", sheet.Force, c.Title))
	f.Remark = remark
	return f
}
