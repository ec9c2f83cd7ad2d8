package suitefile

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"
	"gonum.org/v1/gonum/stat/distuv"

	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/suite/spec"
	"github.com/taishin-fem/taishin/internal/units"
	"github.com/taishin-fem/taishin/loadpattern/text"
)

var distributionKinds = []syntax.Kind[*reader, spec.Random]{
	{Name: "normal", Read: func(_ *reader, f *syntax.Fields) spec.Random {
		mean := f.Required("mean")
		m := measureOf(mean)
		d := distuv.Normal{Mu: m.read(mean, syntax.Value.Number), Sigma: m.read(f.Required("deviation"), syntax.Value.Positive)}
		return spec.Random{Quantile: d.Quantile, Unit: m.unit}
	}},
	{Name: "lognormal", Read: func(_ *reader, f *syntax.Fields) spec.Random {
		median := f.Required("median")
		m := measureOf(median)
		d := distuv.LogNormal{Mu: math.Log(m.read(median, syntax.Value.Positive))}
		const what = "a number above 0 and up to 3 (write 10% as 0.1)"
		d.Sigma = f.Required("dispersion").As(units.Ratio).NumberThat(what, func(n float64) bool { return n > 0 && n <= 3 })
		return spec.Random{Quantile: d.Quantile, Unit: m.unit}
	}},
	{Name: "uniform", Read: func(_ *reader, f *syntax.Fields) spec.Random {
		from, to := f.Required("from"), f.Required("to")
		m := measureOf(from)
		d := distuv.Uniform{Min: m.read(from, syntax.Value.Number), Max: m.read(to, syntax.Value.Number)}
		if from.Present() && d.Min >= d.Max {
			to.Fail("it must be above from")
		}
		return spec.Random{Quantile: d.Quantile, Unit: m.unit}
	}},
}

// measure is the unit of a distribution's numbers, or "". Each sample is written
// into the deck with it, and the deck's reader judges whether it suits the key.
type measure struct{ unit string }

func measureOf(v syntax.Value) measure {
	_, unit := v.Split()
	return measure{unit}
}

// read returns a value's number, which must be in the unit.
func (m measure) read(v syntax.Value, read func(syntax.Value) float64) float64 {
	number, unit := v.Split()
	switch {
	case unit != m.unit:
		v.Fail("write all the numbers of a distribution with the same unit, or all without one")
		return math.NaN()
	case unit != "":
		v.Node = &yaml.Node{Kind: yaml.ScalarNode, Value: fmt.Sprint(number), Line: v.Node.Line, Column: v.Node.Column}
	}
	return read(v)
}

// readParameters returns the place of each.
func (r *reader) readParameters(sweep, random syntax.Value) (places []syntax.Value) {
	p := &r.Spec.Parameters
	variants := 1.0
	for _, e := range sweep.Definitions("parameter") {
		places = append(places, e.Key)
		s := spec.Swept{Path: r.readPath(e)}
		for _, item := range e.Value.List() {
			if slices.Contains(s.Values, item.Text()) {
				item.Fail(fmt.Sprintf("%.60q is given twice", item.Text()))
			}
			s.Values = append(s.Values, item.Text())
		}
		p.Swept, variants = append(p.Swept, s), variants*float64(len(s.Values))
	}
	p.Samples = 1
	if random.Present() {
		f := random.Fields()
		p.Samples, p.Seed = f.Required("samples").Count(), uint64(f.Required("seed").Seed())
		parameters := f.Required("parameters")
		for _, e := range parameters.Definitions("parameter") {
			places = append(places, e.Key)
			distribution, _ := syntax.ReadKind(r, e.Value.Fields(), distributionKinds)
			distribution.Path = r.readPath(e)
			p.Random = append(p.Random, distribution)
		}
		f.Done()
		if p.Random == nil {
			parameters.Fail("it needs at least one key path with its distribution")
		}
	}
	variants *= float64(p.Samples)
	if variants > maxRuns {
		cmp.Or(random, sweep).Fail(fmt.Sprintf("%.4g variants are more than the limit of %d", variants, maxRuns))
	}
	return places
}

func (r *reader) readPath(e syntax.Entry) string {
	parts := strings.Split(text.Fold(e.Name), ".")
	switch first := syntax.Keyword(parts[0]); {
	case len(parts) < 2 || slices.Contains(parts, ""):
		e.Key.Fail(fmt.Sprintf("%.60q is no key path; write one such as laws.hinge.alpha", e.Name))
	case first == "motions" || first == "spectra":
		e.Key.Fail("a suite replaces the deck's motions; vary them with records and scales")
	case first == "units":
		e.Key.Fail("a suite's runs must have the same units")
	case slices.Contains(r.Spec.Paths(), e.Name):
		e.Key.Fail(fmt.Sprintf("%q is both swept and random", e.Name))
	}
	return e.Name
}

// tryParameters reads the deck with the first swept values and the medians, so
// that a wrong path is a fault of the suite file, not of each run. It refuses a
// parameter that no run would feel.
func (r *reader) tryParameters(places []syntax.Value) {
	p := r.Spec.Parameters
	values := slices.Concat(p.Values(0)[:len(p.Swept)], p.Medians())
	if len(values) == 0 {
		return
	}
	digests, err := r.deck.Digests(r.File, values)
	if err != nil {
		places[0].Fail(fmt.Sprintf("with %s: %v", p.Describe(values), err))
		return
	}
	for i, place := range places {
		others := []string{p.Values(0)[i]}
		if i < len(p.Swept) {
			others = p.Swept[i].Values[1:]
		}
		if len(others) > 0 && !slices.ContainsFunc(others, func(other string) bool {
			changed, _ := r.deck.Digests(r.File, slices.Replace(slices.Clone(values), i, i+1, other))
			return !slices.Equal(changed, digests)
		}) {
			place.Fail(fmt.Sprintf("%s changes nothing in the model or in the history that the suite runs", p.Paths()[i]))
		}
	}
}
