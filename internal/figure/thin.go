package figure

import (
	"slices"

	"gonum.org/v1/gonum/floats"
)

const (
	// mostPoints is how many points of a curve are drawn.
	mostPoints = 1600
	// finest is the error, as a share of the plot, that cannot be seen.
	finest = 1.0 / 1500
)

// thin returns the indices of at most limit points of a curve, among them its
// ends and its extremes in x and in y. It is the method of Ramer, Douglas and
// Peucker, at the least tolerance that meets the limit.
func thin(x, y []float64, limit int) []int {
	left, right, low, high := floats.MinIdx(x), floats.MaxIdx(x), floats.MinIdx(y), floats.MaxIdx(y)
	over := func(extent float64) float64 { return 1 / max(extent, 1e-300) }
	t := thinning{x, y, over(x[right] - x[left]), over(y[high] - y[low]), make([]float64, len(x))}
	// Fixed points at intervals bound the method's quadratic cost.
	fixed := []int{left, right, low, high, len(x) - 1}
	for i := 0; i < len(x); i += max(128, 4*len(x)/limit) {
		fixed = append(fixed, i)
	}
	slices.Sort(fixed)
	for k, i := range fixed {
		t.need[i] = always
		t.split(fixed[max(k-1, 0)], i, always)
	}
	var kept []int
	for tolerance := finest; kept == nil || len(kept) > limit; tolerance *= 1.3 {
		kept = kept[:0]
		for i, need := range t.need {
			if need > tolerance*tolerance {
				kept = append(kept, i)
			}
		}
	}
	return kept
}

// always is more than the square of any distance within a unit square.
const always = 100

type thinning struct {
	x, y           []float64
	xScale, yScale float64
	// need is the square of the largest tolerance at which each point is kept.
	need []float64
}

func (t thinning) split(from, to int, most float64) {
	dx, dy := (t.x[to]-t.x[from])*t.xScale, (t.y[to]-t.y[from])*t.yScale
	over, furthest, largest := 1/max(dx*dx+dy*dy, 1e-300), 0, finest*finest
	for i := from + 1; i < to; i++ {
		x, y := (t.x[i]-t.x[from])*t.xScale, (t.y[i]-t.y[from])*t.yScale
		along := min(max((x*dx+y*dy)*over, 0), 1)
		if x, y = x-along*dx, y-along*dy; x*x+y*y > largest {
			furthest, largest = i, x*x+y*y
		}
	}
	if furthest > 0 {
		t.need[furthest] = min(largest, most)
		t.split(from, furthest, t.need[furthest])
		t.split(furthest, to, t.need[furthest])
	}
}

// Track gathers a curve of any length in bounded memory, and keeps its extremes.
type Track struct{ x, y []float64 }

// Add appends a point.
func (t *Track) Add(x, y float64) {
	// A point that carries a straight line on takes the place of the line's end.
	if n := len(t.x); n >= 2 {
		ax, ay, bx, by := t.x[n-1]-t.x[n-2], t.y[n-1]-t.y[n-2], x-t.x[n-1], y-t.y[n-1]
		if p, q := ax*by, ay*bx; ax*bx > 0 && (p-q)*(p-q) <= 1e-14*p*q {
			t.x[n-1], t.y[n-1] = x, y
			return
		}
	}
	if t.x, t.y = append(t.x, x), append(t.y, y); len(t.x) == 4*mostPoints {
		s := t.Series()
		t.x, t.y = append(t.x[:0], s.X...), append(t.y[:0], s.Y...)
	}
}

// Series returns the curve as a thin line.
func (t *Track) Series() Series {
	s := Series{Style: Thin}
	if t.x != nil {
		for _, i := range thin(t.x, t.y, mostPoints) {
			s.Add(t.x[i], t.y[i])
		}
	}
	return s
}
