package compare_test

import (
	"math"
	"strings"
	"testing"

	"github.com/taishin-fem/taishin/internal/testing/decks"
)

func demand(o decks.Outcome, pattern, quantity, place string) float64 {
	return o.Table("aim/demands").Where("pattern", pattern, "quantity", quantity, "place", place).Last("static")
}

func TestModalPushoverIsTheSpectrumAnalysisOnALinearBridge(t *testing.T) {
	o := decks.Solve(t, `
bridge:
  spans: [30, 45, 45, 30]
  radius: 200
  girder: {E: 200 GPa, A: 0.6, Iz: 0.4, Iy: 3, J: 0.4, weight: 150, centroid: 1.5, segments: 3}
  abutments: {connection: {type: rubber, k: 20000}}
  piers:
    P1: &pier {height: 8, connection: fixed, section: {E: 2.8e+7, A: 4, Iz: 1, Iy: 1.5, G: 1.2e+7, J: 2, weight: 100}}
    P2: {<<: *pier, height: 22}
    P3: {<<: *pier, height: 13}
outputs:
  G1-1: {node: G1-1, displacement: uz}
  P2-girder: {node: P2-girder, displacement: uz}
  P3-girder: {node: P3-girder, displacement: uz}
  A2-bearing: {element: A2-bearing, force: uz}
  P2-shaft1 i: {element: P2-shaft1, end: i, force: uz}
  base: {base_shear: uz}
analyses:
  cqc: {type: spectrum, direction: uz, count: 12, spectrum: jra-type-2-I, damping: 0.04}
  push: {type: pushover, direction: uz, control: P2-girder, to: 0.1, step: 0.05}
  aim: {type: target, spectrum: jra-type-2-I, damping: 0.04, modes: 12, patterns: modal}`)
	for place, quantity := range map[string]string{
		"G1-1": "displacement", "P2-girder": "displacement", "P3-girder": "displacement",
		"A2-bearing": "bearing_force", "P2-shaft1 i": "pier_shear",
	} {
		decks.Near(t, place, demand(o, "modal", quantity, place), o.Table("cqc/peaks").Where("output", place).Last("value"), 1e-6)
	}
	decks.Near(t, "base shear", demand(o, "modal", "base_shear", ""), o.Table("cqc/peaks").Where("output", "base").Last("value"),
		1e-6)
}

// stack is a girder of mass 10 over a lower mass of 2.
const stack = `
dimension: 2
nodes: {low: [0, 0], high: [0, 0]}
masses: {low: {ux: 2}, high: {ux: 10}}
groups: {girder: [high], footings: [low]}
elements:
  under: {type: spring, nodes: [low], ux: 4000, uy: rigid}
  over: {type: spring, nodes: [low, high], uy: rigid, ux: LAW}
analyses:
  push: {type: pushover, direction: ux, control: high, to: 0.2, step: 0.01, pattern: {girder: 1}}
  aim: {type: target, spectrum: [[0, 4], [0.1, 10], [0.6, 10], [1.2, 5], [3, 2]], damping: 0.05, modes: 2}`

func TestTwoStagesGiveTheFoundationThePiersStrengthAndItsOwnInertia(t *testing.T) {
	o := decks.Solve(t, strings.Replace(stack, "LAW", "{type: takeda, yield: [0.02, 20], ultimate: [1, 20]}", 1))
	decks.Near(t, "in two stages", demand(o, "two-stage", "foundation_force", "low"), 20+2*4, 1e-4)
	decks.Near(t, "by the girder alone", demand(o, "push", "foundation_force", "low"), 20, 1e-6)
}

