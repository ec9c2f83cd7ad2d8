package ground

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/mat"
)

// station is a point of a pile, with two solutions of the beam on its bed that fit the pinned tip. Each is the
// deflection and its three derivatives by depth over diameter.
type station struct {
	depth float64
	a, b  [4]float64
	// The solutions of the station below arrive here as sizeA·a and overlap·a + sizeB·b.
	sizeA, overlap, sizeB float64
}

func (s station) minor(i, j int) float64 { return s.a[i]*s.b[j] - s.a[j]*s.b[i] }

// stations carries the two solutions from the tip up to the head, in so many steps to a length of (EI/(kH·D))^(1/4).
// They are kept orthogonal, or both would become the one that grows fastest.
func (p Piles) stations(bed []Bed, fineness float64) []station {
	d := p.Diameter
	at := station{depth: p.Length, a: [4]float64{0, 1, 0, 0}, b: [4]float64{0, 0, 0, 1}}
	a, b := mat.NewVecDense(4, at.a[:]), mat.NewVecDense(4, at.b[:])
	var stations []station
	for _, part := range slices.Backward(bed) {
		k := part.Subgrade * math.Pow(d, 5) / p.EI
		steps := 1 + int(fineness*part.Length/d*math.Pow(k, 0.25))
		h := -part.Length / d / float64(steps)
		var transfer mat.Dense
		transfer.Exp(mat.NewDense(4, 4, []float64{0, h, 0, 0, 0, 0, h, 0, 0, 0, 0, h, -k * h, 0, 0, 0}))
		for range steps {
			a.MulVec(&transfer, a)
			b.MulVec(&transfer, b)
			at.sizeA = a.Norm(2)
			a.ScaleVec(1/at.sizeA, a)
			at.overlap = mat.Dot(a, b)
			b.AddScaledVec(b, -at.overlap, a)
			at.sizeB = b.Norm(2)
			b.ScaleVec(1/at.sizeB, b)
			at.depth = max(at.depth+h*d, 0)
			stations = append(stations, at)
		}
	}
	return stations
}

// head returns the stiffnesses of a beam on the bed with a pinned tip.
func (p Piles) head(bed []Bed) (k1, k2, k4 float64) {
	stations := p.stations(bed, 1)
	top, d := stations[len(stations)-1], p.Diameter
	scale := p.EI / top.minor(0, 1)
	return scale * top.minor(3, 1) / (d * d * d), scale * top.minor(0, 3) / (d * d), -scale * top.minor(0, 2) / d
}

// Influence is a force in a pile, at a Depth below its head, under a unit shear and under a unit moment on the head.
// The signs are those of [Springs].
type Influence struct {
	Depth, ByShear, ByMoment float64
}

// Influences returns the moments and the shears along a pile on a bed, from the head down. The points lie close enough
// to catch a peak within 0.05%.
func (p Piles) Influences(bed []Bed) (moments, shears []Influence) {
	stations := p.stations(bed, 15)
	top, d := stations[len(stations)-1], p.Diameter
	// The shares of a and b that make y″ and y‴, which stand for M and Q·D, a unit shear or a unit moment at the head.
	determinant := top.minor(2, 3)
	a := Influence{ByShear: -d * top.b[2] / determinant, ByMoment: top.b[3] / determinant}
	b := Influence{ByShear: d * top.a[2] / determinant, ByMoment: -top.a[3] / determinant}
	for _, s := range slices.Backward(stations) {
		derivative := func(order int, scale float64) Influence {
			return Influence{
				Depth:    s.depth,
				ByShear:  scale * (a.ByShear*s.a[order] + b.ByShear*s.b[order]),
				ByMoment: scale * (a.ByMoment*s.a[order] + b.ByMoment*s.b[order]),
			}
		}
		moments, shears = append(moments, derivative(2, 1)), append(shears, derivative(3, 1/d))
		b.ByShear, b.ByMoment = b.ByShear/s.sizeB, b.ByMoment/s.sizeB
		a.ByShear, a.ByMoment = (a.ByShear-s.overlap*b.ByShear)/s.sizeA, (a.ByMoment-s.overlap*b.ByMoment)/s.sizeA
	}
	// At the tip the second solution is the shear itself.
	return moments, append(shears, Influence{p.Length, b.ByShear / d, b.ByMoment / d})
}
