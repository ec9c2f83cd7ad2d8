package figure

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"
)

// Scene is a drawing in space, with y up.
type Scene struct {
	Points []r3.Vec
	Parts  []Part
	// Yaw turns the view about y, and Pitch raises it. With both zero it is of the x-y plane.
	Yaw, Pitch float64
}

// Part is a [Layer] whose paths run through a scene's points.
type Part struct {
	Look
	// Paths is nil to leave the part out of the legend too.
	Paths  [][]int
	Labels []string
	// Still keeps the part in place when the points move.
	Still bool
	// From, unless nil, is the time at which each path appears.
	From []float64
}

// Drawing projects the scene as it is at a time, with the first points moved by offsets.
func (s Scene) Drawing(time float64, offsets []r3.Vec) Drawing {
	sinYaw, cosYaw := math.Sincos(s.Yaw)
	sinPitch, cosPitch := math.Sincos(s.Pitch)
	var d Drawing
	for _, part := range s.Parts {
		layer := Layer{Look: part.Look}
		for n, indices := range part.Paths {
			if part.From != nil && part.From[n] > time {
				continue
			}
			path := make([]Point, len(indices))
			for k, i := range indices {
				p := s.Points[i]
				if !part.Still && i < len(offsets) {
					p = r3.Add(p, offsets[i])
				}
				path[k] = Point{X: p.X*cosYaw - p.Z*sinYaw, Y: p.Y*cosPitch - (p.X*sinYaw+p.Z*cosYaw)*sinPitch}
			}
			if layer.Paths = append(layer.Paths, path); part.Labels != nil {
				layer.Labels = append(layer.Labels, part.Labels[n])
			}
		}
		if part.Paths != nil {
			d = append(d, layer)
		}
	}
	return d
}
