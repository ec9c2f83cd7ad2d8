package jra

import "github.com/taishin-fem/taishin/internal/code"

// The safety factors on a pier's displacement.
var (
	SafetyFactorsBefore2012 = code.NewTable(code.Recalled, partV, "safety factor α before 2012", "安全係数 α（2012年より前）",
		struct{ Performance2, Performance3 ByType }{ByType{3, 1.5}, ByType{2.4, 1.2}})
	SafetyFactor2012 = code.NewTable(code.Recalled, partV, "safety factor α of 2012", "安全係数 α（2012年）", 1.2)
	Factors2017      = code.NewTable(code.Recalled, partV+"; the least sure of these tables", "factors k, ξ and Φs of 2017",
		"2017年の係数 k、ξ、Φs",
		struct{ K, Xi, Phi float64 }{1.3, 1, 0.65})
	IsolationFactor = code.NewTable(code.Recalled, partV, "factor on α in an isolated bridge", "免震橋における α の倍率", 2.0)
)

// SafetyFactor returns α of an edition, for a type of Level 2 motion at performance level 2 or 3. Before 2012 it divides
// a pier's plastic displacement, and from then on the whole.
func SafetyFactor(edition int, motion Motion, level int) code.Table[float64] {
	switch {
	case edition < 2012:
		factors := SafetyFactorsBefore2012.Value.Performance2
		if level == 3 {
			factors = SafetyFactorsBefore2012.Value.Performance3
		}
		return code.Table[float64]{Source: SafetyFactorsBefore2012.Source, Value: factors.Of(motion)}
	case edition == 2017:
		f := Factors2017.Value
		return code.Table[float64]{Source: Factors2017.Source, Value: 1 / (f.K * f.Xi * f.Phi)}
	}
	return SafetyFactor2012
}

// The residual displacement of an RC pier, δR = cR·(μr − 1)·(1 − r)·δy.
var (
	ResidualFactor = code.NewTable(code.Recalled, partV, "residual displacement factor cR", "残留変位補正係数 cR", 0.6)
	// ResidualLimit divides the height of the inertia force.
	ResidualLimit = code.NewTable(code.Recalled, partV, "height over the allowable residual displacement", "許容残留変位に対する高さの比", 100.0)
)
