package integrator

import (
	"cmp"
	"fmt"
	"math"

	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/loadpattern"
)

// History is Newmark's method under ground motion and forces that vary in time, from rest.
// It leaves the state at its last instant, in motion: see [Rest].
type History struct {
	// Motions act along x, y and z, in the model's units.
	Motions [3]loadpattern.Motion
	// Supports move otherwise than Motions. Displacements are then relative to
	// Motions or, in a direction without one, to the mean of all supports.
	Supports []SupportMotion
	// Forces act beside the motions, and end with the history.
	Forces  []TimedLoad
	Damping fem.Damping
	// Step is the time step. If Duration is no multiple of it, the last step
	// ends after Duration.
	Step float64
	// Duration is that of the longest motion or series if zero.
	Duration float64
	// Beta and Gamma are 1/4 and 1/2, the average acceleration rule, if zero.
	Beta, Gamma float64
}

// TimedLoad is a load times a factor that varies in time.
type TimedLoad struct {
	Load   fem.Load
	Series loadpattern.Series
}

// Run carries the state through the analysis.
func (a History) Run(state *fem.State, options Options) (Result, error) {
	a.Beta, a.Gamma = cmp.Or(a.Beta, 0.25), cmp.Or(a.Gamma, 0.5)
	if !(a.Beta > 0 && a.Gamma >= 0.5) {
		return Result{}, fmt.Errorf("beta (%g) must be positive, and gamma (%g) 0.5 or more", a.Beta, a.Gamma)
	}
	if !(a.Step > 0) {
		return Result{}, fmt.Errorf("the time step must be positive, not %g", a.Step)
	}
	longest := max(a.Motions[0].Duration(), a.Motions[1].Duration(), a.Motions[2].Duration())
	for _, m := range a.Supports {
		longest = max(longest, m.Motion.Duration())
	}
	for _, f := range a.Forces {
		if err := f.Series.Check(); err != nil {
			return Result{}, err
		}
		longest = max(longest, f.Series.Duration())
	}
	steps := math.Ceil(cmp.Or(a.Duration, longest)/a.Step - 1e-7)
	if err := checkSteps(steps); err != nil {
		return Result{}, err
	}
	ground, err := newShaking(state.Structure(), a.Motions, a.Supports)
	if err != nil {
		return Result{}, err
	}
	loads := newTimeline(state.Structure(), a.Forces, a.Step)
	start := ground.at(0)
	start.Loads, start.Factors = loads.loads, loads.first
	system, err := state.Dynamics(a.Damping, start, ground.reactions, options.Plain)
	if err != nil {
		return Result{}, err
	}
	if err := a.checkStability(system); err != nil {
		return Result{}, err
	}
	result, err := course{
		steps: int(steps), dt: a.Step, cuts: loads.cuts(),
		step: func(from, to float64) fem.Step {
			step, dt := ground.at(to*a.Step), (to-from)*a.Step
			step.Loads, step.Factors, step.Rule = loads.loads, loads.factorsAt(to), a.rule(dt)
			if loads.followsJump(to) {
				step.Rule = backwardEuler(dt)
			}
			return step
		},
		where: func(at float64) string { return fmt.Sprintf("at t = %.6g s", at*a.Step) },
		turns: func(int) bool { return false },
	}.run(state, system, options)
	result.Dissipated = make([]float64, len(state.Structure().Nonlinearities()))
	system.Energy(result.Dissipated)
	result.Shares = system.Shares()
	return result, err
}

// rule solves Newmark's two equations for the rates at the end of a step:
//
//	Δu = dt·v0 + dt²·((1/2 - β)·a0 + β·a)
//	v  = v0 + dt·((1 - γ)·a0 + γ·a)
func (a *History) rule(dt float64) fem.Rule {
	beta, gamma := a.Beta, a.Gamma
	return fem.Rule{
		VU: gamma / (beta * dt), VV: 1 - gamma/beta, VA: dt * (1 - gamma/(2*beta)),
		AU: 1 / (beta * dt * dt), AV: -1 / (beta * dt), AA: 1 - 1/(2*beta),
	}
}

// checkStability holds a rule with 2β < γ to its limit, ω·dt ≤ 1/√(γ/2 - β).
// Beyond it every step would converge, and the answer would be nonsense.
func (a *History) checkStability(system *fem.System) error {
	if a.Gamma/2-a.Beta < 1e-12 {
		return nil
	}
	period, err := system.ShortestPeriod()
	if err != nil {
		return fmt.Errorf("with beta = %.4g and gamma = %.4g no time step is stable, because %w; use beta = %.4g or more",
			a.Beta, a.Gamma, err, a.Gamma/2)
	}
	if limit := period / (2 * math.Pi * math.Sqrt(a.Gamma/2-a.Beta)); a.Step > limit {
		return fmt.Errorf("with beta = %.4g and gamma = %.4g the time step must be under %.4g s, because the shortest period is %.4g s; "+
			"shorten dt, or use beta = %.4g or more", a.Beta, a.Gamma, limit, period, a.Gamma/2)
	}
	return nil
}
