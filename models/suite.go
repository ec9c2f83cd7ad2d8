package models

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/taishin-fem/taishin/internal/input/shaking"
	"github.com/taishin-fem/taishin/internal/input/suitefile"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/suite/spec"
	"github.com/taishin-fem/taishin/loadpattern/text"
)

// Suite is a checked suite file: a deck to run over records, directions and
// parameters. It serves the taishin program, which alone can read its Spec.
type Suite struct {
	// Deck has the values that its own file gives.
	Deck *Deck
	Spec spec.Suite
	// Files are the suite's own file, the deck's files and the records.
	Files []File

	deckPath string
	deckText []byte
	pipes    *syntax.Pipes
	motions  syntax.Names[*shaking.Motion]
	// borrowed lists the deck's motions that serve as records.
	borrowed []*shaking.Motion
}

// LoadSuite reads a suite file, its deck and its records. A record that cannot
// be used is no error: it is kept, with its fault.
func LoadSuite(path string) (*Suite, error) {
	s := &Suite{pipes: &syntax.Pipes{}}
	file, err := suitefile.Read(path, s.openDeck)
	if err != nil {
		return nil, err
	}
	s.Spec, s.borrowed, s.Files = file.Spec, file.Borrowed, files(file.Files)
	return s, nil
}

// openDeck reads the suite's deck, and returns what the suite file's reader needs of it.
func (s *Suite) openDeck(path string, text []byte) (*suitefile.Deck, error) {
	s.deckPath, s.deckText = path, text
	r, top, err := s.readWith(nil)
	if err != nil {
		return nil, err
	}
	s.Deck, s.motions = r.deck, r.shaking.Motions
	d := &suitefile.Deck{
		Reader: r.shaking, Title: r.deck.Title, Dimension: r.model.Dimension, Structure: r.deck.Structure,
		Analyses: syntax.Convert(r.analyses, outline), OutputDimensions: outputDimensions(top.Optional("outputs")),
		Digests: func(file *suitefile.File, values []string) ([][sha256.Size]byte, error) {
			s.Spec, s.borrowed = file.Spec, file.Borrowed
			_, digests, err := s.Variant(values)
			return digests, err
		},
	}
	for _, o := range r.deck.Outputs {
		d.Outputs = append(d.Outputs, o.Name)
	}
	return d, nil
}

func outline(a Analysis) suitefile.Analysis {
	history, _ := a.Plan.(History)
	o := suitefile.Analysis{Name: a.Name, Type: a.Type, After: a.After, MovesSupports: len(history.Supports) > 0}
	o.HasForces = history.Forces != nil
	for axis, m := range history.Motions {
		if m != nil {
			o.Motions[axis] = m.Name
		}
	}
	return o
}

// Variant reads the deck with a value for each of the suite's parameters. With
// it comes, for each direction, a digest of all that the deck gives to a run.
// It may be called from several goroutines.
func (s *Suite) Variant(values []string) (deck *Deck, digests [][sha256.Size]byte, err error) {
	r, top, err := s.readWith(values)
	if err != nil {
		return nil, nil, errors.New(strings.ReplaceAll(err.Error(), s.deckPath+":", filepath.Base(s.deckPath)+":"))
	}
	for _, m := range s.borrowed {
		if !slices.Contains(r.shaking.Motions.Items, m) {
			return nil, nil, fmt.Errorf("the parameters change the deck's motion %q, but a suite's records are fixed; "+
				"list the motions under records", m.Name)
		}
	}
	if !slices.EqualFunc(r.deck.Outputs, s.Deck.Outputs, func(a, b Output) bool { return a.Name == b.Name }) {
		return nil, nil, errors.New("the parameters change which outputs the deck has")
	}
	for _, d := range s.Spec.Directions {
		if !slices.ContainsFunc(r.deck.Analyses, func(a Analysis) bool { return a.Name == d.History && a.Type == "history" }) {
			return nil, nil, fmt.Errorf("the parameters leave the deck without its history %q", d.History)
		}
		digests = append(digests, r.digestFor(top, d.History))
	}
	return r.deck, digests, nil
}

// readWith is [Parse] with the parameters set. It returns the plain deck's top mapping too.
func (s *Suite) readWith(values []string) (r *reader, top *syntax.Fields, err error) {
	r = newReader(syntax.NewDocument(s.deckPath, s.deckText))
	r.shaking.Motions, r.Pipes = s.motions, s.pipes
	root := r.Parse(s.deckText, tooManyNodes)
	for i, path := range s.Spec.Paths()[:len(values)] {
		root.Node, err = root.With(strings.Split(text.Fold(path), "."), values[i])
		if err != nil {
			return nil, nil, fmt.Errorf("%s: %w", path, err)
		}
	}
	if root.Present() {
		top = r.read(root)
	}
	r.finished()
	return r, top, r.Err()
}

// digestFor covers the model, the outputs, a history's settings and the analyses
// that lead to it. Comments, layout, motions and other analyses do not count.
func (r *reader) digestFor(top *syntax.Fields, history string) [sha256.Size]byte {
	sum := sha256.New()
	spellAllBut := func(f *syntax.Fields, keys ...string) {
		for _, e := range f.Given {
			if !slices.Contains(keys, syntax.Keyword(e.Name)) {
				e.Key.Spell(sum)
				e.Value.Spell(sum)
			}
		}
	}
	spellAllBut(top, "format", "bridge", "title", "spectra", "motions", "analyses")
	analyses := top.Optional("analyses").Entries(text.Fold)
	for i, a := range slices.Backward(r.deck.Analyses) {
		if a.Name == history {
			history = a.After
			spellAllBut(analyses[i].Value.Fields(), "motion")
		}
	}
	for _, file := range r.deck.Files[1:] {
		if !slices.ContainsFunc(r.deck.Motions, func(m *Motion) bool { return m.Path == file.Path }) {
			_, _ = io.WriteString(sum, file.SHA256)
		}
	}
	return [sha256.Size]byte(sum.Sum(nil))
}
