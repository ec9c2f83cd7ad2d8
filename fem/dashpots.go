package fem

import (
	"math"

	"gonum.org/v1/gonum/blas"
	"gonum.org/v1/gonum/blas/blas64"
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/lapack"
	"gonum.org/v1/gonum/lapack/lapack64"
)

// tangentDashpots is the part of the damping that follows the last committed tangent.
// A dashpot stands beside each such law and core. It keeps its size through a step,
// so that the step's equations are as smooth as without it, and it joins the factors
// as a stiffness of VU times its size.
type tangentDashpots struct {
	state       *State
	factors     []float64 // by member
	laws, cores []int
	// size and total are laid out as a tangent. total adds the dashpots to a stiffness.
	size, total []float64
	// By port: a rate, and the dashpots' forces in the trial and in the committed state.
	rate, force, committed []float64
	clipper                clipper
}

// newTangentDashpots returns nil if no nonlinear part has such damping.
func newTangentDashpots(st *State, damping Damping) *tangentDashpots {
	s := st.structure
	d := &tangentDashpots{state: st, factors: damping.Stiffness}
	for i, l := range s.links[:s.laws] {
		if damping.follows(l.member) {
			d.laws = append(d.laws, i)
		}
	}
	mostPorts := 0
	for i, c := range s.cores {
		if damping.follows(c.member) {
			d.cores, mostPorts = append(d.cores, i), max(mostPorts, len(c.Ports))
		}
	}
	if d.laws == nil && d.cores == nil {
		return nil
	}
	d.size, d.total = make([]float64, s.stiffnesses), make([]float64, s.stiffnesses)
	d.rate, d.force, d.committed = make([]float64, s.ports), make([]float64, s.ports), make([]float64, s.ports)
	d.clipper = newClipper(mostPorts)
	d.resize(st.now, d.rate)
	return d
}

// resize takes the sizes from x, whose laws have the given rates and are yet to be
// committed. A law counts with no less than zero and no more than its initial
// stiffness, so that a falling branch feeds in no energy and a contact does not stick.
func (d *tangentDashpots) resize(x *snapshot, rates []float64) {
	s := d.state.structure
	for _, i := range d.laws {
		l, k := &s.links[i], x.tangent[i]
		if l.isDamper() {
			k = d.state.laws[i].Trial(x.deformation[i], rates[i]).Stiffness
		}
		d.size[i] = d.factors[l.member] * min(max(k, 0), l.traits.Initial)
	}
	for _, i := range d.cores {
		c := &s.cores[i]
		c.symmetrise(d.size, x.tangent)
		d.clipper.clip(c.matrix(d.size), c.Acting, len(c.Ports))
		floats.Scale(d.factors[c.member], c.matrix(d.size))
	}
}

// addProduct adds scale times the dashpots' forces at the ports' rates to dst.
func (d *tangentDashpots) addProduct(dst []float64, scale float64, rates []float64) {
	for _, i := range d.laws {
		dst[i] += scale * d.size[i] * rates[i]
	}
	for _, i := range d.cores {
		d.state.structure.cores[i].addProduct(dst, scale, d.size, rates)
	}
}

// resist adds scale times the dashpots' forces at the velocities v to dst. Beforehand
// it sets the ports' forces to keep times the committed ones.
func (d *tangentDashpots) resist(dst []float64, scale float64, v []float64, keep float64) {
	ports := &d.state.structure.op.ports
	clear(d.rate)
	ports.Add(d.rate, v)
	floats.ScaleTo(d.force, keep, d.committed)
	d.addProduct(d.force, 1, d.rate)
	ports.AddTransposed(dst, scale, d.force)
}

// predict mends an unbalance r that has counted on VV times the committed damping
// forces, which the dashpots of the step before have made.
func (d *tangentDashpots) predict(r []float64, rule Rule, scratch []float64) {
	now := d.state.now
	floats.ScaleTo(scratch, rule.VV, now.v)
	floats.AddScaled(scratch, rule.VA, now.a)
	d.resist(r, -1, scratch, -rule.VV)
}

func (d *tangentDashpots) commit(x *snapshot, rates []float64) {
	copy(d.committed, d.force)
	d.resize(x, rates)
}

// withDashpots returns the ports' stiffness as the factors are to hold it.
func (y *System) withDashpots() []float64 {
	d := y.dashpots
	if d == nil {
		return y.stiffness
	}
	return floats.AddScaledTo(d.total, y.stiffness, y.step.Rule.VU, d.size)
}

// clipper takes the negative eigenvalues out of small symmetric matrices, without allocating.
type clipper struct {
	scaled, scales, values, work []float64
}

func newClipper(n int) clipper {
	return clipper{scaled: make([]float64, n*n), scales: make([]float64, n), values: make([]float64, n), work: make([]float64, 8*n)}
}

// clip works on k over the diagonal of a reference matrix, so that the units do not matter.
func (c *clipper) clip(k, reference []float64, n int) {
	for i := range n {
		c.scales[i] = 1
		if reference[i*n+i] > 0 {
			c.scales[i] = math.Sqrt(reference[i*n+i])
		}
	}
	scaled := blas64.Symmetric{Uplo: blas.Upper, N: n, Stride: n, Data: c.scaled[:n*n]}
	fill := func(shift float64) {
		for i := range n {
			for j := range n {
				scaled.Data[i*n+j] = k[i*n+j] / (c.scales[i] * c.scales[j])
			}
			scaled.Data[i*n+i] += shift
		}
	}
	// The shift lets a rigid movement or a release pass, whose eigenvalue is zero.
	fill(1e-12)
	if _, definite := lapack64.Potrf(scaled); definite {
		return
	}
	fill(0)
	clear(k)
	if !lapack64.Syev(lapack.EVCompute, scaled, c.values[:n], c.work, len(c.work)) {
		return
	}
	for m, value := range c.values[:n] {
		for i := 0; i < n && value > 0; i++ {
			for j := range n {
				k[i*n+j] += value * scaled.Data[i*n+m] * scaled.Data[j*n+m] * c.scales[i] * c.scales[j]
			}
		}
	}
}
