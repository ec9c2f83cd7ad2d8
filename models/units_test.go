package models

import (
	"fmt"
	"math"
	"reflect"
	"regexp"
	"strings"
	"testing"
)

// Each <a|b> is a bare number in kN and m, and the same quantity with a unit.
const twoSpellings = `
dimension: 2
nodes: {ground: [0, 0], base: [0, 0], top: [<0.3048|1 ft>, <10.5|10500mm>], tip: [<0.3048|12 in>, 12]}
supports: {ground: fixed}
weights: {top: <980.665|100 tf>}
masses: {tip: {ux: <2|2000 kg>, rz: <3|3 t m2>}}
loads: {push: {top: {ux: <1500|1.5 MN>, rz: <2|2e6 N mm>}, ground: {move: {uy: <0.02|2 cm>, rz: <0.001|1 mrad>}}}}
laws:
  hinge: {type: takeda, crack: [<1e-4|0.1 mrad>, <9000|9 MN m>], yield: [9e-4, <30000|30000 kNm>], ultimate: [<0.02|0.02 rad>, 33000]}
  bend: {type: bilinear, k: <2e7|2e4 MN m2>, fy: <5e4|50 MN m>, ratio: <0.03|3%>}
  steel: {type: menegotto-pinto, E: <2e8|200 GPa>, fy: <345000|345 N/mm2>, ratio: <0.01|1 %>}
  concrete: {type: kent-park, peak: [<0.002|0.2%>, <24000|24 MPa>], residual: [0.004, <5000|5000 kPa>]}
  stop: {type: parallel, laws: [{type: gap, k: <1e6|1000 kN/mm>, gap: <0.05|50 mm>}, <100|0.1 MN/m>]}
  oil: {type: viscous, c: <5000|500 kN/(cm/s)^0.5>, exponent: 0.5}
  dashpot: {type: viscous, c: <300|0.3 kN s/mm>}
sections:
  pier: {E: <1.225e7|12.25 GPa>, A: <8|8e4 cm2>, bending_z: bend, weight: <196|196 N/mm>}
  fibres:
    fibres:
      - {law: concrete, y: [<-0.5|-50 cm>, 0.5], z: [-0.5, <0.5|500 mm>], cells: [4, 1]}
      - {law: steel, area: <5e-4|500 mm2>, radius: <0.4|40 cm>, count: 4}
elements:
  hinge: {type: spring, nodes: [ground, base], ux: <1e7|1e4 kN/mm>, uy: rigid, rz: hinge, damping: <0.02|2%>}
  pier: {type: beam, nodes: [base, top], section: pier}
  mast: {type: beam, nodes: [top, tip], section: fibres}
  ends: {type: spring, nodes: [tip], ux: stop, uy: oil}
  more: {type: spring, nodes: [top], ux: dashpot, rz: <1000|1 MN m/rad>}
analyses:
  static: {type: static, load: push}
  push: {type: pushover, direction: ux, control: top, to: [<0.3|30 cm>], step: <0.002|2 mm>}
  law: {type: law, law: hinge, to: [<0.01|10 mrad>], step: <0.001|1 mrad>}
  spectra: {type: response-spectra, design: jra-type-2-I, periods: [<0.5|500 ms>, <1|1 s>], damping: <0.05|5%>}
  period:
    {type: column-period, weight: <6500|6.5 MN>, pier_weight: <980.665|100 tf>, height: <10|1000 cm>, yield: [<0.03|30 mm>, <3000|3 MN>],
     springs: {Ass: <1e6|1 GN/m>, Arr: <5e7|50 GN m/rad>, Asr: <-1e5|-100 MN>}}
  force: {type: force-based, weight: <6500|6.5 MN>, period: <0.8|800 ms>, spectrum: [[0, <9.80665|1 g>], [<2|2 s>, <3|300 gal>]], ductility: 3}
  energy: {type: energy-based, velocity: <1.5|150 kine>, alpha: 2, weight: 6500, limit: <0.3|30 cm>,
    law: {type: bilinear, k: <1e5|100 kN/mm>, fy: <3000|3 MN>, ratio: 0}}
`

