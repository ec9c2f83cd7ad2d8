package suite

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/stat"
)

// shares are those of the percentiles: the median, and one deviation either side
// of it in a lognormal distribution.
var shares = [...]float64{0.16, 0.5, 0.84}

// sample is values in rising order. Infinity ranks above all and has no size: it
// is a collapse among demands, and a limit not reached among capacities.
type sample []float64

// newSample leaves out what is unknown.
func newSample(values []amount) sample {
	var s sample
	for _, v := range values {
		if v.known() {
			s = append(s, float64(v))
		}
	}
	slices.Sort(s)
	return s
}

// mean is that of the finite values.
func (s sample) mean() amount {
	finite, _ := slices.BinarySearch(s, math.Inf(1))
	if finite == 0 {
		return unknown
	}
	return amount(stat.Mean(s[:finite], nil))
}

// percentile interpolates between ranks, as a spreadsheet's PERCENTILE does.
func (s sample) percentile(share float64) amount {
	if len(s) == 0 {
		return unknown
	}
	rank, part := math.Modf(share*float64(len(s)-1) + 1e-12)
	low := s[int(rank)]
	if part < 1e-9 || math.IsInf(low, 1) {
		return amount(low)
	}
	return amount(low + (part-1e-12)*(s[int(rank)+1]-low))
}

// demand returns a run's value for a sample.
func (r *result) demand(measure int) amount {
	if r.Outcome == collapsed {
		return amount(math.Inf(1))
	}
	return r.value(measure)
}
