package element

import (
	"cmp"
	"errors"
	"math"

	"gonum.org/v1/gonum/spatial/r3"
)

// SpanLoad is a load along a member. Places are shares of its length from end i.
type SpanLoad struct {
	// Force and Moment are per length or, if Point is set, act at the place At.
	Force r3.Vec
	Point bool
	At    float64
	// Local gives Force, Change and Moment in the beam's axes, not the global ones.
	Local  bool
	Moment r3.Vec
	// From and To bound a load that is not at a point. To is 1 if zero.
	From, To float64
	// Change is the force per length at To, less that at From.
	Change r3.Vec
	// Strain is what the member would take if it were free, as from a change of
	// temperature. GradientY and GradientZ are its slopes along local y and z.
	Strain, GradientY, GradientZ float64
}

// Extent returns the places where the load begins and ends.
func (l SpanLoad) Extent() (from, to float64) {
	if l.Point {
		return l.At, l.At
	}
	return l.From, cmp.Or(l.To, 1)
}

// Check says why a member cannot take the load. The span of one that is no beam is nil.
func (l SpanLoad) Check(dimension int, span *Span) error {
	from, to := l.Extent()
	mechanical := r3.Norm(l.Force) + r3.Norm(l.Change) + r3.Norm(l.Moment)
	gradient := math.Abs(l.GradientY) + math.Abs(l.GradientZ)
	thermal := math.Abs(l.Strain) + gradient
	switch {
	case !(mechanical+thermal < math.Inf(1)):
		return errors.New("its load is not finite")
	case !(from >= 0 && to <= 1 && (l.Point || to-from > samePlace)):
		return errors.New("its load must lie between the shares 0 and 1 of its length, and end after it begins")
	case l.Point && (thermal != 0 || l.Change != r3.Vec{} || l.From != 0 || l.To != 0):
		return errors.New("a load at a point is one force and one moment")
	case dimension == 2 && (l.Force.Z != 0 || l.Change.Z != 0 || l.Moment.X != 0 || l.Moment.Y != 0 || l.GradientZ != 0):
		return errors.New("its load acts out of the plane of a 2D model")
	case span == nil && mechanical+gradient != 0:
		return errors.New("only a beam takes a load along its length; a truss or a cable takes a uniform temperature alone")
	case span != nil && span.twists == [2]bool{true, true} && math.Abs(span.local(l, l.Moment).X) > 1e-9*r3.Norm(l.Moment):
		return errors.New("both its ends are released in rx, so it can take no torque")
	}
	return nil
}

// samePlace is the share of a length within which two places count as one.
const samePlace = 1e-7

// cubic holds the coefficients of the rising powers of a place.
type cubic [4]float64

func (c cubic) at(x float64) float64 { return c[0] + x*(c[1]+x*(c[2]+x*c[3])) }

func (c cubic) plus(scale float64, other cubic) cubic {
	for i, v := range other {
		c[i] += scale * v
	}
	return c
}

// integral is that of a parabola, from a place on.
func (c cubic) integral(from float64) cubic {
	sum := cubic{0, c[0], c[1] / 2, c[2] / 3}
	sum[0] = -sum.at(from)
	return sum
}

// simpleLoad is a load in local axes, on a beam whose ends carry no bending moment.
type simpleLoad struct {
	SpanLoad
	from, to float64
	// inside is each force in the beam before the load, under it, and after it. It is
	// what the part towards end j does to the part towards end i.
	inside [3][6]cubic
}

func (s *Span) local(l SpanLoad, v r3.Vec) r3.Vec {
	if !l.Local {
		v.X, v.Y, v.Z = s.toLocal(v.X, v.Y, v.Z)
	}
	return v
}

func components(v r3.Vec) [3]float64 { return [3]float64{v.X, v.Y, v.Z} }

// simple integrates the load from end i as if that were free, by F' = -w and
// M' = -m - x × F, and then adds the forces that hold that end.
func (s *Span) simple(load SpanLoad) *simpleLoad {
	l := &simpleLoad{SpanLoad: load}
	l.from, l.to = load.Extent()
	force, change := components(s.local(load, load.Force)), components(s.local(load, load.Change))
	moment := components(s.local(load, load.Moment))
	under, after := &l.inside[1], &l.inside[2]
	for k := range force {
		if load.Point {
			under[k][0], under[3+k][0] = -force[k], -moment[k]
			continue
		}
		slope := change[k] / (l.to - l.from)
		under[k] = cubic{-s.length * (force[k] - slope*l.from), -s.length * slope}.integral(l.from)
		under[3+k] = cubic{-s.length * moment[k]}.integral(l.from)
	}
	s.addLever(under, *under, l.from)
	for f := range after {
		after[f][0] = under[f].at(l.to)
	}
	s.addLever(after, *after, l.to)

	var held [6]cubic
	held[UY][0], held[UZ][0] = after[RZ].at(1)/s.length, -after[RY].at(1)/s.length
	// With no mean axial force or torque, the ends do not move against each other.
	l.over(0, 1, func(at, weight float64) {
		held[UX][0] -= weight * l.force(UX, at, at)
		held[RX][0] -= weight * l.force(RX, at, at)
	})
	if s.twists[0] {
		held[RX][0] = 0
	} else if s.twists[1] {
		held[RX][0] = -after[RX][0]
	}
	s.addLever(&held, held, 0)
	for piece := range l.inside {
		for f := range held {
			l.inside[piece][f] = l.inside[piece][f].plus(1, held[f])
		}
	}
	return l
}

