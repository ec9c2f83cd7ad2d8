package results

import (
	"bytes"
	"slices"
)

// SortManifest puts the list of the folder's files in order, so that it does not
// depend on which analysis came first. No file may be in the making.
func (f *Folder) SortManifest() error {
	data := make([]byte, f.listed)
	if _, err := f.manifest.ReadAt(data, 0); err != nil {
		return err
	}
	_, err := f.manifest.WriteAt(bytes.Join(slices.SortedFunc(bytes.Lines(data), bytes.Compare), nil), 0)
	return err
}
