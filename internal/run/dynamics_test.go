package run_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/taishin-fem/taishin/internal/testing/decks"
)

func quiet(t *testing.T, o decks.Outcome, analysis string) {
	t.Helper()
	if strings.Contains(o.Warnings, fmt.Sprintf("analysis %q", analysis)) {
		t.Errorf("%s is warned of:\n%s", analysis, o.Warnings)
	}
}

func peak(o decks.Outcome, analysis, output string) float64 {
	return o.Table(analysis+"/extremes").Where("output", output).Last("peak")
}

func TestDashpotBesideAHingeIsMeasured(t *testing.T) {
	o := decks.Solve(t, `
dimension: 2
nodes: {foot: [0, 0], top: [0, 10]}
weights: {top: 6500}
elements:
  hinge: {type: spring, nodes: [foot], ux: rigid, uy: rigid, damping: 0.02, rz: {type: bilinear, k: 2.0e+9, fy: 12000, ratio: 6.0e-5}}
  pier: {type: beam, nodes: [foot, top], section: {E: 2.0e+7, A: 8, Iz: 1}, damping: 0.02}
motions: {quake: {file: pulses.csv, scale: 0.5}}
outputs: {hinge: {element: hinge, force: rz}, pier: {element: pier, end: i, force: rz}}
analyses:
  element: &h {type: history, motion: {ux: quake}, dt: 0.002, damping: {type: element}}
  rayleigh: {<<: *h, damping: {type: rayleigh, periods: [0.66, 0.1], ratios: [0.05, 0.05]}}
  mass: {<<: *h, damping: {type: rayleigh, mass: 3}}
  modal: {<<: *h, damping: {type: strain-energy, count: 1}}
  excluded: {<<: *h, damping: {type: element, exclude: [hinge]}}
  tangent: {<<: *h, damping: {type: element, tangent: true}}
  ordinary: {<<: *h, damping: {type: rayleigh, periods: [0.66, 0.1], ratios: [0.05, 0.05], exclude: [hinge]}}
`, "pulses.csv", decks.Pulses)
	decks.Mentions(t, o.Warnings, `"element": beside 1 element`, `"rayleigh": beside 1 element`, `at "hinge"`, `"mass": the damping's mass term`)
	for _, name := range []string{"modal", "excluded", "tangent", "ordinary"} {
		quiet(t, o, name)
		decks.Near(t, "the pier's moment", peak(o, name, "pier"), peak(o, name, "hinge"), 0.1)
	}
	// The pier carries the hinge's moment and the dashpot's.
	decks.Near(t, "the share", 1+o.Number("element", "damping", "dashpot_share"), peak(o, "element", "pier")/peak(o, "element", "hinge"), 0.05)
}

const twins = `
dimension: 2
nodes: {a: [0, 0], b: [0, 0], c: [1, 0]}
masses: {a: {ux: 100}, b: {ux: 100}, c: {ux: 1}}
elements:
  heavy: {type: spring, nodes: [b], ux: 4000, damping: 0.20}
  light: {type: spring, nodes: [a], ux: 4000, damping: 0.02}
  stiff: {type: spring, nodes: [c], ux: 4000, damping: 0.05}
  %s
motions: {sine: {file: sine.csv}}
outputs: {a: {node: a, displacement: ux}, b: {node: b, displacement: ux}}
analyses:
  modes: {type: modal, count: 2}
  modal: &h {type: history, motion: {ux: sine}, duration: 61, damping: {type: strain-energy, count: 2}}
  fit: {<<: *h, damping: {type: rayleigh, modes: [1, 3]}}
`

func TestTwinsKeepTheirRatios(t *testing.T) {
	omega := math.Sqrt(40)
	sine := decks.Record(0.005, 12000, func(t float64) float64 { return min(t/10, 1) * math.Sin(omega*t) })
	o := decks.Solve(t, fmt.Sprintf(twins, ""), "sine.csv", sine)
	decks.Alike(t, "the ratios", o.Table("modes/modes").Column("damping"), 1, []float64{0.02, 0.2}, 1e-9)
	// At resonance the steady amplitude is 1/(2hω²).
	decks.Near(t, "a", peak(o, "modal", "a"), 1/(2*0.02*40), 0.005)
	decks.Near(t, "b", peak(o, "modal", "b"), 1/(2*0.2*40), 0.005)
	decks.Mentions(t, o.Warnings, `"fit": near the period of mode 1`, "2.0% to 20.0%")
	quiet(t, o, "modes")
	quiet(t, o, "modal")

	o = decks.Solve(t, fmt.Sprintf(twins, "weak: {type: spring, nodes: [a, b], ux: 40}"), "sine.csv", sine)
	decks.Mentions(t, o.Warnings, `"modes": modes 1, 2 lie close`, `"fit": near the period of mode 1`)
	quiet(t, o, "modal")
	o = decks.Solve(t, fmt.Sprintf(twins, "weak: {type: spring, nodes: [a, b], ux: 300}"), "sine.csv", sine)
	decks.Mentions(t, o.Warnings, `"modal": modes 1, 2 lie close`)
}

