package models

import (
	"fmt"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/hysteresis"
)

// lawKinds is a function because some laws hold others.
func lawKinds() []kind[hysteresis.Law] {
	return []kind[hysteresis.Law]{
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
		{"muto", func(r *reader, f *fields) hysteresis.Law {
			positive, negative := r.readSkeletons(f, true)
			return hysteresis.Muto{Skeleton: positive, Negative: negative, Alpha: f.optional("alpha").number()}
		}},
		{"origin-oriented", func(r *reader, f *fields) hysteresis.Law {
			positive, negative := r.readSkeletons(f, true)
			return hysteresis.OriginOriented{Skeleton: positive, Negative: negative}
		}},
		{"peak-oriented", func(r *reader, f *fields) hysteresis.Law {
			positive, negative := r.readSkeletons(f, true)
			return hysteresis.PeakOriented{Skeleton: positive, Negative: negative}
		}},
		{"trilinear", func(r *reader, f *fields) hysteresis.Law {
			return hysteresis.Trilinear{Skeleton: r.readSkeleton(f, true)}
		}},
		{"slip", func(_ *reader, f *fields) hysteresis.Law {
			return hysteresis.Slip{K: f.required("k").positive(), Fy: f.required("fy").positive(), Ratio: f.optional("ratio").number()}
		}},
		{"multilinear", func(_ *reader, f *fields) hysteresis.Law {
			return hysteresis.Multilinear{Points: f.required("points").lawPoints(), Negative: f.optional("negative").lawPoints()}
		}},
		{"gap", func(_ *reader, f *fields) hysteresis.Law { return readGap(f) }},
		{"hook", func(_ *reader, f *fields) hysteresis.Law { return hysteresis.Hook(readGap(f)) }},
		{"menegotto-pinto", func(_ *reader, f *fields) hysteresis.Law {
			return hysteresis.MenegottoPinto{
				E: f.required("E").positive(), Fy: f.required("fy").positive(), Ratio: f.required("ratio").number(),
				R0: f.optional("r0").or(20, value.positive), CR1: f.optional("cr1").or(0.925, value.nonNegative), CR2: f.optional("cr2").or(0.15, value.positive),
			}
		}},
		{"kent-park", func(_ *reader, f *fields) hysteresis.Law {
			return hysteresis.KentPark{Peak: f.required("peak").lawPoint(), Residual: f.required("residual").lawPoint()}
		}},
		{"hoshikuma", func(_ *reader, f *fields) hysteresis.Law {
			return hysteresis.Hoshikuma{
				Fc: f.required("fc").positive(), E: f.required("E").positive(), HoopRatio: f.required("hoop_ratio").ratio(), HoopFy: f.required("hoop_fy").positive(),
				Circular: f.required("shape").choice("rectangle", "circle") == 1, Drop: f.optional("drop").or(0.2, value.number),
			}
		}},
		{"mander", func(_ *reader, f *fields) hysteresis.Law {
			return hysteresis.Mander{
				Fc: f.required("fc").positive(), E: f.required("E").positive(), Pressure: f.required("pressure").nonNegative(), Ultimate: f.optional("ultimate").positive(),
			}
		}},
		{"viscous", func(_ *reader, f *fields) hysteresis.Law {
			return hysteresis.Viscous{C: f.required("c").positive(), Exponent: f.optional("exponent").or(1, value.positive)}
		}},
		{"parallel", (*reader).readParallel},
	}
}

func (r *reader) readParallel(f *fields) hysteresis.Law {
	var laws hysteresis.Parallel
	for _, v := range f.required("laws").oneOrMore() {
		law := r.law(v)
		if nested, ok := law.(hysteresis.Parallel); ok {
			laws = append(laws, nested...)
		} else {
			laws = append(laws, law)
		}
		if len(laws) > maxParallel {
			v.fail(fmt.Sprintf("more laws are in parallel than the limit of %d", maxParallel))
			break
		}
	}
	return laws
}

func readGap(f *fields) hysteresis.Gap {
	return hysteresis.Gap{K: f.required("k").positive(), Gap: f.required("gap").nonNegative()}
}

func (r *reader) defineLaw(e entry) {
	if e.key.says("rigid") {
		e.key.fail("rigid is a keyword of springs; give the law another name")
	}
	r.laws.define(e, r.readLaw(e.value))
}

// readLaw returns nil after a fault.
func (r *reader) readLaw(v value) hysteresis.Law {
	v.askedAs("law")
	law, ok := readKind(r, v.fields(), lawKinds())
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
		if law == nil {
			r.failures++ // It has been reported where it is defined.
		}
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

func (v value) lawPoints() (points []hysteresis.Point) {
	for _, item := range v.list() {
		points = append(points, item.lawPoint())
	}
	return points
}
