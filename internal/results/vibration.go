package results

import (
	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
)

// NearPeak reports whether a history has ended with enough vibration left to swing to four
// fifths of its largest strain, or beyond. It takes the last values, and those at rest.
//
// The vibration's energy is the kinetic energy, and the work that the unbalanced forces -m·a
// would do on the way to rest. The strain energy would not serve: after yielding, some is locked in.
func (b *Balance) NearPeak(s *fem.Structure, final, rest []float64) bool {
	const share, negligible = 0.8, 1e-3
	energy, model := b.Kinetic, s.Model()
	for node := range model.Nodes {
		for _, f := range element.Freedoms(model.Dimension) {
			u := s.Displacement(node, f)
			energy += s.Mass(node, f) * final[s.Acceleration(node, f)] * (rest[u] - final[u]) / 2
		}
	}
	return b.largest > 0 && energy > max(share*share*b.mostStrain, negligible*b.largest)
}
