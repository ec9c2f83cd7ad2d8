package fem

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/hysteresis"
)

// Shares says how much of a history's forces the damping matrix has carried. A dashpot
// that keeps its size while the structure yields can come to carry more than the structure.
type Shares struct {
	// Mass is, along x, y and z, the peak force that the mass term and the modal damping
	// pass straight to the ground, over the peak change of the base shear. It is zero in
	// a direction that has hardly been shaken.
	Mass [3]float64
	// Dashpots lists the members that have yielded beside a stiffness term, largest first.
	Dashpots []DashpotShare
}

// DashpotShare is the peak force of the dashpot beside a yielding part of a member, over
// that part's own peak force.
type DashpotShare struct {
	Member int
	Share  float64
}

// faintShaking is the share of the largest base shear below which a direction is not judged.
const faintShaking = 0.05

// meter follows the peaks from which the shares are made.
type meter struct {
	laws  []lawMeter
	cores []coreMeter
	// rate and force are by port.
	rate, force []float64

	// momentum is Σ m·v, and inertia Σ m·a, relative to the ground.
	momentum, inertia, movable [3]float64
	applied, firstShear        [3]float64
	modal                      [][3]float64 // the resultant of each of the damping's columns
	peakDamping, peakShear     [3]float64
}

// peaks are those of a dashpot's force and of the force that it stands beside.
type peaks struct{ dashpot, own float64 }

func (p *peaks) add(dashpot, own float64) {
	if size := math.Abs(dashpot); size > p.dashpot {
		p.dashpot = size
	}
	if size := math.Abs(own); size > p.own {
		p.own = size
	}
}

type lawMeter struct {
	peaks
	link    int
	row     row
	initial float64 // its stiffness
	size    float64 // of a constant dashpot
	follows bool
	// softened is set once it has lost half its stiffness. That stands for yielding in
	// a law that loses no energy, such as a rocking footing's.
	softened bool
}

type coreMeter struct {
	peaks
	*core
	factor  float64
	follows bool
	// weights are 1/√K0 of each port, which makes forces and moments comparable.
	weights []float64
}

func (y *System) newMeter(d Damping, shearAtRest [3]float64) meter {
	s, x := y.structure, y.state.now
	m := meter{rate: make([]float64, s.ports), force: make([]float64, s.ports), firstShear: shearAtRest}
	for i, l := range s.links[:s.laws] {
		if l.traits.Initial > 0 && d.factor(l.member) > 0 {
			m.laws = append(m.laws, lawMeter{
				link: i, row: l.row, initial: l.traits.Initial, size: d.factor(l.member) * l.traits.Initial, follows: d.follows(l.member),
			})
		}
	}
	yields := func(g element.Gauge) bool { return g.Traits.Kind == hysteresis.Hysteretic }
	for i := range s.cores {
		c := &s.cores[i]
		if d.factor(c.member) > 0 && slices.ContainsFunc(c.Gauges, yields) {
			watched := coreMeter{core: c, factor: d.factor(c.member), follows: d.follows(c.member), weights: c.portWeights()}
			m.cores = append(m.cores, watched)
		}
	}
	for _, column := range y.motion.damping.columns {
		m.modal = append(m.modal, s.resultant(column))
	}
	m.movable, m.applied = s.resultant(s.mass), s.resultant(x.load.forces)
	m.inertia = m.inertiaOf(x)
	return m
}

// portWeights leaves out a bearing's vertical force, which does not yield.
func (c *core) portWeights() []float64 {
	weights := make([]float64, len(c.Ports))
	for k := range weights {
		stiffness := c.Material[k*(len(c.Ports)+1)]
		if stiffness > 0 && (c.Freedoms == nil || c.Freedoms[k] != element.UY) {
			weights[k] = 1 / math.Sqrt(stiffness)
		}
	}
	return weights
}

