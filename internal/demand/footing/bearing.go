package footing

import (
	"fmt"
	"math"
	"slices"

	"github.com/taishin-fem/taishin/internal/code"
	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/ground"
	"github.com/taishin-fem/taishin/internal/sheet"
)

const (
	// steepest is the largest H/V that counts. Sand has next to no strength left there.
	steepest = 0.9
	// reach is how many widths below a footing a weak layer counts.
	reach = 2
)

// stratum is a layer that bears a footing, directly or through those above it.
type stratum struct {
	soil ground.Soil
	// below is its depth under the base. Its pressure counts widening times, as the load spreads at 1 in 2, and share times.
	below, widening, share float64
	cohesion, angle        float64
	// weight is the effective unit weight, and nq and nGamma are the bearing factors.
	weight, nq, nGamma float64
	// sizedCohesion is c·Sc.
	sizedCohesion float64
	// stated is the pressure of rock, or that which the deck gives.
	stated float64
}

// bearing is the ground's resistance to a footing's pressure.
type bearing struct {
	spread
	strata []stratum
	// surcharge is q at the base, and sizedSurcharge q·Sq.
	surcharge, sizedSurcharge float64
	safety                    float64
}

// strengthSources returns the source of a layer's strength, unless that was measured.
func strengthSources(l ground.Layer) []code.Source {
	if l.Soil > ground.Sand || l.Strength > 0 || l.Angle > 0 {
		return nil
	}
	return []code.Source{jra.SoilStrength.Source}
}

// bearing compares the pressure on the effective area with the ultimate one. V/Ae ≤ qd is written as
// V/(A·qd) + (1 − Ae/A) ≤ 1, which stays finite when no area is left.
func (f spread) bearing() Rule {
	var r Rule
	b := &bearing{spread: f, safety: f.safety(&r, jra.FootingSafety.Value.Bearing, jra.FootingSafety.Source)}
	if f.given.Bearing > 0 {
		b.strata = []stratum{{soil: ground.HardRock, widening: 1, share: 1, stated: f.given.Bearing}}
	} else {
		b.survey(&r)
	}
	if b.strata != nil {
		r.Usage, r.Show = b.usage, b.show
	}
	return r
}

// survey lists the layers within reach whose strength is known.
func (b *bearing) survey(r *Rule) {
	kilopascal, width := b.log.Kilopascal(), min(b.Size[ground.X], b.Size[ground.Z])
	_, surcharge, weighed := b.log.Overburden(b.log.DesignSurface, b.Depth)
	b.surcharge, b.sizedSurcharge = surcharge, surcharge*jra.SizeEffect(surcharge/kilopascal)
	if _, err := b.log.Base(); err != nil {
		r.Lacking = b.log.Shortfall(b.Depth + reach*width)
	}
	for _, s := range b.log.Slices(b.Depth, b.Depth+reach*width) {
		below := s.Top - b.Depth
		layer := stratum{soil: s.Soil, below: below, share: b.log.Share(s), weight: b.log.EffectiveWeight(s)}
		layer.widening = (1 + below/b.Size[ground.X]) * (1 + below/b.Size[ground.Z])
		cohesion, angle, known := b.log.Shearing(s.Layer)
		sources := []code.Source{jra.BearingRule.Source}
		switch {
		case s.Soil > ground.Sand:
			layer.stated, sources = b.rockPressure(s.Soil), []code.Source{jra.RockPressures.Source}
		case !known || !weighed || s.UnitWeight == 0:
			r.Lacking = "strength.bearing"
			continue
		default:
			layer.cohesion, layer.angle, layer.sizedCohesion = cohesion, angle, cohesion*jra.SizeEffect(cohesion/kilopascal)
			layer.nq, layer.nGamma = jra.BearingFactors(angle)
			if b.log.WaterTable < s.Top+width { // The water reaches into the zone that fails.
				layer.weight = b.log.EffectiveWeight(ground.Slice{Layer: s.Layer, Top: math.Inf(1)})
			}
		}
		for _, source := range append(sources, strengthSources(s.Layer)...) {
			if !slices.Contains(r.Sources, source) {
				r.Sources = append(r.Sources, source)
			}
		}
		b.strata = append(b.strata, layer)
	}
}

