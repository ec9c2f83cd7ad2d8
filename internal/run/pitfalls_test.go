package run_test

import (
	"fmt"
	"math"
	"os"
	"strings"
	"testing"

	"github.com/taishin-fem/taishin/internal/testing/decks"
)

// These are scenarios on which other programs have failed. Those that concern
// a law alone (1, 3, 4) are in package hysteresis, and 2 is in package integrator.

func TestPitfall05UnitsAndAStiffCapChangeNothing(t *testing.T) {
	pier := func(force, length string, f, l float64, joint string) decks.Outcome {
		return decks.Solve(t, fmt.Sprintf(`
units: {force: %s, length: %s}
dimension: 2
nodes: {ground: [0, 0], base: [0, 0], head: [0, %g], top: [0, %g]}
supports: {ground: fixed}
weights: {top: %g}
laws: {hinge: {type: takeda, crack: [1.0e-4, %g], yield: [9.0e-4, %g], ultimate: [0.02, %g]}}
sections:
  pier: {E: %g, A: %g, Iz: %g}
  cap: {E: %g, A: %[10]g, Iz: %[11]g}
elements:
  hinge: {type: spring, nodes: [ground, base], ux: rigid, uy: rigid, rz: hinge}
  pier: {type: beam, nodes: [base, head], section: pier, geometry: p-delta}
  cap: {%[13]s, nodes: [head, top]}
motions: {m: {file: m.csv}}
outputs: {top: {node: top, displacement: ux}, moment: {element: hinge, force: rz}}
analyses:
  dead: {type: static, load: dead}
  modes: {type: modal, count: 2}
  push: {type: pushover, after: dead, direction: ux, control: top, to: [%[14]g, -%[14]g], step: %[15]g}
  quake: {type: history, after: dead, motion: {ux: m}, dt: 0.005, damping: {type: rayleigh, mass: 0.3, stiffness: 0.001}}
`, force, length, 9*l, 10*l, 6500*f, 9000*f*l, 30000*f*l, 33000*f*l, 2.35e7*f/l/l, 8*l*l, 1.4*l*l*l*l, 2.35e13*f/l/l, joint, 0.2*l, 0.01*l),
			"m.csv", decks.Pulses)
	}
	stiff := "type: beam, section: cap"
	metres, millimetres, rigid := pier("kN", "m", 1, 1, stiff), pier("N", "mm", 1e3, 1e3, stiff), pier("kN", "m", 1, 1, "type: rigid")
	for _, name := range []string{"push/outputs", "quake/outputs"} {
		want := metres.Table(name)
		decks.Alike(t, name+" in mm", millimetres.Table(name).Column("top"), 1e-3, want.Column("top"), 1e-6)
		decks.Alike(t, name+" in N mm", millimetres.Table(name).Column("moment"), 1e-6, want.Column("moment"), 1e-6)
		decks.Alike(t, name+" with a rigid cap", rigid.Table(name).Column("top"), 1, want.Column("top"), 1e-6)
	}
	decks.Alike(t, "periods", millimetres.Table("modes/modes").Column("period"), 1, rigid.Table("modes/modes").Column("period"), 1e-6)
}

// oscillator is a mass on a spring, with the rest of a deck to follow.
func oscillator(mass float64, spring, rest string) string {
	return fmt.Sprintf(`
dimension: 2
nodes: {n: [0, 0]}
masses: {n: {ux: %.17g}}
elements: {bearing: {type: spring, nodes: [n], %s}}
outputs:
  u: {node: n, displacement: ux}
  a: {node: n, acceleration: ux}
  force: {element: bearing, force: ux}
  shear: {base_shear: ux}
  reaction: {node: n, reaction: ux}
%s`, mass, spring, rest)
}

// shaken is the rest of a deck that runs the record m.csv with the given keys.
func shaken(keys string) string {
	return "motions: {m: {file: m.csv}}\nanalyses: {quake: {type: history, motion: {ux: m}, " + keys + "}}"
}

func TestPitfall06DampedBearingIsWarnedOf(t *testing.T) {
	const bearing = "damping: 0.05, ux: {type: bilinear, k: 65000, fy: 500, ratio: 0.15384615}"
	for _, damping := range []string{"{type: rayleigh, stiffness: 0.01}", "{type: element}"} {
		o := decks.Solve(t, oscillator(650, bearing, shaken("damping: "+damping)), "m.csv", decks.Pulses)
		decks.Mentions(t, o.Warnings, `"bearing"`, "5.0%", "12.7%", "exclude")
	}
	o := decks.Solve(t, oscillator(650, bearing, shaken("damping: {type: rayleigh, stiffness: 0.01, exclude: [bearing]}")), "m.csv", decks.Pulses)
	if decks.Near(t, "viscous energy", o.Number("quake", "energy", "viscous"), 0, 0); o.Warnings != "" {
		t.Errorf("with exclude: %s", o.Warnings)
	}
}

