package verdict

import (
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/integrator"
	"github.com/taishin-fem/taishin/internal/bridge"
	"github.com/taishin-fem/taishin/internal/bridge/job"
	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/demand"
	"github.com/taishin-fem/taishin/internal/plans"
	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/models"
)

// trial is one model of the bridge, with what its parts must show.
type trial struct {
	deck *models.Deck
	job  *job.Job
	// label names the last of the changes that it has.
	label sheet.Text
	// dead is the state under the dead load. If there is none, fallen says why.
	dead    *fem.State
	fallen  error
	at      bridge.Setting
	demands map[jra.Motion][]demand.Demand
}

func newTrial(deck *models.Deck, label sheet.Text, options integrator.Options) *trial {
	t := &trial{deck: deck, job: job.Of(deck), label: label, demands: map[jra.Motion][]demand.Demand{}}
	t.at, t.dead, t.fallen = t.job.NewSetting(deck.Structure, options)
	for _, kind := range jra.Motions {
		t.at.Kind = kind
		t.demands[kind] = t.job.Demands(t.at)
	}
	return t
}

// remade returns a trial with changes to the block.
func (t *trial) remade(changes bridge.Changes, label sheet.Text, options integrator.Options) (*trial, error) {
	made, err := t.job.Remake(changes)
	deck, isDeck := made.(*models.Deck)
	if err != nil || !isDeck {
		return nil, err
	}
	return newTrial(deck, label, options), nil
}

// listed returns a row for each demand that needs no history, and for each that the job has no history for.
func (t *trial) listed() *list {
	rows := &list{}
	for _, kind := range jra.Motions {
		for _, d := range t.demands[kind] {
			if row := t.withoutHistories(Key{d.Heading(), kind}, d); row != nil {
				rows.keep(row)
			}
		}
	}
	return rows
}

func (t *trial) withoutHistories(key Key, d demand.Demand) *Row {
	remark, remedy, lacking := unshaken(t.job, key.Direction)
	isModelled := t.job.Dimension == 3 || key.Direction != demand.Across
	switch {
	case t.fallen != nil:
		return undecided(key, sheet.Text{"the model does not stand", "モデルが自立しない"}, sheet.Text{"see its row collapse", "崩壊の項目を参照すること"})
	case isModelled && d.Gauges() == nil:
		return work(key, t.deck.Units, func(s *sheet.Sheet) demand.Finding { return d.Judge(s, nil) })
	case lacking:
		return undecided(key, remark, remedy)
	case len(t.job.Bridge.MotionsOf(key.Motion)) == 0:
		return undecided(key, sheet.Text{"there is no such motion", "この種類の地震動がない"}, giveMotions(key.Motion))
	}
	return nil
}

func giveMotions(kind jra.Motion) sheet.Text {
	return sheet.Textf("give motions of kind: %s", "kind: %s の地震動を与えること", kind)
}

// groups returns one for each kind of motion that the bridge has, in each shaking.
func (t *trial) groups(shakings []shaking) (groups []*group) {
	if t.fallen != nil {
		return nil
	}
	for _, kind := range jra.Motions {
		for _, s := range shakings {
			if len(t.job.Bridge.MotionsOf(kind)) > 0 {
				groups = append(groups, t.newGroup(kind, s))
			}
		}
	}
	return groups
}

// history returns the job's for a motion in a plane.
func (t *trial) history(m bridge.Motion, plane bridge.Plane) (integrator.History, error) {
	name := t.job.History(m, plane)
	for _, a := range t.deck.Analyses {
		if plan, isHistory := a.Plan.(models.History); isHistory && a.Name == name {
			damping, err := plan.Damping.Matrix(t.deck.Structure)
			return plans.History(plan, damping), err
		}
	}
	return integrator.History{}, fmt.Errorf("the deck has put another kind of analysis in the place of %q", name)
}

// freeVibration is how long a history goes on after its motion: long enough for one more swing, also once the bridge has yielded.
func (t *trial) freeVibration() float64 {
	const least = 2
	if len(t.job.Modes) == 0 {
		return least
	}
	return max(least, min(1.5*t.job.Modes[0].Period, 10))
}

// endsStrongly reports whether any motion is still strong within that time of its end.
func (t *trial) endsStrongly() bool {
	const strong = 0.25
	return slices.ContainsFunc(t.deck.Motions, func(m *models.Motion) bool {
		last := m.Acceleration[max(len(m.Acceleration)-int(t.freeVibration()/m.Step), 0):]
		return floats.Norm(last, math.Inf(1)) > strong*m.Peak()
	})
}
