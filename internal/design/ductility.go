package design

import (
	"fmt"
	"math"

	"github.com/taishin-fem/taishin/internal/jra"
	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/models"
)

var motionNames = map[string]sheet.Text{"type-1": {"Type I", "タイプI"}, "type-2": {"Type II", "タイプII"}}

type failureMode int

const (
	flexure failureMode = iota
	shearAfterYield
	shearFirst
)

var failureNames = []sheet.Text{{"flexure", "曲げ破壊型"}, {"shear after flexural yield", "曲げ損傷からせん断破壊移行型"}, {"shear", "せん断破壊型"}}

func classify(shear, capacity, uncycled float64) failureMode {
	switch {
	case shear <= capacity:
		return flexure
	case shear <= uncycled:
		return shearAfterYield
	}
	return shearFirst
}

func (c *calculation) ductilityMethod() error {
	edition, level := c.Numbers["edition"], c.Numbers["level"]
	c.Step(fmt.Sprintf("Edition of %g, performance level %g, ground type %g", edition, level, c.Numbers["ground"]),
		fmt.Sprintf("%g年版、耐震性能%g、%g種地盤", edition, level, c.Numbers["ground"]))
	c.input("WU", "weight", sheet.Force, "weight carried", "上部構造の重量")
	c.input("WP", "pier_weight", sheet.Force, "weight of the pier", "橋脚の重量")
	known := c.period()
	if !known {
		c.Note("The period is that on a fixed base and fixed bearings. For the foundation's movement, give period.", "固有周期は基礎と支承を固定とした値である。")
	}
	for _, m := range c.Parts["motions"] {
		name := motionNames[m.Words["kind"]]
		c.Step(name[0]+" motion", name[1]+"の地震動").Key = m.Words["kind"]
		mode, err := c.lateralCapacity(m)
		if err != nil {
			return err
		}
		if !known {
			c.Work("δ = (WU + 0.3·WP)·δy/Pu", sheet.Length, "sway under the weights, at the yield stiffness", "降伏剛性による変位")
			c.periodOfSway()
		}
		c.ductilityChecks(m, mode, name)
	}
	if edition == 2017 {
		c.Warn("the factors of 2017 are weakly recalled, and its partial factors on shear are not applied", "2017年版の係数は不確かであり、せん断の部分係数は考慮していない")
	}
	c.unconfirmed("all constants of this method but the zone factors", "地域別補正係数を除くすべての定数")
	return nil
}

// lateralCapacity finds Pu, δy, δu, the failure mode and Pa.
func (c *calculation) lateralCapacity(m models.Inputs) (failureMode, error) {
	if has(c.Inputs, "height") {
		c.input("h", "height", sheet.Length, "height of the inertia force", "慣性力作用位置までの高さ")
	}
	if m.Words["pushover"] != "" {
		return c.frameCapacity(m)
	}
	if has(m, "Mu") {
		c.pierCapacity(m)
	} else {
		c.Given("Pu", m.Lists["yield"][1], sheet.Force, "ultimate lateral strength", "終局水平耐力").As("Pu")
		c.Given("δy", m.Lists["yield"][0], sheet.Length, "yield displacement", "降伏変位").As("yield_displacement")
		c.Given("δu", m.Numbers["ultimate"], sheet.Length, "ultimate displacement", "終局変位").As("ultimate_displacement")
	}
	capacity, uncycled := c.shearCapacity(c.Inputs, m)
	mode := classify(c.Value("Pu"), capacity.As("Ps").Result, uncycled.As("Ps0").Result)
	c.Decide(failureNames[mode], []string{"Pu ≤ Ps", "Ps < Pu ≤ Ps0", "Ps0 < Pu"}[mode], "failure mode", "破壊形態").As("failure_mode")
	c.Work("Pa = "+[]string{"Pu", "Pu", "Ps0"}[mode], sheet.Force, "lateral capacity", "地震時保有水平耐力").As("Pa")
	if has(m, "Mu") && mode == flexure {
		c.Check("Mc/h ≤ Pu", sheet.Force, motionNames[m.Words["kind"]][0]+": cracking force", motionNames[m.Words["kind"]][1]+"：ひび割れ水平耐力")
	}
	return mode, nil
}

