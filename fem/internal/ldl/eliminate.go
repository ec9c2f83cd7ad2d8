package ldl

import "math"

// eliminate factorises one panel and subtracts it from those to its right.
func (f *Factor) eliminate(p *panel) {
	w := p.width
	scaled := f.scratch[:len(p.below)] // L·D
	pivots, inverse := f.pivots[p.first:][:w], f.inverse[p.first:][:w]
	var row [maxWidth]float64
	for i := range w {
		l := p.corner[i*w:][:i+1]
		p.substitute(l[:i], row[:i], inverse)
		pivot := l[i]
		for k, v := range l[:i] {
			pivot -= v * row[k]
		}
		pivots[i] = f.nonzero(pivot, p.first+i)
		if inverse[i] = 1 / pivots[i]; f.Semidefinite && pivot <= 1e-11*f.size[p.first+i] {
			pivots[i], inverse[i] = 0, 0
		}
	}
	if w == maxWidth {
		p.substitute6(scaled, (*[maxWidth]float64)(inverse))
	} else {
		for at := 0; at < len(p.below); at += w {
			p.substitute(p.below[at:at+w], scaled[at:at+w], inverse)
		}
	}
	for from := 0; from < len(p.rows); {
		from = f.subtract(p, scaled, from)
	}
}

// nonzero replaces a pivot that rounding cannot tell from zero by one of the
// size of that rounding. A solution then shows the null vector, magnified.
func (f *Factor) nonzero(pivot float64, column int) float64 {
	least := 1e-17 * f.size[column]
	if math.Abs(pivot) > least {
		return pivot
	}
	return max(least, 1e-100)
}

// substitute turns a row of the matrix into that row of L, and of L·D in scaled.
func (p *panel) substitute(row, scaled, inverse []float64) {
	for j, v := range row {
		for k, l := range p.corner[j*p.width:][:j] {
			v -= scaled[k] * l
		}
		scaled[j], row[j] = v, v*inverse[j]
	}
}

// substitute6 is substitute for every row below a corner six wide.
func (p *panel) substitute6(scaled []float64, d *[maxWidth]float64) {
	c := (*[36]float64)(p.corner)
	for at := 0; at < len(p.below); at += maxWidth {
		r, s := (*[6]float64)(p.below[at:]), (*[6]float64)(scaled[at:])
		s0 := r[0]
		s1 := r[1] - c[6]*s0
		s2 := r[2] - c[12]*s0 - c[13]*s1
		s3 := r[3] - c[18]*s0 - c[19]*s1 - c[20]*s2
		s4 := r[4] - c[24]*s0 - c[25]*s1 - c[26]*s2 - c[27]*s3
		s5 := r[5] - c[30]*s0 - c[31]*s1 - c[32]*s2 - c[33]*s3 - c[34]*s4
		s[0], s[1], s[2], s[3], s[4], s[5] = s0, s1, s2, s3, s4, s5
		r[0], r[1], r[2], r[3], r[4], r[5] = s0*d[0], s1*d[1], s2*d[2], s3*d[3], s4*d[4], s5*d[5]
	}
}

// subtract takes p's share from the panel that holds the column p.rows[from].
// It returns the index of p's first row beyond that panel.
func (f *Factor) subtract(p *panel, scaled []float64, from int) int {
	t := &f.panels[f.panelOf[p.rows[from]]]
	var places [maxWidth]int
	columns := places[:0]
	for _, row := range p.rows[from:] {
		if int(row) >= t.first+t.width {
			break
		}
		columns = append(columns, int(row)-t.first)
	}
	// The target's rows follow its corner, so one offset serves for both.
	offsets, place := f.offsets[:0], 0
	for _, column := range columns {
		offsets = append(offsets, int32(column*t.width))
	}
	for _, row := range p.rows[from+len(columns):] {
		for t.rows[place] != row {
			place++
		}
		offsets = append(offsets, int32((t.width+place)*t.width))
	}
	w, dst := p.width, t.corner[:len(t.corner)+len(t.below)]
	below, scaled := p.below[from*w:], scaled[from*w:]
	if vectorised && t.width == maxWidth && w == maxWidth {
		subtractBlock(dst, offsets, columns, below, scaled)
		return from + len(columns)
	}
	for i, offset := range offsets {
		subtractRow(dst[offset:], columns, below[i*w:][:w], scaled)
	}
	return from + len(columns)
}

// subtractBlock is subtractRow for all rows at once, where both panels are six wide.
func subtractBlock(dst []float64, offsets []int32, columns []int, below, scaled []float64) {
	var block [maxWidth * maxWidth]float64
	for j, column := range columns {
		for k, v := range scaled[j*maxWidth:][:maxWidth] {
			block[k*maxWidth+column] = v
		}
	}
	subtractBlockAVX2(dst, offsets, below, &block)
}

// subtractRow subtracts from dst[columns[j]] the product of l and row j of scaled.
func subtractRow(dst []float64, columns []int, l, scaled []float64) {
	switch len(l) {
	case 6:
		l0, l1, l2, l3, l4, l5 := l[0], l[1], l[2], l[3], l[4], l[5]
		for j, column := range columns {
			s := (*[6]float64)(scaled[6*j:])
			dst[column] -= (l0*s[0] + l1*s[1]) + (l2*s[2] + l3*s[3]) + (l4*s[4] + l5*s[5])
		}
	case 3:
		l0, l1, l2 := l[0], l[1], l[2]
		for j, column := range columns {
			s := (*[3]float64)(scaled[3*j:])
			dst[column] -= l0*s[0] + l1*s[1] + l2*s[2]
		}
	default:
		for j, column := range columns {
			dst[column] -= l[0] * scaled[j]
		}
	}
}
