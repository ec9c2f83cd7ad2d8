package footing

import (
	"math"

	"github.com/taishin-fem/taishin/element/rc"
	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/ground"
	"github.com/taishin-fem/taishin/internal/sheet"
)

// bodyKey is the key from which a pile's own strength would follow.
func (p piles) bodyKey() string {
	if p.IsSolid() {
		return "strength.pile.bars"
	}
	return "strength.pile.fy"
}

func (p piles) bodySafety(r *Rule) float64 {
	return p.safety(r, jra.PileBodySafety.Value, jra.PileBodySafety.Source)
}

func barArea(s *rc.Section) (area float64) {
	for _, bar := range s.Bars {
		area += bar.Area
	}
	return area
}

// axialStrength returns a pile's own, or zero where it is unknown. A solid one has at least that of the weakest concrete.
func (p piles) axialStrength() (squash, tension float64) {
	s := p.given.Section
	switch {
	case s != nil:
		tension = s.Fy * barArea(s) / p.units.Newtons
		return jra.SquashShare.Value*s.Fc*s.Area()/p.units.Newtons + tension, tension
	case p.given.Steel > 0:
		return p.given.Steel * p.Area, p.given.Steel * p.Area
	case p.IsSolid():
		return jra.SquashShare.Value * jra.ConcreteModuli.Value.Range().Low * p.units.Megapascal() * p.Area, 0
	}
	return 0, 0
}

// side is a straight piece of the diagram of axial force and moment: M ≤ moment + slope·N.
type side struct {
	moment, slope float64
}

// diagram returns the sides of a pile's strength in bending, or nil. A steel pipe is held to first yield. Reinforced
// concrete is too under Level 1, and to its ultimate moment under Level 2.
func (p piles) diagram(r *Rule) []side {
	squash, tension := p.axialStrength()
	switch {
	case p.given.Moment > 0:
		return []side{{moment: p.given.Moment}}
	case p.given.Steel > 0:
		moment := p.given.Steel * p.Inertia / (p.Diameter / 2)
		return []side{{moment, moment / tension}, {moment, -moment / squash}}
	case p.given.Section == nil:
		r.Lacking = p.bodyKey()
		return nil
	}
	rows, err := rc.Column{Section: *p.given.Section, Limit: rc.TypeI}.Interaction()
	if err != nil {
		r.Lacking = "strength.pile.moment"
		return nil
	}
	r.Sources = append(r.Sources, jra.ConfinementRule.Source)
	corners := []corner{{axial: -tension}}
	for _, row := range rows {
		moment := row.Ultimate
		if p.level && row.FirstYield > 0 {
			moment = min(moment, row.FirstYield)
		}
		c := corner{row.Axial / p.units.Newtons, p.units.FromMillimetres(moment, 1, 1)}
		if c.axial > -0.99*tension && c.axial < 0.99*squash {
			corners = append(corners, c)
		}
	}
	return hull(append(corners, corner{axial: squash}))
}

type corner struct {
	axial, moment float64
}

// hull returns the sides of the convex outline of corners, which are in the order of their axial forces.
func hull(corners []corner) (sides []side) {
	for at := 0; at < len(corners)-1; {
		from, steepest := corners[at], math.Inf(-1)
		for next := at + 1; next < len(corners); next++ {
			slope := (corners[next].moment - from.moment) / (corners[next].axial - from.axial)
			if slope >= steepest {
				steepest, at = slope, next
			}
		}
		sides = append(sides, side{from.moment - steepest*from.axial, steepest})
	}
	return sides
}

// bending compares the greatest moment with the diagram, at the greatest and the least axial force. The usage is the
// factor by which the diagram would have to grow to reach that load.
func (p piles) bending(r *Rule, g *group) {
	sides := p.diagram(r)
	if sides == nil {
		return
	}
	moments, _ := p.Influences(g.springs[ground.X].Bed)
	envelope, safety := newEnvelope(moments), p.bodySafety(r)
	govern := func(h *heads) (usage float64, governing side) {
		moment, _ := envelope.peak(h)
		governing = sides[0]
		for _, s := range sides {
			axial := h.least
			if s.slope < 0 {
				axial = h.most
			}
			demand := moment - s.slope*axial
			if demand > usage*s.moment {
				usage, governing = demand/s.moment, s
			}
		}
		return safety * usage, governing
	}
	r.Usage = func(l Load) float64 {
		h := g.heads(l)
		usage, _ := govern(&h)
		return usage
	}
	r.Show = func(s *sheet.Sheet, l Load) {
		h := g.heads(l)
		usage, side := govern(&h)
		g.show(s, l)
		envelope.show(s, h, "Mmax", sheet.Moment, "moment", "曲げモーメント")
		s.Given("M0", side.moment, sheet.Moment, "strength in bending, M0 + k·N, on the side of the diagram that governs",
			"曲げ耐力（N-M 相関図の辺 M0 + k·N）")
		s.Given("k", side.slope, sheet.Length, "its growth with the axial force", "軸力に対する曲げ耐力の勾配")
		showSafety(s, safety)
		if side.slope < 0 {
			showUsage(s, "Fs·(Mmax − k·Nmax)/M0", usage)
		} else {
			showUsage(s, "Fs·(Mmax − k·Nmin)/M0", usage)
		}
	}
}

