package models

import (
	"github.com/taishin-fem/taishin/element/rc"
	"github.com/taishin-fem/taishin/hysteresis"
	"github.com/taishin-fem/taishin/internal/input/materials"
	"github.com/taishin-fem/taishin/internal/input/syntax"
)

// LawTest drives a law through a protocol. It needs no structure.
type LawTest struct {
	plan
	Law hysteresis.Law
	// Targets are deformations, Step the longest step, and Rate the speed.
	Targets    []float64
	Step, Rate float64
}

func (r *reader) readLawTest(f *syntax.Fields) Plan {
	law, uses := r.materials.LawWithUses(f.Required("law"))
	p := LawTest{Law: law, Rate: uses.Speed(f.Optional("rate")).Or(1, syntax.Value.Positive)}
	to := uses.Deformation(f.Required("to"))
	p.Targets, p.Step = readProtocol(to, uses.Deformation(f.Optional("step")))
	return p
}

// SectionAnalysis analyses an RC section and, if that has a height, its pier. It
// needs no structure.
type SectionAnalysis struct {
	plan
	Column rc.Column
}

func (r *reader) readSectionAnalysis(f *syntax.Fields) Plan {
	v := f.Required("section")
	c, ok := r.materials.Column(v)
	c = materials.InPlane(f, c)
	if ok {
		_, err := c.Bend()
		v.Check(err)
	}
	return SectionAnalysis{Column: c}
}
