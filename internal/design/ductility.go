package design

import (
	"fmt"
	"math"

	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/input/methods"
	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/loadpattern"
)

var motionNames = map[jra.Motion]sheet.Text{jra.TypeI: {"Type I", "タイプI"}, jra.TypeII: {"Type II", "タイプII"}}

type failureMode int

const (
	flexure failureMode = iota
	shearAfterYield
	shearFirst
)

var failureNames = []sheet.Text{{"flexure", "曲げ破壊型"}, {"shear after flexural yield", "曲げ損傷からせん断破壊移行型"}, {"shear", "せん断破壊型"}}

// condition returns what makes this the mode, for the symbol of the shear.
func (m failureMode) condition(shear string) string {
	switch m {
	case flexure:
		return shear + " ≤ Ps"
	case shearAfterYield:
		return "Ps < " + shear + " ≤ Ps0"
	}
	return "Ps0 < " + shear
}

func classify(shear, capacity, uncycled float64) failureMode {
	switch {
	case shear <= capacity:
		return flexure
	case shear <= uncycled:
		return shearAfterYield
	}
	return shearFirst
}

func (c *calculation) ductilityMethod(in *methods.DuctilityMethod) error {
	edition, level := in.Edition, in.Level
	c.Step(fmt.Sprintf("Edition of %d, performance level %d, ground type %d", edition, level, in.Ground),
		fmt.Sprintf("%d年版、耐震性能%d、%d種地盤", edition, level, in.Ground))
	c.Given("WU", in.Weight, sheet.Force, "weight carried", "上部構造の重量")
	c.Given("WP", in.PierWeight, sheet.Force, "weight of the pier", "橋脚の重量")
	known := c.period(in.Period)
	if !known {
		c.Note("The period is that on a fixed base and fixed bearings. For the foundation's movement, give period.",
			"固有周期は基礎と支承を固定とした値である。")
	}
	for _, m := range in.Motions {
		name := motionNames[m.Kind]
		c.Step(name[0]+" motion", name[1]+"の地震動").Key = string(m.Kind)
		mode, err := c.lateralCapacity(in, m)
		if err != nil {
			return err
		}
		if !known {
			c.Work("δ = (WU + 0.3·WP)·δy/Pu", sheet.Length, "sway under the weights, at the yield stiffness", "降伏剛性による変位")
			c.periodOfSway()
		}
		c.ductilityChecks(in, m, mode, name)
	}
	if edition == 2017 {
		c.Warn("the factors of 2017 are weakly recalled, and its partial factors on shear are not applied",
			"2017年版の係数は不確かであり、せん断の部分係数は考慮していない")
	}
	return nil
}

// standardCoefficient returns the branch of khc0 that holds at a period.
func standardCoefficient(curve loadpattern.JRACurve, period float64) string {
	power := func(p float64) string {
		if thirds := 3 * p; math.Abs(thirds-math.Round(thirds)) < 1e-9 {
			return fmt.Sprintf("(%.0f/3)", thirds)
		}
		return fmt.Sprint(p)
	}
	switch {
	case period < curve.From:
		return fmt.Sprintf("max(%g·T^%s, %g)", curve.Rise, power(curve.RisePower), curve.Floor)
	case period > curve.To:
		return fmt.Sprintf("%g/T^%s", curve.Fall, power(curve.FallPower))
	}
	return fmt.Sprint(curve.Plateau)
}

func (c *calculation) allowableDuctility(in *methods.DuctilityMethod, m methods.DesignMotion, mode failureMode) {
	if mode != flexure {
		c.Given("μa", 1, sheet.Plain, "allowable ductility", "許容塑性率").As("allowable_ductility")
		return
	}
	safety := jra.SafetyFactor(in.Edition, m.Kind, in.Level)
	c.uses(safety.Source)
	alpha, formula := safety.Value, "μa = max(δu/(α·δy), 1)"
	if in.Edition < 2012 {
		formula = "μa = 1 + max(δu − δy, 0)/(α·δy)"
	}
	if in.Isolated {
		c.uses(jra.IsolationFactor.Source)
		alpha *= jra.IsolationFactor.Value
	}
	if m.Alpha > 0 {
		alpha = m.Alpha
	}
	c.Given("α", alpha, sheet.Plain, "safety factor", "安全係数")
	c.Work(formula, sheet.Plain, "allowable ductility", "許容塑性率").As("allowable_ductility")
}

func (c *calculation) ductilityChecks(in *methods.DuctilityMethod, m methods.DesignMotion, mode failureMode, name sheet.Text) {
	check := func(requirement string, unit sheet.Unit, english, japanese string) {
		c.Check(requirement, unit, name[0]+": "+english, name[1]+"："+japanese)
	}
	c.allowableDuctility(in, m, mode)
	c.uses(jra.Coefficients(m.Kind, in.Edition).Source, jra.CoefficientFloors.Source, jra.LeastStrength.Source,
		jra.PierWeightShare.Source)
	if in.Edition < 2012 {
		c.uses(jra.ZonesBefore2012.Source)
	}
	share := jra.PierWeightShare.Value
	if mode == shearFirst {
		share = 1
	}
	c.Work("W = WU + "+times(share, "WP"), sheet.Force, "equivalent weight", "等価重量").As("weight")
	c.Given("cz", m.Zone, sheet.Plain, "zone factor", "地域別補正係数")
	c.Work("khc0 = "+standardCoefficient(m.Curve, c.Value("T")), sheet.Plain, "standard coefficient", "設計水平震度の標準値").As("khc0")
	formula := "μr = ((cz·khc0·W/Pa)² + 1)/2"
	if c.Value("cz·khc0·W/Pa") < 1 {
		formula = "μr = cz·khc0·W/Pa"
	}
	c.Work(formula, sheet.Plain, "response ductility", "最大応答塑性率").As("response_ductility")
	if in.Edition == 2017 {
		check("μr·δy ≤ μa·δy", sheet.Length, "displacement", "水平変位")
		check(times(jra.LeastStrength.Value, "cz·W ≤ Pa"), sheet.Force, "least strength", "最低限の水平耐力")
	} else {
		c.Work("cs = 1/√(2·μa − 1)", sheet.Plain, "structure factor", "構造物特性補正係数").As("cs")
		c.Work(fmt.Sprintf("khc = round2(max(cs·max(cz·khc0, %g), %g·cz))", m.Floor, jra.LeastStrength.Value), sheet.Plain,
			"design coefficient", "設計水平震度").As("khc")
		check("khc·W ≤ Pa", sheet.Force, "lateral capacity", "地震時保有水平耐力")
	}
	if in.Level == 2 {
		c.residualByFormula(in.Residual).As("residual_displacement")
		c.uses(jra.ResidualLimit.Source)
		check(fmt.Sprint("δR ≤ h/", jra.ResidualLimit.Value), sheet.Length, "residual displacement", "残留変位")
	}
}
