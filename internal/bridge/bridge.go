// Package bridge holds a bridge as typed parts: girder, columns, bearings, joints,
// foundations, abutments, towers, stays and arch.
//
// [Read] fills them from a deck's bridge block. Each [Part] then builds its own
// nodes and elements into a plain deck, which is read like any other, and names
// what it must show for the verdict. Numbers are
// in the deck's units, and angles in degrees about y.
//
// A kind of bearing is a [device], and a kind of column a [shaft]. Each is one file.
package bridge

import (
	"fmt"
	"slices"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/element/rc"
	"github.com/taishin-fem/taishin/internal/bridge/usual"
	"github.com/taishin-fem/taishin/internal/input/materials"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/units"
	"github.com/taishin-fem/taishin/loadpattern/text"
)

// Bridge is a bridge block as read.
type Bridge struct {
	// Block is its mapping, and Own the deck's top mapping as the user wrote it.
	Block, Own *syntax.Fields
	Dimension  int

	Girder   *Girder
	Supports []*Support
	// Arch is nil if there is none.
	Arch *Arch

	Site      Site
	Motions   []Motion
	Modelling Modelling
	Constants Constants
	Changes   Changes

	doc       *syntax.Document
	materials *materials.Reader
	stays     stayMaterial
	// level is that of the tops of the supports. The lowest footing's sole is at zero.
	level float64
}

// Read reads the block in a deck's top mapping. After a fault, the bridge must not be built.
func Read(top *syntax.Fields, reader *materials.Reader, changes Changes) *Bridge {
	if changes.cantilevers == nil {
		changes.cantilevers = map[cantileverKey]rc.Pier{}
	}
	b := &Bridge{
		Block: top.Optional("bridge").Fields(), Own: top.Clone(), Changes: changes,
		doc: reader.Document, materials: reader,
	}
	b.Girder = &Girder{bridge: b}
	b.readDimension(top.Optional("dimension"))
	b.readSite()
	b.Girder.read()
	b.readSupports()
	b.readArch()
	b.readStays()
	b.checkSize()
	b.linkGirders()
	b.checkHold()
	b.readMotions()
	b.readModelling()
	b.Constants = readConstants(b.Block.Part("constants"))
	b.Block.Optional("job")
	if !b.RunsJob() {
		b.Block.Optional("accept").Fail("only the block's own job has a verdict; add job: {}")
	}
	b.Block.Optional("accept")
	b.Block.Done()
	for _, s := range b.Supports {
		b.level = max(b.level, s.Height+s.Foundation.thickness)
	}
	if b.Arch != nil {
		b.level = max(b.level, b.Arch.rise+b.Arch.clearance)
	}
	return b
}

// Units returns those of the deck.
func (b *Bridge) Units() units.System { return b.doc.Units }

// RunsJob reports whether the block makes its own analyses. Any that the user writes follow them.
func (b *Bridge) RunsJob() bool {
	return b.Block.Optional("job").Present() || !b.Own.Optional("analyses").Present()
}

// IsAlone reports whether the block is one pier, with the weight that it carries.
func (b *Bridge) IsAlone() bool { return len(b.Girder.spans) == 0 }

// IsStayed reports whether the girder hangs from towers.
func (b *Bridge) IsStayed() bool {
	return b.has(func(s *Support) bool { return s.Tower != nil })
}

func (b *Bridge) has(test func(*Support) bool) bool { return slices.ContainsFunc(b.Supports, test) }

// Planes returns those in which the model can move.
func (b *Bridge) Planes() []Plane {
	if b.Dimension == 2 {
		return []Plane{Along}
	}
	return []Plane{Along, Across}
}

// ReadDimension reads that of a model.
func ReadDimension(v syntax.Value) float64 {
	return v.NumberThat("2 or 3", func(n float64) bool { return n == 2 || n == 3 })
}

func (b *Bridge) readDimension(given syntax.Value) {
	radius := b.Block.Optional("radius").As(units.Length)
	b.Girder.radius = radius.NumberThat("a radius: positive to the left, negative to the right", func(n float64) bool { return n != 0 })
	usual.Radii.Screen(radius)
	likely := 2.0
	if b.Girder.radius != 0 || b.Block.Optional("skew").Present() {
		likely = 3
	}
	b.Dimension = max(int(b.doc.Assume(b.Own, "dimension", likely, ReadDimension)), 2)
	if given.Present() {
		b.needSpace(radius)
	}
}

// needSpace refuses, in a plane model, what it cannot show.
func (b *Bridge) needSpace(v syntax.Value) {
	if b.Dimension == 2 {
		v.Fail("a 2D model cannot have this; write dimension: 3 at the top of the deck")
	}
}

// defined returns the user's own definition of a name, under a top-level key.
func (b *Bridge) defined(key string, name syntax.Value) syntax.Value {
	name.Asked(func(q *syntax.Questions) { q.Text = true })
	for _, e := range b.Own.Optional(key).Entries(text.Fold) {
		if name.Is(yaml.ScalarNode) && text.Fold(e.Name) == text.Fold(name.Node.Value) {
			return e.Value
		}
	}
	return syntax.Value{}
}

// maxNodes is below the limit of a plain deck, since a block's model is built twice and its job refers to every pier.
const maxNodes = 50_000

// checkSize refuses, before anything is built, a bridge that would have too many nodes.
func (b *Bridge) checkSize() {
	// A support has at most this many beside those of its columns: its top, sole and footing, and two seats.
	const bySupport = 6
	nodes := 0
	for _, s := range b.Girder.spans {
		nodes += s.segments
	}
	for _, s := range b.Supports {
		nodes += bySupport
		if p := s.Pier; p != nil {
			nodes += p.Columns * (p.Segments + 3)
		}
		if s.Tower != nil {
			nodes += s.Pier.Segments + 3*s.Tower.stays
		}
	}
	if nodes > maxNodes {
		b.Block.Fail(fmt.Sprintf("its model would have about %d nodes, more than the limit of %d for a block; "+
			"give fewer segments, or part it at its joints", nodes, maxNodes))
	}
}
