package fem

import (
	"cmp"
	"slices"

	"github.com/taishin-fem/taishin/fem/internal/kernel"
)

// product is a sparse matrix, ready to multiply by as it is and transposed.
type product struct {
	straight, transposed pieces
}

// pieces holds the rows of a matrix, cut into pieces of one to four terms and
// sorted by that number. The rows of a structure are too short for a loop of their own to pay.
type pieces [len(accumulate)]struct {
	to, from []int32
	factors  []float64
}

var accumulate = [...]func(n int, dst, src []float64, to, from []int32, factors []float64, scale float64){
	kernel.Accumulate1, kernel.Accumulate2, kernel.Accumulate3, kernel.Accumulate4,
}

// newProduct makes at(i), for i from first to before end, the rows of a matrix.
func newProduct(first, end int, at func(i int) row) product {
	var p product
	var entries []entry
	for i := first; i < end; i++ {
		for _, t := range at(i) {
			entries = append(entries, entry{int32(i), int32(t.Variable), t.Factor})
		}
	}
	p.straight.take(entries)
	for i, e := range entries {
		entries[i].to, entries[i].from = e.from, e.to
	}
	slices.SortFunc(entries, func(a, b entry) int { return int(cmp.Or(a.to-b.to, a.from-b.from)) })
	p.transposed.take(entries)
	return p
}

type entry struct {
	to, from int32
	factor   float64
}

// take adds entries that come row by row. A last block is filled with zeros.
func (p *pieces) take(entries []entry) {
	const block = 8
	var counts [len(accumulate)]int
	for len(entries) > 0 {
		n := 1
		for n < min(len(entries), len(p)) && entries[n].to == entries[0].to {
			n++
		}
		g, lane := &p[n-1], counts[n-1]%block
		for k := 0; lane == 0 && k < n*block; k++ {
			if g.from, g.factors = append(g.from, entries[0].from), append(g.factors, 0); k < block {
				g.to = append(g.to, entries[0].to)
			}
		}
		g.to[counts[n-1]] = entries[0].to
		for k, e := range entries[:n] {
			at := len(g.from) - (n-k)*block + lane
			g.from[at], g.factors[at] = e.from, e.factor
		}
		counts[n-1], entries = counts[n-1]+1, entries[n:]
	}
}

func (p *pieces) add(dst []float64, scale float64, x []float64) {
	for n := range p {
		if g := &p[n]; len(g.to) > 0 {
			accumulate[n](len(g.to), dst, x, g.to, g.from, g.factors, scale)
		}
	}
}

// add adds A·x to dst.
func (p *product) add(dst, x []float64) { p.straight.add(dst, 1, x) }

// addTransposed adds scale·Aᵀ·x to dst.
func (p *product) addTransposed(dst []float64, scale float64, x []float64) {
	p.transposed.add(dst, scale, x)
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
