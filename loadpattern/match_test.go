package loadpattern

import (
	"fmt"
	"math"
	"math/cmplx"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/dsp/fourier"
	"gonum.org/v1/gonum/floats"
)

type namedTarget struct {
	name string
	Target
}

// designTargets are the nine Japanese spectra, two of Eurocode 8, one of AASHTO and a table.
func designTargets() []namedTarget {
	var targets []namedTarget
	add := func(name string, s Spectrum) { targets = append(targets, namedTarget{name, Target{s, 0.05, 0.1, 5}}) }
	for motion := JRALevel1; motion <= JRATypeII; motion++ {
		for ground := 1; ground <= 3; ground++ {
			curve, _ := JRASpectrum(motion, ground, 2017)
			add(fmt.Sprint("jra-", motion, "-", ground), curve.At)
		}
	}
	soft, _ := NewEurocode8(3, 1, "C")
	rock, _ := NewEurocode8(3, 2, "A")
	aashto, _ := NewAASHTO(0.4, 1, 0.4, "D")
	table, _ := TableSpectrum([][2]float64{{0, 4}, {0.2, 10}, {0.6, 10}, {1, 6}, {2, 3}, {5, 1}})
	add("eurocode-1-C", soft.Spectrum(0.05))
	add("eurocode-2-A", rock.Spectrum(0.05))
	add("aashto", aashto.Spectrum(0.05))
	add("table", table)
	return targets
}

// maker makes a motion for a target, in a unit of which there are so many to the metre.
type maker func(target Target, perMetre float64) (Motion, float64, error)

func fromSeed(seed uint64, duration float64) maker {
	return func(target Target, _ float64) (Motion, float64, error) {
		return Synthesise(seed, duration, 0.01, target)
	}
}

func fromRecord(record Motion) maker {
	return func(target Target, perMetre float64) (Motion, float64, error) {
		return record.Scaled(perMetre).Matched(target)
	}
}

func (f maker) must(t *testing.T, target Target, perMetre float64) (Motion, float64) {
	t.Helper()
	m, misfit, err := f(target, perMetre)
	if err != nil {
		t.Fatal(err)
	}
	return m, misfit
}

// checkMatch measures the misfit with the plain oscillator.
func checkMatch(t *testing.T, m Motion, misfit float64, target Target) {
	t.Helper()
	worst := func(periods []float64) (share float64) {
		for _, period := range periods {
			peaks, wanted := m.Response(period, target.Damping), target.Spectrum(period)
			pseudo := peaks.Displacement * math.Pow(2*math.Pi/period, 2)
			share = max(share, math.Abs(peaks.Acceleration/wanted-1), math.Abs(pseudo/wanted-1))
		}
		return share
	}
	same, others := worst(target.plain().Periods()), worst(floats.LogSpan(make([]float64, 111), target.From, target.To))
	if !(math.Abs(same-misfit) < 1e-3 && max(same, others) < 0.09) {
		t.Errorf("the misfit is said to be %.4f; it is %.4f, and %.4f at other periods", misfit, same, others)
	}
	checkAtRest(t, m)
	// At long periods the spectral displacement tends to the ground's.
	_, displacement := m.Integrate()
	spectral := target.Spectrum(target.To) * math.Pow(target.To/(2*math.Pi), 2)
	if peak := floats.Norm(displacement, math.Inf(1)); peak > 1.5*spectral {
		t.Errorf("the ground moves by %.3g, and the longest oscillator by %.3g", peak, spectral)
	}
}

func checkAtRest(t *testing.T, m Motion) {
	t.Helper()
	velocity, displacement := m.Integrate()
	series := map[string][]float64{"acceleration": m.Acceleration, "velocity": velocity, "displacement": displacement}
	for what, values := range series {
		first, last := values[0], values[len(values)-1]
		if !(math.Abs(first)+math.Abs(last) <= 1e-8*floats.Norm(values, math.Inf(1))) {
			t.Errorf("the %s starts at %g and ends at %g", what, first, last)
		}
	}
}

