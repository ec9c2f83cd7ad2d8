package materials

import (
	"cmp"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/element/rc"
	"github.com/taishin-fem/taishin/hysteresis"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/units"
)

// section is a deck's section. One of reinforced concrete has its column too.
type section struct {
	element.Section
	column *rc.Column
	// behaviour is how a column is to bend in a beam; "" once Section has that.
	behaviour string
}

// readSection returns nil after a fault. Each element checks that the section
// has what it needs.
func (r *Reader) readSection(v syntax.Value) *section {
	v.AskedAs("section")
	before, f := r.Failures, v.Fields()
	s := &section{}
	if f.Optional("type").Choice("rc") == 0 {
		s.column = new(r.ReadRC(f))
		s.behaviour = f.Optional("behaviour").WordOrFirst("takeda", "gross", "yield")
		s.Section = GrossSection(r.Units, *s.column)
	} else {
		s.Section = r.readProperties(f)
	}
	s.Asy, s.Asz = f.Optional("Asy").As(units.Area).Positive(), f.Optional("Asz").As(units.Area).Positive()
	s.Weight = f.Optional("weight").As(units.ForcePerLength).Or(s.Weight, syntax.Value.NonNegative)
	s.Interaction = ReadInteraction(f)
	hasLaws := s.behaviour == "takeda" || s.BendingZ != nil && s.BendingY != nil
	if s.Interaction != element.Independent && !hasLaws && r.Failures == before {
		f.Optional("interaction").Fail("it couples the laws bending_z and bending_y, or those of an rc section whose behaviour is takeda")
	}
	f.Done()
	if r.Failures != before {
		return nil
	}
	return s
}

// ReadInteraction reads how the two planes of a hinge or a section act on each other.
func ReadInteraction(f *syntax.Fields) element.Interaction {
	return element.Interaction(max(f.Optional("interaction").Choice("none", "ellipse"), 0))
}

func (r *Reader) readProperties(f *syntax.Fields) (s element.Section) {
	s.G = f.Optional("G").As(units.Stress).Positive()
	if which, v := f.OneOf("J", "GJ"); which == 1 {
		s.G = cmp.Or(s.G, 1)
		s.J = v.As(units.Rigidity).Positive() / s.G
	} else {
		s.J = v.As(units.SecondMoment).Positive()
	}
	if shear := f.Optional("Asy").Present() || f.Optional("Asz").Present(); shear {
		f.Required("G")
	}
	switch which, v := f.RequiredOneOf("E", "fibres"); which {
	case 0:
		s.E, s.A = v.As(units.Stress).Positive(), f.Required("A").As(units.Area).Positive()
	case 1:
		s.Fibres = r.readFibres(v)
		return s
	default:
		f.Optional("A")
	}
	bending := func(inertia, law string) (float64, hysteresis.Law) {
		if which, v := f.OneOf(inertia, law); which != 1 {
			return v.As(units.SecondMoment).Positive(), nil
		}
		return 0, r.Law(f.Optional(law), Bending)
	}
	s.Iz, s.BendingZ = bending("Iz", "bending_z")
	s.Iy, s.BendingY = bending("Iy", "bending_y")
	return s
}

// Properties reads the section of an element. An RC section is analysed when an
// element first uses it.
func (r *Reader) Properties(v syntax.Value, dimension int) element.Section {
	s := r.section(v)
	if s == nil {
		return element.Section{}
	}
	for plane := 0; plane < dimension-1 && (s.behaviour == "takeda" || s.behaviour == "yield"); plane++ {
		c, law, inertia := *s.column, &s.BendingZ, &s.Iz
		if plane == 1 {
			c.Section, law, inertia = c.Turned(), &s.BendingY, &s.Iy
		}
		if s.behaviour == "yield" {
			pier, err := c.Pier()
			*inertia = r.Units.FromMillimetres(pier.YieldStiffness(), 1, 2) / s.E
			v.Check(err)
		} else {
			b, err := c.Bend()
			*law = hysteresis.Takeda{Skeleton: InUnits(r.Units, b.Shaft(), -1, 1), Alpha: 0.5}
			v.Check(err)
		}
	}
	s.behaviour = ""
	return s.Section
}

// section reads a section's name, or a section written in place.
func (r *Reader) section(v syntax.Value) *section {
	if v.Is(yaml.MappingNode) {
		return r.readSection(v)
	}
	s, defined := r.sections.Find(v, "section")
	if defined && s == nil {
		r.Failures++ // It has been reported where it is defined.
	}
	return s
}
