package family

import (
	"fmt"
	"math"
	"math/rand/v2"

	"gonum.org/v1/gonum/floats"
)

const (
	motionStep = 0.02
	// burst is the length of one spell of shaking. A longer motion repeats it.
	burst = 20.0
)

// motion returns a record with a value on each line. It is a sum of sines with
// random phases and the Kanai-Tajimi spectrum of firm ground, which is strong
// from the second second on, so that short runs are nonlinear too.
func motion(seed uint64, peak, duration float64) []byte {
	const groundFrequency, groundDamping = 1.6, 0.4
	random, values := rand.NewPCG(seed, 1), make([]float64, burst/motionStep)
	for frequency := 0.3; frequency < 10; frequency += 1 / burst {
		r := math.Pow(frequency/groundFrequency, 2)
		loss := 4 * groundDamping * groundDamping * r
		amplitude, phase := math.Sqrt((1+loss)/((1-r)*(1-r)+loss)), float64(random.Uint64()>>11)/(1<<53)
		for i := range values {
			t := float64(i) * motionStep
			envelope := min(t/1.5, 1, math.Exp((8-t)/4))
			values[i] += envelope * amplitude * math.Sin(2*math.Pi*(frequency*t+phase))
		}
	}
	floats.Scale(peak/floats.Norm(values, math.Inf(1)), values)
	var text []byte
	for i := range int(duration/motionStep) + 10 {
		text = fmt.Appendf(text, "%.6f\n", values[i%len(values)])
	}
	return text
}
