package models

import (
	"github.com/taishin-fem/taishin/internal/input/shaking"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/loadpattern"
)

func (f *form) seismicCoefficient() {
	f.Required("zone")
	f.word("zone", "A", "B", "C")
	if which, v := f.RequiredOneOf("ground", "strata"); which == 0 {
		f.Numbers["ground"] = float64(1 + v.Choice("1", "2", "3", "4"))
	}
	f.part("strata", f.Optional("strata"), func(s *form) {
		s.need(syntax.Value.NonNegative, "alluvium", "diluvium")
		s.assume("soft", 0, syntax.Value.NonNegative)
	})
	if which, v := f.OneOf("class", "importance"); which == 1 {
		f.Numbers["importance"] = v.Positive()
	} else {
		f.Numbers["importance"] = []float64{1, 1, 0.8}[1+v.Choice("1", "2")]
	}
	f.allow(syntax.Value.Positive, "height")
	f.OneOf("period", "pier")
	f.period(f.Optional("period"))
	f.part("pier", f.Optional("pier"), (*form).guidePier)
}

// guidePier reads the inputs of the 1972 guide's period formulas.
func (f *form) guidePier() {
	system := f.word("system", "separate", "continuous-across", "continuous-along")
	steel := f.word("material", "concrete", "steel") == "steel"
	f.need(syntax.Value.Positive, "pier_weight", "EI", "height")
	f.requireIf(system != "continuous-along", "weight")
	f.refuseIf(system == "continuous-along", "along a continuous girder", "weight", "caisson")
	f.refuseIf(system != "continuous-across" || !steel, "unless the pier is of steel and the system is continuous-across", "slenderness")
	f.allow(syntax.Value.Positive, "weight", "slenderness")
	f.part("caisson", f.Optional("caisson"), func(c *form) {
		c.need(syntax.Value.Positive, "weight", "length", "width", "area", "inertia", "kH", "kV", "kS")
	})
}

// designAcceleration is that of the Honshu-Shikoku standard, in m/s².
const designAcceleration = 1.8

func (f *form) honshuShikoku() {
	curve := f.Required("curve")
	if rows := givenRows(curve); rows != nil {
		spectrum := shaking.TableSpectrum(curve, rows)
		f.Spectrum, f.Lists["periods_covered"] = f.r.designSpectrum(&spectrum), []float64{rows[0][0], rows[len(rows)-1][0]}
	}
	f.period(f.Required("period"))
	metres := f.r.Units.Metres
	f.Numbers["standard"] = designAcceleration / metres
	f.Numbers["acceleration"] = f.Optional("acceleration").Or(designAcceleration, f.r.shaking.Acceleration) / metres
	for _, key := range []string{"higher_modes", "uniform", "orthogonal", "experience"} {
		f.assume(key, 1, syntax.Value.Positive)
	}
	f.Motions = f.r.motions.Match(f.Optional("motions"), "motion")
}

// completedTypes are the analyses that give a seismic coefficient.
var completedTypes = []string{"seismic-coefficient", "honshu-shikoku"}

func (f *form) erection() {
	f.numberOrResult("coefficient", f.Required("coefficient"), completedTypes...)
	f.namedParts("stages", func(s *form) {
		v := s.Required("share")
		if _, isNumber := v.AsNumber(); isNumber {
			s.Numbers["share"] = v.Share()
		} else if at := v.Choice("none", "half", "full", "temporary"); at < 3 {
			s.Numbers["share"] = float64(at) / 2
		}
		s.allow(syntax.Value.Positive, "weight")
	})
}

// jraCoefficients holds khc0 by ground type: Type I before 2012, Type I since, and Type II.
var jraCoefficients = [3][3]loadpattern.JRACurve{
	{
		{Plateau: 0.7, To: 1.4, Fall: 0.876, FallPower: 2. / 3},
		{Rise: 1.51, RisePower: 1. / 3, Floor: 0.7, Plateau: 0.85, From: 0.18, To: 1.6, Fall: 1.16, FallPower: 2. / 3},
		{Rise: 1.51, RisePower: 1. / 3, Floor: 0.7, Plateau: 1, From: 0.29, To: 2, Fall: 1.59, FallPower: 2. / 3},
	},
	{
		{Rise: 2.58, RisePower: 1. / 3, Plateau: 1.4, From: 0.16, To: 0.6, Fall: 0.996, FallPower: 2. / 3},
		{Rise: 2.15, RisePower: 1. / 3, Plateau: 1.3, From: 0.22, To: 0.9, Fall: 1.21, FallPower: 2. / 3},
		{Rise: 1.72, RisePower: 1. / 3, Plateau: 1.2, From: 0.34, To: 1.4, Fall: 1.5, FallPower: 2. / 3},
	},
	{
		{Rise: 4.46, RisePower: 2. / 3, Plateau: 2, From: 0.3, To: 0.7, Fall: 1.24, FallPower: 4. / 3},
		{Rise: 3.22, RisePower: 2. / 3, Plateau: 1.75, From: 0.4, To: 1.2, Fall: 2.23, FallPower: 4. / 3},
		{Rise: 2.38, RisePower: 2. / 3, Plateau: 1.5, From: 0.5, To: 1.5, Fall: 2.57, FallPower: 4. / 3},
	},
}
