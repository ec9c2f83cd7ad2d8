package suite

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/taishin-fem/taishin/internal/parallel"
	"github.com/taishin-fem/taishin/internal/results"
	"github.com/taishin-fem/taishin/internal/suite/spec"
	"github.com/taishin-fem/taishin/internal/version"
	"github.com/taishin-fem/taishin/models"
)

// batch is a suite under way. Its work is in tasks, which need nothing of each
// other: single runs or, in an incremental analysis, whole curves.
type batch struct {
	Options
	*spec.Suite
	file    *models.Suite
	records []record
	// runs holds each task's, by rising intensity.
	runs [][]run

	known   map[key]*result
	journal *journal // nil where nothing may be computed

	mutex  sync.Mutex
	latest *variant
	// doubts holds, by place in the deck, the first warning that only a variant has.
	doubts map[string]doubt

	computed, reused atomic.Int64
}

type doubt struct {
	variant int
	warning string
}

// task counts through the sizes first, then the records, the directions and the variants.
type task struct{ variant, direction, record, size int }

// run is a row of the table. Its scale and intensity are zero if it has none.
type run struct {
	scale, intensity float64
	*result
}

func newBatch(s *models.Suite, o Options) *batch {
	b := &batch{Options: o, Suite: &s.Spec, file: s, doubts: map[string]doubt{}, runs: make([][]run, Tasks(s))}
	for _, r := range s.Spec.Records {
		b.records = append(b.records, newRecord(r, s.Spec.Intensity))
	}
	return b
}

// Tasks returns the number of parts into which a suite can be cut.
func Tasks(s *models.Suite) int {
	return s.Spec.Variants() * len(s.Spec.Directions) * len(s.Spec.Records) * sizes(&s.Spec)
}

func sizes(s *spec.Suite) int { return max(len(s.Scales), len(s.Levels), 1) }

func (b *batch) task(i int) (t task) {
	i, t.size = i/sizes(b.Suite), i%sizes(b.Suite)
	i, t.record = i/len(b.Records), i%len(b.Records)
	t.variant, t.direction = i/len(b.Directions), i%len(b.Directions)
	return t
}

// compute does a shard's tasks: every Count-th, so that long records are spread evenly.
func (b *batch) compute(ctx context.Context, shard Shard) (err error) {
	state := filepath.Join(b.Out, StateFolder)
	if b.journal, err = openJournal(state, shard); err != nil {
		return err
	}
	defer func() { err = errors.Join(err, b.journal.close()) }()
	if b.known, err = readJournals(state); err != nil {
		return err
	}
	tasks := (len(b.runs) - shard.Number + shard.Count) / shard.Count
	progress := newProgress(b.Progress, tasks)
	defer progress.erase()
	err = parallel.Each(ctx, tasks, func(i int) error {
		defer progress.advance()
		return b.perform(ctx, shard.Number-1+i*shard.Count)
	})
	if err != nil && ctx.Err() != nil {
		return fmt.Errorf("the suite was interrupted, with %s kept; the same command resumes it", results.Counted(int(b.computed.Load()+b.reused.Load()), "run"))
	}
	return err
}

var errMissing = errors.New("the run is in no journal")

// collect goes through every task with the results that are known.
func (b *batch) collect(ctx context.Context) (err error) {
	if b.known, err = readJournals(filepath.Join(b.Out, StateFolder)); err != nil {
		return err
	}
	var missing atomic.Int64
	err = parallel.Each(ctx, len(b.runs), func(i int) error {
		err := b.perform(ctx, i)
		if errors.Is(err, errMissing) {
			missing.Add(1)
			return nil
		}
		return err
	})
	if err == nil && missing.Load() > 0 {
		return fmt.Errorf("%d of %s are missing: a shard did not end, or an input or the program has changed since; "+
			"start the suite again, which does only those", missing.Load(), results.Counted(len(b.runs), b.taskNoun()))
	}
	return err
}

func (b *batch) perform(ctx context.Context, i int) (err error) {
	t := b.task(i)
	v, r := b.variant(t.variant), b.records[t.record]
	at := func(size run) (run, error) { return b.obtain(ctx, v, t, size) }
	var one run
	switch {
	case b.IDA != nil && r.Fault == "":
		b.runs[i], err = trace(*b.IDA, b.Limits, func(level float64) (run, error) { return at(r.atLevel(level)) })
		return err
	case b.Scales != nil:
		one = r.atScale(b.Scales[t.size])
	case b.Levels != nil:
		one = r.atLevel(b.Levels[t.size])
	}
	one, err = at(one)
	b.runs[i] = []run{one}
	return err
}

// variant keeps only the latest, since tasks start in the order of their variants.
func (b *batch) variant(number int) *variant {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	if b.latest == nil || b.latest.number != number {
		b.latest = newVariant(b.file, number)
	}
	return b.latest
}

func (b *batch) noteWarnings(variant int, deck *models.Deck) {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	for _, warning := range deck.Warnings {
		place, _, _ := strings.Cut(warning, ": ")
		if first, seen := b.doubts[place]; (!seen || variant < first.variant) && !slices.Contains(b.file.Deck.Warnings, warning) {
			b.doubts[place] = doubt{variant, warning}
		}
	}
}

// obtain gives a run its result, from a journal or by computing it.
func (b *batch) obtain(ctx context.Context, v *variant, t task, one run) (run, error) {
	r, direction := b.records[t.record], b.Directions[t.direction]
	if r.Fault != "" {
		one.result = &result{Outcome: badRecord, Cause: r.Fault}
		return one, nil
	}
	read, err := v.read()
	if err != nil {
		one.result = refused(err)
		return one, nil
	}
	b.noteWarnings(t.variant, read.deck)
	plan := r.retime(planOf[models.History](read.deck, direction.History))
	k := key(sha256.Sum256(fmt.Appendln(nil, stateFormat, version.Build(), read.digests[t.direction], r.digest(), one.scale,
		direction.X, direction.Z, plan.Step, plan.Duration, b.Collapse, b.Measures)))
	if one.result = b.known[k]; one.result != nil {
		b.reused.Add(1)
		return one, nil
	}
	if b.journal == nil {
		return one, errMissing
	}
	if start, err := v.starts[t.direction](); err != nil {
		one.result = refused(err)
	} else if one.result, err = start.shake(ctx, plan, r.shaking(direction, one.scale)); err != nil {
		return one, err
	}
	b.computed.Add(1)
	return one, b.journal.add(k, one.result)
}
