package materials

import (
	"cmp"

	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/units"
)

// ReadRupture returns the displacement at which rubber of a total thickness ruptures; zero if the thickness is.
func ReadRupture(f *syntax.Fields, thickness float64) float64 {
	v := f.Optional("rupture_strain")
	strain := v.As(units.Ratio).NumberThat("a shear strain from 0.5 to 10 (write 300% as 3)",
		func(n float64) bool { return n >= 0.5 && n <= 10 })
	if !f.Optional("rubber").Present() {
		v.Fail("a rupture strain needs rubber, the total thickness of the rubber")
	}
	return cmp.Or(strain, jra.RuptureStrain.Value) * thickness
}

// ReadTravel returns how far a bearing or a spring can move each way; zero if that is not given.
func ReadTravel(f *syntax.Fields) float64 { return f.Optional("travel").As(units.Length).Positive() }
