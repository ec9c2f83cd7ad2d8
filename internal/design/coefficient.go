package design

import (
	"fmt"
	"math"

	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/models"
)

// groundClass is table 4.3 of the 1972 guide.
func (c *calculation) groundClass() int {
	if has(c.Inputs, "ground") {
		return int(c.input("class", "ground", sheet.Plain, "ground class", "地盤種別").As("ground_class").Result)
	}
	n, metres := c.Parts["strata"][0].Numbers, c.units.Metres*(1+1e-12)
	c.Given("HA", n["alluvium"], sheet.Length, "alluvium over rock", "沖積層の厚さ")
	c.Given("HD", n["diluvium"], sheet.Length, "diluvium over rock", "洪積層の厚さ")
	c.Given("HS", n["soft"], sheet.Length, "soft layers", "軟弱層の厚さ")
	class := 4
	switch alluvium := n["alluvium"] * metres; {
	case alluvium == 0 && n["diluvium"]*metres < 10:
		class = 1
	case alluvium < 10:
		class = 2
	case alluvium < 25 && n["soft"]*metres < 5:
		class = 3
	}
	c.Given("class", float64(class), sheet.Plain, "ground class, by table 4.3", "地盤種別（表4.3）").As("ground_class")
	return class
}

func (c *calculation) seismicCoefficient() error {
	c.Step("Seismic coefficient method (equation 4.1)", "震度法における設計震度（式4.1）")
	zone, class := c.Words["zone"], c.groundClass()
	c.Given("ν1", map[string]float64{"A": 1, "B": 0.85, "C": 0.7}[zone], sheet.Plain, "factor of zone "+zone, "地域別補正係数（"+zone+"）")
	c.Given("ν2", []float64{0.9, 1, 1.1, 1.2}[class-1], sheet.Plain, "ground factor", "地盤別補正係数")
	c.input("ν3", "importance", sheet.Plain, "importance factor", "重要度別補正係数")
	c.Within("ν3", 0.8, 1.25, "table 4.4", "表4.4")
	c.Given("K0", 0.2, sheet.Plain, "standard coefficient", "標準設計水平震度")
	plain := c.Work("Kh = max(round2(ν1·ν2·ν3·K0), 0.1)", sheet.Plain, "seismic coefficient", "設計水平震度").As("coefficient")
	c.Note("round2 rounds to two decimals. No coefficient acts below the seismic ground surface, nor as a rule vertically.",
		"round2 は小数点以下2けたに丸める。耐震計算上の地盤面より下方、および鉛直方向には一般に震度を考慮しない。")
	if c.Parts["pier"] == nil && !has(c.Inputs, "period") && c.Words["period"] == "" {
		if c.Numbers["height"]*c.units.Metres > 25 {
			c.Warn("the height is outside the plain method's range of 0 to 25 m; give period or pier for the modified coefficient",
				"高さが震度法の適用範囲 0～25 m の外にある。修正震度法によること")
		}
		return nil
	}
	plain.As("unmodified")
	c.Step("Modified for response (equation 4.2, tables 4.5 to 4.7)", "応答を考慮した修正震度法（式4.2、表4.5～4.7）")
	if !c.period() {
		c.guidePeriod(c.Parts["pier"][0], class)
	}
	c.Work("β = "+responseFactor(class, "T", c.Value("T")), sheet.Plain, "factor for the period", "固有周期による補正係数").As("beta")
	c.Work("Khm = max(round2(β·Kh), 0.05)", sheet.Plain, "modified coefficient", "修正震度法における設計水平震度").As("coefficient")
	if has(c.Inputs, "height") && c.Numbers["height"]*c.units.Metres <= 25 && c.Value("Khm") < c.Value("Kh") {
		c.Warn("the modified method is for flexible piers, such as those above 25 m; here it lowers the coefficient of a shorter one",
			"修正震度法は高さ 25 m をこえるような橋脚を対象とする。ここでは低い橋脚の震度を低減している")
	}
	return nil
}

// responseFactor returns the formula of β in table 4.5.
func responseFactor(class int, symbol string, period float64) string {
	switch {
	case period < 0.5:
		return "1"
	case period <= []float64{1.1, 1.4, 1.7, 2}[class-1]:
		return "1.25"
	}
	return fmt.Sprintf("max(%g/%s, 0.5)", []float64{1.4, 1.75, 2.1, 2.5}[class-1], symbol)
}

