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
//
// # Words
//
// These words are the package's own. The field's term stands beside each.
//
//   - term: one freedom of a node times a factor (an entry of the compatibility
//     matrix). A sum of terms is a deformation.
//   - frame: a linear elastic beam.
//   - link (uniaxial spring): one deformation with one law, or rigid.
//   - tie (multi-point constraint): a deformation that is exactly zero.
//   - core (basic system): several deformations that act on each other, with a
//     state and a tangent of their own.
//   - port (basic deformation): one of a core's deformations. Its force is the
//     basic force.
//   - sway (geometric stiffness): the P-delta effect of an axial force on a chord.
//   - gauge (integration point): a place within a core where it can yield, with
//     the deformation and the force that are reported for it.
//   - slack (element residual): the force that a core's own iteration has left
//     unbalanced within it. To settle is to iterate until there is none. A cable
//     that goes slack does so in the ordinary sense.
//   - acting stiffness: that with every gap closed and every cable taut.
//   - own load (element load): the part of a load along a beam that stays with the
//     beam, such as its fixed-end forces.
//   - span: a beam's chord, with its local axes, rigid ends and releases.
//   - body: what gives a beam's basic forces from its basic deformations.
//   - slice (section): a force-based beam's cross-section at one integration point.
//   - station: where a slice stands along the beam, with its weight.
package element