// rockPressure returns the ultimate pressure whose share under Level 1 is the table's. That limits the peak of a
// triangle, which is 4/3 of the even pressure on the effective area.
func (b *bearing) rockPressure(soil ground.Soil) float64 {
	limit := jra.RockPressures.Value.Soft
	if soil == ground.HardRock {
		limit = jra.RockPressures.Value.Hard
	}
	if b.level {
		limit *= 0.75
	}
	return jra.FootingSafety.Value.Bearing * limit * b.log.Kilopascal()
}

// footprint is how a load meets the ground.
type footprint struct {
	vertical, horizontal, lift float64
	// lost is 1 − Ae/A. It goes on rising past 1 as the resultant leaves the base.
	lost float64
	// area is Ae, and width and length are its shorter and its longer side.
	area, width, length float64
	// upright is 1 − H/V, alpha is α, and sizedWidth is β·Be·Sγ.
	upright, alpha, sizedWidth float64
}

func (b *bearing) footprint(l Load) footprint {
	p := footprint{horizontal: resultant(l.Shear[ground.X], l.Shear[ground.Z])}
	p.vertical, p.lift = b.contact().press(l)
	along := 2 * math.Abs(l.Moment[ground.X]) / (p.vertical * b.Size[ground.X])
	across := 2 * math.Abs(l.Moment[ground.Z]) / (p.vertical * b.Size[ground.Z])
	if b.Round {
		// The effective area is the lens that is symmetric about the resultant.
		offset := resultant(along, across)
		p.lost = offset
		if offset < 1 {
			chord := math.Sqrt(1 - offset*offset)
			p.lost = 2 / math.Pi * (math.Asin(offset) + offset*chord)
			p.length = math.Sqrt(b.area() * max(1-p.lost, 0) * chord / (1 - offset))
			p.width = p.length * (1 - offset) / chord
		}
	} else {
		p.lost = max(along, across) + min(along, across)*max(1-max(along, across), 0)
		x, z := b.Size[ground.X]*max(1-along, 0), b.Size[ground.Z]*max(1-across, 0)
		p.width, p.length = min(x, z), max(x, z)
	}
	p.area, p.upright = p.width*p.length, 1-min(p.horizontal/p.vertical, steepest)
	p.alpha = 1 + 0.3*p.width/max(b.Size[ground.X], b.Size[ground.Z])
	if p.width > 0 {
		p.sizedWidth = (1 - 0.4*p.width/p.length) * p.width / math.Cbrt(p.width/b.log.Metre)
	}
	return p
}

// inclination returns ic of clay.
func (s *stratum) inclination(p *footprint) float64 {
	resistance := s.cohesion * p.area * s.widening
	if p.horizontal >= resistance {
		return 0.5
	}
	return (1 + math.Sqrt(1-p.horizontal/resistance)) / 2
}

// pressure returns the ultimate pressure on a layer's top.
func (b *bearing) pressure(s *stratum, p *footprint) float64 {
	switch s.soil {
	case ground.Clay:
		return p.alpha*s.sizedCohesion*(2+math.Pi)*s.inclination(p) + b.sizedSurcharge
	case ground.Sand:
		return (b.sizedSurcharge*s.nq + s.weight*p.sizedWidth*s.nGamma*p.upright/2) * p.upright * p.upright
	}
	return s.stated
}

// weakest returns the layer that governs, with the pressure that it allows on the base: at least 1 kN/m².
func (b *bearing) weakest(p *footprint) (weakest *stratum, least float64) {
	for i := range b.strata {
		s := &b.strata[i]
		pressure := s.widening * s.share * b.pressure(s, p)
		if weakest == nil || pressure < least {
			weakest, least = s, pressure
		}
	}
	return weakest, max(least, b.log.Kilopascal())
}

func (b *bearing) usage(l Load) float64 {
	p := b.footprint(l)
	_, pressure := b.weakest(&p)
	return b.safety*p.vertical/(b.area()*pressure) + p.lost + p.lift
}

