package hysteresis

import (
	"cmp"
	"math"
)

// creepRate is the rate below which a damper is linear. An exponent under 1
// has an infinite slope at rest, where no floating-point rate gives a small
// force. The rate is negligible in every unit of length.
const creepRate = 1e-8

// Viscous is a damper: force = C·sign(rate)·|rate|^Exponent.
type Viscous struct {
	C, Exponent float64
}

// Start implements [Law].
func (l Viscous) Start() (State, error) {
	if err := cmp.Or(positive("c", l.C), positive("exponent", l.Exponent)); err != nil {
		return nil, err
	}
	return viscousState{l}, nil
}

// Traits implements [Law].
func (l Viscous) Traits() Traits {
	return Traits{Kind: Rate, Viscous: true, Scale: l.C}
}

type viscousState struct {
	law Viscous
}

func (s viscousState) Trial(_, rate float64) Response {
	speed := math.Abs(rate)
	secant := s.law.C * math.Pow(max(speed, creepRate), s.law.Exponent-1)
	if speed < creepRate {
		return Response{Force: secant * rate, Damping: secant}
	}
	return Response{Force: secant * rate, Damping: secant * s.law.Exponent}
}

func (viscousState) Commit()         {}
func (viscousState) Stored() float64 { return 0 }
func (s viscousState) Clone() State  { return s }
