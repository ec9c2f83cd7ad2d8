package suite

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/taishin-fem/taishin/internal/sheet"
)

func TestEveryCombinationGivesTheClosedForm(t *testing.T) {
	inFolder(t, oscillator)
	perform(t, `
records: records
scales: [0.5, 1]
directions: [ux, 180]
sweep: {laws.spring.k: [100, 400]}
random: {samples: 3, seed: 1, parameters: {masses.n.ux: {type: uniform, from: 0.5, to: 2}}}`)
	seen := map[string]bool{}
	for _, r := range table(t, "runs", 48) {
		a := map[string]float64{"one.txt": 1, "two.txt": 2}[r["record"]] * r.number("scale")
		force := 2 * a * r.number("masses.n.ux")
		near(t, "pga", r.number("pga"), a, 1e-9)
		near(t, "displacement", r.number("displacement"), force/r.number("laws.spring.k"), 1e-3)
		near(t, "base shear", r.number("base_shear"), force, 1e-3)
		near(t, "the output", r.number("peak_force"), force, 1e-3)
		near(t, "ductility", r.number("bearing_ductility"), force/10, 1e-3)
		seen[fmt.Sprint(r["record"], r["scale"], r["direction"], r["laws.spring.k"], r["masses.n.ux"])] = true
	}
	if len(seen) != 48 {
		t.Errorf("only %d runs differ", len(seen))
	}
	table(t, "statistics", 2*2*2*6)
}

func TestLevelsScaleEachRecordToAnIntensity(t *testing.T) {
	inFolder(t, "units: {length: cm}"+oscillator)
	// At 5% damping, a step gives a spectral acceleration of 1 + exp(-πh/√(1 - h²)) times its size.
	perform(t, "records: records\nintensity: {sa: 0.5}\nlevels: [3 gal]")
	for _, r := range table(t, "runs", 2) {
		near(t, "displacement", r.number("displacement"), 2*3/(1+math.Exp(-math.Pi*0.05/math.Sqrt(1-0.0025)))/100, 1e-3)
	}
}

func TestARecordTurnsWithItsCompanions(t *testing.T) {
	inFolder(t, `
dimension: 3
nodes: {n: [0, 0, 0]}
masses: {n: {ux: 1, uy: 1, uz: 1}}
elements: {s: {type: spring, nodes: [n], ux: 100, uy: 100, uz: 100, rx: rigid, ry: rigid, rz: rigid}}
motions: {step: {file: records/one.txt}}
outputs: {x: {node: n, displacement: ux}, y: {node: n, displacement: uy}, z: {node: n, displacement: uz}}
analyses: {quake: {type: history, motion: {ux: step}, dt: 0.002}}`)
	perform(t, "records: {file: records/one.txt, across: records/two.txt, vertical: {file: records/one.txt, scale: 3}}\ndirections: [ux, uz, 30]")
	// The vector (1, 2) in x and z, turned right-handed about y by 0, -90 and 30 degrees.
	want := [][2]float64{{1, 2}, {2, 1}, {math.Sqrt(0.75) + 1, 2*math.Sqrt(0.75) - 0.5}}
	for i, r := range table(t, "runs", 3) {
		near(t, "along", r.number("displacement"), 0.02, 1e-3)
		near(t, "x", r.number("peak_x"), 0.02*want[i][0], 1e-3)
		near(t, "y", r.number("peak_y"), 0.06, 1e-3)
		near(t, "z", r.number("peak_z"), 0.02*want[i][1], 1e-3)
	}
}

func TestAHistoryIsFittedToEachRecord(t *testing.T) {
	inFolder(t, strings.Replace(oscillator, "dt: 0.002", "dt: 0.01, duration: 3", 1))
	// A step of 0.01 s would pass over this spike, whose impulse of 0.001 gives a swing of 0.001/ω.
	write(t, "spike.txt", "units = m/s2, dt = 0.001\n0\n1\n"+strings.Repeat("0\n", 9))
	perform(t, "records: spike.txt")
	r := table(t, "runs", 1)[0]
	near(t, "displacement", r.number("displacement"), 1e-4, 1e-3)
	near(t, "time", r.number("time"), 1.01, 1e-9)
}

