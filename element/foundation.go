package element

import (
	"errors"
	"math"

	"gonum.org/v1/gonum/floats"

	"gonum.org/v1/gonum/spatial/r3"
)

// SwayRocking is a foundation's stiffness in one vertical plane:
//
//	H = Ass·u + Asr·θ        M = Asr·u + Arr·θ
//
// A positive θ tilts the pier towards positive u, so piles give a negative Asr.
type SwayRocking struct {
	Ass, Asr, Arr float64
}

// Foundation is a spring whose sway and rocking are coupled.
type Foundation struct {
	// Spring gives the axes, and the freedoms UY and RY.
	Spring Spring
	// Along is in the spring's x-y plane, and Across, in space, in its z-y plane.
	Along, Across SwayRocking
}

// Place implements [Element].
func (f Foundation) Place(dimension int, at []r3.Vec) (Parts, error) {
	freedoms := []Freedom{UX, RZ, UZ, RX}[:2*(dimension-1)]
	n := len(freedoms)
	k := make(linearState, n*n)
	for plane, p := range []SwayRocking{f.Along, f.Across}[:dimension-1] {
		if !(p.Ass > 0 && p.Ass*p.Arr > p.Asr*p.Asr) || math.IsInf(p.Ass*p.Arr, 0) {
			return Parts{}, errors.New("it needs a positive Ass and Arr, whose product is above the square of Asr")
		}
		// Tilting towards x is a negative rotation about z.
		i, coupling := 2*plane*(n+1), p.Asr*float64(2*plane-1)
		k[i], k[i+1], k[i+n], k[i+n+1] = p.Ass, coupling, coupling, p.Arr
	}
	parts, err := f.Spring.placeAround(dimension, at, freedoms, freedoms)
	if err == nil {
		parts.Core.Material, parts.Core.Acting, parts.Core.Start = k, k, k.Clone
	}
	return parts, err
}

// linearState is a constant stiffness matrix.
type linearState []float64

func (k linearState) Trial(deformation, _ []float64, _ bool, force, tangent []float64) float64 {
	copy(tangent, k)
	for i := range force {
		force[i] = floats.Dot(k[i*len(force):][:len(force)], deformation)
	}
	return 0
}

func (linearState) Reset()                      {}
func (linearState) Report(_, _, _, _ []float64) {}
func (linearState) Commit([]float64)            {}
func (k linearState) Clone() CoreState          { return k }
