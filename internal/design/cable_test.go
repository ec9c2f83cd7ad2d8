package design_test

import (
	"fmt"
	"math"
	"testing"

	"github.com/taishin-fem/taishin/internal/testing/decks"
)

func TestCableStayedLinksAndRanges(t *testing.T) {
	bridge := func(keys string, stayRange float64) decks.Outcome {
		return decks.Solve(t, fmt.Sprintf("units: {force: tf}\nanalyses: {a: {type: cable-stayed, main_span: 400, side_span: 160, spectrum: jra-type-1-II, %s"+
			"girder: {E: 2.1e+7, I: 1, weight: 20}, tower: {E: 2.1e+7, I: 2, weight: 5, height: 100, stay_range: %g, shafts: 4}}}", keys, stayRange))
	}
	stiffness := func(o decks.Outcome) float64 {
		return math.Pow(2*math.Pi*o.Number("a", "frequency"), 2) * o.Number("a", "mass")
	}
	decks.Near(t, "links", stiffness(bridge("links: {count: 2, tension: 500, length: 5}, ", 30))-stiffness(bridge("", 30)), 0.77*200, 1e-6)
	decks.Mentions(t, bridge("side_supports: intermediate, ", 40).Warnings, "0.15 to 0.375")
	decks.Mentions(t, bridge("", 50).Warnings, "0.15 to 0.45")
}
