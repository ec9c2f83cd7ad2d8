package models

import (
	"cmp"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/hysteresis"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/element/rc"
)

// section is a deck's section. One of reinforced concrete has its column too.
type section struct {
	element.Section
	column *rc.Column
	// behaviour is how a column is to bend in a beam; "" once Section has that.
	behaviour string
}

// readSection returns nil after a fault. Each element checks that the section
// has what it needs.
func (r *reader) readSection(v value) *section {
	v.askedAs("section")
	before, f := r.failures, v.fields()
	s := &section{}
	if f.optional("type").choice("rc") == 0 {
		s.column = new(r.readRC(f))
		s.behaviour = []string{"takeda", "takeda", "gross", "yield"}[1+f.optional("behaviour").choice("takeda", "gross", "yield")]
		s.Section = r.deck.Units.grossSection(*s.column)
	} else {
		s.Section = r.readProperties(f)
	}
	s.Asy, s.Asz = f.optional("Asy").positive(), f.optional("Asz").positive()
	s.Weight = f.optional("weight").or(s.Weight, value.nonNegative)
	if f.done(); r.failures != before {
		return nil
	}
	return s
}

func (r *reader) readProperties(f *fields) (s element.Section) {
	s.G = f.optional("G").positive()
	if which, v := f.oneOf("J", "GJ"); which == 1 {
		s.G = cmp.Or(s.G, 1)
		s.J = v.positive() / s.G
	} else {
		s.J = v.positive()
	}
	if shear := f.optional("Asy").present() || f.optional("Asz").present(); shear {
		f.required("G")
	}
	if which, v := f.requiredOneOf("E", "fibres"); which == 1 {
		s.Fibres = r.readFibres(v)
		return s
	} else if s.E = v.positive(); which < 0 {
		f.optional("A")
	} else {
		s.A = f.required("A").positive()
	}
	bending := func(inertia, law string) (float64, hysteresis.Law) {
		if which, v := f.oneOf(inertia, law); which != 1 {
			return v.positive(), nil
		}
		return 0, r.law(f.optional(law))
	}
	s.Iz, s.BendingZ = bending("Iz", "bending_z")
	s.Iy, s.BendingY = bending("Iy", "bending_y")
	return s
}

// properties reads the section of an element. An RC section is analysed when an
// element first uses it.
func (r *reader) properties(v value) element.Section {
	s := r.section(v)
	if s == nil {
		return element.Section{}
	}
	for plane := 0; plane < r.model.Dimension-1 && (s.behaviour == "takeda" || s.behaviour == "yield"); plane++ {
		c, law, inertia := *s.column, &s.BendingZ, &s.Iz
		if plane == 1 {
			c.Section, law, inertia = c.Turned(), &s.BendingY, &s.Iy
		}
		if s.behaviour == "yield" {
			pier, err := c.Pier()
			*inertia = r.deck.Units.FromMillimetres(pier.YieldStiffness(), 1, 2) / s.E
			v.check(err)
		} else {
			b, err := c.Bend()
			*law = hysteresis.Takeda{Skeleton: r.deck.Units.inUnits(b.Shaft(), -1, 1), Alpha: 0.5}
			v.check(err)
		}
	}
	s.behaviour = ""
	return s.Section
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
