package hysteresis

import (
	"math"
	"math/rand/v2"
	"testing"
)

var (
	trilinear = Skeleton{Crack: Point{1, 100}, Yield: Point{6, 200}, Ultimate: Point{56, 300}}
	weaker    = Skeleton{Crack: Point{0.6, 50}, Yield: Point{4, 120}, Ultimate: Point{30, 130}}
	twoSlopes = Skeleton{Yield: Point{5, 200}, Ultimate: Point{55, 300}}
	steep     = Skeleton{Yield: Point{2, 200}, Ultimate: Point{12, 400}}
	falling   = Skeleton{Crack: Point{1, 100}, Yield: Point{6, 200}, Ultimate: Point{20, 100}}
)

// suite lists the laws that every shared test runs on. They yield at about 5.
var suite = map[string]Law{
	"elastic":            Elastic{K: 40},
	"bilinear":           Bilinear{K: 40, Fy: 200, Ratio: 0.1},
	"bilinear flat":      Bilinear{K: 40, Fy: 200},
	"gap":                Gap{K: 40, Gap: 2},
	"viscous":            Viscous{C: 30, Exponent: 1},
	"viscous power":      Viscous{C: 30, Exponent: 0.3},
	"clough":             Clough{Skeleton: twoSlopes},
	"clough degrading":   Clough{Skeleton: twoSlopes, Alpha: 0.5},
	"clough two sides":   Clough{Skeleton: twoSlopes, Negative: steep, Alpha: 1},
	"hook":               Hook{K: 40, Gap: 2},
	"muto":               Muto{Skeleton: trilinear},
	"muto two sides":     Muto{Skeleton: trilinear, Negative: weaker, Alpha: 0.3},
	"origin":             OriginOriented{Skeleton: trilinear, Negative: falling},
	"peak":               PeakOriented{Skeleton: trilinear},
	"trilinear":          Trilinear{Skeleton: trilinear},
	"slip":               Slip{K: 40, Fy: 200, Ratio: 0.05},
	"multilinear":        Multilinear{Points: []Point{{1, 50}, {3, 40}, {9, 200}}, Negative: []Point{{2, 0}, {3, 80}}},
	"parallel":           Parallel{Gap{K: 30, Gap: 4}, Clough{Skeleton: twoSlopes}, Viscous{C: 3, Exponent: 1}},
	"steel":              MenegottoPinto{E: 40, Fy: 200, Ratio: 0.02, R0: 20, CR1: 0.925, CR2: 0.15},
	"kent-park":          KentPark{Peak: Point{5, 200}, Residual: Point{25, 40}},
	"takeda":             Takeda{Skeleton: trilinear, Alpha: 0.4},
	"takeda alpha 1":     Takeda{Skeleton: trilinear, Alpha: 1},
	"takeda no crack":    Takeda{Skeleton: twoSlopes, Alpha: 0.5},
	"takeda two sides":   Takeda{Skeleton: trilinear, Negative: weaker, Alpha: 0.5},
	"takeda steep":       Takeda{Skeleton: steep, Alpha: 0.5},
	"takeda falling":     Takeda{Skeleton: falling, Alpha: 0.5},
	"takeda one falling": Takeda{Skeleton: weaker, Negative: falling, Alpha: 0.2},
}

