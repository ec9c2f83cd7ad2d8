package fem

import (
	"slices"

	"github.com/james-bowman/sparse"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem/internal/ldl"
	"github.com/taishin-fem/taishin/fem/internal/tie"
	"github.com/taishin-fem/taishin/hysteresis"
)

// Structure is a frozen model.
//
// Its vectors have an entry for every variable: a freedom of a node, a freedom
// of the ground under a one-node spring, the opening of a rigid link or tie, a point of
// consistent mass, or padding.
// They come in three runs:
//
//	[0, equations)      free, in the order of the factor
//	[equations, tied)   held at zero; their unbalance is a reaction
//	[tied, size)        sums of the others
type Structure struct {
	model    Model
	freedoms []element.Freedom

	equations, tied, size int
	index                 []int // of each variable; see variable
	ties                  []row // of each tied variable
	kind                  []element.Freedom
	node                  []int     // -1 for the ground and for openings
	weight                []float64 // 1 for a force, and 1/length for a moment
	idle                  []bool    // held because nothing acts on it

	mass    []float64
	lumped  []float64 // by freedom of a node; see Mass
	movable [3][]int  // the translations that can move, by axis

	frames []frame
	batch  element.Frames
	op     operators
	// links holds the laws that are not linear, then the P-delta deformations,
	// then those of the cores, and last the linear links. All but those are the ports.
	links       []link
	laws, ports int
	sways       []sway
	tilts       []tilt
	cores       []core
	// stiffnesses is the length of a tangent: an entry for each port, and the
	// cores' matrices. The others count what all cores have.
	stiffnesses, ownLoads, gauges, coreEnds int
	turns, skew                             bool // whether any core's tangent does, or is
	members                                 []memberParts
	supports                                []Support
	layout                                  layout

	// diagrams is the length of that part of a load.
	diagrams    int
	spanMoments []spanMoment
	probes      []Probe
	inertias    []*inertia

	dead Load
	// strokes have their gauges after those of the cores.
	strokes []stroke

	symbolic        *ldl.Symbolic
	stiffnessMatrix *sparse.CSR // of the frames and linear links
	massMatrix      *sparse.CSR
	roots           []row // see factorMass
	// redundant holds the sums of held variables that rigid parts keep at zero.
	redundant     []row
	indeterminate []string
}

// row is a sum of entries of a vector.
type row []tie.Term

func (r row) dot(x []float64) float64 {
	sum := 0.0
	for _, t := range r {
		sum += t.Factor * x[t.Variable]
	}
	return sum
}

func (r row) addTo(x []float64, scale float64) {
	for _, t := range r {
		x[t.Variable] += scale * t.Factor
	}
}

// plus returns r + scale·other, with each variable once.
func (r row) plus(scale float64, other row) row {
	for _, t := range other {
		if at := slices.IndexFunc(r, func(u tie.Term) bool { return u.Variable == t.Variable }); at >= 0 {
			r[at].Factor += scale * t.Factor
		} else if scale != 0 {
			r = append(r, tie.Term{Variable: t.Variable, Factor: scale * t.Factor})
		}
	}
	return r
}

type frame struct {
	element.Frame
	at     []int32
	member int
}

type link struct {
	row     row // over all variables
	free    row // the same over the equations
	traits  hysteresis.Traits
	law     hysteresis.Law
	member  int
	freedom element.Freedom
	// passive is set for a port that gives no stiffness to a freedom that is otherwise idle.
	passive bool
}

func (l *link) isDamper() bool { return l.traits.Viscous }

type memberParts struct {
	frame, core int // -1 if none
	span        *element.Span
	load        element.Loader
	// links and openings give each own freedom's link and, where that is rigid,
	// its opening variable; -1 if none.
	links, openings [6]int

	euler   float64
	expands [2]float64
	// axial is the link from which a P-delta member takes its axial force, if it has one
	// of its own for that; else -1.
	axial int
	// breaks bound the pieces of a beam's diagram; nil if it has none. That starts at
	// diagram in a load. spanMoments gives each freedom's; -1 if none.
	breaks      []float64
	diagram     int
	spanMoments [6]int
	inertia     *inertia
}

// Freeze checks the model, numbers its equations and assembles its linear part.
// The errors that it joins are each a [*Fault], where a node or member is to
// blame. A mechanism is such a fault. The model must not be changed afterwards.
func (m Model) Freeze() (*Structure, error) {
	parts, err := m.place()
	if err != nil {
		return nil, err
	}
	s := &Structure{model: m, freedoms: element.Freedoms(m.Dimension)}
	b := newBuilder(s, parts)
	b.collect()
	s.placeStrokes(parts)
	b.number(b.constrain())
	s.prepare()
	s.layout = newLayout(s)
	s.findCarried()
	s.findSpanMoments()
	s.massMatrix = s.assembleMass()
	linear := s.links[s.ports:]
	s.stiffnessMatrix = s.assemble(func(int) float64 { return 1 }, linear, func(i int) float64 { return linear[i].traits.Initial })
	s.factorMass()
	s.weigh(parts)
	if err := s.checkStability(); err != nil {
		return nil, err
	}
	return s, nil
}

// Model returns the model that was frozen. The caller must not change its slices.
func (s *Structure) Model() Model { return s.model }

// Equations returns the number of independent freedoms.
func (s *Structure) Equations() int { return s.equations }

// Indeterminate names the nodes and members whose supports and rigid freedoms
// hold the same movement twice. How they share their force is arbitrary.
func (s *Structure) Indeterminate() []string { return s.indeterminate }

// follows returns a variable as a sum of free and held ones.
func (s *Structure) follows(i int) row {
	if i >= s.tied {
		return s.ties[i-s.tied]
	}
	return row{{Variable: i, Factor: 1}}
}

// free returns a variable as a sum of equations.
func (s *Structure) free(i int) row { return s.appendFree(nil, i) }

func (s *Structure) appendFree(r row, i int) row {
	for _, t := range s.follows(i) {
		if t.Variable < s.equations {
			r = append(r, t)
		}
	}
	return r
}
