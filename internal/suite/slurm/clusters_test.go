//go:build unix

package slurm

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// mockSlurm leaves only mock programs on the PATH, and returns what reads their calls.
// The array goes to the cluster "far", and the gathering job ends with the exit code.
func mockSlurm(t *testing.T, gathering string) (calls func() []string) {
	dir := t.TempDir()
	for name, script := range map[string]string{
		"scontrol": `case "$1" in --clusters=far) echo MaxArraySize = 5;; *) echo MaxArraySize = 100;; esac`,
		"sbatch":   `case "$*" in *--array*) echo '41;far';; *) echo '42;far'; exit ` + gathering + `;; esac`,
		"scancel":  "",
	} {
		script = "#!/bin/sh\necho " + name + ` "$@" >> "$CALLS"` + "\n" + script + "\n"
		if err := os.WriteFile(filepath.Join(dir, name), []byte(script), 0o777); err != nil {
			t.Fatal(err)
		}
	}
	t.Setenv("PATH", dir)
	t.Setenv("CALLS", filepath.Join(dir, "calls"))
	return func() []string {
		data, _ := os.ReadFile(filepath.Join(dir, "calls"))
		return strings.Split(strings.TrimSpace(string(data)), "\n")
	}
}

func TestTheGatheringJobFollowsTheArrayToItsCluster(t *testing.T) {
	for _, options := range [][]string{{"--clusters=near,far"}, {"-M", "near,far"}, {"-Mfar"}} {
		calls := mockSlurm(t, "0")
		jobs, err := Submit(t.Context(), Work{Shards: 32, Options: options})
		if want := (Jobs{Array: "41", Gather: "42", Cluster: "far", Shards: 5}); err != nil || jobs != want {
			t.Errorf("%q: %+v, %v", options, jobs, err)
		}
		if all := calls(); !strings.HasSuffix(all[len(all)-1], "--dependency=afterany:41 --clusters=far") {
			t.Errorf("%q: %q", options, all)
		}
	}
}

func TestTheArrayIsCancelledOnItsOwnCluster(t *testing.T) {
	calls := mockSlurm(t, "1")
	_, err := Submit(t.Context(), Work{Shards: 32, Options: []string{"--clusters=near,far"}})
	if all := calls(); err == nil || all[len(all)-1] != "scancel --clusters=far 41" {
		t.Errorf("%q, %v", all, err)
	}
}
