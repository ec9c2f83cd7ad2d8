package integrator

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/hysteresis"
	"github.com/taishin-fem/taishin/loadpattern"
)

// fragile is a law that fails when a trial goes further than it allows.
type fragile struct {
	hysteresis.Law
	allows func(from, to float64) bool
}

type fragileState struct {
	hysteresis.State
	allows           func(from, to float64) bool
	committed, trial float64
}

func (f fragile) Start() (hysteresis.State, error) {
	s, err := f.Law.Start()
	return &fragileState{State: s, allows: f.allows}, err
}

func (f *fragileState) Trial(deformation, rate float64) hysteresis.Response {
	r := f.State.Trial(deformation, rate)
	f.trial = deformation
	if !f.allows(f.committed, deformation) {
		r.Force = math.NaN()
	}
	return r
}

func (f *fragileState) Commit() {
	f.State.Commit()
	f.committed = f.trial
}

var takeda = hysteresis.Takeda{
	Skeleton: hysteresis.Skeleton{
		Crack: hysteresis.Point{Deformation: 0.002, Force: 1}, Yield: hysteresis.Point{Deformation: 0.01, Force: 2},
		Ultimate: hysteresis.Point{Deformation: 0.2, Force: 3},
	},
	Alpha: 0.5,
}

func frozen(t *testing.T, model fem.Model) *fem.Structure {
	t.Helper()
	s, err := model.Freeze()
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func oscillator(t *testing.T, law hysteresis.Law) *fem.Structure {
	return frozen(t, fem.Model{
		Dimension: 2, Gravity: 9.8, Nodes: []fem.Node{{Name: "mass", Mass: [6]float64{1}}},
		Members: []fem.Member{{Nodes: []int{0}, Element: element.Spring{Laws: map[element.Freedom]hysteresis.Law{element.UX: law}}}},
	})
}

func sine(size, omega float64) loadpattern.Motion {
	m := loadpattern.Motion{Step: 0.01, Acceleration: make([]float64, 301)}
	for i := range m.Acceleration {
		m.Acceleration[i] = size * math.Sin(omega*float64(i)*m.Step)
	}
	return m
}

// Pitfall 2.
func TestHalvedStepsEqualHalfSteps(t *testing.T) {
	run := func(dt float64, steps int) (states [][]float64, result Result) {
		// Every long step fails, after it has spoilt the trial of the law.
		lastTime, state := 0.0, oscillator(t, takeda).NewState()
		history := History{Motions: [3]loadpattern.Motion{sine(6, 9)}, Damping: fem.Damping{Mass: 0.2, Stiffness: []float64{0.001}}}
		system, err := state.Dynamics(history.Damping, fem.Step{}, nil, false)
		if err != nil {
			t.Fatal(err)
		}
		history.Beta, history.Gamma = 0.25, 0.5
		result, err = course{
			steps: steps, dt: dt, turns: func(int) bool { return false }, where: func(float64) string { return "" },
			step: func(from, to float64) fem.Step {
				step := fem.Step{Ground: [3]float64{history.Motions[0].At(to * dt)}, Rule: history.rule((to - from) * dt)}
				if (to-from)*dt > 0.015 {
					step.Ground[0] = math.NaN()
				}
				return step
			},
		}.run(state, system, Options{Observe: func(p Progress) error {
			states, lastTime = append(states, append(slices.Clone(p.Values), p.Time, p.Energy.Hysteretic)), p.Time
			return nil
		}})
		if err != nil || lastTime != 3 {
			t.Fatalf("ended at %g: %v", lastTime, err)
		}
		return states, result
	}
	halved, result := run(0.02, 150)
	direct, _ := run(0.01, 300)
	if result.Divisions != 150 || len(halved) != len(direct) {
		t.Fatalf("%d divisions and %d states", result.Divisions, len(halved))
	}
	for i := range direct {
		if !floats.EqualApprox(halved[i], direct[i], 1e-10) {
			t.Fatalf("state %d is %v, but %v with half steps", i, halved[i], direct[i])
		}
	}
}

// Pitfall 2, with the failure in the law, beyond yield.
func TestHalvedPushoverEqualsHalfSteps(t *testing.T) {
	run := func(law hysteresis.Law, step float64) ([]float64, Result) {
		s := oscillator(t, law)
		load, _ := loadpattern.Seismic(s, element.UX, nil)
		state := s.NewState()
		result, err := Pushover{Load: load, Control: s.Displacement(0, element.UX), Targets: []float64{0.08, -0.04, 0.02}, Step: step}.Run(state, Options{})
		if err != nil {
			t.Fatal(err)
		}
		return state.Values(), result
	}
	halved, result := run(fragile{takeda, func(from, to float64) bool { return math.Abs(to) < 0.01 || math.Abs(to-from) < 0.015 }}, 0.02)
	if direct, _ := run(takeda, 0.01); result.Divisions == 0 || result.Steps != 13 || !floats.EqualApprox(halved, direct, 1e-10) {
		t.Errorf("%+v ended in %v, want %v", result, halved, direct)
	}
}

func TestFailureNamesTimeAndFreedomAndKeepsABalancedState(t *testing.T) {
	s := oscillator(t, fragile{takeda, func(_, to float64) bool { return math.Abs(to) < 0.03 }})
	state := s.NewState()
	result, err := History{Motions: [3]loadpattern.Motion{sine(6, 9)}, Step: 0.01}.Run(state, Options{})
	failure, ok := errors.AsType[*Failure](err)
	if !ok || failure.Step != result.Steps+1 || !strings.Contains(err.Error(), "at t = 0.") || !strings.Contains(err.Error(), `node "mass", ux`) {
		t.Fatalf("after %d steps: %v", result.Steps, err)
	}
	if u := state.Values()[s.Displacement(0, element.UX)]; math.Abs(u+0.03) > 1e-5 || floats.HasNaN(state.Values()) {
		t.Errorf("the state is %v", state.Values())
	}
}

// randomBridge has piers with hinges and bearings under a curved girder, turned
// about y and with its nodes and members in the order that shuffle gives.
func randomBridge(seed uint64, degrees float64, shuffle *rand.Rand) fem.Model {
	random := rand.New(rand.NewPCG(seed, 9))
	about := func(x float64) float64 { return x * (0.6 + 0.8*random.Float64()) }
	spans := 1 + random.IntN(4)
	model, place := fem.Model{Dimension: 3, Gravity: 9.80665, Nodes: make([]fem.Node, 4*spans+4)}, shuffle.Perm(4*spans+4)
	turn := r3.NewRotation(degrees*math.Pi/180, r3.Vec{Y: 1})
	section := element.Section{E: 2.5e7, A: 5, Iz: about(1), Iy: about(2), G: 1e7, J: 2, Weight: 120}
	member := func(e element.Element, nodes ...int) {
		for i := range nodes {
			nodes[i] = place[nodes[i]]
		}
		model.Members = append(model.Members, fem.Member{Name: fmt.Sprint(len(model.Members)), Nodes: nodes, Element: e, Damping: about(0.03)})
	}
	hinge := func() hysteresis.Law {
		strength := about(15000)
		law := takeda
		law.Skeleton = hysteresis.Skeleton{
			Crack: hysteresis.Point{Deformation: 1e-4, Force: strength / 3}, Yield: hysteresis.Point{Deformation: 1e-3, Force: strength},
			Ultimate: hysteresis.Point{Deformation: 0.03, Force: strength * (1 + 0.3*float64(random.IntN(2)))},
		}
		return law
	}
	for p := range spans + 1 {
		x, z, height, skew := 30*float64(p), about(3)*float64(p*p), about(10), degrees+about(20)
		for k, y := range []float64{-height, -1, 0, 0} {
			model.Nodes[place[4*p+k]] = fem.Node{Name: fmt.Sprint(4*p + k), At: turn.Rotate(r3.Vec{X: x, Y: y, Z: z}), Weight: about(500)}
		}
		member(element.Spring{
			Angle: skew, Rigid: []element.Freedom{element.UX, element.UY, element.UZ, element.RY},
			Laws: map[element.Freedom]hysteresis.Law{element.RX: hinge(), element.RZ: hinge()},
		}, 4*p)
		member(element.Beam{Section: section, Geometry: element.Geometry(random.IntN(2)), YAxis: turn.Rotate(r3.Vec{X: 1})}, 4*p, 4*p+1)
		member(element.Rigid{}, 4*p+1, 4*p+2)
		along := []hysteresis.Law{
			hysteresis.Bilinear{K: about(4e4), Fy: about(500), Ratio: 0.15}, hysteresis.Gap{K: 1e5, Gap: 0.02}, hysteresis.Viscous{C: 600, Exponent: 0.4},
		}[min(p, random.IntN(3))]
		member(element.Spring{
			Angle: skew, Rigid: []element.Freedom{element.UY, element.RX},
			Laws: map[element.Freedom]hysteresis.Law{element.UX: along, element.UZ: hysteresis.Bilinear{K: 4e4, Fy: about(900), Ratio: 0.1}},
		}, 4*p+2, 4*p+3)
		if p > 0 {
			member(element.Beam{Section: section}, 4*p-1, 4*p+3)
		}
	}
	shuffle.Shuffle(len(model.Members), func(i, j int) { model.Members[i], model.Members[j] = model.Members[j], model.Members[i] })
	return model
}

// shake returns the last displacement of each node, by name and turned back. On
// the way it checks the energy, and that the reactions balance the inertia.
func shake(t *testing.T, model fem.Model, degrees float64, plain bool) []float64 {
	s := frozen(t, model)
	state, options := s.NewState(), Options{Plain: plain}
	if _, err := (Static{Load: s.Dead()}).Run(state, options); err != nil {
		t.Fatal(err)
	}
	sin, cos := math.Sincos(degrees * math.Pi / 180)
	history := History{Motions: [3]loadpattern.Motion{sine(6*cos, 8), sine(2, 15), sine(-6*sin, 8)}, Step: 0.005}
	for _, m := range model.Members {
		history.Damping.Stiffness = append(history.Damping.Stiffness, m.Damping/10)
	}
	options.Observe = func(p Progress) error {
		sum := p.Values[s.BaseShear(element.UX)]
		for _, support := range s.Supports() {
			sum += p.Values[s.Reaction(support, element.UX)] - s.Mass(support.Node, element.UX)*history.Motions[0].At(p.Time)
		}
		// The closing of a gap within a step is the only error of the balance.
		if math.Abs(sum) > 1e-4 || math.Abs(p.Energy.Imbalance()) > 1e-6+5e-3*p.Energy.Input {
			return fmt.Errorf("at %g s the forces are out by %g, with %+v", p.Time, sum, p.Energy)
		}
		return nil
	}
	if _, err := history.Run(state, options); err != nil {
		t.Fatal(err)
	}
	moved, values := make([]float64, 3*len(model.Nodes)), state.Values()
	for n, node := range model.Nodes {
		var at int
		_, _ = fmt.Sscan(node.Name, &at)
		x, y, z := values[s.Displacement(n, element.UX)], values[s.Displacement(n, element.UY)], values[s.Displacement(n, element.UZ)]
		copy(moved[3*at:], []float64{cos*x - sin*z, y, sin*x + cos*z})
	}
	return moved
}

func TestRandomBridgesAgreeWhenPlainOrTurnedOrRenumbered(t *testing.T) {
	for seed := range uint64(12) {
		order := rand.New(rand.NewPCG(seed, 1))
		want := shake(t, randomBridge(seed, 0, order), 0, true)
		for _, degrees := range []float64{0, 37} {
			got := shake(t, randomBridge(seed, degrees, order), degrees, false)
			if distance := floats.Distance(got, want, 2) / floats.Norm(want, 2); !(distance < 1e-6) {
				t.Errorf("seed %d, turned by %g°: the displacements differ by %g", seed, degrees, distance)
			}
		}
	}
}

func TestStepsNeitherAllocateNorFactorise(t *testing.T) {
	s := frozen(t, randomBridge(3, 0, rand.New(rand.NewPCG(1, 1))))
	var work fem.Work
	allocations := func(duration float64) float64 {
		return testing.AllocsPerRun(1, func() {
			history := History{Motions: [3]loadpattern.Motion{sine(6, 8)}, Step: 0.005, Duration: duration}
			result, err := history.Run(s.NewState(), Options{Observe: func(Progress) error { return nil }})
			work = result.Work
			if err != nil {
				t.Fatal(err)
			}
		})
	}
	// The sparse library's pools add a few now and then.
	if short, long := allocations(0.05), allocations(3); long > short+20 || work.Factorisations != 1 || work.Substitutions > 610 {
		t.Errorf("%g allocations in 10 steps and %g in 600, with %+v", short, long, work)
	}
}
