package hysteresis

import (
	"cmp"
	"errors"
)

// KentPark is concrete, in compression only: a parabola to Peak, a line to
// Residual, and constant from there. Compression is a negative deformation, but
// the points are magnitudes.
type KentPark struct {
	Peak, Residual Point
}

func (l KentPark) rules() *concrete {
	initial, falling := 2*l.Peak.secant(), l.Peak.slopeTo(l.Residual)
	return &concrete{initial: initial, peak: l.Peak.Deformation, last: l.Residual.Deformation, envelope: func(strain float64) (float64, float64) {
		switch n := strain / l.Peak.Deformation; {
		case n < 1:
			return l.Peak.Force * n * (2 - n), initial * (1 - n)
		case strain < l.Residual.Deformation:
			return l.Peak.Force + falling*(strain-l.Peak.Deformation), falling
		}
		return l.Residual.Force, 0
	}}
}

// Start implements [Law].
func (l KentPark) Start() (State, error) {
	if err := cmp.Or(positive("the strain of peak", l.Peak.Deformation), positive("the stress of peak", l.Peak.Force),
		nonNegative("the stress of residual", l.Residual.Force)); err != nil {
		return nil, err
	}
	if !(l.Residual.Deformation > l.Peak.Deformation && l.Residual.Force <= l.Peak.Force) {
		return nil, errors.New("residual must lie beyond peak and not above it; a point is [strain, stress], both positive")
	}
	return l.rules().start(), nil
}

// Traits implements [Law].
func (l KentPark) Traits() Traits { return l.rules().traits(l.Residual.Deformation) }
