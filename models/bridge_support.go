package models

import (
	"fmt"
	"math"
	"slices"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/element/rc"
	"github.com/taishin-fem/taishin/loadpattern/text"
	"github.com/taishin-fem/taishin/models/internal/plain"
)

// support is a pier or an abutment.
type support struct {
	*fields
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
	section           value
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
	skew, given := b.readSkew(b.optional("skew"), 0), b.optional("piers")
	piers, ends := given.entries(text.Fold), b.optional("abutments")
	spans, abutments := len(b.spans), true
	switch alone := !b.optional("spans").present(); {
	case alone && len(piers) != 1:
		b.fail("it needs spans and girder, or else just one pier, with the weight that it carries")
		return
	case len(piers) == spans+1:
		ends.fail("the bridge ends on piers, so it has no abutments")
		abutments = false
	case len(piers) != spans-1 && spans > 0:
		b.optional("spans").fail(fmt.Sprintf("%d spans need %d piers between abutments, or %d without; piers has %d", spans, spans-1, spans+1, len(piers)))
	}
	var both [2]*fields
	if abutments {
		both = b.abutments()
		b.supports = append(b.supports, b.readAbutment("A1", both[0], skew))
	}
	for i, e := range piers {
		if e.name == "" || abutments && (e.name == "A1" || e.name == "A2") {
			e.key.fail("a pier needs a name, and A1 and A2 are the abutments")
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
func (b *bridge) abutments() [2]*fields {
	f := b.part("abutments")
	if !f.optional("A1").present() && !f.optional("A2").present() {
		return [2]*fields{f, f}
	}
	defer f.done()
	return [2]*fields{f.part("A1"), f.part("A2")}
}

func (b *bridge) readSkew(v value, fallback float64) float64 {
	b.needSpace(v)
	skew := v.or(fallback, func(v value) float64 {
		return v.numberThat("degrees from square, up to 60 either way (for a skew angle of 70°, write 20 or -20)", func(n float64) bool { return math.Abs(n) <= 60 })
	})
	if v.present() && math.Abs(skew) > 45 {
		v.warn("skew is measured from square, so this is a very sharp one; for a skew angle of 60°, write 30 or -30")
	}
	return skew
}

func (b *bridge) readAbutment(name string, f *fields, skew float64) *support {
	s := &support{fields: f, name: name, skew: b.readSkew(f.optional("skew"), skew)}
	b.readConnections(s, true)
	if b.readFoundation(s); s.foundation.springs != nil {
		s.height, s.topWeight = f.required("height").nonNegative(), f.required("weight").nonNegative()
	} else {
		for _, key := range []string{"height", "weight"} {
			f.optional(key).fail("an abutment without a foundation does not move, so this is not used")
		}
	}
	f.done()
	return s
}

func (b *bridge) readPier(e entry, skew float64, atEnd bool) *support {
	f := e.value.fields()
	s := &support{fields: f, name: e.name, isPier: true, height: f.required("height").positive(), skew: b.readSkew(f.optional("skew"), skew)}
	s.segments = int(b.assume(f, "segments", 4, func(v value) float64 { return float64(v.countUpTo(100)) }))
	if s.columns = 1 + max(f.optional("columns").choice("1", "2"), 0); s.columns == 2 {
		s.spacing = f.required("spacing").positive()
	} else {
		f.optional("spacing").fail("a spacing goes with columns: 2")
	}
	top := f.part("cap")
	s.capDepth, s.topWeight = top.optional("depth").nonNegative(), top.optional("weight").nonNegative()
	if top.done(); s.height > 0 && s.clear() <= 0 {
		top.fail("the pier's height includes its cap, so the cap's depth must be less")
	}
	if b.optional("spans").present() {
		f.optional("carries").fail("the pier's load comes from the spans; leave this out")
	} else {
		s.carries = f.required("carries").positive()
	}
	b.readConnections(s, atEnd)
	b.readFoundation(s)
	b.readColumn(s)
	s.tower = b.readTower(f.optional("tower"))
	f.done()
	return s
}

// readColumn reads a pier's section. One with bars gets hinges; any other is
// left to the deck's reader.
func (b *bridge) readColumn(s *support) {
	s.section = s.required("section")
	given, spans := s.section, s.optional("shear_span")
	if named := b.defined("sections", given); named.present() {
		given = named
	}
	if !given.is(yaml.MappingNode) || !given.fields().optional("bars").present() && !given.fields().optional("hoops").present() ||
		given.fields().optional("behaviour").present() {
		spans.fail("only a section with bars has hinges, and so a shear span")
		return
	}
	f, units := given.fields(), b.r.deck.Units
	f.optional("type").choice("rc")
	s.section, s.column = given, new(b.r.readRC(f))
	s.columnWeight = f.optional("weight").or(units.grossSection(*s.column).Weight, value.nonNegative)
	if f.done(); !f.optional("limit").present() {
		s.column.Limit = b.site.limit("type-2", b.site.level)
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
	case spans.is(yaml.SequenceNode):
		s.shearSpans = spans.pair("a length, or [along, across]", value.positive)
	case spans.present():
		s.shearSpans = [2]float64{spans.positive(), spans.positive()}
	case b.dimension == 2:
		b.note(s.fields, "shear_span", plain.Number(s.shearSpans[0]))
	default:
		b.note(s.fields, "shear_span", plain.Numbers(s.shearSpans[:]...))
	}
	for plane, depth := range []float64{s.column.Depth, s.column.Width}[:b.dimension-1] {
		if ratio := s.shearSpans[plane] / units.FromMillimetres(depth, 0, 1); ratio < 1.5 {
			s.warn(fmt.Sprintf("its shear span %s the bridge is only %.2g times its depth; shear governs so squat a pier, and a hinge in bending may overstate it",
				planeNames[plane], ratio))
		}
	}
}
