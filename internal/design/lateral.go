package design

import (
	"fmt"
	"math"

	"github.com/taishin-fem/taishin/internal/code"
	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/compare"
	"github.com/taishin-fem/taishin/internal/input/methods"
	"github.com/taishin-fem/taishin/internal/sheet"
)

// lateralCapacity finds Pu, δy, δu, the failure mode and Pa.
func (c *calculation) lateralCapacity(in *methods.DuctilityMethod, m methods.DesignMotion) (failureMode, error) {
	if in.Height > 0 {
		c.Given("h", in.Height, sheet.Length, "height of the inertia force", "慣性力作用位置までの高さ")
	}
	if m.Pushover != "" {
		return c.frameCapacity(in, m)
	}
	if m.Section != nil {
		c.uses(sectionSources(in.Edition)...)
		c.pierCapacity(m.Section)
	} else {
		c.Given("Pu", m.Yield.Force, sheet.Force, "ultimate lateral strength", "終局水平耐力").As("Pu")
		c.Given("δy", m.Yield.Deformation, sheet.Length, "yield displacement", "降伏変位").As("yield_displacement")
		c.Given("δu", m.Ultimate, sheet.Length, "ultimate displacement", "終局変位").As("ultimate_displacement")
	}
	capacity, uncycled := c.shearCapacity(in.Shear, m.Kind, m.Cyclic)
	mode := classify(c.Value("Pu"), capacity.As("Ps").Result, uncycled.As("Ps0").Result)
	c.Decide(failureNames[mode], mode.condition("Pu"), "failure mode", "破壊形態").As("failure_mode")
	formula := "Pa = Pu"
	if mode == shearFirst {
		formula = "Pa = Ps0"
	}
	c.Work(formula, sheet.Force, "lateral capacity", "地震時保有水平耐力").As("Pa")
	if m.Section != nil && mode == flexure {
		c.Check("Mc/h ≤ Pu", sheet.Force, motionNames[m.Kind][0]+": cracking force", motionNames[m.Kind][1]+"：ひび割れ水平耐力")
	}
	return mode, nil
}

// sectionSources are the tables behind the analysis of a section in an edition.
func sectionSources(edition int) []code.Source {
	sources := []code.Source{
		jra.ConcreteModuli.Source, jra.SteelModulus.Source, jra.CrackingRule.Source,
		jra.ConfinementRule.Source, jra.MostHoopRatio.Source, jra.StressDrops.Source,
	}
	if edition < 2012 {
		return append(sources, jra.HingeRuleBefore2012.Source)
	}
	return append(sources, jra.MostConfiningStress.Source, jra.HingeRule.Source, jra.CircularRestraint.Source,
		jra.BarStrainRule.Source)
}

func (c *calculation) pierCapacity(p *methods.PierAnalysis) {
	c.Given("N", p.Axial, sheet.Force, "axial force", "軸力")
	if share := p.Axial / c.Value("WU + WP"); share <= 0 {
		c.Warn("the section has no compression, which overstates its ductility; give it its axial force",
			"断面に圧縮軸力が与えられておらず、変形性能を過大に評価する")
	} else if share < 0.8 || share > 1.2 {
		c.Note("The section's axial force differs from WU + WP, as it may at a fixed pier of a continuous girder.",
			"断面の軸力は WU + WP と異なる（連続桁の固定橋脚などでは差が生じる）。")
	}
	c.Given("h", p.Height, sheet.Length, "height of the inertia force", "慣性力作用位置までの高さ")
	c.Given("Mc", p.CrackMoment, sheet.Moment, "cracking moment, by section analysis", "ひび割れモーメント（断面解析）")
	c.Given("My0", p.FirstYieldMoment, sheet.Moment, "moment at first yield", "初降伏モーメント")
	c.Given("φy0", p.FirstYieldCurvature, sheet.Curvature, "curvature at first yield", "初降伏曲率")
	c.Given("Mu", p.UltimateMoment, sheet.Moment, "moment at the ultimate or limit state", "終局（限界状態）モーメント")
	c.Given("φu", p.UltimateCurvature, sheet.Curvature, "curvature there", "終局（限界状態）曲率")
	if p.BarStrain > 0 {
		c.Given("εs", p.BarStrain, sheet.Plain, "bound on the bars' strain", "軸方向鉄筋の引張ひずみの上限")
		c.Note("The bars reach εs before the section reaches the specifications' limit, so εs sets φu. It is the section's bar_strain.",
			"示方書の終局（限界状態）に達する前に軸方向鉄筋のひずみが εs に達するため、φu は εs で決まる。εs は断面の bar_strain で指定できる。")
	}
	if p.BarStrain == jra.MostBarStrain.Value {
		c.uses(jra.MostBarStrain.Source)
	}
	c.Given("δy0", p.FirstYieldDisplacement, sheet.Length, "displacement at first yield, ∫φ·y dy", "初降伏変位 ∫φ·y dy")
	c.Given("Lp", p.HingeLength, sheet.Length, "plastic hinge length", "塑性ヒンジ長")
	c.Work("Pu = Mu/h", sheet.Force, "ultimate lateral strength", "終局水平耐力").As("Pu")
	c.Work("φy = Mu/My0·φy0", sheet.Curvature, "yield curvature", "降伏曲率")
	c.Work("δy = Mu/My0·δy0", sheet.Length, "yield displacement", "降伏変位").As("yield_displacement")
	c.Confirm("δu = δy + (φu − φy)·Lp·(h − Lp/2)", p.UltimateDisplacement, sheet.Length,
		"ultimate displacement", "終局変位").As("ultimate_displacement")
}

