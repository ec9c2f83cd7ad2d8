package models

import (
	"encoding/json"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/internal/input/plain"
	"github.com/taishin-fem/taishin/internal/input/syntax"
)

// The schema is found by questioning the reader. A trial value is put at a place
// in a sound deck, and the survey tells in which forms the reader tried to take it.
// Every name in these decks is 1, as is every trial scalar, so that names resolve.
const (
	soundModel = `
dimension: 3
nodes: {1: [0, 0, 0]}
weights: {1: 1}
groups: {1: 1}
elements: {1: {type: spring, nodes: 1, ux: 1, uy: 1, uz: 1, rx: 1, ry: 1, rz: 1}}
analyses: {1: {type: modal, count: 1}}`
	soundBridge = `
dimension: 3
bridge:
  spans: [30, 30]
  girder: {E: 3.0e+7, A: 1, Iz: 1, Iy: 1, J: 1, weight: 1, segments: 1}
  piers:
    1:
      height: 9
      connection: fixed
      section: &s {E: 3.0e+7, G: 1.0e+7, A: 1, Iz: 1, Iy: 1, J: 1}
      tower: {height: 9, stays: 1, section: *s}
  arch: {rise: 5, clearance: 1, panels: 2, rib: *s, posts: *s}
  motions: {1: {file: testdata/pulse.csv}}`
)

type object = map[string]any

// place puts a value into a deck, and returns the deck.
type place func(*yaml.Node) *yaml.Node

// ask returns what the reader asks of a value at a place.
func (p place) ask(node *yaml.Node) syntax.Questions {
	r := newReader(syntax.NewDocument("", nil))
	r.Survey, r.shaking.CheckOnly = syntax.Survey{node: {}}, true
	r.read(syntax.Value{Doc: r.Document, Node: p(node)})
	return *r.Survey[node]
}

func pairs(content ...*yaml.Node) *yaml.Node {
	return &yaml.Node{Kind: yaml.MappingNode, Content: content}
}

// with returns a mapping in which a key has a value.
func with(mapping *yaml.Node, key string, node *yaml.Node) *yaml.Node {
	made := pairs(plain.Word(key).Node, node)
	for pair := range slices.Chunk(mapping.Content, 2) {
		if pair[0].Value != key {
			made.Content = append(made.Content, pair...)
		}
	}
	return made
}

func under(mapping *yaml.Node, key string) *yaml.Node {
	for pair := range slices.Chunk(mapping.Content, 2) {
		if pair[0].Value == key && pair[1].Kind == yaml.MappingNode {
			return pair[1]
		}
	}
	return pairs()
}

func (p place) in(mapping *yaml.Node, key string) place {
	return func(node *yaml.Node) *yaml.Node { return p(with(mapping, key, node)) }
}

func one() *yaml.Node { return plain.Word("1").Node }

func ones(n int) *yaml.Node { return plain.Words(slices.Repeat([]string{"1"}, n)...).Node }

func unique(words []string) []string { return slices.Compact(slices.Sorted(slices.Values(words))) }

type schemaMaker struct {
	definitions object
	names       map[string]string // by content
	depth       int               // of mappings of names
}

// describe returns the schema of a value. The places are the same one, beside
// different keys; sound is the mapping that the sound deck has there, if any.
func (m *schemaMaker) describe(name string, places []place, sound *yaml.Node) object {
	var forms []any
	var scalar syntax.Questions
	listed, mapped := false, false
	for _, p := range places {
		takeScalars(&scalar, p)
		if q := p.ask(ones(1)); !listed && (q.List || q.Length > 0) {
			listed, forms = true, append(forms, m.list(name, p, q, &scalar))
		}
		if q := p.ask(pairs(sound.Content...)); !mapped && q.Named && (q.Keys != nil || !q.Refused && m.depth < 2) {
			mapped, forms = true, append(forms, m.mapping(name, p, q, sound))
		}
	}
	forms = append(scalarForms(scalar), forms...)
	switch len(forms) {
	case 0:
		return nil
	case 1:
		return forms[0].(object)
	}
	return object{"anyOf": forms}
}

// takeScalars adds what is asked of a number and of a word at a place.
func takeScalars(q *syntax.Questions, p place) {
	for _, trial := range []string{"1", "?"} {
		asked := p.ask(plain.Word(trial).Node)
		q.Words, q.Text = append(q.Words, asked.Words...), q.Text || asked.Text
		q.Unit = q.Unit || asked.Unit
		if len(asked.Number) > len(q.Number) {
			q.Number = asked.Number
		}
	}
}

func scalarForms(q syntax.Questions) (forms []any) {
	var words []any
	for _, word := range unique(q.Words) {
		if n, err := strconv.Atoi(word); err == nil {
			words = append(words, n)
		} else if word == "true" || word == "false" {
			words = append(words, word == "true")
		} else {
			words = append(words, word)
		}
	}
	if words != nil {
		forms = append(forms, object{"enum": words})
	}
	if q.Text {
		return append(forms, object{"type": []string{"string", "number"}})
	}
	if q.Number != "" {
		number := object{"type": "number", "description": q.Number}
		if strings.HasPrefix(q.Number, "a positive number") {
			number["exclusiveMinimum"] = 0
		} else if strings.HasSuffix(q.Number, "of zero or more") {
			number["minimum"] = 0
		}
		forms = append(forms, number)
	}
	if q.Unit {
		forms = append(forms, object{"type": "string", "pattern": "^[-+.0-9]", "description": "a number with its unit"})
	}
	return forms
}