// addLever adds the bending moments that the shears build up from a place on.
func (s *Span) addLever(moments *[6]cubic, shears [6]cubic, from float64) {
	moments[RY] = moments[RY].plus(s.length, shears[UZ].integral(from))
	moments[RZ] = moments[RZ].plus(-s.length, shears[UY].integral(from))
}

// piece returns the forces of the stretch in which a place lies.
func (l *simpleLoad) piece(within float64) *[6]cubic {
	switch {
	case within <= l.from:
		return &l.inside[0]
	case within <= l.to:
		return &l.inside[1]
	}
	return &l.inside[2]
}

// force returns a force at a place. Where that jumps, within says on which side.
func (l *simpleLoad) force(f Freedom, at, within float64) float64 { return l.piece(within)[f].at(at) }

// ends returns the forces that hold it.
func (l *simpleLoad) ends() (e endVector) {
	for f := range RY {
		e[f], e[6+f] = -l.inside[0][f][0], l.inside[2][f][0]
	}
	return e
}

func (l *simpleLoad) sectionForces(at, within float64) sectionVector {
	return sectionVector{l.force(UX, at, within), l.force(RZ, at, within), l.force(RY, at, within)}
}

// over calls visit at points that integrate the load's effects between two places exactly.
func (l *simpleLoad) over(from, to float64, visit func(at, weight float64)) {
	bounds := [...]float64{from, min(max(l.from, from), to), min(max(l.to, from), to), to}
	for i, end := range bounds[1:] {
		if middle, half := (bounds[i]+end)/2, (end-bounds[i])/2; half > 0 {
			visit(middle-math.Sqrt(0.6)*half, half*5/9)
			visit(middle, half*8/9)
			visit(middle+math.Sqrt(0.6)*half, half*5/9)
		}
	}
}

// deformations returns the basic deformations that the load gives a simple beam,
// whose sections have the flexibility f besides that in shear and torsion.
func (l *simpleLoad) deformations(s *Span, section Section, f *sectionMatrix) (v basicVector) {
	shear := section.shear()
	l.over(s.from, s.to, func(at, weight float64) {
		forces := l.sectionForces(at, at)
		var e sectionVector
		e[0], e[1], e[2] = f.apply(forces[0], forces[1], forces[2])
		if at > l.from && at < l.to {
			e[0], e[1], e[2] = e[0]+l.Strain, e[1]-l.GradientY, e[2]+l.GradientZ
		}
		v.addDeformation(e, at, weight*s.length)
		z, y := -weight*l.force(UY, at, at)*shear[0], weight*l.force(UZ, at, at)*shear[1]
		v[momentZi], v[momentZj], v[momentYi], v[momentYj] = v[momentZi]+z, v[momentZj]+z, v[momentYi]+y, v[momentYj]+y
		if !s.planar {
			v[torque] += weight * s.length * l.force(RX, at, at) / (section.G * section.J)
		}
	})
	return v
}

// Diagram returns how far a load takes each force in the beam from the straight
// line between its values at the ends. Each is a cubic in the place, by rising
// powers, and holds from within to where the load next begins or ends, on either side.
func (s *Span) Diagram(load SpanLoad, within float64) (forces [6][4]float64) {
	l := s.simple(load)
	for f, c := range l.piece(within) {
		i, j := l.inside[0][f].at(0), l.inside[2][f].at(1)
		forces[f] = c.plus(-1, cubic{i, j - i})
	}
	return forces
}

// onNodes returns the nodal loads, in global axes, that balance these end forces.
func (s *Span) onNodes(local *endVector) []float64 {
	var global endVector
	for i := 0; i < len(local); i += 3 {
		global[i], global[i+1], global[i+2] = s.toGlobal(-local[i], -local[i+1], -local[i+2])
	}
	nodal := make([]float64, 2*s.count())
	s.pack(nodal, &global)
	return nodal
}
