package results

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
)

var errNotFinite = errors.New("a result is too large to compute; check the size and the units of the input")

func newEncoder(w io.Writer) *encoder { return &encoder{Writer: bufio.NewWriterSize(w, 64<<10)} }

func (w *encoder) finish() error {
	if w.notFinite {
		return errNotFinite
	}
	return w.Flush()
}

// WriteJSON writes a value as a JSON document.
func WriteJSON(out io.Writer, v Value) error {
	w := newEncoder(out)
	v.encode(w)
	w.put("\n")
	return w.finish()
}

// WriteCSV writes a table as CSV.
func WriteCSV(out io.Writer, t Table) error {
	w := newEncoder(out)
	t.writeCSV(w)
	return w.finish()
}

// WriteWhole writes a file under another name and then renames it, so that the
// file is never there in part.
func WriteWhole(path string, write func(io.Writer) error) error {
	partial := partialPath(path)
	// What a killed run has left goes first. If it is a link, its target must not be written to.
	_ = os.Remove(partial)
	file, err := os.OpenFile(partial, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	if err = errors.Join(write(file), file.Close()); err == nil {
		err = os.Rename(partial, path)
	}
	if err != nil {
		return errors.Join(fmt.Errorf("writing %s: %w", path, err), os.Remove(partial))
	}
	return nil
}

func partialPath(path string) string {
	return filepath.Join(filepath.Dir(path), "."+filepath.Base(path)+".partial")
}

// Stream is a CSV file of numbers that grows by a row at each step.
type Stream struct {
	file *os.File
	w    *encoder
	line []byte
}

// Row appends a row. It reports a failure of this or an earlier write.
func (s *Stream) Row(values []float64) error {
	line, sum := s.line[:0], 0.0
	for _, v := range values {
		line, sum = append(appendNumber(line, v), ','), sum+(v-v)
	}
	if sum != 0 {
		return errNotFinite
	}
	s.line, line[len(line)-1] = line, '\n'
	_, err := s.w.Write(line)
	return err
}

// Close completes the file. If any of it could not be written, it removes the
// file, whose last number may be cut short.
func (s *Stream) Close() error {
	if err := errors.Join(s.w.Flush(), s.file.Close()); err != nil {
		return errors.Join(err, os.Remove(s.file.Name()))
	}
	return nil
}
