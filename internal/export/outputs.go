package export

import (
	"fmt"
	"slices"
	"strings"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/internal/results"
)

// source is one recorder, of a response with some values for each element or, if
// it has a dof, for each node. OpenSees flushes each at every step, so few are used.
type source struct {
	response   string
	width, dof int
}

// reading is one of the values of an element or a node.
type reading struct {
	source
	tag, index int
}

type term struct {
	reading
	factor float64
}

// column is an output: a sum of readings, and what the loads add to it.
type column struct {
	terms []term
	// shear is the direction of a base shear, which includes the applied forces.
	shear *element.Freedom
	// axialEnd is the member whose axial force at end j this is. See writeUniformLoad.
	axialEnd *int
}

func (x *exporter) nodal(response string, node int, f element.Freedom, factor float64) term {
	return term{reading{source{response, 1, x.dof(f)}, node + 1, 0}, factor}
}

// findColumns works out what each output's quantity stands for.
func (x *exporter) findColumns() {
	s, wanted, found := x.structure, map[fem.Quantity]string{}, map[fem.Quantity]column{}
	for _, o := range x.deck.Outputs {
		wanted[o.Quantity] = o.Name
	}
	offer := func(q fem.Quantity, describe func(name string) column) {
		if name, ok := wanted[q]; ok {
			found[q] = describe(name)
		}
	}
	for _, f := range x.freedoms {
		offer(s.BaseShear(f), func(string) column { return x.baseShear(f) })
		for n := range x.model.Nodes {
			offer(s.Displacement(n, f), func(string) column { return column{terms: []term{x.nodal("disp", n, f, 1)}} })
			offer(s.Acceleration(n, f), func(string) column { return column{terms: []term{x.nodal("accel", n, f, 1)}} })
		}
		for m := range x.model.Members {
			offer(s.Deformation(m, f), func(string) column { return x.deformation(m, f) })
			offer(s.Force(m, f), func(name string) column { return x.force(m, f, name) })
			for end := range 2 {
				offer(s.EndForce(m, end, f), func(name string) column { return x.endForce(m, end, f, name) })
			}
		}
		for _, support := range s.Supports() {
			offer(s.Reaction(support, f), func(name string) column {
				x.refuse("a reaction (those of OpenSees lack what rigid parts and dampers carry)", "output", name)
				return column{}
			})
		}
	}
	for _, o := range x.deck.Outputs {
		c, ok := found[o.Quantity]
		if x.columns = append(x.columns, c); !ok {
			x.refuse("this kind of output", "output", o.Name)
		}
	}
}

// movable lists the nodes that can move in a direction.
func (x *exporter) movable(f element.Freedom) (nodes []int) {
	for n := range x.model.Nodes {
		if moves, _ := x.structure.Mobility(n, f); moves {
			nodes = append(nodes, n)
		}
	}
	return nodes
}

func (x *exporter) baseShear(f element.Freedom) column {
	c := column{shear: &f}
	for _, n := range x.movable(f) {
		if mass := x.structure.Mass(n, f); mass > 0 {
			c.terms = append(c.terms, x.nodal("accel", n, f, -mass))
		}
	}
	return c
}

func (x *exporter) deformation(m int, f element.Freedom) (c column) {
	for _, link := range x.links(m) {
		for _, t := range link.Terms {
			if link.Freedom == f && t.Node != element.Ground {
				c.terms = append(c.terms, x.nodal("disp", x.model.Members[m].Nodes[t.Node], t.Freedom, t.Factor))
			}
		}
	}
	return c
}

func (x *exporter) force(m int, f element.Freedom, output string) column {
	switch e := x.model.Members[m].Element.(type) {
	case element.Truss:
		return column{terms: []term{{reading{source{response: "axialForce", width: 1}, m + 1, 0}, 1}}}
	case element.Tie:
		x.refuse("the force in a rigid freedom", "output", output)
	case element.Spring:
		if slices.Contains(e.Rigid, f) {
			x.refuse("the force in a rigid freedom", "output", output)
		}
	}
	return column{terms: x.stresses[memberFreedom{m, f}]}
}

// endForce turns the global forces into the beam's axes, because OpenSees leaves
// the P-delta shear out of the local ones. A corotational beam's axes turn with it.
func (x *exporter) endForce(m, end int, f element.Freedom, output string) (c column) {
	first, from := end*len(x.freedoms)-1, source{response: "globalForce", width: 2 * len(x.freedoms)}
	if beam, _ := x.model.Members[m].Element.(element.Beam); beam.Geometry == element.Corotational {
		if from.response = "localForce"; f == element.UY {
			x.refuse("the shear in a corotational beam (OpenSees takes it over the unstretched length)", "output", output)
		}
		return column{terms: []term{{reading{from, m + 1, first + x.dof(f)}, 1}}}
	}
	axes, _ := x.structure.Axes(m)
	for axis, factor := range components(axes[f%3]) {
		if factor != 0 {
			c.terms = append(c.terms, term{reading{from, m + 1, first + x.dof(f-f%3+element.Freedom(axis))}, factor})
		}
	}
	if end == 1 && f == element.UX {
		c.axialEnd = &m
	}
	return c
}

// writeOutputs writes the recorders, and the sums of their values that make the columns.
func (x *exporter) writeOutputs() {
	x.findColumns()
	var sources []source
	tags, places := map[source][]int{}, map[reading]int{}
	x.line("\n# Each output is a sum of terms: recorder, place in its row, factor.")
	x.block("set outputs", func() {
		for _, c := range x.columns {
			var terms []string
			for _, t := range c.terms {
				if !slices.Contains(sources, t.source) {
					sources = append(sources, t.source)
				}
				first := reading{t.source, t.tag, 0}
				if _, known := places[first]; !known {
					places[first] = t.width * len(tags[t.source])
					tags[t.source] = append(tags[t.source], t.tag)
				}
				terms = append(terms, fmt.Sprintf("%d %d %s", slices.Index(sources, t.source), places[first]+t.index, numbers(t.factor)))
			}
			x.line("{%s}", strings.Join(terms, "  "))
		}
	})
	x.line("# Each recorder: the width of its row, its response, and its freedom and nodes or else 0 and its elements.")
	x.block("set recorders", func() {
		for _, s := range sources {
			x.line("{%d {%s} %d {%s}}", s.width*len(tags[s]), s.response, s.dof, integers(tags[s]))
		}
	})
	x.writeNames()
}

// writeNames gives the outputs' names as CSV fields.
func (x *exporter) writeNames() {
	x.block("set names", func() {
		for _, o := range x.deck.Outputs {
			var field strings.Builder
			_ = results.WriteCSV(&field, results.NewTable("", []string{"", o.Name}, nil)) // A builder does not fail.
			_, name, _ := strings.Cut(strings.TrimSuffix(field.String(), "\n"), ",")
			x.line("%s", quote(name))
		}
	})
}
