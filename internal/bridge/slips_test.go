package bridge_test

import (
	"strings"
	"testing"

	"github.com/taishin-fem/taishin/internal/testing/decks"
	"github.com/taishin-fem/taishin/models"
)

const drawn = `
dimension: 3
bridge:
  spans: [30, 30]
  girder: {E: 30 GPa, A: 6, Iz: 3, Iy: 50, J: 5, weight: 180, width: 10, centroid: 1, strength: {moment: 60000}}
  abutments: {connection: {type: rubber, k: 9000, rubber: 0.08, count: 2, width: 8}}
  piers:
    P1:
      height: 10
      connection: fixed
      section: {diameter: 2, cover: 0.1, fc: 30 MPa, bars: {size: D35, count: 40}, hoops: {size: D19, spacing: 0.1}}
      strength: {rotation: 0.02}
      footing: {size: [8, 8], thickness: 2}
      foundation: {type: piles, diameter: 1.2, length: 12, depth: 2, E: 2.5e+7, method: cast-in-place, x: [-3, 3], z: [-3, 3]}
  site: {boring: {layers: [{soil: clay, thickness: 7, N: 6, unit_weight: 16}, {soil: sand, thickness: 20, N: 50, unit_weight: 20}]}}
analyses: {dead: {type: static, load: dead}}`

func parse(was, is string) (*models.Deck, error) {
	return models.Parse("d", []byte(strings.Replace(drawn, was, is, 1)))
}

func TestWhatNoBridgeHasIsRefusedWithTheLikelyUnit(t *testing.T) {
	for _, c := range [][3]string{
		{"rubber: 0.08", "rubber: 80", "write 80 mm"},
		{"spacing: 0.1", "spacing: 100", "write 100 mm"},
		{"[30, 30]", "[30000, 30000]", "write 30000 mm"},
		{"k: 9000", "k: 9.0e+11", "no bridge has"},
		{"  piers", "  constants: {rubber_strain: 250}\n  piers", "write 250 %"},
	} {
		if _, err := parse(c[0], c[1]); err == nil || !strings.Contains(err.Error(), c[2]) {
			t.Errorf("%q: got %v, want %q", c[1], err, c[2])
		}
	}
}

func TestWhatIsOddGetsAWarning(t *testing.T) {
	for _, c := range [][3]string{
		{"", "", ""},
		{"weight: 180", "weight: 18", "is it a mass"},
		{"cover: 0.1,", "cover: 0.1, weight: 8,", "is it a mass"},
		{"moment: 60000", "moment: 6.0e+7", "6.0e+7 N m"},
		{"count: 2, width: 8", "count: 2, width: 20", "further apart than the girder is wide"},
		{"x: [-3, 3]", "x: [-14, 14]", "its piles stand outside it"},
		{"rotation: 0.02", "shear: 40000", "concrete and hoops give only"},
		{"cover: 0.1,", "cover: 0.1, limit: state-3,", "at performance level 2"},
		{"{type: piles, diameter: 1.2, length: 12, depth: 2, E: 2.5e+7, method: cast-in-place, x: [-3, 3], z: [-3, 3]}",
			"{type: springs, Ass: 1.0e+6, Asr: 1.0e+6, Arr: 1.0e+8}", "negative for piles"},
	} {
		deck, err := parse(c[0], c[1])
		if err != nil {
			t.Fatal(err)
		}
		if c[2] == "" && deck.Warnings != nil {
			t.Errorf("a sound deck has the warnings %q", deck.Warnings)
		}
		decks.Mentions(t, strings.Join(deck.Warnings, "\n"), c[2])
	}
}

func TestPiersKeepTheirOrderInAList(t *testing.T) {
	const pier = "height: 10, connection: fixed, section: {E: 3.0e+7, A: 4, Iz: 1, weight: 100}"
	const start = "analyses: {m: {type: modal, count: 1}}\nbridge:\n  spans: [30, 30]\n  girder: {E: 30 GPa, A: 6, Iz: 3, weight: 180}\n  piers: "
	sorted, err := models.Parse("d", []byte(start+"{P1: &p {"+pier+"}, P10: *p, P9: *p}"))
	if err != nil {
		t.Fatal(err)
	}
	decks.Mentions(t, strings.Join(sorted.Warnings, "\n"), "P1, P10, P9")
	listed, err := models.Parse("d", []byte(start+"[{name: P9, "+pier+"}, {name: P10, "+pier+"}, {name: P1, "+pier+"}]"))
	if err != nil {
		t.Fatal(err)
	}
	stations := map[string]float64{}
	for _, node := range listed.Structure.Model().Nodes {
		stations[node.Name] = node.At.X
	}
	if stations["P9-top"] != 0 || stations["P10-top"] != 30 || stations["P1-top"] != 60 {
		t.Errorf("the nodes stand at %v", stations)
	}
}
