package run

import (
	"fmt"
	"math"
	"math/rand"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/quick"

	"github.com/taishin-fem/taishin/models"
)

const gravity = 9.80665

// calculation runs a deck of one analysis, named a.
func calculation(t *testing.T, body string) outcome {
	t.Helper()
	return solve(t, "analyses:\n  a: "+body)
}

func (o outcome) word(want string, path ...string) {
	o.t.Helper()
	if got := o.figure(append([]string{"analyses"}, path...)...); got != want {
		o.t.Errorf("%v is %v, want %s", path, got, want)
	}
}

func TestDesignExamplesWriteSheetsInBothLanguages(t *testing.T) {
	for name, analysis := range map[string]string{
		"site-and-period": "piles", "seismic-coefficient": "strait", "force-based": "equal-energy", "ductility-method": "pier",
		"verification": "performance", "cable-stayed-model": "estimate",
	} {
		o := solve(t, exampleDeck(t, name))
		mentions(t, readText(t, filepath.Join(o.out, analysis, "sheet.md")), "| formula | values put in | result |")
		mentions(t, readText(t, filepath.Join(o.out, analysis, "sheet-ja.md")), "| 算定式 | 代入値 | 結果 |")
		if strings.Contains(o.report, "FAIL") {
			t.Errorf("%s fails a check:\n%s", name, o.report)
		}
	}
}

func TestSiteOnABorderTakesTheLargerFactors(t *testing.T) {
	o := calculation(t, "{type: site, zone: [A2, B1], boring: {layers: [{soil: clay, thickness: 20, N: 8}, {soil: sand, thickness: 3, N: 60}]}}")
	near(t, "Type I", o.number("a", "zone_type_1"), 1.2, 0)
	near(t, "Type II", o.number("a", "zone_type_2"), 1, 0)
	near(t, "TG", o.number("a", "ground_period"), 4*20./200, 1e-9)
	o.word("II", "a", "ground_type")
	mentions(t, o.warnings, "layer 2", "1 to 50")
	o = calculation(t, "{type: site, moduli: normal, boring: {layers: [{soil: sand, thickness: 9, N: 3}]}, foundation: {type: spread, depth: 1, diameter: 4.8}}")
	near(t, "round footing", o.number("a", "Arr"), 2800*3/0.3/8*math.Pi*math.Pow(4.8, 4)/64, 1e-8)
	mentions(t, o.warnings, "no ground type")
}

func TestColumnPeriodFollowsACantileverOnSprings(t *testing.T) {
	o := calculation(t, "{type: column-period, weight: 1000, pier_weight: 0, height: 10, yield: [0.02, 600], springs: {Ass: 1.0e+5, Arr: 1.0e+7}}")
	near(t, "period", o.number("a", "period"), 2.01*math.Sqrt(1000*(0.02/600+1/1e5+100/1e7)), 1e-8)
	o = calculation(t, "{type: column-period, shape: portal, weight: 1000, pier_weight: 500, height: 10, EI: 1.0e+7}")
	near(t, "portal", o.number("a", "sway"), 1150*1000/3e7, 1e-8)
}

const takedaPier = `
dimension: 2
nodes: {ground: [0, 0], base: [0, 0], top: [0, 10]}
supports: {ground: fixed}
weights: {top: 1000}
elements:
  hinge: {type: spring, nodes: [ground, base], ux: rigid, uy: rigid, rz: {type: takeda, crack: [1.0e-4, 1000], yield: [1.0e-3, 4000], ultimate: [0.01, 4400]}}
  pier: {type: beam, nodes: [base, top], section: {E: 1.0e+7, A: 5, Iz: 1}}
`

