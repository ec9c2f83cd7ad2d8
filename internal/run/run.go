// Package run carries out a deck's analyses and writes their results.
package run

import (
	"context"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"sync/atomic"
	"time"

	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/internal/compare"
	"github.com/taishin-fem/taishin/internal/design"
	"github.com/taishin-fem/taishin/internal/figure"
	"github.com/taishin-fem/taishin/internal/report"
	"github.com/taishin-fem/taishin/internal/results"
	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/internal/verdict"
	"github.com/taishin-fem/taishin/models"
)

// Options say how to run a deck.
type Options struct {
	// Out is the result folder.
	Out string
	// Plain selects the reference solver.
	Plain bool
	// Strict makes a failed verdict or design check an error.
	Strict bool
	// RequirePass makes anything but a pass an error.
	RequirePass bool
	// PNG saves figures as PNG as well as SVG.
	PNG bool
	// HTML writes report.html, and saves its figures.
	HTML bool
	// Language is that of report.html and of the figures.
	Language sheet.Language
	// Report receives the main results, and Warnings the warnings. Progress is a
	// terminal, or nil.
	Report, Warnings, Progress io.Writer
}

type runner struct {
	Options
	deck   *models.Deck
	folder *results.Folder
	jobs   map[string]*job
	order  []*job
	// report is nil without Options.HTML.
	report *report.Report
	// study and its verdict are nil unless a bridge block runs its job.
	study   *verdict.Study
	verdict *verdict.Verdict
	// inFront is the next job to be printed. It alone may show its progress.
	inFront atomic.Pointer[job]
}

// job is an analysis with what it has found.
type job struct {
	models.Analysis
	status status
	err    error
	took   time.Duration
	// start is the state that it starts from, and must not be changed; end is the
	// one that it leaves.
	start, end *fem.State
	// restless says why a history leaves no state of rest, from which another job could start.
	restless error

	warnings []sheet.Text
	figures  results.Object
	// headline follows the name on the terminal, and lines follow that.
	headline string
	lines    []string

	// envelope is that of a stepping or a spectrum analysis, and modes are those
	// of a modal or a spectrum analysis.
	envelope *results.Envelope
	modes    []fem.Mode
	findings findings
	// sways is set in a history that a verification needs them of, and watched once it has begun.
	sways   *design.Sways
	watched bool

	// For comparisons: the pushover, or the history by the name of the comparison.
	pushover  compare.Pushover
	histories map[string]compare.History

	// shown holds what only the report needs.
	shown report.Analysis
}

type status string

const (
	pending     status = "pending"
	complete    status = "complete"
	failed      status = "failed"
	skipped     status = "skipped"
	interrupted status = "interrupted"
)

var errInterrupted = errors.New("the run was interrupted")

// Deck runs every analysis that can be run. The error has a line for each that
// is incomplete. Cancelling ctx ends the run and keeps what it has.
func Deck(ctx context.Context, deck *models.Deck, options Options) (err error) {
	r := &runner{Options: options, deck: deck, jobs: map[string]*job{}}
	r.folder, err = results.OpenFolder(options.Out, Inputs(deck.Files))
	if err != nil {
		return fmt.Errorf("cannot use the result folder: %w", err)
	}
	defer func() { err = errors.Join(err, r.folder.SortManifest(), r.folder.Close()) }()
	for _, a := range deck.Analyses {
		r.jobs[a.Name] = &job{Analysis: a, status: pending}
		r.order = append(r.order, r.jobs[a.Name])
	}
	if err := r.writeSummary(); err != nil {
		return err
	}
	r.printDeck()
	if r.HTML {
		r.report = report.New(deck, r.Language)
	}
	r.study = verdict.Begin(deck, r.Plain)
	r.performAll(ctx)
	var failures []error
	for _, j := range r.order {
		if j.err != nil {
			failures = append(failures, fmt.Errorf("analysis %q: %w", j.Name, j.err))
		}
	}
	if err := errors.Join(r.conclude(ctx), r.writeSummary()); err != nil {
		return errors.Join(append(failures, err)...)
	}
	if ctx.Err() != nil && failures == nil && r.verdict != nil {
		failures = append(failures, fmt.Errorf("the verdict: %w", errInterrupted))
	}
	unreported := r.writeReport(ctx)
	r.printEnd(failures == nil, r.HTML && unreported == nil)
	return errors.Join(append(failures, r.judge(), unreported)...)
}

