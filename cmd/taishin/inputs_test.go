package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func save(t *testing.T, namesAndContents ...string) {
	t.Helper()
	for i := 0; i < len(namesAndContents); i += 2 {
		name := namesAndContents[i]
		_ = os.MkdirAll(filepath.Dir(name), 0o777)
		if err := os.WriteFile(name, []byte(namesAndContents[i+1]), 0o666); err != nil {
			t.Fatal(err)
		}
	}
}

func holds(t *testing.T, path, want string) {
	t.Helper()
	if data, err := os.ReadFile(path); !strings.Contains(string(data), want) {
		t.Errorf("%s lacks %q: %v\n%.500s", path, want, err, data)
	}
}

const shortRecord = "time,acc (gal)\n0,0\n0.01,640\n0.02,\"1,250\"\n0.03,720\n0.04,0\n"

// shakenBy returns a deck with a motion of these keys.
func shakenBy(keys string) string {
	return "dimension: 2\nnodes: {n: [0, 0]}\nmasses: {n: {ux: 1}}\nelements: {s: {type: spring, nodes: [n], ux: 100}}\n" +
		"outputs: {u: {node: n, displacement: ux}}\nmotions: {m: {" + keys + "}}\nanalyses: {quake: {type: history, motion: {ux: m}}}\n"
}

func TestNoCommandRemovesOrReplacesWhatItReads(t *testing.T) {
	t.Chdir(t.TempDir())
	const made = "results/spectra/motion-1.csv"
	save(t, "r.csv", shortRecord, "own.yaml", shakenBy("file: r.csv"), "deck.yaml", shakenBy("file: "+made),
		"suite.yaml", "deck: own.yaml\nrecords: [r.csv, results/spectra/*.csv]\n")
	expect(t, exitDone, nil, "spectrum", "r.csv", "--scale", "2", "--periods", "1", "--no-report")
	commands := [][]string{
		{"run", "deck.yaml", "--out", "results"}, {"spectrum", made}, {"suite", "suite.yaml", "--out", "./results/"},
		{"suite", "suite.yaml", "--out", "results", "--shard", "1/2"}, {"gather", "suite.yaml", "--out", "results"},
		{"export", "own.yaml", "--to", "opensees", "--out", "own.yaml"}, {"export", "own.yaml", "--to", "opensees", "--out", "results/../r.csv"},
	}
	if os.Symlink("results", "link") == nil && os.Symlink(made, "soft.csv") == nil && os.Link("own.yaml", "hard.yaml") == nil {
		commands = append(commands, []string{"run", "deck.yaml", "--out", "link"}, []string{"spectrum", "soft.csv"},
			[]string{"export", "own.yaml", "--to", "opensees", "--out", "hard.yaml"})
	}
	save(t, "kept/1/deck.yaml", shakenBy("file: ../../r.csv"))
	commands = append(commands, []string{"bench", "viaduct:2", "kept/1/deck.yaml", "--keep", "kept"})
	for _, args := range commands {
		expect(t, exitBadInput, []string{"is an input"}, args...)
		exists(t, true, made, "results/summary.json")
		holds(t, "own.yaml", "quake")
		holds(t, "r.csv", shortRecord)
	}
	// An input that no run wrote may lie among the results.
	save(t, "results/deck.yaml", shakenBy("file: ../r.csv"))
	expect(t, exitDone, nil, "run", "results/deck.yaml", "--out", "results", "--no-report")
	exists(t, true, "results/deck.yaml")
}

