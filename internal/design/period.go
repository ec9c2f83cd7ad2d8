package design

import (
	"fmt"

	"github.com/taishin-fem/taishin/internal/code/headworks"
	"github.com/taishin-fem/taishin/internal/input/methods"
	"github.com/taishin-fem/taishin/internal/sheet"
)

// periodOfSway is equation 12.6-4, which takes δ in metres.
func (c *calculation) periodOfSway() {
	c.Work(fmt.Sprintf("T = %g·√(%s)", headworks.PeriodFactor.Value, times(c.units.Metres, "δ")), sheet.Seconds,
		"natural period", "固有周期").As("period")
}

func (c *calculation) columnPeriod(in *methods.ColumnPeriod) error {
	c.Step("Bending of the pier (equations 12.6-6, 12.6-10 and 12.6-11)", "躯体の曲げ変形（式12.6-6、12.6-10、12.6-11）")
	c.Given("Wu", in.Weight, sheet.Force, "weight carried", "上部構造の重量")
	c.Given("Wp", in.PierWeight, sheet.Force, "weight of the pier", "躯体の重量")
	c.Given("h", in.Height, sheet.Length, "height of the inertia force", "慣性力作用位置までの高さ")
	c.Given("hp", in.PierHeight, sheet.Length, "height of the pier", "躯体の高さ")
	if in.EI > 0 {
		c.Given("EI", in.EI, sheet.Rigidity, "flexural rigidity", "曲げ剛性")
	} else {
		c.Given("δy", in.Yield.Deformation, sheet.Length, "yield displacement", "降伏変位")
		c.Given("Py", in.Yield.Force, sheet.Force, "yield force", "降伏水平耐力")
		c.Work("EI = Py·h³/(3·δy)", sheet.Rigidity, "rigidity at yield", "降伏剛性")
	}
	bending, sway := "δp = (Wu + 0.3·Wp)·h³/(3·EI)", "δ = δp"
	if in.Shape == methods.Uniform {
		bending = "δp = Wu·h³/(3·EI) + 0.8·Wp·hp³/(8·EI)"
	}
	c.Work(bending, sheet.Length, "sway from bending", "曲げ変位").As("bending_sway")
	if in.Shape == methods.Portal {
		c.Note("EI is that of the cantilever that sways as the portal does.", "EI はラーメンと等しい水平剛性をもつ片持ち梁の値である。")
	}
	if springs := in.Base(); springs != nil {
		c.Step("Movement of the foundation (equations 12.6-7 and 12.6-9)", "基礎の変形（式12.6-7、12.6-9）")
		c.Given("WF", in.FootingWeight, sheet.Force, "weight of the footing above the seismic ground surface", "地盤面より上のフーチングの重量")
		c.Given("hF", in.FootingHeight, sheet.Length, "its height", "同 高さ")
		c.Given("Ass", springs.Ass, sheet.Stiffness, "sway spring", "水平ばね定数")
		c.Given("Asr", springs.Asr, "{F}/rad", "coupling spring", "連成ばね定数")
		c.Given("Arr", springs.Arr, "{F}·{L}/rad", "rocking spring", "回転ばね定数")
		c.Work("h0 = h + hF", sheet.Length, "height above the seismic ground surface", "地盤面から慣性力作用位置までの高さ")
		c.Work("H0 = Wu + 0.8·(Wp + WF)", sheet.Force, "force on the foundation", "地盤面における水平力")
		c.Work("M0 = Wu·h0 + 0.8·Wp·(hp/2 + hF) + 0.8·WF·hF/2", sheet.Moment, "moment on the foundation", "地盤面におけるモーメント")
		c.Work("δ0 = (H0·Arr − M0·Asr)/(Ass·Arr − Asr²)", sheet.Length, "sway of the foundation", "基礎の水平変位").As("foundation_sway")
		c.Work("θ0 = (M0·Ass − H0·Asr)/(Ass·Arr − Asr²)", "rad", "rotation of the foundation", "基礎の回転角").As("foundation_rotation")
		sway += " + δ0 + θ0·h0"
	}
	c.Step("Period (equations 12.6-4 and 12.6-5)", "固有周期（式12.6-4、12.6-5）")
	c.Work(sway, sheet.Length, "sway under the weights", "慣性力作用位置の変位").As("sway")
	c.periodOfSway()
	return nil
}
