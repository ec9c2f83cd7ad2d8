package run_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/taishin-fem/taishin/internal/testing/decks"
)

// Each of these sections has EI = 1000 in the x-y plane while it is elastic.
var sameSections = map[string]string{
	"elastic":          "E: 1000, A: 1000, Iz: 1",
	"moment-curvature": "E: 1000, A: 1000, bending_z: {type: bilinear, k: 1000, fy: 1e6, ratio: 0.1}",
	"fibres":           "fibres: {law: 1000, area: 500, from: [-0.0316227766016838, 0], to: [0.0316227766016838, 0], count: 2}",
}

func oneBeam(section, supports, keys, rest string) string {
	return fmt.Sprintf(`
dimension: 2
nodes: {a: [0, 0], b: [6, 0]}
supports: %s
elements: {beam: {type: beam, nodes: [a, b], section: {%s}%s}}
analyses: {it: {type: static, load: it}}
%s`, supports, section, keys, rest)
}

func TestBeamDetailsByHand(t *testing.T) {
	const fixed, cantilever, uniform, tip = "{a: fixed, b: fixed}", "{a: fixed}", "member_loads: {it: {beam: {uy: -10}}}", "loads: {it: {b: {uy: 10}}}"
	for name, section := range sameSections {
		for what, c := range map[string]struct {
			supports, section, keys, load string
			ends                          []float64
			sag                           float64
		}{
			"pitfall 14": {fixed, "", ", release: {j: rz}", uniform, []float64{0, 37.5, 45, 0, 22.5, 0}, 0},
			"pinned":     {"{a: [ux, uy], b: [uy]}", "", ", release: {i: rz, j: rz}", uniform, []float64{0, 30, 0, 0, 30, 0}, 0},
			"shear":      {cantilever, ", G: 400, Asy: 0.5", "", tip, []float64{0, -10, -60, 0, 10, 0}, 0.72 + 0.3},
			"rigid end":  {cantilever, ", G: 400, Asy: 0.5", ", rigid_ends: [2, 0]", uniform, []float64{0, 60, 180, 0, 0, 0}, -0.32 - 0.4},
			"settlement": {fixed, "", "", "loads: {it: {b: {move: {uy: -0.036}}}}", []float64{0, 2, 6, 0, -2, 6}, -0.036},
			"turning":    {cantilever, "", ", geometry: corotational", "member_loads: {it: {beam: {uy: -1e-5}}}", []float64{0, 6e-5, 18e-5, 0, 0, 0}, -1.62e-6},
		} {
			o := decks.Solve(t, oneBeam(section+c.section, c.supports, c.keys, c.load))
			decks.Alike(t, name+", "+what, o.Table("it/forces").Column("final"), 1, c.ends, 1e-6)
			decks.Near(t, name+", "+what+": the tip", o.Table("it/displacements").Where("node", "b", "freedom", "uy").Last("final"), c.sag, 1e-7)
		}
	}
	o := decks.Solve(t, oneBeam(sameSections["elastic"], fixed, "", "member_loads: {it: {'b*': [{uy: -27, at: 0.3333333333333333}, {ux: 2, axes: local}]}}"))
	decks.Alike(t, "a point load", o.Table("it/forces").Column("final"), 1, []float64{-6, 20, 24, -6, 7, -12}, 1e-12)
}

// line is n beams from the origin along a direction, with the given keys.
func line(dimension, n int, length float64, direction []float64, keys string) string {
	var nodes, elements strings.Builder
	for i := range n + 1 {
		at := mapped(direction[:dimension], func(x float64) float64 { return x * length * float64(i) / float64(n) })
		fmt.Fprintf(&nodes, "  %d: %s\n", i, strings.ReplaceAll(fmt.Sprint(at), " ", ", "))
		if i > 0 {
			fmt.Fprintf(&elements, "  e%d: {nodes: [%d, %[1]d], %[3]s}\n", i, i-1, keys)
		}
	}
	return fmt.Sprintf("dimension: %d\nnodes:\n%selements:\n%s", dimension, &nodes, &elements)
}

func TestCantileverRollsIntoACircle(t *testing.T) {
	const keys = "type: beam, geometry: corotational, section: {E: 1000, A: 100, Iz: 1, Iy: 1, G: 400, J: 2}"
	moment := 2 * math.Pi * 1000 / 10
	for dimension, load := range map[int]string{2: fmt.Sprint("rz: ", moment), 3: fmt.Sprintf("rx: %v, ry: %v, rz: %v", moment*2/3, -moment*2/3, moment/3)} {
		direction := map[int][]float64{2: {0.6, 0.8}, 3: {1. / 3, 2. / 3, 2. / 3}}[dimension]
		// Bent about a skew axis, each beam's frame twists a little; that falls with its length.
		tolerance := map[int]float64{2: 1e-8, 3: 2e-4}[dimension]
		for _, steps := range []int{20, 150} {
			o := decks.Solve(t, line(dimension, 12, 10, direction, keys)+fmt.Sprintf(
				"supports: {0: fixed}\nloads: {roll: {12: {%s}}}\nanalyses: {roll: {type: static, load: roll, steps: %d}}", load, steps))
			tip := o.Table("roll/displacements").Where("node", "12").Column("final")
			decks.Alike(t, fmt.Sprint(dimension, "D tip in ", steps), tip[:dimension], -0.1, direction, tolerance)
			// The middle lies across the polygon of twelve sides.
			middle, distance := o.Table("roll/displacements").Where("node", "6").Column("final"), 0.0
			for k, x := range direction {
				distance = math.Hypot(distance, middle[k]+5*x)
			}
			decks.Near(t, "the diameter", distance, 10./12/math.Sin(math.Pi/12), tolerance)
		}
	}
}

