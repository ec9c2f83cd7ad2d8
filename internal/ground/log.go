// Package ground turns a boring log into a ground type, a seismic ground surface
// and foundation springs, after section 12.6 of the design standard for
// headworks and the Japan Road Association's specifications.
//
// Numbers are in any consistent units: a [Log] says how large a metre and a
// kilonewton are in them. Depths are measured down from the ground surface.
package ground

import (
	"errors"
	"fmt"
	"math"

	"github.com/taishin-fem/taishin/internal/code/headworks"
	"github.com/taishin-fem/taishin/internal/code/jra"
)

// Soil is the material of a layer.
type Soil int

// The soils. Silt counts as clay, and gravel as sand.
const (
	Clay Soil = iota
	Sand
	SoftRock
	HardRock
)

// Layer is a stratum.
type Layer struct {
	Soil      Soil
	Thickness float64
	// N is the mean blow count of the standard penetration test.
	N float64
	// These are zero if unknown: the measured shear-wave speed, the unit weight,
	// the unconfined compressive strength, and α·E0 under normal loads.
	Speed, UnitWeight, Strength, Modulus float64
	// Loss is the share of its soil constants that liquefaction takes: 1 - DE.
	Loss float64
	// These are zero if unknown: the angle of friction in radians, and a pile's skin friction.
	Angle, SkinFriction float64
	Grains
}

// Log is a boring log, from the surface down.
type Log struct {
	Layers []Layer
	// WaterTable and DesignSurface are depths. Soil above the design surface,
	// which scour or digging may remove, holds nothing.
	WaterTable, DesignSurface float64
	Metre, Kilonewton         float64
	// Reduced is set in a log that has liquefied, whose losses count in the dynamic moduli too.
	Reduced bool
}

// LargestN is the blow count up to which the speed is estimated, and from which
// a layer is the seismic base.
func (s Soil) LargestN() float64 { return s.SpeedRule().LargestN }

// SpeedRule returns the constants of equation 12.6-2.
func (s Soil) SpeedRule() headworks.SpeedRule {
	if s == Clay {
		return headworks.Speeds.Value.Clay
	}
	return headworks.Speeds.Value.Sand
}

// Speed returns a layer's shear-wave speed: as measured, or by equation 12.6-2.
func (g Log) Speed(l Layer) float64 {
	switch {
	case l.Speed > 0:
		return l.Speed
	case l.N == 0:
		return headworks.Speeds.Value.WithoutBlows * g.Metre
	}
	return l.Soil.SpeedRule().Factor * math.Cbrt(min(l.N, l.Soil.LargestN())) * g.Metre
}

func (g Log) isFast(l Layer) bool { return g.Speed(l) >= headworks.BaseSpeed.Value*g.Metre*(1-1e-12) }

// isFirm lets a measured speed overrule the blow count.
func (g Log) isFirm(l Layer) bool { return g.isFast(l) || l.Speed == 0 && l.N >= l.Soil.LargestN() }

// Base returns the index of the seismic base: the top of the deepest run of firm
// layers. A firm lens over softer ground is no base.
func (g Log) Base() (int, error) {
	base := len(g.Layers)
	for base > 0 && !g.isFirm(g.Layers[base-1]) {
		base--
	}
	if base == 0 {
		return 0, errors.New("the log does not reach the seismic base: clay with N of 25, sand with N of 50, or a shear-wave speed of 300 m/s")
	}
	for base > 0 && g.isFirm(g.Layers[base-1]) {
		base--
	}
	return base, nil
}

// Depth is that of its end.
func (g Log) Depth() (depth float64) {
	for _, l := range g.Layers {
		depth += l.Thickness
	}
	return depth
}

// Shortfall is empty if the log reaches a depth, or ends in rock, which is taken to go on. Otherwise it asks for that depth.
func (g Log) Shortfall(depth float64) string {
	if g.Depth() >= depth*(1-1e-9) || len(g.Layers) > 0 && g.Layers[len(g.Layers)-1].Soil > Sand {
		return ""
	}
	return fmt.Sprintf("boring ≥ %.3g m", depth/g.Metre)
}

// Type returns the ground type 1, 2 or 3, and the period TG = 4·Σ H/Vs that decides it.
func (g Log) Type() (groundType int, period float64, err error) {
	base, err := g.Base()
	if err != nil {
		base = len(g.Layers) // The period is then at least this.
	}
	for _, l := range g.Layers[:base] {
		period += 4 * l.Thickness / g.Speed(l)
	}
	groundType = 1
	starts := headworks.GroundTypePeriods.Value
	for _, limit := range []float64{starts.II, starts.III} {
		if period >= limit*(1-1e-12) {
			groundType++
		}
	}
	return groundType, period, err
}

