package suite

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/integrator"
	"github.com/taishin-fem/taishin/internal/figure"
	"github.com/taishin-fem/taishin/internal/plans"
	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/internal/suite/spec"
	"github.com/taishin-fem/taishin/models"
)

// pushover returns the base shear over the displacement in the deck's first
// pushover in the group's direction, with the group's swept values and the
// random ones at their medians. The note says what the curve is, or why it is nil.
func (f *findings) pushover(ctx context.Context, g *group) (curve *figure.Series, note sheet.Text) {
	d := f.Directions[g.direction]
	deck, _, err := f.file.Variant(append(slices.Clone(g.swept), f.Medians()...))
	if err != nil {
		return nil, sheet.Textf("There is no pushover curve: %v.", "プッシュオーバー曲線はない：%v。", err)
	}
	at := slices.IndexFunc(deck.Analyses, func(a models.Analysis) bool {
		p, _ := a.Plan.(models.Pushover)
		return p.Targets != nil && (p.Direction == element.UX && d.Z == 0 || p.Direction == element.UZ && d.X == 0)
	})
	if at < 0 {
		return nil, sheet.Text{"The deck has no pushover under displacement control in this direction.", "この方向の変位制御のプッシュオーバー解析がデッキにない。"}
	}
	name := deck.Analyses[at].Name
	curve, err = push(ctx, f.Suite, deck, name, d)
	note = sheet.Textf("The pushover is %q, up to its first target or to collapse. Over the intensity, it is scaled to the curves' median elastic slope.",
		"プッシュオーバー曲線は解析 %q の最初の目標変位または倒壊までである。強さを縦軸とする図では、弾性勾配を各曲線の中央値に合わせた。", name)
	if _, fell := errors.AsType[collapse](err); err != nil && !fell {
		note[sheet.English] += fmt.Sprintf(" It ended early: %v.", err)
		note[sheet.Japanese] += fmt.Sprintf("途中で終了した：%v。", err)
	}
	if len(curve.X) < 2 {
		return nil, note
	}
	return curve, note
}

// push returns the curve as far as it went.
func push(ctx context.Context, s *spec.Suite, deck *models.Deck, name string, d spec.Direction) (*figure.Series, error) {
	curve, plan := &figure.Series{}, planOf[models.Pushover](deck, name)
	state, err := stateBefore(deck, name)
	if err != nil {
		return curve, err
	}
	load, err := plans.PushoverLoad(state, plan)
	if err != nil {
		return curve, err
	}
	g := newGauges(s, deck, state, d)
	analysis := integrator.Pushover{Load: load, Control: deck.Structure.Displacement(plan.Control, plan.Direction), Step: plan.Step}
	// The first step is short, so that it gives the elastic slope.
	analysis.Targets = []float64{plan.Targets[0] * 1e-4, plan.Targets[0]}
	_, err = analysis.Run(state, integrator.Options{Observe: func(p integrator.Progress) error {
		curve.Add(g.displacement(p.Values), g.baseShear(p.Values))
		return cmp.Or(ctx.Err(), g.standing(p.Values))
	}})
	return curve, err
}
