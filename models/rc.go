package models

import (
	"cmp"
	"math"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/element/rc"
	"github.com/taishin-fem/taishin/hysteresis"
)

const (
	// concreteWeight is that of reinforced concrete, in N/mm³.
	concreteWeight = 24.5e-6
	// shearRatio is E over G for concrete.
	shearRatio = 2.3
	maxBars    = 10000
)

// limitNames are by rc.Limit.
var limitNames = []string{"type-1", "type-2", "state-2", "state-3"}

// readRC reads a reinforced concrete section, in newtons and millimetres. It is
// bent along its depth, which lies along a beam's local y.
func (r *reader) readRC(f *fields) rc.Column {
	var c rc.Column
	which, size := f.requiredOneOf("depth", "diameter")
	c.Depth, c.Circular, c.Wall = r.millimetres(size), which == 1, r.millimetres(f.optional("wall"))
	width := f.optional("width")
	if c.Width = c.Depth; which == 0 {
		c.Width = r.millimetres(f.required("width"))
	} else if which == 1 {
		width.fail("a circle has no width")
	}
	c.Fc, c.Ec = r.megapascals(f.required("fc"), 10, 150), r.megapascals(f.optional("Ec"), 10000, 60000)
	c.Fy = cmp.Or(r.steel(f.optional("fy")), 345)
	cover := r.millimetres(f.required("cover"))
	bars := f.required("bars")
	for _, layer := range bars.oneOrMore() {
		r.readBars(layer.fields(), &c.Section, cover)
	}
	hoops := f.required("hoops").fields()
	h := &c.Hoops
	h.Diameter, h.Area = r.barSize(hoops.required("size"))
	h.Spacing, h.Fy = r.millimetres(hoops.required("spacing")), cmp.Or(r.steel(hoops.optional("fy")), c.Fy)
	h.Length = cmp.Or(r.millimetres(hoops.optional("length")), max(c.Depth, c.Width)-2*cover)
	hoops.done()
	c.Axial, c.Height = f.optional("axial").number()*r.deck.Units.Newtons, r.millimetres(f.optional("height"))
	c.Limit = rc.TypeII
	if limit := f.optional("limit").choice(limitNames...); limit >= 0 {
		c.Limit = rc.Limit(limit)
	}
	return c
}

// readBars adds a layer of bars all round the section.
func (r *reader) readBars(f *fields, s *rc.Section, cover float64) {
	before := r.failures
	diameter, area := r.barSize(f.required("size"))
	cover = cmp.Or(r.millimetres(f.optional("cover")), cover)
	depth, width := s.Depth-2*cover, s.Width-2*cover
	var counts []float64 // round a circle, or on a face across the width and on one along the depth
	switch which, v := f.requiredOneOf("spacing", "count"); {
	case which == 0 && s.Circular:
		counts = []float64{math.Round(math.Pi * depth / r.millimetres(v))}
	case which == 0:
		counts = []float64{math.Round(width/r.millimetres(v)) + 1, math.Round(depth/r.millimetres(v)) + 1}
	case which == 1 && s.Circular:
		counts = []float64{float64(v.count())}
	case which == 1:
		if _, isNumber := v.asNumber(); isNumber {
			v.fail("one count is for a circle; a rectangle takes two: [on a face across the width, on a face along the depth]")
			break
		}
		counts = v.tuple(2, "[bars on a face across the width, bars on a face along the depth], corners included", func(v value) float64 { return float64(v.count()) })
	}
	if f.done(); r.failures != before || counts == nil || s.Depth == 0 || s.Width == 0 || cover == 0 {
		return
	}
	if depth <= 0 || width <= 0 || min(counts[0], counts[len(counts)-1]) < 2 || counts[0]+counts[len(counts)-1] > maxBars {
		f.fail("this cover and spacing give fewer than two bars a face, or more than 10000; check their units")
		return
	}
	add := func(y, z float64) { s.Bars = append(s.Bars, rc.Bar{Y: y, Z: z, Diameter: diameter, Area: area}) }
	for i := range int(counts[0]) {
		if sin, cos := math.Sincos(2 * math.Pi * float64(i) / counts[0]); s.Circular {
			add(-depth/2*cos, depth/2*sin)
		} else {
			add(depth/2, width*(float64(i)/(counts[0]-1)-0.5))
			add(-depth/2, width*(float64(i)/(counts[0]-1)-0.5))
		}
	}
	for i := 1; !s.Circular && i < int(counts[1])-1; i++ {
		add(depth*(float64(i)/(counts[1]-1)-0.5), width/2)
		add(depth*(float64(i)/(counts[1]-1)-0.5), -width/2)
	}
}

// column reads an RC section's name, or one written in place.
func (r *reader) column(v value) (rc.Column, bool) {
	s := r.section(v)
	if s != nil && s.column == nil {
		v.fail("this needs a section of type rc")
	}
	if s == nil || s.column == nil {
		return rc.Column{}, false
	}
	return *s.column, true
}

// inPlane reads `about`, and turns the column if it is to bend about y.
func inPlane(f *fields, c rc.Column) rc.Column {
	if f.optional("about").choice("z", "y") == 1 {
		c.Section = c.Turned()
	}
	return c
}

// inUnits converts a skeleton whose deformation is in mm to the given power, and
// whose force is in N times mm to the other.
func (u Units) inUnits(s hysteresis.Skeleton, deformation, force float64) hysteresis.Skeleton {
	for _, p := range []*hysteresis.Point{&s.Crack, &s.Yield, &s.Ultimate} {
		p.Deformation, p.Force = u.FromMillimetres(p.Deformation, 0, deformation), u.FromMillimetres(p.Force, 1, force)
	}
	return s
}

// rcSkeleton reads the keys with which a law takes its skeleton from a section.
func (r *reader) rcSkeleton(section value, f *fields) hysteresis.Skeleton {
	c, ok := r.column(section)
	c = inPlane(f, c)
	part := f.required("part").choice("curvature", "hinge", "rotation", "pier")
	if !ok || part < 0 {
		return hysteresis.Skeleton{}
	}
	if part == 0 {
		b, err := c.Bend()
		section.check(err)
		return r.deck.Units.inUnits(b.Shaft(), -1, 1)
	}
	p, err := c.Pier()
	switch {
	case !section.check(err):
		return hysteresis.Skeleton{}
	case part == 1:
		return r.deck.Units.inUnits(p.Hinge(), 0, 1)
	case part == 3:
		return r.deck.Units.inUnits(p.Capacity, 1, 0)
	}
	s := p.Shaft()
	for _, point := range []*hysteresis.Point{&s.Crack, &s.Yield, &s.Ultimate} {
		point.Deformation *= p.HingeLength
	}
	return r.deck.Units.inUnits(s, 0, 1)
}

// grossSection returns a column's elastic properties, in the deck's units.
func (u Units) grossSection(c rc.Column) element.Section {
	e := u.FromMillimetres(c.Modulus(), 1, -2)
	return element.Section{
		E: e, G: e / shearRatio, A: u.FromMillimetres(c.Area(), 0, 2), J: u.FromMillimetres(c.Torsion(), 0, 4),
		Iz: u.FromMillimetres(c.Inertia(), 0, 4), Iy: u.FromMillimetres(c.Turned().Inertia(), 0, 4),
		Weight: u.FromMillimetres(concreteWeight*c.Area(), 1, -1),
	}
}
