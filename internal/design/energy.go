package design

import (
	"fmt"
	"math"

	"github.com/taishin-fem/taishin/hysteresis"
	"github.com/taishin-fem/taishin/internal/code/committee"
	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/input/methods"
	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/loadpattern"
)

// bilinear puts a law on the sheet, with the weight on it.
func (c *calculation) bilinear(key string, law hysteresis.Bilinear, weight float64) {
	c.Given("WU", weight, sheet.Force, "weight carried", "上部構造の重量")
	c.gravity()
	c.Given("K", law.K, sheet.Stiffness, key+": first stiffness", "一次剛性")
	c.Given("Fy", law.Fy, sheet.Force, key+": yield force", "降伏荷重")
	c.Given("r", law.Ratio, sheet.Plain, key+": post-yield ratio", "剛性低下率")
	c.Work("δy = Fy/K", sheet.Length, "yield displacement", "降伏変位")
	c.Work("Qd = (1 − r)·Fy", sheet.Force, "force at zero displacement", "切片荷重")
	c.Work("β = Fy/WU", sheet.Plain, "yield coefficient", "降伏震度").As("yield_coefficient")
}

// oscillate shakes one mass of the period T and the yield coefficient β.
func (c *calculation) oscillate(in methods.Energy, ratio float64) (loadpattern.YieldingResponse, error) {
	one := loadpattern.Yielding{Law: hysteresis.Bilinear{K: 1, Fy: 1, Ratio: ratio}, Period: c.Value("T"), Damping: in.Damping}
	response, err := one.WithStrength(in.Motion.Motion, c.Value("β·g"))
	if err == nil && math.IsInf(response.Ductility, 0) {
		err = fmt.Errorf("the system collapses under motion %q; check the units of its strength", in.Motion.Name)
	}
	return response, err
}

// inputEnergy adds E for the mass M, and α: that of the deck, or the one for Type I or II.
func (c *calculation) inputEnergy(in methods.Energy, factors jra.ByType) error {
	c.Step("Input energy (equation 2.4.5)", "総エネルギー入力（式2.4.5）")
	if in.Motion == nil {
		c.Given("VE", in.Velocity, sheet.Velocity, "equivalent velocity", "等価速度").As("velocity")
	} else {
		response, err := c.oscillate(in, 0)
		if err != nil {
			return err
		}
		name := in.Motion.Name
		c.Given("h", in.Damping, sheet.Plain, "damping ratio", "減衰定数")
		c.Given("VE", response.EnergyVelocity, sheet.Velocity,
			"elastic-plastic energy spectrum of "+name+" at T and β", name+" の非線形エネルギースペクトル").As("velocity")
		c.Within("T", 0.2, 2, "the published study", "原論文の検討")
	}
	c.Work("E = M·VE²/2", sheet.Moment, "input energy", "総エネルギー入力").As("energy")
	alpha := in.Alpha
	if alpha == 0 {
		alpha = factors.Of(in.Kind)
	}
	c.Given("α", alpha, sheet.Plain, "input energy over that of the largest loop", "1サイクルの履歴吸収エネルギーに対する係数").As("alpha")
	return nil
}

func (c *calculation) energyBased(in *methods.EnergyBased) error {
	c.Step("One mass", "1質点系")
	c.bilinear("law", in.Law, in.Weight)
	c.Work("M = WU/g", sheet.Mass, "mass", "質量")
	c.Work("T = 2·π·√(M/K)", sheet.Seconds, "elastic period", "弾性周期").As("period")
	factors := committee.EnergyFactors.Value
	if err := c.inputEnergy(in.Energy, jra.ByType{TypeI: factors.TypeI, TypeII: factors.TypeII}); err != nil {
		return err
	}
	c.Within("α", 1, 3, "the published study", "原論文の検討")
	c.Step("Balance of energy (equation 2.4.6)", "エネルギーの釣り合い（式2.4.6）")
	c.Work("δ = δy + E/(4·α·Qd)", sheet.Length,
		"peak displacement, from E = α·4·Qd·(δ − δy)", "最大変位（E = α·4·Qd·(δ − δy) より）").As("displacement")
	c.Work("μ = δ/δy", sheet.Plain, "ductility", "応答塑性率").As("ductility")
	if in.Limit > 0 {
		c.Given("δa", in.Limit, sheet.Length, "allowable displacement", "許容変位")
		c.Check("δ ≤ δa", sheet.Length, "estimated displacement", "推定最大変位")
	}
	if in.Motion == nil {
		return nil
	}
	response, err := c.oscillate(in.Energy, in.Law.Ratio)
	c.Step("Time history of the same system", "時刻歴応答解析との比較")
	c.Given("δt", response.Displacement, sheet.Length,
		"peak displacement in the time history", "時刻歴応答解析の最大変位").As("history_displacement")
	c.Work("e = δ/δt", sheet.Plain, "estimate over time history", "推定値の比").As("ratio")
	return err
}
