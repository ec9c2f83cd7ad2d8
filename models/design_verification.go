package models

import (
	"fmt"
	"slices"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/internal/input/shaking"
	"github.com/taishin-fem/taishin/internal/input/syntax"
)

func (f *form) verification() {
	f.namedParts("motions", (*form).verifiedMotion)
	motions := f.Parts["motions"]
	if !slices.ContainsFunc([]string{"ductility", "residual", "shear", "bearing_strain"}, f.has) {
		f.Fail("there is nothing to check; give ductility, residual, shear or bearing_strain")
	}
	s := f.r.deck.Structure
	f.parts("ductility", func(c *form) {
		c.Required("elements")
		c.elements("elements", "one that yields", func(member int) bool {
			return slices.ContainsFunc(s.Nonlinearities(), func(n fem.Nonlinearity) bool { return n.Member == member && n.Traits.Yield[0] > 0 })
		})
		c.allow(syntax.Value.AtLeastOne, "alpha")
		c.word("list", "each", "worst")
		c.refuseIf(c.has("limit"), "with a limit", "alpha")
		c.limits(motions, syntax.Value.AtLeastOne, 2, 3)
		for _, m := range motions {
			if c.sound() && !c.has("limit") && !c.has("alpha") && m.Numbers["level"] > 1 && m.Words["kind"] == "" {
				c.Fail(fmt.Sprintf("it needs a limit or alpha, or else motion %q needs a kind: type-1 or type-2", m.Words["name"]))
			}
		}
	})
	f.parts("residual", func(c *form) {
		c.node("node")
		c.horizontal()
		c.RequiredOneOf("limit", "height")
		c.allow(syntax.Value.Positive, "height")
		c.numberOrResult("yield_displacement", c.Optional("yield_displacement"), "ductility-method")
		c.refuseIf(!c.has("yield_displacement"), "without yield_displacement", "cR", "ratio")
		c.assume("cR", 0.6, syntax.Value.Positive)
		c.assume("ratio", 0, syntax.Value.Ratio)
		c.limits(motions, syntax.Value.Positive, 2)
	})
	f.parts("shear", func(c *form) {
		c.Required("elements")
		c.RequiredOneOf("limit", "section")
		c.shearSection()
		c.requireIf(c.has("section") && f.r.model.Dimension == 3, "freedom")
		c.elements("elements", "a beam or a spring", f.carriesShear)
		if v := c.Optional("freedom"); v.Present() {
			c.Numbers["freedom"] = float64(c.r.direction(v))
		}
		if v := c.Optional("limit"); v.Is(yaml.MappingNode) {
			c.limits(motions, syntax.Value.Positive)
		} else {
			c.numberOrResult("limit", v, "ductility-method")
		}
	})
	f.parts("bearing_strain", func(c *form) {
		c.Required("elements")
		c.elements("elements", "a spring or a bearing", f.isBearing)
		c.need(syntax.Value.Positive, "thickness")
		c.limits(motions, func(v syntax.Value) float64 {
			return v.NumberThat("a strain above 0 and up to 10 (write 250% as 2.5)", func(n float64) bool { return n > 0 && n <= 10 })
		})
	})
}

func (f *form) verifiedMotion() {
	f.Numbers["level"] = float64(1 + f.Required("level").Choice("1", "2", "3"))
	if at := f.Optional("kind").Choice(shaking.JRAMotions...); at > 0 {
		f.Words["kind"] = shaking.JRAMotions[at]
	}
	seen := map[string]bool{}
	for _, v := range f.Required("analyses").List() {
		a, record := f.analysis(v, "history", "spectrum"), newInputs()
		switch {
		case a.Type == "spectrum" && f.Numbers["level"] > 1:
			v.Fail("a spectrum analysis is elastic, so it can verify level 1 only; name a history")
		case a.Type != "" && seen[a.Name]:
			v.Fail(fmt.Sprintf("%q is listed twice", a.Name))
		}
		seen[a.Name], record.Words["name"] = true, a.Name
		f.Parts["analyses"] = append(f.Parts["analyses"], record)
	}
}

// limits reads the key limit: one number, or one for each motion by its name.
// If levels are given, motions of other levels take none.
func (f *form) limits(motions []Inputs, read func(syntax.Value) float64, levels ...float64) {
	v := f.Optional("limit")
	if !v.Is(yaml.MappingNode) {
		if v.Present() {
			f.Lists["limit"] = slices.Repeat([]float64{read(v)}, len(motions))
		}
		return
	}
	each := v.Fields()
	for _, m := range motions {
		name, limit := syntax.Keyword(m.Words["name"]), 0.0
		if levels == nil || slices.Contains(levels, m.Numbers["level"]) {
			limit = read(each.Required(name))
		} else {
			each.Optional(name).Fail(fmt.Sprintf("this limit is not used at level %g; leave it out", m.Numbers["level"]))
		}
		f.Lists["limit"] = append(f.Lists["limit"], limit)
	}
	each.Done()
}
