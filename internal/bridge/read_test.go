package bridge_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/taishin-fem/taishin/models"
)

const twoSpans = `
bridge:
  spans: [30, 30]
  girder: {E: 30 GPa, A: 6, Iz: 3, weight: 180}
  piers:
    P1:
      height: 10
      connection: fixed
      section: {diameter: 2, cover: 0.1, fc: 30 MPa, bars: {size: D35, count: 40}, hoops: {size: D19, spacing: 0.1}}
`

func TestBridgeFaultsNameTheirPlaceAndCause(t *testing.T) {
	for _, c := range [][3]string{
		{"[30, 30]", "[30, 30, 30, 30]", "d:3: bridge.spans: 4 spans need 3 piers"},
		{"height", "heigt", `d:7: bridge.piers.P1: unknown key "heigt"; did you mean "height"`},
		{"fixed", "rubber", "d:8: bridge.piers.P1.connection: it needs its properties"},
		{"fixed", "{type: isolated, K1: 10, K2: 20, Qd: 1}", "d:8: element \"P1-bearing\": bearing: it has K1 = 10"},
		{"fixed", "movable", "nothing holds the girder from A1 to A2"},
		{"fixed", "[fixed, movable]\n      joint: {gap: 0.1}", "nothing holds the girder from P1 to A2"},
		{"fixed", "[fixed, fixed]", "on a pier with a joint"},
		{"fixed", "monolithic\n      joint: {gap: 0.1}", "a joint cannot open"},
		{"fixed", "fixed\n      foundation: {type: spread, size: [8, 8], depth: 2}\n      footing: {thickness: 2}", "give boring here or under site"},
		{"fixed", "fixed\n      foundation: {type: springs, Ass: 1, Arr: 1}", "it needs footing"},
		{"fixed", "fixed\n      carries: 100", "comes from the spans"},
		{"  piers:\n    P1:\n      height: 10", "  site: {edition: 2002}\n  piers:\n    P1:\n      height: 0.3", "too squat"},
		{"weight: 180", "weight: 3900", "d:7: bridge.piers.P1: "},
		{"  piers", "  skew: 70\n  piers", "write 20 or -20"},
		{"bridge:", "dimension: 2\nbridge:\n  radius: 200", "write dimension: 3"},
		{"  piers", "  radius: 200\n  piers", "it needs Iy, J"},
		{"  piers", "  damping: {stay: 0.01}\n  piers", "no such part"},
		{"  piers", "  motions: {a: {seed: 1}}\n  piers", "bridge.site needs ground or boring"},
		{"  piers", "  job: {contrl: P1-top}\n  piers", `did you mean "control"`},
		{"  piers", "  job: {control: nowhere}\n  piers", `there is no node "nowhere"`},
	} {
		_, err := models.Parse("d", []byte(strings.Replace(twoSpans, c[0], c[1], 1)))
		if err == nil || !strings.Contains(err.Error(), c[2]) {
			t.Errorf("%q: got %v, want %q", c[1], err, c[2])
		}
	}
}

// Writing a default into the deck must remove it from the list and change nothing else.
func TestDefaultsCanBeOverriddenByTheirKeys(t *testing.T) {
	deck, err := models.Parse("d", []byte(twoSpans))
	if err != nil {
		t.Fatal(err)
	}
	for _, d := range deck.Defaults {
		text, path := twoSpans, strings.Split(d.Key, ".")
		entry := path[len(path)-1] + ": " + d.Value
		switch parent := strings.Join(path[:len(path)-1], "."); parent {
		case "":
			text += entry
		case "bridge":
			text += "  " + entry
		case "bridge.piers.P1":
			text += "      " + entry
		case "bridge.girder", "bridge.piers.P1.section":
			key := path[len(path)-2] + ": {"
			text = strings.Replace(text, key, key+entry+", ", 1)
		default:
			text += "  " + path[1] + ": {" + entry + "}"
		}
		again, err := models.Parse("d", []byte(text))
		if err != nil {
			t.Fatalf("%s: %v", d.Key, err)
		}
		if want := slices.DeleteFunc(slices.Clone(deck.Defaults), func(other models.Default) bool { return other == d }); !slices.Equal(again.Defaults, want) {
			t.Errorf("%s: got %v, want %v", d.Key, again.Defaults, want)
		}
	}
}

func TestEntriesBesideTheBlockAddOrReplace(t *testing.T) {
	deck, err := models.Parse("d", []byte(twoSpans+`
weights: {G1-4: 500}
elements: {P1-bearing: {type: spring, nodes: [P1-top, P1-girder], ux: 1000, uy: rigid}}
analyses: {own: {type: modal, count: 1}}`))
	if err != nil {
		t.Fatal(err)
	}
	if len(deck.Analyses) != 1 || len(deck.Warnings) != 1 || !strings.Contains(deck.Warnings[0], `"P1-bearing" takes the place`) {
		t.Errorf("analyses %v, warnings %q", deck.Analyses, deck.Warnings)
	}
	modes, _ := deck.Structure.NewState().Modes(1)
	if want := 2 * math.Pi * math.Sqrt((60*180+500)/9.80665/1000); math.Abs(modes[0].Period/want-1) > 0.015 {
		t.Errorf("period %g, want about %g", modes[0].Period, want)
	}
}
