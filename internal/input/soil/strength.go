package soil

import (
	"cmp"
	"math"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/element/rc"
	"github.com/taishin-fem/taishin/internal/ground"
	"github.com/taishin-fem/taishin/internal/input/materials"
	"github.com/taishin-fem/taishin/internal/input/syntax"
)

// ReadStrength reads the capacities that a deck states for a foundation, which is nil for springs or a fixed base.
func ReadStrength(v syntax.Value, base ground.Foundation) ground.Strength {
	var s ground.Strength
	if !v.Present() {
		return s
	}
	f := v.Fields()
	s.Whole = readCapacity(f)
	isWhole := f.Optional("shear").Present() || f.Optional("moment").Present()
	if liquefied := f.Optional("liquefied"); liquefied.Present() {
		if !isWhole {
			liquefied.Fail("this goes with shear and moment of the whole foundation; the capacities of its parts are reduced from the log")
		}
		reduced := liquefied.Fields()
		s.Liquefied = readCapacity(reduced)
		reduced.Done()
	}
	var parts []syntax.Value
	switch base := base.(type) {
	case ground.Spread:
		bearing, friction := f.Optional("bearing"), f.Optional("friction")
		s.Bearing, s.Friction = bearingPressures.Positive(bearing), baseFrictions.read(friction)
		parts = append(parts, bearing, friction)
	case ground.Piles:
		pile := f.Optional("pile")
		s.Pile = readPileStrength(pile, base)
		parts = append(parts, pile)
	}
	for _, part := range parts {
		if isWhole {
			part.Fail("shear and moment of the whole foundation take the place of this; give one or the other")
		}
	}
	f.Done()
	return s
}

func readCapacity(f *syntax.Fields) ground.Capacity {
	return ground.Capacity{Shear: readByAxis(f.Optional("shear"), wholeShears), Moment: readByAxis(f.Optional("moment"), wholeMoments)}
}

func readByAxis(v syntax.Value, usual syntax.Range) [2]float64 {
	if v.Is(yaml.SequenceNode) {
		return v.Pair("one number, or [along, across]", usual.Positive)
	}
	both := usual.Positive(v)
	return [2]float64{both, both}
}

func readPileStrength(v syntax.Value, p ground.Piles) ground.PileStrength {
	if !v.Present() {
		return ground.PileStrength{}
	}
	f, r := v.Fields(), &materials.Reader{Document: v.Doc}
	s := ground.PileStrength{
		Push: pileForces.Positive(f.Optional("push")), Pull: pileForces.Positive(f.Optional("pull")),
		Moment: pileMoments.Positive(f.Optional("moment")), Shear: pileForces.Positive(f.Optional("shear")),
		Tip: bearingPressures.Positive(f.Optional("tip")),
	}
	if s.Push > 0 {
		f.Optional("tip").Fail("push takes the place of this; give one or the other")
	}
	yield := r.Steel(f.Optional("fy"))
	if p.IsSolid() {
		s.Section = readPileSection(r, f, p, cmp.Or(yield, 345))
	} else {
		s.Steel = yield * v.Doc.Units.Megapascal()
		for _, key := range sectionKeys {
			f.Optional(key).Fail("this is for a solid pile; give a steel pipe its fy, and any other pile its push, pull, moment and shear")
		}
	}
	f.Done()
	return s
}

// sectionKeys describe a pile of reinforced concrete.
var sectionKeys = []string{"fc", "cover", "bars", "hoops"}

// readPileSection returns nil if there is none, or it is at fault.
func readPileSection(r *materials.Reader, f *syntax.Fields, p ground.Piles, yield float64) *ground.PileSection {
	described := f.Optional("fy").Present()
	for _, key := range sectionKeys {
		described = f.Optional(key).Present() || described
	}
	if !described {
		return nil
	}
	before, diameter := r.Failures, 1000*p.Diameter*r.Units.Metres
	s := rc.Section{Circular: true, Depth: diameter, Width: diameter, Fc: r.Megapascals(f.Required("fc"), 10, 150), Fy: yield}
	cover := r.Millimetres(f.Required("cover"))
	for _, ring := range f.Required("bars").OneOrMore() {
		s.Bars = append(s.Bars, readRing(r, ring.Fields(), diameter, cover)...)
	}
	if given := f.Required("hoops"); given.Present() {
		hoops := given.Fields()
		s.Hoops.Diameter, s.Hoops.Area = r.BarSize(hoops.Required("size"))
		s.Hoops.Spacing, s.Hoops.Fy = r.Millimetres(hoops.Required("spacing")), cmp.Or(r.Steel(hoops.Optional("fy")), yield)
		s.Hoops.Length = diameter - 2*cover
		hoopSpacings.Screen(hoops.Optional("spacing"))
		hoops.Done()
	}
	if r.Failures != before || len(f.Missing) > 0 {
		return nil
	}
	return ground.NewPileSection(s)
}

// readRing reads bars that lie round a circle. Its lengths are in millimetres.
func readRing(r *materials.Reader, f *syntax.Fields, pile, cover float64) (bars []rc.Bar) {
	diameter, area := r.BarSize(f.Required("size"))
	count := f.Required("count").CountUpTo(1000)
	radius := pile/2 - cmp.Or(r.Millimetres(f.Optional("cover")), cover)
	f.Done()
	if count > 0 && (count < 4 || radius > pile/2-diameter/2 && cover > 0 || float64(count)*diameter > 2*math.Pi*radius) {
		f.Fail("a ring needs four bars or more, and they must fit inside the pile; check count and cover, which reaches their centres")
	}
	for i := range count {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / float64(count))
		bars = append(bars, rc.Bar{Y: -radius * cos, Z: radius * sin, Diameter: diameter, Area: area})
	}
	return bars
}
