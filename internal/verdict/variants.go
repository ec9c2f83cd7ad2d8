package verdict

import (
	"context"
	"math"
	"slices"
	"strings"

	"github.com/taishin-fem/taishin/internal/bridge"
	"github.com/taishin-fem/taishin/internal/bridge/job"
	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/demand"
	"github.com/taishin-fem/taishin/internal/sheet"
)

// The choices that a verdict must not hang on. Each is added to those before it.
var (
	pDeltaWords   = sheet.Text{"with P-delta", "P-Δ効果を考慮"}
	soilWords     = sheet.Text{"with the soil's damping kept in the soil", "地盤の減衰を地盤ばねに限定"}
	partsWords    = sheet.Text{"with the damping of the parts' own ratios", "各部材の減衰定数による減衰"}
	shaftsWords   = sheet.Text{"with shafts at their yield stiffness", "柱を降伏剛性の弾性部材としたモデル"}
	reversedWords = sheet.Text{"with the motions reversed", "地震動の正負を反転"}
	halvedWords   = sheet.Text{"with half the time step", "時間刻みを半分"}
)

func modelKey(support string, check sheet.Text, kind jra.Motion) Key {
	return Key{demand.Title{Support: support, Part: demand.Model, Direction: demand.Both, Check: check}, kind}
}

// vary runs the histories again on other models. A row that then fails, fails.
func (s *Study) vary(ctx context.Context, t *trial, groups []*group) {
	b := t.job.Bridge
	if len(groups) == 0 || anyStopped(groups) {
		for _, words := range []sheet.Text{pDeltaWords, soilWords, halvedWords} {
			s.rows.keep(undecided(modelKey("", words, ""), sheet.Text{"the job has no whole set of histories to run again", "再解析の対象となる完了した時刻歴解析がない"},
				sheet.Text{"let the job's histories reach their end", "時刻歴解析を完了させること"}))
		}
		return
	}
	changes := b.Changes
	changes.PDelta = true
	if b.Modelling.Geometry == "linear" {
		t, groups = s.change(ctx, t, groups, changes, pDeltaWords)
	} else {
		s.rows.keep(needless(pDeltaWords, "the model has it", "モデルは幾何学的非線形を考慮している"))
	}
	changes.SoilDamping = true
	switch {
	case t.job.Soil != nil:
		t, groups = s.change(ctx, t, groups, changes, soilWords)
	case t.job.HasOwnDamping:
		t, groups = s.change(ctx, t, groups, changes, partsWords)
	default:
		s.rows.keep(needless(soilWords, "no foundation has springs", "地盤ばねがない"))
	}
	s.halve(ctx, groups)
	if b.Modelling.Cracks {
		changes = t.job.Bridge.Changes
		changes.YieldShafts = true
		s.change(ctx, t, groups, changes, shaftsWords)
	}
	s.shiftAxialForces(ctx, t, groups)
	s.liquefy(ctx, t)
}

func needless(check sheet.Text, english, japanese string) *Row {
	return &Row{Key: modelKey("", check, ""), Finding: demand.Finding{Remark: sheet.Text{english, japanese}}}
}

// change tries a model with changes. It returns that one and its groups, or the old ones if it could not be run through.
func (s *Study) change(ctx context.Context, t *trial, groups []*group, changes bridge.Changes, words sheet.Text) (*trial, []*group) {
	changed := s.remake(t, changes, modelKey("", words, ""))
	if changed == nil {
		return t, groups
	}
	again := changed.groups(shakings(t.job))
	s.shake(ctx, again)
	s.compare(modelKey("", words, ""), judge(again))
	if anyStopped(again) {
		return t, groups
	}
	return changed, again
}

// remake returns nil, and decides the model's row, if there is no such model or it does not stand.
func (s *Study) remake(t *trial, changes bridge.Changes, key Key) *trial {
	changed, err := t.remade(changes, key.Check, s.options)
	switch {
	case err != nil:
		cause, _, _ := strings.Cut(err.Error(), "\n")
		s.rows.keep(undecided(key, sheet.Textf("that model cannot be made: %s", "このモデルは作成できない：%s", cause), demand.ByOtherMeans))
	case changed.fallen != nil:
		s.rows.keep(&Row{Key: key, Finding: demand.Finding{Outcome: demand.Fails, Remark: sheet.Same(changed.fallen.Error())}})
	default:
		return changed
	}
	return nil
}

