package models

import (
	"fmt"
	"math"
	"slices"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/element/rc"
	"github.com/taishin-fem/taishin/internal/input/materials"
	"github.com/taishin-fem/taishin/internal/input/plain"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/loadpattern/text"
)

// support is a pier or an abutment.
type support struct {
	*syntax.Fields
	name   string
	isPier bool
	// station is its distance along the girder, and skew its turn from square, in degrees.
	station, skew float64
	// height is from the top of its footing to its own top.
	height, topWeight float64
	// connections has one for each end of a girder that it carries, or one under a continuous girder.
	connections []connection
	joint       *joint
	foundation  foundation

	// The rest is of a pier. Its column is nil unless its section has bars.
	section           syntax.Value
	column            *rc.Column
	columnWeight      float64 // per length
	columns, segments int
	spacing, capDepth float64
	carries           float64
	tower             *tower
	// shearSpans are along and across the bridge; axial is at the foot and the head.
	shearSpans, axial [2]float64
}

func (s *support) connectedBy(kind connectionKind) bool {
	return slices.ContainsFunc(s.connections, func(c connection) bool { return c.kind == kind })
}

// clear is the height of a pier's columns.
func (s *support) clear() float64 { return s.height - s.capDepth }

func (b *bridge) readSupports() {
	skew, given := b.readSkew(b.Optional("skew"), 0), b.Optional("piers")
	piers, ends := given.Entries(text.Fold), b.Optional("abutments")
	spans, abutments := len(b.spans), true
	switch alone := !b.Optional("spans").Present(); {
	case alone && len(piers) != 1:
		b.Fail("it needs spans and girder, or else just one pier, with the weight that it carries")
		return
	case len(piers) == spans+1:
		ends.Fail("the bridge ends on piers, so it has no abutments")
		abutments = false
	case len(piers) != spans-1 && spans > 0:
		b.Optional("spans").Fail(fmt.Sprintf("%d spans need %d piers between abutments, or %d without; piers has %d", spans, spans-1, spans+1, len(piers)))
	}
	var both [2]*syntax.Fields
	if abutments {
		both = b.abutments()
		b.supports = append(b.supports, b.readAbutment("A1", both[0], skew))
	}
	for i, e := range piers {
		if e.Name == "" || abutments && (e.Name == "A1" || e.Name == "A2") {
			e.Key.Fail("a pier needs a name, and A1 and A2 are the abutments")
		}
		b.supports = append(b.supports, b.readPier(e, skew, !abutments && (i == 0 || i == spans)))
	}
	if abutments {
		b.supports = append(b.supports, b.readAbutment("A2", both[1], skew))
	}
	for i := 1; i < min(len(b.supports), spans+1); i++ {
		b.supports[i].station = b.supports[i-1].station + b.spans[i-1].length
	}
}

// abutments returns the mapping of each: that under A1 or A2, or one for both.
func (b *bridge) abutments() [2]*syntax.Fields {
	f := b.Part("abutments")
	if !f.Optional("A1").Present() && !f.Optional("A2").Present() {
		return [2]*syntax.Fields{f, f}
	}
	defer f.Done()
	return [2]*syntax.Fields{f.Part("A1"), f.Part("A2")}
}

func (b *bridge) readSkew(v syntax.Value, fallback float64) float64 {
	b.needSpace(v)
	skew := v.Or(fallback, func(v syntax.Value) float64 {
		return v.NumberThat("degrees from square, up to 60 either way (for a skew angle of 70°, write 20 or -20)", func(n float64) bool { return math.Abs(n) <= 60 })
	})
	if v.Present() && math.Abs(skew) > 45 {
		v.Warn("skew is measured from square, so this is a very sharp one; for a skew angle of 60°, write 30 or -30")
	}
	return skew
}

func (b *bridge) readAbutment(name string, f *syntax.Fields, skew float64) *support {
	s := &support{Fields: f, name: name, skew: b.readSkew(f.Optional("skew"), skew)}
	b.readConnections(s, true)
	b.readFoundation(s)
	if s.foundation.springs != nil {
		s.height, s.topWeight = f.Required("height").NonNegative(), f.Required("weight").NonNegative()
	} else {
		for _, key := range []string{"height", "weight"} {
			f.Optional(key).Fail("an abutment without a foundation does not move, so this is not used")
		}
	}
	f.Done()
	return s
}

