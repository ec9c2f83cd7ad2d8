package hysteresis

import "cmp"

// Gap is elastic contact: the force is K·(deformation + Gap) once the
// deformation is below -Gap, and zero before.
type Gap struct {
	K, Gap float64
}

// Start implements [Law].
func (l Gap) Start() (State, error) { return l.start(1) }

func (l Gap) start(sign float64) (State, error) {
	if err := cmp.Or(positive("k", l.K), nonNegative("gap", l.Gap)); err != nil {
		return nil, err
	}
	return &gapState{law: l, sign: sign}, nil
}

// Traits implements [Law].
func (l Gap) Traits() Traits {
	return Traits{Kind: Reversible, Scale: l.K}
}

// Hook is a restrainer: the force is K·(deformation - Gap) once the deformation
// is above Gap, and zero before.
type Hook struct {
	K, Gap float64
}

// Start implements [Law].
func (l Hook) Start() (State, error) { return Gap(l).start(-1) }

// Traits implements [Law].
func (l Hook) Traits() Traits { return Gap(l).Traits() }

type gapState struct {
	sign             float64 // -1 for a hook
	law              Gap
	committed, trial float64 // overlap: zero or negative
}

func (s *gapState) Trial(deformation, _ float64) Response {
	s.trial = min(s.sign*deformation+s.law.Gap, 0)
	if s.trial == 0 {
		return Response{}
	}
	return Response{Force: s.sign * s.law.K * s.trial, Stiffness: s.law.K}
}

func (s *gapState) Commit()         { s.committed = s.trial }
func (s *gapState) Stored() float64 { return s.law.K * s.committed * s.committed / 2 }
func (s *gapState) Clone() State    { return new(*s) }
