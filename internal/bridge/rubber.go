package bridge

import (
	"github.com/taishin-fem/taishin/internal/bridge/usual"
	"github.com/taishin-fem/taishin/internal/input/materials"
	"github.com/taishin-fem/taishin/internal/input/plain"
	"github.com/taishin-fem/taishin/internal/input/syntax"
)

// rubber is a laminated bearing that stays elastic. Its thickness is zero if unknown.
type rubber struct {
	stiffness, thickness float64
	// rupture is the displacement at which it breaks; zero if unknown.
	rupture float64
}

func readRubber(b *Bearing, f *syntax.Fields) device {
	which, v := f.RequiredOneOf("k", "area")
	r := rubber{thickness: usual.Rubbers.Positive(f.Optional("rubber"))}
	r.rupture = materials.ReadRupture(f, r.thickness)
	if which != 1 {
		r.stiffness = usual.BearingStiffnesses.Positive(v)
		return r
	}
	f.Required("rubber")
	bridge := b.support.bridge
	modulus := bridge.materials.Megapascals(f.Required("G"), 0.3, 3) * bridge.Units().Megapascal()
	r.stiffness = usual.BearingAreas.Positive(v) * (modulus / r.thickness)
	return r
}

func (r rubber) traits() traits {
	return traits{carries: true, holds: true, shears: true, laminated: true, rubber: r.thickness}
}

func (r rubber) element(m *Model, b *Bearing, below, above string) plain.Tree {
	made := b.spring("spring", below, above).Number("ux", r.stiffness).NonZero("damping", m.Bridge.Modelling.Damping.Rubber)
	if m.Dimension == 3 && !b.held {
		made.Number("uz", r.stiffness)
	}
	if r.thickness > 0 {
		made.Number("rubber", r.thickness).Number("rupture_strain", r.rupture/r.thickness)
	}
	return made
}
