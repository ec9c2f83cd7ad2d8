// Package integrator runs analyses on a [fem.State]: static loading, pushover,
// arc length, time history and response spectrum.
//
// An analysis changes the state that it is given, and holds that state's loads.
// Clone the state to start several analyses from it.
//
// There are no convergence settings. A step is iterated until its largest
// unbalance is a billionth of the largest force in play, whatever the units. If
// that fails it is halved, up to twelve times over. If that fails too, the
// analysis returns a [*Failure] and leaves the state at its last balanced step.
package integrator
