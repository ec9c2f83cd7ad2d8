package design

import (
	"github.com/taishin-fem/taishin/internal/input/methods"
	"github.com/taishin-fem/taishin/internal/sheet"
)

func (c *calculation) forceBased(in *methods.ForceBased) error {
	c.Step("Elastic force (equations 2.2.2 to 2.2.5)", "弾性地震力（式2.2.2～2.2.5）")
	c.Given("W", in.Weight, sheet.Force, "weight carried", "上部構造の重量")
	c.gravity()
	c.period(in.Period)
	if in.Damping != nil {
		c.Given("h", *in.Damping, sheet.Plain, "damping ratio", "減衰定数")
	} else {
		c.Work("h = 0.02/T", sheet.Plain, "damping ratio in small vibrations", "減衰定数（微小振動時）").As("damping")
	}
	c.spectral(in.Spectrum).As("acceleration")
	c.Work("FR = S·W/g", sheet.Force, "elastic force", "弾性地震力").As("elastic_force")

	c.Step("Strength needed (equations 2.2.6 and 2.2.7)", "必要水平耐力と照査（式2.2.6、2.2.7）")
	equalEnergy := !in.EqualDisplacement
	if in.Reduction > 0 {
		c.Given("Rμ", in.Reduction, sheet.Plain, "force reduction factor", "荷重低減係数").As("reduction")
	} else {
		c.Given("μ", in.Ductility, sheet.Plain, "allowable ductility", "許容塑性率")
		if equalEnergy {
			c.Work("Rμ = √(2·μ − 1)", sheet.Plain, "reduction by equal energy", "荷重低減係数（エネルギー一定則）").As("reduction")
		} else {
			c.Work("Rμ = μ", sheet.Plain, "reduction by equal displacement", "荷重低減係数（変位一定則）").As("reduction")
		}
	}
	c.Work("PD = FR/Rμ", sheet.Force, "strength needed", "必要水平耐力").As("demand")
	if name := in.Pushover; name != "" {
		push := c.earlier[name]
		c.Given("Po", min(strength(push.Trace), strength(push.Reversed.Trace)), sheet.Force,
			"lateral capacity, from "+name+" the weaker way", "保有水平耐力（"+name+" の正負の小さい方）").As("capacity")
	} else if in.Capacity > 0 {
		c.Given("Po", in.Capacity, sheet.Force, "lateral capacity", "保有水平耐力").As("capacity")
	} else {
		return nil
	}
	if in.Ductility > 0 {
		formula := "μr = FR/Po"
		if equalEnergy && c.Value("FR/Po") > 1 {
			formula = "μr = ((FR/Po)² + 1)/2"
		}
		c.Work(formula, sheet.Plain, "response ductility", "応答塑性率").As("response_ductility")
	}
	c.Check("PD ≤ Po", sheet.Force, "lateral strength", "水平耐力")
	return nil
}
