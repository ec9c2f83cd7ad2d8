package bridge

import (
	"fmt"

	"github.com/taishin-fem/taishin/internal/input/syntax"
)

// Modelling holds the choices that are not in the drawings.
type Modelling struct {
	Damping Damping
	// Geometry is that of the members in compression, as a deck writes it.
	Geometry string
	// Cracks is set if shafts are nonlinear, and otherwise they have their yield stiffness.
	Cracks bool
}

// Damping has the ratio of each kind of part.
type Damping struct {
	Girder, Pier, Foundation, Rubber, Isolator, Tower, Stay, Arch float64
}

func (b *Bridge) readModelling() {
	b.readDamping()
	geometries := []string{"linear", "p-delta", "corotational"}
	if b.IsStayed() || b.Arch != nil {
		geometries = []string{"p-delta", "linear", "corotational"}
	}
	b.Modelling.Geometry = b.doc.Choose(b.Block, "geometry", geometries...)
	if b.Changes.PDelta && b.Modelling.Geometry == "linear" {
		b.Modelling.Geometry = "p-delta"
	}
	if b.HasHinges() {
		b.Modelling.Cracks = b.doc.Choose(b.Block, "shafts", "nonlinear", "yield") == "nonlinear" && !b.Changes.YieldShafts
	} else {
		b.Block.Optional("shafts").Fail("no pier has a section with bars")
	}
}

func (b *Bridge) readDamping() {
	girder, soil := 0.03, 0.2
	if !b.IsAlone() && b.Girder.spans[0].isSteel {
		girder = 0.02
	}
	if b.Site.Ground <= 1 {
		soil = 0.1
	}
	f := b.Block.Part("damping")
	ratio := func(key string, usual, most float64, there bool) float64 {
		if !there {
			f.Optional(key).Fail("the bridge has no such part")
			return 0
		}
		h := b.doc.Assume(f, key, usual, syntax.Value.Ratio)
		if h > most {
			f.Optional(key).Doubt(fmt.Sprintf("%g is odd here, where up to %g is usual; the model has the damping of yielding by itself", h, most))
		}
		return h
	}
	b.Modelling.Damping = Damping{
		Girder:     ratio("girder", girder, 0.07, !b.IsAlone()),
		Pier:       ratio("pier", 0.02, 0.07, b.has(func(s *Support) bool { return s.Pier != nil })),
		Foundation: ratio("foundation", soil, 0.4, b.has(func(s *Support) bool { return s.Foundation.springs != nil })),
		Rubber:     ratio("rubber", 0.04, 0.2, b.has(restsOn[rubber])),
		Isolator:   ratio("isolator", 0, 0.05, b.has(restsOn[isolator])),
		Tower:      ratio("tower", 0.02, 0.07, b.IsStayed()),
		Stay:       ratio("stay", 0.01, 0.05, b.IsStayed()),
		Arch:       ratio("arch", 0.02, 0.07, b.Arch != nil),
	}
	f.Done()
}