func TestTheSecondModeAddsItsSwingToABearing(t *testing.T) {
	o := decks.Solve(t, strings.Replace(stack, "LAW", "{type: bilinear, k: 1000, fy: 10, ratio: 0.15}", 1))
	// The higher root of 20ω⁴ − 52000ω² + 4e6, and its shape with the girder at 1.
	square := (52000 + math.Sqrt(52000*52000-80*4e6)) / 40
	low := 1 - 10*square/1000
	swing := math.Abs((2*low+10)/(2*low*low+10)*(1-low)) * 10 / square
	decks.Near(t, "shift", demand(o, "second-mode", "bearing_shift", "over")-demand(o, "push", "bearing_shift", "over"), swing, 1e-5)
	decks.Near(t, "force", demand(o, "second-mode", "bearing_force", "over")-demand(o, "push", "bearing_force", "over"),
		150*swing, 1e-5)
	targets := o.Table("aim/targets")
	if targets.Where("rule", "n2").Rows[0]["applies"] != "false" ||
		targets.Where("rule", "equivalent-linear").Rows[0]["applies"] != "true" {
		t.Errorf("on an isolator: %v", targets.Rows)
	}
	decks.Mentions(t, o.Report, "Not for an isolated bridge")
}

// Two unit masses stand apart, under Sa = 10 − 2T. So each takes load in proportion to Sa at its own tangent period.
func TestTheAdaptiveLoadFollowsTheTangentModes(t *testing.T) {
	o := decks.Solve(t, `
dimension: 2
nodes: {a: [0, 0], b: [1, 0]}
masses: {a: {ux: 1}, b: {ux: 1}}
elements:
  a: {type: spring, nodes: [a], uy: rigid, ux: 100}
  b: {type: spring, nodes: [b], uy: rigid, ux: {type: bilinear, k: 64, fy: 2, ratio: 0.25}}
analyses:
  push: {type: pushover, direction: ux, control: a, to: 0.05, step: 0.01}
  aim: {type: target, spectrum: [[0, 10], [5, 0]], patterns: adaptive}`)
	curve := o.Table("aim/capacity").Where("pattern", "adaptive", "side", "positive")
	moved, shear := curve.Column("displacement"), curve.Column("base_shear")
	sa := func(k float64) float64 { return 10 - 4*math.Pi/math.Sqrt(k) }
	for point, stiffness := range map[int]float64{1: 64, len(moved) - 1: 16} {
		decks.Near(t, "the slope", (shear[point]-shear[point-1])/(moved[point]-moved[point-1]), 100*(1+sa(stiffness)/sa(100)), 1e-5)
	}
}

func TestModesShareTheStrengthOfAHinge(t *testing.T) {
	o := decks.Solve(t, `
dimension: 2
nodes: {top: [0, 0], a: [0, 0], b: [0, 0]}
masses: {a: {ux: 10}, b: {ux: 10}}
elements:
  pier: {type: spring, nodes: [top], uy: rigid, ux: {type: takeda, yield: [0.001, 20], ultimate: [1, 20]}}
  a: {type: spring, nodes: [top, a], uy: rigid, ux: 1000}
  b: {type: spring, nodes: [top, b], uy: rigid, ux: 5000}
analyses:
  push: {type: pushover, direction: ux, control: a, to: 0.2, step: 0.01}
  aim: {type: target, spectrum: jra-type-2-I, modes: 2, patterns: modal}`)
	decks.Near(t, "the pier's force", demand(o, "modal", "foundation_force", "top"), 20, 1e-6)
}

func TestKeysOfAStudyAreChecked(t *testing.T) {
	for keys, words := range map[string]string{
		"type: target":                             "spectrum",
		"type: compare, patterns: [modal, none]":   "none stands alone",
		"type: compare, patterns: [modal, modal]":  "listed twice",
		"type: compare, patterns: adaptiv":         "adaptive",
		"type: compare, damping: 0.05":             "none is given",
		"type: compare, bearings: [pier]":          "none of these elements is a spring",
		"type: compare, footings: feet":            "feet",
		"type: compare, spectrum: [jra-type-2-IV]": "jra-type-2-IV",
	} {
		decks.Try(t, strings.Replace(hingedPier, "type: compare", keys, 1), "m.csv", sudden).Fails(words)
	}
}
