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
	// Angle turns Direction about y, right-handed, in degrees.
	Angle float64
	// MissingMass adds, by the root of the sum of squares, the static response of the mass
	// that the modes leave out. Its acceleration is the spectrum's at zero period or, if
	// that is more, at the period of its own deflected shape.
	MissingMass bool
}

// Axis returns the unit vector along which the ground moves.
func (a ResponseSpectrum) Axis() [3]float64 {
	sin, cos := math.Sincos(a.Angle * math.Pi / 180)
	switch a.Direction {
	case element.UX:
		return [3]float64{cos, 0, -sin}
	case element.UZ:
		return [3]float64{sin, 0, cos}
	}
	return [3]float64{0, 1, 0}
}

// Run returns the peak of every [fem.Quantity] from the earthquake alone. It
// does not change the state.
func (a ResponseSpectrum) Run(state *fem.State) ([]float64, error) {
	s := state.Structure()
	if s.BaseShear(a.Direction) == fem.None || a.Spectrum == nil || !(a.Damping >= 0) {
		return nil, errors.New("a response spectrum analysis needs a translation of the model, a spectrum, and damping of zero or more")
	}
	if !(math.Abs(a.Angle) < math.Inf(1)) || a.Angle != 0 && s.Model().Dimension == 2 {
		return nil, errors.New("the angle of a spectrum must be finite, and zero in a 2D model")
	}
	axis, squares := a.Axis(), make([]float64, len(state.Values()))
	correlated := make([]float64, len(squares))
	var peaks [][]float64
	for _, mode := range a.Modes {
		own, omega := state.ModeValues(mode), 2*math.Pi/mode.Period
		floats.Scale(floats.Dot(mode.Participation[:], axis[:])*a.Spectrum(mode.Period)/(omega*omega), own)
		copy(correlated, own)
		for n, other := range peaks {
			floats.AddScaled(correlated, 2*Correlation(mode.Period/a.Modes[n].Period, a.Damping), other)
		}
		floats.Mul(correlated, own)
		floats.Add(squares, correlated)
		peaks = append(peaks, own)
	}
	if a.MissingMass {
		rigid, period := state.MissingMass(a.Modes, axis)
		floats.Scale(max(a.Spectrum(0), a.Spectrum(period)), rigid)
		floats.Mul(rigid, rigid)
		floats.Add(squares, rigid)
	}
	for i, square := range squares {
		squares[i] = math.Sqrt(max(square, 0))
	}
	state.Structure().FindSpanPeaks(squares)
	return squares, nil
}

// Combination is a rule for the peaks of shaking in several directions at once.
type Combination int

// The rules.
const (
	// SRSS is the root of the sum of the squares.
	SRSS Combination = iota
	// ThirtyPercent is the whole of the largest, and 30% of each other: the 100/30 rule.
	ThirtyPercent
)

// Combine returns the peak of every quantity from its peaks in one direction or more.
func (c Combination) Combine(directions ...[]float64) []float64 {
	combined := make([]float64, len(directions[0]))
	for i := range combined {
		var largest, sum, root float64
		for _, peaks := range directions {
			largest, sum, root = max(largest, peaks[i]), sum+peaks[i], math.Hypot(root, peaks[i])
		}
		combined[i] = root
		if c == ThirtyPercent {
			combined[i] = largest + 0.3*(sum-largest)
		}
	}
	return combined
}

// Correlation is Der Kiureghian's coefficient for two modes with the frequency
// ratio r and the same damping h.
func Correlation(r, h float64) float64 {
	if math.Abs(r-1) < 1e-9 {
		return 1
	}
	return 8 * h * h * (1 + r) * r * math.Sqrt(r) / ((1-r*r)*(1-r*r) + 4*h*h*r*(1+r)*(1+r))
}
