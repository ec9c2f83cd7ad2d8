package design_test

import (
	"math"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/taishin-fem/taishin/internal/run"
	"github.com/taishin-fem/taishin/internal/testing/decks"
	"github.com/taishin-fem/taishin/models"
)

func TestVerificationJudgesTheMeanAndStrictFails(t *testing.T) {
	path := decks.Write(t, takedaPier+`
motions: {weak: {file: m.csv, scale: 0.5}, strong: {file: m.csv}}
analyses:
  weak: {type: history, motion: {ux: weak}}
  strong: {type: history, motion: {ux: strong}}
  a:
    type: verification
    motions: {small: {level: 1, analyses: weak}, large: {level: 2, kind: type-1, analyses: [weak, strong]}, rare: {level: 3, kind: type-2, analyses: strong}}
    ductility: {elements: hinge}
    residual: [{node: top, height: 10}, {node: top, limit: {large: 1}, yield_displacement: 0.02}]
    shear: {elements: pier, limit: {small: 1, large: 2000, rare: 3000}}
`, "m.csv", decks.Pulses)
	o := decks.RunFile(t, path, false).Whole()
	mean := func(table, column string, where ...string) float64 {
		return (math.Abs(o.Table("weak/"+table).Where(where...).Last(column)) + math.Abs(o.Table("strong/"+table).Where(where...).Last(column))) / 2
	}
	checks := o.Table("a/checks")
	decks.Alike(t, "limits", checks.Column("limit"), 1, []float64{1, 1, 4, 0.1, 1, 2000, 8.5, 3000}, 1e-9)
	for i, want := range []float64{
		mean("ductility", "ductility"), mean("displacements", "residual", "node", "top", "freedom", "ux"),
		0.6 * (mean("displacements", "peak", "node", "top", "freedom", "ux") - 0.02), mean("forces", "peak", "element", "pier", "freedom", "uy"),
	} {
		decks.Near(t, checks.Rows[2+i]["check"], checks.Column("value")[2+i], want, 1e-6)
	}
	deck, err := models.Load(path)
	if err == nil {
		err = run.Deck(t.Context(), deck, run.Options{Out: t.TempDir(), Strict: true})
	}
	if err == nil || !regexp.MustCompile(`^\d of 8 checks FAILED$`).MatchString(err.Error()) || strings.Count(o.Report, "Verdict") != 1 {
		t.Errorf("a strict run gave %v after:\n%s", err, o.Report)
	}
}

func TestVerificationOfANonlinearBeamOnACoupledBearing(t *testing.T) {
	o := decks.Solve(t, `
dimension: 3
nodes: {base: [0, 0, 0], top: [0, 10, 0], girder: [0, 10, 0]}
supports: {base: fixed}
weights: {girder: 1000}
elements:
  pier: {type: beam, nodes: [base, top], section: {E: 1.0e+7, G: 4.0e+6, A: 5, Iy: 1, J: 1, bending_z: {type: takeda, yield: [2.0e-4, 2000], ultimate: [0.002, 3000]}}}
  bearing: {type: bearing, nodes: [top, girder], bearing: {type: sliding, K1: 20000, K2: 4000, friction: 0.1}, uy: 1.0e+7, rx: rigid, ry: rigid, rz: rigid}
motions: {m: {file: m.csv}}
analyses:
  dead: {type: static, load: dead}
  quake: {type: history, after: dead, motion: {ux: m, uz: m}}
  pier: {type: ductility-method, edition: 2002, ground: I, weight: 1000, pier_weight: 0, height: 10, shear: [500, 600, 700], type-2: {yield: [0.01, 200], ultimate: 0.1}}
  a:
    type: verification
    motions: {m: {level: 2, kind: type-2, analyses: quake}}
    ductility: {elements: pier}
    residual: {node: top, height: 10, yield_displacement: pier}
    shear: {elements: pier, freedom: uy, limit: pier}
    bearing_strain: {elements: bearing, thickness: 0.1}
`, "m.csv", decks.Pulses)
	checks, shifts := o.Table("a/checks"), o.Table("quake/ductility").Where("element", "bearing").Column("peak")
	decks.Alike(t, "limits", checks.Column("limit"), 1, []float64{7, 0.1, 600, 2.5}, 1e-9)
	decks.Near(t, "ductility", checks.Column("value")[0], slices.Max(o.Table("quake/ductility").Where("element", "pier").Column("ductility")), 1e-7)
	decks.Near(t, "strain", checks.Column("value")[3], shifts[0]/0.1, 1e-7)
}
