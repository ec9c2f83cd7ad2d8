package models

import (
	"fmt"
	"slices"

	"go.yaml.in/yaml/v3"
	"gonum.org/v1/gonum/floats"

	"github.com/taishin-fem/taishin/hysteresis"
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

// numbers reads a list of at most limit numbers.
func (v value) numbers(limit int, read func(value) float64) []float64 {
	var numbers []float64
	for _, item := range v.list() {
		numbers = append(numbers, read(item))
	}
	if len(numbers) > limit {
		v.fail(fmt.Sprintf("%d values are more than the limit of %d", len(numbers), limit))
	}
	return numbers
}

func (r *reader) readResponseSpectra(f *fields) Plan {
	design, law := f.optional("design"), f.optional("law")
	p := ResponseSpectra{
		Motions: r.deck.Motions, Design: r.spectrum(design), Dampings: f.optional("damping").numbers(maxCurves, value.ratio),
		Strengths: f.optional("strength").numbers(maxCurves, value.positive), Law: hysteresis.Bilinear{K: 1, Fy: 1},
		Ductilities: f.optional("ductility").numbers(maxCurves, func(v value) float64 {
			return v.numberThat("a ductility from 1 to 1000", func(n float64) bool { return n >= 1 && n <= 1000 })
		}),
	}
	if v := f.optional("motions"); v.present() {
		p.Motions = r.motions.match(v, "motion")
	} else if len(p.Motions) == 0 && !design.present() {
		f.fail("there is nothing to draw; give the deck motions, or this analysis a design spectrum")
	}
	if len(p.Motions) == 1 && !design.present() {
		p.Design = p.Motions[0].Target
	}
	if p.Dampings == nil {
		p.Dampings = []float64{standardDamping}
	}
	inelastic := p.Strengths != nil || p.Ductilities != nil
	if law.present() {
		if p.Law = r.law(law); !inelastic {
			law.fail("a law is used only with ductility or strength")
		} else if p.Law != nil && p.Law.Traits().Yield[0] == 0 {
			law.fail("this law has no yield point")
		}
	}
	if inelastic && len(p.Motions) == 0 {
		f.fail("inelastic spectra need a motion")
	}
	p.Periods = readPeriods(f.optional("periods"), inelastic)
	return p
}

// readPeriods takes a list, or a range that is spaced evenly in the logarithm.
func readPeriods(v value, inelastic bool) []float64 {
	from, to, count, zero := 0.02, 10.0, 200, []float64{0}
	if inelastic {
		from, to, count = 0.1, 5, 60
	}
	if v.is(yaml.MappingNode) {
		f := v.fields()
		start := f.optional("from")
		if given := start.nonNegative(); given > 0 {
			from, zero = given, nil
		}
		to, count = f.optional("to").or(to, value.period), int(f.optional("count").or(float64(count), func(v value) float64 {
			return float64(v.countUpTo(maxPeriods))
		}))
		if f.done(); to <= from || count < 2 {
			v.fail("to must be above from, and count 2 or more")
			return nil
		}
	} else if v.present() {
		periods := v.numbers(maxPeriods, value.period)
		slices.Sort(periods)
		return slices.Compact(periods)
	}
	return append(zero, floats.LogSpan(make([]float64, count), from, to)...)
}

func (v value) period() float64 {
	return v.numberThat("a period from 0 to 100 s", func(n float64) bool { return n >= 0 && n <= 100 })
}
