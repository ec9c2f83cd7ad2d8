package element

import (
	"fmt"

	"gonum.org/v1/gonum/spatial/r3"
)

// Rigid makes its nodes move as one body, under small rotations.
type Rigid struct {
	// Geometry is Linear, or PDelta: the forces on its nodes then move with them.
	Geometry Geometry
}

// Place implements [Element].
func (r Rigid) Place(dimension int, at []r3.Vec) (Parts, error) {
	if len(at) < 2 {
		return Parts{}, fmt.Errorf("it needs two nodes or more, not %d", len(at))
	}
	if r.Geometry != Linear && r.Geometry != PDelta {
		return Parts{}, errTurnsLittle
	}
	var parts Parts
	var tilt Tilt
	for node := 1; node < len(at); node++ {
		arm := r3.Sub(at[node], at[0])
		for _, f := range Freedoms(dimension) {
			tie := []Term{{node, f, 1}, {0, f, -1}}
			if !f.IsRotation() {
				// (θ × arm)·e = θ·(arm × e)
				tie = append(tie, along(0, RX, r3.Cross(globalAxes[f], arm))...)
				tilt.addArm(dimension, len(parts.Ties), f, arm)
			}
			parts.Ties = append(parts.Ties, tie)
		}
	}
	if r.Geometry == PDelta && tilt.Couples != nil {
		for _, about := range Freedoms(dimension)[dimension:] {
			tilt.Movements = append(tilt.Movements, []Term{{0, about, 1}})
		}
		parts.Tilt = &tilt
	}
	return parts, nil
}

var globalAxes = [3]r3.Vec{{X: 1}, {Y: 1}, {Z: 1}}
