package methods

import (
	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/internal/input/syntax"
)

// form is a mapping that is being read into inputs.
type form struct {
	*syntax.Fields
	deck  *Deck
	needs *[]string
	// before is the number of faults when the analysis began.
	before int
}

func newForm(deck *Deck, fields *syntax.Fields) *form {
	return &form{Fields: fields, deck: deck, needs: new([]string), before: deck.Failures}
}

// sound reports whether all has been well so far, so that values can be judged together.
func (f *form) sound() bool { return f.deck.Failures == f.before && f.Missing == nil }

func (f *form) has(key string) bool { return f.Optional(key).Present() }

// either reads one of two keywords, and reports whether it is the other rather than the default.
func (f *form) either(key, fallback, other string) bool {
	return f.Optional(key).Choice(fallback, other) == 1
}

// requireIf makes keys required if a condition holds.
func (f *form) requireIf(condition bool, keys ...string) {
	for _, key := range keys {
		if condition {
			f.Required(key)
		} else {
			f.Optional(key)
		}
	}
}

// refuseIf refuses keys that would have no effect.
func (f *form) refuseIf(condition bool, when string, keys ...string) {
	for _, key := range keys {
		v := f.Optional(key)
		if condition {
			v.Fail("this is not used " + when + "; leave it out")
		}
	}
}

// part reads the mapping v. It returns nil if that is absent.
func part[T any](f *form, v syntax.Value, read func(*form) T) *T {
	if !v.Present() {
		return nil
	}
	inner := &form{Fields: v.Fields(), deck: f.deck, needs: f.needs, before: f.before}
	result := read(inner)
	inner.Done()
	return &result
}

// requiredPart reads the mapping under a key that must be there.
func requiredPart[T any](f *form, key string, read func(*form) T) (result T) {
	if p := part(f, f.Required(key), read); p != nil {
		result = *p
	}
	return result
}

// parts reads a list of mappings, or one without brackets.
func parts[T any](f *form, key string, read func(*form) T) []T {
	var list []T
	for _, item := range f.Optional(key).OneOrMore() {
		if p := part(f, item, read); p != nil {
			list = append(list, *p)
		}
	}
	return list
}

// namedParts reads a mapping from names to mappings.
func namedParts[T any](f *form, key string, read func(f *form, name string) T) []T {
	v := f.Required(key)
	if v.IsEmpty() || v.Is(yaml.MappingNode) && len(v.Node.Content) == 0 {
		v.Fail("it needs at least one entry")
	}
	var list []T
	for _, e := range v.Entries(syntax.Keyword) {
		if p := part(f, e.Value, func(inner *form) T { return read(inner, e.Name) }); p != nil {
			list = append(list, *p)
		}
	}
	return list
}

// mostTrials limits a list of diameters or of factors.
const mostTrials = 20
