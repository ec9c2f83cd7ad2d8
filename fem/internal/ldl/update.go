package ldl

import (
	"cmp"
	"math"
	"slices"
)

// largestPivotChange is the factor by which an update may shrink or grow a
// pivot. Beyond it, cancellation would cost too many digits.
const largestPivotChange = 1e4

// estimateCosts counts operations for tail panel k, whose ancestors are counted.
func (f *Factor) estimateCosts(k int) {
	p := &f.panels[k]
	width, height := float64(p.width), float64(len(p.rows)+p.width)
	f.tailCost += width * height * (height/2 + width + 2)
	f.pathCost[k] = 2 * width * (height + 8)
	if len(p.rows) > 0 {
		f.pathCost[k] += f.pathCost[f.panelOf[p.rows[0]]]
	}
}

// UpdateCost is the work of an Update whose first entry is in the given column,
// as a share of the work of FactorTail. It heeds how far updates have reached so far.
func (f *Factor) UpdateCost(column int) float64 {
	return min(f.pathCost[f.panelOf[column]], cmp.Or(f.usualCost, math.Inf(1))) / f.tailCost
}

// Update turns the factors of A into those of A + alpha·w·wᵀ, by method C1 of
// Gill, Golub, Murray and Saunders (1974) along one path of the elimination
// tree. The entries of w lie in the tail and are coupled in the pattern. If it
// returns false, accuracy was lost and the tail must be factorised anew.
func (f *Factor) Update(alpha float64, columns []int, w []float64) bool {
	for i, column := range columns {
		f.update[column] += w[i]
	}
	first := f.panelOf[slices.Min(columns)]
	for p := &f.panels[first]; ; p = &f.panels[f.panelOf[p.rows[0]]] {
		if !f.updatePanel(p, &alpha) {
			clear(f.update)
			return false
		}
		if f.fades(p.rows, alpha) {
			cost := f.pathCost[first]
			if len(p.rows) > 0 {
				cost -= f.pathCost[f.panelOf[p.rows[0]]]
			}
			f.usualCost = (7*cmp.Or(f.usualCost, cost) + cost) / 8
			return true
		}
	}
}

// fades reports whether what is left of an update is below rounding, and if so
// drops it. In a time step, inertia keeps a change from being felt far away.
func (f *Factor) fades(rows []int32, alpha float64) bool {
	for _, row := range rows {
		if w := f.update[row]; !(math.Abs(alpha*w*w*f.inverse[row]) < 1e-17) {
			return false
		}
	}
	for _, row := range rows {
		f.update[row] = 0
	}
	return true
}

func (f *Factor) updatePanel(p *panel, alpha *float64) bool {
	var head, beta [maxWidth]float64
	w, width := f.update, p.width
	for i := range width {
		column := p.first + i
		head[i] = updateRow(p.corner[i*width:][:i], w[column], &head, &beta)
		w[column] = 0
		pivot := f.pivots[column] + *alpha*head[i]*head[i]
		if change := math.Abs(pivot * f.inverse[column]); !(change > 1/largestPivotChange && change < largestPivotChange) {
			return false
		}
		inverse := 1 / pivot
		beta[i] = *alpha * head[i] * inverse
		*alpha *= f.pivots[column] * inverse
		f.pivots[column], f.inverse[column] = pivot, inverse
	}
	for i, row := range p.rows {
		w[row] = updateRow(p.below[i*width:][:width], w[row], &head, &beta)
	}
	return true
}

func updateRow(l []float64, w float64, head, beta *[maxWidth]float64) float64 {
	h, b := head[:len(l)], beta[:len(l)]
	for k, v := range l {
		w -= h[k] * v
		l[k] = v + b[k]*w
	}
	return w
}
