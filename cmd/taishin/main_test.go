package main

import (
	"context"
	"encoding/json"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func call(ctx context.Context, args ...string) (code int, stdout, stderr string) {
	var out, errs strings.Builder
	code = execute(ctx, append([]string{"taishin"}, args...), &out, &errs)
	return code, out.String(), errs.String()
}

// expect runs a command in the test's folder and checks its exit code and what it prints.
func expect(t *testing.T, want int, words []string, args ...string) string {
	t.Helper()
	code, stdout, stderr := call(t.Context(), args...)
	for _, word := range words {
		if !strings.Contains(stdout+stderr, word) {
			code = -1
		}
	}
	if code != want {
		t.Errorf("%q: want exit %d and %q, got:\n%s%s", args, want, words, stdout, stderr)
	}
	return stdout
}

func exists(t *testing.T, want bool, paths ...string) {
	t.Helper()
	for _, path := range paths {
		if _, err := os.Stat(path); (err == nil) != want {
			t.Errorf("%s: want it there: %t; %v", path, want, err)
		}
	}
}

const springDeck = `
dimension: 2
nodes: {n: [0, 0]}
masses: {n: {ux: 1}}
loads: {pull: {n: {ux: 5}}}
elements: {s: {type: spring, nodes: [n], ux: {type: bilinear, k: 100, fy: 10, ratio: 0}}}
analyses: {pull: {type: static, load: pull}}
`

// inFolder moves the test to a new folder with a few inputs.
func inFolder(t *testing.T) {
	t.Chdir(t.TempDir())
	for name, content := range map[string]string{
		"good deck.yaml": springDeck, "weak.yaml": strings.Replace(springDeck, "ux: 5", "ux: 50", 1),
		"bad.yaml": strings.NewReplacer("masses", "mases", "fy", "fu").Replace(springDeck), "step.txt": strings.Repeat("200\n", 301),
	} {
		if err := os.WriteFile(name, []byte(content), 0o666); err != nil {
			t.Fatal(err)
		}
	}
}

func TestRunAndCheck(t *testing.T) {
	inFolder(t)
	expect(t, exitDone, []string{"No faults"}, "check", "good deck.yaml")
	exists(t, false, "good deck-results")
	expect(t, exitDone, []string{"0.05 m"}, "run", "good deck.yaml")
	expect(t, exitDone, nil, "run", "good deck.yaml", "--out", "結果", "--plain")
	exists(t, true, "good deck-results/summary.json", "結果/pull/outputs.csv")
	expect(t, exitBadInput, []string{"bad.yaml:4", `"masses"?`, "bad.yaml:6", `"fy"?`}, "check", "bad.yaml")
	expect(t, exitBadInput, nil, "run", "--out=結果", "bad.yaml")
	exists(t, true, "結果/pull/outputs.csv")
	expect(t, exitIncomplete, []string{"INCOMPLETE", `node "n", ux`}, "run", "weak.yaml", "-o", "結果")
	expect(t, exitIncomplete, []string{"result folder"}, "run", "good deck.yaml", "--out", "bad.yaml")
}

func TestMisuseIsExplained(t *testing.T) {
	inFolder(t)
	expect(t, exitDone, []string{"run", "check"})
	expect(t, exitDone, []string{"--out"}, "run", "x", "--help")
	expect(t, exitBadInput, []string{"no command"}, "solve")
	expect(t, exitBadInput, []string{"taishin run DECK"}, "run")
	expect(t, exitBadInput, []string{"no such file"}, "run", "none.yaml")
	expect(t, exitBadInput, []string{"not defined", "--help"}, "run", "weak.yaml", "--output", "x")
	expect(t, exitBadInput, []string{"needs an argument"}, "run", "weak.yaml", "--out")
	expect(t, exitBadInput, []string{"give dt"}, "motion", "step.txt", "--units", "gal")
	expect(t, exitBadInput, []string{"write 5% as 0.05"}, "spectrum", "--design", "jra-type-2-I", "--damping", "5")
}

func TestMotionAndSpectrum(t *testing.T) {
	inFolder(t)
	var described struct {
		Components []struct{ Dt, Points, Peak float64 }
	}
	if err := json.Unmarshal([]byte(expect(t, exitDone, nil, "motion", "step.txt", "--json", "--units", "gal", "--dt", "0.01")), &described); err != nil {
		t.Fatal(err)
	}
	if c := described.Components[0]; c.Dt != 0.01 || c.Points != 301 || c.Peak != 2 {
		t.Errorf("%+v", c)
	}
	// Undamped, a sudden 2 m/s² gives twice that, and a ductility of 4 at 16/7 m/s².
	expect(t, exitDone, []string{"0.1013", "0.2331", "17.5"}, "spectrum", "step.txt", "--units", "gal", "--dt", "0.01", "--periods", "0,1",
		"--damping", "0", "--ductility", "4", "--design", "{type: jra, motion: type-2, ground: II, damping: 0.05}", "--png")
	for _, name := range []string{"elastic.csv", "inelastic.csv", "design.csv", "acceleration.svg", "reduction.png"} {
		exists(t, true, filepath.Join("results", "spectra", name))
	}
	if err := json.Unmarshal([]byte(expect(t, exitDone, nil, "motion", "results/spectra/motion-1.csv", "--json")), &described); err != nil ||
		math.Abs(described.Components[0].Peak-2) > 1e-9 {
		t.Errorf("the motion reads back as %+v: %v", described, err)
	}
}
