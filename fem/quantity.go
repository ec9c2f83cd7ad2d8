package fem

import (
	"math"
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
	displacement, acceleration, ends, deformation, force, reaction, coreEnds, gauges, shear int
	spanMoments, samples, probes, count                                                     int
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
	l.coreEnds = l.reaction + s.tied - s.equations
	l.gauges = l.coreEnds + s.coreEnds
	l.shear = l.gauges + 2*s.gauges
	l.spanMoments = l.shear + 3
	l.samples = l.spanMoments + len(s.spanMoments)
	l.probes = l.samples + len(s.inertias)*len(s.freedoms)*sampleCount
	l.count = wholeLines(l.probes + len(s.probes))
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

// EndForce acts on a beam at its end 0 (i) or 1 (j), in its local axes. It includes the
// loads along it, the inertia of a consistent mass and the P-delta force, and no damping force.
func (s *Structure) EndForce(member, end int, f element.Freedom) Quantity {
	if !s.has(member, f) || s.members[member].span == nil || end < 0 || end > 1 {
		return None
	}
	return Quantity(s.endPlace(member, end*len(s.freedoms)+slices.Index(s.freedoms, f)))
}

func (s *Structure) endPlace(member, k int) int {
	if parts := &s.members[member]; parts.frame < 0 {
		return s.layout.coreEnds + s.cores[parts.core].ends + k
	}
	return s.layout.ends + s.batch.End(s.members[member].frame, k)
}

// Axes returns a beam's local axes, and whether the member is a beam.
func (s *Structure) Axes(member int) ([3]r3.Vec, bool) {
	if s.EndForce(member, 0, element.UX) == None {
		return [3]r3.Vec{}, false
	}
	return s.members[member].span.Axes(), true
}

// Deformation is that of a spring in its own axes, or the stretch (UX) of a
// truss or a cable, less what its temperature gives.
func (s *Structure) Deformation(member int, f element.Freedom) Quantity {
	if !s.has(member, f) {
		return None
	}
	if parts := &s.members[member]; parts.links[f] < 0 {
		if parts.core >= 0 && parts.span == nil && f == element.UX {
			return Quantity(s.layout.gauges + 2*s.cores[parts.core].gauge)
		}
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
	if s.members[member].links[f] < 0 {
		return s.Deformation(member, f) + 1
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

// Nonlinearity is a deformation with a law that is not linear: a freedom of a
// spring, a section of a beam, a bearing or a cable. A spring's stroke is one too,
// whatever its laws: it has an ultimate point and nothing else.
type Nonlinearity struct {
	Member  int
	Freedom element.Freedom
	// Name tells it from the member's others, such as "rz" or "rz at 1".
	Name               string
	Traits             hysteresis.Traits
	Deformation, Force Quantity
}

// IsStroke reports whether it is the rupture of a spring's rubber or the end of its travel, and no law.
func (n Nonlinearity) IsStroke() bool {
	return n.Name == element.RubberStroke || n.Name == element.TravelStroke
}

// Nonlinearities lists those of the springs, then all others.
func (s *Structure) Nonlinearities() []Nonlinearity {
	list := make([]Nonlinearity, 0, s.laws+s.gauges)
	for _, l := range s.links[:s.laws] {
		list = append(list, Nonlinearity{l.member, l.freedom, l.freedom.String(), l.traits, s.Deformation(l.member, l.freedom), s.Force(l.member, l.freedom)})
	}
	for _, c := range s.cores {
		for k, g := range c.Gauges {
			at := Quantity(s.layout.gauges + 2*(c.gauge+k))
			list = append(list, Nonlinearity{c.member, g.Freedom, g.Name, g.Traits, at, at + 1})
		}
	}
	for _, k := range s.strokes {
		at := Quantity(s.layout.gauges + 2*k.gauge)
		list = append(list, Nonlinearity{k.member, k.Freedom, k.Name, k.Traits, at, at + 1})
	}
	return list
}

// stroke is the gauge of a spring's horizontal deformation. It only reads the links, so a linear spring stays linear.
type stroke struct {
	element.Gauge
	member, gauge int
}

func (s *Structure) placeStrokes(parts []element.Parts) {
	for member, p := range parts {
		for _, g := range p.Strokes {
			s.strokes = append(s.strokes, stroke{g, member, s.gauges})
			s.gauges++
		}
	}
}

// reportStrokes gives the resultants in space, and the signed values in a plane.
func (s *Structure) reportStrokes(x *snapshot) {
	for i := range s.strokes {
		k := &s.strokes[i]
		along, across := s.members[k.member].links[element.UX], s.members[k.member].links[element.UZ]
		deformation, force := x.deformation[along], x.force[along]
		if across >= 0 {
			deformation, force = math.Hypot(deformation, x.deformation[across]), math.Hypot(force, x.force[across])
		}
		x.gauges[2*k.gauge], x.gauges[2*k.gauge+1] = deformation, force
	}
}
