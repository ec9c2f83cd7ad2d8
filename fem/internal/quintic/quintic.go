// Package quintic holds the polynomials that describe the forces along a beam.
// Loads give cubics, and the inertia of a cubic shape gives quintics.
package quintic

// Poly holds the coefficients of the rising powers.
type Poly [6]float64

// At returns its value.
func (p *Poly) At(x float64) float64 {
	return p[0] + x*(p[1]+x*(p[2]+x*(p[3]+x*(p[4]+x*p[5]))))
}

// Add adds scale times a polynomial with these coefficients.
func (p *Poly) Add(scale float64, coefficients []float64) {
	for i, c := range coefficients {
		p[i] += scale * c
	}
}

// Integral returns the integral from zero of a quartic.
func (p Poly) Integral() (sum Poly) {
	for i, c := range p[:len(p)-1] {
		sum[i+1] = c / float64(i+1)
	}
	return sum
}

// Lagrange returns the polynomial that is 1 at places[k] and 0 at the others.
func Lagrange(places []float64, k int) Poly {
	p := Poly{1}
	for n, at := range places {
		if n == k {
			continue
		}
		var product Poly
		copy(product[1:], p[:])
		product.Add(-at, p[:])
		p = Poly{}
		p.Add(1/(places[k]-at), product[:])
	}
	return p
}

// Turns returns the places between two others where its slope changes sign, in order.
func (p *Poly) Turns(from, to float64) (places [4]float64, count int) {
	var slope Poly
	for i, c := range p[1:] {
		slope[i] = float64(i+1) * c
	}
	if slope == (Poly{slope[0]}) {
		return places, 0
	}
	// Between its own turns, the slope has one root at most.
	bounds, n := slope.Turns(from, to)
	bounds[n] = to
	for _, end := range bounds[:n+1] {
		if (slope.At(from) < 0) != (slope.At(end) < 0) {
			places[count] = slope.root(from, end)
			count++
		}
		from = end
	}
	return places, count
}

// root halves an interval in which the sign changes. The error of a value at a
// turn is the square of that of its place, so half the digits will do.
func (p *Poly) root(low, high float64) float64 {
	rises := p.At(low) < 0
	for high-low > 1e-8 {
		middle := (low + high) / 2
		if (p.At(middle) < 0) == rises {
			low = middle
		} else {
			high = middle
		}
	}
	return (low + high) / 2
}
