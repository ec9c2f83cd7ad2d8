package results

import (
	"math"
	"slices"

	"github.com/taishin-fem/taishin/fem"
)

// Envelope holds the extremes of every quantity of a structure. Its size does
// not depend on the number of steps.
type Envelope struct {
	ranges []extremes
	at     []extremes // when each was reached; nil for a spectrum
	// Final holds the last values, and Residual those at rest after a history.
	// Either may be nil.
	Final, Residual []float64
}

type extremes struct {
	low, high float64
}

// Add takes in the values at a time or a step.
func (e *Envelope) Add(at float64, values []float64) {
	if e.ranges == nil {
		e.at = slices.Repeat([]extremes{{at, at}}, len(values))
		for _, v := range values {
			e.ranges = append(e.ranges, extremes{v, v})
		}
	}
	ranges := e.ranges[:len(values)]
	for i, v := range values {
		if r := &ranges[i]; v > r.high {
			r.high, e.at[i].high = v, at
		} else if v < r.low {
			r.low, e.at[i].low = v, at
		}
	}
}

// PlusOrMinus returns the envelope of peaks that may have either sign.
func PlusOrMinus(peaks []float64) *Envelope {
	e := &Envelope{ranges: make([]extremes, len(peaks))}
	for i, v := range peaks {
		e.ranges[i] = extremes{-v, v}
	}
	return e
}

// Empty reports whether nothing has been added.
func (e *Envelope) Empty() bool { return e.ranges == nil }

// Range returns a quantity's least and greatest value.
func (e *Envelope) Range(q fem.Quantity) (low, high float64) {
	return e.ranges[q].low, e.ranges[q].high
}

// Peak returns a quantity's largest magnitude, and when it was reached.
func (e *Envelope) Peak(q fem.Quantity) (peak float64, at Cell) {
	r := e.ranges[q]
	switch peak = math.Max(-r.low, r.high); {
	case e.at == nil:
		return peak, Cell{}
	case peak == r.high:
		return peak, Number(e.at[q].high)
	}
	return peak, Number(e.at[q].low)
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
	return append(row, Number(e.ranges[q].low), Number(e.ranges[q].high), Number(peak), at, valueAmong(e.Final, q), valueAmong(e.Residual, q))
}
