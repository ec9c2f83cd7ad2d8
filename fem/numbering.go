package fem

import (
	"slices"

	"github.com/taishin-fem/taishin/fem/internal/ldl"
	"github.com/taishin-fem/taishin/fem/internal/tie"
)

// coupling is the pattern of the equations, before they are numbered.
type coupling struct {
	cliques       [][]int // sets of variables that are all coupled
	used, varying []bool
}

func (b *builder) couple(set *tie.Set) coupling {
	c := coupling{used: make([]bool, len(b.held)), varying: make([]bool, len(b.held))}
	add := func(r row, acts, varies bool) {
		var clique []int
		for _, t := range r {
			follows := set.Row(t.Variable)
			if follows == nil {
				follows = row{t}
			}
			for _, u := range follows {
				if v := u.Variable; !b.held[v] {
					clique = append(clique, v)
					c.used[v], c.varying[v] = c.used[v] || acts, c.varying[v] || varies
				}
			}
		}
		c.cliques = append(c.cliques, clique)
	}
	for _, f := range b.frames {
		var r row
		for i, v := range f.at {
			// A released end leaves its node's rotation alone.
			if !b.kind[v].IsRotation() || f.Resists(i) {
				add(row{{Variable: int(v), Factor: 1}}, true, false)
			}
			r = append(r, tie.Term{Variable: int(v), Factor: 1})
		}
		add(r, false, false)
	}
	for i, l := range b.links {
		if i < b.ports && (len(b.cores) == 0 || i < b.cores[0].first) || l.traits.Scale > 0 {
			add(l.row, !l.passive, i < b.ports)
		}
	}
	for _, core := range b.cores {
		var all row
		for k, l := range b.links[core.first:][:len(core.Ports)] {
			add(l.row, core.Acting[k*(len(core.Ports)+1)] > 0, true)
			all = append(all, l.row...)
		}
		add(all, false, true)
	}
	// Any one variable may carry mass, or be the control of a pushover.
	for v, mass := range b.mass {
		add(row{{Variable: v, Factor: 1}}, mass > 0, false)
	}
	return c
}

// order gives the equations their places in index. A vertex of the graph is
// either the varying or the constant equations of one node.
func (b *builder) order(c coupling) {
	vertexAt := slices.Repeat([][2]int{{-1, -1}}, len(b.model.Nodes))
	vertexOf := make([]int, len(b.held))
	var g ldl.Graph
	var nodeOf []int
	for v, used := range c.used {
		if !used {
			continue
		}
		vertex := &vertexAt[b.node[v]][0]
		if c.varying[v] {
			vertex = &vertexAt[b.node[v]][1]
		}
		if *vertex < 0 {
			*vertex = len(g.Size)
			g.Size, g.Varying, nodeOf = append(g.Size, 0), append(g.Varying, c.varying[v]), append(nodeOf, b.node[v])
		}
		vertexOf[v], b.index[v] = *vertex, g.Size[*vertex]
		g.Size[*vertex]++
	}
	g.Neighbours = make([][]int32, len(g.Size))
	var vertices []int32
	for _, clique := range c.cliques {
		vertices = vertices[:0]
		for _, v := range clique {
			if c.used[v] && !slices.Contains(vertices, int32(vertexOf[v])) {
				vertices = append(vertices, int32(vertexOf[v]))
			}
		}
		for i, u := range vertices {
			g.Neighbours[u] = append(append(g.Neighbours[u], vertices[:i]...), vertices[i+1:]...)
		}
	}
	besideVarying := make([]bool, len(g.Size))
	for u := range g.Neighbours {
		slices.Sort(g.Neighbours[u])
		g.Neighbours[u], besideVarying[u] = slices.Compact(g.Neighbours[u]), vertexAt[nodeOf[u]][1] >= 0
	}
	b.symbolic = ldl.Analyse(g, g.Varying, besideVarying)
	b.equations = b.symbolic.Equations
	for v, used := range c.used {
		if used {
			b.index[v] += b.symbolic.First[vertexOf[v]]
		}
	}
}

// number puts the variables into their three runs. A freedom with neither
// stiffness nor mass, such as the rotation of a truss joint, is held.
func (b *builder) number(set *tie.Set) {
	c := b.couple(set)
	b.size, b.index, b.idle = len(b.held), make([]int, len(b.held)), make([]bool, len(b.held))
	b.order(c)
	b.tied = b.equations
	for v := range b.size {
		if !c.used[v] && set.Row(v) == nil {
			b.index[v], b.idle[v] = b.tied, !b.held[v]
			b.tied++
		}
	}
	var tiedRows []row
	for v := range b.size {
		if r := set.Row(v); r != nil {
			b.index[v], tiedRows = b.tied+len(tiedRows), append(tiedRows, r)
		}
	}
	b.renumber(set, tiedRows)
	b.kind, b.node, b.idle = permuted(b.kind, b.index), permuted(b.node, b.index), permuted(b.idle, b.index)
	b.weight, b.mass = permuted(b.weight, b.index), permuted(b.mass, b.index)
}

// renumber rewrites every row in the final order.
func (b *builder) renumber(set *tie.Set, tiedRows []row) {
	// One block of memory keeps the rows together in the cache.
	var block row
	moved := func(r row, limit int) row {
		if cap(block)-len(block) < len(r) {
			block = make(row, 0, 4096+len(r))
		}
		from := len(block)
		for _, t := range r {
			t.Variable = b.index[t.Variable]
			if t.Variable < limit {
				block = append(block, t)
			}
		}
		return slices.Clip(block[from:])
	}
	for _, r := range tiedRows {
		b.ties = append(b.ties, moved(r, b.size))
	}
	for i, r := range b.redundant {
		b.redundant[i] = moved(r, b.size)
	}
	for i := range b.links {
		l := &b.links[i]
		l.row, l.free = moved(l.row, b.size), moved(set.Resolve(l.row), b.equations)
	}
	for _, in := range b.inertias {
		in.renumber(b.index)
	}
	for _, f := range b.frames {
		for i, v := range f.at {
			f.at[i] = int32(b.index[v])
		}
	}
}

func permuted[T ~int | ~float64 | ~bool](x []T, index []int) []T {
	moved := make([]T, len(x))
	for v, i := range index {
		moved[i] = x[v]
	}
	return moved
}
