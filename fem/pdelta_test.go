package fem_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/taishin-fem/taishin/internal/testing/decks"
)

// bothWays runs a deck on the fast path and on the plain one.
func bothWays(t *testing.T, deck string, check func(t *testing.T, o decks.Outcome), files ...string) {
	t.Helper()
	for _, plain := range []bool{false, true} {
		t.Run(fmt.Sprint("plain=", plain), func(t *testing.T) {
			check(t, decks.RunFile(t, decks.Write(t, deck, files...), plain).Whole())
		})
	}
}

// post is a weight W on a chain of rigid parts, 10 high, over a spring k: it resists with k - W·L.
const post = `
dimension: 2
nodes: {foot: [0, 0], a: [0, 3], b: [0, 3], c: [0, 7], top: [0, 10]}
supports: {foot: [ux, uy]}
weights: {top: 5000}
elements:
  soil: {type: spring, nodes: [foot], rz: 2.0e+5}
  low: {type: rigid, nodes: [a, foot], geometry: p-delta}
  joint: {type: spring, nodes: [a, b], ux: rigid, uy: rigid, rz: rigid}
  high: {type: rigid, nodes: [c, b, top], geometry: p-delta}
  again: {type: rigid, nodes: [b, top], geometry: p-delta}
loads: {side: {top: {ux: 10}}, more: {top: {ux: 10, uy: -5000}}, crush: {top: {uy: -16000}}}
outputs: {u: {node: top, displacement: ux}}
analyses:
  dead: {type: static, load: dead}
`

func TestChainOfRigidLinksHasItsPDelta(t *testing.T) {
	omega := math.Sqrt(1500 / (5000 / 9.80665))
	bothWays(t, post+`
  side: {type: static, load: side, after: dead}
  more: {type: static, load: more, after: dead}
  modes: {type: modal, count: 1, after: dead}
  shake: {type: history, after: dead, motion: {ux: step}, dt: 0.002}
motions: {step: {file: step.csv}}`, func(t *testing.T, o decks.Outcome) {
		decks.Near(t, "sway", o.Table("side/outputs").Last("u"), 1./150, 1e-8)
		decks.Near(t, "sway under twice the weight", o.Table("more/outputs").Last("u"), 1./100, 1e-8)
		decks.Near(t, "period", o.Table("modes/modes").Last("period"), 2*math.Pi/omega, 1e-8)
		shake := o.Table("shake/outputs")
		want := shake.Column("time")
		for i, at := range want {
			want[i] = (math.Cos(omega*at) - 1) / (omega * omega)
		}
		decks.Alike(t, "history", shake.Column("u"), 1, want, 1e-5)
	}, "step.csv", decks.Record(0.01, 300, func(float64) float64 { return 1 }))
	decks.Try(t, post+"  crush: {type: static, load: crush, after: dead}").Fails("buckles")
}

// Under a steady upward acceleration of g/2 the weight acts as 1.5·W.
func TestForceThroughALinkFollowsVerticalShaking(t *testing.T) {
	sprung := strings.NewReplacer("[ux, uy]", "[ux]", "rz: 2.0e+5", "uy: 1.0e+6, rz: 2.0e+5").Replace(post)
	bothWays(t, sprung+`
  side: {type: static, load: side, after: dead}
  lift: {type: history, after: side, motion: {uy: lift}, dt: 0.02, damping: {type: rayleigh, mass: 3}}
motions: {lift: {file: lift.csv}}`, func(t *testing.T, o decks.Outcome) {
		decks.Near(t, "sway", o.Table("lift/outputs").Last("u"), 10*100/(2e5-75000), 1e-5)
	}, "lift.csv", decks.Record(0.02, 700, func(at float64) float64 { return min(at, 1) * 9.80665 / 2 }))
}

