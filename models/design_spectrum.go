package models

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/taishin-fem/taishin/internal/input/shaking"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/loadpattern"
)

// standardSpectrum reads the key spectrum, which the methods correct from 5% damping by cD.
func (f *form) standardSpectrum() {
	v := f.Optional("spectrum")
	d := f.r.shaking.Spectrum(v)
	if d == nil {
		return
	}
	if d.Fixed >= 0 && d.Fixed != shaking.StandardDamping {
		v.Fail("this method corrects a 5% spectrum for damping itself; name one without a damping of its own")
	}
	f.Spectrum = f.r.designSpectrum(&shaking.Spectrum{Description: d.Description, Fixed: -1, Curve: func(damping float64) loadpattern.Spectrum {
		return func(period float64) float64 {
			return loadpattern.JRADampingFactor(damping) * d.At(shaking.StandardDamping)(period)
		}
	}})
}

// givenRows is rows for a key that may be missing.
func givenRows(v syntax.Value) [][2]float64 {
	if !v.Present() {
		return nil
	}
	return shaking.Rows(v)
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
		damping, v := c.Required("damping").Ratio(), c.Required("rows")
		rows := givenRows(v)
		if slices.ContainsFunc(curves, func(other dampedCurve) bool { return other.damping == damping }) {
			c.Fail("two tables have the same damping")
		}
		if table := shaking.TableSpectrum(v, rows); table.Curve != nil {
			curves = append(curves, dampedCurve{damping, table.At(damping)})
			covered = []float64{max(covered[0], rows[0][0]), min(covered[1], rows[len(rows)-1][0])}
		}
	})
	if curves == nil {
		return
	}
	slices.SortFunc(curves, func(a, b dampedCurve) int { return cmp.Compare(a.damping, b.damping) })
	f.Lists["periods_covered"] = covered
	f.Spectrum = f.r.designSpectrum(&shaking.Spectrum{Description: fmt.Sprintf("%d displacement table(s)", len(curves)), Fixed: -1, Curve: func(damping float64) loadpattern.Spectrum {
		return func(period float64) float64 {
			return displacementAt(curves, period, damping) * math.Pow(2*math.Pi/period, 2)
		}
	}})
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
