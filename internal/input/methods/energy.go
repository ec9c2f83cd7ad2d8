package methods

import (
	"github.com/taishin-fem/taishin/hysteresis"
	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/input/materials"
	"github.com/taishin-fem/taishin/internal/input/shaking"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/units"
)

// Energy has what both energy methods take.
type Energy struct {
	// The input energy comes from an equivalent Velocity, or from a Motion at a Damping ratio.
	Velocity float64         `view:"velocity,optional"`
	Motion   *shaking.Motion `view:"motion"`
	Damping  float64         `view:"damping"`
	// Alpha is the input energy over that of the largest loop. Without it, the Kind of motion gives it.
	Alpha  float64    `view:"alpha,optional"`
	Kind   jra.Motion `view:"kind"`
	Weight float64    `view:"weight"`
}

// EnergyBased has the inputs of the type energy-based.
type EnergyBased struct {
	Energy `view:"energy,inline"`
	Law    hysteresis.Bilinear `view:"law"`
	// Limit is the allowable displacement.
	Limit float64 `view:"limit,optional"`
}

// EnergyIsolated has the inputs of the type energy-isolated.
type EnergyIsolated struct {
	Energy        `view:"energy,inline"`
	Bearing       hysteresis.Bilinear `view:"bearing"`
	PierWeight    float64             `view:"pier_weight"`
	FootingWeight float64             `view:"footing_weight"`
	// PierYield is a force.
	PierYield     float64 `view:"pier_yield"`
	PierStiffness float64 `view:"pier_stiffness,optional"`
	// Tolerance is the difference allowed between the equivalent velocities of one mass and of two.
	Tolerance float64 `view:"tolerance"`
}

func readEnergy(f *form) Energy {
	var e Energy
	if which, v := f.RequiredOneOf("velocity", "motion"); which == 0 {
		e.Velocity = v.As(units.Speed).Positive()
	} else {
		e.Motion, _ = f.deck.Shaking.Motions.Find(v, "motion")
	}
	f.refuseIf(f.has("velocity"), "with a given velocity", "damping")
	e.Damping = f.Optional("damping").Or(0.02, syntax.Value.Ratio)
	f.RequiredOneOf("alpha", "kind")
	e.Alpha = f.Optional("alpha").Positive()
	e.Kind = jra.Motion(f.Optional("kind").WordOrFirst(string(jra.TypeI), string(jra.TypeII)))
	e.Weight = f.Required("weight").As(units.Force).Positive()
	return e
}

// bilinear reads a bilinear law, by name or in place. It may be flat after yield unless it must harden.
func (f *form) bilinear(v syntax.Value, mustHarden bool) hysteresis.Bilinear {
	if !v.Present() {
		return hysteresis.Bilinear{}
	}
	law := f.deck.Materials.Law(v, materials.Translation)
	bilinear, isBilinear := law.(hysteresis.Bilinear)
	switch {
	case law == nil:
	case !isBilinear:
		v.Fail("this needs a bilinear law")
	case bilinear.Ratio < 0 || bilinear.Ratio >= 1 || bilinear.Ratio == 0 && mustHarden:
		v.Fail("its ratio must be from 0 to below 1, and above 0 in a bearing")
	}
	return bilinear
}

func (in *EnergyBased) read(f *form) {
	in.Energy = readEnergy(f)
	in.Law = f.bilinear(f.Required("law"), false)
	in.Limit = f.Optional("limit").As(units.Length).Positive()
}

func (in *EnergyIsolated) read(f *form) {
	in.Energy = readEnergy(f)
	in.Bearing = f.bilinear(f.Required("bearing"), true)
	in.PierWeight = f.Required("pier_weight").As(units.Force).Positive()
	in.PierYield = f.Required("pier_yield").As(units.Force).Positive()
	in.FootingWeight = f.Optional("footing_weight").As(units.Force).NonNegative()
	f.requireIf(f.has("motion"), "pier_stiffness")
	in.PierStiffness = f.Optional("pier_stiffness").As(units.Stiffness).Positive()
	f.refuseIf(f.has("velocity"), "with a given velocity", "tolerance")
	in.Tolerance = f.Optional("tolerance").Or(0.2, syntax.Value.Fraction)
	if f.sound() && in.PierYield <= in.Bearing.Fy {
		f.Optional("pier_yield").Fail("the method needs the bearing to yield before the pier")
	}
}
