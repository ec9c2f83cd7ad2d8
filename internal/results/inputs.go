package results

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
)

// ErrInput says that a command would remove or replace a file that it reads.
var ErrInput = errors.New("is an input")

// Inputs are the files that a command has read.
type Inputs struct {
	paths []string
	files []fs.FileInfo
}

// Add lists a file, if there is one at the path.
func (in *Inputs) Add(path string) {
	if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() {
		in.paths, in.files = append(in.paths, path), append(in.files, info)
	}
}

// find returns the input that a path, or the partial file beside it, leads to by any name or link.
func (in Inputs) find(path string) (input string, found bool) {
	for _, name := range []string{path, partialPath(path)} {
		info, err := os.Stat(name)
		for i := 0; err == nil && i < len(in.files); i++ {
			if os.SameFile(info, in.files[i]) {
				return in.paths[i], true
			}
		}
	}
	return "", false
}

// Spare returns an [ErrInput] if writing to the path would replace an input.
func (in Inputs) Spare(path string) error {
	if input, found := in.find(path); found {
		return fmt.Errorf("%s %w, and writing %s would replace it; choose another name with --out", input, ErrInput, path)
	}
	return nil
}
