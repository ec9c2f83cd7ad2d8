package element

import "slices"

// kinematics relates a beam's ports to its basic system.
type kinematics interface {
	// deform returns the basic deformations.
	deform(ports []float64) basicVector
	// transform gives the ports' forces and tangent in the shape of the last deform.
	transform(q *basicVector, k *basicMatrix, force, tangent []float64)
	// ends adds the local end forces that go with the ports' forces.
	ends(force []float64, ends *endVector)
	commit()
	clone() kinematics
}

// beamCore is a body with its kinematics. Its own load is the end forces of the
// load on a simple beam, then the body's.
type beamCore struct {
	span *Span
	body body
	kinematics
	v, q  basicVector
	local endVector
	// start is the committed v, and change the way from there.
	start, change basicVector
	// unused takes the tangent that comes with a load's slope.
	unused []float64
}

func newBeamCore(span *Span, b body, corotational bool) (*Core, Loader) {
	state, core := &beamCore{span: span, body: b, kinematics: small{span}}, &Core{Ports: span.ports(), Gauges: b.gauges()}
	if corotational {
		core.Ports, core.Turns, core.Skew, state.kinematics = corotationalPorts(span), true, !span.planar, newCorotation(span)
	}
	loader := func(load SpanLoad) (nodal, own []float64) {
		l := span.simple(load)
		ends := l.ends()
		return span.onNodes(&ends), slices.Concat(ends[:], b.ownLoad(l))
	}
	n := len(core.Ports)
	_, none := loader(SpanLoad{})
	core.Material = make([]float64, n*n)
	state.Clone().Trial(make([]float64, n), none, true, make([]float64, n), core.Material)
	core.Acting, core.Start = core.Material, state.Clone
	return core, loader
}

func (c *beamCore) Reset() { c.body.reset() }

func (c *beamCore) Trial(deformation, load []float64, settle bool, force, tangent []float64) (slack float64) {
	var k *basicMatrix
	c.v = c.deform(deformation)
	c.q, k, slack = c.body.respond(&c.v, load[len(c.local):], settle)
	c.transform(&c.q, k, force, tangent)
	return slack
}

func (c *beamCore) LoadSlope(load, slope []float64) {
	if c.unused == nil {
		c.unused = make([]float64, len(slope)*len(slope))
	}
	c.q = c.body.loadSlope(load[len(c.local):])
	c.transform(&c.q, &noStiffness, slope, c.unused)
}

func (c *beamCore) LoadWork(held, from, to []float64) float64 {
	for i, v := range c.v {
		c.change[i] = v - c.start[i]
	}
	ends := len(c.local)
	return c.body.loadWork(&c.change, held[ends:], from[ends:], to[ends:])
}

var noStiffness basicMatrix

func (c *beamCore) Report(force, load, gauges, ends []float64) {
	c.body.report(gauges)
	c.local = endVector(load)
	c.ends(force, &c.local)
	c.span.pack(ends, &c.local)
}

func (c *beamCore) Commit(lost []float64) {
	c.body.commit(lost)
	c.commit()
	c.start = c.v
}

func (c *beamCore) Clone() CoreState {
	return &beamCore{span: c.span, body: c.body.clone(), kinematics: c.clone(), v: c.start, start: c.start}
}

// small is the kinematics of small displacements: the ports are the basic system.
type small struct {
	span *Span
}

func (small) deform(ports []float64) (v basicVector) {
	copy(v[:], ports)
	return v
}

func (small) transform(q *basicVector, k *basicMatrix, force, tangent []float64) {
	n := copy(force, q[:])
	for i := range n {
		copy(tangent[i*n:][:n], k[i][:])
	}
}

func (s small) ends(force []float64, ends *endVector) {
	q := s.deform(force)
	ends.addBasic(&q, s.span.length)
}

func (small) commit()             {}
func (s small) clone() kinematics { return s }
