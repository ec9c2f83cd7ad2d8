package run

import (
	"fmt"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/internal/results"
	"github.com/taishin-fem/taishin/models"
)

// modesShown is how many modes the terminal lists.
const modesShown = 10

func (r *runner) findModes(j *job, count int) ([]fem.Mode, error) {
	modes, err := j.start.Modes(count)
	if err != nil {
		return nil, err
	}
	j.modes, j.headline = modes, results.Counted(len(modes), "mode")
	if len(modes) < count {
		exist := "only 1 mode exists"
		if len(modes) > 1 {
			exist = fmt.Sprintf("only %d modes exist", len(modes))
		}
		j.warn("%[1]d modes were asked for, but %[2]s: there is one for each freedom with mass",
			"%[1]d 次まで指定されたが、モードは質量をもつ自由度の数（%[3]d 個）しかない", count, exist, len(modes))
	}
	return modes, r.keep(j, r.modeTable(modes))
}

func (r *runner) modeTable(modes []fem.Mode) results.Table {
	columns, directions := []string{"mode", "period"}, element.Freedom(r.deck.Structure.Model().Dimension)
	for f := range directions {
		columns = append(columns, "mass_"+f.String())
	}
	rows := make([][]results.Cell, len(modes))
	for i, mode := range modes {
		rows[i] = []results.Cell{results.Count(i + 1), results.Number(mode.Period)}
		for f := range directions {
			rows[i] = append(rows[i], results.Number(results.MassShare(r.deck.Structure, mode, f)))
		}
		rows[i] = append(rows[i], results.Number(mode.Damping))
	}
	return results.NewTable("modes", append(columns, "damping"), rows)
}

func (r *runner) shapeTable(state *fem.State, modes []fem.Mode) results.Table {
	s := r.deck.Structure
	columns, freedoms := []string{"mode", "node"}, element.Freedoms(s.Model().Dimension)
	for _, f := range freedoms {
		columns = append(columns, f.String())
	}
	return results.Table{Name: "shapes", Columns: columns, Rows: func(yield func([]results.Cell) bool) {
		var row []results.Cell
		for i, mode := range modes {
			values := state.ModeValues(mode)
			for n, node := range s.Model().Nodes {
				row = append(row[:0], results.Count(i+1), results.Text(node.Name))
				for _, f := range freedoms {
					row = append(row, results.Number(values[s.Displacement(n, f)]))
				}
				if !yield(row) {
					return
				}
			}
		}
	}}
}

func (r *runner) modal(j *job, plan models.Modal) error {
	modes, err := r.findModes(j, plan.Count)
	if err != nil {
		return err
	}
	rows, total := [][]string{{"mode", "period (s)", "damping"}}, []string{"all", "", ""}
	for i, mode := range modes {
		rows = append(rows, []string{fmt.Sprint(i + 1), fmt.Sprintf("%#.4g", mode.Period), fmt.Sprintf("%.1f%%", 100*mode.Damping)})
	}
	for f := range element.Freedom(r.deck.Structure.Model().Dimension) {
		sum := 0.0
		for i, mode := range modes {
			sum += results.MassShare(r.deck.Structure, mode, f)
			rows[i+1] = append(rows[i+1], fmt.Sprintf("%.1f%%", 100*results.MassShare(r.deck.Structure, mode, f)))
		}
		rows[0], total = append(rows[0], "mass "+f.String()), append(total, fmt.Sprintf("%.1f%%", 100*sum))
	}
	r.reviewMixtures(j, modes, false)
	j.lines = results.Align(append(rows[:min(len(rows), modesShown+1)], total), 0)
	return r.folder.WriteTable(j.Name, r.shapeTable(j.start, modes))
}
