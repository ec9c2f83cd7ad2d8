package integrator

// bracket closes in on a root between two points with values of opposite sign.
//
// The functions here are straight between sharp corners. The secant finds a root
// on a straight stretch at once, but crawls beside a corner; so when it has
// twice moved the same end, the next point is the middle.
type bracket struct {
	low, high     float64
	atLow, atHigh float64
	streak        int // positive while low moves, negative while high does
}

func (b *bracket) next() float64 {
	if b.streak > 1 || b.streak < -1 {
		return (b.low + b.high) / 2
	}
	return b.low + (b.high-b.low)*b.atLow/(b.atLow-b.atHigh)
}

func (b *bracket) narrow(x, value float64) {
	if (value > 0) == (b.atLow > 0) {
		b.low, b.atLow, b.streak = x, value, max(b.streak, 0)+1
	} else {
		b.high, b.atHigh, b.streak = x, value, min(b.streak, 0)-1
	}
}
