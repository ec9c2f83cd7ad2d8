// Package gauge follows, step by step, what an envelope cannot tell: the difference
// of two results, or the resultant of several.
package gauge

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
)

// Signal is a number that follows from the values of a structure's state.
type Signal func(values []float64) float64

// Of returns one of the structure's own results.
func Of(q fem.Quantity) Signal { return func(values []float64) float64 { return values[q] } }

// Constant returns a signal that does not change.
func Constant(x float64) Signal { return func([]float64) float64 { return x } }

// Plus adds a multiple of another signal.
func (s Signal) Plus(factor float64, other Signal) Signal {
	if factor == 0 {
		return s
	}
	return func(values []float64) float64 { return s(values) + factor*other(values) }
}

// Minus takes off another signal.
func (s Signal) Minus(other Signal) Signal { return s.Plus(-1, other) }

// Times scales the signal.
func (s Signal) Times(factor float64) Signal {
	if factor == 1 {
		return s
	}
	return func(values []float64) float64 { return factor * s(values) }
}

// Since takes off the signal's value in a state.
func (s Signal) Since(state []float64) Signal { return s.Minus(Constant(s(state))) }

// Magnitude drops the sign.
func (s Signal) Magnitude() Signal {
	return func(values []float64) float64 { return math.Abs(s(values)) }
}

// Positive is zero where the signal is negative.
func (s Signal) Positive() Signal {
	return func(values []float64) float64 { return max(s(values), 0) }
}

// Gauge scores several signals at each instant.
type Gauge struct {
	Signals []Signal
	// Score is given the signals' values, and is zero or more.
	Score func(x []float64) float64
}

// Resultant returns a gauge that scores the root of the sum of the signals' squares.
func Resultant(signals ...Signal) Gauge {
	return Gauge{signals, func(x []float64) float64 { return math.Sqrt(floats.Dot(x, x)) }}
}

// Reading is what a gauge has seen.
type Reading struct {
	// Peak is the highest score, and At has the signals at that instant.
	Peak float64
	At   []float64
	// Total is the sum of all scores.
	Total float64
}

// Watch reads gauges through an analysis.
type Watch struct {
	gauges []Gauge
	// Readings go with the gauges.
	Readings []Reading
	now      []float64
	begun    bool
}

// NewWatch returns one that has seen nothing.
func NewWatch(gauges []Gauge) *Watch {
	w := &Watch{gauges: gauges, Readings: make([]Reading, len(gauges))}
	for i, g := range gauges {
		w.Readings[i].At = make([]float64, len(g.Signals))
	}
	return w
}

// Observe takes in a state.
func (w *Watch) Observe(values []float64) {
	for i, g := range w.gauges {
		w.now = w.now[:0]
		for _, signal := range g.Signals {
			w.now = append(w.now, signal(values))
		}
		score, r := g.Score(w.now), &w.Readings[i]
		r.Total += score
		if score > r.Peak || !w.begun {
			r.Peak = score
			copy(r.At, w.now)
		}
	}
	w.begun = true
}

// Tilt is a node's rotation, positive where it leans what stands on it toward positive ux or uz.
func Tilt(s *fem.Structure, node int, toward element.Freedom) Signal {
	if toward == element.UX {
		return Of(s.Displacement(node, element.RZ)).Times(-1)
	}
	return Of(s.Displacement(node, element.RX))
}

// OwnSway is a node's displacement in ux or uz, less what the sway and the tilt of a node below it give it.
func OwnSway(s *fem.Structure, node, foot int, direction element.Freedom) Signal {
	height := s.Model().Nodes[node].At.Y - s.Model().Nodes[foot].At.Y
	return Of(s.Displacement(node, direction)).Minus(Of(s.Displacement(foot, direction))).Plus(-height, Tilt(s, foot, direction))
}
