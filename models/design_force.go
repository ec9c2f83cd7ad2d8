package models

import (
	"math"
	"slices"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/element/rc"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/internal/input/materials"
	"github.com/taishin-fem/taishin/internal/input/shaking"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/jra"
	"github.com/taishin-fem/taishin/loadpattern"
)

func (f *form) forceBased() {
	f.need(syntax.Value.Positive, "weight")
	f.period(f.Required("period"))
	f.Required("spectrum")
	f.standardSpectrum()
	if !f.Optional("damping").Says("by-period") {
		f.assume("damping", shaking.StandardDamping, syntax.Value.Ratio)
	}
	f.RequiredOneOf("ductility", "reduction")
	f.allow(syntax.Value.AtLeastOne, "ductility", "reduction")
	f.refuseIf(f.has("reduction"), "with a given reduction", "rule")
	f.word("rule", "equal-energy", "equal-displacement")
	if which, v := f.OneOf("capacity", "pushover"); which == 1 {
		f.capacityCurve(v)
	}
	f.allow(syntax.Value.Positive, "capacity")
}

// capacityCurve reads the name of a pushover that goes one way, horizontally.
func (f *form) capacityCurve(v syntax.Value) {
	a := f.analysis(v, "pushover")
	f.Words["pushover"] = a.Name
	p, _ := a.Plan.(Pushover)
	if p.Direction != element.UX && p.Direction != element.UZ {
		v.Fail("this pushover is not horizontal")
	}
	at := 0.0
	for _, target := range p.Targets {
		if (target-at)*p.Targets[0] < 0 {
			v.Fail("this pushover turns back, so it gives no capacity curve")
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
	f.Required("edition")
	site := shaking.ReadJRASite(f.Fields)
	f.Numbers["edition"], f.Numbers["ground"] = float64(site.Edition), float64(site.Ground)
	f.Numbers["level"] = float64(2 + max(f.Optional("level").Choice("2", "3"), 0))
	f.word("bearings", "ordinary", "isolation")
	f.need(syntax.Value.Positive, "weight")
	f.need(syntax.Value.NonNegative, "pier_weight")
	f.assume("cR", 0.6, syntax.Value.Positive)
	f.assume("ratio", 0, syntax.Value.Ratio)
	f.period(f.Optional("period"))
	f.requireIf(f.Words["bearings"] == "isolation", "period")
	column, single := f.shearResistance()
	f.requireIf(!f.has("section"), "height")
	f.refuseIf(f.has("section"), "with a section, which has its own", "height")
	f.allow(syntax.Value.Positive, "height")
	f.parts("piers", func(p *form) {
		p.Required("elements")
		p.elements("elements", "a beam or a spring", f.carriesShear)
		p.RequiredOneOf("section", "shear")
		p.shearResistance()
	})
	frame := false
	for _, motion := range []loadpattern.JRAMotion{loadpattern.JRATypeI, loadpattern.JRATypeII} {
		v := f.Optional(shaking.JRAMotions[motion])
		if !v.Present() && f.has("section") {
			v = f.StandingFor()
		}
		f.part("motions", v, func(m *form) {
			m.designMotion(site, motion)
			m.refuseIf(f.has("section"), "with a section", "yield", "ultimate", "pushover")
			if single && m.sound() {
				column.Limit = site.Limit(shaking.JRAMotions[motion], int(f.Numbers["level"]))
				m.describePier(f.Optional("section"), column)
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
		f.Fail("it needs a section, or a capacity under type-1 or type-2")
	}
}

// designMotion reads what a deck may override for Type I or II.
func (f *form) designMotion(site shaking.JRASite, motion loadpattern.JRAMotion) {
	table, floor := 2, 0.6
	if motion == loadpattern.JRATypeI {
		table, floor = 1, 0.4
		if site.Edition < 2012 {
			table, floor = 0, 0.3
		}
	}
	c := jraCoefficients[table][site.Ground-1]
	shaking.Override(f.Fields, &c)
	f.Words["kind"], f.Numbers["zone"] = shaking.JRAMotions[motion], site.ZoneFactor(motion)
	f.Lists["curve"] = []float64{c.Rise, c.RisePower, c.Floor, c.Plateau, c.From, c.To, c.Fall, c.FallPower}
	f.assume("floor", floor, syntax.Value.NonNegative)
	f.assume("cc", jra.CyclicFactor(shaking.JRAMotions[motion]), syntax.Value.Fraction)
	f.allow(syntax.Value.AtLeastOne, "alpha")
}

func (f *form) givenCapacity() {
	which, v := f.RequiredOneOf("yield", "pushover")
	f.requireIf(which == 0, "ultimate")
	f.refuseIf(which == 1, "with a pushover", "ultimate")
	if which == 1 {
		f.capacityCurve(v)
		return
	}
	f.Lists["yield"] = v.Tuple(2, "[displacement, force]", syntax.Value.Positive)
	f.allow(syntax.Value.Positive, "ultimate")
	if f.sound() && f.Numbers["ultimate"] < f.Lists["yield"][0] {
		f.Optional("ultimate").Fail("the ultimate displacement cannot be below that of yield")
	}
}

// describePier hands on the section analysis, in the deck's units.
func (f *form) describePier(v syntax.Value, c rc.Column) {
	p, err := c.Pier()
	if !v.Check(err) {
		return
	}
	u := f.r.Units
	bending, capacity := materials.InUnits(u, p.Shaft(), -1, 1), materials.InUnits(u, p.Capacity, 1, 0)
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
	if v := f.Optional("shear"); v.Present() {
		f.Lists["shear"] = v.Tuple(3, "[Ps for Type I, Ps for Type II, Ps0]", syntax.Value.Positive)
		if slices.Max(f.Lists["shear"]) > f.Lists["shear"][2] && f.sound() {
			v.Fail("Ps0, the last, has no reduction for cycles, so it cannot be below the others")
		}
	}
	f.refuseIf(f.has("section") && f.has("shear"), "unless a section gives the shear capacity", "legs")
	return f.shearSection()
}

// shearSection reads the section, if any, that gives a capacity in shear.
func (f *form) shearSection() (rc.Column, bool) {
	section := f.Optional("section")
	f.refuseIf(!section.Present(), "without a section", "about", "legs")
	if !section.Present() {
		return rc.Column{}, false
	}
	c, ok := f.r.materials.Column(section)
	c = materials.InPlane(f.Fields, c)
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
		core = max(core, 2*math.Abs(b.Z))
		if b.Y < -1e-6 {
			tension += b.Area
		}
		if c.Circular && -b.Y >= math.Abs(b.Z)*(1-1e-9) || !c.Circular && b.Y < -c.Depth/4 {
			outer, moment = outer+b.Area, moment-b.Area*b.Y
		}
	}
	if outer == 0 {
		section.Fail("it has no bars in its tension quarter")
		return c, false
	}
	legs := 2.0
	if !c.Circular && c.Wall == 0 {
		legs = max(math.Ceil(core/c.Hoops.Length-0.05)+1, 2)
	}
	f.assume("legs", legs, syntax.Value.Whole)
	for key, x := range map[string]float64{
		"b": side * width, "d": side*c.Depth/2 + moment/outer, "As": tension, "fc": c.Fc,
		"Ah": c.Hoops.Area, "a": c.Hoops.Spacing, "fyh": c.Hoops.Fy, "span": c.Height,
	} {
		f.Numbers[key] = x
	}
	return c, true
}

func (f *form) capacityDesign() {
	f.need(syntax.Value.AtLeastOne, "overstrength")
	f.assume("amplification", 1, syntax.Value.AtLeastOne)
	f.assume("shear_factor", 0.85, syntax.Value.Fraction)
	if which, v := f.OneOf("flexure_factor", "axial_ratio"); which == 1 {
		f.Numbers["axial_ratio"] = v.Share()
	} else {
		f.assume("flexure_factor", 0.9, syntax.Value.Fraction)
	}
	which, v := f.RequiredOneOf("hinges", "pushover")
	f.requireIf(which == 0, "height")
	f.requireIf(which == 1, "members")
	f.refuseIf(which == 1, "with a pushover", "height", "shear_strength")
	f.allow(syntax.Value.Positive, "height", "shear_strength")
	if which == 1 {
		f.capacityCurve(v)
	}
	f.parts("hinges", func(h *form) {
		if !h.has("required") {
			h.Required("nominal")
		}
		h.allow(syntax.Value.Positive, "required", "nominal")
	})
	if len(f.Parts["hinges"]) > 2 {
		v.Fail("a pier has one hinge, or one at each end")
	}
	f.parts("members", func(m *form) {
		m.requireIf(which == 1, "elements")
		m.refuseIf(which == 1, "with a pushover", "name", "shear", "moment")
		m.refuseIf(which == 0, "without a pushover", "elements")
		m.requireIf(which == 0, "name")
		m.Words["name"] = m.Optional("name").Text()
		m.elements("elements", "a beam or a spring", f.carriesShear)
		m.allow(syntax.Value.Positive, "shear", "moment", "shear_strength", "moment_strength")
		m.requireIf(which == 0 && (m.has("shear_strength") || !m.has("moment")), "shear")
		m.requireIf(which == 0 && m.has("moment_strength"), "moment")
	})
}
