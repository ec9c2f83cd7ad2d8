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
package fem
