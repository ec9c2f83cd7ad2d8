package integrator

import (
	"math/rand/v2"
	"testing"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/hysteresis"
	"github.com/taishin-fem/taishin/loadpattern"
)

func displacements(state *fem.State) (all []float64) {
	s := state.Structure()
	for node := range s.Model().Nodes {
		for f := range element.UZ + 1 {
			all = append(all, state.Values()[s.Displacement(node, f)])
		}
	}
	return all
}

// The histories are cut off in strong shaking. Rest must end where a plain static release does, and stay there.
func TestRestIsTheStaticRelease(t *testing.T) {
	rested := 0
	for seed := range uint64(10) {
		s := frozen(t, withCores(randomBridge(seed, 10, rand.New(rand.NewPCG(seed, 1))), element.PDelta))
		state := s.NewState()
		shake := History{Motions: [3]loadpattern.Motion{sine(6, 8), {}, sine(3, 5)}, Step: 0.005, Duration: 0.6 + 0.1*float64(seed)}
		if _, err := (Static{Load: s.Dead()}).Run(state, Options{}); err != nil {
			t.Fatal(err)
		}
		if _, err := shake.Run(state, Options{}); err != nil {
			t.Fatal(err)
		}
		released := state.Clone()
		_, falls := Static{}.Run(released, Options{})
		if err := Rest(state, false); (err != nil) != (falls != nil) {
			t.Errorf("seed %d: %v, but the static release gives %v", seed, err, falls)
		}
		if falls != nil {
			continue
		}
		rested++
		atRest := displacements(state)
		expectSeries(t, atRest, displacements(released), 1e-4)
		if _, err := (History{Step: 0.01, Duration: 0.5}).Run(state, Options{}); err != nil {
			t.Fatal(err)
		}
		expectSeries(t, displacements(state), atRest, 1e-6)
	}
	if rested < 5 {
		t.Errorf("only %d bridges came to rest", rested)
	}
}

// Wherever the shaking stops, a bilinear spring is left with its first stiffness.
func TestRestLeavesLawsUnloading(t *testing.T) {
	s := oscillator(t, hysteresis.Bilinear{K: 100, Fy: 0.5, Ratio: 0.2})
	unloaded, _ := s.NewState().Modes(1)
	for n := 1; n <= 30; n++ {
		state := s.NewState()
		_, err := History{Motions: [3]loadpattern.Motion{sine(6, 5)}, Step: 0.01, Duration: 0.1 * float64(n)}.Run(state, Options{})
		if err == nil {
			err = Rest(state, false)
		}
		modes, _ := state.Modes(1)
		if err != nil || len(modes) != 1 {
			t.Fatal(err)
		}
		expectSeries(t, []float64{modes[0].Period}, []float64{unloaded[0].Period}, 1e-9)
	}
}
