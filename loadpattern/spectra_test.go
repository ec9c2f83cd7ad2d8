package loadpattern

import (
	"math"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats"

	"github.com/taishin-fem/taishin/hysteresis"
	"github.com/taishin-fem/taishin/internal/shared"
)

func near(t *testing.T, what string, got, want, share float64) {
	t.Helper()
	if !(math.Abs(got-want) <= share*math.Abs(want)) {
		t.Errorf("%s is %.8g, want %.8g", what, got, want)
	}
}

func sampled(step float64, count int, f func(t float64) float64) Motion {
	m := Motion{step, make([]float64, count)}
	for i := range m.Acceleration {
		m.Acceleration[i] = f(float64(i) * step)
	}
	return m
}

var steady = sampled(0.02, 201, func(float64) float64 { return 2 })

func TestMotionIsLinearBetweenSamplesAndZeroAfter(t *testing.T) {
	m := Motion{0.1, []float64{1, 3, -1, 5}}
	for at, want := range map[float64]float64{0: 1, 0.05: 2, 0.175: 0, 0.1 + 0.2: 5, 0.301: 0} {
		if got := m.At(at); math.Abs(got-want) > 1e-12 {
			t.Errorf("at %g: %g, want %g", at, got, want)
		}
	}
	if trimmed, err := m.Trimmed(0.1, 0.25); err != nil || !slices.Equal(trimmed.Acceleration, []float64{3, -1}) {
		t.Errorf("trimmed to %v: %v", trimmed, err)
	}
}

func TestStepResponseHasItsPeakBetweenSamples(t *testing.T) {
	for _, period := range []float64{0.047, 0.11, 0.33, 3} {
		omega := 2 * math.Pi / period
		near(t, "the peak", steady.Response(period, 0.1).Displacement, 2/omega/omega*(1+math.Exp(-0.1*math.Pi/math.Sqrt(0.99))), 2e-4)
		near(t, "the undamped velocity", steady.Response(period, 0).Velocity, 2/omega, 2e-4)
		near(t, "the undamped energy", steady.EnergyVelocity(period, 0), math.Sqrt(8*(1-math.Cos(4*omega)))/omega, 1e-6)
	}
}

func TestElCentroGivesChoprasDisplacements(t *testing.T) {
	m := realRecord(t, "plain/elcentro_chopra.csv").Components[0]
	for period, inches := range map[float64]float64{0.5: 2.67, 1: 5.97, 2: 7.47} {
		near(t, "Sd", m.Response(period, 0.02).Displacement/0.0254, inches, 0.01)
	}
}

// Pitfall 19.
func TestSpectrumStartsAtThePeakAccelerationWithoutAJump(t *testing.T) {
	m := realRecord(t, "peer/RSN1106_KOBE_KJM000.AT2").Components[0]
	last := m.Response(0, 0.05).Acceleration
	near(t, "Sa(0)", last, m.Peak(), 0)
	for _, period := range floats.LogSpan(make([]float64, 1500), 1e-6, 10) {
		sa := m.Response(period, 0.05).Acceleration
		if near(t, "Sa at the next period", sa, last, 0.08); period < 0.01 {
			near(t, "Sa at a short period", sa, m.Peak(), 0.015)
		}
		last = sa
	}
}

func TestIntensity(t *testing.T) {
	near(t, "Arias", steady.Intensity().Arias, math.Pi/(2*gravity)*4*4, 1e-12)
	// After a step A, the peak velocity is A/ω times this; 1/ω has the mean 1.3/2π.
	root := math.Sqrt(0.96)
	near(t, "SI", steady.Intensity().SI, 2*math.Exp(-0.2/root*math.Atan(root/0.2))*1.3/(2*math.Pi), 1e-3)

	data, err := os.ReadFile(shared.Path(t, "records/misleading/RSN1106_KOBE_KJM000.VT2"))
	if err != nil {
		t.Fatal(err)
	}
	provided := 0.0
	for _, field := range strings.Fields(strings.SplitN(string(data), "\n", 5)[4]) {
		v, _ := strconv.ParseFloat(field, 64)
		provided = max(provided, math.Abs(v)/100)
	}
	near(t, "the peak velocity", realRecord(t, "peer/RSN1106_KOBE_KJM000.AT2").Components[0].Intensity().PeakVelocity, provided, 0.002)
}

