package demand

import (
	"slices"

	"github.com/taishin-fem/taishin/internal/demand/gauge"
	"github.com/taishin-fem/taishin/internal/sheet"
)

// Attained holds a stated strength to the model: a member that has yielded must have come near it.
type Attained struct {
	// Bound has the member's forces, with the stated strength as their limit.
	Bound
	Ductility gauge.Signal
	// Key is the one that states it.
	Key string
}

// A member that is this far past yield has about this share of its strength, or more.
const (
	wellPastYield = 2
	leastAttained = 0.8
)

// Gauges implements [Demand].
func (a Attained) Gauges() []gauge.Gauge {
	return append(a.Bound.Gauges(), gauge.Resultant(a.Ductility))
}

// Judge implements [Demand].
func (a Attained) Judge(s *sheet.Sheet, records []Record) Finding {
	usage := 0.0
	for place := range a.Places {
		usage = max(usage, slices.Max(peaks(records, place)))
	}
	ductility := slices.Max(peaks(records, len(records[0].Readings)-1))
	s.Given("μ", ductility, sheet.Plain, "highest ductility", "最大の応答塑性率")
	s.Given("u", usage, sheet.Plain, "highest moment over the stated one", "入力した曲げ耐力に対する最大曲げモーメントの比")
	if ductility < wellPastYield || usage >= leastAttained {
		return Finding{}
	}
	return Finding{
		Outcome: Undecided, Size: 1 / usage, Remedy: sheet.Textf("give %s as the section has it", "%s を断面の耐力に合わせること", a.Key),
		Remark: sheet.Textf("it yields with only %.0f%% of the stated moment", "入力した曲げ耐力の %.0f%% で降伏している", 100*usage),
	}
}
