package hysteresis

import (
	"fmt"
	"math"
)

// Law is a relation between force and deformation.
type Law interface {
	// Start returns a new, unloaded state, or says which parameter is wrong.
	Start() (State, error)
	// Traits describes a law whose Start succeeds.
	Traits() Traits
}

// State is the memory of one spring. It is not safe for concurrent use.
type State interface {
	// Trial moves straight from the committed deformation to the given one.
	// It discards any earlier trial and does not allocate.
	Trial(deformation, rate float64) Response
	// Commit makes the last trial the committed state.
	Commit()
	// Stored is the energy that unloading from the committed state to zero
	// force gives back.
	Stored() float64
	// Clone returns an independent copy.
	Clone() State
}

// Response is a force with its derivatives.
type Response struct {
	Force     float64
	Stiffness float64 // by deformation
	Damping   float64 // by rate of deformation
}

// Kind says what a law's force depends on.
type Kind int

// The kinds of law.
const (
	Linear     Kind = iota // the deformation, in proportion
	Reversible             // the deformation alone, so that no energy is lost
	Rate                   // the rate of deformation
	Hysteretic             // the path of the deformation
)

// Traits is what a solver or a report needs to know of a law beforehand.
type Traits struct {
	Kind Kind
	// Viscous is set if the rate counts, alone or beside the deformation.
	Viscous bool
	// Initial is the stiffness of the unloaded state.
	Initial float64
	// Scale is a positive number of the size of the law's stiffness where it
	// acts. It stands in where the tangent is zero.
	Scale float64
	// Hardening is the slope of the skeleton after yield.
	Hardening float64
	// Yield and Ultimate are deformations on the positive and the negative
	// side. They are zero where the law has no such point.
	Yield, Ultimate [2]float64
}

func positive(name string, value float64) error {
	if value > 0 && !math.IsInf(value, 0) {
		return nil
	}
	return fmt.Errorf("%s must be a positive number, not %g", name, value)
}

func nonNegative(name string, value float64) error {
	if value >= 0 && !math.IsInf(value, 0) {
		return nil
	}
	return fmt.Errorf("%s must be zero or positive, not %g", name, value)
}

// sideOf returns 0 and 1 for the positive side, and 1 and -1 for the negative.
func sideOf(deformation float64) (side int, sign float64) {
	if deformation < 0 {
		return 1, -1
	}
	return 0, 1
}
