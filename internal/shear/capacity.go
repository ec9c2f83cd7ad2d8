package shear

import (
	"fmt"

	"github.com/taishin-fem/taishin/internal/code"
	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/internal/units"
)

// Sources are the tables that the capacity rests on, but for the factor for load reversals.
var Sources = []code.Source{
	jra.LeverArmDivisor.Source, jra.MostShearSteelStress.Source, jra.ShearStresses.Source, jra.DepthFactors.Source, jra.SteelFactors.Source,
}

// Capacity returns Ps, with a factor for load reversals, and Ps0, in a system's units.
func (s Section) Capacity(system units.System, cyclic float64) (capacity, uncycled float64) {
	scratch := sheet.New(system.Force, system.Length)
	scratch.Step("", "")
	cycled, whole := s.Show(scratch, system, cyclic)
	return cycled.Result, whole.Result
}

// Show works them on a sheet.
func (s Section) Show(sh *sheet.Sheet, system units.System, cyclic float64) (capacity, uncycled *sheet.Row) {
	length := func(millimetres float64) float64 { return system.FromMillimetres(millimetres, 0, 1) }
	stress := func(megapascals float64) float64 { return system.FromMillimetres(megapascals, 1, -2) }
	strengths, ratios := jra.ShearStresses.Value.Range(), jra.SteelFactors.Value.Range()
	sh.Given("b", length(s.Width), sheet.Length, "width in shear", "断面の幅")
	sh.Given("d", length(s.EffectiveDepth), sheet.Length, "effective depth", "有効高")
	sh.Given("As", system.FromMillimetres(s.TensionSteel, 0, 2), sheet.Area, "bars on the tension side", "引張側の軸方向鉄筋量")
	steel := sh.Work("pt = 100·As/(b·d)", "%", "tension steel ratio", "軸方向引張鉄筋比").Result
	sh.Given("σck", s.Fc, "MPa", "concrete strength", "コンクリートの設計基準強度")
	sh.Within("σck", strengths.Low, strengths.High, "the table of τc", "τc の表")
	if steel < ratios.Low {
		sh.Within("pt", ratios.Low, ratios.High, "the table of cpt", "cpt の表")
	}
	sh.Given("τc", stress(jra.ShearStresses.Value.Held(s.Fc)), sheet.Stress,
		"shear stress that concrete takes", "コンクリートが負担できる平均せん断応力度")
	sh.Given("ce", jra.DepthFactors.Value.Held(s.EffectiveDepth), sheet.Plain, "factor for depth", "有効高に関する補正係数")
	sh.Given("cpt", jra.SteelFactors.Value.Held(steel), sheet.Plain, "factor for tension steel", "引張鉄筋比に関する補正係数")
	sh.Given("cc", cyclic, sheet.Plain, "factor for load reversals", "正負交番繰返し作用に関する補正係数")
	sh.Work("Sc0 = ce·cpt·τc·b·d", sheet.Force, "concrete's share without cycling", "コンクリートが負担するせん断耐力（cc = 1）")
	sh.Given("n", s.Legs, sheet.Plain, "legs of hoops and ties", "帯鉄筋・中間帯鉄筋の本数")
	sh.Given("Ah", system.FromMillimetres(s.HoopArea, 0, 2), sheet.Area, "area of a leg", "帯鉄筋1本の断面積")
	sh.Given("a", length(s.HoopSpacing), sheet.Length, "their spacing", "帯鉄筋の間隔")
	sh.Given("σsy", stress(min(s.HoopFy, jra.MostShearSteelStress.Value)), sheet.Stress,
		"their yield stress, at most 345 MPa", "帯鉄筋の降伏点（上限 345 N/mm²）")
	reach := fmt.Sprint("d/", jra.LeverArmDivisor.Value)
	if s.Span > 0 {
		sh.Given("hs", length(s.Span), sheet.Length, "shear span", "せん断スパン")
		reach = "min(" + reach + ", hs)"
	}
	sh.Work("Ss = n·Ah·σsy·"+reach+"/a", sheet.Force, "hoops' share", "帯鉄筋が負担するせん断耐力")
	return sh.Work("Ps = cc·Sc0 + Ss", sheet.Force, "shear capacity", "せん断耐力"),
		sh.Work("Ps0 = Sc0 + Ss", sheet.Force, "shear capacity without cycling", "せん断耐力（cc = 1）")
}

// ShowCrushing works out the shear that crushes the web, however many hoops it has.
func (s Section) ShowCrushing(sh *sheet.Sheet, system units.System) {
	sh.Given("τmax", system.FromMillimetres(jra.WebCrushing.Value.Held(s.Fc), 1, -2), sheet.Stress,
		"shear stress that crushes the web", "コンクリートの平均せん断応力度の最大値")
	sh.Work("Suc = τmax·b·d", sheet.Force, "shear that crushes the web", "ウェブコンクリートの圧壊に対する耐力")
	sh.Work("Pa = min(Ps, Suc)", sheet.Force, "capacity that counts", "照査に用いるせん断耐力")
}

// Crushing returns that shear, in a system's units.
func (s Section) Crushing(system units.System) float64 {
	return system.FromMillimetres(jra.WebCrushing.Value.Held(s.Fc)*s.Width*s.EffectiveDepth, 1, 0)
}
