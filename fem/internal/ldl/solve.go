package ldl

// Solve replaces the right-hand side x by the solution.
func (f *Factor) Solve(x []float64) {
	f.Forward(x)
	f.SolveTail(x)
	f.Backward(x)
}

// Forward substitutes through the interior. It leaves in the tail of x the
// right-hand side of the condensed equations.
func (f *Factor) Forward(x []float64) { forward(f.panels[:f.interior], f.whole(x)) }

// SolveTail solves the condensed equations, touching only the tail of x.
func (f *Factor) SolveTail(x []float64) {
	forward(f.panels[f.interior:], f.whole(x))
	backward(f.panels[f.interior:], f.inverse, x)
}

// Backward completes a solution from the interior that Forward left and the
// solved tail.
func (f *Factor) Backward(x []float64) { backward(f.panels[:f.interior], f.inverse, f.whole(x)) }

// whole checks the length of a vector, which the assembly does not.
func (f *Factor) whole(x []float64) []float64 { return x[:len(f.pivots)] }

// InteriorProduct returns the interior's share of aᵀ·A⁻¹·b, given a and b as
// Forward leaves them.
func (f *Factor) InteriorProduct(a, b []float64) float64 {
	sum := 0.0
	for _, p := range f.panels[:f.interior] {
		for i := p.first; i < p.first+p.width; i++ {
			sum += a[i] * b[i] * f.inverse[i]
		}
	}
	return sum
}

func forward(panels []panel, x []float64) {
	if vectorised {
		forwardAVX2(panels, x)
		return
	}
	for k := range panels {
		switch p := &panels[k]; p.width {
		case 6:
			p.forward6(x)
		case 3:
			p.forward3(x)
		default:
			x0, below := x[p.first], p.below[:len(p.rows)]
			for i, row := range p.rows {
				x[row] -= below[i] * x0
			}
		}
	}
}

func backward(panels []panel, inverse, x []float64) {
	if vectorised {
		backwardAVX2(panels, inverse, x)
		return
	}
	for k := len(panels) - 1; k >= 0; k-- {
		switch p := &panels[k]; p.width {
		case 6:
			p.backward6(inverse, x)
		case 3:
			p.backward3(inverse, x)
		default:
			x0, below := x[p.first]*inverse[p.first], p.below[:len(p.rows)]
			for i := len(p.rows) - 1; i >= 0; i-- {
				x0 -= below[i] * x[p.rows[i]]
			}
			x[p.first] = x0
		}
	}
}

func (p *panel) forward3(x []float64) {
	own, c := (*[3]float64)(x[p.first:]), (*[9]float64)(p.corner)
	x0 := own[0]
	x1 := own[1] - c[3]*x0
	x2 := own[2] - c[6]*x0 - c[7]*x1
	own[1], own[2] = x1, x2
	for i, row := range p.rows {
		l := (*[3]float64)(p.below[3*i : 3*i+3])
		x[row] -= l[0]*x0 + l[1]*x1 + l[2]*x2
	}
}

func (p *panel) backward3(inverse, x []float64) {
	own, c, d := (*[3]float64)(x[p.first:]), (*[9]float64)(p.corner), (*[3]float64)(inverse[p.first:])
	x0, x1, x2 := own[0]*d[0], own[1]*d[1], own[2]*d[2]
	for i := len(p.rows) - 1; i >= 0; i-- {
		l, v := (*[3]float64)(p.below[3*i:3*i+3]), x[p.rows[i]]
		x0, x1, x2 = x0-l[0]*v, x1-l[1]*v, x2-l[2]*v
	}
	x1 -= c[7] * x2
	own[0], own[1], own[2] = x0-c[6]*x2-c[3]*x1, x1, x2
}

func (p *panel) forward6(x []float64) {
	own, c := (*[6]float64)(x[p.first:]), (*[36]float64)(p.corner)
	x0 := own[0]
	x1 := own[1] - c[6]*x0
	x2 := own[2] - c[12]*x0 - c[13]*x1
	x3 := own[3] - c[18]*x0 - c[19]*x1 - c[20]*x2
	x4 := own[4] - c[24]*x0 - c[25]*x1 - c[26]*x2 - c[27]*x3
	x5 := own[5] - c[30]*x0 - c[31]*x1 - c[32]*x2 - c[33]*x3 - c[34]*x4
	own[1], own[2], own[3], own[4], own[5] = x1, x2, x3, x4, x5
	below := p.below
	for i, row := range p.rows {
		l := (*[6]float64)(below[6*i : 6*i+6])
		x[row] -= (l[0]*x0 + l[1]*x1) + (l[2]*x2 + l[3]*x3) + (l[4]*x4 + l[5]*x5)
	}
}

func (p *panel) backward6(inverse, x []float64) {
	own, c, d := (*[6]float64)(x[p.first:]), (*[36]float64)(p.corner), (*[6]float64)(inverse[p.first:])
	x0, x1, x2, x3, x4, x5 := own[0]*d[0], own[1]*d[1], own[2]*d[2], own[3]*d[3], own[4]*d[4], own[5]*d[5]
	rows, below := p.rows, p.below
	for i := len(rows) - 1; i >= 0; i-- {
		l, v := (*[6]float64)(below[6*i:6*i+6]), x[rows[i]]
		x0, x1, x2, x3, x4, x5 = x0-l[0]*v, x1-l[1]*v, x2-l[2]*v, x3-l[3]*v, x4-l[4]*v, x5-l[5]*v
	}
	x4 -= c[34] * x5
	x3 = x3 - c[33]*x5 - c[27]*x4
	x2 = x2 - c[32]*x5 - c[26]*x4 - c[20]*x3
	x1 = x1 - c[31]*x5 - c[25]*x4 - c[19]*x3 - c[13]*x2
	x0 = x0 - c[30]*x5 - c[24]*x4 - c[18]*x3 - c[12]*x2 - c[6]*x1
	*own = [6]float64{x0, x1, x2, x3, x4, x5}
}
