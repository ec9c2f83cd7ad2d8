package benchmarks

import (
	"bytes"
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"
)

// usage is what a process took, and what it printed.
type usage struct {
	time time.Duration
	// memory is the peak resident size in bytes; zero where the system does not tell.
	memory         int64
	stdout, stderr []byte
}

// launch runs a program in a folder ("" for the present one), and times it from
// its start to its end.
func launch(ctx context.Context, folder string, threads int, program string, args ...string) (usage, error) {
	var stdout bytes.Buffer
	var stderr tail
	command := exec.CommandContext(ctx, program, args...)
	command.Dir, command.Stdout, command.Stderr, command.Env, command.WaitDelay = folder, &stdout, &stderr, os.Environ(), time.Second
	for _, name := range []string{"GOMAXPROCS", "OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"} {
		command.Env = append(command.Env, fmt.Sprintf("%s=%d", name, threads))
	}
	began := time.Now()
	err := command.Run()
	u := usage{time: time.Since(began), stdout: stdout.Bytes(), stderr: stderr}
	switch {
	case err == nil:
		u.memory = peakMemory(command.ProcessState)
		return u, nil
	case ctx.Err() != nil:
		return u, ctx.Err()
	}
	return u, fmt.Errorf("%s: %w\n%s", filepath.Base(program), err, strings.TrimSpace(string(stderr)))
}

// tail keeps the end of what is written to it. A solver in trouble can warn without end.
type tail []byte

func (t *tail) Write(p []byte) (int, error) {
	const kept = 4000
	if *t = append(*t, p...); len(*t) > kept {
		*t = append((*t)[:0], (*t)[len(*t)-kept:]...)
	}
	return len(p), nil
}
