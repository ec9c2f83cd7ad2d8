package run

import (
	"context"
	"errors"
	"strings"

	"github.com/taishin-fem/taishin/internal/compare"
	"github.com/taishin-fem/taishin/models"
)

func (r *runner) compare(ctx context.Context, j *job, plan models.Compare) error {
	in := compare.Input{Plan: plan, Gauges: r.gaugesOf(plan), Plain: r.Plain}
	for _, name := range plan.Pushovers {
		in.Pushovers = append(in.Pushovers, r.jobs[name].pushover)
	}
	var against []string
	for _, name := range plan.Histories {
		if other := r.jobs[name]; other.status == complete {
			h := other.histories[j.Name]
			h.Envelope = other.envelope
			in.Histories, against = append(in.Histories, h), append(against, name)
		}
	}
	for _, s := range plan.Spectra {
		against = append(against, s.Name)
	}
	c, err := compare.New(ctx, in)
	if err != nil {
		return errInterrupted
	}
	j.headline = strings.Join(plan.Pushovers, ", ") + " against " + strings.Join(against, ", ")
	j.lines, j.warnings, j.figures, j.shown.Comparison = c.Lines(r.deck.Units), c.Warnings, c.Figures(), c
	short, long := c.Tables()
	err = r.keep(j, short...)
	for _, t := range long {
		err = errors.Join(err, r.folder.WriteTable(j.Name, t))
	}
	return err
}

// firstPushover returns the plan whose control and direction a comparison has.
func (r *runner) firstPushover(plan models.Compare) models.Pushover {
	push, _ := r.jobs[plan.Pushovers[0]].Plan.(models.Pushover)
	return push
}

func (r *runner) gaugesOf(plan models.Compare) *compare.Gauges {
	return compare.NewGauges(r.deck.Structure, plan, r.firstPushover(plan))
}

// doesWithout reports whether a job is a comparison that can go on without a history that has failed.
func (r *runner) doesWithout(j, other *job) bool {
	plan, compares := j.Plan.(models.Compare)
	if _, shakes := other.Plan.(models.History); !compares || !shakes || other.status != failed {
		return false
	}
	for _, name := range plan.Histories {
		if r.jobs[name].status == complete {
			return true
		}
	}
	return false
}