func TestFramePeriodOfOneMassAtEitherStiffness(t *testing.T) {
	o := solve(t, takedaPier+"analyses: {initial: {type: frame-period}, yield: {type: frame-period, stiffness: yield}}")
	for name, hinge := range map[string]float64{"initial": 1e7, "yield": 4e6} {
		sway := 1000 * (1000/3e7 + 100/hinge)
		near(t, name, o.number(name, "period"), 2.01*math.Sqrt(sway), 1e-6)
		near(t, name+" eigenvalue", o.number(name, "eigen_period"), 2*math.Pi*math.Sqrt(sway/gravity), 1e-6)
	}
	beam := strings.Replace(takedaPier, "Iz: 1}", "bending_z: {type: takeda, crack: [1.0e-5, 500], yield: [1.0e-3, 5000], ultimate: [0.01, 5500]}}", 1)
	near(t, "nonlinear beam", solve(t, beam+"analyses: {a: {type: frame-period, stiffness: yield}}").number("a", "sway"), 1000*(1000/15e6+100/4e6), 1e-6)
}

func TestBearingThatDepartsFromTheTableIsNamed(t *testing.T) {
	o := solve(t, takedaPier+"analyses: {a: {type: bearing-restraints, fixed: hinge}}")
	mentions(t, o.warnings, `"hinge" has rz spring`)
	o.word("free", "a", "movable", "ux")
}

func TestCoefficientsOf1972(t *testing.T) {
	for keys, want := range map[string]float64{
		"zone: B, ground: 3":                                     0.19, // 0.187
		"zone: A, ground: 2, importance: 1.125":                  0.23, // a half goes up
		"zone: C, ground: 1, importance: 0.7":                    0.1,
		"zone: A, ground: 2, class: 2, period: 0.49":             0.16,
		"zone: A, ground: 2, period: 0.5":                        0.25,
		"zone: A, ground: 4, period: 4":                          0.15, // 0.24 × 2.5/4
		"zone: C, ground: 1, class: 2, period: 9":                0.05,
		"zone: A, strata: {alluvium: 0, diluvium: 9}":            0.18,
		"zone: A, strata: {alluvium: 0, diluvium: 10}":           0.2,
		"zone: A, strata: {alluvium: 20, diluvium: 0, soft: 5}":  0.24,
		"zone: A, strata: {alluvium: 24, diluvium: 0, soft: 4.}": 0.22,
	} {
		near(t, keys, calculation(t, "{type: seismic-coefficient, "+keys+"}").number("a", "coefficient"), want, 1e-12)
	}
	pier := func(keys string) outcome {
		return calculation(t, "{type: seismic-coefficient, zone: A, ground: 2, pier: {pier_weight: 1000, EI: 1.0e+8, height: 30, "+keys+"}}")
	}
	cantilever := 2 * math.Pi * math.Sqrt(800/gravity/(3e8/27000))
	near(t, "4.6", pier("weight: 500").number("a", "period"), cantilever, 1e-8)
	near(t, "4.5", pier("system: continuous-along").number("a", "period"), math.Pi/8*math.Sqrt(0.27/gravity), 1e-8)
	steel := pier("weight: 500, system: continuous-across, material: steel, slenderness: 60")
	near(t, "4.4", steel.number("a", "period"), cantilever/math.Sqrt(1.5), 1e-8)
	mentions(t, steel.warnings, "4.5", "0 to 50")
	// About a point 10 m down: 40²·500 + (40³ - 10³)/90·1000 + 25·9000, on 1e4·(5·15³/36 + 25·25 + 50).
	caisson := pier("weight: 500, caisson: {weight: 9000, length: 15, width: 5, area: 25, inertia: 50, kH: 1.0e+4, kV: 1.0e+4, kS: 1.0e+4}")
	near(t, "4.7", caisson.number("a", "caisson_period"), 2*math.Pi*math.Sqrt(1725000/gravity/11437500), 1e-8)
	mentions(t, calculation(t, "{type: seismic-coefficient, zone: A, ground: 2, height: 30}").warnings, "0 to 25 m")
}

func TestHonshuShikokuAndErection(t *testing.T) {
	o := solve(t, `
motions: {m: {file: m.csv}}
analyses:
  a: {type: honshu-shikoku, curve: [[1, 0.3], [3, 0.1]], period: 2, acceleration: 270 gal, higher_modes: 1.1, uniform: 0.9, orthogonal: 0.5, experience: 2, motions: m}
  far: {type: honshu-shikoku, curve: [[1, 0.3], [3, 0.1]], period: 4}
  b: {type: erection, coefficient: a, stages: {one: {share: half, weight: 100}, two: {share: temporary}, three: {share: none}}}
`, "m.csv", record(0.01, 100, func(t float64) float64 { return t }))
	near(t, "KD", o.number("a", "coefficient"), 0.2*1.5*0.99, 1e-8)
	near(t, "scale", o.number("a", "motion m", "scale"), 2.7, 1e-8)
	near(t, "load", o.number("b", "stage one", "force"), 14.85, 1e-8)
	near(t, "temporary", o.number("b", "stage two", "coefficient"), 0.1, 0)
	near(t, "none", o.number("b", "stage three", "coefficient"), 0, 0)
	mentions(t, o.warnings, "peak: 270 gal", "1 to 3")
}

