package models

import "math"

// standardGravity is in m/s².
const standardGravity = 9.80665

// Units are those of a deck's numbers and results. Time is in seconds.
type Units struct {
	Force, Length string
	// Newtons and Metres are the sizes of those units.
	Newtons, Metres float64
}

func (r *reader) readUnits(v value) {
	forces := []string{"kN", "N", "MN", "kgf", "tf", "lbf", "kip"}
	newtons := []float64{1e3, 1, 1e6, standardGravity, 1e3 * standardGravity, 0.45359237 * standardGravity, 453.59237 * standardGravity}
	lengths, metres := []string{"m", "mm", "cm", "in", "ft"}, []float64{1, 0.001, 0.01, 0.0254, 0.3048}
	f := v.fields()
	force, length := f.optional("force"), max(f.optional("length").choice(lengths...), 0)
	if force.present() && force.node.Value == "mN" {
		force.fail("mN would be millinewtons; write MN for meganewtons")
	}
	at := max(force.choice(forces...), 0)
	r.deck.Units = Units{Force: forces[at], Newtons: newtons[at], Length: lengths[length], Metres: metres[length]}
	f.done()
}

// Gravity returns g in these units.
func (u Units) Gravity() float64 { return standardGravity / u.Metres }

// FromMillimetres converts a value that is in newtons and millimetres, to the given powers.
func (u Units) FromMillimetres(x, force, length float64) float64 {
	return x / math.Pow(u.Newtons, force) / math.Pow(1000*u.Metres, length)
}

// megapascal returns 1 MPa in these units.
func (u Units) megapascal() float64 { return u.FromMillimetres(1, 1, -2) }
