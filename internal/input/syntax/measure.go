package syntax

import (
	"math"
	"regexp"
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
var numberAndUnit = regexp.MustCompile(`^([-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)(?:\s*([\pL%°/].*)|\s+(1/.*))$`)

// quantity reads a number with its unit. It is not ok, and no error, if the value has another form.
func (v Value) quantity() (n float64, ok bool, err error) {
	if v.dimension == nil || !v.Is(yaml.ScalarNode) {
		return 0, false, nil
	}
	written := strings.TrimSpace(text.Fold(v.Node.Value))
	parts := numberAndUnit.FindStringSubmatch(written)
	if _, bare := text.Number(written); bare || parts == nil {
		return 0, false, nil
	}
	n, ok = text.Number(parts[1])
	size, err := v.Doc.Units.Size(parts[2]+parts[3], v.dimension)
	return n * size, ok && err == nil, err
}

// Measure splits a value such as "24 MPa" into its number and its unit, in lower case.
func (v Value) Measure() (number float64, unit string, ok bool) {
	v.Asked(func(q *Questions) { q.Text = true })
	if !v.Is(yaml.ScalarNode) {
		return 0, "", false
	}
	number, ok = v.AsNumber()
	if ok {
		return number, "", true
	}
	written := Keyword(v.Node.Value)
	at := max(strings.IndexFunc(written, func(c rune) bool { return !strings.ContainsRune("0123456789.+-e ", c) }), 0)
	number, ok = text.Number(written[:at])
	return number, written[at:], ok && math.Abs(number) < largestNumber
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
