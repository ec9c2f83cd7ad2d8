package models

import (
	"fmt"
	"math"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/element"
)

// bearing is a deck's bearing, without its spring.
type bearing struct {
	element.Bearing
	// rubber is the total thickness of its rubber; zero if unknown.
	rubber float64
}

var bearingKinds = []kind[bearing]{
	{"lead-rubber", func(r *reader, f *fields) bearing { return r.readRubber(f, (*reader).sizeLeadRubber) }},
	{"high-damping", func(r *reader, f *fields) bearing { return r.readRubber(f, (*reader).sizeHighDamping) }},
	{"sliding", func(_ *reader, f *fields) bearing {
		return bearing{Bearing: element.Bearing{K1: f.required("K1").positive(), K2: f.optional("K2").nonNegative(), Friction: f.required("friction").friction()}}
	}},
	{"pendulum", func(_ *reader, f *fields) bearing {
		return bearing{Bearing: element.Bearing{K1: f.required("K1").positive(), Radius: f.required("radius").positive(), Friction: f.required("friction").friction()}}
	}},
}

func (v value) friction() float64 {
	return v.numberThat("a coefficient above 0 and up to 1", func(n float64) bool { return n > 0 && n <= 1 })
}

// bearing reads a bearing's name, or one written in place. It returns nil after a fault.
func (r *reader) bearing(v value) *bearing {
	if !v.is(yaml.MappingNode) {
		b, _ := r.bearings.find(v, "bearing")
		return b
	}
	b, ok := readKind(r, v.fields(), bearingKinds)
	if !ok {
		return nil
	}
	if !(b.K1 > b.K2 && b.K2 >= 0 && b.Qd+b.Friction > 0) {
		v.fail(fmt.Sprintf("it has K1 = %.4g, K2 = %.4g and Qd = %.4g, but needs K1 above K2, and neither negative", b.K1, b.K2, b.Qd))
		return nil
	}
	return &b
}

// rubberSize is a laminated bearing's area of rubber, its total thickness of
// rubber, and its effective shear strain.
type rubberSize struct {
	area, thickness, strain float64
}

func (r *reader) readRubber(f *fields, size func(*reader, *fields, rubberSize) element.Bearing) bearing {
	which, v := f.requiredOneOf("K1", "area")
	if which != 1 {
		loop := element.Bearing{K1: v.positive(), K2: f.required("K2").nonNegative(), Qd: f.required("Qd").positive()}
		return bearing{loop, f.optional("rubber").positive()}
	}
	s := rubberSize{area: v.positive(), thickness: f.required("rubber").positive()}
	// The effective displacement is 0.7 of the design one.
	if by, amount := f.requiredOneOf("displacement", "strain"); by == 0 {
		s.strain = 0.7 * amount.positive() / s.thickness
	} else {
		s.strain = amount.positive()
	}
	if s.strain > 2.5 && s.thickness > 0 {
		f.fail(fmt.Sprintf("its effective shear strain is %.3g, above the limit of 2.5; write 175%% as 1.75", s.strain))
	}
	return bearing{size(r, f, s), s.thickness}
}

// sizeLeadRubber follows the Japanese bearing manual of 2004, as recalled.
func (r *reader) sizeLeadRubber(f *fields, s rubberSize) element.Bearing {
	megapascal := r.deck.Units.megapascal()
	modulus, lead := r.megapascals(f.required("G"), 0.3, 3)*megapascal, f.required("lead").positive()
	atZero, atPeak := 8.337, 1.961
	switch g := s.strain; {
	case g <= 0.35:
		atZero, atPeak = 23.82*g, 29.7*g
	case g <= 0.5:
		atPeak = 10.395
	case g <= 2:
		atPeak = 15.9805 - 12.5604*g + 2.7752*g*g
	}
	qd := atZero * megapascal * lead
	k2 := (modulus*s.area*s.strain + atPeak*megapascal*lead - qd) / (s.strain * s.thickness)
	return element.Bearing{K1: 6.5 * k2, K2: k2, Qd: qd}
}

// sizeHighDamping gives the bilinear loop with the rubber's modulus, damping and
// ratio U of Qd to the peak force.
func (r *reader) sizeHighDamping(f *fields, s rubberSize) element.Bearing {
	at := func(key string) (sum float64) {
		for power, coefficient := range f.required(key).numbers(10, value.number) {
			sum += coefficient * math.Pow(s.strain, float64(power))
		}
		return sum
	}
	k, h, u := at("G")*s.area/s.thickness, at("h"), at("U")
	if modulus := k * s.thickness / s.area / r.deck.Units.megapascal(); f.missing == nil && !(modulus > 0.1 && modulus < 10) {
		f.fail(fmt.Sprintf("its G is %.3g MPa; give it in the deck's units", modulus))
	}
	return element.Bearing{K1: k * (2*u - math.Pi*h*(1-u)) / (2*u - math.Pi*h), K2: (1 - u) * k, Qd: u * k * s.thickness * s.strain}
}
