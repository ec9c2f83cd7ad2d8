package models

import (
	"fmt"
	"regexp"
	"slices"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/loadpattern"
	"github.com/taishin-fem/taishin/loadpattern/text"
)

// standardDamping is the ratio that design spectra are given for.
const standardDamping = 0.05

// DesignSpectrum is a code's spectrum or a table, in the deck's units.
type DesignSpectrum struct {
	// Description names it, with its factors.
	Description string
	// damping is the ratio that it is fixed to; negative if it takes that of its use.
	damping float64
	at      func(damping float64) loadpattern.Spectrum
}

// At returns the spectrum for a use with the given damping ratio. A table, and
// a spectrum whose deck entry fixes its damping, is the same for every ratio.
func (d *DesignSpectrum) At(damping float64) loadpattern.Spectrum {
	if d.damping >= 0 {
		damping = d.damping
	}
	return d.at(damping)
}

// Damping returns the ratio that the spectrum is given for, and that a motion is matched at.
func (d *DesignSpectrum) Damping() float64 {
	if d.damping > 0 {
		return d.damping
	}
	return standardDamping
}

// scaled returns the spectrum times a factor.
func (d DesignSpectrum) scaled(factor float64) *DesignSpectrum {
	at := d.at
	d.at = func(damping float64) loadpattern.Spectrum {
		spectrum := at(damping)
		return func(period float64) float64 { return factor * spectrum(period) }
	}
	return &d
}

// Each reader gives m/s².
var spectrumKinds = []kind[DesignSpectrum]{
	{"jra", (*reader).readJRASpectrum},
	{"eurocode-8", (*reader).readEurocode8},
	{"aashto", (*reader).readAASHTO},
	{"table", (*reader).readSpectrumTable},
}

// jraName is a spectrum that needs no definition, such as jra-type-2-II or jra-type-1-III-A1.
var jraName = regexp.MustCompile(`(?i)^jra-(level-1|type-1|type-2)-(I{1,3})(?:-([ABC][12]?))?$`)

// spectrum reads a spectrum's name, its definition, or the rows of a table. It
// returns nil after a fault.
func (r *reader) spectrum(v value) *DesignSpectrum {
	if v.is(yaml.SequenceNode) {
		if d := tableSpectrum(v, v.rows()); d.at != nil {
			return &d
		}
		return nil
	}
	if d, defined := r.spectra.lookup(v); defined || !v.present() {
		return d
	}
	if parts := jraName.FindStringSubmatch(text.Fold(v.node.Value)); parts != nil {
		v = v.standingFor("type", "jra", "motion", parts[1], "ground", parts[2], "zone", parts[3])
	} else if v.is(yaml.ScalarNode) {
		v.fail(fmt.Sprintf("there is no spectrum %.60q; %s", v.node.Value, suggest(v.node.Value,
			append(slices.Clone(r.spectra.list), "jra-level-1-I", "jra-type-1-II", "jra-type-2-III-B1"), "define it under spectra, or use a name such as")))
		return nil
	}
	v.askedAs("spectrum")
	f := v.fields()
	scale, damping := f.optional("scale").or(1, value.positive), f.optional("damping")
	d, ok := readKind(r, f, spectrumKinds)
	if !ok {
		return nil
	}
	if d.damping = damping.or(-1, value.ratio); damping.present() {
		d.Description += fmt.Sprintf(", for %g%% damping", 100*d.damping)
	}
	if scale != 1 {
		d.Description += fmt.Sprintf(", times %g", scale)
	}
	return d.scaled(scale / r.deck.Units.Metres)
}

// standingFor returns the mapping that a short form means, given as keys and
// values. It leaves out empty values.
func (v value) standingFor(pairs ...string) value {
	mapping := &yaml.Node{Kind: yaml.MappingNode, Line: v.node.Line, Column: v.node.Column}
	for pair := range slices.Chunk(pairs, 2) {
		for _, word := range pair {
			if pair[1] != "" {
				mapping.Content = append(mapping.Content, &yaml.Node{Kind: yaml.ScalarNode, Value: word, Line: v.node.Line, Column: v.node.Column})
			}
		}
	}
	return v.child(mapping, v.key)
}

func (v value) rows() [][2]float64 {
	var rows [][2]float64
	before := v.doc.failures
	for _, row := range v.list() {
		rows = append(rows, [2]float64(row.tuple(2, "[period, acceleration]", value.nonNegative)))
	}
	if v.doc.failures != before {
		return nil
	}
	return rows
}

func tableSpectrum(v value, rows [][2]float64) DesignSpectrum {
	spectrum, err := loadpattern.TableSpectrum(rows)
	if rows == nil || !v.check(err) {
		return DesignSpectrum{}
	}
	return DesignSpectrum{Description: fmt.Sprintf("a table of %d rows", len(rows)), damping: -1, at: func(float64) loadpattern.Spectrum { return spectrum }}
}

func (r *reader) readSpectrumTable(f *fields) DesignSpectrum {
	before, units := r.failures, f.optional("units")
	size := r.deck.Units.Metres
	if units.present() {
		var known bool
		if size, known = loadpattern.AccelerationUnit(units.text()); !known {
			units.expect("a unit of acceleration, such as g, gal or m/s2")
		}
	}
	which, v := f.requiredOneOf("rows", "file")
	var rows [][2]float64
	if which == 0 {
		rows = v.rows()
	} else if path := r.file(v); which == 1 && r.failures == before {
		var err error
		rows, err = loadpattern.ReadSpectrum(path, units.text())
		if size = 1; v.check(err) {
			r.noteFile(path)
		}
	}
	if d := tableSpectrum(v, rows); d.at != nil {
		return *d.scaled(size)
	}
	return DesignSpectrum{}
}

// acceleration reads a number in the deck's units, or one with its unit such as
// "180 gal". It returns m/s².
func (r *reader) acceleration(v value) float64 {
	number, unit, ok := v.measure()
	size, known := loadpattern.AccelerationUnit(unit)
	if unit == "" {
		size, known = r.deck.Units.Metres, true
	}
	if !ok || !known || number <= 0 {
		v.expect("a positive acceleration, such as 1.8, 180 gal or 0.18 g")
	}
	return number * size
}
