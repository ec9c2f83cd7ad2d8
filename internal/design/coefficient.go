package design

import (
	"fmt"

	"github.com/taishin-fem/taishin/internal/code/erection"
	"github.com/taishin-fem/taishin/internal/input/methods"
	"github.com/taishin-fem/taishin/internal/sheet"
)

// groundClass is table 4.3 of the 1972 guide.
func (c *calculation) groundClass(in *methods.SeismicCoefficient) int {
	if in.Ground > 0 {
		return int(c.Given("class", float64(in.Ground), sheet.Plain, "ground class", "地盤種別").As("ground_class").Result)
	}
	strata, limits, metres := in.Strata, erection.Strata.Value, c.units.Metres*(1+1e-12)
	c.Given("HA", strata.Alluvium, sheet.Length, "alluvium over rock", "沖積層の厚さ")
	c.Given("HD", strata.Diluvium, sheet.Length, "diluvium over rock", "洪積層の厚さ")
	c.Given("HS", strata.Soft, sheet.Length, "soft layers", "軟弱層の厚さ")
	class := 4
	switch alluvium := strata.Alluvium * metres; {
	case alluvium == 0 && strata.Diluvium*metres < limits.Class1Diluvium:
		class = 1
	case alluvium < limits.Class2Alluvium:
		class = 2
	case alluvium < limits.Class3Alluvium && strata.Soft*metres < limits.Class3Soft:
		class = 3
	}
	c.Given("class", float64(class), sheet.Plain, "ground class, by table 4.3", "地盤種別（表4.3）").As("ground_class")
	return class
}

func (c *calculation) seismicCoefficient(in *methods.SeismicCoefficient) error {
	c.Step("Seismic coefficient method (equation 4.1)", "震度法における設計震度（式4.1）")
	zone, class := in.Zone, c.groundClass(in)
	c.Given("ν1", erection.ZoneFactors.Value[zone], sheet.Plain, "factor of zone "+zone, "地域別補正係数（"+zone+"）")
	c.Given("ν2", erection.GroundClasses.Value[class-1].Factor, sheet.Plain, "ground factor", "地盤別補正係数")
	c.Given("ν3", in.Importance, sheet.Plain, "importance factor", "重要度別補正係数")
	c.Within("ν3", erection.ImportanceFactors.Value.Class2, erection.ImportanceFactors.Value.Most, "table 4.4", "表4.4")
	c.Given("K0", erection.StandardCoefficient.Value, sheet.Plain, "standard coefficient", "標準設計水平震度")
	least, isTall := erection.LeastCoefficients.Value, in.Height*c.units.Metres > erection.PlainHeight.Value
	plain := c.Work(fmt.Sprintf("Kh = max(round2(ν1·ν2·ν3·K0), %g)", least.Plain), sheet.Plain,
		"seismic coefficient", "設計水平震度").As("coefficient")
	c.Note("round2 rounds to two decimals. No coefficient acts below the seismic ground surface, nor as a rule vertically.",
		"round2 は小数点以下2けたに丸める。耐震計算上の地盤面より下方、および鉛直方向には一般に震度を考慮しない。")
	if in.Pier == nil && !in.Period.Given() {
		if isTall {
			c.Warn("the height is outside the plain method's range of 0 to 25 m; give period or pier for the modified coefficient",
				"高さが震度法の適用範囲 0～25 m の外にある。修正震度法によること")
		}
		return nil
	}
	plain.As("unmodified")
	c.Step("Modified for response (equation 4.2, tables 4.5 to 4.7)", "応答を考慮した修正震度法（式4.2、表4.5～4.7）")
	if !c.period(in.Period) {
		c.guidePeriod(in.Pier, class)
	}
	c.Work("β = "+responseFactor(class, "T", c.Value("T")), sheet.Plain, "factor for the period", "固有周期による補正係数").As("beta")
	c.Work(fmt.Sprintf("Khm = max(round2(β·Kh), %g)", least.Modified), sheet.Plain,
		"modified coefficient", "修正震度法における設計水平震度").As("coefficient")
	if in.Height > 0 && !isTall && c.Value("Khm") < c.Value("Kh") {
		c.Warn("the modified method is for flexible piers, such as those above 25 m; here it lowers the coefficient of a shorter one",
			"修正震度法は高さ 25 m をこえるような橋脚を対象とする。ここでは低い橋脚の震度を低減している")
	}
	return nil
}

