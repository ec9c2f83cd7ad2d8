package syntax

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/internal/units"
	"github.com/taishin-fem/taishin/loadpattern/text"
)

// Value is a place in a deck. Reading it as the wrong thing records a fault and
// gives a zero. Reading an absent value gives a zero in silence.
type Value struct {
	Doc   *Document
	Node  *yaml.Node // nil if absent
	owner string     // what it is part of, such as `element "pier"`
	Path  string
	// dimension is nil unless its numbers may have a unit.
	dimension *units.Dimension
}

// Present reports whether the document has this value.
func (v Value) Present() bool { return v.Node != nil }

// Child returns the value of a node within this one, under a path of keys.
func (v Value) Child(node *yaml.Node, key string) Value {
	if node.Kind == yaml.AliasNode {
		node = node.Alias
	}
	return Value{Doc: v.Doc, Node: node, owner: v.owner, Path: key}
}

// named makes v the owner of what it holds.
func (v Value) named(kind, name string) Value {
	v.owner, v.Path = fmt.Sprintf("%s %q", kind, name), ""
	return v
}

func (v Value) prefix() string {
	prefix := ""
	for _, part := range []string{v.owner, v.Path} {
		if part != "" {
			prefix += part + ": "
		}
	}
	return prefix
}

// Fail records a fault here. At an absent value it does nothing, so it also refuses a key.
func (v Value) Fail(cause string) {
	if v.Present() {
		v.Doc.add(fault{v.Node.Line, v.Node.Column, v.prefix() + cause})
	}
}

// Check records err, if any, and reports whether there was none.
func (v Value) Check(err error) bool {
	if err != nil {
		v.Fail(err.Error())
	}
	return err == nil
}

// Warn records what is allowed but may not be meant.
func (v Value) Warn(cause string) {
	v.Doc.Warnings = append(v.Doc.Warnings, v.Doc.place(v.Node.Line)+": "+v.prefix()+cause)
}

// Is reports whether the value is a mapping, a list or a scalar.
func (v Value) Is(kind yaml.Kind) bool { return v.Present() && v.Node.Kind == kind }

// IsEmpty reports whether it is a key with nothing after its colon.
func (v Value) IsEmpty() bool {
	return v.Is(yaml.ScalarNode) && v.Node.Tag == "!!null" && v.Node.Value == ""
}

// Expect records that something else was wanted here.
func (v Value) Expect(what string) {
	if !v.Present() {
		return
	}
	v.Asked(func(q *Questions) { q.Refused = true })
	found := fmt.Sprintf("%.60q", v.Node.Value)
	switch {
	case v.Is(yaml.MappingNode):
		found = "a mapping"
	case v.Is(yaml.SequenceNode):
		found = fmt.Sprintf("a list of %d", len(v.Node.Content))
		if cut := cutItem(v.Node); cut != "" {
			found += fmt.Sprintf(", since %q counts as two; %s", cut, commaAdvice)
		}
	case v.IsEmpty():
		found = "nothing"
	}
	v.Fail("expected " + what + ", found " + found)
}

// Text reads a scalar as it is written.
func (v Value) Text() string {
	v.Asked(func(q *Questions) { q.Text = true })
	if !v.Is(yaml.ScalarNode) {
		v.Expect("text")
		return ""
	}
	return v.Node.Value
}

// Keyword returns the value in the form in which keywords are compared.
func Keyword(s string) string { return strings.ToLower(strings.TrimSpace(text.Fold(s))) }

// Says reports whether the value is this keyword.
func (v Value) Says(word string) bool {
	v.Asked(func(q *Questions) { q.Words = append(q.Words, word) })
	return v.Is(yaml.ScalarNode) && SameKeyword(v.Node.Value, word)
}

// Choice returns the index of the option that the value names, or -1.
func (v Value) Choice(options ...string) int {
	v.Asked(func(q *Questions) { q.Words = append(q.Words, options...) })
	at := slices.IndexFunc(options, v.Says)
	if at >= 0 || !v.Present() {
		return at
	}
	if v.Is(yaml.ScalarNode) && !v.IsEmpty() {
		v.Fail(fmt.Sprintf("%.60q is not known here; %s", v.Node.Value, Suggest(v.Node.Value, options, "use one of")))
	} else {
		v.Expect("one of " + strings.Join(options, ", "))
	}
	return -1
}

// List returns the items of a list. A single item may go without brackets.
func (v Value) List() []Value {
	v.Asked(func(q *Questions) { q.List = true })
	if v.Is(yaml.ScalarNode) && !v.IsEmpty() {
		return []Value{v}
	}
	if !v.Is(yaml.SequenceNode) || len(v.Node.Content) == 0 {
		v.Expect("a list with at least one item")
		return nil
	}
	items := make([]Value, len(v.Node.Content))
	for i, node := range v.Node.Content {
		items[i] = v.Child(node, v.Path).As(v.dimension)
	}
	return items
}

// OneOrMore is list for items that are mappings.
func (v Value) OneOrMore() []Value {
	if v.Is(yaml.MappingNode) {
		return []Value{v}
	}
	return v.List()
}

// Truth reads true or false.
func (v Value) Truth() bool { return v.Choice("false", "true") == 1 }

// Word returns the option that the value names, or "".
func (v Value) Word(options ...string) string {
	if at := v.Choice(options...); at >= 0 {
		return options[at]
	}
	return ""
}

// WordOrFirst is [Value.Word] where the first option is the default.
func (v Value) WordOrFirst(options ...string) string { return cmp.Or(v.Word(options...), options[0]) }
