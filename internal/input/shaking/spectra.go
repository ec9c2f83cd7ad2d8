package shaking

import (
	"fmt"
	"regexp"
	"slices"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/units"
	"github.com/taishin-fem/taishin/loadpattern"
	"github.com/taishin-fem/taishin/loadpattern/text"
)

// StandardDamping is the ratio that design spectra are given for.
const StandardDamping = 0.05

// Spectrum is a code's spectrum or a table, in the deck's units.
type Spectrum struct {
	// Description names it, with its factors.
	Description string
	// Fixed is the damping ratio that it is fixed to; negative if it takes that of its use.
	Fixed float64
	// Curve gives it for a damping ratio.
	Curve func(damping float64) loadpattern.Spectrum
}

// At returns the spectrum for a use with the given damping ratio. A table, and
// a spectrum whose deck entry fixes its damping, is the same for every ratio.
func (d *Spectrum) At(damping float64) loadpattern.Spectrum {
	if d.Fixed >= 0 {
		damping = d.Fixed
	}
	return d.Curve(damping)
}

// Damping returns the ratio that the spectrum is given for, and that a motion is matched at.
func (d *Spectrum) Damping() float64 {
	if d.Fixed > 0 {
		return d.Fixed
	}
	return StandardDamping
}

// scaled returns the spectrum times a factor.
func (d Spectrum) scaled(factor float64) *Spectrum {
	at := d.Curve
	d.Curve = func(damping float64) loadpattern.Spectrum {
		spectrum := at(damping)
		return func(period float64) float64 { return factor * spectrum(period) }
	}
	return &d
}

// Each reader gives m/s².
var spectrumKinds = []kind[Spectrum]{
	{Name: "jra", Read: (*Reader).readJRASpectrum},
	{Name: "eurocode-8", Read: (*Reader).readEurocode8},
	{Name: "aashto", Read: (*Reader).readAASHTO},
	{Name: "table", Read: (*Reader).readSpectrumTable},
}

// jraName is a spectrum that needs no definition, such as jra-type-2-II or jra-type-1-III-A1.
var jraName = regexp.MustCompile(`(?i)^jra-(level-1|type-1|type-2)-(I{1,3})(?:-([ABC][12]?))?$`)

// Spectrum reads a spectrum's name, its definition, or the rows of a table. It
// returns nil after a fault.
func (r *Reader) Spectrum(v syntax.Value) *Spectrum {
	if v.Is(yaml.SequenceNode) {
		if d := TableSpectrum(v, Rows(v, units.Acceleration)); d.Curve != nil {
			return &d
		}
		return nil
	}
	if d, defined := r.Spectra.Lookup(v); defined || !v.Present() {
		return d
	}
	if parts := jraName.FindStringSubmatch(text.Fold(v.Node.Value)); parts != nil {
		v = v.StandingFor("type", "jra", "motion", parts[1], "ground", parts[2], "zone", parts[3])
	} else if v.Is(yaml.ScalarNode) {
		v.Fail(fmt.Sprintf("there is no spectrum %.60q; %s", v.Node.Value, syntax.Suggest(v.Node.Value,
			append(slices.Clone(r.Spectra.Written), "jra-level-1-I", "jra-type-1-II", "jra-type-2-III-B1"),
			"define it under spectra, or use a name such as")))
		return nil
	}
	v.AskedAs("spectrum")
	f := v.Fields()
	scale, damping := f.Optional("scale").As(units.Ratio).Or(1, syntax.Value.Positive), f.Optional("damping")
	d, ok := syntax.ReadKind(r, f, spectrumKinds)
	if !ok {
		return nil
	}
	d.Fixed = damping.Or(-1, syntax.Value.Ratio)
	if damping.Present() {
		d.Description += fmt.Sprintf(", for %g%% damping", 100*d.Fixed)
	}
	if scale != 1 {
		d.Description += fmt.Sprintf(", times %g", scale)
	}
	return d.scaled(scale / r.Units.Metres)
}

// Rows reads a table of periods and ordinates, which may have a unit of their
// dimension unless that is nil. It returns nil after a fault.
func Rows(v syntax.Value, ordinate *units.Dimension) [][2]float64 {
	var rows [][2]float64
	before := v.Doc.Failures
	for _, row := range v.List() {
		rows = append(rows, row.Couple("[period, acceleration]",
			func(v syntax.Value) float64 { return v.As(units.Time).NonNegative() },
			func(v syntax.Value) float64 { return v.As(ordinate).NonNegative() }))
	}
	if v.Doc.Failures != before {
		return nil
	}
	return rows
}

// TableSpectrum has no Curve after a fault.
func TableSpectrum(v syntax.Value, rows [][2]float64) Spectrum {
	spectrum, err := loadpattern.TableSpectrum(rows)
	if rows == nil || !v.Check(err) {
		return Spectrum{}
	}
	atAnyDamping := func(float64) loadpattern.Spectrum { return spectrum }
	return Spectrum{Description: fmt.Sprintf("a table of %d rows", len(rows)), Fixed: -1, Curve: atAnyDamping}
}

func (r *Reader) readSpectrumTable(f *syntax.Fields) Spectrum {
	before, unit := r.Failures, f.Optional("units")
	size, ordinate := r.Units.Metres, units.Acceleration
	if unit.Present() {
		ordinate = nil // The table's unit is that of every row.
		var known bool
		size, known = loadpattern.AccelerationUnit(unit.Text())
		if !known {
			unit.Expect("a unit of acceleration, such as g, gal or m/s2")
		}
	}
	which, v := f.RequiredOneOf("rows", "file")
	var rows [][2]float64
	if which == 0 {
		rows = Rows(v, ordinate)
	} else if path := v.File(); which == 1 && r.Failures == before {
		rows, size = r.readSpectrumFile(v, path, unit.Text()), 1
	}
	if d := TableSpectrum(v, rows); d.Curve != nil {
		return *d.scaled(size)
	}
	return Spectrum{}
}

// readSpectrumFile gives m/s², and nil after a fault.
func (r *Reader) readSpectrumFile(v syntax.Value, path, unit string) [][2]float64 {
	data, err := r.Load(path)
	if !v.Check(err) {
		return nil
	}
	rows, notes, err := loadpattern.ParseSpectrum(path, data, unit)
	v.Check(err)
	for _, note := range notes {
		v.Warn(note)
	}
	return rows
}

// Acceleration reads a number in the deck's units, or one with its unit such as
// "180 gal". It returns m/s².
func (r *Reader) Acceleration(v syntax.Value) float64 {
	// A record's units, such as mg and %g, serve too.
	number, unit := v.Split()
	if size, known := loadpattern.AccelerationUnit(unit); known && number > 0 {
		return number * size
	}
	const what = "a positive acceleration, such as 1.8, 180 gal or 0.18 g"
	return v.As(units.Acceleration).NumberThat(what, func(n float64) bool { return n > 0 }) * r.Units.Metres
}
