package design

import (
	"math"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/internal/compare"
	"github.com/taishin-fem/taishin/internal/results"
	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/models"
)

// Result is what an earlier analysis has left. What its type does not give is nil.
type Result struct {
	models.Analysis
	Start    *fem.State
	Envelope *results.Envelope
	Modes    []fem.Mode
	Trace    *compare.Trace
	Sheet    *sheet.Sheet
	Sways    *Sways
	// Reversed is a pushover's twin, pushed the other way.
	Reversed *Result
}

// ways returns a pushover and its twin.
func (r Result) ways() []Result { return []Result{r, *r.Reversed} }

// span returns a quantity's extremes. A spectrum's are put on top of the state that it starts from, and a
// pushover's are of both ways.
func (r Result) span(q fem.Quantity) (low, high float64) {
	low, high = r.Envelope.Range(q)
	if r.Reversed != nil {
		otherLow, otherHigh := r.Reversed.span(q)
		return min(low, otherLow), max(high, otherHigh)
	}
	if r.Type == "spectrum" {
		return low + r.Start.Values()[q], high + r.Start.Values()[q]
	}
	return low, high
}

// peak returns the largest magnitude among quantities.
func (r Result) peak(quantities ...fem.Quantity) (peak float64) {
	for _, q := range quantities {
		low, high := r.span(q)
		peak = max(peak, -low, high)
	}
	return peak
}

// peakAmong returns an element's largest force in any of the freedoms.
func (r Result) peakAmong(s *fem.Structure, member int, freedoms []element.Freedom) (peak float64) {
	for _, f := range freedoms {
		peak = max(peak, r.peak(forces(s, member, f)...))
	}
	return peak
}

// forces returns an element's force in a freedom: at both ends of a beam and between them, or in a spring.
func forces(s *fem.Structure, member int, f element.Freedom) []fem.Quantity {
	return []fem.Quantity{s.EndForce(member, 0, f), s.EndForce(member, 1, f), s.SpanMoment(member, f), s.Force(member, f)}
}

// shearFreedoms are across a beam, and horizontal in a spring.
func shearFreedoms(s *fem.Structure, member int) []element.Freedom {
	freedoms := []element.Freedom{element.UX, element.UZ}
	if _, isBeam := s.Axes(member); isBeam {
		freedoms[0] = element.UY
	}
	return freedoms[:s.Model().Dimension-1]
}

// firstEvent returns where a law first yields, or first reaches its ultimate point.
func firstEvent(t *compare.Trace, ultimate bool) (compare.Point, bool) {
	for _, e := range t.Events {
		if e.Ultimate == ultimate {
			return e.Point, true
		}
	}
	return compare.Point{}, false
}

// strength is the base shear at the first ultimate point or, without one, the greatest.
func strength(t *compare.Trace) (force float64) {
	if p, found := firstEvent(t, true); found {
		return math.Abs(p.BaseShear)
	}
	for _, p := range t.Curve {
		force = max(force, math.Abs(p.BaseShear))
	}
	return force
}
