package fem

import (
	"slices"

	"github.com/james-bowman/sparse"

	"github.com/taishin-fem/taishin/fem/internal/ldl"
)

// updatesBetweenFactorisations bounds the rounding that rank-one updates pile up.
const updatesBetweenFactorisations = 2000

// scaled is a constant matrix with its factor in a sum.
type scaled struct {
	matrix *sparse.CSR
	factor float64
}

// tangent keeps the factors of a constant matrix plus k·b·bᵀ for each port b, and
// Bᵀ·k·B for each core.
type tangent struct {
	*ldl.Factor
	ports []portPattern
	cores []corePattern
	used  []float64 // the k that the factors hold
	since int       // updates since the tail was factorised
	work  Work
	// kept is the tail without the cores, which change far more often than keptPorts.
	kept, keptPorts []float64
}

type portPattern struct {
	columns          []int
	vector, products []float64
	slots            []int
	first            int // of the columns
}

// Work counts what an analysis has cost.
type Work struct {
	Iterations int
	// Substitutions are those through the whole factor.
	Substitutions int
	// Factorisations are of the whole matrix, and Partial ones of the part that
	// the nonlinear laws reach. Updates are of rank one.
	Factorisations, Partial, Updates int
}

func (s *Structure) newTangent(border int) *tangent {
	t := &tangent{Factor: ldl.New(s.symbolic, border), ports: make([]portPattern, s.ports), used: make([]float64, s.stiffnesses)}
	for i, l := range s.links[:s.ports] {
		p := &t.ports[i]
		for a, u := range l.free {
			p.columns, p.vector = append(p.columns, u.Variable), append(p.vector, u.Factor)
			for _, v := range l.free[:a+1] {
				p.slots, p.products = append(p.slots, t.Slot(u.Variable, v.Variable)), append(p.products, u.Factor*v.Factor)
			}
		}
		if len(p.columns) > 0 {
			p.first = slices.Min(p.columns)
		}
	}
	for i := range s.cores {
		t.cores = append(t.cores, t.newCorePattern(s, &s.cores[i]))
	}
	return t
}

// corePattern is a core's ports over the equations that they reach.
type corePattern struct {
	*core
	columns []float64 // for each equation, its factor in each port
	slots   []int     // of the lower triangle, row by row
	product []float64
}

func (t *tangent) newCorePattern(s *Structure, c *core) corePattern {
	n := len(c.Ports)
	p := corePattern{core: c, product: make([]float64, n)}
	var equations []int
	for k, l := range s.links[c.first:][:n] {
		for _, term := range l.free {
			at := slices.Index(equations, term.Variable)
			if at < 0 {
				at, equations, p.columns = len(equations), append(equations, term.Variable), append(p.columns, make([]float64, n)...)
			}
			p.columns[at*n+k] += term.Factor
		}
	}
	for a, i := range equations {
		for _, j := range equations[:a+1] {
			p.slots = append(p.slots, t.Slot(i, j))
		}
	}
	return p
}

func (t *tangent) addCore(p *corePattern, k []float64) {
	n, slots := len(p.product), p.slots
	if n == 6 {
		t.addSpaceBeam(p, (*[36]float64)(k))
		return
	}
	for a := 0; a < len(p.columns); a += n {
		for i := range p.product {
			p.product[i] = shortDot(p.columns[a:a+n], k[i*n:])
		}
		for b := 0; b <= a; b += n {
			t.AddAt(slots[0], shortDot(p.product, p.columns[b:]))
			slots = slots[1:]
		}
	}
}

func shortDot(a, b []float64) (sum float64) {
	for i, v := range b[:len(a)] {
		sum += a[i] * v
	}
	return sum
}

// addSpaceBeam is addCore for six ports, with the sums written out.
func (t *tangent) addSpaceBeam(p *corePattern, k *[36]float64) {
	slots := p.slots
	for a := 0; a < len(p.columns); a += 6 {
		c := (*[6]float64)(p.columns[a:])
		row := func(i int) float64 {
			r := (*[6]float64)(k[6*i:])
			return (r[0]*c[0] + r[1]*c[1]) + (r[2]*c[2] + r[3]*c[3]) + (r[4]*c[4] + r[5]*c[5])
		}
		p0, p1, p2, p3, p4, p5 := row(0), row(1), row(2), row(3), row(4), row(5)
		for b, slot := range slots[:a/6+1] {
			o := (*[6]float64)(p.columns[6*b : 6*b+6])
			t.AddAt(slot, (o[0]*p0+o[1]*p1)+(o[2]*p2+o[3]*p3)+(o[4]*p4+o[5]*p5))
		}
		slots = slots[a/6+1:]
	}
}

// factorise starts from nothing.
func (t *tangent) factorise(k []float64, terms ...scaled) {
	t.Reset()
	for _, term := range terms {
		if term.factor == 0 {
			continue
		}
		raw := term.matrix.RawMatrix()
		for i := range raw.I {
			for at := raw.Indptr[i]; at < raw.Indptr[i+1]; at++ {
				t.Add(i, raw.Ind[at], term.factor*raw.Data[at])
			}
		}
	}
	t.Condense()
	t.keptPorts = t.keptPorts[:0]
	t.factoriseTail(k)
	t.work.Factorisations++
}

func (t *tangent) factoriseTail(k []float64) {
	if ports := k[:len(t.ports)]; len(ports) > 0 && slices.Equal(ports, t.keptPorts) {
		copy(t.Tail(), t.kept)
	} else {
		t.ResetTail()
		for i := range t.ports {
			for p, n := &t.ports[i], 0; k[i] != 0 && n < len(p.slots); n++ {
				t.AddAt(p.slots[n], k[i]*p.products[n])
			}
		}
		if t.cores != nil {
			t.kept, t.keptPorts = append(t.kept[:0], t.Tail()...), append(t.keptPorts[:0], ports...)
		}
	}
	for i := range t.cores {
		t.addCore(&t.cores[i], t.cores[i].matrix(k))
	}
	t.FactorTail()
	copy(t.used, k)
	t.since = 0
}

// set changes the ports' stiffness to k by the cheapest means.
func (t *tangent) set(k []float64) {
	cost := 0.0
	if n := len(t.ports); !slices.Equal(k[n:], t.used[n:]) {
		cost = 2
	}
	for i, used := range t.used[:len(t.ports)] {
		if p := &t.ports[i]; k[i] != used && p.columns != nil {
			cost += t.UpdateCost(p.first)
		}
	}
	if cost > 0 && (cost > 1 || t.since > updatesBetweenFactorisations+len(t.ports) || !t.update(k)) {
		t.factoriseTail(k)
		t.work.Partial++
	}
}

// update stiffens before it softens, so that no pivot passes near zero on the way.
func (t *tangent) update(k []float64) bool {
	for _, sign := range [...]float64{1, -1} {
		for i, used := range t.used[:len(t.ports)] {
			if p := &t.ports[i]; sign*(k[i]-used) > 0 && p.columns != nil {
				if !t.Update(k[i]-used, p.columns, p.vector) {
					return false
				}
				t.used[i] = k[i]
				t.since++
				t.work.Updates++
			}
		}
	}
	return true
}

// negative returns the number of negative eigenvalues.
func (t *tangent) negative() int {
	count := 0
	for _, pivot := range t.Pivots() {
		if pivot < 0 {
			count++
		}
	}
	return count
}
