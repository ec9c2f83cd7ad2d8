package run

import (
	"context"
	"runtime"
	"slices"
	"time"

	"github.com/taishin-fem/taishin/models"
)

// needs lists the jobs whose results a job uses.
func (r *runner) needs(j *job) []*job {
	names := []string{j.After}
	switch plan := j.Plan.(type) {
	case models.Compare:
		names = slices.Concat(names, plan.Pushovers, plan.Histories)
	case models.Calculation:
		names = append(names, plan.Needs...)
	}
	var jobs []*job
	for _, name := range names {
		if other := r.jobs[name]; other != nil {
			jobs = append(jobs, other)
		}
	}
	return jobs
}

// width is how many jobs run at once. It is more than the threads, so that three
// histories on two threads share them and leave neither idle.
func width() int {
	if threads := runtime.GOMAXPROCS(0); threads > 1 {
		return 2 * threads
	}
	return 1
}

// performAll runs each job once those that it needs have ended, and prints the
// jobs in the deck's order. A job writes only to itself and to its own folder.
func (r *runner) performAll(ctx context.Context) {
	waiting, unprinted := slices.Clone(r.order), r.order
	ended, done, room := map[*job]bool{}, make(chan *job), width()
	for len(unprinted) > 0 {
		r.inFront.Store(unprinted[0])
		waiting = slices.DeleteFunc(waiting, func(j *job) bool {
			if room == 0 || slices.ContainsFunc(r.needs(j), func(other *job) bool { return !ended[other] }) {
				return false
			}
			room--
			go func() {
				began := time.Now()
				r.perform(ctx, j)
				j.took = time.Since(began)
				done <- j
			}()
			return true
		})
		ended[<-done], room = true, room+1
		for ; len(unprinted) > 0 && ended[unprinted[0]]; unprinted = unprinted[1:] {
			r.printJob(unprinted[0])
		}
	}
}
