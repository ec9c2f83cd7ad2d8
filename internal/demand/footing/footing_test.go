package footing

import (
	"fmt"
	"math"
	"math/rand"
	"slices"
	"strings"
	"testing"

	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/input/soil"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/sheet"
)

func read(t testing.TB, text string) Foundation {
	t.Helper()
	doc := syntax.NewDocument("site.yaml", []byte(text))
	fields := doc.Parse([]byte(text)).Fields()
	doc.ReadUnits(fields.Optional("units"))
	f := Foundation{Units: doc.Units}
	if log, ok := soil.ReadBoring(fields.Optional("boring")); ok {
		f.Log = &log
	}
	if base := fields.Optional("foundation"); base.Present() {
		f.Base, _ = soil.ReadFoundation(base)
	}
	f.Strength = soil.ReadStrength(fields.Optional("strength"), f.Base)
	if doc.Err() != nil {
		t.Fatal(doc.Err())
	}
	return f
}

func near(t *testing.T, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance*math.Abs(want)) {
		t.Errorf("%s is %.8g, want %.8g", what, got, want)
	}
}

func along(vertical, shear, moment float64) Load {
	return Load{vertical, [2]float64{shear, 0}, [2]float64{moment, 0}}
}

// work shows a rule, and sees that the sheet ends with its usage.
func work(t *testing.T, r Rule, l Load) *sheet.Sheet {
	t.Helper()
	s := sheet.New("kN", "m")
	step := s.Step("", "")
	r.Show(s, l)
	last := step.Rows[len(step.Rows)-1]
	if s.Err() != nil || last.Symbol != "u" || math.Abs(last.Result-r.Usage(l)) > 1e-9*r.Usage(l) {
		t.Fatalf("%v; the usage is %g\n%s", s.Err(), r.Usage(l), s.Markdown(sheet.English))
	}
	return s
}

func TestWholeCapacities(t *testing.T) {
	f := read(t, "strength: {shear: [1000, 2000]}")
	load := Load{Shear: [2]float64{600, -1600}}
	near(t, "Level 2", work(t, f.Rule(Shear, false), load).Value("u"), 1, 1e-12)
	near(t, "Level 1", work(t, f.Rule(Shear, true), load).Value("u"), 1.2, 1e-12)
	if r := f.Rule(Moment, false); r.Usage != nil || r.Lacking != "strength.moment" {
		t.Errorf("a moment with no capacity lacks %q", r.Lacking)
	}
	f = read(t, sample+"strength: {shear: 9000, moment: 5e+4, liquefied: {moment: 2e+4}}")
	f.Log.Reduced = true
	near(t, "liquefied", work(t, f.Rule(Moment, false), along(0, 0, 1e4)).Value("u"), 0.5, 1e-12)
	if !slices.Equal(f.Checks(), []Check{Shear, Moment}) || f.Rule(Shear, false).Lacking != "strength.liquefied.shear" {
		t.Error("a capacity in sound ground served in liquefied ground")
	}
}

func TestWhatIsUnknownNamesItsKey(t *testing.T) {
	const speedOnly = "boring: {layers: [{soil: sand, thickness: 40, Vs: 200, unit_weight: 18}]}\n"
	for _, c := range []struct {
		text    string
		check   Check
		lacking string
		bounded bool
	}{
		{sample, Push, "boring ≥ 28.6 m", true},
		{sample, Pull, "strength.pile.bars", true},
		{sample, PileBending, "strength.pile.bars", false},
		{sample, PileShear, "strength.pile.bars", false},
		{sample, LateralReaction, "strength.pile.bars", false},
		{strings.Replace(sample, "method: cast-in-place", "axial: [0.03, 0]", 1), Push, "strength.pile.push", true},
		{strings.Replace(sample, "E: 2.5e+7", "E: 2e+8, A: 0.05, I: 0.009", 1), PileBending, "strength.pile.fy", false},
		{speedOnly + bored, Push, "N", false},
		{speedOnly + pad, Bearing, "strength.bearing", false},
		{speedOnly + pad, Sliding, "strength.friction", false},
	} {
		if r := read(t, c.text).Rule(c.check, false); r.Lacking != c.lacking || (r.Usage != nil) != c.bounded {
			t.Errorf("%s lacks %q, want %q", c.check.Name()[0], r.Lacking, c.lacking)
		}
	}
}

