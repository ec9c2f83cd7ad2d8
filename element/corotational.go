package element

import "math"

// corotationalPorts returns the global translations of end j less those of end i,
// then the rotations of end i and of end j.
func corotationalPorts(span *Span) [][]Term {
	translations, rotations := globalAxes[:], globalAxes[:]
	if span.planar {
		translations, rotations = globalAxes[:2], globalAxes[2:]
	}
	var ports [][]Term
	for _, axis := range translations {
		ports = append(ports, relative(0, 1, UX, axis))
	}
	for node := range 2 {
		for _, axis := range rotations {
			ports = append(ports, along(node, RX, axis))
		}
	}
	return ports
}

func newCorotation(span *Span) kinematics {
	if span.planar {
		return &planeCorotation{span: span, cos: span.x.X, sin: span.x.Y, length: span.length}
	}
	return newSpaceCorotation(span)
}

// planeCorotation measures a plane beam's deformations from its moving chord.
type planeCorotation struct {
	span             *Span
	cos, sin, length float64
}

func (c *planeCorotation) deform(ports []float64) basicVector {
	s := c.span
	along, across := s.x.X*ports[0]+s.x.Y*ports[1], s.x.X*ports[1]-s.x.Y*ports[0]
	c.length = math.Hypot(s.length+along, across)
	c.cos, c.sin = (s.length*s.x.X+ports[0])/c.length, (s.length*s.x.Y+ports[1])/c.length
	// The chord has made as many whole turns as the ends.
	turn := math.Atan2(across, s.length+along)
	turn += 2 * math.Pi * math.Round(((ports[2]+ports[3])/2-turn)/(2*math.Pi))
	// This form of the stretch loses no digits.
	return basicVector{(along*(2*s.length+along) + across*across) / (c.length + s.length), ports[2] - turn, ports[3] - turn}
}

func (c *planeCorotation) transform(q *basicVector, k *basicMatrix, force, tangent []float64) {
	r, z := [4]float64{c.cos, c.sin}, [4]float64{-c.sin / c.length, c.cos / c.length}
	b := [4]basicVector{{r[0], -z[0], -z[0]}, {r[1], -z[1], -z[1]}, {momentZi: 1}, {momentZj: 1}}
	for j := range b {
		force[j] = b[j].dot(q)
		column := k.times(&b[j])
		for i := range b {
			tangent[4*i+j] = b[i].dot(&column) + q[axial]*c.length*z[i]*z[j] + (q[momentZi]+q[momentZj])/c.length*(r[i]*z[j]+z[i]*r[j])
		}
	}
}

func (v *basicVector) dot(w *basicVector) float64 {
	return v[0]*w[0] + v[1]*w[1] + v[2]*w[2] + v[3]*w[3] + v[4]*w[4] + v[5]*w[5]
}

func (c *planeCorotation) ends(force []float64, ends *endVector) {
	ends.addBasic(&basicVector{c.cos*force[0] + c.sin*force[1], force[2], force[3]}, c.length)
}

func (*planeCorotation) commit()             {}
func (c *planeCorotation) clone() kinematics { return new(*c) }