// The reactions of any rigid body on a bearing balance the loads where those have moved to.
func TestTiltedBodyIsInBalanceInSpace(t *testing.T) {
	random := rand.New(rand.NewPCG(12, 1))
	for range 8 {
		var at, force [2][3]float64
		for n := range at {
			for k := range 3 {
				at[n][k], force[n][k] = 4*random.NormFloat64(), 100*random.NormFloat64()
			}
		}
		point := func(v [3]float64) string { return fmt.Sprintf("[%g, %g, %g]", v[0], v[1], v[2]) }
		load := func(v [3]float64) string { return fmt.Sprintf("{ux: %g, uy: %g, uz: %g}", v[0], v[1], v[2]) }
		bothWays(t, fmt.Sprintf(`
dimension: 3
nodes: {foot: [0, 0, 0], a: %s, b: %s}
supports: {foot: [ux, uy, uz]}
elements:
  soil: {type: spring, nodes: [foot], rx: 2.0e+4, ry: 3.0e+4, rz: 4.0e+4}
  body: {type: rigid, nodes: [a, foot, b], geometry: p-delta}
loads: {p: {a: %s, b: %s}}
analyses: {p: {type: static, load: p}}`,
			point(at[0]), point(at[1]), load(force[0]), load(force[1])), func(t *testing.T, o decks.Outcome) {
			var moment [3]float64
			for n, name := range []string{"a", "b"} {
				moved := o.Table("p/displacements").Where("node", name).Column("final")
				for k := range 3 {
					i, j := (k+1)%3, (k+2)%3
					moment[k] += (at[n][i]+moved[i])*force[n][j] - (at[n][j]+moved[j])*force[n][i]
				}
			}
			decks.Alike(t, "moments", o.Table("p/forces").Where("element", "soil").Column("final")[3:], 1, moment[:], 1e-8)
		})
	}
}

const isolated = `
dimension: 3
nodes: {foot: [0, 0, 0], top: [0, 8, 0], deck: [0, 8, 0]}
supports: {foot: fixed}
weights: {deck: 6000}
elements:
  pier: {type: beam, nodes: [foot, top], section: {E: 3.0e+7, G: 1.0e+7, A: 4, Iz: 1.3, Iy: 0.9, J: 2}, geometry: p-delta}
  seat: {nodes: [top, deck], geometry: p-delta, angle: 25, %s}
outputs:
  Mz: {node: foot, reaction: rz}
  Mx: {node: foot, reaction: rx}
  V: {base_shear: ux}
  u: {node: deck, displacement: ux}
  w: {node: deck, displacement: uz}
analyses:
  dead: {type: static, load: dead}
  push: {type: pushover, after: dead, direction: ux, control: deck, to: 0.4, step: 0.05}`

func TestWeightOnADisplacedBearing(t *testing.T) {
	for _, seat := range []string{
		"type: bearing, bearing: {type: pendulum, K1: 1.0e+5, friction: 0.04, radius: 4}, uy: 1.0e+7, rz: rigid, rx: rigid, share: 1",
		"type: bearing, bearing: {type: lead-rubber, K1: 39000, K2: 6000, Qd: 450}, uy: rigid",
		"type: spring, ux: 5000, uz: 9000, uy: 1.0e+7",
		"type: spring, ux: {type: bilinear, k: 1.0e+5, fy: 300, ratio: 0.01}, uz: rigid, uy: rigid, rx: 1.0e+6, rz: 1.0e+6, share: 0.5",
	} {
		bothWays(t, fmt.Sprintf(isolated, seat), func(t *testing.T, o decks.Outcome) {
			out := o.Table("push/outputs")
			decks.Near(t, "moment along", out.Last("Mz"), 8*out.Last("V")+6000*out.Last("u"), 1e-7)
			decks.Near(t, "moment across", out.Last("Mx")+6000*out.Last("w"), 0, 1e-4)
		})
	}
}

