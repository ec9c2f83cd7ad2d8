package export

import (
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/taishin-fem/taishin/models"
)

// The tests that run scripts in OpenSees itself are in package benchmarks.

// export takes a deck that may use the motion "pulse".
func export(t *testing.T, text string, only ...string) (string, error) {
	t.Helper()
	folder := t.TempDir()
	if err := os.WriteFile(filepath.Join(folder, "pulse.txt"), []byte("1\n3\n-1\n2\n"), 0o644); err != nil {
		t.Fatal(err)
	}
	deck, err := models.Parse(filepath.Join(folder, "deck.yaml"), []byte(text+"\nmotions: {pulse: {file: pulse.txt, units: m/s2, dt: 0.1}}"))
	if err != nil {
		t.Fatal(err)
	}
	script, err := OpenSees(deck, only)
	return strings.Join(strings.Fields(strings.Replace(string(script), procedures, "", 1)), " ") + " ", err
}

func expectWords(t *testing.T, text string, phrases ...string) {
	t.Helper()
	script, err := export(t, text)
	if err != nil {
		t.Fatal(err)
	}
	for _, phrase := range phrases {
		if !strings.Contains(script, " "+phrase+" ") {
			t.Errorf("no %q in:\n%s", phrase, script)
		}
	}
}

const pier = `
dimension: 2
nodes: {base: [0, 0], top: [0, 10]}
weights: {top: 98.0665}
elements:
  hinge: {type: spring, nodes: [base], ux: rigid, uy: rigid, rz: {type: bilinear, k: 5000, fy: 20, ratio: 0.1}}
  pier: {type: beam, nodes: [base, top], geometry: p-delta, section: {E: 3000, A: 4, Iz: 2, weight: 1.96133}}
outputs:
  shear: {base_shear: ux}
  weight: {base_shear: uy}
  axial: {element: pier, end: j, force: ux}
  hinge: {element: hinge, force: rz}
analyses:
  dead: {type: static, load: dead, steps: 4}
  modes: {type: modal, after: dead, count: 5}
  push: {type: pushover, after: modes, direction: ux, control: top, to: [0.1, 0.1, -0.1], step: 0.03}
  short: {type: history, after: dead, motion: {ux: pulse}, dt: 0.05, duration: 0.1, damping: {type: rayleigh, mass: 0.3, stiffness: 0.002, exclude: [hinge]}}
  long: {type: history, motion: {ux: pulse}, dt: 0.05, duration: 9}
`

// The pier weighs 2 g, and its top 10 g.
func TestPier(t *testing.T) {
	expectWords(t, pier,
		"model basic -ndm 2 -ndf 3", "mass 1 1 1 0", "mass 2 11 11 0", "fix 1 1 1 0", "node 3 0 0 fix 3 1 1 1",
		"uniaxialMaterial Steel01 1 20 5000 0.1", "element zeroLength 1 3 1 -mat 1 -dir 3 -doRayleigh 1",
		"geomTransf PDelta 2 element elasticBeamColumn 2 1 2 4 3000 2 2", "set handler Transformation",
		"set outputs { {0 0 -11} {1 0 -11} {2 4 1} {3 0 1} }", "{1 {accel} 1 {2}} {1 {accel} 2 {2}} {6 {globalForce} 0 {2}} {1 {material 1 stress} 0 {1}}",
		"load 2 0 -98.0665 0", "-beamUniform 0 -1.96133", "-beamPoint 0 1 9.80665 load 2 0 -9.80665 0", "set ::shares {0 -107.87315 9.80665 0}",
		"static byLoad {4 0.25}", "modal 2", "load 2 107.87315 0 0", "static {byDisplacement 2 1} { 4 0.025 7 -0.0285714285714286 }",
		"-dt 0.1 -values { 1 3 -1 2 }", "accelerate 1 -1 { 2 }", "rayleigh 0.3 0 0 0 damp 0.002 { 2 } history 2 0.05 0.5 0.25 {1}",
		"-dt 0.05 -values { 1 2 3", "-1 0.5 2 0 0 }", "history 180 0.05 0.5 0.25 {1}",
		`"modes" {analysis1 analysis2} "push" {analysis1 analysis3} "short" {analysis1 analysis4} "long" {analysis5}`)
}

func TestChosenAnalyses(t *testing.T) {
	script, err := export(t, pier, "push")
	if want := `main { "dead" {analysis1} "modes" {analysis1 analysis2} "push" {analysis1 analysis3} }`; !strings.Contains(script, want) {
		t.Errorf("no %q in %s; %v", want, script, err)
	}
}

