package ground

import (
	"github.com/taishin-fem/taishin/internal/code/jra"
)

// Grains holds what is known of a layer's liability to liquefy. The zero value is clean alluvial soil.
type Grains struct {
	// Fines is their share by weight, Median is D50, and Plasticity is the index Ip.
	Fines, Median, Plasticity float64
	HasFines, HasPlasticity   bool
	// Older is set if the layer is not alluvial.
	Older bool
}

// isLiable reports whether a layer's soil is of a kind that is assessed. Sand is, unless its tests clear it; clay and
// silt are if their tests call for it.
func (g Log) isLiable(l Layer) bool {
	scope := jra.LiquefactionScope.Value
	switch {
	case l.Soil > Sand || l.Older || g.isFast(l):
		return false
	case l.HasFines && l.Fines <= scope.Fines*(1+1e-12), l.HasPlasticity && l.Plasticity <= scope.Plasticity:
		return true
	}
	return l.Soil == Sand && (!l.HasFines || !l.HasPlasticity)
}

// Trial is the assessment of up to a metre of soil, made at its middle.
type Trial struct {
	Slice
	// Total and Effective are the overburden.
	Total, Effective float64
	// Corrected is Na, Cyclic the strength R, Stress the ratio L, Resistance FL and Factor DE.
	Corrected, Cyclic, Stress, Resistance, Factor float64
}

// Assess tries the saturated soil that may liquefy under a motion whose coefficient at the surface is khg. If a layer
// lacks what that needs, it is left out and the deck's key is returned.
func (g Log) Assess(motion jra.Motion, coefficient float64) (trials []Trial, lacking string) {
	scope := jra.LiquefactionScope.Value
	if g.WaterTable > scope.WaterTable*g.Metre*(1+1e-12) {
		return nil, ""
	}
	if len(g.Layers) == 0 || !g.isFirm(g.Layers[len(g.Layers)-1]) {
		lacking = g.Shortfall(scope.Depth * g.Metre)
	}
	for metre := range int(scope.Depth) {
		for _, s := range g.Slices(max(float64(metre)*g.Metre, g.WaterTable, g.DesignSurface), float64(metre+1)*g.Metre) {
			if !g.isLiable(s.Layer) {
				continue
			}
			middle := (s.Top + s.Bottom) / 2
			total, effective, weighed := g.Overburden(0, middle)
			blows, counted := s.Blows()
			switch {
			case !weighed:
				lacking = "unit_weight"
			case !counted:
				lacking = "N"
			case effective > 0:
				t := Trial{Slice: s, Total: total, Effective: effective}
				t.Corrected = jra.CorrectedBlows(blows, effective/g.Kilopascal(), s.Fines, 1000*s.Median/g.Metre)
				t.Cyclic = jra.CyclicStrength(t.Corrected, motion)
				t.Stress = jra.CyclicStress(middle/g.Metre, coefficient, total/effective)
				t.Resistance = t.Cyclic / t.Stress
				t.Factor = jra.LiquefactionFactor(middle/g.Metre, t.Resistance, t.Cyclic)
				trials = append(trials, t)
			}
		}
	}
	return trials, lacking
}

// Liquefied returns the log with the losses that [Log.Assess] finds, or a layer's own if that is greater. A thin crust
// above the seismic ground surface is lost with the soil that it lies on.
func (g Log) Liquefied(motion jra.Motion, coefficient float64) Log {
	trials, _ := g.Assess(motion, coefficient) // What cannot be assessed loses nothing.
	liquefied, top := g, 0.0
	liquefied.Layers = nil
	for i, l := range g.Layers {
		at := top
		extend := func(to, loss float64) {
			if to > at+1e-9*g.Metre {
				part := l
				part.Thickness, part.Loss, at = to-at, max(l.Loss, loss), to
				liquefied.Layers = append(liquefied.Layers, part)
				liquefied.Reduced = liquefied.Reduced || part.Loss > 0
			}
		}
		for _, t := range trials {
			if t.Index == i && t.Factor < 1 && !t.Void {
				extend(t.Top, 0)
				extend(t.Bottom, 1-t.Factor)
			}
		}
		top += l.Thickness
		extend(top, 0)
	}
	if liquefied.Reduced {
		liquefied.loseCrust()
	}
	return liquefied
}

func (g Log) loseCrust() {
	surface, bottom := g.Surface(), 0.0
	for i := range g.Layers {
		bottom += g.Layers[i].Thickness
		if surface > g.DesignSurface && bottom < surface+1e-9*g.Metre {
			g.Layers[i].Loss = 1
		}
	}
}
