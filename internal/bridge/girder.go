package bridge

import (
	"fmt"
	"math"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/internal/bridge/draft"
	"github.com/taishin-fem/taishin/internal/bridge/usual"
	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/demand"
	"github.com/taishin-fem/taishin/internal/input/plain"
	"github.com/taishin-fem/taishin/internal/input/syntax"
)

const maxSpans = 2000

// Girder is the superstructure, as one line of beams. Without spans it is the weight on a pier that is analysed alone.
type Girder struct {
	bridge *Bridge
	spans  []span
	// centroid is the height of its axis above the tops of the supports.
	centroid float64
	// radius is zero if it is straight.
	radius float64
	// varies is set if each span has a section of its own.
	varies bool
}

// span is a length of girder between two supports.
type span struct {
	given    syntax.Value
	length   float64
	section  element.Section
	width    float64
	segments int
	isSteel  bool
	strength girderStrength
}

func (g *Girder) read() {
	b := g.bridge
	spans := b.Block.Optional("spans")
	lengths := spans.Numbers(maxSpans, usual.SpanLengths.Positive)
	if !spans.Present() {
		b.Block.Optional("radius").Fail("a pier without spans has no curve")
		f := b.Block.Part("girder")
		g.centroid = b.doc.Assume(f, "centroid", 0, usual.Offsets.NonNegative)
		f.Done()
		return
	}
	if g.radius != 0 && floats.Sum(lengths) > math.Pi*math.Abs(g.radius) {
		b.Block.Optional("radius").Fail("the bridge would turn through more than half a circle")
	}
	given := b.Block.Required("girder")
	sections := given.OneOrMore()
	g.varies = len(sections) > 1
	if g.varies && len(sections) != len(lengths) {
		given.Fail(fmt.Sprintf("there are %d spans, so give one girder or %[1]d, not %d", len(lengths), len(sections)))
	}
	read := make([]span, max(len(sections), 1))
	for i, v := range sections {
		read[i] = g.readSpan(v, i == 0)
	}
	for i, length := range lengths {
		s := read[min(i, len(read)-1)]
		s.length = length
		g.spans = append(g.spans, s)
	}
}

func (g *Girder) readSpan(v syntax.Value, first bool) span {
	b, f := g.bridge, v.Fields()
	modulus := b.materials.Megapascals(f.Required("E"), 5000, 250000)
	s := span{given: v, isSteel: isSteel(modulus)}
	s.section = element.Section{
		E:      modulus * b.Units().Megapascal(),
		A:      usual.Areas.Positive(f.Required("A")),
		Iz:     usual.SecondMoments.Positive(f.Required("Iz")),
		Weight: usual.WeightsByLength.Positive(f.Required("weight")),
	}
	s.segments = b.doc.AssumeCount(f, "segments", 8, 1000)
	centroid := b.doc.Assume(f, "centroid", 0, usual.Offsets.NonNegative)
	if first {
		g.centroid = centroid
	} else if centroid != g.centroid {
		f.Fail("the girder's axis is one line, so every span needs the same centroid")
	}
	// A 2D deck may keep these, so that one word switches it to 3D.
	s.section.Iy = usual.SecondMoments.Positive(f.Optional("Iy"))
	s.section.J = usual.SecondMoments.Positive(f.Optional("J"))
	s.section.G = usual.Moduli.Positive(f.Optional("G"))
	s.width = usual.Widths.NonNegative(f.Optional("width"))
	s.strength = readGirderStrength(f.Optional("strength"))
	screenWeight(f.Optional("weight"), s.section.A, s.isSteel, b.Units())
	if b.Dimension == 3 {
		f.Required("Iy")
		f.Required("J")
		ratio := jra.ReinforcedConcrete.Value.ModulusRatio
		if s.isSteel {
			ratio = steelModulusRatio
		}
		s.section.G = b.doc.Assume(f, "G", s.section.E/ratio, usual.Moduli.Positive)
		s.width = b.doc.Assume(f, "width", 0, usual.Widths.NonNegative)
	}
	f.Done()
	return s
}

// Steel has this E/G, and this weight in N/mm³.
const (
	steelModulusRatio = 2.6
	steelWeight       = 77e-6
)

// isSteel tells it from concrete by its modulus in MPa.
func isSteel(modulus float64) bool { return modulus > 100000 }

func (*Girder) label() (string, demand.Part) { return "", demand.Girder }

func (g *Girder) build(m *Model) {
	if g.bridge.IsAlone() {
		s := g.bridge.Supports[0]
		node := m.Node(s.Bearings[0].GirderNode(), "girder", g.onAxis(0, g.level()))
		m.Weight(node, s.Pier.carries)
	}
	roll := 0.0
	for i := range g.spans {
		roll = g.buildSpan(m, i, roll)
	}
}

// buildSpan gives each node its inertia in roll, which a line of point masses lacks. The
// span before has left its share for the first node, and this one returns that for the next.
func (g *Girder) buildSpan(m *Model, i int, roll float64) float64 {
	b, s := g.bridge, g.spans[i]
	before, after := b.Supports[i], b.Supports[i+1]
	m.from(s.given)
	section, stations := g.addSection(m, i), g.stations(i)
	n := len(stations) - 1
	for k, at := range stations {
		name := g.node(i, k, n)
		if k > 0 || i == 0 || before.partsGirder() {
			m.Node(name, "girder", g.onAxis(before.station+at, g.level()))
		}
		reach := stations[min(k+1, n)] - stations[max(k-1, 0)]
		roll += s.section.Weight / b.Units().Gravity() * s.width * s.width / 12 * reach / 2
		if goesOn := k == n && i+1 < len(g.spans) && !after.partsGirder(); !goesOn {
			m.RotaryMass(name, g.heading(before.station+at), r3.Vec{X: roll, Y: roll})
			roll = 0
		}
		if k == 0 {
			continue
		}
		from, damping := g.node(i, k-1, n), b.Modelling.Damping.Girder
		beam := draft.Joining("beam", from, name).Word("section", section).NonZero("damping", damping)
		if g.isStayed(i) {
			beam = m.strut(from, name, section, damping)
		}
		m.Element(beamName(i, k), beam)
	}
	return roll
}

// beamName is that of the beam of a span that ends at its kth node.
func beamName(span, k int) string { return fmt.Sprintf("girder%d-%d", span+1, k) }

func (g *Girder) isStayed(span int) bool {
	return g.bridge.Supports[span].Tower != nil || g.bridge.Supports[span+1].Tower != nil
}

func (g *Girder) addSection(m *Model, span int) string {
	name := "girder"
	if g.varies {
		name = fmt.Sprint(name, span+1)
	} else if span > 0 {
		return name
	}
	s := g.spans[span].section
	section := plain.Map().Number("E", s.E).Number("A", s.A).Number("Iz", s.Iz)
	if m.Dimension == 3 {
		section.Number("Iy", s.Iy).Number("G", s.G).Number("J", s.J)
	}
	m.Add("sections", name, section.Number("weight", s.Weight))
	return name
}
