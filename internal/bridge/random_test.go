package bridge_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/taishin-fem/taishin/internal/testing/decks"
)

// randomBlock describes the same bridge for a seed in any units: a kN is f of the
// force, and a metre l of the length.
func randomBlock(seed uint64, units string, f, l float64) string {
	random := rand.New(rand.NewPCG(seed, 3))
	about := func(x float64) float64 { return math.Round(x*(70+60*random.Float64())) / 100 }
	pick := func(options ...string) string { return options[random.IntN(len(options))] }
	isolator := func() string {
		return pick(fmt.Sprintf("{type: isolated, K1: %g, K2: %g, Qd: %g}", about(5e4)*f/l, about(7e3)*f/l, about(500)*f),
			fmt.Sprintf("{type: rubber, k: %g, across: fixed}", about(2e4)*f/l),
			fmt.Sprintf("{type: pendulum, K1: %g, friction: 0.08, radius: %g}", about(1e5)*f/l, about(2)*l))
	}
	spans := []string{fmt.Sprint(about(35) * l)}
	var piers strings.Builder
	for p := range 1 + random.IntN(3) {
		spans = append(spans, fmt.Sprint(about(35)*l))
		fmt.Fprintf(&piers, `
    P%d:
      height: %g
      connection: %s
      section: {diameter: %g, cover: 120 mm, fc: 30 MPa, bars: {size: D35, count: 48}, hoops: {size: D19, spacing: 120 mm}}
      %s
      %s`, p, about(12)*l, pick("monolithic", "fixed", isolator()), about(2.2)*l, pick("", fmt.Sprintf("columns: 2\n      spacing: %g", 6*l)),
			pick("", fmt.Sprintf("footing: {size: [%g, %[1]g], thickness: %g}\n      foundation: {type: springs, Ass: %g, Asr: %g, Arr: %g}",
				8*l, 2*l, about(2e6)*f/l, -about(2e6)*f, about(6e7)*f*l)))
	}
	return fmt.Sprintf(`
units: {%s}
bridge:
  spans: [%s]
  %s
  girder: {E: 200 GPa, A: %g, Iz: %g, Iy: %g, J: %[5]g, weight: %[7]g, centroid: %g, segments: 3}
  abutments: {connection: %s}
  geometry: %s
  piers: %s
  motions: {shake: {file: shake.txt, units: m/s2}}
  job: {to: %g, step: %g, patterns: none}`, units, strings.Join(spans, ", "), pick("", "skew: 20", fmt.Sprintf("radius: %g", about(300)*l)),
		0.6*l*l, 0.4*math.Pow(l, 4), 6*math.Pow(l, 4), about(150)*f/l, 1.5*l, pick("movable", isolator()), pick("linear", "p-delta"), piers.String(), 0.05*l, 0.005*l)
}

func TestRandomBlocksAgreeWhenPlainOrInOtherUnits(t *testing.T) {
	shake := decks.Record(0.01, 150, func(t float64) float64 { return 7 * math.Sin(7*t) })
	for seed := range uint64(10) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			t.Parallel()
			deck := expanded(t, randomBlock(seed, "", 1, 1), "shake.txt", shake)
			want, suffixes := decks.RunFile(t, decks.Write(t, deck), true).Whole(), []string{""}
			if strings.Contains(want.Report, "3D") {
				suffixes = []string{"-x", "-z"}
			}
			if strings.Contains(want.Warnings, "no residual") {
				t.Error(want.Warnings)
			}
			for l, got := range map[float64]decks.Outcome{
				1: decks.Solve(t, deck), 1000: decks.Solve(t, expanded(t, randomBlock(seed, "force: N, length: mm", 1000, 1000), "shake.txt", shake)),
			} {
				for _, suffix := range suffixes {
					history, column := "history-shake"+suffix, "girder"+suffix
					decks.Alike(t, fmt.Sprint(history, " at a scale of ", l), got.Table(history+"/outputs").Column(column), 1/l, want.Table(history+"/outputs").Column(column), 1e-6)
					if imbalance := got.Number(history, "energy", "error"); imbalance > 1e-3 {
						t.Errorf("%s: the energy is out by %g", history, imbalance)
					}
				}
			}
		})
	}
}
