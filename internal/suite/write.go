package suite

import (
	"context"
	"errors"
	"io"
	"slices"

	"github.com/taishin-fem/taishin/internal/report/page"
	"github.com/taishin-fem/taishin/internal/results"
	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/internal/version"
)

// summaryFormat changes only when a reader of the earlier format would be misled.
const summaryFormat = 1

func (f *findings) write(ctx context.Context, folder *results.Folder) error {
	for _, t := range f.tables() {
		if err := folder.WriteTable("", t); err != nil {
			return err
		}
	}
	if f.HTML {
		report := f.page(ctx)
		if err := errors.Join(ctx.Err(), f.saveFigures(folder, report)); err != nil {
			return err
		}
		if err := folder.Write("report.html", report.Write); err != nil {
			return err
		}
	}
	return folder.Write(results.SummaryFile, func(w io.Writer) error { return results.WriteJSON(w, f.summary()) })
}

func (f *findings) saveFigures(folder *results.Folder, report page.Page) error {
	var errs []error
	for _, section := range report.Sections {
		for _, block := range section.Blocks {
			figures, _ := block.(page.Figures)
			for _, drawn := range figures {
				if errs = append(errs, folder.Write("figures/"+drawn.Name+".svg", drawn.SVG)); f.PNG {
					errs = append(errs, folder.Write("figures/"+drawn.Name+".png", drawn.PNG))
				}
			}
		}
	}
	return errors.Join(errs...)
}

// allWarnings are those of the files, and then those of the runs.
func (f *findings) allWarnings(language sheet.Language) []string {
	warnings := slices.Clone(f.Suite.Warnings)
	for _, w := range f.warnings {
		warnings = append(warnings, w[language])
	}
	return warnings
}

func (f *findings) summary() results.Object {
	var counts, files results.Object
	for i, count := range f.tally.cells() {
		counts = counts.With(outcomeColumns()[i], count)
	}
	for _, file := range f.file.Files {
		files = files.With(file.Path, results.Text(file.SHA256))
	}
	units := f.file.Deck.Units
	return results.Object{}.
		With("format", results.Count(summaryFormat)).
		With("complete", results.Bool(f.tally.unanswered() == 0)).
		With("title", results.Text(f.Title)).
		With("version", results.Text(version.String())).
		With("units", results.Object{}.With("force", results.Text(units.Force)).With("length", results.Text(units.Length))).
		With("intensity", results.Text(f.intensityLabel())).
		With("warnings", results.Texts(f.allWarnings(sheet.English))).
		With("runs", counts).
		With("fragility", f.fragilityTable()).
		With("files", files)
}
