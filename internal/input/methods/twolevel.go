package methods

import (
	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/hysteresis"
	"github.com/taishin-fem/taishin/internal/input/materials"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/units"
)

// TwoLevelPier has the inputs of the type two-level-pier.
type TwoLevelPier struct {
	// The design coefficient is given whole, or as the Factors of a product.
	Coefficient Figure    `view:"coefficient"`
	Factors     []float64 `view:"coefficient,list"`
	// Input is the ground coefficient that the spectrum, or the given response, belongs to.
	Input    float64  `view:"input"`
	Spectrum Spectrum `view:"spectrum,inline"`
	// Periods are the first and the second, if the response is given in place of a spectrum.
	Periods []float64 `view:"periods,list"`
	// Levels are the upper and the lower.
	Levels [2]Level `view:"levels"`
}

// Level is the upper or the lower part of a pier.
type Level struct {
	Name string `view:"name"`
	// Ductility is the allowable one. Without it, the ultimate ductility is divided by Safety.
	Ductility float64 `view:"ductility,optional"`
	Safety    float64 `view:"safety"`
	// With given periods it has these displacements.
	Allowable float64 `view:"allowable,optional"`
	Response  float64 `view:"response,optional"`
	// With a spectrum it has the rest.
	Weight        float64  `view:"weight,optional"`
	Height        float64  `view:"height,optional"`
	Columns       float64  `view:"columns"`
	BothEndsFixed bool     `view:"ends" words:"cantilever fixed"`
	Bending       *Bending `view:"bending"`
}

// Bending is a column's curve of curvature and moment.
type Bending struct {
	// Points are those of cracking, yield and the ultimate.
	Points [3]hysteresis.Point `view:"points,list"`
}

func (in *TwoLevelPier) read(f *form) {
	if v := f.Required("coefficient"); v.Is(yaml.SequenceNode) {
		in.Factors = v.Numbers(mostTrials, syntax.Value.Positive)
	} else {
		in.Coefficient = f.figure(v, completedTypes...)
	}
	in.Input = f.Required("input").Positive()
	which, v := f.RequiredOneOf("spectrum", "displacements", "periods")
	known := which == 2
	in.Spectrum = f.displacementSpectrum()
	if known {
		in.Periods = v.As(units.Time).Tuple(2, "[first, second] period", syntax.Value.Positive)
	}
	for i, name := range []string{"upper", "lower"} {
		in.Levels[i] = requiredPart(f, name, func(f *form) Level { return readLevel(f, name, known) })
	}
}

// readLevel reads one whose response is known, or is to be found.
func readLevel(f *form, name string, known bool) Level {
	f.requireIf(known, "ductility", "allowable", "response")
	f.requireIf(!known, "weight", "height", "bending")
	f.refuseIf(known, "with given periods", "weight", "height", "bending", "ends", "columns", "safety")
	f.refuseIf(!known, "with a spectrum", "allowable", "response")
	l := Level{
		Name:      name,
		Weight:    f.Optional("weight").As(units.Force).Positive(),
		Height:    f.Optional("height").As(units.Length).Positive(),
		Allowable: f.Optional("allowable").As(units.Length).Positive(),
		Response:  f.Optional("response").As(units.Length).Positive(),
	}
	which, _ := f.OneOf("ductility", "safety")
	l.Ductility = f.Optional("ductility").AtLeastOne()
	if name == "lower" && which < 0 {
		l.Ductility = 1
	}
	l.Safety = f.Optional("safety").Or(3, syntax.Value.AtLeastOne)
	l.Columns = f.Optional("columns").Or(1, syntax.Value.Whole)
	l.BothEndsFixed = f.either("ends", "cantilever", "fixed")
	l.Bending = part(f, f.Optional("bending"), readBending)
	return l
}

// readBending reads the three points, or the section that gives them.
func readBending(f *form) Bending {
	keys, section := []string{"crack", "yield", "ultimate"}, f.Optional("section")
	f.requireIf(!section.Present(), keys...)
	f.refuseIf(section.Present(), "with a section", keys...)
	f.refuseIf(!section.Present(), "without a section", "about")
	var points [3]hysteresis.Point
	if !section.Present() {
		for i, key := range keys {
			points[i] = readPoint(f.Optional(key), "[curvature, moment]", materials.Bending)
		}
	} else if c, ok := f.deck.Materials.Column(section); ok {
		b, err := materials.InPlane(f.Fields, c).Bend()
		section.Check(err)
		s := materials.InUnits(f.deck.Units, hysteresis.Skeleton{Crack: b.Crack, Yield: b.FirstYield, Ultimate: b.Ultimate}, -1, 1)
		points = [3]hysteresis.Point{s.Crack, s.Yield, s.Ultimate}
	}
	for i := 1; i < len(points) && f.sound(); i++ {
		if points[i].Deformation <= points[i-1].Deformation || points[i].Force <= points[i-1].Force {
			f.Fail("curvature and moment must both rise from crack to yield to ultimate")
		}
	}
	return Bending{points}
}
