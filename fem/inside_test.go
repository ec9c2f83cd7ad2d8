package fem_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/taishin-fem/taishin/internal/testing/decks"
)

// beamKinds all have E·A = 2e7, E·Iz = 2e7, E·Iy = 6e7 and G·J = 8e6, and stay elastic.
var beamKinds = map[string]string{
	"elastic":      "section: {E: 2.0e+8, A: 0.1, Iz: 0.1 SPACE}",
	"p-delta":      "section: {E: 2.0e+8, A: 0.1, Iz: 0.1 SPACE}, geometry: p-delta",
	"corotational": "section: {E: 2.0e+8, A: 0.1, Iz: 0.1 SPACE}, geometry: corotational",
	"force-based":  "section: {E: 2.0e+8, A: 0.1, bending_z: {type: bilinear, k: 2.0e+7, fy: 1.0e+6, ratio: 0} SPACE}, points: 3",
}

// span returns a beam, 10 long along x, with the given supports and the rest of a deck.
func span(dimension int, kind, supports, rest string) string {
	nodes, space := "{a: [0, 0], b: [10, 0]}", ""
	if dimension == 3 {
		nodes, space = "{a: [0, 0, 0], b: [10, 0, 0]}", ", Iy: 0.3, G: 8.0e+7, J: 0.1"
	}
	return fmt.Sprintf("dimension: %d\nnodes: %s\nsupports: %s\nelements: {beam: {type: beam, nodes: [a, b], %s}}\n%s",
		dimension, nodes, supports, strings.ReplaceAll(kind, " SPACE", space), rest)
}

// The values are those of any table of fixed-end moments, as reactions.
func TestFixedEndForces(t *testing.T) {
	for _, c := range []struct {
		load         string
		ma, mb, n, m float64 // the end moments, and the axial force and the moment at mid-span
	}{
		{"uy: -100, at: 0.2", 128, -32, 0, 20},
		{"uy: -12, to: 0.5", 11 * 1200 / 192., -5 * 1200 / 192., 0, 25},
		{"uy: [0, -12]", 1200 / 30, -1200 / 20, 0, 25},
		{"uy: [-12, 0], from: 0.5", 1200 * 3 / 160., -1200 / 30, 0, 18.75},
		{"rz: 100, at: 0.25", -18.75, 31.25, 0, -25},
		{"rz: 7", 0, 0, 0, 0},
		{"ux: 30, at: 0.2", 0, 0, -6, 0},
		{"temperature: 20, expansion: 1.0e-5", 0, 0, -4000, 0},
		{"temperature: 20, expansion: 1.0e-5, from: 0.7", 0, 0, -1200, 0},
		{"gradient_y: 5, expansion: 1.0e-5", -1000, 1000, 0, 1000},
	} {
		for name, kind := range beamKinds {
			for dimension := 2; dimension <= 3; dimension++ {
				out := decks.Solve(t, span(dimension, kind, "{a: fixed, b: fixed}", `member_loads: {p: {beam: {`+c.load+`}}}
outputs:
  ma: {node: a, reaction: rz}
  mb: {element: beam, end: j, force: rz}
  n: {element: beam, at: 0.5, force: ux}
  m: {element: beam, at: 0.5, force: rz}
analyses: {p: {type: static, load: p}}`)).Table("p/outputs")
				got := []float64{out.Last("ma"), out.Last("mb"), out.Last("n"), out.Last("m")}
				decks.Alike(t, fmt.Sprint(c.load, ", ", name, ", ", dimension), got, 1, []float64{c.ma, c.mb, c.n, c.m}, 1e-7)
			}
		}
	}
}

