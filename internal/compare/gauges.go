package compare

import (
	"math"
	"slices"

	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/models"
)

// quantity is a kind of response.
type quantity int

const (
	displacement quantity = iota
	hingeOrder
	pierShear
	bearingForce
	foundationForce
	pierMoment
	bearingShift
	baseShear
)

// quantityNames has each one's word in a result file, and its name for people.
var quantityNames = map[quantity]struct {
	key  string
	text sheet.Text
}{
	displacement:    {"displacement", sheet.Text{"displacement", "変位"}},
	hingeOrder:      {"hinge_order", sheet.Text{"hinge order", "塑性化の順序"}},
	pierShear:       {"pier_shear", sheet.Text{"pier shear", "橋脚のせん断力"}},
	bearingForce:    {"bearing_force", sheet.Text{"bearing force", "支承の水平力"}},
	foundationForce: {"foundation_force", sheet.Text{"foundation force", "基礎の水平力"}},
	pierMoment:      {"pier_moment", sheet.Text{"pier moment", "橋脚の曲げモーメント"}},
	bearingShift:    {"bearing_shift", sheet.Text{"bearing shift", "支承の変位"}},
	baseShear:       {"base_shear", sheet.Text{"base shear", "ベースシア"}},
}

// gauge is one response: a weighted sum of a structure's values.
type gauge struct {
	quantity quantity
	place    string
	terms    []term
}

type term struct {
	of     fem.Quantity
	weight float64
}

// Gauges are the responses that a comparison follows. A reading has a number for each.
type Gauges struct {
	all []gauge
	// control and shear are the places of the control's displacement and the base shear.
	control, shear int
	nodes          []deckNode
	stations       []station
	bearings       []bearing
}

// deckNode is a node with the place of its gauge.
type deckNode struct{ node, gauge int }

// bearing has the places of its two gauges.
type bearing struct{ force, shift int }

// NewGauges returns those of a plan whose pushovers are like push.
func NewGauges(s *fem.Structure, plan models.Compare, push models.Pushover) *Gauges {
	g, model, f := &Gauges{}, s.Model(), push.Direction
	g.control = g.add(displacement, model.Nodes[push.Control].Name, term{s.Displacement(push.Control, f), 1})
	g.shear = g.add(baseShear, "", term{s.BaseShear(f), 1})
	g.nodes = []deckNode{{push.Control, g.control}}
	for _, node := range plan.Nodes {
		if node != push.Control {
			g.nodes = append(g.nodes, deckNode{node, g.add(displacement, model.Nodes[node].Name, term{s.Displacement(node, f), 1})})
		}
	}
	g.addStations(s, f, plan.Piers)
	for _, m := range plan.Bearings {
		name := model.Members[m].Name
		g.bearings = append(g.bearings, bearing{
			force: g.add(bearingForce, name, term{s.Force(m, f), 1}), shift: g.add(bearingShift, name, term{s.Deformation(m, f), 1}),
		})
	}
	for _, support := range s.Supports() {
		if q := s.Reaction(support, f); q != fem.None {
			g.add(foundationForce, model.Nodes[support.Node].Name, term{q, 1})
		}
	}
	return g
}

func (g *Gauges) add(q quantity, place string, terms ...term) int {
	terms = slices.DeleteFunc(terms, func(t term) bool { return t.of == fem.None || math.Abs(t.weight) < 1e-12 })
	g.all = append(g.all, gauge{q, place, terms})
	return len(g.all) - 1
}

func (g *gauge) of(values []float64) (sum float64) {
	for _, t := range g.terms {
		sum += t.weight * values[t.of]
	}
	return sum
}

func (g *Gauges) read(values []float64) []float64 {
	reading := make([]float64, len(g.all))
	for i := range g.all {
		reading[i] = g.all[i].of(values)
	}
	return reading
}

// datum returns what each gauge is measured from. Displacements and the base shear count from the
// start of a run, and the forces in members are totals.
func (g *Gauges) datum(start []float64) []float64 {
	reading := g.read(start)
	for i, each := range g.all {
		if each.quantity != displacement && each.quantity != baseShear {
			reading[i] = 0
		}
	}
	return reading
}

// envelope is the least and the greatest of each gauge.
type envelope struct{ low, high []float64 }

func newEnvelope(reading []float64) envelope {
	return envelope{slices.Clone(reading), slices.Clone(reading)}
}

func (e envelope) widen(reading []float64) {
	for i, v := range reading {
		e.low[i], e.high[i] = min(e.low[i], v), max(e.high[i], v)
	}
}

func (e envelope) peak(gauge int) float64 { return max(-e.low[gauge], e.high[gauge]) }

func (e envelope) peaks() []float64 {
	peaks := make([]float64, len(e.low))
	for i := range peaks {
		peaks[i] = e.peak(i)
	}
	return peaks
}
