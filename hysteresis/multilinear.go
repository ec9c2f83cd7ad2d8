package hysteresis

import (
	"errors"
	"math"
)

// Multilinear is elastic on straight lines from the origin through Points, and
// on at the last slope.
type Multilinear struct {
	// Points serve both sides, unless Negative is set.
	Points, Negative []Point
}

func (l Multilinear) sides() [2][]Point {
	if l.Negative == nil {
		return [2][]Point{l.Points, l.Points}
	}
	return [2][]Point{l.Points, l.Negative}
}

// Start implements [Law].
func (l Multilinear) Start() (State, error) {
	for _, points := range l.sides() {
		var last, before Point
		for _, p := range points {
			if !(p.Deformation > last.Deformation && p.Force >= 0) || math.IsInf(p.Deformation+p.Force, 0) {
				return nil, errors.New("the points' deformations must rise from zero, and their forces be zero or positive")
			}
			before, last = last, p
		}
		if len(points) == 0 || last.Force < before.Force {
			return nil, errors.New("it needs at least one point, and its last slope, which goes on for ever, must not fall")
		}
	}
	if l.Traits().Scale == 0 {
		return nil, errors.New("all its forces are zero")
	}
	return &multilinearState{sides: l.sides()}, nil
}

// Traits implements [Law].
func (l Multilinear) Traits() Traits {
	t := Traits{Kind: Reversible}
	for _, points := range l.sides() {
		t.Initial += points[0].secant() / 2
		for _, p := range points {
			t.Scale = max(t.Scale, p.secant())
		}
	}
	return t
}

type multilinearState struct {
	sides            [2][]Point
	committed, trial float64 // stored energy
}

func (s *multilinearState) Trial(deformation, _ float64) Response {
	side, sign := sideOf(deformation)
	x, points := sign*deformation, s.sides[side]
	var from Point
	for s.trial = 0; len(points) > 1 && x > points[0].Deformation; from, points = points[0], points[1:] {
		s.trial += (from.Force + points[0].Force) / 2 * (points[0].Deformation - from.Deformation)
	}
	l := lineBetween(from, points[0])
	s.trial += (from.Force + l.force(x)) / 2 * (x - from.Deformation)
	return Response{Force: sign * l.force(x), Stiffness: l.slope}
}

func (s *multilinearState) Commit()         { s.committed = s.trial }
func (s *multilinearState) Stored() float64 { return s.committed }
func (s *multilinearState) Clone() State    { return new(*s) }
