package models

import "github.com/taishin-fem/taishin/loadpattern"

func (f *form) seismicCoefficient() {
	f.required("zone")
	f.word("zone", "A", "B", "C")
	if which, v := f.requiredOneOf("ground", "strata"); which == 0 {
		f.Numbers["ground"] = float64(1 + v.choice("1", "2", "3", "4"))
	}
	f.part("strata", f.optional("strata"), func(s *form) {
		s.need(value.nonNegative, "alluvium", "diluvium")
		s.assume("soft", 0, value.nonNegative)
	})
	if which, v := f.oneOf("class", "importance"); which == 1 {
		f.Numbers["importance"] = v.positive()
	} else {
		f.Numbers["importance"] = []float64{1, 1, 0.8}[1+v.choice("1", "2")]
	}
	f.allow(value.positive, "height")
	f.oneOf("period", "pier")
	f.period(f.optional("period"))
	f.part("pier", f.optional("pier"), (*form).guidePier)
}

// guidePier reads the inputs of the 1972 guide's period formulas.
func (f *form) guidePier() {
	system := f.word("system", "separate", "continuous-across", "continuous-along")
	steel := f.word("material", "concrete", "steel") == "steel"
	f.need(value.positive, "pier_weight", "EI", "height")
	f.requireIf(system != "continuous-along", "weight")
	f.refuseIf(system == "continuous-along", "along a continuous girder", "weight", "caisson")
	f.refuseIf(system != "continuous-across" || !steel, "unless the pier is of steel and the system is continuous-across", "slenderness")
	f.allow(value.positive, "weight", "slenderness")
	f.part("caisson", f.optional("caisson"), func(c *form) {
		c.need(value.positive, "weight", "length", "width", "area", "inertia", "kH", "kV", "kS")
	})
}

// designAcceleration is that of the Honshu-Shikoku standard, in m/s².
const designAcceleration = 1.8

func (f *form) honshuShikoku() {
	curve := f.required("curve")
	if rows := curve.givenRows(); rows != nil {
		spectrum := tableSpectrum(curve, rows)
		f.Spectrum, f.Lists["periods_covered"] = &spectrum, []float64{rows[0][0], rows[len(rows)-1][0]}
	}
	f.period(f.required("period"))
	metres := f.r.deck.Units.Metres
	f.Numbers["standard"] = designAcceleration / metres
	f.Numbers["acceleration"] = f.optional("acceleration").or(designAcceleration, f.r.acceleration) / metres
	for _, key := range []string{"higher_modes", "uniform", "orthogonal", "experience"} {
		f.assume(key, 1, value.positive)
	}
	f.Motions = f.r.motions.match(f.optional("motions"), "motion")
}

// completedTypes are the analyses that give a seismic coefficient.
var completedTypes = []string{"seismic-coefficient", "honshu-shikoku"}

func (f *form) erection() {
	f.numberOrResult("coefficient", f.required("coefficient"), completedTypes...)
	f.namedParts("stages", func(s *form) {
		v := s.required("share")
		if _, isNumber := v.asNumber(); isNumber {
			s.Numbers["share"] = v.share()
		} else if at := v.choice("none", "half", "full", "temporary"); at < 3 {
			s.Numbers["share"] = float64(at) / 2
		}
		s.allow(value.positive, "weight")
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
