package bridge

// Abutment is fixed, or a rigid body on its foundation with its weight at half its height.
type Abutment struct {
	support *Support
	weight  float64
}

func (s *Support) readAbutment() {
	f := s.keys
	s.Abutment = &Abutment{support: s}
	s.readBearings(true)
	s.readFoundation()
	if s.Foundation.springs != nil {
		s.Height = f.Required("height").NonNegative()
		s.Abutment.weight = f.Required("weight").NonNegative()
	} else {
		for _, key := range []string{"height", "weight"} {
			f.Optional(key).Fail("an abutment without a foundation does not move, so this is not used")
		}
	}
	f.Done()
}

// wallNode is on the back wall, at the girder's axis.
func (a *Abutment) wallNode() string { return a.support.Name + "-wall" }

func (a *Abutment) bodyNode() string { return a.support.Name + "-body" }

// nodes lists those that its foundation or the ground holds.
func (a *Abutment) nodes() []string {
	s := a.support
	nodes := []string{s.TopNode()}
	if s.Joint != nil {
		nodes = append(nodes, a.wallNode())
	}
	if s.Foundation.springs != nil {
		nodes = append(nodes, a.bodyNode())
	}
	return nodes
}

func (a *Abutment) build(m *Model) {
	s, b := a.support, a.support.bridge
	m.from(s.keys.Value)
	m.Node(s.TopNode(), "", s.point(0, b.level))
	if s.Joint != nil {
		m.Node(a.wallNode(), "", s.point(0, b.Girder.level()))
	}
	if s.Foundation.springs == nil {
		for _, node := range a.nodes() {
			m.Fix(node)
		}
		return
	}
	m.Node(a.bodyNode(), "footings", s.point(0, b.level-s.Height/2))
	m.Weight(a.bodyNode(), a.weight)
}
