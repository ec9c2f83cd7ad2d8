package fem

import (
	"math"

	"github.com/taishin-fem/taishin/element"
)

// core is an element's core, with its places in the structure's vectors.
type core struct {
	*element.Core
	member int
	// first is its first link. block is where its tangent starts, after the
	// ports' own entries.
	first, block int
	own, owned   int // where its own load starts, and its length
	gauge        int // its first, among the cores' gauges
	ends         int // where a beam's end forces start among the cores' reports; else -1
}

func (c *core) ports(x []float64) []float64  { return x[c.first : c.first+len(c.Ports)] }
func (c *core) matrix(k []float64) []float64 { return k[c.block : c.block+len(c.Material)] }
func (c *core) load(l loadParts) []float64   { return l.own[c.own : c.own+c.owned] }

// addProduct adds scale times its block of k, times its ports of x, to its ports of dst.
func (c *core) addProduct(dst []float64, scale float64, k, x []float64) {
	x, k = c.ports(x), c.matrix(k)
	dst = c.ports(dst)
	for i := range dst {
		sum := 0.0
		for j, v := range k[i*len(x):][:len(x)] {
			sum += v * x[j]
		}
		dst[i] += scale * sum
	}
}

// symmetrise sets its block of dst to the symmetric part of that of k. Friction
// couples one way only, and half of that both ways would pass for a negative
// stiffness, so it is left out.
func (c *core) symmetrise(dst, k []float64) {
	dst, k = c.matrix(dst), c.matrix(k)
	n := len(c.Ports)
	for i := range n {
		for j := range i + 1 {
			mean := (k[i*n+j] + k[j*n+i]) / 2
			if c.Skew && !c.Turns && k[i*n+j]*k[j*n+i] == 0 {
				mean = 0
			}
			dst[i*n+j], dst[j*n+i] = mean, mean
		}
	}
}

// placeCores gives each core its places, once the links are in order.
func (s *Structure) placeCores(firstLink int) {
	s.stiffnesses = s.ports
	for i := range s.cores {
		c := &s.cores[i]
		c.first, c.block, c.own, c.gauge, c.ends = c.first+firstLink, s.stiffnesses, s.ownLoads, s.gauges, -1
		if load := s.members[c.member].load; load != nil {
			_, own := load(element.SpanLoad{})
			c.owned = len(own)
		}
		if s.members[c.member].span != nil {
			c.ends = s.coreEnds
			s.coreEnds += 2 * len(s.freedoms)
		}
		for k, f := range c.Freedoms {
			s.members[c.member].links[f] = c.first + k
		}
		s.stiffnesses, s.ownLoads, s.gauges = s.stiffnesses+len(c.Material), s.ownLoads+c.owned, s.gauges+len(c.Gauges)
		s.turns, s.skew = s.turns || c.Turns, s.skew || c.Skew
	}
}

// report sets the gauges and the end forces of the cores.
func (st *State) report(x *snapshot) {
	s := st.structure
	s.reportStrokes(x)
	st.team.do(reporting, x)
	for _, w := range s.sways {
		for k := 1; k < s.model.Dimension && s.members[w.member].span != nil; k++ {
			x.values[s.endPlace(w.member, k)] -= x.force[w.across+k-1]
			x.values[s.endPlace(w.member, len(s.freedoms)+k)] += x.force[w.across+k-1]
		}
	}
}

// shadows returns links whose initial stiffnesses sum to the core's material
// stiffness, by an LDLᵀ of that. They stand for it in the damping matrix.
func (s *Structure) shadows(c *core) []link {
	n := len(c.Ports)
	k := append([]float64(nil), c.Material...)
	var links []link
	for p := range n {
		pivot := k[p*n+p]
		if !(pivot > 1e-12*math.Abs(c.Material[p*n+p])) {
			continue
		}
		l := link{member: c.member}
		l.traits.Initial = pivot
		for i := p; i < n; i++ {
			factor := k[p*n+i] / pivot
			l.row, l.free = l.row.plus(factor, s.links[c.first+i].row), l.free.plus(factor, s.links[c.first+i].free)
			for j := p; i > p && j < n; j++ {
				k[i*n+j] -= factor * k[p*n+j]
			}
		}
		links = append(links, l)
	}
	return links
}
