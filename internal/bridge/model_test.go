package bridge_test

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/taishin-fem/taishin/internal/testing/decks"

	"gonum.org/v1/gonum/floats"

	"github.com/taishin-fem/taishin/models"
)

const (
	wallSection   = "{depth: 2.2, width: 5, cover: 0.12, fc: 24 MPa, bars: {size: D32, spacing: 0.125}, hoops: {size: D22, spacing: 0.15, length: 0.96}"
	circleSection = "{diameter: 2, cover: 0.1, fc: 30 MPa, bars: {size: D35, count: 40}, hoops: {size: D19, spacing: 0.1}"
)

// The hand method is the ductility-method's sheet, which has no finite elements.
func TestBlockPierYieldsAndEndsAtTheHandMethodsDisplacements(t *testing.T) {
	for _, c := range []struct {
		section, more, direction string
		height                   float64
		edition                  int
	}{
		{wallSection, "", "ux", 10, 2002}, {wallSection, "", "uz", 10, 2002}, {wallSection, "shafts: yield", "ux", 10, 2012},
		{wallSection, "", "ux", 45, 2017}, {circleSection, "", "ux", 5, 1996}, {circleSection, "", "uz", 14, 2017},
	} {
		t.Run(fmt.Sprint(c.height, c.direction, c.edition), func(t *testing.T) {
			t.Parallel()
			o := decks.Solve(t, fmt.Sprintf(`
dimension: 3
bridge:
  piers: {P: {height: %[2]g, carries: 6000, connection: fixed, section: %[1]s, axial: 8000}}}
  site: {edition: %[3]d}
  %[4]s
sections: {hand: %[1]s, type: rc, axial: 8000, height: %[2]g}}
analyses:
  dead: {type: static, load: dead}
  push: {type: pushover, after: dead, direction: %[5]s, control: P-girder, to: 4, step: 0.002, until: ultimate, pattern: {girder: 1}}
  hand: {type: ductility-method, edition: %[3]d, ground: I, section: hand, about: %[6]s, weight: 6000, pier_weight: 2000}
`, c.section, c.height, c.edition, c.more, c.direction, map[string]string{"ux": "z", "uz": "y"}[c.direction]))
			events := o.Table("push/events")
			for event, key := range map[string]string{"yield": "yield_displacement", "ultimate": "ultimate_displacement"} {
				at := events.Where("event", event)
				decks.Near(t, event, at.Last("displacement"), o.Number("hand", "type-2", key), 0.005)
				decks.Near(t, event+" force", at.Last("base_shear"), o.Number("hand", "type-2", "Pu"), 1e-4)
			}
		})
	}
}

// Two equal spans on rigid supports put 5/4 of a span on the middle one. Under a
// stiff girder, a framed pier is two cantilevers.
func TestBlockFindsAxialForcesAndFramesItsPiers(t *testing.T) {
	deck, err := models.Parse("d", []byte(`
bridge:
  spans: [30, 30]
  girder: {E: 3.0e+7, A: 1.0e+3, Iz: 5, weight: 200}
  piers: {P: {height: 12, connection: monolithic, section: `+wallSection+`, weight: 0}}}
analyses: {dead: {type: static, load: dead}}`))
	if err != nil {
		t.Fatal(err)
	}
	axial, _ := strconv.ParseFloat(deck.Defaults[len(deck.Defaults)-1].Value, 64)
	decks.Near(t, "axial force", axial, 1.25*30*200, 0.005)

	o := decks.Solve(t, `
bridge:
  spans: [30, 30]
  girder: {E: 3.0e+7, A: 1.0e+3, Iz: 1.0e+5, weight: 200}
  piers: {P: {height: 16, connection: monolithic, section: `+wallSection+`, weight: 0, axial: 7500}}}
  site: {edition: 2002}
sections: {half: `+wallSection+`, type: rc, axial: 7500, height: 8}}
analyses:
  push: {type: pushover, direction: ux, control: P-girder, to: 1, step: 0.001, until: ultimate}
  half: {type: ductility-method, edition: 2002, ground: I, section: half, weight: 7500, pier_weight: 0}`)
	for event, key := range map[string]string{"yield": "yield_displacement", "ultimate": "ultimate_displacement"} {
		decks.Near(t, event, o.Table("push/events").Where("event", event).Column("displacement")[0], 2*o.Number("half", "type-2", key), 0.01)
	}
}

