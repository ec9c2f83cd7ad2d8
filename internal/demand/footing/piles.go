package footing

import (
	"math"
	"slices"

	"github.com/taishin-fem/taishin/internal/code"
	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/ground"
	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/internal/units"
)

// piles is a group with its ground.
type piles struct {
	ground.Piles
	log   ground.Log
	given ground.PileStrength
	units units.System
	level
}

func (p piles) rule(c Check) Rule {
	if c == LateralReaction {
		return p.lateral()
	}
	g, lacking := p.group()
	if lacking != "" {
		return Rule{Lacking: lacking}
	}
	r := Rule{Sources: []code.Source{jra.SubgradeRule.Source, jra.StaticModulus.Source, jra.PileFactors.Source}}
	switch c {
	case Push:
		p.push(&r, g)
	case Pull:
		p.pull(&r, g)
	case PileBending:
		p.bending(&r, g)
	default:
		p.shear(&r, g)
	}
	return r
}

// group shares a load among the piles under a rigid cap, on the static springs of an earthquake.
type group struct {
	// axial is KV of a pile, and coupling and rotation are its K2 and K4.
	count, axial, coupling, rotation float64
	springs                          [2]ground.Springs
	// first and last are the offsets of the outer rows.
	first, last [2]float64
}

func (p piles) group() (g *group, lacking string) {
	log := p.log
	log.Layers = slices.Clone(log.Layers)
	for i, l := range log.Layers {
		log.Layers[i].N, _ = l.Blows() // Soil that has none is refused below, if the piles reach it.
	}
	g = &group{count: p.Count()}
	for axis := range g.springs {
		springs, err := p.Springs(log, ground.Axis(axis), ground.SeismicModuli)
		switch {
		case err != nil:
			return nil, "N"
		case springs.Arr == 0: // One row of pinned piles takes no moment.
			return nil, "head"
		}
		g.springs[axis], g.first[axis], g.last[axis] = springs, slices.Min(p.Offsets[axis]), slices.Max(p.Offsets[axis])
	}
	along := g.springs[ground.X]
	head, _ := along.Terms.(ground.PileTerms) // Piles give no others.
	g.axial, g.coupling, g.rotation = along.Vertical/g.count, head.K2, head.K4
	return g, ""
}

// heads holds the forces on the piles' heads. Each has the same shear and moment, by axis.
type heads struct {
	most, least   float64
	shear, moment [2]float64
}

func (g *group) heads(l Load) heads {
	h := heads{most: l.Vertical / g.count, least: l.Vertical / g.count}
	for axis := range g.springs {
		k := &g.springs[axis]
		determinant := k.Ass*k.Arr - k.Asr*k.Asr
		sway := (k.Arr*l.Shear[axis] - k.Asr*l.Moment[axis]) / determinant
		tilt := (k.Ass*l.Moment[axis] - k.Asr*l.Shear[axis]) / determinant
		first, last := g.axial*tilt*g.first[axis], g.axial*tilt*g.last[axis]
		h.most += max(first, last)
		h.least += min(first, last)
		h.shear[axis], h.moment[axis] = l.Shear[axis]/g.count, g.rotation*tilt-g.coupling*sway
	}
	return h
}