func TestPitfall07NegativeDampingIsRefused(t *testing.T) {
	decks.Try(t, oscillator(1, "ux: 40", shaken("damping: {type: rayleigh, periods: [1, 0.5], ratios: [0.1, 0.02]}")), "m.csv", decks.Pulses).
		Fails("negative above 2.45 Hz", "5% or more", "strain-energy")
}

func TestPitfall08DampingFollowsStrainEnergy(t *testing.T) {
	o := decks.Solve(t, `
dimension: 2
nodes: {a: [0, 0], b: [0, 0]}
masses: {b: {ux: 1}}
elements:
  soft: {type: spring, nodes: [a], ux: 100, damping: 0.1}
  stiff: {type: spring, nodes: [a, b], ux: 300}
analyses: {modes: {type: modal, count: 1}}`)
	decks.Near(t, "damping", o.Table("modes/modes").Last("damping"), 0.075, 1e-9)
}

func TestPitfall09MasslessFreedomsGiveNoModes(t *testing.T) {
	deck := "dimension: 2\nnodes: {0: [0, 0], 1: [0, 2], 2: [0, 4], 3: [0, 6], 4: [0, 8], 5: [0, 10]}\n" +
		"supports: {0: fixed}\nmasses: {5: {ux: 100}}\nanalyses: {modes: {type: modal, count: 3}}\nelements:\n"
	for i := range 5 {
		deck += fmt.Sprintf("  b%d: {type: beam, nodes: [%[1]d, \"%d\"], section: {E: 1e7, A: 1, Iz: 1}}\n", i, i+1)
	}
	o := decks.Solve(t, deck)
	decks.Alike(t, "periods", o.Table("modes/modes").Column("period"), 1, []float64{2 * math.Pi * math.Sqrt(100/3e4)}, 1e-9)
	decks.Mentions(t, o.Warnings, "only 1 mode exists")
}

func TestPitfall10RepeatedModesAreAllFound(t *testing.T) {
	o := decks.Solve(t, `
dimension: 2
nodes: {a: [0, 0], b: [0, 0], c: [9, 0], d: [9, 0]}
masses: {a: &m {ux: 1}, b: *m, c: *m, d: *m}
elements:
  1: &spring {type: spring, nodes: [a], ux: 610}
  2: {<<: *spring, nodes: [a, b]}
  3: {<<: *spring, nodes: [c]}
  4: {<<: *spring, nodes: [c, d]}
analyses: {modes: {type: modal, count: 4}, two: {type: modal, count: 2}}`)
	low, high := 610*(3-math.Sqrt(5))/2, 610*(3+math.Sqrt(5))/2
	eigenvalue := func(period float64) float64 { return math.Pow(2*math.Pi/period, 2) }
	decks.Alike(t, "eigenvalues", mapped(o.Table("modes/modes").Column("period"), eigenvalue), 1, []float64{low, low, high, high}, 1e-9)
	decks.Alike(t, "the lowest two", mapped(o.Table("two/modes").Column("period"), eigenvalue), 1, []float64{low, low}, 1e-9)
	mass := o.Table("modes/modes").Column("mass_ux")
	decks.Near(t, "the sum of the effective masses", mass[0]+mass[1]+mass[2]+mass[3], 1, 1e-9)
}

func TestPitfall11TiesWorkInEveryOrder(t *testing.T) {
	pairs := []string{"a, b", "b, a", "b, c", "c, b", "a, c", "c, a"}
	for i, first := range pairs {
		for j, second := range pairs {
			for _, tie := range []string{"type: rigid", "type: spring, ux: rigid"} {
				if i/2 == j/2 {
					continue
				}
				deck := fmt.Sprintf(`
dimension: 2
nodes: {a: [0, 0], b: [0, 0], c: [0, 0]}
masses: {a: {ux: 1}, b: {ux: 2}, c: {ux: 3}}
analyses: {modes: {type: modal, count: 1}}
elements:
  k: {type: spring, nodes: [b], ux: 600}
  1: {%s, nodes: [%s]}
  2: {%[1]s, nodes: [%[3]s]}
`, tie, first, second)
				if (i+j)%2 == 0 {
					deck += fmt.Sprintf("  again: {%s, nodes: [%s]}\n", tie, pairs[j*i%6])
				}
				decks.Near(t, deck, decks.Solve(t, deck).Table("modes/modes").Last("period"), 2*math.Pi/10, 1e-9)
			}
		}
	}
}

