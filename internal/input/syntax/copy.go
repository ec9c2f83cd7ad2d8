package syntax

import (
	"fmt"
	"io"
	"slices"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/internal/input/plain"
	"github.com/taishin-fem/taishin/loadpattern/text"
)

// Copy returns a value with its aliases and merges written out, and without its comments.
func (v Value) Copy() plain.Tree {
	made := &yaml.Node{Kind: v.Node.Kind, Style: v.Node.Style, Tag: v.Node.Tag, Value: v.Node.Value, Line: v.Node.Line, Column: v.Node.Column}
	v.copiedTo(made)
	if v.Is(yaml.MappingNode) {
		for _, e := range v.merged(text.Fold, map[string]*yaml.Node{}, nil) {
			made.Content = append(made.Content, e.Key.Copy().Node, e.Value.Copy().Node)
		}
	} else {
		for _, item := range v.Node.Content {
			made.Content = append(made.Content, v.Child(item, v.Path).Copy().Node)
		}
	}
	return plain.Tree{Node: made}
}

// CopyWithout returns a mapping less some of its keys.
func (f *Fields) CopyWithout(keys ...string) plain.Tree {
	made := plain.Map()
	f.copiedTo(made.Node)
	for _, e := range f.Given {
		if !slices.ContainsFunc(keys, func(key string) bool { return SameKeyword(e.Name, key) }) {
			made.Content = append(made.Content, e.Key.Copy().Node, e.Value.Copy().Node)
		}
	}
	return made.At(f.Node.Line)
}

// StandingFor returns the mapping that a short form means, given as keys and
// values. It leaves out empty values.
func (v Value) StandingFor(pairs ...string) Value {
	mapping := &yaml.Node{Kind: yaml.MappingNode, Line: v.Node.Line, Column: v.Node.Column}
	for pair := range slices.Chunk(pairs, 2) {
		for _, word := range pair {
			if pair[1] != "" {
				mapping.Content = append(mapping.Content, &yaml.Node{Kind: yaml.ScalarNode, Value: word, Line: v.Node.Line, Column: v.Node.Column})
			}
		}
	}
	return v.Child(mapping, v.Path)
}

// Spell writes a value to a hash, in a form that aliases and layout do not change.
func (v Value) Spell(sum io.Writer) {
	if !v.Present() {
		return
	}
	_, _ = fmt.Fprintf(sum, "%d%q", v.Node.Kind, v.Node.Value)
	if v.Is(yaml.MappingNode) {
		for _, e := range v.Entries(text.Fold) {
			e.Key.Spell(sum)
			e.Value.Spell(sum)
		}
	} else {
		for _, item := range v.Node.Content {
			v.Child(item, v.Path).Spell(sum)
		}
	}
	_, _ = io.WriteString(sum, ";")
}
