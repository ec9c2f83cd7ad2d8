package results

import (
	"encoding/json"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
)

const (
	// SummaryFile is at the top of a result folder.
	SummaryFile = "summary.json"
	// IncompleteFile is in an analysis's folder until all its results are.
	IncompleteFile = "INCOMPLETE.txt"
	// manifestFile lists, one JSON string a line, the files that the last run wrote.
	manifestFile = ".taishin-files"
)

// Folder is where a run puts its results. It lists each file before it writes
// it, so that the next run can remove those files and no others.
type Folder struct {
	path     string
	manifest *os.File
}

// OpenFolder creates the folder if need be, and removes an earlier run's results.
func OpenFolder(path string) (*Folder, error) {
	if err := os.MkdirAll(path, 0o777); err != nil {
		return nil, err
	}
	manifest, err := os.OpenFile(filepath.Join(path, manifestFile), os.O_RDWR|os.O_CREATE|os.O_APPEND, 0o666)
	if err != nil {
		return nil, err
	}
	f := &Folder{path, manifest}
	if err := f.clear(); err != nil {
		return nil, errors.Join(err, manifest.Close())
	}
	return f, nil
}

func (f *Folder) clear() error {
	var names []string
	for decoder, name := json.NewDecoder(f.manifest), ""; decoder.Decode(&name) == nil; {
		if name = filepath.FromSlash(name); filepath.IsLocal(name) {
			names = append(names, name)
		}
	}
	for _, name := range names {
		if err := os.Remove(filepath.Join(f.path, name)); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return err
		}
	}
	for _, name := range slices.Backward(names) {
		for dir := filepath.Dir(name); dir != "."; dir = filepath.Dir(dir) {
			_ = os.Remove(filepath.Join(f.path, dir)) // It stays if it holds anything else.
		}
	}
	return f.manifest.Truncate(0)
}

// claim lists a file, given by its path within the folder, and returns its full path.
func (f *Folder) claim(name string) (string, error) {
	if err := json.NewEncoder(f.manifest).Encode(filepath.ToSlash(name)); err != nil {
		return "", err
	}
	path := filepath.Join(f.path, name)
	return path, os.MkdirAll(filepath.Dir(path), 0o777)
}

// Write writes a file whole, at a path within the folder.
func (f *Folder) Write(name string, write func(io.Writer) error) error {
	path, err := f.claim(name)
	if err != nil {
		return err
	}
	return WriteWhole(path, write)
}

// WriteTable writes a table into an analysis's folder.
func (f *Folder) WriteTable(analysis string, t Table) error {
	return f.Write(filepath.Join(analysis, t.Name+".csv"), func(w io.Writer) error { return WriteCSV(w, t) })
}

// NewStream starts a CSV file in an analysis's folder.
func (f *Folder) NewStream(analysis, name string, columns []string) (*Stream, error) {
	path, err := f.claim(filepath.Join(analysis, name+".csv"))
	if err != nil {
		return nil, err
	}
	file, err := os.Create(path)
	if err != nil {
		return nil, err
	}
	s := &Stream{file: file, w: newEncoder(file)}
	s.w.header(columns, true)
	return s, nil
}

// MarkIncomplete says in an analysis's folder why its results are not whole.
func (f *Folder) MarkIncomplete(analysis, why string) error {
	return f.Write(filepath.Join(analysis, IncompleteFile), func(w io.Writer) error {
		_, err := io.WriteString(w, "The results in this folder are incomplete: "+why+"\n")
		return err
	})
}

// MarkComplete removes the mark.
func (f *Folder) MarkComplete(analysis string) error {
	return os.Remove(filepath.Join(f.path, analysis, IncompleteFile))
}

// Close ends the run's use of the folder.
func (f *Folder) Close() error { return f.manifest.Close() }
