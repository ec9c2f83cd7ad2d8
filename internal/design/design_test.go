package design_test

import (
	"fmt"
	"math"
	"math/rand"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/taishin-fem/taishin/internal/testing/decks"
)

const gravity = 9.80665

// calculation runs a deck of one analysis, named a.
func calculation(t *testing.T, body string) decks.Outcome {
	t.Helper()
	return decks.Solve(t, "analyses:\n  a: "+body)
}

func TestDesignExamplesWriteSheetsInBothLanguages(t *testing.T) {
	for name, analysis := range map[string]string{
		"site-and-period": "piles", "seismic-coefficient": "strait", "force-based": "equal-energy", "ductility-method": "pier",
		"verification": "performance", "cable-stayed-model": "estimate",
	} {
		o := decks.Solve(t, decks.Example(t, name))
		decks.Mentions(t, decks.ReadText(t, filepath.Join(o.Out, analysis, "sheet.md")), "| formula | values put in | result |")
		decks.Mentions(t, decks.ReadText(t, filepath.Join(o.Out, analysis, "sheet-ja.md")), "| 算定式 | 代入値 | 結果 |")
		if strings.Contains(o.Report, "FAIL") {
			t.Errorf("%s fails a check:\n%s", name, o.Report)
		}
	}
}

const takedaPier = `
dimension: 2
nodes: {ground: [0, 0], base: [0, 0], top: [0, 10]}
supports: {ground: fixed}
weights: {top: 1000}
elements:
  hinge: {type: spring, nodes: [ground, base], ux: rigid, uy: rigid, rz: {type: takeda, crack: [1.0e-4, 1000], yield: [1.0e-3, 4000], ultimate: [0.01, 4400]}}
  pier: {type: beam, nodes: [base, top], section: {E: 1.0e+7, A: 5, Iz: 1}}
`

// wallPier is in a deck's own units: a force of 1 kN is force, and a length of 1 m is length.
func wallPier(units string, force, length float64) string {
	return fmt.Sprintf(`
units: %[1]s
sections:
  s: {type: rc, depth: 2200 mm, width: 4000 mm, cover: 200 mm, fc: 24 MPa, bars: {size: 40 mm, count: [30, 2]},
      hoops: {size: 20 mm, spacing: 150 mm, length: 900 mm}, axial: %[2]g, height: 10 m}
analyses:
  a: {type: ductility-method, edition: 2002, ground: II, section: s, weight: %[2]g, pier_weight: 0}
  site:
    type: site
    boring: {layers: [{soil: clay, thickness: %[3]g, N: 8, unit_weight: %[4]g}, {soil: sand, thickness: %[3]g, N: 50, unit_weight: %[4]g}]}
    foundation: {type: piles, method: driven, depth: 0, length: %[3]g, diameter: %[5]g, E: %[6]g, x: [-%[5]g, %[5]g], z: 0}
  design: {type: displacement-based, weight: %[2]g, axial: %[2]g, height: %[3]g, drift: 0.02, spectrum: jra-type-1-I, diameter: 4 m,
    fc: 24 MPa, fy: SD345, cover: 100 mm, bar: D51, hoop: D22}
  cable: {type: cable-stayed, main_span: %[7]g, side_span: %[8]g, spectrum: jra-type-1-II, girder: {E: %[6]g, I: %[9]g, weight: %[10]g},
    tower: {E: %[6]g, I: %[9]g, weight: %[10]g, height: %[8]g, stay_range: %[3]g, shafts: 4}}`,
		units, 6000*force, 20*length, 18*force/math.Pow(length, 3), length, 2.5e7*force/length/length, 150*length, 60*length, 3*math.Pow(length, 4), 100*force/length)
}

