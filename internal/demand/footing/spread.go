package footing

import (
	"math"

	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/ground"
	"github.com/taishin-fem/taishin/internal/sheet"
)

// spread is a footing with its ground.
type spread struct {
	ground.Spread
	log   ground.Log
	given ground.Strength
	level
}

func (f spread) rule(c Check) Rule {
	switch {
	case c == Eccentricity:
		return f.eccentricity()
	case f.log.Slices(f.Depth, math.Inf(1)) == nil:
		return Rule{Lacking: "boring"}
	case c == Sliding:
		return f.sliding()
	}
	return f.bearing()
}

func (f spread) area() float64 {
	if f.Round {
		return math.Pi / 4 * f.Size[ground.X] * f.Size[ground.Z]
	}
	return f.Size[ground.X] * f.Size[ground.Z]
}

// contact is the least vertical load that counts: 1 kN/m² on the base. It keeps a usage finite as a footing lifts off.
type contact float64

func (f spread) contact() contact { return contact(f.area() * f.log.Kilopascal()) }

// press returns the vertical load that counts, and the usage that lifting adds, which is 1 when no load is left.
func (c contact) press(l Load) (vertical, lift float64) {
	if least := float64(c); l.Vertical < least {
		return least, 1 - l.Vertical/least
	}
	return l.Vertical, 0
}

// show adds V, and returns the term that lifting adds to the usage.
func (c contact) show(s *sheet.Sheet, l Load) string {
	showVertical(s, l)
	vertical, lift := c.press(l)
	if lift == 0 {
		return ""
	}
	s.Given("V0", vertical, sheet.Force, "least load that counts: the footing lifts off", "浮上り時に用いる鉛直力の下限値")
	s.Work("u0 = 1 − V/V0", sheet.Plain, "usage by lifting", "浮上りによる比")
	s.Work("V = V0", sheet.Force, "vertical load that counts", "計算に用いる鉛直力")
	return " + u0"
}

// showOffsets adds the size of the base, and where the resultant meets it.
func (f spread) showOffsets(s *sheet.Sheet, l Load) {
	showMoment(s, l)
	showPair(s, "B", f.Size, sheet.Length, "width of the base", "基礎幅")
	s.Work("ex = abs(Mx)/V", sheet.Length, "eccentricity, along the bridge", "偏心量（橋軸方向）")
	s.Work("ez = abs(Mz)/V", sheet.Length, "eccentricity, across the bridge", "偏心量（橋軸直角方向）")
}

// eccentricity keeps half of the base in contact under Level 1, and the resultant on the base under Level 2.
func (f spread) eccentricity() Rule {
	var r Rule
	share, contact := 0.5, f.contact()
	if f.level {
		share, r.Sources = jra.FootingSafety.Value.Eccentricity, append(r.Sources, jra.FootingSafety.Source)
		if f.Round {
			share = jra.FootingSafety.Value.RoundEccentricity
		}
	}
	r.Usage = func(l Load) float64 {
		vertical, lift := contact.press(l)
		return ellipse(l.Moment, f.Size)/(vertical*share) + lift
	}
	r.Show = func(s *sheet.Sheet, l Load) {
		lift := contact.show(s, l)
		f.showOffsets(s, l)
		s.Given("ke", share, sheet.Plain, "limit of the eccentricity over the width", "偏心量の制限値と基礎幅の比")
		showUsage(s, "√((ex/Bx)² + (ez/Bz)²)/ke"+lift, r.Usage(l))
	}
	return r
}

// sliding counts the base alone, and not the soil in front. On clay the friction is limited by the cohesion.
func (f spread) sliding() Rule {
	var r Rule
	friction, adhesion := f.given.Friction, math.Inf(1)
	if friction == 0 {
		under := f.log.Slices(f.Depth, math.Inf(1))[0]
		cohesion, angle, known := f.log.Shearing(under.Layer)
		if !known {
			return Rule{Lacking: "strength.friction"}
		}
		r.Sources, friction = append(r.Sources, jra.BaseFriction.Source), jra.BaseFriction.Value.SandOrRock
		switch under.Soil {
		case ground.Clay:
			friction, adhesion = jra.BaseFriction.Value.Clay, max(cohesion, f.log.Kilopascal())*f.area()
		case ground.Sand:
			friction = min(friction, math.Tan(angle))
		}
		r.Sources = append(r.Sources, strengthSources(under.Layer)...)
		friction = max(friction*f.log.Share(under), leastFriction)
	}
	safety, contact := f.safety(&r, jra.FootingSafety.Value.Sliding, jra.FootingSafety.Source), f.contact()
	r.Usage = func(l Load) float64 {
		vertical, lift := contact.press(l)
		return safety*resultant(l.Shear[ground.X], l.Shear[ground.Z])/min(friction*vertical, adhesion) + lift
	}
	r.Show = func(s *sheet.Sheet, l Load) {
		lift := contact.show(s, l)
		showShear(s, l)
		s.Given("μ", friction, sheet.Plain, "friction of the base", "基礎底面の摩擦係数")
		capacity := "μ·V"
		if !math.IsInf(adhesion, 1) {
			s.Given("Hc", adhesion, sheet.Force, "cohesion times the area of the base", "粘着力と底面積の積")
			capacity = "min(μ·V, Hc)"
		}
		s.Work("Hu = "+capacity, sheet.Force, "resistance to sliding", "せん断抵抗力")
		showSafety(s, safety)
		showUsage(s, "Fs·√(Hx² + Hz²)/Hu"+lift, r.Usage(l))
	}
	return r
}

// leastFriction keeps the usage finite on ground that has liquefied.
const leastFriction = 0.01
