package ldl

import (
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
// as a share of the work of FactorTail.
func (f *Factor) UpdateCost(column int) float64 {
	return f.pathCost[f.panelOf[column]] / f.tailCost
}

// Update turns the factors of A into those of A + alpha·w·wᵀ, by method C1 of
// Gill, Golub, Murray and Saunders (1974) along one path of the elimination
// tree. The entries of w lie in the tail and are coupled in the pattern. If it
// returns false, accuracy was lost and the tail must be factorised anew.
func (f *Factor) Update(alpha float64, columns []int, w []float64) bool {
	for i, column := range columns {
		f.update[column] += w[i]
	}
	for p := &f.panels[f.panelOf[slices.Min(columns)]]; ; p = &f.panels[f.panelOf[p.rows[0]]] {
		if !f.updatePanel(p, &alpha) {
			clear(f.update)
			return false
		}
		if len(p.rows) == 0 {
			return true
		}
	}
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
