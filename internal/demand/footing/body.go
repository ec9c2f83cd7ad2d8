package footing

import (
	"math"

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

func barArea(s *ground.PileSection) (area float64) {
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

// corner is a point of the diagram of a pile's strength under axial force and moment.
type corner struct {
	axial, moment float64
}

// isBefore reports whether the ray to a corner lies on the tension side of the ray to another.
func (c corner) isBefore(other corner) bool { return c.axial*other.moment < other.axial*c.moment }

// side is a straight piece of that diagram, M = moment + slope·N, as far as its end.
type side struct {
	moment, slope float64
	end           corner
}

// diagram has the sides in order, from pure tension to pure compression.
type diagram []side

func newDiagram(corners ...corner) (d diagram) {
	from := corners[0]
	for _, to := range corners[1:] {
		if from.isBefore(to) && to.axial > from.axial {
			slope := (to.moment - from.moment) / (to.axial - from.axial)
			d, from = append(d, side{from.moment - slope*from.axial, slope, to}), to
		}
	}
	return d
}

// toward returns the side that the ray to a load meets, and the factor by which the diagram must grow to reach the load.
func (d diagram) toward(load corner) (s side, usage float64) {
	at := 0
	for at < len(d)-1 && d[at].end.isBefore(load) {
		at++
	}
	return d[at], (load.moment - d[at].slope*load.axial) / d[at].moment
}

// diagram returns a pile's own, or nil. A steel pipe is held to first yield. Reinforced concrete is too under Level 1,
// and to its ultimate moment under Level 2.
func (p piles) diagram(r *Rule) diagram {
	squash, tension := p.axialStrength()
	switch {
	case p.given.Moment > 0:
		return diagram{{moment: p.given.Moment}}
	case p.given.Steel > 0:
		return newDiagram(corner{axial: -tension}, corner{moment: p.given.Steel * p.Inertia / (p.Diameter / 2)}, corner{axial: squash})
	case p.given.Section == nil:
		r.Lacking = p.bodyKey()
		return nil
	}
	rows, err := p.given.Section.Interaction()
	if err != nil {
		r.Lacking = "strength.pile.moment"
		return nil
	}
	r.Sources = append(r.Sources, jra.ConfinementRule.Source, jra.StressDrops.Source)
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
	return newDiagram(append(corners, corner{axial: squash})...)
}

// bending compares the greatest moment with the diagram, at the least and the greatest axial force.
func (p piles) bending(r *Rule, g *group) {
	strength := p.diagram(r)
	if strength == nil {
		return
	}
	moments, _ := p.Influences(g.springs[ground.X].Bed)
	envelope, safety := newEnvelope(moments), p.bodySafety(r)
	govern := func(l Load) (s side, usage float64, axial string) {
		h := g.heads(l)
		moment, _ := envelope.peak(&h)
		pulled, least := strength.toward(corner{h.least, moment})
		pushed, most := strength.toward(corner{h.most, moment})
		if most > least {
			return pushed, safety * most, "Nmax"
		}
		return pulled, safety * least, "Nmin"
	}
	r.Usage = func(l Load) float64 {
		_, usage, _ := govern(l)
		return usage
	}
	r.Show = func(s *sheet.Sheet, l Load) {
		side, usage, axial := govern(l)
		g.show(s, l)
		envelope.show(s, g.heads(l), "Mmax", sheet.Moment, "moment", "曲げモーメント")
		s.Given("M0", side.moment, sheet.Moment, "strength in bending, M0 + k·N, on the side of the diagram that governs",
			"曲げ耐力（N-M 相関図の辺 M0 + k·N）")
		s.Given("k", side.slope, sheet.Length, "its growth with the axial force", "軸力に対する曲げ耐力の勾配")
		showSafety(s, safety)
		showUsage(s, "Fs·(Mmax − k·"+axial+")/M0", usage)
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
func (p piles) concreteShear(c *ground.PileSection) limit {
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