// The bend of Bathe and Bolourchi (1979), as Crisfield (1990) gives its tip.
func TestCurvedCantileverUnderALoadOutOfItsPlane(t *testing.T) {
	deck := "dimension: 3\nsupports: {0: fixed}\nloads: {p: {8: {uz: 600}}}\nanalyses: {p: {type: static, load: p, steps: 12}}\nnodes:\n"
	elements := "elements:\n"
	for i := range 9 {
		sin, cos := math.Sincos(math.Pi / 32 * float64(i))
		deck += fmt.Sprintf("  %d: [%v, %v, 0]\n", i, 100*(1-cos), 100*sin)
		if i > 0 {
			elements += fmt.Sprintf("  %d: {type: beam, nodes: [%d, %[1]d], geometry: corotational, y_axis: [0, 0, 1], "+
				"section: {E: 1e7, G: 5e6, A: 1, Iz: 0.0833333, Iy: 0.0833333, J: 0.141}}\n", i, i-1)
		}
	}
	tip := decks.Solve(t, deck+elements).Table("p/displacements").Where("node", "8").Column("final")
	decks.Alike(t, "the tip", []float64{29.29 + tip[0], 70.71 + tip[1], tip[2]}, 1, []float64{15.61, 46.84, 53.71}, 3e-3)
}

func TestTautCableHasTheFrequenciesOfAString(t *testing.T) {
	const n = 40
	o := decks.Solve(t, line(3, n, 100, []float64{0.6, 0, 0.8}, "type: cable, tension: 4e4, section: {E: 2e8, A: 0.01, weight: 0.0980665}")+
		"supports: {0: fixed, 40: fixed}\nanalyses: {dead: {type: static, load: dead}, modes: {type: modal, after: dead, count: 6}}")
	for i, period := range o.Table("modes/modes").Column("period") {
		// Beads on a string, which tend to the string's 2L/(k·√(T/m)).
		angle := float64(i/2+1) * math.Pi / (2 * n)
		decks.Near(t, "the period", period, 0.1/float64(i/2+1)*angle/math.Sin(angle), 1e-4)
	}
}

func TestCableSagsAndGoesSlack(t *testing.T) {
	pull := func(keys string) decks.Table {
		return decks.Solve(t, `
dimension: 2
nodes: {a: [0, 0], b: [200, 0]}
supports: {a: fixed, b: [uy]}
loads: {p: {b: {ux: 1}}}
elements:
  stay: {type: cable, nodes: [a, b], tension: 1000, section: {E: 2e8, A: 0.01, weight: 1}`+keys+`}
  rig: {type: spring, nodes: [b], ux: 1e12}
outputs: {t: {element: stay, force: ux}, d: {element: stay, deformation: ux}}
analyses: {p: {type: pushover, direction: ux, control: b, load: p, to: [1e-6, -0.5], step: 1}}`).Table("p/outputs")
	}
	decks.Alike(t, "the taut and the slack tension", pull("").Column("t"), 1, []float64{1000, 1000.01, 0}, 1e-9)
	sagging := pull(", sag: true").Column("t")
	decks.Near(t, "Ernst's stiffness", (sagging[1]-1000)/1e-6, 1e4/(1+200*200*2e6/12e9), 1e-3)
	decks.Near(t, "the parabola", (sagging[2]-1000)/1e4-math.Pow(200, 3)/24*(1/math.Pow(sagging[2], 2)-1e-6), -0.5, 1e-8)
}

func TestConsistentMassGivesTheTextbookFrequencies(t *testing.T) {
	beam := "type: beam, mass: consistent, section: {E: 1e4, A: 1e6, Iz: 1, Iy: 4, G: 1e4, J: 1, weight: 9.80665}"
	for n, want := range map[int][]float64{1: {3.532731543, 2 * 3.532731543, 34.80689311}, 12: {3.516015, 7.032031, 22.03449}} {
		periods := decks.Solve(t, line(3, n, 10, []float64{0.6, 0.8, 0}, beam)+"supports: {0: fixed}\nanalyses: {m: {type: modal, count: 3}}").Table("m/modes").Column("period")
		decks.Alike(t, fmt.Sprint(n, " beams"), mapped(periods, func(period float64) float64 { return 2 * math.Pi / period }), 1, want, 2e-5)
	}
}

