package verdict_test

import (
	"math"
	"strings"
	"testing"

	"github.com/taishin-fem/taishin/internal/shared"
	"github.com/taishin-fem/taishin/internal/testing/decks"
)

// Each of these bridges is unsafe or unproven in one part.
func TestKnownTrapsAreNotGreen(t *testing.T) {
	for name, want := range map[string][]string{
		"unchecked-pier":    {"part", "column", "status", "fail"},
		"weak-motion":       {"part", "motion", "check", "spectrum", "status", "unchecked"},
		"along-only":        {"part", "column", "direction", "across", "status", "unchecked"},
		"unseating":         {"part", "seat", "status", "fail"},
		"footing-overturns": {"part", "foundation", "status", "fail"},
		"pounding":          {"part", "gap", "status", "unchecked"},
		"least-strength":    {"check", "least strength", "status", "fail"},
		"slender-pier":      {"check", "P·Δ", "status", "fail"},
		"mass-damping":      {"check", "with the soil's damping kept in the soil", "status", "fail"},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			j := judged{decks.RunFile(t, shared.Path(t, "faults/verdict/"+name+".yaml"), false), t}
			j.has(want...)
			if j.status() == "pass" || strings.Contains(j.Report, "all passed") {
				t.Error("it is green")
			}
		})
	}
}

const column = `
bridge:
  piers:
    P1:
      height: 10
      carries: 5000
      connection: fixed
      section: {diameter: 2.4, cover: 0.12, fc: 30 MPa, bars: {size: D35, count: 56}, hoops: {size: D22, spacing: 0.125}}
  site: {ground: I, edition: 2002}
  motions: {inland: {file: r.txt, units: m/s2}}
  shafts: yield
`

func TestThePeakAfterARecordsEndCounts(t *testing.T) {
	t.Parallel()
	pulse := func(t float64) float64 {
		if t > 0.2 {
			return 0
		}
		return 20 * math.Sin(math.Pi*t/0.2)
	}
	row := []string{"check", "rotation at the foot", "direction", "along", "motion", "type-2"}
	cut, padded := judge(t, column, "r.txt", decks.Record(0.005, 40, pulse)), judge(t, column, "r.txt", decks.Record(0.005, 800, pulse))
	decks.Near(t, "rotation", cut.ratio(row...), padded.ratio(row...), 1e-3)
	cut.has("check", "duration", "status", "unchecked")
}

func TestWhatWouldFlatterARowLeavesItUncheckedOrFailsIt(t *testing.T) {
	const (
		rock   = "        - {soil: soft-rock, thickness: 20 m, Vs: 400 m/s, unit_weight: 21 kN/m3}\n"
		inland = "    inland: {kind: type-2, seed: 1, duration: 10}\n"
		round  = "{diameter: 2.6 m, cover: 0.12 m, fc: 30 MPa, bars: {size: D38, count: 64}, hoops: {size: D29, spacing: 0.1 m}}"
	)
	for name, c := range map[string]struct {
		bridge        string
		changes       []string
		check, status string
	}{
		"a feeble record among strong ones": {"isolated", []string{
			inland, "    a: {seed: 1, duration: 10, scale: 1.7}\n    b: {seed: 5, duration: 10, scale: 0.4}\n",
		}, "spectrum", "unchecked"},
		"softer ground under one pier": {"frame", []string{
			"      segments: 2\n", "      boring: {layers: [{soil: clay, thickness: 30, N: 2, unit_weight: 15}]}\n",
		}, "ground type", "unchecked"},
		"a log that stops short": {"frame", []string{rock, "", "    zone:", "    ground: I\n    zone:", "depth: 3 m", "depth: 1 m"}, "liquefaction", "unchecked"},
		"a soft contact":         {"isolated", []string{"{gap: 0.5 m}", "{gap: 0.02, contact: 1.0e+4, strength: 9000}"}, "gap", "unchecked"},
		"a coarse girder":        {"isolated", []string{"segments: 4", "segments: 2"}, "elements", "unchecked"},
		"a skew girder":          {"isolated", []string{"  girder:", "  skew: 8\n  girder:"}, "torsion in span 1", "unchecked"},
		"an integral abutment": {"frame", []string{
			"{type: rubber, k: 6000 kN/m, rubber: 0.16 m, strength: 4000 kN, count: 2, width: 8 m, tie_down: 6000 kN}", "monolithic",
			"    joint: {gap: 0.4 m}\n    seat: 1.2 m\n    strength: 20000 kN", "    strength: {shear: 20000, moment: 500, torsion: 500}",
		}, "bending", "fail"},
		"a narrow bent that pulls apart": {"frame", []string{
			"      segments: 2\n", "      columns: 2\n      spacing: 1\n",
		}, "axial tension", "fail"},
		"an overstated moment": {"frame", []string{
			round, "{E: 3.0e+7, G: 1.2e+7, A: 5, J: 4, weight: 125, bending_z: &law {type: bilinear, k: 3.0e+7, fy: 15000, ratio: 0.01}, " +
				"bending_y: *law}\n      strength: {moment: 100000, shear: 20000, ductility: 30}", "  shafts: yield\n", "",
		}, "stated moment", "unchecked"},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			judge(t, sound(t, c.bridge, c.changes...)).has("check", c.check, "status", c.status)
		})
	}
}

// Of spans of 16 and 40 m under w, the short one's end has w·16/2 less the middle moment over 16, by the three-moment equation.
func TestASlidingBearingThatLiftsIsHeldByItsTieDown(t *testing.T) {
	t.Parallel()
	const deck = `
bridge:
  spans: [16, 40]
  girder: {E: 200 GPa, A: 0.6, Iz: 0.4, weight: 160}
  abutments: {A1: {connection: {type: sliding, K1: 50000, friction: 0.1, vertical: 1.0e+9, tie_down: 200}}}
  piers: {P1: {height: 5, connection: fixed, section: {E: 2.0e+8, A: 100, Iz: 5, weight: 7700}}}
  motions: {still: {file: r.txt, units: m/s2}}`
	still := decks.Record(0.01, 10, func(t float64) float64 { return 1e-6 * t })
	middle := 160 * (16*16*16 + 40*40*40) / (8. * (16 + 40))
	row := []string{"support", "A1", "check", "uplift", "motion", "type-2"}
	decks.Near(t, "uplift", judge(t, deck, "r.txt", still).ratio(row...), (middle/16-160*16/2)/200, 0.01)
	judge(t, strings.Replace(deck, ", tie_down: 200", "", 1), "r.txt", still).has(append(row, "status", "fail")...)
}

// Pa is the hand method's Pu, and W the weight carried with half of the pier's own.
func TestLeastStrengthAndPDeltaByHand(t *testing.T) {
	t.Parallel()
	j := judge(t, column+`  job: {}
analyses: {hand: {type: ductility-method, edition: 2002, ground: I, section: P1-along, weight: 5000, pier_weight: 0}}`, "r.txt", decks.Pulses)
	strength, own := j.Number("hand", "type-2", "Pu"), math.Pi*1.2*1.2*24.5*10
	row := []string{"direction", "along", "motion", "type-2", "check"}
	decks.Near(t, "least strength", j.ratio(append(row, "least strength")...), 0.4*(5000+own/2)/strength, 0.005)
	sway := j.Table("history-inland/displacements").Where("node", "P1-top", "freedom", "ux").Last("peak")
	// The verdict's own models add P-delta, which moves the peak a little.
	decks.Near(t, "P·Δ", j.ratio(append(row, "P·Δ")...), (5000+own/2)*sway/(0.25*strength*10), 0.05)
}
