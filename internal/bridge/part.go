package bridge

import (
	"cmp"

	"github.com/taishin-fem/taishin/internal/bridge/draft"
	"github.com/taishin-fem/taishin/internal/input/plain"
	"github.com/taishin-fem/taishin/internal/input/syntax"
)

// Part is a piece of the bridge.
type Part interface {
	// build adds its nodes and elements.
	build(m *Model)
}

// Parts lists all of them: the girder, then support by support, then the arch.
func (b *Bridge) Parts() []Part {
	parts := []Part{b.Girder}
	for _, s := range b.Supports {
		parts = append(parts, s.parts()...)
	}
	if b.Arch != nil {
		parts = append(parts, b.Arch)
	}
	return parts
}

// Model is the plain deck that the parts have built.
type Model struct {
	*draft.Deck
	Bridge *Bridge
	// Undamped lists the elements that are kept out of stiffness-proportional damping.
	Undamped []string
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
	for _, part := range b.Parts() {
		part.build(m)
	}
	m.Line = b.Block.Node.Line
	for _, group := range []string{"girder", "piers", "footings"} {
		if nodes := m.Groups[group]; nodes != nil {
			m.Add("groups", group, plain.Words(nodes...))
		}
	}
	return m
}

// from points the messages about the next entries to a value, or to the block if that is absent.
func (m *Model) from(v syntax.Value) { m.Line = cmp.Or(v.Node, m.Bridge.Block.Node).Line }

// rigid joins nodes into one body.
func (m *Model) rigid(name string, nodes ...string) {
	m.Element(name, draft.Joining("rigid", nodes...))
}

// strut returns a beam that is in compression, and so has the bridge's geometry.
func (m *Model) strut(from, to, section string, damping float64) plain.Tree {
	made := draft.Joining("beam", from, to).Word("section", section).NonZero("damping", damping)
	if geometry := m.Bridge.Modelling.Geometry; geometry != "linear" {
		made.Word("geometry", geometry)
	}
	return made
}
