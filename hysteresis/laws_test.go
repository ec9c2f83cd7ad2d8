package hysteresis

import (
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats"
)

// The expected forces follow from the rules by arithmetic.
func TestForcesAtTheEndOfAPath(t *testing.T) {
	takeda := suite["takeda"]
	for _, c := range []struct {
		name  string
		law   Law
		turns []float64
		want  float64
	}{
		{"cracked", takeda, []float64{4}, 160},
		{"zero after cracking", takeda, []float64{4, 0.92308}, 0},
		{"on to the far crack point", takeda, []float64{4, -1}, -100},
		{"back along that line", takeda, []float64{4, -0.5, 4}, 160},
		{"yielded", takeda, []float64{18}, 224},
		{"zero after yield", takeda, []float64{18, 9.88902}, 0},
		{"outside the skeleton", takeda, []float64{18, 0}, -151.0925},
		{"far skeleton", takeda, []float64{18, -12}, -212},
		{"second zero", takeda, []float64{18, -12, -5.47283}, 0},
		{"towards the peak", takeda, []float64{18, -12, 0}, 52.2270},
		{"first inner point", takeda, []float64{18, -18, 10}, 159.7453},
		{"second inner point", takeda, []float64{18, -18, 10, -8}, -123.1702},
		{"towards an inner point", takeda, []float64{18, -18, 10, -8, 5}, 100.7553},
		{"past an inner point", takeda, []float64{18, -18, 10, -8, 14}, 191.8727},
		{"weaker side", suite["takeda two sides"], []float64{-17}, -125},
		// Unloading from (4, 160) heads for the other side's crack point (-0.6, -50).
		{"unloading uses the far crack", suite["takeda two sides"], []float64{4, 1.7}, 55},
		{"falling to nothing", suite["takeda falling"], []float64{50}, 0},
		// From (15, 220) at slope 40 to zero at 9.5, then towards (-5, -200).
		{"clough", suite["clough"], []float64{15, 0}, -200 * 9.5 / 14.5},
		{"clough goes back", suite["clough"], []float64{15, 12, 20}, 230},
		{"bilinear", suite["bilinear"], []float64{15, 0}, -180},
		{"hook", suite["hook"], []float64{-9, 3}, 40},
		{"muto to the origin", suite["muto"], []float64{4, 1}, 40},
		// From (18, 224) at slope 200/6 to zero at 11.28, then towards (-6, -200).
		{"muto after yield", suite["muto"], []float64{18, 0}, -200 * 11.28 / 17.28},
		{"origin", suite["origin"], []float64{18, -13, 9}, 112},
		{"peak", suite["peak"], []float64{18, 0}, -100 * 15.76 / 16.76},
		{"trilinear", suite["trilinear"], []float64{18, 10}, 224 - 2*160},
		{"slip", suite["slip"], []float64{15, -20, 9.4}, 0},
		{"taut again", suite["slip"], []float64{15, -20, 12}, 100},
		{"multilinear", suite["multilinear"], []float64{-9, 2}, 45},
		{"open gap", suite["gap"], []float64{-9, -1.9}, 0},
		{"closed gap", suite["gap"], []float64{-3}, -40},
	} {
		d := driver{state: started(t, c.law)}
		for _, x := range c.turns {
			d.move(x, 1)
		}
		if math.Abs(d.force-c.want) > 3e-4 {
			t.Errorf("%s: force %g after %v, want %g", c.name, d.force, c.turns, c.want)
		}
	}
}

func TestViscousForce(t *testing.T) {
	if got := started(t, Viscous{C: 30, Exponent: 0.5}).Trial(7, -4).Force; math.Abs(got+60) > 1e-12 {
		t.Errorf("force %g, want -60", got)
	}
}

// steadyLoop returns the area and equivalent damping of cycles of ±reach.
func steadyLoop(t *testing.T, law Law, reach float64) (area, damping float64) {
	d := driver{state: started(t, law)}
	for _, x := range []float64{reach, -reach, reach} {
		d.move(x, 1)
	}
	d.work = 0
	d.move(-reach, 20000)
	d.move(reach, 20000)
	return d.work, d.work / (2 * math.Pi * d.force * reach)
}

func TestLoopAreas(t *testing.T) {
	if area, h := steadyLoop(t, suite["takeda"], 18); math.Abs(area-4430.281) > 1e-3 || math.Abs(h-0.174876) > 1e-6 {
		t.Errorf("trilinear: area %g and damping %g, want 4430.281 and 0.174876", area, h)
	}
	const ductility, ratio = 4, 0.05
	want := (1 - (1-ratio)/math.Sqrt(ductility) - ratio*math.Sqrt(ductility)) / math.Pi
	if _, h := steadyLoop(t, suite["takeda no crack"], 5*ductility); math.Abs(h-want) > 1e-6 {
		t.Errorf("bilinear: damping %g, want %g", h, want)
	}
}

