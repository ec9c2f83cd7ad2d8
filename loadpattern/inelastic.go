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

// YieldingResponse is what a motion does to a [Yielding] oscillator.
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

// shake integrates by the average acceleration rule, with a hundred steps or more
// to the period, in units of the yield point. It gives up past the ductility limit.
func (y Yielding) shake(m Motion, strength, elastic, limit float64) YieldingResponse {
	law, _ := y.Law.Start()
	yield := y.Law.Traits().Yield
	yieldForce, omega := law.Trial(yield[0], 0).Force, 2*math.Pi/y.Period
	parts := int(min(math.Ceil(100*m.Step/y.Period), 200))
	h := omega * m.Step / float64(parts)
	inertia, stiffness := 4/(h*h)+4*y.Damping/h, yield[0]/yieldForce
	var u, v, force, tangent, low, high, energy float64
	g := m.Acceleration[0] / strength
	for i := 1; i < len(m.Acceleration); i++ {
		slope := (m.Acceleration[i] - m.Acceleration[i-1]) / (strength * float64(parts))
		for range parts {
			// The equations at both ends of the step, added.
			wanted := 4*v/h - 2*g - slope - force
			du := (wanted - force) / (inertia + tangent)
			for range 50 {
				r := law.Trial((u+du)*yield[0], 0)
				force, tangent = r.Force/yieldForce, r.Stiffness*stiffness
				unbalance := wanted - inertia*du - force
				if math.Abs(unbalance) <= 1e-11*(1+math.Abs(wanted)) {
					break
				}
				du += unbalance / (inertia + tangent)
			}
			law.Commit()
			u, v, energy, g = u+du, 2*du/h-v, energy-(g+slope/2)*du, g+slope
			if u > high {
				high = u
			} else if u < low {
				low = u
			}
		}
		if !(high <= limit && -low*yield[0] <= limit*yield[1]) {
			return YieldingResponse{Strength: strength, Reduction: elastic / strength, Ductility: math.Inf(1)}
		}
	}
	return YieldingResponse{
		Strength: strength, Reduction: elastic / strength, Ductility: max(high, -low*yield[0]/yield[1]),
		Displacement: max(high, -low) * strength / (omega * omega), EnergyVelocity: math.Sqrt(2*max(energy, 0)) * strength / omega,
	}
}
