package ground

import (
	"math"
	"testing"

	"github.com/taishin-fem/taishin/internal/code/jra"
)

// At 4.5 m, under water from 2 m: σv = 81, σv′ = 56.5, N1 = 1700/126.5 = 13.439, Na = 1.2·N1 + 10/18 = 16.682,
// RL = 0.27629 + 0.00014 = 0.27643, cw = 1.5822, and L = 0.9325·khg·81/56.5 = 1.33686·khg.
func TestLiquefactionByHand(t *testing.T) {
	log := logOf(Layer{Soil: Sand, Thickness: 25, N: 10, UnitWeight: 18, Grains: Grains{Fines: 0.2, HasFines: true}})
	log.WaterTable = 2
	for _, c := range []struct {
		motion                          jra.Motion
		coefficient, resistance, factor float64
	}{
		{jra.Level1, 0.2, 1.03388, 1}, {jra.TypeI, 0.45, 0.45950, 1. / 3}, {jra.TypeII, 0.7, 0.46737, 2. / 3},
	} {
		trials, lacking := log.Assess(c.motion, c.coefficient)
		if len(trials) != 18 || lacking != "" || trials[2].Top != 4 {
			t.Fatalf("%d trials, lacking %q", len(trials), lacking)
		}
		near(t, "FL", trials[2].Resistance, c.resistance, 1e-4)
		near(t, "DE", trials[2].Factor, c.factor, 0)
	}
	near(t, "Na of gravel", jra.CorrectedBlows(20, 100, 0.3, 20), 12.8, 1e-12)
	near(t, "Na of silt", jra.CorrectedBlows(5, 100, 0.82, 0.02), 19.5, 1e-12)
}

func TestWhichSoilIsAssessed(t *testing.T) {
	silty := Grains{Fines: 0.5, HasFines: true}
	plastic, lean := silty, silty
	plastic.Plasticity, plastic.HasPlasticity = 16, true
	lean.Plasticity, lean.HasPlasticity = 15, true
	for i, c := range []struct {
		layer   Layer
		water   float64
		trials  int
		lacking string
	}{
		{Layer{Soil: Sand, N: 5, UnitWeight: 18}, 10, 2, ""},
		{Layer{Soil: Sand, N: 5, UnitWeight: 18}, 10.1, 0, ""},
		{Layer{Soil: Sand, N: 5, UnitWeight: 18, Grains: Grains{Older: true}}, 0, 0, ""},
		{Layer{Soil: Sand, N: 5, UnitWeight: 18, Grains: silty}, 0, 12, ""},
		{Layer{Soil: Sand, N: 5, UnitWeight: 18, Grains: plastic}, 0, 0, ""},
		{Layer{Soil: Clay, N: 5, UnitWeight: 18, Grains: lean}, 0, 12, ""},
		{Layer{Soil: Clay, N: 5, UnitWeight: 18}, 0, 0, ""},
		{Layer{Soil: Sand, N: 5}, 0, 0, "unit_weight"},
		{Layer{Soil: Sand, Speed: 150, UnitWeight: 18}, 0, 0, "N"},
	} {
		c.layer.Thickness = 12
		log := logOf(c.layer, rock)
		log.WaterTable = c.water
		if trials, lacking := log.Assess(jra.TypeII, 0.7); len(trials) != c.trials || lacking != c.lacking {
			t.Errorf("case %d has %d trials and lacks %q", i, len(trials), lacking)
		}
	}
}

func TestLiquefiedGroundIsSofter(t *testing.T) {
	// The loose sand loses all down to 10 m, and takes the thin crust with it. That leaves a free length of 10 m.
	clay := Layer{Thickness: 200, N: 10, UnitWeight: 18}
	log := logOf(Layer{Thickness: 2, N: 10, UnitWeight: 18}, Layer{Soil: Sand, Thickness: 8, N: 2, UnitWeight: 18}, clay)
	liquefied := log.Liquefied(jra.TypeII, 0.7)
	p := Piles{Length: 150, Diameter: 1, EA: 1e7, EI: 1e6, Offsets: [2][]float64{{0}, {0}}, Axial: [2]float64{0, 1}}
	sound, _ := p.Springs(log, X, DynamicModuli)
	reduced, err := p.Springs(liquefied, X, DynamicModuli)
	if err != nil || !liquefied.Reduced || log.Layers[0].Loss != 0 {
		t.Fatal(err, liquefied.Reduced, log.Layers)
	}
	beta := math.Pow(sound.Bed[2].Subgrade/4e6, 0.25)
	near(t, "K1", reduced.Ass, 12e6*math.Pow(beta, 3)/(math.Pow(1+10*beta, 3)+2), 1e-8)

	stated := logOf(Layer{Soil: Sand, Thickness: 20, N: 50, UnitWeight: 20, Loss: 0.5}).Liquefied(jra.Level1, 0.2)
	near(t, "a stated loss", stated.Layers[0].Loss, 0.5, 0)
	if logOf(clay).Liquefied(jra.TypeII, 0.7).Reduced {
		t.Error("clay liquefied")
	}
}

func TestForcesAlongALongPileFollowChang(t *testing.T) {
	p, subgrade := Piles{Length: 400, Diameter: 1.5, EI: 2e6}, 9000.
	beta := math.Pow(subgrade*p.Diameter/(4*p.EI), 0.25)
	moments, shears := p.Influences([]Bed{{Length: 3, Subgrade: subgrade}, {Length: 397, Subgrade: subgrade}})
	for i, m := range moments {
		sin, cos := math.Sincos(beta * m.Depth)
		decay := math.Exp(-beta * m.Depth)
		for _, miss := range []float64{
			m.ByShear - decay*sin/beta, m.ByMoment - decay*(cos+sin), shears[i].ByShear - decay*(cos-sin), shears[i].ByMoment + 2*beta*decay*sin,
		} {
			if !(math.Abs(miss) < 1e-9) {
				t.Fatalf("at %g the forces are %+v and %+v", m.Depth, m, shears[i])
			}
		}
	}
}
