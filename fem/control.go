package fem

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/james-bowman/sparse"
	"gonum.org/v1/gonum/floats"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem/internal/tie"
)

// control makes the load factor an unknown, and prescribes a displacement cᵀu.
//
// On a flat branch the tangent K is singular. But since cᵀδu is known, adding
// κ·c·cᵀδu to both sides changes nothing, and K + κ·c·cᵀ is regular.
//
// Under work control c is the pattern itself, whose c·cᵀ would fill the factors.
// The least stiffness that a law counts with then keeps K regular.
type control struct {
	// variable is the one that is prescribed or, under work control, loaded most.
	variable  int
	row       row
	matrix    *sparse.CSR // c·cᵀ; nil under work control
	origin    float64     // of the level
	stiffness float64     // κ
	load      []float64   // the pattern, folded
	first     float64     // what it does to the control at the initial stiffness

	// probe and pattern are c and the load after forward substitution, and
	// direct is what the load does to the control through the interior alone.
	probe, pattern []float64
	direct         float64
	response       []float64
	// acting is, in its tail, the pattern with what reaches the nodes through the ports.
	acting []float64
	// slope is the change of each port's force by the load factor while no node moves,
	// and firstSlope that in the unloaded structure. They are nil if that is always zero.
	slope, firstSlope []float64
	loaded            []int // the cores with a part in the pattern

	gap            float64 // what the tail has yet to give the control
	change, gained float64 // of the load factor, in this move and this pass
}

func (s *Structure) blankControl(pattern loadParts) *control {
	return &control{
		load:  slices.Clone(pattern.forces),
		probe: make([]float64, s.equations), pattern: make([]float64, s.equations), response: make([]float64, s.equations),
	}
}

// newWorkControl prescribes the pattern's work since the displacements u, over the sum of its forces.
func (s *Structure) newWorkControl(pattern loadParts, u []float64) (*control, error) {
	if pattern.isIndirect() {
		return nil, errors.New("work control needs a load of forces on nodes")
	}
	c := s.blankControl(pattern)
	s.fold(c.load)
	c.load, c.acting = c.load[:s.equations], c.pattern
	var total, largest float64
	for i, force := range c.load {
		size := math.Abs(force) * s.weight[i]
		total += size
		if size > largest {
			c.variable, largest = i, size
		}
	}
	if total == 0 {
		return nil, errors.New("the load acts on nothing that can move")
	}
	for i, force := range c.load {
		if force != 0 {
			c.row = append(c.row, tie.Term{Variable: i, Factor: force / total})
		}
	}
	copy(c.response, c.load)
	s.factorised(s.actingStiffness()).Solve(c.response)
	c.first, c.origin = c.row.dot(c.response), c.row.dot(u)
	c.stiffness = total / c.first / s.weight[c.variable] // It only measures the gap as a force.
	return c, nil
}

func (s *Structure) newControl(q Quantity, pattern loadParts) (*control, error) {
	i := int(q) - s.layout.displacement
	if i < 0 || i >= s.size || s.node[i] < 0 {
		return nil, errors.New("the control must be the displacement of a node")
	}
	if anyNonzero(pattern.imposed) {
		return nil, errors.New("a load that moves supports cannot be scaled by a control; apply it in steps")
	}
	c := s.blankControl(pattern)
	c.variable, c.row = i, s.free(i)
	if c.row == nil {
		return nil, fmt.Errorf("the control (%s) cannot move; choose another node or direction", s.describe(i))
	}
	m := newAssembler(s.equations, 0)
	m.addProduct(1, c.row, c.row)
	c.matrix = m.ToCSR()
	c.acting = c.pattern
	if pattern.isIndirect() {
		c.prepareSlope(s, pattern)
	}
	s.fold(c.load)
	c.load = c.load[:s.equations]

	initial := s.factorised(s.actingStiffness())
	c.row.addTo(c.probe, 1)
	initial.Solve(c.probe)
	load := slices.Clone(c.load)
	if c.slope != nil {
		s.op.strides.AddTransposed(load, -1, c.firstSlope)
	}
	copy(c.response, load)
	initial.Solve(c.response)
	flexibility := c.row.dot(c.probe)
	c.first = c.row.dot(c.response)
	if !(math.Abs(c.first) > 1e-9*math.Sqrt(flexibility*floats.Dot(load, c.response))) {
		return nil, fmt.Errorf("the load does not move the control (%s); check that the loaded nodes have mass in that direction, "+
			"and that they are joined to the control", s.describe(i))
	}
	// Of the size of the structure's own stiffness, so that no digits are lost,
	// and no round multiple of it, so that no falling slope cancels it.
	c.stiffness = math.Pi * math.Pi / flexibility
	return c, nil
}