func started(t *testing.T, law Law) State {
	t.Helper()
	s, err := law.Start()
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// driver moves a state at unit speed and sums the work done on it.
type driver struct {
	state             State
	at, force, work   float64
	largestForceSlope float64
}

func (d *driver) move(to float64, steps int) float64 {
	from, rate := d.at, math.Copysign(1, to-d.at)
	d.force = d.state.Trial(from, rate).Force
	for i := 1; i <= steps; i++ {
		x := to - (to-from)*float64(steps-i)/float64(steps)
		f := d.state.Trial(x, rate).Force
		d.state.Commit()
		d.work += (f + d.force) / 2 * (x - d.at)
		d.largestForceSlope = max(d.largestForceSlope, math.Abs(f-d.force)/(math.Abs(x-d.at)+1e-12))
		d.at, d.force = x, f
	}
	return d.force
}

// forEachPath gives every law seeded protocols that mix large and small reversals.
func forEachPath(t *testing.T, test func(t *testing.T, law Law, turns []float64)) {
	for name, law := range suite {
		t.Run(name, func(t *testing.T) {
			random := rand.New(rand.NewPCG(2, 7))
			for range 60 {
				turns, reach, at := make([]float64, 24), math.Pow(60, random.Float64()), 0.0
				for i := range turns {
					if random.IntN(3) == 0 {
						at += reach * (random.Float64() - 0.5) / 2
					} else {
						at = reach * (2*random.Float64() - 1)
					}
					turns[i] = at
				}
				test(t, law, turns)
			}
		})
	}
}

// Pitfall 1.
func TestDiscardedTrialsLeaveNoTrace(t *testing.T) {
	forEachPath(t, func(t *testing.T, law Law, turns []float64) {
		direct, detoured := started(t, law), started(t, law)
		for _, x := range append([]float64{2.5, 2.5}, turns...) {
			detoured.Trial(15, 3)
			detoured.Trial(-3*x, -1)
			copied := detoured.Clone()
			copied.Commit()
			if got, want := detoured.Trial(x, 1), direct.Trial(x, 1); got != want {
				t.Fatalf("at %g of %v: %+v after a detour, %+v without", x, turns, got, want)
			}
			direct.Commit()
			detoured.Commit()
		}
	})
}

// Pitfall 3.
func TestStepSizeDoesNotMatterAndForceNeverJumps(t *testing.T) {
	check := func(t *testing.T, law Law, turns []float64, many int) {
		one, seven, fine := driver{state: started(t, law)}, driver{state: started(t, law)}, driver{state: started(t, law)}
		for _, x := range turns {
			a, b, c := one.move(x, 1), seven.move(x, 7), fine.move(x, many)
			if math.Abs(a-b) > 1e-9 || math.Abs(a-c) > 1e-9 {
				t.Fatalf("at %g of %v: forces %g, %g and %g", x, turns, a, b, c)
			}
		}
		if fine.largestForceSlope > 100*(1+1e-6) {
			t.Fatalf("the force jumps on %v: slope %g is above every law's initial stiffness", turns, fine.largestForceSlope)
		}
	}
	check(t, suite["takeda"], []float64{24, -18, 30}, 1000)
	forEachPath(t, func(t *testing.T, law Law, turns []float64) { check(t, law, turns, 100) })
}

func TestTangentsMatchFiniteDifferences(t *testing.T) {
	forEachPath(t, func(t *testing.T, law Law, turns []float64) {
		s := started(t, law)
		for _, x := range turns {
			const h = 1e-7
			rate := x / 3
			stiffness := (s.Trial(x+h, rate).Force - s.Trial(x-h, rate).Force) / (2 * h)
			damping := (s.Trial(x, rate+h).Force - s.Trial(x, rate-h).Force) / (2 * h)
			r := s.Trial(x, rate)
			if math.Abs(r.Stiffness-stiffness) > 1e-4 || math.Abs(r.Damping-damping) > 1e-4*(1+damping) {
				t.Fatalf("at %g of %v: %+v, differences give %g and %g", x, turns, r, stiffness, damping)
			}
			s.Commit()
		}
	})
}

func TestNoEnergyIsGained(t *testing.T) {
	forEachPath(t, func(t *testing.T, law Law, turns []float64) {
		d, lost := driver{state: started(t, law)}, 0.0
		for _, x := range turns {
			// The trapezoidal rule errs by up to k·step²/8 at each corner.
			slack := 1e-9 + 100*math.Pow((x-d.at)/400, 2)/2
			_, curved := law.(MenegottoPinto)
			if curved {
				slack += 500 // Its Stored takes the unloading as straight, and misses up to Fy²/2E.
			}
			d.move(x, 400)
			now := d.work - d.state.Stored()
			if now < lost-slack {
				t.Fatalf("on the way to %g of %v the energy lost fell from %g to %g", x, turns, lost, now)
			}
			if !curved || now > lost {
				lost = now
			}
		}
	})
}

func TestTraitsGiveTheFirstSlope(t *testing.T) {
	for name, law := range suite {
		s := started(t, law)
		mean := (s.Trial(1e-9, 0).Force - s.Trial(-1e-9, 0).Force) / 2e-9
		if _, isConcrete := s.(*concreteState); isConcrete {
			mean *= 2 // It has one side.
		}
		if traits := law.Traits(); math.Abs(traits.Initial-mean) > 1e-6 || traits.Scale <= 0 {
			t.Errorf("%s: %+v, but the slope at the origin is %g", name, traits, mean)
		}
	}
}
