package bridge

import (
	"slices"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/internal/bridge/draft"
	"github.com/taishin-fem/taishin/internal/bridge/usual"
	"github.com/taishin-fem/taishin/internal/demand"
	"github.com/taishin-fem/taishin/internal/input/plain"
	"github.com/taishin-fem/taishin/internal/input/syntax"
)

// Joint is a gap between two girders, or between a girder and an abutment's back wall.
type Joint struct {
	support *Support
	keys    *syntax.Fields
	gap     float64
	// contact, once it is built, and restrainer are stiffnesses; the latter is zero if there is none.
	contact, restrainer, slack float64
	// blow and pull are the strengths of the faces and of the restrainer; zero if the deck gives none.
	blow, pull float64
}

func (s *Support) readJoint(v syntax.Value) *Joint {
	f := v.Fields()
	j := &Joint{support: s, keys: f, gap: usual.Clearances.NonNegative(f.Required("gap"))}
	j.blow = usual.Forces.Positive(f.Optional("strength"))
	usual.StiffLinks.Positive(f.Optional("contact"))
	if given := f.Optional("restrainer"); given.Present() {
		tie := given.Fields()
		j.restrainer = usual.BearingStiffnesses.Positive(tie.Required("k"))
		j.slack = usual.Clearances.NonNegative(tie.Required("slack"))
		j.pull = usual.Forces.Positive(tie.Optional("strength"))
		tie.Done()
	}
	f.Done()
	return j
}

// faces returns the nodes on either side, in the order of the spans.
func (j *Joint) faces() (first, second string) {
	s := j.support
	switch {
	case s.Pier != nil:
		return s.bearing(before).GirderNode(), s.bearing(after).GirderNode()
	case s.index == 0:
		return s.Abutment.wallNode(), s.bearing(after).GirderNode()
	}
	return s.bearing(before).GirderNode(), s.Abutment.wallNode()
}

func (j *Joint) contactName() string    { return j.support.Name + "-contact" }
func (j *Joint) restrainerName() string { return j.support.Name + "-restrainer" }

// build adds the contact, square to the joint's line, and the restrainer, along the girder.
func (j *Joint) build(m *Model) {
	s := j.support
	first, second := j.faces()
	// As stiff as the element of girder beside it, which gives a clean rebound.
	beside := s.bridge.Girder.spans[max(s.index-1, 0)]
	stiff := beside.section.E * beside.section.A * float64(beside.segments) / beside.length
	j.contact = s.bridge.doc.Assume(j.keys, "contact", stiff, usual.StiffLinks.Positive)
	contact := plain.Of("gap").Number("k", j.contact).Number("gap", j.gap)
	m.Element(j.contactName(), draft.Joining("spring", first, second).NonZero("angle", s.Angle()).With("ux", contact))
	if j.restrainer > 0 {
		hook := plain.Of("hook").Number("k", j.restrainer).Number("gap", j.slack)
		m.Element(j.restrainerName(), draft.Joining("spring", first, second).NonZero("angle", s.heading()).With("ux", hook))
	}
}

func (j *Joint) label() (string, demand.Part) { return j.support.Name, demand.Gap }

// Real faces give by no more than this, in metres. A girder needs so many elements to a span to carry a blow.
const (
	mostOverlap  = 0.05
	blowSegments = 8
)

func (j *Joint) demands(at Setting) (demands []demand.Demand) {
	s := j.support
	first, second := j.faces()
	faces := &demand.Faces{
		Stiffness: j.contact, MostOverlap: mostOverlap * s.bridge.Units().Metre(),
		Coarse: slices.ContainsFunc(s.spans(), func(beside span) bool { return beside.segments < blowSegments }),
	}
	for _, d := range s.bridge.opening() {
		demands = append(demands, demand.Contact{
			Title:    title(s.Name, demand.Gap, d, "gap", "遊間"),
			Movement: s.corner(at, first, second).Minus(at.deformation(j.contactName(), element.UX)), Force: at.force(j.contactName(), element.UX),
			Clearance: j.gap, Strength: j.blow, Key: "joint.strength", Faces: faces,
		})
		if j.restrainer > 0 {
			demands = append(demands, demand.Contact{
				Title:    title(s.Name, demand.Gap, d, "restrainer", "落橋防止構造"),
				Movement: at.deformation(j.restrainerName(), element.UX), Force: at.force(j.restrainerName(), element.UX),
				Clearance: j.slack, Strength: j.pull, Key: "joint.restrainer.strength",
			})
		}
	}
	return demands
}