func TestWaterKeepsItsMassAndItsCentre(t *testing.T) {
	property := func(a, b uint16) bool {
		depth, middle := 3+float64(a%170)/10, 1+float64(b%180)/10
		deck, err := models.Parse("deck", fmt.Appendf(nil, `
dimension: 3
nodes: {a: [0, 0, 0], b: [0, %g, 0], c: [0, 20, 0]}
supports: {a: fixed}
sections: {s: {E: 1, A: 1, Iz: 1, Iy: 1, G: 1, J: 1}}
elements: {p1: {type: beam, nodes: [a, b], section: s}, p2: {type: beam, nodes: [c, b], section: s}}
water: {w: {elements: p*, bed: 0, surface: %g, size: [2, 5], unit_weight: 9.80665}}
analyses: {w: {type: added-mass, water: w}}`, middle, depth))
		if err != nil {
			t.Fatal(err)
		}
		var along, across, moment, vertical float64
		for _, n := range deck.Structure.Model().Nodes {
			along, across, moment, vertical = along+n.Mass[0], across+n.Mass[2], moment+n.Mass[0]*n.At.Y, vertical+n.Mass[1]+n.Weight
		}
		near(t, "along x", along, 0.75*depth*25*(1-5/depth/4), 1e-12)
		near(t, "along z", across, 0.75*depth*4*(1-2/depth/4), 1e-12)
		near(t, "centre", moment/along, 3*depth/7, 1e-12)
		return vertical == 0 && !t.Failed()
	}
	if err := quick.Check(property, &quick.Config{Rand: rand.New(rand.NewSource(1)), MaxCount: 30}); err != nil {
		t.Error(err)
	}
	wide := calculation(t, "{type: added-mass, water: {bed: 0, surface: 2, size: [6, 10]}}")
	near(t, "b/d of 3", wide.number("a", "uz", "beta"), 0.6*0.4, 1e-8)
	mentions(t, wide.warnings, "0 to 4")
}

func TestForceBasedDesign(t *testing.T) {
	o := solve(t, takedaPier+`
analyses:
  push: {type: pushover, direction: ux, control: top, to: [0.2], step: 0.01}
  a: {type: force-based, weight: 980.665, period: 1, damping: by-period, spectrum: [[0, 9], [2, 9]], ductility: 5, pushover: push}
  b: {type: force-based, weight: 980.665, period: 1, spectrum: [[0, 9], [2, 9]], ductility: 5, rule: equal-displacement}`)
	near(t, "equal energy", o.number("a", "demand"), 100*9*4./3/3, 1e-8)
	near(t, "capacity", o.number("a", "capacity"), 440, 1e-6)
	near(t, "equal displacement", o.number("b", "demand"), 180, 1e-8)
}

