package family

import (
	"math"
	"strings"
	"testing"

	"github.com/taishin-fem/taishin/models"
)

func load(t *testing.T, text string, a Analyses) *models.Deck {
	t.Helper()
	f, found, err := Find(text)
	if !found || err != nil {
		t.Fatalf("%s: found %t, %v", text, found, err)
	}
	path, err := f.Write(t.TempDir(), a)
	if err != nil {
		t.Fatal(err)
	}
	deck, err := models.Load(path)
	if err != nil {
		t.Fatal(err)
	}
	for _, warning := range deck.Warnings {
		// The fibre family has P-delta in its columns alone, as the peer's model of it has.
		if !strings.HasPrefix(text, "fibre") || !strings.Contains(strings.ToLower(warning), "p-delta") {
			t.Errorf("%s: %s", text, warning)
		}
	}
	return deck
}

func TestSizes(t *testing.T) {
	for text, nodes := range map[string]int{
		"rigid-frame": 41 + 4*15, "rigid-frame:2": 17 + 15, "viaduct": 321 + 41*13, "viaduct:3": 25 + 4*13,
		"fibre": 81 + 11*7, "space-frame": 13 * 5 * 7, "space-frame:2": 3 * 2 * 7,
	} {
		if got := len(load(t, text, Analyses{}).Structure.Model().Nodes); got != nodes {
			t.Errorf("%s has %d nodes, want %d", text, got, nodes)
		}
	}
	for _, text := range []string{"viaduct:1", "viaduct:", "viaduct:2.5", "space-frame:101"} {
		if _, found, err := Find(text); !found || err == nil {
			t.Errorf("%s: found %t, %v", text, found, err)
		}
	}
}

func TestAnalyses(t *testing.T) {
	deck := load(t, "fibre:2", Analyses{Steps: 5000, Histories: 2})
	first, second := deck.Analyses[1].Plan.(models.History), deck.Analyses[2].Plan.(models.History)
	along := first.Motions[0]
	if first.Duration != 25 || along.Duration() < 25 || math.Abs(along.Peak()-0.8*9.80665) > 1e-9 {
		t.Errorf("a history of %g s under a motion of %g s with the peak %g", first.Duration, along.Duration(), along.Peak())
	}
	if along.At(3) == second.Motions[0].At(3) {
		t.Error("the two histories have the same motion")
	}
	if all := load(t, "fibre:2", Analyses{Modes: 7}).Analyses; len(all) != 1 || all[0].Plan.(models.Modal).Count != 7 {
		t.Errorf("want only 7 modes, got %+v", all)
	}
}
