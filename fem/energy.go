package fem

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem/internal/kernel"
	"github.com/taishin-fem/taishin/hysteresis"
)

// Energy is the balance of a history since its start, in movement relative to
// the ground. Work is summed by the trapezoidal rule.
type Energy struct {
	// Input is the work of the ground's inertia forces, -m·(ground acceleration),
	// of supports that move differently, and of loads that vary in time.
	Input   float64
	Kinetic float64
	// Viscous is lost in the damping matrix and in dampers.
	Viscous float64
	// Hysteretic is the work on yielding laws, less what they would give back.
	Hysteretic float64
	// Strain is the recoverable energy gained, less the work of the held loads.
	Strain float64
	// PDelta is the work against the P-delta forces.
	PDelta float64
}

// Imbalance returns the input that the other terms do not account for.
func (e Energy) Imbalance() float64 {
	return e.Input - e.Kinetic - e.Viscous - e.Hysteretic - e.Strain - e.PDelta
}

// ledger sums work over the committed steps.
type ledger struct {
	input, kinetic, viscous float64
	static                  float64   // on the linear members, less that of the held loads
	ports                   []float64 // on each port
	stored, lost            []float64 // at the start: in each law, and by each of the cores' gauges
}

func newLedger(st *State) ledger {
	l := ledger{ports: make([]float64, st.structure.ports), lost: slices.Clone(st.lost)}
	for _, law := range st.laws {
		l.stored = append(l.stored, law.Stored())
	}
	return l
}

func (l *ledger) add(s *Structure, from, to *snapshot, increment []float64, shaken []int) {
	kinetic, viscous, static, input := kernel.Work(s.size, increment, s.mass, to.v, from.viscous, to.viscous, from.static, to.static,
		to.load.forces, s.op.axis, from.ground[0]+to.ground[0], from.ground[1]+to.ground[1], from.ground[2]+to.ground[2])
	l.kinetic, l.viscous, l.static, l.input = kinetic/2, l.viscous+viscous/2, l.static+static/2, l.input-input/2
	for _, i := range shaken {
		l.input += increment[i] * (from.reaction[i-s.equations] + to.reaction[i-s.equations]) / 2
	}
	for i := range l.ports {
		l.ports[i] += (to.deformation[i] - from.deformation[i]) * (to.force[i] + from.force[i]) / 2
	}
}

// addLoads books the work of the loads that vary in time as input. add has taken
// all loads for held ones, at their last values.
func (l *ledger) addLoads(st *State, to *snapshot, held loadParts, increment []float64) {
	s, from := st.structure, st.now
	ofHeld := floats.Dot(increment, held.forces)
	first, last := floats.Dot(increment, from.load.forces)-ofHeld, floats.Dot(increment, to.load.forces)-ofHeld
	l.input += (first + last) / 2
	l.static += last
	// What a load does within a member strains that, without passing its nodes.
	within := 0.0
	for i := range s.links {
		work := (to.load.shift[i] - from.load.shift[i]) * (to.force[i] + from.force[i]) / 2
		if i < s.ports {
			l.input += work // The port's own work holds it already.
		} else {
			within += work
		}
	}
	for i, state := range st.cores {
		if loaded, ok := state.(element.LoadedState); ok {
			c := &s.cores[i]
			within += loaded.LoadWork(c.load(held), c.load(from.load), c.load(to.load))
		}
	}
	l.input, l.static = l.input+within, l.static+within
}

// Energy returns the balance of a system from [State.Dynamics]. Unless lost is
// nil, it receives what each of the structure's nonlinearities has dissipated.
func (y *System) Energy(lost []float64) Energy {
	s, l := y.structure, &y.motion.ledger
	e := Energy{Input: l.input, Kinetic: l.kinetic, Viscous: l.viscous, Strain: l.static}
	for i, law := range y.state.laws {
		stored := law.Stored() - l.stored[i]
		dissipated := l.ports[i] - stored
		e.Strain += stored
		if math.Abs(dissipated) < 1e-10*(math.Abs(stored)+l.stored[i]) {
			dissipated = 0
		}
		switch s.links[i].traits.Kind {
		case hysteresis.Hysteretic:
			e.Hysteretic += dissipated
		case hysteresis.Rate:
			e.Viscous += dissipated
		default:
			// A contact loses nothing, so this is the error of the time step,
			// and shows in the imbalance.
			dissipated = 0
		}
		if lost != nil {
			lost[i] = dissipated
		}
	}
	cored := s.ports
	if len(s.cores) > 0 {
		cored = s.cores[0].first
	}
	e.PDelta, e.Strain = floats.Sum(l.ports[s.laws:cored]), e.Strain+floats.Sum(l.ports[cored:])
	for k, now := range y.state.lost {
		dissipated := now - l.lost[k]
		e.Hysteretic, e.Strain = e.Hysteretic+dissipated, e.Strain-dissipated
		if lost != nil {
			lost[s.laws+k] = dissipated
		}
	}
	return e
}
