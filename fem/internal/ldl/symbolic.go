package ldl

import (
	"math"
	"slices"
)

// Symbolic is an order of the equations and the pattern of their factor.
type Symbolic struct {
	// First is the first equation of each vertex; its others follow.
	First []int
	// Equations is their number, and Interior the number that precede the tail.
	Equations, Interior int
	supernodes          []supernode
}

// supernode is a run of columns that have the same rows below them.
type supernode struct {
	first, width int
	rows         []int32
}

// Analyse orders a graph. It tries the order of least fill and, for each set in
// late, the order that holds that set back to make the tail short; it takes the
// one that makes a step cheapest.
func Analyse(g Graph, late ...[]bool) *Symbolic {
	best := eliminate(g, make([]bool, len(g.Size)), math.Inf(1))
	for _, set := range late {
		if !slices.Contains(set, true) {
			continue
		}
		if e := eliminate(g, set, best.cost); e != nil {
			best = e
		}
	}
	order := best.postorder()
	s := &Symbolic{First: make([]int, len(g.Size))}
	for _, v := range order {
		s.First[v] = s.Equations
		if s.Equations += g.Size[v]; !best.tail[v] {
			s.Interior = s.Equations
		}
	}
	for k := 0; k < len(order); k++ {
		first := s.First[order[k]]
		for k+1 < len(order) && best.continues(order[k], order[k+1]) {
			k++
		}
		last := order[k]
		node := supernode{first: first, width: s.First[last] + g.Size[last] - first}
		for _, u := range best.below[last] {
			for i := range g.Size[u] {
				node.rows = append(node.rows, int32(s.First[u]+i))
			}
		}
		slices.Sort(node.rows)
		s.supernodes = append(s.supernodes, node)
	}
	return s
}

// continues reports whether v's columns are u's, less v itself.
func (e *elimination) continues(u, v int32) bool {
	return e.tail[u] == e.tail[v] && len(e.below[u]) == len(e.below[v])+1 && slices.Contains(e.below[u], v)
}

// postorder lists the interior and then the tail, each vertex straight after
// its subtree of the elimination tree. That keeps the fill, and brings the
// columns of a supernode together.
func (e *elimination) postorder() []int32 {
	n := len(e.order)
	rank := make([]int, n)
	for k, v := range e.order {
		rank[v] = k
	}
	children := make([][]int32, n)
	var stack []int32
	for _, v := range e.order {
		if len(e.below[v]) == 0 {
			stack = append(stack, v)
			continue
		}
		parent := slices.MinFunc(e.below[v], func(a, b int32) int { return rank[a] - rank[b] })
		children[parent] = append(children[parent], v)
	}
	var interior, tail []int32
	for len(stack) > 0 {
		v := stack[len(stack)-1]
		stack = append(stack[:len(stack)-1], children[v]...)
		if e.tail[v] {
			tail = append(tail, v)
		} else {
			interior = append(interior, v)
		}
	}
	order := slices.Concat(tail, interior)
	slices.Reverse(order)
	return order
}
