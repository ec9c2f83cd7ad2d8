package models

// standardGravity is in m/s².
const standardGravity = 9.80665

// Units are those of a deck's numbers and results. Time is in seconds.
type Units struct {
	Force, Length string
	// Metres is the size of the unit of length.
	Metres float64
}

func (r *reader) readUnits(v value) {
	forces := []string{"kN", "N", "MN", "kgf", "tf", "lbf", "kip"}
	lengths, metres := []string{"m", "mm", "cm", "in", "ft"}, []float64{1, 0.001, 0.01, 0.0254, 0.3048}
	f := v.fields()
	force, length := f.optional("force"), max(f.optional("length").choice(lengths...), 0)
	if force.present() && force.node.Value == "mN" {
		force.fail("mN would be millinewtons; write MN for meganewtons")
	}
	r.deck.Units = Units{Force: forces[max(force.choice(forces...), 0)], Length: lengths[length], Metres: metres[length]}
	f.done()
}

// Gravity returns g in these units.
func (u Units) Gravity() float64 { return standardGravity / u.Metres }
