package run

import (
	"context"
	"errors"
	"fmt"
	"math"

	"github.com/taishin-fem/taishin/internal/figure"
	"github.com/taishin-fem/taishin/internal/results"
	"github.com/taishin-fem/taishin/models"
)

// lawTest writes a law's loops, and its state at each target.
func (r *runner) lawTest(ctx context.Context, j *job, plan models.LawTest) error {
	law, err := plan.Law.Start()
	if err != nil {
		return err
	}
	columns := []string{"deformation", "force", "stiffness", "work"}
	stream, err := r.folder.NewStream(j.Name, "loops", append([]string{"step"}, columns...))
	if err != nil {
		return err
	}
	loops, lines := figure.Series{}, [][]string{columns}
	var turns [][]results.Cell
	var at, force, work float64
	record := func(x, rate float64) []float64 {
		response := law.Trial(x, rate)
		law.Commit()
		at, force, work = x, response.Force, work+(force+response.Force)/2*(x-at)
		loops.Add(at, force)
		return []float64{float64(len(loops.X) - 1), at, force, response.Stiffness, work}
	}
	err = stream.Row(record(0, 0))
	for _, target := range plan.Targets {
		var row []float64
		for from, left, steps := at, 0.0, math.Ceil(math.Abs(target-at)/plan.Step-1e-9); left < steps && err == nil && ctx.Err() == nil; {
			left++
			row = record(target-(target-from)*(steps-left)/steps, math.Copysign(plan.Rate, target-from))
			err = stream.Row(row)
		}
		if row != nil {
			turns = append(turns, results.Numbers(nil, row[1:]...))
			lines = append(lines, results.Shorts(turns[len(turns)-1]))
		}
	}
	if ctx.Err() != nil {
		err = errInterrupted
	}
	j.headline, j.lines = counted(len(loops.X)-1, "step"), results.Align(lines[:min(len(lines), 25)], 0)
	units := r.deck.Units
	return errors.Join(err, stream.Close(), r.keep(j, results.NewTable("targets", columns, turns)), r.draw(j, figure.Figure{
		Name: "loops", Title: j.Name, Series: []figure.Series{loops},
		X: fmt.Sprintf("Deformation (%s, rad or strain)", units.Length), Y: fmt.Sprintf("Force (%s), moment or stress", units.Force),
	}))
}
