package bridge

import (
	"slices"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/internal/bridge/draft"
	"github.com/taishin-fem/taishin/internal/bridge/usual"
	"github.com/taishin-fem/taishin/internal/demand"
	"github.com/taishin-fem/taishin/internal/input/plain"
	"github.com/taishin-fem/taishin/internal/input/syntax"
)

// Bearing is all the bearings on one line, as one. Its axes are the girder's, but it
// stops the girder from rolling about the square to its line.
type Bearing struct {
	support *Support
	device  device
	// suffix tells apart the two on a pier with a joint.
	suffix string
	// held is set if side blocks keep the girder from moving across.
	held bool
	// vertical is its stiffness; zero if rigid.
	vertical float64
	limits   limits
	// girder has all the bearings under the same continuous girder.
	girder []*Bearing
}

// device is a kind of bearing.
type device interface {
	traits() traits
	// element returns the one between two nodes, with what it does in the horizontal.
	element(m *Model, b *Bearing, below, above string) plain.Tree
}

// traits are what the other parts need to know of a device.
type traits struct {
	// carries is set if it takes weight, and holds if it resists movement along the girder.
	carries, holds bool
	// shears is set if it deforms under horizontal force, and coupled if it does so in both directions as one.
	shears, coupled bool
	// laminated is set if it is of rubber, and lifts if it leaves its plate rather than pull.
	laminated, lifts bool
	// rubber is the total thickness of any; zero if unknown.
	rubber float64
}

type deviceKind = syntax.Kind[*Bearing, device]

// deviceKinds are by the key type.
func deviceKinds() []deviceKind {
	var kinds []deviceKind
	for _, k := range keywordDevices {
		kinds = append(kinds, deviceKind{Name: k.word, Read: func(*Bearing, *syntax.Fields) device { return k.device }})
	}
	kinds = append(kinds, deviceKind{Name: "rubber", Read: readRubber})
	return append(kinds, isolatorKinds()...)
}

// restsOn reports whether a support has a bearing of a kind.
func restsOn[D device](s *Support) bool { return slices.ContainsFunc(s.Bearings, is[D]) }

func is[D device](b *Bearing) bool {
	_, found := b.device.(D)
	return found
}

func (b *Bearing) holdsAlong() bool { return b.device.traits().holds }

// Shears reports whether it deforms under a horizontal force in a plane.
func (b *Bearing) Shears(plane Plane) bool {
	return b.device.traits().shears && (plane == Along || !b.held)
}

// Rubber is the total thickness of its rubber; zero if unknown.
func (b *Bearing) Rubber() float64 { return b.device.traits().rubber }

// GirderNode names the node on the girder's axis above it.
func (b *Bearing) GirderNode() string { return b.support.Name + "-girder" + b.suffix }

// Name is that of its element.
func (b *Bearing) Name() string { return b.support.Name + "-bearing" + b.suffix }

// upperNode is at its top.
func (b *Bearing) upperNode() string {
	if b.support.bridge.Girder.centroid > 0 {
		return b.support.Name + "-seat" + b.suffix
	}
	return b.GirderNode()
}

// readBearings reads the connection and the joint.
func (s *Support) readBearings(atEnd bool) {
	given := s.keys.Optional("connection")
	if s.Pier != nil {
		s.keys.Required("connection")
	} else if !given.Present() {
		s.bridge.doc.Note(s.keys, "connection", "movable")
		s.Bearings = []*Bearing{{support: s, device: movable{}, held: true}}
	}
	for _, v := range given.OneOrMore() {
		s.Bearings = append(s.Bearings, s.readBearing(v))
	}
	joint := s.keys.Optional("joint")
	if joint.Present() {
		s.Joint = s.readJoint(joint)
	}
	partsGirder := joint.Present() && !atEnd
	if atEnd && s.Pier != nil {
		joint.Fail("no girder lies beyond this pier, so it has no joint")
	} else if partsGirder && len(s.Bearings) == 1 {
		s.Bearings = append(s.Bearings, new(*s.Bearings[0]))
	}
	switch n := len(s.Bearings); {
	case n > 2 || n == 2 && !partsGirder:
		given.Fail("give one connection or, on a pier with a joint, two: [before, after]")
	case n == 2 && is[monolithic](s.bearing(before)) && is[monolithic](s.bearing(after)):
		given.Fail("a joint cannot open between two monolithic ends; give a list, such as [monolithic, movable]")
	case s.bridge.IsAlone() && (restsOn[movable](s) || restsOn[free](s)):
		given.Fail("nothing else holds the weight that this pier carries, so it cannot be movable or free")
	case n == 2:
		s.bearing(before).suffix, s.bearing(after).suffix = "-1", "-2"
	}
}

