package materials

import (
	"fmt"
	"math"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/internal/code/jis"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/units"
)

// Megapascals reads a stress, in the deck's units or as "24 MPa", that must lie in a range.
func (r *Reader) Megapascals(v syntax.Value, low, high float64) float64 {
	stress := v.In(units.NewtonsAndMillimetres, units.Stress)
	if stress == 0 || stress >= low && stress <= high {
		return stress
	}
	cause := fmt.Sprintf("expected a stress from %g to %g MPa, found %.4g MPa", low, high, stress)
	if number, bare := v.AsNumber(); bare {
		example := 2 * low
		if number >= low && number <= high {
			example = number
		}
		cause += fmt.Sprintf(": the bare number %g is taken as %s, the deck's units; write it with its unit, as `%g MPa`",
			number, r.Units.Bare(units.Stress), example)
	}
	v.Fail(cause)
	return 0
}

// Steel reads a yield stress, or a grade such as SD345.
func (r *Reader) Steel(v syntax.Value) float64 {
	v.Asked(func(q *syntax.Questions) { q.Text = true })
	if v.Is(yaml.ScalarNode) {
		if stress, known := jis.Grades.Value[syntax.Keyword(v.Node.Value)]; known {
			return stress
		}
	}
	return r.Megapascals(v, 150, 2000)
}

// Millimetres reads a length, in the deck's units or as "150 mm".
func (r *Reader) Millimetres(v syntax.Value) float64 {
	length := v.In(units.NewtonsAndMillimetres, units.Length)
	if length >= 1e7 {
		v.Expect("a length below 10 km, in the deck's units or written as `150 mm`")
		return 0
	}
	return length
}

// BarSize reads a name such as D32, or a diameter. It returns mm and mm².
func (r *Reader) BarSize(v syntax.Value) (diameter, area float64) {
	v.Asked(func(q *syntax.Questions) { q.Text = true })
	if v.Is(yaml.ScalarNode) {
		diameter = jis.Diameters.Value[syntax.Keyword(v.Node.Value)]
	}
	_, isLength := v.As(units.Length).AsNumber()
	if diameter == 0 && isLength {
		diameter = r.Millimetres(v)
	}
	if diameter < 2 || diameter > 100 {
		what := "a bar such as D32, or a diameter from 2 to 100 mm"
		if _, bare := v.AsNumber(); bare {
			what += fmt.Sprintf(" (a bare number is taken as %s)", r.Units.Length)
		}
		v.Expect(what)
	}
	return diameter, math.Pi * diameter * diameter / 4
}
