package models

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/loadpattern/text"
)

// Variant reads the deck with a value for each of the suite's parameters. With
// it comes, for each direction, a digest of all that the deck gives to a run.
// It may be called from several goroutines.
func (s *Suite) Variant(values []string) (deck *Deck, digests [][sha256.Size]byte, err error) {
	r, top, err := s.readWith(values)
	if err != nil {
		return nil, nil, errors.New(strings.ReplaceAll(err.Error(), s.deckPath+":", filepath.Base(s.deckPath)+":"))
	}
	for _, m := range s.borrowed {
		if !slices.Contains(r.deck.Motions, m) {
			return nil, nil, fmt.Errorf("the parameters change the deck's motion %q, but a suite's records are fixed; list the motions under records", m.Name)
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
func (s *Suite) readWith(values []string) (r *reader, top *fields, err error) {
	r = newReader(s.deckPath, s.deckText)
	r.motions = s.motions
	root := r.parse(s.deckText)
	for i, path := range s.Spec.Paths()[:len(values)] {
		if root.node, err = root.with(strings.Split(text.Fold(path), "."), values[i]); err != nil {
			return nil, nil, fmt.Errorf("%s: %w", path, err)
		}
	}
	if root.present() {
		top = r.read(root)
	}
	r.deck.Warnings = r.warnings
	return r, top, r.err()
}

// with returns a copy of v's node that has a scalar at a path. It changes no
// node, so what aliases share with that place keeps its value. A key that is
// missing is added, for the deck's reader to judge.
func (v value) with(path []string, scalar string) (*yaml.Node, error) {
	node := &yaml.Node{Kind: v.node.Kind, Line: v.node.Line, Column: v.node.Column}
	if len(path) == 0 {
		node.Kind, node.Value = yaml.ScalarNode, scalar
		return node, nil
	}
	var children []entry
	switch {
	case v.is(yaml.SequenceNode):
		for i, item := range v.node.Content {
			children = append(children, entry{name: strconv.Itoa(i + 1), value: v.child(item, "")})
		}
	case v.is(yaml.MappingNode) || v.isEmpty():
		node.Kind, children = yaml.MappingNode, v.entries(text.Fold)
	default:
		return nil, fmt.Errorf("the deck has %.60q on line %d, which holds no %q", v.node.Value, v.node.Line, path[0])
	}
	used := 0 // The key "a.1" goes before the key "a".
	for _, e := range children {
		used = max(used, keyLength(path, text.Fold(e.name)))
	}
	for _, e := range children {
		if used > 0 && keyLength(path, text.Fold(e.name)) == used {
			var err error
			if e.value.node, err = e.value.with(path[used:], scalar); err != nil {
				return nil, err
			}
		}
		if e.key.present() {
			node.Content = append(node.Content, e.key.node)
		}
		node.Content = append(node.Content, e.value.node)
	}
	switch {
	case used > 0:
		return node, nil
	case v.is(yaml.SequenceNode):
		return nil, fmt.Errorf("the list on line %d has the items 1 to %d, and no %q", v.node.Line, len(children), path[0])
	case strings.Contains(path[0], "*"):
		return nil, fmt.Errorf("no key on line %d matches %q", v.node.Line, path[0])
	}
	key, _ := v.with(nil, path[0])
	added, err := v.standingFor().with(path[1:], scalar)
	node.Content = append(node.Content, key, added)
	return node, err
}

// keyLength returns how many parts of a path name a key, which may have dots in
// it; 0 if the path goes elsewhere.
func keyLength(path []string, key string) int {
	if pattern := strings.Split(path[0], "*"); len(pattern) > 1 && matches(pattern, key) {
		return 1
	}
	if parts := strings.Split(key, "."); len(parts) <= len(path) && slices.Equal(parts, path[:len(parts)]) {
		return len(parts)
	}
	return 0
}

// digestFor covers the model, the outputs, a history's settings and the analyses
// that lead to it. Comments, layout, motions and other analyses do not count.
func (r *reader) digestFor(top *fields, history string) [sha256.Size]byte {
	sum := sha256.New()
	spellAllBut := func(f *fields, keys ...string) {
		for _, e := range f.entries {
			if !slices.Contains(keys, keyword(e.name)) {
				e.key.spell(sum)
				e.value.spell(sum)
			}
		}
	}
	spellAllBut(top, "format", "bridge", "title", "spectra", "motions", "analyses")
	analyses := top.optional("analyses").entries(text.Fold)
	for i, a := range slices.Backward(r.deck.Analyses) {
		if a.Name == history {
			history = a.After
			spellAllBut(analyses[i].value.fields(), "motion")
		}
	}
	for _, file := range r.deck.Files[1:] {
		if !slices.ContainsFunc(r.deck.Motions, func(m *Motion) bool { return m.Path == file.Path }) {
			_, _ = io.WriteString(sum, file.SHA256)
		}
	}
	return [sha256.Size]byte(sum.Sum(nil))
}

// spell writes a value to a hash, in a form that aliases and layout do not change.
func (v value) spell(sum io.Writer) {
	if !v.present() {
		return
	}
	_, _ = fmt.Fprintf(sum, "%d%q", v.node.Kind, v.node.Value)
	if v.is(yaml.MappingNode) {
		for _, e := range v.entries(text.Fold) {
			e.key.spell(sum)
			e.value.spell(sum)
		}
	} else {
		for _, item := range v.node.Content {
			v.child(item, v.key).spell(sum)
		}
	}
	_, _ = io.WriteString(sum, ";")
}