// column has a weight of 1000 at 10 m on a hinge that yields at 500, so that it
// can no longer right itself once it leans by 0.5 m.
const column = `
dimension: 2
nodes: {foot: [0, 0], top: [0, 10]}
weights: {top: 1000}
elements:
  hinge: {type: spring, nodes: [foot], ux: rigid, uy: rigid, rz: {type: bilinear, k: 1.0e+6, fy: 500, ratio: 0}}
  pier: {type: beam, nodes: [foot, top], section: {E: 1.0e+9, A: 1, Iz: 1}, geometry: GEOMETRY}
motions: {step: {file: records/one.txt}}
analyses:
  dead: {type: static, load: dead}
  quake: {type: history, after: dead, motion: {ux: step}, damping: {type: rayleigh, mass: 0.2}}
`

func TestAPierThatTopplesIsACollapseEvenAfterTheRecordEnds(t *testing.T) {
	for _, geometry := range []string{"p-delta", "corotational"} {
		inFolder(t, strings.Replace(column, "GEOMETRY", geometry, 1))
		// Past yield ü = a - 0.49 + 0.98u, so 1 s of 1.9 m/s² leaves it leaning by about 0.7 m.
		write(t, "short.txt", steady(1, 1))
		perform(t, "records: short.txt\nscales: [0.2, 1.9, 5]")
		runs := table(t, "runs", 3)
		for _, r := range runs[1:] {
			mentions(t, r["outcome"]+r["cause"], "collapsed", `element "pier" toppled`)
		}
		if runs[0]["outcome"] != "completed" || runs[1].number("time") <= 1 || runs[2].number("time") >= 1 || runs[2]["displacement"] != "" {
			t.Errorf("%s: %v", geometry, runs)
		}
	}
}

func TestEachRuleOfCollapseIsNamed(t *testing.T) {
	// 9 m/s² gives a ductility of 5, or more if the law softens.
	for _, c := range []struct{ law, rule, want string }{
		{"clough, yield: [0.1, 10], ultimate: [0.4, 10]", "", `element "s", ux, reached its ultimate point`},
		{"clough, yield: [0.1, 10], ultimate: [0.4, 10]", "collapse: {ultimate_ratio: 1.2}", "reached 1.2 times"},
		{"clough, yield: [0.1, 10], ultimate: [0.4, 10]", "collapse: {ultimate_ratio: 1.3}", "completed"},
		{"bilinear, k: 100, fy: 10, ratio: -0.1", "", "lost all its strength"},
		{"bilinear, k: 100, fy: 10, ratio: 0", "collapse: {peak_force: 9}", `output "force" passed 9`},
	} {
		inFolder(t, strings.Replace(oscillator, "bilinear, k: 100, fy: 10, ratio: 0", c.law, 1))
		perform(t, "scales: 9\n"+c.rule)
		r := table(t, "runs", 1)[0]
		mentions(t, r["outcome"]+r["cause"], c.want)
	}
}

func TestOutcomesAreToldApartAndCounted(t *testing.T) {
	// The massless node carries 9. Once its spring has softened below 9 - 5, nothing can hold it.
	inFolder(t, `
dimension: 2
nodes: {hook: [0, 0], n: [0, 0]}
masses: {n: {ux: 1}}
loads: {pull: {hook: {ux: -9}}}
elements:
  weak: {type: spring, nodes: [hook], ux: {type: bilinear, k: 100, fy: 10, ratio: -0.5}, uy: rigid, rz: rigid}
  link: {type: spring, nodes: [hook, n], ux: {type: bilinear, k: 1000, fy: 5, ratio: 0}, uy: rigid, rz: rigid}
motions: {step: {file: records/one.txt}}
analyses:
  pull: {type: static, load: pull}
  quake: {type: history, after: pull, motion: {ux: step}}`)
	write(t, "records/two.txt", "no record")
	printed := perform(t, "records: [records, gone.txt]\nscales: [0.1, 2]\nsweep: {elements.link.ux.k: [1000, -1]}")
	mentions(t, printed, "1 completed, 1 not-converged, 8 bad-record, 2 bad-model", "11 of 12 runs gave no answer")
	runs := table(t, "runs", 12)
	for i, want := range map[int]string{1: "not-converged stopped in step", 2: "bad-record two.txt", 4: "bad-record gone.txt", 6: "bad-model deck.yaml:8"} {
		mentions(t, runs[i]["outcome"]+" "+runs[i]["cause"], want)
	}
	mentions(t, contents(t, "out/statistics.csv"), "ux,1000,2,displacement,0,0,1,2,0,,,,,\n")
	mentions(t, contents(t, "out/summary.json"), `"complete": false`)
}

