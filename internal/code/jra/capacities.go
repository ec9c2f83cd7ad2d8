package jra

import (
	"math"

	"github.com/taishin-fem/taishin/internal/code"
)

// The strength of soil. All in this file is in kilonewtons and metres, and angles are in radians.
var (
	WaterWeight  = code.NewTable(code.SecondHand, partIV, "unit weight of water, in kN/m³", "水の単位体積重量", 9.8)
	SoilStrength = code.NewTable(code.Recalled, partIV, "strength of soil by its blow count", "N値による土の強度定数",
		code.Formula("sand: φ = 15° + √(15·N), with N up to 50; clay: c = qu/2, or 6·N kN/m²"))
)

// FrictionAngle returns φ of sand.
func FrictionAngle(blows float64) float64 { return (15 + math.Sqrt(15*min(blows, 50))) * math.Pi / 180 }

// Cohesion returns c of clay whose strength has not been tested.
func Cohesion(blows float64) float64 { return 6 * blows }

// Spread footings.
var (
	// FootingSafety has the safety factors, and the farthest resultant as a share of the width or the diameter.
	FootingSafety = code.NewTable(code.Recalled, partIV, "limits of a spread footing under Level 1", "直接基礎の安全率と偏心量の制限値（レベル1）",
		struct{ Sliding, Bearing, Eccentricity, RoundEccentricity float64 }{1.2, 2, 1. / 3, 0.295})
	BaseFriction = code.NewTable(code.Recalled, partIV, "most friction under a footing", "基礎底面の摩擦係数の上限",
		struct{ Clay, SandOrRock float64 }{0.5, 0.6})
	BearingRule = code.NewTable(code.Recalled, partIV+", 2012; closed forms stand in for its charts of Nc, Nq and Nγ",
		"ultimate bearing pressure of soil", "直接基礎の極限支持力度", code.Formula(
			"qd = α·c·Sc·Nc·ic + q·Sq·Nq·iq + γ·β·Be·Sγ·Nγ·iγ/2; α = 1 + 0.3·Be/L; β = 1 − 0.4·Be/Le; "+
				"Sc = (c/10)^(−1/3) and Sq = (q/10)^(−1/3), with c and q held to 10 to 100 kN/m²; Sγ = Be^(−1/3); "+
				"Nc = 2 + π; Nq = exp(π·tan φ)·tan²(45° + φ/2); Nγ = (Nq − 1)·tan(1.4·φ); "+
				"ic = (1 + √(1 − H/(c·Ae)))/2; in sand iq = (1 − H/V)² and iγ = (1 − H/V)³"))
	// RockPressures are the limits of the peak pressure under Level 1. Hard rock is taken as much cracked.
	RockPressures = code.NewTable(code.Recalled, partIV, "most pressure on rock under Level 1, in kN/m²", "岩盤の最大地盤反力度の上限値（レベル1）",
		struct{ Soft, Hard float64 }{900, 1500})
)

// BearingFactors returns Nq and Nγ under a vertical load.
func BearingFactors(angle float64) (surcharge, weight float64) {
	surcharge = math.Exp(math.Pi*math.Tan(angle)) * math.Pow(math.Tan(math.Pi/4+angle/2), 2)
	return surcharge, (surcharge - 1) * math.Tan(1.4*angle)
}

// SizeEffect returns Sc of a cohesion, or Sq of a surcharge.
func SizeEffect(stress float64) float64 { return 1 / math.Cbrt(min(max(stress/10, 1), 10)) }

// ByBlows is a resistance that grows with the blow count, up to a limit.
type ByBlows struct {
	PerBlow, Most float64
}

// At returns the resistance at a blow count.
func (b ByBlows) At(blows float64) float64 { return min(b.PerBlow*blows, b.Most) }

// PileResistance is what the ground gives the piles of one method: skin friction in Sand and Clay, and the Tip's
// resistance in dense sand.
type PileResistance struct {
	Sand, Clay, Tip ByBlows
}

// Piles.
var (
	PileResistances = code.NewTable(code.Recalled, partIV+", 2012, but 2017 for a driven tip; second-hand for piles cast in place",
		"skin friction and tip resistance of piles, in kN/m²", "杭の最大周面摩擦力度と先端の極限支持力度", map[string]PileResistance{
			"driven":           {ByBlows{2, 100}, ByBlows{10, 150}, ByBlows{130, 6500}},
			"vibro":            {ByBlows{2, 100}, ByBlows{10, 150}, ByBlows{130, 6500}},
			"cast-in-place":    {ByBlows{5, 200}, ByBlows{10, 150}, ByBlows{100, 3000}},
			"inner-excavation": {ByBlows{2, 100}, ByBlows{8, 100}, ByBlows{150, 7500}},
			"pre-bored":        {ByBlows{5, 150}, ByBlows{10, 100}, ByBlows{150, 7500}},
			"soil-cement":      {ByBlows{10, 300}, ByBlows{10, 200}, ByBlows{150, 7500}},
		})
	// BearingLayers has the least blow counts of a layer that bears a tip, the diameters below the tip that count, and
	// qd/c of clay.
	BearingLayers = code.NewTable(code.Recalled, partIV, "layers that bear a pile's tip", "杭の支持層の条件",
		struct{ Sand, Clay, Diameters, ClayFactor float64 }{30, 20, 3, 6})
	// SoftClayBlows is the blow count up to which clay is very soft.
	SoftClayBlows = code.NewTable(code.SecondHand, partIV, "blow count of very soft clay", "軟弱な粘性土のN値", 2.0)
	PileSafety    = code.NewTable(code.SecondHand, partIV, "safety factors of a pile under Level 1", "杭の安全率（レベル1）",
		struct{ Push, Pull float64 }{2, 3})
	FrictionPileSafety = code.NewTable(code.Recalled, partIV, "safety factor of a friction pile under Level 1", "摩擦杭の安全率（レベル1）", 3.0)
	// PileBodySafety is the yield stress of bars over their allowable stress in an earthquake.
	PileBodySafety = code.NewTable(code.Recalled, partIV, "safety factor of a pile's body under Level 1", "杭体の安全率（レベル1）", 1.15)
	// SquashShare is that of σck in a pile's axial strength, 0.85·σck·Ac + σy·As.
	SquashShare = code.NewTable(code.SecondHand, partIV+", 2012", "share of σck in a pile's axial strength", "杭体の押込み耐力における σck の係数", 0.85)
	// LateralFactors multiply the passive pressure. BehindFront is the share that is left to the other rows in sand.
	LateralFactors = code.NewTable(code.SecondHand, partIV+", 2012", "limit of a pile's lateral reaction", "水平地盤反力度の上限値の補正係数",
		struct{ Sand, Clay, SoftClay, BehindFront float64 }{3, 1.5, 1, 0.5})
	PassiveRule = code.NewTable(code.SecondHand, partIV+", 2012", "passive pressure in an earthquake", "地震時の受働土圧強度",
		code.Formula("pEp = KEp·σv′ + 2·c·√KEp, with Coulomb's KEp for a wall friction of φ/6"))
)

// PassiveCoefficient returns KEp.
func PassiveCoefficient(angle float64) float64 {
	wall := angle / 6
	root := math.Sqrt(math.Sin(angle+wall) * math.Sin(angle) / math.Cos(wall))
	return math.Pow(math.Cos(angle)/(1-root), 2) / math.Cos(wall)
}