func (c *calculation) pierCapacity(m models.Inputs) {
	n := m.Numbers
	c.Given("N", n["N"], sheet.Force, "axial force", "軸力")
	if share := n["N"] / c.Value("WU + WP"); share <= 0 {
		c.Warn("the section has no compression, which overstates its ductility; give it its axial force", "断面に圧縮軸力が与えられておらず、変形性能を過大に評価する")
	} else if share < 0.8 || share > 1.2 {
		c.Note("The section's axial force differs from WU + WP, as it may at a fixed pier of a continuous girder.", "断面の軸力は WU + WP と異なる（連続桁の固定橋脚などでは差が生じる）。")
	}
	c.Given("h", n["h"], sheet.Length, "height of the inertia force", "慣性力作用位置までの高さ")
	c.Given("Mc", n["Mc"], sheet.Moment, "cracking moment, by section analysis", "ひび割れモーメント（断面解析）")
	c.Given("My0", n["My0"], sheet.Moment, "moment at first yield", "初降伏モーメント")
	c.Given("φy0", n["φy0"], sheet.Curvature, "curvature at first yield", "初降伏曲率")
	c.Given("Mu", n["Mu"], sheet.Moment, "moment at the ultimate or limit state", "終局（限界状態）モーメント")
	c.Given("φu", n["φu"], sheet.Curvature, "curvature there", "終局（限界状態）曲率")
	c.Given("δy0", n["δy0"], sheet.Length, "displacement at first yield, ∫φ·y dy", "初降伏変位 ∫φ·y dy")
	c.Given("Lp", n["Lp"], sheet.Length, "plastic hinge length", "塑性ヒンジ長")
	c.Work("Pu = Mu/h", sheet.Force, "ultimate lateral strength", "終局水平耐力").As("Pu")
	c.Work("φy = Mu/My0·φy0", sheet.Curvature, "yield curvature", "降伏曲率")
	c.Work("δy = Mu/My0·δy0", sheet.Length, "yield displacement", "降伏変位").As("yield_displacement")
	c.Confirm("δu = δy + (φu − φy)·Lp·(h − Lp/2)", n["δu"], sheet.Length, "ultimate displacement", "終局変位").As("ultimate_displacement")
}

// shearCapacity adds Ps and Ps0 of a pier under a motion.
func (c *calculation) shearCapacity(pier, m models.Inputs) (capacity, uncycled *sheet.Row) {
	if given := pier.Lists["shear"]; given != nil {
		return c.Given("Ps", given[map[string]int{"type-1": 0, "type-2": 1}[m.Words["kind"]]], sheet.Force, "shear capacity", "せん断耐力"),
			c.Given("Ps0", given[2], sheet.Force, "shear capacity without cycling", "せん断耐力（cc = 1）")
	}
	n := pier.Numbers
	c.Given("b", c.length(n["b"]), sheet.Length, "width in shear", "断面の幅")
	c.Given("d", c.length(n["d"]), sheet.Length, "effective depth", "有効高")
	c.Given("As", c.units.FromMillimetres(n["As"], 0, 2), sheet.Area, "bars on the tension side", "引張側の軸方向鉄筋量")
	steel := c.Work("pt = 100·As/(b·d)", "%", "tension steel ratio", "軸方向引張鉄筋比").Result
	c.Given("σck", n["fc"], "MPa", "concrete strength", "コンクリートの設計基準強度")
	c.Within("σck", 21, 40, "the table of τc", "τc の表")
	if steel < 0.2 {
		c.Within("pt", 0.2, 1, "the table of cpt", "cpt の表")
	}
	c.Given("τc", c.stress(lookUp(n["fc"], []float64{21, 24, 27, 30, 40}, []float64{0.33, 0.35, 0.36, 0.37, 0.41})), sheet.Stress,
		"shear stress that concrete takes", "コンクリートが負担できる平均せん断応力度")
	c.Given("ce", lookUp(n["d"], []float64{1000, 3000, 5000, 10000}, []float64{1, 0.7, 0.6, 0.5}), sheet.Plain, "factor for depth", "有効高に関する補正係数")
	c.Given("cpt", lookUp(steel, []float64{0.2, 0.3, 0.5, 1}, []float64{0.9, 1, 1.2, 1.5}), sheet.Plain, "factor for tension steel", "引張鉄筋比に関する補正係数")
	c.Given("cc", m.Numbers["cc"], sheet.Plain, "factor for load reversals", "正負交番繰返し作用に関する補正係数")
	c.Work("Sc0 = ce·cpt·τc·b·d", sheet.Force, "concrete's share without cycling", "コンクリートが負担するせん断耐力（cc = 1）")
	c.Given("n", n["legs"], sheet.Plain, "legs of hoops and ties", "帯鉄筋・中間帯鉄筋の本数")
	c.Given("Ah", c.units.FromMillimetres(n["Ah"], 0, 2), sheet.Area, "area of a leg", "帯鉄筋1本の断面積")
	c.Given("a", c.length(n["a"]), sheet.Length, "their spacing", "帯鉄筋の間隔")
	c.Given("σsy", c.stress(min(n["fyh"], 345)), sheet.Stress, "their yield stress, at most 345 MPa", "帯鉄筋の降伏点（上限 345 N/mm²）")
	reach := "d/1.15"
	if n["span"] > 0 {
		c.Given("hs", c.length(n["span"]), sheet.Length, "shear span", "せん断スパン")
		reach = "min(d/1.15, hs)"
	}
	c.Work("Ss = n·Ah·σsy·"+reach+"/a", sheet.Force, "hoops' share", "帯鉄筋が負担するせん断耐力")
	return c.Work("Ps = cc·Sc0 + Ss", sheet.Force, "shear capacity", "せん断耐力"),
		c.Work("Ps0 = Sc0 + Ss", sheet.Force, "shear capacity without cycling", "せん断耐力（cc = 1）")
}