func (m *schemaMaker) list(name string, p place, q syntax.Questions, scalar *syntax.Questions) object {
	item := place(func(node *yaml.Node) *yaml.Node {
		list := ones(max(q.Length, 1))
		list.Content[0] = node
		return p(list)
	})
	list := object{"type": "array", "minItems": 1}
	if items := m.describe(name, []place{item}, pairs()); items != nil {
		list["items"] = items
	}
	if q.Length > 0 {
		// A point has two coordinates or three, by the deck's dimension.
		list["minItems"], list["maxItems"] = 2, q.Length
	} else {
		// A single item may go without brackets.
		takeScalars(scalar, item)
	}
	return list
}

func (m *schemaMaker) mapping(name string, p place, q syntax.Questions, sound *yaml.Node) object {
	switch {
	case q.Common != "":
		name = "any-" + q.Common
		if m.definitions[name] == nil {
			m.definitions[name] = true // It may hold itself.
			m.definitions[name] = m.typed(q.Common, p, q, pairs())
		}
		return object{"$ref": "#/definitions/" + name}
	case q.Keys == nil:
		named := object{"type": "object"}
		m.depth++
		defer func() { m.depth-- }()
		if entry := m.describe(name, []place{p.in(sound, "1")}, under(sound, "1")); entry != nil {
			named["additionalProperties"] = entry
		}
		return named
	}
	return m.share(name, m.typed(name, p, q, sound))
}

// share defines a schema once, however many places have it.
func (m *schemaMaker) share(name string, schema object) object {
	content, _ := json.Marshal(schema)
	if m.names[string(content)] == "" {
		for base, n := name, 2; m.definitions[name] != nil; n++ {
			name = fmt.Sprint(base, "-", n)
		}
		m.names[string(content)], m.definitions[name] = name, schema
	}
	return object{"$ref": "#/definitions/" + m.names[string(content)]}
}

// typed describes a mapping of keywords, which may depend on its type.
func (m *schemaMaker) typed(name string, p place, q syntax.Questions, sound *yaml.Node) object {
	types := unique(p.in(sound, "type").ask(one()).Words)
	if !slices.Contains(q.Keys, "type") || types == nil {
		return m.keywords(p, pairs(), sound)
	}
	var cases []any
	for _, kind := range types {
		given := pairs(plain.Word("type").Node, plain.Word(kind).Node)
		cases = append(cases, object{
			"if":   object{"properties": object{"type": object{"const": kind}}, "required": []string{"type"}},
			"then": m.share(name+"-"+kind, m.keywords(p, given, given)),
		})
	}
	schema := object{"type": "object", "properties": object{"type": object{"enum": types}}, "required": []string{"type"}}
	// Where a type is needed, the reader asks for little else before it has one.
	if slices.Contains(p.ask(with(sound, "?", one())).Keys, "E") {
		delete(schema, "required")
		cases = append(cases, object{"if": object{"not": object{"required": []string{"type"}}}, "then": m.keywords(p, pairs(), sound)})
	}
	schema["allOf"] = cases
	return schema
}

// keywords finds a mapping's keys. Some are asked for only beside others, so
// each is tried in turn, and whatever that brings up is tried beside it.
func (m *schemaMaker) keywords(p place, least, sound *yaml.Node) object {
	beside, properties := map[string]*yaml.Node{}, object{}
	var keys []string
	try := func(mapping *yaml.Node) {
		for _, key := range p.ask(pairs(mapping.Content...)).Keys {
			if beside[key] == nil {
				beside[key], keys = mapping, append(keys, key)
			}
		}
	}
	try(least)
	try(sound)
	for i := 0; i < len(keys); i++ {
		if key := keys[i]; key != "type" {
			try(with(beside[key], key, one()))
			try(with(beside[key], key, pairs()))
		}
	}
	for _, key := range keys {
		schema := m.describe(key, []place{p.in(sound, key), p.in(beside[key], key)}, under(sound, key))
		for i := 0; schema == nil && i < len(keys); i++ {
			schema = m.describe(key, []place{p.in(with(beside[key], keys[i], one()), key)}, pairs())
		}
		properties[key] = schema
		if schema == nil || key == "type" {
			properties[key] = true
		}
	}
	return object{"type": "object", "properties": properties, "additionalProperties": false}
}

func makeSchema() ([]byte, error) {
	m := &schemaMaker{definitions: object{}, names: map[string]string{}}
	sound := func(deck string) *yaml.Node { return (&syntax.Document{}).Parse([]byte(deck)).Copy().Node }
	whole, model, bridge := place(func(node *yaml.Node) *yaml.Node { return node }), sound(soundModel), sound(soundBridge)
	properties := object{}
	for _, key := range whole.ask(model).Keys {
		if key != "bridge" {
			properties[key] = m.describe(key, []place{whole.in(model, key)}, pairs())
		}
	}
	// A synthetic motion needs a site.
	block, inBridge := under(bridge, "bridge"), whole.in(bridge, "bridge")
	properties["bridge"] = m.describe("bridge", []place{inBridge}, with(block, "site", sound("{ground: I}")))
	m.definitions["bridge"].(object)["properties"].(object)["job"] = m.describe("job", []place{inBridge.in(block, "job")}, pairs())
	text, err := json.Marshal(object{
		"$schema": "http://json-schema.org/draft-07/schema#", "title": "Taishin deck", "type": "object",
		"properties": properties, "additionalProperties": false, "definitions": m.definitions,
	})
	// A line for each mapping keeps the file's changes readable.
	return []byte(strings.ReplaceAll(string(text), `"additionalProperties":false`, "\n"+`"additionalProperties":false`) + "\n"), err
}