// elasticStrength is the elastic force that a push takes up by equal energy before its first
// ultimate point, Pu·√(2μ − 1). It is infinite if the push has none.
func elasticStrength(t *compare.Trace) float64 {
	yield, _ := firstEvent(t, false)
	ultimate, found := firstEvent(t, true)
	if !found {
		return math.Inf(1)
	}
	ductility := ultimate.Displacement / yield.Displacement * yield.BaseShear / ultimate.BaseShear
	if !(ductility > 0) || yield.At == 0 {
		return 0
	}
	return math.Abs(ultimate.BaseShear) * math.Sqrt(max(2*ductility-1, 1))
}

// frameCapacity reads a pushover as straight through first yield, and flat at the
// force of the first ultimate point. It takes the capacity of the weaker way, and the shears of both.
func (c *calculation) frameCapacity(in *methods.DuctilityMethod, m methods.DesignMotion) (failureMode, error) {
	push := c.earlier[m.Pushover]
	weaker := push.Trace
	// The margin keeps rounding from choosing between ways that are alike.
	if elasticStrength(push.Reversed.Trace) < elasticStrength(weaker)*(1-1e-6) {
		weaker = push.Reversed.Trace
		c.Note("The capacity is that of "+push.Name+" pushed the other way, which is the weaker.",
			"保有水平耐力は、より不利となる "+push.Name+" の逆向き載荷による。")
	}
	yield, _ := firstEvent(weaker, false)
	ultimate, found := firstEvent(weaker, true)
	if !found {
		return 0, fmt.Errorf("no law reaches its ultimate point in %q; push further, with until: ultimate", push.Name)
	}
	if yield.At == 0 || yield.BaseShear*ultimate.BaseShear <= 0 {
		return 0, fmt.Errorf("%q gives no capacity: a law has yielded before it starts, or no strength is left at the ultimate point",
			push.Name)
	}
	c.Given("Py0", math.Abs(yield.BaseShear), sheet.Force, "force at first yield, from "+push.Name, "初降伏水平耐力（"+push.Name+"）")
	c.Given("δy0", math.Abs(yield.Displacement), sheet.Length, "displacement at first yield", "初降伏変位")
	c.Given("Pu", math.Abs(ultimate.BaseShear), sheet.Force, "force at the first ultimate point", "終局水平耐力").As("Pu")
	c.Given("δu", math.Abs(ultimate.Displacement), sheet.Length, "ultimate displacement", "終局変位").As("ultimate_displacement")
	c.Work("δy = Pu/Py0·δy0", sheet.Length, "yield displacement", "降伏変位").As("yield_displacement")
	mode, margin := flexure, math.Inf(1)
	for _, pier := range in.Piers {
		capacity, uncycled := c.shearCapacity(pier.Shear, m.Kind, m.Cyclic)
		for _, member := range pier.Elements {
			name := c.structure.Model().Members[member].Name
			shear := push.peakAmong(c.structure, member, shearFreedoms(c.structure, member))
			c.Given("S", shear, sheet.Force, name+": greatest shear", name+"：最大せん断力")
			own := classify(shear, capacity.Result, uncycled.Result)
			c.Decide(failureNames[own], own.condition("S"), name+": failure mode", name+"：破壊形態")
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
