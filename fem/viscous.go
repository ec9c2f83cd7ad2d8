package fem

import (
	"slices"

	"github.com/james-bowman/sparse"
	"gonum.org/v1/gonum/floats"

	"github.com/taishin-fem/taishin/fem/internal/kernel"
)

// dampingMatrix is the constant part of a Damping, made ready for products and for factorisation.
type dampingMatrix struct {
	structure *Structure
	mass      float64
	// common is the factor that most beams share. all is the members' part of the
	// matrix, and rest is that less common times the linear stiffness.
	common    float64
	all, rest memberDamping
	// columns holds √(2hω)·Mφ. Their dense product is never formed: each is one
	// more equation, a border of the factor.
	columns [][]float64
	// modalRates holds each column's product with the latest velocities.
	modalRates []float64
}

// memberDamping is a sum of the members' stiffnesses, each with its factor.
type memberDamping struct {
	frames       []int
	frameFactors []float64
	links        product
	linkFactors  []float64
	scratch      []float64
	// matrix assembles it.
	matrix func() *sparse.CSR
}

func (s *Structure) newMemberDamping(links []link, factors []float64, less float64) memberDamping {
	var d memberDamping
	for i, f := range s.frames {
		if factor := factors[f.member] - less; factor != 0 {
			d.frames, d.frameFactors = append(d.frames, i), append(d.frameFactors, factor)
		}
	}
	var used []link
	for i, l := range links {
		factor := factors[l.member] * l.traits.Initial
		if i < len(s.links) {
			factor -= less * s.op.stiffness[i]
		}
		if factor != 0 {
			used, d.linkFactors = append(used, l), append(d.linkFactors, factor)
		}
	}
	d.links, d.scratch = newProduct(0, len(used), func(i int) row { return used[i].row }), make([]float64, len(used))
	d.matrix = func() *sparse.CSR {
		return s.assemble(func(member int) float64 { return factors[member] - less }, used, func(i int) float64 { return d.linkFactors[i] })
	}
	return d
}

func (s *Structure) newDampingMatrix(d Damping) *dampingMatrix {
	factors := make([]float64, len(s.members))
	copy(factors, d.Stiffness)
	links := slices.Clone(s.links)
	for i, l := range links[:s.laws] {
		if d.follows(l.member) {
			links[i].traits.Initial = 0
		}
	}
	for i := range s.cores {
		if !d.follows(s.cores[i].member) {
			links = append(links, s.shadows(&s.cores[i])...)
		}
	}
	c := &dampingMatrix{structure: s, mass: d.Mass}
	votes := map[float64]int{}
	for _, f := range s.frames {
		if votes[factors[f.member]]++; votes[factors[f.member]] > votes[c.common] {
			c.common = factors[f.member]
		}
	}
	c.all, c.rest = s.newMemberDamping(links, factors, 0), s.newMemberDamping(links, factors, c.common)
	c.columns, c.modalRates = s.modalColumns(d.Modes), make([]float64, len(d.Modes))
	return c
}

// apply sets force to C·v.
func (c *dampingMatrix) apply(force, v []float64) {
	floats.MulTo(force, c.structure.mass, v)
	floats.Scale(c.mass, force)
	c.add(&c.all, force, v)
}

// resist sets x.viscous to C·x.v at the end of a step from now. Under a rule
// without VA, K·v follows from K·u as v does from u, which saves a product.
func (c *dampingMatrix) resist(now, x *snapshot, rule Rule) {
	if rule.VA != 0 {
		c.apply(x.viscous, x.v)
		return
	}
	s := c.structure
	kernel.Damp(s.size, x.rate, x.viscous, c.common*rule.VU, x.static, now.static, rule.VV, now.rate, c.mass, s.mass, x.v)
	c.add(&c.rest, x.viscous, x.v)
}

// add adds the members' and the modes' forces.
func (c *dampingMatrix) add(members *memberDamping, force, v []float64) {
	for n, i := range members.frames {
		f := &c.structure.frames[i]
		f.Resist(v, f.at, members.frameFactors[n], force)
	}
	clear(members.scratch)
	members.links.add(members.scratch, v)
	floats.Mul(members.scratch, members.linkFactors)
	members.links.addTransposed(force, 1, members.scratch)
	for n, column := range c.columns {
		c.modalRates[n] = floats.Dot(column, v)
		floats.AddScaled(force, c.modalRates[n], column)
	}
}

// terms returns factor·C for a bordered factorisation: eliminating the border of
// [A U; Uᵀ -I/factor] leaves A + factor·U·Uᵀ.
func (c *dampingMatrix) terms(factor float64) []scaled {
	s := c.structure
	border := newAssembler(s.equations+len(c.columns), 0)
	folded := make([]float64, s.size)
	for n, column := range c.columns {
		copy(folded, column)
		s.fold(folded)
		for i, v := range folded[:s.equations] {
			border.Set(s.equations+n, i, v)
		}
		border.Set(s.equations+n, s.equations+n, -1/factor)
	}
	return []scaled{{s.massMatrix, factor * c.mass}, {s.stiffnessMatrix, factor * c.common}, {c.rest.matrix(), factor}, {border.ToCSR(), 1}}
}
