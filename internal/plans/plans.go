// Package plans turns a deck's plans into what the integrator runs, alike for a
// single run, a suite and a benchmark.
package plans

import (
	"fmt"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/integrator"
	"github.com/taishin-fem/taishin/loadpattern"
	"github.com/taishin-fem/taishin/models"
)

// History returns a plan's analysis, with a damping that has been worked out.
func History(plan models.History, damping fem.Damping) integrator.History {
	analysis := integrator.History{Damping: damping, Step: plan.Step, Duration: plan.Duration, Beta: plan.Beta, Gamma: plan.Gamma}
	for axis, m := range plan.Motions {
		if m != nil {
			analysis.Motions[axis] = m.Motion
		}
	}
	for _, s := range plan.Supports {
		support := integrator.SupportMotion{Node: s.Node, Direction: s.Direction, Motion: s.Motion.Motion}
		analysis.Supports = append(analysis.Supports, support)
	}
	for _, f := range plan.Forces {
		analysis.Forces = append(analysis.Forces, f.TimedLoad)
	}
	return analysis
}

// Spectra returns a plan's analysis in each of its directions.
func Spectra(plan models.Spectrum, modes []fem.Mode) []integrator.ResponseSpectrum {
	var analyses []integrator.ResponseSpectrum
	for _, direction := range plan.Directions() {
		spectrum := plan.Spectrum
		if direction == element.UY && plan.Vertical != nil {
			spectrum = plan.Vertical
		}
		analyses = append(analyses, integrator.ResponseSpectrum{
			Modes: modes, Direction: direction, Spectrum: spectrum.At(plan.Damping), Damping: plan.Damping,
			Angle: plan.Angle, MissingMass: plan.MissingMass,
		})
	}
	return analyses
}

// PushoverLoad returns the pattern of a pushover that starts from a state.
func PushoverLoad(state *fem.State, plan models.Pushover) (fem.Load, error) {
	if plan.Mode == 0 {
		return plan.Load, nil
	}
	modes, err := state.Modes(plan.Mode)
	if err != nil {
		return fem.Load{}, err
	}
	if len(modes) < plan.Mode {
		return fem.Load{}, fmt.Errorf("it asks for mode %d, but the masses give only %d", plan.Mode, len(modes))
	}
	return loadpattern.Modal(state, modes[plan.Mode-1], plan.Direction)
}