func TestDuctilityMethodByHand(t *testing.T) {
	pier := func(edition, shear string) outcome {
		return calculation(t, "{type: ductility-method, edition: "+edition+", ground: II, period: 0.8, weight: 5000, pier_weight: 2000, height: 10, shear: "+
			shear+", type-2: {yield: [0.04, 4000], ultimate: 0.26515}}")
	}
	o := pier("2002", "[4000, 4000, 4500]")
	for key, want := range map[string]float64{"allowable_ductility": 4.7525, "cs": 0.3429, "khc": 0.6, "response_ductility": 3.9453, "residual_displacement": 0.0707} {
		near(t, key, o.number("a", "type-2", key), want, 5e-4)
	}
	mentions(t, o.report, "2 checks, all passed")
	near(t, "2012", pier("2012", "[4000, 4000, 4500]").number("a", "type-2", "allowable_ductility"), 0.26515/0.048, 1e-8)
	near(t, "2017", pier("2017", "[4000, 4000, 4500]").table("a/checks").column("limit")[0], 0.845*0.26515, 1e-7)
	o = pier("2002", "[3000, 3900, 4500]")
	o.word("shear after flexural yield", "a", "type-2", "failure_mode")
	near(t, "khc", o.number("a", "type-2", "khc"), 1.75, 0)
	o = pier("2002", "[3000, 3200, 3500]")
	near(t, "Pa", o.number("a", "type-2", "Pa"), 3500, 0)
	near(t, "W", o.number("a", "type-2", "weight"), 7000, 0)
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
				near(t, fmt.Sprint(c.edition, c.kind, ground, period), o.number("a", c.kind, "khc0"), c.plateaus[ground], 0.005)
			}
		}
	}
}

// wallPier is in a deck's own units: a force of 1 kN is force, and a length of 1 m is length.
func wallPier(units string, force, length float64) string {
	return fmt.Sprintf(`
units: %[1]s
sections:
  s: {type: rc, depth: 2200 mm, width: 4000 mm, cover: 200 mm, fc: 24 MPa, bars: {size: 40 mm, count: [30, 2]},
      hoops: {size: 20 mm, spacing: 150 mm, length: 900 mm}, axial: %[2]g, height: 10 m}
analyses:
  a: {type: ductility-method, edition: 2002, ground: II, section: s, weight: %[2]g, pier_weight: 0}
  site:
    type: site
    boring: {layers: [{soil: clay, thickness: %[3]g, N: 8, unit_weight: %[4]g}, {soil: sand, thickness: %[3]g, N: 50, unit_weight: %[4]g}]}
    foundation: {type: piles, method: driven, depth: 0, length: %[3]g, diameter: %[5]g, E: %[6]g, x: [-%[5]g, %[5]g], z: 0}
  design: {type: displacement-based, weight: %[2]g, axial: %[2]g, height: %[3]g, drift: 0.02, spectrum: jra-type-1-I, diameter: 4 m,
    fc: 24 MPa, fy: SD345, cover: 100 mm, bar: D51, hoop: D22}
  cable: {type: cable-stayed, main_span: %[7]g, side_span: %[8]g, spectrum: jra-type-1-II, girder: {E: %[6]g, I: %[9]g, weight: %[10]g},
    tower: {E: %[6]g, I: %[9]g, weight: %[10]g, height: %[8]g, stay_range: %[3]g, shafts: 4}}`,
		units, 6000*force, 20*length, 18*force/math.Pow(length, 3), length, 2.5e7*force/length/length, 150*length, 60*length, 3*math.Pow(length, 4), 100*force/length)
}

func TestDesignIsTheSameInAnyUnits(t *testing.T) {
	const kip, inch = 1 / 4.4482216152605, 1 / 0.0254
	metric, imperial := solve(t, wallPier("{force: kN, length: m}", 1, 1)), solve(t, wallPier("{force: kip, length: in}", kip, inch))
	// d = 2 m, so ce = 0.85; 30 bars give pt = 0.4712, so cpt = 1.1712; four cells have five legs.
	near(t, "Ps", metric.number("a", "type-2", "Ps"), 0.8*0.85*1.171239*350*4*2+5*math.Pi*1e-4*345e3*2/1.15/0.15, 1e-6)
	for path, factor := range map[string]float64{
		"a/type-1/Ps": kip, "a/type-2/period": 1, "a/type-2/residual_displacement": inch, "site/ground_period": 1, "site/Ass": kip / inch, "site/Arr": kip * inch,
		"design/bars": 1, "design/hoop_ratio": 1, "design/hoop_spacing": inch, "design/Mn": kip * inch, "cable/alpha": 1, "cable/moment": kip * inch,
	} {
		keys := strings.Split(path, "/")
		near(t, path, imperial.number(keys...), factor*metric.number(keys...), 1e-6)
	}
}

