package run_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/taishin-fem/taishin/internal/testing/decks"
)

var halfSine = decks.Record(0.01, 100, func(t float64) float64 { return 3 * math.Sin(math.Pi*t) })

// oneMass has a period, 5% damping, and further keys for its history.
func oneMass(period float64, law, keys string) string {
	omega := 2 * math.Pi / period
	return fmt.Sprintf(`
dimension: 2
nodes: {mass: [0, 0]}
supports: {mass: [uy, rz]}
masses: {mass: {ux: 1}}
laws: {spring: {k: %g, %s}}
elements: {spring: {type: spring, nodes: [mass], ux: spring}}
motions: {ground: {file: ground.csv}}
outputs: {u: {node: mass, displacement: ux}}
analyses:
  quake: {type: history, motion: {ux: ground}, damping: {type: rayleigh, mass: %g}, %s}
  curves: {type: response-spectra, periods: [%g]}
`, omega*omega, law, 0.1*omega, keys, period)
}

func TestSpectrumHasThePeakOfALongHistory(t *testing.T) {
	o := decks.Solve(t, oneMass(5, "type: elastic", "duration: 10"), "ground.csv", halfSine)
	decks.Near(t, "Sd", o.Table("curves/elastic").Last("sd"), 1.356, 1e-3)
	decks.Near(t, "the history's peak", o.Table("quake/extremes").Last("peak"), 1.356, 1e-3)
	if o.Warnings != "" {
		t.Error(o.Warnings)
	}
}

func TestHistoryThatEndsNearItsPeakSaysSo(t *testing.T) {
	const elastic, yielding = "type: elastic", "type: bilinear, fy: 1, ratio: 0.05"
	for _, c := range []struct {
		name, law, record, keys string
		period                  float64
		warns                   bool
	}{
		{"the peak is still to come", elastic, halfSine, "", 5, true},
		{"it swings through rest at full speed", elastic, decks.Record(0.01, 100, func(t float64) float64 {
			return math.Sin(4 * math.Pi * (t + 0.125))
		}), "", 0.5, true},
		{"it is still yielding", yielding, halfSine, "", 0.5, true},
		{"a stiff one follows the ground to rest", elastic, halfSine, "", 0.1, false},
		{"it has yielded and come to rest", yielding, decks.Record(0.01, 600, func(t float64) float64 {
			return 3 * math.Sin(math.Pi*min(t, 1))
		}), "", 0.5, false},
		{"the user has cut it short", elastic, halfSine, "duration: 0.5", 5, false},
	} {
		o := decks.Try(t, oneMass(c.period, c.law, c.keys), "ground.csv", c.record).Whole()
		if strings.Contains(o.Warnings, "near its peak") != c.warns {
			t.Errorf("%s: the warnings are %q", c.name, o.Warnings)
		}
	}
}

// supportsApart stretches two springs between the grounds under a and b.
const supportsApart = `
dimension: 2
nodes: {a: [0, 0], mass: [0, 0], b: [0, 0]}
supports: {a: fixed, b: fixed, mass: [uy, rz]}
masses: {mass: {ux: 1}}
elements:
  left: {type: spring, nodes: [a, mass], ux: 1000}
  right: {type: spring, nodes: [mass, b], ux: 1000}
motions:
  west: {file: west.csv, %[1]s}
  east: {file: east.csv, %[1]s}
outputs: {gap: {node: b, displacement: ux}}
analyses:
  quake: {type: history, motion: {ux: west}, supports: {b: {ux: east}}, damping: {type: rayleigh, mass: 5}, %[2]s}
`

// burst is the acceleration of the displacement 0.02·sin 9t·exp(-t²), which starts and ends at rest.
func burst(t float64) float64 {
	return 0.02 * math.Exp(-t*t) * ((4*t*t-83)*math.Sin(9*t) - 36*t*math.Cos(9*t))
}

func TestSupportsThatDriftApartAreNamed(t *testing.T) {
	west := decks.Record(0.01, 1000, func(t float64) float64 { return burst(t - 5) })
	shake := func(offset float64, motionKeys, historyKeys string) decks.Outcome {
		east := decks.Record(0.01, 1000, func(t float64) float64 { return burst(t-5.2) + offset })
		return decks.Try(t, fmt.Sprintf(supportsApart, motionKeys, historyKeys), "west.csv", west, "east.csv", east).Whole()
	}
	// An offset of 2 mm/s² goes a·t²/2 in the 10 s, and as far again in 5 s more.
	o := shake(0.002, "", "")
	decks.Mentions(t, o.Warnings, `drift apart in ux, by 0.1 m between motion "west" and motion "east"`, "baseline: drift")
	decks.Near(t, "the gap", o.Table("quake/outputs").Last("gap"), 0.1, 1e-3)
	decks.Mentions(t, shake(0.002, "", "duration: 15").Warnings, "by 0.2")

	corrected := shake(0.002, "baseline: drift", "duration: 15")
	for _, o := range []decks.Outcome{corrected, shake(0, "", ""), shake(0, "", "duration: 5.1")} {
		if o.Warnings != "" {
			t.Error(o.Warnings)
		}
	}
	decks.Near(t, "the corrected gap", shake(0.002, "baseline: drift", "").Table("quake/outputs").Last("gap"), 0, 1e-5)
}

func TestAStepThatMissesSamplesMakesADriftOfItsOwn(t *testing.T) {
	still := decks.Record(0.01, 1000, func(float64) float64 { return 0 })
	// Every other sample cancels the one before, and a step of 0.02 s sees only one kind.
	zigzag := decks.Record(0.01, 1000, func(t float64) float64 { return 0.01 * math.Cos(100*math.Pi*t) })
	o := decks.Try(t, fmt.Sprintf(supportsApart, "baseline: drift", "dt: 0.02"), "west.csv", still, "east.csv", zigzag).Whole()
	decks.Mentions(t, o.Warnings, "drift apart in ux, by 0.5", "a dt that divides")
}
