package design_test

import (
	"fmt"
	"math"
	"testing"

	"github.com/taishin-fem/taishin/internal/testing/decks"
)

func TestDuctilityMethodByHand(t *testing.T) {
	pier := func(edition, shear string) decks.Outcome {
		return calculation(t, "{type: ductility-method, edition: "+edition+", ground: II, period: 0.8, weight: 5000, pier_weight: 2000, height: 10, shear: "+
			shear+", type-2: {yield: [0.04, 4000], ultimate: 0.26515}}")
	}
	o := pier("2002", "[4000, 4000, 4500]")
	for key, want := range map[string]float64{"allowable_ductility": 4.7525, "cs": 0.3429, "khc": 0.6, "response_ductility": 3.9453, "residual_displacement": 0.0707} {
		decks.Near(t, key, o.Number("a", "type-2", key), want, 5e-4)
	}
	decks.Mentions(t, o.Report, "2 checks, all passed")
	decks.Near(t, "2012", pier("2012", "[4000, 4000, 4500]").Number("a", "type-2", "allowable_ductility"), 0.26515/0.048, 1e-8)
	decks.Near(t, "2017", pier("2017", "[4000, 4000, 4500]").Table("a/checks").Column("limit")[0], 0.845*0.26515, 1e-7)
	o = pier("2002", "[3000, 3900, 4500]")
	o.Word("shear after flexural yield", "a", "type-2", "failure_mode")
	decks.Near(t, "khc", o.Number("a", "type-2", "khc"), 1.75, 0)
	o = pier("2002", "[3000, 3200, 3500]")
	decks.Near(t, "Pa", o.Number("a", "type-2", "Pa"), 3500, 0)
	decks.Near(t, "W", o.Number("a", "type-2", "weight"), 7000, 0)
}

func TestStandardCoefficientsAreContinuous(t *testing.T) {
	for _, c := range []struct {
		edition, kind string
		corners       [3][2]float64
		plateaus      [3]float64
	}{
		{"2002", "type-1", [3][2]float64{{0.1, 1.4}, {0.18, 1.6}, {0.29, 2}}, [3]float64{0.7, 0.85, 1}},
		{"2012", "type-1", [3][2]float64{{0.16, 0.6}, {0.22, 0.9}, {0.34, 1.4}}, [3]float64{1.4, 1.3, 1.2}},
		{"2012", "type-2", [3][2]float64{{0.3, 0.7}, {0.4, 1.2}, {0.5, 1.5}}, [3]float64{2, 1.75, 1.5}},
	} {
		for ground, corners := range c.corners {
			for _, period := range []float64{corners[0] - 1e-6, corners[1] + 1e-6} {
				o := calculation(t, fmt.Sprintf("{type: ductility-method, edition: %s, ground: %d, period: %g, weight: 1, pier_weight: 0, height: 1, "+
					"shear: [2, 2, 2], %s: {yield: [1, 1], ultimate: 2}}", c.edition, ground+1, period, c.kind))
				decks.Near(t, fmt.Sprint(c.edition, c.kind, ground, period), o.Number("a", c.kind, "khc0"), c.plateaus[ground], 0.005)
			}
		}
	}
}

func TestShearOfACircleIsThatOfItsSquare(t *testing.T) {
	// Of twelve bars, five are in tension and three in the tension quarter.
	o := decks.Solve(t, `
sections: {s: {type: rc, diameter: 1, cover: 0.1, fc: 30 MPa, bars: {size: 40 mm, count: 12}, hoops: {size: 20 mm, spacing: 0.1, fy: SD490}, height: 5}}
analyses: {a: {type: ductility-method, edition: 2002, ground: I, section: s, weight: 1000, pier_weight: 0}}`)
	b := math.Sqrt(math.Pi / 4)
	d := b/2 + 0.4*(1+math.Sqrt(3))/3
	steel := 100 * 5 * math.Pi * 4e-4 / (b * d)
	decks.Near(t, "Ps", o.Number("a", "type-1", "Ps"), 0.6*(1.2+0.6*(steel-0.5))*370*b*d+2*math.Pi*1e-4*345e3*d/1.15/0.1, 1e-8)
	decks.Mentions(t, o.Warnings, "no compression")
}

func TestFrameCapacityComesFromThePushover(t *testing.T) {
	deck := takedaPier + `
analyses:
  push: {type: pushover, direction: ux, control: top, to: [%g], step: 0.0001, until: ultimate}
  a: {type: ductility-method, edition: 2002, ground: I, period: 0.5, weight: 1000, pier_weight: 0, height: 10, type-2: {pushover: push}, piers: {elements: pier, shear: %s}}
  b: {type: capacity-design, pushover: push, overstrength: 1.25, amplification: 1.2, members: {elements: pier, shear_strength: 700}}`
	o := decks.Solve(t, fmt.Sprintf(deck, 0.2, "[450, 450, 450]"))
	yield, ultimate := 1.1*(0.01+400*1000/3e7), 0.1+440*1000/3e7
	decks.Near(t, "μa", o.Number("a", "type-2", "allowable_ductility"), 1+(ultimate-yield)/(1.5*yield), 1e-5)
	decks.Near(t, "required shear", o.Number("b", "member pier", "required_shear"), 660, 1e-3)
	decks.Near(t, "required moment", o.Number("b", "member pier", "required_moment"), 6600, 1e-3)
	decks.Mentions(t, o.Report, "595 kN", "FAIL")
	o = decks.Solve(t, fmt.Sprintf(deck, 0.2, "[200, 200, 220]"))
	o.Word("shear", "a", "type-2", "failure_mode")
	decks.Near(t, "Pa", o.Number("a", "type-2", "Pa"), 200, 1e-3)
	decks.Mentions(t, decks.Try(t, fmt.Sprintf(deck, 0.001, "[1, 1, 1]")).Fails("push further", "nothing yields").Report, "NOT CHECKED")
}

// A simple girder of 20 m under 100 kN/m has no moment at its ends, and w·L²/8 between them.
func TestProtectedMemberIsSizedForTheMomentBetweenItsEnds(t *testing.T) {
	o := decks.Solve(t, `
dimension: 2
nodes: {a: [0, 0], b: [20, 0]}
supports: {a: [uy], b: [uy]}
elements:
  fuse: {type: spring, nodes: [a], ux: {type: bilinear, k: 1.0e+4, fy: 100, ratio: 0}}
  girder: {type: beam, nodes: [a, b], section: {E: 3.0e+7, A: 4, Iz: 2, weight: 100}}
analyses:
  dead: {type: static, load: dead}
  push: {type: pushover, after: dead, direction: ux, control: a, to: 0.05, step: 0.01}
  b: {type: capacity-design, pushover: push, overstrength: 1.25, amplification: 1.2, members: {elements: girder}}`)
	decks.Near(t, "moment", o.Number("b", "member girder", "moment"), 5000, 1e-8)
}
