package element

import (
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/taishin-fem/taishin/hysteresis"
)

var section = Section{E: 200, A: 3, Iz: 0.5, Iy: 2, G: 80, J: 0.7, Weight: 6}

func placed(t *testing.T, e Element, dimension int, at ...r3.Vec) Parts {
	t.Helper()
	parts, err := e.Place(dimension, at)
	if err != nil {
		t.Fatal(err)
	}
	return parts
}

func resist(t *testing.T, f *Frame, u []float64) (forces, ends []float64, work float64) {
	at := make([]int32, len(u))
	for i := range at {
		at[i] = int32(i)
	}
	var batch Frames
	batch.Add(f, at)
	forces, scalar, laid := make([]float64, len(u)), make([]float64, len(u)), make([]float64, batch.Size())
	batch.Resist(u, make([]float64, batch.Size()), forces, laid)
	for k := range u {
		ends = append(ends, laid[batch.End(0, k)])
	}
	if work = f.Resist(u, at, 1, scalar); !floats.EqualApprox(forces, scalar, 1e-9) {
		t.Fatalf("the kernel gives %v, the plain form %v", forces, scalar)
	}
	return forces, ends, work
}

func randomVec(random *rand.Rand, dimension int) r3.Vec {
	v := r3.Vec{X: random.NormFloat64(), Y: random.NormFloat64()}
	if dimension == 3 {
		v.Z = random.NormFloat64()
	}
	return v
}

func TestBeamHasTheTextbookStiffness(t *testing.T) {
	frame := placed(t, Beam{Section: section}, 3, r3.Vec{}, r3.Vec{X: 2}).Frame
	for moved, want := range map[int][]float64{
		6:  {-300, 0, 0, 0, 0, 0, 300, 0, 0, 0, 0, 0},
		7:  {0, -150, 0, 0, 0, -150, 0, 150, 0, 0, 0, -150},
		8:  {0, 0, -600, 0, 600, 0, 0, 0, 600, 0, 600, 0},
		9:  {0, 0, 0, -28, 0, 0, 0, 0, 0, 28, 0, 0},
		10: {0, 0, -600, 0, 400, 0, 0, 0, 600, 0, 800, 0},
		11: {0, 150, 0, 0, 0, 100, 0, -150, 0, 0, 0, 200},
	} {
		u := make([]float64, 12)
		u[moved] = 1
		if forces, ends, _ := resist(t, frame, u); !floats.EqualApprox(forces, want, 1e-12) || !floats.EqualApprox(ends, want, 1e-12) {
			t.Errorf("column %d is %v in global and %v in local axes, want %v", moved, forces, ends, want)
		}
	}
}

func TestBeamForcesAreTheGradientOfItsEnergy(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for trial := range 40 {
		dimension := 2 + trial%2
		frame := placed(t, Beam{Section: section}, dimension, randomVec(random, dimension), randomVec(random, dimension)).Frame
		u := make([]float64, 2*len(Freedoms(dimension)))
		for i := range u {
			u[i] = random.NormFloat64()
		}
		forces, _, work := resist(t, frame, u)
		for i := range u {
			u[i]++
			_, _, above := resist(t, frame, u)
			u[i] -= 2
			_, _, below := resist(t, frame, u)
			u[i]++
			if got := (above - below) / 4; math.Abs(got-forces[i]) > 1e-9*work {
				t.Fatalf("%dD, freedom %d: force %g, gradient %g", dimension, i, forces[i], got)
			}
		}
	}
}

func TestRigidMovementStrainsNothing(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for trial := range 40 {
		dimension := 2 + trial%2
		a, b := randomVec(random, dimension), randomVec(random, dimension)
		shift, turn := randomVec(random, dimension), r3.Vec{Z: 0.3}
		if dimension == 3 {
			turn = randomVec(random, 3)
		}
		moved := func(p r3.Vec, f Freedom) float64 {
			v := r3.Add(shift, r3.Cross(turn, p))
			return [...]float64{v.X, v.Y, v.Z, turn.X, turn.Y, turn.Z}[f]
		}
		var u []float64
		for _, p := range []r3.Vec{a, b} {
			for _, f := range Freedoms(dimension) {
				u = append(u, moved(p, f))
			}
		}
		if forces, _, _ := resist(t, placed(t, Beam{Section: section}, dimension, a, b).Frame, u); floats.Norm(forces, 2) > 1e-8 {
			t.Fatalf("%dD beam: forces %v", dimension, forces)
		}
		spring := Spring{Rigid: []Freedom{UX}, Angle: 37 * float64(dimension-2)}
		for e, at := range map[Element][]r3.Vec{&Truss{Section: section}: {a, b}, Rigid{}: {a, b}, &spring: {a, a}} {
			parts := placed(t, e, dimension, at...)
			for _, link := range parts.Links {
				parts.Ties = append(parts.Ties, link.Terms)
			}
			for _, terms := range parts.Ties {
				sum := 0.0
				for _, term := range terms {
					sum += term.Factor * moved(at[term.Node], term.Freedom)
				}
				if math.Abs(sum) > 1e-12 {
					t.Fatalf("%dD %T: deformation %g", dimension, e, sum)
				}
			}
		}
	}
}

func TestSelfWeightOfASlopingBeam(t *testing.T) {
	// Length 5, of which 4 is level: the end moment is w·cos·L²/12 = 10.
	global, local := placed(t, Beam{Section: section}, 2, r3.Vec{}, r3.Vec{X: 4, Y: 3}).Load(SpanLoad{Force: r3.Vec{Y: -6}})
	if !floats.EqualApprox(global, []float64{0, -15, -10, 0, -15, 10}, 1e-12) || !floats.EqualApprox(local, []float64{9, 12, 10, 9, 12, -10}, 1e-12) {
		t.Errorf("global %v, local %v", global, local)
	}
}

func TestSpringAngleIsRightHandedAboutY(t *testing.T) {
	terms := placed(t, Spring{Rigid: []Freedom{UX}, Angle: 90}, 3, r3.Vec{}).Links[0].Terms
	if len(terms) != 2 || terms[0] != (Term{0, UZ, -1}) {
		t.Errorf("local x is %v, want global -z", terms)
	}
}

func TestImpossibleElementsAreRefused(t *testing.T) {
	apart, k := []r3.Vec{{}, {X: 1}}, map[Freedom]hysteresis.Law{UZ: hysteresis.Elastic{K: 1}}
	for _, c := range []struct {
		element   Element
		dimension int
		at        []r3.Vec
		want      string
	}{
		{Beam{Section: section}, 2, []r3.Vec{{}, {}}, "same point"},
		{Beam{Section: Section{E: 1, A: 1, Iz: 1}}, 3, apart, "Iy"},
		{Beam{Section: section, YAxis: r3.Vec{X: 2}}, 3, apart, "along the member"},
		{Truss{Section: section}, 3, apart[:1], "two nodes"},
		{Spring{Laws: k}, 3, apart, "1 apart"},
		{Spring{Laws: k}, 2, apart[:1], "[ux uy rz]"},
		{Spring{Laws: k, Angle: 30}, 2, apart[:1], "out of the plane"},
		{Spring{}, 2, apart[:1], "no freedom"},
		{Rigid{}, 2, apart[:1], "two nodes"},
	} {
		if _, err := c.element.Place(c.dimension, c.at); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%+v: error %v, want one with %q", c.element, err, c.want)
		}
	}
}
