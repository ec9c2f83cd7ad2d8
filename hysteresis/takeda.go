package hysteresis

// Takeda is the degrading law of Takeda, Sozen and Nielsen (1970) for
// reinforced concrete, with inner loops. The manual states its rules.
type Takeda struct {
	// Skeleton serves both sides, unless Negative is set.
	Skeleton, Negative Skeleton
	// Alpha is the exponent by which the unloading slope falls with ductility.
	Alpha float64
}

func (l Takeda) rules() *degrading {
	return newDegrading(l.Skeleton, l.Negative, l.Alpha, takedaRules)
}

// Start implements [Law].
func (l Takeda) Start() (State, error) { return l.rules().start() }

// Traits implements [Law].
func (l Takeda) Traits() Traits { return l.rules().traits() }
