package results

import (
	"iter"
	"slices"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/models"
)

// labelled runs over quantities, each with the cells that say what it is.
type labelled = iter.Seq2[[]Cell, fem.Quantity]

func (e *Envelope) table(name string, labels []string, quantities labelled) Table {
	return Table{name, slices.Concat(labels, rangeColumns), func(yield func([]Cell) bool) {
		var row []Cell
		for label, q := range quantities {
			if row = e.appendRange(append(row[:0], label...), q); !yield(row) {
				return
			}
		}
	}}
}

// eachFreedom passes the freedoms for which there is a quantity to yield, after
// the label. It returns false when yield does.
func eachFreedom(yield func([]Cell, fem.Quantity) bool, label []Cell, quantity func(element.Freedom) fem.Quantity) bool {
	label = append(label, Cell{})
	for f := range element.RZ + 1 {
		label[len(label)-1] = Text(f.String())
		if q := quantity(f); q != fem.None && !yield(label, q) {
			return false
		}
	}
	return true
}

// Displacements lists every freedom of every node.
func (e *Envelope) Displacements(s *fem.Structure) Table {
	return e.table("displacements", []string{"node", "freedom"}, func(yield func([]Cell, fem.Quantity) bool) {
		for n, node := range s.Model().Nodes {
			if !eachFreedom(yield, []Cell{Text(node.Name)}, func(f element.Freedom) fem.Quantity { return s.Displacement(n, f) }) {
				return
			}
		}
	})
}

// Reactions lists the supports and the one-node springs.
func (e *Envelope) Reactions(s *fem.Structure) Table {
	model := s.Model()
	return e.table("reactions", []string{"node", "element", "freedom"}, func(yield func([]Cell, fem.Quantity) bool) {
		for _, support := range s.Supports() {
			label := []Cell{Text(model.Nodes[support.Node].Name), {}}
			if support.Member >= 0 {
				label[1] = Text(model.Members[support.Member].Name)
			}
			if !eachFreedom(yield, label, func(f element.Freedom) fem.Quantity { return s.Reaction(support, f) }) {
				return
			}
		}
	})
}

// Forces lists the end forces of the beams, and the forces of springs and trusses.
func (e *Envelope) Forces(s *fem.Structure) Table {
	return e.table("forces", []string{"element", "end", "freedom"}, func(yield func([]Cell, fem.Quantity) bool) {
		for m, member := range s.Model().Members {
			if !eachFreedom(yield, []Cell{Text(member.Name), {}}, func(f element.Freedom) fem.Quantity { return s.Force(m, f) }) {
				return
			}
			for end, name := range [...]string{"i", "j"} {
				if !eachFreedom(yield, []Cell{Text(member.Name), Text(name)}, func(f element.Freedom) fem.Quantity { return s.EndForce(m, end, f) }) {
					return
				}
			}
		}
	})
}

// Spans lists the moments between the ends of the beams that have loads or mass along them.
func (e *Envelope) Spans(s *fem.Structure) Table {
	return e.table("spans", []string{"element", "freedom"}, func(yield func([]Cell, fem.Quantity) bool) {
		for m, member := range s.Model().Members {
			if !eachFreedom(yield, []Cell{Text(member.Name)}, func(f element.Freedom) fem.Quantity { return s.SpanMoment(m, f) }) {
				return
			}
		}
	})
}

// Outputs lists a deck's outputs.
func (e *Envelope) Outputs(outputs []models.Output) Table {
	return e.table("extremes", []string{"output"}, func(yield func([]Cell, fem.Quantity) bool) {
		for _, o := range outputs {
			if !yield([]Cell{Text(o.Name)}, o.Quantity) {
				return
			}
		}
	})
}

// Demand is how far a nonlinear law has been driven.
type Demand struct {
	fem.Nonlinearity
	// Ductility is the largest deformation over that of yield, and Usage over
	// that of the ultimate point, each on the side where that is more. They are
	// zero if the law has no such point.
	Ductility, Usage float64
}

// Demands lists the structure's nonlinearities.
func (e *Envelope) Demands(s *fem.Structure) []Demand {
	var demands []Demand
	for _, law := range s.Nonlinearities() {
		low, high := e.Range(law.Deformation)
		over := func(limits [2]float64) float64 {
			ratio := 0.0
			for side, reach := range [...]float64{high, -low} {
				if limits[side] > 0 {
					ratio = max(ratio, reach/limits[side])
				}
			}
			return ratio
		}
		demands = append(demands, Demand{law, over(law.Traits.Yield), over(law.Traits.Ultimate)})
	}
	return demands
}

// Ductility lists the demands, with the energy that each law lost unless that is nil.
func (e *Envelope) Ductility(s *fem.Structure, dissipated []float64) Table {
	var rows [][]Cell
	for i, d := range e.Demands(s) {
		force, _ := e.Peak(d.Force)
		row := append(e.appendRange([]Cell{Text(s.Model().Members[d.Member].Name), Text(d.Name)}, d.Deformation), Number(force))
		for k, limits := range [][2]float64{d.Traits.Yield, d.Traits.Ultimate} {
			if row = append(row, Cell{}); limits != [2]float64{} {
				row[len(row)-1] = Number([]float64{d.Ductility, d.Usage}[k])
			}
		}
		rows = append(rows, append(row, valueAmong(dissipated, fem.Quantity(i))))
	}
	columns := slices.Concat([]string{"element", "freedom"}, rangeColumns, []string{"peak_force", "ductility", "ultimate_ratio", "energy"})
	return NewTable("ductility", columns, rows)
}
