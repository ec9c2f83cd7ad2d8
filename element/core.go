package element

import "github.com/taishin-fem/taishin/hysteresis"

// Core is the nonlinear part of an element whose deformations act on each other.
// Its matrices are stored row by row.
type Core struct {
	// Ports are its deformations.
	Ports [][]Term
	// Freedoms says, for a spring's or a cable's ports, which own freedom each is.
	Freedoms []Freedom
	// Material is its initial material stiffness, for the damping matrix. Acting is
	// a stiffness that it has when everything bears.
	Material, Acting []float64
	// Turns is set if its tangent turns with it, so that Acting cannot stand in for that.
	Turns bool
	// Skew is set if its tangent is not symmetric.
	Skew bool
	// Effort is about how many fibres would take as long as its trial.
	Effort int
	// Gauges are the places where it can yield.
	Gauges []Gauge
	Start  func() CoreState
}

// Gauge is a deformation within a core, with the force that goes with it.
type Gauge struct {
	// Name tells it from the element's others, such as "rz at 1".
	Name    string
	Freedom Freedom
	Traits  hysteresis.Traits
}

// CoreState is the memory of a core. Nothing but Clone allocates.
type CoreState interface {
	// Reset forgets all trials since the last Commit.
	Reset()
	// Trial sets the ports' forces and tangent, for a straight move from the
	// committed state. Load is the core's own part of the loads on it. A core with
	// equations of its own may take one step on them and leave the rest to later
	// trials, unless told to settle. It returns the largest force left unbalanced
	// within it, or NaN if it has failed.
	Trial(deformation, load []float64, settle bool, force, tangent []float64) float64
	// Report gives, for the last trial, each gauge's deformation and force. It also
	// gives a beam's end forces in local axes that go with these port forces and load.
	Report(force, load, gauges, ends []float64)
	// Commit commits the last trial, and sets the energy that each gauge has lost so far.
	Commit(lost []float64)
	Clone() CoreState
}

// LoadedState is the memory of a core that takes loads of its own.
type LoadedState interface {
	// LoadSlope sets the change of the ports' forces by a unit of an own load, at the
	// last trial and with the ports held.
	LoadSlope(load, slope []float64)
	// LoadWork returns the work, from the committed state to the last trial, of an own
	// load that goes from one value to another. The held part of it does not count.
	LoadWork(held, from, to []float64) float64
}

// diagonalMatrix returns the matrix with this diagonal.
func diagonalMatrix(values ...float64) []float64 {
	m := make([]float64, len(values)*len(values))
	for i, v := range values {
		m[i*len(values)+i] = v
	}
	return m
}

// leastShare of its stiffness stands in for a tangent of zero.
const leastShare = 1e-9
