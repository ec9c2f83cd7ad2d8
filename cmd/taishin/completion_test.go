package main

import (
	"strings"
	"testing"
)

func TestCompletionOffersWhatFits(t *testing.T) {
	for typed, want := range map[string]string{
		"su": "suite", "--v": "--version", "example iso": "isolated", "run x --lang ": "en ja", "suite --sh": "--shard",
		"completion z": "zsh", "run ": "", "run x --out ": "", "nothing --": "",
	} {
		got := expect(t, exitDone, nil, append([]string{"completion", "--words", "--"}, strings.Split(typed, " ")...)...)
		if strings.Join(strings.Fields(got), " ") != want {
			t.Errorf("%q: offered %q, want %q", typed, got, want)
		}
	}
	expect(t, exitBadInput, []string{"bash, fish, powershell, zsh"}, "completion", "csh")
	expect(t, exitDone, []string{"taishin version "}, "--version")
}
