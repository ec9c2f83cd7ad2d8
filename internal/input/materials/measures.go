package materials

import (
	"fmt"
	"math"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/internal/code/jis"
	"github.com/taishin-fem/taishin/internal/input/syntax"
)

// Megapascals reads a stress, in the deck's units or as "24 MPa", that must lie in a range.
func (r *Reader) Megapascals(v syntax.Value, low, high float64) float64 {
	number, unit, ok := v.Measure()
	sizes := map[string]float64{"": 1 / r.Units.Megapascal(), "mpa": 1, "n/mm2": 1, "gpa": 1000, "ksi": 6.894757293}
	if stress := number * sizes[unit]; ok && stress >= low && stress <= high {
		return stress
	}
	v.Expect(fmt.Sprintf("a stress from %g to %g MPa, in the deck's units or written as `%g MPa`", low, high, 2*low))
	return 0
}

// Steel reads a yield stress, or a grade such as SD345.
func (r *Reader) Steel(v syntax.Value) float64 {
	if v.Is(yaml.ScalarNode) {
		if stress, known := jis.Grades.Value[syntax.Keyword(v.Node.Value)]; known {
			return stress
		}
	}
	return r.Megapascals(v, 150, 2000)
}

// Millimetres reads a length, in the deck's units or as "150 mm".
func (r *Reader) Millimetres(v syntax.Value) float64 {
	number, unit, ok := v.Measure()
	sizes := map[string]float64{"": 1000 * r.Units.Metres, "mm": 1, "cm": 10, "m": 1000, "in": 25.4}
	if length := number * sizes[unit]; ok && length > 0 && length < 1e7 {
		return length
	}
	v.Expect("a positive length, in the deck's units or written as `150 mm`")
	return 0
}

// BarSize reads a name such as D32, or a diameter. It returns mm and mm².
func (r *Reader) BarSize(v syntax.Value) (diameter, area float64) {
	if v.Is(yaml.ScalarNode) {
		diameter = jis.Diameters.Value[syntax.Keyword(v.Node.Value)]
	}
	if _, _, isLength := v.Measure(); diameter == 0 && isLength {
		diameter = r.Millimetres(v)
	}
	if diameter < 2 || diameter > 100 {
		v.Expect("a bar such as D32, or a diameter from 2 to 100 mm")
	}
	return diameter, math.Pi * diameter * diameter / 4
}
