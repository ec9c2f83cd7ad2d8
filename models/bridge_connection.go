package models

import (
	"fmt"
	"slices"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/models/internal/plain"
)

type connectionKind int

const (
	monolithic connectionKind = iota
	fixed
	movable
	free
	rubber
	isolator
)

var connectionWords = []string{"monolithic", "fixed", "movable", "free"}

// connection is all the bearings on one line, as one.
type connection struct {
	kind connectionKind
	// held is set if side blocks keep the girder from moving across.
	held bool
	// stiffness is that of rubber, and thickness that of any rubber, if known.
	// Vertical is zero if rigid.
	stiffness, thickness, vertical float64
	// bearing is an isolator's entry in the plain deck.
	bearing plain.Tree
}

// joint is a gap between two girders, or between a girder and an abutment.
type joint struct {
	*fields
	gap               float64
	restrainer, slack float64
}

func (b *bridge) readConnections(s *support, atEnd bool) {
	given := s.optional("connection")
	if s.isPier {
		s.required("connection")
	} else if !given.present() {
		b.note(s.fields, "connection", plain.Word("movable"))
		s.connections = []connection{{kind: movable, held: true}}
	}
	for _, v := range given.oneOrMore() {
		s.connections = append(s.connections, b.readConnection(v))
	}
	v := s.optional("joint")
	if v.present() {
		s.joint = readJoint(v)
	}
	switch split := v.present() && !atEnd; {
	case atEnd && s.isPier:
		v.fail("no girder lies beyond this pier, so it has no joint")
	case split && len(s.connections) == 1:
		s.connections = append(s.connections, s.connections[0])
	}
	switch {
	case len(s.connections) > 2 || len(s.connections) == 2 && (!v.present() || atEnd):
		given.fail("give one connection or, on a pier with a joint, two: [before, after]")
	case len(s.connections) == 2 && s.connections[0].kind == monolithic && s.connections[1].kind == monolithic:
		given.fail("a joint cannot open between two monolithic ends; give a list, such as [monolithic, movable]")
	case len(b.spans) == 0 && (s.connectedBy(movable) || s.connectedBy(free)):
		given.fail("nothing else holds the weight that this pier carries, so it cannot be movable or free")
	}
}

// checkHold refuses a girder that could slide away, unless something else may hold it.
func (b *bridge) checkHold() {
	if b.r.failures > 0 || b.arch != nil || b.stays.e > 0 || b.own.optional("elements").present() || b.own.optional("supports").present() {
		return
	}
	from, held := b.supports[0], false
	for at, s := range b.supports {
		for i, c := range s.connections {
			if i == 1 {
				from, held = s, false
			}
			held = held || c.kind != movable && c.kind != free
			if ends := at == len(b.supports)-1 || i+1 < len(s.connections); ends && !held {
				b.fail(fmt.Sprintf("nothing holds the girder from %s to %s along the bridge; give it a connection that is not movable or free", from.name, s.name))
			}
		}
	}
}

func readJoint(v value) *joint {
	j := &joint{fields: v.fields()}
	j.gap = j.required("gap").nonNegative()
	j.optional("contact").positive()
	if v := j.optional("restrainer"); v.present() {
		f := v.fields()
		j.restrainer, j.slack = f.required("k").positive(), f.required("slack").nonNegative()
		f.done()
	}
	j.done()
	return j
}

// readConnection reads a keyword, a mapping with a type, or the name of one of the deck's bearings.
func (b *bridge) readConnection(v value) connection {
	if named := b.defined("bearings", v); named.present() {
		v = named
	} else if !v.is(yaml.MappingNode) {
		if v.says("rubber") || v.says("isolated") {
			v.fail("it needs its properties, such as {type: rubber, k: 30000} or {type: isolated, K1: 40000, K2: 6000, Qd: 500}")
			return connection{kind: rubber}
		}
		kind := connectionKind(max(v.choice(connectionWords...), 0))
		return connection{kind: kind, held: kind != free}
	}
	f := v.fields()
	across, vertical := f.optional("across"), f.optional("vertical")
	c, _ := readKind(b.r, f, b.connectionKinds())
	c.held = across.choice("free", "fixed") == 1 || !across.present() && c.kind < free
	if vertical.present() {
		c.vertical = vertical.positive()
	}
	if c.kind == monolithic {
		for _, v := range []value{across, vertical} {
			v.fail("a monolithic connection is rigid in every way; leave this out")
		}
	}
	if c.kind >= rubber && b.dimension == 3 && !across.present() {
		b.note(f, "across", plain.Word("free"))
	}
	return c
}

