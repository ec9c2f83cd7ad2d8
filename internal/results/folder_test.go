package results

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/taishin-fem/taishin/internal/parallel"
)

func mustOpen(t *testing.T, dir string) *Folder {
	t.Helper()
	f, err := OpenFolder(dir, Inputs{})
	if err != nil {
		t.Fatal(err)
	}
	return f
}

func writeNothing(io.Writer) error { return nil }

func TestAFolderHasOneWriterOrSeveralSharers(t *testing.T) {
	dir := t.TempDir()
	first := mustOpen(t, dir)
	if err := first.Write(SummaryFile, writeNothing); err != nil {
		t.Fatal(err)
	}
	_, second := OpenFolder(dir, Inputs{})
	_, sharer := ShareFolder(dir, Inputs{})
	if _, err := os.Stat(filepath.Join(dir, SummaryFile)); err != nil || !errors.Is(second, ErrBusy) || !errors.Is(sharer, ErrBusy) {
		t.Fatalf("the first run's file: %v; a second run: %v; a shard: %v", err, second, sharer)
	}
	_ = first.Close()
	for range 2 {
		release, err := ShareFolder(dir, Inputs{})
		if err != nil {
			t.Fatal(err)
		}
		t.Cleanup(func() { _ = release() })
	}
	if _, err := OpenFolder(dir, Inputs{}); !errors.Is(err, ErrBusy) {
		t.Errorf("a run beside shards: %v", err)
	}
}

func TestAUsersFileIsNeitherReplacedNorRemoved(t *testing.T) {
	dir := t.TempDir()
	path := filepath.Join(dir, SummaryFile)
	_ = os.WriteFile(path, []byte("mine"), 0o666)
	for range 2 {
		f := mustOpen(t, dir)
		if err := f.Write(SummaryFile, writeNothing); err == nil || !strings.Contains(err.Error(), "in the way") {
			t.Errorf("writing over it: %v", err)
		}
		_ = f.Close()
	}
	if data, _ := os.ReadFile(path); string(data) != "mine" {
		t.Errorf("it holds %q", data)
	}
}

func TestFilesWrittenAtOnceOrCutShortAreAllCleared(t *testing.T) {
	dir := t.TempDir()
	f := mustOpen(t, dir)
	err := parallel.Each(t.Context(), 200, func(i int) error { return f.WriteTable(strconv.Itoa(i%7), NewTable(strconv.Itoa(i), nil, nil)) })
	if err != nil {
		t.Fatal(err)
	}
	// This is what a run leaves that is killed as it writes.
	_ = os.Rename(filepath.Join(dir, "0", "0.csv"), partialPath(filepath.Join(dir, "0", "0.csv")))
	_, _ = f.Close(), mustOpen(t, dir).Close()
	if left, _ := os.ReadDir(dir); len(left) != 1 || left[0].Name() != manifestFile {
		t.Errorf("left: %v", left)
	}
}
