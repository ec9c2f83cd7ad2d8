package materials

import (
	"fmt"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/hysteresis"
	"github.com/taishin-fem/taishin/internal/input/syntax"
)

// maxParallel is how many laws may act in parallel.
const maxParallel = 100

// lawKinds is a function because some laws hold others.
func lawKinds() []kind[hysteresis.Law] {
	return []kind[hysteresis.Law]{
		{Name: "elastic", Read: func(_ *Reader, f *syntax.Fields) hysteresis.Law {
			return hysteresis.Elastic{K: f.Required("k").NonNegative()}
		}},
		{Name: "bilinear", Read: func(_ *Reader, f *syntax.Fields) hysteresis.Law {
			return hysteresis.Bilinear{K: f.Required("k").Positive(), Fy: f.Required("fy").Positive(), Ratio: f.Required("ratio").Number()}
		}},
		{Name: "takeda", Read: func(r *Reader, f *syntax.Fields) hysteresis.Law {
			positive, negative := r.readSkeletons(f, true)
			return hysteresis.Takeda{Skeleton: positive, Negative: negative, Alpha: f.Optional("alpha").Or(0.5, syntax.Value.Number)}
		}},
		{Name: "clough", Read: func(r *Reader, f *syntax.Fields) hysteresis.Law {
			positive, negative := r.readSkeletons(f, false)
			return hysteresis.Clough{Skeleton: positive, Negative: negative, Alpha: f.Optional("alpha").Number()}
		}},
		{Name: "muto", Read: func(r *Reader, f *syntax.Fields) hysteresis.Law {
			positive, negative := r.readSkeletons(f, true)
			return hysteresis.Muto{Skeleton: positive, Negative: negative, Alpha: f.Optional("alpha").Number()}
		}},
		{Name: "origin-oriented", Read: func(r *Reader, f *syntax.Fields) hysteresis.Law {
			positive, negative := r.readSkeletons(f, true)
			return hysteresis.OriginOriented{Skeleton: positive, Negative: negative}
		}},
		{Name: "peak-oriented", Read: func(r *Reader, f *syntax.Fields) hysteresis.Law {
			positive, negative := r.readSkeletons(f, true)
			return hysteresis.PeakOriented{Skeleton: positive, Negative: negative}
		}},
		{Name: "trilinear", Read: func(r *Reader, f *syntax.Fields) hysteresis.Law {
			return hysteresis.Trilinear{Skeleton: r.readSkeleton(f, true)}
		}},
		{Name: "slip", Read: func(_ *Reader, f *syntax.Fields) hysteresis.Law {
			return hysteresis.Slip{K: f.Required("k").Positive(), Fy: f.Required("fy").Positive(), Ratio: f.Optional("ratio").Number()}
		}},
		{Name: "multilinear", Read: func(_ *Reader, f *syntax.Fields) hysteresis.Law {
			return hysteresis.Multilinear{Points: lawPoints(f.Required("points")), Negative: lawPoints(f.Optional("negative"))}
		}},
		{Name: "gap", Read: func(_ *Reader, f *syntax.Fields) hysteresis.Law { return readGap(f) }},
		{Name: "hook", Read: func(_ *Reader, f *syntax.Fields) hysteresis.Law { return hysteresis.Hook(readGap(f)) }},
		{Name: "menegotto-pinto", Read: func(_ *Reader, f *syntax.Fields) hysteresis.Law {
			return hysteresis.MenegottoPinto{
				E: f.Required("E").Positive(), Fy: f.Required("fy").Positive(), Ratio: f.Required("ratio").Number(),
				R0: f.Optional("r0").Or(20, syntax.Value.Positive), CR1: f.Optional("cr1").Or(0.925, syntax.Value.NonNegative), CR2: f.Optional("cr2").Or(0.15, syntax.Value.Positive),
			}
		}},
		{Name: "kent-park", Read: func(_ *Reader, f *syntax.Fields) hysteresis.Law {
			return hysteresis.KentPark{Peak: lawPoint(f.Required("peak")), Residual: lawPoint(f.Required("residual"))}
		}},
		{Name: "hoshikuma", Read: func(_ *Reader, f *syntax.Fields) hysteresis.Law {
			return hysteresis.Hoshikuma{
				Fc: f.Required("fc").Positive(), E: f.Required("E").Positive(), HoopRatio: f.Required("hoop_ratio").Ratio(), HoopFy: f.Required("hoop_fy").Positive(),
				Circular: f.Required("shape").Choice("rectangle", "circle") == 1, Drop: f.Optional("drop").Or(0.2, syntax.Value.Number),
			}
		}},
		{Name: "mander", Read: func(_ *Reader, f *syntax.Fields) hysteresis.Law {
			return hysteresis.Mander{
				Fc: f.Required("fc").Positive(), E: f.Required("E").Positive(), Pressure: f.Required("pressure").NonNegative(), Ultimate: f.Optional("ultimate").Positive(),
			}
		}},
		{Name: "viscous", Read: func(_ *Reader, f *syntax.Fields) hysteresis.Law {
			return hysteresis.Viscous{C: f.Required("c").Positive(), Exponent: f.Optional("exponent").Or(1, syntax.Value.Positive)}
		}},
		{Name: "parallel", Read: (*Reader).readParallel},
	}
}