func TestShearOfACircleIsThatOfItsSquare(t *testing.T) {
	// Of twelve bars, five are in tension and three in the tension quarter.
	o := solve(t, `
sections: {s: {type: rc, diameter: 1, cover: 0.1, fc: 30 MPa, bars: {size: 40 mm, count: 12}, hoops: {size: 20 mm, spacing: 0.1, fy: SD490}, height: 5}}
analyses: {a: {type: ductility-method, edition: 2002, ground: I, section: s, weight: 1000, pier_weight: 0}}`)
	b := math.Sqrt(math.Pi / 4)
	d := b/2 + 0.4*(1+math.Sqrt(3))/3
	steel := 100 * 5 * math.Pi * 4e-4 / (b * d)
	near(t, "Ps", o.number("a", "type-1", "Ps"), 0.6*(1.2+0.6*(steel-0.5))*370*b*d+2*math.Pi*1e-4*345e3*d/1.15/0.1, 1e-8)
	mentions(t, o.warnings, "no compression")
}

func TestFrameCapacityComesFromThePushover(t *testing.T) {
	deck := takedaPier + `
analyses:
  push: {type: pushover, direction: ux, control: top, to: [%g], step: 0.0001, until: ultimate}
  a: {type: ductility-method, edition: 2002, ground: I, period: 0.5, weight: 1000, pier_weight: 0, height: 10, type-2: {pushover: push}, piers: {elements: pier, shear: %s}}
  b: {type: capacity-design, pushover: push, overstrength: 1.25, amplification: 1.2, members: {elements: pier, shear_strength: 700}}`
	o := solve(t, fmt.Sprintf(deck, 0.2, "[450, 450, 450]"))
	yield, ultimate := 1.1*(0.01+400*1000/3e7), 0.1+440*1000/3e7
	near(t, "μa", o.number("a", "type-2", "allowable_ductility"), 1+(ultimate-yield)/(1.5*yield), 1e-5)
	near(t, "required shear", o.number("b", "member pier", "required_shear"), 660, 1e-3)
	near(t, "required moment", o.number("b", "member pier", "required_moment"), 6600, 1e-3)
	mentions(t, o.report, "595 kN", "FAIL")
	o = solve(t, fmt.Sprintf(deck, 0.2, "[200, 200, 220]"))
	o.word("shear", "a", "type-2", "failure_mode")
	near(t, "Pa", o.number("a", "type-2", "Pa"), 200, 1e-3)
	mentions(t, try(t, fmt.Sprintf(deck, 0.001, "[1, 1, 1]")).fails("push further", "nothing yields").report, "NOT CHECKED")
}

func TestDisplacementBasedDesignMeetsItsSpectrum(t *testing.T) {
	deck := "{type: displacement-based, weight: 9806.65, axial: 3000, height: 10, displacement: 0.25, diameter: [1, 2.2], fc: 24 MPa, fy: SD345, cover: 0.1, bar: D38, hoop: D19, " +
		"displacements: [{damping: 0.05, rows: [[0, 0], [4, 0.8]]}, {damping: 0.3, rows: [[0, 0], [4, 0.4]]}]}"
	o := calculation(t, deck)
	near(t, "diameter", o.number("a", "diameter"), 2.2, 0)
	near(t, "period", o.number("a", "period"), 0.25/(0.2-0.4*(o.number("a", "damping")-0.05)), 1e-7)
	near(t, "convergence", o.number("a", "yield_displacement"), 0.25/o.number("a", "ductility"), 0.05)
	fewer := (o.number("a", "bars") - 4) * math.Pow(0.0381/2.2, 2)
	weaker := calculation(t, strings.Replace(deck, "[1, 2.2]", fmt.Sprintf("2.2, steel_ratio: %g", fewer), 1))
	if moment := o.number("a", "Md"); o.number("a", "Mn") < moment || weaker.number("a", "Mn") >= moment {
		t.Errorf("the bars are not the fewest that give %g:\n%s", moment, o.report)
	}
	try(t, "analyses:\n  a: "+strings.Replace(deck, "[1, 2.2]", "1", 1)).fails("diameter of 1 m", "enlarge")
	try(t, "analyses:\n  a: "+strings.Replace(deck, "displacement: 0.25", "displacement: 0.9", 1)).fails("does not reach the target")
}

