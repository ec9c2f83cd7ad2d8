package bridge

import (
	"fmt"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/element/rc"
	"github.com/taishin-fem/taishin/hysteresis"
	"github.com/taishin-fem/taishin/integrator"
	"github.com/taishin-fem/taishin/internal/bridge/calibrate"
	"github.com/taishin-fem/taishin/internal/bridge/draft"
	"github.com/taishin-fem/taishin/internal/bridge/named"
	"github.com/taishin-fem/taishin/internal/bridge/usual"
	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/input/materials"
	"github.com/taishin-fem/taishin/internal/input/plain"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/units"
)

// HingedShaft is a column of reinforced concrete, with a plastic hinge at each end that is held.
type HingedShaft struct {
	pier    *Pier
	section syntax.Value
	// column is in N and mm.
	column rc.Column
	// unitWeight is per length.
	unitWeight float64
	// rotations are the allowable ones by Plane, if the deck gives them.
	rotations [2]float64

	// What the hinges are made for, and what they then are, by End and by Plane.
	shearSpans   ShearSpans
	axial, zones [2]float64
	hinges       [2][2]hysteresis.Skeleton
	yieldMoments [2][2]float64
}

// takesHinges reports whether a section has bars, and does not say how it is to behave.
func takesHinges(section syntax.Value) bool {
	if !section.Is(yaml.MappingNode) {
		return false
	}
	has := func(key string) bool { return section.Fields().Optional(key).Present() }
	return (has("bars") || has("hoops")) && !has("behaviour")
}

// Hinged returns the support's column if it is of this kind, and otherwise nil.
func (s *Support) Hinged() *HingedShaft {
	if s.Pier == nil {
		return nil
	}
	h, _ := s.Pier.shaft.(*HingedShaft)
	return h
}

// HasHinges reports whether any pier has.
func (b *Bridge) HasHinges() bool { return b.has(func(s *Support) bool { return s.Hinged() != nil }) }

func (p *Pier) readHinged(section syntax.Value, stated *syntax.Fields) shaft {
	b, f := p.Support.bridge, section.Fields()
	f.Optional("type").Choice("rc")
	h := &HingedShaft{pier: p, section: section, column: b.materials.ReadRC(f)}
	h.unitWeight = f.Optional("weight").As(units.ForcePerLength).Or(h.gross().Weight, syntax.Value.NonNegative)
	f.Done()
	if !f.Optional("limit").Present() {
		h.column.Limit = b.Site.LimitState(jra.TypeII)
	}
	h.screenLimit(f.Optional("limit"))
	p.screenBars(h.column, f, stated)
	h.rotations = byPlane(stated.Optional("rotation"), usual.Rotations)
	for _, key := range []string{"moment", "axial", "ductility"} {
		stated.Optional(key).Fail("a column with hinges has this from its bars; it takes shear and rotation")
	}
	h.readShearSpans()
	return h
}

func (h *HingedShaft) gross() element.Section {
	return materials.GrossSection(h.pier.Support.bridge.Units(), h.column)
}

func (h *HingedShaft) readShearSpans() {
	s, b := h.pier.Support, h.pier.Support.bridge
	spans := h.pier.usualShearSpans()
	if h.column.Height > 0 {
		spans[Along] = b.Units().FromMillimetres(h.column.Height, 0, 1)
	}
	switch given := s.keys.Optional("shear_span"); {
	case given.Present():
		spans = oneOrTwo(given, "a length, or [along, across]", usual.Heights)
	case b.Dimension == 2:
		b.doc.Note(s.keys, "shear_span", plain.Number(spans[Along]).String())
	default:
		b.doc.Note(s.keys, "shear_span", plain.Numbers(spans[:]...).String())
	}
	h.shearSpans = ShearSpans{Foot: spans, Head: spans}
	if remade, found := b.Changes.ShearSpans[s.Name]; found {
		h.shearSpans = remade
	}
	for _, plane := range b.Planes() {
		depth := b.Units().FromMillimetres(h.inPlane(plane).Depth, 0, 1)
		if ratio := spans[plane] / depth; ratio < 1.5 {
			s.keys.Warn(fmt.Sprintf("its shear span %s the bridge is only %.2g times its depth; "+
				"shear governs so squat a pier, and a hinge in bending may overstate it", plane, ratio))
		}
	}
}

// Ends lists those that have a hinge.
func (h *HingedShaft) Ends() []End {
	if h.pier.IsFramed(Along) || h.pier.IsFramed(Across) {
		return []End{Foot, Head}
	}
	return []End{Foot}
}

// TakeAxialForces gives each hinge the axial force that an elastic model finds under the dead load.
func (b *Bridge) TakeAxialForces(s named.Structure) error {
	state := s.NewState()
	if _, err := (integrator.Static{Load: s.Dead()}).Run(state, integrator.Options{}); err != nil {
		return fmt.Errorf("it cannot carry its dead load: %w", err)
	}
	values := state.Values()
	for _, support := range b.Supports {
		if h := support.Hinged(); h != nil {
			h.takeAxialForce(s, values)
		}
	}
	return nil
}

func (h *HingedShaft) takeAxialForce(s named.Structure, values []float64) {
	p, b := h.pier, h.pier.Support.bridge
	foot := h.column.Axial / b.Units().Newtons
	if !h.section.Fields().Optional("axial").Present() {
		for column := range p.Columns {
			foot += values[s.EndForce(s.Member(p.BeamName(column, 0)), 0, element.UX)] / float64(p.Columns)
		}
		foot = syntax.Rounded(foot)
		b.doc.Note(p.Support.keys, "section.axial", plain.Number(foot).String())
	}
	foot += b.Changes.AxialShifts[p.Support.Name]
	h.axial[Foot], h.axial[Head] = foot, foot-h.unitWeight*p.clear()
}

