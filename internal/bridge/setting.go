package bridge

import (
	"fmt"
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/integrator"
	"github.com/taishin-fem/taishin/internal/bridge/named"
	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/demand/gauge"
	"github.com/taishin-fem/taishin/loadpattern"
)

// Setting is the structure in which the parts name their demands, and the kind of motion that these are for.
type Setting struct {
	named.Structure
	Kind jra.Motion
	// Dead has the values under the dead load.
	Dead []float64
	// Swayed has, by Plane, what the girder's weight adds to them when it acts along x or along z.
	Swayed [2][]float64
}

// NewSetting solves a structure for what the demands need. It also returns the state
// under the dead load; if there is none, the setting serves only to list the demands.
func (m *Model) NewSetting(s *fem.Structure, options integrator.Options) (Setting, *fem.State, error) {
	dead := s.NewState()
	unloaded := dead.Values()
	at := Setting{Structure: named.Index(s), Dead: unloaded, Swayed: [2][]float64{unloaded, unloaded}}
	if _, err := (integrator.Static{Load: s.Dead()}).Run(dead, options); err != nil {
		return at, nil, fmt.Errorf("it cannot carry its dead load: %w", err)
	}
	at.Dead = dead.Values()
	for _, plane := range m.Bridge.Planes() {
		swayed, err := m.sway(at, dead, plane, options)
		if err != nil {
			return at, nil, fmt.Errorf("it cannot stand under its dead load and the least sway: %w", err)
		}
		at.Swayed[plane] = swayed
	}
	return at, dead, nil
}

// sway pushes the girder a little to each side, and scales the difference up to its whole weight.
func (m *Model) sway(at Setting, dead *fem.State, plane Plane, options integrator.Options) ([]float64, error) {
	const little = 1e-3
	swayed := make([]float64, len(at.Dead))
	for _, sign := range []float64{1, -1} {
		coefficients := make([]float64, len(at.Model().Nodes))
		for _, name := range m.Groups["girder"] {
			coefficients[at.Node(name)] = sign * little
		}
		load, err := loadpattern.Seismic(at.Structure.Structure, plane.Translation(), coefficients)
		if err != nil {
			return swayed, nil //nolint:nilerr // The girder is held rigidly, so no pier takes any of its inertia.
		}
		state := dead.Clone()
		if _, err := (integrator.Static{Load: load}).Run(state, options); err != nil {
			return nil, err
		}
		floats.AddScaled(swayed, sign/(2*little), state.Values())
	}
	return swayed, nil
}

// pair is a horizontal vector, by Plane.
type pair [2]gauge.Signal

// turned returns a vector along x and z in axes that are turned by an angle.
func turned(angle float64, component func(Plane) gauge.Signal) pair {
	x, z := component(Along), component(Across)
	if angle == 0 {
		return pair{x, z}
	}
	sin, cos := math.Sincos(angle * math.Pi / 180)
	return pair{x.Times(cos).Plus(-sin, z), x.Times(sin).Plus(cos, z)}
}

// in returns its components in some planes.
func (p pair) in(planes []Plane) []gauge.Signal {
	signals := make([]gauge.Signal, len(planes))
	for i, plane := range planes {
		signals[i] = p[plane]
	}
	return signals
}

// shift is the displacement of a node from where another is.
func (at Setting) shift(node, from string, angle float64) pair {
	return turned(angle, func(plane Plane) gauge.Signal {
		return at.displacement(node, plane.Translation()).Minus(at.displacement(from, plane.Translation()))
	})
}

func (at Setting) displacement(node string, f element.Freedom) gauge.Signal {
	return gauge.Of(at.Displacement(at.Node(node), f))
}

// force and deformation are of a spring, a bearing or a cable.
func (at Setting) force(name string, f element.Freedom) gauge.Signal {
	return gauge.Of(at.Force(at.Member(name), f))
}

func (at Setting) deformation(name string, f element.Freedom) gauge.Signal {
	return gauge.Of(at.Deformation(at.Member(name), f))
}

func (at Setting) endForce(beam string, end int, f element.Freedom) gauge.Signal {
	return gauge.Of(at.EndForce(at.Member(beam), end, f))
}

// reaction is the sum of the ground's on some nodes, in global axes.
func (at Setting) reaction(nodes []string, f element.Freedom) gauge.Signal {
	sum := gauge.Constant(0)
	for _, node := range nodes {
		for _, support := range at.Supports(node) {
			sum = sum.Plus(1, gauge.Of(at.Reaction(support, f)))
		}
	}
	return sum
}