func (m *meter) inertiaOf(x *snapshot) (inertia [3]float64) {
	for axis := range inertia {
		inertia[axis] = m.applied[axis] - x.shear[axis] - m.movable[axis]*x.ground[axis]
	}
	return inertia
}

// add takes in a system's trial, before that is committed.
func (m *meter) add(y *System) {
	x := y.trial
	for n := range m.laws {
		l := &m.laws[n]
		if 2*x.tangent[l.link] < l.initial {
			l.softened = true
		}
		if l.follows {
			l.add(y.dashpots.force[l.link], x.force[l.link])
		} else {
			l.add(l.size*l.row.dot(x.v), x.force[l.link])
		}
	}
	for n := range m.cores {
		m.addCore(y, &m.cores[n])
	}
	if c := y.motion.damping; c.mass != 0 || c.columns != nil {
		m.addMass(y)
	}
}

func (m *meter) addCore(y *System, c *coreMeter) {
	dashpot, own := c.ports(m.force), c.ports(y.trial.force)
	if c.follows {
		dashpot = c.ports(y.dashpots.force)
	} else {
		rate := c.ports(m.rate)
		for k := range rate {
			rate[k] = c.factor * y.structure.links[c.first+k].row.dot(y.trial.v)
		}
		for k := range dashpot {
			dashpot[k] = shortDot(rate, c.Material[k*len(rate):])
		}
	}
	for k, weight := range c.weights {
		c.add(weight*dashpot[k], weight*own[k])
	}
}

// addMass needs no pass over the masses: the base shear gives Σ m·a, and Σ m·v follows
// from that by the rule of the step.
func (m *meter) addMass(y *System) {
	x, rule, damping := y.trial, y.step.Rule, y.motion.damping
	if y.step.Loads != nil {
		m.applied = y.structure.resultant(x.load.forces)
	}
	inertia := m.inertiaOf(x)
	for axis, before := range m.inertia {
		moved := (inertia[axis] - rule.AV*m.momentum[axis] - rule.AA*before) / rule.AU
		m.momentum[axis] = rule.VU*moved + rule.VV*m.momentum[axis] + rule.VA*before
		force := damping.mass * m.momentum[axis]
		for n, rate := range damping.modalRates {
			force += rate * m.modal[n][axis]
		}
		m.peakDamping[axis] = max(m.peakDamping[axis], math.Abs(force))
		m.peakShear[axis] = max(m.peakShear[axis], math.Abs(x.shear[axis]-m.firstShear[axis]))
	}
	m.inertia = inertia
}

// Shares returns those of a system from [State.Dynamics], over its committed steps.
func (y *System) Shares() Shares {
	s, m := y.structure, &y.motion.meter
	var shares Shares
	for axis, shear := range m.peakShear {
		if shear > faintShaking*floats.Max(m.peakShear[:]) {
			shares.Mass[axis] = m.peakDamping[axis] / shear
		}
	}
	lost := make([]float64, s.laws+s.gauges)
	rounding := 1e-9 * math.Abs(y.Energy(lost).Input)
	largest := map[int]float64{}
	note := func(member int, p peaks, yielded bool) {
		if yielded && p.own > 0 {
			largest[member] = max(largest[member], p.dashpot/p.own)
		}
	}
	for _, l := range m.laws {
		hysteretic := s.links[l.link].traits.Kind == hysteresis.Hysteretic
		note(s.links[l.link].member, l.peaks, l.softened || hysteretic && lost[l.link] > rounding)
	}
	for _, c := range m.cores {
		note(c.member, c.peaks, floats.Sum(lost[s.laws+c.gauge:][:len(c.Gauges)]) > rounding)
	}
	for member, share := range largest {
		shares.Dashpots = append(shares.Dashpots, DashpotShare{Member: member, Share: share})
	}
	slices.SortFunc(shares.Dashpots, func(a, b DashpotShare) int {
		return cmp.Or(cmp.Compare(b.Share, a.Share), cmp.Compare(a.Member, b.Member))
	})
	return shares
}
