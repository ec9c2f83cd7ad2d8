package main

import (
	"archive/zip"
	"bytes"
	"debug/elf"
	"io"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
)

func mustRun(t *testing.T, folder string, env []string, name string, args ...string) string {
	t.Helper()
	output, err := source{folder: folder}.run(env, name, args...)
	if err != nil {
		t.Fatal(err)
	}
	return output
}

func TestInstalledEitherWayItRunsAnExampleToAReport(t *testing.T) {
	if testing.Short() || runtime.GOOS != "linux" {
		t.Skip("it builds the whole program, and uses Linux's tools")
	}
	if _, err := os.Stat("../../.git"); err != nil && os.Getenv("CI") == "" {
		t.Skip("it needs a clone")
	}
	clone, out, bin := t.TempDir(), t.TempDir(), t.TempDir()
	mustRun(t, "../..", nil, "git", "clone", "--quiet", ".", clone)
	mustRun(t, clone, nil, "git", "tag", "--no-sign", "v0.999.0")
	if err := release(clone, out, []string{"linux/" + runtime.GOARCH}, io.Discard); err != nil {
		t.Fatal(err)
	}
	// With the release's settings, it compiles nothing a second time.
	mustRun(t, clone, []string{"GOBIN=" + bin, "CGO_ENABLED=0"}, "go", "install", "-trimpath", "-buildvcs=true", "./cmd/taishin")
	if err := os.RemoveAll(clone); err != nil {
		t.Fatal(err)
	}
	unpacked := filepath.Join(out, "taishin-v0.999.0-linux-"+runtime.GOARCH)
	mustRun(t, out, nil, "sha256sum", "--check", "SHA256SUMS")
	mustRun(t, out, nil, "tar", "xzf", unpacked+".tar.gz")
	mustRun(t, unpacked, nil, "grep", "gonum", "THIRD-PARTY.txt")
	mustRun(t, unpacked, nil, "ls", "README.md", "docs/deck.md")
	binary, err := elf.Open(filepath.Join(unpacked, "taishin"))
	if err != nil {
		t.Fatal(err)
	}
	if binary.Section(".interp") != nil {
		t.Error("the program is not static")
	}
	_ = binary.Close()

	for _, folder := range []string{unpacked, bin} {
		work := t.TempDir()
		for _, step := range [][2]string{{"--version", "v0.999.0"}, {"example isolated", "Wrote"}, {"run isolated.yaml", "isolated-results"}} {
			command := exec.Command(filepath.Join(folder, "taishin"), strings.Fields(step[0])...)
			command.Dir, command.Env = work, []string{}
			if printed, err := command.CombinedOutput(); err != nil || !strings.Contains(string(printed), step[1]) {
				t.Fatalf("%s: %v\n%s", command, err, printed)
			}
		}
		mustRun(t, work, nil, "grep", "--count", "<svg", "isolated-results/report.html")
	}
}

func TestAZipReadsBack(t *testing.T) {
	data, err := source{}.zip("top", []file{{name: "docs/a.md", data: []byte("text")}})
	if err != nil {
		t.Fatal(err)
	}
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		t.Fatal(err)
	}
	if got, err := fs.ReadFile(archive, "top/docs/a.md"); string(got) != "text" {
		t.Errorf("%q, %v", got, err)
	}
}
