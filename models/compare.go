package models

import (
	"fmt"
	"math"
	"slices"

	"github.com/taishin-fem/taishin/internal/input/syntax"
)

// Compare sets pushovers beside histories. The pushovers share their control
// and direction, and every history shakes in that direction.
type Compare struct {
	plan
	Pushovers, Histories []string
	// Piers are the beams whose moments and shears are compared.
	Piers []int
}

func (r *reader) readCompare(f *syntax.Fields) Plan {
	var p Compare
	pushovers, histories := r.compared(f, "pushovers", "pushover"), r.compared(f, "histories", "history")
	for _, a := range pushovers {
		p.Pushovers = append(p.Pushovers, a.Name)
	}
	for _, a := range histories {
		p.Histories = append(p.Histories, a.Name)
	}
	p.Piers = r.readPiers(f.Optional("piers"))
	if len(pushovers) == 0 {
		return p
	}
	first, _ := pushovers[0].Plan.(Pushover)
	for _, a := range slices.Concat(pushovers, histories) {
		switch other := a.Plan.(type) {
		case Pushover:
			if other.Control != first.Control || other.Direction != first.Direction {
				f.Fail(fmt.Sprintf("%q and %q must have the same control and direction", pushovers[0].Name, a.Name))
			}
		case History:
			if other.Forces != nil {
				f.Fail(fmt.Sprintf("%q has forces in time, which no pushover stands for; list the other histories under histories", a.Name))
			}
			if first.Direction.IsRotation() || other.Motions[first.Direction] == nil {
				f.Fail(fmt.Sprintf("%q has no motion in %v, the direction of %q", a.Name, first.Direction, pushovers[0].Name))
			}
		}
		if a.After != pushovers[0].After {
			f.Warn(fmt.Sprintf("%q and %q start from different states; give them the same after", pushovers[0].Name, a.Name))
		}
	}
	return p
}

// compared returns the analyses that a key lists or, without it, all earlier
// ones of that type.
func (r *reader) compared(f *syntax.Fields, key, kind string) []Analysis {
	var list []Analysis
	v := f.Optional(key)
	if !v.Present() {
		list = slices.DeleteFunc(slices.Clone(r.deck.Analyses), func(a Analysis) bool { return a.Type != kind })
		if len(list) == 0 && r.Failures == 0 {
			f.Fail("there is no " + kind + " above it to compare")
		}
	}
	for _, item := range v.List() {
		switch a := r.earlier(item); {
		case a.Type == "": // already at fault
		case a.Type != kind:
			item.Fail(fmt.Sprintf("%q is a %s analysis, not a %s", a.Name, a.Type, kind))
		case slices.ContainsFunc(list, func(b Analysis) bool { return b.Name == a.Name }):
			item.Fail(fmt.Sprintf("%q is listed twice", a.Name))
		default:
			list = append(list, a)
		}
	}
	return list
}

// readPiers returns the beams that are listed or, without a list, those within
// 30° of vertical.
func (r *reader) readPiers(v syntax.Value) []int {
	s, members := r.deck.Structure, r.members.Items
	if v.Present() {
		members = r.members.Match(v, "element")
	}
	if s == nil {
		return nil
	}
	var piers []int
	for _, m := range members {
		if axes, isBeam := s.Axes(m); isBeam && (v.Present() || math.Abs(axes[0].Y) > math.Cos(math.Pi/6)) {
			piers = append(piers, m)
		}
	}
	if piers == nil && len(members) > 0 {
		v.Fail("none of these elements is a beam")
	}
	return piers
}
