package hysteresis

import (
	"math"
	"math/rand/v2"
	"testing"
)

// randomPlane returns a law that yields near (1, 1), with or without a crack and hardening.
func randomPlane(random *rand.Rand) Takeda {
	yield := Point{0.5 + random.Float64(), 0.5 + random.Float64()}
	s := Skeleton{Yield: yield, Ultimate: Point{(3 + 9*random.Float64()) * yield.Deformation, yield.Force}}
	if random.IntN(3) == 0 {
		s.Ultimate.Force *= 1 + 0.3*random.Float64()
	}
	if random.IntN(4) > 0 {
		share := 0.1 + 0.4*random.Float64()
		s.Crack = Point{share * yield.Deformation / (1.2 + 3*random.Float64()), share * yield.Force}
	}
	return Takeda{Skeleton: s, Alpha: 0.6 * random.Float64()}
}

func startEllipse(t testing.TB, l Ellipse) *EllipseState {
	t.Helper()
	s, err := l.Start()
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func (s *EllipseState) moveTo(d vector) vector {
	force, _ := s.Trial(d)
	s.Commit()
	return force
}

func unit(angle float64) vector { return vector{math.Cos(angle), math.Sin(angle)} }

func (v vector) length() float64 { return math.Sqrt(v.dot(v)) }

// wander returns the points of a path with straight legs, which grow.
func wander(random *rand.Rand, legs, steps int) (points []vector) {
	var from vector
	for leg := range legs {
		size := 6 * random.Float64() * float64(leg+1) / float64(legs)
		to := unit(2 * math.Pi * random.Float64()).times(size)
		for step := range steps {
			points = append(points, from.plus(float64(step+1)/float64(steps), to.plus(-1, from)))
		}
		from = to
	}
	return points
}

func TestEllipseFollowsTakedaAlongALine(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 13))
	for trial := range 600 {
		first := randomPlane(random)
		laws, along, scale := Ellipse{first, randomPlane(random)}, vector{1, 0}, vector{1, 1}
		switch trial % 4 {
		case 1:
			laws, along = Ellipse{laws[1], first}, vector{0, 1}
		case 2:
			laws[1], along = first, unit(7*random.Float64())
		case 3: // A rectangle: deeper, so stronger and less flexible in proportion.
			laws[1], along, scale = first, unit(7*random.Float64()), vector{1, 2.5}
			for _, p := range []*Point{&laws[1].Skeleton.Crack, &laws[1].Skeleton.Yield, &laws[1].Skeleton.Ultimate} {
				*p = Point{p.Deformation / 2.5, p.Force * 2.5}
			}
		}
		s := startEllipse(t, laws)
		plane, _ := first.Start()
		for _, point := range wander(random, 40, 1+trial%5) {
			x := point[0]
			want := plane.Trial(x, 0).Force
			plane.Commit()
			got := s.moveTo(vector{x * along[0] / scale[0], x * along[1] / scale[1]})
			if got = (vector{got[0] / scale[0], got[1] / scale[1]}); !(got.plus(-want, along).length() < 1e-9) {
				t.Fatalf("trial %d: at %g the force is %v, not %g along %v", trial, x, got, want, along)
			}
		}
	}
}

func TestEllipseOfEqualLawsHasNoDirection(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 13))
	for trial := range 200 {
		law, axis := randomPlane(random), unit(7*random.Float64())
		turn := matrix{axis, {-axis[1], axis[0]}}
		square, turned := startEllipse(t, Ellipse{law, law}), startEllipse(t, Ellipse{law, law})
		for _, d := range wander(random, 30, 5) {
			want, got := turn.apply(square.moveTo(d)), turned.moveTo(turn.apply(d))
			if !(got.plus(-1, want).length() < 1e-7) {
				t.Fatalf("trial %d: at %v the force is %v, but %v in other axes", trial, d, got, want)
			}
		}
	}
}

func TestEllipseBoundsTheForceAndHasItsTangent(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 13))
	for trial := range 400 {
		laws := Ellipse{randomPlane(random), randomPlane(random)}
		s, ductility := startEllipse(t, laws), 1.0
		for _, d := range wander(random, 30, 1+trial%7) {
			const h = 1e-7
			way := unit(7 * random.Float64())
			ahead, _ := s.Trial(d.plus(h, way))
			behind, _ := s.Trial(d.plus(-h, way))
			force, k := s.Trial(d)
			slope := vector(ahead).plus(-1, behind).times(0.5 / h)
			if got := (matrix{k[0], k[1]}).apply(way); !(got.plus(-1, slope).length() < 1e-3) {
				t.Fatalf("trial %d: at %v the tangent gives %v, and differences %v", trial, d, got, slope)
			}
			a, b := laws[0].Skeleton, laws[1].Skeleton
			ductility = max(ductility, math.Hypot(d[0]/a.Yield.Deformation, d[1]/b.Yield.Deformation))
			skeleton := func(s Skeleton) float64 {
				return s.Yield.Force + s.Yield.slopeTo(s.Ultimate)*(ductility-1)*s.Yield.Deformation
			}
			if size := math.Hypot(force[0]/skeleton(a), force[1]/skeleton(b)); !(size < 1+1e-9) {
				t.Fatalf("trial %d: at %v the force is %g times the ellipse", trial, d, size)
			}
			s.Commit()
			// A commit leaves the force as it was, in a copy too.
			if last, _ := s.Clone().Trial(d); !(vector(last).plus(-1, force).length() < 1e-7) {
				t.Fatalf("trial %d: at %v the force went from %v to %v", trial, d, force, last)
			}
		}
	}
}

