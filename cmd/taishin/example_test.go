package main

import (
	"io/fs"
	"os"
	"strings"
	"testing"

	"github.com/taishin-fem/taishin/models"
)

func TestEveryExampleIsListedAndSound(t *testing.T) {
	t.Chdir(t.TempDir())
	list := expect(t, exitDone, []string{"displacement-based", "capacity-design", "energy-based", "two-level-pier", "cable-stayed"}, "example")
	files, _ := fs.Glob(models.Examples(), "*.yaml")
	for _, file := range files {
		name := strings.TrimSuffix(file, ".yaml")
		expect(t, exitDone, []string{"taishin run"}, "example", name, "--out", "decks")
		title, _, _ := strings.Cut(expect(t, exitDone, []string{"No faults"}, "check", "decks/"+file), "\n")
		if !strings.Contains(list, name+" ") || !strings.Contains(list, title) {
			t.Errorf("%s is not listed as %q", name, title)
		}
	}
}

func TestExampleKeepsAnEditedDeckAndStrictFailsIt(t *testing.T) {
	t.Chdir(t.TempDir())
	expect(t, exitDone, nil, "example", "force-based")
	expect(t, exitDone, []string{"all passed"}, "run", "force-based.yaml", "--strict")
	data, err := os.ReadFile("force-based.yaml")
	if err == nil {
		err = os.WriteFile("force-based.yaml", []byte(strings.Replace(string(data), "capacity: 4200", "capacity: 3000", 1)), 0o666)
	}
	if err != nil {
		t.Fatal(err)
	}
	expect(t, exitBadInput, []string{"exists and differs"}, "example", "force-based")
	expect(t, exitDone, []string{"1 of 2 checks FAILED"}, "run", "force-based.yaml")
	expect(t, exitIncomplete, []string{"1 of 2 checks FAILED"}, "run", "force-based.yaml", "--strict")
	expect(t, exitBadInput, []string{"there is no example"}, "example", "../nothing")
}
