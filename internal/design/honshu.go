package design

import (
	"fmt"
	"math"

	"github.com/taishin-fem/taishin/internal/input/methods"
	"github.com/taishin-fem/taishin/internal/sheet"
)

func (c *calculation) honshuShikoku(in *methods.HonshuShikoku) error {
	c.Step("Coefficient for response (4.3)", "応答を考慮した設計震度（4.3）")
	c.period(in.Period)
	c.withinTable(in.Curve, "T")
	c.Given("KR", in.Curve.At(0)(c.Value("T")), sheet.Plain, "basic coefficient, from the deck's curve", "基本応答震度（入力した曲線）")
	c.Given("a", in.Acceleration, sheet.Acceleration, "design acceleration", "地震動の設計加速度")
	c.Given("a0", in.Standard, sheet.Acceleration, "that of the curve, 180 gal", "基準の加速度 180 gal")
	c.Work("μ1 = a/a0", sheet.Plain, "factor for the acceleration", "設計加速度による補正係数")
	c.Given("μ2", in.HigherModes, sheet.Plain, "factor for higher modes", "高次モードの影響による補正係数")
	c.Given("μ3", in.Uniform, sheet.Plain, "factor for a uniform coefficient", "等分布震度に換算する補正係数")
	c.Given("μ4", in.Orthogonal, sheet.Plain, "factor for movement across the motion", "直交方向の運動に対する補正係数")
	c.Given("μ5", in.Experience, sheet.Plain, "factor from experience", "経験的事実に基づく補正係数")
	c.Work("KD = μ1·μ2·μ3·μ4·μ5·KR", sheet.Plain, "horizontal coefficient", "水平方向の設計震度").As("coefficient")
	c.Work("KV = KD/2", sheet.Plain, "vertical coefficient at that period", "鉛直方向の設計震度").As("vertical")
	c.Note("The curves are for pre-Tertiary rock with little cover, and about 180 gal.", "基本応答震度曲線は第3紀より古い支持層、180 gal 前後の地震動に適用する。")
	for _, m := range in.Motions {
		c.Step("Record "+m.Name+" (5.4)", "地震記録 "+m.Name+"（5.4）").Key = "motion " + m.Name
		c.Given("ap", m.Peak(), sheet.Acceleration, "peak acceleration", "最大加速度").As("peak")
		scale := c.Work("s = a/ap", sheet.Plain, "factor to the design acceleration", "設計加速度に対する倍率").As("scale").Result
		if math.Abs(scale-1) > 1e-3 {
			gal := sheet.Number(c.Value("a") * c.units.Metres * 100)
			c.Warn(fmt.Sprintf("motion %q is not at the design acceleration; give it peak: %s gal", m.Name, gal),
				fmt.Sprintf("地震動 %q は設計加速度 %s gal に調整されていない", m.Name, gal))
		}
	}
	return nil
}