// Slice is a part of a layer that lies on one side of the water table and of the design surface.
type Slice struct {
	Layer
	// Index is that of the layer.
	Index       int
	Top, Bottom float64
	// Void is set if it gives no reaction in an earthquake: it liquefies wholly,
	// or is very soft clay that starts within 3 m of the surface.
	Void bool
}

// Slices returns the log between two depths.
func (g Log) Slices(from, to float64) []Slice {
	var slices []Slice
	top, verySoft := 0.0, headworks.VerySoftClay.Value
	for i, l := range g.Layers {
		weak := l.Strength > 0 && l.Strength <= verySoft.Strength*g.Kilonewton/(g.Metre*g.Metre)*(1+1e-12)
		soft := l.Soil == Clay && top < verySoft.Depth*g.Metre*(1-1e-12) && weak
		bottom, at := top+l.Thickness, max(top, from)
		for _, cut := range []float64{min(g.WaterTable, g.DesignSurface), max(g.WaterTable, g.DesignSurface), bottom} {
			cut = min(cut, bottom, to)
			if cut > at+1e-9*g.Metre {
				slices, at = append(slices, Slice{l, i, at, cut, soft || l.Loss == 1}), cut
			}
		}
		top = bottom
	}
	return slices
}

// Surface returns the depth of the seismic ground surface: the top of the first
// 3 m of ground, below the design surface, that gives a reaction.
func (g Log) Surface() float64 {
	surface := g.DesignSurface
	for _, s := range g.Slices(surface, math.Inf(1)) {
		if s.Void {
			surface = s.Bottom
		} else if s.Bottom-surface >= headworks.BearingThickness.Value*g.Metre*(1-1e-12) {
			break
		}
	}
	return surface
}

// Dynamic holds the terms of equation 12.6-14.
type Dynamic struct {
	// Speed is VSD, Shear GD and Modulus ED.
	Speed, Poisson, Shear, Modulus float64
}

// Dynamic returns a slice's moduli at small strain.
func (g Log) Dynamic(s Slice) Dynamic {
	d := Dynamic{Speed: g.Speed(s.Layer)}
	if !g.isFast(s.Layer) {
		d.Speed *= headworks.SpeedFactor.Value
	}
	switch ratios := headworks.PoissonRatios.Value; {
	case s.Soil == HardRock:
		d.Poisson = ratios.HardRock
	case s.Soil == SoftRock:
		d.Poisson = ratios.SoftRock
	case (s.Top+s.Bottom)/2 > g.WaterTable:
		d.Poisson = ratios.BelowWater
	default:
		d.Poisson = ratios.AboveWater
	}
	d.Shear = s.UnitWeight / (9.80665 * g.Metre) * d.Speed * d.Speed
	d.Modulus = 2 * (1 + d.Poisson) * d.Shear
	return d
}

// Moduli says which stiffness of the soil is meant.
type Moduli int

// Periods and dynamic analyses use ED, reduced only in a log that is. Static
// checks use α·E0, which is doubled, and reduced, in an earthquake.
const (
	DynamicModuli Moduli = iota
	NormalModuli
	SeismicModuli
)

func (g Log) modulus(s Slice, moduli Moduli) (float64, error) {
	switch {
	case (s.Top+s.Bottom)/2 < g.DesignSurface, moduli == SeismicModuli && s.Void:
		return 0, nil
	case moduli == DynamicModuli && s.UnitWeight == 0:
		return 0, fmt.Errorf("layer %d of the log needs a unit_weight for its dynamic modulus", s.Index+1)
	case moduli == DynamicModuli && g.Reduced:
		return g.Dynamic(s).Modulus * (1 - s.Loss), nil
	case moduli == DynamicModuli:
		return g.Dynamic(s).Modulus, nil
	case s.Modulus == 0 && s.N == 0 && s.Speed > 0:
		return 0, fmt.Errorf("layer %d of the log needs N or a modulus for static springs", s.Index+1)
	case s.Modulus == 0:
		s.Modulus = jra.StaticModulus.Value.PerBlow * s.N * g.Kilonewton / (g.Metre * g.Metre)
	}
	if moduli == SeismicModuli {
		return jra.StaticModulus.Value.SeismicFactor * s.Modulus * (1 - s.Loss), nil
	}
	return s.Modulus, nil
}

// Plate returns the width of the test plate that subgrade reactions refer to.
func (g Log) Plate() float64 { return headworks.PlateWidth.Value * g.Metre }

func (g Log) subgrade(modulus, width float64) float64 { return jra.Subgrade(modulus, width, g.Plate()) }
