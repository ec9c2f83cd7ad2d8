package compare_test

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/taishin-fem/taishin/internal/shared"
	"github.com/taishin-fem/taishin/internal/testing/decks"
)

// A held load of 1 against the shaking leaves 3.5 to yield that way, and 1.5 the way of the push.
func TestEachHingeIsPairedWithItsOwnSide(t *testing.T) {
	deck := strings.NewReplacer(
		"analyses:", "loads: {lean: {top: {ux: -1}}}\nanalyses:\n  lean: {type: static, load: lean}",
		"type: pushover,", "type: pushover, after: lean,", "type: history,", "type: history, after: lean,", "to: [0.05]", "to: [-0.05]",
	).Replace(hingedPier)
	yield := decks.Solve(t, deck, "m.csv", sudden).Table("both/hinges").Where("event", "yield")
	decks.Near(t, "the static displacement", yield.Last("static_displacement"), 0.035, 1e-8)
	decks.Near(t, "the ratio", yield.Last("ratio"), 1, 1e-8)
}

// The pier of two masses swings in both its modes, so its peak shear comes at another instant than its peak sway.
func TestPierForcesAreEnvelopes(t *testing.T) {
	o := decks.Solve(t, `
dimension: 2
nodes: {base: [0, 0], middle: [0, 5], top: [0, 10]}
supports: {base: fixed}
masses: {middle: {ux: 3}, top: {ux: 1}}
groups: {girder: [top]}
elements:
  low: {type: beam, nodes: [base, middle], section: &s {E: 10000, A: 1, Iz: 1}}
  high: {type: beam, nodes: [middle, top], section: *s}
motions: {m: {file: m.csv}}
outputs: {shear: {element: low, end: i, force: uy}, top: {node: top, displacement: ux}}
analyses:
  push: {type: pushover, direction: ux, control: top, to: 0.1, step: 0.05, pattern: {girder: 1}}
  quake: {type: history, motion: {ux: m}, dt: 0.002, damping: {type: rayleigh, mass: 0.3}}
  both: {type: compare}`, "m.csv", decks.Pulses)
	peak := func(name string) float64 {
		values := o.Table("quake/outputs").Column(name)
		return max(slices.Max(values), -slices.Min(values))
	}
	foot := o.Table("both/piers").Where("y", "0")
	decks.Near(t, "the dynamic shear", foot.Last("dynamic_peak_shear"), peak("shear"), 1e-8)
	decks.Near(t, "the static shear", foot.Last("static_peak_shear"), 3*10000*peak("top")/1000, 1e-8)
	answer := o.Table("both/answer").Where("quantity", "pier_shear")
	if answer.Where("pattern", "push").Rows[0]["within"] != "false" {
		t.Errorf("the answer is %v", answer.Rows)
	}
}

func TestAPushStandsInForAnElasticOscillator(t *testing.T) {
	deck := strings.NewReplacer("file: m.csv", "file: m.csv, scale: 0.02", "duration: 1",
		"damping: {type: rayleigh, mass: 1}").Replace(hingedPier)
	o := decks.Solve(t, deck, "m.csv", decks.Pulses)
	o.Word("yes", "both", "stands_in")
	o.Word("push", "both", "nearest")
	for _, quantity := range []string{"displacement", "pier_shear"} {
		for _, miss := range o.Table("both/answer").Where("quantity", quantity).Column("error") {
			decks.Near(t, quantity, miss, 0, 1e-3)
		}
	}
	decks.Mentions(t, o.Report, "can stand in for a history here: use push")
}

func TestAComparisonGoesOnWithoutAHistoryThatCollapses(t *testing.T) {
	deck := strings.NewReplacer(
		"masses: {top: {ux: 1}}", "weights: {top: 9.80665}", "type: beam,", "type: beam, geometry: p-delta,",
		"{m: {file: m.csv}}", "{m: {file: m.csv, scale: 0.3}, great: {file: m.csv, scale: 10}}",
		"analyses:", "analyses:\n  dead: {type: static, load: dead}\n"+
			"  fall: {type: history, after: dead, motion: {ux: great}, dt: 0.01}",
		"type: pushover,", "type: pushover, after: dead,", "quake: {type: history,", "quake: {type: history, after: dead,",
	).Replace(hingedPier)
	o := decks.Try(t, deck, "m.csv", sudden).Fails(`"fall"`)
	o.Word("complete", "both", "status")
	o.Word("no", "both", "stands_in")
	decks.Mentions(t, o.Report, "fall did not run to the end")
}

