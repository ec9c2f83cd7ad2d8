package ground

import (
	"math"
	"sync"

	"github.com/taishin-fem/taishin/element/rc"
	"github.com/taishin-fem/taishin/internal/code/jra"
)

// Strength holds the ultimate capacities that are stated for a foundation. One that is not is zero.
type Strength struct {
	// Whole is in sound ground, and Liquefied in ground that has liquefied.
	Whole, Liquefied Capacity
	// Bearing is the pressure under a spread footing, and Friction the coefficient of its base.
	Bearing, Friction float64
	Pile              PileStrength
}

// Capacity is that of a whole foundation at its sole, by [Axis].
type Capacity struct {
	Shear, Moment [2]float64
}

// PileStrength is that of one pile.
type PileStrength struct {
	Push, Pull, Moment, Shear float64
	// Tip is the pressure that the ground under it bears.
	Tip float64
	// Steel is the yield stress of a steel pipe.
	Steel float64
	// Section is that of a reinforced concrete pile, or nil.
	Section *PileSection
}

// PileSection is of reinforced concrete, in newtons and millimetres.
type PileSection struct {
	rc.Section
	// Interaction gives its strengths with the cover spalled. They are worked out once, when first needed.
	Interaction func() ([]rc.Strength, error)
}

// NewPileSection returns that of a section.
func NewPileSection(s rc.Section) *PileSection {
	return &PileSection{s, sync.OnceValues(rc.Column{Section: s, Limit: rc.TypeII}.Interaction)}
}

// Kilopascal returns 1 kN/m² in the log's units.
func (g Log) Kilopascal() float64 { return g.Kilonewton / (g.Metre * g.Metre) }

// Water returns the unit weight of water.
func (g Log) Water() float64 { return jra.WaterWeight.Value * g.Kilopascal() / g.Metre }

// EffectiveWeight returns a slice's unit weight less its buoyancy. Even peat keeps a twentieth.
func (g Log) EffectiveWeight(s Slice) float64 {
	if (s.Top+s.Bottom)/2 < g.WaterTable {
		return s.UnitWeight
	}
	return max(s.UnitWeight-g.Water(), s.UnitWeight/20)
}

// Overburden returns the vertical stresses that the soil between two depths makes, and whether all its weights are known.
func (g Log) Overburden(from, to float64) (total, effective float64, known bool) {
	known = true
	for _, s := range g.Slices(from, to) {
		total += s.UnitWeight * (s.Bottom - s.Top)
		effective += g.EffectiveWeight(s) * (s.Bottom - s.Top)
		known = known && s.UnitWeight > 0
	}
	return total, effective, known
}

// Blows returns a layer's blow count, and whether it is known. Rock that has none counts as the densest sand.
func (l Layer) Blows() (blows float64, known bool) {
	switch {
	case l.N > 0 || l.Speed == 0:
		return l.N, true
	case l.Soil > Sand:
		return Sand.LargestN(), true
	}
	return 0, false
}

// Shearing returns the cohesion of clay or the angle of friction of other ground, and whether it is known.
func (g Log) Shearing(l Layer) (cohesion, angle float64, known bool) {
	blows, known := l.Blows()
	switch {
	case l.Soil == Clay && l.Strength > 0:
		return l.Strength / 2, 0, true
	case l.Soil == Clay:
		return jra.Cohesion(blows) * g.Kilopascal(), 0, known
	case l.Angle > 0:
		return 0, l.Angle, true
	}
	return 0, jra.FrictionAngle(blows), known
}

// Share returns how much of its strength a slice has in an earthquake: DE, or nothing if it gives no reaction.
func (g Log) Share(s Slice) float64 {
	if s.Void || (s.Top+s.Bottom)/2 < g.DesignSurface {
		return 0
	}
	return 1 - s.Loss
}

// Count returns the number of piles.
func (p Piles) Count() float64 { return float64(len(p.Offsets[X]) * len(p.Offsets[Z])) }

// Outline returns the area within a pile's diameter.
func (p Piles) Outline() float64 { return math.Pi * p.Diameter * p.Diameter / 4 }

// IsSolid reports whether the section fills the outline, as that of a pile cast in place does.
func (p Piles) IsSolid() bool { return p.Area > 0.9*p.Outline() }
