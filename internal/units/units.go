// Package units holds the system of units that a deck is written in, and converts
// a quantity that is written with a unit of its own.
package units

import "math"

// StandardGravity is in m/s².
const StandardGravity = 9.80665

// System is a unit of force and one of length. Time is in seconds.
type System struct {
	Force, Length string
	// Newtons and Metres are the sizes of those units.
	Newtons, Metres float64
}

// NewtonsAndMillimetres is the system in which a stress is in MPa.
var NewtonsAndMillimetres = System{Force: "N", Length: "mm", Newtons: 1, Metres: 0.001}

// Gravity returns g in these units.
func (s System) Gravity() float64 { return StandardGravity / s.Metres }

// FromMillimetres converts a value that is in newtons and millimetres, to the given powers.
func (s System) FromMillimetres(x, force, length float64) float64 {
	return x / math.Pow(s.Newtons, force) / math.Pow(1000*s.Metres, length)
}

// Megapascal returns 1 MPa in these units.
func (s System) Megapascal() float64 { return s.FromMillimetres(1, 1, -2) }

// Metre returns 1 m in these units.
func (s System) Metre() float64 { return 1 / s.Metres }

// Kilonewton returns 1 kN in these units.
func (s System) Kilonewton() float64 { return 1000 / s.Newtons }

// Unit is a named unit, with its size in newtons or in metres.
type Unit struct {
	Name string
	Size float64
}

const pound = 0.45359237 * StandardGravity

// Forces and Lengths are the units that a deck can be written in. The first is the default.
var (
	Forces = []Unit{
		{"kN", 1e3}, {"N", 1}, {"MN", 1e6}, {"kgf", StandardGravity}, {"tf", 1e3 * StandardGravity}, {"lbf", pound}, {"kip", 1000 * pound},
	}
	Lengths = []Unit{{"m", 1}, {"mm", 0.001}, {"cm", 0.01}, {"in", 0.0254}, {"ft", 0.3048}}
)
