package models

import (
	"cmp"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/hysteresis"
	"github.com/taishin-fem/taishin/internal/input/materials"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/units"
)

// An element's reader returns nil if something that it names is at fault.
var elementKinds = []kind[element.Element]{
	{Name: "beam", Read: (*reader).readBeam},
	{Name: "truss", Read: (*reader).readTruss},
	{Name: "cable", Read: (*reader).readCable},
	{Name: "spring", Read: (*reader).readPlainSpring},
	{Name: "bearing", Read: (*reader).readBearing},
	{Name: "foundation", Read: (*reader).readFoundation},
	{Name: "rigid", Read: func(_ *reader, f *syntax.Fields) element.Element { return element.Rigid{Geometry: readPDelta(f)} }},
	{Name: "tie", Read: (*reader).readTie},
}

// readMember leaves the member without an element after a fault.
func (r *reader) readMember(e syntax.Entry) {
	before, f := r.Failures, e.Value.Fields()
	member, placed := fem.Member{Name: e.Name, Damping: f.Optional("damping").Ratio()}, true
	for _, v := range f.Required("nodes").List() {
		node, ok := r.nodes.Find(v, "node")
		member.Nodes, placed = append(member.Nodes, node), placed && ok && !r.misplaced[node]
	}
	if made, ok := syntax.ReadKind(r, f, elementKinds); ok && placed && r.Failures == before {
		member.Element = made
	}
	r.members.Define(e, len(r.model.Members))
	r.model.Members = append(r.model.Members, member)
}

func (r *reader) readBeam(f *syntax.Fields) element.Element {
	beam := element.Beam{
		Section: r.section(f.Required("section")), Points: f.Optional("points").Count(),
		Geometry: element.Geometry(max(f.Optional("geometry").Choice("linear", "p-delta", "corotational"), 0)),
		Hinges:   readEndLengths(f.Optional("hinges")), RigidEnds: readEndLengths(f.Optional("rigid_ends")),
		ConsistentMass: f.Optional("mass").Choice("lumped", "consistent") == 1,
	}
	if v := f.Optional("interior"); v.Present() {
		beam.Interior = new(r.section(v))
	}
	releases := f.Optional("release").Fields()
	for end, key := range [...]string{"i", "j"} {
		for _, v := range releases.Optional(key).List() {
			beam.Releases[end] = append(beam.Releases[end], r.freedom(v))
		}
	}
	releases.Done()
	if v := f.Optional("y_axis"); v.Present() {
		before := r.Failures
		beam.YAxis = r.point(v)
		if beam.YAxis == (r3.Vec{}) && r.Failures == before {
			v.Fail("a direction cannot be zero")
		}
	}
	return beam
}

func readEndLengths(v syntax.Value) [2]float64 {
	return v.As(units.Length).Pair("the lengths [at i, at j]", syntax.Value.NonNegative)
}

// readPDelta reads the geometry of an element that cannot be corotational.
func readPDelta(f *syntax.Fields) element.Geometry {
	return element.Geometry(max(f.Optional("geometry").Choice("linear", "p-delta"), 0))
}

func readAngle(f *syntax.Fields) float64 { return f.Optional("angle").As(units.Degrees).Number() }

func (r *reader) readTruss(f *syntax.Fields) element.Element {
	truss, law := element.Truss{Geometry: readPDelta(f)}, f.Optional("law")
	if !law.Present() {
		f.Optional("area").Fail("an area goes with a law; an elastic truss has section: {E, A}")
		truss.Section = r.section(f.Required("section"))
		return truss
	}
	truss.Law = r.materials.Law(law, materials.Material)
	if which, v := f.RequiredOneOf("section", "area"); which == 0 {
		truss.Section = r.section(v)
	} else {
		truss.Section.A = v.As(units.Area).Positive()
	}
	return truss
}

func (r *reader) readCable(f *syntax.Fields) element.Element {
	return element.Cable{
		Section: r.section(f.Required("section")),
		Tension: f.Optional("tension").As(units.Force).NonNegative(), Sag: f.Optional("sag").Truth(),
	}
}

func (r *reader) readTie(f *syntax.Fields) element.Element {
	tie := element.Tie{Angle: readAngle(f)}
	for _, v := range f.Required("freedoms").List() {
		before, freedom := r.Failures, r.freedom(v)
		if r.Failures == before && slices.Contains(tie.Freedoms, freedom) {
			v.Fail(freedom.String() + " is given twice")
		}
		tie.Freedoms = append(tie.Freedoms, freedom)
	}
	return tie
}

// readSpring reads the angle, the geometry and the freedoms, except those that are left to a core.
func (r *reader) readSpring(f *syntax.Fields, left ...element.Freedom) element.Spring {
	spring := element.Spring{Laws: map[element.Freedom]hysteresis.Law{}, Angle: readAngle(f)}
	spring.Geometry, spring.Share = readPDelta(f), f.Optional("share").Share()
	for _, freedom := range element.Freedoms(r.model.Dimension) {
		if !slices.Contains(left, freedom) {
			r.hold(&spring, freedom, f.Optional(freedom.String()))
		}
	}
	return spring
}

func (r *reader) readPlainSpring(f *syntax.Fields) element.Element {
	spring := r.readSpring(f)
	spring.Interaction, spring.Travel = materials.ReadInteraction(f), materials.ReadTravel(f)
	spring.Rupture = materials.ReadRupture(f, f.Optional("rubber").As(units.Length).Positive())
	return spring
}

// hold gives a spring's freedom what the value says, if anything.
func (r *reader) hold(spring *element.Spring, f element.Freedom, v syntax.Value) {
	if v.Says("rigid") {
		spring.Rigid = append(spring.Rigid, f)
	} else if v.Present() {
		spring.Laws[f] = r.materials.Law(v, materials.UseOf(f))
	}
}

func (r *reader) readBearing(f *syntax.Fields) element.Element {
	b, spring := r.materials.Bearing(f.Required("bearing")), r.readSpring(f, element.UX, element.UZ)
	f.Required("uy")
	travel := materials.ReadTravel(f)
	if b == nil {
		return nil
	}
	made := b.Bearing
	spring.Rupture, spring.Travel = b.Spring.Rupture, cmp.Or(travel, b.Spring.Travel)
	made.Spring = spring
	return made
}

func readSwayRocking(f *syntax.Fields) element.SwayRocking {
	return element.SwayRocking{
		Ass: f.Required("Ass").As(units.Stiffness).Positive(), Asr: f.Required("Asr").As(units.Force).Number(),
		Arr: f.Required("Arr").As(units.RotationalStiffness).Positive(),
	}
}

func (r *reader) readFoundation(f *syntax.Fields) element.Element {
	made := element.Foundation{Along: readSwayRocking(f)}
	made.Spring = element.Spring{Laws: map[element.Freedom]hysteresis.Law{}, Angle: readAngle(f)}
	r.hold(&made.Spring, element.UY, f.Required("Avv"))
	made.Across = made.Along
	if r.model.Dimension == 2 {
		return made
	}
	r.hold(&made.Spring, element.RY, f.Required("Att"))
	if v := f.Optional("across"); v.Present() {
		across := v.Fields()
		made.Across = readSwayRocking(across)
		across.Done()
	}
	return made
}

func (r *reader) section(v syntax.Value) element.Section {
	return r.materials.Properties(v, r.model.Dimension)
}
