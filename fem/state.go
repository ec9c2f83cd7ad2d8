package fem

import (
	"slices"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem/internal/crew"
	"github.com/taishin-fem/taishin/hysteresis"
)

// State is a structure at one moment, with its loads and the memory of its laws.
type State struct {
	structure *Structure
	now       *snapshot
	laws      []hysteresis.State
	cores     []element.CoreState
	team      *team
	lost      []float64 // by each of the cores' gauges
	// held is the load without the part that varies in time; nil if there is no such part.
	held []float64
}

// NewState returns the unloaded structure.
func (s *Structure) NewState() *State {
	st := &State{structure: s, now: s.newSnapshot(), lost: make([]float64, s.gauges)}
	for i, l := range s.links[:s.laws] {
		law, _ := l.law.Start() // Freeze has seen it succeed.
		st.laws, st.now.tangent[i] = append(st.laws, law), l.traits.Initial
	}
	for _, c := range s.cores {
		st.cores = append(st.cores, c.Start())
	}
	st.team = newTeam(st)
	st.team.try(st.now, true)
	st.report(st.now)
	return st
}

// Structure returns what this is a state of.
func (st *State) Structure() *Structure { return st.structure }

// Values returns every result, indexed by [Quantity]. The slice is valid until
// the state changes, and the caller must not write to it.
func (st *State) Values() []float64 { return st.now.values }

// Clone returns an independent copy, from which another analysis can start.
func (st *State) Clone() *State {
	copied := &State{
		structure: st.structure, now: st.structure.cloneSnapshot(st.now),
		laws: slices.Clone(st.laws), lost: slices.Clone(st.lost), held: st.held,
	}
	for i, law := range st.laws {
		copied.laws[i] = law.Clone()
	}
	for _, c := range st.cores {
		copied.cores = append(copied.cores, c.Clone())
	}
	copied.team = newTeam(copied)
	return copied
}

// snapshot holds the vectors of a state.
type snapshot struct {
	// all backs every slice below.
	all, values []float64
	// These are parts of values.
	u, ends, deformation, force, reaction, coreEnds, gauges, shear, absolute []float64

	v, a []float64
	// static is the force of the linear members, and viscous that of the damping
	// matrix. rate is the part of viscous that is a multiple of static's rate.
	static, viscous, rate []float64
	// tangent is each port's force by its deformation, in the current step, and
	// then the cores' matrices.
	tangent []float64
	load    loadParts
	factor  float64 // of the pattern that is being applied
	ground  [3]float64
}

func (s *Structure) newSnapshot() *snapshot {
	l := s.layout
	x := &snapshot{all: make([]float64, wholeLines(l.count+5*s.size+s.loadSize()+s.stiffnesses))}
	v := x.all[:l.count:l.count]
	x.values, x.u, x.ends = v, v[l.displacement:l.acceleration], v[l.ends:l.deformation]
	x.deformation, x.force, x.reaction = v[l.deformation:l.force], v[l.force:l.reaction], v[l.reaction:l.coreEnds]
	x.coreEnds, x.gauges = v[l.coreEnds:l.gauges], v[l.gauges:l.shear]
	x.shear, x.absolute = v[l.shear:][:3], v[l.acceleration:l.ends]
	rest := x.all[l.count:]
	for _, vector := range []*[]float64{&x.v, &x.a, &x.static, &x.viscous, &x.rate} {
		*vector, rest = rest[:s.size], rest[s.size:]
	}
	x.load, x.tangent = s.parts(rest[:s.loadSize()]), rest[s.loadSize():][:s.stiffnesses]
	return x
}

func (s *Structure) cloneSnapshot(x *snapshot) *snapshot {
	copied := s.newSnapshot()
	copy(copied.all, x.all)
	copied.factor, copied.ground = x.factor, x.ground
	return copied
}

// effortForThread is the work in cores that makes one more thread worth its
// waiting: about as many fibres as take 10 µs.
const effortForThread = 4000

// chore is what a team does to each core.
type chore int

const (
	// trying sets the cores' forces and tangents, and settling also has each
	// leave nothing unbalanced within itself.
	trying chore = iota
	settling
	reporting
	committing
)

// team works on a state's cores, on several threads if they are heavy. Each
// core writes only its own places, so the threads do not change a result.
type team struct {
	state *State
	crew  *crew.Crew
	chore chore
	x     *snapshot
	slack []float64
}

func newTeam(st *State) *team {
	t, effort := &team{state: st, slack: make([]float64, len(st.cores)+1)}, 0
	for _, c := range st.structure.cores {
		effort += c.Effort
	}
	t.crew = crew.New(len(st.cores), effort/effortForThread-1, t.work)
	return t
}

func (t *team) do(what chore, x *snapshot) {
	t.chore, t.x = what, x
	t.crew.Run()
}

func (t *team) work(i int) {
	c, state, x := &t.state.structure.cores[i], t.state.cores[i], t.x
	switch t.chore {
	case trying, settling:
		t.slack[i] = state.Trial(c.ports(x.deformation), c.load(x.load), t.chore == settling, c.ports(x.force), c.matrix(x.tangent))
	case reporting:
		state.Report(c.ports(x.force), c.load(x.load), x.gauges[2*c.gauge:], x.coreEnds[max(c.ends, 0):])
	case committing:
		state.Commit(t.state.lost[c.gauge:])
	}
}

// reset forgets the trials since the last commit. As a rule there are none, and
// the cores stay in the caches of their own threads.
func (t *team) reset() {
	for i := 0; t.chore != committing && i < len(t.state.cores); i++ {
		t.state.cores[i].Reset()
	}
}

// try sets the cores' forces and tangents in x. It returns the largest force that
// they leave unbalanced within themselves.
func (t *team) try(x *snapshot, settle bool) float64 {
	if settle {
		t.do(settling, x)
	} else {
		t.do(trying, x)
	}
	return slices.Max(t.slack)
}
