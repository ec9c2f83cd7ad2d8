package benchmarks

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"time"
)

// The files in a model's folder.
const (
	scriptFile = "model.tcl"
	driverFile = "peer.tcl"
	notesFile  = "peer.txt"
	peerFolder = "opensees"
)

// settings are the words of OpenSees's commands system, algorithm and test. An
// empty test is the script's strict one.
type settings [3]string

func (s settings) String() string { return strings.TrimSuffix(strings.Join(s[:], ", "), ", ") }

var settingsForm = regexp.MustCompile(`^ *(\w[\w .+-]*?) *, *(\w[\w .+-]*?) *(?:, *(\w[\w .+-]*?) *)?$`)

func parseSettings(text string) (settings, error) {
	match := settingsForm.FindStringSubmatch(text)
	if match == nil {
		return settings{}, fmt.Errorf("the peer's settings are a system, an algorithm and a test, such as %q, not %q", usual, text)
	}
	return settings(match[1:]), nil
}

// usual is where the search starts, and choices what it tries in each place.
var (
	usual   = settings{"SparseSYM", "Newton", "NormUnbalance 1e-3"}
	choices = [len(usual)][]string{
		{"SparseSYM", "ProfileSPD", "BandSPD", "UmfPack"},
		{"Newton", "ModifiedNewton -factoronce", "KrylovNewton", "ModifiedNewton", "Linear"},
		{"NormUnbalance 1e-1", "NormUnbalance 10", "NormUnbalance 1e3", "NormDispIncr 1e-6"},
	}
	// safe is for a model on which the usual settings give no right answer.
	safe = settings{"BandGeneral", "Newton", ""}
)

// peerRun is one run of OpenSees whose answer is right.
type peerRun struct {
	settings settings
	usage
	// solving is its time without that of turning the recorders' files into tables.
	solving    time.Duration
	version    string
	difference difference
}

// isPeerFile reports whether the peer's runs write a path within a model's folder.
func isPeerFile(name string) bool {
	return name == scriptFile || name == driverFile || name == notesFile || strings.HasPrefix(name, peerFolder+"/")
}

// findPeer returns a path that holds in any folder.
func findPeer(name string) (string, error) {
	path, err := exec.LookPath(name)
	if err != nil {
		return "", fmt.Errorf("the peer cannot be run: %w", err)
	}
	return filepath.Abs(path)
}

// race returns the peer's fastest run that agrees with Taishin's results.
func (t *trial) race(ctx context.Context, hasHistory bool) (*peerRun, error) {
	_, err := launch(ctx, "", 1, t.Program, "export", t.deck, "--to", "opensees", "--out", filepath.Join(t.folder, scriptFile))
	if err != nil {
		return nil, err
	}
	s := search{tried: map[settings]bool{}, run: func(s settings, limit time.Duration) (*peerRun, error) { return t.tryPeer(ctx, s, limit) }}
	if given, err := parseSettings(t.PeerSettings); err == nil {
		s.try(given)
	} else {
		s.explore(hasHistory)
	}
	for i := 1; i < t.Repeat && s.best != nil; i++ {
		delete(s.tried, s.best.settings)
		s.try(s.best.settings)
	}
	switch {
	case ctx.Err() != nil:
		return nil, ctx.Err()
	case s.best == nil:
		return nil, fmt.Errorf("there is no ratio, because the peer gave no answer that agrees: %w", s.failure)
	case t.Keep != "":
		return s.best, t.writeDriver(s.best.settings)
	}
	return s.best, nil
}

// search looks for the fastest settings, one place at a time. Every try is a whole
// run, since the quiet start of a record says nothing of the rest.
type search struct {
	// run gives up after the limit, unless that is zero.
	run     func(s settings, limit time.Duration) (*peerRun, error)
	tried   map[settings]bool
	best    *peerRun
	failure error
}

func (s *search) explore(hasHistory bool) {
	if s.try(usual); s.best == nil {
		s.try(safe)
	}
	// The best solver depends on how often the algorithm factorises, and the best
	// algorithm on the test, so those are chosen twice.
	places := []int{0, 1, 2, 1, 0}
	if !hasHistory {
		places = places[:1]
	}
	for _, place := range places {
		for i := 0; i < len(choices[place]) && s.best != nil; i++ {
			next := s.best.settings
			next[place] = choices[place][i]
			s.try(next)
		}
	}
}

func (s *search) try(next settings) {
	if s.tried[next] {
		return
	}
	s.tried[next] = true
	var limit time.Duration
	if s.best != nil {
		limit = s.best.time + s.best.time/20
	}
	if run, err := s.run(next, limit); err != nil {
		s.failure = err
	} else if s.best == nil || run.solving < s.best.solving {
		s.best = run
	}
}

func (t *trial) tryPeer(ctx context.Context, s settings, limit time.Duration) (*peerRun, error) {
	if ctx.Err() != nil {
		return nil, ctx.Err()
	}
	if limit > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, limit)
		defer cancel()
	}
	run, err := t.runPeer(ctx, s)
	switch {
	case errors.Is(err, context.DeadlineExceeded):
		t.say(fmt.Sprintf("peer with %v: no faster", s))
	case err != nil:
		reason, _, _ := strings.Cut(err.Error(), "\n")
		t.say(fmt.Sprintf("peer with %v: %s", s, reason))
	default:
		t.say(fmt.Sprintf("peer with %v: %.3g s, differs by %.1e", s, run.solving.Seconds(), run.difference.share))
	}
	return run, err
}

func (t *trial) writeDriver(s settings) error {
	return os.WriteFile(filepath.Join(t.folder, driverFile), fmt.Appendf(nil,
		"set solver {%s}\nset algorithm {%s}\nset test {%s}\nset folder %s\nsource %s\n"+
			"set notes [open %s w]\nputs $notes \"$tabulating [version]\"\nclose $notes\n",
		s[0], s[1], s[2], peerFolder, scriptFile, notesFile), 0o644)
}

func (t *trial) runPeer(ctx context.Context, s settings) (*peerRun, error) {
	notes, answers := filepath.Join(t.folder, notesFile), filepath.Join(t.folder, peerFolder)
	program, err := findPeer(t.Peer)
	if err = errors.Join(err, os.RemoveAll(notes), t.writeDriver(s)); err != nil {
		return nil, err
	}
	run := &peerRun{settings: s}
	if run.usage, err = launch(ctx, t.folder, t.Threads, program, driverFile); err != nil {
		return nil, err
	}
	var microseconds time.Duration
	text, _ := os.ReadFile(notes) // Without it, the scan fails.
	if _, err = fmt.Sscan(string(text), &microseconds, &run.version); err != nil {
		return nil, fmt.Errorf("it did not run the script to its end\n%s", run.stderr)
	}
	run.solving = run.time - microseconds*time.Microsecond
	if run.difference, err = compareResults(t.results(), answers); err != nil {
		return nil, err
	}
	if run.difference.share > t.Tolerance {
		return nil, fmt.Errorf("it differs by %.1e, where %g is allowed (%s)", run.difference.share, t.Tolerance, run.difference.where)
	}
	return run, nil
}