// Dashpots on a foundation, coupled or not, are element damping, and the fit sees the pier's ratio alone.
func TestDashpotsStandApartFromRayleighDamping(t *testing.T) {
	o := decks.Solve(t, `
dimension: 2
nodes: {foot: [0, 0], top: [0, 10]}
masses: {foot: {ux: 200}, top: {ux: 600}}
elements:
  soil: {type: foundation, nodes: [foot], Ass: 5.0e+5, Asr: -8.0e+5, Arr: 2.0e+7, Avv: 1.0e+7, damping: 0.2}
  pier: {type: beam, nodes: [foot, top], section: {E: 2.0e+7, A: 8, Iz: 1}, damping: 0.03}
motions: {quake: {file: pulses.csv}}
outputs: {u: {node: top, displacement: ux}}
analyses:
  modes: {type: modal, count: 2}
  fit: &h {type: history, motion: {ux: quake}, damping: {type: rayleigh, modes: [1, 2], dashpots: {elements: [soil]}}}
  element: {<<: *h, damping: {type: element, period: 0.8}}
  apart: {<<: *h, damping: {type: rayleigh, stiffness: 0.007639437268, exclude: [soil], dashpots: {elements: ["so*"], period: 0.8}}}
  given: {<<: *h, damping: {type: rayleigh, stiffness: 0.007639437268, tangent: true, dashpots: {elements: soil, period: 0.4, ratio: 0.4}}}
`, "pulses.csv", decks.Pulses)
	periods := o.Table("modes/modes").Column("period")
	decks.Near(t, "a0", o.Number("fit", "damping", "mass"), 4*math.Pi*0.03/(periods[0]+periods[1]), 1e-8)
	decks.Near(t, "the soil's factor", o.Number("fit", "damping", "stiffness"), 0.2*periods[0]/math.Pi, 1e-8)
	for _, name := range []string{"apart", "given"} {
		decks.Alike(t, name, o.Table(name+"/outputs").Column("u"), 1, o.Table("element/outputs").Column("u"), 1e-7)
	}
}

// The shaking stops with the spring far out on its yielding branch, so that it yields back as it is released.
func TestAnalysesAfterAHistoryStartAtRest(t *testing.T) {
	o := decks.Solve(t, `
dimension: 2
nodes: {m: [0, 0]}
masses: {m: {ux: 100}}
elements: {k: {type: spring, nodes: [m], ux: {type: bilinear, k: 1.0e+4, fy: 100, ratio: 0.1}}}
loads: {small: {m: {ux: 20}}}
motions: {push: {file: push.csv}, still: {file: push.csv, scale: 1.0e-12}}
outputs: {u: {node: m, displacement: ux}, F: {element: k, force: ux}}
analyses:
  shake: {type: history, motion: {ux: push}, dt: 0.002}
  modes: {type: modal, after: shake, count: 1}
  spectrum: {type: spectrum, after: shake, direction: ux, count: 1, damping: 0.05, spectrum: [[0.1, 1], [5, 1]]}
  static: {type: static, after: shake, load: small}
  push: {type: pushover, after: shake, direction: ux, control: m, to: 0.002, step: 0.001}
  again: {type: history, after: shake, motion: {ux: still}}
`, "push.csv", decks.Record(0.01, 60, func(float64) float64 { return -4 }))
	decks.Near(t, "the period", o.Table("modes/modes").Last("period"), 2*math.Pi/10, 1e-9)
	decks.Near(t, "the spectral displacement", o.Table("spectrum/peaks").Where("output", "u").Last("value"), 0.01, 1e-9)
	// The lower yield line, 1000·u - 90, has no force at 0.09.
	decks.Near(t, "the residual", o.Table("shake/extremes").Where("output", "u").Last("residual"), 0.09, 1e-6)
	for name, force := range map[string]float64{"static": 20, "push": 20, "again": 0} {
		table := o.Table(name + "/outputs")
		decks.Near(t, name+"'s first force", table.Column("F")[0], 0, 1e-6)
		decks.Near(t, name+"'s last force", table.Last("F"), force, 1e-6)
		decks.Near(t, name+"'s last displacement", table.Last("u"), 0.09+force/1e4, 1e-6)
	}
}

