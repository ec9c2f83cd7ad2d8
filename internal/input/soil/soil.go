// Package soil reads boring logs and foundations, in the deck's units.
package soil

import (
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/ground"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/units"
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
		WaterTable: depths.NonNegative(f.Optional("water_table")), DesignSurface: depths.NonNegative(f.Optional("design_surface")),
	}
	for _, item := range f.Required("layers").List() {
		log.Layers = append(log.Layers, readLayer(item))
	}
	f.Done()
	return log, v.Doc.Failures == before
}

func readLayer(v syntax.Value) ground.Layer {
	f := v.Fields()
	count, speed := f.Optional("N"), f.Optional("Vs")
	l := ground.Layer{
		Soil: ground.Soil(max(f.Required("soil").Choice(Soils...), 0)), Thickness: thicknesses.Positive(f.Required("thickness")),
		N: blowCounts.read(count), Speed: speeds.Positive(speed), UnitWeight: unitWeights.Positive(f.Optional("unit_weight")),
		Strength: clayStrengths.Positive(f.Optional("qu")), Modulus: soilModuli.Positive(f.Optional("modulus")),
		Loss:         1 - f.Optional("DE").Or(1, syntax.Value.Share),
		Angle:        frictionAngles.read(f.Optional("phi").As(units.Degrees)) * math.Pi / 180,
		SkinFriction: skinFrictions.Positive(f.Optional("skin_friction")),
		Grains:       readGrains(f),
	}
	switch {
	case l.Soil > ground.Sand:
		f.Required("Vs")
		for _, key := range []string{"fines", "D50", "Ip", "alluvial"} {
			f.Optional(key).Fail("rock is not assessed for liquefaction; leave this out")
		}
	case !speed.Present():
		f.Required("N")
	}
	if l.Soil != ground.Clay {
		f.Optional("qu").Fail("only clay is judged by its strength; leave this out")
	}
	if l.Soil != ground.Sand {
		f.Optional("phi").Fail("only sand is judged by its angle of friction; leave this out")
	}
	if l.Speed == 0 && l.N > 0 && l.N < 1 {
		count.Warn("this is outside the range of the formula for the shear-wave speed, 1 to 25 in clay and 1 to 50 in sand")
	}
	f.Done()
	return l
}

func readGrains(f *syntax.Fields) ground.Grains {
	fines, plasticity, alluvial := f.Optional("fines"), f.Optional("Ip"), f.Optional("alluvial")
	return ground.Grains{
		Fines: fines.Share(), HasFines: fines.Present(), Median: grainSizes.Positive(f.Optional("D50")),
		Plasticity: plasticities.read(plasticity), HasPlasticity: plasticity.Present(), Older: alluvial.Present() && !alluvial.Truth(),
	}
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
		diameter := v.As(units.Length).Positive()
		return [2]float64{diameter, diameter}, true
	}
	return v.As(units.Length).Pair("[along x, along z]", syntax.Value.Positive), false
}

func readSpread(_ *syntax.Document, f *syntax.Fields) ground.Foundation {
	ratio, usual := f.Optional("shear_ratio").As(units.Ratio), jra.FootingShearRatios.Value
	s := ground.Spread{Depth: depths.NonNegative(f.Required("depth")), ShearRatio: ratio.Or(usual.High, syntax.Value.Positive)}
	s.Size, s.Round = ReadOutline(f)
	footingWidths.Screen(f.Optional("diameter"))
	if size := f.Optional("size"); s.Size[ground.X] > 0 && !s.Round {
		for _, width := range size.List() {
			footingWidths.Screen(width)
		}
	}
	if s.ShearRatio > 0 && (s.ShearRatio < usual.Low || s.ShearRatio > usual.High*1.002) {
		ratio.Warn("this is outside the usual range, 1/4 to 1/3")
	}
	return s
}

