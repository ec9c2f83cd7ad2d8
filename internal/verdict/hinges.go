package verdict

import (
	"context"
	"math"
	"slices"
	"strings"

	"github.com/taishin-fem/taishin/internal/bridge"
	"github.com/taishin-fem/taishin/internal/demand"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/sheet"
)

// A hinge is made for a shear span. It is made again if it has seen one that differs by more than spanTolerance.
const (
	spanTolerance = 0.15
	mostRemakings = 3
)

var spanCheck = sheet.Text{"shear span of the hinges", "塑性ヒンジのせん断スパン"}

// seen returns what a pier's hinges have seen in all groups.
func seen(pier *bridge.Support, groups []*group) []bridge.Seen {
	var records []demand.Record
	for _, g := range groups {
		if sight, watched := g.sights[pier.Name]; watched {
			records = append(records, g.records(sight)...)
		}
	}
	return pier.Hinged().Seen(records)
}

func hinged(t *trial) []*bridge.Support {
	return slices.DeleteFunc(slices.Clone(t.job.Bridge.Supports), func(s *bridge.Support) bool { return s.Hinged() == nil })
}

// settleShearSpans returns the model whose hinges have seen the spans that they were made for, with its
// histories and a row for each pier. That model takes the place of the job's own.
func (s *Study) settleShearSpans(ctx context.Context) (*trial, []*group, *list) {
	t, groups := s.first, s.groups
	var failure error
	for range mostRemakings {
		changes := t.job.Bridge.Changes
		changes.ShearSpans = spansSeen(t, groups)
		if changes.ShearSpans == nil || anyStopped(groups) {
			break
		}
		remade, err := s.first.remade(changes, sheet.Text{"with hinges for the shear spans seen", "応答のせん断スパンで塑性ヒンジを再設定"}, s.options)
		if err != nil {
			failure = err
			break
		}
		t, groups = remade, remade.groups(shakings(remade.job))
		s.shake(ctx, groups)
	}
	rows := &list{}
	for _, pier := range hinged(t) {
		rows.keep(s.spanRow(t, pier, seen(pier, groups), failure))
	}
	return t, groups, rows
}

func disagrees(sight bridge.Seen, made bridge.ShearSpans) bool {
	return math.Abs(sight.ShearSpan/made[sight.End][sight.Plane]-1) > spanTolerance
}

// spansSeen returns the spans for all piers with hinges, or nil if each agrees with its own.
func spansSeen(t *trial, groups []*group) map[string]bridge.ShearSpans {
	all, agree := map[string]bridge.ShearSpans{}, true
	for _, pier := range hinged(t) {
		spans := pier.Hinged().ShearSpans()
		for _, sight := range seen(pier, groups) {
			if disagrees(sight, spans) {
				spans[sight.End][sight.Plane], agree = syntax.Rounded(sight.ShearSpan), false
			}
		}
		all[pier.Name] = spans
	}
	if agree {
		return nil
	}
	return all
}

func (s *Study) spanRow(t *trial, pier *bridge.Support, sights []bridge.Seen, failure error) *Row {
	made := pier.Hinged().ShearSpans()
	first := s.first.job.Bridge.Supports[slices.Index(t.job.Bridge.Supports, pier)].Hinged().ShearSpans()
	return work(modelKey(pier.Name, spanCheck, ""), t.deck.Units, func(sh *sheet.Sheet) (f demand.Finding) {
		table := &sheet.Table{Columns: []sheet.Text{
			{"hinge", "塑性ヒンジ"}, sh.Column("in the job", "当初の設定", sheet.Length),
			sh.Column("in the verdict", "照査に用いた値", sheet.Length), sh.Column("moment over shear", "応答の M/S", sheet.Length),
		}}
		for _, sight := range sights {
			was, is := first[sight.End][sight.Plane], made[sight.End][sight.Plane]
			table.Rows = append(table.Rows, cells(sight.Words(), was, is, sight.ShearSpan))
			switch {
			case disagrees(sight, made):
				f = demand.Lacking(sheet.Join(": ", "：", sight.Words(),
					sheet.Textf("made for %.3g, it saw %.3g", "設定 %.3g に対し応答は %.3g", is, sight.ShearSpan), causeOf(failure)), 0, "shear_span")
			case was != is && f.Outcome == demand.Passes:
				f.Remark = sheet.Join("; ", "。", f.Remark, sheet.Join(": ", "：", sight.Words(),
					sheet.Textf("remade for %.3g, not %.3g", "%.3[2]g から %.3[1]g に再設定", is, was)))
			}
		}
		if sights == nil {
			f.Remark = farFromYield
		} else {
			sh.Sections[0].Table = table
		}
		return f
	})
}

var farFromYield = sheet.Text{"no history takes its hinges near yield", "どの時刻歴解析でも降伏に近づかない"}

func causeOf(err error) sheet.Text {
	if err == nil {
		return sheet.Text{}
	}
	cause, _, _ := strings.Cut(err.Error(), "\n")
	return sheet.Same(cause)
}

func cells(first sheet.Text, numbers ...float64) []sheet.Text {
	row := []sheet.Text{first}
	for _, x := range numbers {
		row = append(row, sheet.Same(sheet.Number(x)))
	}
	return row
}
