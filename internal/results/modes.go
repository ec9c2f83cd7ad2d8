package results

import (
	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
)

// MassShare is a mode's effective mass over the mass that can move in a direction.
func MassShare(s *fem.Structure, mode fem.Mode, f element.Freedom) float64 {
	if movable := s.MovableMass(f); movable > 0 {
		return mode.Participation[f] * mode.Participation[f] / movable
	}
	return 0
}