// A weight on a bearing k over a table that tilts against c resists with k - W²/c:
// the energy is k·δ²/2 + c·θ²/2 + W·δ·θ.
func TestBearingOnATiltingSeatSoftens(t *testing.T) {
	o := decks.Solve(t, `
dimension: 2
nodes: {seat: [0, 0], deck: [0, 0]}
supports: {seat: [ux, uy]}
weights: {deck: 980.665}
elements:
  soil: {type: spring, nodes: [seat], rz: 4000}
  pad: {type: spring, nodes: [seat, deck], ux: 1000, uy: rigid, geometry: p-delta}
analyses: {dead: {type: static, load: dead}, modes: {type: modal, count: 1, after: dead}}`)
	decks.Near(t, "period", o.Table("modes/modes").Last("period"), 2*math.Pi*math.Sqrt(100/(1000-980.665*980.665/4000)), 1e-8)
}

func TestLeaningTrussHasItsPDelta(t *testing.T) {
	for _, bar := range []string{"section: {E: 2.0e+8, A: 0.1}", "area: 0.1, law: {type: bilinear, k: 2.0e+8, fy: 3.0e+5, ratio: 0}"} {
		o := decks.Solve(t, `
dimension: 3
nodes: {foot: [0, 0, 0], top: [0, 10, 0]}
supports: {foot: fixed}
elements:
  post: {type: truss, nodes: [foot, top], geometry: p-delta, `+bar+`}
  brace: {type: spring, nodes: [top], ux: 300, uz: 500}
loads: {p: {top: {ux: 1, uy: -1000, uz: 1}}}
outputs: {u: {node: top, displacement: ux}, w: {node: top, displacement: uz}}
analyses: {p: {type: static, load: p}}`)
		decks.Near(t, "u", o.Table("p/outputs").Last("u"), 1./200, 1e-7)
		decks.Near(t, "w", o.Table("p/outputs").Last("w"), 1./400, 1e-7)
	}
}

func TestMixedGeometryIsReported(t *testing.T) {
	mixed := strings.Replace(post, "[a, foot], geometry: p-delta", "[a, foot]", 1)
	decks.Mentions(t, decks.Solve(t, mixed).Warnings, `"low"`, "geometry: p-delta")
	bearing := fmt.Sprintf(isolated, "type: spring, ux: 5000, uz: 9000, uy: rigid")
	mixed = strings.Replace(bearing, "deck], geometry: p-delta", "deck]", 1)
	decks.Mentions(t, decks.Solve(t, mixed).Warnings, `"seat"`, "geometry: p-delta")
	for _, deck := range []string{post, bearing, strings.ReplaceAll(post, ", geometry: p-delta", "")} {
		if o := decks.Solve(t, deck); o.Warnings != "" {
			t.Error(o.Warnings)
		}
	}
	decks.Try(t, fmt.Sprintf(isolated, "type: spring, ux: 5000")).Fails("needs a uy")
}

func TestStrutNearItsEulerLoadIsReported(t *testing.T) {
	const euler = math.Pi * math.Pi * 2e5 / 100
	strut := func(kind string, share float64) string {
		return decks.Solve(t, fmt.Sprintf(`
dimension: 2
nodes: {foot: [0, 0], top: [0, 10]}
supports: {foot: [ux, uy], top: [ux]}
elements: {post: {nodes: [foot, top], %s}}
loads: {p: {top: {uy: %g}}}
analyses: {p: {type: static, load: p}}`, kind, -share*euler)).Warnings
	}
	for _, kind := range []string{
		"type: truss, section: {E: 2.0e+8, A: 1, Iz: 1.0e-3}",
		"type: beam, section: {E: 2.0e+8, A: 1, Iz: 1.0e-3}",
		"type: beam, section: {E: 2.0e+8, A: 1, Iz: 1.0e-3}, geometry: corotational",
		"type: beam, section: {E: 2.0e+8, A: 1, bending_z: {type: bilinear, k: 2.0e+5, fy: 100, ratio: 0}}, geometry: p-delta",
	} {
		decks.Mentions(t, strut(kind, 3), "Euler", `"post" at 3 times`)
		decks.Mentions(t, strut(kind, 0.9), "Euler")
		if said := strut(kind, 0.1) + strut(kind, -3); said != "" {
			t.Error(said)
		}
	}
}

