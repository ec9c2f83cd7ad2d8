package report

import (
	"fmt"
	"math"
	"reflect"
	"strings"
	"testing"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/hysteresis"
	"github.com/taishin-fem/taishin/integrator"
	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/models"
)

func start(t *testing.T, text string) *Report {
	t.Helper()
	deck, err := models.Parse("deck.yaml", []byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return New(deck, sheet.English)
}

const cantilever = `
dimension: 3
nodes: {foot: [0, 0, 0], top: [0, 10, 0]}
supports: {foot: fixed}
weights: {top: 1}
sections: {s: {E: 1000, A: 1, Iz: 1, Iy: 2, G: 400, J: 1}}
elements: {pier: {type: beam, nodes: [foot, top], section: s}}
loads: {side: {top: {ux: 3, uz: -5}}}
motions: {m: {seed: 1, match: jra-type-2-I, duration: 5, range: [0.2, 0.5]}}
outputs:
  turn: {node: top, displacement: rz}
  jolt: {node: top, acceleration: ux}
  moment: {element: pier, end: i, force: ry}
  shear: {base_shear: uz}
  held: {node: foot, reaction: rx}
analyses: {side: {type: static, load: side}, quake: {type: history, motion: {ux: m}}}`

func TestABeamIsDrawnAlongItsElasticCurve(t *testing.T) {
	r := start(t, cantilever)
	state := r.structure.NewState()
	if _, err := (integrator.Static{Load: r.deck.Analyses[0].Plan.(models.Static).Load}).Run(state, integrator.Options{}); err != nil {
		t.Fatal(err)
	}
	offsets, points := r.offsets(state.Values()), r.scene(false).Points
	for i, at := range points {
		curve := at.Y * at.Y * (3*10 - at.Y) / (6 * 1000) // over P/I
		if math.Abs(offsets[i].X-3*curve) > 1e-9 || math.Abs(offsets[i].Z+5*curve/2) > 1e-9 {
			t.Errorf("at y = %g it has moved %v", at.Y, offsets[i])
		}
	}
	if len(points) < 5 {
		t.Errorf("it has only %d points", len(points))
	}
}

func TestOutputsHaveTheirUnits(t *testing.T) {
	r := start(t, "units: {force: tf, length: cm}"+cantilever)
	for i, want := range []string{"rad", "cm/s²", "tf·cm", "tf", "tf·cm"} {
		if o := r.deck.Outputs[i]; r.measures[o.Quantity].unit != want {
			t.Errorf("%s is in %q, not %s", o.Name, r.measures[o.Quantity].unit, want)
		}
	}
}

func TestARecordingIsBoundedAndHasThePeakFrame(t *testing.T) {
	r := start(t, cantilever)
	c, values := r.Record("quake", []element.Freedom{element.UX}), r.structure.NewState().Clone().Values()
	const steps, peak = 50000, 31337
	for step := range steps + 1 {
		values[r.structure.Displacement(1, element.UX)] = math.Sin(float64(step) / 9)
		if step == peak {
			values[r.structure.Displacement(1, element.UX)] = -4
		}
		c.Observe(integrator.Progress{Step: float64(step), Steps: steps, Time: float64(step), Values: values})
	}
	if n := len(c.frames); n > mostFrames+1 || c.frames[n-1].Time != steps || c.peakFrame.Time != peak || c.peakFrame.Offsets[r.ofNode[1]].X != -4 {
		t.Errorf("%d frames up to %g, and the peak at %g", n, c.frames[n-1].Time, c.peakFrame.Time)
	}
}

func TestGradesGoByEachSidesOwnPoints(t *testing.T) {
	hinge := gauge{Nonlinearity: fem.Nonlinearity{Traits: hysteresis.Traits{Yield: [2]float64{1, 2}, Ultimate: [2]float64{9, 4}}}}
	for deformation, want := range map[float64]grade{0.9: unyielded, 1: yielded, 4.9: yielded, 5.1: halfSpent, 9.1: spent, -1.9: unyielded, -3.1: halfSpent, -4.1: spent} {
		if got := hinge.grade(deformation); got != want {
			t.Errorf("at %g the grade is %d, not %d", deformation, got, want)
		}
	}
}

func TestALargeModelIsCutAndSaysSo(t *testing.T) {
	var nodes, elements []string
	for i := range mostLines + 7 {
		nodes = append(nodes, fmt.Sprintf("n%d: [%[1]d, 0]", i+1))
		elements = append(elements, fmt.Sprintf("e%d: {type: truss, nodes: [n%[1]d, n%d], section: {E: 1, A: 1}}", i, i+1))
	}
	r := start(t, fmt.Sprintf("{dimension: 2, nodes: {n0: [0, 0], %s}, supports: {n0: fixed}, elements: {%s}, analyses: {dead: {type: static, load: dead}}}",
		strings.Join(nodes, ", "), strings.Join(elements, ", ")))
	page, _ := r.Compose(nil, nil, false)
	var written strings.Builder
	if err := page.Write(&written); err != nil || !strings.Contains(written.String(), "leave out the 7 shortest members") {
		t.Errorf("there is no note; %v", err)
	}
}

func TestDefaultsAreGroupedDownToAPier(t *testing.T) {
	got := GroupDefaults([]models.Default{
		{Key: "dimension", Value: "2"}, {Key: "bridge.piers.P1.segments", Value: "4"}, {Key: "bridge.job.dt", Value: "0.01"}, {Key: "bridge.piers.P1.footing.weight", Value: "9"},
	})
	want := []DefaultGroup{{"", []string{"dimension = 2"}}, {"bridge.piers.P1", []string{"segments = 4", "footing.weight = 9"}}, {"bridge.job", []string{"dt = 0.01"}}}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got %q", got)
	}
}