func (b *bridge) readPier(e syntax.Entry, skew float64, atEnd bool) *support {
	f := e.Value.Fields()
	s := &support{Fields: f, name: e.Name, isPier: true, height: f.Required("height").Positive(), skew: b.readSkew(f.Optional("skew"), skew)}
	s.segments = int(b.assume(f, "segments", 4, func(v syntax.Value) float64 { return float64(v.CountUpTo(100)) }))
	s.columns = 1 + max(f.Optional("columns").Choice("1", "2"), 0)
	if s.columns == 2 {
		s.spacing = f.Required("spacing").Positive()
	} else {
		f.Optional("spacing").Fail("a spacing goes with columns: 2")
	}
	top := f.Part("cap")
	s.capDepth, s.topWeight = top.Optional("depth").NonNegative(), top.Optional("weight").NonNegative()
	top.Done()
	if s.height > 0 && s.clear() <= 0 {
		top.Fail("the pier's height includes its cap, so the cap's depth must be less")
	}
	if b.Optional("spans").Present() {
		f.Optional("carries").Fail("the pier's load comes from the spans; leave this out")
	} else {
		s.carries = f.Required("carries").Positive()
	}
	b.readConnections(s, atEnd)
	b.readFoundation(s)
	b.readColumn(s)
	s.tower = b.readTower(f.Optional("tower"))
	f.Done()
	return s
}

// readColumn reads a pier's section. One with bars gets hinges; any other is
// left to the deck's reader.
func (b *bridge) readColumn(s *support) {
	s.section = s.Required("section")
	given, spans := s.section, s.Optional("shear_span")
	if named := b.defined("sections", given); named.Present() {
		given = named
	}
	if !given.Is(yaml.MappingNode) || !given.Fields().Optional("bars").Present() && !given.Fields().Optional("hoops").Present() ||
		given.Fields().Optional("behaviour").Present() {
		spans.Fail("only a section with bars has hinges, and so a shear span")
		return
	}
	f, units := given.Fields(), b.r.Units
	f.Optional("type").Choice("rc")
	s.section, s.column = given, new(b.r.materials.ReadRC(f))
	s.columnWeight = f.Optional("weight").Or(materials.GrossSection(units, *s.column).Weight, syntax.Value.NonNegative)
	f.Done()
	if !f.Optional("limit").Present() {
		s.column.Limit = b.site.Limit("type-2", b.site.level)
	}

	s.shearSpans = [2]float64{s.height, s.height + b.centroid}
	if len(b.spans) == 0 {
		s.shearSpans[0] += b.centroid
	} else if s.connectedBy(monolithic) {
		s.shearSpans[0] = s.clear() / 2
	}
	if s.columns == 2 {
		s.shearSpans[1] = s.clear() / 2
	}
	if s.column.Height > 0 {
		s.shearSpans[0] = units.FromMillimetres(s.column.Height, 0, 1)
	}
	switch {
	case spans.Is(yaml.SequenceNode):
		s.shearSpans = spans.Pair("a length, or [along, across]", syntax.Value.Positive)
	case spans.Present():
		s.shearSpans = [2]float64{spans.Positive(), spans.Positive()}
	case b.dimension == 2:
		b.note(s.Fields, "shear_span", plain.Number(s.shearSpans[0]))
	default:
		b.note(s.Fields, "shear_span", plain.Numbers(s.shearSpans[:]...))
	}
	for plane, depth := range []float64{s.column.Depth, s.column.Width}[:b.dimension-1] {
		if ratio := s.shearSpans[plane] / units.FromMillimetres(depth, 0, 1); ratio < 1.5 {
			s.Warn(fmt.Sprintf("its shear span %s the bridge is only %.2g times its depth; shear governs so squat a pier, and a hinge in bending may overstate it",
				planeNames[plane], ratio))
		}
	}
}
