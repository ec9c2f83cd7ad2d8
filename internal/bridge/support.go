package bridge

import (
	"fmt"
	"math"
	"slices"

	"go.yaml.in/yaml/v3"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/taishin-fem/taishin/internal/bridge/usual"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/units"
	"github.com/taishin-fem/taishin/loadpattern/text"
)

// Support is a pier or an abutment, with all that stands on it and under it.
type Support struct {
	Name string
	// Height is from the top of its footing to its own top.
	Height float64
	// It has either a Pier or an Abutment.
	Pier       *Pier
	Abutment   *Abutment
	Foundation *Foundation
	// Bearings has one for each end of a girder that it carries, or one under a continuous girder.
	Bearings []*Bearing
	// Joint and Tower are nil if there is none.
	Joint *Joint
	Tower *Tower

	bridge *Bridge
	keys   *syntax.Fields
	// index is its place among the supports.
	index int
	// station is its distance along the girder, and skew its turn from square.
	station, skew float64
	// seats are by side; zero if the deck gives none.
	seats [2]float64
}

// side is one of a support's, in the order of the spans.
type side int

const (
	before side = iota
	after
)

func (s *Support) parts() []Part {
	var parts []Part
	if s.Pier != nil {
		parts = append(parts, s.Pier)
	} else {
		parts = append(parts, s.Abutment)
	}
	parts = append(parts, s.Foundation)
	for _, bearing := range s.Bearings {
		parts = append(parts, bearing)
	}
	if s.Joint != nil {
		parts = append(parts, s.Joint)
	}
	if s.Tower != nil {
		parts = append(parts, s.Tower, Stays{s.Tower})
	}
	return parts
}

// bearing returns the one under the girder on a side.
func (s *Support) bearing(on side) *Bearing { return s.Bearings[min(int(on), len(s.Bearings)-1)] }

// partsGirder reports whether one girder ends on it and the next begins.
func (s *Support) partsGirder() bool { return len(s.Bearings) == 2 }

// spans returns those that end on it.
func (s *Support) spans() []span {
	spans := s.bridge.Girder.spans
	return spans[min(max(s.index-1, 0), len(spans)):min(s.index+1, len(spans))]
}

// statedWidth is the girder's over it; zero if the deck gives none.
func (s *Support) statedWidth() (width float64) {
	for _, beside := range s.spans() {
		width = max(width, beside.width)
	}
	return width
}

// TopNode names the node that carries its bearings.
func (s *Support) TopNode() string { return s.Name + "-top" }

// Angle is the direction of its depth.
func (s *Support) Angle() float64 { return s.heading() + s.skew }

func (s *Support) heading() float64 { return s.bridge.Girder.heading(s.station) }

// base is the level of the top of its footing.
func (s *Support) base() float64 { return s.bridge.level - s.Height }

// point returns one at a level, a distance across the support from the girder's axis.
func (s *Support) point(across, level float64) r3.Vec {
	sin, cos := math.Sincos(s.Angle() * math.Pi / 180)
	return r3.Add(s.bridge.Girder.onAxis(s.station, level), r3.Vec{X: across * sin, Z: across * cos})
}

func (b *Bridge) readSupports() {
	skew := b.readSkew(b.Block.Optional("skew"), 0)
	piers, ends := pierEntries(b.Block.Optional("piers")), b.Block.Optional("abutments")
	spans, hasAbutments := len(b.Girder.spans), true
	switch alone := !b.Block.Optional("spans").Present(); {
	case alone && len(piers) != 1:
		b.Block.Fail("it needs spans and girder, or else just one pier, with the weight that it carries")
		return
	case len(piers) == spans+1:
		ends.Fail("the bridge ends on piers, so it has no abutments")
		hasAbutments = false
	case len(piers) != spans-1 && spans > 0:
		b.Block.Optional("spans").Fail(fmt.Sprintf("%d spans need %d piers between abutments, or %d without; piers has %d",
			spans, spans-1, spans+1, len(piers)))
	}
	var first, last *syntax.Fields
	if hasAbutments {
		first, last = b.abutmentKeys()
		b.addSupport("A1", first, skew).readAbutment()
	}
	for i, e := range piers {
		if e.Name == "" || hasAbutments && (e.Name == "A1" || e.Name == "A2") {
			e.Key.Fail("a pier needs a name, and A1 and A2 are the abutments")
		}
		b.addSupport(e.Name, e.keys, skew).readPier(!hasAbutments && (i == 0 || i == spans))
	}
	if hasAbutments {
		b.addSupport("A2", last, skew).readAbutment()
	}
	for i := 1; i < min(len(b.Supports), spans+1); i++ {
		b.Supports[i].station = b.Supports[i-1].station + b.Girder.spans[i-1].length
	}
}

