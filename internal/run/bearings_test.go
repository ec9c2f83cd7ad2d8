package run_test

import (
	"fmt"
	"math"
	"testing"

	"github.com/taishin-fem/taishin/internal/testing/decks"
)

func onBearing(bearing, motions, rest string) string {
	return `
dimension: 3
nodes: {n: [0, 0, 0]}
weights: {n: 1000}
elements: {b: {type: bearing, nodes: [n], uy: 1e7, angle: 20, bearing: ` + bearing + `}}
outputs: {x: {node: n, displacement: ux}, z: {node: n, displacement: uz}, shear: {base_shear: ux}, n: {element: b, force: uy}}
motions: {` + motions + `}
analyses:
  dead: {type: static, load: dead}
  it: {after: dead, ` + rest + `}`
}

func TestCoupledBearingsAnswerAlikeFromEveryAngle(t *testing.T) {
	for _, bearing := range []string{
		"{type: lead-rubber, K1: 13000, K2: 2000, Qd: 100}", "{type: sliding, K1: 1e5, friction: 0.1}", "{type: pendulum, K1: 1e5, friction: 0.05, radius: 2}",
	} {
		shake := func(degrees float64) decks.Outcome {
			sin, cos := math.Sincos(degrees * math.Pi / 180)
			return decks.Solve(t, onBearing(bearing, fmt.Sprintf("x: {file: m.csv, scale: %v}, z: {file: m.csv, scale: %v}, y: {file: m.csv, scale: 0.3}", cos, sin),
				"type: history, motion: {ux: x, uy: y, uz: z}, dt: 0.005"), "m.csv", decks.Pulses)
		}
		straight, skew := shake(0), shake(53)
		want := straight.Table("it/outputs").Column("x")
		decks.Alike(t, bearing+" in x", skew.Table("it/outputs").Column("x"), 1/math.Cos(53*math.Pi/180), want, 1e-7)
		decks.Alike(t, bearing+" in z", skew.Table("it/outputs").Column("z"), 1/math.Sin(53*math.Pi/180), want, 1e-7)
		decks.Near(t, "the energy", skew.Table("it/ductility").Last("energy"), straight.Number("it", "energy", "hysteretic"), 1e-7)
		decks.Near(t, "the balance's error", skew.Number("it", "energy", "error"), 0, 1e-8)
	}
}

func TestBearingLoopsByHand(t *testing.T) {
	// At γ = 1: Qd = 8337·0.02, and F = 1000·0.5 + 6195.3·0.02 at 0.15 m.
	leadK2 := (500 + 123.906 - 166.74) / 0.15
	for bearing, want := range map[string]float64{
		"{type: high-damping, K1: 13000, K2: 2000, Qd: 100}":                                                             100 + 2000*0.15,
		"{type: sliding, K1: 1e5, friction: 0.1}":                                                                        100,
		"{type: pendulum, K1: 1e5, friction: 0.05, radius: 2}":                                                           50 + 1000*0.15/2,
		"{type: lead-rubber, area: 0.5, lead: 0.02, rubber: 0.15, G: 1 MPa, strain: 1}":                                  166.74 + leadK2*0.15,
		"{type: high-damping, area: 0.5, rubber: 0.15, G: [900, 100], h: 0.2, U: 0.4, displacement: 0.2142857142857143}": 500,
	} {
		got := decks.Solve(t, onBearing(bearing, "", "type: pushover, direction: ux, control: n, to: [0.15, -0.15], step: 0.01")).Table("it/outputs")
		decks.Near(t, bearing, got.Column("shear")[15], want, 1e-7)
		decks.Near(t, bearing+" reversed", got.Last("shear"), -want, 1e-7)
	}
}

func TestFrictionFollowsTheVerticalForce(t *testing.T) {
	got := decks.Solve(t, onBearing("{type: sliding, K1: 1e6, friction: 0.1}", "x: {file: x.csv}, y: {file: m.csv, scale: 0.5}",
		"type: history, motion: {ux: x, uy: y}, dt: 0.005, duration: 2"), "m.csv", decks.Pulses, "x.csv", decks.Record(1, 3, func(float64) float64 { return 5 })).Table("it/outputs")
	decks.Alike(t, "the friction", got.Column("shear")[20:], 10, got.Column("n")[20:], 1e-7)
}

func TestFoundationCouplesSwayAndRocking(t *testing.T) {
	o := decks.Solve(t, `
dimension: 3
nodes: {foot: [0, 0, 0], top: [0, 10, 0]}
loads: {p: {top: {ux: 100, uz: 100}}}
elements:
  pier: {type: rigid, nodes: [foot, top]}
  piles: {type: foundation, nodes: [foot], Avv: rigid, Att: 1e6, Ass: 4e5, Asr: -1e6, Arr: 5e7, across: {Ass: 2e5, Asr: -1e6, Arr: 3e7}}
outputs: {x: {node: top, displacement: ux}, z: {node: top, displacement: uz}, m: {element: piles, force: rz}}
analyses: {p: {type: static, load: p}}`).Table("p/outputs")
	sway := func(ass, arr float64) float64 { return 100 * (arr + 2*10*1e6 + 100*ass) / (ass*arr - 1e12) }
	decks.Near(t, "along", o.Last("x"), sway(4e5, 5e7), 1e-9)
	decks.Near(t, "across", o.Last("z"), sway(2e5, 3e7), 1e-9)
	decks.Near(t, "the moment", o.Last("m"), -1000, 1e-9)
}

