package models

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/width"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/internal/input/syntax"
)

const pierDeck = `format: 1
title: 単柱橋脚
units: {force: kN, length: m}
dimension: 2
nodes:
  ground: [0, 0]
  base: [0, 0]
  天端: [0, 10.5]
supports: {ground: fixed}
weights: {天端: 6500}
groups: {girder: ["天*"]}
laws:
  hinge: {type: takeda, crack: [1.0e-4, 9000], yield: [9.0e-4, 30000], ultimate: [0.02, 33000]}
sections:
  pier: {E: 2.35e+7, A: 8, Iz: 1.4, weight: 196}
elements:
  hinge: {type: spring, nodes: [ground, base], ux: rigid, uy: rigid, rz: hinge, damping: 0.02}
  pier: {type: beam, nodes: [base, 天端], section: pier, damping: 0.02}
motions:
  wave: {file: 地震　波/m.csv, component: NS}
outputs:
  top: {node: 天端, displacement: ux}
analyses:
  dead: {type: static, load: dead}
  push: {type: pushover, after: dead, direction: ux, control: 天端, to: [0.3], step: 0.002, pattern: {girder: 2}}
  quake: {type: history, after: dead, motion: {ux: wave}, damping: {type: rayleigh, modes: [1, 2]}}
  both: {type: compare}
`

// parse reads a deck beside a record of two components.
func parse(t testing.TB, deck string) (*Deck, error) {
	t.Helper()
	dir := t.TempDir()
	_ = os.Mkdir(filepath.Join(dir, "地震　波"), 0o777)
	record := "t,NS (gal),EW (gal)\n0,10,0\n0.01,30,1\n0.02,-200,2\n0.03,40,0\n"
	if err := os.WriteFile(filepath.Join(dir, "地震　波", "m.csv"), []byte(record), 0o666); err != nil {
		t.Fatal(err)
	}
	return Parse(filepath.Join(dir, "deck.yaml"), []byte(deck))
}

func parsed(t *testing.T, deck string) *Deck {
	t.Helper()
	d, err := parse(t, deck)
	if err != nil {
		t.Fatal(err)
	}
	return d
}

// edited replaces each old text of the pier's deck by the new one after it.
func edited(t *testing.T, pairs ...string) string {
	t.Helper()
	deck := pierDeck
	for i := 0; i < len(pairs); i += 2 {
		if !strings.Contains(deck, pairs[i]) {
			t.Fatalf("the deck has no %q", pairs[i])
		}
		deck = strings.Replace(deck, pairs[i], pairs[i+1], 1)
	}
	return deck
}

func TestDecksAsPeopleSaveThem(t *testing.T) {
	shiftJIS, _ := japanese.ShiftJIS.NewEncoder().String(strings.ReplaceAll(pierDeck, "\n", "\r\n"))
	utf16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(pierDeck)
	// ω² = k/m, with the hinge and the shaft in series.
	want := 2 * math.Pi * math.Sqrt((6500+196*5.25)/9.80665*(10.5*10.5/9e7+math.Pow(10.5, 3)/(3*2.35e7*1.4)))
	for name, deck := range map[string]string{
		"clean": pierDeck, "Shift_JIS": shiftJIS, "UTF-16": utf16, "mark and CR": "\ufeff" + strings.ReplaceAll(pierDeck, "\n", "\r"),
		"Fortran":    edited(t, "2.35e+7", "2.35D7", "1.0e-4", "1e-4", "6500", `"6500"`),
		"full width": edited(t, "  天端: [0, 10.5]", "　天端：　[０，"+width.Widen.String("10.5")+"]　", "A: 8, ", "Ａ:　８,　", "rigid", "ｒｉｇｉｄ"),
		"case":       edited(t, "nodes:", "NODES:", "type: beam", "Type: Beam", "fixed", "Fixed", "Iz", "IZ", "kN", "kn", "load: dead", "load: DEAD"),
		"Windows":    edited(t, "波/m", `波\m`),
		"merged":     edited(t, "{E: 2.35e+7, A: 8,", "{<<: [&a {E: 2.35e+7, A: 1}, {E: 1}, *a], A: 8,"),
	} {
		d, err := parse(t, deck)
		if err != nil {
			t.Errorf("%s: %v", name, err)
			continue
		}
		modes, err := d.Structure.NewState().Modes(1)
		if err != nil || math.Abs(modes[0].Period/want-1) > 1e-9 || d.Title != "単柱橋脚" || d.Motions[0].Peak() != 2 || d.Warnings != nil {
			t.Errorf("%s: %+v with %v, %v", name, d, modes, err)
		}
	}
}

