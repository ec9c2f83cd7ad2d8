package integrator

import (
	"errors"
	"fmt"
	"math"
	"sort"

	"github.com/taishin-fem/taishin/fem"
)

// Pushover scales a load so that a displacement goes through given targets. It
// follows flat and falling branches, and reversals. At a snap-back it jumps to
// where the equilibrium path comes to the same displacement again.
type Pushover struct {
	Load fem.Load
	// Control is the displacement of a node.
	Control fem.Quantity
	// ByWork has work control lead from the start. The one target is then how far the
	// structure may move, and its sign is the load's. Control may be [fem.None].
	ByWork bool
	// Applied is the multiple of the load that the state already carries. Factors count on from it.
	Applied float64
	// Targets are measured from where the control starts.
	Targets []float64
	// Step is the longest step. Each leg is cut into equal ones.
	Step float64
	// UntilUltimate ends the analysis with the step in which a law first
	// reaches its ultimate point. If there is one target and the control cannot get
	// further, because a mechanism forms elsewhere, work control takes over.
	UntilUltimate bool
	// Limit, if positive, ends a push to one target with the step in which the load
	// reaches that multiple. Work control then takes over as for UntilUltimate, and
	// also where the control hardly moves beside the load or the rest of the structure.
	Limit float64
}

// leg is the way from one target to the next, between two step numbers.
type leg struct {
	first, last float64
	from, to    float64
}

func (a Pushover) legs() ([]leg, error) {
	if !(a.Step > 0) {
		return nil, fmt.Errorf("the step must be positive, not %g", a.Step)
	}
	var legs []leg
	var end leg
	for _, target := range a.Targets {
		if steps := math.Ceil(math.Abs(target-end.to)/a.Step - 1e-9); steps != 0 {
			end = leg{end.last, end.last + steps, end.to, target}
			legs = append(legs, end)
		}
	}
	return legs, checkSteps(end.last)
}

// Run carries the state through the analysis.
func (a Pushover) Run(state *fem.State, options Options) (Result, error) {
	if a.Control == fem.None && !a.ByWork {
		return Result{}, errors.New("a pushover needs a control displacement")
	}
	legs, err := a.legs()
	if err != nil {
		return Result{}, err
	}
	if len(legs) > 1 && (a.ByWork || a.Limit > 0) {
		return Result{}, errors.New("work control, or a limit of the load, takes one target")
	}
	system, err := state.Statics(fem.Loading{Pattern: a.Load, Control: a.Control, ByWork: a.ByWork}, options.Plain)
	if err != nil {
		return Result{}, err
	}
	legTo := func(at float64) leg {
		return legs[sort.Search(len(legs), func(i int) bool { return legs[i].last >= at })]
	}
	displacement := func(at float64) float64 {
		l := legTo(at)
		return l.to - (l.to-l.from)*(l.last-at)/(l.last-l.first)
	}
	start := state.Values()[a.Control]
	length := min(a.Step, math.Abs(legs[0].to))
	c := course{
		applied: a.Applied,
		steps:   int(legs[len(legs)-1].last), untilUltimate: a.UntilUltimate, snap: &snapGuard{control: a.Control, length: length},
		step:  func(_, to float64) fem.Step { return fem.Step{Level: start + displacement(to)} },
		where: func(at float64) string { return fmt.Sprintf("at a control displacement of %.6g", displacement(at)) },
		turns: func(step int) bool { return legTo(float64(step+1)).first == float64(step) },
	}
	if len(legs) > 1 || !a.UntilUltimate && !a.ByWork && a.Limit <= 0 {
		return c.run(state, system, options)
	}
	m, err := c.begin(state, system, options)
	if err == nil {
		err = a.follow(m, legs[0].to, length)
	}
	return m.result, err
}