func TestCantileverInSpaceUnderEachLoad(t *testing.T) {
	for _, c := range []struct {
		load, freedom string
		want          float64
	}{
		{"uz: [6, 0]", "uz", 6e4 / 30 / 6e7},
		{"ry: 50, at: 0.4", "uz", -50 * 4 * 8 / 6e7},
		{"rx: 50, at: 0.4", "rx", 50 * 4 / 8e6},
		{"rx: 5, from: 0.5", "rx", 25 * 7.5 / 8e6},
		{"rz: 3", "uy", 3 * 1000 / 3 / 2e7},
		{"gradient_z: 2, expansion: 1.0e-5", "uz", -2e-5 * 50},
		{"gradient_y: 2, expansion: 1.0e-5, to: 0.5", "rz", -2e-5 * 5},
		{"temperature: -30, expansion: 1.0e-5", "ux", -3e-3},
	} {
		for name, kind := range beamKinds {
			o := decks.Solve(t, span(3, kind, "{a: fixed}", `member_loads: {p: {beam: {`+c.load+`}}}
outputs: {u: {node: b, displacement: `+c.freedom+`}}
analyses: {p: {type: static, load: p}}`))
			decks.Near(t, c.load+", "+name, o.Table("p/outputs").Last("u"), c.want, 1e-6)
		}
	}
	released := beamKinds["elastic"] + ", release: {j: [rx]}"
	const twist = "member_loads: {p: {beam: {rx: 5}}}\noutputs: {T: {node: a, reaction: rx}}\nanalyses: {p: {type: static, load: p}}"
	decks.Near(t, "torque", decks.Solve(t, span(3, released, "{a: fixed, b: fixed}", twist)).Table("p/outputs").Last("T"), -50, 1e-9)
	decks.Try(t, span(3, beamKinds["elastic"]+", release: {i: [rx], j: [rx]}", "{a: fixed, b: fixed}", twist)).Fails("no torque")
}

// A beam gives, inside, the end forces of the same beam cut there.
func TestForcesInsideAreThoseOfACut(t *testing.T) {
	random := rand.New(rand.NewPCG(4, 12))
	for trial := range 12 {
		cut := 0.3 + 0.4*random.Float64()
		section := "{E: 2.0e+8, A: 0.1, Iz: 0.1, Iy: 0.3, G: 8.0e+7, J: 0.1, Asy: 0.05, Asz: 0.02, weight: 3}"
		if trial%2 == 1 {
			section = strings.Replace(section, "Iz: 0.1", "bending_z: {type: bilinear, k: 2.0e+7, fy: 1.0e+6, ratio: 0}", 1)
		}
		n := func() float64 { return 10 * random.NormFloat64() }
		point := fmt.Sprintf("ux: %g, uy: %g, uz: %g, rx: %g, ry: %g, rz: %g", n(), n(), n(), n(), n(), n())
		w1, w2, spread := n(), n(), fmt.Sprintf("rx: %g, rz: %g, gradient_z: %g, expansion: 1.0e-7, axes: local", n(), n(), n())
		atCut := w1 + (w2-w1)*(cut-0.2)/0.8
		var outputs strings.Builder
		for _, f := range []string{"ux", "uy", "uz", "rx", "ry", "rz"} {
			fmt.Fprintf(&outputs, "  %[1]s: {element: whole, at: %g, force: %[1]s}\n", f, cut)
			fmt.Fprintf(&outputs, "  cut-%[1]s: {element: left, end: j, force: %[1]s}\n", f)
		}
		out := decks.Solve(t, fmt.Sprintf(`
dimension: 3
nodes: {a: [0, 0, 0], b: [6, 2, 3], c: [%g, %g, %g], d: [6, 2, 3]}
supports: {a: fixed, b: [ux, uy, uz], d: [ux, uy, uz]}
sections: {s: %s}
elements:
  whole: {type: beam, nodes: [a, b], section: s}
  left: {type: beam, nodes: [a, c], section: s}
  right: {type: beam, nodes: [c, d], section: s}
member_loads:
  p:
    whole: [{%[5]s, at: 0.1}, {uz: [%[7]g, %[9]g], from: 0.2, %[6]s}]
    left: [{%[5]s, at: %[10]g}, {uz: [%[7]g, %[8]g], from: %[11]g, %[6]s}]
    right: {uz: [%[8]g, %[9]g], %[6]s}
combinations: {all: {dead: 1.2, p: -1.5}}
analyses: {all: {type: static, load: all}}
outputs:
%[12]s`, 6*cut, 2*cut, 3*cut, section, point, spread, w1, atCut, w2, 0.1/cut, 0.2/cut, &outputs)).Table("all/outputs")
		for _, f := range []string{"ux", "uy", "uz", "rx", "ry", "rz"} {
			decks.Near(t, f, out.Last(f), out.Last("cut-"+f), 1e-6)
		}
	}
}

