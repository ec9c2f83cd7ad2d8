package jra

import (
	"slices"

	"github.com/taishin-fem/taishin/internal/code"
)

// Zone is a seismic zone, with its factors.
type Zone struct {
	Name string
	ByMotion
}

// The zone factors. Before 2012 a zone had one for all motions.
var (
	Zones = code.NewTable(code.Confirmed, "Headworks standard, table 12.6-1", "zone factors since 2012", "地域別補正係数（2012年以降）", []Zone{
		{"A1", ByMotion{1, 1.2, 1}},
		{"A2", ByMotion{1, 1, 1}},
		{"B1", ByMotion{0.85, 1.2, 0.85}},
		{"B2", ByMotion{0.85, 1, 0.85}},
		{"C", ByMotion{0.7, 0.8, 0.7}},
	})
	ZonesBefore2012 = code.NewTable(code.Recalled, partV, "zone factors before 2012", "地域別補正係数（2012年より前）",
		map[string]float64{"A": 1, "B": 0.85, "C": 0.7})
)

// ZoneFactor returns the factor of a zone, and whether it has one. A and B serve wherever their two parts do not differ,
// and the parts' names serve before 2012 too.
func ZoneFactor(motion Motion, zone string, edition int) (float64, bool) {
	at := slices.IndexFunc(Zones.Value, func(z Zone) bool { return z.Name == zone })
	switch {
	case at >= 0 && edition >= 2012:
		return Zones.Value[at].Of(motion), true
	case at >= 0:
		zone = zone[:1]
	case motion == TypeI && edition >= 2012:
		return 0, false
	}
	factor, known := ZonesBefore2012.Value[zone]
	return factor, known
}

// Curve is the shape of a spectrum or a seismic coefficient over the period T.
type Curve struct {
	// Before From it is Rise·T^RisePower, but at least Floor.
	Rise, RisePower, Floor float64
	// From From to To it is Plateau.
	Plateau, From, To float64
	// After To it is Fall/T^FallPower.
	Fall, FallPower float64
}

// Curves are those of the ground types I, II and III.
type Curves [3]Curve

// On returns the curve of the ground type 1, 2 or 3.
func (c Curves) On(ground int) Curve { return c[ground-1] }

// The standard spectra S0, in m/s² at 5% damping.
var (
	Level1Spectra = code.NewTable(code.SecondHand, partV, "Level 1 spectra", "レベル1地震動の標準加速度応答スペクトル", Curves{
		{4.31, 1. / 3, 1.6, 2, 0.1, 1.1, 2.2, 1},
		{4.27, 1. / 3, 2, 2.5, 0.2, 1.3, 3.25, 1},
		{4.3, 1. / 3, 2.4, 3, 0.34, 1.5, 4.5, 1},
	})
	TypeISpectra = code.NewTable(code.SecondHand, partV, "Type I spectra since 2012", "タイプIの標準加速度応答スペクトル（2012年以降）", Curves{
		{25.79, 1. / 3, 0, 14, 0.16, 0.6, 8.4, 1},
		{21.53, 1. / 3, 0, 13, 0.22, 0.9, 11.7, 1},
		{17.19, 1. / 3, 0, 12, 0.34, 1.4, 16.8, 1},
	})
	TypeISpectraBefore2012 = code.NewTable(code.Recalled, partV+"; Yoneda and Nishizawa confirm 13.6/T",
		"Type I spectra before 2012", "タイプIの標準加速度応答スペクトル（2012年より前）", Curves{
			{0, 0, 0, 7, 0, 1.4, 9.8, 1},
			{15.05, 1. / 3, 7, 8.5, 0.18, 1.6, 13.6, 1},
			{15.11, 1. / 3, 7, 10, 0.29, 2, 20, 1},
		})
	TypeIISpectra = code.NewTable(code.SecondHand, partV, "Type II spectra", "タイプIIの標準加速度応答スペクトル", Curves{
		{44.63, 2. / 3, 0, 20, 0.3, 0.7, 11.04, 5. / 3},
		{32.24, 2. / 3, 0, 17.5, 0.4, 1.2, 23.71, 5. / 3},
		{23.81, 2. / 3, 0, 15, 0.5, 1.5, 29.48, 5. / 3},
	})
)

// Spectra returns the table of a motion's standard spectra in an edition.
func Spectra(motion Motion, edition int) code.Table[Curves] {
	switch {
	case motion == Level1:
		return Level1Spectra
	case motion == TypeII:
		return TypeIISpectra
	case edition < 2012:
		return TypeISpectraBefore2012
	}
	return TypeISpectra
}

// DampingRule is that of [DampingFactor].
var DampingRule = code.NewTable(code.Confirmed, "Committee report, equation 2.2.5, whose 0.5 for 1.5 is a misprint",
	"damping correction cD", "減衰定数別補正係数 cD", code.Formula("cD = 1.5/(40·h + 1) + 0.5"))

// DampingFactor is cD, which corrects a spectrum from 5% damping to another ratio.
func DampingFactor(damping float64) float64 { return 1.5/(40*damping+1) + 0.5 }