func TestEachFaultIsReportedOnceWithItsLineAndFix(t *testing.T) {
	for _, c := range [][3]string{
		{"section: pier", "secton: pier", `:18: element "pier": unknown key "secton"; did you mean "section"?`},
		{"[base, 天端]", "[bsae, 天端]", `:18: element "pier": nodes: there is no node "bsae"; did you mean "base"?`},
		{"type: takeda", "type: takada", `:13: law "hinge": type: "takada" is not known here; did you mean "takeda"?`},
		{"rz: hinge", "rz: hing", `:17: element "hinge": rz: there is no law "hing"; did you mean "hinge"?`},
		{"ux: rigid", "ux: fixed", "the word rigid"},
		{"ux: rigid", "uz: rigid", `unknown key "uz"`},
		{"A: 8", "A:8", "put a space after the colon"},
		{"A: 8", "A: 8,5", "decimal point"},
		{"A: 8", "A: .nan", `:15: section "pier": A: expected a positive number`},
		{"A: 8", "A: 8, a: 9", "is given twice"},
		{"Iz: 1.4, ", "", `:18: element "pier": its section needs a positive Iz`},
		{"pier, damping: 0.02", "pier, damping: 2", "write 5% as 0.05"},
		{"[0, 10.5]", "[0, 10.5, 0]", ":8: node \"天端\": expected [x, y] in a 2D model, found a list of 3"},
		{"base: [0, 0]", "base: [0, 1]", `:17: element "hinge": its nodes must lie at the same point`},
		{"  base: [0, 0]", "  base: [0, 0]\n  spare: [1, 1]", `:8: node "spare": no element uses it`},
		{"ground: fixed", "ground: pinned", "fixed, or a list of freedoms"},
		{"ground: fixed", "ground: [ux, uy]", "mechanism"},
		{"yield: [9.0e-4, 30000]", "yield: [30000, 9.0e-4]", "a point is [deformation, force]"},
		{`"天*"`, `"G*"`, `no node matches "G*"`},
		{`["天*"]`, `[*G]`, ":11: not valid YAML: unknown anchor"},
		{"m.csv", "n.csv", "n.csv: there is no such file"},
		{", component: NS", "", "choose one with component: NS, EW"},
		{"component: NS", "component: NS, scale: 2, peak: 1", "either scale or peak"},
		{"displacement: ux", "displacement: uz", "uz cannot be used here"},
		{"node: 天端, displacement", "element: pier, force", "needs end: i or end: j"},
		{"after: dead", "after: quake", "does not come before"},
		{"control: 天端", "control: ground", "fixed in ux"},
		{"step: 0.002", "step: 2e-9", "more than the limit of 10000000"},
		{"modes: [1, 2]", "modes: [1, 2], mass: 1", "not both"},
		{"{ux: wave}", "{uy: wave}", "has no motion in ux"},
		{"both:", "../both:", "cannot name a result folder"},
		{"both:", "Push:", "would share a result folder"},
		{"both: {type: compare}", "both: {type: modal, count: 99999}", "more than the limit of 2000"},
		{"format: 1", "format: 2", "upgrade Taishin"},
		{"  base: [0, 0]", "\tbase: [0, 0]", "indent with spaces"},
		{"analyses:", "---\nanalyses:", "a second document"},
	} {
		_, err := parse(t, edited(t, c[0], c[1]))
		if err == nil || !strings.Contains(err.Error(), c[2]) || strings.Contains(err.Error(), "\n") {
			t.Errorf("with %q: %v\nwant just %q", c[1], err, c[2])
		}
	}
}

func TestAllFaultsAreReportedTogetherInOrder(t *testing.T) {
	_, err := parse(t, edited(t, "load: dead", "load: live", "base: [0, 0]", "base: [0, 1]", "weights", "weighs", "m.csv", "x"))
	for i, line := range []string{":10:", ":17:", ":20:", ":24:"} {
		if lines := strings.Split(fmt.Sprint(err), "\n"); len(lines) != 4 || !strings.Contains(lines[i], line) {
			t.Fatalf("want faults on lines 10, 17, 20 and 24:\n%v", err)
		}
	}
}

func TestOversizedDecksAreRefused(t *testing.T) {
	bomb := "a0: &a0 [1, 1, 1, 1, 1, 1, 1, 1]\n"
	for i := range 20 {
		bomb += fmt.Sprintf("a%d: &a%[1]d [%s]\n", i+1, strings.Repeat(fmt.Sprintf("*a%d, ", i), 8))
	}
	for want, deck := range map[string]string{
		"aliases written out": bomb, "own anchor": "nodes: &a {b: *a}", "deeper than the limit": "nodes: " + strings.Repeat("[", 50) + strings.Repeat("]", 50),
		"nested deeper": strings.Repeat("[", 100000), "200000 nodes": "nodes:\n" + strings.Repeat("  n: [0, 0]\n", 200001),
		"keys and values": "nodes: [" + strings.Repeat("1,", syntax.MaxItems),
	} {
		if _, err := parse(t, deck); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("error %.200v, want one with %q", err, want)
		}
	}
}