// A hinge's rotation is its length times its curvature, however the rest is cut.
func TestSofteningHingeDoesNotDependOnTheMesh(t *testing.T) {
	for _, first := range []float64{10, 6, 4} {
		o := decks.Solve(t, fmt.Sprintf(`
dimension: 2
nodes: {base: [0, 0], joint: [0, %g], top: [0, 12]}
supports: {base: fixed}
masses: {top: {ux: 1}}
sections: {s: {E: 1e7, A: 1, bending_z: {type: clough, yield: [0.001, 1200], ultimate: [0.101, 1000]}}}
elements:
  foot: {type: beam, nodes: [base, joint], section: s, hinges: [0.5, 0]}
  rest: {type: beam, nodes: [joint, top], section: s}
analyses: {push: {type: pushover, direction: ux, control: top, to: 0.7, step: 0.05}}`, first))
		events := o.Table("push/events").Where("element", "foot", "freedom", "rz at 1")
		decks.Alike(t, "the events", events.Column("displacement"), 1, []float64{0.048, 0.04 + (0.101-1000/1.2e6)*0.5*12}, 1e-7)
		decks.Near(t, "the ductility of the next section", o.Table("push/ductility").Where("element", "foot", "freedom", "rz at 2").Last("ductility"), 1-4./3/12, 1e-3)
	}
}

func TestFibreShapesHaveTheirInertia(t *testing.T) {
	for patch, inertia := range map[string]float64{
		"radius: 1, cells: [60, 200]": math.Pi / 4, "radius: [0.8, 1], cells: [20, 200]": math.Pi / 4 * (1 - 0.4096),
		"y: [-1, 1], z: [0, 3], cells: [200, 1], wall: 0.5": 2 - 2./12, "area: 0.1, radius: 2, count: 7": 0.7 * 2,
	} {
		o := decks.Solve(t, oneBeam("fibres: {law: 1000, "+patch+"}", "{a: fixed}", "", "loads: {it: {b: {rz: 1000}}}"))
		decks.Near(t, patch, 6/o.Table("it/displacements").Last("final"), inertia, 3e-4)
	}
}

const brittlePull = `
dimension: 2
nodes: {a: [0, 0], b: [0, 0]}
loads: {pull: {b: {ux: 1}}}
elements:
  brittle: {type: spring, nodes: [a], ux: {type: multilinear, points: [[0.01, 10], [0.03, 2], [1, 12]]}}
  soft: {type: spring, nodes: [a, b], ux: 100}
outputs: {a: {node: a, displacement: ux}, b: {node: b, displacement: ux}, force: {base_shear: ux}}
analyses: {push: {type: pushover, direction: ux, control: b, load: pull, to: 0.2, %s: 0.004}}`

func TestDisplacementControlJumpsASnapBackAndSaysSo(t *testing.T) {
	o := decks.Solve(t, fmt.Sprintf(brittlePull, "step"))
	decks.Near(t, "the last force", o.Table("push/outputs").Last("force"), (0.2-0.03+2*0.097)/0.107, 1e-9)
	decks.Mentions(t, o.Warnings, "1 snap-back")
}

func TestArcLengthFollowsASnapBack(t *testing.T) {
	got := decks.Solve(t, fmt.Sprintf(brittlePull, "arc")).Table("push/outputs")
	a, b, force, backwards := got.Column("a"), got.Column("b"), got.Column("force"), 0
	for i := 1; i < len(a); i++ {
		decks.Near(t, "the force", force[i], min(1000*a[i], max(10-400*(a[i]-0.01), 2+(a[i]-0.03)*10/0.97)), 1e-8)
		decks.Near(t, "the arc", math.Hypot(a[i]-a[i-1], b[i]-b[i-1]), 0.004, 1e-6)
		if b[i] < b[i-1] {
			backwards++
		}
	}
	if backwards < 12 || got.Last("b") < 0.2 || got.Last("b") > 0.204 {
		t.Errorf("%d steps went backwards, and the last ended at %g", backwards, got.Last("b"))
	}
}

func TestArcLengthSnapsATrussThrough(t *testing.T) {
	got := decks.Solve(t, `
dimension: 2
nodes: {a: [0, 0], top: [4, 0.5], hand: [4, 0.5]}
supports: {a: [ux, uy], top: [ux]}
loads: {press: {hand: {uy: -1}}}
elements:
  bar: {type: beam, nodes: [a, top], geometry: corotational, section: {E: 1e5, A: 1, Iz: 1}}
  arm: {type: spring, nodes: [top, hand], uy: 100}
outputs: {top: {node: top, displacement: uy}, load: {base_shear: uy}}
analyses: {push: {type: pushover, direction: uy, control: hand, load: press, to: -1.5, arc: 0.03}}`).Table("push/outputs")
	decks.Alike(t, "the load", got.Column("load"), 1, mapped(got.Column("top"), func(u float64) float64 {
		return 1e5 * (0.5 + u) * (1/math.Hypot(4, 0.5) - 1/math.Hypot(4, 0.5+u))
	}), 1e-8)
	if got.Last("top") > -1 {
		t.Errorf("the top ended at %g", got.Last("top"))
	}
}

func mapped(x []float64, f func(float64) float64) []float64 {
	y := make([]float64, len(x))
	for i := range x {
		y[i] = f(x[i])
	}
	return y
}
