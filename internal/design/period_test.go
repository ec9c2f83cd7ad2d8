package design_test

import (
	"math"
	"strings"
	"testing"

	"github.com/taishin-fem/taishin/internal/testing/decks"
)

func TestColumnPeriodFollowsACantileverOnSprings(t *testing.T) {
	o := calculation(t, "{type: column-period, weight: 1000, pier_weight: 0, height: 10, yield: [0.02, 600], springs: {Ass: 1.0e+5, Arr: 1.0e+7}}")
	decks.Near(t, "period", o.Number("a", "period"), 2.01*math.Sqrt(1000*(0.02/600+1/1e5+100/1e7)), 1e-8)
	o = calculation(t, "{type: column-period, shape: portal, weight: 1000, pier_weight: 500, height: 10, EI: 1.0e+7}")
	decks.Near(t, "portal", o.Number("a", "sway"), 1150*1000/3e7, 1e-8)
}

func TestFramePeriodOfOneMassAtEitherStiffness(t *testing.T) {
	o := decks.Solve(t, takedaPier+"analyses: {initial: {type: frame-period}, yield: {type: frame-period, stiffness: yield}}")
	for name, hinge := range map[string]float64{"initial": 1e7, "yield": 4e6} {
		sway := 1000 * (1000/3e7 + 100/hinge)
		decks.Near(t, name, o.Number(name, "period"), 2.01*math.Sqrt(sway), 1e-6)
		decks.Near(t, name+" eigenvalue", o.Number(name, "eigen_period"), 2*math.Pi*math.Sqrt(sway/gravity), 1e-6)
	}
	beam := strings.Replace(takedaPier, "Iz: 1}", "bending_z: {type: takeda, crack: [1.0e-5, 500], yield: [1.0e-3, 5000], ultimate: [0.01, 5500]}}", 1)
	decks.Near(t, "nonlinear beam", decks.Solve(t, beam+"analyses: {a: {type: frame-period, stiffness: yield}}").Number("a", "sway"), 1000*(1000/15e6+100/4e6), 1e-6)
}
