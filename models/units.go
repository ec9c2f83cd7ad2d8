package models

import "github.com/taishin-fem/taishin/internal/units"

// Units are those of a deck's numbers and results. Time is in seconds.
type Units struct {
	Force, Length string
	// Newtons and Metres are the sizes of those units.
	Newtons, Metres float64
}

// Gravity returns g in these units.
func (u Units) Gravity() float64 { return units.System(u).Gravity() }

// FromMillimetres converts a value that is in newtons and millimetres, to the given powers.
func (u Units) FromMillimetres(x, force, length float64) float64 {
	return units.System(u).FromMillimetres(x, force, length)
}
