package hysteresis

// concrete takes compression only. Its strains and stresses are magnitudes. It
// unloads and reloads on one line, from its furthest point to the plastic strain
// of Karsan and Jirsa (1969), but never more steeply than it first loaded.
type concrete struct {
	envelope func(strain float64) (stress, slope float64)
	initial  float64
	// peak is the strain that the plastic strain is scaled by, and last the one
	// beyond which it grows no more.
	peak, last float64
}

func (c *concrete) start() State {
	return &concreteState{concrete: c, slope: c.initial}
}

func (c *concrete) traits(ultimate float64) Traits {
	return Traits{Kind: Hysteretic, Initial: c.initial, Scale: c.initial, Hardening: -c.initial, Ultimate: [2]float64{0, ultimate}}
}

func plasticStrain(n float64) float64 {
	if n < 2 {
		return (0.145*n + 0.13) * n
	}
	return 0.707*(n-2) + 0.834
}

type concreteState struct {
	*concrete
	furthest, plastic, slope float64
	strain, trial            float64
}

func (s *concreteState) Trial(deformation, _ float64) Response {
	switch s.trial = -deformation; {
	case s.trial > s.furthest:
		stress, slope := s.envelope(s.trial)
		return Response{Force: -stress, Stiffness: slope}
	case s.trial >= s.plastic:
		return Response{Force: s.slope * (s.plastic - s.trial), Stiffness: s.slope}
	}
	return Response{}
}

func (s *concreteState) Commit() {
	if s.strain = s.trial; s.strain > s.furthest {
		stress, _ := s.envelope(s.strain)
		elastic := max(s.strain-s.peak*plasticStrain(min(s.strain, s.last)/s.peak), stress/s.initial)
		s.furthest, s.plastic, s.slope = s.strain, s.strain-elastic, stress/elastic
	}
}

func (s *concreteState) Stored() float64 {
	elastic := max(s.strain-s.plastic, 0)
	return s.slope * elastic * elastic / 2
}

func (s *concreteState) Clone() State { return new(*s) }
