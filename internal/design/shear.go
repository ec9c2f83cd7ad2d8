package design

import (
	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/input/methods"
	"github.com/taishin-fem/taishin/internal/shear"
	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/internal/units"
)

// shearCapacity adds Ps and Ps0 of a pier under a motion.
func (c *calculation) shearCapacity(pier methods.ShearResistance, kind jra.Motion, cyclic float64) (capacity, uncycled *sheet.Row) {
	if given := pier.Given; given != nil {
		return c.Given("Ps", given.Cycled.Of(kind), sheet.Force, "shear capacity", "せん断耐力"),
			c.Given("Ps0", given.Uncycled, sheet.Force, "shear capacity without cycling", "せん断耐力（cc = 1）")
	}
	c.uses(shear.Sources...)
	c.uses(jra.CyclicFactors.Source)
	return pier.Section.Show(c.Sheet, units.System(c.units), cyclic)
}
