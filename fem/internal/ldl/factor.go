package ldl

import (
	"math"
	"slices"
)

// maxWidth is the widest panel: the freedoms of a node in space.
const maxWidth = 6

// panel is 1, 3 or 6 neighbouring columns with the same rows below them. Both
// blocks are stored row by row.
type panel struct {
	first, width int
	rows         []int32
	corner       []float64 // width × width, of which the lower triangle counts
	below        []float64 // len(rows) × width
}

// Factor holds a matrix and then, in its place, the factors.
//
// The sequence is Reset, Add and Condense, once; then ResetTail, AddAt and
// FactorTail for as many tails as needed, or Update between them.
type Factor struct {
	// Semidefinite takes a pivot that is zero to rounding as exactly zero, with a
	// column of zeros. Without it, such a pivot is kept tiny.
	Semidefinite bool

	panels    []panel
	interior  int     // number of panels
	panelOf   []int32 // by column
	values    []float64
	offset    []int     // of each panel in values
	schur     []float64 // the tail after Condense
	pivots    []float64
	inverse   []float64
	size      []float64 // the sum of the magnitudes added to each diagonal entry
	scratch   []float64
	offsets   []int32
	update    []float64 // zero between updates
	pathCost  []float64 // of an update that starts in each panel
	tailCost  float64
	usualCost float64 // of the latest updates
}

// New returns a zero matrix with the pattern s and, after it in the tail,
// border more equations that may be coupled with all others.
func New(s *Symbolic, border int) *Factor {
	n := s.Equations + border
	f := &Factor{
		panelOf: make([]int32, n), pivots: make([]float64, n), inverse: make([]float64, n),
		size: make([]float64, n), update: make([]float64, n), offset: []int{0},
	}
	edge := run(nil, s.Equations, border)
	for _, node := range s.supernodes {
		f.cut(slices.Concat(run(nil, node.first, node.width), node.rows, edge), node.width)
		if node.first < s.Interior {
			f.interior = len(f.panels)
		}
	}
	f.cut(edge, border)
	f.values = make([]float64, f.offset[len(f.panels)])
	f.schur = make([]float64, len(f.Tail()))
	f.pathCost = make([]float64, len(f.panels))
	tallest := 0
	for k := len(f.panels) - 1; k >= 0; k-- {
		p := &f.panels[k]
		block := f.values[f.offset[k]:f.offset[k+1]]
		p.corner, p.below = block[:p.width*p.width], block[p.width*p.width:]
		tallest = max(tallest, len(block))
		if k >= f.interior {
			f.estimateCosts(k)
		}
	}
	f.scratch, f.offsets = make([]float64, tallest), make([]int32, tallest)
	return f
}

func run(dst []int32, first, count int) []int32 {
	for i := range count {
		dst = append(dst, int32(first+i))
	}
	return dst
}

// cut divides into panels the supernode whose columns are the first of index.
func (f *Factor) cut(index []int32, columns int) {
	for _, width := range [...]int{maxWidth, 3, 1} {
		for ; columns >= width; columns -= width {
			for _, column := range index[:width] {
				f.panelOf[column] = int32(len(f.panels))
			}
			f.offset = append(f.offset, f.offset[len(f.panels)]+len(index)*width)
			f.panels = append(f.panels, panel{first: int(index[0]), width: width, rows: index[width:]})
			index = index[width:]
		}
	}
}

// Tail returns the tail's entries, which may be saved and put back before FactorTail.
func (f *Factor) Tail() []float64 { return f.values[f.offset[f.interior]:] }

// Reset makes the matrix zero.
func (f *Factor) Reset() {
	clear(f.values)
	clear(f.size)
}

// Slot locates the entries (i, j) and (j, i), which must be in the pattern.
func (f *Factor) Slot(i, j int) int {
	row, column := max(i, j), min(i, j)
	k := f.panelOf[column]
	p := &f.panels[k]
	place := row - p.first
	if place >= p.width {
		below, found := slices.BinarySearch(p.rows, int32(row))
		if !found {
			panic("ldl: entry outside the analysed pattern")
		}
		place = p.width + below
	}
	return f.offset[k] + place*p.width + column - p.first
}

// Add adds value to the entries (i, j) and (j, i).
func (f *Factor) Add(i, j int, value float64) {
	f.values[f.Slot(i, j)] += value
	if i == j {
		f.size[i] += math.Abs(value)
	}
}

// Condense eliminates the interior and keeps what that leaves of the tail.
func (f *Factor) Condense() {
	for k := range f.interior {
		f.eliminate(&f.panels[k])
	}
	copy(f.schur, f.Tail())
}

// ResetTail returns the tail to the matrix that Condense left.
func (f *Factor) ResetTail() { copy(f.Tail(), f.schur) }

// AddAt adds value to a slot of the tail.
func (f *Factor) AddAt(slot int, value float64) { f.values[slot] += value }

// FactorTail completes the factorisation.
func (f *Factor) FactorTail() {
	for k := f.interior; k < len(f.panels); k++ {
		f.eliminate(&f.panels[k])
	}
}

// Pivots returns D, which has as many negative entries as the matrix has
// negative eigenvalues. The caller must not change it.
func (f *Factor) Pivots() []float64 { return f.pivots }

// Column passes the entries of L below a pivot to visit.
func (f *Factor) Column(column int, visit func(row int, value float64)) {
	p := &f.panels[f.panelOf[column]]
	k := column - p.first
	for i := k + 1; i < p.width; i++ {
		visit(p.first+i, p.corner[i*p.width+k])
	}
	for i, row := range p.rows {
		visit(int(row), p.below[i*p.width+k])
	}
}
