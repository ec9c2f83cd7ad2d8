// Release builds an archive with a static program for each system. Run it at the
// top of a clone: go run ./tools/release
package main

import (
	"crypto/sha256"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"
)

const (
	module     = "github.com/taishin-fem/taishin"
	program    = module + "/cmd/taishin"
	allTargets = "linux/amd64,linux/arm64,darwin/amd64,darwin/arm64,windows/amd64,windows/arm64"
)

func main() {
	out := flag.String("out", "dist", "the `folder` for the archives")
	targets := flag.String("targets", allTargets, "the `systems` to build for")
	flag.Parse()
	if err := release(".", *out, strings.Split(*targets, ","), os.Stdout); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

// source is a clone. Its commit gives the version and the files' time, so that
// the same commit gives the same archives.
type source struct {
	folder, version string
	time            time.Time
}

func release(folder, out string, targets []string, log io.Writer) (err error) {
	s := source{folder: folder}
	if s.version, err = s.run(nil, "git", "describe", "--tags", "--always", "--dirty"); err != nil {
		return err
	}
	committed, err := s.run(nil, "git", "log", "-1", "--no-show-signature", "--format=%cI")
	if err != nil {
		return err
	}
	if s.time, err = time.Parse(time.RFC3339, committed); err != nil {
		return err
	}
	if err := os.MkdirAll(out, 0o777); err != nil {
		return err
	}
	var sums []byte
	for _, target := range targets {
		name, data, err := s.archive(target)
		if err == nil {
			err = os.WriteFile(filepath.Join(out, name), data, 0o666)
		}
		if err != nil {
			return fmt.Errorf("%s: %w", target, err)
		}
		sums = fmt.Appendf(sums, "%x  %s\n", sha256.Sum256(data), name)
		_, _ = fmt.Fprintln(log, filepath.Join(out, name))
	}
	return os.WriteFile(filepath.Join(out, "SHA256SUMS"), sums, 0o666)
}

func (s source) run(env []string, name string, args ...string) (string, error) {
	command := exec.Command(name, args...)
	command.Dir, command.Env = s.folder, append(os.Environ(), env...)
	output, err := command.Output()
	if exit, failed := errors.AsType[*exec.ExitError](err); failed {
		return "", fmt.Errorf("%s %s: %s", name, args[0], exit.Stderr)
	}
	return strings.TrimSpace(string(output)), err
}
