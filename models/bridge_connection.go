package models

import (
	"fmt"
	"slices"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/internal/input/materials"
	"github.com/taishin-fem/taishin/internal/input/plain"
	"github.com/taishin-fem/taishin/internal/input/syntax"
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
	*syntax.Fields
	gap               float64
	restrainer, slack float64
}

func (b *bridge) readConnections(s *support, atEnd bool) {
	given := s.Optional("connection")
	if s.isPier {
		s.Required("connection")
	} else if !given.Present() {
		b.note(s.Fields, "connection", plain.Word("movable"))
		s.connections = []connection{{kind: movable, held: true}}
	}
	for _, v := range given.OneOrMore() {
		s.connections = append(s.connections, b.readConnection(v))
	}
	v := s.Optional("joint")
	if v.Present() {
		s.joint = readJoint(v)
	}
	switch split := v.Present() && !atEnd; {
	case atEnd && s.isPier:
		v.Fail("no girder lies beyond this pier, so it has no joint")
	case split && len(s.connections) == 1:
		s.connections = append(s.connections, s.connections[0])
	}
	switch {
	case len(s.connections) > 2 || len(s.connections) == 2 && (!v.Present() || atEnd):
		given.Fail("give one connection or, on a pier with a joint, two: [before, after]")
	case len(s.connections) == 2 && s.connections[0].kind == monolithic && s.connections[1].kind == monolithic:
		given.Fail("a joint cannot open between two monolithic ends; give a list, such as [monolithic, movable]")
	case len(b.spans) == 0 && (s.connectedBy(movable) || s.connectedBy(free)):
		given.Fail("nothing else holds the weight that this pier carries, so it cannot be movable or free")
	}
}

// checkHold refuses a girder that could slide away, unless something else may hold it.
func (b *bridge) checkHold() {
	if b.r.Failures > 0 || b.arch != nil || b.stays.e > 0 || b.own.Optional("elements").Present() || b.own.Optional("supports").Present() {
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
				b.Fail(fmt.Sprintf("nothing holds the girder from %s to %s along the bridge; give it a connection that is not movable or free", from.name, s.name))
			}
		}
	}
}

func readJoint(v syntax.Value) *joint {
	j := &joint{Fields: v.Fields()}
	j.gap = j.Required("gap").NonNegative()
	j.Optional("contact").Positive()
	if v := j.Optional("restrainer"); v.Present() {
		f := v.Fields()
		j.restrainer, j.slack = f.Required("k").Positive(), f.Required("slack").NonNegative()
		f.Done()
	}
	j.Done()
	return j
}

// readConnection reads a keyword, a mapping with a type, or the name of one of the deck's bearings.
func (b *bridge) readConnection(v syntax.Value) connection {
	if named := b.defined("bearings", v); named.Present() {
		v = named
	} else if !v.Is(yaml.MappingNode) {
		if v.Says("rubber") || v.Says("isolated") {
			v.Fail("it needs its properties, such as {type: rubber, k: 30000} or {type: isolated, K1: 40000, K2: 6000, Qd: 500}")
			return connection{kind: rubber}
		}
		kind := connectionKind(max(v.Choice(connectionWords...), 0))
		return connection{kind: kind, held: kind != free}
	}
	f := v.Fields()
	across, vertical := f.Optional("across"), f.Optional("vertical")
	c, _ := syntax.ReadKind(b.r, f, b.connectionKinds())
	c.held = across.Choice("free", "fixed") == 1 || !across.Present() && c.kind < free
	if vertical.Present() {
		c.vertical = vertical.Positive()
	}
	if c.kind == monolithic {
		for _, v := range []syntax.Value{across, vertical} {
			v.Fail("a monolithic connection is rigid in every way; leave this out")
		}
	}
	if c.kind >= rubber && b.dimension == 3 && !across.Present() {
		b.note(f, "across", plain.Word("free"))
	}
	return c
}

func (b *bridge) connectionKinds() []kind[connection] {
	var kinds []kind[connection]
	for i, word := range connectionWords {
		kinds = append(kinds, kind[connection]{Name: word, Read: func(*reader, *syntax.Fields) connection { return connection{kind: connectionKind(i)} }})
	}
	kinds = append(kinds, kind[connection]{Name: "rubber", Read: (*reader).readPlainRubber})
	for _, k := range slices.Concat([]syntax.Kind[*materials.Reader, materials.Bearing]{{Name: "isolated", Read: materials.BearingKinds[0].Read}}, materials.BearingKinds) {
		kinds = append(kinds, kind[connection]{Name: k.Name, Read: func(r *reader, f *syntax.Fields) connection {
			read := k.Read(r.materials, f)
			c := connection{kind: isolator, thickness: read.Rubber, bearing: f.CopyWithout("across", "vertical")}
			if k.Name == "isolated" {
				c.bearing = f.CopyWithout("across", "vertical", "type").Word("type", materials.BearingKinds[0].Name)
			}
			if read.Friction > 0 {
				// Friction follows the vertical force, which a rigid link does not give.
				c.vertical = b.assume(f, "vertical", 100*read.K1, syntax.Value.Positive)
			}
			return c
		}})
	}
	return kinds
}

func (r *reader) readPlainRubber(f *syntax.Fields) connection {
	which, v := f.RequiredOneOf("k", "area")
	c := connection{kind: rubber, stiffness: v.Positive(), thickness: f.Optional("rubber").Positive()}
	if which == 1 {
		f.Required("rubber")
		c.stiffness *= r.materials.Megapascals(f.Required("G"), 0.3, 3) * r.Units.Megapascal() / c.thickness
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

func (s *support) girderNode(i int) string { return s.name + "-girder" + s.side(i) }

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
		made.Number("ux", c.stiffness).NonZero("damping", d.damping["rubber"])
		if d.dimension == 3 && !c.held {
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
	k := d.assume(s.joint.Fields, "contact", beside.e*beside.a*float64(beside.segments)/beside.length, syntax.Value.Positive)
	d.add("elements", s.name+"-contact", joining("spring", ends...).NonZero("angle", d.heading(s.station)+s.skew).
		With("ux", plain.Of("gap").Number("k", k).Number("gap", s.joint.gap)))
	if s.joint.restrainer > 0 {
		d.add("elements", s.name+"-restrainer", joining("spring", ends...).NonZero("angle", d.heading(s.station)).
			With("ux", plain.Of("hook").Number("k", s.joint.restrainer).Number("gap", s.joint.slack)))
	}
}
