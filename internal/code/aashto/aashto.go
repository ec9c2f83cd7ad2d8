// Package aashto holds the constants of the LRFD Bridge Design Specifications and of the Guide Specifications
// for seismic design, neither of which was at hand.
package aashto

import (
	"math"

	"github.com/taishin-fem/taishin/internal/code"
)

const specifications = "LRFD Bridge Design Specifications, 3.10"

// SiteFactors are given for each site class, at five mapped accelerations in g.
type SiteFactors struct {
	At      []float64
	Classes map[string][]float64
}

// Amplify returns a mapped acceleration times its factor, and whether the site class has any.
func (s SiteFactors) Amplify(mapped float64, class string) (float64, bool) {
	factors, known := s.Classes[class]
	if !known {
		return 0, false
	}
	return mapped * code.Points{At: s.At, Values: factors}.Held(mapped), true
}

var shortFactors = map[string][]float64{
	"A": {0.8, 0.8, 0.8, 0.8, 0.8},
	"B": {1, 1, 1, 1, 1},
	"C": {1.2, 1.2, 1.1, 1, 1},
	"D": {1.6, 1.4, 1.2, 1.1, 1},
	"E": {2.5, 1.7, 1.2, 0.9, 0.9},
}

// The factors on the peak acceleration and on the spectrum at 0.2 s and at 1 s, and the spectrum's shape.
var (
	PeakFactors = code.NewTable(code.Recalled, specifications, "site factor Fpga", "地盤係数 Fpga",
		SiteFactors{[]float64{0.1, 0.2, 0.3, 0.4, 0.5}, shortFactors})
	ShortPeriodFactors = code.NewTable(code.Recalled, specifications, "site factor Fa", "地盤係数 Fa",
		SiteFactors{[]float64{0.25, 0.5, 0.75, 1, 1.25}, shortFactors})
	LongPeriodFactors = code.NewTable(code.Recalled, specifications, "site factor Fv", "地盤係数 Fv",
		SiteFactors{[]float64{0.1, 0.2, 0.3, 0.4, 0.5}, map[string][]float64{
			"A": {0.8, 0.8, 0.8, 0.8, 0.8},
			"B": {1, 1, 1, 1, 1},
			"C": {1.7, 1.6, 1.5, 1.4, 1.3},
			"D": {2.4, 2, 1.8, 1.6, 1.5},
			"E": {3.5, 3.2, 2.8, 2.4, 2.4},
		}})
	PlateauStart = code.NewTable(code.Recalled, specifications, "start of the plateau over its end", "一定域の始点と終点の周期比", 0.2)
	DampingRule  = code.NewTable(code.Recalled, "Guide Specifications for Seismic Isolation Design", "divisor for damping",
		"減衰による低減係数",
		code.Formula("B = min((h/0.05)^0.3, 1.7)"))
)

// DampingDivisor returns B. The damping counts as at least 1%, so that B does not vanish.
func DampingDivisor(damping float64) float64 { return min(math.Pow(max(damping, 0.01)/0.05, 0.3), 1.7) }

// PDeltaShare bounds the moment of a column's weight.
var PDeltaShare = code.NewTable(code.Recalled, "Guide Specifications for LRFD Seismic Bridge Design, 4.11.5",
	"most P·Δ over a column's moment capacity", "曲げ耐力に対する P·Δ の上限", 0.25)

// Tables lists this package's tables.
func Tables() []code.Entry {
	return []code.Entry{PeakFactors, ShortPeriodFactors, LongPeriodFactors, PlateauStart, DampingRule, PDeltaShare}
}
