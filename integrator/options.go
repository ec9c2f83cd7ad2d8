package integrator

import (
	"fmt"

	"github.com/taishin-fem/taishin/fem"
)

// Options are the choices that every stepping analysis has.
type Options struct {
	// Plain selects Newton's method with a full factorisation at each iteration:
	// the slow reference for the default path.
	Plain bool
	// Observe, unless nil, sees the starting state and every balanced one after
	// it. An error from it ends the analysis, which returns that error.
	Observe func(Progress) error
	// Event, unless nil, hears when a law first yields, and first reaches its
	// ultimate point, on each side. Locating an event costs a few solutions.
	Event func(Event)
}

// Progress is a balanced state on the way through an analysis.
type Progress struct {
	// Step counts the steps asked for, from 0 at the start. It has a fraction
	// where the solver has divided one.
	Step  float64
	Steps int
	// Values is indexed by [fem.Quantity], and valid only during the call.
	Values []float64
	// Factor is the multiple of the load in a static analysis.
	Factor float64
	// Time and Energy are those of a history.
	Time   float64
	Energy fem.Energy
}

// Result tells how an analysis went, as far as it went.
type Result struct {
	// Steps is how many of the steps asked for were completed, and Divisions
	// how often a step or a part of one was halved.
	Steps, Divisions int
	// Snaps counts the snap-backs that displacement control has jumped.
	Snaps int
	// ByWork counts the steps of a pushover that work control has led.
	ByWork int
	Work   fem.Work
	// Dissipated is the energy that each of the structure's nonlinearities lost
	// in a history.
	Dissipated []float64
	// Shares says how much of a history's forces its damping has carried.
	Shares fem.Shares
}

// Failure is a step for which no balanced and stable state was found.
type Failure struct {
	// Step is the step asked for, from 1.
	Step  int
	where string
	cause error
}

func (f *Failure) Error() string {
	return fmt.Sprintf("stopped in step %d, %s: %v", f.Step, f.where, f.cause)
}