func TestNothingStartsFromAStructureThatIsFalling(t *testing.T) {
	decks.Try(t, `
dimension: 2
nodes: {foot: [0, 0], top: [0, 10]}
weights: {top: 1000}
elements:
  hinge: {type: spring, nodes: [foot], ux: rigid, uy: rigid, rz: {type: bilinear, k: 1.0e+6, fy: 300, ratio: 0}}
  pier: {type: beam, nodes: [foot, top], geometry: p-delta, section: {E: 2.0e+7, A: 8, Iz: 1}}
motions: {push: {file: push.csv}}
analyses:
  dead: {type: static, load: dead}
  shake: {type: history, after: dead, motion: {ux: push}}
  modes: {type: modal, after: shake, count: 1}
`, "push.csv", decks.Record(0.01, 100, func(float64) float64 { return 3 })).Fails(`"modes": not run`, `no rest after "shake"`)
}

func TestPartsThatNeedTheDeadLoadAreNamed(t *testing.T) {
	const deck = `
dimension: 2
nodes: {a: [0, 0], b: [0, 5]}
supports: {a: fixed}
weights: {b: 600}
elements:
  post: {type: beam, nodes: [a, b], section: {E: 2.0e+7, A: 1, Iz: 1}%s}
  %s
motions: {quake: {file: pulses.csv}}
analyses:
  dead: {type: static, load: dead}
  modes: {type: modal, after: dead, count: 1}
  loaded: &h {type: history, after: modes, motion: {ux: quake}, duration: 0.1}
  forgotten: {type: history, motion: {ux: quake}, duration: 0.1}
`
	const pendulum = "part: {type: bearing, nodes: [b], bearing: {type: pendulum, K1: 1.0e+5, friction: 0.08, radius: 3}, uy: 1.0e+7}"
	for want, parts := range map[string][2]string{
		"no friction":  {"", pendulum},
		"no P-delta":   {", geometry: p-delta", ""},
		"a cable":      {"", "part: {type: cable, nodes: [a, b], section: {E: 2.0e+8, A: 0.01}, tension: 100}"},
		"vertical gap": {"", "part: {type: spring, nodes: [b], uy: {type: gap, k: 1.0e+6, gap: 0}}"},
	} {
		o := decks.Solve(t, fmt.Sprintf(deck, parts[0], parts[1]), "pulses.csv", decks.Pulses)
		decks.Mentions(t, o.Warnings, `"forgotten": no dead load`, want)
		for _, name := range []string{"dead", "modes", "loaded"} {
			quiet(t, o, name)
		}
	}
	quiet(t, decks.Solve(t, fmt.Sprintf(deck, "", "part: {type: spring, nodes: [b], ux: {type: gap, k: 1, gap: 1}}"), "pulses.csv", decks.Pulses), "forgotten")
	bypassed := pendulum + "\n  prop: {type: spring, nodes: [b], uy: rigid}"
	o := decks.Solve(t, strings.Replace(fmt.Sprintf(deck, "", bypassed+"\n  mast: {type: truss, nodes: [b, c], section: {E: 1.0e+6, A: 1}}"),
		"b: [0, 5]}\nsupports: {a: fixed}\nweights: {", "b: [0, 5], c: [0, 6]}\nsupports: {a: fixed, c: [ux]}\nweights: {c: 9, ", 1), "pulses.csv", decks.Pulses)
	decks.Mentions(t, o.Warnings, `"loaded": bearing "part" carries none`)
}

const forced = `
dimension: 2
nodes: {m: [0, 0]}
masses: {m: {ux: 2}}
elements: {k: {type: spring, nodes: [m], ux: 200}}
loads: {blow: {m: {ux: 50}}, inertia: {m: {ux: -2}}}
motions: {quake: {file: pulses.csv}}
outputs: {u: {node: m, displacement: ux}, V: {base_shear: ux}}
analyses:
`