// show ends with Nmax and Nmin, and with the cap's sway δ and tilt θ in each direction that is loaded.
func (g *group) show(s *sheet.Sheet, l Load) {
	showVertical(s, l)
	s.Given("n", g.count, sheet.Plain, "number of piles", "杭の本数")
	s.Given("KV", g.axial, sheet.Stiffness, "axial spring of a pile", "杭の軸方向ばね定数")
	s.Given("K2", g.coupling, "{F}/rad", "head of a pile: coupling", "杭の軸直角方向ばね定数（連成）")
	s.Given("K4", g.rotation, "{F}·{L}/rad", "head of a pile: rotation", "杭の軸直角方向ばね定数（回転）")
	most, least := "Nmax = V/n", "Nmin = V/n"
	for axis, d := range directions {
		if l.Shear[axis] == 0 && l.Moment[axis] == 0 {
			continue
		}
		given := func(symbol string, value float64, unit sheet.Unit, english, japanese string) {
			s.Given(symbol, value, unit, english+d.english, japanese+d.japanese)
		}
		k, x := g.springs[axis], d.symbol
		given("H", l.Shear[axis], sheet.Force, "horizontal load", "水平力")
		given("M", l.Moment[axis], sheet.Moment, "moment", "モーメント")
		given("Ass", k.Ass, sheet.Stiffness, "static sway spring", "地震時の水平ばね定数")
		given("Asr", k.Asr, "{F}/rad", "static coupling spring", "地震時の連成ばね定数")
		given("Arr", k.Arr, "{F}·{L}/rad", "static rocking spring", "地震時の回転ばね定数")
		s.Work("δ"+x+" = (Arr·H − Asr·M)/(Ass·Arr − Asr²)", sheet.Length, "sway of the cap"+d.english, "フーチングの水平変位"+d.japanese)
		s.Work("θ"+x+" = (Ass·M − Asr·H)/(Ass·Arr − Asr²)", "rad", "tilt of the cap"+d.english, "フーチングの回転角"+d.japanese)
		s.Work("Q"+x+" = H/n", sheet.Force, "shear on a head"+d.english, "杭頭の水平力"+d.japanese)
		s.Work("Mt"+x+" = K4·θ"+x+" − K2·δ"+x, sheet.Moment, "moment on a head"+d.english, "杭頭モーメント"+d.japanese)
		pushed, pulled := g.last[axis], g.first[axis]
		if s.Value("θ"+x) < 0 {
			pushed, pulled = pulled, pushed
		}
		given(x+"1", pushed, sheet.Length, "offset of the row that is pushed most", "押込み側の杭列の座標")
		given(x+"2", pulled, sheet.Length, "offset of the row that is pushed least", "引抜き側の杭列の座標")
		most += " + KV·θ" + x + "·" + x + "1"
		least += " + KV·θ" + x + "·" + x + "2"
	}
	s.Work(most, sheet.Force, "greatest axial force in a pile", "杭の最大軸力")
	s.Work(least, sheet.Force, "least axial force in a pile", "杭の最小軸力")
}

// envelope holds the points of a pile at which a moment, or a shear, can be greatest.
type envelope []ground.Influence

// newEnvelope leaves out the points that can never govern. The force at a point is a mixture of those at two others,
// and it is smaller than one of them if the shares' sizes add up to less than 1.
func newEnvelope(points []ground.Influence) envelope {
	cross := func(a, b ground.Influence) float64 { return math.Abs(a.ByShear*b.ByMoment - a.ByMoment*b.ByShear) }
	head, farthest := points[0], points[0]
	for _, point := range points {
		if cross(head, point) > cross(head, farthest) {
			farthest = point
		}
	}
	return slices.DeleteFunc(points, func(point ground.Influence) bool {
		return cross(head, point)+cross(point, farthest) < cross(head, farthest)
	})
}

// peak returns the greatest resultant along a pile, and its depth below the head.
func (e envelope) peak(h *heads) (force, depth float64) {
	for _, point := range e {
		along := point.ByShear*h.shear[ground.X] + point.ByMoment*h.moment[ground.X]
		across := point.ByShear*h.shear[ground.Z] + point.ByMoment*h.moment[ground.Z]
		square := along*along + across*across
		if square > force {
			force, depth = square, point.Depth
		}
	}
	return math.Sqrt(force), depth
}

func (e envelope) show(s *sheet.Sheet, h heads, symbol string, unit sheet.Unit, english, japanese string) {
	force, depth := e.peak(&h)
	s.Given(symbol, force, unit, "greatest resultant "+english+" along a pile in these layers", "多層地盤中の杭の最大"+japanese+"（合成値）")
	s.Given("zm", depth, sheet.Length, "its depth below the head", "その杭頭からの深さ")
}
