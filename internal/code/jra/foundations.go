package jra

import (
	"math"

	"github.com/taishin-fem/taishin/internal/code"
)

// PileMethod is a way of building a pile, with the constants of its axial spring (C1·L/D + C0)·EA/L.
type PileMethod struct {
	Name   string
	C1, C0 float64
}

// The springs of foundations.
var (
	SubgradeRule = code.NewTable(code.SecondHand, partIV, "subgrade reaction by the loaded width", "地盤反力係数の載荷幅補正",
		code.Formula("k = E/B0·(B/B0)^(−3/4)"))
	// StaticModulus has α·E0 for one blow of the standard penetration test, and its factor in an earthquake.
	StaticModulus = code.NewTable(code.SecondHand, partIV, "static modulus of soil, in kN/m²", "地盤の静的な変形係数",
		struct{ PerBlow, SeismicFactor float64 }{2800, 2})
	FootingShearRatios = code.NewTable(code.Recalled, partIV, "shear over vertical reaction λ", "せん断地盤反力係数の比 λ",
		code.Range{Low: 1. / 4, High: 1. / 3})
	PileFactors = code.NewTable(code.SecondHand, partIV+", 2012", "c1 and c0 of a pile's axial spring", "杭の軸方向ばね定数の係数 c1、c0",
		[]PileMethod{
			{"driven", 0.014, 0.72},
			{"vibro", 0.017, -0.014},
			{"cast-in-place", 0.031, -0.15},
			{"inner-excavation", 0.010, 0.36},
			{"pre-bored", 0.013, 0.53},
			{"soil-cement", 0.040, 0.15},
		})
)

// Subgrade scales the reaction of a test plate, on ground of a modulus, to a loaded width.
func Subgrade(modulus, width, plate float64) float64 {
	return modulus / plate * math.Pow(width/plate, -0.75)
}