func (b *bridge) connectionKinds() []kind[connection] {
	var kinds []kind[connection]
	for i, word := range connectionWords {
		kinds = append(kinds, kind[connection]{word, func(*reader, *fields) connection { return connection{kind: connectionKind(i)} }})
	}
	kinds = append(kinds, kind[connection]{"rubber", (*reader).readPlainRubber})
	for _, k := range slices.Concat([]kind[bearing]{{"isolated", bearingKinds[0].read}}, bearingKinds) {
		kinds = append(kinds, kind[connection]{k.name, func(r *reader, f *fields) connection {
			read := k.read(r, f)
			c := connection{kind: isolator, thickness: read.rubber, bearing: f.copyWithout("across", "vertical")}
			if k.name == "isolated" {
				c.bearing = f.copyWithout("across", "vertical", "type").Word("type", bearingKinds[0].name)
			}
			if read.Friction > 0 {
				// Friction follows the vertical force, which a rigid link does not give.
				c.vertical = b.assume(f, "vertical", 100*read.K1, value.positive)
			}
			return c
		}})
	}
	return kinds
}

func (r *reader) readPlainRubber(f *fields) connection {
	which, v := f.requiredOneOf("k", "area")
	c := connection{kind: rubber, stiffness: v.positive(), thickness: f.optional("rubber").positive()}
	if which == 1 {
		f.required("rubber")
		c.stiffness *= r.megapascals(f.required("G"), 0.3, 3) * r.deck.Units.megapascal() / c.thickness
	}
	return c
}

// side tells apart the two ends of girder on a pier with a joint.
func (s *support) side(i int) string {
	if len(s.connections) == 1 {
		return ""
	}
	return fmt.Sprint("-", i+1)
}

func (s *support) girderNode(i int) string  { return s.name + "-girder" + s.side(i) }
func (s *support) bearingName(i int) string { return s.name + "-bearing" + s.side(i) }

// addConnection joins the girder to the top of a support. A bearing's axes are
// the girder's, but it stops the girder from rolling about the square to its line.
func (d *draft) addConnection(s *support, i int) {
	c, top, girder := s.connections[i], s.name+"-top", s.girderNode(i)
	if c.kind == monolithic {
		d.addRigid(s.name+"-joining", girder, top)
		return
	}
	seat, name, heading := girder, s.bearingName(i), d.heading(s.station)
	if c.kind == free && (!c.held || d.dimension == 2) {
		return
	}
	if d.centroid > 0 {
		seat = d.addNode(s.name+"-seat"+s.side(i), "", d.point(s, 0, d.level))
		d.addRigid(seat, girder, seat)
	}
	made := joining("spring", top, seat).NonZero("angle", heading)
	switch c.kind {
	case fixed:
		rigidIn(made, "ux")
	case rubber:
		if made.Number("ux", c.stiffness).NonZero("damping", d.damping["rubber"]); d.dimension == 3 && !c.held {
			made.Number("uz", c.stiffness)
		}
	case isolator:
		made = joining("bearing", top, seat).NonZero("angle", heading).With("bearing", c.bearing).NonZero("damping", d.damping["isolator"])
	default:
	}
	if c.vertical > 0 {
		made.Number("uy", c.vertical)
	} else if c.kind != free {
		rigidIn(made, "uy")
	}
	if len(d.spans) == 0 {
		rigidIn(made, []string{"rz", "ry"}[:d.dimension-1]...)
	}
	d.add("elements", name, made)
	if c.kind >= rubber {
		d.undamped = append(d.undamped, name)
	}
	if d.dimension == 2 {
		return
	}
	hold := func(wanted, apart bool, suffix, freedom string, angle float64) {
		if wanted && apart {
			d.add("elements", name+suffix, rigidIn(joining("spring", top, seat).NonZero("angle", angle), freedom))
		} else if wanted {
			rigidIn(made, freedom)
		}
	}
	hold(c.held, c.kind == isolator, "-block", "uz", heading)
	hold(c.kind != free, s.skew != 0, "-roll", "rx", heading+s.skew)
}

// addJoint adds the contact, square to the joint's line, and the restrainer, along the girder.
func (d *draft) addJoint(at int) {
	s := d.supports[at]
	ends := []string{s.girderNode(0), s.girderNode(len(s.connections) - 1)}
	if !s.isPier {
		ends[min(at, 1)] = s.name + "-wall"
	}
	// As stiff as the element of girder beside it, which gives a clean rebound.
	beside := d.spans[max(at-1, 0)]
	k := d.assume(s.joint.fields, "contact", beside.e*beside.a*float64(beside.segments)/beside.length, value.positive)
	d.add("elements", s.name+"-contact", joining("spring", ends...).NonZero("angle", d.heading(s.station)+s.skew).
		With("ux", plain.Of("gap").Number("k", k).Number("gap", s.joint.gap)))
	if s.joint.restrainer > 0 {
		d.add("elements", s.name+"-restrainer", joining("spring", ends...).NonZero("angle", d.heading(s.station)).
			With("ux", plain.Of("hook").Number("k", s.joint.restrainer).Number("gap", s.joint.slack)))
	}
}
