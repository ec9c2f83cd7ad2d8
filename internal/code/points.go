package code

import "slices"

// Points are a function of one variable, given at rising values of it.
type Points struct {
	At, Values []float64
}

// Held interpolates linearly, and holds the end values.
func (p Points) Held(x float64) float64 {
	last := len(p.At) - 1
	switch {
	case x <= p.At[0]:
		return p.Values[0]
	case x >= p.At[last]:
		return p.Values[last]
	}
	return p.Extended(x)
}

// Extended interpolates linearly, and continues the first and the last piece. It needs two points.
func (p Points) Extended(x float64) float64 {
	i, _ := slices.BinarySearch(p.At, x)
	i = min(max(i, 1), len(p.At)-1)
	return p.Values[i-1] + (p.Values[i]-p.Values[i-1])*(x-p.At[i-1])/(p.At[i]-p.At[i-1])
}

// Range returns the ends of the table.
func (p Points) Range() Range { return Range{p.At[0], p.At[len(p.At)-1]} }

// Range is that for which a method or a table is stated.
type Range struct {
	Low, High float64
}
