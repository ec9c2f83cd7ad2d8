package code

import "testing"

func TestPointsHoldOrContinueTheirEnds(t *testing.T) {
	p := Points{At: []float64{1, 3, 4}, Values: []float64{10, 20, 18}}
	for _, c := range []struct{ x, held, extended float64 }{{0, 10, 5}, {1, 10, 10}, {2, 15, 15}, {3, 20, 20}, {3.5, 19, 19}, {6, 18, 14}} {
		if held, extended := p.Held(c.x), p.Extended(c.x); held != c.held || extended != c.extended {
			t.Errorf("at %g they give %g and %g, want %g and %g", c.x, held, extended, c.held, c.extended)
		}
	}
	if got := (Points{At: []float64{5}, Values: []float64{7}}).Held(9); got != 7 {
		t.Errorf("one point gives %g", got)
	}
}
