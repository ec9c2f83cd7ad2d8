package element_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/taishin-fem/taishin/internal/testing/decks"
)

// column is a cantilever 5 high on a hinge that yields at 1000, with the axes of both turned by an angle.
func column(degrees float64, interaction, analyses string) string {
	sin, cos := math.Sincos(degrees * math.Pi / 180)
	return fmt.Sprintf(`
dimension: 3
nodes: {foot: [0, 0, 0], top: [0, 5, 0]}
weights: {top: 1500}
laws:
  hinge: {type: takeda, crack: [0.0001, 200], yield: [0.002, 1000], ultimate: [0.02, 1000], alpha: 0.5}
  shaft: {type: takeda, crack: [0.0001, 200], yield: [0.002, 1100], ultimate: [0.02, 1200], alpha: 0.5}
sections: {shaft: {E: 2.5e7, A: 1, GJ: 1e6, bending_z: shaft, bending_y: shaft, interaction: %[1]s}}
elements:
  hinge: {type: spring, nodes: [foot], angle: %[2]v, rx: hinge, rz: hinge, ry: rigid, ux: rigid, uy: rigid, uz: rigid,
    interaction: %[1]s, damping: 0.02}
  shaft: {type: beam, nodes: [foot, top], section: shaft, y_axis: [%[3]v, 0, %[4]v], points: 3, damping: 0.02}
motions: {m: {file: m.csv}, late: {file: late.csv}}
outputs:
  x: {node: top, displacement: ux}
  z: {node: top, displacement: uz}
  mx: {element: hinge, force: rx}
  mz: {element: hinge, force: rz}
  rx: {element: hinge, deformation: rx}
  rz: {element: hinge, deformation: rz}
analyses:
  %[5]s
`, interaction, degrees, -cos, sin, analyses)
}

func solveColumn(t *testing.T, deck string) decks.Outcome {
	t.Helper()
	late := decks.Record(0.01, 300, func(t float64) float64 { return 3 * math.Sin(4*t) * math.Sin(t) })
	return decks.Solve(t, deck, "m.csv", decks.Pulses, "late.csv", late)
}

func TestARoundHingeYieldsAndEndsAtItsResultant(t *testing.T) {
	const push = "it: {type: pushover, direction: ux, control: top, to: 0.2, step: 0.004, until: ultimate}"
	plane := solveColumn(t, column(0, "none", push)).Table("it/events")
	for _, degrees := range []float64{0, 30, 45} {
		o := solveColumn(t, column(degrees, "ellipse", push))
		for _, event := range []string{"yield", "ultimate"} {
			first := o.Table("it/events").Where("event", event)
			decks.Near(t, "the shear at "+event, first.Column("base_shear")[0], 1000./5, 1e-7)
			decks.Near(t, "the sway at "+event, first.Column("displacement")[0], plane.Where("event", event).Last("displacement"), 1e-7)
		}
		outputs := o.Table("it/outputs")
		decks.Near(t, "the moment about x", math.Abs(outputs.Last("mx")), 1000*math.Sin(degrees*math.Pi/180), 1e-7)
		ductility := slices.Max(o.Table("it/ductility").Where("element", "hinge").Column("ductility"))
		decks.Near(t, "the ductility", ductility, math.Hypot(outputs.Last("rx"), outputs.Last("rz"))/0.002, 1e-7)
	}
}

func TestASkewDoesNotChangeARoundColumnsHistory(t *testing.T) {
	shake := func(degrees float64, interaction, motions string) decks.Outcome {
		history := "it: {type: history, motion: {" + motions + "}, dt: 0.01, duration: 8, damping: {type: rayleigh, modes: [1, 3]}}"
		return solveColumn(t, column(degrees, interaction, history))
	}
	for _, pair := range [][2]decks.Outcome{
		{shake(0, "none", "ux: m"), shake(35, "ellipse", "ux: m")},
		{shake(0, "ellipse", "ux: m, uz: late"), shake(35, "ellipse", "ux: m, uz: late")},
	} {
		want, got := pair[0], pair[1]
		for _, output := range []string{"x", "z"} {
			decks.Alike(t, output, got.Table("it/outputs").Column(output), 1, want.Table("it/outputs").Column(output), 1e-5)
		}
		decks.Near(t, "the energy lost", got.Number("it", "energy", "hysteretic"), want.Number("it", "energy", "hysteretic"), 1e-5)
		mx, mz, peak := got.Table("it/outputs").Column("mx"), got.Table("it/outputs").Column("mz"), 0.0
		for i := range mx {
			peak = max(peak, math.Hypot(mx[i], mz[i]))
		}
		decks.Near(t, "the largest moment", peak, 1000, 1e-8)
	}
}

func TestAnInteractionNeedsTwoTakedaLaws(t *testing.T) {
	deck := column(0, "ellipse", "it: {type: modal, count: 1}")
	for _, c := range []struct{ old, changed, want string }{
		{"rx: hinge", "rx: 1e6", "two of rx, ry and rz, not in 1"},
		{"bending_y: shaft", "Iy: 0.1", "it couples the laws bending_z and bending_y"},
		{"bending_y: shaft", "bending_y: {type: bilinear, k: 1e6, fy: 1000, ratio: 0}", "a takeda law in each plane"},
		{"[0.02, 1000]", "[0.02, 800]", "must not fall after yield"},
	} {
		decks.Try(t, strings.Replace(deck, c.old, c.changed, 1), "m.csv", decks.Pulses, "late.csv", decks.Pulses).Fails(c.want)
	}
}