func TestLiquefactionUndermines(t *testing.T) {
	const log = `boring: {water_table: 1, layers: [{soil: clay, thickness: 4, N: 8, unit_weight: 17},
  {soil: sand, thickness: 4, N: 8, unit_weight: 18}, {soil: sand, thickness: 30, N: 50, unit_weight: 20}]}
`
	piled := log + bored
	for _, c := range []struct {
		text                            string
		assessed, liquefies, undermined bool
	}{
		{log + pad, true, true, true},
		{piled, true, true, false},
		{strings.Replace(piled, "length: 25", "length: 7", 1), true, true, true},
		{strings.Replace(log, "4, N: 8, unit_weight: 18", "4, N: 40, unit_weight: 18", 1) + pad, true, false, false},
		{strings.Replace(log, "water_table: 1", "water_table: 11", 1) + pad, false, false, false},
	} {
		f, s := read(t, c.text), sheet.New("kN", "m")
		step := s.Step("", "")
		r := Liquefaction(s, *f.Log, f.Base, Shaking{jra.TypeII, 2012, 2, 1})
		if r.Assessed != c.assessed || r.Liquefies != c.liquefies || r.Undermined != c.undermined || (step.Table != nil) != c.assessed {
			t.Errorf("%s gives %+v", c.text, r)
		}
		if s.Err() != nil || r.Assessed && (s.Value("FL") <= 1) != c.liquefies {
			t.Errorf("%v\n%s", s.Err(), s.Markdown(sheet.English))
		}
	}
}

// randomSite writes every quantity with its unit. Its blow counts are multiplied by a factor.
func randomSite(seed int64, weakening float64) string {
	r := rand.New(rand.NewSource(seed))
	between := func(low, high float64) float64 { return low + (high-low)*r.Float64() }
	text := fmt.Sprintf("boring:\n  water_table: %g m\n  design_surface: %g m\n  layers:\n", between(0.1, 8), between(0.1, 2))
	for range 4 {
		text += fmt.Sprintf("  - {soil: %s, thickness: %g m, N: %g, unit_weight: %g kN/m3}\n",
			soil.Soils[r.Intn(2)], between(2, 9), weakening*between(2, 55), between(15, 20))
	}
	text += "  - {soil: soft-rock, thickness: 60 m, Vs: 500 m/s, unit_weight: 21 kN/m3}\n"
	switch seed % 4 {
	case 0:
		return text + fmt.Sprintf("foundation: {type: spread, depth: %g m, size: [%g m, %g m]}", between(2, 6), between(4, 12), between(4, 12))
	case 1:
		return text + fmt.Sprintf("foundation: {type: spread, depth: %g m, diameter: %g m}", between(2, 6), between(4, 12))
	}
	text += fmt.Sprintf("foundation: {type: piles, method: %s, head: %s, depth: %g m, length: %g m, x: [-3 m, 0, 3 m], z: [-4 m, 1 m, 3 m], ",
		jra.PileFactors.Value[r.Intn(6)].Name, []string{"fixed", "pinned"}[r.Intn(2)], between(-2, 4), between(12, 35))
	if seed%4 == 2 {
		return text + "diameter: 0.8 m, E: 200 GPa, A: 0.03 m2, I: 0.0023 m4}\nstrength: {pile: {fy: 315 MPa}}"
	}
	if seed%12 != 3 { // A section takes a while to analyse.
		return text + "diameter: 1 m, E: 25 GPa}\nstrength: {pile: {pull: 2 MN, moment: 1500 kN m, shear: 900 kN, tip: 4 MPa}}"
	}
	return text + "diameter: 1.2 m, E: 25 GPa}\n" + cage
}

