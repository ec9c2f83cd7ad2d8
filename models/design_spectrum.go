package models

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/taishin-fem/taishin/loadpattern"
)

// standardSpectrum reads the key spectrum, which the methods correct from 5% damping by cD.
func (f *form) standardSpectrum() {
	v := f.optional("spectrum")
	d := f.r.spectrum(v)
	if d == nil {
		return
	}
	if d.damping >= 0 && d.damping != standardDamping {
		v.fail("this method corrects a 5% spectrum for damping itself; name one without a damping of its own")
	}
	f.Spectrum = &DesignSpectrum{Description: d.Description, damping: -1, at: func(damping float64) loadpattern.Spectrum {
		return func(period float64) float64 {
			return loadpattern.JRADampingFactor(damping) * d.At(standardDamping)(period)
		}
	}}
}

// givenRows is rows for a key that may be missing.
func (v value) givenRows() [][2]float64 {
	if !v.present() {
		return nil
	}
	return v.rows()
}

// dampedCurve is a displacement spectrum at one damping ratio.
type dampedCurve struct {
	damping      float64
	displacement loadpattern.Spectrum
}

// displacementSpectrum reads the key spectrum, or displacements: tables of period
// and displacement, each for a damping ratio. Between two ratios it is linear,
// and beyond them the nearest is corrected by cD.
func (f *form) displacementSpectrum() {
	f.standardSpectrum()
	var curves []dampedCurve
	covered := []float64{0, math.MaxFloat64}
	f.parts("displacements", func(c *form) {
		damping, v := c.required("damping").ratio(), c.required("rows")
		rows := v.givenRows()
		if slices.ContainsFunc(curves, func(other dampedCurve) bool { return other.damping == damping }) {
			c.fail("two tables have the same damping")
		}
		if table := tableSpectrum(v, rows); table.at != nil {
			curves = append(curves, dampedCurve{damping, table.at(damping)})
			covered = []float64{max(covered[0], rows[0][0]), min(covered[1], rows[len(rows)-1][0])}
		}
	})
	if curves == nil {
		return
	}
	slices.SortFunc(curves, func(a, b dampedCurve) int { return cmp.Compare(a.damping, b.damping) })
	f.Lists["periods_covered"] = covered
	f.Spectrum = &DesignSpectrum{Description: fmt.Sprintf("%d displacement table(s)", len(curves)), damping: -1, at: func(damping float64) loadpattern.Spectrum {
		return func(period float64) float64 {
			return displacementAt(curves, period, damping) * math.Pow(2*math.Pi/period, 2)
		}
	}}
}

func displacementAt(curves []dampedCurve, period, damping float64) float64 {
	i := slices.IndexFunc(curves, func(c dampedCurve) bool { return c.damping >= damping })
	if i <= 0 {
		nearest := curves[(i+len(curves))%len(curves)]
		return nearest.displacement(period) * loadpattern.JRADampingFactor(damping) / loadpattern.JRADampingFactor(nearest.damping)
	}
	a, b := curves[i-1], curves[i]
	share := (damping - a.damping) / (b.damping - a.damping)
	return (1-share)*a.displacement(period) + share*b.displacement(period)
}
