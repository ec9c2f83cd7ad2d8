// Package soil reads boring logs and foundations, in the deck's units.
package soil

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/ground"
	"github.com/taishin-fem/taishin/internal/input/syntax"
)

// Soils names each [ground.Soil].
var Soils = []string{"clay", "sand", "soft-rock", "hard-rock"}

// ReadBoring reads a boring log, in the deck's units, and reports whether it is sound.
func ReadBoring(v syntax.Value) (ground.Log, bool) {
	if !v.Present() {
		return ground.Log{}, false
	}
	before, f := v.Doc.Failures, v.Fields()
	log := ground.Log{
		Metre: v.Doc.Units.Metre(), Kilonewton: v.Doc.Units.Kilonewton(),
		WaterTable: f.Optional("water_table").NonNegative(), DesignSurface: f.Optional("design_surface").NonNegative(),
	}
	for _, item := range f.Required("layers").List() {
		log.Layers = append(log.Layers, readLayer(item, log))
	}
	f.Done()
	return log, v.Doc.Failures == before
}

func readLayer(v syntax.Value, log ground.Log) ground.Layer {
	f := v.Fields()
	count, speed, weight := f.Optional("N"), f.Optional("Vs"), f.Optional("unit_weight")
	l := ground.Layer{
		Soil: ground.Soil(max(f.Required("soil").Choice(Soils...), 0)), Thickness: f.Required("thickness").Positive(),
		N: count.NonNegative(), Speed: speed.Positive(), UnitWeight: weight.Positive(),
		Strength: f.Optional("qu").Positive(), Modulus: f.Optional("modulus").Positive(), Loss: 1 - f.Optional("DE").Or(1, syntax.Value.Share),
	}
	switch {
	case l.Soil > ground.Sand:
		f.Required("Vs")
	case !speed.Present():
		f.Required("N")
	}
	if l.Soil != ground.Clay {
		f.Optional("qu").Fail("only clay is judged by its strength; leave this out")
	}
	if x := l.UnitWeight / log.Kilonewton * math.Pow(log.Metre, 3); x > 0 && (x < 10 || x > 30) {
		weight.Warn("this is outside 10 to 30 kN/m³; give the total unit weight, in the deck's units")
	}
	if x := l.Speed / log.Metre; x > 0 && (x < 20 || x > 5000) {
		speed.Warn("this is outside 20 to 5000 m/s; give it in the deck's units")
	}
	if l.Speed == 0 && l.N > 0 && l.N < 1 {
		count.Warn("this is outside the range of the formula for the shear-wave speed, 1 to 25 in clay and 1 to 50 in sand")
	}
	f.Done()
	return l
}

// FoundationKinds are those that stand in the ground.
var FoundationKinds = []syntax.Kind[*syntax.Document, ground.Foundation]{
	{Name: "spread", Read: readSpread},
	{Name: "piles", Read: readPiles},
	{Name: "caisson", Read: readCaisson},
}

// ReadFoundation reads a foundation, in the deck's units, and reports whether it is sound.
func ReadFoundation(v syntax.Value) (ground.Foundation, bool) {
	return syntax.ReadKind(v.Doc, v.Fields(), FoundationKinds)
}

// ReadOutline reads the size of a rectangle along x and z, or the diameter of a circle.
func ReadOutline(f *syntax.Fields) (size [2]float64, round bool) {
	which, v := f.RequiredOneOf("size", "diameter")
	if which == 1 {
		diameter := v.Positive()
		return [2]float64{diameter, diameter}, true
	}
	return [2]float64(v.Tuple(2, "[along x, along z]", syntax.Value.Positive)), false
}

func readSpread(_ *syntax.Document, f *syntax.Fields) ground.Foundation {
	ratio, usual := f.Optional("shear_ratio"), jra.FootingShearRatios.Value
	s := ground.Spread{Depth: f.Required("depth").NonNegative(), ShearRatio: ratio.Or(usual.High, syntax.Value.Positive)}
	s.Size, s.Round = ReadOutline(f)
	if s.ShearRatio > 0 && (s.ShearRatio < usual.Low || s.ShearRatio > usual.High*1.002) {
		ratio.Warn("this is outside the usual range, 1/4 to 1/3")
	}
	return s
}

func readPiles(_ *syntax.Document, f *syntax.Fields) ground.Foundation {
	e, d := f.Required("E").Positive(), f.Required("diameter").Positive()
	p := ground.Piles{
		Depth: f.Required("depth").Number(), Length: f.Required("length").Positive(), Diameter: d,
		EA: e * f.Optional("A").Or(math.Pi*d*d/4, syntax.Value.Positive), EI: e * f.Optional("I").Or(math.Pi*d*d*d*d/64, syntax.Value.Positive),
		Pinned: f.Optional("head").Choice("fixed", "pinned") == 1,
	}
	if f.Optional("A").Present() != f.Optional("I").Present() {
		f.Fail("give both A and I, or neither for a solid circle")
	}
	if which, v := f.RequiredOneOf("method", "axial"); which == 0 {
		var names []string
		for _, method := range jra.PileFactors.Value {
			names = append(names, method.Name)
		}
		method := jra.PileFactors.Value[max(v.Choice(names...), 0)]
		p.Axial = [2]float64{method.C1, method.C0}
	} else {
		p.Axial = [2]float64(v.Tuple(2, "[c1, c0]", syntax.Value.Number))
	}
	for axis, key := range []string{"x", "z"} {
		v := f.Required(key)
		p.Offsets[axis] = v.Numbers(1000, syntax.Value.Number)
		if math.Abs(floats.Sum(p.Offsets[axis])) > 1e-3*d {
			v.Fail("the rows must balance about the centre, such as [-1.5, 1.5]; the formulas are for symmetric groups")
		}
	}
	return p
}

func readCaisson(_ *syntax.Document, f *syntax.Fields) ground.Foundation {
	movement := func(key string) [2]float64 {
		return [2]float64(f.Required(key).Tuple(2, "[sway, rotation]", syntax.Value.NonNegative))
	}
	return ground.Caisson{
		Force: f.Required("force").Positive(), UnderForce: movement("under_force"),
		Moment: f.Required("moment").Positive(), UnderMoment: movement("under_moment"), Vertical: f.Optional("vertical").Positive(),
	}
}