//nolint:misspell // OpenSees's own commands.
func TestSpace(t *testing.T) {
	expectWords(t, `
dimension: 3
nodes: {a: [0, 0, 0], b: [0, 5, 0], c: [4, 5, 0], d: [4, 9, 0]}
supports: {d: [ux, uy, uz]}
laws: {concrete: {type: kent-park, peak: [0.002, 30], residual: [0.01, 8]}}
elements:
  soil: {type: spring, nodes: [a], ux: 7, uy: rigid, uz: {type: parallel, laws: [7, {type: viscous, c: 3}]}, rx: rigid, ry: rigid, rz: rigid, angle: 30}
  pier: {type: beam, nodes: [a, b], points: 4, section: {GJ: 9, fibres: [{law: concrete, y: [0, 2], z: [-1, 1], cells: [2, 2]}]}}
  arm: {type: beam, nodes: [b, c], release: {j: [rz]}, section: {E: 1, A: 2, G: 3, J: 4, Iy: 5, Iz: 6}}
  stay: {type: truss, nodes: [c, d], section: {E: 7, A: 0.5}}
member_loads: {wind: {arm: {uy: -2, uz: 3}}}
analyses: {wind: {type: static, load: wind}}`,
		"-mat 1 1 -dir 1 3 -doRayleigh 1 -orient 0.866025403784439 0 -0.5 0 1 0", "uniaxialMaterial Viscous 2 3 1 element zeroLength 5 5 1 -mat 2 -dir 3 -doRayleigh 0",
		"Concrete01 3 -30 -0.002 -8 -0.01", "section Fiber 1 -noCentroid -GJ 9 { fiber 0.5 -0.5 1 3", "geomTransf Linear 2 0 0 1", "forceBeamColumn 2 1 2 2 Lobatto 1 4",
		"elasticBeamColumn 3 2 3 2 1 3 4 5 6 3 -releasez 2", "truss 4 3 4 0.5 1", "fix 1 0 1 0 1 1 1", "fix 4 1 1 1 1 1 1",
		"{ eleLoad -ele 3 -type -beamUniform -2 3 0 }")
}

func TestConstraints(t *testing.T) {
	const frame = `
dimension: 2
nodes: {g: [0, 0], a: [0, 1], b: [0, 2], c: [0, 2], d: [0, 3], e: [0, 1]}
weights: {d: 1}
analyses: {dead: {type: static, load: dead}}
elements:
  lower: {type: beam, nodes: [g, e], section: &s {E: 1, A: 1, Iz: 1}}
  body: {type: rigid, nodes: [a, b]}
  hinge: {type: spring, nodes: [c, b], ux: rigid, uy: rigid, rz: 1}
  upper: {type: beam, nodes: [c, d], section: *s}
`
	const soft, tied = "  seat: {type: spring, nodes: [e, a], ux: 1, uy: 1, rz: 1}\n", "  seat: {type: spring, nodes: [e, a], ux: rigid, uy: 1, rz: 1}\n"
	expectWords(t, frame+soft+"supports: {g: fixed}", "rigidLink beam 3 2 equalDOF 3 4 1 2", "set handler Transformation")
	expectWords(t, frame+soft+"supports: {g: fixed, b: [uy]}", "set handler Lagrange")
	expectWords(t, frame+tied+"supports: {g: fixed}", "set handler Lagrange")
}

func TestEveryCauseIsNamedAtOnce(t *testing.T) {
	_, err := export(t, `
dimension: 3
nodes: {a: [0, 0, 0], b: [0, 5, 0], c: [4, 5, 0]}
supports: {a: fixed, c: fixed}
weights: {b: 10}
sections: {s: {E: 1.0e+6, A: 2, G: 3, J: 4, Iy: 5, Iz: 6, weight: 1}}
elements:
  hinge: {type: spring, nodes: [b], rz: &t {type: takeda, yield: [1, 2], ultimate: [3, 4]}, rx: *t, ry: {type: clough, yield: [1, 2], ultimate: [3, 4], alpha: 0.4}}
  skew: {type: spring, nodes: [b], ux: rigid, angle: 10, uy: {type: gap, k: 1, gap: 0}}
  pier: {type: beam, nodes: [a, b], section: s, rigid_ends: [1, 0], mass: consistent, damping: 0.02}
  arm: {type: beam, nodes: [b, c], section: s, geometry: corotational}
  stay: {type: cable, nodes: [b, c], section: {E: 1, A: 1}, tension: 1}
member_loads: {truck: {pier: {uz: 1, at: 0.4}}}
outputs: {held: {element: skew, force: ux}, support: {node: a, reaction: uy}}
analyses:
  dead: {type: static, load: dead}
  truck: {type: static, load: truck}
  quake: {type: history, motion: {uz: pulse}, supports: {c: {uy: pulse}}, damping: {type: strain-energy, count: 1}}
  push: {type: pushover, after: quake, direction: uz, control: b, to: [1], arc: 0.1, mode: 1, until: ultimate}
  design: {type: spectrum, direction: uz, count: 1, damping: 0.05, spectrum: [[0.1, 1], [1, 1]]}`)
	if err == nil {
		t.Fatal("the deck is exported")
	}
	for _, want := range []string{
		`the law takeda: element "hinge"\n`, `clough with alpha.*"hinge"`, `skew spring.*"skew"`, `gap is zero.*"skew"`, `rigid ends: element "pier"`,
		`consistent mass: element "pier"`, `corotational beam in 3D.*"arm"`, `along a corotational.*"arm"`, `element type cable: element "stay"`,
		`rigid freedom: output "held"`, `reaction.*"support"`, `point loads.*"truck"`, `strain-energy.*"quake"`, `with supports: analysis "quake"`,
		`after a history: analysis "push"`, `with arc: analysis "push"`, `with mode: analysis "push"`, `with until ultimate`, `nonlinear laws.*"design"`,
	} {
		if !regexp.MustCompile(want).MatchString(err.Error()) {
			t.Errorf("no %q in:\n%v", want, err)
		}
	}
}

