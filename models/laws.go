package models

import (
	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/hysteresis"
)

var lawKinds = []kind[hysteresis.Law]{
	{"elastic", func(_ *reader, f *fields) hysteresis.Law {
		return hysteresis.Elastic{K: f.required("k").nonNegative()}
	}},
	{"bilinear", func(_ *reader, f *fields) hysteresis.Law {
		return hysteresis.Bilinear{K: f.required("k").positive(), Fy: f.required("fy").positive(), Ratio: f.required("ratio").number()}
	}},
	{"takeda", func(r *reader, f *fields) hysteresis.Law {
		positive, negative := r.readSkeletons(f, true)
		return hysteresis.Takeda{Skeleton: positive, Negative: negative, Alpha: f.optional("alpha").or(0.5, value.number)}
	}},
	{"clough", func(r *reader, f *fields) hysteresis.Law {
		positive, negative := r.readSkeletons(f, false)
		return hysteresis.Clough{Skeleton: positive, Negative: negative, Alpha: f.optional("alpha").number()}
	}},
	{"gap", func(_ *reader, f *fields) hysteresis.Law {
		return hysteresis.Gap{K: f.required("k").positive(), Gap: f.required("gap").nonNegative()}
	}},
	{"viscous", func(_ *reader, f *fields) hysteresis.Law {
		return hysteresis.Viscous{C: f.required("c").positive(), Exponent: f.optional("exponent").or(1, value.positive)}
	}},
}

func (r *reader) defineLaw(e entry) {
	if e.key.says("rigid") {
		e.key.fail("rigid is a keyword of springs; give the law another name")
	}
	r.laws.define(e, r.readLaw(e.value))
}

// readLaw returns nil after a fault.
func (r *reader) readLaw(v value) hysteresis.Law {
	law, ok := readKind(r, v.fields(), lawKinds)
	if !ok {
		return nil
	}
	if _, err := law.Start(); !v.check(err) {
		return nil
	}
	return law
}

// law reads a law's name, a law written in place, or a stiffness. It returns nil
// after a fault, here or in the law's definition.
func (r *reader) law(v value) hysteresis.Law {
	if law, ok := r.laws.lookup(v); ok {
		return law
	}
	if v.is(yaml.MappingNode) {
		return r.readLaw(v)
	}
	if _, ok := v.asNumber(); ok {
		return hysteresis.Elastic{K: v.nonNegative()}
	}
	if v.present() && nearest(v.node.Value, []string{"rigid", "fixed"}) != "" {
		v.expect("a law, a stiffness or the word rigid")
		return nil
	}
	law, _ := r.laws.find(v, "law")
	return law
}

func (r *reader) readSkeletons(f *fields, cracks bool) (positive, negative hysteresis.Skeleton) {
	positive = r.readSkeleton(f, cracks)
	if v := f.optional("negative"); v.present() {
		side := v.fields()
		negative = r.readSkeleton(side, cracks)
		side.done()
	}
	return positive, negative
}

func (r *reader) readSkeleton(f *fields, cracks bool) (s hysteresis.Skeleton) {
	if section := f.optional("section"); section.present() {
		if s = r.rcSkeleton(section, f); !cracks {
			s.Crack = hysteresis.Point{}
		}
		return s
	}
	if cracks {
		s.Crack = f.optional("crack").lawPoint()
	}
	s.Yield, s.Ultimate = f.required("yield").lawPoint(), f.required("ultimate").lawPoint()
	return s
}

func (v value) lawPoint() hysteresis.Point {
	pair := v.tuple(2, "[deformation, force]", value.nonNegative)
	return hysteresis.Point{Deformation: pair[0], Force: pair[1]}
}
