package hysteresis

import (
	"cmp"
	"fmt"
	"math"
)

// MenegottoPinto is steel in the form of Filippou, Popov and Bertero (1983),
// without isotropic hardening. Each branch curves from an elastic line to one of
// slope Ratio·E, with the sharpness R = R0·(1 - CR1·ξ/(CR2 + ξ)).
type MenegottoPinto struct {
	E, Fy, Ratio float64
	R0, CR1, CR2 float64
}

// Start implements [Law].
func (l MenegottoPinto) Start() (State, error) {
	if err := cmp.Or(positive("E", l.E), positive("fy", l.Fy), positive("r0", l.R0), nonNegative("cr1", l.CR1), positive("cr2", l.CR2)); err != nil {
		return nil, err
	}
	if !(l.Ratio >= 0 && l.Ratio < 1 && l.CR1 < 1) {
		return nil, fmt.Errorf("ratio (%g) and cr1 (%g) must be zero or more, and below 1", l.Ratio, l.CR1)
	}
	yield := l.Fy / l.E
	first := steelPath{sign: 1, reach: yield, sharpness: l.R0, lowest: -yield, highest: yield}
	return &steelState{law: &l, committed: first}, nil
}

// Traits implements [Law].
func (l MenegottoPinto) Traits() Traits { return Bilinear{l.E, l.Fy, l.Ratio}.Traits() }

// steelPath is a branch, and a point on it.
type steelPath struct {
	at, origin Point
	// sign is the direction of travel, and reach the strain from the origin to
	// where the asymptotes meet.
	sign, reach, sharpness float64
	lowest, highest        float64 // the furthest reversals
}

type steelState struct {
	law              *MenegottoPinto
	committed, trial steelPath
}

func (p *steelPath) reverse(l *MenegottoPinto) {
	yield, furthest := l.Fy/l.E, p.highest
	if p.sign > 0 {
		p.highest, furthest = max(p.highest, p.at.Deformation), p.lowest
	} else {
		p.lowest = min(p.lowest, p.at.Deformation)
	}
	p.origin, p.sign = p.at, -p.sign
	p.reach = p.sign*yield + (l.Ratio*p.at.Deformation-p.at.Force/l.E)/(1-l.Ratio)
	xi := math.Abs(furthest-p.at.Deformation-p.reach) / yield
	p.sharpness = l.R0 * (1 - l.CR1*xi/(l.CR2+xi))
}

func (s *steelState) Trial(strain, _ float64) Response {
	l, p := s.law, &s.trial
	if *p = s.committed; (strain-p.at.Deformation)*p.sign < 0 {
		p.reverse(l)
	}
	moved := strain - p.origin.Deformation
	power := 1 + min(math.Pow(math.Abs(moved)/max(math.Abs(p.reach), 1e-100), p.sharpness), 1e300)
	curved := (1 - l.Ratio) * math.Pow(power, -1/p.sharpness)
	p.at = Point{strain, p.origin.Force + l.E*moved*(l.Ratio+curved)}
	return Response{Force: p.at.Force, Stiffness: l.E * (l.Ratio + curved/power)}
}

func (s *steelState) Commit() { s.committed = s.trial }
func (s *steelState) Stored() float64 {
	return s.committed.at.Force * s.committed.at.Force / (2 * s.law.E)
}
func (s *steelState) Clone() State { return new(*s) }
