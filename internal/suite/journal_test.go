package suite

import (
	"context"
	"fmt"
	"os"
	"strings"
	"testing"
)

const grid = "records: records\nscales: [1, 4]\nsweep: {laws.spring.k: [100, 200]}\n"

func TestAChangeRerunsWhatItAffectsAndNoMore(t *testing.T) {
	inFolder(t, oscillator)
	edit := func(old, with string) func() {
		return func() { write(t, "deck.yaml", strings.Replace(contents(t, "deck.yaml"), old, with, 1)) }
	}
	for i, c := range []struct {
		change func()
		suite  string
		runs   int
	}{
		{func() {}, grid, 8},
		{func() {}, grid + "limits: {a: {displacement: 0.1}}\nintensity: pgv", 0},
		{edit("dimension: 2", "title: New  # and a comment\ndimension:   2"), grid, 0},
		{edit("to: 0.5", "to: 0.6"), grid, 0},
		{edit("k: 100", "k: 999"), grid, 0},
		{func() { _ = os.Rename("records/two.txt", "records/zwei.txt") }, grid, 0},
		{func() { write(t, "records/zwei.txt", steady(2.1, 2)) }, grid, 4},
		{func() {}, strings.Replace(grid, "200]", "200, 300]", 1), 4},
		{func() {}, strings.Replace(grid, "4]", "3]", 1), 4},
		{func() {}, grid + "collapse: {peak_force: 9}", 8},
		{edit("fy: 10", "fy: 11"), grid, 8},
		{edit("dt: 0.002", "dt: 0.002, damping: {type: rayleigh, mass: 1}"), grid, 8},
	} {
		c.change()
		if printed := perform(t, c.suite); !strings.Contains(printed, fmt.Sprintf("\n%d runs computed", c.runs)) {
			t.Errorf("change %d: want %d runs:\n%s", i, c.runs, printed)
		}
		if err := Run(t.Context(), load(t, c.suite), quiet(fmt.Sprint(i))); err != nil || contents(t, fmt.Sprint(i, "/runs.csv")) != contents(t, "out/runs.csv") {
			t.Errorf("change %d: the table differs from that of a new folder; %v", i, err)
		}
	}
}

func TestAJournalCutAnywhereResumesToTheSameTable(t *testing.T) {
	inFolder(t, oscillator)
	const suite, path = "ida: {from: 4, to: 8, tolerance: 0.2, points: 2}\nlimits: {a: {displacement: 0.2}}", "out/suite-state/runs-1-of-1.jsonl"
	perform(t, suite)
	want, journal := contents(t, "out/runs.csv"), contents(t, path)
	cuts := []int{len(journal) - 1, len(journal) - 2}
	for cut := 0; cut < len(journal); cut += 53 {
		cuts = append(cuts, cut)
	}
	for _, cut := range cuts {
		write(t, path, journal[:cut])
		if perform(t, suite); contents(t, "out/runs.csv") != want {
			t.Fatalf("cut at %d, the table differs", cut)
		}
		mentions(t, perform(t, suite), "\n0 runs computed")
	}
	write(t, path, `{"format": 2, "key": {}}`)
	mentions(t, perform(t, suite), "has format 2", "upgrade Taishin")
}

func TestShardsGatherToTheSameTables(t *testing.T) {
	inFolder(t, oscillator)
	perform(t, grid)
	s := load(t, grid)
	for i, missing := range []string{"8 of 8", "5 of 8", "2 of 8"} {
		mentions(t, fmt.Sprint(Gather(t.Context(), s, quiet("parts"))), missing+" runs are missing")
		mentions(t, contents(t, "parts/INCOMPLETE.txt"), "missing")
		if err := RunShard(t.Context(), s, Shard{i + 1, 3}, quiet("parts")); err != nil {
			t.Fatal(err)
		}
	}
	if err := Gather(t.Context(), s, quiet("parts")); err != nil {
		t.Fatal(err)
	}
	for _, name := range []string{"runs.csv", "statistics.csv", "fragility.csv", "summary.json"} {
		if contents(t, "parts/"+name) != contents(t, "out/"+name) {
			t.Errorf("%s differs", name)
		}
	}
	running, err := openJournal("parts/"+StateFolder, Shard{2, 3})
	if err != nil {
		t.Fatal(err)
	}
	mentions(t, fmt.Sprint(RunShard(t.Context(), s, Shard{2, 3}, quiet("parts"))), "shard 2/3 is already running")
	_ = running.close()
}

func TestAnInterruptedSuiteLeavesNoOldTable(t *testing.T) {
	inFolder(t, oscillator)
	perform(t, grid)
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	mentions(t, fmt.Sprint(Run(ctx, load(t, "scales: 3"), quiet("out"))), "interrupted", "resumes")
	mentions(t, contents(t, "out/INCOMPLETE.txt"), "interrupted")
	if _, err := os.Stat("out/runs.csv"); err == nil {
		t.Error("the earlier table is still there")
	}
}