// checkRepeats makes the motion again in another unit. Each ordinate of the target is
// also out in its last bits, as on a processor that rounds otherwise.
func checkRepeats(t *testing.T, m Motion, f maker, target Target, tolerance float64) {
	t.Helper()
	random, exact := rand.New(rand.NewPCG(3, 4)), target.Spectrum
	const perMetre = 1000 / 25.4
	target.Spectrum = func(period float64) float64 { return perMetre * exact(period) * (1 + 1e-15*random.NormFloat64()) }
	target.From, target.To = math.Nextafter(target.From, 0), math.Nextafter(target.To, 100)
	again, _ := f.must(t, target, perMetre)
	difference := floats.Distance(again.Scaled(1/perMetre).Acceleration, m.Acceleration, math.Inf(1)) / m.Peak()
	if !(difference <= tolerance) {
		t.Errorf("in inches the motion differs by %g of its peak", difference)
	}
}

// The promise is 1e-6. The tests leave a thousandth of that, for processors that they do not run on.
const sameMotion = 1e-9

func TestSyntheticMotionsMatchAndRepeat(t *testing.T) {
	for i, target := range designTargets() {
		for k, duration := range []float64{10, 30} {
			t.Run(fmt.Sprint(target.name, "-", duration), func(t *testing.T) {
				t.Parallel()
				f := fromSeed(uint64(2*i+k), duration)
				m, misfit := f.must(t, target.Target, 1)
				checkMatch(t, m, misfit, target.Target)
				checkRepeats(t, m, f, target.Target, sameMotion)
			})
		}
	}
}

func TestOtherDampingsAndRanges(t *testing.T) {
	code, _ := NewEurocode8(3, 1, "B")
	for _, c := range [][3]float64{{0.02, 0.1, 4}, {0.1, 0.1, 4}, {0.05, 0.025, 10}, {0.05, 0.5, 2}, {0.05, 0.99, 1.01}} {
		target, f := Target{code.Spectrum(c[0]), c[0], c[1], c[2]}, fromSeed(7, 25)
		m, misfit := f.must(t, target, 1)
		checkMatch(t, m, misfit, target)
		checkRepeats(t, m, f, target, sameMotion)
	}
}

func TestSyntheticMotionsLookLikeEarthquakes(t *testing.T) {
	code, _ := NewEurocode8(3, 1, "C")
	target := Target{code.Spectrum(0.05), 0.05, 0.1, 5}
	var before Motion
	var peaks float64
	for seed := range uint64(6) {
		m, _ := fromSeed(seed, 30).must(t, target, 1)
		near(t, "the peak ground acceleration", m.Peak(), 1.15*code.Ag*code.S, 0.35)
		peaks += m.Peak()
		// Of the square of the envelope, 72% lies in the strong part, from 3 to 12 s.
		energy := func(from, to int) float64 { return math.Pow(floats.Norm(m.Acceleration[100*from:100*to], 2), 2) }
		all := energy(0, 30)
		near(t, "the strong part's share of the energy", energy(3, 12)/all, 0.72, 0.15)
		if start, end := energy(0, 1)/all, energy(27, 30)/all; start > 0.005 || end > 0.002 {
			t.Errorf("seed %d has %.2g of its energy in the first second, and %.2g in the last three", seed, start, end)
		}
		if seed > 0 {
			correlation := floats.Dot(m.Acceleration, before.Acceleration) / math.Sqrt(all) / floats.Norm(before.Acceleration, 2)
			if math.Abs(correlation) > 0.3 {
				t.Errorf("seed %d and the one before have the correlation %.2f", seed, correlation)
			}
		}
		before = m
	}
	near(t, "the mean peak ground acceleration", peaks/6, code.Ag*code.S, 0.2)
	if again, _ := fromSeed(5, 30).must(t, target, 1); !slices.Equal(again.Acceleration, before.Acceleration) {
		t.Error("the same seed gave another motion")
	}
}

// alignment is the mean cosine of the change of phase, weighed by the amplitudes.
func alignment(record, matched Motion) float64 {
	fft := fourier.NewFFT(len(record.Acceleration))
	before, after := fft.Coefficients(nil, record.Acceleration), fft.Coefficients(nil, matched.Acceleration)
	var aligned, all float64
	for i := range before {
		product := after[i] * cmplx.Conj(before[i])
		aligned, all = aligned+real(product), all+cmplx.Abs(product)
	}
	return aligned / all
}

func TestMatchedRecordKeepsItsPhase(t *testing.T) {
	record := realRecord(t, "peer/TAK000.AT2").Components[0].Motion
	curve, _ := JRASpectrum(JRATypeII, 2, 2017)
	m, _ := fromRecord(record).must(t, Target{curve.At, 0.05, 0.1, 5}, 1)
	near(t, "the mean cosine of the change of phase", alignment(record, m), 1, 0.05)
}

