//go:build unix

package main

import (
	"bytes"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"
)

// asProgram, in the environment, makes the test binary act as taishin.
const asProgram = "TAISHIN_TEST_AS_PROGRAM"

func TestMain(m *testing.M) {
	if os.Getenv(asProgram) != "" {
		main()
	}
	os.Exit(m.Run())
}

// process is the program, running by itself.
type process struct {
	*exec.Cmd
	printed bytes.Buffer
}

// launch starts it from a shell, after any commands of that shell.
func launch(t *testing.T, before string, args ...string) *process {
	t.Helper()
	self, err := os.Executable()
	p := &process{Cmd: exec.CommandContext(t.Context(), "/bin/sh", append([]string{"-c", before + "\n" + `exec "$0" "$@"`, self}, args...)...)}
	p.Env, p.Stdout, p.Stderr = append(os.Environ(), asProgram+"=1"), &p.printed, &p.printed
	if err == nil {
		err = p.Start()
	}
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func (p *process) end() (code int, printed string) {
	_ = p.Wait() // The code tells.
	return p.ProcessState.ExitCode(), p.printed.String()
}

func await(t *testing.T, what string, holds func() bool) {
	t.Helper()
	for giveUp := time.Now().Add(5 * time.Minute); !holds(); time.Sleep(2 * time.Millisecond) {
		if time.Now().After(giveUp) {
			t.Fatalf("waited in vain for %s", what)
		}
	}
}

func textOf(path string) string {
	data, _ := os.ReadFile(path)
	return string(data)
}

func TestCtrlCKeepsWhatWasComputedAndASecondRunIsRefused(t *testing.T) {
	inFolder(t)
	writeShaken(t, 9000)
	p := launch(t, "", "run", "shaken.yaml", "-o", "out", "--no-report")
	await(t, "the first rows", func() bool { return textOf("out/quake/outputs.csv") != "" })
	_ = p.Process.Signal(syscall.SIGSTOP)
	expect(t, exitIncomplete, []string{"in use by another run"}, "run", "good deck.yaml", "-o", "out")
	_, _ = p.Process.Signal(os.Interrupt), p.Process.Signal(syscall.SIGCONT)
	code, printed := p.end()
	rows := textOf("out/quake/outputs.csv")
	if code != exitIncomplete || !strings.Contains(textOf("out/quake/INCOMPLETE.txt"), "interrupted") ||
		!strings.Contains(textOf("out/summary.json"), `"complete": false`) || !strings.HasSuffix(rows, "\n") || !strings.Contains(rows, "\n1,") {
		t.Errorf("exit %d, with %d bytes of rows:\n%s", code, len(rows), printed)
	}
}

func TestAKilledRunIsMarkedAndTheNextLeavesNothingOfIt(t *testing.T) {
	inFolder(t)
	writeShaken(t, 9000)
	expect(t, exitDone, nil, "run", "good deck.yaml", "-o", "out")
	writeFile(t, "out/pull/notes.txt", "mine")
	p := launch(t, "", "run", "shaken.yaml", "-o", "out", "--no-report")
	await(t, "the first rows", func() bool { return textOf("out/quake/outputs.csv") != "" })
	_ = p.Process.Kill()
	if p.end(); !strings.Contains(textOf("out/summary.json"), `"complete": false`) {
		t.Error("the summary does not say that the run is incomplete")
	}
	exists(t, true, "out/quake/INCOMPLETE.txt")
	exists(t, false, "out/pull/outputs.csv", "out/report.html")
	expect(t, exitDone, nil, "run", "good deck.yaml", "-o", "out")
	exists(t, false, "out/quake")
	exists(t, true, "out/pull/notes.txt")
}

// A limit on the size of files fails a write part-way, as a full disk does.
func TestAFullDiskIsAnErrorAndLeavesNoShortFile(t *testing.T) {
	inFolder(t)
	writeShaken(t, 2)
	writeFile(t, "s.yaml", "deck: shaken.yaml\nscales: [1, 2, 3, 4, 5, 6, 7, 8]")
	for _, command := range [][]string{{"run", "shaken.yaml"}, {"suite", "s.yaml"}} {
		whole := command[0] + "-whole"
		expect(t, exitDone, nil, append(command, "-o", whole)...)
		for _, blocks := range []int{0, 1, 3, 16} {
			out := fmt.Sprint(command[0], blocks)
			code, printed := launch(t, fmt.Sprint("ulimit -f ", blocks), append(command, "-o", out)...).end()
			if code != exitIncomplete || !strings.Contains(printed, "file too large") {
				t.Errorf("%s: exit %d:\n%s", out, code, printed)
			}
			_ = fs.WalkDir(os.DirFS(out), ".", func(name string, _ fs.DirEntry, _ error) error {
				got, isMarked := textOf(filepath.Join(out, name)), textOf(filepath.Join(out, filepath.Dir(name), "INCOMPLETE.txt")) != ""
				if filepath.Ext(name) == ".csv" && got != textOf(filepath.Join(whole, name)) && (!isMarked || !strings.HasSuffix(got, "\n")) {
					t.Errorf("%s/%s is short", out, name)
				}
				return nil
			})
			expect(t, exitDone, nil, append(command, "-o", out)...)
			sameFiles(t, whole, out, map[string]string{"run": "quake/outputs.csv", "suite": "runs.csv"}[command[0]])
		}
	}
}

func sameFiles(t *testing.T, want, got string, names ...string) {
	t.Helper()
	for _, name := range names {
		if text := textOf(filepath.Join(want, name)); text == "" || text != textOf(filepath.Join(got, name)) {
			t.Errorf("%s differs between %s and %s", name, want, got)
		}
	}
}

const pierSuite = `
deck: isolated.yaml
records: [inland, gone.AT2]
scales: [0.5, 1, 2, 4]
random:
  samples: 6
  seed: 1
  parameters: {bridge.piers.P1.height: {type: uniform, from: 8, to: 12}}
limits: {yield: {hinge_ductility: 1}}
`

func TestASuiteGivesOneTableDirectlyKilledAndThroughSlurm(t *testing.T) {
	t.Chdir(t.TempDir())
	expect(t, exitDone, nil, "example", "isolated")
	writeFile(t, "s.yaml", pierSuite)
	tables := []string{"runs.csv", "statistics.csv", "fragility.csv"}
	expect(t, exitIncomplete, []string{"24 runs computed", "collapsed", "24 bad-record"}, "suite", "s.yaml", "-o", "direct", "--no-report")

	t.Run("killed", func(t *testing.T) {
		for _, runs := range []int{0, 3, 10, 24} {
			p := launch(t, "", "suite", "s.yaml", "-o", "killed")
			await(t, "the journal", func() bool { return strings.Count(textOf("killed/suite-state/runs-1-of-1.jsonl"), "\n") >= runs })
			_ = p.Process.Kill()
			p.end()
		}
		expect(t, exitIncomplete, []string{"0 runs computed, 24 kept"}, "suite", "s.yaml", "-o", "killed", "--no-report")
		sameFiles(t, "direct", "killed", tables...)
	})

	t.Run("slurm", func(t *testing.T) {
		// Only the cluster of .ci/with-slurm is used, never one that the machine belongs to.
		config := os.Getenv("TAISHIN_TEST_SLURM")
		if config == "" && os.Getenv("CI") != "" {
			t.Fatal("CI must run the tests through .ci/with-slurm")
		} else if config == "" {
			t.Skip("it needs the cluster of .ci/with-slurm")
		}
		t.Setenv("SLURM_CONF", config)
		t.Setenv(asProgram, "1")
		const out = "Slurm's 100%a"
		expect(t, exitIncomplete, []string{"invalid partition"}, "suite", "s.yaml", "-o", out, "--slurm", "--sbatch=--partition=none")
		// That cluster's MaxArraySize is 5.
		expect(t, exitDone, []string{"an array of 5"}, "suite", "s.yaml", "-o", out, "--slurm", "--sbatch=--time=10", "--sbatch=--comment=a,b")
		await(t, "the queue to empty", func() bool {
			time.Sleep(200 * time.Millisecond)
			queue, err := exec.Command("squeue", "--noheader").Output()
			return err != nil || len(queue) == 0
		})
		sameFiles(t, "direct", out, tables...)
		exists(t, true, out+"/report.html", out+"/suite-state/runs-5-of-5.jsonl")
	})
}

func TestShellsCompleteThroughTheirScripts(t *testing.T) {
	self, _ := os.Executable()
	bin := t.TempDir()
	if err := os.Symlink(self, filepath.Join(bin, "taishin")); err != nil {
		t.Fatal(err)
	}
	t.Setenv("PATH", bin+":"+os.Getenv("PATH"))
	t.Setenv(asProgram, "1")
	for shell, script := range map[string]string{
		"bash": `source <(taishin completion bash); COMP_WORDS=(taishin suite x --sl) COMP_CWORD=3; _taishin; echo "${COMPREPLY[@]}"`,
		"zsh":  `compdef() {}; compadd() { echo ${(P)2} }; source <(taishin completion zsh); words=(taishin suite x --sl) CURRENT=4; _taishin`,
		"fish": `taishin completion fish | source; complete -C 'taishin suite x --sl'`,
	} {
		t.Run(shell, func(t *testing.T) {
			if _, err := exec.LookPath(shell); err != nil && os.Getenv("CI") == "" {
				t.Skip(err)
			}
			t.Setenv("HOME", t.TempDir())
			if got, err := exec.Command(shell, "-c", script).CombinedOutput(); err != nil || string(got) != "--slurm\n" {
				t.Errorf("%q, %v", got, err)
			}
		})
	}
}