// prepareSlope makes ready for a pattern that loads cores or shifts links. The force
// of a linear link's shift is constant, and joins the load.
func (c *control) prepareSlope(s *Structure, pattern loadParts) {
	c.acting, c.slope, c.firstSlope = make([]float64, s.equations), make([]float64, s.ports), make([]float64, s.ports)
	for i, l := range s.links {
		if i < s.laws {
			c.firstSlope[i] = l.traits.Scale * pattern.shift[i]
		} else if i >= s.ports {
			l.row.addTo(c.load, -l.traits.Initial*pattern.shift[i])
		}
	}
	x := s.newSnapshot()
	for i := range s.cores {
		core := &s.cores[i]
		if !anyNonzero(core.load(pattern)) {
			continue
		}
		state := core.Start()
		state.Trial(core.ports(x.deformation), core.load(x.load), true, core.ports(x.force), core.matrix(x.tangent))
		if loaded, ok := state.(element.LoadedState); ok {
			loaded.LoadSlope(core.load(pattern), core.ports(c.firstSlope))
			c.loaded = append(c.loaded, i)
		}
	}
}

// findSlope sets what the pattern does at the tangent that has been chosen.
func (y *System) findSlope(floor float64) {
	s, c := y.structure, y.control
	floats.MulTo(c.slope[:s.laws], y.stiffness[:s.laws], y.pattern.shift[:s.laws])
	for _, i := range c.loaded {
		core := &s.cores[i]
		slope := core.ports(c.slope)
		y.state.cores[i].(element.LoadedState).LoadSlope(core.load(y.pattern), slope)
		if !core.Turns {
			floats.Scale(1-floor, slope)
			floats.AddScaled(slope, floor, core.ports(c.firstSlope))
		}
	}
	copy(c.acting[y.interior:], c.pattern[y.interior:])
	s.op.strides.AddTransposed(c.acting, -1, c.slope)
}

// tryLoad gives the ports the load that lies alpha of the way along the move.
func (y *System) tryLoad(alpha float64) {
	x, c := y.trial, y.control
	floats.AddScaled(x.deformation[:y.structure.ports], alpha*c.change, y.pattern.shift[:y.structure.ports])
	floats.AddScaledTo(x.load.own, y.held.own, x.factor+c.gained+alpha*c.change, y.pattern.own)
}

// slopes reports whether a control scales a load that acts through the ports.
func (c *control) slopes() bool { return c != nil && c.slope != nil }

func (y *System) controlNow() float64 {
	c, u := y.control, y.state.now.u
	if y.moved {
		u = y.trial.u
	}
	if c.matrix == nil {
		return c.row.dot(u) - c.origin
	}
	return u[c.variable]
}

// hasSpring reports whether κ·c·cᵀ is in the factors.
func (c *control) hasSpring() bool { return c != nil && c.matrix != nil }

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
	copy(response, c.acting[interior:])
	t.SolveTail(c.response)
	c.change = (gap - floats.Dot(probe, move)) / (c.direct + floats.Dot(probe, response))
	floats.AddScaled(move, c.change, response)
}