func TestEnergyMethodsAgreeWithTheEngine(t *testing.T) {
	o := solve(t, `
dimension: 2
nodes: {one: [0, 0], pier: [1, 0], girder: [1, 0]}
weights: {one: 980.665, pier: 300, girder: 980.665}
supports: {one: [uy, rz], pier: [uy, rz], girder: [uy, rz]}
laws: {plastic: {type: bilinear, k: 10000, fy: 200, ratio: 0}, rubber: {type: bilinear, k: 6000, fy: 100, ratio: 0.2}}
elements:
  one: {type: spring, nodes: [one], ux: plastic, damping: 0.02}
  pier: {type: spring, nodes: [pier], ux: {type: clough, yield: [0.01, 300], ultimate: [1, 300]}, damping: 0.02}
  bearing: {type: spring, nodes: [pier, girder], ux: rubber}
motions: {m: {file: m.csv}}
analyses:
  quake: {type: history, motion: {ux: m}, dt: 0.001, damping: {type: strain-energy, count: 3}}
  one: {type: energy-based, weight: 980.665, law: plastic, motion: m, kind: type-1}
  two: {type: energy-isolated, weight: 980.665, pier_weight: 300, bearing: rubber, pier_yield: 300, pier_stiffness: 30000, motion: m, kind: type-2}
  given: {type: energy-based, weight: 980.665, law: rubber, velocity: 2, alpha: 2}
  calm: {type: energy-isolated, weight: 880.665, pier_weight: 100, bearing: rubber, pier_yield: 300, velocity: 1, alpha: 2}
  modes: {type: modal, count: 1}
`, "m.csv", pulses)
	peak := func(name string) float64 { return o.table("quake/ductility").where("element", name).last("peak") }
	near(t, "one mass", o.number("one", "history_displacement"), peak("one"), 0.01)
	near(t, "bearing", o.number("two", "history_bearing_displacement"), peak("bearing"), 0.01)
	near(t, "pier", o.number("two", "history_pier_displacement"), peak("pier"), 0.01)
	near(t, "period", o.number("two", "period"), o.table("modes/modes").last("period"), 1e-7)
	near(t, "input energy", o.number("one", "energy")+1280.665/gravity*math.Pow(o.number("two", "two_mass_velocity"), 2)/2, o.number("quake", "energy", "input"), 0.01)
	near(t, "balance", o.number("given", "displacement"), 1./60+200./(2*4*80), 1e-8)
	near(t, "bearing alone", o.number("calm", "bearing_displacement"), 1./60+50./(2*4*80), 1e-8)
	o.word("elastic", "calm", "pier")
}

func TestTwoLevelPierOfLikeElasticLevels(t *testing.T) {
	// Like levels have the golden ratio in their modes. The curve is straight to yield, with EI = 1e6.
	o := calculation(t, `
    type: two-level-pier
    upper: &level {weight: 980.665, height: 10, ends: fixed, ductility: 1, bending: {crack: [0.001, 1000], yield: [0.003, 3000], ultimate: [0.03, 3300]}}
    lower: *level
    input: 0.1
    displacements: {damping: 0.02, rows: [[0.01, 0.05], [5, 0.05]]}
    coefficient: 0.24`)
	near(t, "stiffness", o.number("a", "upper", "stiffness"), 12e6/1000, 1e-8)
	near(t, "first period", o.number("a", "period_1"), 2*math.Pi*math.Phi/math.Sqrt(120), 1e-8)
	near(t, "second period", o.number("a", "period_2"), 2*math.Pi/math.Phi/math.Sqrt(120), 1e-8)
	near(t, "lower drift", o.number("a", "lower_response"), 0.05*math.Sqrt(0.6), 1e-8)
	near(t, "upper drift", o.number("a", "upper_response"), 0.05*math.Sqrt(0.4), 1e-8)
	near(t, "limit", o.number("a", "lower_limit"), 0.1/math.Sqrt(0.6), 1e-8)
}

