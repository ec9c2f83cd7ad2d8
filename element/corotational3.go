package element

import (
	"math"

	"gonum.org/v1/gonum/num/quat"
	"gonum.org/v1/gonum/spatial/r3"
)

// spaceCorotation is the corotational frame of Battini and Pacoste (2002). Each
// end turns by the step's increment of its rotations, about the global axes, from
// where it was committed. So rotations may be of any size, and moments are true ones.
type spaceCorotation struct {
	span             *Span
	committed, trial pose
	shape            shape
}

// pose is where the ports have put the beam.
type pose struct {
	shift  r3.Vec
	ports  [2]r3.Vec
	rotors [2]quat.Number
}

// shape is a pose seen from the moving frame.
type shape struct {
	axes   [3]r3.Vec
	length float64
	// turns are the ends' rotation vectors, and ys their y axes, in that frame.
	turns, ys [2]r3.Vec
}

func newSpaceCorotation(span *Span) kinematics {
	c := &spaceCorotation{span: span, committed: pose{rotors: [2]quat.Number{{Real: 1}, {Real: 1}}}}
	c.shape = c.measure(c.committed)
	return c
}

func turned(rotor quat.Number, by r3.Vec) quat.Number {
	rotor = quat.Mul(quat.Exp(quat.Number{Imag: by.X / 2, Jmag: by.Y / 2, Kmag: by.Z / 2}), rotor)
	return quat.Scale(1/quat.Abs(rotor), rotor)
}

func (s *shape) local(v r3.Vec) r3.Vec {
	return r3.Vec{X: r3.Dot(s.axes[0], v), Y: r3.Dot(s.axes[1], v), Z: r3.Dot(s.axes[2], v)}
}

func (s *shape) global(v r3.Vec) r3.Vec {
	return r3.Add(r3.Add(r3.Scale(v.X, s.axes[0]), r3.Scale(v.Y, s.axes[1])), r3.Scale(v.Z, s.axes[2]))
}

func (c *spaceCorotation) measure(p pose) (s shape) {
	var triads [2][3]r3.Vec
	for end, rotor := range p.rotors {
		for k, axis := range c.span.Axes() {
			triads[end][k] = r3.Rotation(rotor).Rotate(axis)
		}
	}
	chord := r3.Add(r3.Scale(c.span.length, c.span.x), p.shift)
	s.length, s.axes[0] = r3.Norm(chord), r3.Unit(chord)
	s.axes[2] = r3.Unit(r3.Cross(chord, r3.Add(triads[0][1], triads[1][1])))
	s.axes[1] = r3.Cross(s.axes[2], s.axes[0])
	for end, t := range triads {
		x, y, z := s.local(t[0]), s.local(t[1]), s.local(t[2])
		sine := r3.Vec{X: (y.Z - z.Y) / 2, Y: (z.X - x.Z) / 2, Z: (x.Y - y.X) / 2}
		if s.ys[end] = y; r3.Norm(sine) > 0 {
			s.turns[end] = r3.Scale(math.Atan2(r3.Norm(sine), (x.X+y.Y+z.Z-1)/2), r3.Unit(sine))
		}
	}
	return s
}

func (c *spaceCorotation) deform(ports []float64) basicVector {
	vector := func(i int) r3.Vec { return r3.Vec{X: ports[i], Y: ports[i+1], Z: ports[i+2]} }
	c.trial = pose{shift: vector(0), ports: [2]r3.Vec{vector(3), vector(6)}}
	for end, rotor := range c.committed.rotors {
		c.trial.rotors[end] = turned(rotor, r3.Sub(c.trial.ports[end], c.committed.ports[end]))
	}
	c.shape = c.measure(c.trial)
	i, j, shift := c.shape.turns[0], c.shape.turns[1], c.trial.shift
	stretch := (2*c.span.length*r3.Dot(c.span.x, shift) + r3.Norm2(shift)) / (c.shape.length + c.span.length)
	return basicVector{stretch, i.Z, j.Z, i.Y, j.Y, j.X - i.X}
}

// forces returns the ports' forces that do the work of the basic ones.
func (s *shape) forces(q *basicVector) (ports [9]float64) {
	moments := [2]r3.Vec{{X: -q[torque], Y: q[momentYi], Z: q[momentZi]}, {X: q[torque], Y: q[momentYj], Z: q[momentZj]}}
	for end, turn := range s.turns {
		// From moments on a rotation vector to true ones.
		angle2, cross := r3.Norm2(turn), r3.Cross(turn, moments[end])
		factor := 1./12 + angle2/720 + angle2*angle2/30240
		if half := math.Sqrt(angle2) / 2; angle2 > 0.01 {
			factor = (1 - half/math.Tan(half)) / angle2
		}
		moments[end] = r3.Add(moments[end], r3.Add(r3.Scale(0.5, cross), r3.Scale(factor, r3.Cross(turn, cross))))
	}
	sum, mean := r3.Add(moments[0], moments[1]), r3.Add(s.ys[0], s.ys[1])
	local := [3]r3.Vec{{X: q[axial], Y: -sum.Z / s.length, Z: (sum.X*mean.X/mean.Y + sum.Y) / s.length}}
	for end, y := range s.ys {
		local[1+end] = r3.Sub(moments[end], r3.Scale(sum.X/mean.Y, r3.Vec{X: y.Y, Y: -y.X}))
	}
	for k, v := range local {
		v = s.global(v)
		ports[3*k], ports[3*k+1], ports[3*k+2] = v.X, v.Y, v.Z
	}
	return ports
}

// transform takes the geometric part of the tangent by central differences.
func (c *spaceCorotation) transform(q *basicVector, k *basicMatrix, force, tangent []float64) {
	var b [9]basicVector
	for m := range basicCount {
		var unit basicVector
		unit[m] = 1
		for i, v := range c.shape.forces(&unit) {
			b[i][m] = v
		}
	}
	for j := range b {
		step := 1e-5
		if j < 3 {
			step *= c.shape.length
		}
		var moved [2][9]float64
		for side, sign := range [...]float64{1, -1} {
			p, by := c.trial, r3.Scale(sign*step, globalAxes[j%3])
			if j < 3 {
				p.shift = r3.Add(p.shift, by)
			} else {
				p.rotors[j/3-1] = turned(p.rotors[j/3-1], by)
			}
			s := c.measure(p)
			moved[side] = s.forces(q)
		}
		force[j] = b[j].dot(q)
		column := k.times(&b[j])
		for i := range b {
			tangent[9*i+j] = b[i].dot(&column) + (moved[0][i]-moved[1][i])/(2*step)
		}
	}
}

func (c *spaceCorotation) ends(force []float64, ends *endVector) {
	for k, from := range [...]int{0, 3, 0, 6} {
		v := c.shape.local(r3.Vec{X: force[from], Y: force[from+1], Z: force[from+2]})
		if k == 0 {
			v = r3.Scale(-1, v)
		}
		ends[3*k], ends[3*k+1], ends[3*k+2] = ends[3*k]+v.X, ends[3*k+1]+v.Y, ends[3*k+2]+v.Z
	}
}

func (c *spaceCorotation) commit()           { c.committed = c.trial }
func (c *spaceCorotation) clone() kinematics { return new(*c) }