// The printed values are those of figure 2.6.3 and table 2.6.1 of the committee report.
func TestThePublishedStudyIsReproduced(t *testing.T) {
	record := "wave: {file: " + shared.Path(t, "records/jra/II-I-1.csv") + ", units: gal, dt: 0.01}"
	o := decks.Solve(t, regexp.MustCompile(`wave: \{seed.*`).ReplaceAllLiteralString(decks.Example(t, "pushover-study"), record))
	page, yields := decks.ReadText(t, "../../docs/published.md"), o.Table("comparison/hinges").Where("event", "yield")
	onPage := func(format string, values ...any) {
		t.Helper()
		if line := fmt.Sprintf(format, values...); !strings.Contains(page, line+"\n") {
			t.Errorf("docs/published.md lacks the line\n%s", line)
		}
	}
	for _, h := range []struct {
		hinge, printed string
		time           float64
	}{
		{"P4-lower", "0.97, 0.93", 4.89}, {"P1-lower", "0.99, 0.95", 0}, {"P1-upper", "1.05, 1.10", 5.36}, {"P4-upper", "0.95, 1.00", 0},
		{"P3-lower", "1.04, 0.78", 6.66}, {"P2-lower", "1.04, 0.78", 6.66},
	} {
		rows := yields.Where("element", h.hinge)
		if h.time > 0 {
			decks.Near(t, h.hinge+": the time", rows.Last("time")-h.time, 0, 0.1)
		}
		ratios := rows.Column("ratio")
		decks.Near(t, h.hinge+": method I", ratios[0], 1.025, 0.06)
		onPage("| %.2f | %s | %.2f, %.2f |", rows.Last("time"), h.printed, ratios[0], ratios[1])
	}
	for n, name := range []string{"Method I", "Method II"} {
		method := fmt.Sprint("method-", n+1)
		piers := o.Table("comparison/piers").Where("pushover", method)
		estimate := o.Table("comparison/estimates").Where("pushover", method)
		shear := func(beam string) float64 { return piers.Where("element", beam).Last("peak_shear_ratio") }
		onPage("| %s | %.2f | %.2f | %.2f | %.2f | %.2f |", name, shear("P1-shaft1"), shear("P1-shaft6"), shear("P2-shaft1"),
			shear("P2-shaft6"),
			estimate.Last("static_peak_base_shear")/estimate.Last("dynamic_peak_base_shear"))
		if n == 0 && math.Max(shear("P1-shaft1"), shear("P2-shaft1")) > 0.9 {
			t.Error("method I should understate the shear at the feet")
		}
	}
}

// A pier under a sliding bearing is shaken by its own weight alone, which a push on the girder does not give it.
func TestASmallPierOrARestrainerThatIsUnderstatedBarsItsPattern(t *testing.T) {
	o := decks.Solve(t, `
bridge:
  spans: [40, 40, 40]
  girder: {E: 200 GPa, A: 0.6, Iz: 0.4, weight: 200, centroid: 1.5, segments: 2}
  piers:
    P1: {height: 10, connection: fixed, section: {E: 2.5e7, A: 9, Iz: 4, weight: 220}}
    P2: {height: 10, connection: movable, section: {E: 2.5e7, A: 4, Iz: 1, weight: 100}}
  abutments: {A2: {joint: {gap: 0.5, restrainer: {k: 50000, slack: 0.01}}}}
  motions: {a: {file: r.txt}}`, "r.txt", decks.Pulses)
	girderAlone := o.Table("comparison/answer").Where("quantity", "pier_shear", "pattern", "method-1")
	decks.Near(t, "error", girderAlone.Last("error"), -1, 0.001)
	decks.Mentions(t, girderAlone.Rows[0]["where"], "P2-shaft1")
	if pull := o.Table("comparison/demands").Where("quantity", "bearing_force", "place", "A2-restrainer").Last("dynamic"); pull <= 0 {
		t.Errorf("the restrainer takes %g", pull)
	}
}