const stiffBridge = `
dimension: 3
bridge:
  spans: [40, 40, 40]
  girder: {E: 3.0e+7, A: 1.0e+4, Iz: 1.0e+5, Iy: 1.0e+7, J: 1.0e+5, weight: 150, centroid: 1.5}
  abutments: {connection: &rubber {type: rubber, k: 9000}}
  piers:
    P1: &pier {height: 10, connection: *rubber, section: {E: 3.0e+7, G: 1.0e+7, A: 6, Iz: %g, Iy: %g, J: 1.0e+6}%s}
    P2: *pier
  %s
analyses: {modes: {type: modal, count: 6}}`

func TestBlockBridgeHasThePeriodOfItsSprings(t *testing.T) {
	period := func(o decks.Outcome, direction string) float64 {
		modes, best := o.Table("modes/modes"), 0
		for i, share := range modes.Column("mass_" + direction) {
			if share > modes.Column("mass_" + direction)[best] {
				best = i
			}
		}
		return modes.Column("period")[best]
	}
	of := func(pier float64) float64 {
		return 2 * math.Pi * math.Sqrt(120*150/9.80665/(2*9000+2/(1/9000.+1/pier)))
	}
	cantilever := 3 * 3.0e7 * 0.2 / 1000
	decks.Near(t, "columns", period(decks.Solve(t, fmt.Sprintf(stiffBridge, 0.2, 1e6, "", "")), "ux"), of(cantilever), 1e-3)
	decks.Near(t, "bents", period(decks.Solve(t, fmt.Sprintf(stiffBridge, 0.2, 1e6, ", columns: 2, spacing: 6", "")), "ux"), of(2*cantilever), 1e-3)
	// The footing sways, and rocks about its sole, 12 below the bearings.
	soil := ", footing: {thickness: 2, weight: 0}, foundation: {type: springs, Ass: 2.0e+4, Asr: -1.0e+5, Arr: 4.0e+6}"
	flexibility := (4e6 + 2*1e5*12 + 2e4*144) / (2e4*4e6 - 1e10)
	decks.Near(t, "piles", period(decks.Solve(t, fmt.Sprintf(stiffBridge, 1e6, 1e6, soil, "")), "ux"), of(1/flexibility), 1e-3)
	// Rubber is the same in every direction, so on rigid piers neither skew nor a gentle curve counts.
	decks.Near(t, "skew", period(decks.Solve(t, fmt.Sprintf(stiffBridge, 1e6, 1e6, "", "skew: 30\n  radius: 5000")), "uz"), of(math.Inf(1)), 1e-3)
}

func TestBlockJointsCloseAndRestrainersHold(t *testing.T) {
	deck := `
bridge:
  spans: [30, 30]
  girder: {E: 3.0e+7, A: 1.0e+3, Iz: 5, weight: 100}
  abutments: {A1: {connection: {type: rubber, k: 1000}, joint: {gap: 0.3, contact: 7000}}, A2: {connection: fixed}}
  piers:
    P: {height: 8, connection: movable, section: {E: 3.0e+7, A: 6, Iz: 2}, joint: {gap: 0.1, contact: 5000, restrainer: {k: 2000, slack: 0.2}}}
outputs: {shear: {base_shear: ux}}
loads: {pull: {A1-girder: {ux: 1}}}
analyses: {push: {type: pushover, direction: ux, control: A1-girder, to: %g, step: 0.05, load: pull}}`
	decks.Near(t, "closing", decks.Solve(t, fmt.Sprintf(deck, 0.5)).Table("push/outputs").Last("shear"), 500+0.4*5000, 1e-4)
	decks.Near(t, "opening", decks.Solve(t, fmt.Sprintf(deck, -0.5)).Table("push/outputs").Last("shear"), -500-0.3*2000-0.2*7000, 1e-4)
}