func (b *bearing) show(s *sheet.Sheet, l Load) {
	p := b.footprint(l)
	layer, pressure := b.weakest(&p)
	lift := b.contact().show(s, l)
	b.showOffsets(s, l)
	s.Given("A", b.area(), sheet.Area, "area of the base", "底面積")
	english, japanese := "share of the base outside the effective area", "有効載荷面積に含まれない底面の割合"
	if b.Round {
		s.Given("r", p.lost, sheet.Plain, english+", a lens", japanese)
	} else {
		s.Work("r1 = 2·max(ex/Bx, ez/Bz)", sheet.Plain, "greater share of a width that is lost", "偏心により失われる幅の割合（大）")
		s.Work("r2 = 2·min(ex/Bx, ez/Bz)", sheet.Plain, "lesser share of a width that is lost", "偏心により失われる幅の割合（小）")
		s.Confirm("r = r1 + r2·max(1 − r1, 0)", p.lost, sheet.Plain, english, japanese)
	}
	b.showPressure(s, layer, &p)
	if layer.widening*layer.share != 1 || pressure != b.pressure(layer, &p) {
		s.Given("zw", layer.below, sheet.Length, "depth of that layer below the base", "基礎底面からその層までの深さ")
		s.Given("DE", layer.share, sheet.Plain, "share of its strength that is left", "土質定数の低減係数")
		s.Confirm(fmt.Sprintf("qd = max(DE·qd·(1 + zw/Bx)·(1 + zw/Bz), %g)", b.log.Kilopascal()), pressure, sheet.Stress,
			"ultimate pressure on the base, spreading at 1 in 2", "荷重の分散を考慮した基礎底面の極限支持力度")
	}
	showSafety(s, b.safety)
	showUsage(s, "Fs·V/(A·qd) + r"+lift, b.usage(l))
}

// showPressure ends with qd of a layer.
func (b *bearing) showPressure(s *sheet.Sheet, layer *stratum, p *footprint) {
	english, japanese := "ultimate pressure of the layer that governs", "極限支持力度"
	if layer.soil > ground.Sand {
		s.Given("qd", layer.stated, sheet.Stress, english, japanese)
		return
	}
	s.Given("H", p.horizontal, sheet.Force, "resultant horizontal load", "水平力の合力")
	s.Given("Be", p.width, sheet.Length, "shorter side of the effective area", "有効載荷幅")
	s.Given("Le", p.length, sheet.Length, "longer side of the effective area", "有効載荷長")
	s.Given("q", b.surcharge, sheet.Stress, "effective surcharge", "上載荷重")
	s.Given("Sq", jra.SizeEffect(b.surcharge/b.log.Kilopascal()), sheet.Plain, "its size effect", "寸法効果の補正係数")
	if layer.soil == ground.Clay {
		s.Given("c", layer.cohesion, sheet.Stress, "cohesion", "粘着力")
		s.Given("Sc", jra.SizeEffect(layer.cohesion/b.log.Kilopascal()), sheet.Plain, "its size effect", "寸法効果の補正係数")
		s.Work("α = 1 + 0.3·Be/max(Bx, Bz)", sheet.Plain, "shape factor", "形状係数")
		s.Given("ic", layer.inclination(p), sheet.Plain, "inclination factor, (1 + √(1 − H/(c·Ae)))/2", "荷重の傾斜による補正係数")
		s.Confirm("qd = α·c·Sc·(2 + π)·ic + q·Sq", b.pressure(layer, p), sheet.Stress, english, japanese)
		return
	}
	s.Given("φ", layer.angle*180/math.Pi, "°", "angle of friction", "せん断抵抗角")
	s.Given("Nq", layer.nq, sheet.Plain, "bearing factor of the surcharge", "支持力係数（上載荷重）")
	s.Given("Nγ", layer.nGamma, sheet.Plain, "bearing factor of the soil's weight", "支持力係数（自重）")
	s.Given("γ", layer.weight, sheet.Density, "effective unit weight", "有効単位体積重量")
	s.Work(fmt.Sprintf("i = 1 − min(H/V, %g)", steepest), sheet.Plain, "inclination factor", "荷重の傾斜による補正係数")
	formula := "qd = q·Sq·Nq·i²"
	if p.width > 0 {
		s.Work("β = 1 − 0.4·Be/Le", sheet.Plain, "shape factor", "形状係数")
		s.Given("Sγ", 1/math.Cbrt(p.width/b.log.Metre), sheet.Plain, "size effect of the width, (Be/1 m)^(−1/3)", "寸法効果の補正係数")
		formula += " + γ·β·Be·Sγ·Nγ·i³/2"
	}
	s.Confirm(formula, b.pressure(layer, p), sheet.Stress, english, japanese)
}
