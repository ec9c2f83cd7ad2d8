package design_test

import (
	"math"
	"testing"

	"github.com/taishin-fem/taishin/internal/testing/decks"
)

func TestSiteOnABorderTakesTheLargerFactors(t *testing.T) {
	o := calculation(t, "{type: site, zone: [A2, B1], boring: {layers: [{soil: clay, thickness: 20, N: 8}, {soil: sand, thickness: 3, N: 60}]}}")
	decks.Near(t, "Type I", o.Number("a", "zone_type_1"), 1.2, 0)
	decks.Near(t, "Type II", o.Number("a", "zone_type_2"), 1, 0)
	decks.Near(t, "TG", o.Number("a", "ground_period"), 4*20./200, 1e-9)
	o.Word("II", "a", "ground_type")
	decks.Mentions(t, o.Warnings, "layer 2", "1 to 50")
	o = calculation(t, "{type: site, moduli: normal, boring: {layers: [{soil: sand, thickness: 9, N: 3}]}, foundation: {type: spread, depth: 1, diameter: 4.8}}")
	decks.Near(t, "round footing", o.Number("a", "Arr"), 2800*3/0.3/8*math.Pi*math.Pow(4.8, 4)/64, 1e-8)
	decks.Mentions(t, o.Warnings, "no ground type")
}

// At 0.5 m under water, σv = 9 and σv′ = 4.1, so Na = 170·4/74.1 and RL = 0.20492. The ground is of type I.
func TestSiteAssessesLiquefaction(t *testing.T) {
	o := calculation(t, `{type: site, zone: A1, liquefaction: true,
    boring: {layers: [{soil: sand, thickness: 1, N: 4, unit_weight: 18}, {soil: soft-rock, thickness: 9, Vs: 500, unit_weight: 21}]}}`)
	stress := 0.9925 * 9 / 4.1
	decks.Near(t, "Level 1", o.Number("a", "FL_level_1"), 0.20492/(0.16*stress), 1e-4)
	decks.Near(t, "Type I", o.Number("a", "FL_type_1"), 0.20492/(1.2*0.5*stress), 1e-4)
	decks.Near(t, "Type II", o.Number("a", "FL_type_2"), (3.3*0.20492+0.67)*0.20492/(0.8*stress), 1e-4)
}
