package design

import (
	"errors"
	"fmt"
	"slices"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/internal/code"
	"github.com/taishin-fem/taishin/internal/code/yoneda"
	"github.com/taishin-fem/taishin/internal/input/methods"
	"github.com/taishin-fem/taishin/internal/sheet"
)

func (c *calculation) cableStayed(in *methods.CableStayed) error {
	c.cableParameters(in)
	if c.Err() != nil {
		return c.Err()
	}
	c.Step("The girder free to swing (equations 1, 2 and 9 to 12)", "オールフリーの場合（式1、2、9～12）")
	if !in.Propped {
		c.fromTable("α", yoneda.TowerFactors.Value, 1, "factor on the tower's height", "タワー剛性の補正係数").As("alpha")
	} else {
		c.fromTable("α", yoneda.ProppedFactors.Value, 4, "factor on the tower's height", "タワー剛性の補正係数").As("alpha")
	}
	if in.Propped && c.Value("hc/H") > 0.375 {
		c.Warn("hc/H is outside the sound range of table 4, 0.15 to 0.375: its rows for 0.45 repeat those for 0.375, a probable misprint",
			"hc/H が 0.375 をこえる。表4 の 0.45 の行は 0.375 の行と同一であり、誤植とみられる")
	}
	if c.Value("α") <= 0 {
		return errors.New("PTG is so far outside 10 to 900 that the tables give no α; check the units")
	}
	c.Work("αh = α·(H − hc)", sheet.Length, "equivalent height", "タワーの等価長さ")
	c.Work("Me = (wG·(Lc + 2·Ls) + Ns·wT·(H − αh + 0.243·αh))/g", sheet.Mass, "equivalent mass", "等価質量").As("mass")
	stiffness := "K = Ns·3·ET·IT/αh³"
	if links := in.Links; links != nil {
		c.Given("nl", links.Count, sheet.Plain, "links", "リンクの数")
		c.Given("Tl", links.Tension, sheet.Force, "tension in one", "リンク張力")
		c.Given("l", links.Length, sheet.Length, "its length", "リンク長")
		c.fromTable("β", yoneda.LinkFactors.Value, 5, "factor on the links", "リンク剛性の補正係数").As("beta")
		stiffness += " + β·nl·Tl/l"
	}
	c.Work(stiffness, sheet.Stiffness, "stiffness along the bridge", "橋軸方向のばね定数")
	c.Given("h", in.Damping, sheet.Plain, "damping ratio", "減衰定数")
	frequency, travel := c.swing(in, "xF", yoneda.FreeMasses.Value, 2)
	moment := c.Work("MF = F·αh/Ns", sheet.Moment, "moment at the foot of a shaft", "塔基部曲げモーメント（塔柱1本当り）")
	if in.Springs != nil {
		frequency, travel, moment = c.restrained(in)
	}
	frequency.As("frequency")
	travel.As("travel")
	moment.As("moment")
	c.cableChecks(in, travel.Symbol, moment.Symbol)
	if in.Compare != nil {
		c.compareCable(in.Compare, travel.Symbol, moment.Symbol)
	}
	c.Note("The towers are fixed at their feet and elastic. "+
		"The travel is low by up to 7% in the publication, which suggests a margin of 1.05 to 1.1.",
		"塔基部は固定、弾性とする。水平変位量は原論文で最大7%過小であり、5～10%の割増しが提案されている。")
	return nil
}

