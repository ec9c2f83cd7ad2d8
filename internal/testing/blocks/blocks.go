// Package blocks makes random bridge blocks of every kind of part, for tests.
package blocks

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
)

// Random returns a deck in kN and m whose whole job is cheap to run. It reads its motion,
// in m/s2 and with a column of times, from the file shake.txt; [Shake] is one. The
// bridges are ones that could be built, but nothing makes them safe.
func Random(seed uint64) string {
	d := &dice{Rand: rand.New(rand.NewPCG(seed, 14))}
	d.space = d.chance(0.4)
	if d.space {
		d.line("dimension: 3")
	}
	d.line("bridge:")
	switch kind := d.Float64(); {
	case kind < 0.08:
		d.lonePier()
	case kind < 0.16:
		d.arch()
	case kind < 0.24:
		d.cableStayed()
	default:
		d.viaduct()
	}
	d.line("  site:")
	d.line("    zone: %s", d.pick("A1", "A2", "B1", "B2", "C"))
	if d.logged {
		d.line("    boring:\n      water_table: 2\n      layers:")
		d.line("        - {soil: clay, thickness: %g, N: 6, unit_weight: 16}", d.about(5))
		d.line("        - {soil: sand, thickness: %g, N: 22, unit_weight: 18}", d.about(10))
		d.line("        - {soil: sand, thickness: 20, N: 50, unit_weight: 20}")
	} else {
		d.line("    ground: %s", d.pick("I", "II", "III"))
	}
	d.line("  motions: {shake: {file: shake.txt, units: m/s2}}")
	return d.String()
}

// Shake is 1.5 s of strong shaking.
func Shake() string {
	var b strings.Builder
	for i := range 151 {
		t := float64(i) / 100
		fmt.Fprintf(&b, "%.2f %.6f\n", t, math.Sin(math.Pi*t/1.5)*(7*math.Sin(8*t)+2*math.Sin(29*t)))
	}
	return b.String()
}

// dice writes a deck by chance.
type dice struct {
	*rand.Rand
	strings.Builder
	// space is set in 3D, and logged once a foundation needs the site's boring log.
	space, logged bool
}

func (d *dice) line(format string, values ...any) { fmt.Fprintf(&d.Builder, format+"\n", values...) }

func (d *dice) chance(p float64) bool { return d.Float64() < p }

func (d *dice) pick(options ...string) string { return options[d.IntN(len(options))] }

// about returns a number within 30% of x.
func (d *dice) about(x float64) float64 { return math.Round(x*(700+600*d.Float64())) / 1000 }

func (d *dice) lonePier() {
	d.line("  piers:")
	d.pier("P1", d.holding(), false)
	d.line("      carries: %g", d.about(6000))
	d.modelling()
}

func (d *dice) viaduct() {
	piers := d.IntN(4)
	spans := make([]string, piers+1)
	for i := range spans {
		spans[i] = fmt.Sprint(d.about(35))
	}
	d.line("  spans: [%s]", strings.Join(spans, ", "))
	d.girder(d.pick("E: 200.0e+6, A: 0.6, Iz: 0.4, Iy: 6, J: 0.4, weight: 150",
		"E: 30.0e+6, A: 7, Iz: 4, Iy: 60, J: 8, weight: 220"), 2+d.IntN(2))
	if d.space && d.chance(0.4) {
		d.line("  skew: %g", d.about(22)*float64(1-2*d.IntN(2)))
	}
	if d.space && d.chance(0.4) {
		d.line("  radius: %g", d.about(300)*float64(1-2*d.IntN(2)))
	}
	// held is whether anything holds the girder in hand along the bridge.
	held := false
	next := func(last bool) string {
		if (held || !last) && d.chance(0.35) {
			return "movable"
		}
		held = true
		return d.holding()
	}
	first := next(false)
	if piers > 0 {
		d.line("  piers:")
	}
	for p := range piers {
		parted := d.chance(0.2)
		connection := next(parted)
		if parted {
			held = false
			after := next(false)
			if after == "monolithic" {
				after = "fixed"
			}
			connection = "[" + connection + ", " + after + "]"
		}
		d.pier(fmt.Sprint("P", p+1), connection, parted)
	}
	d.line("  abutments:")
	d.abutment("A1", first)
	d.abutment("A2", next(true))
	d.modelling()
}

func (d *dice) arch() {
	d.line("  spans: [%g, %g, %g]", d.about(22), d.about(90), d.about(22))
	d.girder("E: 31.0e+6, A: 6.5, Iz: 2.4, Iy: 50, J: 6, weight: 190", 2)
	rise := d.about(20)
	d.line("  arch:\n    rise: %g\n    clearance: 2.5\n    panels: 4", rise)
	d.line("    springings: %s\n    post_ends: %s", d.pick("fixed", "pinned"), d.pick("fixed", "pinned"))
	d.line("    rib: {E: 31.0e+6, A: 9, Iz: %g, Iy: 40, G: 13.0e+6, J: 15, weight: 220}", d.about(7))
	d.line("    posts: {E: 28.0e+6, A: 4, Iz: 0.35, Iy: 5, G: 12.0e+6, J: 1, weight: 98}")
	d.line("  piers:")
	for _, name := range []string{"P1", "P2"} {
		d.line("    %s: {height: %.3f, segments: 2, connection: %s, section: %s}",
			name, rise+2.5, d.pick("monolithic", "fixed"), d.pick(elasticColumn, d.column()))
	}
	d.line("  abutments: {connection: %s}", d.pick("movable", d.holding()))
}

