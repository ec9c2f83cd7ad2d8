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
