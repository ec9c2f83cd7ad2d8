package element

import (
	"math"
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/taishin-fem/taishin/hysteresis"
)

func fibreSection() Section {
	concrete := FibreGroup{Law: hysteresis.KentPark{Peak: hysteresis.Point{Deformation: 0.02, Force: 3}, Residual: hysteresis.Point{Deformation: 0.2, Force: 2.9}}}
	steel := FibreGroup{Law: hysteresis.MenegottoPinto{E: 2000, Fy: 20, Ratio: 0.05, R0: 20, CR1: 0.925, CR2: 0.15}}
	for i := range 25 {
		concrete.Fibres = append(concrete.Fibres, hysteresis.Fibre{Y: 0.1 * float64(i/5-2), Z: 0.1 * float64(i%5-2), Area: 0.01})
	}
	for i := range 4 {
		steel.Fibres = append(steel.Fibres, hysteresis.Fibre{Y: 0.4*float64(i/2) - 0.2, Z: 0.4*float64(i%2) - 0.2, Area: 0.01})
	}
	return Section{Fibres: []FibreGroup{concrete, steel}, G: 80, J: 0.7, Asy: 0.2}
}

// cores lists an element of each kind that has a core.
func cores() map[string]Element {
	bent := section
	bent.BendingZ, bent.BendingY = hysteresis.Bilinear{K: 100, Fy: 1, Ratio: 0.1}, hysteresis.Bilinear{K: 300, Fy: 2, Ratio: 0.05}
	vertical := Spring{Laws: map[Freedom]hysteresis.Law{UY: hysteresis.Elastic{K: 900}}}
	return map[string]Element{
		"corotational":     Beam{Section: section, Geometry: Corotational, RigidEnds: [2]float64{0.3, 0.2}},
		"moment-curvature": Beam{Section: bent, Releases: [2][]Freedom{1: {RZ}}},
		"hinged":           Beam{Section: bent, Hinges: [2]float64{0.02, 0.01}, Interior: &section},
		"fibres":           Beam{Section: fibreSection(), Points: 4},
		"turning fibres":   Beam{Section: fibreSection(), Geometry: Corotational},
		"cable":            Cable{Section: section, Tension: 10},
		"sagging cable":    Cable{Section: section, Tension: 10, Sag: true},
		"rubber":           Bearing{K1: 100, K2: 15, Qd: 0.5},
		"pendulum":         Bearing{Spring: vertical, K1: 100, Friction: 0.05, Radius: 2},
		"foundation":       Foundation{Along: SwayRocking{5, -3, 9}, Across: SwayRocking{4, -2, 7}},
	}
}

// probe drives a core by the movements of its nodes.
type probe struct {
	Parts
	state CoreState
	at    []r3.Vec
	load  []float64
}

func forEachCore(t *testing.T, test func(t *testing.T, p probe, random *rand.Rand, dimension int)) {
	for name, e := range cores() {
		t.Run(name, func(t *testing.T) {
			random := rand.New(rand.NewPCG(6, 1))
			for trial := range 20 {
				dimension := 2 + trial%2
				a := randomVec(random, dimension)
				p := probe{at: []r3.Vec{a, r3.Add(a, r3.Scale(2, r3.Unit(randomVec(random, dimension))))}}
				switch e.(type) {
				case Bearing, Foundation:
					p.at[1] = a
				}
				if p.Parts = placed(t, e, dimension, p.at...); p.Load != nil {
					_, p.load = p.Load(SpanLoad{})
				}
				p.state = p.Core.Start()
				test(t, p, random, dimension)
			}
		})
	}
}

func (p probe) try(d []float64) (force, tangent []float64) {
	force, tangent = make([]float64, len(d)), make([]float64, len(d)*len(d))
	p.state.Reset()
	p.state.Trial(d, p.load, true, force, tangent)
	return force, tangent
}

func TestCoreTangentsMatchFiniteDifferences(t *testing.T) {
	forEachCore(t, func(t *testing.T, p probe, random *rand.Rand, _ int) {
		n := len(p.Core.Ports)
		d := make([]float64, n)
		for i := range d {
			d[i] = 0.05 * random.NormFloat64()
		}
		p.try(d)
		p.state.Commit(make([]float64, len(p.Core.Gauges)))
		// The tangent of a turning end is exact for small increments.
		floats.Scale(1.002, d)
		_, tangent := p.try(d)
		for j := range n {
			const h = 1e-8
			d[j] += h
			above, _ := p.try(d)
			d[j] -= 2 * h
			below, _ := p.try(d)
			d[j] += h
			for i := range n {
				if got := (above[i] - below[i]) / (2 * h); !(math.Abs(got-tangent[i*n+j]) < 2e-4*floats.Norm(tangent, math.Inf(1))+1e-5) {
					t.Fatalf("entry %d, %d is %g, but differences give %g", i, j, tangent[i*n+j], got)
				}
			}
		}
	})
}

// Those that turn may be moved any distance, and the others a little.
func TestRigidMovementLeavesCoresAsTheyWere(t *testing.T) {
	forEachCore(t, func(t *testing.T, p probe, random *rand.Rand, dimension int) {
		shift, turn := randomVec(random, dimension), r3.Vec{Z: 5}
		if dimension == 3 {
			turn = r3.Scale(2, randomVec(random, 3))
		}
		d := make([]float64, len(p.Core.Ports))
		before, _ := p.try(d)
		for i, terms := range p.Core.Ports {
			for _, term := range terms {
				at := p.at[term.Node]
				v := r3.Add(shift, r3.Cross(turn, at))
				if p.Core.Turns {
					v = r3.Add(shift, r3.Sub(r3.Rotate(at, r3.Norm(turn), turn), at))
				}
				d[i] += term.Factor * [...]float64{v.X, v.Y, v.Z, turn.X, turn.Y, turn.Z}[term.Freedom]
			}
		}
		if after, _ := p.try(d); !(math.Abs(floats.Norm(after, 2)-floats.Norm(before, 2)) < 1e-9) {
			t.Fatalf("the forces went from %v to %v", before, after)
		}
	})
}

func TestLobattoRuleIsExact(t *testing.T) {
	for n := 3; n <= 10; n++ {
		sum := 0.0
		for _, s := range lobatto(n) {
			sum += s.weight * math.Pow(s.at, float64(2*n-3))
		}
		if math.Abs(sum*float64(2*n-2)-1) > 1e-12 {
			t.Errorf("%d points give %g", n, sum)
		}
	}
}
