package main

import (
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/taishin-fem/taishin/internal/shared"
)

// pierDeck is a rigid pier on a hinge, in space. It weighs 1000 kN at 10 m, and yields
// at 0.2 of that. A ground acceleration that rises to 0.3 g and stays takes the overdamped hinge to
// 0.001 + 1000/100000 = 0.011 rad, a ductility of 11.
const pierDeck = `
title: "</script><b>橋脚 & pier"
dimension: 3
nodes: {foot: [0, 0, 0], "<i>top": [0, 10, 0]}
weights: {"<i>top": 1000}
laws: {hinge: {type: bilinear, k: 2.0e+6, fy: 2000, ratio: 0.05}}
elements:
  "</script><u>": {type: spring, nodes: [foot], ux: rigid, uy: rigid, uz: rigid, rx: hinge, ry: rigid, rz: hinge, damping: 0.05}
  pier: {type: beam, nodes: [foot, "<i>top"], section: {E: 1.0e+9, A: 1, Iz: 100, Iy: 100, G: 1.0e+9, J: 1}}
motions: {ramp: {file: ramp.txt, units: g, dt: 1}}
analyses:
  modes: {type: modal, count: 2}
  push: {type: pushover, direction: ux, control: "<i>top", to: [0.2], step: 0.01}
  a: &a {type: history, motion: {ux: ramp}, dt: 0.02, damping: {type: rayleigh, mass: 8, stiffness: 0}}
  b: {<<: *a, dt: 0.025}
  c: {<<: *a, dt: 0.04}
  both: {type: compare}
  check: {type: verification, motions: {m: {analyses: [a], level: 2}}, ductility: [{elements: ["</script><u>"], limit: LIMIT}]}
`

func withPier(t *testing.T, limit string) {
	t.Chdir(t.TempDir())
	for name, content := range map[string]string{"pier.yaml": strings.Replace(pierDeck, "LIMIT", limit, 1), "ramp.txt": "0\n" + strings.Repeat("0.3\n", 10)} {
		if err := os.WriteFile(name, []byte(content), 0o666); err != nil {
			t.Fatal(err)
		}
	}
}

func reportHas(t *testing.T, folder string, words ...string) string {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(folder, "report.html"))
	if err != nil {
		t.Fatal(err)
	}
	for _, word := range words {
		if !strings.Contains(string(data), word) {
			t.Errorf("%s: the report lacks %q", folder, word)
		}
	}
	if _, after, found := strings.Cut(string(data), "%!"); found {
		t.Errorf("%s: the report has a wrong format: %.80s", folder, after)
	}
	return string(data)
}

func filesIn(t *testing.T, folder string) map[string]string {
	t.Helper()
	files := map[string]string{}
	err := fs.WalkDir(os.DirFS(folder), ".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		data, err := os.ReadFile(filepath.Join(folder, path))
		files[path] = string(data)
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return files
}

func TestTheReportOpensWithTheVerdictAndTheDamage(t *testing.T) {
	withPier(t, "12")
	expect(t, exitDone, []string{"report.html"}, "run", "pier.yaml", "-o", "en")
	// The period is 2π·√(m·h²/k). The checksum is from sha256sum.
	reportHas(t, "en", "OK: 1 of 1 checks passed", "μ = 11.00", "0.449 s", "343dd970631698e81ecbdf5f86642543b659840b33e79b12411bdacc5746d56d")
	exists(t, true, "en/damage.svg", "en/a/loop-1.svg", "en/both/overlay-3.svg")

	withPier(t, "10")
	expect(t, exitDone, nil, "run", "pier.yaml", "-o", "ja", "--lang", "ja")
	reportHas(t, "ja", `lang="ja"`, "照査結果 NG", "時刻歴応答解析", "レーリー減衰")
	expect(t, exitBadInput, []string{"en or ja"}, "run", "pier.yaml", "--lang", "fr")
}

func TestAnIncompleteRunHasNoVerdict(t *testing.T) {
	inFolder(t)
	expect(t, exitIncomplete, nil, "run", "weak.yaml", "-o", "out")
	reportHas(t, "out", "INCOMPLETE: 1 of 1 analyses", "No verdict", "any results below stop short")
}

func TestResultsDependOnNeitherThreadsNorTheReport(t *testing.T) {
	withPier(t, "12")
	expect(t, exitDone, nil, "run", "pier.yaml", "-o", "one", "--threads", "1")
	printed := expect(t, exitDone, nil, "run", "pier.yaml", "-o", "all")
	expect(t, exitDone, nil, "run", "pier.yaml", "-o", "bare", "--no-report")
	expect(t, exitBadInput, []string{"1 or more"}, "run", "pier.yaml", "--threads", "0")
	one := filesIn(t, "one")
	if !maps.Equal(one, filesIn(t, "all")) {
		t.Error("the files depend on the threads")
	}
	for name, content := range filesIn(t, "bare") {
		if kind := filepath.Ext(name); kind == ".html" || kind == ".svg" || kind != ".taishin-files" && one[name] != content {
			t.Errorf("%s is there without a report, or differs", name)
		}
	}
	for _, heading := range []string{"\nmodes (", "\npush (", "\na (", "\nb (", "\nc (", "\nboth (", "\ncheck ("} {
		var found bool
		if _, printed, found = strings.Cut(printed, heading); !found {
			t.Fatalf("%q is out of order", heading)
		}
	}
}

func TestFibreBeamsGiveTheSameOnAnyThreads(t *testing.T) {
	deck := shared.Path(t, "cases/speed-fibre/deck.yaml")
	t.Chdir(t.TempDir())
	expect(t, exitDone, nil, "run", deck, "-o", "one", "--no-report", "--threads", "1")
	expect(t, exitDone, nil, "run", deck, "-o", "all", "--no-report")
	if !maps.Equal(filesIn(t, "one"), filesIn(t, "all")) {
		t.Error("the files depend on the threads")
	}
}

func TestTheBridgeExamplesGiveSmallReports(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, name := range []string{"rigid-frame", "isolated"} {
		expect(t, exitDone, nil, "example", name)
		expect(t, exitDone, nil, "run", name+".yaml", "-o", name)
		if page := reportHas(t, name, "Damage", "Rayleigh curve", "Capacity curves, both ways, over the loops", "P1, moment", "Energy balance", "bridge.piers.P1"); len(page) > 5e6 {
			t.Errorf("%s: %d bytes", name, len(page))
		}
	}
}