func TestBaselineErrorsAreRemovedWhole(t *testing.T) {
	clean := sampled(0.01, 2001, func(t float64) float64 { return math.Sin(9*t) * math.Exp(-math.Pow(t-10, 2)) })
	tilted := sampled(0.01, 2001, func(t float64) float64 { return clean.At(t) + 0.1 - 0.02*t })
	if got := tilted.WithoutDrift(); !floats.EqualApprox(got.Acceleration, clean.Acceleration, 1e-7) {
		t.Errorf("an error of %g is left", floats.Distance(got.Acceleration, clean.Acceleration, math.Inf(1)))
	}
}

func TestInelasticSpectraOfASuddenLoad(t *testing.T) {
	// Without damping, a load p takes a strength f to the ductility f/(2(f - p)).
	y := Yielding{Law: hysteresis.Bilinear{K: 300, Fy: 7}, Period: 0.5}
	r, err := y.WithStrength(steady, 2.5)
	near(t, "the ductility", r.Ductility, 2.5, 2e-3)
	near(t, "the reduction", r.Reduction, 4/2.5, 1e-3)
	near(t, "the displacement", r.Displacement, 2.5*2.5/(16*math.Pi*math.Pi), 2e-3)
	found, findErr := y.WithDuctility(steady, 4)
	if near(t, "the strength", found.Strength, 16./7, 1e-3); err != nil || findErr != nil {
		t.Error(err, findErr)
	}
	wave := sampled(0.01, 500, func(t float64) float64 { return math.Sin(11 * t) })
	y.Damping = 0.05
	strong, _ := y.WithStrength(wave, 100)
	near(t, "the energy of an oscillator that stays elastic", strong.EnergyVelocity, wave.EnergyVelocity(0.5, 0.05), 5e-3)
	if _, err := (Yielding{Law: hysteresis.Elastic{K: 1}, Period: 1}).WithStrength(wave, 1); err == nil {
		t.Error("a law without a yield point was accepted")
	}
}

func TestJRASpectraAreContinuous(t *testing.T) {
	for motion := JRALevel1; motion <= JRATypeII; motion++ {
		for k := range 6 {
			c, err := JRASpectrum(motion, 1+k%3, []int{2002, 2012}[k/3])
			if err != nil {
				t.Fatal(err)
			}
			near(t, "before the plateau", c.At(c.From*(1-1e-9)), c.Plateau, 0.002)
			near(t, "after the plateau", c.At(c.To*(1+1e-9)), c.Plateau, 0.002)
		}
	}
	for damping, want := range map[float64]float64{0.02: 4. / 3, 0.05: 1, 0.1: 0.8, 0.2: 2. / 3} {
		near(t, "cD", JRADampingFactor(damping), want, 1e-12)
	}
}

func TestEurocodeAndAASHTOByHand(t *testing.T) {
	e, _ := NewEurocode8(2, 1, "C")
	for period, want := range map[float64]float64{0: 2.3, 0.1: 4.025, 0.4: 5.75, 1.2: 2.875, 4: 5.75 * 0.6 * 2 / 16} {
		near(t, "Eurocode 8", e.Spectrum(0.05)(period), want, 1e-12)
	}
	near(t, "Eurocode 8 at 15%", e.Spectrum(0.15)(0.4), 5.75*math.Sqrt(0.5), 1e-12)
	a, _ := NewAASHTO(0.35, 1, 0.25, "D")
	for period, want := range map[float64]float64{0: 0.35 * 1.15, 0.2: 1.1, 2: 0.25 * 1.9 / 2} {
		near(t, "AASHTO", a.Spectrum(0.05)(period), want, 1e-12)
	}
}
