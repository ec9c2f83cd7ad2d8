package models

import (
	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/internal/input/syntax"
)

func (f *form) cableStayed() {
	f.need(syntax.Value.Positive, "main_span", "side_span")
	f.word("side_supports", "ends", "intermediate")
	f.Required("spectrum")
	f.standardSpectrum()
	f.assume("damping", 0.02, syntax.Value.Ratio)
	f.assume("margin", 1, syntax.Value.AtLeastOne)
	f.allow(syntax.Value.Positive, "travel_limit")
	f.part("girder", f.Required("girder"), func(g *form) { g.need(syntax.Value.Positive, "E", "I", "weight") })
	height := 0.0
	f.part("tower", f.Required("tower"), func(t *form) {
		t.need(syntax.Value.Positive, "E", "I", "weight", "height", "stay_range")
		t.need(syntax.Value.Whole, "shafts")
		t.allow(syntax.Value.Positive, "yield_moment")
		height = t.Numbers["height"]
		if t.sound() && t.Numbers["stay_range"] >= height {
			t.Optional("stay_range").Fail("the stays' range, measured down from the top, must be less than the height")
		}
	})
	f.part("links", f.Optional("links"), func(l *form) {
		l.need(syntax.Value.Positive, "tension", "length")
		l.need(syntax.Value.Whole, "count")
	})
	f.part("springs", f.Optional("springs"), func(s *form) {
		s.Required("at")
		atTowers := s.word("at", "ends", "towers") == "towers"
		s.need(syntax.Value.Positive, "stiffness")
		s.need(syntax.Value.Whole, "count")
		s.requireIf(atTowers, "height")
		s.refuseIf(!atTowers, "at the ends", "height")
		s.allow(syntax.Value.Positive, "height")
		if s.sound() && s.Numbers["height"] > height {
			s.Optional("height").Fail("the springs cannot be above the tower")
		}
	})
	f.part("compare", f.Optional("compare"), func(c *form) {
		v := c.Required("analysis")
		a := c.analysis(v, "spectrum")
		if p, _ := a.Plan.(Spectrum); p.Direction != element.UX {
			v.Fail("it must shake along the bridge, in ux")
		}
		c.Words["analysis"] = a.Name
		c.node("node")
		c.Required("elements")
		c.elements("elements", "a beam", func(member int) bool {
			_, isBeam := f.r.deck.Structure.Axes(member)
			return isBeam
		})
		c.assume("shafts", 1, syntax.Value.Whole)
	})
}
