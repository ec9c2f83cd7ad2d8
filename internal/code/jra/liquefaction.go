package jra

import (
	"math"

	"github.com/taishin-fem/taishin/internal/code"
)

// The standard seismic coefficients khg0 at the surface of ground I, II and III.
var (
	Level1Surface = code.NewTable(code.Recalled, partV, "khg0 of Level 1", "レベル1の khg0", [3]float64{0.16, 0.2, 0.24})
	TypeISurface  = code.NewTable(code.SecondHand, partV,
		"khg0 of Type I since 2012", "タイプIの khg0（2012年以降）", [3]float64{0.5, 0.45, 0.4})
	TypeISurfaceBefore2012 = code.NewTable(code.Recalled, partV,
		"khg0 of Type I before 2012", "タイプIの khg0（2012年より前）", [3]float64{0.3, 0.35, 0.4})
	TypeIISurface = code.NewTable(code.SecondHand, partV, "khg0 of Type II", "タイプIIの khg0", [3]float64{0.8, 0.7, 0.6})
)

// SurfaceCoefficients returns the table of khg0 for a motion in an edition. One of no stated type counts as Type II.
func SurfaceCoefficients(motion Motion, edition int) code.Table[[3]float64] {
	switch {
	case motion == Level1:
		return Level1Surface
	case motion == TypeI && edition < 2012:
		return TypeISurfaceBefore2012
	case motion == TypeI:
		return TypeISurface
	}
	return TypeIISurface
}

// Liquefaction, by the rules of 2012. Depths are in metres, and stresses in kN/m².
var (
	LiquefactionScope = code.NewTable(code.SecondHand, partV+", 2012", "soil that is assessed for liquefaction", "液状化の判定を行う土層の条件",
		struct{ Depth, WaterTable, Fines, Plasticity float64 }{20, 10, 0.35, 15})
	LiquefactionRule = code.NewTable(code.SecondHand, partV+", 2012", "resistance to liquefaction FL", "液状化に対する抵抗率 FL", code.Formula(
		"FL = cw·RL/L; L = (1 − 0.015·x)·khg·σv/σv′; N1 = 170·N/(σv′ + 70); Na = c1·N1 + c2, or in gravel (1 − 0.36·log10(D50/2))·N1; "+
			"c1 = 1 below FC = 10, (FC + 40)/50 below 60, then FC/20 − 1; c2 = (FC − 10)/18 from FC = 10; "+
			"RL = 0.0882·√(Na/1.7), plus 1.6e-6·(Na − 14)^4.5 from Na = 14; cw = 1, or under Type II 3.3·RL + 0.67, from 1 to 2"))
	// LiquefactionFactors are for FL up to 1/3, 2/3 and 1. Loose and Firm are down to 10 m, with cw·RL up to 0.3 and above it.
	LiquefactionFactors = code.NewTable(code.SecondHand, partV+", 2012", "reduction DE of liquefied soil", "土質定数の低減係数 DE",
		struct{ Loose, Firm, Deep [3]float64 }{[3]float64{0, 1. / 3, 2. / 3}, [3]float64{1. / 6, 2. / 3, 1}, [3]float64{1. / 3, 2. / 3, 1}})
)

// CorrectedBlows returns Na from the blow count, the effective overburden, the share of fines and D50 in mm.
func CorrectedBlows(blows, overburden, fines, grain float64) float64 {
	normalised, percent := 170*blows/(overburden+70), 100*fines
	switch {
	case grain >= 2:
		return (1 - 0.36*math.Log10(grain/2)) * normalised
	case percent < 10:
		return normalised
	case percent < 60:
		return (percent+40)/50*normalised + (percent-10)/18
	}
	return (percent/20-1)*normalised + (percent-10)/18
}

// CyclicStrength returns R = cw·RL from Na.
func CyclicStrength(corrected float64, motion Motion) float64 {
	strength := 0.0882*math.Sqrt(corrected/1.7) + 1.6e-6*math.Pow(max(corrected-14, 0), 4.5)
	switch {
	case motion != TypeII || strength <= 0.1:
		return strength
	case strength <= 0.4:
		return (3.3*strength + 0.67) * strength
	}
	return 2 * strength
}

// CyclicStress returns L at a depth from khg and the total over the effective overburden.
func CyclicStress(depth, coefficient, overburdenRatio float64) float64 {
	return (1 - 0.015*depth) * coefficient * overburdenRatio
}

// LiquefactionFactor returns DE at a depth from FL and R.
func LiquefactionFactor(depth, resistance, strength float64) float64 {
	factors := LiquefactionFactors.Value.Loose
	switch {
	case depth > 10:
		factors = LiquefactionFactors.Value.Deep
	case strength > 0.3:
		factors = LiquefactionFactors.Value.Firm
	}
	for i, factor := range factors {
		if resistance <= float64(i+1)/3 {
			return factor
		}
	}
	return 1
}