func TestCableStayedLinksAndRanges(t *testing.T) {
	bridge := func(keys string, stayRange float64) outcome {
		return solve(t, fmt.Sprintf("units: {force: tf}\nanalyses: {a: {type: cable-stayed, main_span: 400, side_span: 160, spectrum: jra-type-1-II, %s"+
			"girder: {E: 2.1e+7, I: 1, weight: 20}, tower: {E: 2.1e+7, I: 2, weight: 5, height: 100, stay_range: %g, shafts: 4}}}", keys, stayRange))
	}
	stiffness := func(o outcome) float64 {
		return math.Pow(2*math.Pi*o.number("a", "frequency"), 2) * o.number("a", "mass")
	}
	near(t, "links", stiffness(bridge("links: {count: 2, tension: 500, length: 5}, ", 30))-stiffness(bridge("", 30)), 0.77*200, 1e-6)
	mentions(t, bridge("side_supports: intermediate, ", 40).warnings, "0.15 to 0.375")
	mentions(t, bridge("", 50).warnings, "0.15 to 0.45")
}

func TestVerificationJudgesTheMeanAndStrictFails(t *testing.T) {
	path := writeDeck(t, takedaPier+`
motions: {weak: {file: m.csv, scale: 0.5}, strong: {file: m.csv}}
analyses:
  weak: {type: history, motion: {ux: weak}}
  strong: {type: history, motion: {ux: strong}}
  a:
    type: verification
    motions: {small: {level: 1, analyses: weak}, large: {level: 2, kind: type-1, analyses: [weak, strong]}, rare: {level: 3, kind: type-2, analyses: strong}}
    ductility: {elements: hinge}
    residual: [{node: top, height: 10}, {node: top, limit: {large: 1}, yield_displacement: 0.02}]
    shear: {elements: pier, limit: {small: 1, large: 2000, rare: 3000}}
`, "m.csv", pulses)
	o := runFile(t, path, false).whole()
	mean := func(table, column string, where ...string) float64 {
		return (math.Abs(o.table("weak/"+table).where(where...).last(column)) + math.Abs(o.table("strong/"+table).where(where...).last(column))) / 2
	}
	checks := o.table("a/checks")
	alike(t, "limits", checks.column("limit"), 1, []float64{1, 1, 4, 0.1, 1, 2000, 8.5, 3000}, 1e-9)
	for i, want := range []float64{
		mean("ductility", "ductility"), mean("displacements", "residual", "node", "top", "freedom", "ux"),
		0.6 * (mean("displacements", "peak", "node", "top", "freedom", "ux") - 0.02), mean("forces", "peak", "element", "pier", "freedom", "uy"),
	} {
		near(t, checks.rows[2+i]["check"], checks.column("value")[2+i], want, 1e-6)
	}
	deck, err := models.Load(path)
	if err == nil {
		err = Deck(t.Context(), deck, Options{Out: t.TempDir(), Strict: true})
	}
	if err == nil || !regexp.MustCompile(`^\d of 8 checks FAILED$`).MatchString(err.Error()) || strings.Count(o.report, "Verdict") != 1 {
		t.Errorf("a strict run gave %v after:\n%s", err, o.report)
	}
}

func TestVerificationOfANonlinearBeamOnACoupledBearing(t *testing.T) {
	o := solve(t, `
dimension: 3
nodes: {base: [0, 0, 0], top: [0, 10, 0], girder: [0, 10, 0]}
supports: {base: fixed}
weights: {girder: 1000}
elements:
  pier: {type: beam, nodes: [base, top], section: {E: 1.0e+7, G: 4.0e+6, A: 5, Iy: 1, J: 1, bending_z: {type: takeda, yield: [2.0e-4, 2000], ultimate: [0.002, 3000]}}}
  bearing: {type: bearing, nodes: [top, girder], bearing: {type: sliding, K1: 20000, K2: 4000, friction: 0.1}, uy: 1.0e+7, rx: rigid, ry: rigid, rz: rigid}
motions: {m: {file: m.csv}}
analyses:
  dead: {type: static, load: dead}
  quake: {type: history, after: dead, motion: {ux: m, uz: m}}
  pier: {type: ductility-method, edition: 2002, ground: I, weight: 1000, pier_weight: 0, height: 10, shear: [500, 600, 700], type-2: {yield: [0.01, 200], ultimate: 0.1}}
  a:
    type: verification
    motions: {m: {level: 2, kind: type-2, analyses: quake}}
    ductility: {elements: pier}
    residual: {node: top, height: 10, yield_displacement: pier}
    shear: {elements: pier, freedom: uy, limit: pier}
    bearing_strain: {elements: bearing, thickness: 0.1}
`, "m.csv", pulses)
	checks, shifts := o.table("a/checks"), o.table("quake/ductility").where("element", "bearing").column("peak")
	alike(t, "limits", checks.column("limit"), 1, []float64{7, 0.1, 600, 2.5}, 1e-9)
	near(t, "ductility", checks.column("value")[0], slices.Max(o.table("quake/ductility").where("element", "pier").column("ductility")), 1e-7)
	near(t, "strain", checks.column("value")[3], shifts[0]/0.1, 1e-7)
}

