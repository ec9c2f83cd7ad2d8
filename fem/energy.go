package fem

import (
	"math"

	"github.com/taishin-fem/taishin/hysteresis"
)

// Energy is the balance of a history since its start, in movement relative to
// the ground. Work is summed by the trapezoidal rule.
type Energy struct {
	// Input is the work of the ground's inertia forces, -m·(ground acceleration).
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
	static                  float64   // on all elements, less that of the held loads
	ports                   []float64 // on each port
	stored                  []float64 // in each law at the start
}

func newLedger(st *State) ledger {
	l := ledger{ports: make([]float64, st.structure.ports)}
	for _, law := range st.laws {
		l.stored = append(l.stored, law.Stored())
	}
	return l
}

func (l *ledger) add(s *Structure, from, to *snapshot) {
	n := s.size
	u0, u1, v, load := from.u[:n], to.u[:n], to.v[:n], to.load.forces[:n]
	static0, static1, viscous0, viscous1 := from.static[:n], to.static[:n], from.viscous[:n], to.viscous[:n]
	var kinetic, viscous, static float64
	for i, mass := range s.mass[:n] {
		du := u1[i] - u0[i]
		kinetic += mass * v[i] * v[i]
		viscous += du * (viscous0[i] + viscous1[i])
		static += du * (static0[i] + static1[i] - 2*load[i])
	}
	l.kinetic, l.viscous, l.static = kinetic/2, l.viscous+viscous/2, l.static+static/2
	for axis, movable := range s.movable {
		if ground := (from.ground[axis] + to.ground[axis]) / 2; ground != 0 {
			moved := 0.0
			for _, i := range movable {
				moved += s.mass[i] * (u1[i] - u0[i])
			}
			l.input -= ground * moved
		}
	}
	for i := range l.ports {
		l.ports[i] += (to.deformation[i] - from.deformation[i]) * (to.force[i] + from.force[i]) / 2
	}
}

// Energy returns the balance of a system from [State.Dynamics]. Unless lost is
// nil, it receives what each of the structure's nonlinearities has dissipated.
func (y *System) Energy(lost []float64) Energy {
	s, l := y.structure, &y.motion.ledger
	e := Energy{Input: l.input, Kinetic: l.kinetic, Viscous: l.viscous, Strain: l.static}
	for i, law := range y.state.laws {
		stored := law.Stored() - l.stored[i]
		dissipated := l.ports[i] - stored
		e.Strain -= dissipated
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
	for _, work := range l.ports[s.laws:] {
		e.PDelta, e.Strain = e.PDelta+work, e.Strain-work
	}
	return e
}
