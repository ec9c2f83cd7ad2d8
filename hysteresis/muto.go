package hysteresis

// Muto is the degrading trilinear law of Muto. Until it yields it unloads towards
// the origin. After that it unloads at the secant stiffness to yield, times
// (dmax/dy)^-Alpha, and reloads towards the other side's furthest point or, if
// that side has not yielded, its yield point.
type Muto struct {
	// Skeleton serves both sides, unless Negative is set.
	Skeleton, Negative Skeleton
	Alpha              float64
}

func (l Muto) rules() *degrading { return newDegrading(l.Skeleton, l.Negative, l.Alpha, mutoRules) }

// Start implements [Law].
func (l Muto) Start() (State, error) { return l.rules().start() }

// Traits implements [Law].
func (l Muto) Traits() Traits { return l.rules().traits() }
