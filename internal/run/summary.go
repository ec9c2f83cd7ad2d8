package run

import (
	"io"

	"github.com/taishin-fem/taishin/internal/results"
	"github.com/taishin-fem/taishin/internal/sheet"
)

// summaryFormat changes only when a reader of the earlier format would be misled.
const summaryFormat = 1

func (r *runner) writeSummary() error {
	var analyses, motions results.Object
	whole := r.study == nil || r.verdict != nil && !r.verdict.Incomplete
	for _, j := range r.order {
		entry := results.Object{}.With("type", results.Text(j.Type)).With("status", results.Text(string(j.status)))
		if j.err != nil {
			entry = entry.With("error", results.Text(j.err.Error()))
		}
		var warnings []string
		for _, warning := range j.warnings {
			warnings = append(warnings, warning[sheet.English])
		}
		analyses = analyses.With(j.Name, append(entry.With("warnings", results.Texts(warnings)), j.figures...))
		whole = whole && j.status == complete
	}
	for _, m := range r.deck.Motions {
		motions = motions.With(m.Name, results.Object{}.With("source", results.Text(m.Source)).With("synthetic", results.Bool(m.Synthetic)).
			With("dt", results.Number(m.Step)).With("points", results.Count(len(m.Acceleration))).With("peak", results.Number(m.Peak())))
	}
	summary := results.Object{}.
		With("format", results.Count(summaryFormat)).
		With("complete", results.Bool(whole)).
		With("title", results.Text(r.deck.Title)).
		With("units", results.Object{}.With("force", results.Text(r.deck.Units.Force)).With("length", results.Text(r.deck.Units.Length))).
		With("warnings", results.Texts(r.deck.Warnings)).
		With("motions", motions).
		With("analyses", analyses)
	if r.verdict != nil {
		summary = summary.With("verdict", r.verdict.Summary())
	}
	return r.folder.Write(results.SummaryFile, func(w io.Writer) error { return results.WriteJSON(w, summary) })
}
