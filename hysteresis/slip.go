package hysteresis

import "errors"

// Slip is two bilinear ties that pull opposite ways and go slack, as anchor
// bolts do. It unloads at K to zero force, and slips until a tie is taut again.
type Slip struct {
	K, Fy, Ratio float64
}

// Start implements [Law].
func (l Slip) Start() (State, error) {
	if _, err := Bilinear(l).Start(); err != nil {
		return nil, err
	}
	if l.Ratio < 0 {
		return nil, errors.New("ratio must be zero or positive")
	}
	return &slipState{law: l}, nil
}

// Traits implements [Law].
func (l Slip) Traits() Traits { return Bilinear(l).Traits() }

type slipState struct {
	law              Slip
	committed, trial slipPath
}

type slipPath struct {
	slack [2]float64 // each side's lasting stretch
	force float64
}

func (s *slipState) Trial(deformation, _ float64) Response {
	l := s.law
	side, sign := sideOf(deformation)
	x := sign * deformation
	s.trial.slack = s.committed.slack
	force, slope := l.K*(x-s.trial.slack[side]), l.K
	if skeleton := l.Fy + l.Ratio*(l.K*x-l.Fy); force < 0 {
		force, slope = 0, 0
	} else if force > skeleton {
		force, slope, s.trial.slack[side] = skeleton, l.Ratio*l.K, x-skeleton/l.K
	}
	s.trial.force = force
	return Response{Force: sign * force, Stiffness: slope}
}

func (s *slipState) Commit()         { s.committed = s.trial }
func (s *slipState) Stored() float64 { return s.committed.force * s.committed.force / (2 * s.law.K) }
func (s *slipState) Clone() State    { return new(*s) }
