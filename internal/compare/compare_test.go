package compare_test

import (
	"math"
	"os"
	"strings"
	"testing"

	"github.com/taishin-fem/taishin/internal/shared"
	"github.com/taishin-fem/taishin/internal/testing/decks"
)

// A unit mass on a 10 m cantilever with a base hinge. Shaft and hinge each have
// a lateral flexibility of 1/200, so that ω = 10 and it yields at 2.5 and 0.025 m.
const hingedPier = `
dimension: 2
nodes: {base: [0, 0], top: [0, 10]}
masses: {top: {ux: 1}}
elements:
  hinge: {type: spring, nodes: [base], ux: rigid, uy: rigid, rz: {type: clough, yield: [0.00125, 25], ultimate: [0.00325, 25]}}
  pier: {type: beam, nodes: [top, base], section: {E: 66666.666666666667, A: 1, Iz: 1}}
motions: {m: {file: m.csv}}
analyses:
  push: {type: pushover, direction: ux, control: top, to: [0.05], step: 0.017}
  quake: {type: history, motion: {ux: m}, dt: 0.001, duration: 1}
  both: {type: compare}
`

// sudden is a ground acceleration that starts at once and stays.
var sudden = decks.Record(0.5, 6, func(float64) float64 { return -2 })

func TestComparisonOfOneHingeMatchesTheHandCalculation(t *testing.T) {
	o := decks.Solve(t, hingedPier, "m.csv", sudden)
	hinges := o.Table("both/hinges")
	decks.Alike(t, "static displacements", hinges.Column("static_displacement"), 1, []float64{0.025, 0.045}, 1e-8)
	decks.Alike(t, "dynamic displacements", hinges.Column("dynamic_displacement"), 1, []float64{0.025, 0.045}, 1e-8)
	decks.Alike(t, "ratios", hinges.Column("ratio"), 1, []float64{1, 1}, 1e-8)
	decks.Near(t, "the time of yield", hinges.Column("time")[0], math.Acos(-0.25)/10, 1e-4)

	estimates := o.Table("both/estimates")
	for name, want := range map[string]float64{
		"dynamic_peak": 0.0625, "period": math.Pi / 5, "damping": 0, "static_base_shear": 2.5, "dynamic_base_shear": 2.5,
		"equal_displacement": 0.04, "equal_energy": 0.025 * (1.6*1.6 + 1) / 2, "equal_displacement_ratio": 0.64,
	} {
		decks.Near(t, name, estimates.Last(name), want, 1e-4)
	}
	foot := o.Table("both/piers").Where("y", "0")
	for name, want := range map[string]float64{"dynamic_shear": 2.5, "static_shear": 2.5, "dynamic_moment": 25, "moment_ratio": 1} {
		decks.Near(t, name, foot.Last(name), want, 1e-6)
	}
	decks.Mentions(t, o.Report, "hinge rz", "ultimate", "0.025 (1.00)", "equal energy")
}

func TestComparisonPushesToThePeakOnTheOtherSide(t *testing.T) {
	o := decks.Solve(t, strings.Replace(hingedPier, "to: [0.05]", "to: [-0.03, 0.01]", 1), "m.csv", sudden)
	decks.Near(t, "the static moment", o.Table("both/piers").Where("y", "0").Last("static_moment"), 25, 1e-6)
	decks.Near(t, "equal energy, beyond the pushover's end", o.Table("both/estimates").Last("equal_energy"), 0.0445, 1e-4)
	if rows := o.Table("both/hinges").Rows; rows[0]["same_side"] != "true" {
		t.Errorf("hinges: %v", rows)
	}
	decks.Alike(t, "ratios", o.Table("both/hinges").Column("ratio"), 1, []float64{1, 1}, 1e-8)
}

func TestComparisonOnTheRigidFrameUnderKobe(t *testing.T) {
	data, err := os.ReadFile(shared.Path(t, "cases/rigid-frame-takeda/deck.yaml"))
	if err != nil {
		t.Fatal(err)
	}
	o := decks.Solve(t, strings.ReplaceAll(string(data), "../../records", shared.Path(t, "records"))+`
  method-2: {type: pushover, after: dead, direction: ux, control: G2-4, to: [0.4], step: 0.002, pattern: {girder: 2, piers: 2, footings: 0.8}}
  both: {type: compare, pushovers: [method-1, method-2], histories: [kobe]}`)
	decks.Mentions(t, o.Report, "P1-lower rz", "P3-upper rz", "ratios at yield")
	if rows := len(o.Table("both/hinges").Rows); rows != 16 {
		t.Errorf("%d rows, want one for each of 8 hinges and 2 methods", rows)
	}
	// Each event must lie in the step in which the independent solution passes the yield rotation.
	reference := decks.ReadTable(t, shared.Path(t, "cases/rigid-frame-takeda/expected/method-1/outputs.csv"))
	for hinge, yield := range map[string]float64{"P1-lower": 0.0015437, "P1-upper": 0.0012864, "P2-lower": 0.0015437,
		"P2-upper": 0.0012864} {
		step := 0
		for math.Abs(reference.Column(strings.Replace(hinge, "-", "_", 1) + "_rotation")[step]) < yield {
			step++
		}
		got := o.Table("both/events").Where("analysis", "method-1", "element", hinge).Last("displacement")
		decks.Near(t, hinge, got-0.002*(float64(step)-0.5), 0, 0.001)
	}
	// Method I loads no pier, so it understates the shear at the foot of the short ones.
	foot := o.Table("both/piers").Where("pushover", "method-1", "element", "P1-zone-base", "end", "i")
	if ratio := foot.Last("peak_shear_ratio"); ratio >= 1 {
		t.Errorf("the shear ratio is %g", ratio)
	}
}
