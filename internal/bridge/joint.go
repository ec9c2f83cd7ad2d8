package bridge

import (
	"github.com/taishin-fem/taishin/internal/bridge/draft"
	"github.com/taishin-fem/taishin/internal/input/plain"
	"github.com/taishin-fem/taishin/internal/input/syntax"
)

// Joint is a gap between two girders, or between a girder and an abutment's back wall.
type Joint struct {
	support *Support
	keys    *syntax.Fields
	gap     float64
	// restrainer is a stiffness; zero if there is none.
	restrainer, slack float64
}

func (s *Support) readJoint(v syntax.Value) *Joint {
	f := v.Fields()
	j := &Joint{support: s, keys: f, gap: f.Required("gap").NonNegative()}
	f.Optional("contact").Positive()
	if given := f.Optional("restrainer"); given.Present() {
		tie := given.Fields()
		j.restrainer = tie.Required("k").Positive()
		j.slack = tie.Required("slack").NonNegative()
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
	usual := beside.section.E * beside.section.A * float64(beside.segments) / beside.length
	contact := plain.Of("gap").Number("k", s.bridge.doc.Assume(j.keys, "contact", usual, syntax.Value.Positive)).Number("gap", j.gap)
	m.Element(j.contactName(), draft.Joining("spring", first, second).NonZero("angle", s.Angle()).With("ux", contact))
	if j.restrainer > 0 {
		hook := plain.Of("hook").Number("k", j.restrainer).Number("gap", j.slack)
		m.Element(j.restrainerName(), draft.Joining("spring", first, second).NonZero("angle", s.heading()).With("ux", hook))
	}
}
