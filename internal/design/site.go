package design

import (
	"fmt"
	"slices"
	"strings"

	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/models"
)

func (c *calculation) site() error {
	if zones := c.Parts["zone"]; zones != nil {
		c.zoneFactors(zones)
	}
	if c.Parts["layers"] != nil {
		if has(c.Inputs, "base") {
			c.groundType()
		} else {
			c.Warn("the log does not reach the seismic base, so it gives no ground type", "柱状図が耐震設計上の基盤面に達していないため、地盤種別は判定できない")
		}
		c.groundModuli()
	}
	for _, f := range c.Parts["foundation"] {
		map[string]func(models.Inputs){"spread": c.spreadSprings, "piles": c.pileSprings, "caisson": c.caissonSprings}[f.Words["type"]](f)
	}
	return nil
}

// zoneFactors takes the largest factors, as for a site on a border between zones.
func (c *calculation) zoneFactors(zones []models.Inputs) {
	var names []string
	var factors [3]float64
	for _, zone := range zones {
		names = append(names, zone.Words["name"])
		for i, motion := range []string{"level-1", "type-1", "type-2"} {
			factors[i] = max(factors[i], zone.Numbers[motion])
		}
	}
	c.Step("Zone factors (table 12.6-1): "+strings.Join(names, ", "), "地域別補正係数（表12.6-1）："+strings.Join(names, ", "))
	c.Given("cz", factors[0], sheet.Plain, "zone factor, Level 1", "地域別補正係数（レベル1）").As("zone_level_1")
	c.Given("cIz", factors[1], sheet.Plain, "zone factor, Type I", "地域別補正係数（タイプI）").As("zone_type_1")
	c.Given("cIIz", factors[2], sheet.Plain, "zone factor, Type II", "地域別補正係数（タイプII）").As("zone_type_2")
}

var soilNames = map[string]string{"clay": "粘性土", "sand": "砂質土", "soft-rock": "軟岩", "hard-rock": "硬岩"}

func (c *calculation) groundType() {
	c.Step("Ground type (equations 12.6-1 and 12.6-2)", "耐震設計上の地盤種別（式12.6-1、12.6-2）")
	base, terms := int(c.Numbers["base"]), []string{}
	for i, layer := range c.Parts["layers"] {
		n, soil := layer.Numbers, layer.Words["soil"]
		english, japanese := fmt.Sprintf("layer %d, %s: ", i+1, soil), fmt.Sprintf("第%d層 %s：", i+1, soilNames[soil])
		if i == base {
			english, japanese = fmt.Sprintf("layer %d, %s, the seismic base: ", i+1, soil), fmt.Sprintf("第%d層 %s（基盤）：", i+1, soilNames[soil])
		}
		thickness, count, speed := fmt.Sprint("H", i+1), fmt.Sprint("N", i+1), fmt.Sprint("Vs", i+1)
		c.Given(thickness, n["thickness"], sheet.Length, english+"thickness", japanese+"層厚")
		if n["measured"] > 0 || n["N"] == 0 {
			c.Given(speed, n["Vs"], sheet.Velocity, english+"shear-wave speed", japanese+"せん断弾性波速度")
		} else {
			if n["N"] > n["largest_N"] {
				c.Warn(fmt.Sprintf("N of layer %d is outside the range of equation 12.6-2, 1 to %[2]g, so %[2]g is used; give Vs if it was measured", i+1, n["largest_N"]),
					fmt.Sprintf("第%d層のN値は式12.6-2の適用範囲 1～%[2]g の外にあるため %[2]g とした", i+1, n["largest_N"]))
			}
			c.Given(count, min(n["N"], n["largest_N"]), sheet.Plain, english+"blow count", japanese+"N値")
			formula := times(map[string]float64{"clay": 100, "sand": 80}[soil]/c.units.Metres, count+"^(1/3)")
			c.Confirm(speed+" = "+formula, n["Vs"], sheet.Velocity, english+"shear-wave speed", japanese+"せん断弾性波速度")
		}
		if i < base {
			terms = append(terms, thickness+"/"+speed)
		}
	}
	if base == 0 {
		terms = []string{"0"}
	}
	c.Confirm("TG = 4·("+strings.Join(terms, " + ")+")", c.Numbers["TG"], sheet.Seconds, "ground period", "地盤の特性値").As("ground_period")
	ground := int(c.Numbers["ground"])
	name := strings.Repeat("I", ground)
	c.Decide(sheet.Text{name, name + "種地盤"}, []string{"TG < 0.2", "0.2 ≤ TG < 0.6", "0.6 ≤ TG"}[ground-1], "ground type", "地盤種別").As("ground_type")
}