func TestQuotedTextIsInertAndWhole(t *testing.T) {
	word := regexp.MustCompile(`\\u[0-9a-f]{4}|[^"\\$\[\]{}\x00-\x1f\x7f-\x{10ffff}]`)
	for _, text := range []string{"", "P1 top", "a\"; exit [b] $c {d\\", "x\nexit\r\x1a", "橋脚𠮷", `\u0041`} {
		quoted := quote(text)
		inner, units := quoted[1:len(quoted)-1], []uint16{}
		for _, piece := range word.FindAllString(inner, -1) {
			unit, err := strconv.ParseUint(piece[min(2, len(piece)):], 16, 16)
			if err != nil {
				unit = uint64(piece[0])
			}
			units = append(units, uint16(unit))
		}
		if word.ReplaceAllString(inner, "") != "" || string(utf16.Decode(units)) != text {
			t.Errorf("%q becomes %s", text, quoted)
		}
	}
	expectWords(t, `
title: "a\n[b]"
dimension: 2
nodes: {"}": [0, 0]}
elements: {"$s": {type: spring, nodes: ["}"], ux: 1}}
outputs: {"=a,b": {node: "}", displacement: ux}}
analyses: {"[c]": {type: static, load: dead}}`, `"a\u000a\u005bb\u005d"`, `;# "\u007d"`, `;# "\u0024s"`, `set names { "\u0022'=a,b\u0022" }`, `"\u005bc\u005d" {analysis1}`)
}

func TestSecondOrderLinksAndOtherMemberLoadsAreRefused(t *testing.T) {
	_, err := export(t, `
dimension: 2
nodes: {a: [0, 0], b: [0, 5], c: [0, 6], d: [0, 6], e: [4, 6]}
supports: {a: fixed, e: fixed}
elements:
  pier: {type: beam, nodes: [a, b], section: {E: 1, A: 1, bending_z: {type: bilinear, k: 1, fy: 1, ratio: 0.1}}}
  cap: {type: rigid, nodes: [b, c], geometry: p-delta}
  pad: {type: spring, nodes: [c, d], ux: 1, uy: 1, geometry: p-delta}
  rod: {type: truss, nodes: [d, e], section: {E: 1, A: 1}, geometry: p-delta}
member_loads: {part: {pier: {ux: 1, to: 0.5}}, wedge: {pier: {ux: [1, 2]}}, heat: {rod: {temperature: 1, expansion: 1.0e-5}}}
outputs: {M: {element: pier, at: 0.5, force: rz}}
analyses: {wedge: {type: static, load: wedge}, heat: {type: static, load: heat}}`)
	for _, want := range []string{
		`geometry: element "cap"`, `geometry: element "pad"`, `geometry: element "rod"`,
		`partial load.*"pier"`, `output "M"`, `"wedge", analysis "heat"`,
	} {
		if err == nil || !regexp.MustCompile(want).MatchString(err.Error()) {
			t.Errorf("no %q in:\n%v", want, err)
		}
	}
}

func TestTangentDamping(t *testing.T) {
	tangent := strings.Replace(pier, "exclude: [hinge]", "tangent: true", 1)
	expectWords(t, tangent, "rayleigh 0.3 0 0 0 damp 0.002 { 2 } dampCommitted 0.002 { 1 }")
	falling := strings.Replace(tangent, "ratio: 0.1", "ratio: -0.1", 1)
	_, err := export(t, falling+`
  forced: {type: history, dt: 0.1, forces: {dead: [[0, 0], [1, 1]]}}
  missing: {type: spectrum, direction: ux, count: 1, damping: 0.05, spectrum: [[0.1, 1], [1, 1]], missing_mass: true}`)
	for _, want := range []string{"can fall or stiffen", `with forces: analysis "forced"`, `with missing mass: analysis "missing"`} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("no %q in: %v", want, err)
		}
	}
}