func TestPitfall12MechanismIsNamed(t *testing.T) {
	for _, degrees := range []float64{0, 30} {
		sin, cos := math.Sincos(degrees * math.Pi / 180)
		o := decks.Try(t, fmt.Sprintf(`
dimension: 2
nodes: {pin: [0, 0], left: &middle [%.16g, %.16g], right: *middle, roller: [%.16g, %.16g]}
supports: {pin: [ux, uy], roller: [uy]}
sections: {s: {E: 2e8, A: 0.1, Iz: 0.01, weight: 5}}
elements:
  a: {type: beam, nodes: [pin, left], section: s}
  hinge: {type: spring, nodes: [left, right], ux: rigid, uy: rigid}
  b: {type: beam, nodes: [right, roller], section: s}
analyses: {dead: {type: static, load: dead}}`, 5*cos, 5*sin, 10*cos, 10*sin)).Fails("deck.yaml:3", `node "left"`, "uy", "mechanism")
		if _, err := os.Stat(o.Out); err == nil {
			t.Error("results were written")
		}
	}
}

func TestPitfall13AxesOfAVerticalPier(t *testing.T) {
	const soft, stiff = 1000.0 / 3e7, 1000.0 / 12e7
	for _, c := range []struct {
		top, keys string
		ux, uz    float64
	}{
		{"0, 10, 0", "nodes: [base, top]", soft, stiff},
		{"0, 10, 0", "nodes: [top, base]", soft, stiff},
		{"0, 10, 1e-8", "nodes: [base, top]", soft, stiff},
		{"-1e-8, 10, 0", "nodes: [base, top]", soft, stiff},
		{"0, 10, 0", "nodes: [base, top], y_axis: [0, 0, 1]", stiff, soft},
	} {
		moved := decks.Solve(t, fmt.Sprintf(`
dimension: 3
nodes: {base: [0, 0, 0], top: [%s]}
supports: {base: fixed}
loads: {push: {top: {ux: 1, uz: 1}}}
elements: {pier: {type: beam, %s, section: {E: 1e7, A: 1, Iz: 1, Iy: 4, G: 4e6, J: 1}}}
analyses: {push: {type: static, load: push}}`, c.top, c.keys)).Table("push/displacements").Where("node", "top")
		decks.Near(t, c.top+" "+c.keys+": ux", moved.Where("freedom", "ux").Last("final"), c.ux, 1e-8)
		decks.Near(t, c.top+" "+c.keys+": uz", moved.Where("freedom", "uz").Last("final"), c.uz, 1e-8)
	}
}

func TestPitfall15SuddenGroundAcceleration(t *testing.T) {
	const size, omega, dt = 2, 10.0, 0.001
	for _, keys := range []string{"", ", beta: 0.16666666666666667"} {
		got := decks.Solve(t, oscillator(1, "ux: 100", shaken("dt: 0.001"+keys)), "m.csv", decks.Record(0.5, 4, func(float64) float64 { return size })).
			Table("quake/outputs")
		swing := func(omega, reach float64) []float64 {
			return mapped(got.Column("time"), func(t float64) float64 { return -reach * (1 - math.Cos(omega*t)) })
		}
		decks.Alike(t, "u", got.Column("u"), 1, swing(omega, size/omega/omega), 1e-4)
		if keys == "" {
			// The rule lengthens the period by a known amount, and errs in nothing else.
			decks.Alike(t, "u at the rule's frequency", got.Column("u"), 1, swing(2/dt*math.Atan(omega*dt/2), size/omega/omega), 1e-9)
		}
	}
}

func TestPitfall16BaseShearBalancesInertia(t *testing.T) {
	resonant := decks.Record(0.002, 5000, func(t float64) float64 { return math.Sin(10 * t) })
	got := decks.Solve(t, oscillator(5, "ux: 500", shaken("damping: {type: rayleigh, stiffness: 0.04}")), "m.csv", resonant).Table("quake/outputs")
	decks.Alike(t, "-m·a", got.Column("a"), -5, got.Column("shear"), 1e-9)
	decks.Alike(t, "the reaction", got.Column("reaction"), -1, got.Column("shear"), 1e-9)
	peak := 0.0
	for _, v := range got.Column("shear")[4000:] {
		peak = max(peak, v)
	}
	decks.Near(t, "the steady base shear", peak, 5*math.Sqrt(1+0.16)/0.4, 2e-4)
}

