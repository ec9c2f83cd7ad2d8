package models

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"
	"gonum.org/v1/gonum/floats"

	"github.com/taishin-fem/taishin/element/rc"
	"github.com/taishin-fem/taishin/internal/input/materials"
	"github.com/taishin-fem/taishin/internal/input/plain"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/loadpattern/text"
)

const maxSpans = 10_000

// bridge is a bridge block as read, in the deck's units.
type bridge struct {
	*syntax.Fields
	r *reader
	// own is the deck as the user wrote it.
	own       *syntax.Fields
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
	syntax.Value
	length              float64
	e, g, a, iy, iz, j  float64
	weight, width       float64
	segments            int
	isSteel, hasOwnName bool
}

func (r *reader) readBridge(top *syntax.Fields, v syntax.Value) *bridge {
	b := &bridge{Fields: v.Fields(), r: r, own: &syntax.Fields{Value: top.Value, Given: slices.Clone(top.Given)}, piers: map[pierKey]rc.Pier{}}
	b.readDimension(top.Optional("dimension"))
	b.readSite()
	b.readSpans()
	b.readSupports()
	b.readArch()
	b.readStays()
	b.checkHold()
	b.readMotions()
	b.readModelling()
	b.Optional("job")
	b.Done()
	return b
}

// note lists a default.
func (b *bridge) note(f *syntax.Fields, key string, assumed plain.Tree) {
	d := Default{strings.TrimPrefix(f.Path+"."+key, "."), assumed.String() + b.remark}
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
func (b *bridge) assume(f *syntax.Fields, key string, fallback float64, read func(syntax.Value) float64) float64 {
	if v := f.Optional(key); v.Present() {
		return read(v)
	}
	b.note(f, key, plain.Number(rounded(fallback)))
	return rounded(fallback)
}

// choose reads a keyword, or notes its default, which is the first.
func (b *bridge) choose(f *syntax.Fields, key string, options ...string) string {
	v := f.Optional(key)
	if !v.Present() {
		b.note(f, key, plain.Word(options[0]))
	}
	return options[max(v.Choice(options...), 0)]
}

// defined returns the user's own definition of a name, under a top-level key.
func (b *bridge) defined(key string, name syntax.Value) syntax.Value {
	name.Asked(func(q *syntax.Questions) { q.Text = true })
	for _, e := range b.own.Optional(key).Entries(text.Fold) {
		if name.Is(yaml.ScalarNode) && text.Fold(e.Name) == text.Fold(name.Node.Value) {
			return e.Value
		}
	}
	return syntax.Value{}
}

func (b *bridge) readDimension(v syntax.Value) {
	b.radius = b.Optional("radius").NumberThat("a radius: positive to the left, negative to the right", func(n float64) bool { return n != 0 })
	b.dimension = 2
	if b.radius != 0 || b.Optional("skew").Present() {
		b.dimension = 3
	}
	b.dimension = max(int(b.assume(b.own, "dimension", float64(b.dimension), readDimension)), 2)
	if v.Present() {
		b.needSpace(b.Optional("radius"))
	}
}

// needSpace refuses, in a plane model, what it cannot show.
func (b *bridge) needSpace(v syntax.Value) {
	if b.dimension == 2 {
		v.Fail("a 2D model cannot have this; write dimension: 3 at the top of the deck")
	}
}

func (b *bridge) readSpans() {
	lengths := b.Optional("spans").Numbers(maxSpans, syntax.Value.Positive)
	if !b.Optional("spans").Present() {
		b.Optional("radius").Fail("a pier without spans has no curve")
		f := b.Part("girder")
		b.centroid = b.assume(f, "centroid", 0, syntax.Value.NonNegative)
		f.Done()
		return
	}
	if b.radius != 0 && floats.Sum(lengths) > math.Pi*math.Abs(b.radius) {
		b.Optional("radius").Fail("the bridge would turn through more than half a circle")
	}
	given := b.Required("girder")
	girders := given.OneOrMore()
	if len(girders) > 1 && len(girders) != len(lengths) {
		given.Fail(fmt.Sprintf("there are %d spans, so give one girder or %[1]d, not %d", len(lengths), len(girders)))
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

func (b *bridge) readGirder(v syntax.Value, first bool) span {
	f := v.Fields()
	modulus := b.r.materials.Megapascals(f.Required("E"), 5000, 250000)
	s := span{
		Value: v, e: modulus * b.r.Units.Megapascal(), isSteel: modulus > 100000,
		a: f.Required("A").Positive(), iz: f.Required("Iz").Positive(), weight: f.Required("weight").Positive(),
		segments: int(b.assume(f, "segments", 8, func(v syntax.Value) float64 { return float64(v.CountUpTo(1000)) })),
	}
	if centroid := b.assume(f, "centroid", 0, syntax.Value.NonNegative); first {
		b.centroid = centroid
	} else if centroid != b.centroid {
		f.Fail("the girder's axis is one line, so every span needs the same centroid")
	}
	// A 2D deck may keep these, so that one word switches it to 3D.
	s.iy, s.j, s.g, s.width = f.Optional("Iy").Positive(), f.Optional("J").Positive(), f.Optional("G").Positive(), f.Optional("width").NonNegative()
	if b.dimension == 3 {
		f.Required("Iy")
		f.Required("J")
		s.g = b.assume(f, "G", s.e/map[bool]float64{false: materials.ShearRatio, true: 2.6}[s.isSteel], syntax.Value.Positive)
		s.width = b.assume(f, "width", 0, syntax.Value.NonNegative)
	}
	f.Done()
	return s
}

// readModelling reads the damping ratios by part, and how the members behave.
func (b *bridge) readModelling() {
	has := func(test func(*support) bool) bool { return slices.ContainsFunc(b.supports, test) }
	girder, soil := 0.03, 0.2
	if len(b.spans) > 0 && b.spans[0].isSteel {
		girder = 0.02
	}
	if b.site.Ground <= 1 {
		soil = 0.1
	}
	towers := has(func(s *support) bool { return s.tower != nil })
	f := b.Part("damping")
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
			b.damping[part.key] = b.assume(f, part.key, part.ratio, syntax.Value.Ratio)
		} else {
			f.Optional(part.key).Fail("the bridge has no such part")
		}
	}
	f.Done()
	geometries := []string{"linear", "p-delta", "corotational"}
	if towers || b.arch != nil {
		geometries = []string{"p-delta", "linear", "corotational"}
	}
	b.geometry = b.choose(b.Fields, "geometry", geometries...)
	if has(func(s *support) bool { return s.column != nil }) {
		b.cracks = b.choose(b.Fields, "shafts", "nonlinear", "yield") == "nonlinear"
	} else {
		b.Optional("shafts").Fail("no pier has a section with bars")
	}
}
