package models

import (
	"fmt"
	"math"
	"slices"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/internal/input/syntax"
)

// Compare sets pushovers beside histories and design spectra. The pushovers share their control
// and direction, and every history shakes in that direction. The type target is one without histories.
type Compare struct {
	plan
	Pushovers, Histories []string
	// Piers are the beams whose moments and shears are compared, Bearings the springs whose
	// forces are, and Nodes those whose displacements are, beside the control's.
	Piers, Bearings, Nodes []int
	// Footings are the nodes that two-stage loading treats apart.
	Footings []int
	// Patterns are further ones, of modal, adaptive, two-stage and second-mode.
	Patterns []string
	// Modes is how many the patterns take; zero for those that hold 90% of the mass, and any later ones of weight.
	Modes int
	// Rule gives the patterns their targets. It is one of [TargetRules], or "" for the one that suits.
	Rule string
	// Tolerance is the share by which a pattern may understate, and still stand in for a history.
	Tolerance float64
	Spectra   []NamedSpectrum
	// Damping is the viscous ratio under the spectra; nil for that of the main mode.
	Damping *float64
}

// NamedSpectrum is a design spectrum as a comparison calls it.
type NamedSpectrum struct {
	Name string
	*DesignSpectrum
}

// TargetRules lists the ways from an elastic spectrum to a target displacement.
func TargetRules() []string {
	return []string{"equal-displacement", "equal-energy", "n2", "equivalent-linear"}
}

// usualTolerance is a comparison's unless the deck gives another.
const usualTolerance = 0.15

func (r *reader) readCompare(f *syntax.Fields) Plan {
	pushovers, histories := r.compared(f, "pushovers", "pushover"), r.compared(f, "histories", "history")
	p := r.readStudy(f, pushovers, histories, f.Optional("spectrum"))
	p.Tolerance = f.Optional("tolerance").Or(usualTolerance, syntax.Value.Fraction)
	return p
}

func (r *reader) readTarget(f *syntax.Fields) Plan {
	return r.readStudy(f, r.compared(f, "pushovers", "pushover"), nil, f.Required("spectrum"))
}

// readStudy reads what the types compare and target share.
func (r *reader) readStudy(f *syntax.Fields, pushovers, histories []Analysis, spectra syntax.Value) Compare {
	p := Compare{
		Piers: r.readPiers(f.Optional("piers")), Spectra: r.readNamedSpectra(spectra), Patterns: readPatterns(f.Optional("patterns")),
		Nodes: r.groupOr(f.Optional("girder"), "girder"), Footings: r.groupOr(f.Optional("footings"), "footings"),
		Modes: r.modeCount(f.Optional("modes")), Rule: f.Optional("rule").Word(TargetRules()...),
	}
	for _, a := range pushovers {
		p.Pushovers = append(p.Pushovers, a.Name)
	}
	for _, a := range histories {
		p.Histories = append(p.Histories, a.Name)
	}
	if damping := f.Optional("damping"); damping.Present() {
		p.Damping = new(damping.Ratio())
		if !spectra.Present() {
			damping.Fail("it is the ratio for a spectrum, and none is given; the histories have their own")
		}
	}
	bearings := f.Optional("bearings")
	if len(pushovers) == 0 {
		return p
	}
	first, _ := pushovers[0].Plan.(Pushover)
	if first.Direction.IsRotation() && histories == nil {
		f.Fail(fmt.Sprintf("%q turns its control, and a spectrum needs a push along ux, uy or uz", pushovers[0].Name))
	}
	p.Bearings = r.readComparedBearings(bearings, first.Direction)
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
			if other.Supports != nil {
				f.Warn(fmt.Sprintf("in %q some supports move otherwise, which no pushover stands for; the patterns take its motion alone", a.Name))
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

func readPatterns(v syntax.Value) []string {
	all := []string{"modal", "adaptive", "two-stage", "second-mode"}
	if !v.Present() {
		return all
	}
	var patterns []string
	items := v.List()
	for _, item := range items {
		switch word := item.Word(append(slices.Clone(all), "none")...); {
		case word == "none" && len(items) > 1:
			item.Fail("none stands alone")
		case slices.Contains(patterns, word):
			item.Fail(fmt.Sprintf("%q is listed twice", word))
		case word != "none" && word != "":
			patterns = append(patterns, word)
		}
	}
	return patterns
}

// readNamedSpectra reads one spectrum in any form, or a list of the names of several.
func (r *reader) readNamedSpectra(v syntax.Value) []NamedSpectrum {
	items := []syntax.Value{v}
	if v.Is(yaml.SequenceNode) && len(v.Node.Content) > 0 && v.Node.Content[0].Kind == yaml.ScalarNode {
		items = v.List()
	}
	var spectra []NamedSpectrum
	for _, item := range items {
		named := NamedSpectrum{"spectrum", r.spectrum(item)}
		if item.Is(yaml.ScalarNode) {
			named.Name = item.Node.Value
		}
		if named.DesignSpectrum != nil {
			spectra = append(spectra, named)
		}
	}
	return spectra
}

// groupOr reads the name of a group of nodes. Without one it returns the usual group, if the deck has it.
func (r *reader) groupOr(v syntax.Value, usual string) []int {
	if v.Present() {
		nodes, _ := r.groups.Find(v, "group")
		return nodes
	}
	if at, defined := r.groups.Index[usual]; defined {
		return r.groups.Items[at]
	}
	return nil
}

// readComparedBearings returns the springs that are listed or, without a list, those that
// act in the direction and are neither hinges nor the soil.
func (r *reader) readComparedBearings(v syntax.Value, direction element.Freedom) []int {
	s, members := r.deck.Structure, r.members.Items
	if v.Present() {
		members = r.members.Match(v, "element")
	}
	if s == nil {
		return nil
	}
	var bearings []int
	for _, m := range members {
		member := s.Model().Members[m]
		_, isBearing := member.Element.(element.Bearing)
		spring, isSpring := member.Element.(element.Spring)
		usual := len(member.Nodes) == 2 && !isHinge(spring) || isIdleAtRest(spring, direction)
		if (isBearing || isSpring) && s.Force(m, direction) != fem.None && (usual || v.Present()) {
			bearings = append(bearings, m)
		}
	}
	if bearings == nil && v.Present() && len(members) > 0 {
		v.Fail(fmt.Sprintf("none of these elements is a spring or a bearing that acts in %v", direction))
	}
	return bearings
}

func isHinge(s element.Spring) bool {
	for f := range s.Laws {
		if f.IsRotation() {
			return true
		}
	}
	return false
}

// isIdleAtRest is true of a contact, a restrainer and a damper.
func isIdleAtRest(s element.Spring, direction element.Freedom) bool {
	law, acts := s.Laws[direction]
	return acts && law.Traits().Initial == 0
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
