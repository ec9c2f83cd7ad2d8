// Package product multiplies by sparse matrices whose rows are very short, as those
// of constraints and springs are.
package product

import (
	"cmp"
	"slices"

	"github.com/taishin-fem/taishin/fem/internal/kernel"
	"github.com/taishin-fem/taishin/fem/internal/tie"
)

// Matrix is a sparse matrix, ready to multiply by as it is and transposed.
type Matrix struct {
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

// New makes at(i), for i from first to before end, the rows of a matrix.
func New[Row ~[]tie.Term](first, end int, at func(i int) Row) Matrix {
	var p Matrix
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

// Add adds A·x to dst.
func (p *Matrix) Add(dst, x []float64) { p.straight.add(dst, 1, x) }

// AddTransposed adds scale·Aᵀ·x to dst.
func (p *Matrix) AddTransposed(dst []float64, scale float64, x []float64) {
	p.transposed.add(dst, scale, x)
}