// twoSupports is a mass between a fixed node and a one-node spring.
func twoSupports(keys string) string {
	return `
dimension: 2
nodes: {left: [0, 0], n: [0, 0]}
supports: {left: fixed}
masses: {n: {ux: 1}}
elements:
  a: {type: spring, nodes: [left, n], ux: {type: bilinear, k: 60, fy: 2, ratio: 0.1}}
  b: {type: spring, nodes: [n], ux: {type: parallel, laws: [40, {type: viscous, c: 0.5}]}}
motions: {m: {file: m.csv}, still: {file: m.csv, scale: 1e-30}}
outputs: {u: {node: n, displacement: ux}, a: {node: n, acceleration: ux}, force: {element: a, force: ux}, left: {node: left, displacement: ux}}
analyses: {quake: {type: history, dt: 0.002, ` + keys + `}}`
}

func TestEqualMotionsAtAllSupportsGiveTheUniformResult(t *testing.T) {
	const damping = "damping: {type: rayleigh, mass: 0.4, stiffness: 0.002, exclude: a}, "
	uniform := decks.Solve(t, twoSupports(damping+"motion: {ux: m}"), "m.csv", decks.Pulses).Table("quake/outputs")
	each := decks.Solve(t, twoSupports(damping+"supports: {left: {ux: m}, n: {ux: m}}"), "m.csv", decks.Pulses).Table("quake/outputs")
	decks.Alike(t, "u", each.Column("u"), 1, uniform.Column("u"), 1e-9)

	// In a frame that stays still, the supports carry the whole motion.
	uniform = decks.Solve(t, twoSupports("motion: {ux: m}"), "m.csv", decks.Pulses).Table("quake/outputs")
	total := decks.Solve(t, twoSupports("motion: {ux: still}, supports: {'*': {ux: m}}"), "m.csv", decks.Pulses)
	decks.Alike(t, "the force", total.Table("quake/outputs").Column("force"), 1, uniform.Column("force"), 1e-7)
	decks.Alike(t, "the acceleration", total.Table("quake/outputs").Column("a"), 1, uniform.Column("a"), 1e-7)
	decks.Near(t, "the balance's error", total.Number("quake", "energy", "error"), 0, 1e-8)
}

func TestOneShakenSupportActsByItsShareOfTheStiffness(t *testing.T) {
	deck := func(keys string) string {
		return `
dimension: 2
nodes: {left: [0, 0], n: [0, 0]}
supports: {left: fixed}
masses: {n: {ux: 1}}
elements: {a: {type: spring, nodes: [left, n], ux: 60}, b: {type: spring, nodes: [n], ux: 40}}
motions: {m: {file: m.csv}, share: {file: m.csv, scale: 0.6}}
outputs: {a: {node: n, acceleration: ux}}
analyses: {quake: {type: history, ` + keys + `}}`
	}
	decks.Alike(t, "the acceleration", decks.Solve(t, deck("supports: {left: {ux: m}}"), "m.csv", decks.Pulses).Table("quake/outputs").Column("a"), 1,
		decks.Solve(t, deck("motion: {ux: share}"), "m.csv", decks.Pulses).Table("quake/outputs").Column("a"), 1e-8)
}

const rcPier = `
sections:
  pier:
    {type: rc, depth: 2.2, width: 5, fc: 24 MPa, cover: 0.15, bars: {size: D32, spacing: 0.125},
     hoops: {size: D19, spacing: 0.15, length: 0.9}, axial: 9000, height: 10, behaviour: yield}
`

func TestHingeFromASectionFollowsTheHandMethod(t *testing.T) {
	o := decks.Solve(t, rcPier+`
dimension: 2
nodes: {spring: [0, 0.55], top: [0, 10]}
masses: {top: {ux: 1}}
elements:
  hinge: {type: spring, nodes: [spring], ux: rigid, uy: rigid, rz: {type: takeda, section: pier, part: hinge}}
  shaft: {type: beam, nodes: [spring, top], section: pier, rigid_ends: [0.55, 0]}
analyses:
  hand: {type: section, section: pier}
  push: {type: pushover, direction: ux, control: top, to: 1, step: 0.02, until: ultimate, load: p}
loads: {p: {top: {ux: 1}}}`)
	decks.Near(t, "the hinge length", o.Number("hand", "hinge_length"), 1.1, 1e-12)
	decks.Alike(t, "displacements", o.Table("push/events").Column("displacement"), 1, o.Table("hand/pier").Column("displacement")[1:], 1e-8)
	decks.Alike(t, "forces", o.Table("push/events").Column("base_shear"), 1, o.Table("hand/pier").Column("force")[1:], 1e-8)
}

func TestSectionAnalysisIsTheSameInOtherUnits(t *testing.T) {
	const analysis = "analyses: {hand: {type: section, section: pier, about: y}}"
	metres := decks.Solve(t, rcPier+analysis).Table("hand/points")
	millimetres := decks.Solve(t, `
units: {force: N, length: mm}
sections:
  pier: {type: rc, depth: 2200, width: 5 m, fc: 24, cover: 150, bars: {size: 31.8, count: [39, 16]}, fy: SD345,
         hoops: {size: D19, spacing: 150, length: 900}, axial: 9e6, height: 10000}
`+analysis).Table("hand/points")
	decks.Alike(t, "moments", millimetres.Column("moment"), 1e-6, metres.Column("moment"), 1e-9)
	decks.Alike(t, "curvatures", millimetres.Column("curvature"), 1e3, metres.Column("curvature"), 1e-9)
}

func TestLawAnalysis(t *testing.T) {
	o := decks.Solve(t, "analyses: {it: {type: law, to: [3, -3, 3], step: 0.5, law: {type: bilinear, k: 10, fy: 10, ratio: 0}}}")
	decks.Alike(t, "work", o.Table("it/targets").Column("work"), 1, []float64{25, 65, 105}, 1e-12)
	if len(o.Table("it/loops").Rows) != 31 || !o.Has("it/loops.svg") {
		t.Error("the loops are missing")
	}
}