func (c *calculation) cableParameters(in *methods.CableStayed) {
	girder, tower := in.Girder, in.Tower
	c.Step("Parameters (equation 3)", "諸元と無次元パラメーター（式3）")
	c.Given("Lc", in.MainSpan, sheet.Length, "main span", "中央支間長")
	c.Given("Ls", in.SideSpan, sheet.Length, "side span", "側支間長")
	c.Given("EG", girder.E, sheet.Stress, "girder: modulus", "主桁の弾性係数")
	c.Given("IG", girder.I, sheet.Inertia, "girder: second moment", "主桁の断面二次モーメント")
	c.Given("wG", girder.Weight, sheet.Stiffness, "girder: weight per length", "主桁の単位長さ当り重量")
	c.Given("Ns", tower.Shafts, sheet.Plain, "shafts in all towers", "塔柱の本数")
	c.Given("ET", tower.E, sheet.Stress, "shaft: modulus", "塔柱の弾性係数")
	c.Given("IT", tower.I, sheet.Inertia, "shaft: second moment", "塔柱の断面二次モーメント")
	c.Given("wT", tower.Weight, sheet.Stiffness, "shaft: weight per length", "塔柱の単位長さ当り重量")
	c.Given("H", tower.Height, sheet.Length, "height of a tower", "タワー高さ")
	c.Given("hc", tower.StayRange, sheet.Length, "range of the stays' anchors", "ケーブルの取付け範囲")
	c.gravity()
	c.Work("ρ = hc/H", sheet.Plain, "stay range over height", "ケーブルの範囲 hc/H")
	c.Work("KT = Ns·3·ET·IT/H³", sheet.Stiffness, "stiffness of the towers", "タワーの等価ばね定数")
	c.Work("Ktf = "+times(c.units.Newtons/9806.65/c.units.Metres, "KT"), "tf/m", "the same, in the tables' unit", "同（表の単位）")
	parameter := c.Work("PTG = KT/(EG·IG/(Lc/2)³)", sheet.Plain, "towers over girder", "無次元パラメーター").As("PTG").Result
	c.Within("hc/H", 0.15, 0.45, "the tables", "表")
	c.Within("Ktf", 100, 1500, "the tables' tower stiffness in tf/m", "表のタワー剛性（tf/m）")
	c.Within("PTG", 10, 900, "the tables", "表")
	c.Within("Ls/Lc", 0.4, 0.47, "the published span ratios", "支間長比")
	var ratios code.Points
	for _, row := range yoneda.SpanRatioFactors.Value {
		ratios.At = append(ratios.At, row.PTG)
		ratios.Values = append(ratios.Values, row.At45/row.At40)
	}
	c.Given("s", ratios.Held(parameter), sheet.Plain,
		"table 3: α at a span ratio of 0.45 over that at 0.40, not applied", "表3：支間長比 0.45 と 0.40 の α の比（補正しない）")
}

func (c *calculation) fromTable(symbol string, t yoneda.Lines, number int, english, japanese string) *sheet.Row {
	return c.Given(symbol, t.At(c.Value("ρ"), c.Value("Ktf"), c.Value("log10(PTG)")), sheet.Plain,
		fmt.Sprintf("%s, table %d", english, number), fmt.Sprintf("%s（表%d）", japanese, number))
}

// swing goes from the stiffness K to the girder's travel.
func (c *calculation) swing(in *methods.CableStayed, symbol string, masses yoneda.Lines, table int) (frequency, travel *sheet.Row) {
	frequency = c.Work("f = √(K/Me)/(2·π)", "Hz", "frequency of the swing", "遊動円木振動数")
	c.Work("T = 1/f", sheet.Seconds, "period", "固有周期")
	c.spectral(in.Spectrum)
	if !in.Propped {
		c.fromTable("mef", masses, table, "effective mass in per cent", "有効質量比 %")
	} else {
		c.Given("mef", yoneda.ProppedMass.Value, sheet.Plain, "effective mass in per cent, with intermediate piers", "有効質量比 %（中間支点がある場合）")
	}
	c.Work("F = Me·S·mef/100", sheet.Force, "inertia force", "慣性力")
	return frequency, c.Work(symbol+" = F/K", sheet.Length, "travel of the girder", "主桁の水平変位量")
}

