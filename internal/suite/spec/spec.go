// Package spec holds what a suite file asks for. Package models reads it, and
// package suite carries it out.
package spec

import "github.com/taishin-fem/taishin/loadpattern"

// Suite is a checked suite file. Its numbers are in the deck's units.
type Suite struct {
	Title      string
	Records    []Record
	Directions []Direction
	Intensity  Intensity
	// Exactly one of these is set. Scales multiply the records; Levels are
	// intensities to scale them to.
	Scales, Levels []float64
	IDA            *IDA
	Parameters
	// Measures name what each run gives: some of the built-in ones, then the
	// peaks of the deck's outputs.
	Measures []string
	// Limits end with that of collapse.
	Limits   []Limit
	Collapse Collapse
	Warnings []string
}

// Record is a ground motion, with the components that act together with it.
type Record struct {
	Name, Source string
	// Fault says why it cannot be used, or is empty.
	Fault                   string
	Along, Across, Vertical loadpattern.Motion
}

// Direction is a horizontal unit vector.
type Direction struct {
	Name string
	X, Z float64
	// History names the deck's analysis whose settings and starting state are used.
	History string
}

// Intensity is a measure of a record's size.
type Intensity struct {
	Kind IntensityKind
	// Period is that of a spectral acceleration.
	Period float64
}

// IntensityKind is written as its value in a suite file.
type IntensityKind string

// The kinds of intensity.
const (
	PGA IntensityKind = "pga"
	PGV IntensityKind = "pgv"
	SI  IntensityKind = "si"
	Sa  IntensityKind = "sa"
)

// IsAcceleration tells an acceleration from a velocity.
func (i Intensity) IsAcceleration() bool { return i.Kind == PGA || i.Kind == Sa }

// IDA is an incremental dynamic analysis.
type IDA struct {
	// From is the first intensity of the search, and To the highest.
	From, To float64
	// Tolerance is the width of a bracket over its lower end.
	Tolerance float64
	// Points is the least number of intervals in a curve.
	Points int
}

// The built-in measures.
const (
	Displacement     = "displacement"
	Residual         = "residual_displacement"
	BaseShear        = "base_shear"
	HingeDuctility   = "hinge_ductility"
	BearingDuctility = "bearing_ductility"
	UltimateRatio    = "ultimate_ratio"
	EnergyError      = "energy_error"
	// PeakPrefix goes before the name of a deck's output.
	PeakPrefix = "peak_"
)

// Threshold is a value of one of the suite's measures.
type Threshold struct {
	Measure int
	Value   float64
}

// Limit is a limit state. A run exceeds it by passing any threshold, or by collapsing.
type Limit struct {
	Name       string
	Thresholds []Threshold
}

// Collapse says when a structure counts as fallen.
type Collapse struct {
	// Drift is a beam's sway over its length.
	Drift float64
	// Ultimate is a law's deformation over that of its ultimate point.
	Ultimate float64
	// Thresholds are on the peaks of outputs.
	Thresholds []Threshold
}
