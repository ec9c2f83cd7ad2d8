// Package erection holds the constants of appendix II of the guide to the erection of steel structures. It quotes the
// highway bridge guide of 1972 and the Honshu-Shikoku seismic standard of 1977. Lengths are in metres.
package erection

import "github.com/taishin-fem/taishin/internal/code"

// GroundClass has a class's factor ν2, and the shape of its β: the plateau ends at the period Corner, and Fall/T follows.
type GroundClass struct {
	Factor, Corner, Fall float64
}

// The guide of 1972.
var (
	StandardCoefficient = code.NewTable(code.Confirmed, "Equation 4.1", "standard coefficient K0", "標準設計水平震度 K0", 0.2)
	LeastCoefficients   = code.NewTable(code.Confirmed, "Equations 4.1 and 4.2", "least seismic coefficients", "設計水平震度の下限値",
		struct{ Plain, Modified float64 }{0.1, 0.05})
	ZoneFactors = code.NewTable(code.Confirmed, "Table 4.1", "zone factor ν1", "地域別補正係数 ν1",
		map[string]float64{"A": 1, "B": 0.85, "C": 0.7})
	// Strata are the thicknesses over rock below which ground is of the classes 1, 2 and 3.
	Strata = code.NewTable(code.Confirmed, "Table 4.3", "thicknesses that part the ground classes", "地盤種別の区分",
		struct{ Class1Diluvium, Class2Alluvium, Class3Alluvium, Class3Soft float64 }{10, 10, 25, 5})
	GroundClasses = code.NewTable(code.Confirmed, "Tables 4.3 and 4.5", "ground classes 1 to 4", "地盤別補正係数と β", []GroundClass{
		{0.9, 1.1, 1.4},
		{1, 1.4, 1.75},
		{1.1, 1.7, 2.1},
		{1.2, 2, 2.5},
	})
	// Response has what the classes' β share. It is 1 below the period Start.
	Response = code.NewTable(code.Confirmed, "Table 4.5", "factor β for the period", "固有周期による補正係数 β",
		struct{ Start, Plateau, Floor float64 }{0.5, 1.25, 0.5})
	ImportanceFactors = code.NewTable(code.Confirmed, "Table 4.4", "importance factor ν3", "重要度別補正係数 ν3",
		struct{ Class1, Class2, Most float64 }{1, 0.8, 1.25})
	PlainHeight = code.NewTable(code.Confirmed, "Section 4.1", "height up to which the plain method holds", "震度法を適用する高さの上限", 25.0)
	// SteelPierFactor stands in the period formula where a cantilever has 3.
	SteelPierFactor = code.NewTable(code.Recalled, "Equation 4.4, which prints 45", "factor on EI of a steel pier", "鋼製橋脚の EI の係数",
		4.5)
	MostSlenderness = code.NewTable(code.Confirmed, "Equation 4.4", "most length over width of the girder", "橋台間距離と外側主げた間隔の比の上限", 50.0)
)

// The Honshu-Shikoku standard, and the stages of erection.
var (
	DesignAcceleration   = code.NewTable(code.Confirmed, "Honshu-Shikoku standard, 2.2", "design acceleration, in m/s²", "設計加速度", 1.8)
	TemporaryCoefficient = code.NewTable(code.Confirmed, "Guide for temporary works, article 10",
		"coefficient of important temporary works", "重要な仮設物の設計水平震度", 0.1)
	WaterDensity   = code.NewTable(code.Recalled, "Common practice", "density of sea water, in kg/mm³", "海水の密度", 1.03e-6)
	WaterShapeRule = code.NewTable(code.Confirmed, "Honshu-Shikoku standard, 5.6", "shape factor of added mass", "付加質量の形状による補正係数",
		code.Formula("β = b/a·(1 − b/(4·d)) up to b/d = 2, then b/a·(0.7 − b/(10·d)) up to b/d = 4"))
)

// WaterShape returns β over b/a, for a pier whose width is a multiple of the water's depth. Beyond 4 it holds its value.
func WaterShape(widthOverDepth float64) float64 {
	if widthOverDepth > 2 {
		return 0.7 - min(widthOverDepth, 4)/10
	}
	return 1 - widthOverDepth/4
}

// Tables lists this package's tables.
func Tables() []code.Entry {
	return []code.Entry{
		StandardCoefficient, LeastCoefficients, ZoneFactors, Strata, GroundClasses, Response, ImportanceFactors, PlainHeight,
		SteelPierFactor, MostSlenderness, DesignAcceleration, TemporaryCoefficient, WaterDensity, WaterShapeRule,
	}
}