func (h *HingedShaft) sections(m *Model) layout {
	var shape layout
	gross := h.gross()
	for _, end := range h.Ends() {
		section := plain.Map().Number("E", gross.E).Number("A", gross.A)
		if m.Dimension == 3 {
			section.Number("G", gross.G).Number("J", gross.J)
		}
		if m.hinged {
			shape.zones[end] = h.addLaws(m, end, section)
			if shape.zones[end] == 0 {
				return layout{} // The fault has been reported.
			}
		} else {
			section.Number("Iz", gross.Iz)
			if m.Dimension == 3 {
				section.Number("Iy", gross.Iy)
			}
		}
		if m.hinged && m.Dimension == 3 && m.Bridge.Modelling.Cracks {
			section.Word("interaction", "ellipse")
		}
		name := h.pier.Support.Name + "-shaft"
		if end == Head {
			name = h.pier.Support.Name + "-upper-shaft"
		}
		m.Add("sections", name, section.Number("weight", h.unitWeight))
		shape.sections[end], shape.sections[Head] = name, name
	}
	shape.addHinge = func(column int, end End, lower, upper string) { h.addHinge(m, column, end, lower, upper) }
	return shape
}

// addLaws adds those of a hinge, and gives the section beside it its bending. It
// returns the length of the hinge zone, or zero after a fault.
func (h *HingedShaft) addLaws(m *Model, end End, section plain.Tree) float64 {
	b := m.Bridge
	hinges, bendings := h.skeletons(end)
	if hinges == nil {
		return 0
	}
	for _, plane := range b.Planes() {
		hinge, bending := materials.InUnits(b.Units(), hinges[plane], 0, 1), materials.InUnits(b.Units(), bendings[plane], -1, 1)
		h.hinges[end][plane], h.yieldMoments[end][plane] = hinge, bending.Yield.Force
		m.Add("laws", h.lawName(end, plane, "hinge"), draft.Takeda(hinge))
		if b.Modelling.Cracks {
			m.Add("laws", h.lawName(end, plane, "shaft"), draft.Takeda(bending))
			section.Word("bending_"+plane.Axis(), h.lawName(end, plane, "shaft"))
		} else {
			section.Number("I"+plane.Axis(), bending.Yield.Force/bending.Yield.Deformation/h.gross().E)
		}
		if end == Foot {
			m.Add("sections", h.SectionName(plane), h.section.Fields().CopyWithout("type", "axial", "height", "limit").
				Word("type", "rc").Number("axial", h.axial[Foot]).Number("height", h.shearSpans[Foot][plane]).
				Word("limit", materials.LimitNames[h.column.Limit]))
		}
	}
	return h.zones[end]
}

// skeletons returns those of a hinge and of the shaft beside it, by Plane and in N and mm; nil after a
// fault. The planes yield on one surface, so either both have a crack point or neither has.
func (h *HingedShaft) skeletons(end End) (hinges, bendings []hysteresis.Skeleton) {
	b, clearHeight := h.pier.Support.bridge, h.pier.clear()
	millimetre := b.Units().FromMillimetres(1, 0, 1)
	h.zones[end] = h.cantilever(end, Along, h.column.Limit).HingeLength * millimetre
	zone, cracks := h.zones[end], b.Modelling.Cracks
	for _, plane := range b.Planes() {
		hand := h.cantilever(end, plane, h.column.Limit)
		if hand.Height == 0 {
			return nil, nil
		}
		if 2.5*zone > clearHeight || zone >= h.shearSpans[end][plane] {
			h.pier.Support.keys.Fail("it is too squat for a hinge; give it an elastic section")
			return nil, nil
		}
		hinge, _ := calibrate.Hinge(hand, zone/millimetre, clearHeight/millimetre, cracks)
		cracks = hinge.Crack.Force > 0
	}
	for _, plane := range b.Planes() {
		hinge, bending := calibrate.Hinge(h.cantilever(end, plane, h.column.Limit), zone/millimetre, clearHeight/millimetre, cracks)
		hinges, bendings = append(hinges, hinge), append(bendings, bending)
	}
	return hinges, bendings
}

// SectionName is that of the RC section with the foot's axial force and a plane's shear span.
func (h *HingedShaft) SectionName(plane Plane) string {
	return h.pier.Support.Name + "-" + plane.String()
}

func (h *HingedShaft) lawName(end End, plane Plane, part string) string {
	return fmt.Sprintf("%s-%s-%s-%s", h.pier.Support.Name, end, part, plane)
}

func (h *HingedShaft) addHinge(m *Model, column int, end End, lower, upper string) {
	name := h.pier.HingeName(column, end)
	m.Weight(name, h.unitWeight*h.zones[end]/2)
	spring := draft.Joining("spring", lower, upper).NonZero("angle", h.pier.Support.Angle())
	for _, plane := range m.Bridge.Planes() {
		spring.Word(plane.Turn(), h.lawName(end, plane, "hinge"))
	}
	if m.Dimension == 3 {
		draft.RigidIn(spring.Word("interaction", "ellipse"), "ry", "uz")
	}
	m.Element(name, draft.RigidIn(spring, "ux", "uy").NonZero("damping", m.Bridge.Modelling.Damping.Pier))
	m.Undamped = append(m.Undamped, name)
}
