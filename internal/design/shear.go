package design

import (
	"fmt"

	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/input/methods"
	"github.com/taishin-fem/taishin/internal/sheet"
)

// shearCapacity adds Ps and Ps0 of a pier under a motion.
func (c *calculation) shearCapacity(pier methods.ShearResistance, kind jra.Motion, cyclic float64) (capacity, uncycled *sheet.Row) {
	if given := pier.Given; given != nil {
		return c.Given("Ps", given.Cycled.Of(kind), sheet.Force, "shear capacity", "せん断耐力"),
			c.Given("Ps0", given.Uncycled, sheet.Force, "shear capacity without cycling", "せん断耐力（cc = 1）")
	}
	s := pier.Section
	c.uses(jra.LeverArmDivisor.Source, jra.MostShearSteelStress.Source,
		jra.ShearStresses.Source, jra.DepthFactors.Source, jra.SteelFactors.Source, jra.CyclicFactors.Source)
	strengths, ratios := jra.ShearStresses.Value.Range(), jra.SteelFactors.Value.Range()
	c.Given("b", c.length(s.Width), sheet.Length, "width in shear", "断面の幅")
	c.Given("d", c.length(s.EffectiveDepth), sheet.Length, "effective depth", "有効高")
	c.Given("As", c.units.FromMillimetres(s.TensionSteel, 0, 2), sheet.Area, "bars on the tension side", "引張側の軸方向鉄筋量")
	steel := c.Work("pt = 100·As/(b·d)", "%", "tension steel ratio", "軸方向引張鉄筋比").Result
	c.Given("σck", s.Fc, "MPa", "concrete strength", "コンクリートの設計基準強度")
	c.Within("σck", strengths.Low, strengths.High, "the table of τc", "τc の表")
	if steel < ratios.Low {
		c.Within("pt", ratios.Low, ratios.High, "the table of cpt", "cpt の表")
	}
	c.Given("τc", c.stress(jra.ShearStresses.Value.Held(s.Fc)), sheet.Stress,
		"shear stress that concrete takes", "コンクリートが負担できる平均せん断応力度")
	c.Given("ce", jra.DepthFactors.Value.Held(s.EffectiveDepth), sheet.Plain, "factor for depth", "有効高に関する補正係数")
	c.Given("cpt", jra.SteelFactors.Value.Held(steel), sheet.Plain, "factor for tension steel", "引張鉄筋比に関する補正係数")
	c.Given("cc", cyclic, sheet.Plain, "factor for load reversals", "正負交番繰返し作用に関する補正係数")
	c.Work("Sc0 = ce·cpt·τc·b·d", sheet.Force, "concrete's share without cycling", "コンクリートが負担するせん断耐力（cc = 1）")
	c.Given("n", s.Legs, sheet.Plain, "legs of hoops and ties", "帯鉄筋・中間帯鉄筋の本数")
	c.Given("Ah", c.units.FromMillimetres(s.HoopArea, 0, 2), sheet.Area, "area of a leg", "帯鉄筋1本の断面積")
	c.Given("a", c.length(s.HoopSpacing), sheet.Length, "their spacing", "帯鉄筋の間隔")
	c.Given("σsy", c.stress(min(s.HoopFy, jra.MostShearSteelStress.Value)), sheet.Stress,
		"their yield stress, at most 345 MPa", "帯鉄筋の降伏点（上限 345 N/mm²）")
	reach := fmt.Sprint("d/", jra.LeverArmDivisor.Value)
	if s.Span > 0 {
		c.Given("hs", c.length(s.Span), sheet.Length, "shear span", "せん断スパン")
		reach = "min(" + reach + ", hs)"
	}
	c.Work("Ss = n·Ah·σsy·"+reach+"/a", sheet.Force, "hoops' share", "帯鉄筋が負担するせん断耐力")
	return c.Work("Ps = cc·Sc0 + Ss", sheet.Force, "shear capacity", "せん断耐力"),
		c.Work("Ps0 = Sc0 + Ss", sheet.Force, "shear capacity without cycling", "せん断耐力（cc = 1）")
}
