package hysteresis

import "errors"

// Clough is the peak-oriented law on a bilinear skeleton. It unloads at
// ky·(dmax/dy)^-Alpha and, once the force has changed sign, heads for the
// other side's furthest point.
type Clough struct {
	// Skeleton serves both sides, unless Negative is set. Neither has a crack.
	Skeleton, Negative Skeleton
	Alpha              float64
}

func (l Clough) rules() *degrading {
	return newDegrading(l.Skeleton, l.Negative, l.Alpha, cloughRules)
}

// Start implements [Law].
func (l Clough) Start() (State, error) {
	if l.Skeleton.cracks() || l.Negative.cracks() {
		return nil, errors.New("the clough law has no crack point; use takeda")
	}
	return l.rules().start()
}

// Traits implements [Law].
func (l Clough) Traits() Traits { return l.rules().traits() }
