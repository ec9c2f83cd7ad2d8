package design_test

import (
	"math"
	"testing"

	"github.com/taishin-fem/taishin/internal/testing/decks"
)

func TestEnergyMethodsAgreeWithTheEngine(t *testing.T) {
	o := decks.Solve(t, `
dimension: 2
nodes: {one: [0, 0], pier: [1, 0], girder: [1, 0]}
weights: {one: 980.665, pier: 300, girder: 980.665}
supports: {one: [uy, rz], pier: [uy, rz], girder: [uy, rz]}
laws: {plastic: {type: bilinear, k: 10000, fy: 200, ratio: 0}, rubber: {type: bilinear, k: 6000, fy: 100, ratio: 0.2}}
elements:
  one: {type: spring, nodes: [one], ux: plastic, damping: 0.02}
  pier: {type: spring, nodes: [pier], ux: {type: clough, yield: [0.01, 300], ultimate: [1, 300]}, damping: 0.02}
  bearing: {type: spring, nodes: [pier, girder], ux: rubber}
motions: {m: {file: m.csv}}
analyses:
  quake: {type: history, motion: {ux: m}, dt: 0.001, damping: {type: strain-energy, count: 3}}
  one: {type: energy-based, weight: 980.665, law: plastic, motion: m, kind: type-1}
  two: {type: energy-isolated, weight: 980.665, pier_weight: 300, bearing: rubber, pier_yield: 300, pier_stiffness: 30000, motion: m, kind: type-2}
  given: {type: energy-based, weight: 980.665, law: rubber, velocity: 2, alpha: 2}
  calm: {type: energy-isolated, weight: 880.665, pier_weight: 100, bearing: rubber, pier_yield: 300, velocity: 1, alpha: 2}
  modes: {type: modal, count: 1}
`, "m.csv", decks.Pulses)
	peak := func(name string) float64 { return o.Table("quake/ductility").Where("element", name).Last("peak") }
	decks.Near(t, "one mass", o.Number("one", "history_displacement"), peak("one"), 0.01)
	decks.Near(t, "bearing", o.Number("two", "history_bearing_displacement"), peak("bearing"), 0.01)
	decks.Near(t, "pier", o.Number("two", "history_pier_displacement"), peak("pier"), 0.01)
	decks.Near(t, "period", o.Number("two", "period"), o.Table("modes/modes").Last("period"), 1e-7)
	decks.Near(t, "input energy", o.Number("one", "energy")+1280.665/gravity*math.Pow(o.Number("two", "two_mass_velocity"), 2)/2, o.Number("quake", "energy", "input"), 0.01)
	decks.Near(t, "balance", o.Number("given", "displacement"), 1./60+200./(2*4*80), 1e-8)
	decks.Near(t, "bearing alone", o.Number("calm", "bearing_displacement"), 1./60+50./(2*4*80), 1e-8)
	o.Word("elastic", "calm", "pier")
}
