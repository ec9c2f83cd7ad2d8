package hysteresis

// OriginOriented unloads and reloads on the line from each side's furthest point
// to the origin.
type OriginOriented struct {
	// Skeleton serves both sides, unless Negative is set.
	Skeleton, Negative Skeleton
}

func (l OriginOriented) rules() *degrading {
	return newDegrading(l.Skeleton, l.Negative, 0, originRules)
}

// Start implements [Law].
func (l OriginOriented) Start() (State, error) { return l.rules().start() }

// Traits implements [Law].
func (l OriginOriented) Traits() Traits { return l.rules().traits() }

// PeakOriented unloads at the initial stiffness and, once the force has changed
// sign, heads for the other side's furthest point.
type PeakOriented struct {
	// Skeleton serves both sides, unless Negative is set.
	Skeleton, Negative Skeleton
}

func (l PeakOriented) rules() *degrading { return newDegrading(l.Skeleton, l.Negative, 0, peakRules) }

// Start implements [Law].
func (l PeakOriented) Start() (State, error) { return l.rules().start() }

// Traits implements [Law].
func (l PeakOriented) Traits() Traits { return l.rules().traits() }
