package models

import (
	"slices"

	"go.yaml.in/yaml/v3"
	"gonum.org/v1/gonum/floats"

	"github.com/taishin-fem/taishin/hysteresis"
	"github.com/taishin-fem/taishin/internal/input/shaking"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/units"
)

// ResponseSpectra asks for the spectra of motions. It needs no structure.
type ResponseSpectra struct {
	plan
	Motions []*Motion
	// Design, unless nil, is set beside them.
	Design   *DesignSpectrum
	Dampings []float64
	Periods  []float64
	// Law is that of the inelastic spectra: at each of Ductilities, and at each of
	// Strengths, which are yield forces over the weight.
	Law                    hysteresis.Law
	Ductilities, Strengths []float64
}

func (r *reader) readResponseSpectra(f *syntax.Fields) Plan {
	design, law := f.Optional("design"), f.Optional("law")
	p := ResponseSpectra{
		Motions: r.deck.Motions, Design: r.spectrum(design), Dampings: f.Optional("damping").Numbers(maxCurves, syntax.Value.Ratio),
		Strengths: f.Optional("strength").As(units.Ratio).Numbers(maxCurves, syntax.Value.Positive),
		Law:       hysteresis.Bilinear{K: 1, Fy: 1},
		Ductilities: f.Optional("ductility").Numbers(maxCurves, func(v syntax.Value) float64 {
			return v.NumberThat("a ductility from 1 to 1000", func(n float64) bool { return n >= 1 && n <= 1000 })
		}),
	}
	if v := f.Optional("motions"); v.Present() {
		p.Motions = r.motions.Match(v, "motion")
	} else if len(p.Motions) == 0 && !design.Present() {
		f.Fail("there is nothing to draw; give the deck motions, or this analysis a design spectrum")
	}
	if len(p.Motions) == 1 && !design.Present() {
		p.Design = p.Motions[0].Target
	}
	if p.Dampings == nil {
		p.Dampings = []float64{shaking.StandardDamping}
	}
	inelastic := p.Strengths != nil || p.Ductilities != nil
	if law.Present() {
		p.Law = r.materials.Law(law)
		if !inelastic {
			law.Fail("a law is used only with ductility or strength")
		} else if p.Law != nil && p.Law.Traits().Yield[0] == 0 {
			law.Fail("this law has no yield point")
		}
	}
	if inelastic && len(p.Motions) == 0 {
		f.Fail("inelastic spectra need a motion")
	}
	p.Periods = readPeriods(f.Optional("periods"), inelastic)
	return p
}

// readPeriods takes a list, or a range that is spaced evenly in the logarithm.
func readPeriods(v syntax.Value, inelastic bool) []float64 {
	from, to, count, zero := 0.02, 10.0, 200, []float64{0}
	if inelastic {
		from, to, count = 0.1, 5, 60
	}
	if v.Is(yaml.MappingNode) {
		f := v.Fields()
		start := f.Optional("from")
		if given := start.As(units.Time).NonNegative(); given > 0 {
			from, zero = given, nil
		}
		to, count = f.Optional("to").Or(to, period), int(f.Optional("count").Or(float64(count), func(v syntax.Value) float64 {
			return float64(v.CountUpTo(maxPeriods))
		}))
		f.Done()
		if to <= from || count < 2 {
			v.Fail("to must be above from, and count 2 or more")
			return nil
		}
	} else if v.Present() {
		periods := v.Numbers(maxPeriods, period)
		slices.Sort(periods)
		return slices.Compact(periods)
	}
	return append(zero, floats.LogSpan(make([]float64, count), from, to)...)
}

func period(v syntax.Value) float64 {
	return v.As(units.Time).NumberThat("a period from 0 to 100 s", func(n float64) bool { return n >= 0 && n <= 100 })
}
