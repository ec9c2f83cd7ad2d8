package models

import (
	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/element/rc"
)

// section is a deck's section. One of reinforced concrete has its column too.
type section struct {
	element.Section
	column *rc.Column
}

// readSection returns nil after a fault. Each element checks that the section
// has what it needs.
func (r *reader) readSection(v value) *section {
	before, f := r.failures, v.fields()
	s := &section{}
	if f.optional("type").choice("rc") == 0 {
		s.column = new(r.readRC(f))
		s.Section = r.deck.Units.grossSection(*s.column)
	} else {
		s.Section = element.Section{
			E: f.required("E").positive(), A: f.required("A").positive(), Iz: f.optional("Iz").positive(),
			Iy: f.optional("Iy").positive(), G: f.optional("G").positive(), J: f.optional("J").positive(),
		}
	}
	s.Weight = f.optional("weight").or(s.Weight, value.nonNegative)
	if f.done(); r.failures != before {
		return nil
	}
	return s
}

// section reads a section's name, or a section written in place.
func (r *reader) section(v value) *section {
	if v.is(yaml.MappingNode) {
		return r.readSection(v)
	}
	s, defined := r.sections.find(v, "section")
	if defined && s == nil {
		r.failures++ // It has been reported where it is defined.
	}
	return s
}

// readMaterials reads RC sections, then laws, which may name those, then the
// other sections, which may name laws.
func (r *reader) readMaterials(laws, sections value) {
	var others []entry
	for _, e := range sections.definitions("section") {
		if e.value.is(yaml.MappingNode) && e.value.fields().optional("type").present() {
			r.sections.define(e, r.readSection(e.value))
		} else {
			others = append(others, e)
		}
	}
	for _, e := range laws.definitions("law") {
		r.defineLaw(e)
	}
	for _, e := range others {
		r.sections.define(e, r.readSection(e.value))
	}
}
