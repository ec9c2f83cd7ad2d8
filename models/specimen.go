package models

import (
	"github.com/taishin-fem/taishin/element/rc"
	"github.com/taishin-fem/taishin/hysteresis"
)

// LawTest drives a law through a protocol. It needs no structure.
type LawTest struct {
	plan
	Law hysteresis.Law
	// Targets are deformations, Step the longest step, and Rate the speed.
	Targets    []float64
	Step, Rate float64
}

func (r *reader) readLawTest(f *fields) Plan {
	p, to := LawTest{Law: r.law(f.required("law")), Rate: f.optional("rate").or(1, value.positive)}, f.required("to")
	p.Targets, p.Step = readProtocol(to, f.optional("step"))
	return p
}

// SectionAnalysis analyses an RC section and, if that has a height, its pier. It
// needs no structure.
type SectionAnalysis struct {
	plan
	Column rc.Column
}

func (r *reader) readSectionAnalysis(f *fields) Plan {
	v := f.required("section")
	c, ok := r.column(v)
	if c = inPlane(f, c); ok {
		_, err := c.Bend()
		v.check(err)
	}
	return SectionAnalysis{Column: c}
}
