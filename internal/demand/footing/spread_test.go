package footing

import (
	"math"
	"testing"
)

const (
	pad      = "foundation: {type: spread, depth: 2, size: [6, 10]}\n"
	drySand  = "boring: {water_table: 50, layers: [{soil: sand, thickness: 40, N: 30, phi: 30, unit_weight: 18}]}\n"
	softRock = "boring: {layers: [{soil: soft-rock, thickness: 40, Vs: 500, unit_weight: 21}]}\n"
)

func TestSpreadFootingByHand(t *testing.T) {
	const clay = "boring: {water_table: 50, layers: [{soil: clay, thickness: 40, N: 20, qu: 160, unit_weight: 18}]}\n"
	const weakBelow = `boring: {water_table: 50, layers: [{soil: sand, thickness: 5, N: 50, unit_weight: 18},
  {soil: clay, thickness: 40, N: 5, qu: 160, unit_weight: 18}]}
`
	// On sand, with e = 1 and H/V = 0.2: Be = 4, Nq = 18.401 and Nγ = 15.668 as in Meyerhof's table, q·Sq = 23.489, and
	// qd = 23.489·18.401·0.64 + 18·0.84·4^(2/3)·15.668·0.512/2 = 429.44.
	// On clay: c·Sc = 40, α = 1.12, ic = (1 + √(1 − 2400/3200))/2 = 0.75, and qd = 1.12·40·5.1416·0.75 + 23.489 = 196.25.
	// Over clay 3 m down, with no horizontal load: qd = 1.5·1.3·(1.18·40·5.1416 + 23.489) = 519.04.
	load := along(12000, 2400, 12000)
	for _, c := range []struct {
		text   string
		check  Check
		level1 bool
		load   Load
		want   float64
	}{
		{drySand + pad, Eccentricity, true, load, 0.5},
		{drySand + pad, Eccentricity, false, Load{Vertical: 1000, Moment: [2]float64{1800, -4000}}, 1},
		{drySand + pad, Sliding, true, load, 1.2 * 0.2 * math.Sqrt(3)},
		{drySand + pad, Bearing, false, load, 200/429.44 + 1./3},
		{clay + pad, Sliding, false, load, 0.5},
		{clay + pad, Bearing, true, load, 400/196.25 + 1./3},
		{weakBelow + pad, Bearing, false, along(12000, 0, 0), 200 / 519.04},
		// The triangle's peak is 2·V/(3·L·x) = 900 at x = 1.5.
		{softRock + pad, Bearing, true, along(20250, 0, 30375), 1},
		// Meyerhof's effective area is 3 by 8.
		{softRock + pad + "strength: {bearing: 500}", Bearing, false, Load{Vertical: 12000, Moment: [2]float64{18000, 12000}}, 1},
		// The lens at half the radius has 2·(π/3 − √3/4)·R² = 19.654.
		{softRock + "foundation: {type: spread, depth: 2, diameter: 8}", Bearing, false, along(1800*19.654, 0, 3600*19.654), 1},
	} {
		near(t, c.check.Name()[0], work(t, read(t, c.text).Rule(c.check, c.level1), c.load).Value("u"), c.want, 1e-4)
	}
}

func TestAFootingThatLiftsOffFails(t *testing.T) {
	f := read(t, drySand+pad)
	for _, c := range f.Checks() {
		if usage := work(t, f.Rule(c, false), Load{Vertical: -1}).Value("u"); !(usage > 1) {
			t.Errorf("%s has a usage of %g", c.Name()[0], usage)
		}
	}
}
