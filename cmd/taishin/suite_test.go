package main

import (
	"os"
	"strconv"
	"strings"
	"testing"
)

func TestSuiteShardAndGather(t *testing.T) {
	inFolder(t)
	writeShaken(t, 1)
	writeFile(t, "s.yaml", "deck: shaken.yaml\nscales: [1, 2]")
	expect(t, exitDone, []string{"2 runs computed", "s-results"}, "suite", "s.yaml", "--threads", "1", "--lang", "ja")
	exists(t, true, "s-results/runs.csv", "s-results/report.html")
	expect(t, exitDone, []string{"Shard 1/2: 1 run computed"}, "suite", "s.yaml", "--shard", "1/2", "-o", "parts")
	expect(t, exitIncomplete, []string{"1 of 2 runs are missing"}, "gather", "s.yaml", "-o", "parts")
	expect(t, exitDone, nil, "suite", "s.yaml", "--shard=2/2", "-o", "parts")
	expect(t, exitDone, []string{"2 kept"}, "gather", "s.yaml", "-o", "parts", "--no-report")
	exists(t, false, "parts/report.html", "parts/INCOMPLETE.txt")
	writeFile(t, "s.yaml", "deck: shaken.yaml\nrecords: [step, gone.AT2]")
	expect(t, exitIncomplete, []string{"0 runs computed", "1 of 2 runs gave no answer"}, "suite", "s.yaml")
}

func TestSuiteMisuseIsExplained(t *testing.T) {
	inFolder(t)
	writeShaken(t, 1)
	writeFile(t, "s.yaml", "deck: shaken.yaml")
	for args, want := range map[string]string{
		"--shard 0/2": "from 1 to N", "--shard 3/2": "from 1 to N", "--shard 2": "from 1 to N", "--shard 1/2 --slurm": "not both",
		"--jobs 3": "go with --slurm", "--slurm --jobs 0": "1 or more", "--slurm --threads 1": "cpus-per-task", "--threads 0": "1 or more",
	} {
		t.Setenv("PATH", "")
		expect(t, exitBadInput, []string{want}, append([]string{"suite", "s.yaml"}, strings.Fields(args)...)...)
	}
	expect(t, exitBadInput, []string{"no suite file"}, "suite", "shaken.yaml")
	exists(t, false, "s-results", "shaken-results")
	expect(t, exitIncomplete, []string{"no scontrol on the PATH"}, "suite", "s.yaml", "--slurm")
}

func writeFile(t *testing.T, path, content string) {
	t.Helper()
	if err := os.WriteFile(path, []byte(content), 0o666); err != nil {
		t.Fatal(err)
	}
}

// writeShaken writes shaken.yaml, whose history takes so many thousand steps.
func writeShaken(t *testing.T, thousands int) {
	model, _, _ := strings.Cut(springDeck, "analyses")
	writeFile(t, "shaken.yaml", model+`
motions: {step: {file: step.txt, units: gal, dt: 0.01}}
outputs: {top: {node: n, displacement: ux}}
analyses: {quake: {type: history, motion: {ux: step}, dt: 0.001, duration: `+strconv.Itoa(thousands)+`}}`)
}
