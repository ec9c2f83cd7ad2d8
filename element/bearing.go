package element

import (
	"errors"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/taishin-fem/taishin/hysteresis"
)

// Bearing is a spring whose horizontal freedoms yield together, on a circle. Its
// second node is the upper one. With the horizontal deformation d it carries
//
//	(K2 + N/Radius)·d + h,    |h| ≤ Qd + Friction·N
//
// where h is elastic with the stiffness K1 - K2 inside that circle, and N is the
// vertical compression. With Friction or a Radius it lifts off rather than pull.
type Bearing struct {
	// Spring gives the axes, and the freedoms other than UX and UZ. With Friction
	// or a Radius, its UY must be elastic.
	Spring           Spring
	K1, K2, Qd       float64
	Friction, Radius float64
}

// Place implements [Element].
func (b Bearing) Place(dimension int, at []r3.Vec) (Parts, error) {
	if !(b.K1 > b.K2 && min(b.K2, b.Qd, b.Friction, b.Radius) >= 0 && b.Qd+b.Friction > 0) || math.IsInf(b.K1+b.Qd+b.Friction, 0) {
		return Parts{}, errors.New("it needs K1 above K2, K2 of zero or more, and a positive Qd or friction")
	}
	state, freedoms := bearingState{Bearing: &b}, []Freedom{UX, UZ}[:dimension-1]
	traits := hysteresis.Traits{Kind: hysteresis.Hysteretic, Initial: b.K1, Scale: b.K1, Hardening: b.K2}
	stiffness, slides := slices.Repeat([]float64{b.K1}, dimension-1), b.Friction > 0 || b.Radius > 0
	if slides {
		vertical, _ := b.Spring.Laws[UY].(hysteresis.Elastic)
		if state.vertical = vertical.K; !(vertical.K > 0) {
			return Parts{}, errors.New("its friction follows its vertical force, so it needs a stiffness in uy")
		}
		freedoms, stiffness = append(freedoms, UY), append(stiffness, vertical.K)
	} else {
		traits.Yield = [2]float64{b.Qd / (b.K1 - b.K2), b.Qd / (b.K1 - b.K2)}
	}
	parts, err := b.Spring.placeAround(dimension, at, freedoms[:dimension-1], freedoms)
	if err == nil {
		state.horizontal = dimension - 1
		core := parts.Core
		core.Material, core.Acting, core.Skew, core.Start = diagonalMatrix(stiffness...), diagonalMatrix(stiffness...), slides, state.Clone
		core.Gauges = []Gauge{{[]string{"ux", "ux and uz"}[dimension-2], UX, traits}}
	}
	return parts, err
}

type bearingState struct {
	*Bearing
	horizontal       int // ports, before the vertical one
	vertical         float64
	committed, trial bearingPath
}

type bearingPath struct {
	d, h, force [2]float64
	lost        float64
}

func (b *bearingState) Trial(deformation, _ []float64, _ bool, force, tangent []float64) float64 {
	n, m, k := len(deformation), b.horizontal, b.K1-b.K2
	var pressure, pressing, curvature float64 // N, its slope, and 1/Radius
	clear(tangent)
	if n > m {
		if deformation[m] <= 0 {
			pressure, pressing = -b.vertical*deformation[m], -b.vertical
		}
		force[m], tangent[n*n-1] = -pressure, max(-pressing, leastShare*b.vertical)
	}
	if b.Radius > 0 {
		curvature = 1 / b.Radius
	}
	t, from := &b.trial, &b.committed
	*t = bearingPath{lost: from.lost}
	for i := range m {
		t.d[i], t.h[i] = deformation[i], from.h[i]+k*(deformation[i]-from.d[i])
	}
	size, limit := math.Sqrt(t.h[0]*t.h[0]+t.h[1]*t.h[1]), b.Qd+b.Friction*pressure
	share, normal := 1.0, [2]float64{}
	if size > limit {
		share, normal = limit/size, [2]float64{t.h[0] / size, t.h[1] / size}
	}
	for i := range m {
		slip := (1 - share) * t.h[i] / k
		t.h[i] *= share
		t.force[i], t.lost = (b.K2+pressure*curvature)*t.d[i]+t.h[i], t.lost+(from.h[i]+t.h[i])/2*slip
		force[i] = t.force[i]
		for j := range m {
			tangent[i*n+j] = -k * share * normal[i] * normal[j]
		}
		if tangent[i*n+i] += k*(share+leastShare) + b.K2 + pressure*curvature; n > m {
			tangent[i*n+m] = pressing * (b.Friction*normal[i] + curvature*t.d[i])
		}
	}
	return 0
}

// Report gives the resultants in space, and the signed values in a plane.
func (b *bearingState) Report(_, _, gauges, _ []float64) {
	t := &b.trial
	if gauges[0], gauges[1] = t.d[0], t.force[0]; b.horizontal == 2 {
		gauges[0], gauges[1] = math.Hypot(t.d[0], t.d[1]), math.Hypot(t.force[0], t.force[1])
	}
}

func (b *bearingState) Commit(lost []float64) { b.committed, lost[0] = b.trial, b.trial.lost }
func (*bearingState) Reset()                  {}
func (b *bearingState) Clone() CoreState      { return new(*b) }
