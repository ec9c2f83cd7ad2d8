package suite

import (
	"fmt"
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/internal/suite/spec"
	"github.com/taishin-fem/taishin/models"
)

// collapse names what has given way.
type collapse string

func (c collapse) Error() string { return string(c) }

// stability holds the bounds within which a structure still stands.
type stability struct {
	bounds []bound
	chords []chord
}

// bound is the range of a quantity.
type bound struct {
	quantity  fem.Quantity
	low, high float64
	beyond    collapse
}

// chord is the line between a beam's ends.
type chord struct {
	ends [2][3]fem.Quantity
	axis r3.Vec
	// sway is the square of the most that one end may move across it.
	sway   float64
	beyond collapse
}

var strokeEnds = map[string]string{element.RubberStroke: "ruptured its rubber", element.TravelStroke: "ran out of travel"}

func newStability(s *spec.Suite, deck *models.Deck) (b stability) {
	structure, rule := deck.Structure, s.Collapse
	model := structure.Model()
	past := "reached its ultimate point"
	if rule.Ultimate != 1 {
		past = fmt.Sprintf("reached %g times its ultimate deformation", rule.Ultimate)
	}
	for _, law := range structure.Nonlinearities() {
		name, t := fmt.Sprintf("element %q, %s, ", model.Members[law.Member].Name, law.Name), law.Traits
		switch {
		case law.IsStroke() && rule.Ultimate == 1:
			b.limit(law.Deformation, t.Ultimate, 1, fmt.Sprintf("element %q %s", model.Members[law.Member].Name, strokeEnds[law.Name]))
		case t.Ultimate != [2]float64{}:
			b.limit(law.Deformation, t.Ultimate, rule.Ultimate, name+past)
		case t.Hardening < 0:
			// Its skeleton comes down to zero force at dy·(1 - k/kh).
			b.limit(law.Deformation, t.Yield, 1-t.Initial/t.Hardening, name+"lost all its strength")
		}
	}
	for _, t := range rule.Thresholds {
		o := outputOf(deck, s.Measures[t.Measure])
		b.limit(o.Quantity, [2]float64{1, 1}, t.Value, fmt.Sprintf("output %q passed %g", o.Name, t.Value))
	}
	for m, member := range model.Members {
		if _, isBeam := structure.Axes(m); !isBeam {
			continue
		}
		span := r3.Sub(model.Nodes[member.Nodes[1]].At, model.Nodes[member.Nodes[0]].At)
		c := chord{axis: r3.Unit(span), sway: math.Pow(rule.Drift, 2) * r3.Norm2(span)}
		c.beyond = collapse(fmt.Sprintf("element %q toppled, swaying by more than %.4g%% of its length", member.Name, 100*rule.Drift))
		for k := range 6 {
			c.ends[k/3][k%3] = structure.Displacement(member.Nodes[k/3], element.Freedom(k%3))
		}
		b.chords = append(b.chords, c)
	}
	return b
}

// limit adds a bound at a multiple of the reach on the positive and the negative
// side. A side whose reach is zero has none.
func (b *stability) limit(q fem.Quantity, reach [2]float64, times float64, beyond string) {
	for side := range reach {
		if reach[side] == 0 {
			reach[side] = math.Inf(1)
		}
	}
	b.bounds = append(b.bounds, bound{q, -times * reach[1], times * reach[0], collapse(beyond)})
}

// standing returns a [collapse], or nil.
func (b *stability) standing(values []float64) error {
	for i := range b.bounds {
		if l := &b.bounds[i]; values[l.quantity] < l.low || values[l.quantity] > l.high {
			return l.beyond
		}
	}
	for k := range b.chords {
		c := &b.chords[k]
		i, j := &c.ends[0], &c.ends[1]
		moved := r3.Vec{X: values[j[0]] - values[i[0]], Y: values[j[1]] - values[i[1]], Z: values[j[2]] - values[i[2]]}
		if along := r3.Dot(moved, c.axis); r3.Norm2(moved)-along*along > c.sway {
			return c.beyond
		}
	}
	return nil
}