// Inputs returns the files that a deck or a suite has read, as those that no result may replace.
func Inputs(files []models.File) (inputs results.Inputs) {
	for _, file := range files {
		inputs.Add(file.Path)
	}
	return inputs
}

func (r *runner) perform(ctx context.Context, j *job) {
	for _, other := range r.needs(j) {
		if other.status != complete && !r.doesWithout(j, other) {
			j.status, j.err = skipped, fmt.Errorf("not run, because %q is incomplete", other.Name)
			return
		}
	}
	if before := r.jobs[j.After]; before != nil && before.restless != nil {
		j.status, j.err = skipped, fmt.Errorf("not run, because the structure finds no rest after %q: %w", before.Name, before.restless)
		return
	}
	if ctx.Err() != nil {
		j.status, j.err = skipped, fmt.Errorf("not run, because %w", errInterrupted)
		return
	}
	j.err = r.folder.MarkIncomplete(j.Name, "the analysis has not ended.")
	if j.err == nil {
		j.err = r.solve(ctx, j)
	}
	if j.err == nil {
		j.err = r.folder.MarkComplete(j.Name)
	}
	switch {
	case j.err == nil:
		j.status = complete
		return
	case errors.Is(j.err, errInterrupted):
		j.status = interrupted
	default:
		j.status = failed
	}
	_ = r.folder.MarkIncomplete(j.Name, j.err.Error()) // The first mark stands if this one cannot be written.
}

func (r *runner) solve(ctx context.Context, j *job) error {
	if before := r.jobs[j.After]; before != nil {
		j.start = before.end.Clone() // Other jobs may start from it at the same time.
	} else if r.deck.Structure != nil {
		j.start = r.deck.Structure.NewState()
	}
	j.end = j.start
	switch plan := j.Plan.(type) {
	case models.Static:
		return r.static(ctx, j, plan)
	case models.Pushover:
		return r.pushover(ctx, j, plan)
	case models.History:
		return r.history(ctx, j, plan)
	case models.Modal:
		return r.modal(j, plan)
	case models.Spectrum:
		return r.spectrum(j, plan)
	case models.Calculation:
		return r.calculate(ctx, j, plan)
	case models.LawTest:
		return r.lawTest(ctx, j, plan)
	case models.SectionAnalysis:
		return r.section(j, plan)
	case models.ResponseSpectra:
		return r.responseSpectra(ctx, j, plan)
	case models.Compare:
		return r.compare(ctx, j, plan)
	}
	return fmt.Errorf("an analysis of type %q cannot be run", j.Type)
}

// keep writes tables into the job's folder and into the summary.
func (r *runner) keep(j *job, tables ...results.Table) error {
	for _, t := range tables {
		if err := r.folder.WriteTable(j.Name, t); err != nil {
			return err
		}
		j.figures = j.figures.With(t.Name, t)
	}
	return nil
}

// draw saves figures in the job's folder, and keeps them for the report.
func (r *runner) draw(j *job, figures ...figure.Figure) error {
	var errs []error
	for _, f := range figures {
		err := r.save(filepath.Join(j.Name, f.Name), f)
		errs = append(errs, err)
		if err == nil {
			j.shown.Figures = append(j.shown.Figures, f)
		}
	}
	return errors.Join(errs...)
}

func (r *runner) save(path string, f figure.Figure) error {
	if err := r.folder.Write(path+".svg", f.SVG); err != nil || !r.PNG {
		return err
	}
	return r.folder.Write(path+".png", f.PNG)
}

func (j *job) warn(english, japanese string, values ...any) {
	j.warnings = append(j.warnings, sheet.Textf(english, japanese, values...))
}

func (j *job) say(line string) { j.lines = append(j.lines, line) }
