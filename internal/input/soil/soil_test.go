package soil

import (
	"math"
	"strings"
	"testing"

	"github.com/taishin-fem/taishin/internal/ground"
	"github.com/taishin-fem/taishin/internal/input/syntax"
)

type site struct {
	*syntax.Document
	log      ground.Log
	base     ground.Foundation
	strength ground.Strength
}

func read(text string) site {
	s := site{Document: syntax.NewDocument("site.yaml", []byte(text))}
	f := s.Parse([]byte(text)).Fields()
	s.ReadUnits(f.Optional("units"))
	s.log, _ = ReadBoring(f.Optional("boring"))
	sound := true
	if foundation := f.Optional("foundation"); foundation.Present() {
		s.base, sound = ReadFoundation(foundation)
	}
	if sound {
		s.strength = ReadStrength(f.Optional("strength"), s.base)
	}
	return s
}

const (
	bored = "foundation: {type: piles, method: cast-in-place, depth: 2, length: 18, diameter: 1.2, E: 2.5e+7, x: [-3, 0, 3], z: [-2, 2]}\n"
	pipes = "foundation: {type: piles, method: driven, depth: 2, length: 18, diameter: 0.8, E: 2e+8, A: 0.03, I: 0.0023, x: [-2, 2], z: 0}\n"
	cage  = "strength: {pile: {fc: 24 MPa, cover: 0.15, bars: {size: D25, count: 24}, hoops: {size: D16, spacing: 0.15}}}\n"
	pad   = "foundation: {type: spread, depth: 3, size: [8, 9]}\n"
	sand  = "boring: {water_table: 2, layers: [{soil: sand, thickness: 7, N: 12, unit_weight: 18, fines: 20%, D50: 0.3 mm, phi: 32}]}\n"
)

func TestQuantitiesTakeTheirOwnUnits(t *testing.T) {
	s := read(`
units: {force: N, length: mm}
boring:
  water_table: 2 m
  layers: [{soil: sand, thickness: 7 m, Vs: 150 m/s, unit_weight: 18 kN/m3, phi: 30 deg, fines: 20%, Ip: 0, alluvial: false}]
foundation: {type: piles, method: driven, depth: -1 m, length: 18 m, diameter: 80 cm,
  E: 200 GPa, A: 0.03 m2, I: 0.002 m4, x: [-2 m, 2 m], z: 0}
strength: {pile: {fy: 315 MPa, push: 4 MN, moment: 900 kN m}}`)
	if s.Err() != nil || s.Warnings != nil {
		t.Fatal(s.Err(), s.Warnings)
	}
	layer, p, pile := s.log.Layers[0], s.base.(ground.Piles), s.strength.Pile
	for i, pair := range [][2]float64{
		{s.log.WaterTable, 2000}, {layer.Speed, 150e3}, {layer.UnitWeight, 18e-6}, {layer.Angle, math.Pi / 6}, {layer.Fines, 0.2},
		{p.Depth, -1000}, {p.EA, 6e9}, {p.EI, 4e14}, {p.Offsets[0][1], 2000}, {pile.Steel, 315}, {pile.Push, 4e6}, {pile.Moment, 9e8},
	} {
		if math.Abs(pair[0]/pair[1]-1) > 1e-12 {
			t.Errorf("value %d is %g, want %g", i, pair[0], pair[1])
		}
	}
	if !layer.Older || !layer.HasPlasticity {
		t.Errorf("the grains are %+v", layer.Grains)
	}
}

func TestSoundSitesRaiseNothing(t *testing.T) {
	for _, text := range []string{
		sand + bored + cage, pipes + "strength: {pile: {fy: 235 MPa}}", pad + "strength: {bearing: 1.5 MPa, friction: 0.7}",
		"strength: {shear: [9000, 12000], moment: 90000, liquefied: {shear: 5000, moment: 6e+4}}",
		"foundation: {type: caisson, force: 1 MN, under_force: [1 mm, 5e-5 rad], moment: 1 MN m, under_moment: [0.05 mm, 1e-5]}",
	} {
		if s := read(text); s.Err() != nil || s.Warnings != nil {
			t.Errorf("%s gives %v and %v", text, s.Err(), s.Warnings)
		}
	}
}

func TestSlipsAreRefusedOrDoubted(t *testing.T) {
	for _, c := range []struct {
		text, right, slip, want string
		refused                 bool
	}{
		{bored, "diameter: 1.2", "diameter: 1200", "write 1200 mm", true},
		{bored, "length: 18", "length: 18000", "write 18000 mm", true},
		{bored, "E: 2.5e+7", "E: 25000", "write 25000 N/mm2", true},
		{bored, "[-2, 2]", "[-2000, 2000]", "write 2000 mm", true},
		{bored, "[-2, 2]", "[-0.4, 0.4]", "overlap", false},
		{pipes, "A: 0.03", "A: 300", "solid circle", true},
		{pad, "[8, 9]", "[8, 9000]", "write 9000 mm", true},
		{sand, "unit_weight: 18", "unit_weight: 1.8", "odd", false},
		{sand, "unit_weight: 18", "unit_weight: 18000", "N/m3", true},
		{sand, "0.3 mm", "0.3", "write 0.3 mm", true},
		{sand, "20%", "20", "0 to 1", true},
		{sand, "phi: 32", "phi: 0.56", "degrees", true},
		{sand, "soil: sand", "soil: clay", "only sand", true},
		{bored + cage, "cover: 0.15", "cover: 150", "inside the pile", true},
		{bored + cage, "spacing: 0.15", "spacing: 150", "write 150 mm", true},
		{bored + cage, "fc: 24 MPa, ", "", "fc", true},
		{bored + cage, "{pile", "{shear: 9000, pile", "one or the other", true},
		{pipes + cage, "", "", "solid pile", true},
		{pad + cage, "", "", "pile", true},
		{pad + "strength: {bearing: 900}", "900", "1.5", "write 1.5 N/mm2", true},
	} {
		s := read(strings.Replace(c.text, c.right, c.slip, 1))
		said := strings.Join(s.Warnings, "\n")
		if s.Err() != nil {
			said = s.Err().Error()
		}
		if !strings.Contains(said, c.want) || (s.Err() != nil) != c.refused {
			t.Errorf("%q gives %q, want %q", c.slip, said, c.want)
		}
	}
}
