package fem

import (
	"fmt"
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/taishin-fem/taishin/element"
)

// Load is a set of forces on the structure that made it.
type Load struct {
	forces     []float64
	selfWeight float64 // how many times the members' own weight is among them
}

// Force is a force or a moment on a node.
type Force struct {
	Node    int
	Freedom element.Freedom
	Value   float64
}

// Dead returns the weight of all nodes and members.
func (s *Structure) Dead() Load { return s.dead }

// NewLoad returns the sum of the forces.
func (s *Structure) NewLoad(forces []Force) (Load, error) {
	load := Load{forces: make([]float64, s.size)}
	for _, f := range forces {
		v := s.variable(f.Node, f.Freedom)
		if v < 0 || !isAmount(math.Abs(f.Value)) {
			return Load{}, fmt.Errorf("%+v is no finite force on a freedom of the model", f)
		}
		for _, t := range s.follows(s.index[v]) {
			if s.idle[t.Variable] && f.Value != 0 {
				return Load{}, s.model.nodeFault(f.Node, fmt.Sprintf("it is loaded in %v, but no element or support resists that", f.Freedom))
			}
		}
		load.forces[s.index[v]] += f.Value
	}
	return load, nil
}

// LoadWork returns the product of a load with the displacements among values.
func (s *Structure) LoadWork(load Load, values []float64) float64 {
	return floats.Dot(load.forces, values[s.layout.displacement:][:len(load.forces)])
}
