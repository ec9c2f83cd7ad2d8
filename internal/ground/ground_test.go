package ground

import (
	"math"
	"math/rand"
	"testing"
	"testing/quick"
)

func logOf(layers ...Layer) Log { return Log{Layers: layers, Metre: 1, Kilonewton: 1} }

func near(t *testing.T, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance*math.Abs(want)) {
		t.Errorf("%s is %.10g, want %.10g", what, got, want)
	}
}

var rock = Layer{Soil: SoftRock, Thickness: 10, Speed: 400, UnitWeight: 2 * 9.80665}

func TestGroundTypeAtItsBorders(t *testing.T) {
	for thickness, want := range map[float64]int{2.49: 1, 2.5: 2, 7.49: 2, 7.5: 3} {
		if got, _, err := logOf(Layer{Thickness: thickness}, rock).Type(); got != want || err != nil {
			t.Errorf("%g m of mud is type %d, want %d; %v", thickness, got, want, err)
		}
	}
	_, period, _ := logOf(Layer{Soil: Sand, Thickness: 2, Speed: 400}, Layer{Soil: Sand, Thickness: 8, N: 8}, Layer{Thickness: 1, N: 25}, rock).Type()
	near(t, "period with a firm crust", period, 4*(2./400+8./160), 1e-12)
}

func TestSeismicSurface(t *testing.T) {
	sand := func(thickness, loss float64) Layer { return Layer{Soil: Sand, Thickness: thickness, N: 5, Loss: loss} }
	for i, c := range []struct {
		log  Log
		want float64
	}{
		{logOf(sand(3, 0), sand(5, 1), rock), 0},
		{logOf(sand(2.9, 0), sand(5, 1), rock), 7.9},
		{logOf(sand(2, 1), sand(1, 0), sand(2, 0.67), sand(4, 1), rock), 2},
		{logOf(Layer{Thickness: 2, Strength: 20}, rock), 2},
		{logOf(Layer{Thickness: 2, Strength: 21}, rock), 0},
		{logOf(sand(3, 1), Layer{Thickness: 4, Strength: 10}, rock), 3},
		{Log{Layers: []Layer{sand(4, 0), sand(2, 1), rock}, DesignSurface: 1.5, Metre: 1, Kilonewton: 1}, 6},
	} {
		if got := c.log.Surface(); math.Abs(got-c.want) > 1e-12 {
			t.Errorf("log %d has its surface at %g, want %g", i, got, c.want)
		}
	}
}

func TestDynamicModuliAndSpreadFooting(t *testing.T) {
	log := logOf(Layer{Soil: Sand, Thickness: 4, Speed: 125, UnitWeight: 2 * 9.80665}, rock)
	log.WaterTable = 1
	for i, s := range log.Slices(0, 20) {
		near(t, "ED", log.Dynamic(s).Modulus, []float64{2.9 * 2e4, 3 * 2e4, 2.8 * 32e4}[i], 1e-12)
	}
	// A loaded width of 16 plates divides the reaction by 8.
	springs, err := Spread{Depth: 4, Size: [2]float64{2.4, 9.6}, ShearRatio: 0.25}.Springs(log, Z, DynamicModuli)
	if err != nil {
		t.Fatal(err)
	}
	k := 2.8 * 32e4 / 0.3 / 8
	near(t, "Ass", springs.Ass, k/4*23.04, 1e-12)
	near(t, "Arr", springs.Arr, k*2.4*math.Pow(9.6, 3)/12, 1e-12)
}

func TestLongPilesFollowChang(t *testing.T) {
	property := func(count, free, cut uint8) bool {
		n, e := 1+float64(count%40), float64(free%8)
		log := logOf(Layer{Soil: Sand, Thickness: 1e-6 + float64(cut)/10, N: n}, Layer{Soil: Sand, Thickness: 400, N: n})
		p := Piles{Depth: -e, Length: 300, Diameter: 1, EA: 1e7, EI: 1e6, Offsets: [2][]float64{{0}, {0}}, Axial: [2]float64{0, 1}}
		fixed, err := p.Springs(log, X, NormalModuli)
		p.Pinned = true
		pinned, _ := p.Springs(log, X, NormalModuli)
		beta := math.Pow(2800*n*math.Pow(0.3, -0.25)/4e6, 8./29)
		m := 1 + beta*e
		k1 := 12e6 * math.Pow(beta, 3) / (m*m*m + 2)
		near(t, "K1", fixed.Ass, k1, 1e-8)
		near(t, "K2", fixed.Asr, -k1*m/(2*beta), 1e-8)
		near(t, "K4", fixed.Arr, 4e6*beta/m*(m*m*m+0.5)/(m*m*m+2), 1e-8)
		near(t, "pinned", pinned.Ass, 3e6*math.Pow(beta, 3)/(m*m*m+0.5), 1e-8)
		return err == nil && !t.Failed()
	}
	if err := quick.Check(property, &quick.Config{Rand: rand.New(rand.NewSource(1)), MaxCount: 40}); err != nil {
		t.Error(err)
	}
}

func TestCaissonInvertsItsFlexibility(t *testing.T) {
	c := Caisson{Force: 2, Moment: 10, UnderForce: [2]float64{6, 2}, UnderMoment: [2]float64{10, 20}}
	s, err := c.Springs(Log{}, X, DynamicModuli)
	if err != nil || s.Ass != 0.4 || s.Asr != -0.2 || s.Arr != 0.6 {
		t.Errorf("the springs are %+v; %v", s, err)
	}
	c.UnderMoment[0] = 20
	if _, err := c.Springs(Log{}, X, DynamicModuli); err == nil {
		t.Error("movements that break reciprocity were accepted")
	}
}