// frameCapacity reads a pushover as straight through first yield, and flat at the
// force of the first ultimate point.
func (c *calculation) frameCapacity(m models.Inputs) (failureMode, error) {
	push := c.earlier[m.Words["pushover"]]
	yield, _ := firstEvent(push.Trace, false)
	ultimate, found := firstEvent(push.Trace, true)
	if !found {
		return 0, fmt.Errorf("no law reaches its ultimate point in %q; push further, with until: ultimate", push.Name)
	}
	if yield.At == 0 || yield.BaseShear*ultimate.BaseShear <= 0 {
		return 0, fmt.Errorf("%q gives no capacity: a law has yielded before it starts, or no strength is left at the ultimate point", push.Name)
	}
	c.Given("Py0", math.Abs(yield.BaseShear), sheet.Force, "force at first yield, from "+push.Name, "初降伏水平耐力（"+push.Name+"）")
	c.Given("δy0", math.Abs(yield.Displacement), sheet.Length, "displacement at first yield", "初降伏変位")
	c.Given("Pu", math.Abs(ultimate.BaseShear), sheet.Force, "force at the first ultimate point", "終局水平耐力").As("Pu")
	c.Given("δu", math.Abs(ultimate.Displacement), sheet.Length, "ultimate displacement", "終局変位").As("ultimate_displacement")
	c.Work("δy = Pu/Py0·δy0", sheet.Length, "yield displacement", "降伏変位").As("yield_displacement")
	mode, margin := flexure, math.Inf(1)
	for _, pier := range c.Parts["piers"] {
		capacity, uncycled := c.shearCapacity(pier, m)
		for _, member := range indices(pier.Lists["elements"]) {
			name, shear := c.structure.Model().Members[member].Name, push.peakAmong(c.structure, member, shearFreedoms(c.structure, member))
			c.Given("S", shear, sheet.Force, name+": greatest shear", name+"：最大せん断力")
			own := classify(shear, capacity.Result, uncycled.Result)
			c.Decide(failureNames[own], []string{"S ≤ Ps", "Ps < S ≤ Ps0", "Ps0 < S"}[own], name+": failure mode", name+"：破壊形態")
			mode, margin = max(mode, own), min(margin, uncycled.Result/shear)
		}
	}
	c.Decide(failureNames[mode], "", "failure mode, the worst", "破壊形態").As("failure_mode")
	formula := "Pa = Pu"
	if mode == shearFirst {
		// Up to first yield the shears grow in proportion, so this is a lower bound.
		c.Given("s", margin, sheet.Plain, "least Ps0/S", "Ps0/S の最小値")
		formula = "Pa = s·Py0"
	}
	c.Work(formula, sheet.Force, "lateral capacity", "地震時保有水平耐力").As("Pa")
	return mode, nil
}

