package bridge

import (
	"github.com/taishin-fem/taishin/internal/bridge/usual"
	"github.com/taishin-fem/taishin/internal/input/materials"
	"github.com/taishin-fem/taishin/internal/input/plain"
	"github.com/taishin-fem/taishin/internal/input/syntax"
)

// isolator is any bearing of the plain deck, which yields or slides.
type isolator struct {
	materials.Bearing
	// entry is the bearing as the plain deck has it.
	entry plain.Tree
}

// isolatorKinds has "isolated" as another word for the first.
func isolatorKinds() []deviceKind {
	kinds := []deviceKind{isolatorKind("isolated", materials.BearingKinds[0])}
	for _, k := range materials.BearingKinds {
		kinds = append(kinds, isolatorKind(k.Name, k))
	}
	return kinds
}

func isolatorKind(word string, kind syntax.Kind[*materials.Reader, materials.Bearing]) deviceKind {
	return deviceKind{Name: word, Read: func(b *Bearing, f *syntax.Fields) device {
		bridge := b.support.bridge
		usual.ScreenIsolator(f.Value)
		made := isolator{kind.Read(bridge.materials, f), f.CopyWithout(ownKeys...)}
		if word != kind.Name {
			made.entry = f.CopyWithout(append([]string{"type"}, ownKeys...)...).Word("type", kind.Name)
		}
		if made.Friction > 0 {
			// Friction follows the vertical force, which a rigid link does not give.
			b.vertical = bridge.doc.Assume(f, "vertical", 100*made.K1, usual.StiffLinks.Positive)
		}
		return made
	}}
}

func (i isolator) traits() traits {
	return traits{carries: true, holds: true, shears: true, coupled: true, laminated: i.Friction == 0, lifts: i.Friction > 0, rubber: i.Rubber}
}

func (i isolator) element(m *Model, b *Bearing, below, above string) plain.Tree {
	return b.spring("bearing", below, above).With("bearing", i.entry).NonZero("damping", m.Bridge.Modelling.Damping.Isolator)
}
