package syntax

import (
	"fmt"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/loadpattern/text"
)

// Names holds what a deck has defined of one kind, in the order written.
// Full-width and plain spellings are the same name; letter case counts.
type Names[T any] struct {
	Written []string
	Items   []T
	Places  []Value
	Index   map[string]int
}

// Define gives a thing the name of an entry.
func (n *Names[T]) Define(e Entry, item T) {
	if n.Index == nil {
		n.Index = map[string]int{}
	}
	n.Index[text.Fold(e.Name)] = len(n.Written)
	n.Written, n.Items, n.Places = append(n.Written, e.Name), append(n.Items, item), append(n.Places, e.Key)
}

// Lookup returns the thing that v names, if there is one.
func (n *Names[T]) Lookup(v Value) (item T, ok bool) {
	v.Asked(func(q *Questions) { q.Text = true })
	if v.Is(yaml.ScalarNode) {
		if i, found := n.Index[text.Fold(v.Node.Value)]; found {
			return n.Items[i], true
		}
	}
	return item, false
}

// Named returns what is known to be there.
func (n *Names[T]) Named(name string) T { return n.Items[n.Index[text.Fold(name)]] }

// Find is lookup, and a fault if v names no such thing.
func (n *Names[T]) Find(v Value, kind string) (item T, ok bool) {
	item, ok = n.Lookup(v)
	if ok || !v.Present() {
		return item, ok
	}
	switch {
	case !v.Is(yaml.ScalarNode) || v.IsEmpty():
		v.Expect("the name of the " + kind)
	case len(n.Written) == 0:
		v.Fail(fmt.Sprintf("there is no %s %.60q, nor any other", kind, v.Node.Value))
	case v.Doc.Failures > maxFaults:
		v.Fail(fmt.Sprintf("there is no %s %.60q", kind, v.Node.Value))
	default:
		v.Fail(fmt.Sprintf("there is no %s %.60q; %s", kind, v.Node.Value, Suggest(v.Node.Value, n.Written, "the deck has")))
	}
	return item, false
}

// Match returns what the patterns in a list match, each once. A * matches any
// text. A pattern that matches nothing is a fault.
func (n *Names[T]) Match(patterns Value, kind string) []T {
	var items []T
	seen := map[int]bool{}
	add := func(i int) {
		if !seen[i] {
			seen[i], items = true, append(items, n.Items[i])
		}
	}
	for _, v := range patterns.List() {
		if !v.Is(yaml.ScalarNode) || !strings.Contains(text.Fold(v.Node.Value), "*") {
			if _, ok := n.Find(v, kind); ok {
				add(n.Index[text.Fold(v.Node.Value)])
			}
			continue
		}
		parts, found := strings.Split(text.Fold(v.Node.Value), "*"), false
		for i, name := range n.Written {
			if Matches(parts, text.Fold(name)) {
				found = true
				add(i)
			}
		}
		if !found {
			v.Fail(fmt.Sprintf("no %s matches %.60q", kind, v.Node.Value))
		}
	}
	return items
}

// Matches reports whether name is the parts, two or more, with any text between them.
func Matches(parts []string, name string) bool {
	name, ok := strings.CutPrefix(name, parts[0])
	for _, part := range parts[1 : len(parts)-1] {
		if !ok {
			break
		}
		_, name, ok = strings.Cut(name, part)
	}
	return ok && strings.HasSuffix(name, parts[len(parts)-1])
}

// Convert returns the same names, for what convert makes of their things.
func Convert[T, U any](n Names[T], convert func(T) U) Names[U] {
	converted := Names[U]{Written: n.Written, Places: n.Places, Index: n.Index}
	for _, item := range n.Items {
		converted.Items = append(converted.Items, convert(item))
	}
	return converted
}
