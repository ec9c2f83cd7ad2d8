package hysteresis

import (
	"slices"

	"github.com/taishin-fem/taishin/hysteresis/internal/kernel"
)

// block is how many fibres a kernel takes at once.
const block = 8

// batch holds fibres in the kernels' blocks. The last block is filled with
// fibres of no area.
type batch struct {
	count         int
	places, state []float64 // -Y, Z and Area; the law's own fields
}

func newBatch(fibres []Fibre, start ...float64) batch {
	var b batch
	for chunk := range slices.Chunk(fibres, block) {
		var places [3][block]float64
		for i, f := range chunk {
			places[0][i], places[1][i], places[2][i] = -f.Y, f.Z, f.Area
		}
		b.count, b.places = b.count+block, slices.Concat(b.places, places[0][:], places[1][:], places[2][:])
		for _, value := range start {
			b.state = append(b.state, slices.Repeat([]float64{value}, block)...)
		}
	}
	return b.clone()
}

func (b batch) clone() batch {
	b.state = slices.Clone(b.state)
	return b
}

type concreteFibres struct {
	batch
	initial, peak, fc, falling, last, residual float64
}

func newConcreteFibres(l KentPark, fibres []Fibre) Fibres {
	initial := 2 * l.Peak.secant()
	return &concreteFibres{newBatch(fibres, 0, 0, initial), initial, l.Peak.Deformation, l.Peak.Force, l.Peak.slopeTo(l.Residual),
		l.Residual.Deformation, l.Residual.Force}
}

func (c *concreteFibres) Trial(e [3]float64, sum *Resultants) {
	sum.add(kernel.ConcreteTrial(c.count, c.places, c.state, e[0], e[1], e[2], c.initial, c.peak, 1/c.peak, c.fc, c.falling, c.last, c.residual))
}

func (c *concreteFibres) Commit(e [3]float64) {
	kernel.ConcreteCommit(c.count, c.places, c.state, e[0], e[1], e[2], c.initial, c.peak, 1/c.peak, c.fc, c.falling, c.last, c.residual)
}

func (c *concreteFibres) Clone() Fibres {
	copied := *c
	copied.batch = c.clone()
	return &copied
}

// steelFibres keeps, for each fibre, both the branch that it is on and the one
// that a reversal would start, so that a trial only chooses between them.
type steelFibres struct {
	batch
	law MenegottoPinto
}

func newSteelFibres(l MenegottoPinto, fibres []Fibre) Fibres {
	yield := l.Fy / l.E
	return &steelFibres{newBatch(fibres, 0, 0, 1, 0, 0, 1/yield, l.R0, 1/l.R0, 1/yield, l.R0, 1/l.R0, -yield, yield, 0, 0), l}
}

func (s *steelFibres) Trial(e [3]float64, sum *Resultants) {
	kernel.SteelSharpen(s.count, s.places, s.state, e[0], e[1], e[2])
	kernel.SteelRaise(s.count, s.state)
	sum.add(kernel.SteelTrial(s.count, s.places, s.state, e[0], e[1], e[2], s.law.E, s.law.Ratio))
}

func (s *steelFibres) Commit(e [3]float64) {
	l := s.law
	kernel.SteelCommit(s.count, s.places, s.state, e[0], e[1], e[2], 1/l.E, l.Ratio, 1/(1-l.Ratio), l.Fy/l.E, l.R0, l.CR1, l.CR2*l.Fy/l.E)
}

func (s *steelFibres) Clone() Fibres { return &steelFibres{s.clone(), s.law} }
