package target_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/taishin-fem/taishin/internal/compare/target"
	"github.com/taishin-fem/taishin/internal/testing/decks"
	"github.com/taishin-fem/taishin/loadpattern"
)

// bilinear yields at dy and ay, and goes on to end with a share of its first slope.
func bilinear(dy, ay, hardening, end float64, isolated bool) target.Oscillator {
	curve := target.Curve{{}}
	curve.Add(target.Point{D: dy, A: ay})
	for d := 1.001 * dy; d < end; d *= 1.001 {
		p := target.Point{D: d, A: ay * (1 + hardening*(d/dy-1))}
		if isolated {
			p.Isolation = 4 * ay * (1 - hardening) * (d - dy) / (2 * math.Pi * p.A * d)
		}
		curve.Add(p)
	}
	return target.Oscillator{Reach: func(float64) target.Curve { return curve }, Knee: curve[1], Damping: 0.05}
}

// plateau is 10 up to 0.6 s, and falls as 1/T from there.
var plateau = target.OfSpectrum(func(float64) loadpattern.Spectrum {
	return func(period float64) float64 { return 10 * min(1, 0.6/period) }
}, 0.05)

func TestRulesGiveTheirClosedFormsWithoutHardening(t *testing.T) {
	decks.Near(t, "the corner", plateau.Corner, 0.6, 1e-9)
	random := rand.New(rand.NewPCG(1, 14))
	for range 30 {
		period, reduction := 0.3+random.Float64(), 0.5+4*random.Float64()
		elastic := plateau.Displacement(period, 0.05)
		dy := elastic / reduction
		energy, n2 := elastic, elastic
		if reduction > 1 {
			energy, n2 = dy*(reduction*reduction+1)/2, dy*(1+(reduction-1)*max(0.6/period, 1))
		}
		o := bilinear(dy, plateau.Acceleration(period, 0.05)/reduction, 0, 30*dy, false)
		for rule, want := range map[target.Rule]float64{target.EqualDisplacement: elastic, target.EqualEnergy: energy, target.N2: n2} {
			got, _ := o.Estimate(rule, plateau)
			decks.Near(t, "the peak", got.D, want, 1e-5)
		}
	}
}

func TestEquivalentLinearisationMeetsTheSpectrumAtItsOwnDamping(t *testing.T) {
	for _, isolated := range []bool{true, false} {
		got, _ := bilinear(0.02, 1, 0.15, 2, isolated).Suited(plateau)
		ductility := got.D / 0.02
		damping := 0.05 + (1-0.85/math.Sqrt(ductility)-0.15*math.Sqrt(ductility))/math.Pi
		if isolated {
			damping = 0.05 + 2*0.85*(ductility-1)/(math.Pi*ductility*(0.85+0.15*ductility))
		}
		period := 2 * math.Pi * math.Sqrt(got.D/(0.85+0.15*ductility))
		decks.Near(t, "the peak", got.D, (1.5/(40*damping+1)+0.5)*6*period/(4*math.Pi*math.Pi), 1e-4)
		if got.Rule != target.EquivalentLinear || got.IsIsolated() != isolated {
			t.Errorf("isolated %t: %+v", isolated, got)
		}
	}
}

func TestACurveThatEndsOrFallsGivesNoEstimate(t *testing.T) {
	for _, o := range []target.Oscillator{bilinear(0.02, 1, 0, 0.04, false), bilinear(0.02, 1, -0.5, 1, false)} {
		for _, rule := range target.Rules {
			if got, found := o.Estimate(rule, plateau); found {
				t.Errorf("rule %d gives %+v", rule, got)
			}
		}
	}
}