func TestLargestMomentBetweenTheEnds(t *testing.T) {
	for _, c := range []struct {
		load, supports string
		span, largest  float64
	}{
		{"uy: -8", "{a: [ux, uy], b: [uy]}", 100, 100},
		{"uy: 8", "{a: fixed, b: [uy]}", -9 * 800 / 128., 100},
		{"uy: [0, -9]", "{a: [ux, uy], b: [uy]}", 100 / math.Sqrt(3), 100 / math.Sqrt(3)},
		{"uy: -10, at: 0.3", "{a: [ux, uy], b: [uy]}", 21, 21},
		{"rz: 10, at: 0.3", "{a: [ux, uy], b: [uy]}", -7, -7},
		{"uy: -8, to: 0.5", "{a: [ux, uy], b: [uy]}", 56.25, 56.25},
		{"uy: -8", "{a: fixed}", 0, -400},
	} {
		o := decks.Solve(t, span(2, beamKinds["elastic"], c.supports, `member_loads: {p: {beam: {`+c.load+`}}}
outputs: {M: {element: beam, at: largest, force: rz}}
analyses: {p: {type: static, load: p, steps: 2}}`))
		decks.Near(t, c.load, o.Table("p/spans").Where("freedom", "rz").Last("final"), c.span, 1e-8)
		decks.Alike(t, c.load, o.Table("p/outputs").Column("M"), 1, []float64{0, c.largest / 2, c.largest}, 1e-8)
	}
}

const plastic = "section: {E: 2.0e+8, A: 1, bending_z: {type: bilinear, k: 2.0e+7, fy: 200, ratio: 0} SPACE}"

func TestBeamYieldsUnderItsPointLoad(t *testing.T) {
	for _, c := range []struct {
		rule string
		at   float64
	}{
		{"", 0.3}, {", rigid_ends: [1, 0]", 0.3},
		{", hinges: [0.3, 0.3]", 0.3}, {", hinges: [0.3, 0.3]", 0.05}, {", hinges: [0, 0.3]", 0.93},
	} {
		loaded := func(share float64) string {
			return span(2, plastic+c.rule, "{a: [ux, uy], b: [uy]}", fmt.Sprintf(
				"member_loads: {p: {beam: {uy: %g, at: %g}}}\nanalyses: {p: {type: static, load: p}}", -share*20/(c.at*(1-c.at)), c.at))
		}
		decks.Solve(t, loaded(0.99))
		decks.Try(t, loaded(1.01)).Fails("stopped in step 1")
	}
}

func TestMomentBetweenSectionsIsReported(t *testing.T) {
	loaded := func(points int, w float64) string {
		return decks.Solve(t, span(2, fmt.Sprint(plastic, ", points: ", points), "{a: [ux, uy], b: [uy]}",
			fmt.Sprintf("member_loads: {p: {beam: {uy: %g}}}\nanalyses: {p: {type: static, load: p}}", w))).Warnings
	}
	decks.Mentions(t, loaded(4, -18), "between the sections", `"beam" at 25%`)
	decks.Mentions(t, loaded(4, 18), "between the sections")
	if said := loaded(4, -15) + loaded(5, -15.9); said != "" {
		t.Error(said)
	}
}

