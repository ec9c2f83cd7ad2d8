package models

import (
	"math"
	"slices"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/element/rc"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/internal/jra"
	"github.com/taishin-fem/taishin/loadpattern"
)

func (f *form) forceBased() {
	f.need(value.positive, "weight")
	f.period(f.required("period"))
	f.required("spectrum")
	f.standardSpectrum()
	if !f.optional("damping").says("by-period") {
		f.assume("damping", standardDamping, value.ratio)
	}
	f.requiredOneOf("ductility", "reduction")
	f.allow(value.atLeastOne, "ductility", "reduction")
	f.refuseIf(f.has("reduction"), "with a given reduction", "rule")
	f.word("rule", "equal-energy", "equal-displacement")
	if which, v := f.oneOf("capacity", "pushover"); which == 1 {
		f.capacityCurve(v)
	}
	f.allow(value.positive, "capacity")
}

// capacityCurve reads the name of a pushover that goes one way, horizontally.
func (f *form) capacityCurve(v value) {
	a := f.analysis(v, "pushover")
	f.Words["pushover"] = a.Name
	p, _ := a.Plan.(Pushover)
	if p.Direction != element.UX && p.Direction != element.UZ {
		v.fail("this pushover is not horizontal")
	}
	at := 0.0
	for _, target := range p.Targets {
		if (target-at)*p.Targets[0] < 0 {
			v.fail("this pushover turns back, so it gives no capacity curve")
			return
		}
		at = target
	}
}

func (f *form) carriesShear(member int) bool {
	s := f.r.deck.Structure
	return s.EndForce(member, 0, element.UY) != fem.None || s.Force(member, element.UY) != fem.None
}

func (f *form) ductilityMethod() {
	f.required("edition")
	site := readJRASite(f.fields)
	f.Numbers["edition"], f.Numbers["ground"] = float64(site.edition), float64(site.ground)
	f.Numbers["level"] = float64(2 + max(f.optional("level").choice("2", "3"), 0))
	f.word("bearings", "ordinary", "isolation")
	f.need(value.positive, "weight")
	f.need(value.nonNegative, "pier_weight")
	f.assume("cR", 0.6, value.positive)
	f.assume("ratio", 0, value.ratio)
	f.period(f.optional("period"))
	f.requireIf(f.Words["bearings"] == "isolation", "period")
	column, single := f.shearResistance()
	f.requireIf(!f.has("section"), "height")
	f.refuseIf(f.has("section"), "with a section, which has its own", "height")
	f.allow(value.positive, "height")
	f.parts("piers", func(p *form) {
		p.required("elements")
		p.elements("elements", "a beam or a spring", f.carriesShear)
		p.requiredOneOf("section", "shear")
		p.shearResistance()
	})
	frame := false
	for _, motion := range []loadpattern.JRAMotion{loadpattern.JRATypeI, loadpattern.JRATypeII} {
		v := f.optional(jraMotions[motion])
		if !v.present() && f.has("section") {
			v = f.standingFor()
		}
		f.part("motions", v, func(m *form) {
			m.designMotion(site, motion)
			m.refuseIf(f.has("section"), "with a section", "yield", "ultimate", "pushover")
			if single && m.sound() {
				column.Limit = site.limit(jraMotions[motion], int(f.Numbers["level"]))
				m.describePier(f.optional("section"), column)
			} else if !f.has("section") {
				m.givenCapacity()
				frame = frame || m.has("pushover")
				f.requireIf(!m.has("pushover"), "shear")
			}
		})
	}
	f.requireIf(frame, "piers", "period")
	f.refuseIf(!frame, "without a pushover", "piers")
	if f.Parts["motions"] == nil {
		f.fail("it needs a section, or a capacity under type-1 or type-2")
	}
}

// designMotion reads what a deck may override for Type I or II.
func (f *form) designMotion(site jraSite, motion loadpattern.JRAMotion) {
	table, floor := 2, 0.6
	if motion == loadpattern.JRATypeI {
		if table, floor = 1, 0.4; site.edition < 2012 {
			table, floor = 0, 0.3
		}
	}
	c := jraCoefficients[table][site.ground-1]
	override(f.fields, &c)
	f.Words["kind"], f.Numbers["zone"] = jraMotions[motion], site.zoneFactor(motion)
	f.Lists["curve"] = []float64{c.Rise, c.RisePower, c.Floor, c.Plateau, c.From, c.To, c.Fall, c.FallPower}
	f.assume("floor", floor, value.nonNegative)
	f.assume("cc", jra.CyclicFactor(jraMotions[motion]), value.fraction)
	f.allow(value.atLeastOne, "alpha")
}

func (f *form) givenCapacity() {
	which, v := f.requiredOneOf("yield", "pushover")
	f.requireIf(which == 0, "ultimate")
	f.refuseIf(which == 1, "with a pushover", "ultimate")
	if which == 1 {
		f.capacityCurve(v)
		return
	}
	f.Lists["yield"] = v.tuple(2, "[displacement, force]", value.positive)
	if f.allow(value.positive, "ultimate"); f.sound() && f.Numbers["ultimate"] < f.Lists["yield"][0] {
		f.optional("ultimate").fail("the ultimate displacement cannot be below that of yield")
	}
}

