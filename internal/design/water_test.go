package design_test

import (
	"fmt"
	"math/rand"
	"testing"
	"testing/quick"

	"github.com/taishin-fem/taishin/internal/testing/decks"
	"github.com/taishin-fem/taishin/models"
)

func TestWaterKeepsItsMassAndItsCentre(t *testing.T) {
	property := func(a, b uint16) bool {
		depth, middle := 3+float64(a%170)/10, 1+float64(b%180)/10
		deck, err := models.Parse("deck", fmt.Appendf(nil, `
dimension: 3
nodes: {a: [0, 0, 0], b: [0, %g, 0], c: [0, 20, 0]}
supports: {a: fixed}
sections: {s: {E: 1, A: 1, Iz: 1, Iy: 1, G: 1, J: 1}}
elements: {p1: {type: beam, nodes: [a, b], section: s}, p2: {type: beam, nodes: [c, b], section: s}}
water: {w: {elements: p*, bed: 0, surface: %g, size: [2, 5], unit_weight: 9.80665}}
analyses: {w: {type: added-mass, water: w}}`, middle, depth))
		if err != nil {
			t.Fatal(err)
		}
		var along, across, moment, vertical float64
		for _, n := range deck.Structure.Model().Nodes {
			along, across, moment, vertical = along+n.Mass[0], across+n.Mass[2], moment+n.Mass[0]*n.At.Y, vertical+n.Mass[1]+n.Weight
		}
		decks.Near(t, "along x", along, 0.75*depth*25*(1-5/depth/4), 1e-12)
		decks.Near(t, "along z", across, 0.75*depth*4*(1-2/depth/4), 1e-12)
		decks.Near(t, "centre", moment/along, 3*depth/7, 1e-12)
		return vertical == 0 && !t.Failed()
	}
	if err := quick.Check(property, &quick.Config{Rand: rand.New(rand.NewSource(1)), MaxCount: 30}); err != nil {
		t.Error(err)
	}
	wide := calculation(t, "{type: added-mass, water: {bed: 0, surface: 2, size: [6, 10]}}")
	decks.Near(t, "b/d of 3", wide.Number("a", "uz", "beta"), 0.6*0.4, 1e-8)
	decks.Mentions(t, wide.Warnings, "0 to 4")
}
