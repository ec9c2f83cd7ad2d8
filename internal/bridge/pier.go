package bridge

import (
	"cmp"
	"fmt"

	"github.com/taishin-fem/taishin/internal/bridge/draft"
	"github.com/taishin-fem/taishin/internal/bridge/usual"
	"github.com/taishin-fem/taishin/internal/demand"
	"github.com/taishin-fem/taishin/internal/input/plain"
	"github.com/taishin-fem/taishin/internal/input/syntax"
)

// Pier is one column or two, with a rigid cap:
//
//	  ═╤═  top, and the cap: rigid
//	   ○   head spring, in a frame
//	   │   shaft: beams, rigid inside a hinge zone
//	   ○   foot spring, at the middle of its zone
//	═══╧═══  footing: rigid
type Pier struct {
	Support           *Support
	Columns, Segments int

	shaft               shaft
	spacing             float64
	capDepth, capWeight float64
	strength            strength
	// capMoment and capShear are the strengths of a bent's. capArm is from the heads of its shafts to the middle of the cap.
	capMoment, capShear, capArm float64
	// carries is the weight on a pier that is analysed alone.
	carries float64
	// feet are the nodes that its footing holds, once it is built.
	feet []string
}

// shaft is a kind of column.
type shaft interface {
	// sections adds the laws and sections that the columns share, and says where they have hinges.
	sections(m *Model) layout
	// demands lists those in a direction that depend on the kind.
	demands(at Setting, d demand.Direction, planes []Plane) []demand.Demand
	capacity(at Setting, plane Plane) capacity
	// weight is that of all columns.
	weight(at Setting) float64
}

// layout is by End: the length of the hinge zone, zero for none, and the section of that half.
type layout struct {
	zones    [2]float64
	sections [2]string
	// addHinge joins two nodes at an end that has a zone.
	addHinge func(column int, end End, lower, upper string)
}

func (s *Support) readPier(atEnd bool) {
	b, f := s.bridge, s.keys
	p := &Pier{Support: s}
	s.Pier, s.Height = p, usual.Heights.Positive(f.Required("height"))
	p.Segments = b.doc.AssumeCount(f, "segments", 4, 100)
	p.Columns = 1 + max(f.Optional("columns").Choice("1", "2"), 0)
	if p.Columns == 2 {
		p.spacing = usual.Widths.Positive(f.Required("spacing"))
	} else {
		f.Optional("spacing").Fail("a spacing goes with columns: 2")
	}
	p.readCap(f.Part("cap"))
	if b.Block.Optional("spans").Present() {
		f.Optional("carries").Fail("the pier's load comes from the spans; leave this out")
	} else {
		p.carries = usual.Weights.Positive(f.Required("carries"))
	}
	s.readBearings(atEnd)
	s.readSeats(atEnd)
	s.readFoundation()
	p.readShaft()
	s.readTower()
	f.Done()
}

func (p *Pier) readCap(f *syntax.Fields) {
	p.capDepth = usual.Offsets.NonNegative(f.Optional("depth"))
	p.capWeight = usual.Weights.NonNegative(f.Optional("weight"))
	if p.Columns == 2 {
		stated := f.Optional("strength").Fields()
		p.capMoment, p.capShear = usual.Moments.Positive(stated.Optional("moment")), usual.Forces.Positive(stated.Optional("shear"))
		stated.Done()
	} else {
		f.Optional("strength").Fail("only the cap of a bent is checked")
	}
	f.Done()
	if p.Support.Height > 0 && p.clear() <= 0 {
		f.Fail("the pier's height includes its cap, so the cap's depth must be less")
	}
}

// readShaft chooses the kind of column by its section.
func (p *Pier) readShaft() {
	given := p.Support.keys.Required("section")
	section := cmp.Or(p.Support.bridge.defined("sections", given), given)
	p.Support.bridge.screenSection(section)
	stated := p.Support.keys.Optional("strength").Fields()
	p.strength = readStrength(stated, "strength")
	if takesHinges(section) {
		p.shaft = p.readHinged(section, stated)
	} else {
		p.shaft = p.readPlain(given, section, stated)
	}
	stated.Done()
}

// clear is the height of the columns.
func (p *Pier) clear() float64 { return p.Support.Height - p.capDepth }

// IsFramed reports whether the heads of the columns are held from turning in a plane.
func (p *Pier) IsFramed(plane Plane) bool {
	b := p.Support.bridge
	if plane == Along {
		return restsOn[monolithic](p.Support) && !b.IsAlone()
	}
	return b.Dimension == 3 && p.Columns == 2
}

