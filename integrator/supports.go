package integrator

import (
	"fmt"
	"slices"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/loadpattern"
)

// SupportMotion is the ground's motion in one direction under one node's supports.
type SupportMotion struct {
	Node      int
	Direction element.Freedom
	Motion    loadpattern.Motion
}

// shaking splits the supports' motions into that of a frame of reference and the
// supports' movements within it. In each direction the frame follows the uniform
// motion or, without one, the mean of all supports.
type shaking struct {
	uniform [3]loadpattern.Motion
	// These are by support and direction, for the directions in which any differs.
	reactions []fem.Quantity
	motions   []SupportMotion
	relative  []float64
}

func newShaking(s *fem.Structure, uniform [3]loadpattern.Motion, own []SupportMotion) (*shaking, error) {
	k := &shaking{uniform: uniform}
	for direction := range element.UZ + 1 {
		if !slices.ContainsFunc(own, func(m SupportMotion) bool { return m.Direction == direction }) {
			continue
		}
		for _, support := range s.Supports() {
			m := SupportMotion{support.Node, direction, uniform[direction]}
			if at := slices.IndexFunc(own, m.samePlace); at >= 0 {
				m = own[at]
			}
			if q := s.Reaction(support, direction); q != fem.None {
				k.reactions, k.motions = append(k.reactions, q), append(k.motions, m)
			}
		}
	}
	for _, m := range own {
		if !slices.ContainsFunc(k.motions, m.samePlace) {
			return nil, fmt.Errorf("node %d has no support in %v to shake", m.Node, m.Direction)
		}
	}
	k.relative = make([]float64, len(k.motions))
	return k, nil
}

func (m SupportMotion) samePlace(other SupportMotion) bool {
	return m.Node == other.Node && m.Direction == other.Direction
}

// at returns the accelerations at a time. They are valid until the next call.
func (k *shaking) at(t float64) fem.Step {
	step := fem.Step{Ground: [3]float64{k.uniform[0].At(t), k.uniform[1].At(t), k.uniform[2].At(t)}, Supports: k.relative}
	var counts [3]float64
	for i, m := range k.motions {
		k.relative[i] = m.Motion.At(t)
		if k.uniform[m.Direction].Acceleration == nil {
			counts[m.Direction]++
			step.Ground[m.Direction] += (k.relative[i] - step.Ground[m.Direction]) / counts[m.Direction]
		}
	}
	for i, m := range k.motions {
		k.relative[i] -= step.Ground[m.Direction]
	}
	return step
}
