// Package usual holds the sizes that the parts of bridges have, by which slips of the pen are found.
package usual

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/units"
	"github.com/taishin-fem/taishin/loadpattern/text"
)

// The ranges are in kN and m. Least and Most leave room for
// laboratory models, and for members that are made rigid on purpose.
var (
	SpanLengths  = syntax.Range{Dimension: units.Length, Least: 0.2, Low: 3, High: 1200, Most: 3000}
	Radii        = syntax.Range{Dimension: units.Length, Least: 1, Low: 15, High: 2e4, Most: 1e7}
	Heights      = syntax.Range{Dimension: units.Length, Least: 0.05, Low: 1, High: 250, Most: 600}
	Offsets      = syntax.Range{Dimension: units.Length, Least: 0.005, Low: 0.1, High: 12, Most: 50}
	Widths       = syntax.Range{Dimension: units.Length, Least: 0.05, Low: 1, High: 60, Most: 200}
	SectionSizes = syntax.Range{Dimension: units.Length, Least: 0.04, Low: 0.4, High: 30, Most: 100}
	Walls        = syntax.Range{Dimension: units.Length, Least: 0.01, Low: 0.15, High: 3, Most: 12}
	Covers       = syntax.Range{Dimension: units.Length, Least: 0.003, Low: 0.025, High: 0.6, Most: 2}
	Pitches      = syntax.Range{Dimension: units.Length, Least: 0.005, Low: 0.04, High: 0.6, Most: 2}
	HoopLengths  = syntax.Range{Dimension: units.Length, Least: 0.02, Low: 0.25, High: 15, Most: 50}
	Rubbers      = syntax.Range{Dimension: units.Length, Least: 0.003, Low: 0.02, High: 0.5, Most: 1.5}
	Clearances   = syntax.Range{Dimension: units.Length, Least: 5e-4, Low: 0.005, High: 2, Most: 5}
	Seats        = syntax.Range{Dimension: units.Length, Least: 0.02, Low: 0.15, High: 4, Most: 10}
	Pendulums    = syntax.Range{Dimension: units.Length, Least: 0.05, Low: 0.8, High: 10, Most: 50}

	Areas         = syntax.Range{Dimension: units.Area, Least: 1e-4, Low: 0.02, High: 200, Most: 1e5}
	StayAreas     = syntax.Range{Dimension: units.Area, Least: 1e-7, Low: 2e-4, High: 0.2, Most: 20}
	BearingAreas  = syntax.Range{Dimension: units.Area, Least: 1e-5, Low: 0.002, High: 30, Most: 500}
	SecondMoments = syntax.Range{Dimension: units.SecondMoment, Least: 1e-10, Low: 1e-3, High: 2e4, Most: 1e9}
	Moduli        = syntax.Range{Dimension: units.Stress, Least: 1e5, Low: 3e6, High: 2.2e8, Most: 1e12}
	StayStresses  = syntax.Range{Dimension: units.Stress, Least: 1e4, Low: 2e5, High: 2.2e6, Most: 1e7}

	Weights         = syntax.Range{Dimension: units.Force, Low: 20, High: 3e5, Most: 3e6}
	WeightsByLength = syntax.Range{Dimension: units.ForcePerLength, Least: 1e-3, Low: 3, High: 4000, Most: 4e4}
	UnitWeights     = syntax.Range{Dimension: units.UnitWeight, Least: 1, Low: 60, High: 120, Most: 1000}
	Forces          = syntax.Range{Dimension: units.Force, Low: 10, High: 1e5, Most: 2e6}
	AxialForces     = syntax.Range{Dimension: units.Force, Low: 50, High: 2e6, Most: 3e7}
	Moments         = syntax.Range{Dimension: units.Moment, Low: 50, High: 3e6, Most: 1e8}

	BearingStiffnesses = syntax.Range{Dimension: units.Stiffness, Least: 0.1, Low: 300, High: 5e6, Most: 1e10}
	Hardenings         = syntax.Range{Dimension: units.Stiffness, Least: 0.01, Low: 50, High: 5e5, Most: 1e9}
	StiffLinks         = syntax.Range{Dimension: units.Stiffness, Least: 1, Low: 1e4, High: 1e9, Most: 1e14}
	SoilSways          = syntax.Range{Dimension: units.Stiffness, Least: 1, Low: 1e4, High: 5e8, Most: 1e14}
	SoilTurns          = syntax.Range{Dimension: units.RotationalStiffness, Least: 10, Low: 1e5, High: 2e10, Most: 1e16}

	Frictions   = syntax.Range{Dimension: units.Ratio, Low: 0.003, High: 0.3, Most: 2}
	Ductilities = syntax.Range{Dimension: units.Ratio, Least: 1, Low: 1, High: 30, Most: 100}
	Rotations   = syntax.Range{Dimension: units.Radians, Least: 1e-5, Low: 5e-4, High: 0.06, Most: 0.2}
	ZoneFactors = syntax.Range{Dimension: units.Ratio, Least: 0.01, Low: 0.7, High: 2, Most: 10}
)

