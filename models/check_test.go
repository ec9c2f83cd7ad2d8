package models

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// deckWithMotion writes a deck whose history takes its length from one motion, beside a record of 4 s.
func deckWithMotion(t *testing.T, length, motion string) string {
	t.Helper()
	record := "units = gal, dt = 0.01\n"
	for i := range 401 {
		record += fmt.Sprintln(math.Sin(0.001 * float64(i*i)))
	}
	folder := t.TempDir()
	for name, content := range map[string]string{"chirp.txt": record, "deck.yaml": fmt.Sprintf(`
units: {length: %s}
dimension: 2
nodes: {n: [0, 0]}
masses: {n: {ux: 1}}
elements: {s: {type: spring, nodes: [n], ux: 100, uy: rigid, rz: rigid}}
motions: {m: {%s}}
analyses: {quake: {type: history, motion: {ux: m}}}
`, length, motion)} {
		if err := os.WriteFile(filepath.Join(folder, name), []byte(content), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	return filepath.Join(folder, "deck.yaml")
}

var matchedMotions = []string{
	"seed: 3, match: jra-type-2-II, duration: 10.004",
	"seed: 3, match: {type: eurocode-8, ground: C, ag: 0.25 g}, duration: 12, dt: 0.02, peak: 300 gal",
	"file: chirp.txt, match: jra-type-1-I, range: [0.1, 1], trim: [1, 4]",
}

func TestAMotionIsTheSameInAnyUnits(t *testing.T) {
	for _, motion := range matchedMotions {
		var want []float64
		for _, length := range []string{"m", "mm", "in"} {
			deck, err := Load(deckWithMotion(t, length, motion))
			if err != nil {
				t.Fatal(err)
			}
			m := deck.Motions[0].Scaled(deck.Units.Metres)
			if want == nil {
				want = m.Acceleration
			}
			for i, a := range m.Acceleration {
				if !(math.Abs(a-want[i]) < 1e-9*m.Peak()) {
					t.Fatalf("%s: in %s sample %d is %.12g m/s², and in m %.12g", motion, length, i, a, want[i])
				}
			}
		}
	}
}

func TestCheckMatchesNoMotion(t *testing.T) {
	for _, motion := range matchedMotions {
		path := deckWithMotion(t, "m", motion)
		checked, err := Check(path)
		if err != nil {
			t.Fatal(err)
		}
		loaded, err := Load(path)
		if err != nil {
			t.Fatal(err)
		}
		got, want := checked.Analyses[0].Plan.(History), loaded.Analyses[0].Plan.(History)
		if got.Step != want.Step || got.Duration != want.Duration || len(checked.Files) != len(loaded.Files) {
			t.Errorf("%s: the history has %g s by %g s, want %g by %g", motion, got.Duration, got.Step, want.Duration, want.Step)
		}
		m := checked.Motions[0]
		if m.Peak() != 0 || m.Target == nil || !strings.Contains(m.Source, "to be matched") || checked.Warnings != nil {
			t.Errorf("%s: it has the peak %g, from %s, with the warnings %q", motion, m.Peak(), m.Source, checked.Warnings)
		}
	}
}

func TestCheckFindsTheFaultsOfAMatch(t *testing.T) {
	for motion, words := range map[string]string{
		"seed: 1, match: jra-type-2-II, duration: 8":     "too short",
		"seed: 1, match: jra-type-2-II, dt: 0.05":        "below 0.125 s",
		"seed: 1, match: jra-type-2-II, duration: 90000": "200000 steps",
		"seed: 1, match: [[0, 1], [1, 1], [2, 0]]":       "not positive at 2",
		"file: chirp.txt, match: jra-type-2-II":          "too short",
		"file: absent.txt, match: jra-type-2-II":         "absent.txt",
	} {
		path := deckWithMotion(t, "m", motion)
		_, checking := Check(path)
		_, loading := Load(path)
		_, expanding := Expand(path)
		said := fmt.Sprint(checking)
		if !strings.Contains(said, words) || said != fmt.Sprint(loading) || said != fmt.Sprint(expanding) {
			t.Errorf("%s: check says %v, load %v, and expand %v", motion, checking, loading, expanding)
		}
	}
}
