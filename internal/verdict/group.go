package verdict

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/taishin-fem/taishin/integrator"
	"github.com/taishin-fem/taishin/internal/bridge"
	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/demand"
	"github.com/taishin-fem/taishin/internal/demand/gauge"
	"github.com/taishin-fem/taishin/internal/sheet"
)

// group is the histories of one kind of motion in one shaking. A demand is judged on them together.
type group struct {
	*trial
	kind    jra.Motion
	shaking shaking
	// halved is set if the time step is half the job's.
	halved bool
	runs   []*run

	gauges []gauge.Gauge
	// judged are its demands, and sights are by the names of the piers with hinges.
	judged []watched
	sights map[string]span
	// swing has the girder's displacement and the base shear.
	swing span
}

// span is where some gauges lie among a group's.
type span struct{ from, to int }

type watched struct {
	demand.Demand
	span
}

// run is one history.
type run struct {
	motion bridge.Motion
	watch  *gauge.Watch
	// ended is set once it has been run, and err says why it did not reach its end.
	ended bool
	err   error
}

func (t *trial) newGroup(kind jra.Motion, s shaking) *group {
	g, b := &group{trial: t, kind: kind, shaking: s, sights: map[string]span{}}, t.job.Bridge
	for _, d := range t.demands[kind] {
		if !s.concerns(b, d.Heading().Direction) {
			continue
		}
		if gauges := d.Gauges(); gauges != nil {
			g.judged = append(g.judged, watched{d, g.add(gauges)})
		}
	}
	for _, support := range b.Supports {
		if h := support.Hinged(); h != nil && kind != jra.Level1 {
			g.sights[support.Name] = g.add(h.Sight(t.at))
		}
	}
	g.swing = g.add(t.swingGauges(s.plane))
	for _, m := range b.MotionsOf(kind) {
		g.runs = append(g.runs, &run{motion: m, watch: gauge.NewWatch(g.gauges)})
	}
	return g
}

func (g *group) add(gauges []gauge.Gauge) span {
	from := len(g.gauges)
	g.gauges = append(g.gauges, gauges...)
	return span{from, len(g.gauges)}
}

func (g *group) records(of span) []demand.Record {
	records := make([]demand.Record, len(g.runs))
	for i, r := range g.runs {
		records[i] = demand.Record{Name: r.motion.Name, Readings: r.watch.Readings[of.from:of.to]}
	}
	return records
}

// shake carries out a run.
func (g *group) shake(ctx context.Context, r *run, options integrator.Options) error {
	history, err := g.history(r.motion, g.shaking.plane)
	if err != nil {
		return err
	}
	g.shaking.apply(&history)
	history.Duration += g.freeVibration()
	if g.halved {
		history.Step /= 2
	}
	options.Observe = func(p integrator.Progress) error {
		r.watch.Observe(p.Values)
		return ctx.Err()
	}
	_, err = history.Run(g.dead.Clone(), options)
	return err
}

// stopped returns the first run that did not reach its end, or nil. One that collapsed goes before the others.
func (g *group) stopped() *run {
	at := slices.IndexFunc(g.runs, func(r *run) bool { return isCollapse(r.err) })
	if at < 0 {
		at = slices.IndexFunc(g.runs, func(r *run) bool { return r.err != nil || !r.ended })
	}
	if at < 0 {
		return nil
	}
	return g.runs[at]
}

func isCollapse(err error) bool {
	_, toppled := errors.AsType[interface {
		error
		Toppled()
	}](err)
	return toppled
}

// words names the last change to its model, and any shaking that is not the job's.
func (g *group) words() sheet.Text {
	var words []sheet.Text
	if !g.halved {
		words = append(words, g.label)
	}
	if g.shaking.reversed {
		words = append(words, reversedWords)
	}
	if g.halved {
		words = append(words, halvedWords)
	}
	return sheet.Join(", ", "、", append(words, g.shaking.words())...)
}

// judge returns a row for each of its demands. What a history that stopped has shown can fail a row, but not pass it.
func (g *group) judge() *list {
	rows, stopped := &list{}, g.stopped()
	for _, d := range g.judged {
		key := Key{d.Heading(), g.kind}
		row := work(key, g.deck.Units, func(s *sheet.Sheet) demand.Finding { return d.Judge(s, g.records(d.span)) })
		if stopped != nil && row.Outcome != demand.Fails {
			row = undecided(key, sheet.Textf("the history under %s did not reach its end", "%s による時刻歴解析が完了していない", stopped.motion.Name),
				sheet.Text{"see the model's row collapse", "解析モデルの崩壊の項目を参照すること"})
		}
		row.Case = g.words()
		rows.keep(row)
	}
	rows.keep(g.standing(stopped))
	return rows
}

func collapseKey(kind jra.Motion) Key {
	return Key{demand.Title{Part: demand.Model, Direction: demand.Both, Check: sheet.Text{"collapse", "崩壊"}}, kind}
}

// standing returns the row that names a collapse.
func (g *group) standing(stopped *run) *Row {
	row := &Row{Key: collapseKey(g.kind)}
	if stopped == nil {
		return row
	}
	cause := cmp.Or(stopped.err, errors.New("it was not run"))
	direction := g.shaking.plane.Direction().Words()
	row.Remark = sheet.Text{
		fmt.Sprintf("under %s, %s: %v", stopped.motion.Name, direction[sheet.English], cause),
		fmt.Sprintf("%s（%s）：%v", stopped.motion.Name, direction[sheet.Japanese], cause),
	}
	row.Case, row.Outcome = g.words(), demand.Fails
	if !isCollapse(cause) {
		row.Outcome, row.Remedy = demand.Undecided, sheet.Text{"let the history reach its end; a shorter job.dt may", "解析を完了させること（job.dt を小さくする）"}
	}
	return row
}
