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
	s := &Symbolic{First: make([]int, len(g.Size))}
	groups := best.interleave(best.supernodes(best.postorder()))
	for _, group := range groups {
		for _, v := range group {
			s.First[v] = s.Equations
			if s.Equations += g.Size[v]; !best.tail[v] {
				s.Interior = s.Equations
			}
		}
	}
	for _, group := range groups {
		first, last := s.First[group[0]], group[len(group)-1]
		node := supernode{first: first, width: s.First[last] + g.Size[last] - first}
		for _, u := range best.below[last] {
			node.rows = run(node.rows, s.First[u], g.Size[u])
		}
		slices.Sort(node.rows)
		s.supernodes = append(s.supernodes, node)
	}
	return s
}

// supernodes cuts an order into runs of vertices that share their columns.
func (e *elimination) supernodes(order []int32) (groups [][]int32) {
	for len(order) > 0 {
		n := 1
		for n < len(order) && e.continues(order[n-1], order[n]) {
			n++
		}
		groups, order = append(groups, order[:n]), order[n:]
	}
	return groups
}

// strands is how many branches of the elimination tree are worked on by turns.
const strands = 4

// interleave reorders supernodes so that neighbours seldom depend on each other.
// Along one branch each must wait for the last, and a processor would stand idle.
func (e *elimination) interleave(groups [][]int32) [][]int32 {
	groupOf, parent, waiting := make([]int, len(e.order)), make([]int, len(groups)), make([]int, len(groups))
	for k, group := range groups {
		for _, v := range group {
			groupOf[v] = k
		}
	}
	for k, group := range groups {
		parent[k] = len(groups)
		for _, u := range e.below[group[len(group)-1]] {
			parent[k] = min(parent[k], groupOf[u])
		}
		if parent[k] < len(groups) && e.tail[groups[parent[k]][0]] == e.tail[group[0]] {
			waiting[parent[k]]++
		} else {
			parent[k] = -1
		}
	}
	isLeaf := make([]bool, len(groups))
	for k, n := range waiting {
		isLeaf[k] = n == 0
	}
	var ordered [][]int32
	var ready []int
	for next := 0; len(ordered) < len(groups); ready = ready[1:] {
		// The tail starts only when the interior has ended.
		for ; next < len(groups) && len(ready) < strands && (len(ready) == 0 || e.tail[groups[next][0]] == e.tail[groups[ready[0]][0]]); next++ {
			if isLeaf[next] {
				ready = append(ready, next)
			}
		}
		k := ready[0]
		if ordered = append(ordered, groups[k]); parent[k] >= 0 {
			if waiting[parent[k]]--; waiting[parent[k]] == 0 {
				ready = append(ready, parent[k])
			}
		}
	}
	return ordered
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