// standardCoefficient returns the branch of khc0 that holds at a period.
func standardCoefficient(curve []float64, period float64) string {
	power := func(p float64) string {
		if thirds := 3 * p; math.Abs(thirds-math.Round(thirds)) < 1e-9 {
			return fmt.Sprintf("(%.0f/3)", thirds)
		}
		return fmt.Sprint(p)
	}
	switch {
	case period < curve[4]:
		return fmt.Sprintf("max(%g·T^%s, %g)", curve[0], power(curve[1]), curve[2])
	case period > curve[5]:
		return fmt.Sprintf("%g/T^%s", curve[6], power(curve[7]))
	}
	return fmt.Sprint(curve[3])
}

func (c *calculation) allowableDuctility(m models.Inputs, mode failureMode) {
	if mode != flexure {
		c.Given("μa", 1, sheet.Plain, "allowable ductility", "許容塑性率").As("allowable_ductility")
		return
	}
	edition := int(c.Numbers["edition"])
	alpha, formula := jra.SafetyFactor(edition, m.Words["kind"], int(c.Numbers["level"])), "μa = max(δu/(α·δy), 1)"
	if edition < 2012 {
		formula = "μa = 1 + max(δu − δy, 0)/(α·δy)"
	}
	if c.Words["bearings"] == "isolation" {
		alpha *= 2
	}
	if has(m, "alpha") {
		alpha = m.Numbers["alpha"]
	}
	c.Given("α", alpha, sheet.Plain, "safety factor", "安全係数")
	c.Work(formula, sheet.Plain, "allowable ductility", "許容塑性率").As("allowable_ductility")
}

func (c *calculation) ductilityChecks(m models.Inputs, mode failureMode, name sheet.Text) {
	check := func(requirement string, unit sheet.Unit, english, japanese string) {
		c.Check(requirement, unit, name[0]+": "+english, name[1]+"："+japanese)
	}
	c.allowableDuctility(m, mode)
	c.Work("W = "+[]string{"WU + 0.5·WP", "WU + 0.5·WP", "WU + WP"}[mode], sheet.Force, "equivalent weight", "等価重量").As("weight")
	c.Given("cz", m.Numbers["zone"], sheet.Plain, "zone factor", "地域別補正係数")
	c.Work("khc0 = "+standardCoefficient(m.Lists["curve"], c.Value("T")), sheet.Plain, "standard coefficient", "設計水平震度の標準値").As("khc0")
	formula := "μr = ((cz·khc0·W/Pa)² + 1)/2"
	if c.Value("cz·khc0·W/Pa") < 1 {
		formula = "μr = cz·khc0·W/Pa"
	}
	c.Work(formula, sheet.Plain, "response ductility", "最大応答塑性率").As("response_ductility")
	if c.Numbers["edition"] == 2017 {
		check("μr·δy ≤ μa·δy", sheet.Length, "displacement", "水平変位")
		check("0.4·cz·W ≤ Pa", sheet.Force, "least strength", "最低限の水平耐力")
	} else {
		c.Work("cs = 1/√(2·μa − 1)", sheet.Plain, "structure factor", "構造物特性補正係数").As("cs")
		c.Work(fmt.Sprintf("khc = round2(max(cs·max(cz·khc0, %g), 0.4·cz))", m.Numbers["floor"]), sheet.Plain, "design coefficient", "設計水平震度").As("khc")
		check("khc·W ≤ Pa", sheet.Force, "lateral capacity", "地震時保有水平耐力")
	}
	if c.Numbers["level"] == 2 {
		c.residualByFormula(c.Inputs).As("residual_displacement")
		check("δR ≤ h/100", sheet.Length, "residual displacement", "残留変位")
	}
}
