package models

import (
	_ "embed" // for the schema

	"go.yaml.in/yaml/v3"
)

//go:generate go test -run TestSchemaIsCurrent -update

//go:embed deck.schema.json
var schema string

// Schema returns the JSON Schema of a deck, with which editors complete and check one.
func Schema() string { return schema }

// survey records what the reader asks of each place in a deck. The schema is made
// from that, so the two cannot part.
type survey map[*yaml.Node]*questions

// questions are the forms in which the reader has tried to take a value.
type questions struct {
	// keys are those of a mapping of keywords.
	keys []string
	// named is set for a mapping of the user's names.
	named bool
	// refused is set if the reader wanted another form.
	refused bool
	// common names a form that many places take, and take whole.
	common string
	list   bool
	length int // of a list that must have so many items
	words  []string
	number string // says which numbers will do
	text   bool
}

// asked notes a question, if the deck is being surveyed.
func (v value) asked(note func(*questions)) {
	if v.node == nil || v.doc.survey == nil {
		return
	}
	if v.doc.survey[v.node] == nil {
		v.doc.survey[v.node] = &questions{}
	}
	note(v.doc.survey[v.node])
}

// askedAs notes that a value is read as a form that many places take.
func (v value) askedAs(form string) {
	v.asked(func(q *questions) {
		if q.keys == nil {
			q.common = form
		}
	})
}

// copiedTo makes what is asked of a copy count for the value.
func (v value) copiedTo(node *yaml.Node) {
	v.asked(func(q *questions) { v.doc.survey[node] = q })
}
