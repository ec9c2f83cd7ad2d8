package models

import (
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"
	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/shared"
)

// jsonValue reads YAML as an editor does, with every key a string.
func jsonValue(v syntax.Value) any {
	switch {
	case v.Is(yaml.MappingNode):
		mapping := object{}
		for _, e := range v.Entries(func(s string) string { return s }) {
			mapping[e.Name] = jsonValue(e.Value)
		}
		return mapping
	case v.Is(yaml.SequenceNode):
		list := []any{}
		for _, item := range v.List() {
			list = append(list, jsonValue(item))
		}
		return list
	}
	var scalar any
	_ = v.Node.Decode(&scalar)
	return scalar
}

func validator(t *testing.T) func(deck []byte) error {
	t.Helper()
	parsed, err := jsonschema.UnmarshalJSON(strings.NewReader(Schema()))
	compiler := jsonschema.NewCompiler()
	if err == nil {
		err = compiler.AddResource("deck.json", parsed)
	}
	if err != nil {
		t.Fatal(err)
	}
	compiled := compiler.MustCompile("deck.json")
	return func(deck []byte) error {
		text, _ := json.Marshal(jsonValue((&syntax.Document{}).Parse(deck)))
		instance, _ := jsonschema.UnmarshalJSON(bytes.NewReader(text))
		return compiled.Validate(instance)
	}
}

func TestSchemaAcceptsSoundDecks(t *testing.T) {
	validate := validator(t)
	for _, folder := range []func() string{func() string { return "examples" }, func() string { return shared.Path(t, "cases") + "/*" }} {
		paths, _ := filepath.Glob(folder() + "/*.yaml")
		if len(paths) < 10 {
			t.Fatalf("only %d decks in %s", len(paths), folder())
		}
		for _, path := range paths {
			deck, _ := os.ReadFile(path)
			if err := validate(deck); err != nil {
				t.Errorf("%s: %.1500v", path, err)
			}
		}
	}
}

func TestSchemaRefusesSlips(t *testing.T) {
	validate := validator(t)
	for _, deck := range []string{
		"nodez: {}", "units: {force: kilo}", "laws: {a: {type: takeda, yild: [1, 2]}}", "laws: {a: {k: 1}}",
		"laws: {a: {type: parallel, laws: [{type: gap, k: -1, gap: 0}]}}", "elements: {a: {type: beam, nodes: [1, 2], section: s, geometry: large}}",
		"analyses: {a: {type: modal, count: many}}", "bridge: {piers: {P: {height: 9, connection: fixed, section: {dept: 2}}}}",
		"bridge: {job: {damping: {type: raleigh}}}", "bridge: {motions: {a: {fil: x}}}",
	} {
		if validate([]byte(deck)) == nil {
			t.Errorf("the schema accepts %s", deck)
		}
	}
}

func TestSchemaAcceptsTheFormsOfDynamicAnalyses(t *testing.T) {
	err := validator(t)([]byte(`
dimension: 3
analyses:
  a: {type: history, dt: 0.1, forces: {p: [[0, 0], [1 s, 1]], q: {file: f.csv, dt: 0.1, scale: 2}}}
  b: {type: history, motion: {ux: m}, damping: {type: rayleigh, modes: [1, 2], tangent: true, dashpots: {elements: [soil], period: 1}}}
  c: {type: spectrum, direction: [ux, uz], combine: 100/30, angle: 30, missing_mass: true, count: 3, damping: 0.05, spectrum: s}
  d: {type: spectrum, direction: ux, count: 3, damping: 0.05, spectrum: s}`))
	if err != nil {
		t.Error(err)
	}
}
