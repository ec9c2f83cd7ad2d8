package hysteresis

// Elastic is the linear law: force = K·deformation.
type Elastic struct {
	K float64
}

// Start implements [Law].
func (l Elastic) Start() (State, error) {
	if err := nonNegative("k", l.K); err != nil {
		return nil, err
	}
	return &elasticState{k: l.K}, nil
}

// Traits implements [Law].
func (l Elastic) Traits() Traits {
	return Traits{Kind: Linear, Initial: l.K, Scale: l.K}
}

type elasticState struct {
	k, committed, trial float64
}

func (s *elasticState) Trial(deformation, _ float64) Response {
	s.trial = deformation
	return Response{Force: s.k * deformation, Stiffness: s.k}
}

func (s *elasticState) Commit()         { s.committed = s.trial }
func (s *elasticState) Stored() float64 { return s.k * s.committed * s.committed / 2 }
func (s *elasticState) Clone() State    { return new(*s) }
