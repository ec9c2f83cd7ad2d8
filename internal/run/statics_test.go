package run_test

import (
	"fmt"
	"math"
	"testing"

	"github.com/taishin-fem/taishin/internal/testing/decks"
)

func TestFixedBeamUnderItsWeight(t *testing.T) {
	o := decks.Solve(t, `
dimension: 2
nodes: {a: [0, 0], b: [6, 0]}
supports: {a: fixed, b: fixed}
elements: {beam: {type: beam, nodes: [a, b], section: {E: 1e7, A: 1, Iz: 1, weight: 10}}}
analyses: {dead: {type: static, load: dead, steps: 2}}`)
	decks.Alike(t, "end forces", o.Table("dead/forces").Column("final"), 1, []float64{0, 30, 30, 0, 30, -30}, 1e-12)
	decks.Alike(t, "reactions", o.Table("dead/reactions").Column("final"), 1, []float64{0, 30, 30, 0, 30, -30}, 1e-12)
}

func TestTrussJointsNeedNoRotationalSupport(t *testing.T) {
	deck := `
dimension: 2
nodes: {a: [-3, 0], b: [3, 0], top: [0, 4]}
supports: {a: [ux, uy], b: [ux, uy]}
loads: {p: {top: {uy: -80%s}}}
elements:
  left: {type: truss, nodes: [a, top], section: &bar {E: 1000, A: 2}}
  right: {type: truss, nodes: [top, b], section: *bar}
outputs: {n: {element: left, force: ux}, sag: {node: top, displacement: uy}}
analyses: {p: {type: static, load: p}}`
	got := decks.Solve(t, fmt.Sprintf(deck, "")).Table("p/outputs")
	decks.Near(t, "the axial force", got.Last("n"), -50, 1e-12)
	decks.Near(t, "the sag", got.Last("sag"), -50*5/2000.0/0.8, 1e-12)
	decks.Try(t, fmt.Sprintf(deck, ", rz: 1")).Fails(`node "top"`, "loaded in rz")
}

// column is a 10 m cantilever with a lateral stiffness of 3000 and a weight on top.
func column(weight float64, rest string) string {
	return fmt.Sprintf(`
dimension: 3
nodes: {base: [0, 0, 0], top: [0, 10, 0]}
weights: {top: %g}
loads: {side: {top: {uz: 30}}}
elements:
  foot: {type: spring, nodes: [base], ux: rigid, uy: rigid, uz: rigid, rx: rigid, ry: rigid, rz: rigid, angle: 90}
  pier: {type: beam, nodes: [base, top], geometry: p-delta, section: {E: 1e6, A: 100, Iz: 1, Iy: 1, G: 1e6, J: 1}}
outputs:
  u: {node: top, displacement: uz}
  along: {element: foot, force: ux}
  axial: {element: foot, force: uy}
  moment: {node: base, reaction: rx}
  shear: {element: pier, end: j, force: uz}
analyses:
  dead: {type: static, load: dead, steps: 4}
%s`, weight, rest)
}

func TestPDeltaAmplifiesSwayAndLengthensThePeriod(t *testing.T) {
	o := decks.Solve(t, column(10000, `  side: {type: static, after: dead, load: side}
  modes: {type: modal, after: dead, count: 2}`))
	got := o.Table("side/outputs")
	for name, want := range map[string]float64{"u": 0.015, "along": -30, "axial": -10000, "moment": -300 - 150, "shear": 30} {
		decks.Near(t, name, got.Last(name), want, 1e-8)
	}
	modes := o.Table("modes/modes")
	decks.Near(t, "the period", modes.Last("period"), 2*math.Pi*math.Sqrt(10000/9.80665/2000), 1e-9)
	decks.Alike(t, "equal modes, turned to the axes", modes.Column("mass_ux"), 1, []float64{1, 0}, 1e-9)
}

func TestBucklingIsAFailureThatKeepsItsResults(t *testing.T) {
	o := decks.Try(t, column(50000, "  side: {type: static, after: dead, load: side}\n  other: {type: modal, count: 1}")).
		Fails(`"dead"`, "step 3", "% of the load", "buckles", `node "top"`, `"side": not run`)
	decks.Alike(t, "the rows kept", o.Table("dead/outputs").Column("axial"), 1, []float64{0, -12500, -25000}, 1e-9)
	for name, want := range map[string]string{"dead": "failed", "side": "skipped", "other": "complete"} {
		if got := o.Figure("analyses", name, "status"); got != want || o.Figure("complete") != false {
			t.Errorf("%s is %v, want %s", name, got, want)
		}
	}
	if !o.Has("dead/INCOMPLETE.txt") || o.Has("other/INCOMPLETE.txt") {
		t.Error("the wrong folders are marked incomplete")
	}
}

