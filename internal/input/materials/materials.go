// Package materials reads a deck's laws, sections and bearings.
package materials

import (
	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/internal/input/syntax"
)

// Reader holds those that the deck has defined. One that is at fault is kept as nil.
type Reader struct {
	*syntax.Document
	laws     syntax.Names[namedLaw]
	sections syntax.Names[*section]
	bearings syntax.Names[*Bearing]
	// uses are those that the law being read can still have.
	uses Uses
}

type kind[T any] = syntax.Kind[*Reader, T]

// Define reads the deck's definitions: RC sections first, then laws, which may name
// those, then the other sections, which may name laws.
func (r *Reader) Define(laws, sections, bearings syntax.Value) {
	var others []syntax.Entry
	for _, e := range sections.Definitions("section") {
		if e.Value.Is(yaml.MappingNode) && e.Value.Fields().Optional("type").Present() {
			r.sections.Define(e, r.readSection(e.Value))
		} else {
			others = append(others, e)
		}
	}
	for _, e := range laws.Definitions("law") {
		r.defineLaw(e)
	}
	for _, e := range others {
		r.sections.Define(e, r.readSection(e.Value))
	}
	for _, e := range bearings.Definitions("bearing") {
		r.bearings.Define(e, r.Bearing(e.Value))
	}
}