// usualShearSpans reach, by Plane, from the foot to the inertia force or, in a frame, to mid-height.
func (p *Pier) usualShearSpans() [2]float64 {
	s, b := p.Support, p.Support.bridge
	toGirder := s.Height + b.Girder.centroid
	spans := [2]float64{Along: s.Height, Across: toGirder}
	if b.IsAlone() {
		spans[Along] = toGirder
	} else if p.IsFramed(Along) {
		spans[Along] = p.clear() / 2
	}
	if p.Columns == 2 {
		spans[Across] = p.clear() / 2
	}
	return spans
}

func (p *Pier) columnName(column int) string {
	if p.Columns == 1 {
		return p.Support.Name
	}
	return p.Support.Name + string(rune('a'+column))
}

// BeamName is that of a segment of a column, from the foot up.
func (p *Pier) BeamName(column, segment int) string {
	return fmt.Sprintf("%s-shaft%d", p.columnName(column), segment+1)
}

// HingeName is that of the spring at an end of a column, and of the node that the footing or the cap holds there.
func (p *Pier) HingeName(column int, end End) string {
	return p.columnName(column) + "-" + end.String()
}

func (p *Pier) label() (string, demand.Part) { return p.Support.Name, demand.Column }

func (p *Pier) build(m *Model) {
	s := p.Support
	m.from(s.keys.Value)
	shape := p.shaft.sections(m)
	capped := []string{s.TopNode()}
	p.feet, p.capArm = nil, (shape.zones[Head]+p.capDepth)/2
	for column := range p.Columns {
		foot, head := p.buildColumn(m, shape, column)
		p.feet = append(p.feet, foot)
		if head != s.TopNode() {
			capped = append(capped, head)
		}
	}
	if len(capped) > 1 {
		m.Node(s.TopNode(), "piers", s.point(0, s.bridge.level))
		m.rigid(s.Name+"-cap", capped...)
	}
	if p.capWeight > 0 {
		m.Weight(s.TopNode(), p.capWeight)
	}
}

// buildColumn returns the nodes that the footing and the cap hold.
func (p *Pier) buildColumn(m *Model, shape layout, column int) (foot, head string) {
	s, zones := p.Support, shape.zones
	offset := p.spacing * (float64(column) - 0.5)
	from, to := s.base()+zones[Foot]/2, s.base()+p.clear()-zones[Head]/2
	flexible := to - from - (zones[Foot]+zones[Head])/2
	nodes := make([]string, p.Segments+1)
	for k := range nodes {
		name := fmt.Sprintf("%s-%d", p.columnName(column), k)
		level := from + zones[Foot]/2 + flexible*float64(k)/float64(p.Segments)
		switch k {
		case 0:
			level = from
		case p.Segments:
			level = to
			if p.Columns == 1 && p.capDepth == 0 && zones[Head] == 0 {
				name = s.TopNode()
			}
		}
		nodes[k] = m.Node(name, "piers", s.point(offset, level))
	}
	for k := range p.Segments {
		m.Element(p.BeamName(column, k), p.beam(m, shape, k, nodes[k], nodes[k+1]))
	}
	foot, head = nodes[0], nodes[p.Segments]
	if zones[Foot] > 0 {
		foot = m.Node(p.HingeName(column, Foot), "piers", s.point(offset, from))
		shape.addHinge(column, Foot, foot, nodes[0])
	}
	if zones[Head] > 0 {
		head = m.Node(p.HingeName(column, Head), "piers", s.point(offset, to))
		shape.addHinge(column, Head, nodes[p.Segments], head)
	}
	return foot, head
}

func (p *Pier) beam(m *Model, shape layout, segment int, from, to string) plain.Tree {
	modelling := m.Bridge.Modelling
	section := shape.sections[2*segment/p.Segments]
	beam := draft.Upright(m.strut(from, to, section, modelling.Damping.Pier), p.Support.Angle())
	var rigid [2]float64
	if segment == 0 {
		rigid[Foot] = shape.zones[Foot] / 2
	}
	if segment == p.Segments-1 {
		rigid[Head] = shape.zones[Head] / 2
	}
	if rigid != [2]float64{} {
		beam.With("rigid_ends", plain.Numbers(rigid[:]...))
	}
	if modelling.Cracks && shape.zones[Foot] > 0 {
		beam.Number("points", 3)
	}
	return beam
}