// randomLoad may lift the foundation, or lie far outside it.
func randomLoad(r *rand.Rand) Load {
	size := math.Pow(10, 1+4*r.Float64())
	return Load{
		Vertical: 25000*r.Float64() - 3000,
		Shear:    [2]float64{size * r.NormFloat64(), size * r.NormFloat64() * float64(r.Intn(2))},
		Moment:   [2]float64{10 * size * r.NormFloat64(), 10 * size * r.NormFloat64() * float64(r.Intn(2))},
	}
}

func (l Load) times(vertical, shear, moment float64) Load {
	return Load{
		vertical * l.Vertical, [2]float64{shear * l.Shear[0], shear * l.Shear[1]}, [2]float64{moment * l.Moment[0], moment * l.Moment[1]},
	}
}

func liquefied(f Foundation) Foundation {
	log := f.Log.Liquefied(jra.TypeII, 0.7)
	f.Log = &log
	return f
}

func TestUsageRisesWithTheLoadInAnyUnits(t *testing.T) {
	r := rand.New(rand.NewSource(1))
	for seed := range int64(48) {
		text, level1 := randomSite(seed, 1), seed%3 == 0
		f, other := read(t, text), read(t, "units: {force: N, length: mm}\n"+text)
		if seed%5 < 2 {
			f, other = liquefied(f), liquefied(other)
		}
		for _, c := range f.Checks() {
			rule, same, name := f.Rule(c, level1), other.Rule(c, level1), fmt.Sprint(c.Name()[0], " of site ", seed)
			if rule.Lacking != "" {
				t.Fatalf("%s lacks %s", name, rule.Lacking)
			}
			for range 12 {
				load := randomLoad(r)
				usage := rule.Usage(load)
				work(t, rule, load)
				near(t, name+" in other units", work(t, same, load.times(1e3, 1e3, 1e6)).Value("u"), usage, 1e-6)
				if !(rule.Usage(load.times(1, 1.05, 1.05)) >= usage) {
					t.Errorf("%s falls under more than %+v", name, load)
				}
			}
		}
	}
}

// The share of a pile in the load changes with the ground, so piles are given a load that they share equally.
func TestWeakerGroundNeverLowersAUsage(t *testing.T) {
	r := rand.New(rand.NewSource(2))
	for seed := range int64(48) {
		f := read(t, randomSite(seed, 1))
		for _, weaker := range []Foundation{read(t, randomSite(seed, 0.3+0.7*r.Float64())), liquefied(f)} {
			for _, c := range f.Checks() {
				if c == PileBending || c == PileShear {
					continue
				}
				strong, weak := f.Rule(c, seed%3 == 0), weaker.Rule(c, seed%3 == 0)
				for range 20 {
					load := randomLoad(r)
					if c == Push || c == Pull {
						load = load.times(r.NormFloat64(), 0, 0)
					}
					if !(weak.Usage(load) >= strong.Usage(load)*(1-1e-9)) {
						t.Fatalf("%s of site %d falls from %g to %g", c.Name()[0], seed, strong.Usage(load), weak.Usage(load))
					}
				}
			}
		}
	}
}

func BenchmarkUsage(b *testing.B) {
	for _, seed := range []int64{0, 3} {
		f := liquefied(read(b, randomSite(seed, 1)))
		for _, c := range f.Checks() {
			usage, load := f.Rule(c, false).Usage, Load{12000, [2]float64{2000, 900}, [2]float64{15000, 8000}}
			b.Run(c.Name()[0], func(b *testing.B) {
				b.ReportAllocs()
				for b.Loop() {
					usage(load)
				}
			})
		}
	}
}
