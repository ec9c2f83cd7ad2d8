package design

import (
	"github.com/taishin-fem/taishin/internal/code/erection"
	"github.com/taishin-fem/taishin/internal/input/methods"
	"github.com/taishin-fem/taishin/internal/sheet"
)

func (c *calculation) erection(in *methods.Erection) error {
	c.Step("The completed structure", "完成時")
	c.figure("K", in.Coefficient, "coefficient", sheet.Plain, "seismic coefficient", "完成時の設計震度")
	for _, stage := range in.Stages {
		name := stage.Name
		c.Step("Stage "+name, "架設段階 "+name).Key = "stage " + name
		if stage.Share != nil {
			c.Given("s", *stage.Share, sheet.Plain, "share that the engineer has chosen", "完成時に対する割合")
			c.Work("Ke = s·K", sheet.Plain, "coefficient during erection", "架設時設計震度").As("coefficient")
		} else {
			c.Given("Ke", erection.TemporaryCoefficient.Value, sheet.Plain,
				"coefficient for important temporary works", "重要な仮設物の設計水平震度").As("coefficient")
		}
		if stage.Weight > 0 {
			c.Given("W", stage.Weight, sheet.Force, "basic vertical load", "基本鉛直荷重")
			c.Work("H = Ke·W", sheet.Force, "seismic load", "地震荷重").As("force")
		}
	}
	return nil
}
