package figure

import (
	"slices"

	"gonum.org/v1/gonum/floats"
)

// mostPoints is about how many points of a curve are drawn.
const mostPoints = 1600

// Thin returns the indices of at most about limit points of a curve. It keeps
// the extremes in x and in y of each run of points, so no peak is lost.
func Thin(x, y []float64, limit int) []int {
	run := 1
	if len(x) > limit {
		run = 4*len(x)/limit + 1
	}
	var kept []int
	for from := 0; from < len(x); from += run {
		xs, ys := x[from:min(from+run, len(x))], y[from:min(from+run, len(x))]
		kept = append(kept, from+floats.MinIdx(xs), from+floats.MaxIdx(xs), from+floats.MinIdx(ys), from+floats.MaxIdx(ys))
	}
	if len(x) > 0 {
		kept = append(kept, 0, len(x)-1)
	}
	slices.Sort(kept)
	return slices.Compact(kept)
}
