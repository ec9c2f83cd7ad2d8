// Package plain writes the entries of a deck, as the YAML tree that its reader takes.
package plain

import (
	"strconv"

	"go.yaml.in/yaml/v3"
)

// Tree is a value in a deck.
type Tree struct{ *yaml.Node }

// Word returns a name or a keyword.
func Word(s string) Tree { return Tree{&yaml.Node{Kind: yaml.ScalarNode, Tag: "!!str", Value: s}} }

// Number rounds x to nine digits. The model is read from that text, so a
// printed deck gives the same results to the last bit.
func Number(x float64) Tree {
	return Tree{&yaml.Node{Kind: yaml.ScalarNode, Value: strconv.FormatFloat(x+0, 'g', 9, 64)}}
}

// True returns the value true.
func True() Tree { return Tree{&yaml.Node{Kind: yaml.ScalarNode, Value: "true"}} }

// List returns a list of items.
func List(items ...Tree) Tree {
	list := &yaml.Node{Kind: yaml.SequenceNode, Style: yaml.FlowStyle}
	for _, item := range items {
		list.Content = append(list.Content, item.Node)
	}
	return Tree{list}
}

func listOf[T string | float64](values []T, item func(T) Tree) Tree {
	items := make([]Tree, len(values))
	for i, v := range values {
		items[i] = item(v)
	}
	return List(items...)
}

// Words returns a list of names.
func Words(words ...string) Tree { return listOf(words, Word) }

// Numbers returns a list of numbers.
func Numbers(numbers ...float64) Tree { return listOf(numbers, Number) }

// Map returns an empty mapping that is written on one line.
func Map() Tree { return Tree{&yaml.Node{Kind: yaml.MappingNode, Style: yaml.FlowStyle}} }

// Block returns an empty mapping that is written with a line for each key.
func Block() Tree { return Tree{&yaml.Node{Kind: yaml.MappingNode}} }

// Of returns a mapping with a type.
func Of(kind string) Tree { return Map().Word("type", kind) }

// With adds a key to the mapping, and returns the mapping.
func (t Tree) With(key string, value Tree) Tree {
	name := Word(key)
	name.Line, name.Column = value.Line, value.Column
	t.Content = append(t.Content, name.Node, value.Node)
	return t
}

// Word adds a key with a name or a keyword.
func (t Tree) Word(key, word string) Tree { return t.With(key, Word(word)) }

// Number adds a key with a number.
func (t Tree) Number(key string, x float64) Tree { return t.With(key, Number(x)) }

// NonZero adds a key with a number, unless that is zero.
func (t Tree) NonZero(key string, x float64) Tree {
	if x == 0 {
		return t
	}
	return t.Number(key, x)
}

// At places whatever has no place yet at a line of the user's file, for messages.
func (t Tree) At(line int) Tree {
	if t.Line == 0 {
		t.Line = line
	}
	for _, child := range t.Content {
		Tree{child}.At(line)
	}
	return t
}

// String returns the YAML text, on one line.
func (t Tree) String() string {
	if t.Kind == yaml.ScalarNode {
		return t.Value
	}
	text, brackets := "", map[yaml.Kind]string{yaml.MappingNode: "{}", yaml.SequenceNode: "[]"}[t.Kind]
	for i, child := range t.Content {
		if t.Kind == yaml.MappingNode && i%2 == 1 {
			text += ": "
		} else if i > 0 {
			text += ", "
		}
		text += Tree{child}.String()
	}
	return brackets[:1] + text + brackets[1:]
}
