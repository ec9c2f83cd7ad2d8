package design_test

import (
	"testing"

	"github.com/taishin-fem/taishin/internal/testing/decks"
)

func TestBearingThatDepartsFromTheTableIsNamed(t *testing.T) {
	o := decks.Solve(t, takedaPier+"analyses: {a: {type: bearing-restraints, fixed: hinge}}")
	decks.Mentions(t, o.Warnings, `"hinge" has rz spring`)
	o.Word("free", "a", "movable", "ux")
}
