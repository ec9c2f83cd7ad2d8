package suitefile

import (
	"fmt"
	"slices"
	"strings"

	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/suite/spec"
	"github.com/taishin-fem/taishin/internal/units"
	"github.com/taishin-fem/taishin/loadpattern/text"
)

// readMeasures leaves out those that mean nothing for this deck, so that no
// limit can be set on them.
func (r *reader) readMeasures() {
	names := []string{spec.Displacement, spec.Residual, spec.BaseShear}
	add := func(name string, applies func(fem.Nonlinearity) bool) {
		if s := r.deck.Structure; s != nil && slices.ContainsFunc(s.Nonlinearities(), applies) {
			names = append(names, name)
		}
	}
	add(spec.HingeDuctility, func(n fem.Nonlinearity) bool { return n.Traits.Yield != [2]float64{} && n.Freedom.IsRotation() })
	add(spec.BearingDuctility, func(n fem.Nonlinearity) bool { return n.Traits.Yield != [2]float64{} && !n.Freedom.IsRotation() })
	add(spec.UltimateRatio, func(n fem.Nonlinearity) bool { return n.Traits.Ultimate != [2]float64{} })
	names = append(names, spec.EnergyError)
	for _, output := range r.deck.Outputs {
		names = append(names, spec.PeakPrefix+output)
	}
	r.Spec.Measures = names
}

func (r *reader) readLimitStates(v syntax.Value) {
	for _, e := range v.Definitions("limit") {
		if syntax.Keyword(e.Name) == "collapse" {
			e.Key.Fail("collapse is always a limit state; define it under the key collapse, beside limits")
		}
		limit, before := spec.Limit{Name: e.Name}, r.Failures
		for _, t := range e.Value.Entries(text.Fold) {
			limit.Thresholds = append(limit.Thresholds, r.readThreshold(t, r.Spec.Measures))
		}
		if limit.Thresholds == nil && r.Failures == before {
			e.Value.Expect("a measure with its limit, such as {displacement: 0.3}")
		}
		r.Spec.Limits = append(r.Spec.Limits, limit)
	}
	r.Spec.Limits = append(r.Spec.Limits, spec.Limit{Name: "collapse"})
}

func (r *reader) readThreshold(e syntax.Entry, known []string) spec.Threshold {
	at := slices.IndexFunc(r.Spec.Measures, func(name string) bool { return text.Fold(name) == text.Fold(e.Name) })
	if at < 0 || !slices.Contains(known, r.Spec.Measures[at]) {
		advice := syntax.Suggest(e.Name, known, "use one of")
		if slices.Contains(known, spec.PeakPrefix+e.Name) {
			advice = fmt.Sprintf("did you mean %q?", spec.PeakPrefix+e.Name)
		}
		e.Key.Fail(fmt.Sprintf("%.60q is not known here; %s", e.Name, advice))
	}
	return spec.Threshold{Measure: at, Value: e.Value.As(r.dimensionOf(text.Fold(e.Name))).Positive()}
}

func (r *reader) dimensionOf(measure string) *units.Dimension {
	switch measure {
	case spec.Displacement, spec.Residual:
		return units.Length
	case spec.BaseShear:
		return units.Force
	}
	if output, isPeak := strings.CutPrefix(measure, spec.PeakPrefix); isPeak {
		return r.deck.OutputDimensions[output]
	}
	return units.Ratio
}

func (r *reader) readCollapse(v syntax.Value) {
	c := spec.Collapse{Drift: 0.1, Ultimate: 1}
	known := append([]string{"drift", spec.UltimateRatio},
		slices.DeleteFunc(slices.Clone(r.Spec.Measures), func(name string) bool { return !strings.HasPrefix(name, spec.PeakPrefix) })...)
	for _, e := range v.Entries(text.Fold) {
		switch syntax.Keyword(e.Name) {
		case "drift":
			const what = "a ratio above 0 and up to 0.5 (write 10% as 0.1)"
			c.Drift = e.Value.As(units.Ratio).NumberThat(what, func(n float64) bool { return n > 0 && n <= 0.5 })
		case spec.UltimateRatio:
			c.Ultimate = e.Value.As(units.Ratio).Positive()
		default:
			c.Thresholds = append(c.Thresholds, r.readThreshold(e, known))
		}
	}
	r.Spec.Collapse = c
}