// Pitfall 4: the formula gives the slope 0.2·ky, below the secant of 0.232·ky.
func TestUnloadingNeverFallsBelowTheSecant(t *testing.T) {
	for _, law := range []Law{Takeda{Skeleton: steep, Alpha: 0.5}, Clough{Skeleton: steep, Alpha: 0.5}} {
		if area, _ := steadyLoop(t, law, 50); math.Abs(area) > 1e-6 {
			t.Errorf("%T: the loop has area %g, want none", law, area)
		}
	}
}

func TestWrongParametersAreNamed(t *testing.T) {
	for want, law := range map[string]Law{
		"k must":            Elastic{K: math.NaN()},
		"fy must":           Bilinear{K: 1},
		"ratio":             Bilinear{K: 1, Fy: 1, Ratio: 15},
		"gap must":          Gap{K: 1, Gap: -1},
		"exponent":          Viscous{C: 1},
		"alpha":             Takeda{Skeleton: trilinear, Alpha: -0.5},
		"beyond yield":      Takeda{Skeleton: Skeleton{Yield: Point{6, 200}, Ultimate: Point{5, 210}}},
		"steeper":           Clough{Skeleton: Skeleton{Yield: Point{200, 6}, Ultimate: Point{300, 56}}},
		"before and below":  Takeda{Skeleton: Skeleton{Crack: Point{7, 100}, Yield: Point{6, 200}, Ultimate: Point{9, 210}}},
		"softer":            Takeda{Skeleton: Skeleton{Crack: Point{5, 10}, Yield: Point{6, 200}, Ultimate: Point{9, 210}}},
		"both sides":        Takeda{Skeleton: trilinear, Negative: twoSlopes},
		"the negative side": Takeda{Skeleton: twoSlopes, Negative: Skeleton{Yield: Point{-5, -200}}},
		"no crack":          Clough{Skeleton: trilinear},
	} {
		if _, err := law.Start(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v: error %v, want one with %q", law, err, want)
		}
	}
}

func TestConfinedConcretes(t *testing.T) {
	stress := func(law Law, strain float64) float64 { return -started(t, law).Trial(-strain, 0).Force }
	for circular, want := range map[bool][4]float64{true: {37.110, 0.00674375, 30.2365, 0.0107129}, false: {26.622, 0.0038975, 21.4333, 0.0067449}} {
		law := Hoshikuma{Fc: 24, E: 25000, HoopRatio: 0.01, HoopFy: 345, Circular: circular, Drop: 0.2}
		ultimate := law.Traits().Ultimate[1]
		for i, got := range []float64{stress(law, want[1]), law.Peak().Deformation, stress(law, want[1]/2), ultimate, stress(law, ultimate) / 0.8} {
			if math.Abs(got/want[i%4]-1) > 1e-5 {
				t.Errorf("circular %t: value %d is %g, want %g", circular, i, got, want[i%4])
			}
		}
	}
	// A pressure of a tenth of the strength raises that by 56.5%.
	law := Mander{Fc: 30, E: 27000, Pressure: 3}
	peak := started(t, law).Trial(-0.002*(1+5*0.565014), 0)
	if math.Abs(peak.Force+30*1.565014) > 1e-4 || math.Abs(peak.Stiffness) > 0.1 {
		t.Errorf("Mander's peak is %+v", peak)
	}
}

func TestFibreKernelsMatchTheirLaws(t *testing.T) {
	random := rand.New(rand.NewPCG(8, 1))
	fibres := make([]Fibre, 21)
	for i := range fibres {
		fibres[i] = Fibre{random.NormFloat64(), random.NormFloat64(), random.Float64()}
	}
	for _, law := range []Law{suite["steel"], suite["kent-park"]} {
		fast, _ := NewFibres(law, fibres)
		plain, _ := NewFibres(Parallel{law}, fibres)
		var e [3]float64
		for step := range 300 {
			var got, want Resultants
			fast.Trial([3]float64{9, -9, 9}, new(Resultants))
			fast.Trial(e, &got)
			plain.Trial(e, &want)
			if !floats.EqualApprox(append(got.Force[:], got.Tangent[:]...), append(want.Force[:], want.Tangent[:]...), 1e-9) {
				t.Fatalf("%T at step %d: %v, want %v", law, step, got, want)
			}
			fast.Commit(e)
			plain.Commit(e)
			fast = fast.Clone()
			for i := range e {
				e[i] = 0.9*e[i] + 2*random.NormFloat64()
			}
		}
	}
}
