package methods

import (
	"fmt"
	"slices"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/shear"
	"github.com/taishin-fem/taishin/internal/units"
)

// Verification has the inputs of the type verification: checks, each of which is made under every motion.
type Verification struct {
	Motions       []VerifiedMotion     `view:"motions"`
	Ductility     []DuctilityCheck     `view:"ductility"`
	Residual      []ResidualCheck      `view:"residual"`
	Shear         []ShearCheck         `view:"shear"`
	BearingStrain []BearingStrainCheck `view:"bearing_strain"`
}

// VerifiedMotion is a design motion, with the performance level required under it.
type VerifiedMotion struct {
	Name  string `view:"name"`
	Level int    `view:"level"`
	// Kind is Type I or II, or empty.
	Kind jra.Motion `view:"kind,optional"`
	// Analyses names one for each of its records.
	Analyses []string `view:"analyses"`
}

// Limits are the deck's own, one for each motion in turn. They are nil if it leaves them to the check.
type Limits []float64

// DuctilityCheck holds the laws of elements to their allowable ductility.
type DuctilityCheck struct {
	Elements []int `view:"elements,list"`
	// Alpha, if given, replaces the safety factor of the motion's kind.
	Alpha float64 `view:"alpha,optional"`
	// WorstOnly lists one check for all the elements.
	WorstOnly bool   `view:"list" words:"each worst"`
	Limits    Limits `view:"limit,list"`
}

// ResidualCheck holds a node's residual displacement to its limits, or to a share of a height.
type ResidualCheck struct {
	Node      int             `view:"node"`
	Direction element.Freedom `view:"direction"`
	// Foot, unless nil, is the node whose sway and tilt are taken off.
	Foot   *int
	Height float64 `view:"height,optional"`
	Limits Limits  `view:"limit,list"`
	// With a YieldDisplacement, the Rule gives the residual displacement from the peak.
	YieldDisplacement Figure       `view:"yield_displacement"`
	Rule              ResidualRule `view:"rule,inline"`
}

// ShearCheck holds the shear in elements to what a Section takes, to one Capacity, or to Limits.
type ShearCheck struct {
	Elements []int `view:"elements,list"`
	// Freedom is nil for each direction in turn.
	Freedom  *element.Freedom `view:"freedom"`
	Section  *shear.Section   `view:"section,inline"`
	Capacity Figure           `view:"limit"`
	Limits   Limits           `view:"limit,list"`
}

// BearingStrainCheck holds the shear strain of bearings that have a total Thickness of rubber.
type BearingStrainCheck struct {
	Elements  []int   `view:"elements,list"`
	Thickness float64 `view:"thickness"`
	Limits    Limits  `view:"limit,list"`
}

func (in *Verification) read(f *form) {
	in.Motions = namedParts(f, "motions", readVerifiedMotion)
	if !slices.ContainsFunc([]string{"ductility", "residual", "shear", "bearing_strain"}, f.has) {
		f.Fail("there is nothing to check; give ductility, residual, shear or bearing_strain")
	}
	yielding := f.yieldingMembers()
	in.Ductility = parts(f, "ductility", func(f *form) DuctilityCheck { return in.readDuctility(f, yielding) })
	in.Residual = parts(f, "residual", in.readResidual)
	in.Shear = parts(f, "shear", in.readShear)
	in.BearingStrain = parts(f, "bearing_strain", in.readBearingStrain)
}

func readVerifiedMotion(f *form, name string) VerifiedMotion {
	m := VerifiedMotion{Name: name, Level: 1 + f.Required("level").Choice("1", "2", "3")}
	kind := jra.Motion(f.Optional("kind").Word(string(jra.Level1), string(jra.TypeI), string(jra.TypeII)))
	if kind != jra.Level1 {
		m.Kind = kind
	}
	for _, v := range f.Required("analyses").List() {
		a := f.analysis(v, "history", "spectrum")
		switch {
		case a.Type == "spectrum" && m.Level > 1:
			v.Fail("a spectrum analysis is elastic, so it can verify level 1 only; name a history")
		case a.Type != "" && slices.Contains(m.Analyses, a.Name):
			v.Fail(fmt.Sprintf("%q is listed twice", a.Name))
		}
		m.Analyses = append(m.Analyses, a.Name)
	}
	return m
}

