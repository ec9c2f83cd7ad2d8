package models

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/stat/distuv"

	"github.com/taishin-fem/taishin/internal/suite/spec"
	"github.com/taishin-fem/taishin/loadpattern/text"
)

// quantile is the inverse of a distribution function.
type quantile = func(probability float64) float64

var distributionKinds = []kind[quantile]{
	{"normal", func(_ *reader, f *fields) quantile {
		return distuv.Normal{Mu: f.required("mean").number(), Sigma: f.required("deviation").positive()}.Quantile
	}},
	{"lognormal", func(_ *reader, f *fields) quantile {
		median := f.required("median").positive()
		dispersion := f.required("dispersion").numberThat("a number above 0 and up to 3 (write 10% as 0.1)", func(n float64) bool { return n > 0 && n <= 3 })
		return distuv.LogNormal{Mu: math.Log(median), Sigma: dispersion}.Quantile
	}},
	{"uniform", func(_ *reader, f *fields) quantile {
		from, to := f.required("from"), f.required("to")
		d := distuv.Uniform{Min: from.number(), Max: to.number()}
		if from.present() && d.Min >= d.Max {
			to.fail("it must be above from")
		}
		return d.Quantile
	}},
}

// readParameters returns the place of each.
func (r suiteReader) readParameters(sweep, random value) (places []value) {
	p := &r.Spec.Parameters
	variants := 1.0
	for _, e := range sweep.definitions("parameter") {
		places = append(places, e.key)
		s := spec.Swept{Path: r.readPath(e)}
		for _, item := range e.value.list() {
			if slices.Contains(s.Values, item.text()) {
				item.fail(fmt.Sprintf("%.60q is given twice", item.text()))
			}
			s.Values = append(s.Values, item.text())
		}
		p.Swept, variants = append(p.Swept, s), variants*float64(len(s.Values))
	}
	if p.Samples = 1; random.present() {
		f := random.fields()
		p.Samples, p.Seed = f.required("samples").count(), uint64(f.required("seed").seed())
		parameters := f.required("parameters")
		for _, e := range parameters.definitions("parameter") {
			places = append(places, e.key)
			inverse, _ := readKind(r.reader, e.value.fields(), distributionKinds)
			p.Random = append(p.Random, spec.Random{Path: r.readPath(e), Quantile: inverse})
		}
		if f.done(); p.Random == nil {
			parameters.fail("it needs at least one key path with its distribution")
		}
	}
	if variants *= float64(p.Samples); variants > maxRuns {
		cmp.Or(random, sweep).fail(fmt.Sprintf("%.4g variants are more than the limit of %d", variants, maxRuns))
	}
	return places
}

func (r suiteReader) readPath(e entry) string {
	parts := strings.Split(text.Fold(e.name), ".")
	switch first := keyword(parts[0]); {
	case len(parts) < 2 || slices.Contains(parts, ""):
		e.key.fail(fmt.Sprintf("%.60q is no key path; write one such as laws.hinge.alpha", e.name))
	case first == "motions" || first == "spectra":
		e.key.fail("a suite replaces the deck's motions; vary them with records and scales")
	case first == "units":
		e.key.fail("a suite's runs must have the same units")
	case slices.Contains(r.Spec.Paths(), e.name):
		e.key.fail(fmt.Sprintf("%q is both swept and random", e.name))
	}
	return e.name
}

// tryParameters reads the deck with the first swept values and the medians, so
// that a wrong path is a fault of the suite file, not of each run. It refuses a
// parameter that no run would feel.
func (r suiteReader) tryParameters(places []value) {
	p := r.Spec.Parameters
	values := slices.Concat(p.Values(0)[:len(p.Swept)], p.Medians())
	if len(values) == 0 {
		return
	}
	_, digests, err := r.Variant(values)
	if err != nil {
		places[0].fail(fmt.Sprintf("with %s: %v", p.Describe(values), err))
		return
	}
	for i, place := range places {
		others := []string{p.Values(0)[i]}
		if i < len(p.Swept) {
			others = p.Swept[i].Values[1:]
		}
		if len(others) > 0 && !slices.ContainsFunc(others, func(other string) bool {
			_, changed, _ := r.Variant(slices.Replace(slices.Clone(values), i, i+1, other))
			return !slices.Equal(changed, digests)
		}) {
			place.fail(fmt.Sprintf("%s changes nothing in the model or in the history that the suite runs", p.Paths()[i]))
		}
	}
}
