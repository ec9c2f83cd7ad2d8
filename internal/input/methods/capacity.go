package methods

import (
	"github.com/taishin-fem/taishin/internal/code/committee"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/units"
)

// CapacityDesign has the inputs of the type capacity-design.
type CapacityDesign struct {
	Overstrength  float64 `view:"overstrength"`
	Amplification float64 `view:"amplification"`
	ShearFactor   float64 `view:"shear_factor"`
	// The factor in flexure is given, or follows from the axial force over fc·Ag.
	FlexureFactor float64  `view:"flexure_factor,optional"`
	AxialRatio    *float64 `view:"axial_ratio"`
	// The actions come from a Pushover, or from the Hinges of a pier of a Height.
	Pushover      string            `view:"pushover,optional"`
	Hinges        []Hinge           `view:"hinges"`
	Height        float64           `view:"height,optional"`
	ShearStrength float64           `view:"shear_strength,optional"`
	Members       []ProtectedMember `view:"members"`
}

// Hinge has the moment that it must take, its nominal strength, or both.
type Hinge struct {
	Required float64 `view:"required,optional"`
	Nominal  float64 `view:"nominal,optional"`
}

// ProtectedMember must stay elastic. It has Elements in a pushover, and otherwise a Name and its actions at the hinges'
// nominal strength.
type ProtectedMember struct {
	Elements []int   `view:"elements,list"`
	Name     string  `view:"name"`
	Shear    float64 `view:"shear,optional"`
	Moment   float64 `view:"moment,optional"`
	// The nominal strengths provided.
	ShearStrength  float64 `view:"shear_strength,optional"`
	MomentStrength float64 `view:"moment_strength,optional"`
}

func (in *CapacityDesign) read(f *form) {
	factors := committee.StrengthFactors.Value
	in.Overstrength = f.Required("overstrength").AtLeastOne()
	in.Amplification = f.Optional("amplification").Or(1, syntax.Value.AtLeastOne)
	in.ShearFactor = f.Optional("shear_factor").Or(factors.Shear, syntax.Value.Fraction)
	if which, v := f.OneOf("flexure_factor", "axial_ratio"); which == 1 {
		in.AxialRatio = new(v.Share())
	} else {
		in.FlexureFactor = v.Or(factors.Flexure, syntax.Value.Fraction)
	}
	which, v := f.RequiredOneOf("hinges", "pushover")
	byHinges, byPushover := which == 0, which == 1
	f.requireIf(byHinges, "height")
	f.requireIf(byPushover, "members")
	f.refuseIf(byPushover, "with a pushover", "height", "shear_strength")
	in.Height = f.Optional("height").As(units.Length).Positive()
	in.ShearStrength = f.Optional("shear_strength").As(units.Force).Positive()
	if byPushover {
		in.Pushover = f.capacityCurve(v)
	}
	in.Hinges = parts(f, "hinges", readHinge)
	if len(in.Hinges) > 2 {
		v.Fail("a pier has one hinge, or one at each end")
	}
	in.Members = parts(f, "members", func(f *form) ProtectedMember { return readProtectedMember(f, byHinges, byPushover) })
}

func readHinge(f *form) Hinge {
	f.requireIf(!f.has("required"), "nominal")
	return Hinge{
		Required: f.Optional("required").As(units.Moment).Positive(),
		Nominal:  f.Optional("nominal").As(units.Moment).Positive(),
	}
}

func readProtectedMember(f *form, byHinges, byPushover bool) ProtectedMember {
	f.requireIf(byPushover, "elements")
	f.refuseIf(byPushover, "with a pushover", "name", "shear", "moment")
	f.refuseIf(byHinges, "without a pushover", "elements")
	f.requireIf(byHinges, "name")
	m := ProtectedMember{
		Name:           f.Optional("name").Text(),
		Elements:       f.shearMembers(f.Optional("elements")),
		Shear:          f.Optional("shear").As(units.Force).Positive(),
		Moment:         f.Optional("moment").As(units.Moment).Positive(),
		ShearStrength:  f.Optional("shear_strength").As(units.Force).Positive(),
		MomentStrength: f.Optional("moment_strength").As(units.Moment).Positive(),
	}
	f.requireIf(byHinges && (f.has("shear_strength") || !f.has("moment")), "shear")
	f.requireIf(byHinges && f.has("moment_strength"), "moment")
	return m
}
