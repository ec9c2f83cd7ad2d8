package element

import (
	"cmp"
	"errors"
	"math"
	"slices"

	"github.com/taishin-fem/taishin/hysteresis"
)

// slice is the memory of one cross-section of a force-based beam.
type slice struct {
	*sliceKind
	bending [2]hysteresis.State
	// coupled takes the place of bending where the two planes yield together.
	coupled *hysteresis.EllipseState
	fibres  []hysteresis.Fibres
	// work is what each plane of bending, or in work[0] all the fibres, have taken.
	work [2]float64
	sum  hysteresis.Resultants
}

// sliceKind is what the slices of one section share.
type sliceKind struct {
	elastic sectionVector // the stiffness that needs no law
	initial sectionMatrix // flexibility
	least   sectionVector
	meters  []meter
	count   int // of its fibres
}

// meter is a gauge of a section: a curvature, or the strain of some fibres.
type meter struct {
	Gauge
	plane   int
	corners []hysteresis.Fibre
}

func newSlice(s Section, planar bool) (*slice, error) {
	c := &slice{sliceKind: &sliceKind{elastic: sectionVector{s.E * s.A, s.E * s.Iz, s.E * s.Iy}}}
	if s.Fibres != nil {
		c.elastic = sectionVector{}
	}
	laws := []hysteresis.Law{s.BendingZ, s.BendingY}
	if planar {
		laws, c.elastic[2] = laws[:1], 1
	}
	var err error
	for plane, law := range laws {
		if law == nil {
			continue
		}
		if c.bending[plane], err = law.Start(); err != nil {
			return nil, err
		}
		f := []Freedom{RZ, RY}[plane]
		c.elastic[1+plane], c.meters = 0, append(c.meters, meter{Gauge: Gauge{f.String(), f, law.Traits()}, plane: plane})
	}
	if s.Interaction != Independent && !planar {
		c.bending = [2]hysteresis.State{}
		c.coupled, err = s.Interaction.start(s.BendingZ, s.BendingY)
		if err != nil {
			return nil, err
		}
	}
	if err := c.addFibres(s.Fibres, planar); err != nil {
		return nil, err
	}
	c.resist(&sectionVector{})
	k := &c.sum.Tangent
	c.least = sectionVector{leastShare * k[0], leastShare * k[3], leastShare * k[5]}
	if c.initial.invert(k); !(c.initial[1][1]*k[3] < 1e7 && c.initial[2][2]*k[5] < 1e7 && c.initial[0][0] > 0 && c.initial[1][1] > 0 && c.initial[2][2] > 0) {
		return nil, errors.New("its fibres give no stiffness in bending; spread them in y and, in 3D, in z")
	}
	return c, nil
}

func (c *slice) addFibres(groups []FibreGroup, planar bool) error {
	var steel, concrete meter
	for _, g := range groups {
		if planar {
			g.Fibres = layers(g.Fibres)
		}
		fibres, err := hysteresis.NewFibres(g.Law, g.Fibres)
		if err != nil {
			return err
		}
		c.fibres, c.count = append(c.fibres, fibres), c.count+len(g.Fibres)
		// The bars that yield first, and the concrete that lasts longest: the core.
		switch t := g.Law.Traits(); {
		case t.Yield[0] > 0 && (steel.corners == nil || t.Yield[0] < steel.Traits.Yield[0]):
			steel = meter{Gauge: Gauge{"steel", RZ, t}, corners: hull(g.Fibres)}
		case t.Yield[0] == 0 && t.Ultimate[1] > concrete.Traits.Ultimate[1]:
			concrete = meter{Gauge: Gauge{"concrete", RZ, t}, corners: hull(g.Fibres)}
		}
	}
	c.meters = append(c.meters, slices.DeleteFunc([]meter{steel, concrete}, func(m meter) bool { return m.corners == nil })...)
	if groups != nil && c.meters == nil {
		c.meters = []meter{{Gauge: Gauge{RZ.String(), RZ, hysteresis.Traits{Kind: hysteresis.Hysteretic}}}}
	}
	return nil
}

func byPlace(a, b hysteresis.Fibre) int { return cmp.Or(cmp.Compare(a.Y, b.Y), cmp.Compare(a.Z, b.Z)) }

// layers merges the fibres that a plane beam strains alike.
func layers(fibres []hysteresis.Fibre) []hysteresis.Fibre {
	var merged []hysteresis.Fibre
	for _, f := range slices.SortedFunc(slices.Values(fibres), byPlace) {
		if last := len(merged) - 1; last >= 0 && f.Y-merged[last].Y <= 1e-12*math.Abs(f.Y) {
			merged[last].Area += f.Area
		} else {
			merged = append(merged, hysteresis.Fibre{Y: f.Y, Area: f.Area})
		}
	}
	return merged
}

// hull returns the corners of the fibres' outline, among which is the most strained.
func hull(fibres []hysteresis.Fibre) []hysteresis.Fibre {
	sorted := slices.SortedFunc(slices.Values(fibres), byPlace)
	var corners []hysteresis.Fibre
	for range 2 {
		first := len(corners)
		for _, f := range sorted {
			for n := len(corners); n >= first+2; n-- {
				a, b := corners[n-2], corners[n-1]
				if (b.Y-a.Y)*(f.Z-a.Z)-(b.Z-a.Z)*(f.Y-a.Y) > 0 {
					break
				}
				corners = corners[:n-1]
			}
			corners = append(corners, f)
		}
		slices.Reverse(sorted)
	}
	return slices.Compact(corners)
}

