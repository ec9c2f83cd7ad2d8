package hysteresis

import (
	"cmp"
	"fmt"
)

// Bilinear has kinematic hardening: it is elastic with stiffness K between two
// parallel lines of slope Ratio·K, and first meets them at the force ±Fy.
type Bilinear struct {
	K, Fy, Ratio float64
}

// Start implements [Law].
func (l Bilinear) Start() (State, error) {
	if err := cmp.Or(positive("k", l.K), positive("fy", l.Fy)); err != nil {
		return nil, err
	}
	if !(l.Ratio > -1 && l.Ratio <= 1) {
		return nil, fmt.Errorf("ratio is the post-yield over the initial stiffness: it must be above -1 and at most 1, not %g", l.Ratio)
	}
	return &bilinearState{k: l.K, hardening: l.Ratio * l.K, reach: l.Fy * (1 - l.Ratio)}, nil
}

// Traits implements [Law].
func (l Bilinear) Traits() Traits {
	dy := l.Fy / l.K
	return Traits{Kind: Hysteretic, Initial: l.K, Scale: l.K, Hardening: l.Ratio * l.K, Yield: [2]float64{dy, dy}}
}

type bilinearState struct {
	k, hardening     float64
	reach            float64 // force of the upper line at zero deformation
	committed, trial Point
}

func (s *bilinearState) Trial(deformation, _ float64) Response {
	r := Response{Force: s.committed.Force + s.k*(deformation-s.committed.Deformation), Stiffness: s.k}
	middle := s.hardening * deformation
	if r.Force > middle+s.reach {
		r = Response{Force: middle + s.reach, Stiffness: s.hardening}
	} else if r.Force < middle-s.reach {
		r = Response{Force: middle - s.reach, Stiffness: s.hardening}
	}
	s.trial = Point{deformation, r.Force}
	return r
}

func (s *bilinearState) Commit()      { s.committed = s.trial }
func (s *bilinearState) Clone() State { return new(*s) }

// Stored allows for the unloading that, from far out, meets the other line
// before it reaches zero force.
func (s *bilinearState) Stored() float64 {
	d, f := s.committed.Deformation, s.committed.Force
	if f < 0 {
		d, f = -d, -f
	}
	stored := f * f / (2 * s.k)
	if s.hardening <= 0 || s.hardening == s.k {
		return stored
	}
	if met := s.hardening*(s.k*d-f-s.reach)/(s.k-s.hardening) - s.reach; met > 0 {
		stored += met * met / 2 * (1/s.hardening - 1/s.k)
	}
	return stored
}
