package element

import "gonum.org/v1/gonum/spatial/r3"

// Freedom is a translation along an axis or a rotation about one.
type Freedom int

// The six freedoms of a node.
const (
	UX Freedom = iota
	UY
	UZ
	RX
	RY
	RZ
)

// String returns the freedom's name in a deck, such as "ux".
func (f Freedom) String() string {
	if f < UX || f > RZ {
		return "no freedom"
	}
	return [...]string{"ux", "uy", "uz", "rx", "ry", "rz"}[f]
}

// IsRotation reports whether f is RX, RY or RZ.
func (f Freedom) IsRotation() bool { return f >= RX }

// Freedoms lists the freedoms of a node in a model of dimension 2 or 3.
func Freedoms(dimension int) []Freedom {
	if dimension == 2 {
		return []Freedom{UX, UY, RZ}
	}
	return []Freedom{UX, UY, UZ, RX, RY, RZ}
}

// along returns the terms of a node's movement along the axis (first is UX) or
// about it (first is RX).
func along(node int, first Freedom, axis r3.Vec) []Term {
	terms := make([]Term, 0, 6)
	for i, factor := range [...]float64{axis.X, axis.Y, axis.Z} {
		if factor != 0 {
			terms = append(terms, Term{node, first + Freedom(i), factor})
		}
	}
	return terms
}

// relative returns the terms of the movement of node j less that of node i.
func relative(i, j int, first Freedom, axis r3.Vec) []Term {
	return append(along(j, first, axis), along(i, first, r3.Scale(-1, axis))...)
}
