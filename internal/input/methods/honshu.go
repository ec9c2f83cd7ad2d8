package methods

import (
	"github.com/taishin-fem/taishin/internal/code/erection"
	"github.com/taishin-fem/taishin/internal/input/shaking"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/units"
)

// HonshuShikoku has the inputs of the type honshu-shikoku.
type HonshuShikoku struct {
	// Curve gives the basic coefficient, for the Standard acceleration.
	Curve        Spectrum `view:"curve,inline"`
	Period       Period   `view:"period,inline"`
	Standard     float64  `view:"standard"`
	Acceleration float64  `view:"acceleration"`
	// The factors μ2 to μ5.
	HigherModes float64 `view:"higher_modes"`
	Uniform     float64 `view:"uniform"`
	Orthogonal  float64 `view:"orthogonal"`
	Experience  float64 `view:"experience"`
	// Motions are held to the design acceleration.
	Motions []*shaking.Motion `view:"motions"`
}

func (in *HonshuShikoku) read(f *form) {
	in.Curve = readTable(f.Required("curve"), units.Ratio)
	in.Period = f.period(f.Required("period"))
	standard, metres := erection.DesignAcceleration.Value, f.deck.Units.Metres
	in.Standard = standard / metres
	in.Acceleration = f.Optional("acceleration").Or(standard, f.deck.Shaking.Acceleration) / metres
	in.HigherModes = f.Optional("higher_modes").Or(1, syntax.Value.Positive)
	in.Uniform = f.Optional("uniform").Or(1, syntax.Value.Positive)
	in.Orthogonal = f.Optional("orthogonal").Or(1, syntax.Value.Positive)
	in.Experience = f.Optional("experience").Or(1, syntax.Value.Positive)
	in.Motions = f.deck.Shaking.Motions.Match(f.Optional("motions"), "motion")
}
