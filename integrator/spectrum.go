package integrator

import (
	"errors"
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/loadpattern"
)

// ResponseSpectrum combines modal peaks by the complete quadratic combination.
type ResponseSpectrum struct {
	// Modes are those of the state that Run is given.
	Modes     []fem.Mode
	Direction element.Freedom
	Spectrum  loadpattern.Spectrum
	// Damping is the ratio that correlates the modes. It does not scale the spectrum.
	Damping float64
}

// Run returns the peak of every [fem.Quantity] from the earthquake alone. It
// does not change the state.
func (a ResponseSpectrum) Run(state *fem.State) ([]float64, error) {
	if state.Structure().BaseShear(a.Direction) == fem.None || a.Spectrum == nil || !(a.Damping >= 0) {
		return nil, errors.New("a response spectrum analysis needs a translation of the model, a spectrum, and damping of zero or more")
	}
	squares := make([]float64, len(state.Values()))
	correlated := make([]float64, len(squares))
	var peaks [][]float64
	for _, mode := range a.Modes {
		own, omega := state.ModeValues(mode), 2*math.Pi/mode.Period
		floats.Scale(mode.Participation[a.Direction]*a.Spectrum(mode.Period)/(omega*omega), own)
		copy(correlated, own)
		for n, other := range peaks {
			floats.AddScaled(correlated, 2*correlation(mode.Period/a.Modes[n].Period, a.Damping), other)
		}
		floats.Mul(correlated, own)
		floats.Add(squares, correlated)
		peaks = append(peaks, own)
	}
	for i, square := range squares {
		squares[i] = math.Sqrt(max(square, 0))
	}
	state.Structure().FindSpanPeaks(squares)
	return squares, nil
}

// correlation is Der Kiureghian's coefficient for two modes with the frequency
// ratio r and the same damping h.
func correlation(r, h float64) float64 {
	if math.Abs(r-1) < 1e-9 {
		return 1
	}
	return 8 * h * h * (1 + r) * r * math.Sqrt(r) / ((1-r*r)*(1-r*r) + 4*h*h*r*(1+r)*(1+r))
}
