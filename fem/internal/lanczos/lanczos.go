// Package lanczos finds the largest eigenvalues of a symmetric positive
// definite operator.
package lanczos

import (
	"cmp"
	"errors"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/lapack"
	"gonum.org/v1/gonum/lapack/gonum"
)

// tolerance bounds the residual of an accepted pair, relative to its eigenvalue.
const tolerance = 1e-11

// Pair is an eigenvalue with its unit eigenvector.
type Pair struct {
	Value  float64
	Vector []float64
}

// Search collects eigenpairs over several runs. One run sees only one vector of
// a repeated eigenvalue, so the caller must count what should be there.
type Search struct {
	// Found holds the pairs so far, the largest first.
	Found  []Pair
	size   int
	apply  func(dst, x []float64)
	random *rand.Rand
}

// NewSearch returns a search of the operator that apply multiplies by.
func NewSearch(size int, apply func(dst, x []float64)) *Search {
	return &Search{size: size, apply: apply, random: rand.New(rand.NewPCG(1, 1))}
}

// Run adds pairs from the space orthogonal to those found, by the Lanczos method
// with full reorthogonalisation. It adds count or more, unless its starting
// vector spans fewer; then at least one. Some pair must be left to find.
func (s *Search) Run(count int) error {
	room := s.size - len(s.Found)
	next := make([]float64, s.size)
	for i := range next {
		next[i] = s.random.NormFloat64()
	}
	var basis [][]float64
	var diagonal, beside []float64
	norm := s.orthogonalise(next, nil)
	for check := min(2*count+10, room); ; {
		floats.Scale(1/norm, next)
		basis = append(basis, next)
		next = make([]float64, s.size)
		s.apply(next, basis[len(basis)-1])
		diagonal = append(diagonal, floats.Dot(next, basis[len(basis)-1]))
		length := floats.Norm(next, 2)
		norm = s.orthogonalise(next, basis)
		spent := len(basis) == room || !(norm > 1e-13*length)
		if spent {
			norm = 0
		}
		if spent || len(basis) == check {
			pairs, err := converged(diagonal, beside, norm)
			if err != nil {
				return err
			}
			if spent || len(pairs) >= count {
				s.keep(pairs, basis)
				return nil
			}
			check += max(check/2, 10)
		}
		beside = append(beside, norm)
	}
}

// orthogonalise clears x of the found vectors and the basis, and returns its
// norm. A second pass removes what rounding left of the first.
func (s *Search) orthogonalise(x []float64, basis [][]float64) float64 {
	for range 2 {
		for _, q := range slices.Backward(basis) {
			floats.AddScaled(x, -floats.Dot(q, x), q)
		}
		for _, pair := range s.Found {
			floats.AddScaled(x, -floats.Dot(pair.Vector, x), pair.Vector)
		}
	}
	return floats.Norm(x, 2)
}

// converged returns the pairs of the tridiagonal matrix, from the largest down
// to the first whose residual is too large.
func converged(diagonal, beside []float64, norm float64) ([]Pair, error) {
	n := len(diagonal)
	values, vectors := slices.Clone(diagonal), make([]float64, n*n)
	if floats.HasNaN(values) ||
		!(gonum.Implementation{}).Dsteqr(lapack.EVTridiag, n, values, slices.Clone(beside), vectors, n, make([]float64, 2*n)) {
		return nil, errors.New("the eigenvalue iteration did not converge")
	}
	var pairs []Pair
	for k := n - 1; k >= 0; k-- {
		if last := vectors[(n-1)*n+k]; norm > 0 && norm*max(last, -last) > tolerance*values[k] {
			break
		}
		pair := Pair{values[k], make([]float64, n)}
		for i := range n {
			pair.Vector[i] = vectors[i*n+k]
		}
		pairs = append(pairs, pair)
	}
	return pairs, nil
}

func (s *Search) keep(pairs []Pair, basis [][]float64) {
	for _, pair := range pairs {
		vector := make([]float64, s.size)
		for i, q := range basis {
			floats.AddScaled(vector, pair.Vector[i], q)
		}
		s.Found = append(s.Found, Pair{pair.Value, vector})
	}
	slices.SortStableFunc(s.Found, func(a, b Pair) int { return cmp.Compare(b.Value, a.Value) })
}