func TestBlockStaysHoldTheGirderLevelAndTheArchItsThrust(t *testing.T) {
	stiff := "{E: 2.0e+8, A: 1.0e+4, Iz: 2000}"
	o := decks.Solve(t, `
bridge:
  spans: [100, 260, 100]
  girder: {E: 2.0e+8, A: 1.0e+4, Iz: 1, weight: 200}
  abutments: {A1: {connection: fixed}}
  piers: {T1: &t {height: 20, connection: movable, section: `+stiff+`, tower: {height: 60, stays: 6, section: `+stiff+`}}, T2: *t}
analyses: {dead: {type: static, load: dead}}`)
	// Without its stays it would sag by metres.
	for _, freedom := range []string{"ux", "uy"} {
		for _, moved := range o.Table("dead/displacements").Where("freedom", freedom).Column("final") {
			if math.Abs(moved) > 0.01 {
				t.Fatalf("a node moves %g in %s", moved, freedom)
			}
		}
	}
	o = decks.Solve(t, `
bridge:
  spans: [100]
  girder: {E: 3.0e+7, A: 5, Iz: 1.0e-3, weight: 200}
  abutments: {A1: {connection: fixed}}
  arch: {rise: 20, clearance: 2, panels: 20, springings: pinned, post_ends: pinned, rib: {E: 3.0e+7, A: 500, Iz: 5}, posts: {E: 3.0e+7, A: 500, Iz: 1}}
  geometry: linear
analyses: {dead: {type: static, load: dead}}`)
	decks.Near(t, "thrust", o.Table("dead/reactions").Where("node", "rib-0", "freedom", "ux").Last("final"), 200*100*100/(8*20.), 0.005)
}

// expanded returns the plain deck of a block, which runs the job without the verdict.
func expanded(t *testing.T, deck string, files ...string) string {
	t.Helper()
	plain, err := models.Expand(decks.Write(t, deck, files...))
	if err != nil || strings.Contains(string(plain), "\nbridge:") {
		t.Fatalf("%v\n%s", err, plain)
	}
	return string(plain)
}

// shakenBy gives an example one record in place of its synthetic motions.
func shakenBy(example, path string) string {
	motions := regexp.MustCompile(`( +\S+ \{kind: .*\n)+`)
	return motions.ReplaceAllLiteralString(example, "    shake: {file: "+path+"}\n")
}

func TestExpandedDeckGivesTheSameFiles(t *testing.T) {
	shaking := decks.Record(0.01, 200, func(t float64) float64 { return 8 * math.Sin(7*t) })
	for _, name := range []string{"rigid-frame", "isolated", "viaduct", "arch", "cable-stayed-bridge"} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			deck := shakenBy(decks.Example(t, name), "r.txt")
			block, plain := decks.Try(t, deck, "r.txt", shaking).Whole(), decks.Solve(t, expanded(t, deck, "r.txt", shaking))
			files, _ := filepath.Glob(filepath.Join(block.Out, "*", "*.csv"))
			if len(files) < 20 {
				t.Fatalf("only %d files", len(files))
			}
			for _, file := range files {
				other, _ := os.ReadFile(plain.Out + strings.TrimPrefix(file, block.Out))
				if decks.ReadText(t, file) != string(other) {
					t.Errorf("%s differs", file)
				}
			}
		})
	}
}

