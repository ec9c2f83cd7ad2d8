package ldl

import "slices"

// Graph is the pattern of a matrix. A vertex is a group of equations that share
// their couplings.
type Graph struct {
	Size       []int     // equations in each vertex
	Neighbours [][]int32 // sorted, without the vertex itself
	Varying    []bool    // whether the vertex's entries may change
}

// tailWeight is how much more an entry of the tail costs than one of the
// interior: it is used at every iteration and in updates, not once a step.
const tailWeight = 4

// elimination is an order of the vertices with its consequences.
type elimination struct {
	order []int32
	below [][]int32 // each vertex's neighbours when it is eliminated
	tail  []bool
	cost  float64
}

// eliminate orders the vertices by approximate minimum fill (Rothberg and
// Eisenstat), those marked late after all others. It gives up, returning nil,
// once the cost passes limit.
func eliminate(g Graph, late []bool, limit float64) *elimination {
	n := len(g.Size)
	e := &elimination{below: make([][]int32, n), tail: slices.Clone(g.Varying)}
	queue := &vertexQueue{late: late, score: make([]float64, n), place: make([]int, n), heap: make([]int32, n)}
	for v := range n {
		e.below[v] = slices.Clone(g.Neighbours[v])
		queue.heap[v], queue.place[v] = int32(v), v
		queue.score[v] = fill(g.weight(e.below[v]), 0)
	}
	for i := n / 2; i >= 0; i-- {
		queue.sink(i)
	}
	var merged []int32
	for range n {
		v := queue.take()
		clique := e.below[v]
		degree, size := g.weight(clique), float64(g.Size[v])
		entries := size * (degree + size/2)
		if e.tail[v] {
			entries *= tailWeight
		}
		// The neighbours become a clique, whose entries are still to come.
		if e.cost += entries; e.cost+degree*degree/2 > limit {
			return nil
		}
		e.order = append(e.order, v)
		for _, u := range clique {
			e.tail[u] = e.tail[u] || e.tail[v]
			merged = union(merged[:0], e.below[u], clique, u, v)
			e.below[u] = append(e.below[u][:0], merged...)
			queue.rescore(u, fill(g.weight(merged), degree-float64(g.Size[u])))
		}
	}
	return e
}

// fill estimates the new entries from eliminating a vertex, some of whose
// neighbours are known to form a clique already.
func fill(degree, clique float64) float64 { return degree*degree - clique*clique }

func (g Graph) weight(vertices []int32) float64 {
	sum := 0
	for _, v := range vertices {
		sum += g.Size[v]
	}
	return float64(sum)
}

// union appends to dst the union of two sorted sets, less x and y.
func union(dst, a, b []int32, x, y int32) []int32 {
	for len(a)+len(b) > 0 {
		var next int32
		switch {
		case len(b) == 0 || len(a) > 0 && a[0] < b[0]:
			next, a = a[0], a[1:]
		case len(a) == 0 || b[0] < a[0]:
			next, b = b[0], b[1:]
		default:
			next, a, b = a[0], a[1:], b[1:]
		}
		if next != x && next != y {
			dst = append(dst, next)
		}
	}
	return dst
}
