package methods

import (
	"github.com/taishin-fem/taishin/internal/code/erection"
	"github.com/taishin-fem/taishin/internal/units"
)

// SeismicCoefficient has the inputs of the type seismic-coefficient, the method of the guide of 1972.
type SeismicCoefficient struct {
	Zone string `view:"zone"`
	// The ground has its class, from 1 to 4, or the strata that decide it.
	Ground     int     `view:"ground,optional"`
	Strata     *Strata `view:"strata"`
	Importance float64 `view:"importance"`
	Height     float64 `view:"height,optional"`
	// A period, or the pier that gives one, calls for the modified coefficient.
	Period Period     `view:"period,inline"`
	Pier   *GuidePier `view:"pier"`
}

// Strata are thicknesses over rock.
type Strata struct {
	Alluvium float64 `view:"alluvium"`
	Diluvium float64 `view:"diluvium"`
	Soft     float64 `view:"soft"`
}

// System says how a pier and its girder move.
type System string

// The systems of table 4.6.
const (
	Separate         System = "separate"
	ContinuousAcross System = "continuous-across"
	ContinuousAlong  System = "continuous-along"
)

// GuidePier has the inputs of the guide's period formulas.
type GuidePier struct {
	System     System  `view:"system"`
	Steel      bool    `view:"material" words:"concrete steel"`
	PierWeight float64 `view:"pier_weight"`
	EI         float64 `view:"EI"`
	Height     float64 `view:"height"`
	Weight     float64 `view:"weight,optional"`
	// Slenderness is the length between the abutments over the girder's width.
	Slenderness float64  `view:"slenderness,optional"`
	Caisson     *Caisson `view:"caisson"`
}

// Caisson is one that rocks under a pier. Area and Inertia are those of its base.
type Caisson struct {
	Weight  float64 `view:"weight"`
	Length  float64 `view:"length"`
	Width   float64 `view:"width"`
	Area    float64 `view:"area"`
	Inertia float64 `view:"inertia"`
	// The subgrade reactions: horizontal, vertical and in shear.
	KH float64 `view:"kH"`
	KV float64 `view:"kV"`
	KS float64 `view:"kS"`
}

func (in *SeismicCoefficient) read(f *form) {
	in.Zone = f.Required("zone").WordOrFirst("A", "B", "C")
	if which, v := f.RequiredOneOf("ground", "strata"); which == 0 {
		in.Ground = 1 + v.Choice("1", "2", "3", "4")
	}
	in.Strata = part(f, f.Optional("strata"), readStrata)
	which, v := f.OneOf("class", "importance")
	switch {
	case which == 1:
		in.Importance = v.Positive()
	case v.Word("1", "2") == "2":
		in.Importance = erection.ImportanceFactors.Value.Class2
	default:
		in.Importance = erection.ImportanceFactors.Value.Class1
	}
	in.Height = f.Optional("height").As(units.Length).Positive()
	f.OneOf("period", "pier")
	in.Period = f.period(f.Optional("period"))
	in.Pier = part(f, f.Optional("pier"), readGuidePier)
}

func readStrata(f *form) Strata {
	return Strata{
		Alluvium: f.Required("alluvium").As(units.Length).NonNegative(),
		Diluvium: f.Required("diluvium").As(units.Length).NonNegative(),
		Soft:     f.Optional("soft").As(units.Length).NonNegative(),
	}
}

func readGuidePier(f *form) GuidePier {
	p := GuidePier{
		System:     System(f.Optional("system").WordOrFirst(string(Separate), string(ContinuousAcross), string(ContinuousAlong))),
		Steel:      f.either("material", "concrete", "steel"),
		PierWeight: f.Required("pier_weight").As(units.Force).Positive(),
		EI:         f.Required("EI").As(units.Rigidity).Positive(),
		Height:     f.Required("height").As(units.Length).Positive(),
	}
	f.requireIf(p.System != ContinuousAlong, "weight")
	f.refuseIf(p.System == ContinuousAlong, "along a continuous girder", "weight", "caisson")
	f.refuseIf(p.System != ContinuousAcross || !p.Steel, "unless the pier is of steel and the system is continuous-across",
		"slenderness")
	p.Weight = f.Optional("weight").As(units.Force).Positive()
	p.Slenderness = f.Optional("slenderness").Positive()
	p.Caisson = part(f, f.Optional("caisson"), readCaisson)
	return p
}

func readCaisson(f *form) Caisson {
	return Caisson{
		Weight:  f.Required("weight").As(units.Force).Positive(),
		Length:  f.Required("length").As(units.Length).Positive(),
		Width:   f.Required("width").As(units.Length).Positive(),
		Area:    f.Required("area").As(units.Area).Positive(),
		Inertia: f.Required("inertia").As(units.SecondMoment).Positive(),
		KH:      f.Required("kH").As(units.SubgradeReaction).Positive(),
		KV:      f.Required("kV").As(units.SubgradeReaction).Positive(),
		KS:      f.Required("kS").As(units.SubgradeReaction).Positive(),
	}
}
