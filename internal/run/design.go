package run

import (
	"context"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"

	"github.com/taishin-fem/taishin/internal/design"
	"github.com/taishin-fem/taishin/internal/results"
	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/models"
)

// findings is what a design calculation leaves for the report and the verdict.
type findings struct {
	// sheet is nil unless the job is a complete calculation. Checks are its rows that have a verdict.
	sheet  *sheet.Sheet
	checks []*sheet.Row
}

func (f findings) failures() int {
	return len(slices.DeleteFunc(slices.Clone(f.checks), func(row *sheet.Row) bool { return row.Check.Passed }))
}

func (r *runner) calculate(ctx context.Context, j *job, plan models.Calculation) error {
	earlier := map[string]design.Result{}
	for _, name := range plan.Needs {
		e := r.jobs[name]
		result := design.Result{
			Analysis: e.Analysis, Start: e.start, Envelope: e.envelope, Modes: e.modes, Trace: e.pushover.Trace, Sheet: e.findings.sheet,
			Sways: e.sways,
		}
		if push, pushes := e.Plan.(models.Pushover); pushes {
			var err error
			result.Reversed, err = r.reversed(ctx, e, push)
			if err != nil {
				return err
			}
		}
		earlier[name] = result
	}
	s, err := design.Calculate(j.Type, plan, r.deck, earlier)
	if err != nil {
		return err
	}
	j.findings, j.headline = findings{s, s.Checks()}, "see "+filepath.Join(j.Name, "sheet.md")
	j.warnings = s.Warnings
	j.keepFigures(s)
	var errs []error
	for language, name := range []string{"sheet.md", "sheet-ja.md"} {
		errs = append(errs, r.folder.Write(filepath.Join(j.Name, name), func(w io.Writer) error {
			_, err := io.WriteString(w, s.Markdown(sheet.Language(language)))
			return err
		}))
	}
	if checks := j.findings.checks; checks != nil {
		j.figures = j.figures.With("passed", results.Bool(j.findings.failures() == 0))
		j.say(fmt.Sprintf("%d of %s passed", len(checks)-j.findings.failures(), results.Counted(len(checks), "check")))
		errs = append(errs, r.keep(j, checkTable(checks)))
	}
	return errors.Join(errs...)
}

// keepFigures puts a sheet's keyed rows into the summary and on the terminal.
func (j *job) keepFigures(s *sheet.Sheet) {
	var lines [][]string
	for _, section := range s.Sections {
		var figures results.Object
		indent := ""
		if section.Key != "" {
			lines, indent = append(lines, []string{section.Key + ":"}), "  "
		}
		for _, row := range section.Rows {
			if row.Key == "" {
				continue
			}
			cell := results.Number(row.Result)
			if word := row.Word[sheet.English]; word != "" {
				cell = results.Text(word)
			}
			figures, lines = figures.With(row.Key, cell), append(lines, []string{indent + row.Label[sheet.English], row.Outcome(sheet.English)})
		}
		if section.Key == "" {
			j.figures = append(j.figures, figures...)
		} else {
			j.figures = j.figures.With(section.Key, figures)
		}
	}
	j.lines = results.Align(lines, 2)
}

func checkTable(checks []*sheet.Row) results.Table {
	var rows [][]results.Cell
	for _, row := range checks {
		rows = append(rows, []results.Cell{
			results.Text(row.Label[sheet.English]), results.Number(row.Result), results.Text(map[string]string{"≤": "at most", "≥": "at least"}[row.Check.Relation]),
			results.Number(row.Check.Limit), results.Text(row.Unit), results.Bool(row.Check.Passed),
		})
	}
	return results.NewTable("checks", []string{"check", "value", "relation", "limit", "unit", "passed"}, rows)
}
