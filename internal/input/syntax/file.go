package syntax

import (
	"crypto/sha256"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/taishin-fem/taishin/loadpattern/text"
)

// File is an input, with the SHA-256 of its content in hexadecimal.
type File struct{ Path, SHA256 string }

func newFile(path string, content []byte) File {
	return File{path, fmt.Sprintf("%x", sha256.Sum256(content))}
}

// ReadFile returns the content of a deck or a suite file.
func ReadFile(path string) ([]byte, error) {
	content, err := text.ReadFile(path, maxFileSize)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return content, nil
}

// File reads a path, which is relative to the document and may have Windows's separators.
func (v Value) File() string {
	path := filepath.FromSlash(strings.ReplaceAll(v.Text(), `\`, "/"))
	if !v.Present() || filepath.IsAbs(path) {
		return path
	}
	return filepath.Join(filepath.Dir(v.Doc.Path), path)
}

// HasRead reports whether a path is among the document's files.
func (d *Document) HasRead(path string) bool {
	return slices.ContainsFunc(d.Files, func(f File) bool { return f.Path == path })
}

// NoteFile lists a file that has been read.
func (d *Document) NoteFile(path string) {
	if d.HasRead(path) {
		return
	}
	if content, err := os.ReadFile(path); err == nil {
		d.Files = append(d.Files, newFile(path, content))
	}
}
