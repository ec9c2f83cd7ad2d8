// Package docs holds the manual. Its tests run what the manual shows.
package docs

import (
	"bytes"
	"flag"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/hysteresis"
	"github.com/taishin-fem/taishin/internal/figure"
	"github.com/taishin-fem/taishin/internal/run"
	"github.com/taishin-fem/taishin/internal/testing/decks"
	"github.com/taishin-fem/taishin/models"
)

var update = flag.Bool("update", false, "draw the laws' plots and list the constants anew")

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func pages() map[string]string {
	texts := map[string]string{}
	for _, path := range slices.Concat(must(filepath.Glob("*.md")), must(filepath.Glob("../*.md"))) {
		texts[path] = strings.ReplaceAll(string(must(os.ReadFile(path))), "\r\n", "\n")
	}
	return texts
}

var (
	yamlBlock   = regexp.MustCompile("(?s)```yaml\n(.*?)```")
	withExample = regexp.MustCompile(`^# With the example (\S+)`)
	isSuite     = regexp.MustCompile(`(?m)^deck:`)
)

// over puts the entries of a part into a deck, in place of those of the same name.
func over(deck, part *yaml.Node, depth int) {
	for pair := range slices.Chunk(part.Content, 2) {
		switch at := slices.IndexFunc(deck.Content, func(n *yaml.Node) bool { return n.Value == pair[0].Value }); {
		case at < 0:
			deck.Content = append(deck.Content, pair...)
		case depth == 0:
			over(deck.Content[at+1], pair[1], 1)
		default:
			deck.Content[at+1] = pair[1]
		}
	}
}

func runDeck(t *testing.T, text string) string {
	t.Helper()
	data := []byte(text)
	if name := withExample.FindStringSubmatch(text); name != nil {
		var deck, part yaml.Node
		if yaml.Unmarshal(must(fs.ReadFile(models.Examples(), name[1]+".yaml")), &deck) != nil || yaml.Unmarshal(data, &part) != nil {
			t.Fatal("it is not YAML")
		}
		over(deck.Content[0], part.Content[0], 0)
		data = must(yaml.Marshal(&deck))
	}
	deck, err := models.Parse("deck", data)
	if err != nil {
		t.Fatal(err)
	}
	var printed strings.Builder
	if err := run.Deck(t.Context(), deck, run.Options{Out: t.TempDir(), Report: &printed}); err != nil {
		t.Fatal(err)
	}
	return printed.String()
}

func TestEveryDeckRuns(t *testing.T) {
	for path, page := range pages() {
		for i, block := range yamlBlock.FindAllStringSubmatch(page, -1) {
			if isSuite.MatchString(block[1]) {
				continue // Package suite runs those.
			}
			t.Run(path, func(t *testing.T) {
				t.Parallel()
				printed := runDeck(t, block[1])
				if path != "tutorial.md" {
					return
				}
				story := [][]string{
					{"Verdict: FAIL", "P1 column, least strength", "P1 column, rotation at the foot", "P1 column, residual displacement"},
					{"Verdict: PARTIAL", "it needs 0.9 m; give seat", "give dimension: 3"},
					{"Verdict: PASS"},
				}
				decks.Mentions(t, printed, story[i]...)
			})
		}
	}
}

func TestLinksLeadSomewhere(t *testing.T) {
	texts := pages()
	anchor := func(heading string) string {
		return strings.ReplaceAll(regexp.MustCompile(`[^\pL\pN _-]`).ReplaceAllString(strings.ToLower(heading), ""), " ", "-")
	}
	for path, page := range texts {
		for _, link := range regexp.MustCompile(`\]\(([^):#]*)(?:#([^)]*))?\)`).FindAllStringSubmatch(page, -1) {
			target := path
			if link[1] != "" {
				target = strings.TrimPrefix(filepath.ToSlash(filepath.Join(filepath.Dir(path), link[1])), "../docs/")
			}
			headings := regexp.MustCompile(`(?m)^#+ (.*)$`).FindAllStringSubmatch(texts[target], -1)
			if _, err := os.Stat(target); err != nil || link[2] != "" && !slices.ContainsFunc(headings, func(h []string) bool { return anchor(h[1]) == link[2] }) {
				t.Errorf("%s: %s leads nowhere", path, link[0])
			}
		}
	}
}

// loops drives a law through growing cycles.
func loops(law hysteresis.Law, name string) figure.Figure {
	f, targets := figure.Figure{X: "Deformation", Y: "Force", Size: figure.Third}, []float64{3, -3, 10, -10, 25, -25, 25}
	switch name {
	case "menegotto-pinto":
		f.X, f.Y, targets = "Strain", "Stress", []float64{0.005, -0.005, 0.015, -0.015, 0.02}
	case "kent-park", "hoshikuma", "mander":
		f.X, f.Y, targets = "Strain", "Stress", []float64{-0.003, 0, -0.006, 0, -0.012}
	}
	state, at := must(law.Start()), 0.0
	var curve figure.Series
	curve.Add(0, 0)
	for _, target := range targets {
		for k := 1.0; k <= 100; k++ {
			sin, cos := math.Sincos(math.Pi * k / 100)
			x := at + (target-at)*(1-cos)/2
			curve.Add(x, state.Trial(x, (target-at)*sin/25).Force)
			state.Commit()
		}
		at = target
	}
	f.Series = []figure.Series{curve}
	return f
}

func TestEveryLawIsShownWithItsPlot(t *testing.T) {
	page := pages()["laws.md"]
	_, err := models.Parse("deck", []byte("analyses: {a: {type: law, to: 1, law: {}}}"))
	_, kinds, _ := strings.Cut(err.Error(), "one of ")
	for name := range strings.SplitSeq(kinds, ", ") {
		row := regexp.MustCompile("(?m)^\\| `(\\{type: " + name + ",.*?)` \\|.*\\((images/laws/" + name + ".svg)\\)").FindStringSubmatch(page)
		if row == nil {
			t.Errorf("the law %s has no row", name)
			continue
		}
		plan, _ := must(models.Parse("deck", []byte("analyses: {a: {type: law, to: 1, law: "+row[1]+"}}"))).Analyses[0].Plan.(models.LawTest)
		var plot bytes.Buffer
		err := loops(plan.Law, name).SVG(&plot)
		if err == nil && *update {
			err = os.WriteFile(row[2], plot.Bytes(), 0o666)
		}
		if kept, _ := os.ReadFile(row[2]); err != nil || len(kept) == 0 {
			t.Errorf("%s has no plot (%v); run go test ./docs -update", name, err)
		}
	}
}
