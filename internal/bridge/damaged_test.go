package bridge_test

import (
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/testing/decks"
	"github.com/taishin-fem/taishin/models"
)

// Whatever stands in place of a value, the deck is read, or refused with a line.
func TestDamagedBridgeBlocksAreRefusedByLine(t *testing.T) {
	const trials = 60
	junk := []string{"", "0", "-1", "1e-9", "1e40", "2", "x", "[]", "{}", "[1, 2]", "[[1]]", "{a: 1}", "free", "monolithic"}
	for _, name := range []string{"rigid-frame", "isolated", "viaduct", "arch", "cable-stayed-bridge"} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			text := []byte(shakenBy(decks.Example(t, name), "../../models/testdata/pulse.csv"))
			random := rand.New(rand.NewPCG(1, 6))
			for range trials {
				root := (&syntax.Document{}).Parse(text).Copy().Node
				var places []*yaml.Node
				var gather func(*yaml.Node)
				gather = func(node *yaml.Node) {
					for i, child := range node.Content {
						if node.Kind != yaml.MappingNode || i%2 == 1 {
							places = append(places, child)
						}
						gather(child)
					}
				}
				gather(root)
				var replacement yaml.Node
				_ = yaml.Unmarshal([]byte("a: "+junk[random.IntN(len(junk))]), &replacement)
				*places[random.IntN(len(places))] = *replacement.Content[0].Content[1]
				damaged, _ := yaml.Marshal(root)
				if _, err := models.Parse("d", damaged); err != nil && (!regexp.MustCompile(`^d:\d+: `).MatchString(err.Error()) || strings.Contains(err.Error(), "NaN")) {
					t.Errorf("%.300v\n%s", err, damaged)
				}
			}
		})
	}
}
