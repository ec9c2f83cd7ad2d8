package design

import (
	"fmt"
	"math"
	"strings"

	"github.com/taishin-fem/taishin/internal/code/headworks"
	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/demand/footing"
	"github.com/taishin-fem/taishin/internal/ground"
	"github.com/taishin-fem/taishin/internal/input/methods"
	"github.com/taishin-fem/taishin/internal/input/soil"
	"github.com/taishin-fem/taishin/internal/sheet"
)

func (c *calculation) site(in *methods.Site) error {
	var zone jra.ByMotion
	if in.Zones != nil {
		zone = c.zoneFactors(in.Zones)
	}
	if log := in.Boring; log != nil {
		if base, err := log.Base(); err == nil {
			c.groundType(*log, base)
		} else {
			c.Warn("the log does not reach the seismic base, so it gives no ground type", "柱状図が耐震設計上の基盤面に達していないため、地盤種別は判定できない")
		}
		c.groundModuli(*log)
	}
	if in.Liquefaction {
		err := c.liquefaction(*in.Boring, zone)
		if err != nil {
			return err
		}
	}
	if f := in.Foundation; f != nil {
		switch terms := f.Springs.Terms.(type) {
		case ground.SpreadTerms:
			c.spreadSprings(f, terms)
		case ground.PileTerms:
			c.pileSprings(f, terms)
		case ground.CaissonTerms:
			c.caissonSprings(f, terms)
		}
	}
	return nil
}

// zoneFactors takes the largest factors, as for a site on a border between zones.
func (c *calculation) zoneFactors(zones []jra.Zone) jra.ByMotion {
	var names []string
	var factors jra.ByMotion
	for _, zone := range zones {
		names = append(names, zone.Name)
		factors.Level1 = max(factors.Level1, zone.Level1)
		factors.TypeI = max(factors.TypeI, zone.TypeI)
		factors.TypeII = max(factors.TypeII, zone.TypeII)
	}
	c.Step("Zone factors (table 12.6-1): "+strings.Join(names, ", "), "地域別補正係数（表12.6-1）："+strings.Join(names, ", "))
	c.Given("cz", factors.Level1, sheet.Plain, "zone factor, Level 1", "地域別補正係数（レベル1）").As("zone_level_1")
	c.Given("cIz", factors.TypeI, sheet.Plain, "zone factor, Type I", "地域別補正係数（タイプI）").As("zone_type_1")
	c.Given("cIIz", factors.TypeII, sheet.Plain, "zone factor, Type II", "地域別補正係数（タイプII）").As("zone_type_2")
	return factors
}

// liquefaction assesses the log under each design motion of 2012.
func (c *calculation) liquefaction(log ground.Log, zone jra.ByMotion) error {
	groundType, _, err := log.Type()
	if err != nil {
		return err
	}
	names := map[jra.Motion]sheet.Text{jra.Level1: {"Level 1", "レベル1"}, jra.TypeI: {"Type I", "タイプI"}, jra.TypeII: {"Type II", "タイプII"}}
	for _, motion := range jra.Motions {
		step := c.Step("Liquefaction, "+names[motion][sheet.English], "液状化の判定（"+names[motion][sheet.Japanese]+"）")
		shaking := footing.Shaking{Motion: motion, Edition: 2012, GroundType: groundType, Zone: zone.Of(motion)}
		found := footing.Liquefaction(c.Sheet, log, nil, shaking)
		if found.Lacking != "" {
			return fmt.Errorf("to assess liquefaction, the log needs %s in each layer down to the last that may liquefy", found.Lacking)
		}
		if found.Assessed {
			step.Rows[len(step.Rows)-1].As("FL_" + strings.ReplaceAll(string(motion), "-", "_"))
		}
		c.uses(found.Sources...)
	}
	return nil
}

var soilNames = map[string]string{"clay": "粘性土", "sand": "砂質土", "soft-rock": "軟岩", "hard-rock": "硬岩"}