// A rigid end carries more than the section beside it, which is no peak between sections.
func TestMomentAtARigidEndGetsNoWarning(t *testing.T) {
	for _, c := range []struct{ ends, fixed, tip string }{{"[2, 0]", "a", "b"}, {"[0, 2]", "b", "a"}} {
		for _, force := range []float64{-10, 10} {
			o := decks.Try(t, fmt.Sprintf(`
dimension: 2
nodes: {a: [0, 0], b: [10, 0]}
supports: {%s: fixed}
elements:
  beam: {type: beam, nodes: [a, b], rigid_ends: %s,
    section: {E: 1.0e+7, A: 1, bending_z: {type: bilinear, k: 1.0e+6, fy: 60, ratio: 0.1}}}
loads: {tip: {%s: {uy: %g}}}
member_loads: {other: {beam: {uy: 1, at: 0.5}}}
analyses: {tip: {type: static, load: tip}}`, c.fixed, c.ends, c.tip, force)).Whole()
			if o.Warnings != "" {
				t.Error(o.Warnings)
			}
		}
	}
}

// The sections that a load adds near a hinge leave a cantilever's P·L³/3EI as it was, but for the spread
// of their length: at most 3·(0.1/20)·(0.8/3)², or 0.11%.
func TestBreakNearAHingeKeepsTheStiffness(t *testing.T) {
	for _, at := range []float64{0.01, 0.05, 0.2, 0.39} {
		o := decks.Solve(t, fmt.Sprintf(`
dimension: 2
nodes: {a: [0, 0], b: [10, 0]}
supports: {a: fixed}
elements:
  beam: {type: beam, nodes: [a, b], hinges: [1, 0],
    section: {E: 1.0e+7, A: 1, bending_z: {type: bilinear, k: 1.0e+6, fy: 60, ratio: 0.1}}}
loads: {tip: {b: {uy: 3}}}
member_loads: {other: {beam: {uy: 1, at: %g}}}
outputs: {u: {node: b, displacement: uy}}
analyses: {tip: {type: static, load: tip}}`, at))
		decks.Near(t, fmt.Sprint("deflection with a break at ", at), o.Table("tip/outputs").Last("u"), 1e-3, 1.2e-3)
	}
}

// One P-delta element gives a free-standing column 3/(3 - π²·P/Pe) of its first-order sway, where the
// truth is 3·(tan u - u)/u³ with u² = π²·P/Pe. At 0.11 of Pe that is 14% more, and at 0.05 only 4%.
func TestFreeStandingColumnIsWarnedOfInTime(t *testing.T) {
	for share, warned := range map[float64]bool{0.11: true, 0.05: false} {
		o := decks.Try(t, fmt.Sprintf(`
dimension: 2
nodes: {a: [0, 0], b: [0, 10]}
supports: {a: fixed}
loads: {p: {b: {ux: 1, uy: %g}}}
elements: {column: {type: beam, nodes: [a, b], geometry: p-delta, section: {E: 1.0e+7, A: 1, Iz: 0.001}}}
analyses: {p: {type: static, load: p}}`, -share*987)).Whole()
		if (o.Warnings != "") != warned {
			t.Errorf("at %g of the Euler load the warnings are %q", share, o.Warnings)
		}
	}
}

// A propped cantilever collapses under a central load of 6·Mp/L, and a cantilever under 2·Mp/L².
func TestControlScalesALoadAlongANonlinearBeam(t *testing.T) {
	for dimension := 2; dimension <= 3; dimension++ {
		for _, c := range []struct {
			supports, load, control string
			want                    float64
		}{
			{"{a: fixed, b: [uy]}", "uy: -1, at: 0.5", "direction: rz, to: 0.001, step: 2.0e-5", 120},
			{"{a: fixed, b: [uy]}", "uy: -1, at: 0.5", "direction: rz, to: 0.001, arc: 5.0e-5", 120},
			{"{a: fixed, b: [uy]}", "uy: -1, at: 0.5", "direction: rz, to: [0.001, -0.001], step: 1.0e-4", -120},
			{"{a: fixed}", "uy: -1", "direction: uy, to: -0.002, step: 1.0e-4", 40},
			{"{a: fixed}", "uy: -1", "direction: uy, to: -0.002, arc: 1.0e-4", 40},
		} {
			for _, geometry := range []string{"linear", "corotational"} {
				bothWays(t, span(dimension, plastic+", geometry: "+geometry, c.supports, `member_loads: {p: {beam: {`+c.load+`}}}
outputs: {a: {element: beam, end: i, force: uy}, b: {element: beam, end: j, force: uy}}
analyses: {p: {type: pushover, load: p, control: b, `+c.control+`}}`), func(t *testing.T, o decks.Outcome) {
					out := o.Table("p/outputs")
					decks.Near(t, c.load+", "+c.control+", "+geometry, out.Last("a")+out.Last("b"), c.want, 1e-5)
				})
			}
		}
	}
}

