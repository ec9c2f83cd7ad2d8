// Package yoneda holds the tables of Yoneda and Nishizawa's estimate for cable-stayed bridges.
package yoneda

import "github.com/taishin-fem/taishin/internal/code"

// StayRanges are the values of hc/H at which the tables are given.
var StayRanges = code.NewTable(code.Confirmed, "Tables 1 to 7", "stay ranges hc/H", "ケーブルの範囲 hc/H",
	[]float64{0.15, 0.3, 0.375, 0.45})

// Line is Slope·log10(PTG) + Constant, at a tower stiffness Σ3EI/H³ in tf/m.
type Line struct {
	Stiffness, Slope, Constant float64
}

// Lines has a list of lines for each of the [StayRanges].
type Lines [4][]Line

// At interpolates in the stiffness and the stay range, and holds the ends.
func (t Lines) At(stayRange, stiffness, logarithm float64) float64 {
	byRange := code.Points{At: StayRanges.Value}
	for _, lines := range t {
		var byStiffness code.Points
		for _, l := range lines {
			byStiffness.At = append(byStiffness.At, l.Stiffness)
			byStiffness.Values = append(byStiffness.Values, l.Slope*logarithm+l.Constant)
		}
		byRange.Values = append(byRange.Values, byStiffness.Held(stiffness))
	}
	return byRange.Held(stayRange)
}

// SpanRatioRow has α at the span ratios 0.40 and 0.45.
type SpanRatioRow struct {
	PTG, At40, At45 float64
}

// In print, table 4 has these lines for both of its last two ranges.
var proppedWide = []Line{{100, 0.083, 0.768}, {400, 0.122, 0.789}, {700, 0.130, 0.822}, {1000, 0.132, 0.854}, {1500, 0.129, 0.900}}

// The tables. Effective masses are in per cent.
var (
	TowerFactors = code.NewTable(code.Confirmed, "Table 1", "factor α on the tower's height", "タワー剛性の補正係数 α", Lines{
		{{100, 0.062, 0.991}, {1500, 0.078, 1.006}},
		{{100, 0.180, 0.824}, {400, 0.211, 0.830}, {1000, 0.217, 0.854}, {1500, 0.219, 0.867}},
		{{100, 0.243, 0.727}, {400, 0.302, 0.706}, {700, 0.312, 0.717}, {1000, 0.316, 0.729}, {1500, 0.318, 0.747}},
		{{100, 0.312, 0.616}, {400, 0.401, 0.564}, {700, 0.419, 0.571}, {1000, 0.427, 0.582}, {1500, 0.434, 0.600}},
	})
	FreeMasses = code.NewTable(code.Confirmed, "Table 2", "effective mass without springs", "有効質量比（オールフリー）", Lines{
		{{100, 0, 99}},
		{{100, -1.392, 98.7}, {400, -2.882, 100.9}},
		{{100, -2.580, 98.8}, {400, -4.443, 101.3}},
		{{100, -4.762, 100}, {400, -6.836, 102}},
	})
	SpanRatioFactors = code.NewTable(code.Confirmed, "Table 3", "α by the span ratio", "支間長比による α", []SpanRatioRow{
		{10, 1.027, 1.029}, {50, 1.264, 1.278}, {100, 1.412, 1.429}, {400, 1.680, 1.699}, {800, 1.773, 1.791},
	})
	ProppedFactors = code.NewTable(code.Confirmed, "Table 4, whose rows for 0.45 repeat those for 0.375: a probable misprint",
		"α with intermediate piers", "中間支点がある場合の α", Lines{
			{{100, 0.057, 0.821}, {1500, 0.033, 1.023}},
			{{100, 0.072, 0.768}, {400, 0.099, 0.819}, {1000, 0.099, 0.900}, {1500, 0.094, 0.945}},
			proppedWide,
			proppedWide,
		})
	ProppedMass = code.NewTable(code.Confirmed, "The text", "effective mass with intermediate piers", "中間支点がある場合の有効質量比", 95.0)
	LinkFactors = code.NewTable(code.Confirmed, "Table 5", "factor β on links", "リンク剛性の補正係数 β", Lines{
		{{100, 0, 0.81}}, {{100, 0, 0.77}}, {{100, 0, 0.73}}, {{100, 0, 0.68}},
	})
	SpringFactors = code.NewTable(code.Confirmed, "Table 6", "factor γ on springs", "水平ばねの補正係数 γ", Lines{
		{{100, -0.017, 1.009}}, {{100, -0.048, 1.028}}, {{100, -0.074, 1.043}}, {{100, -0.107, 1.059}},
	})
	SprungMasses = code.NewTable(code.Confirmed, "Table 7", "effective mass with springs", "有効質量比（水平ばねあり）", Lines{
		{{100, -1.641, 101.2}},
		{{100, -7.612, 105.1}, {400, -5.817, 104.4}},
		{{100, -13.55, 109.5}, {400, -9.045, 106.4}},
		{{100, -19.90, 112.2}, {400, -12.77, 108.3}},
	})
)

// Tables lists this package's tables.
func Tables() []code.Entry {
	return []code.Entry{
		StayRanges, TowerFactors, FreeMasses, SpanRatioFactors, ProppedFactors, ProppedMass, LinkFactors, SpringFactors, SprungMasses,
	}
}
