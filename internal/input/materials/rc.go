package materials

import (
	"cmp"
	"math"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/element/rc"
	"github.com/taishin-fem/taishin/hysteresis"
	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/units"
)

const maxBars = 10000

var (
	// ConcreteWeight is that of reinforced concrete, in N/mm³.
	ConcreteWeight = jra.ReinforcedConcrete.Value.UnitWeight
	// ShearRatio is E over G for concrete.
	ShearRatio = jra.ReinforcedConcrete.Value.ModulusRatio
)

// LimitNames are by rc.Limit.
var LimitNames = []string{"type-1", "type-2", "state-2", "state-3"}

// ReadRC reads a reinforced concrete section, in newtons and millimetres. It is
// bent along its depth, which lies along a beam's local y.
func (r *Reader) ReadRC(f *syntax.Fields) rc.Column {
	var c rc.Column
	which, size := f.RequiredOneOf("depth", "diameter")
	c.Depth, c.Circular, c.Wall = r.Millimetres(size), which == 1, r.Millimetres(f.Optional("wall"))
	width := f.Optional("width")
	c.Width = c.Depth
	switch which {
	case 0:
		c.Width = r.Millimetres(f.Required("width"))
	case 1:
		width.Fail("a circle has no width")
	}
	c.Fc, c.Ec = r.Megapascals(f.Required("fc"), 10, 150), r.Megapascals(f.Optional("Ec"), 10000, 60000)
	c.Fy = cmp.Or(r.Steel(f.Optional("fy")), 345)
	c.BarStrain = f.Optional("bar_strain").As(units.Ratio).NumberThat("a strain from 0.01 to 0.3 (write 9% as 0.09)",
		func(n float64) bool { return n >= 0.01 && n <= 0.3 })
	cover := r.Millimetres(f.Required("cover"))
	bars := f.Required("bars")
	for _, layer := range bars.OneOrMore() {
		r.readBars(layer.Fields(), &c.Section, cover)
	}
	hoops := f.Required("hoops").Fields()
	h := &c.Hoops
	h.Diameter, h.Area = r.BarSize(hoops.Required("size"))
	h.Spacing, h.Fy = r.Millimetres(hoops.Required("spacing")), cmp.Or(r.Steel(hoops.Optional("fy")), c.Fy)
	h.Length = cmp.Or(r.Millimetres(hoops.Optional("length")), max(c.Depth, c.Width)-2*cover)
	hoops.Done()
	c.Axial, c.Height = f.Optional("axial").As(units.Force).Number()*r.Units.Newtons, r.Millimetres(f.Optional("height"))
	c.Limit = rc.TypeII
	if limit := f.Optional("limit").Choice(LimitNames...); limit >= 0 {
		c.Limit = rc.Limit(limit)
	}
	return c
}

// readBars adds a layer of bars all round the section.
func (r *Reader) readBars(f *syntax.Fields, s *rc.Section, cover float64) {
	before := r.Failures
	diameter, area := r.BarSize(f.Required("size"))
	cover = cmp.Or(r.Millimetres(f.Optional("cover")), cover)
	depth, width := s.Depth-2*cover, s.Width-2*cover
	var counts []float64 // round a circle, or on a face across the width and on one along the depth
	switch which, v := f.RequiredOneOf("spacing", "count"); {
	case which == 0 && s.Circular:
		counts = []float64{math.Round(math.Pi * depth / r.Millimetres(v))}
	case which == 0:
		counts = []float64{math.Round(width/r.Millimetres(v)) + 1, math.Round(depth/r.Millimetres(v)) + 1}
	case which == 1 && s.Circular:
		counts = []float64{float64(v.Count())}
	case which == 1:
		if _, isNumber := v.AsNumber(); isNumber {
			v.Fail("one count is for a circle; a rectangle takes two: [on a face across the width, on a face along the depth]")
			break
		}
		const form = "[bars on a face across the width, bars on a face along the depth], corners included"
		counts = v.Tuple(2, form, syntax.Value.Whole)
	}
	f.Done()
	if r.Failures != before || counts == nil || s.Depth == 0 || s.Width == 0 || cover == 0 {
		return
	}
	if depth <= 0 || width <= 0 || min(counts[0], counts[len(counts)-1]) < 2 || counts[0]+counts[len(counts)-1] > maxBars {
		f.Fail("this cover and spacing give fewer than two bars a face, or more than 10000; check their units")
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

// Column reads an RC section's name, or one written in place.
func (r *Reader) Column(v syntax.Value) (rc.Column, bool) {
	s := r.section(v)
	if s != nil && s.column == nil {
		v.Fail("this needs a section of type rc")
	}
	if s == nil || s.column == nil {
		return rc.Column{}, false
	}
	return *s.column, true
}

// InPlane reads `about`, and turns the column if it is to bend about y.
func InPlane(f *syntax.Fields, c rc.Column) rc.Column {
	if f.Optional("about").Choice("z", "y") == 1 {
		c.Section = c.Turned()
	}
	return c
}

// InUnits converts a skeleton whose deformation is in mm to the given power, and
// whose force is in N times mm to the other.
func InUnits(u units.System, s hysteresis.Skeleton, deformation, force float64) hysteresis.Skeleton {
	for _, p := range []*hysteresis.Point{&s.Crack, &s.Yield, &s.Ultimate} {
		p.Deformation, p.Force = u.FromMillimetres(p.Deformation, 0, deformation), u.FromMillimetres(p.Force, 1, force)
	}
	return s
}

// rcSkeleton reads the keys with which a law takes its skeleton from a section.
func (r *Reader) rcSkeleton(section syntax.Value, f *syntax.Fields) hysteresis.Skeleton {
	c, ok := r.Column(section)
	c = InPlane(f, c)
	part := f.Required("part").Word("curvature", "hinge", "rotation", "pier")
	if !ok || part == "" {
		return hysteresis.Skeleton{}
	}
	if part == "curvature" {
		b, err := c.Bend()
		section.Check(err)
		return InUnits(r.Units, b.Shaft(), -1, 1)
	}
	p, err := c.Pier()
	switch {
	case !section.Check(err):
		return hysteresis.Skeleton{}
	case part == "hinge":
		return InUnits(r.Units, p.Hinge(), 0, 1)
	case part == "pier":
		return InUnits(r.Units, p.Capacity, 1, 0)
	}
	s := p.Shaft()
	for _, point := range []*hysteresis.Point{&s.Crack, &s.Yield, &s.Ultimate} {
		point.Deformation *= p.HingeLength
	}
	return InUnits(r.Units, s, 0, 1)
}

// GrossSection returns a column's elastic properties, in the deck's units.
func GrossSection(u units.System, c rc.Column) element.Section {
	e := u.FromMillimetres(c.Modulus(), 1, -2)
	return element.Section{
		E: e, G: e / ShearRatio, A: u.FromMillimetres(c.Area(), 0, 2), J: u.FromMillimetres(c.Torsion(), 0, 4),
		Iz: u.FromMillimetres(c.Inertia(), 0, 4), Iy: u.FromMillimetres(c.Turned().Inertia(), 0, 4),
		Weight: u.FromMillimetres(ConcreteWeight*c.Area(), 1, -1),
	}
}
