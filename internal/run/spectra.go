package run

import (
	"context"
	"errors"
	"fmt"

	"github.com/taishin-fem/taishin/internal/results"
	"github.com/taishin-fem/taishin/internal/spectra"
	"github.com/taishin-fem/taishin/models"
)

func (r *runner) responseSpectra(ctx context.Context, j *job, plan models.ResponseSpectra) error {
	set, err := spectra.New(ctx, plan, r.deck.Units, r.Language)
	if ctx.Err() != nil {
		return errInterrupted
	} else if err != nil {
		return err
	}
	j.headline, j.lines = results.Counted(len(plan.Periods), "period"), set.Lines()
	errs := []error{r.keep(j, set.Tables()...), r.draw(j, set.Figures()...)}
	for i, m := range plan.Motions {
		errs = append(errs, r.folder.WriteTable(j.Name, motionTable(fmt.Sprint("motion-", i+1), m, r.deck.Units)))
	}
	return errors.Join(errs...)
}

// motionTable is a motion as a record that a deck can read back.
func motionTable(name string, m *models.Motion, units models.Units) results.Table {
	title := "acceleration"
	if m.Synthetic {
		title = "synthetic acceleration"
	}
	return results.Table{Name: name, Columns: []string{"time (s)", title + " (" + units.Length + "/s2)"}, Rows: func(yield func([]results.Cell) bool) {
		for i, a := range m.Acceleration {
			if !yield([]results.Cell{results.Number(float64(i) * m.Step), results.Number(a)}) {
				return
			}
		}
	}}
}