// resist sets the forces and the tangent in sum.
func (c *slice) resist(e *sectionVector) {
	sum := &c.sum
	sum.Force = [3]float64{c.elastic[0] * e[0], c.elastic[1] * e[1], c.elastic[2] * e[2]}
	sum.Tangent = [6]float64{0: c.elastic[0] + c.least[0], 3: c.elastic[1] + c.least[1], 5: c.elastic[2] + c.least[2]}
	for plane, law := range c.bending {
		if law != nil {
			r := law.Trial(e[1+plane], 0)
			sum.Force[1+plane], sum.Tangent[3+2*plane] = r.Force, r.Stiffness+c.least[1+plane]
		}
	}
	if c.coupled != nil {
		moment, k := c.coupled.Trial([2]float64{e[1], e[2]})
		sum.Force[1], sum.Force[2] = moment[0], moment[1]
		zz, zy, yy := polarPart(&k)
		sum.Tangent[3], sum.Tangent[4], sum.Tangent[5] = zz+c.least[1], zy, yy+c.least[2]
	}
	for _, fibres := range c.fibres {
		fibres.Trial(*e, sum)
	}
}

// polarPart returns the upper triangle of the symmetric S in k = S·R, R being a rotation. Unlike the mean of k and its
// transpose, it has no negative stiffness, and it lets the moment grow only where k does.
func polarPart(k *[2][2]float64) (zz, zy, yy float64) {
	cos, sin := k[0][0]+k[1][1], k[1][0]-k[0][1]
	if sin == 0 {
		return k[0][0], k[0][1], k[1][1]
	}
	size := math.Sqrt(cos*cos + sin*sin)
	cos, sin = cos/size, sin/size
	return k[0][0]*cos - k[0][1]*sin, k[0][0]*sin + k[0][1]*cos, k[1][0]*sin + k[1][1]*cos
}

// invert sets f to the inverse of the matrix with this upper triangle.
func (f *sectionMatrix) invert(k *[6]float64) {
	a, b, c := k[3]*k[5]-k[4]*k[4], k[2]*k[4]-k[1]*k[5], k[1]*k[4]-k[2]*k[3]
	over := 1 / (k[0]*a + k[1]*b + k[2]*c)
	d := (k[1]*k[2] - k[0]*k[4]) * over
	f[0][0], f[0][1], f[0][2] = a*over, b*over, c*over
	f[1][0], f[1][1], f[1][2] = b*over, (k[0]*k[5]-k[2]*k[2])*over, d
	f[2][0], f[2][1], f[2][2] = c*over, d, (k[0]*k[3]-k[1]*k[1])*over
}

// report sets each meter's deformation and force.
func (c *slice) report(x *sliceState, gauges []float64) {
	if c.coupled != nil {
		reportEquivalents(c.coupled, [2]float64{x.e[1], x.e[2]}, [2]float64{x.s[1], x.s[2]}, gauges)
		return
	}
	for m := range c.meters {
		gauges[2*m], gauges[2*m+1] = c.meters[m].read(&x.e, &x.s)
	}
}

// read returns a meter's deformation and force. Fibres give their largest strain,
// concrete only in compression, and the whole moment.
func (m *meter) read(e, s *sectionVector) (deformation, force float64) {
	if m.corners == nil {
		return e[1+m.plane], s[1+m.plane]
	}
	for _, f := range m.corners {
		if strain := e[0] - f.Y*e[1] + f.Z*e[2]; math.Abs(strain) > math.Abs(deformation) && (strain < 0 || m.Traits.Yield[0] > 0) {
			deformation = strain
		}
	}
	return deformation, math.Sqrt(s[1]*s[1] + s[2]*s[2])
}

// commit follows a move between two states, and sets each meter's loss for a
// length. Fibres are taken to give back what their initial stiffness would.
func (c *slice) commit(from, to *sliceState, length float64, lost []float64) {
	work := func(k int) float64 { return (from.s[k] + to.s[k]) / 2 * (to.e[k] - from.e[k]) }
	for _, fibres := range c.fibres {
		fibres.Commit(to.e)
	}
	if c.fibres != nil {
		n, z, y := c.initial.apply(to.s[0], to.s[1], to.s[2])
		c.work[0] += work(0) + work(1) + work(2)
		lost[0] = length * (c.work[0] - (n*to.s[0]+z*to.s[1]+y*to.s[2])/2)
		return
	}
	if c.coupled != nil {
		c.coupled.Commit()
		each := c.coupled.Lost()
		lost[0], lost[1] = length*each[0], length*each[1]
		return
	}
	for i := range c.meters {
		plane := c.meters[i].plane
		c.bending[plane].Commit()
		c.work[plane] += work(1 + plane)
		lost[i] = length * (c.work[plane] - c.bending[plane].Stored())
	}
}

func (c *slice) clone() *slice {
	copied := *c
	copied.fibres = slices.Clone(c.fibres)
	for i, fibres := range c.fibres {
		copied.fibres[i] = fibres.Clone()
	}
	for plane, law := range c.bending {
		if law != nil {
			copied.bending[plane] = law.Clone()
		}
	}
	if c.coupled != nil {
		copied.coupled = c.coupled.Clone()
	}
	return &copied
}
