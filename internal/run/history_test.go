package run_test

import (
	"fmt"
	"math"
	"testing"

	"github.com/taishin-fem/taishin/internal/testing/decks"
)

var sudden = decks.Record(0.5, 6, func(float64) float64 { return -2 })

func TestEveryKindOfDampingGivesTheDampedStepResponse(t *testing.T) {
	const h, omega = 0.05, 10.0
	for _, damping := range []string{
		"{type: rayleigh, mass: 1}", "{type: rayleigh, stiffness: 0.01}", "{type: strain-energy, count: 5}", "{type: element}",
		"{type: element, period: 0.6283185307}", "{type: rayleigh, periods: [0.6283185307, 0.1], ratios: [0.05, 0.08]}",
		"{type: rayleigh, mass: 1}, beta: 0.3", "{type: strain-energy, count: 1}, beta: 0.1666667",
	} {
		o := decks.Solve(t, oscillator(1, "ux: 100, damping: 0.05", shaken("dt: 0.0005, damping: "+damping)), "m.csv", sudden)
		got, root := o.Table("quake/outputs"), math.Sqrt(1-h*h)
		decks.Alike(t, damping, got.Column("u"), 1, mapped(got.Column("time"), func(t float64) float64 {
			return 0.02 * (1 - math.Exp(-h*omega*t)*(math.Cos(omega*root*t)+h/root*math.Sin(omega*root*t)))
		}), 2e-5)
		decks.Near(t, damping+": the input energy", o.Number("quake", "energy", "input"), 2*got.Last("u"), 1e-9)
		decks.Near(t, damping+": the strain energy", o.Number("quake", "energy", "strain"), 50*math.Pow(got.Last("u"), 2), 1e-8)
		decks.Near(t, damping+": the balance's error", o.Number("quake", "energy", "error"), 0, 1e-5)
	}
}

func TestRayleighOnTwoModesEqualsTheirStrainEnergyMatrix(t *testing.T) {
	history := func(damping string) []float64 {
		return decks.Solve(t, storeys("{type: bilinear, k: 1000, fy: 40, ratio: 0.1}", shaken("damping: "+damping)), "m.csv", decks.Pulses).
			Table("quake/outputs").Column("b")
	}
	decks.Alike(t, "b", history("{type: rayleigh, modes: [1, 2]}"), 1, history("{type: strain-energy, count: 2}"), 1e-8)
}

func TestElasticPlasticOscillatorUnderASuddenLoad(t *testing.T) {
	// The work of the force 2 over the peak equals 2.5·(peak - 0.025/2).
	const peak, yield = 0.0625, 0.025
	o := decks.Solve(t, oscillator(1, "ux: {type: bilinear, k: 100, fy: 2.5, ratio: 0}", shaken("dt: 0.0005")), "m.csv", sudden)
	bearing := o.Table("quake/ductility")
	decks.Near(t, "the ductility", bearing.Last("ductility"), peak/yield, 1e-4)
	decks.Near(t, "the residual deformation", bearing.Last("residual"), peak-yield, 1e-4)
	decks.Near(t, "the residual displacement", o.Table("quake/displacements").Where("freedom", "ux").Last("residual"), peak-yield, 1e-4)
	decks.Near(t, "the bearing's energy", bearing.Last("energy"), 2.5*(peak-yield), 1e-4)
	decks.Near(t, "the hysteretic energy", o.Table("quake/energy").Last("hysteretic"), 2.5*(peak-yield), 1e-4)
	decks.Near(t, "the balance's error", o.Number("quake", "energy", "error"), 0, 1e-9)
}

// beside is a unit mass on a spring of 100 with a second law in parallel.
func beside(law, keys string) string {
	return `
dimension: 2
nodes: {n: [0, 0]}
masses: {n: {ux: 1}}
elements: {k: {type: spring, nodes: [n], ux: 100}, other: {type: spring, nodes: [n], ux: ` + law + `}}
outputs: {u: {node: n, displacement: ux}, force: {element: other, force: ux}}
` + shaken(keys)
}

