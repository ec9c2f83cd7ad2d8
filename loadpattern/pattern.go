package loadpattern

import (
	"fmt"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
)

// Seismic returns the forces of the seismic coefficient method: on each node,
// its coefficient times the weight of its mass in the direction. Coefficients
// are by node; nil means 1 for all.
func Seismic(s *fem.Structure, direction element.Freedom, coefficients []float64) (fem.Load, error) {
	model := s.Model()
	if coefficients != nil && len(coefficients) != len(model.Nodes) {
		return fem.Load{}, fmt.Errorf("%d seismic coefficients for %d nodes", len(coefficients), len(model.Nodes))
	}
	forces := make([]fem.Force, len(model.Nodes))
	for node := range forces {
		forces[node] = fem.Force{Node: node, Freedom: direction, Value: s.Mass(node, direction) * model.Gravity}
		if coefficients != nil {
			forces[node].Value *= coefficients[node]
		}
	}
	return s.NewLoad(forces)
}

// Modal returns the inertia forces Γ·M·φ·g of one of the state's modes, under
// a spectral acceleration of 1 g in the direction.
func Modal(state *fem.State, mode fem.Mode, direction element.Freedom) (fem.Load, error) {
	s := state.Structure()
	movable := s.MovableMass(direction)
	if movable == 0 || mode.Participation[direction]*mode.Participation[direction] < 1e-12*movable {
		return fem.Load{}, fmt.Errorf("that mode has no effective mass in %v; choose one that has, from a modal analysis", direction)
	}
	model, shape := s.Model(), state.ModeValues(mode)
	var forces []fem.Force
	for node := range model.Nodes {
		for _, f := range element.Freedoms(model.Dimension) {
			acceleration := mode.Participation[direction] * shape[s.Displacement(node, f)] * model.Gravity
			forces = append(forces, fem.Force{Node: node, Freedom: f, Value: s.Mass(node, f) * acceleration})
		}
	}
	return s.NewLoad(forces)
}