// compare keeps the rows of another model, and adds the model's own. That takes the worst finding among the rows that had passed.
func (s *Study) compare(key Key, again *list) {
	var before, after *Row
	for _, row := range again.rows {
		was := s.rows.byKey[row.Key]
		isAccepted := slices.ContainsFunc(s.first.job.Accepted, func(a job.Acceptance) bool { return a.Covers(row.Title, row.Motion) })
		switch {
		case was == nil || was.Outcome != demand.Passes:
			continue
		case row.Outcome == demand.Passes && row.Ratio == nil, row.Outcome == demand.Undecided && isAccepted:
			continue
		}
		if after == nil || row.Exceeds(after.Finding) {
			before, after = was, row
		}
	}
	model := &Row{Key: key}
	if s.isInterrupted() {
		model = undecided(key, sheet.Text{"the run was interrupted", "解析が中断された"}, sheet.Text{"run it again", "再実行すること"})
	}
	if after != nil && after.Outcome >= model.Outcome {
		model.Outcome, model.Ratio, model.Remedy = after.Outcome, after.Ratio, after.Remedy
		model.Remark = sheet.Join(": ", "：", after.Words(), after.Remark)
		if before.Ratio != nil && after.Ratio != nil {
			model.Remark = sheet.Join(" ", "：", after.Words(), sheet.Textf("goes from %.2f to %.2f", "%.2f → %.2f", *before.Ratio, *after.Ratio))
		}
	}
	s.rows.keep(model)
	s.rows.keepAll(again)
}

// settled is how far half the time step may move a ratio, before all histories are run with it.
const settled = 0.02

// halve runs the governing histories with half the time step, and the others too if those have not settled.
func (s *Study) halve(ctx context.Context, groups []*group) {
	key := modelKey("", halvedWords, "")
	wholes := make([]*list, len(groups))
	governing, highest := 0, 0.0
	for i, g := range groups {
		wholes[i] = g.judge()
		if ratio := highestRatio(wholes[i]); ratio > highest*(1+1e-6) {
			governing, highest = i, ratio
		}
	}
	halves := make([]*group, len(groups))
	for i, g := range groups {
		halves[i] = g.newGroup(g.kind, g.shaking)
		halves[i].halved = true
	}
	s.shake(ctx, halves[governing:governing+1])
	again := halves[governing].judge()
	if moved, _ := movement(wholes[governing], again); moved > settled {
		s.shake(ctx, halves)
		again = judge(halves)
		if _, unsure := movement(judge(groups), again); unsure != nil {
			s.rows.keep(undecided(key, unsure.Words().Then(" moves so far that a shorter step may fail it", "：変化が大きく、さらに刻みを小さくすると NG となり得る"),
				sheet.Text{"give a shorter job.dt", "job.dt を小さくすること"}))
		}
	}
	s.compare(key, again)
}

// highestRatio leaves out what the dead load or the pier's own strength decides, whatever the time step.
func highestRatio(rows *list) (highest float64) {
	for _, row := range rows.rows {
		if row.Ratio != nil && row.Part != demand.Foundation && row.Part != demand.Girder {
			highest = max(highest, *row.Ratio)
		}
	}
	return highest
}

// movement returns the largest change of a ratio, and any row that passes but that one more such change would fail.
func movement(before, after *list) (largest float64, unsure *Row) {
	for _, row := range after.rows {
		was := before.byKey[row.Key]
		switch {
		case was == nil:
		case was.Outcome != row.Outcome:
			largest = math.Inf(1)
		case was.Ratio != nil && row.Ratio != nil:
			change := math.Abs(*row.Ratio - *was.Ratio)
			largest = max(largest, change/max(*row.Ratio, 1))
			if row.Outcome == demand.Passes && change > settled && *row.Ratio+change > 1 {
				unsure = row
			}
		}
	}
	return largest, unsure
}

// liquefy runs each kind of motion again on the ground that it leaves.
func (s *Study) liquefy(ctx context.Context, t *trial) {
	for _, kind := range jra.Motions {
		if len(t.job.Bridge.MotionsOf(kind)) == 0 || !t.job.Bridge.Liquefies(kind) {
			continue
		}
		key, changes := modelKey("", sheet.Text{"with the ground liquefied", "液状化を考慮"}, kind), t.job.Bridge.Changes
		changes.Liquefied = kind
		if changed := s.remake(t, changes, key); changed != nil {
			groups := slices.DeleteFunc(changed.groups(shakings(t.job)), func(g *group) bool { return g.kind != kind })
			s.shake(ctx, groups)
			s.compare(key, judge(groups))
		}
	}
}