// keyRange is the usual size of what a key holds.
type keyRange struct {
	key   string
	usual syntax.Range
}

// The keys of the plain deck's sections and bearings, as a block holds them.
var (
	sectionKeys = []keyRange{
		{"depth", SectionSizes}, {"width", SectionSizes}, {"diameter", SectionSizes}, {"wall", Walls}, {"cover", Covers},
		{"height", Heights}, {"weight", WeightsByLength}, {"axial", AxialForces},
		{"E", Moduli}, {"G", Moduli}, {"A", Areas}, {"Iz", SecondMoments}, {"Iy", SecondMoments}, {"J", SecondMoments},
	}
	barKeys      = []keyRange{{"spacing", Pitches}, {"cover", Covers}, {"length", HoopLengths}}
	isolatorKeys = []keyRange{
		{"K1", BearingStiffnesses}, {"K2", Hardenings}, {"Qd", Forces}, {"rubber", Rubbers},
		{"area", BearingAreas}, {"lead", BearingAreas}, {"displacement", Clearances}, {"radius", Pendulums}, {"friction", Frictions},
	}
)

// ScreenIsolator judges the sizes of a bearing of the plain deck.
func ScreenIsolator(v syntax.Value) { screen(v, isolatorKeys) }

// screen judges the sizes in a mapping that another reader reads.
func screen(v syntax.Value, keys []keyRange) {
	if !v.Is(yaml.MappingNode) || v.Doc.Survey != nil {
		return
	}
	f := v.Fields()
	for _, k := range keys {
		k.usual.Screen(f.Optional(k.key))
	}
}

var numberedName = regexp.MustCompile(`^(\D*)(\d{1,9})$`)

// ScreenOrder doubts piers that a program has sorted by the letters of their names, as in P1, P10, P2.
func ScreenOrder(piers []syntax.Entry) {
	if !slices.IsSortedFunc(piers, func(a, b syntax.Entry) int { return strings.Compare(a.Name, b.Name) }) {
		return
	}
	var names []string
	for _, pier := range piers {
		names = append(names, pier.Name)
	}
	for i := 1; i < len(piers); i++ {
		first, second := numberedName.FindStringSubmatch(text.Fold(piers[i-1].Name)), numberedName.FindStringSubmatch(text.Fold(piers[i].Name))
		if first != nil && second != nil && first[1] == second[1] && len(first[2]) > len(second[2]) {
			piers[i].Key.Doubt(fmt.Sprintf("the piers stand in the order written, %s, which looks as if they had been sorted by name; "+
				"to keep an order through such a program, make piers a list and give each a name", strings.Join(names[max(i-6, 0):i+1], ", ")))
			return
		}
	}
}

// ScreenSection judges the sizes of a section of the plain deck.
func ScreenSection(v syntax.Value) {
	if !v.Is(yaml.MappingNode) || v.Doc.Survey != nil {
		return
	}
	screen(v, sectionKeys)
	f := v.Fields()
	for _, bars := range append(f.Optional("bars").OneOrMore(), f.Optional("hoops")) {
		screen(bars, barKeys)
	}
	weight := f.Optional("weight")
	if x, isNumber := weight.AsNumber(); isNumber && x == 0 || !weight.Present() && !f.Optional("bars").Present() {
		v.Doubt("the section has no weight, so the member has no mass; give weight, per length")
	}
}