// A beam of fibres gives the same curve as its two halves under a load on their joint.
func TestControlScalesAPointLoadOnFibres(t *testing.T) {
	const rest = `
supports: {a: fixed, b: [uy]}
sections:
  s:
    weight: 5
    fibres:
      - {law: {type: kent-park, peak: [0.002, 30000], residual: [0.02, 28000]}, y: [-0.4, 0.4], z: [-0.2, 0.2], cells: [12, 1]}
      - {law: {type: menegotto-pinto, E: 2.0e+8, fy: 3.5e+5, ratio: 0.02}, area: 0.001, from: [-0.35, 0], to: [0.35, 0], count: 2}
outputs: {R: {node: b, reaction: uy}, M: {node: a, reaction: rz}}
analyses:
  dead: {type: static, load: dead}
  p: {type: pushover, after: dead, load: p, control: b, direction: rz, to: [0.01, -0.005], step: 0.0005}`
	halves := decks.Solve(t, `
dimension: 2
nodes: {a: [0, 0], c: [4, 0], b: [10, 0]}
elements: {left: {type: beam, nodes: [a, c], section: s}, right: {type: beam, nodes: [c, b], section: s}}
loads: {p: {c: {uy: -1, ux: 0.2}}}`+rest).Table("p/outputs")
	bothWays(t, `
dimension: 2
nodes: {a: [0, 0], b: [10, 0]}
elements: {beam: {type: beam, nodes: [a, b], section: s}}
member_loads: {p: {beam: {uy: -1, ux: 0.2, at: 0.4}}}`+rest, func(t *testing.T, o decks.Outcome) {
		decks.Alike(t, "reaction", o.Table("p/outputs").Column("R"), 1, halves.Column("R"), 1e-6)
		decks.Alike(t, "moment", o.Table("p/outputs").Column("M"), 1, halves.Column("M"), 1e-6)
	})
}

const consistent = "section: {E: 2.0e+7, A: 4, Iz: 1, weight: 98.0665 SPACE}, mass: consistent"

// 10 t/m over 10 m, at a steady 1 m/s².
func TestInertiaAlongAMember(t *testing.T) {
	for dimension, c := range map[int][2]string{2: {"uy", "rz"}, 3: {"uz", "ry"}} {
		out := decks.Solve(t, span(dimension, consistent, "{a: fixed}", fmt.Sprintf(`motions: {ramp: {file: ramp.csv}}
outputs:
  V: {element: beam, end: i, force: %[1]s}
  M: {element: beam, end: i, force: %[2]s}
  tip: {element: beam, end: j, force: %[2]s}
  half: {element: beam, at: 0.5, force: %[2]s}
  shear: {element: beam, at: 0.25, force: %[1]s}
analyses: {slow: {type: history, motion: {%[1]s: ramp}, dt: 0.01, damping: {type: rayleigh, mass: 40}}}`, c[0], c[1])),
			"ramp.csv", decks.Record(0.01, 300, func(at float64) float64 { return min(at, 1) })).Table("slow/outputs")
		sign := float64(5 - 2*dimension)
		got := []float64{out.Last("V"), sign * out.Last("M"), out.Last("tip"), sign * out.Last("half"), out.Last("shear")}
		decks.Alike(t, "forces", got, 1, []float64{100, 500, 0, -125, -75}, 1e-4)
	}
}

