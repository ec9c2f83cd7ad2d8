package soil

import (
	"fmt"

	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/units"
)

// The sizes that real ground has, in kN and m.
var (
	depths        = syntax.Range{Dimension: units.Length, Low: 0.01, High: 60, Most: 300}
	thicknesses   = syntax.Range{Dimension: units.Length, Low: 0.05, High: 150, Most: 1000}
	speeds        = syntax.Range{Dimension: units.Speed, Least: 5, Low: 20, High: 5000, Most: 10000}
	unitWeights   = syntax.Range{Dimension: units.UnitWeight, Least: 0.5, Low: 10, High: 30, Most: 100}
	clayStrengths = syntax.Range{Dimension: units.Stress, Least: 0.5, Low: 5, High: 2000, Most: 20000}
	soilModuli    = syntax.Range{Dimension: units.Stress, Least: 10, Low: 500, High: 5e7, Most: 1e9}
	skinFrictions = syntax.Range{Dimension: units.Stress, Least: 0.5, Low: 2, High: 1000, Most: 5000}
	grainSizes    = syntax.Range{Dimension: units.Length, Least: 1e-7, Low: 1e-6, High: 0.019, Most: 0.1}
)

// The sizes that real foundations have, in kN and m.
var (
	footingWidths = syntax.Range{Dimension: units.Length, Least: 0.1, Low: 1, High: 80, Most: 300}
	pileDiameters = syntax.Range{Dimension: units.Length, Least: 0.05, Low: 0.15, High: 6, Most: 20}
	pileLengths   = syntax.Range{Dimension: units.Length, Least: 0.5, Low: 3, High: 120, Most: 500}
	pileModuli    = syntax.Range{Dimension: units.Stress, Least: 3e5, Low: 5e6, High: 2.2e8, Most: 1e9}
	rowOffsets    = syntax.Range{Dimension: units.Length, Least: 0.02, Low: 0.15, High: 50, Most: 200}

	caissonSprings   = syntax.Range{Dimension: units.Stiffness, Least: 100, Low: 2e4, High: 1e9, Most: 1e12}
	wholeShears      = syntax.Range{Dimension: units.Force, Least: 1, Low: 100, High: 5e5, Most: 5e7}
	wholeMoments     = syntax.Range{Dimension: units.Moment, Least: 1, Low: 300, High: 1e7, Most: 5e9}
	bearingPressures = syntax.Range{Dimension: units.Stress, Least: 20, Low: 100, High: 3e4, Most: 2e5}
	pileForces       = syntax.Range{Dimension: units.Force, Least: 1, Low: 30, High: 1e5, Most: 5e5}
	pileMoments      = syntax.Range{Dimension: units.Moment, Least: 1, Low: 20, High: 2e5, Most: 1e6}
	hoopSpacings     = syntax.Range{Dimension: units.Length, Least: 0.02, Low: 0.05, High: 0.6, Most: 3}
)

// bounds are those of a pure number or an angle, which is the same in all units.
type bounds struct {
	what string
	// A value from least to most is accepted, and one outside low to high doubted.
	least, low, high, most float64
}

var (
	blowCounts     = bounds{"a blow count", 0, 0, 300, 3000}
	plasticities   = bounds{"a plasticity index in per cent", 0, 0, 150, 1000}
	frictionAngles = bounds{"an angle in degrees", 5, 20, 45, 55}
	baseFrictions  = bounds{"a coefficient of friction", 0.05, 0.2, 0.8, 1.5}
)

func (b bounds) read(v syntax.Value) float64 {
	x := v.NumberThat(fmt.Sprintf("%s from %g to %g", b.what, b.least, b.most), func(x float64) bool { return x >= b.least && x <= b.most })
	if x > 0 && (x < b.low || x > b.high) {
		v.Doubt(fmt.Sprintf("%g is odd here, where %g to %g is usual", x, b.low, b.high))
	}
	return x
}
