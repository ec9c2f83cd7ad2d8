package loadpattern

import (
	"math"
	"math/rand/v2"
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

// held is a sudden load that is taken off so slowly that nothing stirs.
var held = sampled(0.02, 3001, func(t float64) float64 { return 1 + math.Cos(math.Pi*max(t-4, 0)/56) })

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
		overshoot := math.Exp(-0.1 * math.Pi / math.Sqrt(0.99))
		near(t, "the peak", held.Response(period, 0.1).Displacement, 2/omega/omega*(1+overshoot), 2e-4)
		// Taking the load off after 4 s leaves the amplitude 2·sin(ω·4/2) times the static one.
		near(t, "the undamped velocity", steady.Response(period, 0).Velocity, 2/omega*max(1, 2*math.Abs(math.Sin(2*omega))), 2e-4)
		near(t, "the undamped energy", steady.EnergyVelocity(period, 0), math.Sqrt(8*(1-math.Cos(4*omega)))/omega, 1e-6)
	}
}

// Chopra, Dynamics of Structures, section 4.8: after a half sine of the length td, the
// undamped amplitude over the static one is (T/td)·cos(π·td/T)/((T/2td)² - 1).
func TestPeakOfAPulseComesAfterIt(t *testing.T) {
	pulse := sampled(0.001, 1001, func(t float64) float64 { return 3 * math.Sin(math.Pi*t) })
	for _, period := range []float64{3, 5, 10, 100} {
		omega := 2 * math.Pi / period
		amplitude := 3 * period * math.Cos(math.Pi/period) / (period*period/4 - 1)
		peaks := pulse.Response(period, 0)
		near(t, "Sd", peaks.Displacement, amplitude/(omega*omega), 1e-5)
		near(t, "Sv", peaks.Velocity, amplitude/omega, 1e-5)
		near(t, "Sa", peaks.Acceleration, amplitude, 1e-5)
	}
}

// An impulse gives a velocity v0, and the energy v0²/2 takes a strength f to the ductility (1 + (ω·v0/f)²)/2.
func TestYieldingGoesOnAfterAnImpulse(t *testing.T) {
	impulse := Motion{1e-4, []float64{0, 5000, 0}}
	y := Yielding{Law: hysteresis.Bilinear{K: 1, Fy: 1}, Period: math.Pi}
	for _, strength := range []float64{0.8, 0.2, 0.01} {
		r, err := y.WithStrength(impulse, strength)
		if err != nil {
			t.Fatal(err)
		}
		near(t, "the ductility", r.Ductility, (1+1/(strength*strength))/2, 1e-3)
		near(t, "the reduction", r.Reduction, 1/strength, 1e-6)
		near(t, "the energy's velocity", r.EnergyVelocity, 0.5, 1e-3)
	}
	r, _ := y.WithDuctility(impulse, 5)
	near(t, "the strength", r.Strength, 1./3, 1e-3)
}

func TestStillGroundAfterAMotionChangesNoPeak(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	yield, ultimate := hysteresis.Point{Deformation: 1, Force: 1}, hysteresis.Point{Deformation: 20, Force: 1.2}
	laws := []hysteresis.Law{
		hysteresis.Bilinear{K: 1, Fy: 1}, hysteresis.Bilinear{K: 1, Fy: 1, Ratio: 0.1},
		hysteresis.Clough{Skeleton: hysteresis.Skeleton{Yield: yield, Ultimate: ultimate}},
	}
	for i := range 60 {
		m := sampled(0.01, 10+random.IntN(200), func(float64) float64 { return random.NormFloat64() })
		m.Acceleration[len(m.Acceleration)-1] = 0
		longer := Motion{m.Step, append(slices.Clone(m.Acceleration), make([]float64, 4000)...)}
		period, damping := 0.2+5*random.Float64(), []float64{0, 0.05, 0.5, 1, 2.5}[i%5]
		got, want := m.Response(period, damping), longer.Response(period, damping)
		near(t, "Sd", got.Displacement, want.Displacement, 2e-4)
		near(t, "Sv", got.Velocity, want.Velocity, 2e-4)
		near(t, "Sa", got.Acceleration, want.Acceleration, 2e-4)
		near(t, "SI", m.Intensity().SI, Motion{m.Step, longer.Acceleration[:len(m.Acceleration)+300]}.Intensity().SI, 2e-4)

		y, strength := Yielding{laws[i%3], period, damping}, want.Displacement*math.Pow(2*math.Pi/period, 2)/3
		short, _ := y.WithStrength(m, strength)
		long, _ := y.WithStrength(longer, strength)
		near(t, "the ductility", short.Ductility, long.Ductility, 5e-3)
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
	near(t, "SI", held.Intensity().SI, 2*math.Exp(-0.2/root*math.Atan(root/0.2))*1.3/(2*math.Pi), 1e-3)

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
	r, err := y.WithStrength(held, 2.5)
	near(t, "the ductility", r.Ductility, 2.5, 2e-3)
	near(t, "the reduction", r.Reduction, 4/2.5, 1e-3)
	near(t, "the displacement", r.Displacement, 2.5*2.5/(16*math.Pi*math.Pi), 2e-3)
	found, findErr := y.WithDuctility(held, 4)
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
