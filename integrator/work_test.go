package integrator_test

import (
	"fmt"
	"testing"

	"github.com/taishin-fem/taishin/internal/testing/decks"
)

// Two masses stand side by side. The control is the elastic one; the other yields at 10 and 0.01, and is spent at 0.05.
const sideBySide = `
dimension: 2
nodes: {a: [0, 0], b: [1, 0]}
weights: {a: 100, b: 100}
elements:
  elastic: {type: spring, nodes: [a], ux: %g, uy: rigid}
  weak: {type: spring, nodes: [b], uy: rigid, ux: {type: clough, yield: [0.01, 10], ultimate: [0.05, %g]}}
outputs: {b: {node: b, displacement: ux}}
analyses:
  push: {type: pushover, direction: ux, control: a, to: %g, step: 0.002, %s}`

func TestAPushEndsAtTheUltimatePointWhereverTheMechanismForms(t *testing.T) {
	for _, c := range []struct{ stiffness, ultimate, to float64 }{
		{1000, 10, 0.2}, {1000, 10, -0.2}, {1e9, 10, 0.2}, // flat
		{1000, 9, 0.2}, {100, 2, 0.2}, {100, 2, -0.2}, // falling, and so steeply that the work turns back
	} {
		o := decks.Solve(t, fmt.Sprintf(sideBySide, c.stiffness, c.ultimate, c.to, "until: ultimate, limit: 2.5"))
		event, sign := o.Table("push/events").Where("event", "ultimate"), c.to/0.2
		decks.Near(t, "the base shear", event.Last("base_shear"), sign*2*c.ultimate, 1e-6)
		decks.Near(t, "the control", event.Last("displacement"), sign*c.ultimate/c.stiffness, 1e-6)
		decks.Near(t, "the end", o.Table("push/outputs").Last("b"), sign*0.054, 0.075)
		o.Word("ultimate", "push", "end")
		decks.Mentions(t, o.Report, "work of the load")
	}
}

func TestAPushEndsAtItsLimit(t *testing.T) {
	o := decks.Solve(t, fmt.Sprintf(sideBySide, 1e9, 10.0, 0.2, "limit: 0.08"))
	o.Word("limit", "push", "end")
	decks.Near(t, "the base shear", o.Table("push/curve").Last("base_shear"), 16.2, 0.013)
}