func TestMotionsAreProcessedInTheDecksUnits(t *testing.T) {
	for keys, want := range map[string][]float64{
		"component: ns, scale: -2":                       {-200, -600, 4000, -800},
		"component: 2, peak: 180 gal":                    {0, 900, 1800, 0},
		"component: N-S, trim: [0.01, 0.02], peak: 1000": {150, -1000},
		"component: NS, baseline: mean":                  {400, 600, -1700, 700},
	} {
		got := parsed(t, edited(t, "length: m", "length: mm", "component: NS", keys)).Motions[0].Acceleration
		if fmt.Sprintf("%.6f", got) != fmt.Sprintf("%.6f", want) {
			t.Errorf("%s: %v, want %v", keys, got, want)
		}
	}
}

func TestDesignSpectra(t *testing.T) {
	for spectrum, want := range map[string]float64{
		"jra-type-2-II":   1750 * 0.8,
		"JRA-Type-1-I-B1": 840 * 1.2 * 0.8,
		"{type: jra, motion: type-1, ground: 1, zone: B, edition: 2002, damping: 0.05}": 700 * 0.85,
		"{type: jra, motion: level-1, ground: III, zone: 1.1, plateau: [4, 0.3, 1.5]}":  400 * 1.1 * 0.8,
		"{type: eurocode-8, ground: A, ag: 0.2 g, TC: 0.5, damping: 0.05, scale: 2}":    0.2 * 980.665 * 2.5,
		"{type: aashto, As: 0.4, SDS: 1, SD1: 0.5, damping: 0.05}":                      0.5 * 980.665,
		"{type: table, units: g, rows: [[0, 1], [2, 0]]}":                               0.5 * 980.665,
		"[[0.5, 300], [0.8, 200]]": 200,
	} {
		deck := parsed(t, "units: {length: cm}\nspectra: {s: "+spectrum+"}\nanalyses: {a: {type: response-spectra, design: s}}")
		if got := deck.Analyses[0].Plan.(ResponseSpectra).Design.At(0.1)(1); math.Abs(got/want-1) > 1e-12 {
			t.Errorf("%s gives %g at 1 s and 10%% damping, want %g", spectrum, got, want)
		}
	}
}

func TestNumbersAndTextsAreTheSameName(t *testing.T) {
	d := parsed(t, `{"dimension": 2, "nodes": {"12": [0, 0]}, "masses": {12: {ux: 3}}, "laws": {7: {type: elastic, k: 12}},
"elements": {1: {type: spring, nodes: [１２], ux: "7"}}, "analyses": {m: {type: modal, count: 1}}}`)
	if modes, _ := d.Structure.NewState().Modes(1); d.Structure.Mass(0, element.UX) != 3 || math.Abs(modes[0].Period-math.Pi) > 1e-12 {
		t.Errorf("modes %+v", modes)
	}
}

func FuzzParse(f *testing.F) {
	f.Add(strings.Replace(pierDeck, "{file: 地震　波/m.csv, component: NS}", "{seed: 1}", 1))
	f.Add("spectra: {s: {type: eurocode-8, ground: A, ag: 1}, t: jra-type-2-I}\nanalyses: {a: {type: response-spectra, design: s, periods: {to: 2}}}")
	f.Add("dimension: 3\nnodes: {a: &p [0, 0, 0], b: *p, c: [1, 2, 3]}\nsupports: {a: fixed}\nmasses: {c: {ux: 1}}\nloads: {p: {c: {rz: 1}}}\n" +
		"elements: {s: {type: spring, nodes: [a, b], ux: 1, uy: rigid, uz: 1, rx: 1, ry: 1, rz: {type: gap, k: 1, gap: 0}, angle: 9}, r: {type: rigid, nodes: [b, c]}}\n" +
		"outputs: {o: {element: s, force: uy}}\nanalyses: {s: {type: spectrum, direction: ux, count: 1, damping: 0, spectrum: [[0, 1]]}}")
	f.Fuzz(func(t *testing.T, deck string) {
		if strings.Contains(strings.ToLower(deck), "file") {
			t.Skip("it would read outside the test")
		}
		if d, err := Parse("deck.yaml", []byte(deck)); err == nil && len(d.Analyses) == 0 || err != nil && !strings.HasPrefix(err.Error(), "deck.yaml") {
			t.Fatalf("%+v, %v", d, err)
		}
	})
}
