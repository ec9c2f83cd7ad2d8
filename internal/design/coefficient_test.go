package design_test

import (
	"math"
	"testing"

	"github.com/taishin-fem/taishin/internal/testing/decks"
)

func TestCoefficientsOf1972(t *testing.T) {
	for keys, want := range map[string]float64{
		"zone: B, ground: 3":                                     0.19, // 0.187
		"zone: A, ground: 2, importance: 1.125":                  0.23, // a half goes up
		"zone: C, ground: 1, importance: 0.7":                    0.1,
		"zone: A, ground: 2, class: 2, period: 0.49":             0.16,
		"zone: A, ground: 2, period: 0.5":                        0.25,
		"zone: A, ground: 4, period: 4":                          0.15, // 0.24 × 2.5/4
		"zone: C, ground: 1, class: 2, period: 9":                0.05,
		"zone: A, strata: {alluvium: 0, diluvium: 9}":            0.18,
		"zone: A, strata: {alluvium: 0, diluvium: 10}":           0.2,
		"zone: A, strata: {alluvium: 20, diluvium: 0, soft: 5}":  0.24,
		"zone: A, strata: {alluvium: 24, diluvium: 0, soft: 4.}": 0.22,
	} {
		decks.Near(t, keys, calculation(t, "{type: seismic-coefficient, "+keys+"}").Number("a", "coefficient"), want, 1e-12)
	}
	pier := func(keys string) decks.Outcome {
		return calculation(t, "{type: seismic-coefficient, zone: A, ground: 2, pier: {pier_weight: 1000, EI: 1.0e+8, height: 30, "+keys+"}}")
	}
	cantilever := 2 * math.Pi * math.Sqrt(800/gravity/(3e8/27000))
	decks.Near(t, "4.6", pier("weight: 500").Number("a", "period"), cantilever, 1e-8)
	decks.Near(t, "4.5", pier("system: continuous-along").Number("a", "period"), math.Pi/8*math.Sqrt(0.27/gravity), 1e-8)
	steel := pier("weight: 500, system: continuous-across, material: steel, slenderness: 60")
	decks.Near(t, "4.4", steel.Number("a", "period"), cantilever/math.Sqrt(1.5), 1e-8)
	decks.Mentions(t, steel.Warnings, "4.5", "0 to 50")
	// About a point 10 m down: 40²·500 + (40³ - 10³)/90·1000 + 25·9000, on 1e4·(5·15³/36 + 25·25 + 50).
	caisson := pier("weight: 500, caisson: {weight: 9000, length: 15, width: 5, area: 25, inertia: 50, kH: 1.0e+4, kV: 1.0e+4, kS: 1.0e+4}")
	decks.Near(t, "4.7", caisson.Number("a", "caisson_period"), 2*math.Pi*math.Sqrt(1725000/gravity/11437500), 1e-8)
	decks.Mentions(t, calculation(t, "{type: seismic-coefficient, zone: A, ground: 2, height: 30}").Warnings, "0 to 25 m")
}

func TestHonshuShikokuAndErection(t *testing.T) {
	o := decks.Solve(t, `
motions: {m: {file: m.csv}}
analyses:
  a: {type: honshu-shikoku, curve: [[1, 0.3], [3, 0.1]], period: 2, acceleration: 270 gal, higher_modes: 1.1, uniform: 0.9, orthogonal: 0.5, experience: 2, motions: m}
  far: {type: honshu-shikoku, curve: [[1, 0.3], [3, 0.1]], period: 4}
  b: {type: erection, coefficient: a, stages: {one: {share: half, weight: 100}, two: {share: temporary}, three: {share: none}}}
`, "m.csv", decks.Record(0.01, 100, func(t float64) float64 { return t }))
	decks.Near(t, "KD", o.Number("a", "coefficient"), 0.2*1.5*0.99, 1e-8)
	decks.Near(t, "scale", o.Number("a", "motion m", "scale"), 2.7, 1e-8)
	decks.Near(t, "load", o.Number("b", "stage one", "force"), 14.85, 1e-8)
	decks.Near(t, "temporary", o.Number("b", "stage two", "coefficient"), 0.1, 0)
	decks.Near(t, "none", o.Number("b", "stage three", "coefficient"), 0, 0)
	decks.Mentions(t, o.Warnings, "peak: 270 gal", "1 to 3")
}
