package integrator

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/hysteresis"
	"github.com/taishin-fem/taishin/loadpattern"
)

// trace runs a history, and returns one quantity at each step. The energy must balance to a share of the input.
func trace(t *testing.T, state *fem.State, h History, q fem.Quantity, plain bool, imbalance float64) ([]float64, Result) {
	t.Helper()
	var values []float64
	var input, worst, viscous float64
	result, err := h.Run(state, Options{Plain: plain, Observe: func(p Progress) error {
		if p.Step == math.Trunc(p.Step) {
			values = append(values, p.Values[q])
		}
		input, worst, viscous = max(input, p.Energy.Input), max(worst, math.Abs(p.Energy.Imbalance())), p.Energy.Viscous
		return nil
	}})
	if err != nil || worst > imbalance*input || viscous < 0 {
		t.Fatalf("the energy is out by %g of %g, with %g viscous: %v", worst, input, viscous, err)
	}
	return values, result
}

func expectSeries(t *testing.T, got, want []float64, tolerance float64) {
	t.Helper()
	if apart := floats.Distance(got, want, math.Inf(1)) / floats.Norm(want, math.Inf(1)); !(apart <= tolerance) {
		t.Errorf("the series differ by %g of the peak", apart)
	}
}

// integrateBilinear steps a unit mass explicitly, in very short steps, with the dashpot a1·max(kt, 0).
func integrateBilinear(law hysteresis.Bilinear, a0, a1 float64, ground loadpattern.Motion, dt float64) []float64 {
	const parts = 200
	var u, v, force float64
	tangent, h, values := law.K, dt/parts, []float64{0}
	for n := range parts * int(math.Round(ground.Duration()/dt)) {
		v += h * (-ground.At(float64(n)*h) - force - (a0+a1*max(tangent, 0))*v)
		u += h * v
		middle, reach, elastic := law.Ratio*law.K*u, law.Fy*(1-law.Ratio), force+law.K*h*v
		force, tangent = min(max(elastic, middle-reach), middle+reach), law.K
		if force != elastic {
			tangent = law.Ratio * law.K
		}
		if (n+1)%parts == 0 {
			values = append(values, u)
		}
	}
	return values
}

func TestTangentDampingAgainstAnExplicitIntegration(t *testing.T) {
	for _, ratio := range []float64{0.1, 0, -0.02} {
		law, ground := hysteresis.Bilinear{K: 100, Fy: 2, Ratio: ratio}, sine(4, 8)
		s := oscillator(t, law)
		want := integrateBilinear(law, 0.1, 0.02, ground, 0.0005)
		for _, beta := range []float64{0.25, 0.3} {
			damping := fem.Damping{Mass: 0.1, Stiffness: []float64{0.02}, Tangent: []bool{true}}
			h := History{Motions: [3]loadpattern.Motion{ground}, Step: 0.0005, Beta: beta, Damping: damping}
			got, _ := trace(t, s.NewState(), h, s.Displacement(0, element.UX), false, 1e-8+1e-3*(beta-0.25))
			expectSeries(t, got, want, 0.004)
		}
	}
}

// withCores adds a yielding corotational or P-delta beam and a pendulum bearing beside a bridge.
func withCores(model fem.Model, geometry element.Geometry) fem.Model {
	n := len(model.Nodes)
	model.Nodes = append(model.Nodes,
		fem.Node{Name: "foot", At: r3.Vec{X: -20}, Fixed: element.Freedoms(3)},
		fem.Node{Name: "top", At: r3.Vec{X: -20, Y: 8}, Weight: 500},
		fem.Node{Name: "deck", At: r3.Vec{X: -20, Y: 8}, Weight: 3000})
	bending := hysteresis.Bilinear{K: 1e7, Fy: 3000, Ratio: 0.1}
	section := element.Section{E: 2.5e7, A: 3, BendingZ: bending, Iy: 1, G: 1e7, J: 1}
	vertical := element.Spring{Laws: map[element.Freedom]hysteresis.Law{element.UY: hysteresis.Elastic{K: 1e6}}}
	model.Members = append(model.Members,
		fem.Member{Name: "column", Nodes: []int{n, n + 1}, Element: element.Beam{Section: section, Geometry: geometry}},
		fem.Member{Name: "pendulum", Nodes: []int{n + 1, n + 2}, Element: element.Bearing{Spring: vertical, K1: 3e4, Friction: 0.1, Radius: 3}})
	return model
}

func TestTangentDampingIsTheSameOnThePlainPath(t *testing.T) {
	for seed := range uint64(4) {
		model := withCores(randomBridge(seed, 20, rand.New(rand.NewPCG(seed, 1))), element.Geometry(1+seed%2))
		s, n := frozen(t, model), len(model.Members)
		loaded := s.NewState()
		if _, err := (Static{Load: s.Dead()}).Run(loaded, Options{}); err != nil {
			t.Fatal(err)
		}
		damping := fem.Damping{Mass: 0.1, Stiffness: slices.Repeat([]float64{0.004}, n), Tangent: slices.Repeat([]bool{true}, n)}
		h := History{Motions: [3]loadpattern.Motion{sine(6, 8), {}, sine(3, 5)}, Step: 0.005, Duration: 1.5, Damping: damping}
		for _, node := range []int{slices.IndexFunc(model.Nodes, func(n fem.Node) bool { return n.Name == "3" }), len(model.Nodes) - 1} {
			want, _ := trace(t, loaded.Clone(), h, s.Displacement(node, element.UX), true, 5e-3)
			got, result := trace(t, loaded.Clone(), h, s.Displacement(node, element.UX), false, 5e-3)
			expectSeries(t, got, want, 1e-6)
			if result.Work.Factorisations != 1 || result.Work.Substitutions > 330 {
				t.Errorf("seed %d took %+v", seed, result.Work)
			}
		}
		allocations := func(duration float64) float64 {
			h.Duration = duration
			return testing.AllocsPerRun(1, func() { _, _ = h.Run(loaded.Clone(), Options{}) })
		}
		if short, long := allocations(0.5), allocations(1.5); long > short+40 {
			t.Errorf("seed %d: %g allocations in 100 steps and %g in 300", seed, short, long)
		}
	}
}

