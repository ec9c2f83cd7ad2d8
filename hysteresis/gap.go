package hysteresis

import "cmp"

// Gap is elastic contact: the force is K·(deformation + Gap) once the
// deformation is below -Gap, and zero before.
type Gap struct {
	K, Gap float64
}

// Start implements [Law].
func (l Gap) Start() (State, error) {
	if err := cmp.Or(positive("k", l.K), nonNegative("gap", l.Gap)); err != nil {
		return nil, err
	}
	return &gapState{law: l}, nil
}

// Traits implements [Law].
func (l Gap) Traits() Traits {
	return Traits{Kind: Reversible, Scale: l.K}
}

type gapState struct {
	law              Gap
	committed, trial float64 // overlap: zero or negative
}

func (s *gapState) Trial(deformation, _ float64) Response {
	s.trial = min(deformation+s.law.Gap, 0)
	if s.trial == 0 {
		return Response{}
	}
	return Response{Force: s.law.K * s.trial, Stiffness: s.law.K}
}

func (s *gapState) Commit()         { s.committed = s.trial }
func (s *gapState) Stored() float64 { return s.law.K * s.committed * s.committed / 2 }
func (s *gapState) Clone() State    { return new(*s) }