func (c *calculation) guidePeriod(pier models.Inputs, class int) {
	n := pier.Numbers
	c.gravity()
	if has(pier, "weight") {
		c.Given("Wu", n["weight"], sheet.Force, "weight carried", "上部構造の重量")
	}
	c.Given("Wp", n["pier_weight"], sheet.Force, "weight of the pier", "橋脚躯体の重量")
	c.Given("EI", n["EI"], sheet.Rigidity, "flexural rigidity", "曲げ剛性")
	c.Given("h", n["height"], sheet.Length, "height of the pier", "橋脚躯体の高さ")
	formula := "2·π·√((0.3·Wp + Wu)·h³/(3·EI·g))"
	if system := pier.Words["system"]; system == "continuous-along" {
		formula = "π/8·√(Wp·h³/(EI·g))"
	} else if system == "continuous-across" && pier.Words["material"] == "steel" {
		formula = "2·π·√((0.3·Wp + Wu)·h³/(4.5·EI·g))"
		c.Warn("equation 4.4 is printed with 45·EI; 4.5, its probable meaning, is used", "式4.4 の 45·EI は 4.5·EI の誤植とみなした")
		if has(pier, "slenderness") {
			c.Given("lb", n["slenderness"], sheet.Plain, "length between the abutments over width", "橋台間距離と外側主げた間隔の比")
			c.Within("lb", 0, 50, "equation 4.4", "式4.4")
		}
	}
	if pier.Parts["caisson"] == nil {
		c.Work("T = "+formula, sheet.Seconds, "natural period", "固有周期").As("period")
		c.Note("The period formula needs the footing's base below the seismic ground surface.", "固有周期の算定式は基礎底面が耐震計算上の地盤面より下方にある場合に適用する。")
		return
	}
	c.Work("Tp = "+formula, sheet.Seconds, "period of the pier", "橋脚躯体の変形による固有周期").As("pier_period")
	n = pier.Parts["caisson"][0].Numbers
	c.Given("Wc", n["weight"], sheet.Force, "weight of the caisson", "ケーソンの重量")
	c.Given("l", n["length"], sheet.Length, "its length", "ケーソンの長さ")
	c.Given("b", n["width"], sheet.Length, "its width across the motion", "ケーソンの幅")
	c.Given("A", n["area"], sheet.Area, "area of its base", "底面積")
	c.Given("I", n["inertia"], sheet.Inertia, "second moment of its base", "底面の断面二次モーメント")
	c.Given("KH", n["kH"], sheet.Density, "horizontal subgrade reaction at the base", "水平方向地盤反力係数")
	c.Given("KV", n["kV"], sheet.Density, "vertical subgrade reaction", "鉛直方向地盤反力係数")
	c.Given("KS", n["kS"], sheet.Density, "shear subgrade reaction", "せん断ばね係数")
	c.Work("J = ((h + 2·l/3)²·Wu + (h²/3 + 2·h·l/3 + 4·l²/9)·Wp + l²·Wc/9)/g", "{F}·{L}·s²", "inertia in rocking", "回転慣性")
	c.Work("Kθ = KH·b·l³/36 + KS·A·l²/9 + KV·I", "{F}·{L}/rad", "stiffness in rocking", "回転ばね定数")
	c.Work("Tc = 2·π·√(J/Kθ)", sheet.Seconds, "period of the caisson", "ケーソンの回転による固有周期").As("caisson_period")
	factor := func(symbol string) float64 { return c.Value(responseFactor(class, symbol, c.Value(symbol))) }
	if formula = "Tp"; factor("Tc") > factor("Tp") {
		formula = "Tc"
	}
	c.Work("T = "+formula, sheet.Seconds, "the period that gives the larger β", "大きい β を与える固有周期").As("period")
}

