package models

import (
	"bytes"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/loadpattern/text"
	"github.com/taishin-fem/taishin/models/internal/plain"
)

// topKeys are those of a plain deck, in the order in which Expand writes them.
var topKeys = []string{
	"format", "title", "units", "dimension", "nodes", "supports", "weights", "masses", "groups", "laws", "sections", "bearings", "elements",
	"water", "loads", "member_loads", "spectra", "motions", "outputs", "analyses",
}

// Expand returns the deck at a path as a plain one that gives the same results:
// its bridge block is written out, and so are its anchors. The defaults that the
// block chose come first, as comments. Files get their full paths, so that the
// deck can be saved anywhere.
func Expand(path string) ([]byte, error) {
	data, err := readDeckFile(path)
	if err != nil {
		return nil, err
	}
	r := newReader(path, data)
	top := r.readAll(data)
	if err := r.err(); err != nil {
		return nil, err
	}
	root := plain.Block()
	for _, key := range topKeys {
		if v := top.optional(key); v.present() {
			root.With(key, v.copy())
		}
	}
	r.spellOutFiles(value{doc: r.document, node: root.Node})
	var out bytes.Buffer
	for i, d := range r.deck.Defaults {
		if i == 0 {
			out.WriteString("# The bridge block assumed:\n")
		}
		fmt.Fprintf(&out, "#   %s\n", strings.Join(strings.Fields(d.Key+": "+d.Value), " "))
	}
	encoder := yaml.NewEncoder(&out)
	encoder.SetIndent(2)
	err = errors.Join(encoder.Encode(root.Node), encoder.Close())
	return out.Bytes(), err
}

// spellOutFiles gives a full path to each key "file" that names one which the deck has read.
func (r *reader) spellOutFiles(v value) {
	for i, node := range v.node.Content {
		child := v.child(node, "")
		if i%2 == 0 || !v.is(yaml.MappingNode) || !sameKeyword(v.node.Content[i-1].Value, "file") || !child.is(yaml.ScalarNode) {
			r.spellOutFiles(child)
		} else if path := r.file(child); slices.ContainsFunc(r.deck.Files, func(f File) bool { return f.Path == path }) {
			if full, err := filepath.Abs(path); err == nil {
				node.Value, node.Style, node.Tag = filepath.ToSlash(full), 0, "!!str"
			}
		}
	}
}

// copy returns a value with its aliases and merges written out, and without its comments.
func (v value) copy() plain.Tree {
	made := &yaml.Node{Kind: v.node.Kind, Style: v.node.Style, Tag: v.node.Tag, Value: v.node.Value, Line: v.node.Line, Column: v.node.Column}
	if v.copiedTo(made); v.is(yaml.MappingNode) {
		for _, e := range v.merged(text.Fold, map[string]*yaml.Node{}, nil) {
			made.Content = append(made.Content, e.key.copy().Node, e.value.copy().Node)
		}
	} else {
		for _, item := range v.node.Content {
			made.Content = append(made.Content, v.child(item, v.key).copy().Node)
		}
	}
	return plain.Tree{Node: made}
}

// copyWithout returns a mapping less some of its keys.
func (f *fields) copyWithout(keys ...string) plain.Tree {
	made := plain.Map()
	f.copiedTo(made.Node)
	for _, e := range f.entries {
		if !slices.ContainsFunc(keys, func(key string) bool { return sameKeyword(e.name, key) }) {
			made.Content = append(made.Content, e.key.copy().Node, e.value.copy().Node)
		}
	}
	return made.At(f.node.Line)
}
