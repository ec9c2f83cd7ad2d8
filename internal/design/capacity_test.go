package design_test

import (
	"fmt"
	"testing"

	"github.com/taishin-fem/taishin/internal/testing/decks"
)

// A cantilever of 10 m whose hinge holds 250 one way and 400 the other, and is spent at 0.01 rad either way.
const unequalPier = `
dimension: 2
nodes: {base: [0, 0], top: [0, 10]}
weights: {top: 100}
elements:
  hinge:
    type: spring
    nodes: [base]
    ux: rigid
    uy: rigid
    rz: {type: takeda, yield: [0.001, 250], ultimate: [0.01, 250], negative: {yield: [0.001, 400], ultimate: [0.01, 400]}}
  pier: {type: beam, nodes: [base, top], section: {E: 1.0e+7, A: 1, Iz: 1}}
analyses:
  push: {type: pushover, direction: ux, control: top, until: ultimate, %s}
  protect: {type: capacity-design, pushover: push, overstrength: 1.4, members: {elements: [pier]}}
  force: {type: force-based, weight: 100, period: 0.5, spectrum: jra-type-2-I, reduction: 3, pushover: push}`

func TestWhatIsTakenFromAPushoverHoldsBothWays(t *testing.T) {
	for _, push := range []string{"to: 0.2, step: 0.01", "to: -0.2, step: 0.01", "to: -0.2, arc: 0.01"} {
		o := decks.Solve(t, fmt.Sprintf(unequalPier, push))
		decks.Near(t, "the moment", o.Number("protect", "member pier", "moment"), 400, 1e-6)
		decks.Near(t, "the shear", o.Number("protect", "member pier", "shear"), 40, 1e-6)
		decks.Near(t, "the capacity", o.Number("force", "capacity"), 25, 1e-6)
	}
}
