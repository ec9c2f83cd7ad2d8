package methods

import (
	"github.com/taishin-fem/taishin/internal/input/shaking"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/units"
)

// ForceBased has the inputs of the type force-based.
type ForceBased struct {
	Weight   float64  `view:"weight"`
	Period   Period   `view:"period,inline"`
	Spectrum Spectrum `view:"spectrum,inline"`
	// Damping is nil if it is to follow from the period.
	Damping *float64 `view:"damping"`
	// The force is divided by the Reduction, or by what the allowable Ductility gives by equal energy or EqualDisplacement.
	Reduction         float64 `view:"reduction,optional"`
	Ductility         float64 `view:"ductility,optional"`
	EqualDisplacement bool    `view:"rule" words:"equal-energy equal-displacement"`
	// It may be checked against a Capacity, or that of a Pushover.
	Capacity float64 `view:"capacity,optional"`
	Pushover string  `view:"pushover,optional"`
}

func (in *ForceBased) read(f *form) {
	in.Weight = f.Required("weight").As(units.Force).Positive()
	in.Period = f.period(f.Required("period"))
	in.Spectrum = f.standardSpectrum(f.Required("spectrum"))
	if damping := f.Optional("damping"); !damping.Says("by-period") {
		in.Damping = new(damping.Or(shaking.StandardDamping, syntax.Value.Ratio))
	}
	f.RequiredOneOf("ductility", "reduction")
	in.Ductility = f.Optional("ductility").AtLeastOne()
	in.Reduction = f.Optional("reduction").AtLeastOne()
	f.refuseIf(f.has("reduction"), "with a given reduction", "rule")
	in.EqualDisplacement = f.either("rule", "equal-energy", "equal-displacement")
	if which, v := f.OneOf("capacity", "pushover"); which == 1 {
		in.Pushover = f.capacityCurve(v)
	}
	in.Capacity = f.Optional("capacity").As(units.Force).Positive()
}
