package models

import (
	"crypto/sha256"
	"fmt"
	"path/filepath"

	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/hysteresis"
	"github.com/taishin-fem/taishin/loadpattern/text"
)

// deckFormat is the newest format that this package reads.
const deckFormat = 1

// Deck is a checked deck. All its numbers are in its Units.
type Deck struct {
	Title string
	Units Units
	// Structure is nil in a deck without nodes.
	Structure *fem.Structure
	Motions   []*Motion
	Outputs   []Output
	// Analyses are in the order written. Each refers only to earlier ones.
	Analyses []Analysis
	// Warnings are about what is allowed but may not be meant. Each starts with its place.
	Warnings []string
	// Spectra are those defined under the key spectra, in the order written.
	Spectra []*DesignSpectrum
	// Defaults are the choices that a bridge block made for the user.
	Defaults []Default
	// Files are the deck's own file, and then those that it read.
	Files []File
}

// Default is a value that a bridge block assumed or worked out.
type Default struct {
	// Key is the path of the key that overrides it, such as bridge.damping.pier.
	Key, Value string
}

// File is an input, with the SHA-256 of its content in hexadecimal.
type File struct{ Path, SHA256 string }

func newFile(path string, data []byte) File {
	return File{path, fmt.Sprintf("%x", sha256.Sum256(data))}
}

// Load reads a deck and the records that it names. Its error has a line for
// each fault.
func Load(path string) (*Deck, error) {
	data, err := readDeckFile(path)
	if err != nil {
		return nil, err
	}
	return Parse(path, data)
}

func readDeckFile(path string) ([]byte, error) {
	data, err := text.ReadFile(path, maxDeckSize)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return data, nil
}

// Parse is [Load] for a deck in memory. The path names it in messages, and
// locates the files that it refers to.
func Parse(path string, data []byte) (*Deck, error) {
	r := newReader(path, data)
	r.readAll(data)
	if err := r.err(); err != nil {
		return nil, err
	}
	r.deck.Warnings = r.warnings
	return r.deck, nil
}

func newReader(path string, data []byte) *reader {
	return &reader{document: &document{path: path}, folder: filepath.Dir(path), deck: &Deck{Files: []File{newFile(path, data)}}}
}

// readAll returns the top mapping of the plain deck.
func (r *reader) readAll(data []byte) *fields {
	root := r.parse(data)
	if !root.present() {
		return nil
	}
	return r.read(root)
}

// reader turns a document into a deck. After a fault it carries on with what it
// has, to find the other faults; the deck then has no Structure.
type reader struct {
	*document
	folder string
	deck   *Deck
	model  fem.Model
	// bare is set in a deck without nodes and elements.
	bare bool
	// misplaced marks the nodes whose coordinates could not be read.
	misplaced []bool

	nodes    names[int]
	members  names[int]
	groups   names[[]int]
	laws     names[hysteresis.Law]
	sections names[*section]
	bearings names[*bearing]
	loads    names[fem.Load]
	spectra  names[*DesignSpectrum]
	motions  names[*Motion]
	analyses names[Analysis]
	waters   names[Inputs]
	// later holds the analysis being read, and those below it.
	later []entry
}

func (r *reader) read(root value) *fields {
	top := root.fields()
	if format := top.optional("format"); format.present() {
		if n := format.count(); n > deckFormat {
			format.fail(fmt.Sprintf("this deck has format %d, but this version of Taishin reads only format %d; upgrade Taishin", n, deckFormat))
			return top
		}
	}
	r.deck.Title = top.optional("title").text()
	r.readUnits(top.optional("units"))
	block, sound := r.expandBridge(top)
	if !sound {
		return top.giveUp()
	}
	r.readModel(top)
	r.readLoads(top.optional("loads"), top.optional("member_loads"))
	for _, e := range top.optional("spectra").definitions("spectrum") {
		r.spectra.define(e, r.spectrum(e.value))
	}
	r.deck.Spectra = r.spectra.items
	r.readMotions(top.optional("motions"))
	if block != nil && block.runsJob() && (r.failures > 0 || !block.addJob(top)) {
		return top.giveUp()
	}
	r.readOutputs(top.optional("outputs"))
	r.readAnalyses(top.required("analyses"))
	top.done()
	return top
}

// giveUp ends the reading of a deck whose bridge block cannot be written out. What
// stands beside the block may refer to it, so only the keys can be judged.
func (f *fields) giveUp() *fields {
	for _, key := range topKeys {
		f.optional(key)
	}
	f.done()
	return f
}
