package models

import (
	"fmt"
	"math"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"gonum.org/v1/gonum/stat"

	"github.com/taishin-fem/taishin/element"
)

const suiteDeck = `
dimension: 2
nodes: {a: [0, 0], a.b: [5, 0]}
masses: {a: &mass {ux: 1}, a.b: *mass}
elements:
  a: &spring {type: spring, nodes: [a], ux: 100, uy: rigid, rz: rigid}
  b: {<<: *spring, nodes: [a.b]}
motions: {step: {file: step.txt}}
outputs: {top: {node: a, displacement: ux}}
analyses:
  push: {type: pushover, direction: ux, control: a, to: 0.1, step: 0.01}
  quake: {type: history, motion: {ux: step}}
  again: {type: history, after: quake, motion: {ux: step}}
`

func loadSuiteOf(t *testing.T, deck, suite string) (*Suite, error) {
	t.Chdir(t.TempDir())
	for name, content := range map[string]string{
		"deck.yaml": deck, "suite.yaml": "deck: deck.yaml\n" + suite, "step.txt": "units = gal, dt = 0.01\n1\n1\n1\n", "zero.txt": "units = gal, dt = 0.01\n0\n0\n0\n",
		"three.csv": "time,NS (gal),EW (gal),UD (gal)\n0,1,2,3\n0.01,1,2,3\n0.02,1,2,3\n",
	} {
		if err := os.WriteFile(name, []byte(content), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	return LoadSuite("suite.yaml")
}

func TestASuitesFaultsAreNamedWithTheirLine(t *testing.T) {
	for suite, want := range map[string]string{
		"scale: [1]":                                     `unknown key "scale"; did you mean "scales"?`,
		"format: 2":                                      "upgrade Taishin",
		"scales: [1, 1.0]":                               "1 is given twice",
		"scales: [0]":                                    "a positive number",
		"directions: uz":                                 "a 2D model",
		"directions: uy":                                 "a vertical component goes with its record",
		"history: push":                                  "not a history",
		"history: again":                                 "starts only from static loads",
		"intensity: sa":                                  "give the period",
		"ida: {from: 2 g, to: 1 g}":                      "must be below",
		"ida: {tolerance: 2}":                            "write 2% as 0.02",
		"limits: {a: {top: 1}}":                          `did you mean "peak_top"?`,
		"limits: {a: {hinge_ductility: 1}}":              "not known here",
		"limits: {a: {}}":                                "a measure with its limit",
		"limits: {collapse: {peak_top: 1}}":              "always a limit state",
		"collapse: {displacement: 1}":                    "not known here",
		"records: {file: step.txt, scael: 2}":            `did you mean "scale"?`,
		"records: [step.txt, step.txt]":                  "two records are called",
		"records: '*.AT2'":                               "there are no files",
		"records: none.txt":                              "no record can be used",
		"records: {file: three.csv, name: x}":            "goes with one record",
		"records: {file: step.txt, across: x}":           "a 2D model",
		"records: {file: step.txt, vertical: three.csv}": "found 3",
		"sweep: {height: [1]}":                           "no key path",
		"sweep: {motions.step.scale: [1, 2]}":            "replaces the deck's motions",
		"sweep: {elements.a.uxx: [1, 2]}":                `unknown key "uxx"`,
		"sweep: {masses.c.ux: [1, 2]}":                   `there is no node "c"`,
		"sweep: {nodes.a.3: [1, 2]}":                     "the items 1 to 2",
		"sweep: {nodes.z*.1: [1, 2]}":                    `matches "z*"`,
		"sweep: {elements.a.ux.k: [1, 2]}":               `holds no "k"`,
		"sweep: {analyses.push.to: [1, 2]}":              "changes nothing",
		"random: {samples: 2, seed: 1}":                  "it needs parameters",
		"random: {samples: 2000000, seed: 1, parameters: {masses.a.ux: {type: uniform, from: 1, to: 2}}}": "more than the limit",
		"random: {samples: 2, seed: 1, parameters: {masses.a.ux: {type: uniform, from: 2, to: 1}}}":       "above from",
	} {
		_, err := loadSuiteOf(t, suiteDeck, suite)
		if got := fmt.Sprint(err); !strings.Contains(got, want) || !strings.HasPrefix(got, "suite.yaml:") {
			t.Errorf("%s: want %q, got %v", suite, want, err)
		}
	}
	if _, err := LoadSuite("deck.yaml"); !strings.Contains(fmt.Sprint(err), "this is no suite file") {
		t.Errorf("a deck as a suite: %v", err)
	}
}

func TestAParameterChangesOnlyThePlaceThatItNames(t *testing.T) {
	for path, want := range map[string][3]float64{
		"masses.a.ux": {7, 1, 5}, "masses.a.b.ux": {1, 7, 5}, "masses.*.ux": {7, 7, 5}, "nodes.a.b.1": {1, 1, 7}, "weights.a": {1 + 7/9.80665, 1, 5},
	} {
		s, err := loadSuiteOf(t, suiteDeck, "sweep: {"+path+": 7}")
		if err != nil {
			t.Fatal(err)
		}
		deck, _, _ := s.Variant([]string{"7"})
		got := [3]float64{deck.Structure.Mass(0, element.UX), deck.Structure.Mass(1, element.UX), deck.Structure.Model().Nodes[1].At.X}
		if !slices.EqualFunc(got[:], want[:], func(a, b float64) bool { return math.Abs(a-b) < 1e-12 }) {
			t.Errorf("%s: %v, want %v", path, got, want)
		}
	}
}

func TestABridgeIsVariedBeforeItIsExpandedAndKeepsItsMotion(t *testing.T) {
	bridge, err := examples.ReadFile("examples/isolated.yaml")
	if err != nil {
		t.Fatal(err)
	}
	s, err := loadSuiteOf(t, string(bridge), "sweep: {bridge.piers.P1.height: [8, 12]}")
	if err != nil {
		t.Fatal(err)
	}
	var tops [2]float64
	for i := range tops {
		deck, _, err := s.Variant(s.Spec.Values(i))
		if err != nil || &deck.Motions[0].Acceleration[0] != &s.Deck.Motions[0].Acceleration[0] {
			t.Fatalf("the motion was made again; %v", err)
		}
		nodes := deck.Structure.Model().Nodes
		for _, a := range nodes {
			for _, b := range nodes {
				tops[i] = max(tops[i], a.At.Y-b.At.Y)
			}
		}
	}
	if math.Abs(tops[1]-tops[0]-4) > 1e-9 {
		t.Errorf("the models are %v high", tops)
	}
	s.Spec.Swept[0].Path = "bridge.site.ground"
	if _, _, err := s.Variant([]string{"III"}); !strings.Contains(fmt.Sprint(err), "records are fixed") {
		t.Errorf("a parameter that changes a record: %v", err)
	}
}

func TestRecordsAreListedWithTheirFaults(t *testing.T) {
	s, err := loadSuiteOf(t, suiteDeck, "records: [step, '*.txt', three.csv, {file: three.csv, component: UD}, {file: step.txt, name: cut, trim: [5, 6]}]")
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, r := range s.Spec.Records {
		got = append(got, r.Name)
		if r.Fault != "" {
			got[len(got)-1] += " is bad"
		}
	}
	want := []string{"step", "step.txt", "zero.txt is bad", "three.csv NS", "three.csv EW", "three.csv UD", "cut is bad"}
	if !slices.Equal(got, want) || !strings.Contains(fmt.Sprint(s.Spec.Warnings), "three.csv UD is a vertical component") {
		t.Errorf("%q, with the warnings %q", got, s.Spec.Warnings)
	}
}

func TestDrawsFollowTheirDistributionsAndStayPut(t *testing.T) {
	const parameters = `
    nodes.a.1: {type: normal, mean: 3, deviation: 2}
    masses.a.ux: {type: lognormal, median: 2, dispersion: 0.3}
    elements.a.ux: {type: uniform, from: 100, to: 220}`
	many, err := loadSuiteOf(t, suiteDeck, "random:\n  samples: 10000\n  seed: 4\n  parameters:"+parameters)
	few, err2 := loadSuiteOf(t, suiteDeck, "random:\n  samples: 5\n  seed: 4\n  parameters:"+parameters[:strings.LastIndex(parameters, "\n")])
	if err != nil || err2 != nil {
		t.Fatal(err, err2)
	}
	if a, b := many.Spec.Values(3), few.Spec.Values(3); !slices.Equal(a[:2], b) {
		t.Errorf("%v became %v", b, a)
	}
	var draws [3][]float64
	for i := range many.Spec.Variants() {
		for k, written := range many.Spec.Values(i) {
			x, _ := strconv.ParseFloat(written, 64)
			draws[k] = append(draws[k], map[bool]float64{false: x, true: math.Log(x)}[k == 1])
		}
	}
	// With 10,000 draws, the standard errors are about 1% of the deviation.
	for k, want := range [][2]float64{{3, 2}, {math.Ln2, 0.3}, {160, 120 / math.Sqrt(12)}} {
		mean, deviation := stat.MeanStdDev(draws[k], nil)
		if r := stat.Correlation(draws[k], draws[(k+1)%3], nil); max(math.Abs(mean-want[0])/want[1], math.Abs(deviation/want[1]-1), math.Abs(r)) > 0.04 {
			t.Errorf("parameter %d: mean %g, deviation %g, correlation %g", k, mean, deviation, r)
		}
	}
}
