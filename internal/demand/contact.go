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
	// Faces is nil for a restrainer.
	Faces *Faces
}

// Faces say how far a model's blow between two of them can be trusted.
type Faces struct {
	// Stiffness is that of the contact, and MostOverlap how far real faces can give.
	Stiffness, MostOverlap float64
	// Coarse is set if the girder has too few elements to carry the wave of a blow.
	Coarse bool
}

// coarseShare is about that of the true blow which a girder of one element gives.
const coarseShare = 0.7

// contactWords are those of a gap, or of a restrainer.
type contactWords struct{ clearance, force, idle, acting sheet.Text }

var (
	gapWords = contactWords{
		sheet.Text{"clearance", "遊間量"}, sheet.Text{"force with which it closes", "衝突力"},
		sheet.Text{"it stays open", "遊間の範囲内に収まる"}, sheet.Text{"it closes with %s", "衝突し、%s が作用する"},
	}
	restrainerWords = contactWords{
		sheet.Text{"slack", "遊び量"}, sheet.Text{"force with which it is pulled", "引張力"},
		sheet.Text{"it stays slack", "遊び量の範囲内に収まる"}, sheet.Text{"it is pulled with %s", "作動し、%s が作用する"},
	}
)

// Gauges implements [Demand].
func (c Contact) Gauges() []gauge.Gauge {
	return []gauge.Gauge{gauge.Resultant(c.Movement.Positive()), gauge.Resultant(c.Force)}
}

// Judge implements [Demand].
func (c Contact) Judge(s *sheet.Sheet, records []Record) Finding {
	words := gapWords
	if c.Faces == nil {
		words = restrainerWords
	}
	movement := quantity{"u", sheet.Length, sheet.Text{"movement that takes it up", "遊間・遊びを減らす向きの変位"}}
	moved := movement.show(s, records, peaks(records, 0), true)
	s.Given("SB", c.Clearance, sheet.Length, words.clearance[sheet.English], words.clearance[sheet.Japanese])
	if moved <= c.Clearance {
		f := Checked(require(s, "u ≤ SB", sheet.Length, c.Title))
		f.Remark = words.idle
		return f
	}
	blow := quantity{"F", sheet.Force, words.force}.show(s, records, peaks(records, 1), true)
	remark := sheet.Textf(words.acting[sheet.English], words.acting[sheet.Japanese], amount(s, blow, sheet.Force))
	switch {
	case blow == 0:
		return Finding{
			Outcome: Undecided, Remedy: sheet.Text{"give a wider joint.gap", "joint.gap を大きくすること"},
			Remark: sheet.Textf("the deck's corner moves %s and strikes, which the model does not show",
				"桁の隅角部が %s 動いて衝突するが、モデルはこれを表さない", amount(s, moved, sheet.Length)),
		}
	case c.Strength == 0:
		return Lacking(remark, blow, c.Key)
	}
	s.Given("Fa", c.Strength, sheet.Force, "strength", "耐力")
	f := Checked(require(s, "F ≤ Fa", sheet.Force, c.Title))
	f.Remark = remark
	switch {
	case f.Outcome == Fails || c.Faces == nil:
	case blow/c.Faces.Stiffness > c.Faces.MostOverlap:
		overlap := sheet.Textf("its faces overlap by %s", "衝突面が %s めり込む", amount(s, blow/c.Faces.Stiffness, sheet.Length))
		return Finding{
			Outcome: Undecided, Size: blow, Remark: sheet.Join(", but only as ", "。ただし", remark, overlap),
			Remedy: sheet.Text{"give a stiffer joint.contact", "joint.contact を大きくすること"},
		}
	case c.Faces.Coarse && blow > coarseShare*c.Strength:
		return Lacking(remark.Then(", which so few elements may understate", "（要素数が少なく過小の可能性がある）"), blow, "girder.segments: 8")
	}
	return f
}
