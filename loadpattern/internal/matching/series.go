package matching

import (
	"math"
	"slices"
)

// atLeast rounds up to a count of one or more. Round inputs give whole numbers, give or take
// their last bit, and so the count steps at a fraction that none of them gives.
func atLeast(x float64) int { return max(int(math.Ceil(x-1e-4*math.Pi)), 1) }

// quickSize returns the least even size above n whose only factors are 2, 3 and 5.
func quickSize(n int) int {
	for size := n + 2 - n%2; ; size += 2 {
		rest := size
		for _, factor := range []int{2, 3, 5} {
			for rest%factor == 0 {
				rest /= factor
			}
		}
		if rest == 1 {
			return size
		}
	}
}

// interpolate returns the value at a position that is counted in entries.
func interpolate(values []float64, position float64) float64 {
	i := min(int(position), len(values)-2)
	return values[i] + (position-float64(i))*(values[i+1]-values[i])
}

// smooth takes a running mean each way. Its weights fall by 1/e over about reach(i) entries.
func smooth(values []float64, reach func(i int) float64) {
	for i := 1; i < len(values); i++ {
		values[i] = values[i-1] + (values[i]-values[i-1])/(1+reach(i))
	}
	for i := range slices.Backward(values[1:]) {
		values[i] = values[i+1] + (values[i]-values[i+1])/(1+reach(i))
	}
}

// taper brings the first and the last half second, or twentieth if that is less, smoothly to zero.
func taper(values []float64, step float64) {
	last := len(values) - 1
	length := min(0.5/step, float64(last)/20)
	for i := 0; float64(i) < length; i++ {
		weight := (1 - math.Cos(math.Pi*float64(i)/length)) / 2
		values[i] *= weight
		values[last-i] *= weight
	}
}

// endOfTravel returns the ground's velocity and displacement after an acceleration that starts and ends at zero.
func endOfTravel(motion []float64, step float64) (velocity, displacement float64) {
	for _, a := range motion {
		displacement += velocity * step
		velocity += a * step
	}
	return velocity, displacement
}

// limited returns x while that is small, and tends smoothly to the limit.
func limited(x, limit float64) float64 { return x / math.Hypot(1, x/limit) }
