package models

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"
)

// shown writes out inputs and their parts.
func shown(in Inputs) string {
	text := strings.ReplaceAll(fmt.Sprint(in.Numbers, in.Lists, in.Words), "map", "")
	for _, key := range slices.Sorted(maps.Keys(in.Parts)) {
		for _, part := range in.Parts[key] {
			text += " " + key + "{" + shown(part) + "}"
		}
	}
	return text
}

func TestInputsShowTheDeckByItsKeys(t *testing.T) {
	const above = `
dimension: 2
nodes: {a: [0, 0], b: [0, 1]}
supports: {a: fixed}
masses: {b: {ux: 1}}
elements: {e: {type: beam, nodes: [a, b], section: {E: 1, A: 1, Iz: 1}}}
analyses:
  k: {type: seismic-coefficient, zone: A, ground: 2}
  s: {type: spectrum, direction: ux, count: 1, damping: 0.05, spectrum: jra-type-1-I}
  a: `
	for _, c := range []struct{ analysis, want string }{
		{
			"{type: erection, coefficient: k, stages: {one: {share: none, weight: 5}, two: {share: temporary}}}",
			"[] [] [coefficient:k] stages{[share:0 weight:5] [] [name:one]} stages{[] [] [name:two]}",
		}, {
			"{type: force-based, weight: 9, period: 2, spectrum: jra-type-1-I, reduction: 3}",
			"[damping:0.05 period:2 reduction:3 weight:9] [] [direction:ux rule:equal-energy]",
		}, {
			"{type: energy-based, weight: 9, law: {type: bilinear, k: 4, fy: 3, ratio: 0.1}, velocity: 2, kind: type-2}",
			"[damping:0.02 velocity:2 weight:9] [law:[4 3 0.1]] [kind:type-2]",
		}, {
			"{type: honshu-shikoku, curve: [[1, 0.3], [3, 0.1]], period: 2}",
			"[acceleration:1.8 experience:1 higher_modes:1 orthogonal:1 period:2 standard:1.8 uniform:1] " +
				"[periods_covered:[1 3]] [direction:ux]",
		}, {
			"{type: site, zone: B1, boring: {layers: [{soil: sand, thickness: 2, N: 50, Vs: 400}]}}",
			"[TG:0 base:0 ground:1 surface:0] [] [] layers{[N:50 Vs:400 largest_N:50 measured:400 thickness:2] [] [soil:sand]} " +
				"zone{[level-1:0.85 type-1:1.2 type-2:0.85] [] [name:B1]}",
		}, {
			"{type: verification, motions: {m: {level: 1, analyses: s}}, shear: {elements: e, freedom: uy, limit: {m: 7}}}",
			"[] [] [] motions{[level:1] [] [name:m] analyses{[] [] [name:s]}} shear{[freedom:1] [elements:[0] limit:[7]] []}",
		},
	} {
		deck, err := Parse("deck", []byte(above+c.analysis))
		if err != nil {
			t.Fatal(err)
		}
		plan, _ := deck.Analyses[2].Plan.(Calculation)
		if got := shown(plan.Inputs); got != c.want {
			t.Errorf("%s gives\n%s, want\n%s", c.analysis, got, c.want)
		}
		if wanted := strings.Contains(c.analysis, "spectrum:") || strings.Contains(c.analysis, "curve:"); wanted != (plan.Inputs.Spectrum != nil) {
			t.Errorf("%s has the spectrum %v", c.analysis, plan.Inputs.Spectrum)
		}
	}
}
