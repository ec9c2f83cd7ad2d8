package suite

import (
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"math"
	"strconv"
	"sync"

	"github.com/taishin-fem/taishin/internal/suite/spec"
	"github.com/taishin-fem/taishin/loadpattern"
	"github.com/taishin-fem/taishin/models"
)

// spectrumDamping is the ratio of the oscillator whose response is an intensity.
const spectrumDamping = 0.05

// record is a suite's, with what its runs share.
type record struct {
	spec.Record
	intensity func() float64
	digest    func() [sha256.Size]byte
}

func newRecord(r spec.Record, measure spec.Intensity) record {
	return record{r, sync.OnceValue(func() float64 { return intensity(r.Along, measure) }), sync.OnceValue(func() [sha256.Size]byte {
		var data []byte
		for _, m := range []loadpattern.Motion{r.Along, r.Across, r.Vertical} {
			data = fmt.Appendln(data, m.Step, len(m.Acceleration))
			data, _ = binary.Append(data, binary.LittleEndian, m.Acceleration) // Floats have a fixed size.
		}
		return sha256.Sum256(data)
	})}
}

func intensity(m loadpattern.Motion, measure spec.Intensity) float64 {
	switch measure.Kind {
	case spec.PGV:
		return m.Intensity().PeakVelocity
	case spec.SI:
		return m.Intensity().SI
	case spec.Sa:
		return m.Response(measure.Period, spectrumDamping).Displacement * math.Pow(2*math.Pi/measure.Period, 2)
	default:
		return m.Peak()
	}
}

func (r record) atScale(scale float64) run {
	if r.Fault != "" {
		return run{scale: scale}
	}
	return run{scale: scale, intensity: scale * r.intensity()}
}

// atLevel rounds the scale to the table's digits, so that a deck can repeat the run.
func (r record) atLevel(level float64) run {
	if r.Fault != "" {
		return run{intensity: level}
	}
	return run{scale: rounded(level/r.intensity(), 10), intensity: level}
}

func rounded(x float64, digits int) float64 {
	x, _ = strconv.ParseFloat(strconv.FormatFloat(x, 'g', digits, 64), 64)
	return x
}

// retime fits a deck's history to the record. The step skips no sample, and any
// free vibration that the history has after its own motion follows the record too.
func (r record) retime(plan models.History) models.History {
	free := plan.Duration
	for _, m := range plan.Motions {
		if m != nil {
			free = min(free, max(plan.Duration-m.Duration(), 0))
		}
	}
	plan.Duration = free
	for _, m := range []loadpattern.Motion{r.Along, r.Across, r.Vertical} {
		if plan.Duration = max(plan.Duration, m.Duration()+free); m.Step > 0 && m.Step < plan.Step*(1-1e-6) {
			plan.Step = m.Step
		}
	}
	return plan
}

// shaking returns the ground's motions along x, y and z. The record turns as a
// whole: when it is along x, its other horizontal component is along z.
func (r record) shaking(d spec.Direction, scale float64) [3]loadpattern.Motion {
	return [3]loadpattern.Motion{
		combine(r.Along, scale*d.X, r.Across, -scale*d.Z),
		combine(r.Vertical, scale, loadpattern.Motion{}, 0),
		combine(r.Along, scale*d.Z, r.Across, scale*d.X),
	}
}

// combine returns p·a + q·b, at the finer of their steps.
func combine(a loadpattern.Motion, p float64, b loadpattern.Motion, q float64) loadpattern.Motion {
	switch hasA, hasB := p != 0 && a.Step > 0, q != 0 && b.Step > 0; {
	case !hasA && !hasB:
		return loadpattern.Motion{}
	case !hasB:
		return a.Scaled(p)
	case !hasA:
		return b.Scaled(q)
	}
	sum := loadpattern.Motion{Step: min(a.Step, b.Step)}
	sum.Acceleration = make([]float64, 1+int(max(a.Duration(), b.Duration())/sum.Step+1e-6))
	for i := range sum.Acceleration {
		t := float64(i) * sum.Step
		sum.Acceleration[i] = p*a.At(t) + q*b.At(t)
	}
	return sum
}