func readPiles(_ *syntax.Document, f *syntax.Fields) ground.Foundation {
	depth := f.Required("depth")
	depths.Screen(depth)
	p := ground.Piles{
		Depth: depth.As(units.Length).Number(), Length: pileLengths.Positive(f.Required("length")),
		Diameter: pileDiameters.Positive(f.Required("diameter")), Pinned: f.Optional("head").Choice("fixed", "pinned") == 1,
	}
	p.Area, p.Inertia = readPileShape(f, p.Diameter)
	modulus := pileModuli.Positive(f.Required("E"))
	p.EA, p.EI = modulus*p.Area, modulus*p.Inertia
	if which, v := f.RequiredOneOf("method", "axial"); which == 0 {
		var names []string
		for _, method := range jra.PileFactors.Value {
			names = append(names, method.Name)
		}
		method := jra.PileFactors.Value[max(v.Choice(names...), 0)]
		p.Method, p.Axial = method.Name, [2]float64{method.C1, method.C0}
	} else {
		p.Axial = v.Pair("[c1, c0]", syntax.Value.Number)
		if factor := p.Axial[0]*p.Length/p.Diameter + p.Axial[1]; p.Diameter > 0 && factor > 10 {
			v.Doubt(fmt.Sprintf("these make the axial spring %.3g times EA/L, where 0.3 to 3 is usual; c1 is about 0.02", factor))
		}
	}
	p.Offsets = [2][]float64{readRows(f.Required("x"), p.Diameter), readRows(f.Required("z"), p.Diameter)}
	return p
}

// readPileShape reads the area and the second moment, and holds them to those of the solid circle.
func readPileShape(f *syntax.Fields, d float64) (area, inertia float64) {
	if f.Optional("A").Present() != f.Optional("I").Present() {
		f.Fail("give both A and I, or neither for a solid circle")
	}
	read := func(v syntax.Value, solid float64) float64 {
		x := v.Or(solid, syntax.Value.Positive)
		found := fmt.Sprintf("this is %.3g times that of a solid circle of this diameter; check its unit", x/solid)
		switch {
		case x == 0 || d == 0:
		case x > 50*solid || x < solid/5000:
			v.Fail(found)
		case x > 2*solid || x < solid/100:
			v.Doubt(found)
		}
		return x
	}
	return read(f.Optional("A").As(units.Area), math.Pi*d*d/4), read(f.Optional("I").As(units.SecondMoment), math.Pi*d*d*d*d/64)
}

func readRows(v syntax.Value, diameter float64) []float64 {
	if !v.Present() {
		return nil
	}
	before := v.Doc.Failures
	offsets := v.As(units.Length).Numbers(1000, func(offset syntax.Value) float64 {
		rowOffsets.Screen(offset)
		return offset.Number()
	})
	if v.Doc.Failures != before || diameter == 0 {
		return offsets
	}
	if math.Abs(floats.Sum(offsets)) > 1e-3*diameter {
		v.Fail("the rows must balance about the centre, such as [-1.5, 1.5]; the formulas are for symmetric groups")
	}
	sorted := slices.Sorted(slices.Values(offsets))
	for i := 1; i < len(sorted); i++ {
		if sorted[i]-sorted[i-1] < diameter*(1-1e-9) {
			v.Doubt("rows that are less than a diameter apart overlap; 2.5 diameters is usual")
		}
	}
	return offsets
}

func readCaisson(_ *syntax.Document, f *syntax.Fields) ground.Foundation {
	movement := func(key string) [2]float64 {
		dimensions := []*units.Dimension{units.Length, units.Radians}
		return f.Required(key).Pair("[sway, rotation]", func(v syntax.Value) float64 {
			v, dimensions = v.As(dimensions[0]), dimensions[1:]
			return v.NonNegative()
		})
	}
	c := ground.Caisson{
		Force: f.Required("force").As(units.Force).Positive(), UnderForce: movement("under_force"),
		Moment: f.Required("moment").As(units.Moment).Positive(), UnderMoment: movement("under_moment"),
		Vertical: caissonSprings.Positive(f.Optional("vertical")),
	}
	// The loads are only those of a trial, so it is the stiffness that has a usual size.
	system := f.Doc.Units
	stiffness := c.Force / c.UnderForce[0] * system.Metre() / system.Kilonewton()
	if c.Force > 0 && c.UnderForce[0] > 0 && (stiffness < caissonSprings.Low || stiffness > caissonSprings.High) {
		f.Optional("under_force").Doubt(fmt.Sprintf("force over this sway is %.3g kN/m, which is odd; check their units", stiffness))
	}
	return c
}
