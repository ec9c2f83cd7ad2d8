package verdict

import (
	"context"
	"slices"
	"sync"

	"github.com/taishin-fem/taishin/integrator"
	"github.com/taishin-fem/taishin/internal/bridge/job"
	"github.com/taishin-fem/taishin/internal/demand"
	"github.com/taishin-fem/taishin/internal/demand/gauge"
	"github.com/taishin-fem/taishin/internal/parallel"
	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/models"
)

// Study is a verdict in the making. Begin one before the job runs, let it watch the job's
// histories, and conclude it after them.
type Study struct {
	options integrator.Options
	// first is the job's own model, and groups are its histories.
	first  *trial
	groups []*group
	// watching has the runs that the job carries out, by the names of its analyses.
	watching map[string]*run

	rows *list
	// progress is told how many further histories have ended, of those known so far.
	progress      func(ended, all int)
	ended, more   int
	isInterrupted func() bool
}

// Begin returns nil unless the deck has a bridge block that runs its job. Plain selects the reference solver.
func Begin(deck *models.Deck, plain bool) *Study {
	if job.Of(deck) == nil {
		return nil
	}
	s := &Study{options: integrator.Options{Plain: plain}, watching: map[string]*run{}}
	s.first = newTrial(deck, sheet.Text{}, s.options)
	s.groups = s.first.groups(shakings(s.first.job))
	for _, g := range s.groups {
		for _, r := range g.runs {
			if g.shaking.turn == 0 && !g.shaking.reversed {
				s.watching[g.job.History(r.motion, g.shaking.plane)] = r
			}
		}
	}
	return s
}

// Watch returns what is to see every state of one of the deck's histories; nil if nothing is. So may a nil Study.
func (s *Study) Watch(history string) *gauge.Watch {
	if s == nil || s.watching[history] == nil {
		return nil
	}
	return s.watching[history].watch
}

// Analysis is how one of the deck's has ended.
type Analysis struct {
	Name string
	Err  error
	// IsHistory is set if it was shown to its watch.
	IsHistory bool
	// Failures counts the checks on its sheet that have failed.
	Failures int
}

// Conclude runs the further histories and returns the verdict. Cancelling ctx leaves their rows unchecked.
func (s *Study) Conclude(ctx context.Context, analyses []Analysis, progress func(ended, all int)) *Verdict {
	s.progress, s.isInterrupted = progress, func() bool { return ctx.Err() != nil }
	v, j := &Verdict{}, s.first.job
	for _, a := range analyses {
		v.Incomplete = v.Incomplete || a.Err != nil
		if r := s.watching[a.Name]; r != nil && a.IsHistory {
			r.ended, r.err = true, a.Err
		}
	}
	if s.first.endsStrongly() && ctx.Err() == nil {
		// The job's histories stop with their motions, and so may stop before their peaks.
		s.groups = s.first.groups(shakings(j))
	}
	s.shake(ctx, s.groups)
	t, groups, spans := s.settleShearSpans(ctx)
	s.rows = t.listed()
	s.rows.keepAll(judge(groups))
	if t.fallen != nil {
		s.rows.keep(&Row{Key: collapseKey(""), Finding: demand.Finding{Outcome: demand.Fails, Remark: sheet.Same(t.fallen.Error())}})
	}
	s.rows.keepAll(spans)
	s.vary(ctx, t, groups)
	s.rows.keepAll(t.motionRows(groups))
	s.addDeckRows(analyses)
	sortRows(s.rows.rows, j.Bridge.Supports)
	v.Rows, v.Histories = s.rows.rows, s.more
	v.Incomplete = v.Incomplete || ctx.Err() != nil
	v.Notes, v.Warnings = notes(j), accept(v.Rows, j.Accepted)
	return v
}

// shake carries out the runs that have not ended, side by side.
func (s *Study) shake(ctx context.Context, groups []*group) {
	var tasks []func()
	for _, g := range groups {
		for _, r := range g.runs {
			if !r.ended {
				tasks = append(tasks, func() { r.err, r.ended = g.shake(ctx, r, s.options), true })
			}
		}
	}
	s.more += len(tasks)
	var counting sync.Mutex
	_ = parallel.Each(ctx, len(tasks), func(i int) error { // A run that is left out has not ended, which its rows say.
		tasks[i]()
		counting.Lock()
		defer counting.Unlock()
		s.ended++
		s.progress(s.ended, s.more)
		return nil
	})
}

func judge(groups []*group) *list {
	lists := make([]*list, len(groups))
	_ = parallel.Each(context.Background(), len(groups), func(i int) error { // No task fails.
		lists[i] = groups[i].judge()
		return nil
	})
	rows := &list{}
	for _, l := range lists {
		rows.keepAll(l)
	}
	return rows
}

func anyStopped(groups []*group) bool {
	return slices.ContainsFunc(groups, func(g *group) bool { return g.stopped() != nil })
}
