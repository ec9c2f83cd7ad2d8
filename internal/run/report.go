package run

import (
	"context"
	"fmt"

	"github.com/taishin-fem/taishin/internal/parallel"
	"github.com/taishin-fem/taishin/internal/report"
)

// writeReport writes the page and saves its figures. It does so after an interruption too.
func (r *runner) writeReport(ctx context.Context) error {
	if r.report == nil {
		return nil
	}
	var analyses []report.Analysis
	for _, j := range r.order {
		a := j.shown
		a.Analysis, a.Err, a.Warnings, a.Start, a.Envelope, a.Modes = j.Analysis, j.err, j.warnings, j.start, j.envelope, j.modes
		a.Trace, a.Sheet = j.pushover.Trace, j.findings.sheet
		analyses = append(analyses, a)
	}
	page, figures := r.report.Compose(analyses, r.verdict, r.Plain)
	err := parallel.Each(context.WithoutCancel(ctx), 1+len(figures), func(i int) error {
		if i == 0 {
			return r.folder.Write(report.File, page.Write)
		}
		return r.save(figures[i-1].Name, figures[i-1])
	})
	if err != nil {
		return fmt.Errorf("the report or a figure of it could not be written: %w", err)
	}
	return nil
}
