package syntax

import (
	"crypto/sha256"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/taishin-fem/taishin/loadpattern/text"
)

// File is an input, with the SHA-256 of its content in hexadecimal.
type File struct{ Path, SHA256 string }

func newFile(path string, content []byte) File {
	return File{path, fmt.Sprintf("%x", sha256.Sum256(content))}
}

// ReadFile returns the content of a deck, a suite file or a record.
func ReadFile(path string) ([]byte, error) {
	content, err := text.ReadFile(path, maxFileSize)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return content, nil
}

// File reads a path, which is relative to the document or starts with ~ for the
// user's home, and may have Windows's separators.
func (v Value) File() string {
	written := strings.ReplaceAll(v.Text(), `\`, "/")
	path := filepath.FromSlash(written)
	if !v.Present() || filepath.IsAbs(path) {
		return path
	}
	folder := filepath.Dir(v.Doc.Path)
	if first, rest, _ := strings.Cut(written, "/"); first == "~" {
		// A folder that is really called ~ comes first.
		if _, err := os.Stat(filepath.Join(folder, path)); err != nil {
			home, err := os.UserHomeDir()
			if err != nil {
				v.Fail("~ stands for the home folder, which is not known: " + err.Error())
			}
			return filepath.Join(home, filepath.FromSlash(rest))
		}
	}
	return filepath.Join(folder, path)
}

// HasRead reports whether a path is among the document's files.
func (d *Document) HasRead(path string) bool {
	return slices.ContainsFunc(d.Files, func(f File) bool { return f.Path == path })
}

// Pipes keeps the content of inputs that can be read only once. Documents that are
// read for one command share it.
type Pipes struct {
	mutex    sync.Mutex
	files    []fs.FileInfo
	contents [][]byte
}

func (p *Pipes) read(path string) ([]byte, error) {
	info, err := os.Stat(path)
	if err != nil || info.Mode().IsRegular() {
		return ReadFile(path)
	}
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if at := slices.IndexFunc(p.files, func(other fs.FileInfo) bool { return os.SameFile(info, other) }); at >= 0 {
		return p.contents[at], nil
	}
	content, err := ReadFile(path)
	if err == nil {
		p.files, p.contents = append(p.files, info), append(p.contents, content)
	}
	return content, err
}

// Load returns the content of a file that the document leads to, and lists it with
// the checksum of that very content.
func (d *Document) Load(path string) ([]byte, error) {
	content, err := d.Pipes.read(path)
	if err == nil && !d.HasRead(path) {
		d.Files = append(d.Files, newFile(path, content))
	}
	return content, err
}
