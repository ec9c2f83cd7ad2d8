// Package suitefile reads a suite file, in the terms of the deck that it names.
package suitefile

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"slices"

	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/internal/input/shaking"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/suite/spec"
	"github.com/taishin-fem/taishin/internal/units"
)

const (
	// suiteFormat is the newest format of a suite file that this package reads.
	suiteFormat = 1
	maxRuns     = 1_000_000
)

// File is a checked suite file.
type File struct {
	Spec spec.Suite
	// Borrowed lists the deck's motions that serve as records.
	Borrowed []*shaking.Motion
	// Files are its own, the deck's and the records.
	Files []syntax.File
}

// Deck is what a suite file needs to know of its deck.
type Deck struct {
	// Reader has its units, files, warnings, spectra and motions.
	*shaking.Reader
	Title     string
	Dimension int
	Structure *fem.Structure
	Outputs   []string
	// OutputDimensions are by the outputs' folded names.
	OutputDimensions map[string]*units.Dimension
	Analyses         syntax.Names[Analysis]
	// Digests reads the deck with a value for each of the file's parameters, and
	// sums up what it then gives to the runs in each direction.
	Digests func(file *File, values []string) ([][sha256.Size]byte, error)
}

// Analysis is the outline of one of the deck's.
type Analysis struct {
	Name, Type, After string
	// Motions name those of a history along x, y and z.
	Motions [3]string
	// HasForces is set for a history with forces that vary in time.
	HasForces bool
	// MovesSupports is set in a history whose supports have motions of their own.
	MovesSupports bool
}

// Opener reads the text of the deck at a path.
type Opener func(path string, text []byte) (*Deck, error)

type reader struct {
	*syntax.Document
	*File
	deck    *Deck
	shaking *shaking.Reader
}

// Read reads a suite file, its deck and its records.
func Read(path string, open Opener) (*File, error) {
	data, err := syntax.ReadFile(path)
	if err != nil {
		return nil, err
	}
	r := &reader{Document: syntax.NewDocument(path, data), File: &File{}}
	if root := r.Parse(data); root.Present() {
		err = r.read(root, open)
	}
	if err := cmp.Or(err, r.Err()); err != nil {
		return nil, err
	}
	r.File.Files = r.Document.Files
	r.Spec.Warnings = slices.Concat(r.deck.Warnings, r.Warnings)
	return r.File, nil
}

// read returns the deck's faults, and records its own.
func (r *reader) read(root syntax.Value, open Opener) error {
	top := root.Fields()
	if format := top.Optional("format"); format.Count() > suiteFormat {
		format.Fail(fmt.Sprintf("this version of Taishin reads only suites of format %d; upgrade Taishin", suiteFormat))
		return nil
	}
	deck := top.Optional("deck")
	if !deck.Present() {
		root.Fail("this is no suite file, since it names no deck; write one beside your deck, starting with deck: FILE")
		return nil
	}
	if err := r.readDeck(deck, open); err != nil || r.Failures > 0 {
		return err
	}
	r.Spec.Title = cmp.Or(top.Optional("title").Text(), r.deck.Title)
	r.readShaking(deck, top.Optional("history"), top.Optional("directions"))
	r.readSizes(top)
	r.readMeasures()
	r.readLimitStates(top.Optional("limits"))
	r.readCollapse(top.Optional("collapse"))
	parameters := r.readParameters(top.Optional("sweep"), top.Optional("random"))
	records := top.Optional("records")
	top.Done()
	if r.Failures > 0 {
		return nil // The records take long to read.
	}
	r.readRecords(records, root)
	runs := float64(r.Spec.Variants()) * float64(len(r.Spec.Records)*len(r.Spec.Directions)*max(len(r.Spec.Scales), len(r.Spec.Levels), 1))
	if runs > maxRuns {
		root.Fail(fmt.Sprintf("it asks for %.4g runs, more than the limit of %d", runs, maxRuns))
	}
	if r.Failures == 0 {
		r.tryParameters(parameters)
	}
	return nil
}

func (r *reader) readDeck(v syntax.Value, open Opener) error {
	path := v.File()
	if r.Failures > 0 {
		return nil
	}
	text, err := syntax.ReadFile(path)
	if !v.Check(err) {
		return nil
	}
	r.deck, err = open(path, text)
	if err != nil {
		return err
	}
	r.Units, r.Pipes = r.deck.Units, r.deck.Pipes
	r.Document.Files = append(r.Document.Files, r.deck.Files...)
	r.shaking = &shaking.Reader{Document: r.Document, Spectra: r.deck.Spectra}
	return nil
}