func (p piles) shear(r *Rule, g *group) {
	strength := p.shearStrength(r)
	if strength.force == 0 {
		return
	}
	_, shears := p.Influences(g.springs[ground.X].Bed)
	envelope, safety := newEnvelope(shears), p.bodySafety(r)
	usage := func(l Load) float64 {
		h := g.heads(l)
		shear, _ := envelope.peak(&h)
		return safety * shear / strength.force
	}
	r.Usage = usage
	r.Show = func(s *sheet.Sheet, l Load) {
		g.show(s, l)
		envelope.show(s, g.heads(l), "Qmax", sheet.Force, "shear", "せん断力")
		strength.show(s)
		showSafety(s, safety)
		showUsage(s, "Fs·Qmax/"+strength.symbol, usage(l))
	}
}

// shearStrength returns that of a pile, which is zero if it is unknown.
func (p piles) shearStrength(r *Rule) limit {
	switch {
	case p.given.Shear > 0:
		return limit{"Ps", p.given.Shear, func(s *sheet.Sheet) {
			s.Given("Ps", p.given.Shear, sheet.Force, "stated strength in shear", "せん断耐力（入力値）")
		}}
	case p.given.Steel > 0:
		return limit{"Ps", p.given.Steel * p.Area / (2 * math.Sqrt(3)), func(s *sheet.Sheet) {
			s.Given("σy", p.given.Steel, sheet.Stress, "yield stress of the pipe", "鋼管の降伏点")
			s.Given("As", p.Area, sheet.Area, "its area", "鋼管の断面積")
			s.Work("Ps = σy·As/(2·√3)", sheet.Force, "strength in shear", "せん断耐力")
		}}
	case p.given.Section == nil:
		r.Lacking = p.bodyKey()
		return limit{}
	}
	r.Sources = append(r.Sources, jra.ShearStresses.Source, jra.DepthFactors.Source, jra.SteelFactors.Source)
	return p.concreteShear(p.given.Section)
}

// concreteShear takes the circle as the square of equal area, whose effective depth reaches the centroid of the bars in
// the tension quarter. It counts no help from compression.
func (p piles) concreteShear(c *rc.Section) limit {
	radius := 0.0
	for _, bar := range c.Bars {
		radius += bar.Area * math.Hypot(bar.Y, bar.Z) / barArea(c)
	}
	width := math.Sqrt(c.Area())
	depth := width/2 + radius*math.Sin(math.Pi/4)/(math.Pi/4)
	stress, byDepth := jra.ShearStresses.Value.Held(c.Fc), jra.DepthFactors.Value.Held(depth)
	// The table starts above the least steel that a pile may have, so its first piece is continued.
	steel := 100 * barArea(c) / 2 / (width * depth)
	bySteel := min(jra.SteelFactors.Value.Held(steel), jra.SteelFactors.Value.Extended(steel))
	yield := min(c.Hoops.Fy, jra.MostShearSteelStress.Value)
	force := byDepth*bySteel*stress*width*depth + 2*c.Hoops.Area*yield*depth/(jra.LeverArmDivisor.Value*c.Hoops.Spacing)
	u := p.units
	return limit{"Ps", force / u.Newtons, func(s *sheet.Sheet) {
		s.Given("b", u.FromMillimetres(width, 0, 1), sheet.Length, "width of the square of equal area", "等積正方形の幅")
		s.Given("d", u.FromMillimetres(depth, 0, 1), sheet.Length, "effective depth", "有効高")
		s.Given("τc", stress*u.Megapascal(), sheet.Stress, "shear stress that the concrete takes", "コンクリートが負担できる平均せん断応力度")
		s.Given("ce", byDepth, sheet.Plain, "factor for the depth", "有効高に関する補正係数")
		s.Given("cpt", bySteel, sheet.Plain, "factor for the tension steel", "軸方向引張鉄筋比に関する補正係数")
		s.Given("Aw", u.FromMillimetres(2*c.Hoops.Area, 0, 2), sheet.Area, "area of a hoop's two legs", "帯鉄筋の断面積")
		s.Given("σsy", yield*u.Megapascal(), sheet.Stress, "its yield stress", "帯鉄筋の降伏点")
		s.Given("a", u.FromMillimetres(c.Hoops.Spacing, 0, 1), sheet.Length, "its spacing", "帯鉄筋の間隔")
		s.Work("Ps = ce·cpt·τc·b·d + Aw·σsy·d/("+sheet.Number(jra.LeverArmDivisor.Value)+"·a)", sheet.Force, "strength in shear", "せん断耐力")
	}}
}