func (c *calculation) groundModuli() {
	if c.Parts["slices"] != nil {
		t := &sheet.Table{Columns: []sheet.Text{
			c.Column("top", "上端", sheet.Length), c.Column("bottom", "下端", sheet.Length), c.Column("γt", "γt", sheet.Density),
			c.Column("VSD = cV·Vs", "VSD = cV·Vs", sheet.Velocity), sheet.Same("νD"), c.Column("GD = γt·VSD²/g", "GD = γt·VSD²/g", sheet.Stress),
			c.Column("ED = 2·(1 + νD)·GD", "ED = 2·(1 + νD)·GD", sheet.Stress), c.Column("kH0 = kV0 = ED/0.3 m", "kH0 = kV0 = ED/0.3 m", sheet.Density),
		}}
		for _, s := range c.Parts["slices"] {
			t.Rows = append(t.Rows, cells(slices.Concat(s.Lists["depths"], s.Lists["moduli"])...))
		}
		c.Step("Dynamic moduli (equation 12.6-14)", "地盤の動的変形係数と地盤反力係数の基準値（式12.6-14）").Table = t
		c.Note("cV is 0.8 below 300 m/s, and otherwise 1.", "cV は Vs が 300 m/s 未満で 0.8、それ以外で 1 とする。")
	}
	step := c.Step("Seismic ground surface (12.6.4)", "耐震設計上の地盤面（12.6.4）")
	if c.Parts["void"] != nil {
		step.Table = &sheet.Table{Columns: []sheet.Text{c.Column("no reaction from", "地盤反力が期待できない土層の上端", sheet.Length), c.Column("to", "下端", sheet.Length)}}
		for _, s := range c.Parts["void"] {
			step.Table.Rows = append(step.Table.Rows, cells(s.Lists["depths"]...))
		}
	}
	c.input("z", "surface", sheet.Length, "depth of the seismic ground surface", "耐震設計上の地盤面の深さ").As("seismic_surface")
}

// soilModulus starts the springs that come from the log.
func (c *calculation) soilModulus(f models.Inputs, where sheet.Text) {
	name := []sheet.Text{{"dynamic modulus ED", "動的変形係数 ED"}, {"normal modulus α·E0", "常時の変形係数 α·E0"}, {"seismic modulus α·E0", "地震時の変形係数 α·E0"}}
	moduli := int(f.Numbers["moduli"])
	if f.Words["type"] == "piles" {
		moduli = min(moduli, 1) // The loaded width of the seismic case is that of the normal one.
	}
	c.Given("E", f.Numbers["E"], sheet.Stress, name[moduli][0]+where[0], name[moduli][1]+where[1])
	c.Given("B0", 0.3/c.units.Metres, sheet.Length, "width of the test plate", "載荷板の幅")
}

// springs ends a foundation's step with the formulas of the vertical spring, Ass, Asr and Arr.
func (c *calculation) springs(f models.Inputs, vertical, sway, coupling, rocking string) {
	if vertical != "" {
		c.Confirm("Avv = "+vertical, f.Numbers["vertical"], sheet.Stiffness, "vertical spring", "鉛直ばね定数").As("vertical")
	}
	c.Confirm("Ass = "+sway, f.Numbers["Ass"], sheet.Stiffness, "sway spring", "水平ばね定数").As("Ass")
	c.Confirm("Asr = "+coupling, f.Numbers["Asr"], "{F}/rad", "coupling spring", "連成ばね定数").As("Asr")
	c.Confirm("Arr = "+rocking, f.Numbers["Arr"], "{F}·{L}/rad", "rocking spring", "回転ばね定数").As("Arr")
}

func (c *calculation) spreadSprings(f models.Inputs) {
	c.Step("Spread footing (equation 12.6-15)", "直接基礎のばね定数（式12.6-15）")
	c.soilModulus(f, sheet.Text{" under the base", "（基礎底面）"})
	c.Given("AB", f.Numbers["AB"], sheet.Area, "area of the base", "底面積")
	c.Given("IB", f.Numbers["IB"], sheet.Inertia, "second moment of the base", "底面の断面二次モーメント")
	c.Given("BV", f.Numbers["BV"], sheet.Length, "loaded width: √AB, or the diameter", "換算載荷幅（√AB または直径）")
	c.Given("λ", f.Numbers["λ"], sheet.Plain, "shear over vertical reaction", "鉛直地盤反力係数に対する比")
	c.Work("kV = E/B0·(BV/B0)^(−3/4)", sheet.Density, "vertical subgrade reaction", "鉛直方向地盤反力係数").As("kV")
	c.Work("kSB = λ·kV", sheet.Density, "shear subgrade reaction", "せん断地盤反力係数")
	c.springs(f, "kV·AB", "kSB·AB", "0", "kV·IB")
	c.unconfirmed("the width rule for kV, λ, and static moduli", "kV の載荷幅補正、λ、静的な変形係数")
}

