package models

import (
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/hysteresis"
)

// An element's reader returns nil if something that it names is at fault.
var elementKinds = []kind[element.Element]{
	{"beam", (*reader).readBeam},
	{"truss", (*reader).readTruss},
	{"spring", (*reader).readSpring},
	{"rigid", func(*reader, *fields) element.Element { return element.Rigid{} }},
}

// readMember leaves the member without an element after a fault.
func (r *reader) readMember(e entry) {
	before, f := r.failures, e.value.fields()
	member, placed := fem.Member{Name: e.name, Damping: f.optional("damping").ratio()}, true
	for _, v := range f.required("nodes").list() {
		node, ok := r.nodes.find(v, "node")
		member.Nodes, placed = append(member.Nodes, node), placed && ok && !r.misplaced[node]
	}
	if made, ok := readKind(r, f, elementKinds); ok && placed && r.failures == before {
		member.Element = made
	}
	r.members.define(e, len(r.model.Members))
	r.model.Members = append(r.model.Members, member)
}

func (r *reader) readBeam(f *fields) element.Element {
	section := r.section(f.required("section"))
	beam := element.Beam{Geometry: element.Geometry(max(f.optional("geometry").choice("linear", "p-delta"), 0))}
	if v := f.optional("y_axis"); v.present() {
		before := r.failures
		if beam.YAxis = r.point(v); beam.YAxis == (r3.Vec{}) && r.failures == before {
			v.fail("a direction cannot be zero")
		}
	}
	if section == nil {
		return nil
	}
	beam.Section = section.Section
	return beam
}

func (r *reader) readTruss(f *fields) element.Element {
	if section := r.section(f.required("section")); section != nil {
		return element.Truss{Section: section.Section}
	}
	return nil
}

func (r *reader) readSpring(f *fields) element.Element {
	spring, sound := element.Spring{Laws: map[element.Freedom]hysteresis.Law{}, Angle: f.optional("angle").number()}, true
	for _, freedom := range element.Freedoms(r.model.Dimension) {
		switch v := f.optional(freedom.String()); {
		case v.says("rigid"):
			spring.Rigid = append(spring.Rigid, freedom)
		case v.present():
			spring.Laws[freedom] = r.law(v)
			sound = sound && spring.Laws[freedom] != nil
		}
	}
	if !sound {
		return nil
	}
	return spring
}