func TestLeanThatTurnsAPiersAxesIsReported(t *testing.T) {
	pier := func(top, section, more string) string {
		return decks.Solve(t, fmt.Sprintf(`
dimension: 3
nodes: {a: [0, 0, 0], b: %s}
supports: {a: fixed}
elements: {pier: {type: beam, nodes: [a, b], section: {E: 2.5e+7, G: 1.0e+7, A: 10, J: 10, %s}%s}}
analyses: {dead: {type: static, load: dead}}`, top, section, more)).Warnings
	}
	const wall, round = "Iz: 3.33, Iy: 20.8", "Iz: 3, Iy: 3"
	const lopsided = "Iy: 3, bending_z: {type: clough, yield: [0.001, 100], ultimate: [0.01, 110], " +
		"negative: {yield: [0.002, 200], ultimate: [0.01, 210]}}"
	decks.Mentions(t, pier("[0, 10, 0.02]", wall, ""), "y_axis", "90")
	decks.Mentions(t, pier("[1, -10, 1]", wall, ""), "y_axis")
	decks.Mentions(t, pier("[0, 10, 0.02]", round, ", release: {j: [rz]}"), "y_axis")
	decks.Mentions(t, pier("[-0.02, 10, 0]", lopsided, ""), "y_axis", "180")
	quiet := pier("[0, 10, 0.005]", wall, "") + pier("[-0.5, 10, 0]", wall, "") + pier("[0, 10, 0.02]", round, "") +
		pier("[0, 10, 0.02]", wall, ", y_axis: [-1, 0, 0]") + pier("[0, 1, 10]", wall, "")
	if quiet != "" {
		t.Error(quiet)
	}
}

// A flexible part of length f stands on a rigid foot and carries a rigid head of length b. Its chord and
// the head each take their own P-delta moment, as they would if they were elements of their own.
func TestRigidEndsHaveTheirPDelta(t *testing.T) {
	const weight, push, f, b, bending = 1000, 1, 4.0, 4.0, 5e4
	// The stiffness in the sway and the rotation of the top of the flexible part.
	kuu, kur, krr := 12*bending/(f*f*f)-weight/f, -6*bending/(f*f), 4*bending/f-weight*b
	sway := push * (krr - 2*kur*b + kuu*b*b) / (kuu*krr - kur*kur)
	const law = "{type: bilinear, k: 5.0e+4, fy: 1.0e+4, ratio: 0.1}"
	for _, keys := range []string{
		"geometry: p-delta, section: {<<: *s, Iz: 5.0e-5, Iy: 5.0e-5}",
		"geometry: corotational, section: {<<: *s, Iz: 5.0e-5, Iy: 5.0e-5}",
		"geometry: p-delta, section: {<<: *s, bending_z: " + law + ", bending_y: " + law + "}",
	} {
		bothWays(t, `
dimension: 3
nodes: {foot: [0, 0, 0], top: [0, 10, 0]}
supports: {foot: fixed}
weights: {top: 1000}
sections: {bar: &s {E: 1.0e+9, A: 1, G: 1.0e+9, J: 1}}
elements: {pier: {type: beam, nodes: [foot, top], rigid_ends: [2, 4], `+keys+`}}
loads: {side: {top: {ux: 1, uz: 1}}}
outputs: {x: {node: top, displacement: ux}, z: {node: top, displacement: uz}, M: {element: pier, end: i, force: rz}}
analyses:
  dead: {type: static, load: dead}
  side: {type: static, load: side, after: dead}
  modes: {type: modal, count: 1, after: dead}`, func(t *testing.T, o decks.Outcome) {
			side := o.Table("side/outputs")
			decks.Near(t, keys+": x", side.Last("x"), sway, 1e-5)
			decks.Near(t, keys+": z", side.Last("z"), sway, 1e-5)
			decks.Near(t, keys+": moment", side.Last("M"), 10*push+weight*sway, 1e-5)
			decks.Near(t, keys+": period", o.Table("modes/modes").Last("period"), 2*math.Pi*math.Sqrt(weight/9.80665*sway), 1e-5)
		})
	}
}
