package fem

import (
	"slices"

	"github.com/taishin-fem/taishin/fem/internal/crew"
)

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
