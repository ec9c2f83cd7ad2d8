package run

import (
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/taishin-fem/taishin/internal/demand/gauge"
	"github.com/taishin-fem/taishin/internal/design"
	"github.com/taishin-fem/taishin/internal/results"
	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/internal/verdict"
	"github.com/taishin-fem/taishin/models"
)

// watch returns what is to see every state of a history, beside its envelope.
func (r *runner) watch(j *job) (watches []*gauge.Watch) {
	j.watched, j.sways = true, design.WatchSways(r.deck, j.Name)
	if j.sways != nil {
		watches = append(watches, j.sways.Watch)
	}
	if watch := r.study.Watch(j.Name); watch != nil {
		watches = append(watches, watch)
	}
	return watches
}

// conclude reaches the verdict on a bridge, and writes its files.
func (r *runner) conclude(ctx context.Context) error {
	if r.study == nil {
		return nil
	}
	var analyses []verdict.Analysis
	for _, j := range r.order {
		analyses = append(analyses, verdict.Analysis{Name: j.Name, Err: j.err, IsHistory: j.watched, Failures: j.findings.failures()})
	}
	progress := newProgress(r.Progress, "the verdict's histories")
	r.verdict = r.study.Conclude(ctx, analyses, func(ended, all int) { progress.update(float64(ended), all) })
	progress.erase()
	for _, warning := range r.verdict.Warnings {
		printLine(r.Warnings, "warning: "+warning[sheet.English])
	}
	working := r.verdict.Sheet(r.verdict.Rows)
	errs := []error{r.folder.WriteTable("", r.verdict.Table())}
	for language, name := range []string{"verdict.md", "verdict-ja.md"} {
		errs = append(errs, r.folder.Write(name, func(w io.Writer) error {
			_, err := io.WriteString(w, working.Markdown(sheet.Language(language)))
			return err
		}))
	}
	return errors.Join(errs...)
}

// judge prints the verdict, and returns it as an error if the options ask for a better one.
func (r *runner) judge() error {
	status, headline := r.judgeChecks()
	if r.verdict != nil {
		for _, line := range r.verdict.Lines() {
			printLine(r.Report, line)
		}
		if status != verdict.Fail || r.verdict.Status() == verdict.Fail {
			status, headline = r.verdict.Status(), r.verdict.Headline()[sheet.English]
		}
	}
	switch {
	case status == verdict.Fail && r.Strict, status != verdict.Pass && r.RequirePass:
		return errors.New(headline)
	case r.verdict == nil && r.RequirePass:
		return errors.New("the deck's own checks passed, but only a bridge block that runs its job has a verdict on the whole")
	case status == "" && r.Strict:
		printLine(r.Warnings, "warning: the run is strict, but the deck has no design check")
	}
	return nil
}

// judgeChecks sums up the calculation sheets. It prints them, unless a bridge's verdict stands for them.
// The status is empty if there is no check.
func (r *runner) judgeChecks() (status verdict.Status, headline string) {
	rows := [][]string{{"analysis", "check", "result", "limit", "verdict"}}
	all, failures, whole := 0, 0, true
	for _, j := range r.order {
		whole = whole && j.status == complete
		if _, isDesign := j.Plan.(models.Calculation); isDesign && j.status != complete {
			rows = append(rows, []string{j.Name, "all", "-", "-", "NOT CHECKED"})
			continue
		}
		for _, row := range j.findings.checks {
			rows = append(rows, append([]string{j.Name, row.Label[sheet.English]}, row.Cells(sheet.English)[3:]...))
		}
		all, failures = all+len(j.findings.checks), failures+j.findings.failures()
	}
	switch checks := results.Counted(all, "check"); {
	case len(rows) == 1:
		return "", "the deck has no design check"
	case failures > 0:
		status, headline = verdict.Fail, fmt.Sprintf("%d of %s FAILED", failures, checks)
	case !whole:
		status, headline = verdict.Partial, "INCOMPLETE"
	case r.deck.Defaults != nil:
		status = verdict.Partial
		headline = fmt.Sprintf("PARTIAL: the deck's own %s passed, but the bridge as a whole is judged only by its job; add job: {}", checks)
	default:
		status, headline = verdict.Pass, checks+", all passed"
	}
	if r.verdict == nil {
		printLine(r.Report, "\nVerdict: "+headline)
		for _, line := range results.Align(rows, 2) {
			printLine(r.Report, "  "+line)
		}
	}
	return status, headline
}
