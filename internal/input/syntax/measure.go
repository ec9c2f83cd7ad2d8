package syntax

import (
	"math"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/internal/units"
	"github.com/taishin-fem/taishin/loadpattern/text"
)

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
