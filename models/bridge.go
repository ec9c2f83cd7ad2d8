package models

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"
	"gonum.org/v1/gonum/floats"

	"github.com/taishin-fem/taishin/element/rc"
	"github.com/taishin-fem/taishin/loadpattern/text"
	"github.com/taishin-fem/taishin/models/internal/plain"
)

const maxSpans = 10_000

// bridge is a bridge block as read, in the deck's units.
type bridge struct {
	*fields
	r *reader
	// own is the deck as the user wrote it.
	own       *fields
	dimension int

	// spans is empty for a pier that is analysed alone.
	spans    []span
	centroid float64 // the girder's axis above the tops of the piers
	radius   float64 // zero if straight
	supports []*support
	arch     *arch
	stays    stays

	site     site
	motions  []bridgeMotion
	damping  map[string]float64 // by part
	geometry string
	cracks   bool

	piers map[pierKey]rc.Pier
	// remark follows each default that is noted.
	remark string
}

// span is a length of girder between two supports.
type span struct {
	value
	length              float64
	e, g, a, iy, iz, j  float64
	weight, width       float64
	segments            int
	isSteel, hasOwnName bool
}

func (r *reader) readBridge(top *fields, v value) *bridge {
	b := &bridge{fields: v.fields(), r: r, own: &fields{value: top.value, entries: slices.Clone(top.entries)}, piers: map[pierKey]rc.Pier{}}
	b.readDimension(top.optional("dimension"))
	b.readSite()
	b.readSpans()
	b.readSupports()
	b.readArch()
	b.readStays()
	b.checkHold()
	b.readMotions()
	b.readModelling()
	b.optional("job")
	b.done()
	return b
}

// note lists a default.
func (b *bridge) note(f *fields, key string, assumed plain.Tree) {
	d := Default{strings.TrimPrefix(f.key+"."+key, "."), assumed.String() + b.remark}
	if !slices.Contains(b.r.deck.Defaults[max(len(b.r.deck.Defaults)-100, 0):], d) {
		b.r.deck.Defaults = append(b.r.deck.Defaults, d)
	}
}

// rounded keeps four digits, so that a default as printed is the value used.
func rounded(x float64) float64 {
	x, _ = text.Number(fmt.Sprintf("%.4g", x))
	return x
}

// assume reads a number, or notes its default.
func (b *bridge) assume(f *fields, key string, fallback float64, read func(value) float64) float64 {
	if v := f.optional(key); v.present() {
		return read(v)
	}
	b.note(f, key, plain.Number(rounded(fallback)))
	return rounded(fallback)
}

// choose reads a keyword, or notes its default, which is the first.
func (b *bridge) choose(f *fields, key string, options ...string) string {
	v := f.optional(key)
	if !v.present() {
		b.note(f, key, plain.Word(options[0]))
	}
	return options[max(v.choice(options...), 0)]
}

// part returns the mapping under a key. It has its path even if it is absent.
func (f *fields) part(key string) *fields {
	v := f.optional(key)
	v.key = f.key + "." + key
	return v.fields()
}

// defined returns the user's own definition of a name, under a top-level key.
func (b *bridge) defined(key string, name value) value {
	name.asked(func(q *questions) { q.text = true })
	for _, e := range b.own.optional(key).entries(text.Fold) {
		if name.is(yaml.ScalarNode) && text.Fold(e.name) == text.Fold(name.node.Value) {
			return e.value
		}
	}
	return value{}
}

func (b *bridge) readDimension(v value) {
	b.radius = b.optional("radius").numberThat("a radius: positive to the left, negative to the right", func(n float64) bool { return n != 0 })
	b.dimension = 2
	if b.radius != 0 || b.optional("skew").present() {
		b.dimension = 3
	}
	b.dimension = max(int(b.assume(b.own, "dimension", float64(b.dimension), value.dimension)), 2)
	if v.present() {
		b.needSpace(b.optional("radius"))
	}
}

// needSpace refuses, in a plane model, what it cannot show.
func (b *bridge) needSpace(v value) {
	if b.dimension == 2 {
		v.fail("a 2D model cannot have this; write dimension: 3 at the top of the deck")
	}
}

