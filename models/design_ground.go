package models

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/taishin-fem/taishin/models/internal/ground"
)

var soils = []string{"clay", "sand", "soft-rock", "hard-rock"}

// readBoring reads a boring log, in the deck's units, and reports whether it is sound.
func (r *reader) readBoring(v value) (ground.Log, bool) {
	before, f := r.failures, v.fields()
	log := ground.Log{
		Metre: 1 / r.deck.Units.Metres, Kilonewton: 1000 / r.deck.Units.Newtons,
		WaterTable: f.optional("water_table").nonNegative(), DesignSurface: f.optional("design_surface").nonNegative(),
	}
	for _, item := range f.required("layers").list() {
		log.Layers = append(log.Layers, readLayer(item, log))
	}
	f.done()
	return log, v.present() && r.failures == before
}

func readLayer(v value, log ground.Log) ground.Layer {
	f := v.fields()
	count, speed, weight := f.optional("N"), f.optional("Vs"), f.optional("unit_weight")
	l := ground.Layer{
		Soil: ground.Soil(max(f.required("soil").choice(soils...), 0)), Thickness: f.required("thickness").positive(),
		N: count.nonNegative(), Speed: speed.positive(), UnitWeight: weight.positive(),
		Strength: f.optional("qu").positive(), Modulus: f.optional("modulus").positive(), Loss: 1 - f.optional("DE").or(1, value.share),
	}
	switch {
	case l.Soil > ground.Sand:
		f.required("Vs")
	case !speed.present():
		f.required("N")
	}
	if l.Soil != ground.Clay {
		f.optional("qu").fail("only clay is judged by its strength; leave this out")
	}
	if x := l.UnitWeight / log.Kilonewton * math.Pow(log.Metre, 3); x > 0 && (x < 10 || x > 30) {
		weight.warn("this is outside 10 to 30 kN/m³; give the total unit weight, in the deck's units")
	}
	if x := l.Speed / log.Metre; x > 0 && (x < 20 || x > 5000) {
		speed.warn("this is outside 20 to 5000 m/s; give it in the deck's units")
	}
	if l.Speed == 0 && l.N > 0 && l.N < 1 {
		count.warn("this is outside the range of the formula for the shear-wave speed, 1 to 25 in clay and 1 to 50 in sand")
	}
	f.done()
	return l
}

var foundationKinds = []kind[ground.Foundation]{
	{"spread", readSpread},
	{"piles", readPiles},
	{"caisson", readCaisson},
}

// readGroundwork reads a foundation, in the deck's units, and reports whether it is sound.
func (r *reader) readGroundwork(v value) (ground.Foundation, bool) {
	return readKind(r, v.fields(), foundationKinds)
}

// readOutline reads the size of a rectangle along x and z, or the diameter of a circle.
func readOutline(f *fields) (size [2]float64, round bool) {
	which, v := f.requiredOneOf("size", "diameter")
	if which == 1 {
		diameter := v.positive()
		return [2]float64{diameter, diameter}, true
	}
	return [2]float64(v.tuple(2, "[along x, along z]", value.positive)), false
}

func readSpread(_ *reader, f *fields) ground.Foundation {
	ratio := f.optional("shear_ratio")
	s := ground.Spread{Depth: f.required("depth").nonNegative(), ShearRatio: ratio.or(1.0/3, value.positive)}
	if s.Size, s.Round = readOutline(f); s.ShearRatio > 0 && (s.ShearRatio < 0.25 || s.ShearRatio > 0.334) {
		ratio.warn("this is outside the usual range, 1/4 to 1/3")
	}
	return s
}

func readPiles(_ *reader, f *fields) ground.Foundation {
	e, d := f.required("E").positive(), f.required("diameter").positive()
	p := ground.Piles{
		Depth: f.required("depth").number(), Length: f.required("length").positive(), Diameter: d,
		EA: e * f.optional("A").or(math.Pi*d*d/4, value.positive), EI: e * f.optional("I").or(math.Pi*d*d*d*d/64, value.positive),
		Pinned: f.optional("head").choice("fixed", "pinned") == 1,
	}
	if f.optional("A").present() != f.optional("I").present() {
		f.fail("give both A and I, or neither for a solid circle")
	}
	if which, v := f.requiredOneOf("method", "axial"); which == 0 {
		p.Axial = ground.AxialFactors[max(v.choice(ground.PileMethods...), 0)]
	} else {
		p.Axial = [2]float64(v.tuple(2, "[c1, c0]", value.number))
	}
	for axis, key := range []string{"x", "z"} {
		v := f.required(key)
		if p.Offsets[axis] = v.numbers(1000, value.number); math.Abs(floats.Sum(p.Offsets[axis])) > 1e-3*d {
			v.fail("the rows must balance about the centre, such as [-1.5, 1.5]; the formulas are for symmetric groups")
		}
	}
	return p
}

func readCaisson(_ *reader, f *fields) ground.Foundation {
	movement := func(key string) [2]float64 {
		return [2]float64(f.required(key).tuple(2, "[sway, rotation]", value.nonNegative))
	}
	return ground.Caisson{
		Force: f.required("force").positive(), UnderForce: movement("under_force"),
		Moment: f.required("moment").positive(), UnderMoment: movement("under_moment"), Vertical: f.optional("vertical").positive(),
	}
}
