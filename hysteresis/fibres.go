package hysteresis

import "slices"

// Fibre is a point of a cross-section, with its area.
type Fibre struct {
	Y, Z, Area float64
}

// Resultants are the axial force and the moments about z and y of some fibres,
// and the upper triangle of their tangent, row by row.
type Resultants struct {
	Force   [3]float64
	Tangent [6]float64
}

// Fibres is the memory of many fibres of one law, in flat arrays. The strain of
// a fibre is e[0] - Y·e[1] + Z·e[2].
type Fibres interface {
	// Trial adds the fibres' share to sum, as [State.Trial] would.
	Trial(e [3]float64, sum *Resultants)
	// Commit commits the last trial, whose e it is given.
	Commit(e [3]float64)
	Clone() Fibres
}

// NewFibres starts the fibres of a law. Those of [KentPark] and [MenegottoPinto]
// run in vector kernels.
func NewFibres(law Law, fibres []Fibre) (Fibres, error) {
	state, err := law.Start()
	if err != nil {
		return nil, err
	}
	switch law := law.(type) {
	case KentPark:
		return newConcreteFibres(law, fibres), nil
	case MenegottoPinto:
		return newSteelFibres(law, fibres), nil
	}
	return (&plainFibres{fibres, slices.Repeat([]State{state}, len(fibres))}).Clone(), nil
}

type plainFibres struct {
	fibres []Fibre
	states []State
}

func (p *plainFibres) Trial(e [3]float64, sum *Resultants) {
	for i, f := range p.fibres {
		r := p.states[i].Trial(e[0]-f.Y*e[1]+f.Z*e[2], 0)
		n, k := r.Force*f.Area, r.Stiffness*f.Area
		sum.add(n, -f.Y*n, f.Z*n, k, -f.Y*k, f.Z*k, f.Y*f.Y*k, -f.Y*f.Z*k, f.Z*f.Z*k)
	}
}

func (r *Resultants) add(n, mz, my, k00, k01, k02, k11, k12, k22 float64) {
	f, k := &r.Force, &r.Tangent
	f[0], f[1], f[2] = f[0]+n, f[1]+mz, f[2]+my
	k[0], k[1], k[2], k[3], k[4], k[5] = k[0]+k00, k[1]+k01, k[2]+k02, k[3]+k11, k[4]+k12, k[5]+k22
}

func (p *plainFibres) Commit([3]float64) { parallelState(p.states).Commit() }

func (p *plainFibres) Clone() Fibres {
	states, _ := parallelState(p.states).Clone().(parallelState)
	return &plainFibres{p.fibres, states}
}