func TestPitfall18TimesDoNotDrift(t *testing.T) {
	long := decks.Record(0.01, 30000, func(t float64) float64 { return math.Sin(math.Pi * t / 3) })
	o := decks.Solve(t, oscillator(1, "ux: 100", shaken("dt: 0.002")), "m.csv", long)
	times := o.Table("quake/outputs").Column("time")
	for i, time := range times {
		if time != float64(2*i)/1000 {
			t.Fatalf("row %d has the time %v", i, time)
		}
	}
	if len(times) != 150001 || o.Warnings != "" {
		t.Errorf("%d rows; warnings: %s", len(times), o.Warnings)
	}
	decks.Mentions(t, decks.Solve(t, oscillator(1, "ux: 100", shaken("dt: 0.05")), "m.csv", long).Warnings, "samples are skipped")
}

// portal has a stiff beam on two 5 m columns, each with a hinge at both ends.
func portal(law, push string) string {
	deck := `
dimension: 2
nodes: {A0: [0, 0], A1: [0, 5], A2: [0, 5], B0: [8, 0], B1: [8, 5], B2: [8, 5]}
weights: {A2: 500, B2: 500}
laws: {hinge: ` + law + `}
sections: {s: {E: 2.5e7, A: 1, Iz: 0.08}}
outputs: {shear: {base_shear: ux}, u: {node: A2, displacement: ux}}
analyses: {push: {type: pushover, direction: ux, control: A2, ` + push + `}}
elements:
  beam: {type: beam, nodes: [A2, B2], section: s}
`
	for _, c := range "AB" {
		deck += strings.ReplaceAll(`  @-foot: {type: spring, nodes: [@0], ux: rigid, uy: rigid, rz: hinge}
  @: {type: beam, nodes: [@0, @1], section: s}
  @-head: {type: spring, nodes: [@1, @2], ux: rigid, uy: rigid, rz: hinge}
`, "@", string(c))
	}
	return deck
}

func TestPitfall20PushoverPassesAMechanism(t *testing.T) {
	flat := decks.Solve(t, portal("{type: bilinear, k: 1e6, fy: 1000, ratio: 0}", "to: [0.5, -0.5], step: 0.05")).Table("push/outputs")
	decks.Near(t, "the plastic strength", flat.Where("u", "0.5").Last("shear"), 4*1000/5, 1e-8)
	decks.Near(t, "the reversed strength", flat.Where("u", "-0.5").Last("shear"), -4*1000/5, 1e-8)

	falling := decks.Solve(t, portal("{type: takeda, yield: [0.001, 1000], ultimate: [0.051, 500]}", "to: [0.25, 0.1, 0.8], step: 0.01")).Table("push/outputs")
	shear := falling.Column("shear")
	// Each hinge loses 10,000 for a radian, so the frame about 4·10,000/5² for a metre.
	decks.Near(t, "the falling slope", (shear[25]-shear[20])/0.05, -1600, 0.02)
	decks.Near(t, "the end", falling.Last("u"), 0.8, 1e-9)
	decks.Near(t, "the last strength", falling.Last("shear"), 0, 1e-6)
}

func TestPitfall20HingesInSeries(t *testing.T) {
	for _, c := range []struct {
		fy, ratio, force, second float64
	}{
		{10, 0, 10, 0.25},
		{10.001, 0, 10, 0.01},
		{9, 0, 9, 0.491},
		// Only the weaker softens: 0.5 = 2f/1000 + (10 - f)·(1/10 + 1/1000).
		{10.1, -0.01, 0.51 / 0.099, 0.51 / 99},
	} {
		got := decks.Solve(t, fmt.Sprintf(`
dimension: 2
nodes: {a: [0, 0], b: [0, 0]}
loads: {pull: {b: {ux: 1}}}
elements:
  first: {type: spring, nodes: [a], ux: {type: bilinear, k: 1000, fy: 10, ratio: %g}}
  second: {type: spring, nodes: [a, b], ux: {type: bilinear, k: 1000, fy: %g, ratio: %[1]g}}
outputs: {force: {element: first, force: ux}, second: {element: second, deformation: ux}}
analyses: {push: {type: pushover, direction: ux, control: b, load: pull, to: [0.5], step: 0.1}}`, c.ratio, c.fy)).Table("push/outputs")
		decks.Near(t, fmt.Sprint(c, " force"), got.Last("force"), c.force, 1e-7)
		decks.Near(t, fmt.Sprint(c, " second"), got.Last("second"), c.second, 1e-4)
	}
}
