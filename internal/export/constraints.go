package export

import (
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/models"
)

// tie is the rigid freedoms of a spring between two nodes.
type tie struct {
	nodes [2]int
	dofs  []int
}

// writeConstraints writes supports, rigid bodies and ties. The transformation
// handler is fast, but silently wrong if a node that follows another is itself
// followed, follows twice, is supported or is pushed. So the busiest nodes lead,
// and where that is not enough the model is chained. Its steps also go wrong if a
// leader is pinned: supported in some but not all of the freedoms that it passes on.
func (x *exporter) writeConstraints() {
	fixed, ties := x.holds()
	duties := make([]int, len(x.model.Nodes))
	for n, dofs := range fixed {
		if slices.Contains(dofs, 1) {
			x.line("fix %d %s", n+1, integers(dofs))
			duties[n]++
		}
	}
	for _, t := range ties {
		duties[t.nodes[0]]++
		duties[t.nodes[1]]++
	}
	for _, a := range x.analyses {
		if push, ok := a.Plan.(models.Pushover); ok {
			duties[push.Control]++
		}
	}
	for n, leader := range x.leaders(duties) {
		if leader != n {
			x.line("rigidLink beam %d %d", leader+1, n+1)
			x.chained = x.chained || duties[n] > 0
			x.pinned = x.pinned || slices.Min(fixed[leader]) != slices.Max(fixed[leader])
			duties[leader]++
		}
	}
	for _, t := range ties {
		leader, follower := t.nodes[0], t.nodes[1]
		if duties[follower] > duties[leader] {
			leader, follower = follower, leader
		}
		x.line("equalDOF %d %d %s", leader+1, follower+1, integers(t.dofs))
		x.chained = x.chained || duties[follower] > 1
		differs := func(dof int) bool { return fixed[leader][dof-1] != fixed[leader][t.dofs[0]-1] }
		x.pinned = x.pinned || slices.ContainsFunc(t.dofs, differs)
	}
	if x.chained || x.pinned {
		for _, name := range x.structure.Indeterminate() {
			x.refuse("rigid parts that hold the same movement twice", "at", name)
		}
	}
}

// holds returns each node's flags for the command fix, and the ties.
func (x *exporter) holds() (fixed [][]int, ties []tie) {
	for n, node := range x.model.Nodes {
		fixed = append(fixed, make([]int, len(x.freedoms)))
		for k, f := range x.freedoms {
			if _, idle := x.structure.Mobility(n, f); idle || slices.Contains(node.Fixed, f) {
				fixed[n][k] = 1
			}
		}
	}
	for m, member := range x.model.Members {
		dofs := x.rigidDOFs(m)
		if len(member.Nodes) == 1 {
			for _, dof := range dofs {
				fixed[member.Nodes[0]][dof-1] = 1
			}
		} else if dofs != nil {
			ties = append(ties, tie{[2]int(member.Nodes), dofs})
		}
	}
	return fixed, ties
}

// rigidDOFs returns the global freedoms that a spring or a tie holds.
func (x *exporter) rigidDOFs(m int) (dofs []int) {
	var rigid []element.Freedom
	switch e := x.model.Members[m].Element.(type) {
	case element.Spring:
		rigid = e.Rigid
	case element.Tie:
		rigid = e.Freedoms
	default:
		return nil
	}
	for _, link := range x.links(m) {
		for _, t := range link.Terms {
			if link.Rigid && !slices.Contains(dofs, x.dof(t.Freedom)) {
				dofs = append(dofs, x.dof(t.Freedom))
			}
		}
	}
	if len(dofs) != len(rigid) {
		x.refuseMember("a skew spring that is rigid along or about only one of its horizontal axes", m)
	}
	slices.Sort(dofs)
	return dofs
}

// links returns the deformations of a spring or a truss.
func (x *exporter) links(m int) []element.Link {
	member := x.model.Members[m]
	var at []r3.Vec
	for _, n := range member.Nodes {
		at = append(at, x.model.Nodes[n].At)
	}
	parts, _ := member.Element.Place(x.model.Dimension, at) // The structure has placed it before.
	return parts.Links
}

// leaders returns the node with the most duties in each node's rigid body. Bodies
// that share a node are one.
func (x *exporter) leaders(duties []int) []int {
	leaders := make([]int, len(x.model.Nodes))
	for n := range leaders {
		leaders[n] = n
	}
	find := func(n int) int {
		for leaders[n] != n {
			leaders[n], n = leaders[leaders[n]], leaders[n]
		}
		return n
	}
	for _, member := range x.model.Members {
		if _, rigid := member.Element.(element.Rigid); !rigid {
			continue
		}
		for _, n := range member.Nodes[1:] {
			if a, b := find(member.Nodes[0]), find(n); duties[b] > duties[a] {
				leaders[a] = b
			} else {
				leaders[b] = a
			}
		}
	}
	for n := range leaders {
		leaders[n] = find(n)
	}
	return leaders
}
