package syntax

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/taishin-fem/taishin/internal/units"
)

// Document is a file that is being read, with what has been found in it.
type Document struct {
	Path string
	// Units are those of its numbers.
	Units units.System
	// Files are its own file, and then those that it has led to.
	Files []File
	Pipes *Pipes
	// Failures counts the faults, repeats included, so that a part can tell whether it has failed.
	Failures int
	Warnings []string
	Doubts   []Doubt
	Defaults []Default
	// Survey is nil unless the schema is being made.
	Survey Survey

	faults []fault
}

type fault struct {
	line, column int
	message      string
}

// NewDocument returns one for the content of the file at a path.
func NewDocument(path string, content []byte) *Document {
	return &Document{Path: path, Files: []File{newFile(path, content)}, Pipes: &Pipes{}}
}

func (d *Document) add(f fault) {
	d.Failures++
	if len(d.faults) <= 10*maxFaults && !slices.Contains(d.faults, f) {
		d.faults = append(d.faults, f)
	}
}

// Err returns the faults in the order of their lines, or nil.
func (d *Document) Err() error {
	slices.SortStableFunc(d.faults, func(a, b fault) int { return cmp.Or(a.line-b.line, a.column-b.column) })
	var list []error
	for _, f := range d.faults[:min(len(d.faults), maxFaults)] {
		list = append(list, fmt.Errorf("%s: %s", d.place(f.line), f.message))
	}
	if len(d.faults) > maxFaults {
		list = append(list, fmt.Errorf("%s: only the first %d faults are listed", d.Path, maxFaults))
	}
	return errors.Join(list...)
}

func (d *Document) place(line int) string {
	if line == 0 {
		return d.Path
	}
	return d.Path + ":" + strconv.Itoa(line)
}

// Fork returns a document with faults of its own, for work that is done beside other work.
func (d *Document) Fork() *Document { return &Document{Path: d.Path, Units: d.Units, Pipes: d.Pipes} }

// Adopt takes over what a fork has found.
func (d *Document) Adopt(fork *Document) {
	for _, f := range fork.faults {
		d.add(f)
	}
	d.Warnings = append(d.Warnings, fork.Warnings...)
	for _, file := range fork.Files {
		if !slices.Contains(d.Files, file) {
			d.Files = append(d.Files, file)
		}
	}
}

// SetAside returns the cause of the first fault that the work finds, in place of
// recording any. A fault at v is given without its place.
func (v Value) SetAside(work func()) (cause string) {
	d := v.Doc
	faults, failures := len(d.faults), d.Failures
	work()
	if len(d.faults) > faults {
		cause = strings.TrimPrefix(d.faults[faults].message, v.prefix())
	}
	d.faults, d.Failures = d.faults[:faults], failures
	return cause
}