func TestForcesInTime(t *testing.T) {
	o := decks.Solve(t, forced+`
  sudden: {type: history, forces: {blow: [[0, 1], [0.5, 1]]}, dt: 0.0005}
  ramp: {type: history, forces: {blow: {file: ramp.txt, dt: 0.5, scale: 0.5}}, dt: 0.0005}
  after: {type: static, after: ramp, load: blow}
  ground: {type: history, motion: {ux: quake}, damping: &d {type: rayleigh, mass: 1}}
  force: {type: history, forces: {inertia: {file: pulses.csv}}, dt: 0.01, damping: *d}
  both: {type: history, motion: {ux: quake}, forces: {inertia: {file: pulses.csv, scale: 2}}, damping: *d}
`, "pulses.csv", decks.Pulses, "ramp.txt", "factor\n0\n1\n2\n")
	closedForms := map[string]func(t float64) float64{
		"sudden": func(t float64) float64 { return 0.25 * (1 - math.Cos(10*t)) },
		"ramp":   func(t float64) float64 { return 0.25 * (t - math.Sin(10*t)/10) },
	}
	for name, displacement := range closedForms {
		table := o.Table(name + "/outputs")
		var want []float64
		for _, time := range table.Column("time") {
			want = append(want, displacement(time))
		}
		decks.Alike(t, name, table.Column("u"), 1, want, 1e-5)
		decks.Alike(t, name+"'s base shear", table.Column("V"), 1.0/200, want, 1e-5)
		decks.Near(t, name+"'s balance", o.Number(name, "energy", "error"), 0, 1e-9)
		decks.Near(t, name+"'s residual", o.Table(name+"/extremes").Where("output", "u").Last("residual"), 0, 1e-12)
	}
	decks.Near(t, "the work of a sudden force", o.Number("sudden", "energy", "input"), 50*closedForms["sudden"](0.5), 1e-4)
	decks.Near(t, "the static load that follows", o.Table("after/outputs").Last("u"), 0.25, 1e-9)
	ground := o.Table("ground/outputs").Column("u")
	decks.Alike(t, "the inertia forces", o.Table("force/outputs").Column("u"), 1, ground, 1e-8)
	decks.Alike(t, "both", o.Table("both/outputs").Column("u"), 1.0/3, ground, 1e-8)
}

// A slow load along a cantilever gives wL⁴/8EI and wL²/2, and leaves nothing.
func TestALoadAlongABeamInTime(t *testing.T) {
	for _, bending := range []string{"Iz: 1", "bending_z: {type: bilinear, k: 1.0e+5, fy: 1.0e+4, ratio: 0.1}"} {
		o := decks.Try(t, `
dimension: 2
nodes: {a: [0, 0], b: [4, 0]}
supports: {a: fixed}
masses: {b: {uy: 1.0e-6}}
elements: {beam: {type: beam, nodes: [a, b], section: {E: 1.0e+5, A: 1, `+bending+`}}}
member_loads: {w: {beam: {uy: -10}}}
outputs: {u: {node: b, displacement: uy}, M: {element: beam, end: i, force: rz}}
analyses: {slow: {type: history, forces: {w: [[0, 0], [10, 1]]}, dt: 0.1}}`).Whole()
		extremes := o.Table("slow/extremes")
		decks.Alike(t, bending, extremes.Column("final"), 1, []float64{-0.0032, 80}, 1e-6)
		decks.Near(t, bending, extremes.Column("final")[0], -0.0032, 1e-5)
		decks.Near(t, bending+" at rest", extremes.Column("residual")[1], 0, 1e-6)
		decks.Near(t, bending+" at rest", extremes.Column("residual")[0], 0, 1e-10)
	}
}

func TestBadForcesAreRefused(t *testing.T) {
	for keys, want := range map[string]string{
		"forces: {blow: [[0, 0], [1, 1]]}":                   "it needs dt",
		"dt: 0.1, forces: {}":                                "a load with its series",
		"dt: 0.1, forces: {blew: [[0, 0], [1, 1]]}":          `"blew"`,
		"dt: 0.1, forces: {blow: [[0, 0]]}":                  "two points",
		"dt: 0.1, forces: {blow: [0, 1]}":                    "[time, factor]",
		"dt: 0.1, forces: {blow: [[0, 0], [1, 1], [1, 0]]}":  "point 3",
		"dt: 0.1, forces: {blow: {file: commas.csv}}":        "line 2",
		"dt: 0.1, forces: {blow: {file: note.csv}}":          "line 3",
		"dt: 0.1, forces: {blow: {file: ms.csv}}":            "milliseconds",
		"dt: 0.1, forces: {blow: {file: note.csv, dt: 0.1}}": "since dt is given",
		"dt: 0.1, forces: {blow: {file: none.csv}}":          "no such file",
	} {
		decks.Try(t, forced+"  h: {type: history, "+keys+"}", "pulses.csv", decks.Pulses,
			"commas.csv", "0;0\n0,5;1,5\n", "note.csv", "0,0\n1,1\nend\n", "ms.csv", "t (ms),f\n0,0\n9,1\n").Fails(want)
	}
	o := decks.Solve(t, forced+"  h: {type: history, dt: 0.1, forces: {blow: [[0, 0], [0.01, 1], [1, 0]]}}", "pulses.csv", decks.Pulses)
	decks.Mentions(t, o.Warnings, `the series of load "blow"`)
}

