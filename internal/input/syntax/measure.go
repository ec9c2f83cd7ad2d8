package syntax

import (
	"math"
	"regexp"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/internal/units"
	"github.com/taishin-fem/taishin/loadpattern/text"
)

// As returns the value as a quantity of a dimension. Whatever then reads a number
// from it, or from the items of its list, takes one with a unit too, and gives it
// in the document's units.
func (v Value) As(d *units.Dimension) Value {
	v.dimension = d
	return v
}

// numberAndUnit matches a quantity such as 10.5m, 2e5 N/mm2 or 0.002 1/m.
var numberAndUnit = regexp.MustCompile(`^([-+]?(?:\d+\.?\d*|\.\d+)(?:[eEdD][-+]?\d+)?)(?:\s*([\pL%°/].*)|\s+(1/.*))$`)

// Split parts a value such as "24 MPa" into its number and its unit. The unit is
// "" if the value has any other form, that of a bare number included.
func (v Value) Split() (number float64, unit string) {
	if !v.Is(yaml.ScalarNode) {
		return 0, ""
	}
	if _, bare := text.Number(v.Node.Value); bare {
		return 0, ""
	}
	parts := numberAndUnit.FindStringSubmatch(strings.TrimSpace(text.Fold(v.Node.Value)))
	if parts == nil {
		return 0, ""
	}
	number, ok := text.Number(parts[1])
	if !ok || math.Abs(number) > largestNumber {
		return 0, ""
	}
	return number, parts[2] + parts[3]
}

// quantity reads a number with its unit. It is not ok, and no error, if the value has another form.
func (v Value) quantity() (n float64, ok bool, err error) {
	if v.dimension == nil {
		return 0, false, nil
	}
	n, unit := v.Split()
	if unit == "" {
		return 0, false, nil
	}
	size, err := v.Doc.Units.Size(unit, v.dimension)
	return n * size, err == nil, err
}

// Fits reports whether the value, or each item of its list, has no unit or one of
// the dimension. No unit is one of a nil dimension.
func (v Value) Fits(d *units.Dimension) bool {
	if v.Is(yaml.SequenceNode) {
		return !slices.ContainsFunc(v.Node.Content, func(item *yaml.Node) bool { return !v.Child(item, "").Fits(d) })
	}
	_, unit := v.Split()
	_, ok, _ := v.As(d).quantity()
	return ok || unit == ""
}

// In reads a positive quantity, and gives it in another system than the document's.
// One that is written in that system keeps its very number.
func (v Value) In(system units.System, d *units.Dimension) float64 {
	if v.As(d).Positive() == 0 {
		return 0
	}
	number, unit := v.Split()
	if unit == "" {
		number, unit = v.Positive(), v.Doc.Units.Bare(d)
	}
	size, _ := system.Size(unit, d) // It has just been read.
	return number * size
}

// ReadUnits sets the document's units from a mapping such as {force: kN, length: m}.
func (d *Document) ReadUnits(v Value) {
	f := v.Fields()
	given := f.Optional("force")
	if given.Present() && given.Node.Value == "mN" {
		given.Fail("mN would be millinewtons; write MN for meganewtons")
	}
	force, length := given.unitAmong(units.Forces), f.Optional("length").unitAmong(units.Lengths)
	d.Units = units.System{Force: force.Name, Newtons: force.Size, Length: length.Name, Metres: length.Size}
	f.Done()
}

// unitAmong gives the first unit if the value names none.
func (v Value) unitAmong(known []units.Unit) units.Unit {
	names := make([]string, len(known))
	for i, unit := range known {
		names[i] = unit.Name
	}
	return known[max(v.Choice(names...), 0)]
}
