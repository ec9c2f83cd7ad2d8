package methods

import (
	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/units"
)

// CableStayed has the inputs of the type cable-stayed.
type CableStayed struct {
	MainSpan float64 `view:"main_span"`
	SideSpan float64 `view:"side_span"`
	// Propped is set if the side spans have intermediate piers.
	Propped  bool     `view:"side_supports" words:"ends intermediate"`
	Spectrum Spectrum `view:"spectrum,inline"`
	Damping  float64  `view:"damping"`
	// Margin multiplies the travel before it is held to TravelLimit.
	Margin      float64 `view:"margin"`
	TravelLimit float64 `view:"travel_limit,optional"`

	Girder  Prism            `view:"girder"`
	Tower   Tower            `view:"tower"`
	Links   *Links           `view:"links"`
	Springs *GirderSprings   `view:"springs"`
	Compare *CableComparison `view:"compare"`
}

// Prism is a member of one section. Its Weight is per length.
type Prism struct {
	E      float64 `view:"E"`
	I      float64 `view:"I"`
	Weight float64 `view:"weight"`
}

// Tower describes one shaft, and counts those of all towers.
type Tower struct {
	Prism  `view:"shaft,inline"`
	Height float64 `view:"height"`
	// StayRange is that of the stays' anchors, down from the top.
	StayRange   float64 `view:"stay_range"`
	Shafts      float64 `view:"shafts"`
	YieldMoment float64 `view:"yield_moment,optional"`
}

// Links are pendulums that hold the girder.
type Links struct {
	Tension float64 `view:"tension"`
	Length  float64 `view:"length"`
	Count   float64 `view:"count"`
}

// GirderSprings hold the girder along the bridge: at its ends, or at a Height on the towers.
type GirderSprings struct {
	AtTowers  bool    `view:"at" words:"ends towers"`
	Stiffness float64 `view:"stiffness"`
	Count     float64 `view:"count"`
	Height    float64 `view:"height,optional"`
}

// CableComparison names a spectrum analysis of the bridge's model, a node of its girder, and the elements at the towers'
// feet, each of which stands for so many Shafts.
type CableComparison struct {
	Analysis string  `view:"analysis"`
	Node     int     `view:"node"`
	Elements []int   `view:"elements,list"`
	Shafts   float64 `view:"shafts"`
}

func (in *CableStayed) read(f *form) {
	in.MainSpan = f.Required("main_span").As(units.Length).Positive()
	in.SideSpan = f.Required("side_span").As(units.Length).Positive()
	in.Propped = f.either("side_supports", "ends", "intermediate")
	in.Spectrum = f.standardSpectrum(f.Required("spectrum"))
	in.Damping = f.Optional("damping").Or(0.02, syntax.Value.Ratio)
	in.Margin = f.Optional("margin").Or(1, syntax.Value.AtLeastOne)
	in.TravelLimit = f.Optional("travel_limit").As(units.Length).Positive()
	in.Girder = requiredPart(f, "girder", readPrism)
	in.Tower = requiredPart(f, "tower", readTower)
	in.Links = part(f, f.Optional("links"), readLinks)
	in.Springs = part(f, f.Optional("springs"), func(f *form) GirderSprings { return readGirderSprings(f, in.Tower) })
	in.Compare = part(f, f.Optional("compare"), readCableComparison)
}

func readPrism(f *form) Prism {
	return Prism{
		E:      f.Required("E").As(units.Stress).Positive(),
		I:      f.Required("I").As(units.SecondMoment).Positive(),
		Weight: f.Required("weight").As(units.ForcePerLength).Positive(),
	}
}

func readTower(f *form) Tower {
	t := Tower{
		Prism:       readPrism(f),
		Height:      f.Required("height").As(units.Length).Positive(),
		StayRange:   f.Required("stay_range").As(units.Length).Positive(),
		Shafts:      f.Required("shafts").Whole(),
		YieldMoment: f.Optional("yield_moment").As(units.Moment).Positive(),
	}
	if f.sound() && t.StayRange >= t.Height {
		f.Optional("stay_range").Fail("the stays' range, measured down from the top, must be less than the height")
	}
	return t
}

func readLinks(f *form) Links {
	return Links{
		Tension: f.Required("tension").As(units.Force).Positive(),
		Length:  f.Required("length").As(units.Length).Positive(),
		Count:   f.Required("count").Whole(),
	}
}

func readGirderSprings(f *form, tower Tower) GirderSprings {
	f.Required("at")
	s := GirderSprings{
		AtTowers:  f.either("at", "ends", "towers"),
		Stiffness: f.Required("stiffness").As(units.Stiffness).Positive(),
		Count:     f.Required("count").Whole(),
	}
	f.requireIf(s.AtTowers, "height")
	f.refuseIf(!s.AtTowers, "at the ends", "height")
	s.Height = f.Optional("height").As(units.Length).Positive()
	if f.sound() && s.Height > tower.Height {
		f.Optional("height").Fail("the springs cannot be above the tower")
	}
	return s
}

func readCableComparison(f *form) CableComparison {
	v := f.Required("analysis")
	a := f.analysis(v, "spectrum")
	if a.Direction != element.UX || a.Oblique {
		v.Fail("it must shake along the bridge, in ux alone")
	}
	isBeam := func(member int) bool {
		_, hasAxes := f.deck.Structure.Axes(member)
		return hasAxes
	}
	return CableComparison{
		Analysis: a.Name,
		Node:     f.node(),
		Elements: f.elements(f.Required("elements"), "a beam", isBeam),
		Shafts:   f.Optional("shafts").Or(1, syntax.Value.Whole),
	}
}
