package fem

import (
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/hysteresis"
)

// Quantity is a result: an index into the values of a state or a mode.
type Quantity int

// None is the answer when a structure has no such quantity. Its value is zero.
const None Quantity = 0

// layout says where each kind of quantity starts among the values.
type layout struct {
	displacement, acceleration, ends, deformation, force, reaction, shear, count int
}

// wholeLines rounds a number of floats up to whole cache lines. Vectors of such
// lengths start on a line, which makes the kernels twice as fast.
func wholeLines(n int) int { return (n + 7) / 8 * 8 }

func newLayout(s *Structure) layout {
	l := layout{displacement: wholeLines(int(None) + 1)}
	l.acceleration = l.displacement + s.size
	l.ends = l.acceleration + s.size
	l.deformation = l.ends + s.batch.Size()
	l.force = l.deformation + len(s.links)
	l.reaction = l.force + len(s.links)
	l.shear = l.reaction + s.tied - s.equations
	l.count = wholeLines(l.shear + 3)
	return l
}

func (s *Structure) nodal(first, node int, f element.Freedom) Quantity {
	if v := s.variable(node, f); v >= 0 {
		return Quantity(first + s.index[v])
	}
	return None
}

// Displacement is a node's movement relative to the ground.
func (s *Structure) Displacement(node int, f element.Freedom) Quantity {
	return s.nodal(s.layout.displacement, node, f)
}

// Acceleration is a node's absolute acceleration.
func (s *Structure) Acceleration(node int, f element.Freedom) Quantity {
	return s.nodal(s.layout.acceleration, node, f)
}

// BaseShear is the sum of the applied and the inertia forces on all freedoms
// that can move in the direction.
func (s *Structure) BaseShear(direction element.Freedom) Quantity {
	if direction < 0 || int(direction) >= s.model.Dimension {
		return None
	}
	return Quantity(s.layout.shear + int(direction))
}

func (s *Structure) has(member int, f element.Freedom) bool {
	return member >= 0 && member < len(s.members) && slices.Contains(s.freedoms, f)
}

// EndForce acts on a beam at its end 0 (i) or 1 (j), in its local axes. It
// includes the distributed load and the P-delta force, and no damping force.
func (s *Structure) EndForce(member, end int, f element.Freedom) Quantity {
	if !s.has(member, f) || s.members[member].frame < 0 || end < 0 || end > 1 {
		return None
	}
	return Quantity(s.layout.ends + s.batch.End(s.members[member].frame, end*len(s.freedoms)+slices.Index(s.freedoms, f)))
}

// Axes returns a beam's local axes, and whether the member is a beam.
func (s *Structure) Axes(member int) ([3]r3.Vec, bool) {
	if s.EndForce(member, 0, element.UX) == None {
		return [3]r3.Vec{}, false
	}
	return s.frames[s.members[member].frame].Axes(), true
}

// Deformation is that of a spring in its own axes, or a truss's stretch (UX).
func (s *Structure) Deformation(member int, f element.Freedom) Quantity {
	if !s.has(member, f) || s.members[member].links[f] < 0 {
		return None
	}
	return Quantity(s.layout.deformation + s.members[member].links[f])
}

// Force goes with [Structure.Deformation]. It is the law's own force or, in a
// rigid freedom, all that the constraint carries.
func (s *Structure) Force(member int, f element.Freedom) Quantity {
	if s.Deformation(member, f) == None {
		return None
	}
	if opening := s.members[member].openings[f]; opening >= 0 {
		return s.reaction(opening)
	}
	return Quantity(s.layout.force + s.members[member].links[f])
}

func (s *Structure) reaction(variable int) Quantity {
	return Quantity(s.layout.reaction + s.index[variable] - s.equations)
}

// Support is a place where the ground holds the structure.
type Support struct {
	Node int
	// Member is the one-node spring, or -1 where the node itself is fixed.
	Member int
	first  int
	holds  []element.Freedom
}

// Supports lists the fixed nodes, then the one-node springs.
func (s *Structure) Supports() []Support { return slices.Clone(s.supports) }

// Reaction is the force of the ground on the structure, in global axes. It
// includes damping forces, and the weight and inertia of what lies on the support.
func (s *Structure) Reaction(at Support, f element.Freedom) Quantity {
	if !slices.Contains(at.holds, f) {
		return None
	}
	return s.reaction(at.first + slices.Index(s.freedoms, f))
}

// Nonlinearity is a freedom of a spring whose law is not linear.
type Nonlinearity struct {
	Member             int
	Freedom            element.Freedom
	Traits             hysteresis.Traits
	Deformation, Force Quantity
}

// Nonlinearities lists them in the order of the members.
func (s *Structure) Nonlinearities() []Nonlinearity {
	list := make([]Nonlinearity, s.laws)
	for i, l := range s.links[:s.laws] {
		list[i] = Nonlinearity{l.member, l.freedom, l.traits, s.Deformation(l.member, l.freedom), s.Force(l.member, l.freedom)}
	}
	return list
}