// One simple beam swings as a parabola 4x(1 - x), with Γ = 5/4. Under Sa its inertia gives
// end shears of 5/12·m·L·Sa, and 25/192·m·L²·Sa at mid-span.
func TestInertiaAlongAMemberInASpectrum(t *testing.T) {
	o := decks.Solve(t, span(2, consistent, "{a: [ux, uy], b: [ux, uy]}", `
outputs: {V: {element: beam, end: i, force: uy}, M: {element: beam, end: i, force: rz}, most: {element: beam, at: largest, force: rz}}
analyses: {rs: {type: spectrum, direction: uy, count: 2, damping: 0.05, spectrum: [[0.001, 2], [5, 2]]}}`))
	decks.Alike(t, "peaks", o.Table("rs/peaks").Column("value"), 1, []float64{200 * 5 / 12., 0, 2000 * 25 / 192.}, 1e-8)
	decks.Near(t, "span", o.Table("rs/spans").Last("peak"), 2000*25/192., 1e-8)
}

// A bar of E·A/L = 2000 warms against a spring of 2000, and would grow by 0.01 if it were free.
func TestTemperatureInBars(t *testing.T) {
	const yielding = "type: truss, area: 1.0e-4, law: {type: bilinear, k: 2.0e+8, fy: 4.0e+4, ratio: 0}"
	for _, c := range []struct {
		bar             string
		degrees, u, end float64
	}{
		{"type: truss, section: {E: 2.0e+8, A: 1.0e-4}", 100, 0.005, -10},
		{"type: truss, section: {E: 2.0e+8, A: 1.0e-4}, geometry: p-delta", 100, 0.005, -10},
		{yielding, 100, 0.002, -4},
		{"type: cable, section: {E: 2.0e+8, A: 1.0e-4}", -100, -0.005, 10},
		{"type: cable, section: {E: 2.0e+8, A: 1.0e-4}", 100, 0, 0},
	} {
		for across, model := range map[string]string{
			"[uy]":     "dimension: 2\nnodes: {a: [0, 0], b: [10, 0]}",
			"[uy, uz]": "dimension: 3\nnodes: {a: [0, 0, 0], b: [10, 0, 0]}",
		} {
			bothWays(t, fmt.Sprintf(`%s
supports: {a: fixed, b: %s}
elements: {bar: {nodes: [a, b], %s}, wall: {type: spring, nodes: [b], ux: 2000}}
member_loads: {heat: {bar: {temperature: %g, expansion: 1.0e-5}}}
outputs: {u: {node: b, displacement: ux}, N: {element: bar, force: ux}}
analyses:
  heat: {type: static, load: heat}
  push: {type: pushover, load: heat, direction: ux, control: b, to: -0.001, step: 0.0005}`,
				model, across, c.bar, c.degrees), func(t *testing.T, o decks.Outcome) {
				decks.Near(t, c.bar, o.Table("heat/outputs").Last("u"), c.u, 1e-8)
				decks.Near(t, c.bar, o.Table("heat/outputs").Last("N"), c.end, 1e-8)
				decks.Near(t, c.bar, o.Table("push/outputs").Last("N"), 2, 1e-8)
			})
		}
	}
}

// Held at its length, a warm post carries E·A·α·ΔT = 1000, which takes 100 off its brace.
func TestThermalForceActsInPDelta(t *testing.T) {
	o := decks.Solve(t, `
dimension: 2
nodes: {a: [0, 0], b: [0, 10]}
supports: {a: [ux, uy], b: [uy]}
elements:
  post: {type: beam, nodes: [a, b], section: {E: 1.0e+7, A: 1, Iz: 1}, geometry: p-delta}
  brace: {type: spring, nodes: [b], ux: 300}
loads: {p: {b: {ux: 1}}}
member_loads: {p: {post: {temperature: 10, expansion: 1.0e-5}}}
outputs: {u: {node: b, displacement: ux}}
analyses: {p: {type: static, load: p}}`)
	decks.Near(t, "sway", o.Table("p/outputs").Last("u"), 1./200, 1e-7)
}