func (c *calculation) honshuShikoku() error {
	c.Step("Coefficient for response (4.3)", "応答を考慮した設計震度（4.3）")
	c.period()
	c.withinTable("T")
	c.Given("KR", c.Spectrum.At(0)(c.Value("T")), sheet.Plain, "basic coefficient, from the deck's curve", "基本応答震度（入力した曲線）")
	c.input("a", "acceleration", sheet.Acceleration, "design acceleration", "地震動の設計加速度")
	c.input("a0", "standard", sheet.Acceleration, "that of the curve, 180 gal", "基準の加速度 180 gal")
	c.Work("μ1 = a/a0", sheet.Plain, "factor for the acceleration", "設計加速度による補正係数")
	c.input("μ2", "higher_modes", sheet.Plain, "factor for higher modes", "高次モードの影響による補正係数")
	c.input("μ3", "uniform", sheet.Plain, "factor for a uniform coefficient", "等分布震度に換算する補正係数")
	c.input("μ4", "orthogonal", sheet.Plain, "factor for movement across the motion", "直交方向の運動に対する補正係数")
	c.input("μ5", "experience", sheet.Plain, "factor from experience", "経験的事実に基づく補正係数")
	c.Work("KD = μ1·μ2·μ3·μ4·μ5·KR", sheet.Plain, "horizontal coefficient", "水平方向の設計震度").As("coefficient")
	c.Work("KV = KD/2", sheet.Plain, "vertical coefficient at that period", "鉛直方向の設計震度").As("vertical")
	c.Note("The curves are for pre-Tertiary rock with little cover, and about 180 gal.", "基本応答震度曲線は第3紀より古い支持層、180 gal 前後の地震動に適用する。")
	for _, m := range c.Motions {
		c.Step("Record "+m.Name+" (5.4)", "地震記録 "+m.Name+"（5.4）").Key = "motion " + m.Name
		c.Given("ap", m.Peak(), sheet.Acceleration, "peak acceleration", "最大加速度").As("peak")
		if scale := c.Work("s = a/ap", sheet.Plain, "factor to the design acceleration", "設計加速度に対する倍率").As("scale").Result; math.Abs(scale-1) > 1e-3 {
			gal := sheet.Number(c.Value("a") * c.units.Metres * 100)
			c.Warn(fmt.Sprintf("motion %q is not at the design acceleration; give it peak: %s gal", m.Name, gal),
				fmt.Sprintf("地震動 %q は設計加速度 %s gal に調整されていない", m.Name, gal))
		}
	}
	return nil
}

func (c *calculation) erection() error {
	c.Step("The completed structure", "完成時")
	c.inputOrResult("K", "coefficient", sheet.Plain, "seismic coefficient", "完成時の設計震度")
	for _, stage := range c.Parts["stages"] {
		name := stage.Words["name"]
		c.Step("Stage "+name, "架設段階 "+name).Key = "stage " + name
		if has(stage, "share") {
			c.Given("s", stage.Numbers["share"], sheet.Plain, "share that the engineer has chosen", "完成時に対する割合")
			c.Work("Ke = s·K", sheet.Plain, "coefficient during erection", "架設時設計震度").As("coefficient")
		} else {
			c.Given("Ke", 0.1, sheet.Plain, "coefficient for important temporary works", "重要な仮設物の設計水平震度").As("coefficient")
		}
		if has(stage, "weight") {
			c.Given("W", stage.Numbers["weight"], sheet.Force, "basic vertical load", "基本鉛直荷重")
			c.Work("H = Ke·W", sheet.Force, "seismic load", "地震荷重").As("force")
		}
	}
	return nil
}

func (c *calculation) addedMass() error {
	water := c.Parts["water"][0]
	n := water.Numbers
	c.Step("Pier in water (5.6)", "水中構造物（5.6）")
	c.Given("d", n["surface"]-n["bed"], sheet.Length, "depth of water", "水深")
	c.Given("A", n["area"], sheet.Area, "area of the section", "水平断面積")
	c.Given("α", n["alpha"], sheet.Plain, "factor for the mode of movement", "運動様式による補正係数")
	c.Given("γw", n["unit_weight"], sheet.Density, "unit weight of water", "水の単位重量")
	c.gravity()
	for axis, name := range []string{"ux", "uz"} {
		c.Step("Motion in "+name, name+" 方向").Key = name
		c.Given("a", water.Lists["size"][axis], sheet.Length, "length along the motion", "地震動に平行な長さ")
		c.Given("b", water.Lists["size"][1-axis], sheet.Length, "width across the motion", "地震動に直角な幅")
		c.Within("b/d", 0, 4, "the shape factor", "形状による補正係数")
		formula := "β = b/a·(1 − b/(4·d))"
		if c.Value("b/d") > 2 {
			formula = "β = b/a·(0.7 − min(b/d, 4)/10)"
		}
		c.Work(formula, sheet.Plain, "shape factor", "形状による補正係数").As("beta")
		c.Confirm("md = α·β·γw/g·A", water.Lists["at_bed"][axis], "{F}·s²/{L}²", "mass per height at the bed", "水底における単位高さ当りの付加質量").As("at_bed")
		c.Work("Mw = 3/4·md·d", sheet.Mass, "whole mass, of md·(x/d)^(1/3) at the depth x", "付加質量の合計").As("mass")
		c.Work("yw = 3/7·d", sheet.Length, "height of its centre above the bed", "水底から重心までの高さ").As("centre")
		if has(water, "applied") {
			c.Given("s", n["applied"], sheet.Plain, "share of it that lies along the elements", "モデルに付加した割合").As("applied")
		}
	}
	return nil
}
