package methods

import (
	"math"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/hysteresis"
	"github.com/taishin-fem/taishin/internal/ground"
	"github.com/taishin-fem/taishin/internal/input/materials"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/units"
)

// Shape is that of a pier whose period is estimated.
type Shape string

// The shapes.
const (
	Uniform Shape = "uniform"
	Tapered Shape = "tapered"
	Portal  Shape = "portal"
)

// ColumnPeriod has the inputs of the type column-period.
type ColumnPeriod struct {
	Shape      Shape   `view:"shape"`
	Weight     float64 `view:"weight"`
	PierWeight float64 `view:"pier_weight"`
	// Height is that of the inertia force.
	Height     float64 `view:"height"`
	PierHeight float64 `view:"pier_height"`
	// These are of the footing's part above the seismic ground surface.
	FootingWeight float64 `view:"footing_weight"`
	FootingHeight float64 `view:"footing_height"`
	// The pier has EI, or the displacement and force at which it yields.
	EI    float64           `view:"EI,optional"`
	Yield *hysteresis.Point `view:"yield,list"`
	// It stands on springs that the deck gives, on those of a site, or on a fixed base.
	Springs *SwayRocking `view:"springs"`
	Site    *Foundation  `view:"springs"`
}

// SwayRocking has a foundation's springs, as [ground.Springs] defines them.
type SwayRocking struct {
	Ass float64 `view:"Ass"`
	Asr float64 `view:"Asr"`
	Arr float64 `view:"Arr"`
}

// Base returns the springs that the pier stands on, or nil on a fixed base.
func (in *ColumnPeriod) Base() *SwayRocking {
	if in.Site == nil {
		return in.Springs
	}
	s := in.Site.Springs
	return &SwayRocking{Ass: s.Ass, Asr: s.Asr, Arr: s.Arr}
}

func (in *ColumnPeriod) read(f *form) {
	in.Shape = Shape(f.Optional("shape").WordOrFirst(string(Uniform), string(Tapered), string(Portal)))
	in.Weight = f.Required("weight").As(units.Force).Positive()
	in.Height = f.Required("height").As(units.Length).Positive()
	in.PierWeight = f.Required("pier_weight").As(units.Force).NonNegative()
	in.PierHeight = f.Optional("pier_height").As(units.Length).Or(in.Height, syntax.Value.Positive)
	in.FootingWeight = f.Optional("footing_weight").As(units.Force).NonNegative()
	in.FootingHeight = f.Optional("footing_height").As(units.Length).NonNegative()
	if which, v := f.RequiredOneOf("EI", "yield"); which == 0 {
		in.EI = v.As(units.Rigidity).Positive()
	} else {
		in.Yield = new(readPoint(v, "[displacement, force]", materials.Translation))
	}
	if f.sound() && in.PierHeight > in.Height {
		f.Optional("pier_height").Fail("the pier cannot reach above the inertia force, which is at height")
	}
	which, v := f.OneOf("springs", "site")
	f.refuseIf(which < 0, "on a fixed base", "footing_weight", "footing_height")
	f.refuseIf(which < 0 && in.Shape != Uniform, "for this shape on a fixed base", "pier_height")
	in.Springs = part(f, f.Optional("springs"), readSwayRocking)
	if which == 1 {
		in.Site = f.siteFoundation(v)
	}
}

func readPoint(v syntax.Value, form string, use *materials.Use) hysteresis.Point {
	pair := v.Couple(form,
		func(v syntax.Value) float64 { return v.As(use.Deformation).Positive() },
		func(v syntax.Value) float64 { return v.As(use.Force).Positive() })
	return hysteresis.Point{Deformation: pair[0], Force: pair[1]}
}

func readSwayRocking(f *form) SwayRocking {
	s := SwayRocking{
		Ass: f.Required("Ass").As(units.Stiffness).Positive(),
		Arr: f.Required("Arr").As(units.RotationalStiffness).Positive(),
		Asr: f.Optional("Asr").As(units.Force).Number(),
	}
	if f.sound() && s.Ass*s.Arr <= math.Pow(s.Asr, 2) {
		f.Fail("Ass·Arr must exceed Asr², or the foundation has no stiffness")
	} else if s.Asr > 0 {
		f.Optional("Asr").Warn("it is negative for piles and caissons, whose heads tilt the way that they sway")
	}
	return s
}

// siteFoundation reads the name of a site, and returns its foundation.
func (f *form) siteFoundation(v syntax.Value) *Foundation {
	site, ok := f.analysis(v, "site").Inputs.(*Site)
	switch {
	case !ok:
		return nil
	case site.Foundation == nil:
		v.Fail("this site has no foundation")
	case site.Foundation.Moduli != ground.DynamicModuli:
		v.Warn("its springs come from static moduli; a period needs the dynamic ones")
	}
	return site.Foundation
}

// FramePeriod has the inputs of the type frame-period.
type FramePeriod struct {
	Direction element.Freedom `view:"direction"`
	AtYield   bool            `view:"stiffness" words:"initial yield"`
	// Group has the nodes whose weights are applied; nil for all.
	Group []int `view:"group,list"`
}

func (in *FramePeriod) read(f *form) {
	if f.deck.Bare {
		f.Fail("it needs a structure; give the deck dimension, nodes and elements")
	}
	in.Direction = f.horizontal()
	in.AtYield = f.either("stiffness", "initial", "yield")
	if f.sound() {
		f.deck.NeedMass(f.Value, in.Direction)
	}
	in.Group, _ = f.deck.Groups.Find(f.Optional("group"), "group")
}
