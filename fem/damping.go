package fem

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/james-bowman/sparse"
	"gonum.org/v1/gonum/floats"

	"github.com/taishin-fem/taishin/fem/internal/kernel"
	"github.com/taishin-fem/taishin/fem/internal/product"
)

// Damping is a damping matrix:
//
//	C = Mass·M + Σ Stiffness[e]·K0(e) + Σ 2hω·Mφ·(Mφ)ᵀ
//
// K0(e) is member e's initial material stiffness, and the last sum is over Modes. It
// also has the cross terms of close modes: see [Mixture].
type Damping struct {
	Mass      float64
	Stiffness []float64 // by member; nil for none
	Modes     []Mode
	// Tangent marks, by member, those whose term has in place of K0 the tangent at the
	// end of the step before, less any negative part of it. It is nil for none, and
	// the matrix is then constant.
	Tangent []bool
}

func (d Damping) factor(member int) float64 {
	if d.Stiffness == nil {
		return 0
	}
	return d.Stiffness[member]
}

// follows reports whether a member has damping that follows its tangent.
func (d Damping) follows(member int) bool {
	return d.Tangent != nil && d.Tangent[member] && d.factor(member) != 0
}

// initial returns the damping of the unloaded structure, as a constant one.
func (d Damping) initial() Damping {
	d.Tangent = nil
	return d
}

// FitRayleigh returns the a0 and a1 with which a0·M + a1·K has the given ratios
// at the given periods. It refuses a negative a1, which would feed energy into
// the high modes. The a0 may be negative: see [Structure.CheckDamping].
func FitRayleigh(periods, ratios [2]float64) (a0, a1 float64, err error) {
	if !isAmount(periods[0], periods[1], 1/periods[0], 1/periods[1], ratios[0], ratios[1]) {
		return 0, 0, errors.New("the periods must be positive, and the ratios zero or positive")
	}
	if periods[0] < periods[1] {
		periods, ratios = [2]float64{periods[1], periods[0]}, [2]float64{ratios[1], ratios[0]}
	}
	if periods[1] > periods[0]*(1-1e-6) {
		return 0, 0, fmt.Errorf("both periods are %.4g s; Rayleigh damping needs two different ones", periods[0])
	}
	w1, w2, h1, h2 := 2*math.Pi/periods[0], 2*math.Pi/periods[1], ratios[0], ratios[1]
	difference := func(a, b float64) float64 {
		if math.Abs(a-b) < 1e-9*a {
			return 0
		}
		return 2 * (a - b) / (w2*w2 - w1*w1)
	}
	a0, a1 = w1*w2*difference(h1*w2, h2*w1), difference(h2*w2, h1*w1)
	if a1 < 0 {
		return 0, 0, fmt.Errorf(
			"a Rayleigh damping of %.3g%% at %.4g s and %.3g%% at %.4g s is negative above %.3g Hz, where it would feed energy in; "+
				"raise the ratio at %.4g s to %.3g%% or more, choose other modes, or use {type: strain-energy}",
			100*h1, periods[0], 100*h2, periods[1], math.Sqrt(-a0/a1)/(2*math.Pi), periods[1], 100*h1*w1/w2)
	}
	return a0, a1, nil
}

// CheckDamping reports a damping matrix that does not fit the structure, or
// that would feed energy into some movement.
func (s *Structure) CheckDamping(d Damping) error {
	if d.Stiffness != nil && len(d.Stiffness) != len(s.members) {
		return fmt.Errorf("the damping has %d stiffness factors for %d members", len(d.Stiffness), len(s.members))
	}
	if d.Tangent != nil && len(d.Tangent) != len(s.members) {
		return fmt.Errorf("the damping has %d marks of the tangent for %d members", len(d.Tangent), len(s.members))
	}
	if !isAmount(d.Stiffness...) || !isAmount(math.Abs(d.Mass)) {
		return errors.New("the damping's factors must be finite, and those of stiffness zero or positive")
	}
	for _, m := range d.Modes {
		if len(m.shape) != s.size || !isAmount(m.Damping) {
			return errors.New("the damping's modes must be this structure's, with ratios of zero or more")
		}
	}
	if d.Mass >= 0 {
		return nil
	}
	if slices.Contains(d.Tangent, true) {
		return fmt.Errorf("the damping has a negative mass factor (%.4g), which would feed energy in once the tangent has fallen; "+
			"lower the ratio at the shorter period, or keep the initial stiffness", d.Mass)
	}
	// A trace of all stiffness keeps the matrix regular where members are left out.
	k, trace := s.actingStiffness(), 1e-9*floats.Max(append([]float64{1e-9}, d.Stiffness...))
	floats.Scale(trace, k)
	t := s.newTangent(0)
	t.factorise(k, scaled{s.stiffnessMatrix, trace}, scaled{s.massMatrix, d.Mass}, scaled{s.newDampingMatrix(d).all.matrix(), 1})
	if i := s.unstable(t); i >= 0 {
		return fmt.Errorf("the damping has a negative mass factor (%.4g) that would feed energy into the long-period movement of %s; "+
			"lower the ratio at the shorter period, exclude fewer elements, or use {type: strain-energy}", d.Mass, s.describe(i))
	}
	return nil
}

// DampingRatio returns the ratio that d gives a vibration of the given period
// in the shape of the displacements among values, at the initial stiffness.
func (s *Structure) DampingRatio(d Damping, values []float64, period float64) float64 {
	u, force := values[s.layout.displacement:][:s.size], make([]float64, s.size)
	s.newDampingMatrix(d.initial()).apply(force, u)
	return floats.Dot(u, force) * period / (4 * math.Pi * s.massProduct(u, u))
}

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
	links        product.Matrix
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
	d.links, d.scratch = product.New(0, len(used), func(i int) row { return used[i].row }), make([]float64, len(used))
	d.matrix = func() *sparse.CSR {
		frameFactor := func(member int) float64 { return factors[member] - less }
		return s.assemble(frameFactor, used, func(i int) float64 { return d.linkFactors[i] })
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
		votes[factors[f.member]]++
		if votes[factors[f.member]] > votes[c.common] {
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
	members.links.Add(members.scratch, v)
	floats.Mul(members.scratch, members.linkFactors)
	members.links.AddTransposed(force, 1, members.scratch)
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
	return []scaled{
		{s.massMatrix, factor * c.mass}, {s.stiffnessMatrix, factor * c.common}, {c.rest.matrix(), factor}, {border.ToCSR(), 1},
	}
}
