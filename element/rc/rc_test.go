package rc

import (
	"math"
	"strings"
	"testing"

	"github.com/taishin-fem/taishin/hysteresis"
)

func near(t *testing.T, what string, got, want, share float64) {
	t.Helper()
	if !(math.Abs(got-want) <= share*math.Abs(want)) {
		t.Errorf("%s is %.8g, want %.8g", what, got, want)
	}
}

// wall is 2 m deep and 4 m wide, with 60,000 mm² at 900 mm either side and ρs = 1%.
func wall(limit Limit) Column {
	return Column{Section: Section{
		Depth: 2000, Width: 4000, Fc: 24, Fy: 345, Bars: []Bar{{-900, 0, 32, 60000}, {900, 0, 32, 60000}},
		Hoops: Hoops{Diameter: 19, Area: 375, Spacing: 150, Fy: 345, Length: 1000},
	}, Axial: 8e6, Height: 10000, Limit: limit}
}

func TestTypeIUltimateMatchesTheStressBlock(t *testing.T) {
	// Without cover, the block of the rising branch has closed-form resultants.
	c := wall(TypeI)
	c.Depth, c.Bars = 1800.002, []Bar{{-900, 0, 1e-4, 60000}, {900, 0, 1e-4, 60000}}
	b, err := c.Bend()
	if err != nil {
		t.Fatal(err)
	}
	const strain, n = 0.0038975, 1.375935
	mean, first := 25000*strain*(0.5-1/(n*(n+1))), 25000*strain*(1./3-1/(n*(n+2)))
	depth := 8e6 / (4000 * mean)
	near(t, "the curvature", b.Ultimate.Deformation, strain/depth, 2e-3)
	near(t, "the moment", b.Ultimate.Force, 60000*345*1800+8e6*(900-depth*(1-first/mean)), 1e-4)
	inertia := 4000*math.Pow(1800, 3)/12 + 8*120000*900*900
	near(t, "the cracking moment", b.Crack.Force, inertia/900*(0.23*math.Cbrt(576)+8e6/(7.2e6+8*120000)), 1e-5)
}

func TestFirstYieldOfALightSectionIsNearlyElastic(t *testing.T) {
	c := wall(TypeII)
	c.Axial, c.Ec = 0, 25000
	c.Fc = 45 // A nearly straight rising branch.
	c.Hoops.Area = 1e-3
	c.Limit = TypeI
	b, err := c.Bend()
	if err != nil {
		t.Fatal(err)
	}
	// 2000·x² = 8·60000·((1900 - x) + (100 - x))
	x := -240 + math.Sqrt(240*240+480000)
	near(t, "the curvature", b.FirstYield.Deformation, 0.001725/(1900-x), 1e-3)
}

func TestLimitsAreInOrderAndTheInteractionAgrees(t *testing.T) {
	one, _ := wall(TypeI).Bend()
	two, _ := wall(TypeII).Bend()
	second, _ := wall(State2).Bend()
	third, _ := wall(State3).Bend()
	if one.Ultimate.Deformation > two.Ultimate.Deformation || !second.ByBars || second.Ultimate.Deformation >= third.Ultimate.Deformation {
		t.Errorf("curvatures %v, %v, %v, %v", one.Ultimate, two.Ultimate, second.Ultimate, third.Ultimate)
	}
	// βs = 384·E·I/(1·1000³·150), βco = 0.84
	spring := 384*2e5*math.Pi*math.Pow(19, 4)/64/(1e9*150) + 0.84
	near(t, "the hinge length of 2012", wall(State2).HingeLength(), 9.5*math.Pow(345, 1./6)*32/math.Cbrt(spring), 1e-12)
	rows, err := wall(TypeII).Interaction()
	if err != nil {
		t.Fatal(err)
	}
	near(t, "pure tension", rows[0].Axial, -120000*345, 1e-6)
	near(t, "the moment there", rows[0].Ultimate+1e10, 1e10, 1e-3)
}

func TestCircleHasItsAreaInItsSlices(t *testing.T) {
	ring := Section{Circular: true, Depth: 2000, Width: 2000, Wall: 300}
	near(t, "the area", ring.Area(), math.Pi*(1e6-700*700), 1e-12)
	near(t, "half of it", ring.below(0), ring.Area()/2, 1e-12)
	near(t, "the torsion constant of a square", Section{Depth: 1, Width: 1}.Torsion(), 0.1406, 2e-3)
}

func TestPierByHand(t *testing.T) {
	p, err := wall(TypeII).Pier()
	if err != nil {
		t.Fatal(err)
	}
	sum := 0.0
	for y := 0.5; y < 10000; y++ {
		moment := p.FirstYield.Force * y / 10000
		curvature := p.Crack.Deformation * moment / p.Crack.Force
		if moment > p.Crack.Force {
			curvature = p.Crack.Deformation + (p.FirstYield.Deformation-p.Crack.Deformation)*(moment-p.Crack.Force)/(p.FirstYield.Force-p.Crack.Force)
		}
		sum += curvature * y
	}
	ratio := p.Ultimate.Force / p.FirstYield.Force
	near(t, "the yield displacement", p.Capacity.Yield.Deformation, sum*ratio, 1e-7)
	near(t, "the ultimate displacement", p.Capacity.Ultimate.Deformation, sum*ratio+(p.Ultimate.Deformation-ratio*p.FirstYield.Deformation)*1000*9500, 1e-7)
	for _, pair := range [][2]hysteresis.Point{{p.Hinge().Yield, p.Capacity.Yield}, {p.Hinge().Ultimate, p.Capacity.Ultimate}} {
		near(t, "the hinge model", pair[0].Deformation*9500+pair[0].Force/9500*math.Pow(9000, 3)/(3*p.YieldStiffness()), pair[1].Deformation, 1e-12)
	}
}

func TestImpossibleSectionsAreRefused(t *testing.T) {
	for want, change := range map[string]func(*Column){
		"before its bars yield": func(c *Column) { c.Axial = 1.5e8 }, "cannot bend": func(c *Column) { c.Axial = 1e9 },
		"within the concrete": func(c *Column) { c.Bars[0].Y = -990 }, "height": func(c *Column) { c.Height, c.Limit = 0, State2 },
		"brittle": func(c *Column) { c.Bars[0].Area, c.Axial = 100, 1e6 },
	} {
		c := wall(TypeII)
		change(&c)
		if _, err := c.Bend(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("error %v, want one with %q", err, want)
		}
	}
}