func TestLinearDamperEqualsTheDampingMatrix(t *testing.T) {
	damper := decks.Solve(t, beside("{type: viscous, c: 3}", "dt: 0.01"), "m.csv", decks.Pulses)
	matrix := decks.Solve(t, beside("0", "damping: {type: rayleigh, mass: 3}"), "m.csv", decks.Pulses)
	decks.Alike(t, "u", damper.Table("quake/outputs").Column("u"), 1, matrix.Table("quake/outputs").Column("u"), 1e-9)
	decks.Near(t, "the damper's energy", damper.Table("quake/ductility").Last("energy"), matrix.Number("quake", "energy", "viscous"), 1e-8)
}

func TestPowerLawDampersConverge(t *testing.T) {
	for _, exponent := range []float64{0.1, 0.3, 2} {
		o := decks.Solve(t, beside(fmt.Sprintf("{type: viscous, c: 2, exponent: %g}", exponent), "dt: 0.01"), "m.csv", decks.Pulses)
		decks.Near(t, "the balance's error", o.Number("quake", "energy", "error"), 0, 1e-8)
		decks.Near(t, "divided steps", o.Number("quake", "solver", "divisions"), 0, 0)
	}
}

func TestGapStopsTheMassWhereTheEnergyIsSpent(t *testing.T) {
	// 2x = 50x² + 450(x - 0.02)²
	want := (20 + math.Sqrt(400-360)) / 1000
	o := decks.Solve(t, beside("{type: gap, k: 900, gap: 0.02}", "dt: 0.0002, duration: 0.5"), "m.csv", decks.Record(0.5, 2, func(float64) float64 { return 2 }))
	decks.Near(t, "the closing", o.Table("quake/extremes").Where("output", "u").Last("min"), -want, 1e-5)
}

func TestConditionallyStableRulesAreHeldToTheirLimit(t *testing.T) {
	// For β = 1/6 the limit is 0.5513 of the period, here 0.01 s.
	stiff := oscillator(1, "ux: 394784.176", shaken("beta: 0.16666667, dt: 0.01"))
	decks.Try(t, stiff, "m.csv", decks.Pulses).Fails("under 0.00551", "beta = 0.25")
	cantilever := column(100, "  quake: {type: history, motion: {uz: m}, beta: 0.16666667, dt: 0.001, duration: 2%s}\nmotions: {m: {file: m.csv}}")
	got := decks.Solve(t, fmt.Sprintf(cantilever, ""), "m.csv", sudden).Table("quake/extremes")
	decks.Near(t, "the peak with massless rotations", got.Where("output", "u").Last("peak"), 4*100/9.80665/3000, 1e-4)
	decks.Try(t, fmt.Sprintf(cantilever, ", damping: {type: rayleigh, stiffness: 0.01}"), "m.csv", sudden).Fails("damping but no mass")
}

func TestNumericalDampingShowsInTheBalance(t *testing.T) {
	o := decks.Solve(t, oscillator(1, "ux: 100", shaken("dt: 0.01, gamma: 0.7, beta: 0.36")), "m.csv", sudden)
	decks.Mentions(t, o.Warnings, "energy balance", "gamma")
}

func TestTopplingIsNamedWithItsTime(t *testing.T) {
	o := decks.Try(t, `
dimension: 2
nodes: {base: [0, 0], top: [0, 5]}
weights: {top: 1000}
elements:
  hinge: {type: spring, nodes: [base], ux: rigid, uy: rigid, rz: {type: bilinear, k: 1e6, fy: 300, ratio: 0}}
  pier: {type: beam, nodes: [base, top], section: {E: 1e7, A: 1, Iz: 1}, geometry: p-delta}
motions: {m: {file: m.csv}}
analyses:
  dead: {type: static, load: dead}
  quake: {type: history, after: dead, motion: {ux: m}, dt: 0.01, duration: 20}`, "m.csv", sudden).Fails("at t = ", "collapses", `node "top", ux`)
	if rows := len(o.Table("quake/outputs").Rows); float64(rows) != o.Number("quake", "steps")+1 || rows < 50 || !o.Has("quake/forces.csv") {
		t.Errorf("%d rows were kept", rows)
	}
}