func (c *calculation) restrained(in *methods.CableStayed) (frequency, travel, moment *sheet.Row) {
	springs := in.Springs
	c.Step("With springs (equations 6 to 8, 13 and 14)", "水平ばねを設置した場合（式6～8、13、14）")
	c.Given("nk", springs.Count, sheet.Plain, "springs", "水平ばねの数")
	c.Given("kH", springs.Stiffness, sheet.Stiffness, "stiffness of one", "1ヶ所当りの水平ばね定数")
	c.fromTable("γ", yoneda.SpringFactors.Value, 6, "factor on the springs", "水平ばねの補正係数").As("gamma")
	factor, formula := "γ", "M = MF·x/xF"
	if springs.AtTowers {
		c.Given("hk", springs.Height, sheet.Length, "height of the springs on the tower", "水平ばね位置までの高さ")
		c.Work("γ1 = (1 − 0.5·(hk/H)²·(3 − hk/H))·γ", sheet.Plain, "factor, less the tower's own sway", "タワーの変位を考慮した補正係数").As("gamma_1")
		factor, formula = "γ1", formula+" + hk·γ1·nk·kH·x/Ns"
	}
	c.Work("K = K + "+factor+"·nk·kH", sheet.Stiffness, "stiffness with the springs", "水平ばねを加えたばね定数")
	frequency, travel = c.swing(in, "x", yoneda.SprungMasses.Value, 7)
	return frequency, travel, c.Work(formula, sheet.Moment, "moment at the foot of a shaft", "塔基部曲げモーメント（塔柱1本当り）")
}

func (c *calculation) cableChecks(in *methods.CableStayed, travel, moment string) {
	tower := in.Tower
	if in.Margin > 1 {
		c.Work("xd = "+times(in.Margin, travel), sheet.Length, "travel with its margin", "割増し後の水平変位量").As("design_travel")
		travel = "xd"
	}
	if in.TravelLimit > 0 {
		c.Given("xa", in.TravelLimit, sheet.Length, "allowable travel", "許容移動量")
		c.Check(travel+" ≤ xa", sheet.Length, "travel of the girder", "主桁の水平変位量")
	}
	if tower.YieldMoment > 0 {
		c.Given("My", tower.YieldMoment, sheet.Moment, "yield moment of a shaft", "塔基部の降伏曲げモーメント")
		c.Check(moment+" ≤ My", sheet.Moment, "the tower stays elastic", "塔基部が降伏しないこと")
	}
}

func (c *calculation) compareCable(in *methods.CableComparison, travel, moment string) {
	s, from := c.structure, c.earlier[in.Analysis]
	peak := 0.0
	for _, member := range in.Elements {
		for _, q := range slices.Concat(forces(s, member, element.RY), forces(s, member, element.RZ)) {
			_, high := from.Envelope.Range(q)
			peak = max(peak, high)
		}
	}
	_, sway := from.Envelope.Range(s.Displacement(in.Node, element.UX))
	c.Step("Beside the model, by CQC in "+from.Name, "CQC法による解析値との比較（"+from.Name+"）").Key = "model"
	c.Given("fa", 1/from.Modes[dominant(from.Modes, element.UX)].Period, "Hz", "frequency of the mode with the most mass",
		"有効質量が最大のモードの振動数").As("frequency")
	c.Given("xe", sway, sheet.Length, "travel of the girder", "主桁の水平変位量").As("travel")
	c.Given("Ma", peak/in.Shafts, sheet.Moment, "moment in a shaft", "塔柱1本当りの曲げモーメント").As("moment")
	c.Work("ef = f/fa", sheet.Plain, "estimate over model: frequency", "推定値の比：振動数").As("frequency_ratio")
	c.Work("ex = "+travel+"/xe", sheet.Plain, "estimate over model: travel", "推定値の比：水平変位量").As("travel_ratio")
	c.Work("eM = "+moment+"/Ma", sheet.Plain, "estimate over model: moment", "推定値の比：曲げモーメント").As("moment_ratio")
}
