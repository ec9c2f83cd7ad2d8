package benchmarks

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"strconv"

	"github.com/taishin-fem/taishin/benchmarks/internal/family"
	"github.com/taishin-fem/taishin/internal/results"
	"github.com/taishin-fem/taishin/models"
)

// Bench is a set of models to time.
type Bench struct {
	// Program is the taishin executable.
	Program string
	// Models are families, as NAME or NAME:SIZE, or paths of decks. None means every family.
	Models []string
	// Steps and Histories, unless zero, replace a family's own. Modes, unless zero,
	// has it find that many modes and nothing else.
	Steps, Histories, Modes int
	// Repeat is the number of runs of which the fastest counts.
	Repeat, Threads int
	// Peer, unless empty, is an OpenSees executable to time beside it. PeerSettings,
	// unless empty, take the place of the search for its fastest.
	Peer, PeerSettings string
	// Tolerance is how far the peer's answers may differ, as a share of each output's peak.
	Tolerance float64
	// Keep, unless empty, is a folder in which the decks and results stay.
	Keep string
	// JSON selects that in place of a table.
	JSON bool
}

// model is a deck's path, or a family whose deck is still to be written.
type model struct {
	name   string
	family *family.Family
}

// Check reports what is wrong with the settings, without running anything.
func (b Bench) Check() error {
	list, err := b.models()
	return errors.Join(err, b.checkPeer(), b.checkKept(list))
}

// checkKept refuses a deck that has a file among those that the timing will write.
// A run looks after its own result folder.
func (b Bench) checkKept(list []model) error {
	var written []string
	for i, m := range list {
		if b.Keep == "" || m.family == nil && b.Peer == "" {
			continue
		}
		folder := modelFolder(b.Keep, i)
		// A folder that is not there yet holds nothing.
		_ = fs.WalkDir(os.DirFS(folder), ".", func(name string, _ fs.DirEntry, _ error) error {
			if m.family != nil || isPeerFile(name) {
				written = append(written, filepath.Join(folder, name))
			}
			return nil
		})
	}
	var inputs results.Inputs
	for _, m := range list {
		if m.family != nil || written == nil {
			continue
		}
		inputs.Add(m.name)
		// A deck with faults is reported when its turn comes.
		if deck, err := models.Load(m.name); err == nil {
			for _, file := range deck.Files {
				inputs.Add(file.Path)
			}
		}
	}
	for _, path := range written {
		if inputs.Spare(path) != nil {
			return fmt.Errorf("%s is an input, and the timing would write there; keep the results in another folder", path)
		}
	}
	return nil
}

func modelFolder(root string, index int) string { return filepath.Join(root, strconv.Itoa(index+1)) }

func (b Bench) checkPeer() error {
	var errs [3]error
	if b.Peer == "" {
		if b.PeerSettings != "" {
			return errors.New("the peer's settings need a peer")
		}
		return nil
	}
	if _, errs[0] = findPeer(b.Peer); b.PeerSettings != "" {
		_, errs[1] = parseSettings(b.PeerSettings)
	}
	if !(b.Tolerance > 0 && b.Tolerance < 1) {
		errs[2] = fmt.Errorf("the tolerance is a share of each output's peak, between 0 and 1, not %g", b.Tolerance)
	}
	return errors.Join(errs[:]...)
}

