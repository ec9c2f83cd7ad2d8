package fem

import (
	"github.com/james-bowman/sparse"

	"github.com/taishin-fem/taishin/fem/internal/product"
)

// assembler gathers the lower triangle of a symmetric matrix over the equations.
// The result may hold an entry in several pieces, which count as their sum.
type assembler struct {
	*sparse.COO
}

// newAssembler has room for so many entries. Growing would cost more than all the sums.
func newAssembler(size, room int) assembler {
	return assembler{sparse.NewCOO(size, size, make([]int, 0, room), make([]int, 0, room), make([]float64, 0, room))}
}

// addProduct adds the part of scale·a·bᵀ that lies in the lower triangle.
func (m assembler) addProduct(scale float64, a, b row) {
	if scale == 0 {
		return
	}
	for _, s := range a {
		for _, t := range b {
			if s.Variable >= t.Variable {
				m.Set(s.Variable, t.Variable, scale*s.Factor*t.Factor)
			}
		}
	}
}

// assemble returns the stiffness of the frames, each times its member's scale,
// and of links that have the given stiffnesses.
func (s *Structure) assemble(frameScale func(member int) float64, links []link, stiffness func(i int) float64) *sparse.CSR {
	n, room := 2*len(s.freedoms), 0
	for _, f := range s.frames {
		terms := 0
		for i := 0; i < n && frameScale(f.member) != 0; i++ {
			terms += len(s.follows(int(f.at[i])))
		}
		room += terms * (terms + 1) / 2
	}
	for i, l := range links {
		if stiffness(i) != 0 {
			room += len(l.free) * (len(l.free) + 1) / 2
		}
	}
	m := newAssembler(s.equations, room)
	own, rows := make([]int32, n), make([]row, n)
	unit, column := make([]float64, n), make([]float64, n)
	for i := range own {
		own[i] = int32(i)
	}
	for _, f := range s.frames {
		scale := frameScale(f.member)
		if scale == 0 {
			continue
		}
		for i, v := range f.at {
			rows[i] = s.appendFree(rows[i][:0], int(v))
		}
		for j := range n {
			clear(unit)
			clear(column)
			unit[j] = 1
			f.Resist(unit, own, scale, column)
			for i, k := range column {
				m.addProduct(k, rows[i], rows[j])
			}
		}
	}
	for i, l := range links {
		m.addProduct(stiffness(i), l.free, l.free)
	}
	return m.ToCSR()
}

func (s *Structure) assembleMass() *sparse.CSR {
	m := newAssembler(s.equations, s.equations)
	for i, mass := range s.mass {
		if mass > 0 {
			r := s.free(i)
			m.addProduct(mass, r, r)
		}
	}
	return m.ToCSR()
}

// diagonal returns the diagonal of an assembled matrix.
func diagonal(m *sparse.CSR) []float64 {
	n, _ := m.Dims()
	d := make([]float64, n)
	m.DoNonZero(func(i, j int, v float64) {
		if i == j {
			d[i] += v
		}
	})
	return d
}

// operators are the structure's rows, ready for the step loop.
type operators struct {
	// ties gives the tied variables from the others. ports and linear give those
	// links' deformations, and strides the ports' from the equations alone.
	ties, ports, linear, strides product.Matrix
	stiffness                    []float64 // of each link; zero for a port
	// axis is the direction in which the ground shakes each variable, or 3 for
	// none; movable is 1 for a translation that can move.
	axis, movable []float64
}

func (s *Structure) prepare() {
	linkRow := func(i int) row { return s.links[i].row }
	s.op = operators{
		ties:  product.New(s.tied, s.size, s.follows),
		ports: product.New(0, s.ports, linkRow), linear: product.New(s.ports, len(s.links), linkRow),
		strides:   product.New(0, s.ports, func(i int) row { return s.links[i].free }),
		stiffness: make([]float64, len(s.links)), axis: make([]float64, s.size), movable: make([]float64, s.size),
	}
	for i := s.ports; i < len(s.links); i++ {
		s.op.stiffness[i] = s.links[i].traits.Initial
	}
	for i, f := range s.kind {
		s.op.axis[i] = 3
		if f.IsRotation() || s.node[i] < 0 {
			continue
		}
		s.op.axis[i] = float64(f)
		if s.free(i) != nil {
			s.op.movable[i], s.movable[f] = 1, append(s.movable[f], i)
		}
	}
	for i := range s.frames {
		s.batch.Add(&s.frames[i].Frame, s.frames[i].at)
	}
}

// expand fills the tied entries of u.
func (s *Structure) expand(u []float64) {
	clear(u[s.tied:s.size])
	s.op.ties.Add(u, u)
}

// fold adds the forces on tied variables to those that they follow.
func (s *Structure) fold(f []float64) { s.op.ties.AddTransposed(f[:s.size], 1, f) }
