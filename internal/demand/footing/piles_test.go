package footing

import (
	"math"
	"math/rand"
	"slices"
	"strings"
	"testing"

	"github.com/taishin-fem/taishin/element/rc"
	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/ground"
)

// sample is FORUM8's "Kui_1", whose figures were seen second-hand.
const (
	sample = `boring:
  layers:
  - {soil: clay, thickness: 5, N: 2, unit_weight: 16}
  - {soil: clay, thickness: 12, N: 3.8, unit_weight: 16}
  - {soil: sand, thickness: 6, N: 20, unit_weight: 18}
  - {soil: sand, thickness: 2, N: 50, unit_weight: 20}
` + bored
	bored = `foundation: {type: piles, method: cast-in-place, depth: 0, length: 25, diameter: 1.2, E: 2.5e+7,
  x: [-4.5, -1.5, 1.5, 4.5], z: [-3, 0, 3]}
`
	cage = "strength: {pile: {fc: 24 MPa, cover: 150 mm, bars: {size: D25, count: 24}, hoops: {size: D16, spacing: 150 mm}}}\n"
)

func TestPilesMatchAPublishedSample(t *testing.T) {
	f, load := read(t, sample+cage), along(16627.4, 2410.5, 19623.1)
	push := work(t, f.Rule(Push, false), load)
	for symbol, want := range map[string]float64{
		"δx": 0.00472, "θx": 0.00033262, "Nmax": 2224.99, "Nmin": 546.25, "Mtx": -463.17, "Ru": 8882, "W": 415.4, "Rp": 27267,
	} {
		near(t, symbol, push.Value(symbol), want, 1e-3)
	}
	pull := work(t, f.Rule(Pull, false), load)
	near(t, "pull by the ground", pull.Value("Ra"), 5904, 1e-3)
	near(t, "pull by the bars", pull.Value("Rb"), 4195, 1e-3)
	near(t, "moment of a fixed head", work(t, f.Rule(PileBending, true), load).Value("Mmax"), 463.17, 1e-3)
	pinned := read(t, strings.Replace(sample, "depth: 0", "depth: 0, head: pinned", 1)+cage)
	near(t, "moment under a pinned head", work(t, pinned.Rule(PileBending, true), load).Value("Mmax"), 409.04, 2e-3)
	near(t, "KEp at 30°", jra.PassiveCoefficient(math.Pi/6), 3.505, 1e-3)
	near(t, "KEp at 40°", jra.PassiveCoefficient(math.Pi/4.5), 5.996, 1e-3)
}

func TestPileBodyByHand(t *testing.T) {
	f := read(t, sample+cage)
	// b = 1063.5, d = 936.9 and pt = 0.6103%, so Sc = 1.2662·0.35·b·d = 441.5 kN and Ss = 397.1·345·d/172.5 = 744.1 kN.
	near(t, "Ps", work(t, f.Rule(PileShear, false), along(0, 100, 0)).Value("Ps"), 1185.6, 1e-3)
	// A ring of yielded bars and a block of 0.85·σck give 1923 kN·m, which the loss of the cover must lower a little.
	if moment := work(t, f.Rule(LateralReaction, false), Load{}).Value("M0"); moment < 0.85*1923 || moment > 1923 {
		t.Errorf("the ultimate moment is %g", moment)
	}
	for _, axial := range []float64{-2000, 0, 4000} {
		b, err := rc.Column{Section: f.Strength.Pile.Section.Section, Axial: 1000 * axial, Limit: rc.TypeII}.Bend()
		if err != nil {
			t.Fatal(err)
		}
		for level1, moment := range map[level]float64{true: b.FirstYield.Force, false: b.Ultimate.Force} {
			p := piles{Piles: f.Base.(ground.Piles), given: f.Strength.Pile, units: f.Units, level: level1}
			_, usage := p.diagram(&Rule{}).toward(corner{axial, moment / 1e6})
			near(t, "usage at the section's limit", usage, 1, 0.01)
		}
	}
	near(t, "all bars yield", f.Rule(PileBending, false).Usage(along(-12*4195.5, 0, 0)), 1, 1e-3)

	pipes := read(t, strings.Replace(sample, "E: 2.5e+7", "E: 2e+8, A: 0.05, I: 0.009", 1)+"strength: {pile: {fy: 315 MPa}}")
	s := work(t, pipes.Rule(PileBending, false), along(16000, 5000, 40000))
	near(t, "stress of a pipe", 315e3*s.Value("u"), s.Value("Nmax/0.05 + Mmax·0.6/0.009"), 1e-9)
}

func TestLateralReactionFollowsBroms(t *testing.T) {
	const site = `boring: {water_table: 90, layers: [{soil: sand, thickness: 50, N: 20, phi: 30, unit_weight: 18}]}
foundation: {type: piles, method: driven, depth: 0, length: 30, diameter: 1, E: 2.5e+7, x: [-2, 2], z: [-1, 1]}
strength: {pile: {moment: 1500}}`
	// The reaction grows by w = factor·KEp·γ·D. A hinge at f has H = w·f²/2, and w·f³/3 equal to the sum of the moments.
	long := func(factor, moments float64) float64 {
		w := factor * 3.505 * 18
		return w / 2 * math.Pow(3*moments/w, 2./3)
	}
	s := work(t, read(t, site).Rule(LateralReaction, false), along(0, 1000, 0))
	near(t, "along", s.Value("Hux"), 2*long(2, 3000)+2*long(1, 3000), 1e-4)
	near(t, "across", s.Value("Hfz"), long(3, 3000), 1e-4)
	s = work(t, read(t, strings.Replace(site, "length: 30", "length: 30, head: pinned", 1)).Rule(LateralReaction, false), Load{})
	near(t, "pinned", s.Value("Hfz"), long(3, 1500), 1e-4)
	s = work(t, read(t, strings.Replace(site, "length: 30", "length: 3, head: pinned", 1)).Rule(LateralReaction, false), Load{})
	near(t, "short", s.Value("Hfz"), 0.5*18*9*3.505, 1e-4)
}

func TestAnEnvelopeKeepsEveryPeak(t *testing.T) {
	r := rand.New(rand.NewSource(3))
	for seed := int64(2); seed < 80; seed += 4 {
		f := read(t, randomSite(seed, 1))
		p := piles{Piles: f.Base.(ground.Piles), log: *f.Log}
		g, _ := p.group()
		moments, shears := p.Influences(g.springs[ground.X].Bed)
		for _, all := range []envelope{moments, shears} {
			kept := newEnvelope(slices.Clone(all))
			for range 50 {
				load := randomLoad(r)
				h := &heads{shear: load.Shear, moment: load.times(0, 0, r.Float64()).Moment}
				got, _ := kept.peak(h)
				want, _ := all.peak(h)
				near(t, "peak", got, want, 1e-12)
			}
		}
	}
}

func TestLiquefactionReducesAStatedCapacity(t *testing.T) {
	f := read(t, strings.Replace(sample, "N: 20,", "N: 20, DE: 0.5,", 1)+"strength: {pile: {push: 5000}}")
	near(t, "sound", work(t, f.Rule(Push, true), along(12000, 0, 0)).Value("u"), 0.4, 1e-12)
	log := f.Log.Liquefied(jra.Level1, 0.16)
	f.Log = &log
	near(t, "liquefied", work(t, f.Rule(Push, true), along(12000, 0, 0)).Value("Ra"), 2500*22./25, 1e-12)
}
