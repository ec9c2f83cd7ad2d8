// Package tie eliminates exact linear constraints between variables.
package tie

import (
	"math"
	"slices"
)

// Term is a variable times a factor.
type Term struct {
	Variable int
	Factor   float64
}

// negligible is the share of a constraint's largest term below which a term
// counts as rounding.
const negligible = 1e-11

// Set expresses some variables by the others, which stay independent.
type Set struct {
	held  []bool
	scale []float64
	rows  [][]Term // nil for an independent variable
	users [][]int  // the variables whose rows may hold each independent one
}

// NewSet returns a set without constraints. Held variables stay independent.
// Scale is each variable's typical size.
func NewSet(held []bool, scale []float64) *Set {
	return &Set{held: held, scale: scale, rows: make([][]Term, len(held)), users: make([][]int, len(held))}
}

// Row returns the independent variables whose sum v is, or nil if v is one of them.
func (s *Set) Row(v int) []Term { return s.rows[v] }

// Add makes the sum of the terms zero. If that only ties held variables to each
// other, it changes nothing and returns those.
func (s *Set) Add(terms []Term) (redundant []Term) {
	terms = s.Resolve(terms)
	at := s.pivot(terms)
	if at < 0 {
		return terms
	}
	gone := terms[at]
	row := slices.Delete(terms, at, at+1)
	for i := range row {
		row[i].Factor /= -gone.Factor
	}
	s.rows[gone.Variable] = row
	for _, user := range append(s.users[gone.Variable], gone.Variable) {
		s.rows[user] = s.Resolve(s.rows[user])
		for _, t := range row {
			s.users[t.Variable] = append(s.users[t.Variable], user)
		}
	}
	s.users[gone.Variable] = nil
	return nil
}

// Resolve returns the same sum in independent variables, each once.
func (s *Set) Resolve(terms []Term) []Term {
	sum, largest := make([]Term, 0, len(terms)+2), 0.0
	add := func(v int, factor float64) {
		largest = max(largest, s.size(Term{v, factor}))
		if at := slices.IndexFunc(sum, func(t Term) bool { return t.Variable == v }); at >= 0 {
			sum[at].Factor += factor
		} else {
			sum = append(sum, Term{v, factor})
		}
	}
	for _, t := range terms {
		if s.rows[t.Variable] == nil {
			add(t.Variable, t.Factor)
		}
		for _, u := range s.rows[t.Variable] {
			add(u.Variable, t.Factor*u.Factor)
		}
	}
	return slices.DeleteFunc(sum, func(t Term) bool { return s.size(t) <= negligible*largest })
}

func (s *Set) size(t Term) float64 { return math.Abs(t.Factor) * s.scale[t.Variable] }

// pivot picks, among the large terms that are not held, the one on which the
// fewest rows depend; the first, if several. It returns -1 if all are held.
func (s *Set) pivot(terms []Term) int {
	largest := 0.0
	for _, t := range terms {
		if !s.held[t.Variable] {
			largest = max(largest, s.size(t))
		}
	}
	best := -1
	for i, t := range terms {
		if !s.held[t.Variable] && s.size(t) > 0.6*largest &&
			(best < 0 || len(s.users[t.Variable]) < len(s.users[terms[best].Variable])) {
			best = i
		}
	}
	return best
}
