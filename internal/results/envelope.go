package results

import (
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/taishin-fem/taishin/internal/results/kernel"

	"github.com/taishin-fem/taishin/fem"
)

// Envelope holds the extremes of every quantity of a structure. Its size does
// not depend on the number of steps.
type Envelope struct {
	low, high []float64
	when      []float64 // each peak was reached; nil for a spectrum
	// Final holds the last values, and Residual those at rest after a history.
	// Either may be nil.
	Final, Residual []float64
}

// Add takes in the values at a time or a step.
func (e *Envelope) Add(at float64, values []float64) {
	if e.Empty() {
		e.low, e.high, e.when = slices.Clone(values), slices.Clone(values), slices.Repeat([]float64{at}, len(values))
	}
	kernel.Widen(len(values), e.low, e.high, e.when, values, at)
}

// PlusOrMinus returns the envelope of peaks that may have either sign.
func PlusOrMinus(peaks []float64) *Envelope {
	return &Envelope{low: floats.ScaleTo(make([]float64, len(peaks)), -1, peaks), high: peaks}
}

// Empty reports whether nothing has been added.
func (e *Envelope) Empty() bool { return e.low == nil }

// Range returns a quantity's least and greatest value.
func (e *Envelope) Range(q fem.Quantity) (low, high float64) { return e.low[q], e.high[q] }

// Peak returns a quantity's largest magnitude, and when it was reached.
func (e *Envelope) Peak(q fem.Quantity) (peak float64, at Cell) {
	return max(-e.low[q], e.high[q]), valueAmong(e.when, q)
}

func valueAmong(values []float64, q fem.Quantity) Cell {
	if values == nil {
		return Cell{}
	}
	return Number(values[q])
}

// rangeColumns go with appendRange.
var rangeColumns = []string{"min", "max", "peak", "at", "final", "residual"}

func (e *Envelope) appendRange(row []Cell, q fem.Quantity) []Cell {
	peak, at := e.Peak(q)
	return append(row, Number(e.low[q]), Number(e.high[q]), Number(peak), at, valueAmong(e.Final, q), valueAmong(e.Residual, q))
}
