package models

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func TestLargeModelsAreRefusedBeforeTheyAreBuilt(t *testing.T) {
	beams := func(count int, section string) string {
		var b strings.Builder
		b.WriteString("dimension: 3\nnodes: {a: [0, 0, 0], b: [1, 0, 0]}\nsections: {s: " + section + "}\nanalyses: {}\nelements:\n")
		for i := range count {
			fmt.Fprintf(&b, "  e%d: {type: beam, nodes: [a, b], section: s, points: 10}\n", i)
		}
		return b.String()
	}
	const law = "{type: bilinear, k: 1, fy: 1, ratio: 0}"
	for want, deck := range map[string]string{
		"limit of 2000":              longBlock(2001, 1),
		"limit of 50000 for a block": longBlock(60, 1000),
		"limit of 250000 sections":   beams(25_001, "{E: 1, A: 1, Iy: 1, GJ: 1, bending_z: "+law+"}"),
		"limit of 10000000 fibres":   beams(101, "{GJ: 1, fibres: {y: [0, 1], z: [0, 1], cells: [100, 100], law: "+law+"}}"),
	} {
		if _, err := Parse("d", []byte(deck)); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("error %.300v, want one with %q", err, want)
		}
	}
}

func longBlock(spans, segments int) string {
	var b strings.Builder
	fmt.Fprintf(&b, "bridge:\n  spans: [%s30]\n", strings.Repeat("30, ", spans-1))
	fmt.Fprintf(&b, "  girder: {E: 30 GPa, A: 6, Iz: 3, weight: 180, segments: %d}\n  site: {ground: I}\n  piers:\n", segments)
	for i := 1; i < spans; i++ {
		fmt.Fprintf(&b, "    P%d: {height: 10, connection: fixed, section: {E: 30 GPa, A: 4, Iz: 1.3, weight: 100}}\n", i)
	}
	return b.String()
}

func TestCheckJudgesALargeBlocksJobWithoutItsModes(t *testing.T) {
	check := func(deck string) (*Deck, error) {
		path := filepath.Join(t.TempDir(), "d.yaml")
		if err := os.WriteFile(path, []byte(deck), 0o600); err != nil {
			t.Fatal(err)
		}
		return Check(path)
	}
	for spans, surveyed := range map[int]bool{3: true, 30: false} {
		deck, err := check(longBlock(spans, 40))
		if err != nil {
			t.Fatal(err)
		}
		if slices.ContainsFunc(deck.Defaults, func(d Default) bool { return d.Key == "bridge.job.damping" }) != surveyed {
			t.Errorf("%d spans: %v", spans, deck.Defaults)
		}
	}
	if _, err := check(longBlock(30, 40) + "  job: {control: nowhere}\n"); !strings.Contains(fmt.Sprint(err), `no node "nowhere"`) {
		t.Errorf("error %v", err)
	}
}
