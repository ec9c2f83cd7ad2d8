package shear

import (
	"math"
	"testing"

	"github.com/taishin-fem/taishin/internal/units"
)

// At a depth of 1 m and 0.3% of steel, the factors ce and cpt are 1, and τc is 0.35 MPa for this concrete.
func TestCapacityByHand(t *testing.T) {
	s := Section{Width: 2000, EffectiveDepth: 1000, TensionSteel: 6000, Fc: 24, Legs: 4, HoopArea: 200, HoopSpacing: 150, HoopFy: 490}
	system := units.System{Force: "kN", Length: "m", Newtons: 1000, Metres: 1}
	concrete, hoops := 0.35*2000, 4*200*345/1.15/150
	cycled, uncycled := s.Capacity(system, 0.6)
	for _, c := range [][2]float64{{cycled, 0.6*concrete + hoops}, {uncycled, concrete + hoops}, {s.Crushing(system), 3.2 * 2000}} {
		if math.Abs(c[0]/c[1]-1) > 1e-9 {
			t.Errorf("got %g kN, want %g", c[0], c[1])
		}
	}
}