func TestCollapsesRankAboveAllInThePercentiles(t *testing.T) {
	inFolder(t, oscillator)
	perform(t, `records:
  - {name: a, file: records/one.txt}
  - {name: b, file: records/one.txt, scale: 2}
  - {name: c, file: records/one.txt, scale: 4}
  - {name: d, file: records/one.txt, scale: 8}
collapse: {peak_force: 9}`)
	r := table(t, "statistics", 6)[0]
	near(t, "mean", r.number("mean_of_completed"), 0.14/3, 1e-3)
	near(t, "p16", r.number("p16"), 0.02+0.48*0.02, 1e-3)
	near(t, "p50", r.number("p50"), 0.06, 1e-3)
	if r["p84"] != "collapse" || r["max"] != "collapse" || r["completed"] != "3" || r["collapsed"] != "1" {
		t.Error(r)
	}
}

const incremental = `
records: [records/one.txt, gone.txt]
sweep: {masses.n.ux: [1, 2]}
ida: {from: 1, to: 9.5, tolerance: 0.01}
limits: {yield: {bearing_ductility: 1}, severe: {displacement: 0.4}}
`

func TestIncrementalAnalysisBracketsEachLimit(t *testing.T) {
	inFolder(t, strings.Replace(oscillator, "bilinear, k: 100, fy: 10, ratio: 0", "clough, yield: [0.1, 10], ultimate: [1.2, 10]", 1))
	write(t, "records/one.txt", steady(1, 4))
	perform(t, incremental)
	// The ductility μ needs the force 10·(1 - 1/2μ).
	for _, r := range table(t, "capacities", 12) {
		want := 10 * (1 - 0.5/map[string]float64{"yield": 1, "severe": 4, "collapse": 12}[r["limit"]]) / r.number("masses.n.ux")
		low, high := r.number("within"), r.number("exceeded")
		switch {
		case r["record"] == "gone.txt":
			mentions(t, r["status"], "no-answer")
		case want > 9.5:
			mentions(t, r["status"]+" "+r["within"], "not-reached 9.5")
		case !(low < want*1.001 && want < high*1.001 && high <= low*1.01):
			t.Errorf("want a bracket round %g: %v", want, r)
		}
	}
}

func TestThePushoverMeetsTheElasticRunsOfAnOscillator(t *testing.T) {
	inFolder(t, oscillator)
	b := newBatch(load(t, incremental), quiet("out"))
	if err := b.compute(t.Context(), whole); err != nil {
		t.Fatal(err)
	}
	f := newFindings(b)
	push, _ := f.pushover(t.Context(), f.groups[0])
	for _, s := range (wording{f, sheet.English}).curves(f.groups[0], 0, push).Series {
		if s.Name == "Pushover" {
			// A step of 5 m/s² just brings it to yield.
			near(t, "the plateau", s.Y[len(s.Y)-1], 5, 1e-3)
			near(t, "the end", s.X[len(s.X)-1], 0.5, 1e-9)
			return
		}
	}
	t.Error("the figure has no pushover")
}

func TestTheReportIsWrittenForEveryKindOfSuite(t *testing.T) {
	inFolder(t, "title: <b>Pier</b>"+oscillator)
	for suite, figure := range map[string]string{
		incremental: "2-ida-1",
		"records: records\nscales: [2, 3, 4]\nlimits: {yield: {bearing_ductility: 1}}\n" +
			"random: {samples: 8, seed: 1, parameters: {laws.spring.fy: {type: lognormal, median: 10, dispersion: 0.4}}}": "1-fragility",
		"ida: {}\ncollapse: {peak_force: 1e-9}": "1-base-shear",
	} {
		for language, word := range map[sheet.Language]string{sheet.English: "Fragility", sheet.Japanese: "フラジリティ"} {
			o := quiet("out")
			o.HTML, o.Language = true, language
			if err := Run(t.Context(), load(t, suite), o); err != nil {
				mentions(t, err.Error(), "gave no answer")
			}
			report := contents(t, "out/report.html")
			mentions(t, report, word, "&lt;b&gt;Pier", `data-name="`+figure)
			mentions(t, contents(t, "out/figures/"+figure+".svg"), "<svg")
			if strings.Contains(report, "NaN") || strings.Contains(report, "%!") {
				t.Errorf("the report of %q has a broken number", suite)
			}
		}
	}
}
