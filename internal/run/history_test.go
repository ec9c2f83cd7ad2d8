package run

import (
	"fmt"
	"math"
	"testing"
)

var sudden = record(0.5, 6, func(float64) float64 { return -2 })

func TestEveryKindOfDampingGivesTheDampedStepResponse(t *testing.T) {
	const h, omega = 0.05, 10.0
	for _, damping := range []string{
		"{type: rayleigh, mass: 1}", "{type: rayleigh, stiffness: 0.01}", "{type: strain-energy, count: 5}", "{type: element}",
		"{type: element, period: 0.6283185307}", "{type: rayleigh, periods: [0.6283185307, 0.1], ratios: [0.05, 0.08]}",
		"{type: rayleigh, mass: 1}, beta: 0.3", "{type: strain-energy, count: 1}, beta: 0.1666667",
	} {
		o := solve(t, oscillator(1, "ux: 100, damping: 0.05", shaken("dt: 0.0005, damping: "+damping)), "m.csv", sudden)
		got, root := o.table("quake/outputs"), math.Sqrt(1-h*h)
		alike(t, damping, got.column("u"), 1, mapped(got.column("time"), func(t float64) float64 {
			return 0.02 * (1 - math.Exp(-h*omega*t)*(math.Cos(omega*root*t)+h/root*math.Sin(omega*root*t)))
		}), 2e-5)
		near(t, damping+": the input energy", o.number("quake", "energy", "input"), 2*got.last("u"), 1e-9)
		near(t, damping+": the strain energy", o.number("quake", "energy", "strain"), 50*math.Pow(got.last("u"), 2), 1e-8)
		near(t, damping+": the balance's error", o.number("quake", "energy", "error"), 0, 1e-5)
	}
}

func TestRayleighOnTwoModesEqualsTheirStrainEnergyMatrix(t *testing.T) {
	history := func(damping string) []float64 {
		return solve(t, storeys("{type: bilinear, k: 1000, fy: 40, ratio: 0.1}", shaken("damping: "+damping)), "m.csv", pulses).
			table("quake/outputs").column("b")
	}
	alike(t, "b", history("{type: rayleigh, modes: [1, 2]}"), 1, history("{type: strain-energy, count: 2}"), 1e-8)
}

func TestElasticPlasticOscillatorUnderASuddenLoad(t *testing.T) {
	// The work of the force 2 over the peak equals 2.5·(peak - 0.025/2).
	const peak, yield = 0.0625, 0.025
	o := solve(t, oscillator(1, "ux: {type: bilinear, k: 100, fy: 2.5, ratio: 0}", shaken("dt: 0.0005")), "m.csv", sudden)
	bearing := o.table("quake/ductility")
	near(t, "the ductility", bearing.last("ductility"), peak/yield, 1e-4)
	near(t, "the residual deformation", bearing.last("residual"), peak-yield, 1e-4)
	near(t, "the residual displacement", o.table("quake/displacements").where("freedom", "ux").last("residual"), peak-yield, 1e-4)
	near(t, "the bearing's energy", bearing.last("energy"), 2.5*(peak-yield), 1e-4)
	near(t, "the hysteretic energy", o.table("quake/energy").last("hysteretic"), 2.5*(peak-yield), 1e-4)
	near(t, "the balance's error", o.number("quake", "energy", "error"), 0, 1e-9)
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
	damper := solve(t, beside("{type: viscous, c: 3}", "dt: 0.01"), "m.csv", pulses)
	matrix := solve(t, beside("0", "damping: {type: rayleigh, mass: 3}"), "m.csv", pulses)
	alike(t, "u", damper.table("quake/outputs").column("u"), 1, matrix.table("quake/outputs").column("u"), 1e-9)
	near(t, "the damper's energy", damper.table("quake/ductility").last("energy"), matrix.number("quake", "energy", "viscous"), 1e-8)
}

func TestPowerLawDampersConverge(t *testing.T) {
	for _, exponent := range []float64{0.1, 0.3, 2} {
		o := solve(t, beside(fmt.Sprintf("{type: viscous, c: 2, exponent: %g}", exponent), "dt: 0.01"), "m.csv", pulses)
		near(t, "the balance's error", o.number("quake", "energy", "error"), 0, 1e-8)
		near(t, "divided steps", o.number("quake", "solver", "divisions"), 0, 0)
	}
}

func TestGapStopsTheMassWhereTheEnergyIsSpent(t *testing.T) {
	// 2x = 50x² + 450(x - 0.02)²
	want := (20 + math.Sqrt(400-360)) / 1000
	o := solve(t, beside("{type: gap, k: 900, gap: 0.02}", "dt: 0.0002, duration: 0.5"), "m.csv", record(0.5, 2, func(float64) float64 { return 2 }))
	near(t, "the closing", o.table("quake/extremes").where("output", "u").last("min"), -want, 1e-5)
}

func TestConditionallyStableRulesAreHeldToTheirLimit(t *testing.T) {
	// For β = 1/6 the limit is 0.5513 of the period, here 0.01 s.
	stiff := oscillator(1, "ux: 394784.176", shaken("beta: 0.16666667, dt: 0.01"))
	try(t, stiff, "m.csv", pulses).fails("under 0.00551", "beta = 0.25")
	cantilever := column(100, "  quake: {type: history, motion: {uz: m}, beta: 0.16666667, dt: 0.001, duration: 2%s}\nmotions: {m: {file: m.csv}}")
	got := solve(t, fmt.Sprintf(cantilever, ""), "m.csv", sudden).table("quake/extremes")
	near(t, "the peak with massless rotations", got.where("output", "u").last("peak"), 4*100/9.80665/3000, 1e-4)
	try(t, fmt.Sprintf(cantilever, ", damping: {type: rayleigh, stiffness: 0.01}"), "m.csv", sudden).fails("damping but no mass")
}

func TestNumericalDampingShowsInTheBalance(t *testing.T) {
	o := solve(t, oscillator(1, "ux: 100", shaken("dt: 0.01, gamma: 0.7, beta: 0.36")), "m.csv", sudden)
	mentions(t, o.warnings, "energy balance", "gamma")
}

func TestTopplingIsNamedWithItsTime(t *testing.T) {
	o := try(t, `
dimension: 2
nodes: {base: [0, 0], top: [0, 5]}
weights: {top: 1000}
elements:
  hinge: {type: spring, nodes: [base], ux: rigid, uy: rigid, rz: {type: bilinear, k: 1e6, fy: 300, ratio: 0}}
  pier: {type: beam, nodes: [base, top], section: {E: 1e7, A: 1, Iz: 1}, geometry: p-delta}
motions: {m: {file: m.csv}}
analyses:
  dead: {type: static, load: dead}
  quake: {type: history, after: dead, motion: {ux: m}, dt: 0.01, duration: 20}`, "m.csv", sudden).fails("at t = ", "collapses", `node "top", ux`)
	if rows := len(o.table("quake/outputs").rows); float64(rows) != o.number("quake", "steps")+1 || rows < 50 || !o.has("quake/forces.csv") {
		t.Errorf("%d rows were kept", rows)
	}
}
