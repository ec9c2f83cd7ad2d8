package models

import (
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/hysteresis"
)

// An element's reader returns nil if something that it names is at fault.
var elementKinds = []kind[element.Element]{
	{"beam", (*reader).readBeam},
	{"truss", func(r *reader, f *fields) element.Element {
		return element.Truss{Section: r.properties(f.required("section"))}
	}},
	{"cable", func(r *reader, f *fields) element.Element {
		return element.Cable{Section: r.properties(f.required("section")), Tension: f.optional("tension").nonNegative(), Sag: f.optional("sag").truth()}
	}},
	{"spring", func(r *reader, f *fields) element.Element { return r.readSpring(f) }},
	{"bearing", (*reader).readBearing},
	{"foundation", (*reader).readFoundation},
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
	beam := element.Beam{
		Section: r.properties(f.required("section")), Points: f.optional("points").count(),
		Geometry: element.Geometry(max(f.optional("geometry").choice("linear", "p-delta", "corotational"), 0)),
		Hinges:   f.optional("hinges").pair("the lengths [at i, at j]", value.nonNegative), RigidEnds: f.optional("rigid_ends").pair("the lengths [at i, at j]", value.nonNegative),
		ConsistentMass: f.optional("mass").choice("lumped", "consistent") == 1,
	}
	if v := f.optional("interior"); v.present() {
		beam.Interior = new(r.properties(v))
	}
	releases := f.optional("release").fields()
	for end, key := range [...]string{"i", "j"} {
		for _, v := range releases.optional(key).list() {
			beam.Releases[end] = append(beam.Releases[end], r.freedom(v))
		}
	}
	releases.done()
	if v := f.optional("y_axis"); v.present() {
		before := r.failures
		if beam.YAxis = r.point(v); beam.YAxis == (r3.Vec{}) && r.failures == before {
			v.fail("a direction cannot be zero")
		}
	}
	return beam
}

// readSpring reads the angle and the freedoms, except those that are left to a core.
func (r *reader) readSpring(f *fields, left ...element.Freedom) element.Spring {
	spring := element.Spring{Laws: map[element.Freedom]hysteresis.Law{}, Angle: f.optional("angle").number()}
	for _, freedom := range element.Freedoms(r.model.Dimension) {
		if !slices.Contains(left, freedom) {
			r.hold(&spring, freedom, f.optional(freedom.String()))
		}
	}
	return spring
}

// hold gives a spring's freedom what the value says, if anything.
func (r *reader) hold(spring *element.Spring, f element.Freedom, v value) {
	if v.says("rigid") {
		spring.Rigid = append(spring.Rigid, f)
	} else if v.present() {
		spring.Laws[f] = r.law(v)
	}
}

func (r *reader) readBearing(f *fields) element.Element {
	b, spring := r.bearing(f.required("bearing")), r.readSpring(f, element.UX, element.UZ)
	if f.required("uy"); b == nil {
		return nil
	}
	made := b.Bearing
	made.Spring = spring
	return made
}

func readSwayRocking(f *fields) element.SwayRocking {
	return element.SwayRocking{Ass: f.required("Ass").positive(), Asr: f.required("Asr").number(), Arr: f.required("Arr").positive()}
}

func (r *reader) readFoundation(f *fields) element.Element {
	made := element.Foundation{Along: readSwayRocking(f), Spring: element.Spring{Laws: map[element.Freedom]hysteresis.Law{}, Angle: f.optional("angle").number()}}
	r.hold(&made.Spring, element.UY, f.required("Avv"))
	if made.Across = made.Along; r.model.Dimension == 2 {
		return made
	}
	r.hold(&made.Spring, element.RY, f.required("Att"))
	if v := f.optional("across"); v.present() {
		across := v.fields()
		made.Across = readSwayRocking(across)
		across.done()
	}
	return made
}
