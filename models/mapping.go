package models

import (
	"fmt"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/loadpattern/text"
)

// entry is a key of a mapping with its value.
type entry struct {
	name       string
	key, value value
}

// entries returns a mapping's entries in the order written, merged ones where
// their << stands. Keys are the same if same makes them so.
func (v value) entries(same func(string) string) []entry {
	v.asked(func(q *questions) { q.named = true })
	if !v.is(yaml.MappingNode) {
		if !v.isEmpty() {
			v.expect("a mapping, such as {key: value}")
		}
		return nil
	}
	return v.merged(same, make(map[string]*yaml.Node, len(v.node.Content)/2), nil)
}

// merged leaves out the keys in taken. Visiting each mapping once makes the
// cost linear.
func (v value) merged(same func(string) string, taken map[string]*yaml.Node, visited map[*yaml.Node]bool) []entry {
	pairs := v.node.Content
	for i := 0; i < len(pairs); i += 2 {
		key := v.child(pairs[i], v.key)
		if key.node.Tag == "!!merge" {
			continue
		}
		name := same(key.text())
		if first := taken[name]; first == nil {
			taken[name] = pairs[i]
		} else if slices.Contains(pairs[:i], first) {
			key.fail(fmt.Sprintf("%q is given twice; the first is on line %d", key.node.Value, first.Line))
		}
	}
	entries := make([]entry, 0, len(pairs)/2)
	for i := 0; i < len(pairs); i += 2 {
		key := v.child(pairs[i], v.key)
		if key.node.Tag != "!!merge" {
			if name := key.node.Value; key.is(yaml.ScalarNode) && taken[same(name)] == pairs[i] {
				entries = append(entries, entry{name, key, v.child(pairs[i+1], strings.TrimPrefix(v.key+"."+name, "."))})
			}
			continue
		}
		if visited == nil {
			visited = map[*yaml.Node]bool{v.node: true}
		}
		sources := []value{v.child(pairs[i+1], v.key)}
		if sources[0].is(yaml.SequenceNode) {
			sources = sources[0].list()
		}
		for _, source := range sources {
			if !source.is(yaml.MappingNode) {
				source.expect("a mapping to merge after <<")
			} else if !visited[source.node] {
				visited[source.node] = true
				entries = append(entries, source.merged(same, taken, visited)...)
			}
		}
	}
	return entries
}

// definitions returns the entries of a mapping from names to things of a kind.
func (v value) definitions(kind string) []entry {
	entries := v.entries(text.Fold)
	for i, e := range entries {
		entries[i].value = e.value.named(kind, e.name)
		if strings.TrimSpace(e.name) == "" {
			e.key.fail("a name cannot be empty")
		}
	}
	return entries
}

// fields is a mapping whose keys are keywords. The keys that are asked for are
// the known ones, so done can refuse all others.
type fields struct {
	value
	entries        []entry
	known, missing []string
}

func (v value) fields() *fields { return &fields{value: v, entries: v.entries(keyword)} }

func (f *fields) optional(key string) value {
	if !slices.Contains(f.known, key) {
		f.known = append(f.known, key)
		f.asked(func(q *questions) { q.keys = append(q.keys, key) })
	}
	for _, e := range f.entries {
		if sameKeyword(e.name, key) {
			return e.value
		}
	}
	return value{}
}

func sameKeyword(written, key string) bool {
	return strings.EqualFold(strings.TrimSpace(text.Fold(written)), key)
}

func (f *fields) required(key string) value {
	v := f.optional(key)
	if !v.present() {
		f.missing = append(f.missing, key)
	}
	return v
}

// oneOf returns the index and the value of the only one of the keys that is
// present. It is a fault if several are; if none is, the index is -1.
func (f *fields) oneOf(keys ...string) (int, value) {
	found, chosen := -1, value{}
	for i, key := range keys {
		if v := f.optional(key); v.present() && found >= 0 {
			v.fail(fmt.Sprintf("give either %s or %s, not both", keys[found], key))
		} else if v.present() {
			found, chosen = i, v
		}
	}
	return found, chosen
}

// requiredOneOf is oneOf where one of the keys must be present.
func (f *fields) requiredOneOf(keys ...string) (int, value) {
	found, chosen := f.oneOf(keys...)
	if found < 0 {
		f.missing = append(f.missing, strings.Join(keys, " or "))
	}
	return found, chosen
}

// done refuses the keys that nobody asked for, and reports the missing ones. A
// misspelt key is one fault, not two.
func (f *fields) done() {
	f.asked(func(q *questions) { q.keys = append(q.keys, f.known...) })
	for _, e := range f.entries {
		if slices.ContainsFunc(f.known, func(key string) bool { return sameKeyword(e.name, key) }) {
			continue
		}
		advice := suggest(e.name, f.known, "the keys here are")
		meant := nearest(e.name, f.known)
		if before, _, found := strings.Cut(e.name, ":"); found {
			meant, advice = before, "put a space after the colon"
		} else if _, ok := e.key.asNumber(); ok && e.value.isEmpty() {
			advice = "write numbers with a decimal point and no commas"
		}
		e.key.fail(fmt.Sprintf("unknown key %.60q; %s", e.name, advice))
		f.missing = slices.DeleteFunc(f.missing, func(key string) bool { return slices.Contains(strings.Split(key, " or "), meant) })
	}
	if len(f.missing) > 0 && (f.is(yaml.MappingNode) || f.isEmpty()) {
		f.fail("it needs " + strings.Join(f.missing, ", "))
	}
}

// kind is one value of a "type" key, with the reader of the other keys.
type kind[T any] struct {
	name string
	read func(*reader, *fields) T
}

// readKind reads a mapping by its type. With an unknown type, the other keys
// cannot be judged. It reports whether all went well.
func readKind[T any](r *reader, f *fields, kinds []kind[T]) (result T, ok bool) {
	before, names := r.failures, make([]string, len(kinds))
	for i, k := range kinds {
		names[i] = k.name
	}
	given := f.optional("type")
	if !given.present() && (f.is(yaml.MappingNode) || f.isEmpty()) {
		f.fail("it needs a type: one of " + strings.Join(names, ", "))
	}
	at := given.choice(names...)
	if at < 0 {
		return result, false
	}
	result = kinds[at].read(r, f)
	f.done()
	return result, r.failures == before
}
