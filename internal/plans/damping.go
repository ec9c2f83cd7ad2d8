package plans

import (
	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
)

// At a ductility μ, a dashpot of the ratio h carries about 2h·√(2μ - 1) of the yield
// force: a third at 5% and μ = 6. The limits are set so that such ordinary damping passes.
const (
	// largeDashpotShare is of the yielding part's own force.
	largeDashpotShare = 0.5
	// largeMassShare is of the base shear, which includes the mass term's own force.
	largeMassShare = 0.25
	// someYielding is the share of the input energy that must have gone into yielding.
	// Without it the period is the one that the damping was fitted at, and any ratio is as meant.
	someYielding = 0.01
)

// DampingDoubts holds those of a history's damping shares that are too large to pass in silence.
type DampingDoubts struct {
	// Dashpots has the largest first.
	Dashpots []fem.DashpotShare
	// Mass is the mass term's share of the base shear in Direction; zero if that is in order.
	Mass      float64
	Direction element.Freedom
}

// DoubtDamping judges the shares of a history that ended with the given energy.
func DoubtDamping(shares fem.Shares, energy fem.Energy) DampingDoubts {
	var doubts DampingDoubts
	for _, dashpot := range shares.Dashpots {
		if dashpot.Share > largeDashpotShare {
			doubts.Dashpots = append(doubts.Dashpots, dashpot)
		}
	}
	for axis, share := range shares.Mass {
		if share > max(largeMassShare, doubts.Mass) && energy.Hysteretic > someYielding*energy.Input {
			doubts.Mass, doubts.Direction = share, element.Freedom(axis)
		}
	}
	return doubts
}

// Any reports whether there is a doubt.
func (d DampingDoubts) Any() bool { return d.Dashpots != nil || d.Mass > 0 }
