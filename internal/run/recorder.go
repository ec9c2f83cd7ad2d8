package run

import (
	"context"
	"errors"
	"math"

	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/integrator"
	"github.com/taishin-fem/taishin/internal/compare"
	"github.com/taishin-fem/taishin/internal/demand/gauge"
	"github.com/taishin-fem/taishin/internal/results"
)

// stepper is an analysis that goes by steps.
type stepper interface {
	Run(*fem.State, integrator.Options) (integrator.Result, error)
}

// recorder writes the rows of a stepping analysis as they come, and keeps its extremes.
type recorder struct {
	*runner
	job      *job
	timed    bool
	traces   []*compare.Trace
	watches  []*gauge.Watch
	envelope results.Envelope
	balance  results.Balance
	result   integrator.Result

	outputs, energy *results.Stream
	row             []float64
}

var energyColumns = []string{"input", "kinetic", "viscous", "hysteretic", "strain", "p_delta", "imbalance"}

func appendEnergy(row []float64, e fem.Energy) []float64 {
	return append(row, e.Input, e.Kinetic, e.Viscous, e.Hysteretic, e.Strain, e.PDelta, e.Imbalance())
}

// record runs the analysis from a copy of the job's starting state.
func (c *recorder) record(ctx context.Context, analysis stepper) error {
	progress := newProgress(c.Progress, c.job.Name)
	defer progress.erase()
	options := tracing(c.Plain, c.traces)
	trace, done := options.Observe, ctx.Done()
	options.Observe = func(p integrator.Progress) error {
		if c.inFront.Load() == c.job {
			progress.update(p.Step, p.Steps)
		}
		if err := errors.Join(trace(p), c.observe(p)); err != nil {
			return err
		}
		select {
		case <-done:
			return errInterrupted
		default:
			return nil
		}
	}
	if recording, observe := c.job.shown.Recording, options.Observe; recording != nil {
		options.Observe = func(p integrator.Progress) error {
			recording.Observe(p)
			return observe(p)
		}
	}
	var err error
	c.job.end = c.job.start.Clone()
	c.result, err = analysis.Run(c.job.end, options)
	for _, stream := range []*results.Stream{c.outputs, c.energy} {
		if stream == nil {
			continue
		}
		if closing := stream.Close(); err == nil {
			err = closing
		}
	}
	c.envelope.Final = c.job.end.Values()
	return err
}

// tracing returns the options with which an analysis feeds traces.
func tracing(plain bool, traces []*compare.Trace) integrator.Options {
	options := integrator.Options{Plain: plain, Observe: func(p integrator.Progress) error {
		for _, t := range traces {
			t.Observe(p)
		}
		return nil
	}}
	if traces != nil {
		options.Event = func(e integrator.Event) {
			for _, t := range traces {
				t.Note(e)
			}
		}
	}
	return options
}

func (c *recorder) open() (err error) {
	columns := []string{"step"}
	if c.timed {
		columns[0] = "time"
		c.energy, err = c.folder.NewStream(c.job.Name, "energy", append(columns, energyColumns...))
		if err != nil {
			return err
		}
	}
	for _, o := range c.deck.Outputs {
		columns = append(columns, o.Name)
	}
	c.outputs, err = c.folder.NewStream(c.job.Name, "outputs", columns)
	return err
}

func (c *recorder) observe(p integrator.Progress) error {
	if c.outputs == nil {
		if err := c.open(); err != nil {
			return err
		}
	}
	for _, watch := range c.watches {
		watch.Observe(p.Values)
	}
	at, e := p.Step, p.Energy
	if c.timed {
		at = p.Time
		c.balance.Add(e)
	}
	c.envelope.Add(at, p.Values)
	if p.Step != math.Trunc(p.Step) {
		return nil
	}
	c.row = append(c.row[:0], at)
	for _, o := range c.deck.Outputs {
		c.row = append(c.row, p.Values[o.Quantity])
	}
	if err := c.outputs.Row(c.row); err != nil || !c.timed {
		return err
	}
	c.row = appendEnergy(c.row[:1], e)
	return c.energy.Row(c.row)
}

// conclude keeps the results of an analysis that ended with err, however far it got.
func (c *recorder) conclude(err error, more ...results.Table) error {
	if c.envelope.Empty() {
		return err
	}
	j, work := c.job, c.result.Work
	j.figures = append(results.Object{}.With("steps", results.Count(c.result.Steps)).With("solver", results.Object{}.
		With("divisions", results.Count(c.result.Divisions)).With("iterations", results.Count(work.Iterations)).
		With("substitutions", results.Count(work.Substitutions)).With("factorisations", results.Count(work.Factorisations)).
		With("partial_factorisations", results.Count(work.Partial)).With("updates", results.Count(work.Updates))), j.figures...)
	j.envelope, j.headline = &c.envelope, results.Counted(c.result.Steps, "step")+j.headline
	j.shown.Result = c.result
	c.sayDemands(j, &c.envelope)
	c.reviewStruts(j, &c.envelope, nil)
	c.reviewSections(j, &c.envelope)
	c.reviewFriction(j, &c.envelope)
	tables := append(c.extremes(&c.envelope), c.envelope.Ductility(c.deck.Structure, c.result.Dissipated))
	return errors.Join(err, c.keep(j, append(tables, more...)...))
}

func (r *runner) extremes(e *results.Envelope) []results.Table {
	s := r.deck.Structure
	return []results.Table{e.Outputs(r.deck.Outputs), e.Displacements(s), e.Reactions(s), e.Forces(s), e.Spans(s)}
}
