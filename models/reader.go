package models

import (
	"fmt"

	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/internal/bridge"
	"github.com/taishin-fem/taishin/internal/bridge/draft"
	"github.com/taishin-fem/taishin/internal/input/materials"
	"github.com/taishin-fem/taishin/internal/input/methods"
	"github.com/taishin-fem/taishin/internal/input/shaking"
	"github.com/taishin-fem/taishin/internal/input/syntax"
)

// reader turns a document into a deck. After a fault it carries on with what it
// has, to find the other faults; the deck then has no Structure.
type reader struct {
	*syntax.Document
	materials *materials.Reader
	shaking   *shaking.Reader

	deck  *Deck
	model fem.Model
	// bare is set in a deck without nodes and elements.
	bare bool
	// misplaced marks the nodes whose coordinates could not be read.
	misplaced []bool
	// loaded lists the nodes that loads act on.
	loaded      []int
	memberLoads []memberLoad

	nodes    syntax.Names[int]
	members  syntax.Names[int]
	groups   syntax.Names[[]int]
	loads    syntax.Names[fem.Load]
	motions  syntax.Names[*Motion]
	analyses syntax.Names[Analysis]
	waters   syntax.Names[methods.Water]
	spectra  map[*shaking.Spectrum]*DesignSpectrum
	// checkOnly is set if the deck will be neither run nor printed.
	checkOnly bool
	// changes are made to a bridge block.
	changes bridge.Changes
	// later holds the analysis being read, and those below it.
	later []syntax.Entry
}

type kind[T any] = syntax.Kind[*reader, T]

func newReader(d *syntax.Document) *reader {
	return &reader{
		Document: d, materials: &materials.Reader{Document: d}, shaking: &shaking.Reader{Document: d},
		deck: &Deck{}, spectra: map[*shaking.Spectrum]*DesignSpectrum{},
	}
}

// readAll returns the top mapping of the plain deck.
func (r *reader) readAll(data []byte) *syntax.Fields {
	root := r.Parse(data, tooManyNodes)
	if !root.Present() {
		return nil
	}
	return r.read(root)
}

func (r *reader) read(root syntax.Value) *syntax.Fields {
	top := root.Fields()
	format := top.Optional("format")
	if n := format.Count(); n > deckFormat {
		format.Fail(fmt.Sprintf("this deck has format %d, but this version of Taishin reads only format %d; upgrade Taishin", n, deckFormat))
		return top
	}
	r.deck.Title = top.Optional("title").Text()
	r.ReadUnits(top.Optional("units"))
	r.deck.Units = Units(r.Units)
	block, sound := r.expandBridge(top)
	if !sound {
		return giveUp(top)
	}
	r.readModel(top)
	r.readLoads(top.Optional("loads"))
	r.readCombinations(top.Optional("combinations"))
	r.reviewGeometry()
	r.readShaking(top.Optional("spectra"), top.Optional("motions"))
	if block != nil && block.Bridge.RunsJob() && !r.addJob(block, root, top) {
		return giveUp(top)
	}
	r.readOutputs(top.Optional("outputs"))
	r.readAnalyses(top.Required("analyses"))
	top.Done()
	return top
}

// giveUp ends the reading of a deck whose bridge block cannot be written out. What
// stands beside the block may refer to it, so only the keys can be judged.
func giveUp(f *syntax.Fields) *syntax.Fields {
	for _, key := range draft.TopKeys {
		f.Optional(key)
	}
	f.Done()
	return f
}

// finished returns the deck, with the warnings and the files of its reading.
func (r *reader) finished() *Deck {
	r.deck.Warnings, r.deck.Files = r.Warnings, files(r.Files)
	for _, d := range r.Defaults {
		r.deck.Defaults = append(r.deck.Defaults, Default(d))
	}
	return r.deck
}

func files(read []syntax.File) []File {
	list := make([]File, len(read))
	for i, f := range read {
		list[i] = File(f)
	}
	return list
}