func TestBlockGivesTheSameBridgeInOtherUnits(t *testing.T) {
	deck := `
units: {force: %s, length: %s}
bridge:
  spans: [%[3]g, %[3]g]
  girder: {E: 30 GPa, A: %[4]g, Iz: %[5]g, weight: %[6]g, centroid: %[7]g}
  piers:
    P:
      height: %[8]g
      connection: monolithic
      section: {diameter: 2 m, cover: 100 mm, fc: 30 MPa, bars: {size: D35, count: 40}, hoops: {size: D19, spacing: 100 mm}}
      footing: {thickness: %[7]g}
      foundation: {type: spread, size: [%[8]g, %[8]g], depth: 0}
      boring: {layers: [{soil: sand, thickness: %[3]g, N: 40, unit_weight: %[9]g}]}`
	ultimate := func(force, length string, f, l float64) float64 {
		o := decks.Solve(t, fmt.Sprintf(deck, force, length, 30*l, 6*l*l, 3*l*l*l*l, 180*f/l, 1.5*l, 10*l, 19*f/l/l/l))
		return o.Table("method-2/events").Where("event", "ultimate").Column("displacement")[0] / l
	}
	decks.Near(t, "ultimate displacement", ultimate("N", "mm", 1000, 1000), ultimate("kN", "m", 1, 1), 1e-6)
}

func TestBlockTakesEveryKindOfPartAndCarriesItsWeight(t *testing.T) {
	o := decks.Solve(t, `
sections:
  column: `+circleSection+`, type: rc, weight: 80}
  steel: {E: 2.0e+8, G: 7.7e+7, A: 0.3, Iz: 0.3, Iy: 0.3, J: 0.4, weight: 30}
bearings:
  lead: {type: lead-rubber, area: 1.2, rubber: 0.16, lead: 0.07, G: 1.0 MPa, displacement: 0.3}
bridge:
  spans: [30, 40, 30]
  skew: -15
  girder:
    - &side {E: 200 GPa, A: 0.6, Iz: 0.4, Iy: 5, J: 0.3, weight: 160, centroid: 1.5, width: 10}
    - {<<: *side, weight: 170}
    - *side
  abutments:
    A1: {connection: lead, height: 6, weight: 5000, foundation: {type: spread, size: [7, 12], depth: 2}, joint: {gap: 0.2}}
    A2: {connection: {type: sliding, K1: 50000, friction: 0.1, across: fixed}}
  piers:
    橋脚:
      {height: 10, section: column, cap: {depth: 1.5, weight: 500}, joint: {gap: 0.1}, connection: [monolithic, {type: rubber, G: 1 MPa, area: 1, rubber: 0.12}]}
    P2:
      height: 12
      connection: fixed
      section: steel
      footing: {thickness: 2, weight: 2000}
      foundation: {type: caisson, force: 1000, under_force: [0.001, 0.00005], moment: 1000, under_moment: [0.00005, 0.00001]}
  site: {edition: 2002, level: 3, boring: {layers: [{soil: sand, thickness: 6, N: 25, unit_weight: 18}, {soil: sand, thickness: 20, N: 50, unit_weight: 20}]}}
  motions: {small: {kind: level-1, file: r.txt, units: m/s2}, long: {kind: type-1, file: r.txt, units: m/s2}}
  job: {direction: uz, dt: 0.005}
analyses: {own: {type: section, section: 橋脚-along}}`, "r.txt", decks.Record(0.01, 50, math.Sin))
	decks.Near(t, "weight", floats.Sum(o.Table("dead/reactions").Where("freedom", "uy").Column("final")), 60*160+40*170+5000+500+8.5*80+12*30+2000, 1e-8)
	decks.Mentions(t, o.Report, "verification-level-1-z", "verification-type-1-z", "own (section)")
	decks.Mentions(t, decks.ReadText(t, filepath.Join(o.Out, "verdict.csv")), "A1,bearing,both,type-1,strain", "strain, after the joint")
}