func (d *dice) cableStayed() {
	side := d.about(90)
	d.line("  spans: [%g, %.3f, %[1]g]", side, 2.2*side)
	d.girder("E: 200.0e+6, A: 1.2, Iz: 1.4, Iy: 30, J: 3, weight: 180", 3)
	d.line("  abutments: {connection: %s}", d.pick("{type: rubber, k: 20000}", "fixed", d.isolator()))
	d.line("  piers:")
	for _, name := range []string{"T1", "T2"} {
		d.line("    %s:\n      height: %g\n      segments: 2\n      connection: %s", name, d.about(18),
			d.pick("movable", "fixed", "monolithic"))
		d.line("      section: {E: 200.0e+6, A: 1.6, Iz: 5, Iy: 20, G: 77.0e+6, J: 6, weight: 150}")
		d.line("      tower: {height: %.3f, stays: 2, "+
			"section: {E: 200.0e+6, A: 1.2, Iz: 2.5, Iy: 8, G: 77.0e+6, J: 3, weight: 110}}", side/2)
	}
}

func (d *dice) girder(section string, segments int) {
	d.line("  girder: {%s, centroid: %g, segments: %d}", section, d.about(1.3), segments)
}

func (d *dice) modelling() {
	d.line("  geometry: %s", d.pick("linear", "p-delta"))
	if strings.Contains(d.String(), "bars:") {
		d.line("  shafts: %s", d.pick("nonlinear", "yield"))
	}
}

// holding returns a connection that holds the girder along the bridge.
func (d *dice) holding() string {
	return d.pick("monolithic", "fixed", "fixed", d.isolator(), d.isolator())
}

func (d *dice) isolator() string {
	kind := d.pick(
		fmt.Sprintf("type: rubber, k: %g, rubber: %g", d.about(2e4), d.about(0.15)),
		fmt.Sprintf("type: lead-rubber, K1: %g, K2: %g, Qd: %g, rubber: %g", d.about(5e4), d.about(7e3), d.about(500), d.about(0.16)),
		fmt.Sprintf("type: high-damping, K1: %g, K2: %g, Qd: %g", d.about(4e4), d.about(7e3), d.about(450)),
		fmt.Sprintf("type: sliding, K1: %g, friction: %g", d.about(1e5), d.about(0.1)),
		fmt.Sprintf("type: pendulum, K1: %g, friction: %g, radius: %g", d.about(1e5), d.about(0.08), d.about(2.5)))
	if d.space && d.chance(0.4) {
		kind += ", across: fixed"
	}
	return "{" + kind + "}"
}

const elasticColumn = "{E: 28.0e+6, A: 9, Iz: 3, Iy: 12, G: 12.0e+6, J: 8, weight: 220}"

func (d *dice) column() string {
	return d.pick(
		fmt.Sprintf("{diameter: %g, cover: 0.12, fc: 30 MPa, bars: {size: D35, count: 48}, hoops: {size: D19, spacing: 0.12}}",
			d.about(2.5)),
		fmt.Sprintf("{depth: %g, width: %g, cover: 0.12, fc: 24 MPa, bars: {size: D32, spacing: 0.125}, "+
			"hoops: {size: D22, spacing: 0.15, length: 0.9}}", d.about(2), d.about(3.2)))
}

func (d *dice) pier(name, connection string, parted bool) {
	section := d.column()
	if d.chance(0.1) {
		section = elasticColumn
	}
	d.line("    %s:\n      height: %g\n      segments: 2", name, d.about(10+8*d.Float64()))
	d.line("      connection: %s\n      section: %s", connection, section)
	if d.chance(0.25) {
		d.line("      columns: 2\n      spacing: %g\n      cap: {depth: 1.5, weight: %g}", d.about(7), d.about(800))
	}
	if parted {
		d.joint()
	}
	if d.chance(0.6) {
		d.foundation()
	}
}

func (d *dice) abutment(name, connection string) {
	d.line("    %s:\n      connection: %s", name, connection)
	if connection != "monolithic" && d.chance(0.25) {
		d.joint()
	}
	if d.chance(0.25) {
		d.line("      height: %g\n      weight: %g", d.about(6), d.about(5000))
		d.foundation()
	}
}

func (d *dice) joint() {
	restrainer := d.pick("", fmt.Sprintf(", restrainer: {k: %g, slack: %g}", d.about(5e4), d.about(0.1)))
	d.line("      joint: {gap: %g%s}", d.about(0.1), restrainer)
}

func (d *dice) foundation() {
	kind := d.IntN(3)
	d.logged = d.logged || kind > 0
	switch kind {
	case 0:
		d.line("      footing: {size: [8, 11], thickness: 2}")
		d.line("      foundation: {type: springs, Ass: %g, Asr: %g, Arr: %g}", d.about(2e6), -d.about(2e6), d.about(6e7))
	case 1:
		d.line("      footing: {size: [7, 11], thickness: 2}")
		d.line("      foundation: {type: piles, diameter: 1.2, length: %g, depth: 2.5, E: 25.0e+6, method: cast-in-place, "+
			"x: [-2.3, 2.3], z: [-3.6, 0, 3.6]}", d.about(20))
	default:
		d.line("      footing: {thickness: 2}")
		d.line("      foundation: {type: spread, size: [%g, %g], depth: 3}", d.about(9), d.about(12))
	}
}
