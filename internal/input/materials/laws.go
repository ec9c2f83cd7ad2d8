package materials

import (
	"fmt"
	"slices"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/hysteresis"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/units"
)

// maxParallel is how many laws may act in parallel.
const maxParallel = 100

// lawKinds is a function because some laws hold others.
func lawKinds() []kind[hysteresis.Law] {
	return []kind[hysteresis.Law]{
		{Name: "elastic", Read: func(r *Reader, f *syntax.Fields) hysteresis.Law {
			return hysteresis.Elastic{K: r.uses.stiffness(f.Required("k")).NonNegative()}
		}},
		{Name: "bilinear", Read: func(r *Reader, f *syntax.Fields) hysteresis.Law {
			k, fy := r.readYield(f, "k")
			return hysteresis.Bilinear{K: k, Fy: fy, Ratio: f.Required("ratio").As(units.Ratio).Number()}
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
		{Name: "slip", Read: func(r *Reader, f *syntax.Fields) hysteresis.Law {
			k, fy := r.readYield(f, "k")
			return hysteresis.Slip{K: k, Fy: fy, Ratio: f.Optional("ratio").As(units.Ratio).Number()}
		}},
		{Name: "multilinear", Read: func(r *Reader, f *syntax.Fields) hysteresis.Law {
			return hysteresis.Multilinear{Points: r.lawPoints(f.Required("points")), Negative: r.lawPoints(f.Optional("negative"))}
		}},
		{Name: "gap", Read: func(r *Reader, f *syntax.Fields) hysteresis.Law { return r.readGap(f) }},
		{Name: "hook", Read: func(r *Reader, f *syntax.Fields) hysteresis.Law { return hysteresis.Hook(r.readGap(f)) }},
		{Name: "menegotto-pinto", Read: func(r *Reader, f *syntax.Fields) hysteresis.Law {
			e, fy := r.readYield(f, "E")
			return hysteresis.MenegottoPinto{
				E: e, Fy: fy, Ratio: f.Required("ratio").As(units.Ratio).Number(), R0: f.Optional("r0").Or(20, syntax.Value.Positive),
				CR1: f.Optional("cr1").Or(0.925, syntax.Value.NonNegative), CR2: f.Optional("cr2").Or(0.15, syntax.Value.Positive),
			}
		}},
		{Name: "kent-park", Read: func(r *Reader, f *syntax.Fields) hysteresis.Law {
			return hysteresis.KentPark{Peak: r.lawPoint(f.Required("peak")), Residual: r.lawPoint(f.Required("residual"))}
		}},
		{Name: "hoshikuma", Read: func(r *Reader, f *syntax.Fields) hysteresis.Law {
			return hysteresis.Hoshikuma{
				Fc: r.stress(f.Required("fc")).Positive(), E: r.stress(f.Required("E")).Positive(),
				HoopRatio: f.Required("hoop_ratio").Ratio(), HoopFy: r.stress(f.Required("hoop_fy")).Positive(),
				Circular: f.Required("shape").Choice("rectangle", "circle") == 1,
				Drop:     f.Optional("drop").As(units.Ratio).Or(0.2, syntax.Value.Number),
			}
		}},
		{Name: "mander", Read: func(r *Reader, f *syntax.Fields) hysteresis.Law {
			return hysteresis.Mander{
				Fc: r.stress(f.Required("fc")).Positive(), E: r.stress(f.Required("E")).Positive(),
				Pressure: r.stress(f.Required("pressure")).NonNegative(), Ultimate: f.Optional("ultimate").As(units.Ratio).Positive(),
			}
		}},
		{Name: "viscous", Read: func(r *Reader, f *syntax.Fields) hysteresis.Law {
			c, exponent := f.Required("c"), f.Optional("exponent").Or(1, syntax.Value.Positive)
			return hysteresis.Viscous{C: r.readViscosity(c, exponent), Exponent: exponent}
		}},
		{Name: "parallel", Read: (*Reader).readParallel},
	}
}

func (r *Reader) readParallel(f *syntax.Fields) hysteresis.Law {
	var laws hysteresis.Parallel
	for _, v := range f.Required("laws").OneOrMore() {
		law := r.law(v)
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

// readYield reads the stiffness under a key, and the yield force.
func (r *Reader) readYield(f *syntax.Fields, key string) (stiffness, force float64) {
	stiffness = r.uses.stiffness(f.Required(key)).Positive()
	return stiffness, r.uses.force(f.Required("fy")).Positive()
}

// stress returns a value of a law of concrete, which only a material can have with a unit.
func (r *Reader) stress(v syntax.Value) syntax.Value {
	r.uses.narrow(v, func(use *Use) *units.Dimension {
		if use == Material {
			return units.Stress
		}
		return nil
	})
	return v.As(units.Stress)
}

func (r *Reader) readGap(f *syntax.Fields) hysteresis.Gap {
	k := r.uses.stiffness(f.Required("k")).Positive()
	return hysteresis.Gap{K: k, Gap: r.uses.Deformation(f.Required("gap")).NonNegative()}
}

func (r *Reader) defineLaw(e syntax.Entry) {
	if e.Key.Says("rigid") {
		e.Key.Fail("rigid is a keyword of springs; give the law another name")
	}
	r.uses = everyUse()
	law := r.readLaw(e.Value)
	r.laws.Define(e, namedLaw{law, r.uses})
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

// namedLaw is nil if it is at fault.
type namedLaw struct {
	hysteresis.Law
	uses Uses
}

// Law reads a law's name, a law written in place, or a stiffness, whose units must
// suit one of the uses; any, if none is given. It returns nil after a fault, here or
// in the law's definition.
func (r *Reader) Law(v syntax.Value, uses ...*Use) hysteresis.Law {
	law, _ := r.LawWithUses(v, uses...)
	return law
}

// LawWithUses is [Reader.Law] with those of the uses that the law's units allow.
func (r *Reader) LawWithUses(v syntax.Value, uses ...*Use) (hysteresis.Law, Uses) {
	// A law may hold a section, which may hold a law.
	outer := r.uses
	defer func() { r.uses = outer }()
	r.uses = uses
	if uses == nil {
		r.uses = everyUse()
	}
	law := r.law(v)
	return law, r.uses
}

func (r *Reader) law(v syntax.Value) hysteresis.Law {
	if named, ok := r.laws.Lookup(v); ok {
		common := slices.DeleteFunc(slices.Clone(r.uses), func(use *Use) bool { return !slices.Contains(named.uses, use) })
		switch {
		case named.Law == nil:
			r.Failures++ // It has been reported where it is defined.
		case len(common) == 0:
			v.Fail(fmt.Sprintf("the law %.60q is written in units of %s, but here it must relate %s", v.Node.Value, named.uses, r.uses))
			return nil
		default:
			r.uses = common
		}
		return named.Law
	}
	if v.Is(yaml.MappingNode) {
		return r.readLaw(v)
	}
	// A name such as "2nd" looks like a number with a unit.
	stiffness := r.uses.stiffness(v)
	_, isNumber := stiffness.AsNumber()
	if _, unit := v.Split(); isNumber || unit != "" && syntax.Nearest(v.Node.Value, r.laws.Written) == "" {
		return hysteresis.Elastic{K: stiffness.NonNegative()}
	}
	if v.Present() && syntax.Nearest(v.Node.Value, []string{"rigid", "fixed"}) != "" {
		v.Expect("a law, a stiffness or the word rigid")
		return nil
	}
	r.laws.Find(v, "law")
	return nil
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
		s.Crack = r.lawPoint(f.Optional("crack"))
	}
	s.Yield, s.Ultimate = r.lawPoint(f.Required("yield")), r.lawPoint(f.Required("ultimate"))
	return s
}

func (r *Reader) lawPoint(v syntax.Value) hysteresis.Point {
	pair := v.Couple("[deformation, force]",
		func(v syntax.Value) float64 { return r.uses.Deformation(v).NonNegative() },
		func(v syntax.Value) float64 { return r.uses.force(v).NonNegative() })
	return hysteresis.Point{Deformation: pair[0], Force: pair[1]}
}

func (r *Reader) lawPoints(v syntax.Value) (points []hysteresis.Point) {
	for _, item := range v.List() {
		points = append(points, r.lawPoint(item))
	}
	return points
}
