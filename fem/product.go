package fem

import "github.com/taishin-fem/taishin/fem/internal/kernel"

// product is a sparse matrix as a flat list of entries. The rows of a structure
// have a few terms each, too few for a loop of their own to pay.
type product struct {
	rows, columns []int32
	values        []float64
}

// newProduct makes row(i), for i from first to before end, the rows of a matrix.
// It takes a term of each in turn, so that neighbouring entries rarely wait for
// one another's sums.
func newProduct(first, end int, row func(i int) row) product {
	const together = 64
	var p product
	for from := first; from < end; from += together {
		for k, more := 0, true; more; k++ {
			more = false
			for i := from; i < min(from+together, end); i++ {
				if r := row(i); k < len(r) {
					p.rows, p.columns, p.values = append(p.rows, int32(i)), append(p.columns, int32(r[k].Variable)), append(p.values, r[k].Factor)
					more = true
				}
			}
		}
	}
	for len(p.values) < wholeLines(len(p.values)) {
		p.rows, p.columns, p.values = append(p.rows, p.rows[len(p.rows)/2]), append(p.columns, p.columns[0]), append(p.values, 0)
	}
	return p
}

// add adds A·x to dst.
func (p *product) add(dst, x []float64) {
	kernel.Accumulate(len(p.values), dst, x, p.rows, p.columns, p.values, 1)
}

// addTransposed adds scale·Aᵀ·x to dst.
func (p *product) addTransposed(dst []float64, scale float64, x []float64) {
	kernel.Accumulate(len(p.values), dst, x, p.columns, p.rows, p.values, scale)
}

// operators are the structure's rows, ready for the step loop.
type operators struct {
	// ties gives the tied variables from the others. ports and linear give those
	// links' deformations, and strides the ports' from the equations alone.
	ties, ports, linear, strides product
	stiffness                    []float64 // of each link; zero for a port
	// axis is the direction in which the ground shakes each variable, or 3 for
	// none; movable is 1 for a translation that can move.
	axis, movable []float64
}

func (s *Structure) prepare() {
	linkRow := func(i int) row { return s.links[i].row }
	s.op = operators{
		ties:  newProduct(s.tied, s.size, s.follows),
		ports: newProduct(0, s.ports, linkRow), linear: newProduct(s.ports, len(s.links), linkRow),
		strides:   newProduct(0, s.ports, func(i int) row { return s.links[i].free }),
		stiffness: make([]float64, len(s.links)), axis: make([]float64, s.size), movable: make([]float64, s.size),
	}
	for i := s.ports; i < len(s.links); i++ {
		s.op.stiffness[i] = s.links[i].traits.Initial
	}
	for i, f := range s.kind {
		if s.op.axis[i] = 3; f.IsRotation() || s.node[i] < 0 {
			continue
		}
		if s.op.axis[i] = float64(f); s.free(i) != nil {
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
	s.op.ties.add(u, u)
}

// fold adds the forces on tied variables to those that they follow.
func (s *Structure) fold(f []float64) { s.op.ties.addTransposed(f[:s.size], 1, f) }
