package verdict

import (
	"context"
	"math"
	"slices"

	"github.com/taishin-fem/taishin/internal/bridge"
	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/demand"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/sheet"
)

// axialTolerance is how far an axial force may change a hinge's strength or its ultimate point, before the hinge is made again.
const axialTolerance = 0.1

var axialCheck = sheet.Text{"axial force in the hinges", "塑性ヒンジの軸力"}

// shiftAxialForces runs the Level 2 motions again with hinges that are made for the least compression that
// they have seen, which weakens them, and then for the most, which raises their shear and lowers their ultimate
// point. Each direction of shaking has its own, since a bent's columns push and pull only under shaking across it.
func (s *Study) shiftAxialForces(ctx context.Context, t *trial, groups []*group) {
	for _, pier := range hinged(t) {
		s.rows.keep(axialRow(t, pier, seen(pier, groups)))
	}
	for _, plane := range t.job.Planes {
		own := slices.DeleteFunc(slices.Clone(groups), func(g *group) bool { return g.shaking.plane != plane })
		least, most := map[string]float64{}, map[string]float64{}
		for _, pier := range hinged(t) {
			lower, higher := axialShifts(pier.Hinged(), seen(pier, own))
			if lower != 0 {
				least[pier.Name] = lower
			}
			if higher != 0 {
				most[pier.Name] = higher
			}
		}
		s.tryShifts(ctx, t, plane, least, leastWords, func(*Row) bool { return true })
		// No two columns have the most at once, so it says nothing of the force on the other parts.
		s.tryShifts(ctx, t, plane, most, mostWords, func(r *Row) bool { return r.Part == demand.Column || r.Part == demand.Model })
	}
}

var (
	leastWords = sheet.Text{"with hinges for the least compression", "最小軸力で塑性ヒンジを再設定"}
	mostWords  = sheet.Text{"with hinges for the most compression", "最大軸力で塑性ヒンジを再設定"}
)

// tryShifts keeps the rows that count, of a model whose hinges are made for other axial forces.
func (s *Study) tryShifts(ctx context.Context, t *trial, plane bridge.Plane, shifts map[string]float64, words sheet.Text, counts func(*Row) bool) {
	if len(shifts) == 0 {
		return
	}
	key, changes := modelKey("", words, ""), t.job.Bridge.Changes
	changes.AxialShifts = shifts
	changed := s.remake(t, changes, key)
	if changed == nil {
		return
	}
	again := slices.DeleteFunc(changed.groups(shakings(t.job)), func(g *group) bool { return g.kind == jra.Level1 || g.shaking.plane != plane })
	s.shake(ctx, again)
	rows := judge(again)
	rows.rows = slices.DeleteFunc(rows.rows, func(r *Row) bool { return !counts(r) })
	s.compare(key, rows)
}

// axialShifts returns the least and the greatest change of a pier's axial force. One that does not matter is zero.
func axialShifts(h *bridge.HingedShaft, sights []bridge.Seen) (least, most float64) {
	for _, sight := range sights {
		if h.Sensitivity(sight.End, sight.Plane, sight.Least) > axialTolerance {
			least = min(least, syntax.Rounded(sight.Least))
		}
		if h.Sensitivity(sight.End, sight.Plane, sight.Most) > axialTolerance {
			most = max(most, syntax.Rounded(sight.Most))
		}
	}
	return least, most
}

// axialRow shows the axial forces that a pier's hinges have seen.
func axialRow(t *trial, pier *bridge.Support, sights []bridge.Seen) *Row {
	h := pier.Hinged()
	return work(modelKey(pier.Name, axialCheck, ""), t.deck.Units, func(sh *sheet.Sheet) (f demand.Finding) {
		if sights == nil {
			return demand.Finding{Remark: farFromYield}
		}
		table := &sheet.Table{Columns: []sheet.Text{
			{"hinge", "塑性ヒンジ"}, sh.Column("made for", "設定値", sheet.Force), sh.Column("least", "最小", sheet.Force),
			sh.Column("most", "最大", sheet.Force), sh.Column("change of strength or ultimate point", "耐力・終局変位の変化", "%"),
		}}
		sh.Sections[0].Table = table
		for _, sight := range sights {
			made := h.Axial(sight.End)
			change := max(h.Sensitivity(sight.End, sight.Plane, sight.Least), h.Sensitivity(sight.End, sight.Plane, sight.Most))
			table.Rows = append(table.Rows, cells(sight.Words(), made, made+sight.Least, made+sight.Most, math.Round(100*change)))
		}
		if least, most := axialShifts(h, sights); least != 0 || most != 0 {
			foot := h.Axial(bridge.Foot)
			f.Remark = sheet.Textf("made for %.0f, they are tried again from %.0f to %.0f %s", "設定値 %.0f に対し、%.0f～%.0f %s で再解析した",
				foot, foot+least, foot+most, t.deck.Units.Force)
		}
		return f
	})
}
