// Package draft writes the plain deck that a bridge block stands for. It knows
// the deck's entries, and nothing of bridges.
package draft

import (
	"fmt"

	"github.com/taishin-fem/taishin/internal/input/plain"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/loadpattern/text"
)

// TopKeys are those of a plain deck, in the order in which they are written.
var TopKeys = []string{
	"format", "title", "units", "dimension", "nodes", "supports", "weights", "masses", "groups", "laws", "sections", "bearings",
	"elements", "water", "loads", "member_loads", "combinations", "spectra", "motions", "outputs", "analyses",
}

// Name is that of an entry under a top-level key.
type Name struct{ Key, Name string }

// Deck holds the entries so far.
type Deck struct {
	Dimension int
	// Line is the one in the user's file that messages about the next entries point to.
	Line int
	// Groups has the nodes of each group.
	Groups map[string][]string
	// Written lists the entries in order.
	Written []Name
	// Replaced lists those whose place the user's own have taken.
	Replaced []Name

	entries map[string]plain.Tree
}

// New returns an empty deck.
func New(dimension, line int) *Deck {
	return &Deck{Dimension: dimension, Line: line, Groups: map[string][]string{}, entries: map[string]plain.Tree{}}
}

// Add adds an entry under a top-level key.
func (d *Deck) Add(key, name string, entry plain.Tree) {
	if d.entries[key].Node == nil {
		d.entries[key] = plain.Block().At(d.Line)
	}
	d.entries[key].With(name, entry.At(d.Line))
	d.Written = append(d.Written, Name{key, name})
}

// Merge moves the entries so far into a deck's top mapping, with the user's own
// after them. One of those takes the place of ours of the same name.
func (d *Deck) Merge(top, own *syntax.Fields) {
	top.Set("dimension", plain.Number(float64(d.Dimension)).At(d.Line))
	for _, key := range TopKeys {
		made, found := d.entries[key]
		if !found {
			continue
		}
		places := map[string]int{}
		for i := 0; i < len(made.Content); i += 2 {
			places[text.Fold(made.Content[i].Value)] = i
		}
		for _, e := range own.Optional(key).Entries(text.Fold) {
			at, taken := places[text.Fold(e.Name)]
			if !taken {
				made.Content = append(made.Content, e.Key.Node, e.Value.Node)
				continue
			}
			e.Key.Warn(fmt.Sprintf("%q takes the place of the one that the bridge block made", e.Name))
			d.Replaced = append(d.Replaced, Name{key, made.Content[at].Value})
			made.Content[at], made.Content[at+1] = e.Key.Node, e.Value.Node
		}
		top.Set(key, made)
	}
	clear(d.entries)
}
