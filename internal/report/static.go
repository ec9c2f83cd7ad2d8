package report

import (
	"math"
	"path"
	"slices"
	"strconv"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/internal/compare"
	"github.com/taishin-fem/taishin/internal/figure"
	"github.com/taishin-fem/taishin/internal/report/page"
	"github.com/taishin-fem/taishin/internal/results"
	"github.com/taishin-fem/taishin/models"
)

// origin says what state an analysis starts from.
func (r *Report) origin(a Analysis) string {
	if a.After == "" {
		return r.Say("It starts from the unloaded structure.", "無載荷の状態から解析する。")
	}
	return r.Sayf("It starts from the end of %s, whose loads are held.", "%s の最終状態を初期状態とする。", a.After)
}

func (r *Report) static(a Analysis) []page.Block {
	if a.Envelope == nil {
		return nil
	}
	offsets := r.offsets(a.Envelope.Final)
	factor := roundDown(r.magnification(offsets))
	shape := figure.Figure{
		Name: "shape", Size: figure.Full, Title: r.Sayf("Deformed shape; displacements times %s", "変形図（変位を %s 倍に拡大）", results.Short(factor)),
		Drawing: r.movingScene().Drawing(0, magnify(offsets, factor)),
	}
	blocks := slices.Concat([]page.Block{page.Paragraph(r.origin(a)), r.show(a.Name, shape)}, r.reactionTable(a))
	if slices.ContainsFunc(r.demands(a), func(d demand) bool { return d.grade > unyielded }) {
		blocks = append(blocks, r.demandTable(a)...)
	}
	// A state that only prepares for other analyses needs no table of outputs.
	if slices.ContainsFunc(r.analyses, func(other Analysis) bool { return other.After == a.Name }) {
		return blocks
	}
	return append(blocks, r.peakTable(a, nil)...)
}

func (r *Report) reactionTable(a Analysis) []page.Block {
	model, values := r.structure.Model(), a.Envelope.Final
	t := page.Table{Caption: r.Say("Reactions", "支点反力"), Left: 1, Head: []string{r.Say("Node", "節点")}}
	freedoms, supports, largest := element.Freedoms(model.Dimension), r.structure.Supports(), 0.0
	for _, f := range freedoms {
		t.Head = append(t.Head, withUnit(f.String(), r.action(f).unit))
		for _, support := range supports {
			largest = max(largest, math.Abs(values[r.structure.Reaction(support, f)]))
		}
	}
	for _, support := range supports {
		row := []string{model.Nodes[support.Node].Name}
		for _, f := range freedoms {
			if q := r.structure.Reaction(support, f); q == fem.None {
				row = append(row, "-")
			} else {
				row = append(row, beside(values[q], largest))
			}
		}
		t.Rows = append(t.Rows, row)
	}
	return r.capped(t, path.Join(a.Name, "reactions.csv"))
}

func (r *Report) pushover(a Analysis, plan models.Pushover) []page.Block {
	if a.Trace == nil || a.Envelope == nil {
		return nil
	}
	about := r.Sayf("The load grows in %v, and node %s is followed. ", "載荷方向は %v、着目点は節点 %s。", plan.Direction, r.structure.Model().Nodes[plan.Control].Name)
	t := page.Table{Caption: r.Say("Hinge events", "塑性化の順序"), Left: 3, Head: []string{
		r.Say("No.", "順序"), r.Say("Element", "部位"), r.Say("Event", "イベント"),
		r.movement(plan.Direction).label(), withUnit(r.Say("Base shear", "ベースシア"), r.deck.Units.Force),
	}}
	for i, e := range a.Trace.Firsts() {
		t.Rows = append(t.Rows, []string{strconv.Itoa(i + 1), r.gauges[e.Law].title, e.Name()[r.Language], results.Short(e.Displacement), results.Short(e.BaseShear)})
	}
	blocks := []page.Block{page.Paragraph(about + r.origin(a)), r.show(a.Name, a.Trace.CapacityFigure(r.deck.Units, r.Language))}
	for _, remark := range a.Remarks {
		blocks = append(blocks, page.Note(r.Sayf("Note: %s.", "注：%s。", remark[r.Language])))
	}
	if t.Rows == nil {
		blocks = append(blocks, page.Paragraph(r.Say("Nothing yields.", "降伏は生じない。")))
	} else if len(t.Rows) > compare.MostNumbered {
		blocks = append(blocks, page.Note(r.Sayf("The first %d events are numbered.", "番号は先頭の %d 件に付す。", compare.MostNumbered)))
	}
	return append(blocks, r.capped(t, path.Join(a.Name, "events.csv"))...)
}