// yieldingMembers marks those that have a law with a yield point.
func (f *form) yieldingMembers() map[int]bool {
	yielding := map[int]bool{}
	if f.deck.Structure != nil {
		for _, law := range f.deck.Structure.Nonlinearities() {
			if law.Traits.Yield[0] > 0 {
				yielding[law.Member] = true
			}
		}
	}
	return yielding
}

func (in *Verification) readDuctility(f *form, yielding map[int]bool) DuctilityCheck {
	yields := func(member int) bool { return yielding[member] }
	c := DuctilityCheck{
		Elements:  f.elements(f.Required("elements"), "one that yields", yields),
		Alpha:     f.Optional("alpha").AtLeastOne(),
		WorstOnly: f.either("list", "each", "worst"),
	}
	f.refuseIf(f.has("limit"), "with a limit", "alpha")
	c.Limits = in.readLimits(f.Optional("limit"), syntax.Value.AtLeastOne, 2, 3)
	for _, m := range in.Motions {
		if f.sound() && !f.has("limit") && !f.has("alpha") && m.Level > 1 && m.Kind == "" {
			f.Fail(fmt.Sprintf("it needs a limit or alpha, or else motion %q needs a kind: type-1 or type-2", m.Name))
		}
	}
	return c
}

func (in *Verification) readResidual(f *form) ResidualCheck {
	c := ResidualCheck{Node: f.node(), Direction: f.horizontal()}
	f.RequiredOneOf("limit", "height")
	c.Height = f.Optional("height").As(units.Length).Positive()
	c.YieldDisplacement = f.figure(f.Optional("yield_displacement").As(units.Length), "ductility-method")
	f.refuseIf(!f.has("yield_displacement"), "without yield_displacement", "cR", "ratio", "foot")
	if v := f.Optional("foot"); v.Present() {
		foot, _ := f.deck.Nodes.Find(v, "node")
		c.Foot = &foot
	}
	c.Rule = readResidualRule(f)
	c.Limits = in.readLimits(f.Optional("limit"), func(v syntax.Value) float64 { return v.As(units.Length).Positive() }, 2)
	return c
}

func (in *Verification) readShear(f *form) ShearCheck {
	elements := f.Required("elements")
	f.RequiredOneOf("limit", "section")
	c := ShearCheck{Section: readShearSection(f)}
	f.requireIf(f.has("section") && f.deck.Model.Dimension == 3, "freedom")
	c.Elements = f.shearMembers(elements)
	if v := f.Optional("freedom"); v.Present() {
		c.Freedom = new(f.deck.Direction(v))
	}
	if v := f.Optional("limit"); v.Is(yaml.MappingNode) {
		c.Limits = in.readLimits(v, func(v syntax.Value) float64 { return v.As(units.Force).Positive() })
	} else {
		c.Capacity = f.figure(v.As(units.Force), "ductility-method")
	}
	return c
}

func (in *Verification) readBearingStrain(f *form) BearingStrainCheck {
	strain := func(v syntax.Value) float64 {
		const what = "a strain above 0 and up to 10 (write 250% as 2.5)"
		return v.As(units.Ratio).NumberThat(what, func(n float64) bool { return n > 0 && n <= 10 })
	}
	return BearingStrainCheck{
		Elements:  f.bearings(f.Required("elements")),
		Thickness: f.Required("thickness").As(units.Length).Positive(),
		Limits:    in.readLimits(f.Optional("limit"), strain),
	}
}

// readLimits reads one number, or one for each motion by its name. If levels are given, motions of other levels take none.
func (in *Verification) readLimits(v syntax.Value, read func(syntax.Value) float64, levels ...int) Limits {
	if !v.Present() {
		return nil
	}
	if !v.Is(yaml.MappingNode) {
		return slices.Repeat(Limits{read(v)}, len(in.Motions))
	}
	each, limits := v.Fields(), make(Limits, len(in.Motions))
	for i, m := range in.Motions {
		name := syntax.Keyword(m.Name)
		if levels == nil || slices.Contains(levels, m.Level) {
			limits[i] = read(each.Required(name))
		} else {
			each.Optional(name).Fail(fmt.Sprintf("this limit is not used at level %d; leave it out", m.Level))
		}
	}
	each.Done()
	return limits
}
