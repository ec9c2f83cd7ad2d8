package bridge

import (
	"cmp"
	"slices"

	"github.com/taishin-fem/taishin/internal/bridge/draft"
	"github.com/taishin-fem/taishin/internal/demand"
	"github.com/taishin-fem/taishin/internal/input/plain"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/loadpattern/text"
)

// Part is a piece of the bridge.
type Part interface {
	// label names its support, which is empty for a part of the whole, and its kind.
	label() (support string, kind demand.Part)
	// build adds its nodes and elements.
	build(m *Model)
	// demands lists what it must show under a kind of motion.
	demands(at Setting) []demand.Demand
}

// parts lists all of them: the girder, then support by support, then the arch.
func (b *Bridge) parts() []Part {
	parts := []Part{b.Girder}
	for _, s := range b.Supports {
		parts = append(parts, s.parts()...)
	}
	if b.Arch != nil {
		parts = append(parts, b.Arch)
	}
	return parts
}

// Piece is a part with what it has built, by which it can be listed and drawn.
type Piece struct {
	Support         string
	Kind            demand.Part
	Nodes, Elements []string

	part    Part
	written []draft.Name
}

// Model is the plain deck that the parts have built.
type Model struct {
	*draft.Deck
	Bridge *Bridge
	Pieces []Piece
	// Undamped lists the elements that are kept out of stiffness-proportional damping, and Soil those of the ground.
	Undamped, Soil []string
	// hinged is false in the model that finds the axial forces, whose piers are elastic.
	hinged bool
}

// BuildElastic returns the model from which [Bridge.TakeAxialForces] takes them.
func (b *Bridge) BuildElastic() *Model { return b.build(false) }

// Build returns the model, with the site's spectra and the motions.
func (b *Bridge) Build() *Model {
	m := b.build(true)
	m.addMotions()
	return m
}

func (b *Bridge) build(hinged bool) *Model {
	m := &Model{Deck: draft.New(b.Dimension, b.Block.Node.Line), Bridge: b, hinged: hinged}
	for _, part := range b.parts() {
		first := len(m.Written)
		part.build(m)
		m.Pieces = append(m.Pieces, newPiece(part, slices.Clone(m.Written[first:])))
	}
	m.Line = b.Block.Node.Line
	for _, group := range []string{"girder", "piers", "footings"} {
		if nodes := m.Groups[group]; nodes != nil {
			m.Add("groups", group, plain.Words(nodes...))
		}
	}
	return m
}

func newPiece(part Part, written []draft.Name) Piece {
	p := Piece{part: part, written: written}
	p.Support, p.Kind = part.label()
	for _, entry := range written {
		switch entry.Key {
		case "nodes":
			p.Nodes = append(p.Nodes, entry.Name)
		case "elements":
			p.Elements = append(p.Elements, entry.Name)
		}
	}
	return p
}

// Beside lists the deck's own entries that the parts know nothing of: those that take the
// place of the block's, further elements and supports, and weights off the girder. Outputs do not count.
func (m *Model) Beside() (names []string) {
	for _, entry := range m.Replaced {
		if entry.Key != "outputs" {
			names = append(names, entry.Name)
		}
	}
	// The checks count the girder's weight as the model has it, and a pier's as the block does.
	isOnGirder := func(node string) bool {
		return slices.ContainsFunc(m.Groups["girder"], func(own string) bool { return text.Fold(own) == text.Fold(node) })
	}
	loaded := slices.DeleteFunc(slices.Concat(m.added("weights"), m.added("masses")), isOnGirder)
	return slices.Concat(names, m.added("elements"), m.added("supports"), loaded)
}

// added lists the deck's own entries under a key, but for those that take the place of the block's.
func (m *Model) added(key string) (names []string) {
	for _, e := range m.Bridge.Own.Optional(key).Entries(text.Fold) {
		if !slices.ContainsFunc(m.Replaced, func(r draft.Name) bool { return r.Key == key && text.Fold(r.Name) == text.Fold(e.Name) }) {
			names = append(names, e.Name)
		}
	}
	return names
}

// from points the messages about the next entries to a value, or to the block if that is absent.
func (m *Model) from(v syntax.Value) { m.Line = cmp.Or(v.Node, m.Bridge.Block.Node).Line }

// rigid joins nodes into one body.
func (m *Model) rigid(name string, nodes ...string) {
	m.Element(name, m.bearingWeight(draft.Joining("rigid", nodes...)))
}

// bearingWeight gives a rigid body or a bearing the moment of its displaced load, where the members have theirs.
func (m *Model) bearingWeight(entry plain.Tree) plain.Tree {
	if m.Bridge.Modelling.Geometry != "linear" {
		entry.Word("geometry", "p-delta")
	}
	return entry
}

// strut returns a beam that is in compression, and so has the bridge's geometry.
func (m *Model) strut(from, to, section string, damping float64) plain.Tree {
	made := draft.Joining("beam", from, to).Word("section", section).NonZero("damping", damping)
	if geometry := m.Bridge.Modelling.Geometry; geometry != "linear" {
		made.Word("geometry", geometry)
	}
	return made
}