func (b Bench) models() ([]model, error) {
	var list []model
	var errs []error
	if min(b.Repeat, b.Threads) < 1 || min(b.Steps, b.Histories, b.Modes) < 0 || b.Steps > 1e7 || b.Histories > 100 {
		errs = append(errs, errors.New("repeat, threads and modes must be 1 or more, steps from 1 to 10000000, and histories from 1 to 100"))
	}
	if b.Modes > 0 && b.Steps+b.Histories > 0 {
		errs = append(errs, errors.New("modes are timed in place of histories; leave out steps and histories"))
	}
	names := b.Models
	for _, f := range family.All() {
		if len(b.Models) == 0 {
			names = append(names, f.Name)
		}
	}
	for _, name := range names {
		f, found, err := family.Find(name)
		if found {
			list, errs = append(list, model{f.String(), &f}), append(errs, err)
		} else if info, err := os.Stat(name); err != nil || info.IsDir() {
			errs = append(errs, fmt.Errorf("%q is neither a deck nor a family; the families, with their usual sizes, are %v", name, family.All()))
		} else if list = append(list, model{name: name}); b.Steps+b.Histories+b.Modes > 0 {
			errs = append(errs, fmt.Errorf("%s: a deck runs as it is written; steps, histories and modes are for families", name))
		}
	}
	return list, errors.Join(errs...)
}

// Run times each model and writes the figures to out, and a line for each stage
// to progress. A model that fails does not stop the others.
//
// All real work is done in other processes. Linux starts a child's peak memory
// at its parent's, so this one must stay small.
func (b Bench) Run(ctx context.Context, out, progress io.Writer) (err error) {
	list, err := b.models()
	if err := errors.Join(err, b.checkPeer(), b.checkKept(list)); err != nil {
		return err
	}
	root := b.Keep
	if root == "" {
		if root, err = os.MkdirTemp("", "taishin-bench-"); err != nil {
			return err
		}
		defer func() { err = errors.Join(err, os.RemoveAll(root)) }()
	}
	var all []figures
	var errs []error
	for i, m := range list {
		t := &trial{Bench: b, name: m.name, folder: modelFolder(root, i), progress: progress}
		f, err := t.measure(ctx, m.family)
		if f != nil {
			all = append(all, *f)
		}
		if ctx.Err() != nil {
			errs = append(errs, fmt.Errorf("%s: the timing was interrupted", t.name))
			break
		}
		if err != nil {
			errs = append(errs, fmt.Errorf("%s: %w", t.name, err))
		}
	}
	return errors.Join(append(errs, b.print(out, all))...)
}

// trial is the timing of one model.
type trial struct {
	Bench
	name, folder, deck string
	progress           io.Writer
}

func (t *trial) say(stage string) {
	_, _ = fmt.Fprintf(t.progress, "%s\n", results.Printable(t.name+": "+stage)) // The figures matter, not this.
}

func (t *trial) results() string { return filepath.Join(t.folder, "taishin") }

func (t *trial) measure(ctx context.Context, f *family.Family) (*figures, error) {
	err := os.MkdirAll(t.folder, 0o755)
	if err == nil && f != nil {
		t.deck, err = f.Write(t.folder, family.Analyses{Steps: t.Steps, Histories: t.Histories, Modes: t.Modes})
	} else if err == nil {
		t.deck, err = filepath.Abs(t.name)
	}
	if err != nil {
		return nil, err
	}
	t.say("timing")
	whole, err := t.runDeck(ctx, t.Threads)
	single := whole
	if err == nil && t.Threads > 1 {
		single, err = t.runDeck(ctx, 1)
	}
	if err != nil {
		return nil, err
	}
	inside, err := t.probe(ctx)
	if err != nil {
		return nil, err
	}
	found := newFigures(t.name, whole, single, inside)
	if t.Peer == "" {
		return found, nil
	}
	peer, err := t.race(ctx, inside.HistorySteps > 0)
	if err == nil {
		found.addPeer(peer)
	}
	return found, err
}

// runDeck returns the fastest of the runs.
func (t *trial) runDeck(ctx context.Context, threads int) (usage, error) {
	best := usage{time: math.MaxInt64}
	for range t.Repeat {
		u, err := launch(ctx, "", threads, t.Program, "run", t.deck, "--out", t.results(), "--no-report", "--threads", strconv.Itoa(threads))
		if err != nil {
			return u, err
		}
		if u.time < best.time {
			best = u
		}
	}
	return best, nil
}
