package loadpattern

import (
	"errors"
	"fmt"
	"math"

	"github.com/taishin-fem/taishin/hysteresis"
)

// Yielding is an oscillator with a law that yields. Only the law's shape counts:
// it is scaled to the period and to a strength.
type Yielding struct {
	Law hysteresis.Law
	// Period is that of the secant stiffness to the positive yield point, and
	// Damping the ratio of a constant dashpot at that period.
	Period, Damping float64
}

// YieldingResponse is what a motion does to a [Yielding] oscillator, up to the
// end of the free vibration that follows.
type YieldingResponse struct {
	// Strength is the yield force over the mass, in the motion's units.
	Strength float64
	// Reduction is the strength that an elastic oscillator needs, over Strength.
	Reduction float64
	// Displacement is the peak. Ductility is infinite after a collapse.
	Displacement, Ductility float64
	// EnergyVelocity is as in [Motion.EnergyVelocity].
	EnergyVelocity float64
}

// collapseDuctility is where a law that has lost its strength counts as collapsed.
const collapseDuctility = 1e6

func (y Yielding) elasticStrength(m Motion) (float64, error) {
	if y.Law == nil || y.Law.Traits().Yield[0] == 0 {
		return 0, errors.New("the law has no yield point")
	}
	if _, err := y.Law.Start(); err != nil {
		return 0, err
	}
	if !(y.Period > 0 && y.Damping >= 0) || m.Peak() == 0 {
		return 0, errors.New("a yielding oscillator needs a positive period, and a motion that is not zero")
	}
	return m.Response(y.Period, y.Damping).Displacement * math.Pow(2*math.Pi/y.Period, 2), nil
}

// WithStrength returns the response at a given yield force over mass.
func (y Yielding) WithStrength(m Motion, strength float64) (YieldingResponse, error) {
	elastic, err := y.elasticStrength(m)
	if err != nil {
		return YieldingResponse{}, err
	}
	if !(strength > 0) {
		return YieldingResponse{}, fmt.Errorf("the strength must be positive, not %g", strength)
	}
	return y.shake(m, strength, elastic, collapseDuctility), nil
}

// WithDuctility returns the response at the highest strength that gives this
// ductility. Ductility does not always rise as strength falls, so the search
// comes down from the elastic strength in steps of 3%.
func (y Yielding) WithDuctility(m Motion, ductility float64) (YieldingResponse, error) {
	elastic, err := y.elasticStrength(m)
	if err != nil {
		return YieldingResponse{}, err
	}
	if !(ductility >= 1 && ductility < collapseDuctility) {
		return YieldingResponse{}, fmt.Errorf("the ductility must be 1 or more, not %g", ductility)
	}
	reaches := func(strength float64) bool { return y.shake(m, strength, elastic, ductility).Ductility >= ductility }
	high := 1.01 * elastic
	for reaches(high) {
		high *= 1.5
	}
	low := 0.97 * high
	for ; !reaches(low); high, low = low, 0.97*low {
		if low < 1e-6*elastic {
			return YieldingResponse{}, fmt.Errorf("no strength gives a ductility of %g at %g s", ductility, y.Period)
		}
	}
	for high > low*(1+1e-5) {
		if middle := (low + high) / 2; reaches(middle) {
			low = middle
		} else {
			high = middle
		}
	}
	return y.shake(m, high, elastic, collapseDuctility), nil
}

// shake integrates with a hundred steps or more to the period, through the motion and
// the free vibration after it. It gives up past the ductility limit.
func (y Yielding) shake(m Motion, strength, elastic, limit float64) YieldingResponse {
	law, _ := y.Law.Start()
	s := swing{law: law, yield: y.Law.Traits().Yield, damping: y.Damping, limit: limit}
	s.yieldForce = law.Trial(s.yield[0], 0).Force
	omega, parts := 2*math.Pi/y.Period, int(min(math.Ceil(100*m.Step/y.Period), 200))
	h := omega * m.Step / float64(parts)
	for i := 1; i < len(m.Acceleration) && s.stands(); i++ {
		s.advance(parts, h, m.Acceleration[i-1]/strength, m.Acceleration[i]/strength)
	}
	if !s.swingOut() {
		return YieldingResponse{Strength: strength, Reduction: elastic / strength, Ductility: math.Inf(1)}
	}
	return YieldingResponse{
		Strength: strength, Reduction: elastic / strength, Ductility: max(s.high, -s.low*s.yield[0]/s.yield[1]),
		Displacement:   max(s.high, -s.low) * strength / (omega * omega),
		EnergyVelocity: math.Sqrt(2*max(s.energy, 0)) * strength / omega,
	}
}

// swing is a yielding oscillator under way, in units of its positive yield point and of 1/ω.
type swing struct {
	law                        hysteresis.State
	yield                      [2]float64
	yieldForce, damping, limit float64

	u, v, force, tangent float64
	low, high, energy    float64
}

func (s *swing) stands() bool { return s.high <= s.limit && -s.low*s.yield[0] <= s.limit*s.yield[1] }

// advance takes steps of h by the average acceleration rule, while the ground's
// acceleration goes from one value to another.
func (s *swing) advance(steps int, h, from, to float64) {
	inertia, g, slope := 4/(h*h)+4*s.damping/h, from, (to-from)/float64(steps)
	for range steps {
		// The equations at both ends of the step, added.
		wanted := 4*s.v/h - 2*g - slope - s.force
		du := (wanted - s.force) / (inertia + s.tangent)
		for range 50 {
			r := s.law.Trial((s.u+du)*s.yield[0], 0)
			s.force, s.tangent = r.Force/s.yieldForce, r.Stiffness*s.yield[0]/s.yieldForce
			unbalance := wanted - inertia*du - s.force
			if math.Abs(unbalance) <= 1e-11*(1+math.Abs(wanted)) {
				break
			}
			du += unbalance / (inertia + s.tangent)
		}
		s.law.Commit()
		s.u, s.v, s.energy, g = s.u+du, 2*du/h-s.v, s.energy-(g+slope/2)*du, g+slope
		if s.u > s.high {
			s.high = s.u
		} else if s.u < s.low {
			s.low = s.u
		}
	}
}

// swingOut follows the free vibration until it has turned on both sides, and once more, or
// has died away. It reports whether the oscillator stands: one that never turns has collapsed.
func (s *swing) swingOut() bool {
	const stepsPerPeriod, mostPeriods, enoughTurns, still = 200, 1000, 3, 1e-8
	turns := 0
	for step := 0; step < stepsPerPeriod*mostPeriods && s.stands(); step++ {
		if turns == enoughTurns || math.Abs(s.v)+math.Abs(s.force) < still {
			return true
		}
		before := s.v
		s.advance(1, 2*math.Pi/stepsPerPeriod, 0, 0)
		if before*s.v < 0 {
			turns++
		}
	}
	return turns > 0 && s.stands()
}
