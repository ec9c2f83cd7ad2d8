package fem

import (
	"github.com/james-bowman/sparse"
)

// assembler gathers the lower triangle of a symmetric matrix over the equations.
// The result may hold an entry in several pieces, which count as their sum.
type assembler struct {
	*sparse.COO
}

func newAssembler(size int) assembler { return assembler{sparse.NewCOO(size, size, nil, nil, nil)} }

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

// assemble returns the initial stiffness of the frames and of the links,
// each times its member's scale.
func (s *Structure) assemble(scale func(member int) float64, links []link) *sparse.CSR {
	m, n := newAssembler(s.equations), 2*len(s.freedoms)
	own, rows := make([]int32, n), make([]row, n)
	unit, column := make([]float64, n), make([]float64, n)
	for i := range own {
		own[i] = int32(i)
	}
	for _, f := range s.frames {
		for i, v := range f.at {
			rows[i] = s.free(int(v))
		}
		for j := range n {
			clear(unit)
			clear(column)
			unit[j] = 1
			f.Resist(unit, own, scale(f.member), column)
			for i, k := range column {
				m.addProduct(k, rows[i], rows[j])
			}
		}
	}
	for _, l := range links {
		m.addProduct(scale(l.member)*l.traits.Initial, l.free, l.free)
	}
	return m.ToCSR()
}

func (s *Structure) assembleMass() *sparse.CSR {
	m := newAssembler(s.equations)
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
