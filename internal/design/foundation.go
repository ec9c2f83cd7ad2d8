package design

import (
	"github.com/taishin-fem/taishin/internal/code/headworks"
	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/ground"
	"github.com/taishin-fem/taishin/internal/input/methods"
	"github.com/taishin-fem/taishin/internal/sheet"
)

var moduliNames = map[ground.Moduli]sheet.Text{
	ground.DynamicModuli: {"dynamic modulus ED", "動的変形係数 ED"},
	ground.NormalModuli:  {"normal modulus α·E0", "常時の変形係数 α·E0"},
	ground.SeismicModuli: {"seismic modulus α·E0", "地震時の変形係数 α·E0"},
}

// soilModulus starts the springs that come from the log.
func (c *calculation) soilModulus(modulus float64, kind ground.Moduli, where sheet.Text) {
	c.uses(jra.SubgradeRule.Source, jra.StaticModulus.Source)
	name := moduliNames[kind]
	c.Given("E", modulus, sheet.Stress, name[0]+where[0], name[1]+where[1])
	c.Given("B0", headworks.PlateWidth.Value/c.units.Metres, sheet.Length, "width of the test plate", "載荷板の幅")
}

// springs ends a foundation's step with the formulas of the vertical spring, Ass, Asr and Arr.
func (c *calculation) springs(f *methods.Foundation, vertical, sway, coupling, rocking string) {
	if vertical != "" {
		c.Confirm("Avv = "+vertical, f.Springs.Vertical, sheet.Stiffness, "vertical spring", "鉛直ばね定数").As("vertical")
	}
	c.Confirm("Ass = "+sway, f.Springs.Ass, sheet.Stiffness, "sway spring", "水平ばね定数").As("Ass")
	c.Confirm("Asr = "+coupling, f.Springs.Asr, "{F}/rad", "coupling spring", "連成ばね定数").As("Asr")
	c.Confirm("Arr = "+rocking, f.Springs.Arr, "{F}·{L}/rad", "rocking spring", "回転ばね定数").As("Arr")
}

func (c *calculation) spreadSprings(f *methods.Foundation, terms ground.SpreadTerms) {
	c.Step("Spread footing (equation 12.6-15)", "直接基礎のばね定数（式12.6-15）")
	c.soilModulus(terms.Modulus, f.Moduli, sheet.Text{" under the base", "（基礎底面）"})
	c.Given("AB", terms.Area, sheet.Area, "area of the base", "底面積")
	c.Given("IB", terms.Inertia, sheet.Inertia, "second moment of the base", "底面の断面二次モーメント")
	c.Given("BV", terms.Width, sheet.Length, "loaded width: √AB, or the diameter", "換算載荷幅（√AB または直径）")
	c.Given("λ", terms.ShearRatio, sheet.Plain, "shear over vertical reaction", "鉛直地盤反力係数に対する比")
	c.Work("kV = E/B0·(BV/B0)^(−3/4)", sheet.Density, "vertical subgrade reaction", "鉛直方向地盤反力係数").As("kV")
	c.Work("kSB = λ·kV", sheet.Density, "shear subgrade reaction", "せん断地盤反力係数")
	c.springs(f, "kV·AB", "kSB·AB", "0", "kV·IB")
	c.uses(jra.FootingShearRatios.Source)
}

func (c *calculation) pileSprings(f *methods.Foundation, terms ground.PileTerms) {
	c.Step("Loaded width of a pile", "杭の換算載荷幅")
	c.Given("D", terms.Diameter, sheet.Length, "diameter", "杭径")
	c.Given("L", terms.Length, sheet.Length, "length", "杭長")
	c.Given("EI", terms.EI, sheet.Rigidity, "flexural rigidity", "曲げ剛性")
	// The loaded width of the seismic case is that of the normal one.
	c.soilModulus(terms.Modulus, min(f.Moduli, ground.NormalModuli), sheet.Text{", mean over 1/β", "（1/β の範囲の平均）"})
	c.Given("β", terms.Beta, sheet.Curvature, "characteristic value, by iteration", "杭の特性値（収束値）").As("beta")
	c.Work("BH = √(D/β)", sheet.Length, "loaded width", "換算載荷幅").As("loaded_width")
	c.Work("kH = E/B0·(BH/B0)^(−3/4)", sheet.Density, "mean horizontal subgrade reaction", "水平方向地盤反力係数（平均）")
	c.Confirm("β = (kH·D/(4·EI))^(1/4)", terms.Beta, sheet.Curvature, "characteristic value, again", "杭の特性値（検算）")
	t := &sheet.Table{Columns: []sheet.Text{
		c.Column("length of pile", "区間長", sheet.Length), c.Column("modulus", "変形係数", sheet.Stress), c.Column("kH", "kH", sheet.Density),
	}}
	for _, part := range f.Springs.Bed {
		t.Rows = append(t.Rows, cells(part.Length, part.Modulus, part.Subgrade))
	}
	c.Step("Pile group (equation 12.6-16)", "杭基礎のばね定数（式12.6-16）").Table = t
	c.Given("K1", terms.K1, sheet.Stiffness, "head of a pile in these layers, tip pinned: sway", "杭の軸直角方向ばね定数（多層地盤、先端ヒンジ）").As("K1")
	c.Given("K2", terms.K2, "{F}/rad", "head of a pile: coupling", "杭の軸直角方向ばね定数（連成）").As("K2")
	c.Given("K4", terms.K4, "{F}·{L}/rad", "head of a pile: rotation", "杭の軸直角方向ばね定数（回転）").As("K4")
	c.Given("EA", terms.EA, sheet.Force, "axial rigidity", "軸剛性")
	c.Given("c1", terms.C1, sheet.Plain, "factor of the piling method", "施工法による係数")
	c.Given("c0", terms.C0, sheet.Plain, "constant of the piling method", "施工法による定数")
	c.Work("KV = (c1·L/D + c0)·EA/L", sheet.Stiffness, "axial spring of a pile", "杭の軸方向ばね定数").As("KV")
	c.Given("n", terms.Count, sheet.Plain, "number of piles", "杭の本数")
	c.Given("Σy2", terms.Squares, sheet.Area, "sum of the squared offsets", "杭頭座標の二乗和")
	c.springs(f, "n·KV", "n·K1", "−n·K2", "n·K4 + KV·Σy2")
	c.uses(jra.PileFactors.Source)
}

func (c *calculation) caissonSprings(f *methods.Foundation, terms ground.CaissonTerms) {
	c.Step("Caisson (equation 12.6-17)", "ケーソン基礎のばね定数（式12.6-17）")
	c.Given("δ0H", terms.SwayByForce, "{L}/{F}", "sway under a unit force", "単位水平力による水平変位")
	c.Given("θ0H", terms.TurnByForce, "rad/{F}", "rotation under a unit force", "単位水平力による回転角")
	c.Given("δ0M", terms.SwayByMoment, "1/{F}", "sway under a unit moment", "単位モーメントによる水平変位")
	c.Given("θ0M", terms.TurnByMoment, "rad/({F}·{L})", "rotation under a unit moment", "単位モーメントによる回転角")
	c.Work("Δ = δ0H·θ0M − δ0M·θ0H", "1/{F}²", "determinant", "行列式")
	if f.Springs.Vertical > 0 {
		c.Given("Avv", f.Springs.Vertical, sheet.Stiffness, "vertical spring", "鉛直ばね定数").As("vertical")
	}
	c.springs(f, "", "θ0M/Δ", "−(δ0M + θ0H)/(2·Δ)", "δ0H/Δ")
}
