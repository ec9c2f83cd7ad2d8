package design

import (
	"math"

	"github.com/taishin-fem/taishin/internal/compare"
	"github.com/taishin-fem/taishin/internal/sheet"
)

func (c *calculation) forceBased() error {
	c.Step("Elastic force (equations 2.2.2 to 2.2.5)", "弾性地震力（式2.2.2～2.2.5）")
	c.input("W", "weight", sheet.Force, "weight carried", "上部構造の重量")
	c.gravity()
	c.period()
	if has(c.Inputs, "damping") {
		c.input("h", "damping", sheet.Plain, "damping ratio", "減衰定数")
	} else {
		c.Work("h = 0.02/T", sheet.Plain, "damping ratio in small vibrations", "減衰定数（微小振動時）").As("damping")
	}
	c.spectral().As("acceleration")
	c.Work("FR = S·W/g", sheet.Force, "elastic force", "弾性地震力").As("elastic_force")

	c.Step("Strength needed (equations 2.2.6 and 2.2.7)", "必要水平耐力と照査（式2.2.6、2.2.7）")
	equalEnergy := c.Words["rule"] == "equal-energy"
	if has(c.Inputs, "reduction") {
		c.input("Rμ", "reduction", sheet.Plain, "force reduction factor", "荷重低減係数").As("reduction")
	} else if c.input("μ", "ductility", sheet.Plain, "allowable ductility", "許容塑性率"); equalEnergy {
		c.Work("Rμ = √(2·μ − 1)", sheet.Plain, "reduction by equal energy", "荷重低減係数（エネルギー一定則）").As("reduction")
	} else {
		c.Work("Rμ = μ", sheet.Plain, "reduction by equal displacement", "荷重低減係数（変位一定則）").As("reduction")
	}
	c.Work("PD = FR/Rμ", sheet.Force, "strength needed", "必要水平耐力").As("demand")
	if name := c.Words["pushover"]; name != "" {
		c.Given("Po", strength(c.earlier[name].Trace), sheet.Force, "lateral capacity, from "+name, "保有水平耐力（"+name+"）").As("capacity")
	} else if has(c.Inputs, "capacity") {
		c.input("Po", "capacity", sheet.Force, "lateral capacity", "保有水平耐力").As("capacity")
	} else {
		return nil
	}
	if has(c.Inputs, "ductility") {
		formula := "μr = FR/Po"
		if equalEnergy && c.Value("FR/Po") > 1 {
			formula = "μr = ((FR/Po)² + 1)/2"
		}
		c.Work(formula, sheet.Plain, "response ductility", "応答塑性率").As("response_ductility")
	}
	c.Check("PD ≤ Po", sheet.Force, "lateral strength", "水平耐力")
	return nil
}

// firstEvent returns where a law first yields, or first reaches its ultimate point.
func firstEvent(t *compare.Trace, ultimate bool) (compare.Point, bool) {
	for _, e := range t.Events {
		if e.Ultimate == ultimate {
			return e.Point, true
		}
	}
	return compare.Point{}, false
}

// strength is the base shear at the first ultimate point or, without one, the greatest.
func strength(t *compare.Trace) (force float64) {
	if p, found := firstEvent(t, true); found {
		return math.Abs(p.BaseShear)
	}
	for _, p := range t.Curve {
		force = max(force, math.Abs(p.BaseShear))
	}
	return force
}
