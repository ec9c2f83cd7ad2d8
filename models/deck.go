package models

import (
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/internal/bridge/job"
	"github.com/taishin-fem/taishin/internal/input/syntax"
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

	attachedJob
}

// attachedJob holds what the verdict needs of a bridge block, for [job.Of].
type attachedJob = job.Attachment

// Default is a value that a bridge block assumed or worked out.
type Default struct {
	// Key is the path of the key that overrides it, such as bridge.damping.pier.
	Key, Value string
}

// File is an input, with the SHA-256 of its content in hexadecimal.
type File struct{ Path, SHA256 string }

// Load reads a deck and the records that it names. Its error has a line for
// each fault.
func Load(path string) (*Deck, error) {
	data, err := syntax.ReadFile(path)
	if err != nil {
		return nil, err
	}
	return Parse(path, data)
}

// Parse is [Load] for a deck in memory. The path names it in messages, and
// locates the files that it refers to.
func Parse(path string, data []byte) (*Deck, error) {
	return newReader(syntax.NewDocument(path, data)).readDeck(data)
}

// Check is [Load] without the work of matching motions to spectra. It finds the
// same faults, but cannot warn of a poor match. Its deck is to be described and
// not run: each motion with a Target has its step and its length, but is zero,
// and the job of a large bridge block is not fitted to its modes.
func Check(path string) (*Deck, error) {
	data, err := syntax.ReadFile(path)
	if err != nil {
		return nil, err
	}
	r := newReader(syntax.NewDocument(path, data))
	r.checkOnly, r.shaking.CheckOnly = true, true
	return r.readDeck(data)
}

func (r *reader) readDeck(data []byte) (*Deck, error) {
	r.readAll(data)
	if err := r.Err(); err != nil {
		return nil, err
	}
	return r.finished(), nil
}