func TestDesignIsTheSameInAnyUnits(t *testing.T) {
	const kip, inch = 1 / 4.4482216152605, 1 / 0.0254
	metric, imperial := decks.Solve(t, wallPier("{force: kN, length: m}", 1, 1)), decks.Solve(t, wallPier("{force: kip, length: in}", kip, inch))
	// d = 2 m, so ce = 0.85; 30 bars give pt = 0.4712, so cpt = 1.1712; four cells have five legs.
	decks.Near(t, "Ps", metric.Number("a", "type-2", "Ps"), 0.8*0.85*1.171239*350*4*2+5*math.Pi*1e-4*345e3*2/1.15/0.15, 1e-6)
	for path, factor := range map[string]float64{
		"a/type-1/Ps": kip, "a/type-2/period": 1, "a/type-2/residual_displacement": inch, "site/ground_period": 1, "site/Ass": kip / inch, "site/Arr": kip * inch,
		"design/bars": 1, "design/hoop_ratio": 1, "design/hoop_spacing": inch, "design/Mn": kip * inch, "cable/alpha": 1, "cable/moment": kip * inch,
	} {
		keys := strings.Split(path, "/")
		decks.Near(t, path, imperial.Number(keys...), factor*metric.Number(keys...), 1e-6)
	}
}

func TestDesignFaultsNameTheirPlace(t *testing.T) {
	const log = "boring: {layers: [{soil: sand, thickness: 5, N: 50}]}"
	for body, want := range map[string]string{
		"{type: site}": "it needs a zone",
		"{type: site, boring: {layers: [{soil: clay, thickness: 5, N: 2}]}}":                    "does not reach the seismic base",
		"{type: site, " + log + ", foundation: {type: spread, depth: 1, diameter: 4}}":          "needs a unit_weight",
		"{type: site, " + log + ", foundation: {type: spread, depth: 6, diameter: 4}}":          "ends above the footing",
		"{type: column-period, weight: 1, pier_weight: 1, height: 1, EI: 1, footing_weight: 1}": "not used on a fixed base",
		"{type: frame-period}": "needs a structure",
		"{type: force-based, weight: 1, period: b, spectrum: jra-type-2-I, ductility: 2}": "no earlier analysis",
		"{type: capacity-design, overstrength: 0.9, height: 1, hinges: {nominal: 1}}":     "1 or more",
		"{type: ductility-method, edition: 2002, ground: I, weight: 1, pier_weight: 1}":   "it needs a section",
		"{type: energy-based, weight: 1, law: 5, velocity: 1, alpha: 1}":                  "needs a bilinear law",
		"{type: verification, motions: {}}":                                               "nothing to check",
		"{type: added-mass, water: {bed: 3, surface: 1, diameter: 1}}":                    "above the bed",
	} {
		decks.Try(t, "analyses:\n  a: "+body).Fails("deck.yaml:2", want)
	}
	for kind := range strings.FieldsSeq(`column-period seismic-coefficient honshu-shikoku erection added-mass force-based ductility-method
		displacement-based energy-based energy-isolated capacity-design two-level-pier cable-stayed verification`) {
		decks.Try(t, "analyses:\n  a: {type: "+kind+"}").Fails("deck.yaml:2", "it needs")
	}
}

// TestDamagedExamplesNeverPanic changes one value of an example, or drops one key.
func TestDamagedExamplesNeverPanic(t *testing.T) {
	pair := regexp.MustCompile(`[\w-]+: ([^\s,{}\[\]&*]+|\[[^\[\]]*\]|\{[^{}]*\})`)
	random := rand.New(rand.NewSource(1))
	for _, name := range []string{
		"site-and-period", "seismic-coefficient", "force-based", "ductility-method", "displacement-based", "energy-based",
		"capacity-design", "two-level-pier", "cable-stayed", "verification",
	} {
		deck := regexp.MustCompile(`\{seed:.*\}`).ReplaceAllLiteralString(decks.Example(t, name), "{file: m.csv}")
		places := pair.FindAllStringSubmatchIndex(deck, -1)
		for range 25 {
			at := places[random.Intn(len(places))]
			damaged := deck[:at[0]] + strings.TrimPrefix(deck[at[1]:], ",")
			if i := random.Intn(14); i < 8 {
				damaged = deck[:at[2]] + []string{"0", "-1", "1e30", "1e-30", "x", "[]", "{}", ""}[i] + deck[at[3]:]
			}
			if o := decks.Try(t, damaged, "m.csv", decks.Record(0.01, 50, math.Sin)); strings.Contains(o.Report, "NaN") || o.Err != nil && strings.Contains(o.Err.Error(), "cannot be evaluated") {
				t.Errorf("%v\n%s", o.Err, damaged)
			}
		}
	}
}
