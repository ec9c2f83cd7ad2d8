package syntax

import (
	"fmt"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/internal/input/plain"
	"github.com/taishin-fem/taishin/loadpattern/text"
)

// Part returns the mapping under a key. It has its path even if it is absent.
func (f *Fields) Part(key string) *Fields {
	v := f.Optional(key)
	v.Path = f.Path + "." + key
	return v.Fields()
}

// Set gives a key a value, in place of any that it has.
func (f *Fields) Set(key string, t plain.Tree) {
	f.Given = slices.DeleteFunc(f.Given, func(e Entry) bool { return SameKeyword(e.Name, key) })
	f.Given = append(f.Given, Entry{key, f.Child(plain.Word(key).At(t.Line).Node, ""), f.Child(t.Node, key)})
}

// Entry is a key of a mapping with its value.
type Entry struct {
	Name       string
	Key, Value Value
}

// Entries returns a mapping's entries in the order written, merged ones where
// their << stands. Keys are the same if same makes them so.
func (v Value) Entries(same func(string) string) []Entry {
	v.Asked(func(q *Questions) { q.Named = true })
	if !v.Is(yaml.MappingNode) {
		if !v.IsEmpty() {
			v.Expect("a mapping, such as {key: value}")
		}
		return nil
	}
	return v.merged(same, make(map[string]*yaml.Node, len(v.Node.Content)/2), nil)
}

// merged leaves out the keys in taken. Visiting each mapping once makes the
// cost linear.
func (v Value) merged(same func(string) string, taken map[string]*yaml.Node, visited map[*yaml.Node]bool) []Entry {
	pairs := v.Node.Content
	for i := 0; i < len(pairs); i += 2 {
		key := v.Child(pairs[i], v.Path)
		if key.Node.Tag == "!!merge" {
			continue
		}
		name := same(key.Text())
		if first := taken[name]; first == nil {
			taken[name] = pairs[i]
		} else if slices.Contains(pairs[:i], first) {
			key.Fail(fmt.Sprintf("%q is given twice; the first is on line %d", key.Node.Value, first.Line))
		}
	}
	entries := make([]Entry, 0, len(pairs)/2)
	for i := 0; i < len(pairs); i += 2 {
		key := v.Child(pairs[i], v.Path)
		if key.Node.Tag != "!!merge" {
			if name := key.Node.Value; key.Is(yaml.ScalarNode) && taken[same(name)] == pairs[i] {
				entries = append(entries, Entry{name, key, v.Child(pairs[i+1], strings.TrimPrefix(v.Path+"."+name, "."))})
			}
			continue
		}
		if visited == nil {
			visited = map[*yaml.Node]bool{v.Node: true}
		}
		sources := []Value{v.Child(pairs[i+1], v.Path)}
		if sources[0].Is(yaml.SequenceNode) {
			sources = sources[0].List()
		}
		for _, source := range sources {
			if !source.Is(yaml.MappingNode) {
				source.Expect("a mapping to merge after <<")
			} else if !visited[source.Node] {
				visited[source.Node] = true
				entries = append(entries, source.merged(same, taken, visited)...)
			}
		}
	}
	return entries
}

// Definitions returns the entries of a mapping from names to things of a kind.
func (v Value) Definitions(kind string) []Entry {
	entries := v.Entries(text.Fold)
	for i, e := range entries {
		entries[i].Value = e.Value.named(kind, e.Name)
		if strings.TrimSpace(e.Name) == "" {
			e.Key.Fail("a name cannot be empty")
		}
	}
	return entries
}

// Fields is a mapping whose keys are keywords. The keys that are asked for are
// the known ones, so done can refuse all others.
type Fields struct {
	Value
	Given          []Entry
	Known, Missing []string
}

// Fields reads the value as a mapping of keywords.
func (v Value) Fields() *Fields { return &Fields{Value: v, Given: v.Entries(Keyword)} }

// Optional returns the value of a key, which may be absent.
func (f *Fields) Optional(key string) Value {
	if !slices.Contains(f.Known, key) {
		f.Known = append(f.Known, key)
		f.Asked(func(q *Questions) { q.Keys = append(q.Keys, key) })
	}
	for _, e := range f.Given {
		if SameKeyword(e.Name, key) {
			return e.Value
		}
	}
	return Value{}
}

// SameKeyword reports whether what is written is the key, whatever its letters' case and width.
func SameKeyword(written, key string) bool {
	return strings.EqualFold(strings.TrimSpace(text.Fold(written)), key)
}

// Required is [Fields.Optional] for a key that [Fields.Done] reports if it is absent.
func (f *Fields) Required(key string) Value {
	v := f.Optional(key)
	if !v.Present() {
		f.Missing = append(f.Missing, key)
	}
	return v
}

// OneOf returns the index and the value of the only one of the keys that is
// present. It is a fault if several are; if none is, the index is -1.
func (f *Fields) OneOf(keys ...string) (int, Value) {
	found, chosen := -1, Value{}
	for i, key := range keys {
		if v := f.Optional(key); v.Present() && found >= 0 {
			v.Fail(fmt.Sprintf("give either %s or %s, not both", keys[found], key))
		} else if v.Present() {
			found, chosen = i, v
		}
	}
	return found, chosen
}

// RequiredOneOf is oneOf where one of the keys must be present.
func (f *Fields) RequiredOneOf(keys ...string) (int, Value) {
	found, chosen := f.OneOf(keys...)
	if found < 0 {
		f.Missing = append(f.Missing, strings.Join(keys, " or "))
	}
	return found, chosen
}

// Done refuses the keys that nobody asked for, and reports the missing ones. A
// misspelt key is one fault, not two.
func (f *Fields) Done() {
	f.Asked(func(q *Questions) { q.Keys = append(q.Keys, f.Known...) })
	for _, e := range f.Given {
		if slices.ContainsFunc(f.Known, func(key string) bool { return SameKeyword(e.Name, key) }) {
			continue
		}
		advice := Suggest(e.Name, f.Known, "the keys here are")
		meant := Nearest(e.Name, f.Known)
		if before, _, found := strings.Cut(e.Name, ":"); found {
			meant, advice = before, "put a space after the colon"
		} else if _, ok := e.Key.AsNumber(); ok && e.Value.IsEmpty() {
			advice = commaAdvice
		}
		e.Key.Fail(fmt.Sprintf("unknown key %.60q; %s", e.Name, advice))
		f.Missing = slices.DeleteFunc(f.Missing, func(key string) bool { return slices.Contains(strings.Split(key, " or "), meant) })
	}
	if len(f.Missing) > 0 && (f.Is(yaml.MappingNode) || f.IsEmpty()) {
		f.Fail("it needs " + strings.Join(f.Missing, ", "))
	}
}

// Clone returns the mapping as it is now, with no key asked for yet.
func (f *Fields) Clone() *Fields { return &Fields{Value: f.Value, Given: slices.Clone(f.Given)} }