func TestNotesOnARecordReachTheUser(t *testing.T) {
	t.Chdir(t.TempDir())
	const note = "is read as 1250"
	save(t, "records/r.csv", shortRecord, "records/Thumbs.db", "\x00", "records/desktop.ini", "[a]", "records/~$r.xlsx", "\x00",
		"deck.yaml", shakenBy("file: records/r.csv"), "plain.csv", strings.Replace(shortRecord, `"1,250"`, "1250", 1),
		"plain.yaml", shakenBy("file: plain.csv"), "suite.yaml", "deck: plain.yaml\nrecords: records\n",
		"table.csv", "T,Sa (gal)\n0.1,962\n0.3,\"1,250\"\n2.0,348\n")
	expect(t, exitDone, []string{"warning: ", note}, "check", "deck.yaml")
	expect(t, exitDone, []string{"warning: ", note}, "motion", "records/r.csv")
	for _, args := range [][]string{
		{"run", "deck.yaml"}, {"suite", "suite.yaml"}, {"spectrum", "records/r.csv", "--periods", "1"},
		{"spectrum", "--design", "{type: table, file: table.csv}"},
	} {
		expect(t, exitDone, []string{"warning: ", note}, append(args, "--out", "out", "--no-report")...)
		holds(t, "out/summary.json", note)
	}
}

func TestAChannelIsChosenByItsNumberOrDirection(t *testing.T) {
	t.Chdir(t.TempDir())
	channel := func(name string) string {
		return "Corrected accelerogram\nChan " + name + "\n2 points of accel data equally spaced at .01 sec, in cm/sec2\n1.0 2.0\n/&\n"
	}
	save(t, "r.v2", channel("2: 90 Deg")+channel("5: Up")+channel("17: 90 Deg"))
	for component, want := range map[string]string{"2": "component 2)", "17": "component 17)", "up": "component 5)", "3": "has no channel 3"} {
		save(t, "deck.yaml", shakenBy("file: r.v2, component: "+component))
		expect(t, exitDone, []string{want}, "check", "deck.yaml")
	}
	save(t, "deck.yaml", shakenBy("file: r.v2, component: 90"))
	expect(t, exitBadInput, []string{"choose one: 2 (90), 17 (90)"}, "check", "deck.yaml")
}

func TestASuiteFileTakesUnits(t *testing.T) {
	t.Chdir(t.TempDir())
	suite := "deck: deck.yaml\nintensity: pgv\nlevels: [50 kine]\ndirections: [180 deg]\nlimits: {a: {displacement: 1 mm, peak_u: 2 cm}}\n" +
		"random: {samples: 2, seed: 1, parameters: {elements.s.ux: {type: uniform, from: 0.1 kN/mm, to: 0.2 kN/mm}}}\n"
	save(t, "r.csv", shortRecord, "deck.yaml", shakenBy("file: r.csv, trim: [0, 30 ms]"), "suite.yaml", suite)
	expect(t, exitDone, nil, "suite", "suite.yaml", "--out", "out", "--no-report")
	holds(t, "out/runs.csv", " kN/mm")
	for old, wrong := range map[string]string{"2 cm": "2 kN", "50 kine": "50 gal", "0.2 kN/mm": "200"} {
		save(t, "suite.yaml", strings.Replace(suite, old, wrong, 1))
		expect(t, exitBadInput, []string{"unit"}, "suite", "suite.yaml")
	}
}

func TestFlagsTakeTheHomeFolderAndUnits(t *testing.T) {
	home := t.TempDir()
	t.Chdir(t.TempDir())
	t.Setenv("HOME", home)
	t.Setenv("USERPROFILE", home)
	if err := os.WriteFile(filepath.Join(home, "a.txt"), []byte("0\n1.5\n-2\n0\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	expect(t, exitDone, []string{`"dt": 0.02`}, "motion", "~/a.txt", "--units", "gal", "--dt", "20ms", "--json")
	expect(t, exitBadInput, []string{"not a unit of time"}, "motion", "~/a.txt", "--units", "gal", "--dt", "20mm")
	expect(t, exitDone, nil, "example", "arch", "--out=~/decks")
	if _, err := os.Stat(filepath.Join(home, "decks", "arch.yaml")); err != nil {
		t.Error(err)
	}
}

func TestAFolderAmongRecordsIsNotPassedOverInSilence(t *testing.T) {
	t.Chdir(t.TempDir())
	save(t, "records/r.csv", shortRecord, "records/kobe/r.csv", shortRecord,
		"deck.yaml", shakenBy("file: records/r.csv"), "suite.yaml", "deck: deck.yaml\nrecords: records\n")
	expect(t, exitDone, []string{"are not searched: kobe"}, "suite", "suite.yaml", "--no-report")
}