func (r *Reader) readParallel(f *syntax.Fields) hysteresis.Law {
	var laws hysteresis.Parallel
	for _, v := range f.Required("laws").OneOrMore() {
		law := r.Law(v)
		if nested, ok := law.(hysteresis.Parallel); ok {
			laws = append(laws, nested...)
		} else {
			laws = append(laws, law)
		}
		if len(laws) > maxParallel {
			v.Fail(fmt.Sprintf("more laws are in parallel than the limit of %d", maxParallel))
			break
		}
	}
	return laws
}

func readGap(f *syntax.Fields) hysteresis.Gap {
	return hysteresis.Gap{K: f.Required("k").Positive(), Gap: f.Required("gap").NonNegative()}
}

func (r *Reader) defineLaw(e syntax.Entry) {
	if e.Key.Says("rigid") {
		e.Key.Fail("rigid is a keyword of springs; give the law another name")
	}
	r.laws.Define(e, r.readLaw(e.Value))
}

// readLaw returns nil after a fault.
func (r *Reader) readLaw(v syntax.Value) hysteresis.Law {
	v.AskedAs("law")
	law, ok := syntax.ReadKind(r, v.Fields(), lawKinds())
	if !ok {
		return nil
	}
	if _, err := law.Start(); !v.Check(err) {
		return nil
	}
	return law
}

// Law reads a law's name, a law written in place, or a stiffness. It returns nil
// after a fault, here or in the law's definition.
func (r *Reader) Law(v syntax.Value) hysteresis.Law {
	if law, ok := r.laws.Lookup(v); ok {
		if law == nil {
			r.Failures++ // It has been reported where it is defined.
		}
		return law
	}
	if v.Is(yaml.MappingNode) {
		return r.readLaw(v)
	}
	if _, ok := v.AsNumber(); ok {
		return hysteresis.Elastic{K: v.NonNegative()}
	}
	if v.Present() && syntax.Nearest(v.Node.Value, []string{"rigid", "fixed"}) != "" {
		v.Expect("a law, a stiffness or the word rigid")
		return nil
	}
	law, _ := r.laws.Find(v, "law")
	return law
}

func (r *Reader) readSkeletons(f *syntax.Fields, cracks bool) (positive, negative hysteresis.Skeleton) {
	positive = r.readSkeleton(f, cracks)
	if v := f.Optional("negative"); v.Present() {
		side := v.Fields()
		negative = r.readSkeleton(side, cracks)
		side.Done()
	}
	return positive, negative
}

func (r *Reader) readSkeleton(f *syntax.Fields, cracks bool) (s hysteresis.Skeleton) {
	if section := f.Optional("section"); section.Present() {
		s = r.rcSkeleton(section, f)
		if !cracks {
			s.Crack = hysteresis.Point{}
		}
		return s
	}
	if cracks {
		s.Crack = lawPoint(f.Optional("crack"))
	}
	s.Yield, s.Ultimate = lawPoint(f.Required("yield")), lawPoint(f.Required("ultimate"))
	return s
}

func lawPoint(v syntax.Value) hysteresis.Point {
	pair := v.Tuple(2, "[deformation, force]", syntax.Value.NonNegative)
	return hysteresis.Point{Deformation: pair[0], Force: pair[1]}
}

func lawPoints(v syntax.Value) (points []hysteresis.Point) {
	for _, item := range v.List() {
		points = append(points, lawPoint(item))
	}
	return points
}
