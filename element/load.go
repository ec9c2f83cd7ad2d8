package element

import "gonum.org/v1/gonum/spatial/r3"

// SpanLoad is a load along a beam.
type SpanLoad struct {
	// Force is per length over the whole beam or, if Point is set, a force at the
	// share At of its length from end i.
	Force r3.Vec
	Point bool
	At    float64
	// Local gives Force in the beam's axes, not the global ones.
	Local bool
}

// simpleLoad is a load in local axes, on a beam whose ends carry no moment.
type simpleLoad struct {
	SpanLoad
	length float64
}

func (s *Span) simple(l SpanLoad) simpleLoad {
	if !l.Local {
		l.Force.X, l.Force.Y, l.Force.Z = s.toLocal(l.Force.X, l.Force.Y, l.Force.Z)
	}
	if !l.Point {
		l.Force, l.At = r3.Scale(s.length, l.Force), 0.5
	}
	return simpleLoad{l, s.length}
}

// ends returns the forces that hold it.
func (l simpleLoad) ends() endVector {
	i, j := r3.Scale(l.At-1, l.Force), r3.Scale(-l.At, l.Force)
	return endVector{0: i.X, 1: i.Y, 2: i.Z, 6: j.X, 7: j.Y, 8: j.Z}
}

// shares returns the shear and the moment at a place, for a unit load on a unit length.
func (l simpleLoad) shares(at float64) (shear, moment float64) {
	switch {
	case !l.Point:
		return 0.5 - at, at * (1 - at) / 2
	case at <= l.At:
		return 1 - l.At, at * (1 - l.At)
	}
	return -l.At, l.At * (1 - at)
}

func (l simpleLoad) sectionForces(at float64) sectionVector {
	shear, moment := l.shares(at)
	return sectionVector{shear * l.Force.X, -moment * l.length * l.Force.Y, moment * l.length * l.Force.Z}
}

// over calls visit at points that integrate the load's effects over the flexible part exactly.
func (l simpleLoad) over(s *Span, visit func(at, weight float64)) {
	middle := min(max(l.At, s.from), s.to)
	gauss(s.from, middle, visit)
	gauss(middle, s.to, visit)
}

// shearing returns the basic deformations that the load's shear causes. They are
// zero unless part of the beam is rigid.
func (l simpleLoad) shearing(s *Span, section Section) (v basicVector) {
	f := section.shear()
	l.over(s, func(at, weight float64) {
		shear, _ := l.shares(at)
		z, y := -weight*shear*l.Force.Y*f[0], weight*shear*l.Force.Z*f[1]
		v[momentZi], v[momentZj], v[momentYi], v[momentYj] = v[momentZi]+z, v[momentZj]+z, v[momentYi]+y, v[momentYj]+y
	})
	return v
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
