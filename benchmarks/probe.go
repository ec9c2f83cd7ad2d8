package benchmarks

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"math"
	"time"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/integrator"
	"github.com/taishin-fem/taishin/internal/plans"
	"github.com/taishin-fem/taishin/models"
)

// probe is what can be measured only from inside a process. Times are in seconds.
type probe struct {
	Freedoms, Equations            int
	Steps, HistorySteps            int
	Work                           fem.Work
	Read, Static, Modes, Histories float64
	Substitution, Product          float64
}

func (p probe) total() float64 { return p.Read + p.Static + p.Modes + p.Histories }

// probe returns the fastest of the runs, with the lowest floor of any.
func (t *trial) probe(ctx context.Context) (best probe, err error) {
	substitution, product := math.Inf(1), math.Inf(1)
	for i := range t.Repeat {
		var p probe
		u, err := launch(ctx, "", 1, t.Program, "bench", "--probe", t.deck)
		if err == nil {
			err = json.Unmarshal(u.stdout, &p)
		}
		if err != nil {
			return p, err
		}
		if i == 0 || p.total() < best.total() {
			best = p
		}
		substitution, product = min(substitution, p.Substitution), min(product, p.Product)
	}
	best.Substitution, best.Product = substitution, product
	return best, nil
}

// Probe solves a deck's analyses without recording them, times the floor, and
// writes what it finds for [Bench.Run], which calls it as taishin bench --probe DECK.
func Probe(path string, out io.Writer) error {
	began := time.Now()
	deck, err := models.Load(path)
	if err != nil {
		return err
	}
	p := probe{Read: time.Since(began).Seconds()}
	if s := deck.Structure; s != nil {
		p.Freedoms, p.Equations = len(s.Model().Nodes)*len(element.Freedoms(s.Model().Dimension)), s.Equations()
		states := map[string]*fem.State{"": s.NewState()}
		for _, a := range deck.Analyses {
			if start := states[a.After]; start != nil {
				if states[a.Name], err = p.solve(a.Plan, start.Clone()); err != nil {
					return fmt.Errorf("analysis %q: %w", a.Name, err)
				}
			}
		}
		substitute, multiply := s.Floor()
		p.Substitution, p.Product = fastest(substitute), fastest(multiply)
	}
	return json.NewEncoder(out).Encode(p)
}

// solve returns the state in which the analysis ends, or nil if it is of a kind
// that has no phase of its own.
func (p *probe) solve(plan models.Plan, state *fem.State) (*fem.State, error) {
	var result integrator.Result
	var err error
	began, phase := time.Now(), &p.Static
	switch plan := plan.(type) {
	case models.Static:
		result, err = integrator.Static{Load: plan.Load, Steps: plan.Steps}.Run(state, integrator.Options{})
	case models.Pushover:
		if plan.Targets == nil || plan.Arc || plan.Mode > 0 {
			return nil, nil
		}
		control := state.Structure().Displacement(plan.Control, plan.Direction)
		result, err = integrator.Pushover{Load: plan.Load, Control: control, Targets: plan.Targets, Step: plan.Step, UntilUltimate: plan.UntilUltimate}.
			Run(state, integrator.Options{})
	case models.History:
		result, err = shake(plan, state)
		phase, p.HistorySteps = &p.Histories, p.HistorySteps+result.Steps
	case models.Modal:
		_, err = state.Modes(plan.Count)
		phase = &p.Modes
	default:
		return nil, nil
	}
	*phase += time.Since(began).Seconds()
	if _, moving := plan.(models.History); moving && err == nil && integrator.Rest(state, false) != nil {
		state = nil // As in a run, nothing starts from it.
	}
	p.Steps += result.Steps
	p.Work.Iterations += result.Work.Iterations
	p.Work.Substitutions += result.Work.Substitutions
	p.Work.Factorisations += result.Work.Factorisations
	p.Work.Partial += result.Work.Partial
	p.Work.Updates += result.Work.Updates
	return state, err
}

func shake(plan models.History, state *fem.State) (integrator.Result, error) {
	damping, err := plan.Damping.Matrix(state.Structure())
	if err != nil {
		return integrator.Result{}, err
	}
	return plans.History(plan, damping).Run(state, integrator.Options{})
}

// fastest returns the seconds that a call takes in the best of some batches,
// each long enough for any clock.
func fastest(call func()) float64 {
	const batches, shortest = 8, 5 * time.Millisecond
	best := math.Inf(1)
	for calls, done := 1, 0; done < batches; {
		began := time.Now()
		for range calls {
			call()
		}
		if took := time.Since(began); took < shortest {
			calls *= 2
		} else {
			best, done = min(best, took.Seconds()/float64(calls)), done+1
		}
	}
	return best
}
