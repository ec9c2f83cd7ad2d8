package footing

import (
	"fmt"
	"math"
	"strings"

	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/ground"
	"github.com/taishin-fem/taishin/internal/sheet"
)

// grip is a length of a pile's shaft with one skin friction.
type grip struct {
	length, friction float64
}

// shaft is what the ground gives a pile along its length.
type shaft struct {
	grips           []grip
	perimeter, skin float64
	// weight is the pile's own and displaced that of the soil in its place, both less buoyancy.
	weight, displaced float64
}

// shaft takes a hollow pile with its filling to weigh as much as the soil.
func (p piles) shaft(r *Rule) (s shaft, known bool) {
	s.perimeter = math.Pi * p.Diameter
	concrete := ground.Layer{UnitWeight: p.units.FromMillimetres(jra.ReinforcedConcrete.Value.UnitWeight, 1, -3)}
	s.weight = concrete.UnitWeight * p.Area * max(-p.Depth, 0)
	estimated := false
	for _, slice := range p.log.Slices(p.Depth, p.Depth+p.Length) {
		friction, known := p.skinFriction(slice.Layer)
		if !known || slice.UnitWeight == 0 {
			return shaft{}, false
		}
		estimated = estimated || slice.SkinFriction == 0
		length, friction := slice.Bottom-slice.Top, friction*p.log.Share(slice)
		if len(s.grips) == 0 || s.grips[len(s.grips)-1].friction != friction {
			s.grips = append(s.grips, grip{friction: friction})
		}
		s.grips[len(s.grips)-1].length += length
		s.skin += s.perimeter * length * friction
		s.displaced += p.log.EffectiveWeight(slice) * p.Outline() * length
		if p.IsSolid() {
			slice.Layer = concrete
		}
		s.weight += p.log.EffectiveWeight(slice) * p.Outline() * length
	}
	if estimated {
		r.Sources = append(r.Sources, jra.PileResistances.Source)
	}
	return s, true
}

// skinFriction counts very soft clay only if its strength was tested. Rock counts as sand.
func (p piles) skinFriction(l ground.Layer) (friction float64, known bool) {
	table, listed := jra.PileResistances.Value[p.Method]
	blows, counted := l.Blows()
	kilopascal := p.log.Kilopascal()
	switch {
	case l.SkinFriction > 0:
		return l.SkinFriction, true
	case l.Soil == ground.Clay && l.Strength > 0: // In the table, 10 kN/m² of cohesion count as one blow.
		return table.Clay.At(l.Strength/2/kilopascal/10) * kilopascal, listed
	case l.Soil == ground.Clay && blows <= jra.SoftClayBlows.Value:
		return 0, counted
	case l.Soil == ground.Clay:
		return table.Clay.At(blows) * kilopascal, listed
	}
	return table.Sand.At(blows) * kilopascal, listed && counted
}

// show ends with the skin friction Rf and the weight W.
func (s shaft) show(on *sheet.Sheet) {
	terms := []string{}
	for i, g := range s.grips {
		on.Given(fmt.Sprint("L", i+1), g.length, sheet.Length, "length of the shaft, from the top down", "杭の区間長（上から順）")
		on.Given(fmt.Sprint("f", i+1), g.friction, sheet.Stress, "its skin friction, times DE", "最大周面摩擦力度（DE を乗じた値）")
		terms = append(terms, fmt.Sprintf("L%d·f%[1]d", i+1))
	}
	on.Given("U", s.perimeter, sheet.Length, "perimeter", "杭の周長")
	on.Confirm("Rf = U·("+strings.Join(terms, " + ")+")", s.skin, sheet.Force, "skin friction", "周面摩擦力")
	on.Given("W", s.weight, sheet.Force, "effective weight of the pile", "杭の有効重量")
}

// tip returns the pressure that the weakest layer just under the tip bears: none unless it is a bearing layer.
func (p piles) tip(r *Rule) (pressure float64, known bool) {
	if p.given.Tip > 0 {
		return p.given.Tip, true
	}
	r.Sources = append(r.Sources, jra.BearingLayers.Source)
	table, known := jra.PileResistances.Value[p.Method]
	rule, depth, kilopascal := jra.BearingLayers.Value, p.Depth+p.Length, p.log.Kilopascal()
	under := p.log.Slices(depth, depth+rule.Diameters*p.Diameter)
	r.Lacking = p.log.Shortfall(depth + rule.Diameters*p.Diameter)
	if under == nil { // The log ends at the tip.
		along := p.log.Slices(p.Depth, depth)
		under = along[len(along)-1:]
	}
	pressure = math.Inf(1)
	for _, s := range under {
		blows, counted := s.Blows()
		cohesion, _, tested := p.log.Shearing(s.Layer)
		bears := 0.0
		switch {
		case s.Soil == ground.Clay && cohesion >= jra.Cohesion(rule.Clay)*kilopascal*(1-1e-12):
			bears, counted = min(rule.ClayFactor*cohesion, table.Tip.Most*kilopascal), true
		case s.Soil == ground.Clay:
			counted = tested
		case blows >= rule.Sand:
			bears = table.Tip.At(blows) * kilopascal
		}
		pressure, known = min(pressure, bears*p.log.Share(s)), known && counted
	}
	return pressure, known
}

// limit is a force that a pile can take, with the rows that lead to its symbol.
type limit struct {
	symbol string
	force  float64
	show   func(*sheet.Sheet)
}