func (c *calculation) pileSprings(f models.Inputs) {
	n := f.Numbers
	c.Step("Loaded width of a pile", "杭の換算載荷幅")
	c.Given("D", n["D"], sheet.Length, "diameter", "杭径")
	c.Given("L", n["L"], sheet.Length, "length", "杭長")
	c.Given("EI", n["EI"], sheet.Rigidity, "flexural rigidity", "曲げ剛性")
	c.soilModulus(f, sheet.Text{", mean over 1/β", "（1/β の範囲の平均）"})
	c.Given("β", n["β"], sheet.Curvature, "characteristic value, by iteration", "杭の特性値（収束値）").As("beta")
	c.Work("BH = √(D/β)", sheet.Length, "loaded width", "換算載荷幅").As("loaded_width")
	c.Work("kH = E/B0·(BH/B0)^(−3/4)", sheet.Density, "mean horizontal subgrade reaction", "水平方向地盤反力係数（平均）")
	c.Confirm("β = (kH·D/(4·EI))^(1/4)", n["β"], sheet.Curvature, "characteristic value, again", "杭の特性値（検算）")
	t := &sheet.Table{Columns: []sheet.Text{
		c.Column("length of pile", "区間長", sheet.Length), c.Column("modulus", "変形係数", sheet.Stress), c.Column("kH", "kH", sheet.Density),
	}}
	for part := range slices.Chunk(f.Lists["bed"], 3) {
		t.Rows = append(t.Rows, cells(part...))
	}
	c.Step("Pile group (equation 12.6-16)", "杭基礎のばね定数（式12.6-16）").Table = t
	c.Given("K1", n["K1"], sheet.Stiffness, "head of a pile in these layers, tip pinned: sway", "杭の軸直角方向ばね定数（多層地盤、先端ヒンジ）").As("K1")
	c.Given("K2", n["K2"], "{F}/rad", "head of a pile: coupling", "杭の軸直角方向ばね定数（連成）").As("K2")
	c.Given("K4", n["K4"], "{F}·{L}/rad", "head of a pile: rotation", "杭の軸直角方向ばね定数（回転）").As("K4")
	c.Given("EA", n["EA"], sheet.Force, "axial rigidity", "軸剛性")
	c.Given("c1", n["c1"], sheet.Plain, "factor of the piling method", "施工法による係数")
	c.Given("c0", n["c0"], sheet.Plain, "constant of the piling method", "施工法による定数")
	c.Work("KV = (c1·L/D + c0)·EA/L", sheet.Stiffness, "axial spring of a pile", "杭の軸方向ばね定数").As("KV")
	c.Given("n", n["n"], sheet.Plain, "number of piles", "杭の本数")
	c.Given("Σy2", n["Σy2"], sheet.Area, "sum of the squared offsets", "杭頭座標の二乗和")
	c.springs(f, "n·KV", "n·K1", "−n·K2", "n·K4 + KV·Σy2")
	c.unconfirmed("the width rule for kH, c1, c0, and static moduli", "kH の載荷幅補正、c1、c0、静的な変形係数")
}

func (c *calculation) caissonSprings(f models.Inputs) {
	c.Step("Caisson (equation 12.6-17)", "ケーソン基礎のばね定数（式12.6-17）")
	c.Given("δ0H", f.Numbers["δ0H"], "{L}/{F}", "sway under a unit force", "単位水平力による水平変位")
	c.Given("θ0H", f.Numbers["θ0H"], "rad/{F}", "rotation under a unit force", "単位水平力による回転角")
	c.Given("δ0M", f.Numbers["δ0M"], "1/{F}", "sway under a unit moment", "単位モーメントによる水平変位")
	c.Given("θ0M", f.Numbers["θ0M"], "rad/({F}·{L})", "rotation under a unit moment", "単位モーメントによる回転角")
	c.Work("Δ = δ0H·θ0M − δ0M·θ0H", "1/{F}²", "determinant", "行列式")
	if f.Numbers["vertical"] > 0 {
		c.Given("Avv", f.Numbers["vertical"], sheet.Stiffness, "vertical spring", "鉛直ばね定数").As("vertical")
	}
	c.springs(f, "", "θ0M/Δ", "−(δ0M + θ0H)/(2·Δ)", "δ0H/Δ")
}
