package units

import (
	"math"
	"strings"
	"testing"
)

var kilonewtonsAndMetres = System{"kN", "m", 1000, 1}

// The sizes are those of NIST Special Publication 811, appendix B.
func TestUnitsHaveTheirPublishedSizes(t *testing.T) {
	for _, c := range []struct {
		unit string
		d    *Dimension
		want float64
	}{
		{"ft", Length, 0.3048}, {"mm²", Area, 1e-6}, {"in^4", SecondMoment, 4.162314e-7}, {"1/mm", Curvature, 1000},
		{"kip", Force, 4.448222}, {"tf", Force, 9.80665}, {"kNm", Moment, 1}, {"kip-ft", Moment, 1.355818}, {"N·mm", Moment, 1e-6},
		{"kip/in", Stiffness, 175.1268}, {"MN m/rad", RotationalStiffness, 1000}, {"kN*m/deg", RotationalStiffness, 57.29578},
		{"GPa", Stress, 1e6}, {"N/mm2", Stress, 1000}, {"ksi", Stress, 6894.757}, {"kgf/cm2", Stress, 98.0665},
		{"pcf", UnitWeight, 0.1570875}, {"gal", Acceleration, 0.01}, {"cm/s/s", Acceleration, 0.01}, {"kg", Mass, 0.001},
		{"ft-kips", Moment, 1.355818}, {"feet", Length, 0.3048}, {"kip s/in", Viscosity, 175.1268}, {"度", Degrees, 1},
		{"°C/cm", Gradient, 100}, {"/K", Expansion, 1},
		{"t m2", RotaryMass, 1}, {"ms", Time, 0.001}, {"%", Ratio, 0.01}, {"rad", Degrees, 57.29578}, {"°", Radians, 0.01745329},
	} {
		got, err := kilonewtonsAndMetres.Size(c.unit, c.d)
		if err != nil || math.Abs(got/c.want-1) > 1e-6 {
			t.Errorf("%s: got %g, %v; want %g", c.unit, got, err, c.want)
		}
	}
}

func TestUnitsOfAnotherKindAreRefused(t *testing.T) {
	for _, c := range []struct {
		unit string
		d    *Dimension
		want string
	}{
		{"kN", Length, "not a unit of length"}, {"t", Force, "tf or kgf"}, {"t/m", ForcePerLength, "tf or kgf"}, {"mN", Force, "MN"},
		{"%", Degrees, "not a unit of angle"}, {"deg", Ratio, "not a unit of ratio"}, {"furlongs", Length, "no known unit"},
		{"m/", Length, "no known unit"},
	} {
		if _, err := kilonewtonsAndMetres.Size(c.unit, c.d); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s: got %v, want %q", c.unit, err, c.want)
		}
	}
}

func TestTheBareUnitOfEverySystemHasTheSizeOne(t *testing.T) {
	for _, force := range Forces {
		for _, length := range Lengths {
			s := System{force.Name, length.Name, force.Size, length.Size}
			for _, d := range []*Dimension{Length, SecondMoment, Curvature, Moment, Stiffness, Stress, UnitWeight, Speed, Mass, RotaryMass} {
				if got, err := s.Size(s.Bare(d), d); err != nil || math.Abs(got-1) > 1e-14 {
					t.Errorf("%s: got %g, %v", s.Bare(d), got, err)
				}
			}
		}
	}
}
