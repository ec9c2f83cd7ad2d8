package syntax

import (
	"go.yaml.in/yaml/v3"
)

// Survey records what the reader asks of each place in a deck. The schema is made
// from that, so the two cannot part.
type Survey map[*yaml.Node]*Questions

// Questions are the forms in which the reader has tried to take a value.
type Questions struct {
	// Keys are those of a mapping of keywords.
	Keys []string
	// Named is set for a mapping of the user's names.
	Named bool
	// Refused is set if the reader wanted another form.
	Refused bool
	// Common names a form that many places take, and take whole.
	Common string
	List   bool
	Length int // of a list that must have so many items
	Words  []string
	Number string // says which numbers will do
	// Unit is set if the number may be written with a unit.
	Unit bool
	Text bool
}

// Asked notes a question, if the deck is being surveyed.
func (v Value) Asked(note func(*Questions)) {
	if v.Node == nil || v.Doc.Survey == nil {
		return
	}
	if v.Doc.Survey[v.Node] == nil {
		v.Doc.Survey[v.Node] = &Questions{}
	}
	note(v.Doc.Survey[v.Node])
}

// AskedAs notes that a value is read as a form that many places take.
func (v Value) AskedAs(form string) {
	v.Asked(func(q *Questions) {
		if q.Keys == nil {
			q.Common = form
		}
	})
}

// copiedTo makes what is asked of a copy count for the value.
func (v Value) copiedTo(node *yaml.Node) {
	v.Asked(func(q *Questions) { v.Doc.Survey[node] = q })
}