func TestEllipseNeverGainsEnergy(t *testing.T) {
	random := rand.New(rand.NewPCG(4, 13))
	for trial := range 300 {
		laws := Ellipse{randomPlane(random), randomPlane(random)}
		s := startEllipse(t, laws)
		lost := func() float64 { return s.Lost()[0] + s.Lost()[1] }
		for _, d := range wander(random, 1+trial%9, 100) {
			if s.moveTo(d); !(lost() > -1e-3) {
				t.Fatalf("trial %d: it has gained %g", trial, -lost())
			}
		}
		// Round and round an ellipse of any size and shape, through where it stands.
		start := vector{s.committed.deformation[0] / s.laws[0].scale, s.committed.deformation[1] / s.laws[1].scale}
		size := 5 * square(random.Float64())
		a, b := unit(7*random.Float64()).times(size), unit(7*random.Float64()).times(size*random.Float64())
		for cycle := range 5 {
			before := lost()
			for step := range 400 {
				at := unit(2 * math.Pi * float64(step+1) / 400)
				s.moveTo(start.plus(at[0]-1, a).plus(at[1], b))
			}
			if gain := before - lost(); !(gain < 1e-4*size) {
				t.Fatalf("trial %d: cycle %d of size %g gains %g", trial, cycle, size, gain)
			}
		}
	}
}

// By arithmetic the steady loop of this law in one plane has an area of 4430.281.
func TestEllipseDegradesAwayFromItsAxes(t *testing.T) {
	law := Takeda{Skeleton: Skeleton{Point{1, 100}, Point{6, 200}, Point{56, 300}}, Alpha: 0.4}
	for degrees := 0.0; degrees <= 90; degrees += 15 {
		s, along, area := startEllipse(t, Ellipse{law, law}), unit(degrees*math.Pi/180), 0.0
		s.moveTo(vector{1.001, 0})
		for range 3 {
			before := s.Lost()
			for step := range 400 {
				s.moveTo(along.times(18 * math.Sin(2*math.Pi*float64(step+1)/400)))
			}
			area = s.Lost()[0] + s.Lost()[1] - before[0] - before[1]
		}
		if math.Abs(area/4430.281-1) > 0.1 {
			t.Errorf("at %g° to the first crack the loop's area is %g", degrees, area)
		}
	}
}

func TestEquivalentsReachTheirLimitsWithTheResultant(t *testing.T) {
	laws := Ellipse{
		{Skeleton: Skeleton{Yield: Point{1, 5}, Ultimate: Point{9, 5}}},
		{Skeleton: Skeleton{Yield: Point{2, 3}, Ultimate: Point{5, 3}}},
	}
	s := startEllipse(t, laws)
	for _, halfAxes := range []vector{{0.5, 1}, {1, 2}, {5, 3.5}, {9, 5}} {
		for angle := 0.0; angle < 7; angle += 0.3 {
			at := unit(angle)
			d, force := s.Equivalent(vector{at[0] * halfAxes[0], at[1] * halfAxes[1]}, vector{5 * at[0], 3 * at[1]})
			reach, strength := max(math.Abs(d[0])/halfAxes[0], math.Abs(d[1])/halfAxes[1]), max(math.Abs(force[0])/5, math.Abs(force[1])/3)
			if !(math.Abs(reach-1) < 1e-9 && math.Abs(strength-1) < 1e-9) || d[0]*at[0] < 0 || d[1]*at[1] < 0 {
				t.Errorf("on the ellipse %v at %g, the equivalents are %v and %v", halfAxes, angle, d, force)
			}
		}
	}
}

func TestEllipseRefusesWhatItCannotFollow(t *testing.T) {
	good := Skeleton{Yield: Point{1, 1}, Ultimate: Point{5, 1}}
	for name, law := range map[string]Takeda{
		"empty":     {},
		"falling":   {Skeleton: Skeleton{Yield: Point{1, 1}, Ultimate: Point{5, 0.8}}},
		"lopsided":  {Skeleton: good, Negative: Skeleton{Yield: Point{1, 2}, Ultimate: Point{5, 2}}},
		"flat rise": {Skeleton: Skeleton{Point{0.5, 1}, Point{1, 1}, Point{5, 1}}},
	} {
		if _, err := (Ellipse{{Skeleton: good}, law}).Start(); err == nil {
			t.Errorf("the %s law was accepted", name)
		}
	}
}

func BenchmarkEllipse(b *testing.B) {
	law := Takeda{Skeleton: Skeleton{Point{0.1, 0.3}, Point{1, 1}, Point{9, 1}}, Alpha: 0.5}
	s, points := startEllipse(b, Ellipse{law, law}), wander(rand.New(rand.NewPCG(5, 13)), 40, 50)
	b.ReportAllocs()
	for i := 0; b.Loop(); i++ {
		s.moveTo(points[i%len(points)])
	}
}
