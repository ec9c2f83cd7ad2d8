package ground

import (
	"errors"
	"math"
)

// Axis is a horizontal direction: x along the bridge, z across it.
type Axis int

// The axes.
const (
	X Axis = iota
	Z
)

// Springs hold a foundation in one vertical plane:
//
//	H = Ass·δ + Asr·θ      M = Asr·δ + Arr·θ
//
// A positive θ tilts the pier toward positive δ, so Asr is negative for piles.
// It is -rz for a sway along x, and +rx for a sway along z.
type Springs struct {
	Vertical, Ass, Asr, Arr float64
	// Terms are the steps on the way, and Bed has the horizontal subgrade reaction along a pile.
	Terms Terms
	Bed   []Bed
}

// Terms are [SpreadTerms], [PileTerms] or [CaissonTerms].
type Terms interface{ isTerms() }

// SpreadTerms have the Modulus under a footing, the Area and Inertia of its base, and its loaded Width.
type SpreadTerms struct {
	Modulus, Area, Inertia, Width, ShearRatio float64
}

// CaissonTerms are the movements of a caisson's head under a unit force and a unit moment.
type CaissonTerms struct {
	SwayByForce, TurnByForce, SwayByMoment, TurnByMoment float64
}

func (SpreadTerms) isTerms()  {}
func (PileTerms) isTerms()    {}
func (CaissonTerms) isTerms() {}

// Foundation is a footing, a pile group or a caisson.
type Foundation interface {
	// Springs returns those at its head for a sway along the axis.
	Springs(g Log, along Axis, moduli Moduli) (Springs, error)
}

// Spread is a footing that stands on the layer at its Depth (equation 12.6-15).
type Spread struct {
	Depth float64
	// Size is by Axis. If Round, both are the diameter.
	Size  [2]float64
	Round bool
	// ShearRatio is kS/kV.
	ShearRatio float64
}

// Springs implements [Foundation].
func (f Spread) Springs(g Log, along Axis, moduli Moduli) (Springs, error) {
	below := g.Slices(f.Depth, math.Inf(1))
	if below == nil {
		return Springs{}, errors.New("the log ends above the footing's base; add the layer that it stands on")
	}
	modulus, err := g.modulus(below[0], moduli)
	if err == nil && modulus == 0 {
		err = errors.New("the ground under the footing gives no reaction")
	}
	area := f.Size[X] * f.Size[Z]
	width, inertia := math.Sqrt(area), area*f.Size[along]*f.Size[along]/12
	if f.Round {
		area, inertia = area*math.Pi/4, area*area*math.Pi/64
	}
	k := g.subgrade(modulus, width)
	return Springs{
		Vertical: k * area, Ass: f.ShearRatio * k * area, Arr: k * inertia,
		Terms: SpreadTerms{Modulus: modulus, Area: area, Inertia: inertia, Width: width, ShearRatio: f.ShearRatio},
	}, err
}

// Caisson is known by how its head moves under a force and under a moment
// (equation 12.6-17). It is the same along both axes.
type Caisson struct {
	Force, Moment float64
	// UnderForce and UnderMoment are the sway and the rotation.
	UnderForce, UnderMoment [2]float64
	Vertical                float64
}

// Springs implements [Foundation]. Asr is the mean of the two coupling terms.
func (f Caisson) Springs(Log, Axis, Moduli) (Springs, error) {
	sway, turn := f.UnderForce[0]/f.Force, f.UnderMoment[1]/f.Moment
	byForce, byMoment := f.UnderForce[1]/f.Force, f.UnderMoment[0]/f.Moment
	determinant := sway*turn - byForce*byMoment
	switch {
	case math.Abs(byForce-byMoment) > 0.05*math.Sqrt(sway*turn):
		return Springs{}, errors.New("the rotation per unit force and the sway per unit moment must be equal, by reciprocity; " +
			"check the two load cases")
	case !(determinant > 1e-9*sway*turn):
		return Springs{}, errors.New("these movements give no positive stiffness; check the two load cases")
	}
	return Springs{
		Vertical: f.Vertical, Ass: turn / determinant, Asr: -(byForce + byMoment) / 2 / determinant, Arr: sway / determinant,
		Terms: CaissonTerms{SwayByForce: sway, TurnByForce: byForce, SwayByMoment: byMoment, TurnByMoment: turn},
	}, nil
}
