package models

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/integrator"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/units"
)

// Analysis is an entry of a deck's analyses.
type Analysis struct {
	// Name is safe as the name of a folder.
	Name string
	// Type is as the deck writes it, such as "pushover".
	Type string
	// After names the analysis in whose last state this one starts; "" for the
	// unloaded structure.
	After string
	Plan  Plan
}

// Plan is what an analysis is to do. Each type of analysis has its own.
type Plan interface {
	isPlan()
}

type plan struct{}

func (plan) isPlan() {}

// Static adds a load.
type Static struct {
	plan
	Load  fem.Load
	Steps int
}

// Modal finds the lowest modes.
type Modal struct {
	plan
	Count int
}

// Spectrum combines the lowest modes' responses to a spectrum.
type Spectrum struct {
	plan
	Direction element.Freedom
	Count     int
	Spectrum  *DesignSpectrum
	Damping   float64
	// FurtherDirections marks those that are shaken beside Direction, and Combination joins their peaks.
	FurtherDirections [3]bool
	Combination       integrator.Combination
	// Vertical, unless nil, is the spectrum in UY.
	Vertical *DesignSpectrum
	// Angle turns the horizontal directions about y, right-handed, in degrees.
	Angle float64
	// MissingMass adds the static response of the mass that the modes leave out.
	MissingMass bool
}

// Directions returns Direction, and then the further ones.
func (p Spectrum) Directions() []element.Freedom {
	directions := []element.Freedom{p.Direction}
	for axis, shaken := range p.FurtherDirections {
		if shaken {
			directions = append(directions, element.Freedom(axis))
		}
	}
	return directions
}

var analysisKinds = []kind[Plan]{
	{Name: "static", Read: func(r *reader, f *syntax.Fields) Plan {
		return Static{Load: r.load(f.Required("load")), Steps: max(f.Optional("steps").CountUpTo(maxSteps), 1)}
	}},
	{Name: "modal", Read: func(r *reader, f *syntax.Fields) Plan { return Modal{Count: r.modeCount(f.Required("count"))} }},
	{Name: "pushover", Read: (*reader).readPushover},
	{Name: "history", Read: (*reader).readHistory},
	{Name: "spectrum", Read: (*reader).readSpectrum},
	{Name: "compare", Read: (*reader).readCompare},
	{Name: "target", Read: (*reader).readTarget},
	{Name: "law", Read: (*reader).readLawTest},
	{Name: "section", Read: (*reader).readSectionAnalysis},
	{Name: "response-spectra", Read: (*reader).readResponseSpectra},
}

// withState lists the types of analysis that start from a state of the structure, and end in one.
var withState = []string{"static", "modal", "pushover", "history", "spectrum"}

func (r *reader) readAnalyses(v syntax.Value) {
	entries, folders := v.Definitions("analysis"), map[string]string{}
	if len(entries) == 0 && v.Present() && len(v.Node.Content) == 0 && v.Node.Value == "" {
		v.Fail("it needs at least one analysis")
	}
	for i, e := range entries {
		r.checkFolderName(e, folders)
		r.later = entries[i:]
		f := e.Value.Fields()
		a, after := Analysis{Name: e.Name}, f.Optional("after")
		before := r.earlier(after)
		a.After = before.Name
		var sound bool
		a.Plan, sound = syntax.ReadKind(r, f, slices.Concat(analysisKinds, designKinds()))
		if sound {
			a.Type = syntax.Keyword(f.Optional("type").Text())
		}
		switch stateless := func(kind string) bool { return kind != "" && !slices.Contains(withState, kind) }; {
		case stateless(a.Type):
			after.Fail("a " + a.Type + " analysis starts from no state; leave this out")
		case stateless(before.Type):
			after.Fail("a " + before.Type + " analysis ends in no state; name another")
		case r.bare && a.Type != "":
			e.Value.Fail("a " + a.Type + " analysis needs a structure; give the deck dimension, nodes and elements")
		}
		r.warnIfWeightless(e.Value, a)
		r.analyses.Define(e, a)
		r.deck.Analyses = append(r.deck.Analyses, a)
	}
}