func TestDesignFaultsNameTheirPlace(t *testing.T) {
	const log = "boring: {layers: [{soil: sand, thickness: 5, N: 50}]}"
	for body, want := range map[string]string{
		"{type: site}": "it needs a zone",
		"{type: site, boring: {layers: [{soil: clay, thickness: 5, N: 2}]}}":                    "does not reach the seismic base",
		"{type: site, " + log + ", foundation: {type: spread, depth: 1, diameter: 4}}":          "needs a unit_weight",
		"{type: site, " + log + ", foundation: {type: spread, depth: 6, diameter: 4}}":          "ends above the footing",
		"{type: column-period, weight: 1, pier_weight: 1, height: 1, EI: 1, footing_weight: 1}": "not used on a fixed base",
		"{type: frame-period}": "needs a structure",
		"{type: force-based, weight: 1, period: b, spectrum: jra-type-2-I, ductility: 2}": "no earlier analysis",
		"{type: capacity-design, overstrength: 0.9, height: 1, hinges: {nominal: 1}}":     "1 or more",
		"{type: ductility-method, edition: 2002, ground: I, weight: 1, pier_weight: 1}":   "it needs a section",
		"{type: energy-based, weight: 1, law: 5, velocity: 1, alpha: 1}":                  "needs a bilinear law",
		"{type: verification, motions: {}}":                                               "nothing to check",
		"{type: added-mass, water: {bed: 3, surface: 1, diameter: 1}}":                    "above the bed",
	} {
		try(t, "analyses:\n  a: "+body).fails("deck.yaml:2", want)
	}
	for kind := range strings.FieldsSeq(`column-period seismic-coefficient honshu-shikoku erection added-mass force-based ductility-method
		displacement-based energy-based energy-isolated capacity-design two-level-pier cable-stayed verification`) {
		try(t, "analyses:\n  a: {type: "+kind+"}").fails("deck.yaml:2", "it needs")
	}
}

// TestDamagedExamplesNeverPanic changes one value of an example, or drops one key.
func TestDamagedExamplesNeverPanic(t *testing.T) {
	pair := regexp.MustCompile(`[\w-]+: ([^\s,{}\[\]&*]+|\[[^\[\]]*\]|\{[^{}]*\})`)
	random := rand.New(rand.NewSource(1))
	for _, name := range []string{
		"site-and-period", "seismic-coefficient", "force-based", "ductility-method", "displacement-based", "energy-based",
		"capacity-design", "two-level-pier", "cable-stayed", "verification",
	} {
		deck := regexp.MustCompile(`\{seed:.*\}`).ReplaceAllLiteralString(exampleDeck(t, name), "{file: m.csv}")
		places := pair.FindAllStringSubmatchIndex(deck, -1)
		for range 25 {
			at := places[random.Intn(len(places))]
			damaged := deck[:at[0]] + strings.TrimPrefix(deck[at[1]:], ",")
			if i := random.Intn(14); i < 8 {
				damaged = deck[:at[2]] + []string{"0", "-1", "1e30", "1e-30", "x", "[]", "{}", ""}[i] + deck[at[3]:]
			}
			if o := try(t, damaged, "m.csv", record(0.01, 50, math.Sin)); strings.Contains(o.report, "NaN") || o.err != nil && strings.Contains(o.err.Error(), "cannot be evaluated") {
				t.Errorf("%v\n%s", o.err, damaged)
			}
		}
	}
}