// One mass on three springs. Each mode alone moves its own freedom, by Sa/ω² times the cosine to the shaking.
const shakenMass = `
dimension: 3
nodes: {m: [0, 0, 0]}
masses: {m: {ux: 1, uy: 1, uz: 1}}
elements: {k: {type: spring, nodes: [m], ux: 10, uy: 4.0e+5, uz: 2000}}
outputs: {x: {node: m, displacement: ux}, y: {element: k, force: uy}, z: {element: k, force: uz}}
analyses:
  plain: &s {type: spectrum, direction: ux, count: 3, damping: 0.05, spectrum: [[0.1, 2], [5, 2]]}
`

func TestSpectraAtAnAngleAndCombined(t *testing.T) {
	o := decks.Try(t, shakenMass+`
  turned: {<<: *s, angle: 30}
  srss: {<<: *s, angle: 30, direction: [ux, uz], combine: srss}
  thirty: {<<: *s, angle: 30, direction: [uz, ux, uy], combine: 100/30, vertical: [[0.1, 1], [5, 1]]}
  missing: {<<: *s, angle: 30, count: 1, missing_mass: true}
`).Whole()
	cos := math.Sqrt(0.75)
	for name, want := range map[string][]float64{
		"turned": {0.2 * cos, 0, 1}, "missing": {0.2 * cos, 0, 1}, "srss": {0.2, 0, 2}, "thirty": {0.2 * (cos + 0.15), 1, 2 * (cos + 0.15)},
	} {
		decks.Alike(t, name, o.Table(name+"/peaks").Column("value"), 1, want, 1e-8)
		quiet(t, o, name)
	}
	decks.Alike(t, "the part of uz", o.Table("thirty/peaks").Column("uz"), 1, []float64{0.1, 0, 2 * cos}, 1e-8)
	// A spring that is turned as the shaking is feels it along its own x alone.
	o = decks.Solve(t, strings.Replace(shakenMass, "uz: 2000", "uz: 2000, angle: 30", 1)+"  turned: {<<: *s, angle: 30}")
	decks.Alike(t, "along the spring", o.Table("turned/peaks").Column("value"), 1, []float64{0.2 * cos, 0, 0}, 1e-8)
	for keys, want := range map[string]string{
		"direction: [ux, uz]": "need combine", "combine: srss": "only one direction", "direction: [ux, ux], combine: srss": "twice",
		"direction: uy, angle: 5": "horizontal", "vertical: [[0.1, 1], [5, 1]]": "one of several",
	} {
		decks.Try(t, shakenMass+"  bad: {<<: *s, "+keys+"}").Fails(want)
	}
}

// Two masses in a chain, with ω² = k(3 ∓ √5)/2 and the effective masses 1 ± 2/√5, and a third on the support.
func TestMissingMassOfAChain(t *testing.T) {
	o := decks.Solve(t, `
dimension: 2
nodes: {g: [0, 0], a: [0, 0], b: [0, 0]}
supports: {g: fixed}
masses: {g: {ux: 5}, a: {ux: 1}, b: {ux: 1}}
elements: {lower: {type: spring, nodes: [g, a], ux: 610}, upper: {type: spring, nodes: [a, b], ux: 610}}
outputs: {force: {element: lower, force: ux}, shear: {base_shear: ux}, reaction: {node: g, reaction: ux}}
analyses:
  flat: &s {type: spectrum, direction: ux, count: 1, damping: 0.05, missing_mass: true, spectrum: [[0.05, 3], [5, 3]]}
  rising: {<<: *s, spectrum: [[0, 1], [0.1, 3], [5, 3]]}
  whole: {<<: *s, count: 2, damping: 0}
`)
	first, second := 3*(1+2/math.Sqrt(5)), 3*(1-2/math.Sqrt(5))
	want := []float64{math.Hypot(first, second), math.Hypot(first, second), math.Hypot(first, second+15)}
	decks.Alike(t, "flat", o.Table("flat/peaks").Column("value"), 1, want, 1e-8)
	decks.Alike(t, "rising", o.Table("rising/peaks").Column("value"), 1, want, 1e-8)
	want[2] = math.Hypot(want[0], 15)
	decks.Alike(t, "whole", o.Table("whole/peaks").Column("value"), 1, want, 1e-8)
}
