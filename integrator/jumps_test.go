package integrator_test

import (
	"fmt"
	"math"
	"testing"

	"github.com/taishin-fem/taishin/internal/testing/decks"
)

// A rectangular pulse of length d leaves a free vibration of amplitude 2·(F/k)·sin(ω·d/2), wherever its ends fall.
// A jump takes 1/128 of a step, so a pulse of two steps may gain 1/512 of its impulse.
func TestRectangularPulseHasItsImpulse(t *testing.T) {
	for _, start := range []float64{0, 0.1, 0.125} {
		o := decks.Solve(t, fmt.Sprintf(`
dimension: 2
nodes: {m: [0, 0]}
masses: {m: {ux: 1}}
elements: {k: {type: spring, nodes: [m], ux: 1}}
loads: {blow: {m: {ux: 1}}}
outputs: {u: {node: m, displacement: ux}}
analyses: {h: {type: history, forces: {blow: [[%g, 1], [%g, 1]]}, dt: 0.05, duration: 3}}`, start, start+0.1))
		decks.Near(t, fmt.Sprint("amplitude from ", start), o.Table("h/extremes").Last("peak"), 2*math.Sin(0.05), 2e-3)
		decks.Near(t, "balance", o.Number("h", "energy", "error"), 0, 1e-4)
	}
}

// A force reaches a mass at once through parts that have none: u = F/k·(1 - cos ωt), with ω = 10.
func TestSuddenForceBesideAMass(t *testing.T) {
	const spring = `nodes: {m: [0, 0], hand: [0, 0]}
elements: {k: {type: spring, nodes: [m], ux: 100}, rod: {type: spring, nodes: [m, hand], ux: 30}}`
	const lever = `nodes: {hand: [0, 0], m: [0, 2]}
elements: {k: {type: spring, nodes: [hand], ux: 200, uy: rigid, rz: 800}, arm: {type: rigid, nodes: [hand, m]}}`
	for _, c := range []struct {
		model, keys string
		still       float64
	}{{spring, "", 0.01}, {spring, ", beta: 0.3", 0.01}, {lever, "", 0.005}} {
		deck := "dimension: 2\n" + c.model + `
masses: {m: {ux: 1}}
loads: {blow: {hand: {ux: 1}}}
outputs: {u: {node: m, displacement: ux}}
analyses: {h: {type: history, forces: {blow: [[0, 1], [0.2, 1]]}, dt: 0.002` + c.keys + "}}"
		for _, plain := range []bool{false, true} {
			o := decks.RunFile(t, decks.Write(t, deck), plain).Whole()
			want := o.Table("h/outputs").Column("time")
			for i, time := range want {
				want[i] = c.still * (1 - math.Cos(10*time))
			}
			decks.Alike(t, c.model+c.keys, o.Table("h/outputs").Column("u"), 1, want, 2e-4)
			decks.Near(t, "balance", o.Number("h", "energy", "error"), 0, 1e-4)
		}
	}
}

// A dashpot lets a node without mass creep: u = F/k·(1 - exp(-k·t/c)).
func TestSuddenForceOnADashpot(t *testing.T) {
	o := decks.Try(t, `
dimension: 2
nodes: {hand: [0, 0], m: [1, 0]}
masses: {m: {ux: 1}}
elements:
  k: {type: spring, nodes: [hand], ux: 10}
  c: {type: spring, nodes: [hand], ux: {type: viscous, c: 5}}
  other: {type: spring, nodes: [m], ux: 10}
loads: {blow: {hand: {ux: 1}}}
outputs: {u: {node: hand, displacement: ux}}
analyses: {h: {type: history, forces: {blow: [[0, 1], [1, 1]]}, dt: 0.01}}`).Whole()
	want := o.Table("h/outputs").Column("time")
	for i, time := range want {
		want[i] = 0.1 * (1 - math.Exp(-2*time))
	}
	decks.Alike(t, "creep", o.Table("h/outputs").Column("u"), 1, want, 1e-4)
}

const clamped = `
dimension: 2
nodes: {a: [0, 0], b: [10, 0], m: [0, 1]}
supports: {a: fixed, b: fixed}
masses: {m: {ux: 1}}
elements: {member: {nodes: [a, b], %s}, other: {type: spring, nodes: [m], ux: 10}}
member_loads: {w: {member: {%s}}}
analyses: {h: {type: history, forces: {w: [[0, 1], [1, 1]]}, dt: 0.1}}
`

const yieldingBeam = "type: beam, section: {E: 1.0e+4, A: 1, bending_z: {type: bilinear, k: 1.0e+6, fy: 1000, ratio: 0.1}}"

// The moments of a clamped beam are P·L/8 from the first instant on.
func TestSuddenLoadOnANonlinearBeam(t *testing.T) {
	o := decks.Try(t, fmt.Sprintf(clamped, yieldingBeam, "uy: -80, at: 0.5")).Whole()
	decks.Near(t, "span moment", o.Table("h/spans").Last("peak"), 100, 1e-9)
}

// The input is the strain energy: P²·L³/(384·EI) under a point load, and EA·L·ε²/2 under heat.
func TestWorkOfLoadsWithinMembers(t *testing.T) {
	const heat = "temperature: -100, expansion: 1.0e-5"
	for _, c := range []struct {
		member, load string
		work         float64
	}{
		{yieldingBeam, "uy: -80, at: 0.5", 6400 * 1000 / 384e6},
		{yieldingBeam, heat, 0.05},
		{"type: truss, section: {E: 1.0e+4, A: 1}", heat, 0.05},
		{"type: truss, area: 1, law: {type: bilinear, k: 1.0e+4, fy: 100, ratio: 0.1}", heat, 0.05},
		{"type: cable, section: {E: 1.0e+4, A: 1}, tension: 5", heat, 0.1},
	} {
		o := decks.Try(t, fmt.Sprintf(clamped, c.member, c.load)).Whole()
		decks.Near(t, c.member+": input", o.Number("h", "energy", "input"), c.work, 1e-8)
		decks.Near(t, c.member+": strain", o.Number("h", "energy", "strain"), c.work, 1e-8)
	}
}