func TestRealRecordsMatchAndRepeat(t *testing.T) {
	targets := designTargets()
	for i, file := range []string{
		"peer/RSN1106_KOBE_KJM000.AT2", "peer/TAK000.AT2", "peer/RSN1120_KOBE_TAK090.AT2", "peer/NIS090.AT2",
		"peer/A-ELC180.AT2", "peer/RSN6_IMPVALL.I_I-ELC180-hor1.AT2", "plain/elcentro_chopra.csv",
		"plain/l2wave.csv", "cosmos/CE58667.V2",
	} {
		t.Run(file, func(t *testing.T) {
			t.Parallel()
			record, target := realRecord(t, file).Components[0].Motion, targets[(6+i)%len(targets)].Target
			m, misfit := fromRecord(record).must(t, target, 1)
			checkMatch(t, m, misfit, target)
			checkRepeats(t, m, fromRecord(record), target, sameMotion)
			near(t, "the mean cosine of the change of phase", alignment(record, m), 1, 0.07)
		})
	}
}

// No motion can follow some of these targets. It must still be finite, at rest at its end, and the same each time.
func TestAwkwardMotionsAndTargets(t *testing.T) {
	random, targets := rand.New(rand.NewPCG(5, 6)), designTargets()
	between := func(low, high float64) float64 { return low * math.Pow(high/low, random.Float64()) }
	for i := range 60 {
		target := targets[i%len(targets)].Target
		target.Damping, target.From = []float64{0, 0.02, 0.05, 0.2, 0.5}[i%5], between(0.0251, 0.3)
		target.To = target.From * between(1.001, 20)
		duration, omega := target.To*between(2, 6), 2*math.Pi/between(target.From, target.To)
		shapes := []func(t float64) float64{
			func(float64) float64 { return random.NormFloat64() },
			func(t float64) float64 { return math.Sin(omega * t) },
			func(t float64) float64 { return math.Sin(omega*t) * math.Exp(-math.Pow(12*(t/duration-0.5), 2)) },
			func(t float64) float64 { return max(0, 1-math.Abs(t-duration/3)/0.02) },
		}
		f := fromRecord(sampled(0.01, int(duration/0.01)+2, shapes[i%4]))
		m, misfit := f.must(t, target, 1)
		if !(misfit < 20) {
			t.Errorf("case %d has the misfit %g", i, misfit)
		}
		checkAtRest(t, m)
		checkRepeats(t, m, f, target, 1e-7)
	}
}

func TestWhatCannotBeMatchedIsRefusedBeforeTheWork(t *testing.T) {
	flat, wave := func(float64) float64 { return 1 }, sampled(0.01, 1001, math.Sin)
	for words, c := range map[string]struct {
		motion Motion
		target Target
	}{
		"is zero":        {wave.Scaled(0), Target{flat, 0.05, 0.1, 5}},
		"is constant":    {steady, Target{flat, 0.05, 0.1, 1}},
		"not finite":     {wave.Scaled(math.NaN()), Target{flat, 0.05, 0.1, 5}},
		"no range":       {wave, Target{flat, 0.05, 2, 1}},
		"damping ratio":  {wave, Target{flat, -0.05, 0.1, 5}},
		"below 0.025 s":  {wave, Target{flat, 0.05, 0.02, 5}},
		"too short":      {wave, Target{flat, 0.05, 0.1, 5.1}},
		"positive at 2 ": {wave, Target{func(period float64) float64 { return 1.999 - period }, 0.05, 0.1, 2}},
	} {
		_, _, err := c.motion.Matched(c.target)
		if err == nil || !strings.Contains(err.Error(), words) || fmt.Sprint(c.motion.CheckMatch(c.target)) != err.Error() {
			t.Errorf("%s: the error is %v", words, err)
		}
	}
}

// BenchmarkSynthesise makes a motion of 30 s, for each design spectrum in turn.
func BenchmarkSynthesise(b *testing.B) {
	targets, seed, sum := designTargets(), 0, 0.0
	for b.Loop() {
		_, misfit, err := Synthesise(uint64(seed), 30, 0.01, targets[seed%len(targets)].Target)
		if err != nil {
			b.Fatal(err)
		}
		seed, sum = seed+1, sum+misfit
	}
	b.ReportMetric(100*sum/float64(seed), "%misfit")
}
