package models

import (
	"fmt"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/loadpattern/text"
)

// names holds what a deck has defined of one kind, in the order written.
// Full-width and plain spellings are the same name; letter case counts.
type names[T any] struct {
	list   []string
	items  []T
	places []value
	index  map[string]int
}

func (n *names[T]) define(e entry, item T) {
	if n.index == nil {
		n.index = map[string]int{}
	}
	n.index[text.Fold(e.name)] = len(n.list)
	n.list, n.items, n.places = append(n.list, e.name), append(n.items, item), append(n.places, e.key)
}

func (n *names[T]) lookup(v value) (item T, ok bool) {
	v.asked(func(q *questions) { q.text = true })
	if v.is(yaml.ScalarNode) {
		if i, found := n.index[text.Fold(v.node.Value)]; found {
			return n.items[i], true
		}
	}
	return item, false
}

// named returns what is known to be there.
func (n *names[T]) named(name string) T { return n.items[n.index[text.Fold(name)]] }

// find is lookup, and a fault if v names no such thing.
func (n *names[T]) find(v value, kind string) (item T, ok bool) {
	if item, ok = n.lookup(v); ok || !v.present() {
		return item, ok
	}
	switch {
	case !v.is(yaml.ScalarNode) || v.isEmpty():
		v.expect("the name of the " + kind)
	case len(n.list) == 0:
		v.fail(fmt.Sprintf("there is no %s %.60q, nor any other", kind, v.node.Value))
	case v.doc.failures > maxFaults:
		v.fail(fmt.Sprintf("there is no %s %.60q", kind, v.node.Value))
	default:
		v.fail(fmt.Sprintf("there is no %s %.60q; %s", kind, v.node.Value, suggest(v.node.Value, n.list, "the deck has")))
	}
	return item, false
}

// match returns what the patterns in a list match, each once. A * matches any
// text. A pattern that matches nothing is a fault.
func (n *names[T]) match(patterns value, kind string) []T {
	var items []T
	seen := map[int]bool{}
	add := func(i int) {
		if !seen[i] {
			seen[i], items = true, append(items, n.items[i])
		}
	}
	for _, v := range patterns.list() {
		if !v.is(yaml.ScalarNode) || !strings.Contains(text.Fold(v.node.Value), "*") {
			if _, ok := n.find(v, kind); ok {
				add(n.index[text.Fold(v.node.Value)])
			}
			continue
		}
		parts, found := strings.Split(text.Fold(v.node.Value), "*"), false
		for i, name := range n.list {
			if matches(parts, text.Fold(name)) {
				found = true
				add(i)
			}
		}
		if !found {
			v.fail(fmt.Sprintf("no %s matches %.60q", kind, v.node.Value))
		}
	}
	return items
}

// matches reports whether name is the parts, two or more, with any text between them.
func matches(parts []string, name string) bool {
	name, ok := strings.CutPrefix(name, parts[0])
	for _, part := range parts[1 : len(parts)-1] {
		if !ok {
			break
		}
		_, name, ok = strings.Cut(name, part)
	}
	return ok && strings.HasSuffix(name, parts[len(parts)-1])
}
