package materials

import (
	"fmt"
	"math"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/units"
)

// Bearing is a deck's bearing. Of its spring it has only the rupture and the travel.
type Bearing struct {
	element.Bearing
	// Rubber is the total thickness of its rubber; zero if unknown.
	Rubber float64
}

// BearingKinds are the types of bearing that yield or slide.
var BearingKinds = []kind[Bearing]{
	{Name: "lead-rubber", Read: func(r *Reader, f *syntax.Fields) Bearing { return r.readRubber(f, (*Reader).sizeLeadRubber) }},
	{Name: "high-damping", Read: func(r *Reader, f *syntax.Fields) Bearing { return r.readRubber(f, (*Reader).sizeHighDamping) }},
	{Name: "sliding", Read: func(_ *Reader, f *syntax.Fields) Bearing {
		k1, k2 := f.Required("K1").As(units.Stiffness).Positive(), f.Optional("K2").As(units.Stiffness).NonNegative()
		return readSlider(f, element.Bearing{K1: k1, K2: k2})
	}},
	{Name: "pendulum", Read: func(_ *Reader, f *syntax.Fields) Bearing {
		k1, radius := f.Required("K1").As(units.Stiffness).Positive(), f.Required("radius").As(units.Length).Positive()
		return readSlider(f, element.Bearing{K1: k1, Radius: radius})
	}},
}

func readSlider(f *syntax.Fields, b element.Bearing) Bearing {
	b.Friction, b.Spring.Travel = friction(f.Required("friction")), ReadTravel(f)
	return Bearing{Bearing: b}
}

func friction(v syntax.Value) float64 {
	return v.As(units.Ratio).NumberThat("a coefficient above 0 and up to 1", func(n float64) bool { return n > 0 && n <= 1 })
}

// Bearing reads a bearing's name, or one written in place. It returns nil after a fault.
func (r *Reader) Bearing(v syntax.Value) *Bearing {
	if !v.Is(yaml.MappingNode) {
		b, _ := r.bearings.Find(v, "bearing")
		return b
	}
	b, ok := syntax.ReadKind(r, v.Fields(), BearingKinds)
	if !ok {
		return nil
	}
	if !(b.K1 > b.K2 && b.K2 >= 0 && b.Qd+b.Friction > 0) {
		v.Fail(fmt.Sprintf("it has K1 = %.4g, K2 = %.4g and Qd = %.4g, but needs K1 above K2, and neither negative", b.K1, b.K2, b.Qd))
		return nil
	}
	return &b
}

// rubberSize is a laminated bearing's area of rubber, its total thickness of
// rubber, and its effective shear strain.
type rubberSize struct {
	area, thickness, strain float64
}

func (r *Reader) readRubber(f *syntax.Fields, size func(*Reader, *syntax.Fields, rubberSize) element.Bearing) Bearing {
	which, v := f.RequiredOneOf("K1", "area")
	if which != 1 {
		loop := element.Bearing{
			K1: v.As(units.Stiffness).Positive(), K2: f.Required("K2").As(units.Stiffness).NonNegative(),
			Qd: f.Required("Qd").As(units.Force).Positive(),
		}
		return laminated(f, loop, f.Optional("rubber").As(units.Length).Positive())
	}
	s := rubberSize{area: v.As(units.Area).Positive(), thickness: f.Required("rubber").As(units.Length).Positive()}
	if by, amount := f.RequiredOneOf("displacement", "strain"); by == 0 {
		s.strain = jra.EffectiveShare.Value * amount.As(units.Length).Positive() / s.thickness
	} else {
		s.strain = amount.As(units.Ratio).Positive()
	}
	limit := jra.RubberStrainLimits.Value.Level2
	if s.strain > limit && s.thickness > 0 {
		f.Fail(fmt.Sprintf("its effective shear strain is %.3g, above the limit of %g; write 175%% as 1.75", s.strain, limit))
	}
	return laminated(f, size(r, f, s), s.thickness)
}

func laminated(f *syntax.Fields, loop element.Bearing, thickness float64) Bearing {
	loop.Spring.Rupture = ReadRupture(f, thickness)
	return Bearing{loop, thickness}
}

// sizeLeadRubber follows the Japanese bearing manual of 2004.
func (r *Reader) sizeLeadRubber(f *syntax.Fields, s rubberSize) element.Bearing {
	megapascal := r.Units.Megapascal()
	modulus, lead := r.Megapascals(f.Required("G"), 0.3, 3)*megapascal, f.Required("lead").As(units.Area).Positive()
	atZero, atPeak := jra.LeadStresses(s.strain)
	qd := atZero * megapascal * lead
	k2 := (modulus*s.area*s.strain + atPeak*megapascal*lead - qd) / (s.strain * s.thickness)
	return element.Bearing{K1: jra.LeadStiffnessRatio.Value * k2, K2: k2, Qd: qd}
}

// sizeHighDamping gives the bilinear loop with the rubber's modulus, damping and
// ratio U of Qd to the peak force.
func (r *Reader) sizeHighDamping(f *syntax.Fields, s rubberSize) element.Bearing {
	at := func(key string, d *units.Dimension) (sum float64) {
		for power, coefficient := range f.Required(key).As(d).Numbers(10, syntax.Value.Number) {
			sum += coefficient * math.Pow(s.strain, float64(power))
		}
		return sum
	}
	k, h, u := at("G", units.Stress)*s.area/s.thickness, at("h", units.Ratio), at("U", units.Ratio)
	if modulus := k * s.thickness / s.area / r.Units.Megapascal(); f.Missing == nil && !(modulus > 0.1 && modulus < 10) {
		f.Fail(fmt.Sprintf("its G is %.3g MPa; a bare number is taken as %s, so write it as `1.2 MPa`", modulus, r.Units.Bare(units.Stress)))
	}
	return element.Bearing{K1: k * (2*u - math.Pi*h*(1-u)) / (2*u - math.Pi*h), K2: (1 - u) * k, Qd: u * k * s.thickness * s.strain}
}
