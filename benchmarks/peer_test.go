package benchmarks

import (
	"errors"
	"strings"
	"testing"
	"time"
)

func explored(cost func(settings) time.Duration) *search {
	s := &search{tried: map[settings]bool{}, run: func(s settings, _ time.Duration) (*peerRun, error) {
		if cost(s) == 0 {
			return nil, errors.New("a wrong answer")
		}
		return &peerRun{settings: s, solving: cost(s)}, nil
	}}
	s.explore(true)
	return s
}

func TestSearchFindsTheFastestRightAnswer(t *testing.T) {
	// A band solver pays only once the algorithm stops factorising, and the quickest choices are wrong.
	s := explored(func(s settings) time.Duration {
		once := strings.HasSuffix(s[1], "-factoronce")
		switch {
		case s[1] == "Linear" || s[2] == "NormUnbalance 1e3":
			return 0
		case once && s[0] == "BandSPD":
			return 2
		case once && s[2] == "NormUnbalance 10":
			return 4
		case once:
			return 5
		}
		return 10
	})
	if want := (settings{"BandSPD", "ModifiedNewton -factoronce", "NormUnbalance 10"}); s.best.settings != want {
		t.Errorf("want %v, got %v", want, s.best.settings)
	}
}

func TestSearchFallsBack(t *testing.T) {
	s := explored(func(s settings) time.Duration { return map[settings]time.Duration{safe: 1}[s] })
	if s.best == nil || s.best.settings != safe {
		t.Errorf("want %v, got %+v", safe, s.best)
	}
	if s = explored(func(settings) time.Duration { return 0 }); s.best != nil || s.failure == nil {
		t.Errorf("without a right answer: %+v, %v", s.best, s.failure)
	}
}

func TestParseSettings(t *testing.T) {
	for _, want := range []settings{usual, safe, {"BandSPD", "ModifiedNewton -factoronce", "NormDispIncr 1.5e+1"}} {
		if got, err := parseSettings(want.String()); got != want || err != nil {
			t.Errorf("%v: got %q, %v", want, got, err)
		}
	}
	for _, text := range []string{"", "BandSPD", "a, b}, c", "a, b, c, d"} {
		if _, err := parseSettings(text); err == nil {
			t.Errorf("%q is accepted", text)
		}
	}
}
