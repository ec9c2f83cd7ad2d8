package results

import (
	"math"

	"github.com/taishin-fem/taishin/fem"
)

// Balance is a history's latest energy, with the extremes that give its error.
type Balance struct {
	fem.Energy
	largest, worst float64
	mostStrain     float64
}

// Add takes in the energy at the end of a step.
func (b *Balance) Add(e fem.Energy) {
	b.Energy, b.largest, b.worst = e, max(b.largest, e.Input, e.Kinetic, e.Viscous, e.Hysteretic), max(b.worst, math.Abs(e.Imbalance()))
	b.mostStrain = max(b.mostStrain, e.Strain)
}

// Misfit is the largest imbalance over the largest energy.
func (b *Balance) Misfit() float64 {
	if b.largest == 0 {
		return 0
	}
	return b.worst / b.largest
}
