package suitefile

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/suite/spec"
	"github.com/taishin-fem/taishin/internal/units"
)

// readShaking reads the directions, and gives each the history that it follows.
func (r *reader) readShaking(deck, named, directions syntax.Value) {
	histories := slices.DeleteFunc(slices.Clone(r.deck.Analyses.Items), func(a Analysis) bool { return a.Type != "history" })
	if named.Present() {
		a, ok := r.deck.Analyses.Find(named, "analysis")
		if ok && a.Type != "history" {
			named.Fail(fmt.Sprintf("%q is a %s analysis, not a history", a.Name, a.Type))
		}
		histories = []Analysis{a}
	} else if len(histories) == 0 {
		deck.Fail("the deck has no history, from which a suite takes its time step, damping and starting state; add one")
	}
	if r.Failures > 0 {
		return
	}
	shakes := func(a Analysis, axis element.Freedom) bool { return a.Motions[axis] != "" }
	list := []spec.Direction{{Name: "ux", X: 1}}
	if directions.Present() {
		list = r.readHeadings(directions)
	} else if !shakes(histories[0], element.UX) && shakes(histories[0], element.UZ) {
		list[0] = spec.Direction{Name: "uz", Z: 1}
	}
	place := cmp.Or(named, directions, deck)
	for _, d := range list {
		nearest := element.UX
		if math.Abs(d.Z) > math.Abs(d.X)+1e-9 {
			nearest = element.UZ
		}
		if r.deck.Structure.MovableMass(nearest) == 0 {
			place.Fail(fmt.Sprintf("no mass of the deck can move in %v", nearest))
		}
		a := histories[max(slices.IndexFunc(histories, func(a Analysis) bool { return shakes(a, nearest) }), 0)]
		r.checkHistory(place, a)
		d.History = a.Name
		r.Spec.Directions = append(r.Spec.Directions, d)
	}
}

func (r *reader) readHeadings(v syntax.Value) (list []spec.Direction) {
	for _, item := range v.List() {
		d := spec.Direction{Name: "ux", X: 1}
		switch degrees, isAngle := item.As(units.Degrees).AsNumber(); {
		case isAngle:
			// Rounding makes a right angle exact.
			sin, cos := math.Sincos(degrees * math.Pi / 180)
			d = spec.Direction{Name: fmt.Sprint(degrees), X: math.Round(cos*1e14) / 1e14, Z: math.Round(-sin*1e14) / 1e14}
		case item.Says("uz"):
			d = spec.Direction{Name: "uz", Z: 1}
		case !item.Says("ux"):
			item.Expect("ux, uz or an angle in degrees (a vertical component goes with its record)")
			continue
		}
		if d.Z != 0 && r.deck.Dimension == 2 {
			item.Fail("a 2D model can be shaken only along ux, or at 180 degrees")
			continue
		}
		if slices.ContainsFunc(list, func(other spec.Direction) bool { return other.X == d.X && other.Z == d.Z }) {
			item.Fail("this direction is given twice")
		}
		list = append(list, d)
	}
	return list
}

func (r *reader) checkHistory(place syntax.Value, a Analysis) {
	if a.MovesSupports {
		place.Fail(fmt.Sprintf("history %q moves its supports separately, which a suite cannot; choose another with history: NAME", a.Name))
	}
	if a.HasForces {
		place.Fail(fmt.Sprintf("history %q has forces in time, which a suite cannot scale; choose another with history: NAME", a.Name))
	}
	for _, before := range slices.Backward(r.deck.Analyses.Items) {
		if before.Name != a.After {
			continue
		}
		a.After = before.After
		if before.Type == "history" || before.Type == "pushover" {
			place.Fail(fmt.Sprintf("history %q comes after the %s %q, but a suite starts only from static loads; choose another with history: NAME",
				a.Name, before.Type, before.Name))
		}
	}
}
