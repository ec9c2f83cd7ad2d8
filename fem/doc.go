// Package fem turns a model into equations, and holds their state.
//
// Build a [Model], freeze it into a [Structure], and take a [State] from that.
// Package integrator moves a state through an analysis. Every result is a
// [Quantity]: an index into the state's values.
//
// Nodes and members are named by their index in the model. Any consistent units
// serve. Displacements are relative to the ground, and forces are totals.
//
// A Structure never changes and may be shared between goroutines. A State, and
// the [System] that works on it, belong to one.
//
// # Words
//
// The solver has some words of its own. The field's term stands beside each.
// Package element gives those of a member's parts: frame, link, core, port,
// sway, gauge and slack.
//
//   - variable (degree of freedom): an entry of the structure's vectors. It is an
//     equation (free), held (restrained) or tied (a constraint's slave).
//   - opening: a held variable across a rigid link. Its reaction is the link's
//     force (the constraint's Lagrange multiplier).
//   - idle: held only because neither stiffness nor mass acts on it.
//   - expand, fold: to carry displacements to the tied variables, and forces back
//     from them (the constraint transformation T, and Tᵀ).
//   - port (basic deformation): here, any deformation whose stiffness can change:
//     a core's, a nonlinear link's or a sway's.
//   - tail (the retained freedoms of static condensation): the equations that
//     ports reach, numbered last. Their matrix is the Schur complement.
//   - interior (the condensed freedoms): all other equations. They stay linear.
//   - border: further equations beside the factor, one for each damped mode
//     (a bordered matrix), which keep modal damping from filling it.
//   - unbalance (residual): the applied less the resisting and inertia forces.
//   - move, stride: a Newton correction of the tail, and the same at a port.
//   - departure: the part of a port's force that its tangent did not foresee.
//   - pass: one outer iteration, with a substitution through the whole factor.
//   - floor: the least share of its initial stiffness that an iteration gives a
//     law. In [Structure.Floor], the least time that a step could take.
//   - skew: the unsymmetric part of a tangent.
//   - shadow: a rank-one term of a core's initial stiffness.
//   - root: a column of the mass matrix's Cholesky factor.
//   - snapshot: the vectors of a committed or a trial state.
//   - ledger: the running sums of the energy balance.
//   - meter: the running peaks of the damping forces.
//   - twins (repeated modes): modes of practically one period.
//   - tilt (geometric stiffness): the P-delta effect in a rigid body or a spring.
//   - team, crew: the threads that share the cores' state determination.
package fem