// Three bars at 0 and ±45° yield at fy·A·(1 + 1/√2), and collapse at fy·A·(1 + √2).
func TestThreeBarTrussYields(t *testing.T) {
	for _, nodes := range []string{
		"dimension: 2\nnodes: {a: [-2, 2], b: [0, 2], c: [2, 2], d: [0, 0]}",
		"dimension: 3\nnodes: {a: [0, 2, -2], b: [0, 2, 0], c: [0, 2, 2], d: [0, 0, 0]}",
	} {
		o := decks.Solve(t, nodes+`
supports: {a: fixed, b: fixed, c: fixed}
laws: {steel: {type: bilinear, k: 2.0e+8, fy: 2.0e+5, ratio: 0}}
elements:
  a: {type: truss, nodes: [a, d], law: steel, area: 0.001}
  b: {type: truss, nodes: [b, d], law: steel, area: 0.001}
  c: {type: truss, nodes: [c, d], law: steel, section: {E: 2.0e+8, A: 0.001}}
loads: {p: {d: {uy: -1}}}
outputs: {P: {base_shear: uy}}
analyses: {p: {type: pushover, load: p, direction: uy, control: d, to: -0.006, step: 0.002}}`)
		first, last := -200*(1+1/math.Sqrt2), -200*(1+math.Sqrt2)
		decks.Alike(t, "load", o.Table("p/outputs").Column("P"), 1, []float64{0, first, last, last}, 1e-8)
		decks.Near(t, "ductility", o.Table("p/ductility").Where("element", "b").Last("ductility"), 3, 1e-8)
	}
}

func TestTieSharesALoadBetweenDistantNodes(t *testing.T) {
	for _, nodes := range []string{
		"dimension: 2\nnodes: {a: [0, 0], b: [30, 4]}",
		"dimension: 3\nnodes: {a: [0, 0, 0], b: [30, 4, 5]}",
	} {
		out := decks.Solve(t, nodes+`
elements:
  a: {type: spring, nodes: [a], ux: 100, uy: 100, rz: 10}
  b: {type: spring, nodes: [b], ux: 300, uy: 300, rz: 40}
  tie: {type: tie, nodes: [a, b], freedoms: [ux, rz]}
loads: {p: {b: {ux: 8, uy: 6, rz: 5}}}
outputs:
  u: {node: a, displacement: ux}
  v: {node: a, displacement: uy}
  r: {node: a, displacement: rz}
  F: {element: tie, force: ux}
analyses: {p: {type: static, load: p}}`).Table("p/outputs")
		got := []float64{out.Last("u"), out.Last("v"), out.Last("r"), out.Last("F")}
		decks.Alike(t, "tie", got, 1, []float64{0.02, 0, 0.1, 2}, 1e-9)
	}
}

func TestFaultyMemberLoadsAreRefused(t *testing.T) {
	for rest, words := range map[string]string{
		"member_loads: {p: {beam: {uy: 1, from: 0.6, to: 0.4}}}":                  "beyond from",
		"member_loads: {p: {beam: {uy: 1, to: 0}}}":                               "beyond from",
		"member_loads: {p: {beam: {uy: 1, at: 0.5, to: 0.7}}}":                    "at a point",
		"member_loads: {p: {beam: {uy: [1, 2], at: 0.5}}}":                        "at a point",
		"member_loads: {p: {beam: {temperature: 5}}}":                             "expansion",
		"member_loads: {p: {beam: {temperature: 5, expansion: 12}}}":              "strain for each degree",
		"member_loads: {p: {beam: {uy: 1, expansion: 1.0e-5}}}":                   "goes with",
		"member_loads: {p: {beam: {at: 0.5}}}":                                    "a force",
		"combinations: {p: {live: 1}}":                                            `no load "live"`,
		"combinations: {dead: {dead: 1.2}}":                                       "another name",
		"outputs: {M: {element: beam, at: 3, force: rz}}":                         "from 0 to 1",
		"outputs: {M: {element: beam, at: 0.5, end: i, force: rz}}":               "not both",
		"loads: {p: {b: {uy: 1}}}\ncombinations: {p: {dead: 1}}":                  "another name",
		"member_loads: {p: {beam: {temperature: 5, expansion: 1.0e-5, at: 0.5}}}": "at a point",
	} {
		decks.Try(t, span(2, beamKinds["elastic"], "{a: fixed}", rest+"\nanalyses: {dead: {type: static, load: dead}}")).Fails(words)
	}
}