// storeys is two masses of weight 98.0665 on springs of 1000, the lower of which may yield.
func storeys(lower, analyses string) string {
	return `
dimension: 2
nodes: {a: [0, 0], b: [0, 0]}
masses: {a: {ux: 10}, b: {ux: 10}}
groups: {girder: [b], piers: [a]}
elements:
  lower: {type: spring, nodes: [a], ux: ` + lower + `, damping: 0.05}
  upper: {type: spring, nodes: [a, b], ux: 1000, damping: 0.05}
outputs: {a: {node: a, displacement: ux}, b: {node: b, displacement: ux}, shear: {base_shear: ux}, upper: {element: upper, force: ux}}
` + analyses
}

func TestPushoverPatterns(t *testing.T) {
	golden := (1 + math.Sqrt(5)) / 2
	for pattern, upperShare := range map[string]float64{
		"": 0.5, ", pattern: {girder: 2}": 1, ", pattern: {girder: 2, piers: 0.8}": 2 / 2.8, ", mode: 1": golden / (1 + golden),
	} {
		got := decks.Solve(t, storeys("1000", "analyses: {push: {type: pushover, direction: ux, control: b, to: 0.1, step: 0.03"+pattern+"}}")).Table("push/outputs")
		decks.Alike(t, "the control", got.Column("b"), 1, []float64{0, 0.025, 0.05, 0.075, 0.1}, 1e-12)
		decks.Near(t, "the upper share of"+pattern, got.Last("upper")/got.Last("shear"), upperShare, 1e-9)
	}
}

func TestLoadControlledPushover(t *testing.T) {
	const push = "analyses: {push: {type: pushover, direction: ux, control: b, steps: 10, pattern: {girder: 2, piers: 0.8}%s}}"
	const full = 2.8 * 98.0665
	hardening := "{type: clough, yield: [0.1, 100], ultimate: [0.6, 200]}"
	o := decks.Solve(t, storeys(hardening, fmt.Sprintf(push, "")))
	decks.Near(t, "the base shear at step 3", o.Table("push/outputs").Column("shear")[3], 0.3*full, 1e-9)
	decks.Near(t, "the last displacement", o.Table("push/outputs").Last("a"), 0.1+(full-100)/200, 1e-9)
	decks.Alike(t, "the steps of the events", o.Table("push/events").Column("at"), 1, []float64{1000 / full, 2000 / full}, 1e-8)
	decks.Mentions(t, o.Warnings, "past the ultimate point")
	decks.Near(t, "the last step", decks.Solve(t, storeys(hardening, fmt.Sprintf(push, ", until: ultimate"))).Table("push/outputs").Last("step"), 8, 0)
	decks.Try(t, storeys("{type: bilinear, k: 1000, fy: 100, ratio: 0}", fmt.Sprintf(push, ""))).Fails("36.4", `node "a", ux`, "load control")
}

func TestPushoverStartsWhereTheLastAnalysisEnded(t *testing.T) {
	o := decks.Solve(t, storeys("{type: bilinear, k: 1000, fy: 100, ratio: 0}", `analyses:
  out: &push {type: pushover, direction: ux, control: a, to: [0.3], step: 0.1}
  back: {<<: *push, after: out, to: [-0.1]}
  again: {<<: *push, after: out, to: [0.1]}`))
	decks.Alike(t, "back", o.Table("back/outputs").Column("shear"), 1, []float64{100, 0}, 1e-9)
	decks.Alike(t, "again", o.Table("again/outputs").Column("a"), 1, []float64{0.3, 0.4}, 1e-9)
}

func TestResponseSpectrumOfTwoStoreys(t *testing.T) {
	o := decks.Solve(t, storeys("1000", "analyses: {s: {type: spectrum, direction: ux, count: 2, damping: 0.05, spectrum: [[0.5, 8], [1.5, 4]]}}"))
	w1, w2 := 5*(math.Sqrt(5)-1), 5*(math.Sqrt(5)+1)
	first, second := (10+4*math.Sqrt(5))*(8-4*(2*math.Pi/w1-0.5)), (10-4*math.Sqrt(5))*8
	r := w1 / w2
	rho := 0.02 * (1 + r) * math.Pow(r, 1.5) / (math.Pow(1-r*r, 2) + 0.01*r*math.Pow(1+r, 2))
	want := math.Sqrt(first*first + second*second + 2*rho*first*second)
	decks.Near(t, "the base shear", o.Table("s/peaks").Where("output", "shear").Last("value"), want, 1e-9)
	decks.Near(t, "the reaction", o.Table("s/reactions").Where("freedom", "ux").Last("peak"), want, 1e-9)
}

func TestRigidBodyWithMassOffItsSupport(t *testing.T) {
	o := decks.Solve(t, `
dimension: 3
nodes: {foot: [0, 0, 0], head: [3, 4, 0]}
supports: {foot: [ux, uy, uz]}
masses: {head: {ux: 2, uy: 2, uz: 2}}
elements:
  arm: {type: rigid, nodes: [head, foot]}
  joint: {type: spring, nodes: [foot], rx: 5000, ry: 5000, rz: 5000}
analyses: {modes: {type: modal, count: 3}}`)
	decks.Alike(t, "periods", o.Table("modes/modes").Column("period"), 1, []float64{2 * math.Pi / 10, 2 * math.Pi / 10}, 1e-9)
	decks.Mentions(t, o.Warnings, "only 2 modes exist")
}
