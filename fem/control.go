package fem

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/james-bowman/sparse"
	"gonum.org/v1/gonum/floats"
)

// control makes the load factor an unknown, and prescribes a displacement cᵀu.
//
// On a flat branch the tangent K is singular. But since cᵀδu is known, adding
// κ·c·cᵀδu to both sides changes nothing, and K + κ·c·cᵀ is regular.
type control struct {
	variable  int
	row       row
	matrix    *sparse.CSR // c·cᵀ
	stiffness float64     // κ
	load      []float64   // the pattern, folded
	first     float64     // what it does to the control at the initial stiffness

	// probe and pattern are c and the load after forward substitution, and
	// direct is what the load does to the control through the interior alone.
	probe, pattern []float64
	direct         float64
	response       []float64

	gap            float64 // what the tail has yet to give the control
	change, gained float64 // of the load factor, in this move and this pass
}

func (s *Structure) newControl(q Quantity, pattern loadParts) (*control, error) {
	i := int(q) - s.layout.displacement
	if i < 0 || i >= s.size || s.node[i] < 0 {
		return nil, errors.New("the control must be the displacement of a node")
	}
	if anyNonzero(pattern.imposed) || anyNonzero(pattern.own) {
		return nil, errors.New("a load that moves supports, or lies along nonlinear beams, cannot be scaled by a control; apply it in steps")
	}
	c := &control{
		variable: i, row: s.free(i), load: slices.Clone(pattern.forces),
		probe: make([]float64, s.equations), pattern: make([]float64, s.equations), response: make([]float64, s.equations),
	}
	if c.row == nil {
		return nil, fmt.Errorf("the control (%s) cannot move; choose another node or direction", s.describe(i))
	}
	m := newAssembler(s.equations, 0)
	m.addProduct(1, c.row, c.row)
	c.matrix = m.ToCSR()
	s.fold(c.load)
	c.load = c.load[:s.equations]

	initial := s.factorised(s.actingStiffness())
	c.row.addTo(c.probe, 1)
	initial.Solve(c.probe)
	copy(c.response, c.load)
	initial.Solve(c.response)
	flexibility := c.row.dot(c.probe)
	if c.first = c.row.dot(c.response); !(math.Abs(c.first) > 1e-9*math.Sqrt(flexibility*floats.Dot(c.load, c.response))) {
		return nil, fmt.Errorf("the load does not move the control (%s); check that the loaded nodes have mass in that direction, "+
			"and that they are joined to the control", s.describe(i))
	}
	// Of the size of the structure's own stiffness, so that no digits are lost,
	// and no round multiple of it, so that no falling slope cancels it.
	c.stiffness = math.Pi * math.Pi / flexibility
	return c, nil
}

func (y *System) controlNow() float64 {
	if y.moved {
		return y.trial.u[y.control.variable]
	}
	return y.state.now.u[y.control.variable]
}

func (y *System) controlGap() float64 {
	if y.step.Arc > 0 {
		return 0
	}
	return y.step.Level - y.controlNow()
}

func (c *control) condense(t *tangent) {
	clear(c.probe)
	c.row.addTo(c.probe, 1)
	copy(c.pattern, c.load)
	t.Forward(c.probe)
	t.Forward(c.pattern)
	c.direct = t.InteriorProduct(c.probe, c.pattern)
}

// steer adds to the tail's move the change of load that closes the gap.
func (c *control) steer(t *tangent, interior int, move []float64, gap float64) {
	probe, response := c.probe[interior:], c.response[interior:]
	copy(response, c.pattern[interior:])
	t.SolveTail(c.response)
	c.change = (gap - floats.Dot(probe, move)) / (c.direct + floats.Dot(probe, response))
	floats.AddScaled(move, c.change, response)
}
