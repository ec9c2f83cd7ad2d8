package element

import (
	"fmt"

	"gonum.org/v1/gonum/spatial/r3"
)

// Rigid makes its nodes move as one body, under small rotations.
type Rigid struct{}

// Place implements [Element].
func (Rigid) Place(dimension int, at []r3.Vec) (Parts, error) {
	if len(at) < 2 {
		return Parts{}, fmt.Errorf("it needs two nodes or more, not %d", len(at))
	}
	var parts Parts
	for node := 1; node < len(at); node++ {
		arm := r3.Sub(at[node], at[0])
		for _, f := range Freedoms(dimension) {
			tie := []Term{{node, f, 1}, {0, f, -1}}
			if !f.IsRotation() {
				// (θ × arm)·e = θ·(arm × e)
				tie = append(tie, along(0, RX, r3.Cross(globalAxes[f], arm))...)
			}
			parts.Ties = append(parts.Ties, tie)
		}
	}
	return parts, nil
}

var globalAxes = [3]r3.Vec{{X: 1}, {Y: 1}, {Z: 1}}