// pierEntry is a pier's name with its mapping.
type pierEntry struct {
	syntax.Entry
	keys *syntax.Fields
}

// pierEntries reads a mapping from names, or a list in which each pier has the key name.
func pierEntries(v syntax.Value) (piers []pierEntry) {
	if !v.Is(yaml.SequenceNode) {
		entries := v.Entries(text.Fold)
		usual.ScreenOrder(entries)
		for _, e := range entries {
			piers = append(piers, pierEntry{e, e.Value.Fields()})
		}
		return piers
	}
	taken := map[string]bool{}
	for _, item := range v.List() {
		if !item.Is(yaml.MappingNode) {
			item.Expect("a pier, such as {name: P1, height: 10, ...}")
			continue
		}
		name := item.Fields().Optional("name")
		item.Path += "." + name.Text()
		if taken[text.Fold(name.Text())] {
			name.Fail(fmt.Sprintf("two piers are called %q", name.Text()))
		}
		taken[text.Fold(name.Text())] = true
		keys := item.Fields()
		keys.Required("name")
		piers = append(piers, pierEntry{syntax.Entry{Name: name.Text(), Key: name}, keys})
	}
	return piers
}

func (b *Bridge) addSupport(name string, keys *syntax.Fields, skew float64) *Support {
	s := &Support{Name: name, bridge: b, keys: keys, index: len(b.Supports), skew: b.readSkew(keys.Optional("skew"), skew)}
	b.Supports = append(b.Supports, s)
	return s
}

// abutmentKeys returns the mapping of each: that under A1 or A2, or one for both.
func (b *Bridge) abutmentKeys() (first, last *syntax.Fields) {
	f := b.Block.Part("abutments")
	if !f.Optional("A1").Present() && !f.Optional("A2").Present() {
		return f, f
	}
	first, last = f.Part("A1"), f.Part("A2")
	f.Done()
	return first, last
}

func (b *Bridge) readSkew(v syntax.Value, fallback float64) float64 {
	if !v.Present() {
		return fallback
	}
	b.needSpace(v)
	const wanted = "degrees from square, up to 60 either way (for a skew angle of 70°, write 20 or -20)"
	skew := v.As(units.Degrees).NumberThat(wanted, func(n float64) bool { return math.Abs(n) <= 60 })
	if math.Abs(skew) > 45 {
		v.Warn("skew is measured from square, so this is a very sharp one; for a skew angle of 60°, write 30 or -30")
	}
	return skew
}

// linkGirders tells each bearing which others lie under the same girder.
func (b *Bridge) linkGirders() {
	if b.doc.Failures > 0 {
		return
	}
	for _, bearings := range b.girders() {
		for _, bearing := range bearings {
			bearing.girder = bearings
		}
	}
}

// checkHold refuses a girder that could slide away, unless something else may hold it.
func (b *Bridge) checkHold() {
	mayBeHeld := b.Arch != nil || b.IsStayed() || b.Own.Optional("elements").Present() || b.Own.Optional("supports").Present()
	if b.doc.Failures > 0 || mayBeHeld {
		return
	}
	for _, bearings := range b.girders() {
		if !slices.ContainsFunc(bearings, (*Bearing).holdsAlong) {
			b.Block.Fail(fmt.Sprintf("nothing holds the girder from %s to %s along the bridge; give it a connection that is not movable or free",
				bearings[0].support.Name, bearings[len(bearings)-1].support.Name))
		}
	}
}

// girders returns the bearings under each continuous length of girder.
func (b *Bridge) girders() [][]*Bearing {
	girders := [][]*Bearing{nil}
	for _, s := range b.Supports {
		last := len(girders) - 1
		girders[last] = append(girders[last], s.bearing(before))
		if s.partsGirder() {
			girders = append(girders, []*Bearing{s.bearing(after)})
		}
	}
	return girders
}