// responseFactor returns the formula of β in table 4.5.
func responseFactor(class int, symbol string, period float64) string {
	shape, own := erection.Response.Value, erection.GroundClasses.Value[class-1]
	switch {
	case period < shape.Start:
		return "1"
	case period <= own.Corner:
		return fmt.Sprint(shape.Plateau)
	}
	return fmt.Sprintf("max(%g/%s, %g)", own.Fall, symbol, shape.Floor)
}

func (c *calculation) guidePeriod(pier *methods.GuidePier, class int) {
	c.gravity()
	if pier.Weight > 0 {
		c.Given("Wu", pier.Weight, sheet.Force, "weight carried", "上部構造の重量")
	}
	c.Given("Wp", pier.PierWeight, sheet.Force, "weight of the pier", "橋脚躯体の重量")
	c.Given("EI", pier.EI, sheet.Rigidity, "flexural rigidity", "曲げ剛性")
	c.Given("h", pier.Height, sheet.Length, "height of the pier", "橋脚躯体の高さ")
	formula := "2·π·√((0.3·Wp + Wu)·h³/(3·EI·g))"
	if pier.System == methods.ContinuousAlong {
		formula = "π/8·√(Wp·h³/(EI·g))"
	} else if pier.System == methods.ContinuousAcross && pier.Steel {
		formula = fmt.Sprintf("2·π·√((0.3·Wp + Wu)·h³/(%g·EI·g))", erection.SteelPierFactor.Value)
		c.uses(erection.SteelPierFactor.Source)
		c.Warn("equation 4.4 is printed with 45·EI; 4.5, its probable meaning, is used", "式4.4 の 45·EI は 4.5·EI の誤植とみなした")
		if pier.Slenderness > 0 {
			c.Given("lb", pier.Slenderness, sheet.Plain, "length between the abutments over width", "橋台間距離と外側主げた間隔の比")
			c.Within("lb", 0, erection.MostSlenderness.Value, "equation 4.4", "式4.4")
		}
	}
	if pier.Caisson == nil {
		c.Work("T = "+formula, sheet.Seconds, "natural period", "固有周期").As("period")
		c.Note("The period formula needs the footing's base below the seismic ground surface.", "固有周期の算定式は基礎底面が耐震計算上の地盤面より下方にある場合に適用する。")
		return
	}
	c.Work("Tp = "+formula, sheet.Seconds, "period of the pier", "橋脚躯体の変形による固有周期").As("pier_period")
	caisson := pier.Caisson
	c.Given("Wc", caisson.Weight, sheet.Force, "weight of the caisson", "ケーソンの重量")
	c.Given("l", caisson.Length, sheet.Length, "its length", "ケーソンの長さ")
	c.Given("b", caisson.Width, sheet.Length, "its width across the motion", "ケーソンの幅")
	c.Given("A", caisson.Area, sheet.Area, "area of its base", "底面積")
	c.Given("I", caisson.Inertia, sheet.Inertia, "second moment of its base", "底面の断面二次モーメント")
	c.Given("KH", caisson.KH, sheet.Density, "horizontal subgrade reaction at the base", "水平方向地盤反力係数")
	c.Given("KV", caisson.KV, sheet.Density, "vertical subgrade reaction", "鉛直方向地盤反力係数")
	c.Given("KS", caisson.KS, sheet.Density, "shear subgrade reaction", "せん断ばね係数")
	c.Work("J = ((h + 2·l/3)²·Wu + (h²/3 + 2·h·l/3 + 4·l²/9)·Wp + l²·Wc/9)/g", "{F}·{L}·s²", "inertia in rocking", "回転慣性")
	c.Work("Kθ = KH·b·l³/36 + KS·A·l²/9 + KV·I", "{F}·{L}/rad", "stiffness in rocking", "回転ばね定数")
	c.Work("Tc = 2·π·√(J/Kθ)", sheet.Seconds, "period of the caisson", "ケーソンの回転による固有周期").As("caisson_period")
	factor := func(symbol string) float64 { return c.Value(responseFactor(class, symbol, c.Value(symbol))) }
	formula = "Tp"
	if factor("Tc") > factor("Tp") {
		formula = "Tc"
	}
	c.Work("T = "+formula, sheet.Seconds, "the period that gives the larger β", "大きい β を与える固有周期").As("period")
}