func (c *calculation) groundType(log ground.Log, base int) {
	c.Step("Ground type (equations 12.6-1 and 12.6-2)", "耐震設計上の地盤種別（式12.6-1、12.6-2）")
	var terms []string
	for i, layer := range log.Layers {
		name, rule := soil.Soils[layer.Soil], layer.Soil.SpeedRule()
		english, japanese := fmt.Sprintf("layer %d, %s: ", i+1, name), fmt.Sprintf("第%d層 %s：", i+1, soilNames[name])
		if i == base {
			english, japanese = fmt.Sprintf("layer %d, %s, the seismic base: ", i+1, name), fmt.Sprintf("第%d層 %s（基盤）：", i+1, soilNames[name])
		}
		thickness, count, speed := fmt.Sprint("H", i+1), fmt.Sprint("N", i+1), fmt.Sprint("Vs", i+1)
		c.Given(thickness, layer.Thickness, sheet.Length, english+"thickness", japanese+"層厚")
		if layer.Speed > 0 || layer.N == 0 {
			c.Given(speed, log.Speed(layer), sheet.Velocity, english+"shear-wave speed", japanese+"せん断弾性波速度")
		} else {
			if layer.N > rule.LargestN {
				c.Warn(fmt.Sprintf("N of layer %d is outside the range of equation 12.6-2, 1 to %[2]g, so %[2]g is used; "+
					"give Vs if it was measured", i+1, rule.LargestN),
					fmt.Sprintf("第%d層のN値は式12.6-2の適用範囲 1～%[2]g の外にあるため %[2]g とした", i+1, rule.LargestN))
			}
			c.Given(count, min(layer.N, rule.LargestN), sheet.Plain, english+"blow count", japanese+"N値")
			formula := times(rule.Factor/c.units.Metres, count+"^(1/3)")
			c.Confirm(speed+" = "+formula, log.Speed(layer), sheet.Velocity, english+"shear-wave speed", japanese+"せん断弾性波速度")
		}
		if i < base {
			terms = append(terms, thickness+"/"+speed)
		}
	}
	if base == 0 {
		terms = []string{"0"}
	}
	groundType, period, _ := log.Type() // It has a base.
	c.Confirm("TG = 4·("+strings.Join(terms, " + ")+")", period, sheet.Seconds, "ground period", "地盤の特性値").As("ground_period")
	name, starts := strings.Repeat("I", groundType), headworks.GroundTypePeriods.Value
	conditions := []string{
		fmt.Sprint("TG < ", starts.II), fmt.Sprintf("%g ≤ TG < %g", starts.II, starts.III), fmt.Sprint(starts.III, " ≤ TG"),
	}
	c.Decide(sheet.Text{name, name + "種地盤"}, conditions[groundType-1], "ground type", "地盤種別").As("ground_type")
}

func (c *calculation) groundModuli(log ground.Log) {
	var moduli, voids [][]sheet.Text
	for _, s := range log.Slices(0, math.Inf(1)) {
		if s.UnitWeight > 0 {
			d := log.Dynamic(s)
			moduli = append(moduli, cells(s.Top, s.Bottom, s.UnitWeight, d.Speed, d.Poisson, d.Shear, d.Modulus, d.Modulus/log.Plate()))
		}
		if s.Void {
			voids = append(voids, cells(s.Top, s.Bottom))
		}
	}
	if moduli != nil {
		t := &sheet.Table{Columns: []sheet.Text{
			c.Column("top", "上端", sheet.Length), c.Column("bottom", "下端", sheet.Length), c.Column("γt", "γt", sheet.Density),
			c.Column("VSD = cV·Vs", "VSD = cV·Vs", sheet.Velocity), sheet.Same("νD"),
			c.Column("GD = γt·VSD²/g", "GD = γt·VSD²/g", sheet.Stress),
			c.Column("ED = 2·(1 + νD)·GD", "ED = 2·(1 + νD)·GD", sheet.Stress),
			c.Column("kH0 = kV0 = ED/0.3 m", "kH0 = kV0 = ED/0.3 m", sheet.Density),
		}}
		t.Rows = moduli
		c.Step("Dynamic moduli (equation 12.6-14)", "地盤の動的変形係数と地盤反力係数の基準値（式12.6-14）").Table = t
		c.Note("cV is 0.8 below 300 m/s, and otherwise 1.", "cV は Vs が 300 m/s 未満で 0.8、それ以外で 1 とする。")
	}
	step := c.Step("Seismic ground surface (12.6.4)", "耐震設計上の地盤面（12.6.4）")
	if voids != nil {
		step.Table = &sheet.Table{Columns: []sheet.Text{
			c.Column("no reaction from", "地盤反力が期待できない土層の上端", sheet.Length), c.Column("to", "下端", sheet.Length),
		}, Rows: voids}
	}
	c.Given("z", log.Surface(), sheet.Length, "depth of the seismic ground surface", "耐震設計上の地盤面の深さ").As("seismic_surface")
}
