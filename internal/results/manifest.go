package results

import (
	"bytes"
	"io"
	"os"
	"path/filepath"
	"slices"
)

// SortManifest puts the list of a closed folder's files in order, so that it does
// not depend on which analysis came first.
func SortManifest(folder string) error {
	path := filepath.Join(folder, manifestFile)
	data, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	lines := slices.CompactFunc(slices.SortedFunc(bytes.Lines(data), bytes.Compare), bytes.Equal)
	return WriteWhole(path, func(w io.Writer) error {
		_, err := w.Write(bytes.Join(lines, nil))
		return err
	})
}
