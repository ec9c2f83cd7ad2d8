package design_test

import (
	"testing"

	"github.com/taishin-fem/taishin/internal/testing/decks"
)

func TestForceBasedDesign(t *testing.T) {
	o := decks.Solve(t, takedaPier+`
analyses:
  push: {type: pushover, direction: ux, control: top, to: [0.2], step: 0.01}
  a: {type: force-based, weight: 980.665, period: 1, damping: by-period, spectrum: [[0, 9], [2, 9]], ductility: 5, pushover: push}
  b: {type: force-based, weight: 980.665, period: 1, spectrum: [[0, 9], [2, 9]], ductility: 5, rule: equal-displacement}`)
	decks.Near(t, "equal energy", o.Number("a", "demand"), 100*9*4./3/3, 1e-8)
	decks.Near(t, "capacity", o.Number("a", "capacity"), 440, 1e-6)
	decks.Near(t, "equal displacement", o.Number("b", "demand"), 180, 1e-8)
}
