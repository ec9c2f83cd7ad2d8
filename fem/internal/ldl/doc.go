// Package ldl factorises sparse symmetric matrices, indefinite ones included,
// as L·D·Lᵀ without pivoting.
//
// It is made for matrices of which only a few entries change. [Analyse] orders
// the equations so that all that such a change can reach, the tail, comes after
// the rest, the interior. The interior is eliminated once. A change then costs
// a rank-one update or a new factorisation of the tail alone, and an iteration
// on the tail needs no substitution through the interior.
//
// Vectors are in the order of the factor. Nothing allocates after [New].
package ldl