// ownKeys are those of a connection that are not its device's.
var ownKeys = []string{"across", "vertical", "strength", "travel", "tie_down", "count", "width"}

// readBearing reads a keyword, a mapping with a type, or the name of one of the deck's bearings.
func (s *Support) readBearing(v syntax.Value) *Bearing {
	b := &Bearing{support: s}
	if named := s.bridge.defined("bearings", v); named.Present() {
		v = named
	} else if !v.Is(yaml.MappingNode) {
		b.device = readDeviceKeyword(v)
		b.held = b.device.traits().carries
		return b
	}
	f := v.Fields()
	across, vertical := f.Optional("across"), f.Optional("vertical")
	b.limits = readLimits(f)
	b.screenWidth(f.Optional("width"))
	b.device, _ = syntax.ReadKind(b, f, deviceKinds())
	if b.device == nil {
		b.device = fixed{} // The deck is at fault.
	}
	t := b.device.traits()
	b.held = t.carries && !t.shears
	if across.Present() {
		b.held = across.Word("free", "fixed") == "fixed"
	} else if t.shears && s.bridge.Dimension == 3 {
		s.bridge.doc.Note(f, "across", "free")
	}
	b.vertical = vertical.Or(b.vertical, usual.StiffLinks.Positive)
	if is[monolithic](b) {
		for _, key := range ownKeys {
			f.Optional(key).Fail("a monolithic connection is rigid in every way; leave this out")
		}
	} else if !b.moves(Along) && !b.moves(Across) {
		f.Optional("travel").Fail("the girder does not move over this connection; leave this out")
	}
	return b
}

// hasElement reports whether anything deformable or sliding joins the girder to the support.
func (b *Bearing) hasElement() bool {
	return !is[monolithic](b) && (b.device.traits().carries || b.held && b.support.bridge.Dimension == 3)
}

func (b *Bearing) label() (string, demand.Part) { return b.support.Name, demand.Bearing }

func (b *Bearing) build(m *Model) {
	s, t := b.support, b.device.traits()
	if is[monolithic](b) {
		m.Element(s.Name+"-joining", m.bearingWeight(b.device.element(m, b, s.TopNode(), b.GirderNode())))
	}
	if !b.hasElement() {
		return
	}
	upper := b.upperNode()
	if upper != b.GirderNode() {
		m.Node(upper, "", s.point(0, s.bridge.level))
		m.rigid(upper, b.GirderNode(), upper)
	}
	made := b.device.element(m, b, s.TopNode(), upper)
	if b.vertical > 0 {
		made.Number("uy", b.vertical)
	} else if t.carries {
		draft.RigidIn(made, "uy")
	}
	if s.bridge.IsAlone() {
		draft.RigidIn(made, "rz")
		if m.Dimension == 3 {
			draft.RigidIn(made, "ry")
		}
	}
	if t.shears {
		made.NonZero("travel", b.limits.travel)
	}
	if t.carries {
		m.bearingWeight(made)
	}
	m.Element(b.Name(), made)
	if t.shears {
		m.Undamped = append(m.Undamped, b.Name())
	}
	if t.lifts && b.limits.tieDown > 0 {
		hook := plain.Of("hook").Number("k", b.vertical).Number("gap", 0)
		m.Element(b.Name()+"-tie", draft.Joining("spring", s.TopNode(), upper).With("uy", hook))
		m.Undamped = append(m.Undamped, b.Name()+"-tie")
	}
	if m.Dimension == 3 {
		b.restrain(m, made)
	}
}

// restrain adds the side blocks and holds the roll: in the bearing's own element
// where that can, and otherwise in one beside it.
func (b *Bearing) restrain(m *Model, own plain.Tree) {
	s := b.support
	hold := func(name, freedom string, angle float64) {
		if name == b.Name() {
			draft.RigidIn(own, freedom)
		} else {
			m.Element(name, draft.RigidIn(draft.Joining("spring", s.TopNode(), b.upperNode()).NonZero("angle", angle), freedom))
		}
	}
	if b.held {
		hold(b.blockName(), "uz", s.heading())
	}
	if b.device.traits().carries {
		hold(b.rollName(), "rx", s.Angle())
	}
}

// blockName is that of the element that has the side blocks.
func (b *Bearing) blockName() string {
	if b.device.traits().coupled {
		return b.Name() + "-block"
	}
	return b.Name()
}

// rollName is that of the element that holds the roll.
func (b *Bearing) rollName() string {
	if b.support.skew != 0 {
		return b.Name() + "-roll"
	}
	return b.Name()
}

// spring starts the entry of an element in the bearing's axes.
func (b *Bearing) spring(kind, below, above string) plain.Tree {
	return draft.Joining(kind, below, above).NonZero("angle", b.support.heading())
}
