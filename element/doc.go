// Package element holds the members of a model: beams, trusses, cables, springs,
// bearings, foundations and rigid bodies.
//
// An [Element] is a description that knows no nodes. Placed between points, it
// breaks down into the few kinds of [Parts] that package fem assembles.
//
// Axes are right-handed with y up. A member's local x runs from its first node
// (i) to its second (j):
//
//	y
//	^
//	|
//	i ----------- j --> x      z = x × y
//
// A plane model lies in the x-y plane and has the freedoms UX, UY and RZ.
package element