// describePier hands on the section analysis, in the deck's units.
func (f *form) describePier(v value, c rc.Column) {
	p, err := c.Pier()
	if !v.check(err) {
		return
	}
	u := f.r.deck.Units
	bending, capacity := u.inUnits(p.Shaft(), -1, 1), u.inUnits(p.Capacity, 1, 0)
	for key, x := range map[string]float64{
		"N": u.FromMillimetres(c.Axial, 1, 0), "h": u.FromMillimetres(p.Height, 0, 1), "Lp": u.FromMillimetres(p.HingeLength, 0, 1),
		"Mc": bending.Crack.Force, "My0": u.FromMillimetres(p.FirstYield.Force, 1, 1), "φy0": u.FromMillimetres(p.FirstYield.Deformation, 0, -1),
		"Mu": bending.Ultimate.Force, "φu": bending.Ultimate.Deformation,
		"δy0": u.FromMillimetres(p.Displacement(p.FirstYield), 0, 1), "δu": capacity.Ultimate.Deformation,
	} {
		f.Numbers[key] = x
	}
}

// shearResistance reads the capacities in shear, or the section that gives them, in mm and MPa.
func (f *form) shearResistance() (rc.Column, bool) {
	if v := f.optional("shear"); v.present() {
		f.Lists["shear"] = v.tuple(3, "[Ps for Type I, Ps for Type II, Ps0]", value.positive)
		if slices.Max(f.Lists["shear"]) > f.Lists["shear"][2] && f.sound() {
			v.fail("Ps0, the last, has no reduction for cycles, so it cannot be below the others")
		}
	}
	f.refuseIf(f.has("section") && f.has("shear"), "unless a section gives the shear capacity", "legs")
	return f.shearSection()
}

// shearSection reads the section, if any, that gives a capacity in shear.
func (f *form) shearSection() (rc.Column, bool) {
	section := f.optional("section")
	f.refuseIf(!section.present(), "without a section", "about", "legs")
	if !section.present() {
		return rc.Column{}, false
	}
	c, ok := f.r.column(section)
	c = inPlane(f.fields, c)
	if !ok {
		return c, false
	}
	// A circle counts as the square of the same area.
	side, width := 1.0, c.Width
	if c.Circular {
		side = math.Sqrt(math.Pi) / 2
	}
	if c.Wall > 0 {
		width = 2 * c.Wall
	}
	var tension, outer, moment, core float64
	for _, b := range c.Bars {
		if core = max(core, 2*math.Abs(b.Z)); b.Y < -1e-6 {
			tension += b.Area
		}
		if c.Circular && -b.Y >= math.Abs(b.Z)*(1-1e-9) || !c.Circular && b.Y < -c.Depth/4 {
			outer, moment = outer+b.Area, moment-b.Area*b.Y
		}
	}
	if outer == 0 {
		section.fail("it has no bars in its tension quarter")
		return c, false
	}
	legs := 2.0
	if !c.Circular && c.Wall == 0 {
		legs = max(math.Ceil(core/c.Hoops.Length-0.05)+1, 2)
	}
	f.assume("legs", legs, value.whole)
	for key, x := range map[string]float64{
		"b": side * width, "d": side*c.Depth/2 + moment/outer, "As": tension, "fc": c.Fc,
		"Ah": c.Hoops.Area, "a": c.Hoops.Spacing, "fyh": c.Hoops.Fy, "span": c.Height,
	} {
		f.Numbers[key] = x
	}
	return c, true
}

func (f *form) capacityDesign() {
	f.need(value.atLeastOne, "overstrength")
	f.assume("amplification", 1, value.atLeastOne)
	f.assume("shear_factor", 0.85, value.fraction)
	if which, v := f.oneOf("flexure_factor", "axial_ratio"); which == 1 {
		f.Numbers["axial_ratio"] = v.share()
	} else {
		f.assume("flexure_factor", 0.9, value.fraction)
	}
	which, v := f.requiredOneOf("hinges", "pushover")
	f.requireIf(which == 0, "height")
	f.requireIf(which == 1, "members")
	f.refuseIf(which == 1, "with a pushover", "height", "shear_strength")
	f.allow(value.positive, "height", "shear_strength")
	if which == 1 {
		f.capacityCurve(v)
	}
	f.parts("hinges", func(h *form) {
		if !h.has("required") {
			h.required("nominal")
		}
		h.allow(value.positive, "required", "nominal")
	})
	if len(f.Parts["hinges"]) > 2 {
		v.fail("a pier has one hinge, or one at each end")
	}
	f.parts("members", func(m *form) {
		m.requireIf(which == 1, "elements")
		m.refuseIf(which == 1, "with a pushover", "name", "shear", "moment")
		m.refuseIf(which == 0, "without a pushover", "elements")
		m.requireIf(which == 0, "name")
		m.Words["name"] = m.optional("name").text()
		m.elements("elements", "a beam or a spring", f.carriesShear)
		m.allow(value.positive, "shear", "moment", "shear_strength", "moment_strength")
		m.requireIf(which == 0 && (m.has("shear_strength") || !m.has("moment")), "shear")
		m.requireIf(which == 0 && m.has("moment_strength"), "moment")
	})
}
