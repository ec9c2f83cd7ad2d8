package rc

import (
	"math"
	"testing"
)

// withRing adds a layer of D32 all round a rectangle.
func withRing(c Column, cover float64, across, along int) Column {
	depth, width := c.Depth-2*cover, c.Width-2*cover
	for i := range across {
		for j := range along {
			if i == 0 || i == across-1 || j == 0 || j == along-1 {
				y, z := depth*(float64(j)/float64(along-1)-0.5), width*(float64(i)/float64(across-1)-0.5)
				c.Bars = append(c.Bars, Bar{y, z, 32, 794.2})
			}
		}
	}
	return c
}

func TestEveryLayerIsHeldButNoSideBar(t *testing.T) {
	c := wall(State2)
	c.Bars = nil
	// The hoops' 1000 mm take in 11 bars at 100 mm. The first side bars lie level with the second layer.
	c = withRing(c, 100, 39, 19)
	near(t, "ns of one layer", c.heldBar().Count, 11, 0)
	c = withRing(c, 200, 19, 9)
	near(t, "ns with a second at 200 mm", c.heldBar().Count, 11+6, 0)
	c.Hoops.Length = 3800
	near(t, "ns without ties", c.heldBar().Count, 39+19, 0)
	c.Section = c.Turned()
	near(t, "ns in the other plane", c.heldBar().Count, 19+9, 0)
}

func TestACircleHoldsItsShareOfEveryRing(t *testing.T) {
	c := wall(State2)
	c.Circular, c.Width, c.Bars = true, c.Depth, nil
	for _, radius := range []float64{900, 800} {
		for i := range 15 { // None lies at the top.
			sin, cos := math.Sincos(2 * math.Pi * float64(i) / 15)
			c.Bars = append(c.Bars, Bar{-radius * cos, radius * sin, 32, 794.2})
		}
	}
	near(t, "ns", c.heldBar().Count, 0.3*30, 1e-12)
	near(t, "the clear cover", c.heldBar().Cover, 100-16, 1e-12)
}

// With no axial force the compressed bars stay elastic, so their strain is within 0.0018 of none.
func TestTheBarsStrainBoundsEveryLimit(t *testing.T) {
	for limit := TypeI; limit <= State3; limit++ {
		c := wall(limit)
		c.Axial = 0
		for given, strain := range map[float64]float64{0: 0.09, 0.02: 0.02} {
			if given == 0 && limit >= State2 {
				continue // Their own rule ends them sooner.
			}
			c.BarStrain = given
			b, err := c.Bend()
			if err != nil || !b.AtBound || !b.ByBars {
				t.Fatalf("limit %d at %g: %v, at the bound %v", limit, strain, err, b.AtBound)
			}
			near(t, "the strain between the bars", b.Ultimate.Deformation*1800, strain, 0.0018/strain)
		}
	}
	if b, _ := wall(State2).Bend(); b.AtBound {
		t.Error("the bound is said to govern where the rule of 2012 does")
	}
	c := wall(TypeII)
	c.BarStrain = 0.001
	if _, err := c.Bend(); err == nil {
		t.Error("a bound below yield was accepted")
	}
}
