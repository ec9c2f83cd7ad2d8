package run

import (
	"context"
	"errors"
	"math"

	"github.com/taishin-fem/taishin/internal/figure"
	"github.com/taishin-fem/taishin/internal/report/page"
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
	j.headline, j.lines = results.Counted(len(loops.X)-1, "step"), results.Align(lines[:min(len(lines), 25)], 0)
	units, say := r.deck.Units, r.Language.Say
	j.shown.Tables = []page.Table{{
		Caption: say("At each target", "各目標点での値"), Rows: lines[1:],
		Head: []string{say("Deformation", "変形"), say("Force", "力"), say("Stiffness", "接線剛性"), say("Work", "仕事")},
	}}
	return errors.Join(err, stream.Close(), r.keep(j, results.NewTable("targets", columns, turns)), r.draw(j, figure.Figure{
		Name: "loops", Title: j.Name, Series: []figure.Series{loops},
		X: r.Language.Sayf("Deformation (%s, rad or strain)", "変形（%s、rad またはひずみ）", units.Length),
		Y: r.Language.Sayf("Force (%s), moment or stress", "力 (%s)、モーメントまたは応力度", units.Force), Size: figure.Full,
	}))
}
