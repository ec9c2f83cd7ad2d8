package methods

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/taishin-fem/taishin/internal/code"
	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/input/shaking"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/units"
	"github.com/taishin-fem/taishin/loadpattern"
)

// Spectrum is a method's spectrum of accelerations, which takes any damping ratio.
type Spectrum struct {
	*shaking.Spectrum `view:"spectrum"`
	// Periods is the range that the deck's tables cover; nil for a named spectrum.
	Periods *code.Range `view:"periods_covered,list"`
	// Tables are the displacement spectra, if any, that it is made from. Their damping rises.
	Tables []DisplacementTable `view:"displacements"`
}

// Given reports whether the deck has one.
func (s Spectrum) Given() bool { return s.Spectrum != nil }

// DisplacementTable is a displacement spectrum at one damping ratio.
type DisplacementTable struct {
	damping      float64
	displacement loadpattern.Spectrum
}

// standardSpectrum reads one that the methods correct from 5% damping by cD.
func (f *form) standardSpectrum(v syntax.Value) Spectrum {
	standard := f.deck.Shaking.Spectrum(v)
	if standard == nil {
		return Spectrum{}
	}
	if standard.Fixed >= 0 && standard.Fixed != shaking.StandardDamping {
		v.Fail("this method corrects a 5% spectrum for damping itself; name one without a damping of its own")
	}
	corrected := func(damping float64) loadpattern.Spectrum {
		return func(period float64) float64 {
			return jra.DampingFactor(damping) * standard.At(shaking.StandardDamping)(period)
		}
	}
	return Spectrum{Spectrum: &shaking.Spectrum{Description: standard.Description, Fixed: -1, Curve: corrected}}
}

// readTable reads rows of periods and ordinates. It gives no spectrum if they are absent or at fault.
func readTable(v syntax.Value, ordinate *units.Dimension) Spectrum {
	if !v.Present() {
		return Spectrum{}
	}
	rows := shaking.Rows(v, ordinate)
	table := shaking.TableSpectrum(v, rows)
	if table.Curve == nil {
		return Spectrum{}
	}
	first, last := rows[0], rows[len(rows)-1]
	return Spectrum{Spectrum: &table, Periods: &code.Range{Low: first[0], High: last[0]}}
}

// displacementSpectrum reads the key spectrum, or displacements: tables of period
// and displacement, each for a damping ratio.
func (f *form) displacementSpectrum() Spectrum {
	standard := f.standardSpectrum(f.Optional("spectrum"))
	var tables []DisplacementTable
	covered := code.Range{High: math.MaxFloat64}
	for _, item := range f.Optional("displacements").OneOrMore() {
		entry := item.Fields()
		damping := entry.Required("damping").Ratio()
		table := readTable(entry.Required("rows"), units.Length)
		if slices.ContainsFunc(tables, func(other DisplacementTable) bool { return other.damping == damping }) {
			entry.Fail("two tables have the same damping")
		}
		if table.Given() {
			tables = append(tables, DisplacementTable{damping, table.At(damping)})
			covered = code.Range{Low: max(covered.Low, table.Periods.Low), High: min(covered.High, table.Periods.High)}
		}
		entry.Done()
	}
	if tables == nil {
		return standard
	}
	slices.SortFunc(tables, func(a, b DisplacementTable) int { return cmp.Compare(a.damping, b.damping) })
	acceleration := func(damping float64) loadpattern.Spectrum {
		return func(period float64) float64 {
			return displacementAt(tables, period, damping) * math.Pow(2*math.Pi/period, 2)
		}
	}
	description := fmt.Sprintf("%d displacement table(s)", len(tables))
	return Spectrum{Spectrum: &shaking.Spectrum{Description: description, Fixed: -1, Curve: acceleration}, Periods: &covered,
		Tables: tables}
}

// displacementAt is linear between two tables' ratios, and beyond them corrects the nearest by cD.
func displacementAt(tables []DisplacementTable, period, damping float64) float64 {
	above := slices.IndexFunc(tables, func(t DisplacementTable) bool { return t.damping >= damping })
	if above > 0 {
		a, b := tables[above-1], tables[above]
		share := (damping - a.damping) / (b.damping - a.damping)
		return (1-share)*a.displacement(period) + share*b.displacement(period)
	}
	nearest := tables[0]
	if above < 0 {
		nearest = tables[len(tables)-1]
	}
	return nearest.displacement(period) * jra.DampingFactor(damping) / jra.DampingFactor(nearest.damping)
}
