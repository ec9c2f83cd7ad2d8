package results

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"sync"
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
// it, so that the next run can remove those files and no others. Its methods may
// be called at once, for different files.
type Folder struct {
	path     string
	manifest *LockedFile

	mutex   sync.Mutex
	claimed map[string]bool
	listed  int64 // bytes of the manifest
}

// OpenFolder creates the folder if need be, takes it for this run alone, and
// removes an earlier run's results. If one of those is an input, it removes
// nothing and returns an [ErrInput].
func OpenFolder(path string, inputs Inputs) (*Folder, error) { return openFolder(path, inputs, false) }

// ShareFolder is [OpenFolder] for a part of a suite, which writes no results and
// may run beside the other parts.
func ShareFolder(path string, inputs Inputs) (release func() error, err error) {
	f, err := openFolder(path, inputs, true)
	if err != nil {
		return nil, err
	}
	return f.Close, nil
}

func openFolder(path string, inputs Inputs, shared bool) (*Folder, error) {
	if err := inputs.Spare(filepath.Join(path, manifestFile)); err != nil {
		return nil, err
	}
	if err := os.MkdirAll(path, 0o777); err != nil {
		return nil, err
	}
	manifest, err := openLocked(filepath.Join(path, manifestFile), shared)
	if errors.Is(err, ErrBusy) {
		return nil, fmt.Errorf("%s is %w; wait for that to end, or choose another folder with --out", path, ErrBusy)
	} else if err != nil {
		return nil, err
	}
	f := &Folder{path: path, manifest: manifest, claimed: map[string]bool{}}
	if err := f.clear(inputs); err != nil {
		return nil, errors.Join(err, manifest.Close())
	}
	return f, nil
}

// clear removes the summary first and the marks last, so that what it leaves if
// it is killed does not look whole.
func (f *Folder) clear(inputs Inputs) error {
	var names []string
	for decoder, name := json.NewDecoder(f.manifest), ""; decoder.Decode(&name) == nil; {
		if name = filepath.FromSlash(name); filepath.IsLocal(name) {
			names = append(names, name)
		}
	}
	for _, name := range names {
		if input, found := inputs.find(filepath.Join(f.path, name)); found {
			return fmt.Errorf("%s %w, but is also among the earlier results in %s, which a run removes; "+
				"copy it elsewhere, or choose another folder with --out", input, ErrInput, f.path)
		}
	}
	turn := map[string]int{SummaryFile: -1, IncompleteFile: 1}
	slices.SortStableFunc(names, func(a, b string) int { return turn[filepath.Base(a)] - turn[filepath.Base(b)] })
	for _, name := range names {
		path := filepath.Join(f.path, name)
		for _, file := range []string{path, partialPath(path)} {
			if err := os.Remove(file); err != nil && !errors.Is(err, fs.ErrNotExist) {
				return err
			}
		}
	}
	for _, name := range slices.Backward(names) {
		for dir := filepath.Dir(name); dir != "."; dir = filepath.Dir(dir) {
			// A folder stays if it holds anything else, or is the user's link to one.
			if info, err := os.Lstat(filepath.Join(f.path, dir)); err == nil && info.IsDir() {
				_ = os.Remove(filepath.Join(f.path, dir))
			}
		}
	}
	return f.manifest.Truncate(0)
}

// claim lists a file, given by its path within the folder, and returns its full path.
func (f *Folder) claim(name string) (string, error) {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	path := filepath.Join(f.path, name)
	if f.claimed[path] {
		return path, nil
	}
	if _, err := os.Lstat(path); err == nil {
		return "", fmt.Errorf("%s is in the way, and no run wrote it; move it, or choose another folder with --out", path)
	}
	line, _ := json.Marshal(filepath.ToSlash(name)) // A string always encodes.
	// The next line overwrites what a full disk has left of this one.
	n, err := f.manifest.WriteAt(append(line, '\n'), f.listed)
	if err == nil {
		f.listed += int64(n)
		err = os.MkdirAll(filepath.Dir(path), 0o777)
	}
	f.claimed[path] = err == nil
	return path, err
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