func (b *bridge) readSpans() {
	lengths := b.optional("spans").numbers(maxSpans, value.positive)
	if !b.optional("spans").present() {
		b.optional("radius").fail("a pier without spans has no curve")
		f := b.part("girder")
		b.centroid = b.assume(f, "centroid", 0, value.nonNegative)
		f.done()
		return
	}
	if b.radius != 0 && floats.Sum(lengths) > math.Pi*math.Abs(b.radius) {
		b.optional("radius").fail("the bridge would turn through more than half a circle")
	}
	given := b.required("girder")
	girders := given.oneOrMore()
	if len(girders) > 1 && len(girders) != len(lengths) {
		given.fail(fmt.Sprintf("there are %d spans, so give one girder or %[1]d, not %d", len(lengths), len(girders)))
	}
	read := make([]span, max(len(girders), 1))
	for i, v := range girders {
		read[i] = b.readGirder(v, i == 0)
		read[i].hasOwnName = len(girders) > 1
	}
	for i, length := range lengths {
		s := read[min(i, len(read)-1)]
		s.length = length
		b.spans = append(b.spans, s)
	}
}

func (b *bridge) readGirder(v value, first bool) span {
	f := v.fields()
	modulus := b.r.megapascals(f.required("E"), 5000, 250000)
	s := span{
		value: v, e: modulus * b.r.deck.Units.megapascal(), isSteel: modulus > 100000,
		a: f.required("A").positive(), iz: f.required("Iz").positive(), weight: f.required("weight").positive(),
		segments: int(b.assume(f, "segments", 8, func(v value) float64 { return float64(v.countUpTo(1000)) })),
	}
	if centroid := b.assume(f, "centroid", 0, value.nonNegative); first {
		b.centroid = centroid
	} else if centroid != b.centroid {
		f.fail("the girder's axis is one line, so every span needs the same centroid")
	}
	// A 2D deck may keep these, so that one word switches it to 3D.
	s.iy, s.j, s.g, s.width = f.optional("Iy").positive(), f.optional("J").positive(), f.optional("G").positive(), f.optional("width").nonNegative()
	if b.dimension == 3 {
		f.required("Iy")
		f.required("J")
		s.g = b.assume(f, "G", s.e/map[bool]float64{false: shearRatio, true: 2.6}[s.isSteel], value.positive)
		s.width = b.assume(f, "width", 0, value.nonNegative)
	}
	f.done()
	return s
}

// readModelling reads the damping ratios by part, and how the members behave.
func (b *bridge) readModelling() {
	has := func(test func(*support) bool) bool { return slices.ContainsFunc(b.supports, test) }
	girder, soil := 0.03, 0.2
	if len(b.spans) > 0 && b.spans[0].isSteel {
		girder = 0.02
	}
	if b.site.ground <= 1 {
		soil = 0.1
	}
	towers := has(func(s *support) bool { return s.tower != nil })
	f := b.part("damping")
	b.damping = map[string]float64{}
	for _, part := range []struct {
		key   string
		ratio float64
		there bool
	}{
		{"girder", girder, len(b.spans) > 0},
		{"pier", 0.02, has(func(s *support) bool { return s.isPier })},
		{"foundation", soil, has(func(s *support) bool { return s.foundation.springs != nil })},
		{"rubber", 0.04, has(func(s *support) bool { return s.connectedBy(rubber) })},
		{"isolator", 0, has(func(s *support) bool { return s.connectedBy(isolator) })},
		{"tower", 0.02, towers}, {"stay", 0.01, towers}, {"arch", 0.02, b.arch != nil},
	} {
		if part.there {
			b.damping[part.key] = b.assume(f, part.key, part.ratio, value.ratio)
		} else {
			f.optional(part.key).fail("the bridge has no such part")
		}
	}
	f.done()
	geometries := []string{"linear", "p-delta", "corotational"}
	if towers || b.arch != nil {
		geometries = []string{"p-delta", "linear", "corotational"}
	}
	b.geometry = b.choose(b.fields, "geometry", geometries...)
	if has(func(s *support) bool { return s.column != nil }) {
		b.cracks = b.choose(b.fields, "shafts", "nonlinear", "yield") == "nonlinear"
	} else {
		b.optional("shafts").fail("no pier has a section with bars")
	}
}
