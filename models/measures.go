package models

import (
	"fmt"
	"math"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/loadpattern/text"
)

// measure splits a value such as "24 MPa" into its number and its unit, in lower case.
func (v value) measure() (number float64, unit string, ok bool) {
	v.asked(func(q *questions) { q.text = true })
	if !v.is(yaml.ScalarNode) {
		return 0, "", false
	}
	if number, ok = v.asNumber(); ok {
		return number, "", true
	}
	written := keyword(v.node.Value)
	at := max(strings.IndexFunc(written, func(c rune) bool { return !strings.ContainsRune("0123456789.+-e ", c) }), 0)
	number, ok = text.Number(written[:at])
	return number, written[at:], ok && math.Abs(number) < largestNumber
}

// megapascals reads a stress, in the deck's units or as "24 MPa", that must lie in a range.
func (r *reader) megapascals(v value, low, high float64) float64 {
	number, unit, ok := v.measure()
	size := map[string]float64{"": 1 / r.deck.Units.megapascal(), "mpa": 1, "n/mm2": 1, "gpa": 1000, "ksi": 6.894757293}[unit]
	if stress := number * size; ok && stress >= low && stress <= high {
		return stress
	}
	v.expect(fmt.Sprintf("a stress from %g to %g MPa, in the deck's units or written as `%g MPa`", low, high, 2*low))
	return 0
}

// steel reads a yield stress, or a grade such as SD345.
func (r *reader) steel(v value) float64 {
	if v.is(yaml.ScalarNode) {
		if stress, known := map[string]float64{"sr235": 235, "sd295": 295, "sd345": 345, "sd390": 390, "sd490": 490}[keyword(v.node.Value)]; known {
			return stress
		}
	}
	return r.megapascals(v, 150, 2000)
}

// millimetres reads a length, in the deck's units or as "150 mm".
func (r *reader) millimetres(v value) float64 {
	number, unit, ok := v.measure()
	size := map[string]float64{"": 1000 * r.deck.Units.Metres, "mm": 1, "cm": 10, "m": 1000, "in": 25.4}[unit]
	if length := number * size; ok && length > 0 && length < 1e7 {
		return length
	}
	v.expect("a positive length, in the deck's units or written as `150 mm`")
	return 0
}

// deformedBars holds the nominal diameters of JIS G 3112, in mm.
var deformedBars = map[string]float64{
	"d6": 6.35, "d10": 9.53, "d13": 12.7, "d16": 15.9, "d19": 19.1, "d22": 22.2, "d25": 25.4, "d29": 28.6,
	"d32": 31.8, "d35": 34.9, "d38": 38.1, "d41": 41.3, "d51": 50.8,
}

// barSize reads a name such as D32, or a diameter. It returns mm and mm².
func (r *reader) barSize(v value) (diameter, area float64) {
	if v.is(yaml.ScalarNode) {
		diameter = deformedBars[keyword(v.node.Value)]
	}
	if _, _, isLength := v.measure(); diameter == 0 && isLength {
		diameter = r.millimetres(v)
	}
	if diameter < 2 || diameter > 100 {
		v.expect("a bar such as D32, or a diameter from 2 to 100 mm")
	}
	return diameter, math.Pi * diameter * diameter / 4
}
