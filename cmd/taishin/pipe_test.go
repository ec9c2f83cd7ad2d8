//go:build unix

package main

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"strings"
	"testing"
)

func program(t *testing.T, args ...string) *exec.Cmd {
	t.Helper()
	self, err := os.Executable()
	if err != nil {
		t.Fatal(err)
	}
	command := exec.CommandContext(t.Context(), self, args...)
	command.Env = append(os.Environ(), asProgram+"=1")
	return command
}

func TestAClosedPipeEndsNoWork(t *testing.T) {
	t.Chdir(t.TempDir())
	save(t, "r.csv", shortRecord, "deck.yaml", shakenBy("file: r.csv"), "suite.yaml", "deck: deck.yaml\n")
	reader, writer, err := os.Pipe()
	if err = errors.Join(err, reader.Close()); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = writer.Close() })
	for _, args := range []string{"run deck.yaml -o run", "suite suite.yaml --shard 1/1 -o suite", "gather suite.yaml -o suite"} {
		command := program(t, append(strings.Fields(args), "--no-report")...)
		command.Stdout, command.Stderr = writer, writer
		if err := command.Run(); err != nil {
			t.Errorf("%s: %v", args, err)
		}
	}
	holds(t, "run/summary.json", `"complete": true`)
	exists(t, true, "suite/runs.csv")
}

func TestAPipedRecordIsReadOnceAndGetsItsChecksum(t *testing.T) {
	t.Chdir(t.TempDir())
	save(t, "deck.yaml", shakenBy("file: /dev/stdin"), "suite.yaml", "deck: deck.yaml\nrecords: /dev/stdin\n")
	command := program(t, "suite", "suite.yaml", "--out", "out", "--no-report")
	command.Stdin = strings.NewReader(shortRecord)
	if printed, err := command.CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, printed)
	}
	holds(t, "out/summary.json", fmt.Sprintf("%x", sha256.Sum256([]byte(shortRecord))))
}
