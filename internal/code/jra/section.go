package jra

import (
	"math"

	"github.com/taishin-fem/taishin/internal/code"
)

// The materials of a reinforced concrete section. All in this file is in newtons and millimetres.
var (
	ConcreteModuli = code.NewTable(code.SecondHand, partV, "modulus of concrete by its strength, in MPa", "コンクリートのヤング係数", code.Points{
		At:     []float64{21, 24, 27, 30, 40, 50, 60},
		Values: []float64{23500, 25000, 26500, 28000, 31000, 33000, 35000},
	})
	SteelModulus       = code.NewTable(code.SecondHand, partV, "modulus of bars, in MPa", "鉄筋のヤング係数", 200000.0)
	ReinforcedConcrete = code.NewTable(code.Recalled, "Specifications, part I",
		"unit weight in N/mm³ and E/G of reinforced concrete", "鉄筋コンクリートの単位重量と E/G",
		struct{ UnitWeight, ModulusRatio float64 }{24.5e-6, 2.3})
	CrackingRule = code.NewTable(code.SecondHand, partV, "flexural tensile strength", "コンクリートの曲げ引張強度",
		code.Formula("σbt = 0.23·σck^(2/3)"))
)

// CrackingStress returns the flexural tensile strength of concrete.
func CrackingStress(strength float64) float64 { return 0.23 * math.Pow(strength, 2./3) }

// Confined concrete. The law hysteresis.Hoshikuma works out ConfinementRule.
var (
	ConfinementRule = code.NewTable(code.Recalled, partV+", after Hoshikuma and others, 1997", "confined concrete",
		"横拘束コンクリートの応力度－ひずみ曲線",
		code.Formula("σcc = σck + 3.8·α·ρs·σsy; εcc = 0.002 + 0.033·β·ρs·σsy/σck; Edes = 11.2·σck²/(ρs·σsy); "+
			"α = β = 1 in a solid circle, and otherwise 0.2 and 0.4"))
	MostHoopRatio       = code.NewTable(code.Recalled, partV, "most hoop ratio ρs that counts", "横拘束筋体積比 ρs の上限", 0.018)
	MostConfiningStress = code.NewTable(code.Recalled, partV,
		"most yield stress of confining hoops since 2012, in MPa", "横拘束筋の降伏点の上限（2012年以降）", 345.0)
	StressDrops = code.NewTable(code.Recalled, partV, "share of σcc lost at the ultimate strain", "終局ひずみにおける応力度の低下率",
		struct{ TypeI, TypeII, Since2012 float64 }{0, 0.2, 0.5})
)

// LimitState is the state of a section that counts as ultimate. Its values are those of rc.Limit.
type LimitState int

// Before 2012 the state goes with the type of motion, and since then with the performance level.
const (
	UltimateTypeI LimitState = iota
	UltimateTypeII
	LimitState2
	LimitState3
)

// LimitStateOf returns the state that counts in an edition, under a motion, at performance level 2 or 3.
func LimitStateOf(edition int, motion Motion, level int) LimitState {
	switch {
	case edition >= 2012 && level == 3:
		return LimitState3
	case edition >= 2012:
		return LimitState2
	case motion == TypeI:
		return UltimateTypeI
	}
	return UltimateTypeII
}

// StressDrop returns the share of the confined concrete's peak stress that is lost in this state.
func (s LimitState) StressDrop() float64 {
	switch s {
	case UltimateTypeII:
		return StressDrops.Value.TypeII
	case LimitState2, LimitState3:
		return StressDrops.Value.Since2012
	}
	return StressDrops.Value.TypeI
}

// The plastic hinge.
var (
	HingeRuleBefore2012 = code.NewTable(code.Recalled, partV, "plastic hinge length before 2012", "塑性ヒンジ長（2012年より前）",
		code.Formula("Lp = 0.2·h − 0.1·D, from 0.1·D to 0.5·D"))
	HingeRule = code.NewTable(code.Recalled, partV, "plastic hinge length since 2012", "塑性ヒンジ長（2012年以降）",
		code.Formula("Lp = 9.5·σsy^(1/6)·(βs + βco)^(−1/3)·min(φ, 40), at most 0.15·h; βs = 384·E0·Ih/(ns·d′³·s); βco = 0.01·c0"))
	CircularRestraint = code.NewTable(code.Recalled, partV, "shares of a circle's diameter and bars in d′ and ns", "円形断面の d′ と ns の係数",
		struct{ Diameter, Bars float64 }{0.8, 0.3})
	BarStrainRule = code.NewTable(code.Recalled, partV, "limit of the bars' tensile strain since 2012", "軸方向鉄筋の許容引張ひずみ（2012年以降）",
		code.Formula("εst = c·(Lp/φ)^0.15·βs^0.2·βco^0.22; c = 0.025 in limit state 2, and 0.035 in 3"))
	// MostBarStrain is no rule of the specifications. Theirs let the bars of a lightly loaded, well confined section
	// stretch further than any steel can.
	MostBarStrain = code.NewTable(code.Recalled, "Caltrans Seismic Design Criteria, reduced ultimate tensile strain of A706 bars",
		"most tensile strain of the bars at an ultimate point", "終局時の軸方向鉄筋の引張ひずみの上限", 0.09)
)

// HingeLengthBefore2012 returns Lp from the height of the inertia force and the depth of the section.
func HingeLengthBefore2012(height, depth float64) float64 {
	return min(max(0.2*height-0.1*depth, 0.1*depth), 0.5*depth)
}

// HeldBar is a longitudinal bar that hoops and cover hold against buckling, as the rules since 2012 see it.
type HeldBar struct {
	// Cover is clear, to the bar's face.
	Diameter, Fy, Cover float64
	// HoopLength is the hoop's effective length d′, within which it holds Count bars.
	HoopDiameter, HoopSpacing, HoopLength, Count float64
}

// springs returns βs and βco.
func (b HeldBar) springs() (hoops, cover float64) {
	inertia := math.Pi * math.Pow(b.HoopDiameter, 4) / 64
	hoops = 384 * SteelModulus.Value * inertia / (b.Count * math.Pow(b.HoopLength, 3) * b.HoopSpacing)
	return hoops, 0.01 * b.Cover
}

// HingeLength returns Lp in a pier whose inertia force is at a height.
func (b HeldBar) HingeLength(height float64) float64 {
	hoops, cover := b.springs()
	return min(9.5*math.Pow(b.Fy, 1./6)/math.Cbrt(hoops+cover)*min(b.Diameter, 40), 0.15*height)
}

// StrainLimit returns the tensile strain that ends limit state 2 or 3 in such a pier.
func (b HeldBar) StrainLimit(state LimitState, height float64) float64 {
	factor := 0.025
	if state == LimitState3 {
		factor = 0.035
	}
	hoops, cover := b.springs()
	return factor * math.Pow(b.HingeLength(height)/b.Diameter, 0.15) * math.Pow(hoops, 0.2) * math.Pow(cover, 0.22)
}
