package main

import (
	"encoding/json"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func TestExportCommand(t *testing.T) {
	t.Chdir(t.TempDir())
	deck := `
dimension: 2
nodes: {a: [0, 0]}
weights: {a: 1}
elements: {s: {type: spring, nodes: [a], ux: 5, uy: 5}}
analyses:
  "dead, alone": {type: static, load: dead}
  law: {type: law, law: 5, to: [1]}
`
	if err := os.WriteFile("deck.yaml", []byte(deck), 0o644); err != nil {
		t.Fatal(err)
	}
	expect(t, exitBadInput, []string{"--to opensees"}, "export", "deck.yaml")
	expect(t, exitBadInput, []string{`the analysis type law: analysis "law"`}, "export", "deck.yaml", "--to", "opensees", "--out", "deck.tcl")
	exists(t, false, "deck.tcl")
	expect(t, exitBadInput, []string{`no analysis "dead"`}, "export", "deck.yaml", "--to", "opensees", "--analysis", "dead")
	script := expect(t, exitDone, []string{`"dead, alone" {analysis1}`}, "export", "deck.yaml", "--to", "opensees", "--analysis", "dead, alone")
	expect(t, exitDone, nil, "export", "deck.yaml", "--to", "opensees", "--analysis", "dead, alone", "--out", "deck.tcl")
	if saved, err := os.ReadFile("deck.tcl"); string(saved) != script {
		t.Errorf("the file differs from what is printed; %v", err)
	}
}

func TestBenchRefusesBadInput(t *testing.T) {
	expect(t, exitBadInput, []string{"from 2 to 8000", `"bridge" is neither`, "repeat"}, "bench", "viaduct:1", "bridge", "--repeat", "0")
	expect(t, exitBadInput, []string{"for families"}, "bench", "peer_test.go", "--steps", "5")
	expect(t, exitBadInput, []string{"in place of histories"}, "bench", "--steps", "5", "--modes", "5")
	expect(t, exitBadInput, []string{"cannot be run", "a system, an algorithm", "tolerance"},
		"bench", "--peer", filepath.Join(t.TempDir(), "none"), "--peer-settings", "fast", "--tolerance", "0")
}

type benchFigures struct {
	Model                       string
	Freedoms, Steps, Iterations int
	Seconds                     float64
	Floor                       struct {
		Substitution, Product, Step float64
		PerStep                     float64 `json:"floors_per_step"`
	}
	Peer struct{ Seconds, Difference, Ratio float64 }
}

// TestBench needs the real program, which the command starts again for each run.
func TestBench(t *testing.T) {
	program := filepath.Join(t.TempDir(), "taishin.exe")
	if out, err := exec.Command("go", "build", "-o", program, ".").CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	bench := func(args ...string) ([]byte, error) {
		return exec.Command(program, append([]string{"bench", "--repeat", "1"}, args...)...).Output()
	}
	measure := func(t *testing.T, args ...string) benchFigures {
		var all struct{ Models []benchFigures }
		out, err := bench(append(args, "--json")...)
		if err != nil || json.Unmarshal(out, &all) != nil || len(all.Models) != 1 {
			t.Fatalf("%v\n%s", err, out)
		}
		return all.Models[0]
	}
	t.Run("figures", func(t *testing.T) {
		kept := t.TempDir()
		f := measure(t, "rigid-frame:2", "--steps", "300", "--histories", "2", "--threads", "2", "--keep", kept)
		floors := f.Floor.Step / (f.Floor.Substitution + f.Floor.Product)
		if f.Model != "rigid-frame:2" || f.Freedoms != 3*32 || f.Steps != 601 || f.Iterations < 601 || !(math.Abs(f.Floor.PerStep-floors) <= 1e-9*floors) {
			t.Errorf("%+v", f)
		}
		exists(t, true, filepath.Join(kept, "1", "deck.yaml"), filepath.Join(kept, "1", "taishin", "quake-2", "outputs.csv"))
	})
	t.Run("modes", func(t *testing.T) {
		if out, err := bench("viaduct:2", "--modes", "3"); err != nil || !strings.Contains(string(out), "floor: product") || strings.Contains(string(out), "floors a step") {
			t.Errorf("%v\n%s", err, out)
		}
	})
	t.Run("a peer without answers", func(t *testing.T) {
		if out, err := bench("rigid-frame:2", "--steps", "5", "--peer", program); err == nil || !strings.Contains(string(out), "whole process") || strings.Contains(string(out), "peer") {
			t.Errorf("%v\n%s", err, out)
		}
	})
	t.Run("OpenSees", func(t *testing.T) {
		peer := os.Getenv("TAISHIN_OPENSEES")
		if peer == "" {
			t.Skip("TAISHIN_OPENSEES does not name an OpenSees executable")
		}
		for _, model := range []string{"rigid-frame:2", "viaduct:2", "fibre:2", "space-frame:2"} {
			f := measure(t, model, "--steps", "400", "--peer", peer, "--peer-settings", "SparseSYM, Newton, NormUnbalance 1e-3")
			if f.Peer.Ratio != f.Peer.Seconds/f.Seconds || f.Peer.Ratio == 0 || f.Peer.Difference > 1e-4 {
				t.Errorf("%+v", f)
			}
		}
	})
}
