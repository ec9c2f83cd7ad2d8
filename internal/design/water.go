package design

import (
	"github.com/taishin-fem/taishin/internal/input/methods"
	"github.com/taishin-fem/taishin/internal/sheet"
)

func (c *calculation) addedMass(in *methods.AddedMass) error {
	water := in.Water
	c.Step("Pier in water (5.6)", "水中構造物（5.6）")
	c.Given("d", water.Depth(), sheet.Length, "depth of water", "水深")
	c.Given("A", water.Area, sheet.Area, "area of the section", "水平断面積")
	c.Given("α", water.Alpha, sheet.Plain, "factor for the mode of movement", "運動様式による補正係数")
	c.Given("γw", water.UnitWeight, sheet.Density, "unit weight of water", "水の単位重量")
	c.gravity()
	for axis, name := range []string{"ux", "uz"} {
		c.Step("Motion in "+name, name+" 方向").Key = name
		c.Given("a", water.Size[axis], sheet.Length, "length along the motion", "地震動に平行な長さ")
		c.Given("b", water.Size[1-axis], sheet.Length, "width across the motion", "地震動に直角な幅")
		c.Within("b/d", 0, 4, "the shape factor", "形状による補正係数")
		formula := "β = b/a·(1 − b/(4·d))"
		if c.Value("b/d") > 2 {
			formula = "β = b/a·(0.7 − min(b/d, 4)/10)"
		}
		c.Work(formula, sheet.Plain, "shape factor", "形状による補正係数").As("beta")
		c.Confirm("md = α·β·γw/g·A", water.AtBed[axis], "{F}·s²/{L}²", "mass per height at the bed", "水底における単位高さ当りの付加質量").As("at_bed")
		c.Work("Mw = 3/4·md·d", sheet.Mass, "whole mass, of md·(x/d)^(1/3) at the depth x", "付加質量の合計").As("mass")
		c.Work("yw = 3/7·d", sheet.Length, "height of its centre above the bed", "水底から重心までの高さ").As("centre")
		if water.Applied > 0 {
			c.Given("s", water.Applied, sheet.Plain, "share of it that lies along the elements", "モデルに付加した割合").As("applied")
		}
	}
	return nil
}
