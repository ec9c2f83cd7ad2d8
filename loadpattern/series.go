package loadpattern

import (
	"errors"
	"fmt"
	"math"
	"sort"
)

// Series is a factor that varies in time. It is linear between its points, and zero
// before the first and after the last.
type Series struct {
	Times, Factors []float64
}

// Check says what is wrong with a series, if anything.
func (s Series) Check() error {
	if len(s.Times) != len(s.Factors) || len(s.Times) < 2 {
		return errors.New("a series needs two points or more, each a time and a factor")
	}
	for i, time := range s.Times {
		switch {
		case !(time >= 0 && math.Abs(time*s.Factors[i]) < math.Inf(1)):
			return fmt.Errorf("point %d needs a finite factor and a time of zero or more", i+1)
		case i > 0 && time <= s.Times[i-1]:
			return fmt.Errorf("the times must rise, but point %d is at %g s, after %g s", i+1, time, s.Times[i-1])
		}
	}
	return nil
}

// Duration returns the time of the last point.
func (s Series) Duration() float64 { return s.Times[len(s.Times)-1] }

// At returns the factor at time t.
func (s Series) At(t float64) float64 {
	// The margin keeps a time that rounding has carried past an end on it.
	last, margin := len(s.Times)-1, 1e-12*s.Duration()
	if t < s.Times[0]-margin || t > s.Times[last]+margin {
		return 0
	}
	i := min(max(sort.SearchFloat64s(s.Times, t), 1), last)
	share := (t - s.Times[i-1]) / (s.Times[i] - s.Times[i-1])
	return s.Factors[i-1] + share*(s.Factors[i]-s.Factors[i-1])
}
