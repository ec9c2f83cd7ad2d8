// Package suite runs a deck over records, sizes, directions and parameters.
//
// Every run has a key, a digest of all that decides its result, and the result
// goes into a journal under that key as soon as it is known. All else follows
// from the journals: resuming, shards, and rerunning only what has changed.
package suite

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"

	"github.com/taishin-fem/taishin/internal/results"
	deckrun "github.com/taishin-fem/taishin/internal/run"
	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/models"
)

// StateFolder holds the journals, within the result folder.
const StateFolder = "suite-state"

// Options say where a suite's results go.
type Options struct {
	// Out is the result folder.
	Out string
	// HTML asks for the report and its figures, and PNG for those as pictures too.
	HTML, PNG bool
	Language  sheet.Language
	// Report receives the main results, and Warnings the warnings. Progress is a
	// terminal, or nil.
	Report, Warnings, Progress io.Writer
}

// Shard is one of Count parts of a suite, from 1.
type Shard struct{ Number, Count int }

var whole = Shard{1, 1}

// Run does the runs that the folder does not have yet, and writes the results.
// If some runs gave no answer, it says so in an error after writing them.
// Cancelling ctx keeps the runs that have ended.
func Run(ctx context.Context, s *models.Suite, o Options) error {
	return conclude(ctx, s, o, func(b *batch) error { return b.compute(ctx, whole) })
}

// Gather is [Run] for a suite whose shards have ended. It computes no run.
func Gather(ctx context.Context, s *models.Suite, o Options) error {
	return conclude(ctx, s, o, func(b *batch) error { return b.collect(ctx) })
}

// RunShard does a part of the runs, beside any other parts, and writes only its journal.
func RunShard(ctx context.Context, s *models.Suite, shard Shard, o Options) (err error) {
	release, err := results.ShareFolder(o.Out, deckrun.Inputs(s.Files))
	if err != nil {
		return fmt.Errorf("cannot use the result folder: %w", err)
	}
	defer func() { err = errors.Join(err, release()) }()
	b := newBatch(s, o)
	if err := b.compute(ctx, shard); err != nil {
		return err
	}
	_, err = fmt.Fprintf(o.Report, "Shard %d/%d: %s. When all have ended, use taishin gather.\n", shard.Number, shard.Count, b.effort())
	return err
}

// Prepare readies the folder for shards that are yet to start: it removes an
// earlier suite's tables, and makes the folder of the state.
func Prepare(s *models.Suite, o Options) error {
	_, folder, err := begin(s, o)
	if err != nil {
		return err
	}
	return errors.Join(os.MkdirAll(filepath.Join(o.Out, StateFolder), 0o777), folder.Close())
}

func begin(s *models.Suite, o Options) (*batch, *results.Folder, error) {
	folder, err := results.OpenFolder(o.Out, deckrun.Inputs(s.Files))
	if err != nil {
		return nil, nil, fmt.Errorf("cannot use the result folder: %w", err)
	}
	if err := folder.MarkIncomplete("", "the suite has not ended."); err != nil {
		return nil, nil, errors.Join(err, folder.Close())
	}
	b := newBatch(s, o)
	b.printPlan()
	return b, folder, nil
}

func conclude(ctx context.Context, s *models.Suite, o Options, obtain func(*batch) error) (err error) {
	b, folder, err := begin(s, o)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, folder.Close()) }()
	if err := obtain(b); err != nil {
		_ = folder.MarkIncomplete("", err.Error()) // The first mark stands if this one cannot be written.
		return err
	}
	f := newFindings(b)
	if err := f.write(ctx, folder); err != nil {
		return err
	}
	if err := folder.MarkComplete(""); err != nil {
		return err
	}
	f.print()
	if n := f.tally.unanswered(); n > 0 {
		return fmt.Errorf("%d of %s gave no answer; the column cause of runs.csv says why", n, results.Counted(f.tally.total(), "run"))
	}
	return nil
}
