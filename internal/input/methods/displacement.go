package methods

import (
	"cmp"
	"slices"

	"github.com/taishin-fem/taishin/internal/code/committee"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/units"
)

// DisplacementBased has the inputs of the type displacement-based.
type DisplacementBased struct {
	Weight float64 `view:"weight"`
	Height float64 `view:"height"`
	Axial  float64 `view:"axial"`
	// The target is a Drift or a Displacement.
	Drift        float64 `view:"drift,optional"`
	Displacement float64 `view:"displacement,optional"`
	// The equivalent period is given, or read from the Spectrum.
	Period   float64  `view:"period,optional"`
	Spectrum Spectrum `view:"spectrum,inline"`
	// YieldDisplacement is the first guess, and Tolerance the change in it that ends the trials.
	YieldDisplacement float64 `view:"yield_displacement,optional"`
	Tolerance         float64 `view:"tolerance"`
	// If given, these replace what the section's analysis finds.
	NeutralAxis float64 `view:"neutral_axis,optional"`
	SteelRatio  float64 `view:"steel_ratio,optional"`
	// Ratio is that of the stiffness after yield, and StrainAtStrength the hoops' εsm.
	Ratio            float64 `view:"ratio"`
	StrainAtStrength float64 `view:"strain_at_strength"`
	Overstrength     float64 `view:"overstrength"`
	ShearFactor      float64 `view:"shear_factor"`

	Section TrialSection `view:"section,inline"`
}

// TrialSection is a circle whose steel is to be chosen. It is in millimetres and megapascals, as package rc takes it.
type TrialSection struct {
	// Diameters are tried in their order.
	Diameters []float64 `view:"diameter,list"`
	Fc        float64   `view:"fc"`
	// Ec is zero for that of the specifications.
	Ec float64 `view:"Ec"`
	// Cover is to the bars' centres.
	Cover  float64 `view:"cover"`
	Fy     float64 `view:"fy"`
	HoopFy float64 `view:"hoop_fy"`
	// Bar and Hoop are diameters, and Spacing is the hoops' widest.
	Bar     float64 `view:"bar"`
	Hoop    float64 `view:"hoop"`
	Spacing float64 `view:"spacing"`
}

func (in *DisplacementBased) read(f *form) {
	in.Weight = f.Required("weight").As(units.Force).Positive()
	in.Height = f.Required("height").As(units.Length).Positive()
	in.Axial = f.Required("axial").As(units.Force).NonNegative()
	f.RequiredOneOf("drift", "displacement")
	in.Displacement = f.Optional("displacement").As(units.Length).Positive()
	in.Period = f.Optional("period").As(units.Time).Positive()
	in.YieldDisplacement = f.Optional("yield_displacement").As(units.Length).Positive()
	in.NeutralAxis = f.Optional("neutral_axis").As(units.Length).Positive()
	in.Drift = smallRatio(f.Optional("drift"))
	in.SteelRatio = smallRatio(f.Optional("steel_ratio"))
	f.RequiredOneOf("spectrum", "displacements", "period")
	in.Spectrum = f.displacementSpectrum()
	in.Ratio = f.Optional("ratio").Or(0.05, syntax.Value.Ratio)
	in.Tolerance = f.Optional("tolerance").Or(0.05, syntax.Value.Fraction)
	in.StrainAtStrength = f.Optional("strain_at_strength").Or(committee.HoopDefaults.Value.StrainAtStrength, syntax.Value.Fraction)
	in.Overstrength = f.Optional("overstrength").Or(committee.StrengthFactors.Value.Overstrength, syntax.Value.AtLeastOne)
	in.ShearFactor = f.Optional("shear_factor").Or(committee.StrengthFactors.Value.Shear, syntax.Value.Fraction)
	in.Section = readTrialSection(f)
}

func smallRatio(v syntax.Value) float64 {
	const what = "a ratio above 0 and up to 0.1 (write 1.5% as 0.015)"
	return v.As(units.Ratio).NumberThat(what, func(n float64) bool { return n > 0 && n <= 0.1 })
}

func readTrialSection(f *form) TrialSection {
	r := f.deck.Materials
	s := TrialSection{
		Diameters: f.Required("diameter").Numbers(mostTrials, r.Millimetres),
		Fc:        r.Megapascals(f.Required("fc"), 10, 150),
		Ec:        r.Megapascals(f.Optional("Ec"), 10000, 60000),
		Cover:     r.Millimetres(f.Required("cover")),
		Fy:        r.Steel(f.Required("fy")),
	}
	s.HoopFy = cmp.Or(r.Steel(f.Optional("hoop_fy")), s.Fy)
	s.Bar, _ = r.BarSize(f.Required("bar"))
	s.Hoop, _ = r.BarSize(f.Required("hoop"))
	s.Spacing = cmp.Or(r.Millimetres(f.Optional("spacing")), committee.HoopDefaults.Value.Spacing*s.Bar)
	misfit := func(diameter float64) bool {
		return diameter < 4*s.Cover || diameter > 500*s.Bar || s.Cover <= s.Bar/2+s.Hoop
	}
	if f.sound() && slices.ContainsFunc(s.Diameters, misfit) {
		f.Optional("cover").Fail("the cover, to the bars' centres, must hold bar and hoop, " +
			"and the diameter must be from 4 covers to 500 bars; check the units")
	}
	return s
}
