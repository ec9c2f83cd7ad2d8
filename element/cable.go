package element

import (
	"cmp"
	"errors"
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/taishin-fem/taishin/hysteresis"
)

// Cable is an elastic tie that follows large displacements and goes slack. Its
// one gauge, UX, is its stretch and its tension.
type Cable struct {
	Section Section
	// Tension is what it carries when its nodes have not moved.
	Tension float64
	// Sag softens it by its own weight, as a shallow parabola. Its tangent is then
	// Ernst's modulus at its present tension.
	Sag bool
}

// Place implements [Element].
func (c Cable) Place(dimension int, at []r3.Vec) (Parts, error) {
	axis, length, err := chord(at)
	if err = cmp.Or(err, c.Section.checkForBar()); err != nil {
		return Parts{}, err
	}
	if !(c.Tension >= 0) || math.IsInf(c.Tension, 0) || c.Sag && c.Tension*c.Section.Weight == 0 {
		return Parts{}, errors.New("its tension must be zero or positive, and sag needs both a tension and a weight")
	}
	state := cableState{committed: c.Tension, chord: r3.Scale(length, axis), k: c.Section.E * c.Section.A / length, first: c.Tension}
	if c.Sag {
		state.sag = math.Pow(c.Section.Weight*length*math.Hypot(axis.X, axis.Z), 2) * length / 24
	}
	_, k := state.pull(0)
	core := &Core{
		Turns: true, Start: state.Clone, Material: make([]float64, dimension*dimension), Acting: make([]float64, dimension*dimension),
		Gauges: []Gauge{{UX.String(), UX, hysteresis.Traits{Kind: hysteresis.Reversible, Initial: k, Scale: k}}},
	}
	for _, e := range globalAxes[:dimension] {
		core.Ports = append(core.Ports, relative(0, 1, UX, e))
	}
	tieTangent(core.Material, axis, k, 0)
	// Once it is pulled, it holds its ends sideways too.
	tieTangent(core.Acting, axis, k, max(c.Tension/length, 1e-6*k))
	// Its own load is the stretch that it would take if it were free.
	expand := func(l SpanLoad) (nodal, own []float64) {
		from, to := l.Extent()
		return nil, []float64{l.Strain * (to - from) * length}
	}
	return Parts{Core: core, Load: expand, Weight: c.Section.Weight * length}, nil
}

func tieTangent(tangent []float64, axis r3.Vec, along, across float64) {
	n, e := 2+len(tangent)/9, [3]float64{axis.X, axis.Y, axis.Z}
	for i := range n {
		for j := range n {
			tangent[i*n+j] = (along - across) * e[i] * e[j]
		}
		tangent[i*n+i] += across
	}
}

type cableState struct {
	chord r3.Vec
	// The stretch is (T - first)/k - sag·(1/T² - 1/first²) at the tension T.
	k, first, sag    float64
	stretch, tension float64
	committed        float64 // tension
	slope            r3.Vec  // of the force by the stretch
}

// pull returns the tension and its slope.
func (c *cableState) pull(stretch float64) (tension, slope float64) {
	if c.sag == 0 {
		if tension = c.first + c.k*stretch; tension < 0 {
			return 0, 0
		}
		return tension, c.k
	}
	// T²·(T - a) = b has one positive root, and Newton's method falls to it from above.
	a, b := c.first+c.k*(stretch-c.sag/(c.first*c.first)), c.k*c.sag
	tension = max(a, 0) + math.Cbrt(b)
	for range 100 {
		change := (tension*tension*(tension-a) - b) / (tension * (3*tension - 2*a))
		if tension -= change; !(change > 1e-15*tension) {
			break
		}
	}
	return tension, 1 / (1/c.k + 2*c.sag/math.Pow(tension, 3))
}

func (c *cableState) Trial(deformation, load []float64, _ bool, force, tangent []float64) float64 {
	var d [3]float64
	copy(d[:], deformation)
	shift := r3.Vec{X: d[0], Y: d[1], Z: d[2]}
	now := r3.Add(c.chord, shift)
	var slope float64
	c.stretch = (2*r3.Dot(c.chord, shift) + r3.Norm2(shift)) / (r3.Norm(now) + r3.Norm(c.chord))
	if len(load) > 0 {
		c.stretch -= load[0]
	}
	c.tension, slope = c.pull(c.stretch)
	axis := r3.Unit(now)
	c.slope = r3.Scale(slope, axis)
	copy(force, []float64{c.tension * axis.X, c.tension * axis.Y, c.tension * axis.Z})
	tieTangent(tangent, axis, max(slope, leastShare*c.k), max(c.tension/r3.Norm(now), leastShare*c.k))
	return 0
}

func (c *cableState) LoadSlope(load, slope []float64) {
	all := components(r3.Scale(-load[0], c.slope))
	copy(slope, all[:])
}

func (c *cableState) LoadWork(_, from, to []float64) float64 {
	return -(c.committed + c.tension) / 2 * (to[0] - from[0])
}

func (c *cableState) Report(_, _, gauges, _ []float64) { gauges[0], gauges[1] = c.stretch, c.tension }
func (*cableState) Reset()                             {}
func (c *cableState) Commit([]float64)                 { c.committed = c.tension }
func (c *cableState) Clone() CoreState                 { return new(*c) }
