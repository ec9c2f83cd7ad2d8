package models

import "github.com/taishin-fem/taishin/element"

func (f *form) cableStayed() {
	f.need(value.positive, "main_span", "side_span")
	f.word("side_supports", "ends", "intermediate")
	f.required("spectrum")
	f.standardSpectrum()
	f.assume("damping", 0.02, value.ratio)
	f.assume("margin", 1, value.atLeastOne)
	f.allow(value.positive, "travel_limit")
	f.part("girder", f.required("girder"), func(g *form) { g.need(value.positive, "E", "I", "weight") })
	height := 0.0
	f.part("tower", f.required("tower"), func(t *form) {
		t.need(value.positive, "E", "I", "weight", "height", "stay_range")
		t.need(value.whole, "shafts")
		t.allow(value.positive, "yield_moment")
		if height = t.Numbers["height"]; t.sound() && t.Numbers["stay_range"] >= height {
			t.optional("stay_range").fail("the stays' range, measured down from the top, must be less than the height")
		}
	})
	f.part("links", f.optional("links"), func(l *form) {
		l.need(value.positive, "tension", "length")
		l.need(value.whole, "count")
	})
	f.part("springs", f.optional("springs"), func(s *form) {
		s.required("at")
		atTowers := s.word("at", "ends", "towers") == "towers"
		s.need(value.positive, "stiffness")
		s.need(value.whole, "count")
		s.requireIf(atTowers, "height")
		s.refuseIf(!atTowers, "at the ends", "height")
		if s.allow(value.positive, "height"); s.sound() && s.Numbers["height"] > height {
			s.optional("height").fail("the springs cannot be above the tower")
		}
	})
	f.part("compare", f.optional("compare"), func(c *form) {
		v := c.required("analysis")
		a := c.analysis(v, "spectrum")
		if p, _ := a.Plan.(Spectrum); p.Direction != element.UX {
			v.fail("it must shake along the bridge, in ux")
		}
		c.Words["analysis"] = a.Name
		c.node("node")
		c.required("elements")
		c.elements("elements", "a beam", func(member int) bool {
			_, isBeam := f.r.deck.Structure.Axes(member)
			return isBeam
		})
		c.assume("shafts", 1, value.whole)
	})
}