func TestTangentDampingRefusesANegativeMassFactor(t *testing.T) {
	damping := fem.Damping{Mass: -0.01, Stiffness: []float64{0.01}}
	s := oscillator(t, takeda)
	if err := s.CheckDamping(damping); err != nil {
		t.Fatal(err)
	}
	damping.Tangent = []bool{true}
	if s.CheckDamping(damping) == nil {
		t.Error("it is accepted")
	}
}

// The shares are held against the forces c·v, with v from the displacements by the trapezoidal rule.
func TestSharesAreThoseOfThePeakForces(t *testing.T) {
	const a0, a1, dt = 1.5, 0.01, 0.002
	s := oscillator(t, hysteresis.Bilinear{K: 100, Fy: 1, Ratio: 0.05})
	modes, _ := s.NewState().Modes(1)
	modes[0].Damping = a0 / (2 * 10)
	for _, damping := range []fem.Damping{{Mass: a0}, {Modes: modes}} {
		damping.Stiffness = []float64{a1}
		h := History{Motions: [3]loadpattern.Motion{sine(4, 8)}, Step: dt, Damping: damping}
		u, result := trace(t, s.NewState(), h, s.Displacement(0, element.UX), false, 1e-8)
		force, _ := trace(t, s.NewState(), h, s.Force(0, element.UX), false, 1e-8)
		var v, speed, shear float64
		for n := 1; n < len(u); n++ {
			v = 2*(u[n]-u[n-1])/dt - v
			speed, shear = max(speed, math.Abs(v)), max(shear, math.Abs(force[n]+(a0+100*a1)*v))
		}
		got := []float64{result.Shares.Mass[0], result.Shares.Dashpots[0].Share}
		expectSeries(t, got, []float64{a0 * speed / shear, 100 * a1 * speed / floats.Norm(force, math.Inf(1))}, 1e-6)
	}
}

// Two masses of equal or nearly equal period, with 2% and 20%. Element damping is exact for them.
func TestModalDampingGivesTwinsTheirOwnRatios(t *testing.T) {
	spring := func(k float64) element.Spring {
		return element.Spring{Laws: map[element.Freedom]hysteresis.Law{element.UX: hysteresis.Elastic{K: k}}}
	}
	for _, c := range []struct{ second, between float64 }{{40, 0}, {40.00001, 1e-5}, {40, 0.01}, {40, 0.2}, {41, 0.6}} {
		model := fem.Model{
			Dimension: 2, Gravity: 9.8, Nodes: []fem.Node{{Name: "a", Mass: [6]float64{1}}, {Name: "b", Mass: [6]float64{1}}},
			Members: []fem.Member{
				{Nodes: []int{0}, Element: spring(40), Damping: 0.02}, {Nodes: []int{1}, Element: spring(c.second), Damping: 0.2},
			},
		}
		exact := fem.Damping{Stiffness: []float64{0.04 / math.Sqrt(40+c.between), 0.4 / math.Sqrt(c.second+c.between)}}
		if c.between > 0 {
			model.Members = append(model.Members, fem.Member{Nodes: []int{0, 1}, Element: spring(c.between)})
			exact.Stiffness = append(exact.Stiffness, 0)
		}
		s := frozen(t, model)
		modes, err := s.NewState().ModesToDamp(1)
		if err != nil {
			t.Fatal(err)
		}
		if mixtures := fem.Mixtures(modes); c.between <= 0.01 {
			expectSeries(t, slices.Sorted(slices.Values([]float64{modes[0].Damping, modes[1].Damping})), []float64{0.02, 0.2}, 1e-3)
		} else if len(mixtures) != 1 || !mixtures[0].Close || math.Abs(mixtures[0].Least-0.02) > 1e-3 {
			t.Errorf("%v: the mixtures are %+v", c, mixtures)
		}
		for node := range 2 {
			h := History{Motions: [3]loadpattern.Motion{sine(1, 6.3)}, Step: 0.01, Duration: 6, Damping: exact}
			want, _ := trace(t, s.NewState(), h, s.Displacement(node, element.UX), false, 1e-8)
			h.Damping = fem.Damping{Modes: modes}
			got, _ := trace(t, s.NewState(), h, s.Displacement(node, element.UX), false, 1e-8)
			expectSeries(t, got, want, 0.02) // Modal and element damping differ by the gap between the periods.
		}
	}
}

func TestADashpotBesideAnElasticLawCountsOnceThatSoftens(t *testing.T) {
	s := oscillator(t, hysteresis.Multilinear{Points: []hysteresis.Point{{Deformation: 1e-4, Force: 1}, {Deformation: 1, Force: 2}}})
	for size, softens := range map[float64]bool{0.5: false, 4: true} {
		h := History{Motions: [3]loadpattern.Motion{sine(size, 8)}, Step: 0.002, Damping: fem.Damping{Stiffness: []float64{0.001}}}
		_, result := trace(t, s.NewState(), h, fem.None, false, 0.01)
		if found := result.Shares.Dashpots; softens != (len(found) == 1 && found[0].Share > 1) || !softens && found != nil {
			t.Errorf("under %g the shares are %+v", size, found)
		}
	}
}
