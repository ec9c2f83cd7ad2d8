package design_test

import (
	"math"
	"testing"

	"github.com/taishin-fem/taishin/internal/testing/decks"
)

func TestTwoLevelPierOfLikeElasticLevels(t *testing.T) {
	// Like levels have the golden ratio in their modes. The curve is straight to yield, with EI = 1e6.
	o := calculation(t, `
    type: two-level-pier
    upper: &level {weight: 980.665, height: 10, ends: fixed, ductility: 1, bending: {crack: [0.001, 1000], yield: [0.003, 3000], ultimate: [0.03, 3300]}}
    lower: *level
    input: 0.1
    displacements: {damping: 0.02, rows: [[0.01, 0.05], [5, 0.05]]}
    coefficient: 0.24`)
	decks.Near(t, "stiffness", o.Number("a", "upper", "stiffness"), 12e6/1000, 1e-8)
	decks.Near(t, "first period", o.Number("a", "period_1"), 2*math.Pi*math.Phi/math.Sqrt(120), 1e-8)
	decks.Near(t, "second period", o.Number("a", "period_2"), 2*math.Pi/math.Phi/math.Sqrt(120), 1e-8)
	decks.Near(t, "lower drift", o.Number("a", "lower_response"), 0.05*math.Sqrt(0.6), 1e-8)
	decks.Near(t, "upper drift", o.Number("a", "upper_response"), 0.05*math.Sqrt(0.4), 1e-8)
	decks.Near(t, "limit", o.Number("a", "lower_limit"), 0.1/math.Sqrt(0.6), 1e-8)
}
