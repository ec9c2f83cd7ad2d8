package matching

import (
	"errors"
	"math"

	"gonum.org/v1/gonum/blas"
	"gonum.org/v1/gonum/blas/blas64"
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/lapack/lapack64"

	"github.com/taishin-fem/taishin/loadpattern/internal/matching/kernel"
)

// The numbers in this file come from no theory. They were tuned on design spectra and
// records for the least misfit. Changing one changes the motion that every seed gives.
const (
	passes = 12
	// A first-order step holds only so far. These bound the shortfall that a pass takes on,
	// and its change to the motion, as a share of the root mean square.
	mostShortfall, mostChange = 0.5, 0.7
)

// pass holds the settings of one step. The first are broad and long, and the last fine and short.
type pass struct {
	// width is the share below a peak within which other crests count too.
	width float64
	// give is Levenberg's damping, as a share of the diagonal.
	give float64
	// share is how much of each shortfall the step is to make up.
	share float64
}

// passAt goes geometrically from the first pass, at 0, to the last, at 1.
func passAt(progress float64) pass {
	between := func(first, last float64) float64 { return first * math.Pow(last/first, progress) }
	return pass{width: between(0.2, 0.15), give: between(0.08, 0.02), share: between(1.3, 0.5)}
}

// least returns the level above which crests count. To lower a peak, all swings near the
// target must come down. To raise one, any swing may serve, and so more of them count.
func (p pass) least(largest, wanted float64) float64 {
	ratio := wanted / largest
	if ratio < 1 {
		return (1 - p.width) * largest * math.Pow(ratio, 0.7)
	}
	return (1 - p.width) * largest / (ratio * ratio * ratio)
}

// damping returns what is added to an oscillator's entry of the diagonal. The typical entry has a
// part in it, so that an oscillator that the wavelets hardly reach cannot ask for a large one. One
// that is too strong gets more: as its crests come down others come up, which its row does not show.
func (p pass) damping(own, typical, shortfall float64) float64 {
	// One that is far out gets less than the others, which evens out the misfit.
	urgency := limited(shortfall, 0.08) / 0.05
	return p.give*(0.6*own+0.4*typical)/(1+urgency*urgency) + 0.55*typical*max(-shortfall, 0)
}

// addWavelets closes in on the target. Each pass makes about the least change that, to first
// order, makes up the shortfalls and leaves the ground at rest where it started:
//
//	(rows·rowsᵀ + damping)·amounts = shortfalls
func (x *matcher) addWavelets(motion []float64) error {
	w := x.newWavelets(motion)
	n := len(w.rows)
	needed := make([]float64, n)
	shortfalls := needed[ends:]
	matrix := make([]float64, n*n)
	for i := range passes {
		p := passAt(float64(i) / (passes - 1))
		least := func(k int, largest float64) float64 { return p.least(largest, x.wanted[k]) }
		x.bank.shake(motion, least, func(k int, r response) {
			shortfalls[k] = x.shortfall(k, r)
			w.follow(k, r)
		})
		system := overlaps(w.rows, matrix)
		p.damp(system, shortfalls)
		for k, shortfall := range shortfalls {
			shortfalls[k] = p.share * limited(shortfall, mostShortfall)
		}
		change, err := w.change(motion, system, needed)
		if err != nil {
			return err
		}
		size := floats.Norm(change, 2) / floats.Norm(motion, 2)
		floats.AddScaled(motion, 1/math.Hypot(1, size/mostChange), change)
	}
	// A step that was held back has left some drift.
	change, err := w.change(motion, overlaps(w.rows[:ends], matrix), needed[:ends])
	if err == nil {
		floats.Add(motion, change)
	}
	return err
}

// damp adds to the oscillators' part of the diagonal.
func (p pass) damp(system blas64.Symmetric, shortfalls []float64) {
	diagonal := func(k int) *float64 { return &system.Data[(ends+k)*(system.Stride+1)] }
	logarithms := 0.0
	for k := range shortfalls {
		logarithms += math.Log(*diagonal(k))
	}
	typical := math.Exp(logarithms / float64(len(shortfalls)))
	for k, shortfall := range shortfalls {
		*diagonal(k) += p.damping(*diagonal(k), typical, shortfall)
	}
}

// change returns the sum of the wavelets that bring about what is needed, of which it fills in
// the part at the ends. It overwrites that and the system.
func (w *wavelets) change(motion []float64, system blas64.Symmetric, needed []float64) ([]float64, error) {
	velocity, displacement := endOfTravel(motion, w.step)
	needed[0], needed[1] = -velocity, -displacement
	factor, ok := lapack64.Potrf(system)
	if !ok {
		return nil, errors.New("the motion has too little in the range to be matched")
	}
	lapack64.Potrs(factor, blas64.General{Rows: len(needed), Cols: 1, Stride: 1, Data: needed})
	return w.sum(needed)[:len(motion)], nil
}

// overlaps returns the scalar products of rows that do not grow in length, kept in matrix.
func overlaps(rows [][]float64, matrix []float64) blas64.Symmetric {
	n := len(rows)
	for k, row := range rows {
		products := matrix[k*n:]
		for j := 0; j <= k; j += 4 {
			a, b, c, d := j, min(j+1, k), min(j+2, k), min(j+3, k)
			products[a], products[b], products[c], products[d] = kernel.Products(len(row), row, rows[a], rows[b], rows[c], rows[d])
		}
	}
	return blas64.Symmetric{N: n, Stride: n, Uplo: blas.Lower, Data: matrix}
}