// earlier reads the name of an analysis above the one being read.
func (r *reader) earlier(v syntax.Value) Analysis {
	if v.Present() && slices.ContainsFunc(r.later, func(e syntax.Entry) bool { return e.Name == v.Node.Value }) {
		v.Fail(fmt.Sprintf("%q does not come before this analysis; analyses run in the order written", v.Node.Value))
		return Analysis{}
	}
	a, _ := r.analyses.Find(v, "earlier analysis")
	return a
}

// unsafeFolder matches what some system cannot have as a folder, or would put
// elsewhere, and the files that a run keeps beside the folders.
var unsafeFolder = regexp.MustCompile(`(?i)[/\\:*?"<>|\x00-\x1f]|^[. ]|[. ]$|` +
	`^(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)|^(?:summary\.json|report\.html)$`)

func (r *reader) checkFolderName(e syntax.Entry, folders map[string]string) {
	if unsafeFolder.MatchString(e.Name) || len(e.Name) > 200 {
		e.Key.Fail(fmt.Sprintf(`%.60q cannot name a result folder; avoid / \ : * ? " < > |, a dot or space at either end, `+
			"more than 200 bytes, and reserved names such as con or summary.json", e.Name))
	}
	if other, taken := folders[strings.ToLower(e.Name)]; taken {
		e.Key.Fail(fmt.Sprintf("%q and %q would share a result folder on Windows and macOS; rename one", other, e.Name))
	}
	folders[strings.ToLower(e.Name)] = e.Name
}

func (r *reader) readSpectrum(f *syntax.Fields) Plan {
	angle, combine, vertical := f.Optional("angle"), f.Optional("combine"), f.Optional("vertical")
	given, before := f.Required("direction"), r.Failures
	p := Spectrum{
		Count: r.modeCount(f.Required("count")), Damping: f.Required("damping").Ratio(),
		Spectrum: r.spectrum(f.Required("spectrum")), Vertical: r.spectrum(vertical),
		Angle: angle.As(units.Degrees).Number(), MissingMass: f.Optional("missing_mass").Truth(),
	}
	if combine.Choice("srss", "100/30") == 1 {
		p.Combination = integrator.ThirtyPercent
	}
	for n, item := range given.List() {
		switch direction := r.direction(item); {
		case n == 0:
			p.Direction = direction
		case !slices.Contains(p.Directions(), direction):
			p.FurtherDirections[direction] = true
		case r.Failures == before:
			item.Fail(fmt.Sprintf("%v is given twice", direction))
		}
	}
	if r.Failures > before || !given.Present() {
		return p
	}
	directions := p.Directions()
	for _, direction := range directions {
		r.needMassAlong(given, direction, p.Angle)
	}
	several := len(directions) > 1
	switch {
	case several && !combine.Present():
		given.Fail("several directions need combine: srss or 100/30")
	case !several:
		combine.Fail("there is only one direction to combine; list more, such as direction: [ux, uz]")
	}
	if !several || !slices.Contains(directions, element.UY) {
		vertical.Fail("it is used only where uy is one of several directions")
	}
	if p.Angle != 0 && (r.model.Dimension == 2 || !several && p.Direction == element.UY) {
		angle.Fail("it turns the horizontal directions about y, so it needs a 3D model and ux or uz")
	}
	return p
}

// needMass refuses a direction in which no mass can move.
func (r *reader) needMass(v syntax.Value, direction element.Freedom) {
	r.needMassAlong(v, direction, 0)
}

// needMassAlong is needMass for a direction that is turned about y.
func (r *reader) needMassAlong(v syntax.Value, direction element.Freedom, angle float64) {
	axis := integrator.ResponseSpectrum{Direction: direction, Angle: angle}.Axis()
	for f, part := range axis {
		if s := r.deck.Structure; s == nil || math.Abs(part) > 1e-9 && s.MovableMass(element.Freedom(f)) > 0 {
			return
		}
	}
	v.Fail(fmt.Sprintf("no mass can move in %v; give the model weights or masses", direction))
}
