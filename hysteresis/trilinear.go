package hysteresis

import "errors"

// Trilinear has kinematic hardening: after a reversal it follows its skeleton at
// twice the size (Masing's rule). It needs a crack point.
type Trilinear struct {
	Skeleton Skeleton
}

// Start implements [Law].
func (l Trilinear) Start() (State, error) {
	s := l.Skeleton
	if err := s.check(); err != nil {
		return nil, err
	}
	first, second, third := s.Crack.secant(), s.Crack.slopeTo(s.Yield), s.Yield.slopeTo(s.Ultimate)
	if !s.cracks() || !(first > second && second > third && third >= 0) {
		return nil, errors.New("it needs crack, yield and ultimate, with each slope less than the one before and none negative")
	}
	return Parallel{
		Bilinear{K: first - second, Fy: (first - second) * s.Crack.Deformation},
		Bilinear{K: second - third, Fy: (second - third) * s.Yield.Deformation},
		Elastic{K: third},
	}.Start()
}

// Traits implements [Law].
func (l Trilinear) Traits() Traits { return Muto{Skeleton: l.Skeleton}.Traits() }
