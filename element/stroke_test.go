package element_test

import (
	"fmt"
	"testing"

	"github.com/taishin-fem/taishin/internal/testing/decks"
)

// onStroke pushes a weight along x, on an element whose own axes are turned away from that.
func onStroke(keys, until string) string {
	return fmt.Sprintf(`
dimension: 3
nodes: {n: [0, 0, 0]}
weights: {n: 1000}
elements: {b: {nodes: [n], uy: 1e7, angle: 40, %s}}
analyses:
  dead: {type: static, load: dead}
  it: {type: pushover, after: dead, direction: ux, control: n, to: -0.6, step: 0.07%s}
`, keys, until)
}

func TestABearingEndsAtItsRuptureOrItsTravel(t *testing.T) {
	const lead = "type: bearing, bearing: {type: lead-rubber, K1: 13000, K2: 2000, Qd: 100, rubber: 0.1"
	for _, c := range []struct {
		keys, name, warning string
		end                 float64
	}{
		{lead + "}", "rubber", "ruptured in 1 bearing, the worst being b at 2 times", 0.3},
		{lead + ", rupture_strain: 400%}", "rubber", "at 1.5 times its rupture strain", 0.4},
		{lead + "}, travel: 0.2", "travel", "at 3 times it", 0.2},
		{"type: spring, ux: 2000, uz: 2000, rubber: 50 mm", "rubber", "ruptured", 0.15},
		{"type: spring, ux: 2000, uz: 2000, travel: 0.5", "travel", "ran out of travel", 0.5},
		{"type: bearing, bearing: {type: sliding, K1: 1e5, friction: 0.1, travel: 0.25}", "travel", "ran out of travel", 0.25},
		{"type: bearing, bearing: {type: pendulum, K1: 1e5, friction: 0.1, radius: 2, travel: 0.4}", "travel", "ran out of travel", 0.4},
	} {
		o := decks.Solve(t, onStroke(c.keys, ", until: ultimate"))
		event := o.Table("it/events").Where("event", "ultimate", "freedom", c.name)
		decks.Near(t, c.keys, event.Last("displacement"), -c.end, 1e-7)
		if ratio := o.Table("it/ductility").Where("freedom", c.name).Last("ultimate_ratio"); ratio > 1+0.07/c.end {
			t.Errorf("%s went on to %g times its ultimate point", c.keys, ratio)
		}
		decks.Mentions(t, decks.Solve(t, onStroke(c.keys, "")).Warnings, c.warning)
	}
}

func TestAStrokeThatCouldNeverCountIsRefused(t *testing.T) {
	decks.Try(t, onStroke("type: spring, ux: 1, uz: 1, rupture_strain: 3", "")).Fails("needs rubber")
	decks.Try(t, onStroke("type: spring, ux: 1, uz: 1, rubber: 0.1, rupture_strain: 300", "")).Fails("write 300% as 3")
	decks.Try(t, onStroke("type: spring, ux: rigid, uz: rigid, travel: 0.1", "")).Fails("rigid horizontally")
}