var spellingPair = regexp.MustCompile(`<([^|>]*)\|([^>]*)>`)

// sameNumbers compares two values, with all that they hold, to rounding.
func sameNumbers(a, b reflect.Value, depth int) bool {
	if a.Kind() != b.Kind() {
		return false
	}
	switch a.Kind() {
	case reflect.Float64:
		return math.Abs(a.Float()-b.Float()) <= 1e-9*math.Abs(a.Float())
	case reflect.Pointer, reflect.Interface:
		return depth > 8 || sameNumbers(a.Elem(), b.Elem(), depth+1)
	case reflect.Struct:
		for i := range a.NumField() {
			if !sameNumbers(a.Field(i), b.Field(i), depth) {
				return false
			}
		}
	case reflect.Slice, reflect.Array:
		for i := range a.Len() {
			if a.Len() != b.Len() || !sameNumbers(a.Index(i), b.Index(i), depth) {
				return false
			}
		}
	case reflect.Map:
		for _, key := range a.MapKeys() {
			if !sameNumbers(a.MapIndex(key), b.MapIndex(key), depth) {
				return false
			}
		}
	}
	return true
}

func TestAQuantityWithAUnitIsItsBareNumber(t *testing.T) {
	bare, err := Parse("d", []byte(spellingPair.ReplaceAllString(twoSpellings, "$1")))
	if err != nil {
		t.Fatal(err)
	}
	written, err := Parse("d", []byte(spellingPair.ReplaceAllString(twoSpellings, "$2")))
	if err != nil {
		t.Fatal(err)
	}
	if !sameNumbers(reflect.ValueOf(bare.Structure.Model()), reflect.ValueOf(written.Structure.Model()), 0) {
		t.Errorf("the models differ:\n%+v\n%+v", bare.Structure.Model(), written.Structure.Model())
	}
	for i, a := range bare.Analyses {
		if !sameNumbers(reflect.ValueOf(a.Plan), reflect.ValueOf(written.Analyses[i].Plan), 0) {
			t.Errorf("the analyses %q differ", a.Name)
		}
	}
}

func TestAUnitOfTheWrongKindIsRefused(t *testing.T) {
	const rc = "sections:\n  rc: {type: rc, diameter: 2, cover: 0.1, bars: {size: D32, count: 20}, hoops: {size: D16, spacing: 0.15}, fc: 30}\n"
	deck := spellingPair.ReplaceAllString(twoSpellings, "$2")
	for _, c := range []struct{ old, written, want string }{
		{"rz: hinge", "rz: stop", `"stop" is written in units of force and displacement, but here it must relate moment and rotation`},
		{"bending_z: bend", "bending_z: hinge", "must relate moment and curvature"},
		{"law: steel", "law: bend", "must relate stress and strain"},
		{"30000 kNm", "30000 kN", `"kN" is not a unit of moment`},
		{"ux: 1e4 kN/mm", "ux: 1e4 kN m", "not a unit of stiffness"},
		{"100 tf", "100 t", "tf or kgf"},
		{"100 tf", "6,500", `"6,500" has a comma`},
		{"exponent: 0.5", "exponent: 0.3", "kN/(m/s)^0.3"},
		{"[10 mrad]", "[10 mm]", "not a unit of rotation"},
		{"800 ms", "800 mm", "not a unit of time"},
		{"count: 4", "count: 4 m", "without a unit"},
		{"sections:\n", rc, "the bare number 30 is taken as kN/m2, the deck's units; write it with its unit, as `30 MPa`"},
	} {
		_, err := Parse("d", []byte(strings.Replace(deck, c.old, c.written, 1)))
		if got := fmt.Sprint(err); !strings.Contains(got, c.want) || strings.Contains(got, "\n") {
			t.Errorf("%s: got %v, want only %q", c.written, err, c.want)
		}
	}
}