// stated returns the limit that the deck gives. In liquefied ground it loses the mean share that the shaft's soil does.
func (p piles) stated(force, safety float64) limit {
	left, length := 0.0, 0.0
	for _, s := range p.log.Slices(max(p.Depth, p.log.DesignSurface), p.Depth+p.Length) {
		left, length = left+(1-s.Loss)*(s.Bottom-s.Top), length+s.Bottom-s.Top
	}
	share := 1.0
	if p.log.Reduced {
		share = left / length
	}
	return limit{"Ra", share * force / safety, func(s *sheet.Sheet) {
		s.Given("Ru", force, sheet.Force, "stated capacity of a pile", "杭の極限支持力（入力値）")
		s.Given("DE", share, sheet.Plain, "mean share that liquefaction leaves along the shaft", "杭周面の低減係数の平均値")
		showSafety(s, safety)
		s.Work("Ra = DE·Ru/Fs", sheet.Force, "limit of the force", "制限値")
	}}
}

func (p piles) push(r *Rule, g *group) {
	safety := p.safety(r, jra.PileSafety.Value.Push, jra.PileSafety.Source)
	if p.given.Push > 0 {
		p.axial(r, g, Push, p.stated(p.given.Push, safety))
		return
	}
	var limits []limit
	shaft, gripped := p.shaft(r)
	tip, borne := p.tip(r)
	if gripped && borne {
		if tip == 0 {
			safety = p.safety(r, jra.FrictionPileSafety.Value, jra.FrictionPileSafety.Source)
		}
		force := (tip*p.Outline()+shaft.skin-shaft.displaced)/safety + shaft.displaced - shaft.weight
		limits = append(limits, limit{"Ra", force, func(s *sheet.Sheet) {
			shaft.show(s)
			s.Given("Ws", shaft.displaced, sheet.Force, "effective weight of the soil in its place", "杭で置き換えられる土の有効重量")
			s.Given("qd", tip, sheet.Stress, "ultimate pressure under the tip", "杭先端の極限支持力度")
			s.Given("Ap", p.Outline(), sheet.Area, "area of the tip", "杭先端面積")
			s.Work("Ru = qd·Ap + Rf", sheet.Force, "ultimate capacity of the ground", "地盤から決まる極限支持力")
			showSafety(s, safety)
			s.Work("Ra = (Ru − Ws)/Fs + Ws − W", sheet.Force, "limit by the ground", "地盤から決まる制限値")
		}})
	}
	squash, _ := p.axialStrength()
	if squash > 0 {
		r.Sources = append(r.Sources, jra.SquashShare.Source)
		limits = append(limits, p.bodyLimit(r, squash, "0.85·σck·Ac + σy·As"))
	}
	if len(limits) < 2 {
		r.Lacking = "strength.pile.push"
	}
	p.axial(r, g, Push, limits...)
}

func (p piles) pull(r *Rule, g *group) {
	safety := p.safety(r, jra.PileSafety.Value.Pull, jra.PileSafety.Source)
	if p.given.Pull > 0 {
		p.axial(r, g, Pull, p.stated(p.given.Pull, safety))
		return
	}
	var limits []limit
	shaft, gripped := p.shaft(r)
	if gripped {
		limits = append(limits, limit{"Ra", shaft.skin/safety + shaft.weight, func(s *sheet.Sheet) {
			shaft.show(s)
			showSafety(s, safety)
			s.Work("Ra = Rf/Fs + W", sheet.Force, "limit by the ground", "地盤から決まる制限値")
		}})
	} else {
		r.Lacking = "strength.pile.pull"
	}
	_, tension := p.axialStrength()
	if tension > 0 {
		limits = append(limits, p.bodyLimit(r, tension, "σy·As"))
	} else if gripped {
		r.Lacking = p.bodyKey()
	}
	p.axial(r, g, Pull, limits...)
}

func (p piles) bodyLimit(r *Rule, force float64, formula string) limit {
	safety := p.bodySafety(r)
	return limit{"Rb", force / safety, func(s *sheet.Sheet) {
		s.Given("Rp", force, sheet.Force, "strength of the pile itself, "+formula, "杭体の軸方向耐力 "+formula)
		showSafety(s, safety)
		s.Work("Rb = Rp/Fs", sheet.Force, "limit by the pile itself", "杭体から決まる制限値")
	}}
}

// axial completes the rule of a push or a pull from the limits that are known. The least counts as 1 kN or more.
func (p piles) axial(r *Rule, g *group, c Check, limits ...limit) {
	if limits == nil {
		return
	}
	least, symbols := math.Inf(1), []string{}
	for _, l := range limits {
		least, symbols = min(least, l.force), append(symbols, l.symbol)
	}
	capacity, demand := symbols[0], "max(Nmax, 0)"
	if len(symbols) > 1 {
		capacity = "min(" + strings.Join(symbols, ", ") + ")"
	}
	if least < p.log.Kilonewton {
		least, capacity = p.log.Kilonewton, fmt.Sprintf("max(%s, %g)", capacity, p.log.Kilonewton)
	}
	if c == Pull {
		demand = "max(−Nmin, 0)"
	}
	usage := func(l Load) float64 {
		h := g.heads(l)
		if c == Pull {
			return max(-h.least, 0) / least
		}
		return max(h.most, 0) / least
	}
	r.Usage = usage
	r.Show = func(s *sheet.Sheet, l Load) {
		g.show(s, l)
		for _, limit := range limits {
			limit.show(s)
		}
		showUsage(s, demand+"/"+capacity, usage(l))
	}
}
